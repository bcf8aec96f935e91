"""An .xlsx workbook, in its usual form or as Strict Open XML."""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from zipfile import ZipFile

import openpyxl
from openpyxl.utils import range_boundaries
from openpyxl.utils.escape import unescape

from events import limits
from ledger.readers.files.cells import Sheet, Span, column_letters, too_big
from ledger.readers.files.marks import LOWER, RAISE, STRIKE, Font
from ledger.readers.files.workbooks.stored import UNSAVED, Stored, error_fault, sheet_of

_EXCEL_ROWS = 2**20
_FAR_CELL = re.compile(rb'<c r="([A-Z]{3}(?=[0-9])|[A-Z]+[0-9]{6,})[0-9]*"[^>/]*>')
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_TO_ITS_TEXT = (
    rb"(?:[^<]{0,200}<(?!/(?:\w+:)?rPr>)){0,30}?[^<]{0,200}"
    rb"</(?:\w+:)?rPr>\s*<(?:\w+:)?t(?:\s[^>/]*)?>)([^<]*)"
)
_RAISED_RUN = re.compile(rb"""(vertAlign\s+val=["']superscript["']""" + _TO_ITS_TEXT)
_STRIKE = rb"""[<:]strike(?:\s+val=["'](?:1|true)["'])?\s*/?>"""
_STRUCK_RUN = re.compile(b"(" + _STRIKE + _TO_ITS_TEXT)


def read_xlsx(data: bytes, archive: ZipFile, path: Path) -> list[Sheet]:
    parts = {name: archive.read(name) for name in archive.namelist()}
    _check_size(parts, path)
    # A program that writes formulas without working them out saves zeros, and sets this flag.
    uncalculated = b'fullCalcOnLoad="1"' in parts.get("xl/workbook.xml", b"")
    data = _for_openpyxl(parts) or data
    # Read twice: only the formulas tell a cell with no saved result from an empty one.
    books: list[Any] = [
        openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
    ]
    return [
        sheet_of(
            path, s.title, _cells(s, books[1][s.title], path, uncalculated), _merged(parts[s._worksheet_path])
        )
        for s in books[0].worksheets
        if s.sheet_state == "visible"
    ]


def _for_openpyxl(parts: dict[str, bytes]) -> bytes | None:
    """openpyxl knows neither Strict's names nor, when it streams, fonts within a text. None if none occur."""
    changed = {}
    for name, xml in parts.items():
        if name.endswith((".xml", ".rels")) and (
            b"purl.oclc.org" in xml or b"superscript" in xml or (b"strike" in xml and re.search(_STRIKE, xml))
        ):
            usual = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", xml)
            usual = _STRUCK_RUN.sub(rf"\1{STRIKE}\2".encode(), usual)
            changed[name] = _RAISED_RUN.sub(rf"\1{RAISE}\2{LOWER}".encode(), usual)
    if not changed:
        return None
    with ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, xml in (parts | changed).items():
            archive.writestr(name, xml)
    return packed.getvalue()


def _merged(xml: bytes) -> Iterator[Span]:
    for found in _MERGED.finditer(xml):
        left, top, right, bottom = (n or 0 for n in range_boundaries(found[1].decode()))
        yield Span(top, left - 1, bottom, right - 1)


def _check_size(parts: dict[str, bytes], path: Path) -> None:
    """From the raw XML, because parsing an oversized sheet would take minutes."""
    cells = 0
    for name, xml in parts.items():
        if "worksheets/" in name and name.endswith(".xml"):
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


def _cells(results: Any, formulas: Any, path: Path, uncalculated: bool) -> Iterator[Stored]:
    results.reset_dimensions()
    formulas.reset_dimensions()
    count = 0
    for row, (saved, written) in enumerate(zip(results.iter_rows(), formulas.iter_rows(), strict=True), 1):
        count += len(saved)
        if count > limits.TABLE_CELLS or row > _EXCEL_ROWS:
            raise too_big(path)
        for column, cell in enumerate(saved):
            if written[column].value is not None:
                yield _stored(row, column, cell, written[column].data_type == "f", uncalculated)


def _stored(row: int, column: int, saved: Any, is_formula: bool, uncalculated: bool) -> Stored:
    value = saved.value
    # A formula that gave "" is saved as an empty string, which is a result.
    if is_formula and ((value is None and saved.data_type != "str") or (uncalculated and value == 0)):
        return Stored(row, column, None, fault=UNSAVED)
    if saved.data_type == "e":
        return Stored(row, column, value, fault=error_fault(value))
    value = unescape(value) if isinstance(value, str) else value
    return Stored(row, column, value, saved.number_format or "", "", _font(saved))


def _font(cell: Any) -> Font:
    try:
        return Font(cell.font.vertAlign == "superscript", bool(cell.font.strike))
    except IndexError:  # some programs save no fonts
        return Font()
