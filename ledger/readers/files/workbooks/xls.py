"""An .xls workbook, of Excel 97 to 2003. Only xlrd gives its number formats, errors and raised text."""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xlrd
from xlrd.biffh import XLRDError

from events import limits
from events.errors import InputError
from ledger.readers.files.cells import Sheet, Span, too_big
from ledger.readers.files.marks import Font, marked
from ledger.readers.files.workbooks.stored import Stored, error_fault, sheet_of

_SUPERSCRIPT = 1


def read_xls(data: bytes, path: Path) -> list[Sheet]:
    locked = InputError(f"{path} is protected by a password. Save a copy without one.")
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise locked
    try:
        book: Any = xlrd.open_workbook(
            file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
    except XLRDError as error:
        raise locked if "encrypted" in str(error) else error from None
    sheets, cells = [], 0
    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        cells += sum(map(sheet.row_len, range(sheet.nrows)))
        if cells > limits.TABLE_CELLS:
            raise too_big(path)
        if not sheet.visibility:
            merged = (Span(top + 1, left, end, beyond - 1) for top, end, left, beyond in sheet.merged_cells)
            sheets.append(sheet_of(path, sheet.name, _cells(book, sheet), merged))
    return sheets


def _cells(book: Any, sheet: Any) -> Iterator[Stored]:
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            value, fault, style = cell.value, "", book.xf_list[cell.xf_index]
            font = style.font_index
            if cell.ctype == xlrd.XL_CELL_ERROR:
                value = xlrd.error_text_from_code.get(value, "#N/A")
                fault = error_fault(value)
            elif cell.ctype == xlrd.XL_CELL_DATE and 0 <= value < 2_958_466:
                value = xlrd.xldate_as_datetime(value, book.datemode)
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif runs := sheet.rich_text_runlist_map.get((row, column)):
                starts = [(0, font), *runs]
                ends = [*(start for start, _ in runs), len(value)]
                pieces = zip(starts, ends, strict=True)
                value = marked((value[a:b], _font(book, own)) for (a, own), b in pieces if a < b)
                font = None
            shown = book.format_map.get(style.format_key)
            number_format = (shown and shown.format_str) or ""
            yield Stored(row + 1, column, value, number_format, fault, _font(book, font))


def _font(book: Any, number: int | None) -> Font:
    if number is None or number >= len(book.font_list):
        return Font()
    return Font(book.font_list[number].escapement == _SUPERSCRIPT, bool(book.font_list[number].struck_out))
