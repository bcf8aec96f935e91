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
from events.numbers import EXACT, Percentage, Scaled
from ledger.readers.files.cells import Cell, Row, Sheet, column_letters, tidy, too_big

_EXCEL_ROWS = 2**20
_UNSAVED = "is a formula with no saved result. Open the workbook in Excel and save it."
# In a number format: quoted text, an escaped character, a currency, other brackets and padding, a bare sign.
_PRINTED = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([€£¥$])')
_SHOWN_IN_THOUSANDS = re.compile(r"[0#],+(?![0#?,])")
_FAR_CELL = re.compile(rb'<c r="([A-Z]{3}(?=[0-9])|[A-Z]+[0-9]{6,})[0-9]*"[^>/]*>')


def read_workbook(data: bytes, path: Path) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(archive, path)
            # A program that writes formulas without working them out saves zeros, and sets this flag.
            uncalculated = "xl/workbook.xml" in archive.namelist() and (
                b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
            )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Read twice: only the formulas tell a cell with no saved result from an empty one.
            results, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only)
                for only in (True, False)
            )
            return [
                Sheet(s.title, list(_rows(s, formulas[s.title], f"{path}, sheet '{s.title}'", uncalculated)))
                for s in results.worksheets
                if s.sheet_state == "visible"
            ]
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML parsers raise
        raise InputError(
            f"{path} is not a readable .xlsx workbook. Open it in Excel and save it again."
        ) from None


def _check_size(archive: zipfile.ZipFile, path: Path) -> None:
    """From the raw XML, because parsing an oversized sheet would take minutes."""
    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        megabytes = limits.WORKBOOK_UNPACKED_BYTES // 2**20
        raise InputError(f"{path} unpacks to more than the limit of {megabytes} MB. Split it.")
    cells = 0
    for name in archive.namelist():
        if "worksheets/" in name and name.endswith(".xml"):
            xml = archive.read(name)
            cells += xml.count(b"<c ") + xml.count(b"<c>")
            if (
                cells > limits.TABLE_CELLS
                or xml.count(b"</c></row>") > limits.TABLE_ROWS
                or any(_is_too_far(found[1]) for found in _FAR_CELL.finditer(xml))
            ):
                raise too_big(path)


def _is_too_far(address: bytes) -> bool:
    if address.isalpha():
        return address.decode() >= column_letters(limits.TABLE_COLUMNS)
    return int(address.lstrip(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ")) > limits.TABLE_ROWS


def _rows(results: Any, formulas: Any, name: str, uncalculated: bool) -> Iterator[Row]:
    results.reset_dimensions()
    formulas.reset_dimensions()
    cells = 0
    for number, (saved, written) in enumerate(zip(results.iter_rows(), formulas.iter_rows(), strict=True), 1):
        cells += len(saved)
        if cells > limits.TABLE_CELLS or number > _EXCEL_ROWS:
            raise too_big(name)
        found = (
            _cell(Cell(name, number, n, "", tab=results.title), saved[n], written[n], uncalculated)
            for n in range(len(saved))
            if written[n].value is not None
        )
        if row := {cell.column: cell for cell in found if not cell.is_empty}:
            if number > limits.TABLE_ROWS or max(row) >= limits.TABLE_COLUMNS:
                raise too_big(name)
            yield row


def _cell(blank: Cell, saved: Any, written: Any, uncalculated: bool) -> Cell:
    value = saved.value
    # A formula that gave "" is saved as an empty string, which is a result.
    no_result = (value is None and saved.data_type != "str") or (uncalculated and value == 0)
    if written.data_type == "f" and no_result:
        return blank._replace(fault=_UNSAVED)
    if value is None:
        return blank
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
    return _as_shown(blank, number, saved.number_format or "")


def _as_shown(blank: Cell, number: Decimal, number_format: str) -> Cell:
    """A format can change what a reader takes a number for, so it is part of the value."""
    code = _PRINTED.sub("", number_format).partition(";")[0]
    printed = "".join("".join(found) for found in _PRINTED.findall(number_format.partition(";")[0])).strip()
    if "%" in code:
        return blank._replace(value=Percentage(number))
    if "%" in printed:
        return blank._replace(value=Percentage(number.scaleb(-2, EXACT)))
    return blank._replace(value=Scaled(number) if _SHOWN_IN_THOUSANDS.search(code) else number, unit=printed)
