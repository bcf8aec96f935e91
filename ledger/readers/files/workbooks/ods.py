"""An OpenDocument spreadsheet: the size and looks of its cells, from its XML."""

import io
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from events import limits
from events.errors import InputError
from ledger.readers.files.cells import Sheet, Span, too_big
from ledger.readers.files.marks import Font, marked
from ledger.readers.files.workbooks.calamine import Looks, read_values
from ledger.readers.files.workbooks.stored import UNSAVED, Stored, error_fault

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_PLAIN = ("", Font())
_NUMBER_STYLES = tuple(f"{_NUMBER}{kind}-style" for kind in ("number", "currency", "percentage"))


def read_ods(data: bytes, archive: ZipFile, path: Path) -> list[Sheet]:
    names = archive.namelist()
    if "META-INF/manifest.xml" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise InputError(f"{path} is protected by a password. Save a copy without one.")
    content = archive.read("content.xml")
    if content.count(b"</table:table-cell>") > limits.TABLE_CELLS:
        raise too_big(path)
    document = _Document(path)
    for xml in (archive.read("styles.xml"), content) if "styles.xml" in names else (content,):
        document.read(xml)
    return read_values(data, path, document.sheets)


def _count(element: Element, name: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{name}", 1)), 1)


class _Document:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.sheets: dict[str, Looks] = {}
        self._formats: dict[str, str] = {}
        self._styles: dict[str, tuple[str, Font]] = {}  # the number format's name, and the font

    def read(self, xml: bytes) -> None:
        looks, row = Looks(self.path), 1
        defaults: list[str] = []
        for _, element in iterparse(io.BytesIO(xml)):
            if element.tag == f"{_TABLE}table-row":
                rows = range(row, row := row + _count(element, "rows-repeated"))
                self._row(element, rows, defaults, looks)
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                count = min(_count(element, "columns-repeated"), limits.TABLE_COLUMNS - len(defaults))
                defaults += [element.get(f"{_TABLE}default-cell-style-name", "")] * count
            elif element.tag == f"{_TABLE}table":
                self.sheets[element.get(f"{_TABLE}name", "")] = looks
                looks, row, defaults = Looks(self.path), 1, []
            elif element.tag in _NUMBER_STYLES:
                self._formats[element.get(f"{_STYLE}name", "")] = _excel_format(element)
            elif element.tag == f"{_STYLE}style":
                self._style(element)

    def _style(self, style: Element) -> None:
        number, (is_raised, is_struck) = self._styles.get(style.get(f"{_STYLE}parent-style-name", ""), _PLAIN)
        for font in style.iter(f"{_STYLE}text-properties"):
            if position := font.get(f"{_STYLE}text-position"):
                is_raised = not position.startswith(("sub", "-", "0"))
            if lines := {font.get(f"{_STYLE}text-line-through-{own}") for own in ("style", "type")} - {None}:
                is_struck = "none" not in lines
        self._styles[style.get(f"{_STYLE}name", "")] = (
            style.get(f"{_STYLE}data-style-name", number),
            Font(is_raised, is_struck),
        )

    def _row(self, element: Element, rows: range, defaults: list[str], looks: Looks) -> None:
        column = 0
        for cell in element:
            columns = range(column, column := column + _count(cell, "columns-repeated"))
            high, wide = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if high * wide > 1:
                looks.merged.append(Span(rows[0], columns[0], rows[0] + high - 1, columns[0] + wide - 1))
            if len(cell) or any(
                name.startswith(_OFFICE) or name == f"{_TABLE}formula" for name in cell.attrib
            ):
                looks.reaches(rows[-1], columns[-1])
                own = cell.get(f"{_TABLE}style-name") or element.get(f"{_TABLE}default-cell-style-name")
                for r, c in product(rows, columns):
                    looks.add(self._stored(r, c, cell, own or "".join(defaults[c : c + 1])))

    def _stored(self, row: int, column: int, cell: Element, style: str) -> Stored:
        number, font = self._styles.get(style, _PLAIN)
        kind, lines = cell.get(f"{_OFFICE}value-type"), cell.findall(f"{_TEXT}p")
        text = "\n".join(marked(self._runs(line, font)) for line in lines)
        is_formula = f"{_TABLE}formula" in cell.attrib
        if cell.get(_CALC_TYPE) == "error" or (
            is_formula and text.startswith(("#", "Err:")) and "##" not in text
        ):
            return Stored(row, column, text, fault=error_fault(text))
        if is_formula and kind is None and not lines:
            return Stored(row, column, None, fault=UNSAVED)
        if kind in (None, "string"):
            return Stored(row, column, text or None)
        shown = self._formats.get(number, "")
        if kind == "percentage":
            shown = "0%"
        elif kind == "currency" and (currency := cell.get(f"{_OFFICE}currency")) and '"' not in shown:
            shown = f'{shown}"{currency}"'
        return Stored(row, column, None, shown, font=font)

    def _runs(self, element: Element, font: Font) -> Iterator[tuple[str, Font]]:
        if (style := element.get(f"{_TEXT}style-name")) in self._styles:
            font = self._styles[style][1]
        if text := {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}.get(
            element.tag, element.text
        ):
            yield text, font
        for child in element:
            yield from self._runs(child, font)
            if child.tail:
                yield child.tail, font


def _excel_format(style: Element) -> str:
    """As much of it as bears on what the number means."""
    code = ""
    for part in style:
        if part.tag == f"{_NUMBER}number":
            code += "0," if float(part.get(f"{_NUMBER}display-factor", 1)) > 1 else "0"
        elif part.tag in (f"{_NUMBER}text", f"{_NUMBER}currency-symbol") and (part.text or "").strip(" -()"):
            code += '"{}"'.format((part.text or "").replace('"', ""))
    return "0%" if style.tag == f"{_NUMBER}percentage-style" else code
