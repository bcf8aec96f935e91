"""The cells of an xlsx file."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import openpyxl

from events import limits
from events.errors import InputError
from events.numbers import Percentage
from ledger.readers.grid import Cell, Row, Sheet, tidy, too_big

_LITERALS = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]')
_CURRENCY = re.compile(r"\[\$([^\]-]+)|(?<!\[)([€£¥$])")


def read_workbook(data: bytes, path: Path) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > limits.WORKBOOK_UNPACKED_BYTES:
            raise InputError(
                f"{path} unpacks to more than the limit of {limits.WORKBOOK_UNPACKED_BYTES // 2**20} "
                "MB. Split it."
            )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Read twice: only the formulas tell a cell with no saved result from an empty one.
            results, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only)
                for only in (True, False)
            )
            visible = [sheet for sheet in results.worksheets if sheet.sheet_state == "visible"]
            return [
                Sheet(s.title, list(_rows(s, formulas[s.title], f"{path}, sheet '{s.title}'")))
                for s in visible
            ]
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML parsers raise
        raise InputError(
            f"{path} is not a readable .xlsx workbook. Open it in Excel and save it again."
        ) from None


def _rows(results: Any, formulas: Any, name: str) -> Iterator[Row]:
    results.reset_dimensions()
    formulas.reset_dimensions()
    cells = 0
    for number, (saved, written) in enumerate(zip(results.iter_rows(), formulas.iter_rows(), strict=True), 1):
        cells += len(saved)
        if cells > limits.TABLE_CELLS:
            raise too_big(name)
        found = (
            _cell(Cell(name, number, n, ""), *pair)
            for n, pair in enumerate(zip(saved, written, strict=True))
            if pair[1].value is not None
        )
        if row := {cell.column: cell for cell in found if not cell.is_empty}:
            if number > limits.TABLE_ROWS or max(row) >= limits.TABLE_COLUMNS:
                raise too_big(name)
            yield row


def _cell(blank: Cell, saved: Any, written: Any) -> Cell:
    value = saved.value
    if value is None:
        # A formula that gave "" is saved as an empty string, which is a result.
        unsaved = written.data_type == "f" and saved.data_type != "str"
        return (
            blank._replace(fault="is a formula with no saved result. Open the workbook in Excel and save it.")
            if unsaved
            else blank
        )
    if saved.data_type == "e":
        return blank._replace(
            value=str(value), fault=f"holds the error {value}. Mend the formula, or type the number."
        )
    if isinstance(value, datetime):
        return blank._replace(value=value.date())
    if isinstance(value, bool) or not isinstance(value, int | float):
        return blank._replace(value=tidy(str(value)))
    # Excel keeps 15 digits; any beyond them are binary noise.
    number = Decimal(value) if isinstance(value, int) else Decimal(f"{value:.15g}")
    style = saved.number_format or ""
    if "%" in _LITERALS.sub("", style):
        return blank._replace(value=Percentage(number))
    sign = _CURRENCY.search(style)
    return blank._replace(value=number, currency=(sign[1] or sign[2]).strip() if sign else "")
