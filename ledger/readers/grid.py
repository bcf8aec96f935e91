"""A CSV, TSV or xlsx file as sheets of cells, before any meaning is given to them."""

import csv
import io
import re
from collections import Counter
from datetime import date
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from events import limits
from events.errors import InputError
from ledger.readers.text import decode, read_bytes

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars"}


class Cell(NamedTuple):
    """`value` is text, unless a workbook held a number or a date. `fault` says why it has none."""

    sheet: str
    row: int
    column: int
    value: str | Decimal | date
    currency: str = ""
    fault: str = ""

    @property
    def text(self) -> str:
        return str(self.value)

    @property
    def is_empty(self) -> bool:
        return self.value == "" and not self.fault

    @property
    def place(self) -> str:
        return f"{self.sheet}, row {self.row}, column {column_letters(self.column)}"


# A row holds its non-empty cells, by column from 0.
Row = dict[int, Cell]


class Sheet(NamedTuple):
    name: str
    rows: list[Row]


class Grid(NamedTuple):
    sheets: list[Sheet]
    note: str


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def tidy(text: str) -> str:
    text = text.strip()
    return text if text.isascii() else text.strip("\u200b\ufeff").strip()


def header_name(cell: Cell) -> str:
    """Any case or spacing: `Decided On` and `decided-on` are both `decided_on`."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell.text)
    return "_".join(re.findall(r"[^\W_]+", spaced.casefold()))


def read_grid(path: Path) -> Grid:
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path} is an old .xls or a password-protected workbook. Save it as a plain .xlsx.")
    if data.startswith(b"PK\x03\x04") or path.suffix.lower() in (".xlsx", ".xlsm"):
        from ledger.readers.workbooks import read_workbook

        return Grid(read_workbook(data, path), "Excel workbook")
    text, encoding = decode(data, path)
    declared = re.match(r'"?sep=([^\n"])"?[,;\t]*(?=\n)', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text
    separator = declared[1] if declared else _separator(text)
    note = f"{encoding}, separated by {_SEPARATORS.get(separator, repr(separator))}"
    return Grid([Sheet("", _rows(text, separator, str(path)))], note)


def _separator(text: str) -> str:
    """The one that gives the most rows the same number of columns."""

    def evenness(separator: str) -> int:
        try:
            sample = list(islice(csv.reader(io.StringIO(text[:200_000]), delimiter=separator), 300))
        except csv.Error:
            return 0
        return max(Counter(len(row) for row in sample if len(row) > 1).values(), default=0)

    return max(_SEPARATORS, key=evenness)


def _rows(text: str, separator: str, name: str) -> list[Row]:
    if text.count("\n") > limits.TABLE_ROWS or text.count(separator) > 4 * limits.TABLE_CELLS:
        raise too_big(name)
    rows: list[Row] = []
    cells = 0
    reader = csv.reader(io.StringIO(text), delimiter=separator, strict=True, skipinitialspace=True)
    try:
        for fields in reader:
            cells += len(fields)
            if len(fields) > limits.TABLE_COLUMNS or cells > limits.TABLE_CELLS:
                raise too_big(name)
            number = len(rows) + 1
            rows.append(
                {n: Cell(name, number, n, value) for n, field in enumerate(fields) if (value := tidy(field))}
            )
    except csv.Error as error:
        raise InputError(
            f"{name}, row {len(rows) + 1}: a quotation mark is out of place ({error}). Save it again as CSV."
        ) from None
    return [row for row in rows if row]


def too_big(name: object) -> InputError:
    return InputError(
        f"{name} is beyond the limits of {limits.TABLE_ROWS:,} rows, {limits.TABLE_COLUMNS:,} columns "
        f"and {limits.TABLE_CELLS:,} cells. Split it."
    )
