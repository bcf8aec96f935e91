"""Cells, rows and sheets, before any meaning is given to them."""

import re
import unicodedata
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events import limits
from events.errors import InputError

_SPACES = str.maketrans({"\xa0": " ", "\u202f": " ", "\u2009": " ", "\u200b": None, "\ufeff": None})


class Span(NamedTuple):
    """The rows (from 1) and columns (from 0) that a merged cell covers, both ends included."""

    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        return f"{column_letters(self.left)}{self.top}:{column_letters(self.right)}{self.bottom}"


class Cell(NamedTuple):
    """`value` is text, unless a workbook held a number or a date. `fault` says why it has none.

    `unit` is what a workbook's number format prints beside the number. `sheet` starts messages, and `tab`
    is the bare name of a workbook's sheet. `written` is the text with its footnote marks and line breaks,
    if it had any.
    """

    sheet: str
    row: int
    column: int
    value: str | Decimal | date
    unit: str = ""
    fault: str = ""
    tab: str = ""
    written: str = ""
    merged: Span | None = None

    @property
    def text(self) -> str:
        return str(self.value)

    @property
    def is_empty(self) -> bool:
        return self.value == "" and not self.fault

    @property
    def is_copy(self) -> bool:
        """True below the first row of a merged cell."""
        return self.merged is not None and self.row != self.merged.top

    @property
    def address(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    @property
    def row_place(self) -> str:
        return f"{self.sheet}, row {self.row}"

    @property
    def place(self) -> str:
        return f"{self.sheet}, row {self.row}, column {column_letters(self.column)}"


# A row holds its non-empty cells, by column from 0.
Row = dict[int, Cell]


class Sheet(NamedTuple):
    """`widths` counts each row's fields, empty ones too, in a file that commas separate."""

    name: str
    rows: list[Row]
    widths: dict[int, int] | None = None

    def part(self, columns: range) -> "Sheet":
        """One of several tables that stand side by side."""
        rows = ({n: cell for n, cell in row.items() if n in columns} for row in self.rows)
        return self._replace(rows=list(filter(None, rows)))


def first_cell(row: Row) -> Cell:
    return next(iter(row.values()))


def texts(row: Row) -> list[str]:
    return [cell.text for cell in row.values()]


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def tidy(text: str) -> str:
    """Text that looks the same is the same, wherever it was copied from."""
    return (text if text.isascii() else unicodedata.normalize("NFC", text.translate(_SPACES))).strip()


def header_name(cell: Cell) -> str:
    """Any case or spacing: `Decided On` and `decided-on` are both `decided_on`."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell.text[:200])
    return "_".join(re.findall(r"[^\W_]+", spaced.casefold()))


def too_big(name: object) -> InputError:
    return InputError(
        f"{name} is beyond the limits of {limits.TABLE_ROWS:,} rows, {limits.TABLE_COLUMNS:,} columns "
        f"and {limits.TABLE_CELLS:,} cells. Split it."
    )
