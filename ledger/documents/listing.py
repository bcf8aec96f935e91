"""A command's table as a file that Excel opens right."""

import csv
import io
import re
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path

from events.numbers import plain
from ledger.documents.saving import replacing
from ledger.documents.sheets import Book
from projections.formulas.units import display

# Each cell's value, and the unit in which a number is shown.
Row = Sequence[tuple[object, str]]
SHEET_ROWS = 1_048_575  # Excel's limit, less the heading
_MEASURED_ROWS = 2000
_DAY = re.compile(r"(19|2[0-9])[0-9]{2}-[0-9]{2}-[0-9]{2}")


def _separators() -> tuple[str, str]:
    """Excel reads a CSV file by the list separator and decimal mark of Windows's regional settings."""
    if sys.platform == "win32":
        import winreg

        with (
            suppress(OSError),
            winreg.OpenKey(winreg.HKEY_CURRENT_USER, r"Control Panel\International") as key,
        ):
            between, mark = (winreg.QueryValueEx(key, name)[0] for name in ("sList", "sDecimal"))
            if len(between) == len(mark) == 1 and between != mark:
                return between, mark
    return ",", "."


def write_csv(path: Path, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> int:
    """With a byte order mark, without which Excel does not read UTF-8. Returns the number of rows."""
    between, mark = _separators()
    count = 0
    with replacing(path, ".csv") as file:
        text = io.TextIOWrapper(file, "utf-8-sig", "backslashreplace", newline="")
        writer = csv.writer(text, delimiter=between)
        writer.writerow(columns)
        for row in rows:
            writer.writerow([plain(c).replace(".", mark) if isinstance(c, Decimal) else c for c in row])
            count += 1
        text.detach()
    return count


def write_xlsx(path: Path, columns: Sequence[str], rows: Iterable[Row]) -> int:
    """Rows beyond one sheet go on to the next. Returns their number."""
    rest = iter(rows)
    count = 0
    with replacing(path, ".xlsx") as file:
        buffer = io.BytesIO()
        book = Book(buffer, None, streamed=True)
        while (top := list(islice(rest, min(_MEASURED_ROWS, SHEET_ROWS)))) or not book.workbook.worksheets():
            count += _fill_sheet(book, columns, top, islice(rest, SHEET_ROWS - len(top)))
        book.workbook.close()
        file.write(buffer.getvalue())
    return count


def _fill_sheet(book: Book, columns: Sequence[str], top: list[Row], more: Iterable[Row]) -> int:
    cells = [[row[n] for row in top] for n in range(len(columns))]
    widths = [max([len(name) + 2, *map(_width, own)]) + 2 for name, own in zip(columns, cells, strict=True)]
    numbers = [n for n, own in enumerate(cells) if any(type(value) in (Decimal, int) for value, _ in own)]
    earlier = len(book.workbook.worksheets())
    name = f"Table {earlier + 1}" if earlier else "Table"
    sheet = book.table(name, list(zip(columns, widths, strict=True)), numbers)
    dated = [column.endswith("_on") or column in ("on", "due") for column in columns]
    count = 0
    for count, row in enumerate(chain(top, more), 1):
        for column, (value, unit) in enumerate(row):
            if isinstance(value, bool):
                sheet.write_boolean(count, column, value)
            elif isinstance(value, Decimal):
                book.put(sheet, count, column, value, unit=unit)
            elif dated[column] and isinstance(value, str) and _DAY.fullmatch(value):
                book.put(sheet, count, column, date.fromisoformat(value))
            elif value is not None:
                follows_number = isinstance(value, str) and column - 1 in numbers
                book.put(sheet, count, column, value, "detail" if follows_number else "plain")
    sheet.autofilter(0, 0, count, len(columns) - 1)
    return count


def _width(cell: tuple[object, str]) -> int:
    """A number that is too wide for its column shows as ####."""
    value, _ = cell
    return len(display(value, "money")) + 4 if isinstance(value, Decimal) else min(len(str(value or "")), 60)
