"""Opens a text table or a workbook as sheets of cells. Its content says which it is, and not its name."""

import re
from pathlib import Path
from typing import NamedTuple

from events.errors import InputError, quoted
from ledger.readers.files.cells import Sheet
from ledger.readers.files.delimited import read_delimited
from ledger.readers.files.text import decode
from ledger.readers.files.workbooks.formats import read_workbook

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# Web sites and accounting programs often give these the name of an .xls.
_NOT_TABLES = {
    "a PDF": re.compile(rb"^%PDF-"),
    "an XML spreadsheet": re.compile(rb"^\s*<\?xml.*(?:<(?:\w+:)?Workbook|<office:document)", re.DOTALL),
    "an HTML page": re.compile(
        rb"^\s*(?:MIME-Version:|(?:<[?!][^>]*>\s*)*"
        rb"<(?:!doctype html|(?:html|head|body|meta|style|table|div)\b))",
        re.IGNORECASE,
    ),
    "an XML file": re.compile(rb"^\s*<\?xml"),
}


class Grid(NamedTuple):
    sheets: list[Sheet]
    note: str
    is_workbook: bool = False


def is_workbook(data: bytes) -> bool:
    return data.startswith(_WORKBOOKS)


def read_grid(data: bytes, path: Path, sheet: str | None = None) -> Grid:
    if not data:
        raise InputError(f"{path} is empty. Save or download it again.")
    if is_workbook(data):
        sheets, kind = read_workbook(data, path)
        return Grid(_chosen(path, sheets, sheet), kind, True)
    start = data[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    for kind, pattern in _NOT_TABLES.items():
        if pattern.match(start):
            raise InputError(
                f"{path} is {kind}, whatever its name. Put its table in Excel and save it as .xlsx."
            )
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
