"""An .xlsb workbook: the size and looks of its cells, from the records that [MS-XLSB] describes."""

import posixpath
from collections.abc import Iterator
from pathlib import Path
from struct import unpack_from
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring
from openpyxl.styles.numbers import BUILTIN_FORMATS
from xlrd import error_text_from_code

from ledger.readers.files.cells import Sheet, Span
from ledger.readers.files.marks import Font, marked
from ledger.readers.files.workbooks.calamine import Looks, read_values
from ledger.readers.files.workbooks.stored import Stored, error_fault

_ROW, _SHARED_TEXT, _STRING, _FONT, _FORMAT, _STYLE, _RICH_TEXT = 0, 7, 19, 43, 44, 47, 62
_SHEET, _MERGED, _CELL_STYLES = 156, 176, 617
_ERRORS = (3, 11)
_CELLS = (*range(2, 12), _RICH_TEXT)
_SUPERSCRIPT, _STRUCK = 1, 8


def read_xlsb(data: bytes, archive: ZipFile, path: Path) -> list[Sheet]:
    def part(name: str) -> bytes:
        return archive.read(name) if name in archive.namelist() else b""

    styles = _Styles(part("xl/styles.bin"))
    strings = [styles.rich(body) for kind, body in _records(part("xl/sharedStrings.bin")) if kind == _STRING]
    targets = {r.get("Id"): r.get("Target") for r in fromstring(part("xl/_rels/workbook.bin.rels"))}
    looks = {}
    for kind, body in _records(part("xl/workbook.bin")):
        if kind == _SHEET:
            relation, end = _text(body, 8)
            sheet = part(posixpath.join("/xl", targets.get(relation, "")).lstrip("/"))
            looks[_text(body, end)[0]] = _looks(sheet, styles, strings, path)
    return read_values(data, path, looks)


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0

    def number() -> int:
        """Seven bits a byte, the lowest first."""
        nonlocal at
        total = 0
        for shift in (0, 7, 14, 21):
            total, at = total | (data[at] & 127) << shift, at + 1
            if data[at - 1] < 128:
                break
        return total

    while at < len(data):
        kind, size = number(), number()
        yield kind, data[at : (at := at + size)]


def _text(body: bytes, at: int) -> tuple[str, int]:
    """The text that starts there, and its end."""
    end = at + 4 + 2 * max(unpack_from("<i", body, at)[0], 0)
    return body[at + 4 : end].decode("utf-16-le"), end


class _Styles:
    def __init__(self, data: bytes) -> None:
        self.fonts: list[Font] = []
        # For each style of cell: its number format, and its font.
        self.cells: dict[int, tuple[str, Font]] = {}
        formats, are_cell_styles = dict(BUILTIN_FORMATS), False
        for kind, body in _records(data):
            are_cell_styles |= kind == _CELL_STYLES
            if kind == _FONT:
                flags, _, script = unpack_from("<3H", body, 2)
                self.fonts.append(Font(script == _SUPERSCRIPT, bool(flags & _STRUCK)))
            elif kind == _FORMAT:
                formats[unpack_from("<H", body)[0]] = _text(body, 2)[0]
            elif kind == _STYLE and are_cell_styles:
                number, font = unpack_from("<HH", body, 2)
                self.cells[len(self.cells)] = formats.get(number, "") if number else "", self._font(font)

    def _font(self, number: int) -> Font:
        return self.fonts[number] if number < len(self.fonts) else Font()

    def rich(self, body: bytes) -> tuple[str, str] | None:
        """Text in several fonts: the start, which is in the cell's own font, and the rest."""
        if not body[0] & 1:
            return None
        text, end = _text(body, 1)
        runs = [unpack_from("<HH", body, end + 4 + 4 * n) for n in range(unpack_from("<I", body, end)[0])]
        cuts = [*(start for start, _ in runs), len(text)]
        rest = ((text[a:b], self._font(font)) for (a, font), b in zip(runs, cuts[1:], strict=True))
        return text[: cuts[0]], marked(rest)


def _looks(data: bytes, styles: _Styles, strings: list[tuple[str, str] | None], path: Path) -> Looks:
    looks, row = Looks(path), 1
    for kind, body in _records(data):
        if kind == _ROW:
            row = unpack_from("<I", body)[0] + 1
        elif kind == _MERGED:
            top, bottom, left, right = unpack_from("<4I", body)
            looks.merged.append(Span(top + 1, left, bottom + 1, right))
        elif kind in _CELLS:
            column, style = unpack_from("<II", body)
            looks.reaches(row, column)
            shown, font = styles.cells.get(style & 0xFFFFFF, ("", Font()))
            cell = Stored(row, column, None, shown, font=font)
            rich = strings[unpack_from("<I", body, 8)[0]] if kind == _SHARED_TEXT else None
            if kind == _RICH_TEXT:
                rich = styles.rich(body[8:]) or (_text(body, 9)[0], "")
            if kind in _ERRORS:
                error = error_text_from_code.get(body[8], "#N/A")
                cell = cell._replace(value=error, fault=error_fault(error))
            elif rich:
                cell = Stored(row, column, marked([(rich[0], font)]) + rich[1])
            looks.add(cell)
    return looks
