"""The values of an .ods or .xlsb workbook, from calamine, under the looks that it does not report.

calamine gives an error as an empty cell, 5% as 0.05 and a raised footnote as part of the number.
"""

import io
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from events import limits
from ledger.readers.files.cells import Sheet, Span, too_big
from ledger.readers.files.workbooks.stored import Stored, sheet_of


@dataclass
class Looks:
    """One sheet's cells that are not plain. A cell's `value`, if it has one, replaces calamine's."""

    path: Path
    cells: dict[tuple[int, int], Stored] = field(default_factory=dict)
    merged: list[Span] = field(default_factory=list)
    rows: int = 0
    columns: int = 0

    def reaches(self, row: int, column: int) -> None:
        """calamine fills the whole rectangle up to the last cell, so this is checked before it starts."""
        self.rows, self.columns = max(self.rows, row), max(self.columns, column + 1)
        if row > limits.TABLE_ROWS or column >= limits.TABLE_COLUMNS or self.size > limits.TABLE_CELLS:
            raise too_big(self.path)

    @property
    def size(self) -> int:
        return self.rows * self.columns

    def add(self, cell: Stored) -> None:
        if cell.value is not None or cell.number_format or cell.fault or any(cell.font):
            self.cells[cell.row, cell.column] = cell


def read_values(data: bytes, path: Path, looks: Mapping[str, Looks]) -> list[Sheet]:
    if sum(own.size for own in looks.values()) > limits.TABLE_CELLS:
        raise too_big(path)
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
        return [
            sheet_of(path, s.name, _cells(book, s.name, looks[s.name]), looks[s.name].merged)
            for s in book.sheets_metadata
            if s.visible == SheetVisibleEnum.Visible and s.typ == SheetTypeEnum.WorkSheet
        ]


def _cells(book: CalamineWorkbook, name: str, looks: Looks) -> Iterator[Stored]:
    cells = dict(looks.cells)
    for row, values in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False), 1):
        for column, value in enumerate(values):
            if value != "" and (cell := cells.get((row, column), Stored(row, column, None))).value is None:
                cells[row, column] = cell._replace(value=value)
    return (cells[place] for place in sorted(cells))
