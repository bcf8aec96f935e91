"""What the form and the workbook share: styles, number formats, and text that stays text."""

import io
import re
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import xlsxwriter

from ledger.documents.saving import replacing

STYLES: dict[str, dict[str, object]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 13},
    "heading": {
        "bold": True,
        "bg_color": "#1F3A5F",
        "font_color": "#FFFFFF",
        "text_wrap": True,
        "valign": "top",
    },
    "section": {"bold": True, "bg_color": "#E4EAF2"},
    "total": {"bold": True, "top": 1},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "detail": {"align": "left", "indent": 1},
    "listed": {"align": "left", "text_wrap": True, "valign": "top"},
    "input": {"font_color": "#0000FF", "bg_color": "#FFF9DB", "border": 1, "border_color": "#D9D3B0"},
    "formula": {},
    "determined": {"bold": True, "font_color": "#7A3E00", "bg_color": "#FBDDB5"},
    "frozen": {"font_color": "#595959", "bg_color": "#E7E7E7"},
    "warning": {"bold": True, "font_color": "#B3261E"},
    "external": {"italic": True, "font_color": "#1B6B3A", "bg_color": "#E5F3E8"},
}
STYLES["indented heading"] = STYLES["heading"] | STYLES["detail"]
_FORMATS = {
    "money": "#,##0.00",
    "unscaled money": "#,##0.00",
    "price": "#,##0.0000",
    "rate": "0.000%",
    "share": "0.000%",
    "factor": "0.000000",
    "index": "0.0###",
    "flag": "0",
    "year": "0",
    "years": "General",
    "date": "yyyy-mm-dd",
    "text": "@",
}
_SCALED = {"thousands": "#,##0,", "millions": "#,##0.00,,"}
_A4 = 9
_NOT_XML = re.compile("[\ufffe\uffff]")


class Book:
    def __init__(self, target: io.BytesIO, scale: str | None, streamed: bool = False) -> None:
        """A `streamed` book is written row by row, and keeps none in memory."""
        self.workbook = xlsxwriter.Workbook(target, {"constant_memory" if streamed else "in_memory": True})
        self.scale = scale
        self._formats: dict[tuple[str, str], Any] = {}

    def sheet(self, name: str, widths: Sequence[int]) -> Any:
        sheet = self.workbook.add_worksheet(name)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&RPage &P of &N")
        return sheet

    def table(self, name: str, columns: Sequence[tuple[str, int]], numbers: Container[int] = ()) -> Any:
        """A sheet whose first row holds these headings, and stays in view. `numbers` align right."""
        sheet = self.sheet(name, [width for _, width in columns])
        for column, (heading, _) in enumerate(columns):
            # Text that follows a number is set off from it.
            style = "indented heading" if column - 1 in numbers and column not in numbers else "heading"
            self.put(sheet, 0, column, heading, style, "text" * (column in numbers))
        sheet.freeze_panes(1, 1)
        sheet.repeat_rows(0)
        return sheet

    def format(self, style: str, unit: str = "") -> Any:
        if (style, unit) not in self._formats:
            number = (
                _SCALED[self.scale]
                if self.scale and unit == "money"
                else _FORMATS.get(unit, "#,##0.00" if unit else "General")
            )
            aligned = {"align": "right"} if style == "heading" and unit else {}
            self._formats[style, unit] = self.workbook.add_format(
                STYLES[style] | {"num_format": number} | aligned
            )
        return self._formats[style, unit]

    def put(
        self, sheet: Any, row: int, column: int, value: object, style: str = "plain", unit: str = ""
    ) -> None:
        """Never the library's own `write`, which would take text such as =1+1 for a formula."""
        if isinstance(value, Decimal | int):
            sheet.write_number(row, column, value, self.format(style, unit))
        elif isinstance(value, date):
            sheet.write_datetime(row, column, value, self.format(style, "date"))
        elif value:
            sheet.write_string(row, column, _NOT_XML.sub("?", str(value))[:32_000], self.format(style, unit))
        else:
            sheet.write_blank(row, column, None, self.format(style, unit))

    def line(self, sheet: Any, row: int, values: Sequence[object], style: str = "plain") -> None:
        for column, value in enumerate(values):
            self.put(sheet, row, column, value, style)

    def formula(
        self, sheet: Any, row: int, column: int, text: str, cached: Decimal | None, style: str, unit: str
    ) -> None:
        own = text.replace(f"{sheet.name}!", "")
        result = "#N/A" if cached is None else float(cached)
        sheet.write_formula(row, column, f"={own}", self.format(style, unit), result)


@contextmanager
def new_book(path: Path, scale: str | None = None) -> Iterator[Book]:
    with replacing(path, ".xlsx") as file:
        buffer = io.BytesIO()
        book = Book(buffer, scale)
        yield book
        book.workbook.close()
        file.write(buffer.getvalue())
