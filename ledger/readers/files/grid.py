"""Opens a CSV, TSV or xlsx file as sheets of cells."""

from pathlib import Path
from typing import NamedTuple

from events.errors import InputError, quoted
from ledger.readers.files.cells import Sheet
from ledger.readers.files.delimited import read_delimited
from ledger.readers.files.text import decode, read_bytes

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")


class Grid(NamedTuple):
    sheets: list[Sheet]
    note: str


def read_grid(path: Path, sheet: str | None = None) -> Grid:
    data = read_bytes(path)
    if not data:
        raise InputError(f"{path} is empty. Save or download it again.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path} is an old .xls or a password-protected workbook. Save it as a plain .xlsx.")
    if data.startswith(b"PK\x03\x04") or path.suffix.lower() in (".xlsx", ".xlsm"):
        from ledger.readers.files.workbooks import read_workbook

        return Grid(_chosen(path, read_workbook(data, path), sheet), "Excel workbook")
    text, encoding = decode(data, path)
    only, separators = read_delimited(text, str(path))
    return Grid([only], f"{encoding}, separated by {separators}")


def _chosen(path: Path, sheets: list[Sheet], wanted: str | None) -> list[Sheet]:
    if wanted is None:
        return sheets
    if chosen := [sheet for sheet in sheets if sheet.name.casefold() == wanted.casefold()]:
        return chosen
    names = ", ".join(sheet.name for sheet in sheets)
    raise InputError(f"{path} has no sheet {quoted(wanted)}. Its visible sheets: {names}.")
